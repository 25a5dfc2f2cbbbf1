"""Contracts, and their transfers from one unit to another."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from contracts.awards.rules import period_value
from contracts.terms.products import PRODUCTS
from portal.kit.calendar import DAY, HALF_HOUR, spoken

PRODUCT_CHOICES = [(code, code) for code in PRODUCTS]


class ContractQuerySet(models.QuerySet["Contract"]):
    def live(self) -> "ContractQuerySet":
        return self.filter(voided_at=None)

    def delivered_by(self, unit: Any) -> "ContractQuerySet":
        """Those that the unit delivers, in whole or in part."""
        return self.filter(Q(delivering_unit=unit) | Q(unit=unit, handed_back_at__isnull=False))

    def overlapping(self, start: datetime, end: datetime) -> "ContractQuerySet":
        """Those that share any time with a span. No contract lasts a day, and saying so lets the index do the work."""
        return self.filter(start__gt=start - DAY, start__lt=end, end__gt=start)


class Contract(models.Model):
    """One unit, product and window. `company` is paid for it; `delivering_unit` differs only under a transfer."""

    class Source(models.TextChoices):
        AUCTION = "auction"
        TENDER = "tender"
        IMPORTED = "imported"
        TYPED = "typed", "Typed in"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="contracts", db_index=False)
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="contracts", db_index=False)
    delivering_unit = models.ForeignKey(
        "register.Unit", models.PROTECT, related_name="delivered_contracts", db_index=False
    )
    product = models.CharField(max_length=4, choices=PRODUCT_CHOICES)
    start = models.DateTimeField(db_index=True)
    end = models.DateTimeField()
    mw = models.PositiveIntegerField("MW")
    price = models.DecimalField("£/MW/h", max_digits=8, decimal_places=2)
    source = models.CharField(max_length=8, choices=Source)
    reference = models.CharField(max_length=100, blank=True, help_text="The auction, tender or file that it came from.")
    created_at = models.DateTimeField(default=timezone.now)
    voided_at = models.DateTimeField(null=True, blank=True)
    handed_back_at = models.DateTimeField(
        null=True, blank=True, help_text="From this instant a transferred contract's own unit delivers it again."
    )

    objects = ContractQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "product", "start"], condition=Q(voided_at=None), name="one_contract_per_window"
            ),
            models.CheckConstraint(condition=Q(end__gt=F("start")), name="contract_ends_after_it_starts"),
            models.CheckConstraint(condition=Q(mw__gte=1), name="contract_of_at_least_1_mw"),
            models.CheckConstraint(condition=Q(product__in=list(PRODUCTS)), name="contract_product_known"),
        ]
        indexes = [
            models.Index(fields=["company", "start"]),
            models.Index(fields=["unit", "start"]),
            models.Index(fields=["delivering_unit", "start"]),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.product} {spoken(self.start)}"

    def unit_delivering(self, instant: datetime) -> Any:
        """The unit that delivers the contract at an instant. A cancelled transfer hands it back (21.11)."""
        is_handed_back = self.handed_back_at is not None and instant >= self.handed_back_at
        return self.unit if is_handed_back else self.delivering_unit

    @property
    def period_value(self) -> Decimal:
        return period_value(price=self.price, mw=self.mw)

    @property
    def value(self) -> Decimal:
        return self.period_value * ((self.end - self.start) // HALF_HOUR)

    @property
    def status(self) -> str:
        if self.voided_at:
            return "void"
        return "active" if self.delivering_unit_id == self.unit_id else "transferred"


class Transfer(models.Model):
    """Another unit delivers a response contract (21), or takes over a Slow Reserve contract as its `successor` (25)."""

    class State(models.TextChoices):
        NOTIFIED = "notified"
        VALIDATED = "validated"
        REJECTED = "rejected"
        CANCELLED = "cancelled"
        WITHDRAWN = "withdrawn"

    contract = models.ForeignKey(Contract, models.PROTECT, related_name="transfers")
    to_unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+")
    state = models.CharField(max_length=9, choices=State, default=State.NOTIFIED)
    successor = models.ForeignKey(Contract, models.PROTECT, related_name="+", null=True, blank=True)
    notified_at = models.DateTimeField("notified")
    reason = models.TextField(blank=True)
    # How it stood when its contract was voided, so that it can stand again with the contract.
    state_when_voided = models.CharField(max_length=9, default="", db_default="", editable=False)
    handed_back_when_voided = models.DateTimeField(null=True, editable=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["contract"], condition=Q(state__in=["notified", "validated"]), name="one_live_transfer"
            )
        ]

    def __str__(self) -> str:
        return f"{self.contract} to {self.to_unit}"

    @property
    def company_id(self) -> int:
        return self.contract.company_id

    @property
    def until(self) -> datetime:
        """When the other unit's duty ends."""
        return self.contract.handed_back_at or self.contract.end

    @property
    def status(self) -> str:
        """21.8: a notice that is not validated by the start of the block is void."""
        return "void" if self.state == self.State.NOTIFIED and timezone.now() >= self.contract.start else self.state
