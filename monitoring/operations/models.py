"""What is stored about the running of a response contract."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from monitoring.operations.rules.arming import ALLOWED, Order
from monitoring.operations.rules.baselines import Segment
from monitoring.withdrawals.models import Withdrawable
from portal.kit.calendar import HALF_HOUR, MINUTE, EfaBlock, spoken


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
    """A warning that stays open while its cause lasts. `subject` tells one cause from another of the same kind."""

    class Kind(models.TextChoices):
        OVERDUE = "data-overdue", "Data overdue"
        PENALTY = "penalty", "K below 1"
        MARGIN = "margin", "Margin shrinking"
        ENERGY = "energy", "Energy short"
        INSTRUCTION = "instruction", "Not acknowledged"
        HEALTH = "health", "Would fail in a large event"
        DATA_DUTY = "data-duty", "Too little data sent"

    kind = models.CharField(max_length=12, choices=Kind)
    subject = models.CharField(max_length=50, blank=True)
    message = models.TextField()
    url = models.CharField(max_length=200)
    raised_at = models.DateTimeField("raised")
    resolved_at = models.DateTimeField("resolved", null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "kind", "subject"], condition=Q(resolved_at=None), name="one_open_alert_per_cause"
            )
        ]

    def __str__(self) -> str:
        return f"{self.unit}: {self.get_kind_display()}"

    @property
    def status(self) -> str:
        return "resolved" if self.resolved_at else "open"
