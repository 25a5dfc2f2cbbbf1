"""What is stored about the running of a response contract."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import models
from django.db.models import F, Q
from django.template.defaultfilters import pluralize
from django.utils import timezone

from monitoring.operations.rules.arming import ALLOWED, Order
from monitoring.operations.rules.baselines import Segment
from monitoring.results.causes import cause_name
from monitoring.results.models import money
from monitoring.withdrawals.models import Withdrawable
from portal.kit.calendar import HALF_HOUR, MINUTE, EfaBlock, spoken
from portal.kit.money import ZERO

TRANSFERRED = "transfer-"  # Begins the subject of an alert to a unit that delivers another's contract.


def mwh(name: str, **options: Any) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(name, max_digits=12, decimal_places=3, **options)


def ends_after_start(name: str) -> models.CheckConstraint:
    return models.CheckConstraint(condition=Q(end=None) | Q(end__gt=F("start")), name=name)


class OfUnit(models.Model):
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+")

    class Meta:
        abstract = True


class Baseline(OfUnit, Withdrawable):
    """One period of a non-BM unit's baseline. `profile` lists each line as [from minute, to minute, from MW, to MW]."""

    start = models.DateTimeField()
    profile = models.JSONField()
    energy_mwh = mwh("energy, MWh")
    submitted_at = models.DateTimeField("submitted")
    is_current = models.BooleanField("current", default=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "start"], condition=Q(is_current=True), name="one_baseline_per_period"
            )
        ]
        indexes = [models.Index(fields=["unit", "start"])]

    def __str__(self) -> str:
        return f"{self.unit} baseline, {spoken(self.start)}"

    @property
    def segments(self) -> list[Segment]:
        return [
            Segment(self.start + MINUTE * begins, self.start + MINUTE * ends, Decimal(from_mw), Decimal(to_mw))
            for begins, ends, from_mw, to_mw in self.profile
        ]


class EnergyCheck(OfUnit):
    """An energy-limited unit's state of energy as one period began, and what was required of it (6.11)."""

    class Verdict(models.TextChoices):
        SUFFICIENT = "sufficient"
        RECOVERING = "recovering", "Short, and recovering"
        SHORT = "short"
        NO_DATA = "no-data", "No data"

    start = models.DateTimeField()
    export_mwh = mwh("can export, MWh", null=True)
    import_mwh = mwh("can import, MWh", null=True)
    export_needed_mwh = mwh("export needed")
    import_needed_mwh = mwh("import needed")
    exported_mwh = mwh("response exported, MWh", default=0)
    imported_mwh = mwh("response imported, MWh", default=0)
    verdict = models.CharField(max_length=10, choices=Verdict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "start"], name="one_energy_check_per_period")]
        indexes = [models.Index(fields=["start"])]

    def __str__(self) -> str:
        return f"{self.unit} state of energy, {spoken(self.start)}"


class DataCheck(OfUnit):
    """A period's operational data, and how it compares with the performance data."""

    class Verdict(models.TextChoices):
        MATCHED = "matched"
        DIFFERS = "differs"
        MISSING = "missing", "Incomplete"
        UNCOMPARED = "uncompared", "No performance data"

    start = models.DateTimeField()
    seconds = models.PositiveIntegerField("seconds received")
    differing = models.PositiveIntegerField("seconds that differ")
    worst_mw = models.FloatField("widest gap, MW", null=True)
    verdict = models.CharField(max_length=10, choices=Verdict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "start"], name="one_data_check_per_period")]
        indexes = [models.Index(fields=["start"])]

    def __str__(self) -> str:
        return f"{self.unit} operational data, {spoken(self.start)}"


class Outage(OfUnit, Withdrawable):
    """A notice that a unit cannot deliver some products (5.2). It has no `end` until its return is notified."""

    products = models.JSONField()
    start = models.DateTimeField()
    end = models.DateTimeField("counted until", null=True)
    reason = models.TextField(blank=True)
    notified_at = models.DateTimeField("notified")
    reason_requested_at = models.DateTimeField("explanation asked for", null=True)
    explained_at = models.DateTimeField("explained", null=True)
    recorded_by_operator = models.BooleanField(default=False)
    withdrawn_end = models.DateTimeField(null=True, help_text="The end that a withdrawn return gave it.")

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(end=None) | Q(end__gte=F("start")), name="outage_in_order")]

    def __str__(self) -> str:
        return f"{self.unit} outage from {spoken(self.start)}"

    @property
    def status(self) -> str:
        if self.withdrawn_at:
            return "withdrawn"
        if self.reason_requested_at and not self.explained_at:
            return "requested"
        return "ended" if self.end else "open"

    @property
    def notified_in_time_from(self) -> datetime:
        """
        From when the outage lifts the duty to deliver (6.1).

        Reading of 5.2's "promptly": a provider's notice serves for a block until half an hour after that block ends.
        A later one must not undo a penalty that the provider has already seen.
        """
        if self.recorded_by_operator:
            return self.start
        earliest_open_block = EfaBlock.containing(self.notified_at - HALF_HOUR)
        return max(self.start, earliest_open_block.start)


