"""What each contract earned: by period, by contract, and in totals, with its events of default."""

from decimal import Decimal
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from contracts.awards.models import PRODUCT_CHOICES, Contract
from portal.kit.calendar import spoken
from portal.kit.money import ZERO


def money(name: str | None = None, **options: Any) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(name, max_digits=14, decimal_places=2, **options)


class Status(models.TextChoices):
    AWAITING = "awaiting", "Awaiting data"  # The payment is unknown.
    WITHHELD = "withheld"  # Nothing, until the rest of the data arrives.
    PAID = "paid", "Paid in full"
    REDUCED = "reduced"
    LOST = "lost"  # Failed or unavailable.
    EXCUSED = "excused"  # Not paid, through no default: force majeure, termination, a rejected window.
    UNMONITORED = "unmonitored"  # Paid as awarded.
    VOID = "void"


AT_RISK = (Status.AWAITING, Status.WITHHELD)


class _OfContract(models.Model):
    """Copies of the contract's keys, so that lists of millions of rows need no join."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+", db_index=False)
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    product = models.CharField(max_length=4, choices=PRODUCT_CHOICES)
    start = models.DateTimeField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.unit} {self.product} {spoken(self.start)}"

    @classmethod
    def list_indexes(cls, name: str) -> list[models.Index]:
        return [
            models.Index(fields=["company", "start", "id"], name=f"{name}_by_company"),
            models.Index(fields=["unit", "start", "id"], name=f"{name}_by_unit"),
            models.Index(fields=["start", "id"], name=f"{name}_by_start"),
        ]


class _Doubted:
    """Names the pay that is at risk, and keeps it from being called paid in full."""

    status: Any
    in_doubt: Any

    @property
    def paid_at_risk(self) -> Decimal:
        """Pay that the operator may yet decide to take back, and charges that it may yet make. Pages call it at risk."""
        return self.in_doubt

    @property
    def status_tone(self) -> str:
        return "warn" if self.status == Status.PAID and self.in_doubt > 0 else ""

    def _status_in_words(self) -> str:
        return "Paid, at risk" if self.status_tone else str(Status(self.status).label)


class PeriodResult(_Doubted, _OfContract):
    """What one contract earned in one settlement period. The provider is owed `payment − charge`."""

    contract = models.ForeignKey(Contract, models.PROTECT, related_name="results", db_index=False)
    settlement_date = models.DateField()
    settlement_period = models.PositiveSmallIntegerField()
    status = models.CharField(max_length=11, choices=Status)
    value = money("contracted")
    payment = money(null=True)
    charge = money(default=ZERO, help_text="Owed by the provider, such as the Incremental Volume Cost.")
    lost = money(default=ZERO, help_text="Contracted value less what is owed, once that is decided.")
    in_doubt = money(default=ZERO, help_text="At risk: what the operator may yet decide to take back or to charge.")
    k = models.DecimalField("K", max_digits=9, decimal_places=8, null=True)
    period_k = models.DecimalField("period k", max_digits=9, decimal_places=8, null=True)
    error = models.DecimalField(max_digits=14, decimal_places=6, null=True)
    absvd_mwh = models.DecimalField("ABSVD, MWh", max_digits=12, decimal_places=3, null=True)
    cause = models.CharField(max_length=40, blank=True)
    reason = models.TextField(blank=True)
    edition = models.CharField(max_length=40, blank=True)
    detail = models.JSONField(default=dict, encoder=DjangoJSONEncoder)
    version = models.PositiveIntegerField(default=0)
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["contract", "start"], name="one_result_per_period"),
            models.CheckConstraint(
                condition=Q(status="awaiting", payment=None) | (~Q(status="awaiting") & Q(payment__isnull=False)),
                name="payment_unknown_only_while_awaiting",
            ),
            models.CheckConstraint(condition=Q(k=None) | Q(k__gte=0, k__lte=1), name="k_from_0_to_1"),
            models.CheckConstraint(condition=Q(charge__gte=0), name="charge_not_negative"),
        ]
        indexes = [
            *_OfContract.list_indexes("result"),
            models.Index(fields=["status", "start"], condition=~Q(status="paid"), name="result_not_paid"),
            models.Index(fields=["start", "id", "company"], condition=Q(lost__gt=0), name="result_with_loss"),
            models.Index(
                fields=["start", "id"], condition=Q(status__in=["awaiting", "withheld"]), name="result_at_risk"
            ),
            models.Index(fields=["product", "start"], name="result_by_product"),
            models.Index(fields=["start", "id"], condition=Q(in_doubt__gt=0), name="result_in_doubt"),
            models.Index(
                fields=["unit", "start"], condition=Q(status__in=["awaiting", "withheld"]), name="unit_at_risk"
            ),
        ]

    def get_status_display(self) -> str:  # type: ignore[no-redef]
        return self._status_in_words()

    @property
    def net(self) -> Decimal | None:
        return None if self.payment is None else self.payment - self.charge

    @property
    def amount(self) -> Decimal:
        """What a statement gives for the period, which is nothing while its payment is unknown."""
        return (self.payment or ZERO) - self.charge

    @property
    def causes(self) -> list[str]:
        """The faults behind a response period's own error: one, or two where it takes both."""
        first = self.detail.get("score", {}).get("cause") if isinstance(self.detail.get("score"), dict) else None
        return [fault["code"] for fault in (first, first.get("second")) if fault] if first else []

    @property
    def awaiting_data(self) -> Decimal:
        """Contracted pounds that cannot be judged until their data comes."""
        return self.value if self.status in AT_RISK else ZERO

    @property
    def excused(self) -> Decimal:
        return self.value - self.lost - self.awaiting_data - self.amount


