"""What is stored for STOR: a unit's facts, the operator's rulings, and each window's and call-off's outcome."""

from functools import cached_property
from typing import Any

from django.core.validators import MinValueValidator, RegexValidator
from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from contracts.tenders.rules.terms import Route
from contracts.tenders.rules.windows import day_ahead_deadline, week_ahead_deadline
from monitoring.results.models import money
from monitoring.stor import codec
from monitoring.stor.rules import catalogue, outcomes
from monitoring.withdrawals.models import Withdrawable
from portal.kit.calendar import london_date, spoken


def _choices(values: Any) -> list[tuple[str, str]]:
    return [(str(value), value.replace("-", " ").capitalize()) for value in values]


class EventType(models.Model):
    """An entry in the catalogue of events of default."""

    natural_field = "code"

    code = models.CharField(
        max_length=8, unique=True, validators=[RegexValidator(r"^[A-Z0-9]{2,8}\Z", "Use 2 to 8 capitals or digits.")]
    )
    description = models.CharField(max_length=100)
    group = models.CharField(max_length=15, choices=_choices(catalogue.Group))
    route = models.CharField(
        max_length=6, choices=[("both", "Both"), ("bm", "BM"), ("non-bm", "Non-BM")], default="both"
    )
    threshold = models.DecimalField(max_digits=6, decimal_places=2, default=0, validators=[MinValueValidator(0)])
    reach = models.CharField(max_length=14, choices=_choices(catalogue.Reach), default="period")
    penalised = models.BooleanField("adds to the monthly penalty", default=True)
    automatic = models.BooleanField("raised automatically", default=False)

    def __str__(self) -> str:
        return f"{self.code}: {self.description}"

    @property
    def threshold_meaning(self) -> str:
        return catalogue.THRESHOLD_MEANINGS.get(self.code, "")

    def as_rule(self) -> catalogue.EventType:
        return catalogue.EventType(
            code=self.code,
            description=self.description,
            group=catalogue.Group(self.group),
            reach=catalogue.Reach(self.reach),
            threshold=self.threshold,
            route=None if self.route == "both" else Route(self.route),
            penalised=self.penalised,
            automatic=self.automatic,
        )


class _OfUnit(models.Model):
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)

    class Meta:
        abstract = True


class Declaration(_OfUnit, Withdrawable):
    """The MW that a unit has available. It is never edited: a later declaration supersedes it where they overlap."""

    submitted_at = models.DateTimeField("submitted")
    start = models.DateTimeField()
    end = models.DateTimeField()
    mw = models.DecimalField("MW", max_digits=8, decimal_places=3)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["unit", "start", "end", "submitted_at"], name="one_declaration_at_a_time"),
            models.CheckConstraint(condition=Q(end__gt=F("start"), mw__gte=0), name="declaration_well_formed"),
        ]

    def __str__(self) -> str:
        return f"{self.unit} declaration from {spoken(self.start)}"

    @property
    def stage(self) -> str:
        """Which deadline it met, for its first day."""
        day = london_date(self.start)
        submitted = self.submitted_at.timestamp()
        if submitted <= week_ahead_deadline(day):
            return "week-ahead"
        return "day-ahead" if submitted <= day_ahead_deadline(day) else "redeclaration"


class Instruction(_OfUnit, Withdrawable):
    """The operator's call on a non-BM unit. It is settled once it has been ceased."""

    issued = models.DateTimeField()
    ceased = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "issued"], condition=Q(withdrawn_at=None), name="one_stor_instruction_at_a_time"
            ),
            models.UniqueConstraint(
                fields=["unit"], condition=Q(ceased=None, withdrawn_at=None), name="one_open_stor_instruction"
            ),
            models.CheckConstraint(condition=Q(ceased=None) | Q(ceased__gt=F("issued")), name="ceased_after_issued"),
        ]

    def __str__(self) -> str:
        return f"{self.unit} instruction of {spoken(self.issued)}"


class Ruling(_OfUnit, Withdrawable):
    """The operator's decision about every window or period that its span touches."""

    class Kind(models.TextChoices):
        REJECTION = "rejection", "Rejection of flexible windows"
        DEFAULT = "default", "Event of default"
        WAIVER = "waiver"
        FORCE_MAJEURE = "force-majeure", "Force majeure"

    kind = models.CharField(max_length=13, choices=Kind)
    start = models.DateTimeField()
    end = models.DateTimeField()
    code = models.CharField(max_length=8, blank=True)
    reason = models.TextField()
    made_at = models.DateTimeField("made", default=timezone.now)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(end__gt=F("start")), name="ruling_ends_after_it_starts"),
            models.CheckConstraint(condition=~Q(kind="default", code=""), name="event_of_default_has_a_code"),
        ]
        indexes = [models.Index(fields=["unit", "end"])]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.unit} from {spoken(self.start)}"


class MeteringMonth(_OfUnit):
    """Points at the Parquet file that holds a unit's minutes for one UTC month."""

    month = models.DateField()
    path = models.CharField(max_length=200)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "month"], name="one_metering_file_per_month")]


class _Settled(_OfUnit):
    season = models.ForeignKey("tenders.Season", models.PROTECT, related_name="+")
    payment = money()
    data = models.JSONField()

    class Meta:
        abstract = True


class Window(_Settled):
    """A settled availability window. `data` holds its whole outcome."""

    contract = models.ForeignKey("awards.Contract", models.PROTECT, related_name="+")
    start = models.DateTimeField()
    end = models.DateTimeField()
    state = models.CharField(max_length=13, choices=_choices(outcomes.State))
    is_past_grace = models.BooleanField("settled since its metering fell due", default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "start"], name="one_stor_window_at_a_time")]
        indexes = [models.Index(fields=["state", "end"])]

    def __str__(self) -> str:
        return f"{self.unit} window of {spoken(self.start)}"

    @cached_property
    def outcome(self) -> outcomes.WindowOutcome:
        return codec.decode_window(self.data)


class CallOff(_Settled):
    """A settled call-off. `data` holds its whole outcome, and `start` and `end` span its segments."""

    issued = models.DateTimeField()
    ceased = models.DateTimeField()
    start = models.DateTimeField()
    end = models.DateTimeField()
    state = models.CharField(max_length=13, choices=_choices(["delivered", "failed", "awaiting-data"]))

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "start"], name="one_call_off_at_a_time")]

    def __str__(self) -> str:
        return f"{self.unit} call-off of {spoken(self.issued)}"

    @cached_property
    def outcome(self) -> outcomes.CallOff:
        return codec.decode_call_off(self.data)