class Instruction(OfUnit, Withdrawable):
    """The operator's instruction to disarm or re-arm some products (6.14)."""

    class Kind(models.TextChoices):
        DISARM = "disarm"
        REARM = "rearm", "Re-arm"

    kind = models.CharField(max_length=6, choices=Kind)
    products = models.JSONField()
    issued_at = models.DateTimeField("issued")
    acknowledged_at = models.DateTimeField("acknowledged", null=True)
    complied_at = models.DateTimeField("complied", null=True)
    seen_past_due = models.BooleanField(default=False, help_text="There is data from after the two minutes.")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=Q(acknowledged_at=None) | Q(acknowledged_at__gte=F("issued_at")),
                name="acknowledged_after_issue",
            )
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.unit}, {spoken(self.issued_at)}"

    @property
    def order(self) -> Order:
        return Order(self.issued_at, self.kind == self.Kind.DISARM, tuple(self.products))

    @property
    def due(self) -> datetime:
        return self.issued_at + ALLOWED

    @property
    def acknowledgement(self) -> str:
        if self.acknowledged_at:
            return "done" if self.acknowledged_at <= self.due else "late"
        return "pending" if timezone.now() <= self.due else "overdue"

    @property
    def compliance(self) -> str:
        if self.complied_at:
            return "complied" if self.complied_at <= self.due else "late"
        return "failed" if self.seen_past_due else "no-data"


class Decision(OfUnit, Withdrawable):
    """The operator's decision about some of a unit's products over a span."""

    class Kind(models.TextChoices):
        UNAVAILABLE = "unavailable", "Deemed unavailable for the whole block"
        ENERGY_UNAVAILABLE = "energy-unavailable", "Deemed unavailable for its state of energy"
        ENERGY_EXCUSED = "energy-excused", "State of energy excused: deemed available"
        WAIVER = "waiver", "Score waived"
        ONBOARDING = "onboarding", "Onboarding grace"
        ARMED = "armed", "Scored as armed"
        FORCE_MAJEURE = "force-majeure", "Force majeure"
        TERMINATION = "termination", "Terminated"
        RELEASE = "release", "Released: paid although its data is incomplete"

    kind = models.CharField(max_length=18, choices=Kind)
    products = models.JSONField()
    start = models.DateTimeField()
    end = models.DateTimeField(null=True)
    reason = models.TextField()
    decided_at = models.DateTimeField("decided")
    withdrawn_end = models.DateTimeField(null=True, help_text="An end that it was given later, and then lost.")

    class Meta:
        constraints = [
            ends_after_start("decision_ends_after_it_starts"),
            models.CheckConstraint(condition=~Q(reason=""), name="decision_has_a_reason"),
        ]

    def __str__(self) -> str:
        return f"{self.unit}: {self.get_kind_display()}"

    @property
    def status(self) -> str:
        return "withdrawn" if self.withdrawn_at else "active"


class ReplacementCost(Withdrawable):
    """12.3: what the operator spent because a provider's other services kept it from delivering a contract."""

    contract = models.ForeignKey("awards.Contract", models.PROTECT, related_name="replacement_costs")
    start = models.DateTimeField("period")
    amount = models.DecimalField("cost", max_digits=12, decimal_places=2)
    reason = models.TextField()
    decided_at = models.DateTimeField("recorded")

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(amount__gt=0), name="replacement_cost_above_zero")]

    def __str__(self) -> str:
        return f"Replacement cost: {self.contract}"

    @property
    def company_id(self) -> int:
        return self.contract.company_id

    @property
    def status(self) -> str:
        return "withdrawn" if self.withdrawn_at else "active"


class FpnFlag(OfUnit, Withdrawable):
    """A BM unit's FPN flag as it is registered with Elexon, from `since` until the unit's next."""

    since = models.DateTimeField()
    is_set = models.BooleanField("flag is true")
    source = models.CharField(max_length=200)

    class Meta:
        verbose_name = "FPN flag"

    def __str__(self) -> str:
        return f"{self.unit} FPN flag from {spoken(self.since)}"


class FailureReport(models.Model):
    """A report on why a contract was not delivered (15.7). It is owed by the delivering unit's company."""

    contract = models.OneToOneField("awards.Contract", models.PROTECT, related_name="+")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+")
    requested_at = models.DateTimeField("requested")
    due = models.DateTimeField()
    text = models.TextField("report")
    submitted_at = models.DateTimeField("submitted", null=True)

    def __str__(self) -> str:
        return f"Delivery failure report: {self.unit} {self.contract.product} {spoken(self.contract.start)}"

    @property
    def status(self) -> str:
        if self.submitted_at:
            return "done" if self.submitted_at < self.due else "late"
        return "requested" if timezone.now() < self.due else "overdue"