class ResultRevision(models.Model):
    """A result as it stood before it was replaced."""

    result = models.ForeignKey(PeriodResult, models.CASCADE, related_name="revisions")
    version = models.PositiveIntegerField()
    values = models.JSONField(encoder=DjangoJSONEncoder)
    why = models.CharField(max_length=300)
    replaced_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["result", "version"], name="one_revision_per_version")]


class WindowResult(_Doubted, _OfContract):
    """The sum of a contract's period results, kept with them so that overviews stay quick."""

    contract = models.OneToOneField(Contract, models.PROTECT, related_name="outcome")
    end = models.DateTimeField()
    status = models.CharField(max_length=11, choices=Status)
    value = money("contracted")
    earned = money()
    lost = money()
    at_risk = money(help_text="The same as `awaiting_data`. For what pages call at risk, see `paid_at_risk`.")
    beyond_recovery = money(
        default=ZERO, db_default=ZERO, help_text="The part of `awaiting_data` that K has already taken."
    )
    in_doubt = money(default=ZERO)
    k = models.DecimalField("K", max_digits=9, decimal_places=8, null=True)
    cause = models.CharField(max_length=40, blank=True)
    reason = models.TextField(blank=True)
    worst = models.ForeignKey(PeriodResult, models.PROTECT, related_name="+", db_index=False)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(end__gt=F("start")), name="window_ends_after_it_starts")]
        indexes = [
            *_OfContract.list_indexes("window"),
            models.Index(fields=["start", "id", "company"], condition=Q(lost__gt=0), name="window_with_loss"),
            models.Index(fields=["-lost", "-start", "id", "company"], condition=Q(lost__gt=0), name="window_by_loss"),
            models.Index(
                fields=["start", "company"], condition=Q(beyond_recovery__gt=0), name="window_beyond_recovery"
            ),
        ]

    def get_status_display(self) -> str:  # type: ignore[no-redef]
        return self._status_in_words()

    @property
    def awaiting_data(self) -> Decimal:
        """Contracted pounds that cannot be judged until their data comes."""
        return self.at_risk

    @property
    def recoverable(self) -> Decimal:
        return self.at_risk - self.beyond_recovery

    @property
    def excused(self) -> Decimal:
        """Contracted pounds that are unpaid through no default."""
        return self.value - self.lost - self.at_risk - self.earned


class Total(models.Model):
    """
    The sum of a unit's period results for one product, over one London day or one calendar month.

    Periods that lost money are added up apart from the rest, under their `cause`. Money is in whole pence, because
    the database adds to these figures again and again, and SQLite would add decimals as floats.
    """

    class Span(models.TextChoices):
        DAY = "day"
        MONTH = "month"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+", db_index=False)
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    product = models.CharField(max_length=4)
    span = models.CharField(max_length=5, choices=Span)
    first_day = models.DateField()
    cause = models.CharField(max_length=40, blank=True)

    # These count the periods that fall in the span.
    value_pence = models.BigIntegerField(default=0)
    amount_pence = models.BigIntegerField(default=0)
    lost_pence = models.BigIntegerField(default=0)
    loss_pence = models.BigIntegerField(
        default=0, help_text="Only what is above zero. Failing at a negative price loses less than nothing."
    )
    at_risk_pence = models.BigIntegerField(default=0)
    periods_with_loss = models.IntegerField(default=0)
    periods_at_risk = models.IntegerField(default=0)
    periods_checked = models.IntegerField(default=0, help_text="Neither void nor simply paid as awarded.")

    # These count every period of the contracts that start in the span, even those that fall after midnight.
    block_amount_pence = models.BigIntegerField(default=0)
    block_lost_pence = models.BigIntegerField(default=0)
    block_in_doubt_pence = models.BigIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "product", "span", "first_day", "cause", "company"], name="one_total_per_span"
            )
        ]
        indexes = [
            models.Index(fields=["span", "first_day", "company"], name="total_by_day"),
            models.Index(fields=["span", "first_day"], condition=Q(periods_with_loss__gt=0), name="total_with_loss"),
            # This holds all that the home page reads about missing data, so that the table itself is not visited.
            models.Index(
                fields=["span", "first_day", "company", "unit", "periods_at_risk", "at_risk_pence"],
                condition=Q(periods_at_risk__gt=0),
                name="total_at_risk",
            ),
        ]


class EventOfDefault(_OfContract):
    """A failure and its clause. One that a later check no longer finds is cleared, not deleted."""

    class State(models.TextChoices):
        RAISED = "raised"
        WAIVED = "waived"
        CLEARED = "cleared"

    result = models.ForeignKey(PeriodResult, models.PROTECT, related_name="events", db_index=False)
    code = models.CharField(max_length=20)
    clause = models.CharField(max_length=200)
    message = models.TextField("what happened")
    amount = money("cost", default=ZERO)
    at = models.DateTimeField("instant", null=True)
    state = models.CharField(max_length=7, choices=State, default=State.RAISED)

    class Meta:
        verbose_name_plural = "events of default"
        constraints = [models.UniqueConstraint(fields=["result", "code"], name="one_event_per_code")]
        indexes = _OfContract.list_indexes("event")

    def __str__(self) -> str:
        return f"{self.code}: {super().__str__()}"