class Alert(OfUnit):
    """
    A warning, or an incident if it has occurrences. `subject` tells one cause from another of the same kind.

    A warning stays open while its cause lasts. An incident stays open until it is fixed, or its pounds come back.
    """

    class Kind(models.TextChoices):
        OVERDUE = "data-overdue", "Data overdue"
        PENALTY = "penalty", "K below 1"
        MARGIN = "margin", "Margin shrinking"
        ENERGY = "energy", "Energy short"
        INSTRUCTION = "instruction", "Not acknowledged"
        HEALTH = "health", "Would fail in a large event"
        DATA_DUTY = "data-duty", "Too little data sent"
        LOSS = "loss", "Pay lost"
        LIVE = "live", "Live alarm"

    kind = models.CharField(max_length=12, choices=Kind)
    subject = models.CharField(max_length=50, blank=True)
    message = models.TextField()
    url = models.CharField(max_length=200)
    raised_at = models.DateTimeField("raised")
    resolved_at = models.DateTimeField("resolved", null=True)
    latest_at = models.DateTimeField("latest", default=timezone.now, help_text="When it last had news.")

    lost = money(default=ZERO)
    beyond_recovery = money(default=ZERO, help_text="Not yet judged, but already taken by the K of its block.")
    awaiting_data = money(default=ZERO)
    pounds = money(
        default=ZERO, help_text="Lost, beyond recovery and awaiting data together. A live alarm's are provisional."
    )
    periods = models.PositiveIntegerField(default=0, help_text="Those whose data is overdue.")

    is_told = models.BooleanField(default=True)
    news_since = models.DateTimeField(null=True, help_text="Since when it has had something that nobody has been told.")
    acknowledged_at = models.DateTimeField("acknowledged", null=True)
    assignee = models.ForeignKey("accounts.User", models.SET_NULL, related_name="+", null=True, verbose_name="owner")
    fixed_at = models.DateTimeField("fixed", null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "kind", "subject"], condition=Q(resolved_at=None), name="one_open_alert_per_cause"
            )
        ]
        indexes = [
            models.Index(fields=["unit"], condition=Q(news_since__isnull=False), name="alert_with_news"),
            models.Index(fields=["-pounds", "-id"], condition=Q(resolved_at=None), name="alert_open_by_pounds"),
            models.Index(fields=["latest_at"], name="alert_by_latest"),
        ]

    def __str__(self) -> str:
        return f"{self.unit}: {self.get_kind_display()}"

    @property
    def status(self) -> str:
        return "resolved" if self.resolved_at else "open"

    @property
    def stage(self) -> str:
        """`new`, `acknowledged`, `fixed`, `recurred` if it is open although it was marked as fixed, or `closed`."""
        if self.resolved_at:
            return "fixed" if self.fixed_at else "closed"
        if self.fixed_at and self.is_incident:
            return "recurred"
        return "acknowledged" if self.acknowledged_at else "new"

    @property
    def is_incident(self) -> bool:
        return bool(self.lost or self.beyond_recovery or self.periods)

    @property
    def cause(self) -> str:
        """The code of what lost the pay, as in a result. It is empty for any other kind of alert."""
        is_a_loss = self.kind in (self.Kind.PENALTY, self.Kind.LOSS)
        return self.subject if is_a_loss and not self.subject.startswith(TRANSFERRED) else ""

    @property
    def heading(self) -> str:
        return f"{self.unit}: {cause_name(self.cause)}" if self.cause else str(self)

    @staticmethod
    def overdue_message(*, periods: int, since: datetime) -> str:
        count = f"{periods:,} period{pluralize(periods)}"
        return f"Data is overdue for {count} since {spoken(since)}. Pay is withheld until it comes."


class Occurrence(models.Model):
    """One contract that lost pay, or else one gap in a unit's data. It is worked out from the results."""

    alert = models.ForeignKey(Alert, models.CASCADE, related_name="occurrences")
    contract = models.OneToOneField("awards.Contract", models.PROTECT, related_name="occurrence", null=True)
    start = models.DateTimeField()
    end = models.DateTimeField()
    periods = models.PositiveSmallIntegerField(default=0)
    is_silent = models.BooleanField(default=False, help_text="The gap has no data at all.")
    lost = money(default=ZERO)
    beyond_recovery = money(default=ZERO)
    awaiting_data = money(default=ZERO)
    message = models.TextField()
    url = models.CharField(max_length=200)
    found_at = models.DateTimeField()
    is_untold = models.BooleanField(default=True)
    told_pounds = money(default=ZERO)

    class Meta:
        indexes = [
            models.Index(fields=["start"], condition=Q(contract=None), name="gap_by_start"),
            models.Index(fields=["alert", "start"], name="occurrence_by_alert"),
        ]

    @property
    def pounds(self) -> Decimal:
        return self.lost + self.beyond_recovery + self.awaiting_data


class AlertNote(models.Model):
    """What somebody did or said about an alert. Only the company for which they acted sees it."""

    alert = models.ForeignKey(Alert, models.CASCADE, related_name="notes")
    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="+")
    who = models.TextField()
    text = models.TextField()
    at = models.DateTimeField()
