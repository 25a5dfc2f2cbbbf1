"""Statements and their lines, agreed sums, invoices, payments, adjustments and rates."""

from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from contracts.awards.models import PRODUCT_CHOICES
from monitoring.results.models import money
from portal.kit.calendar import london_date, spoken
from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds, to_penny
from settlement.statements.rules import sums
from settlement.statements.rules.timetable import written


def unchecked_key(to: str, **options: Any) -> "models.ForeignKey[Any, Any]":
    """
    A foreign key that the database does not check.

    It is for rows copied in bulk from records that are never deleted, where checking would cost more than the copy.
    """
    options = {"on_delete": models.DO_NOTHING, "related_name": "+", **options}
    return models.ForeignKey(to, db_constraint=False, db_index=False, **options)


class Statement(models.Model):
    """One revision of a company's month. Every amount is before VAT, and owed to the provider if positive."""

    class Status(models.TextChoices):
        DRAFT = "draft"
        ISSUED = "issued"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+", db_index=False)
    month = models.DateField()
    revision = models.PositiveSmallIntegerField(help_text="The original is 1.")
    status = models.CharField(max_length=6, choices=Status, default=Status.DRAFT)
    reason = models.TextField(blank=True)
    prepared_at = models.DateTimeField("figures taken")
    issued_at = models.DateTimeField("issued", null=True)
    dispute_by = models.DateField(null=True)
    correct_by = models.DateField(null=True)
    value = money("contracted", default=ZERO)
    lost = money(default=ZERO)
    at_risk = money("awaiting data", default=ZERO)
    amount = money("for the month", default=ZERO)
    adjustments = money("earlier months", default=ZERO)
    interest = money(default=ZERO)
    net = money(default=ZERO)
    change = money(null=True, help_text="From the revision before.")
    unknown_periods = models.PositiveIntegerField(default=0)
    causes = models.JSONField(default=dict, encoder=DjangoJSONEncoder, help_text="Pounds lost, by cause.")
    parties = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["company", "month", "revision"], name="one_statement_per_revision"),
            models.UniqueConstraint(fields=["company", "month"], condition=Q(status="draft"), name="one_draft"),
            models.CheckConstraint(
                condition=Q(status="draft", issued_at=None) | Q(status="issued", issued_at__isnull=False),
                name="statement_dated_when_issued",
            ),
        ]

    def __str__(self) -> str:
        name = f"{self.month:%B %Y} statement"
        return f"{name}, revision {self.revision}" if self.revision > 1 else name

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk and Statement.objects.filter(pk=self.pk, status=self.Status.ISSUED).exists():
            raise Refused("An issued statement never changes. Issue a revision.")
        super().save(*args, **kwargs)

    @property
    def awaiting_data(self) -> Decimal:
        """Contracted pounds that lacked their data. `at_risk` is the same figure, under its released name."""
        return self.at_risk

    @property
    def is_draft(self) -> bool:
        return self.status == self.Status.DRAFT

    @property
    def excused(self) -> Decimal:
        """Contracted pounds that are unpaid through no default."""
        if hasattr(self, "excused_sum"):  # A list has it from `queries.excused_pounds`, to spare a query for each row.
            return to_penny(self.excused_sum)
        return sum((row.excused for row in self.subtotals.all()), ZERO)

    @cached_property
    def superseded(self) -> bool:
        later = Statement.objects.filter(company=self.company_id, month=self.month, revision__gt=self.revision)
        return later.filter(status=self.Status.ISSUED).exists()


class _Figures(models.Model):
    hours = models.DecimalField("hours of service", max_digits=9, decimal_places=1, default=0)
    absvd_mwh = models.DecimalField("ABSVD, MWh", max_digits=14, decimal_places=3, null=True)
    value = money("contracted", default=ZERO)
    lost = money(default=ZERO)
    at_risk = money("awaiting data", default=ZERO)
    amount = money()
    unknown_periods = models.PositiveIntegerField(default=0)
    product = models.CharField(max_length=4, choices=PRODUCT_CHOICES, blank=True)
    checked = models.BooleanField(
        default=False, db_default=False, help_text="Some period was not simply paid as awarded."
    )

    class Meta:
        abstract = True

    @property
    def awaiting_data(self) -> Decimal:
        """Contracted pounds that lacked their data. `at_risk` is the same figure, under its released name."""
        return self.at_risk

    @property
    def unmonitored(self) -> bool:
        return sums.is_unmonitored(self.product, checked=self.checked)

    @property
    def excused(self) -> Decimal:
        """Contracted pounds that are unpaid through no default."""
        return sums.excused(value=self.value, lost=self.lost, at_risk=self.at_risk, amount=self.amount)


class Line(_Figures):
    """A contract's periods in the month, or one other sum. `key` names such a sum across revisions."""

    class Kind(models.TextChoices):
        CONTRACT = "contract"
        STOR = "stor", "STOR utilisation or claw-back"
        UTILISATION = "energy", "Slow Reserve utilisation"
        AGREED = "agreed", "Settled dispute"
        ADJUSTMENT = "adjustment", "Earlier month"
        INTEREST = "interest"

    # The kinds that belong to the statement's own month, but to no contract.
    EARNED = (Kind.STOR, Kind.UTILISATION, Kind.AGREED)

    statement = unchecked_key("Statement", on_delete=models.CASCADE, related_name="lines")
    kind = models.CharField(max_length=10, choices=Kind)
    contract = unchecked_key("awards.Contract", null=True)
    unit = unchecked_key("register.Unit", null=True)
    start = models.DateTimeField(null=True)
    key = models.CharField(max_length=200, blank=True)
    description = models.TextField(blank=True)
    before = money(null=True, help_text="The amount in the revision before.")
    changed = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(fields=["statement", "unit", "id"], name="line_by_statement"),
            models.Index(fields=["statement", "-lost"], condition=Q(lost__gt=0), name="line_with_loss"),
            models.Index(fields=["statement"], condition=Q(changed=True), name="line_changed"),
            models.Index(fields=["statement"], condition=Q(unknown_periods__gt=0), name="line_unknown"),
            models.Index(fields=["statement"], condition=Q(contract=None), name="line_of_no_contract"),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.product} {spoken(self.start)}" if self.start else self.description

    @property
    def excused(self) -> Decimal:
        """Contracted pounds that are unpaid through no default."""
        return super().excused if self.contract_id else ZERO

    @property
    def change(self) -> Decimal | None:
        return None if self.before is None else self.amount - self.before


class Subtotal(_Figures):
    """The sum of a statement's contract lines for a unit and product, so that its page need not add them up."""

    statement = models.ForeignKey(Statement, models.CASCADE, related_name="subtotals")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)


class StatedEvent(models.Model):
    """An event of default as it stood when the statement's figures were taken."""

    statement = unchecked_key("Statement", on_delete=models.CASCADE, related_name="events")
    event = unchecked_key("results.EventOfDefault")
    contract = unchecked_key("awards.Contract")
    unit = unchecked_key("register.Unit")
    product = models.CharField(max_length=4)
    start = models.DateTimeField()
    code = models.CharField(max_length=20)
    clause = models.CharField(max_length=200)
    message = models.TextField()
    state = models.CharField(max_length=7)
    amount = money()

    class Meta:
        indexes = [models.Index(fields=["statement", "contract"], name="stated_event_by_contract")]


class StatedPeriod(models.Model):
    """What a period was owed when the statement's figures were taken. Kept only for lines that fell short."""

    statement = unchecked_key("Statement", on_delete=models.CASCADE, related_name="periods")
    contract = unchecked_key("awards.Contract")
    start = models.DateTimeField()
    amount = money()

    class Meta:
        indexes = [models.Index(fields=["statement", "contract"], name="stated_period_by_contract")]


class Period(NamedTuple):
    """A half hour of one unit and product, whichever contract holds it."""

    unit_id: int
    product: str
    start: datetime


Item = Period | str  # What a dispute can cover: a period, or the `key` of a line that is no contract's.


class AgreedSum(models.Model):
    """What a dispute added to the disputed statement, or took from it. Its `items` say what it covers."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    month = models.DateField()
    description = models.TextField()
    amount = money()


class AgreedItem(models.Model):
    """A period or line that an agreed sum covers. It is paid `agreed` in all, whatever its results come to."""

    agreed_sum = models.ForeignKey(AgreedSum, models.CASCADE, related_name="items")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True, db_index=False)
    product = models.CharField(max_length=4, blank=True)
    start = models.DateTimeField(null=True)
    key = models.CharField(max_length=200, blank=True)
    value = money("contracted", null=True)
    agreed = money()
    superseded = models.BooleanField(default=False, help_text="A later dispute has settled it afresh.")
    released = models.BooleanField(default=False, help_text="That dispute let it follow its results again.")

    @property
    def item(self) -> Item:
        if self.unit_id is None or self.start is None:
            return self.key
        return Period(self.unit_id, self.product, self.start)


class Invoice(models.Model):
    """A self-billed invoice, or a credit note if `total` is negative. Only `paid` and `settled_on` ever change."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+", db_index=False)
    month = models.DateField()
    statement = models.OneToOneField(Statement, models.PROTECT, related_name="+")
    sequence = models.PositiveIntegerField(unique=True)
    issued_on = models.DateField("date")
    due_on = models.DateField("due")
    net = money(help_text="Subject to VAT.")
    vat_percent = models.DecimalField("VAT, %", max_digits=6, decimal_places=3)
    vat = money("VAT")
    vat_parts = models.JSONField(default=list, help_text="The `net` and VAT `percent` for each `month` of supply.")
    interest = money(help_text="Outside the scope of VAT.")
    total = money()
    paid = money(default=ZERO, help_text="With the sign of the total.")
    settled_on = models.DateField(null=True)
    parties = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["company", "month"], name="one_invoice_per_month")]

    def __str__(self) -> str:
        return f"{'Credit note' if self.total < 0 else 'Invoice'} {self.number}"

    @property
    def number(self) -> str:
        return f"SB-{self.sequence:06}"

    @property
    def kind(self) -> str:
        return "credit-note" if self.total < 0 else "invoice"

    @property
    def vat_by_rate(self) -> list[sums.Vat]:
        """The VAT at each rate. There are several only if an earlier month is credited after a change of rate."""
        parts = [(Decimal(part["net"]), Decimal(part["percent"])) for part in self.vat_parts]
        return sums.vat_by_rate(parts) or [sums.Vat(self.vat_percent, self.net, self.vat)]

    @property
    def balance(self) -> Decimal:
        return self.total - self.paid

    @property
    def status(self) -> str:
        if self.settled_on:
            return "paid"
        if london_date(timezone.now()) > self.due_on:
            return "overdue"
        return "partial" if self.paid else "open"


class InvoiceCounter(models.Model):
    """The last invoice number, in one row. A database sequence would leave a gap after each rollback."""

    last = models.PositiveIntegerField(default=0)


class Payment(models.Model):
    """Money paid against an invoice, to the provider if it is positive. A set-off is two that cancel out."""

    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="payments")
    amount = money()
    paid_on = models.DateField()
    reference = models.CharField(max_length=100, blank=True)
    set_off_against = models.ForeignKey(Invoice, models.PROTECT, related_name="+", null=True)

    class Meta:
        constraints = [models.CheckConstraint(condition=~Q(amount=0), name="payment_of_something")]

    def __str__(self) -> str:
        return f"{pounds(self.amount)} on {written(self.paid_on)}"

    @property
    def company_id(self) -> int:
        return self.invoice.company_id


class Adjustment(models.Model):
    """A sum for a later statement: the `revision` of an invoiced month, or interest worked out when `invoice` is paid."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    month = models.DateField("arose from")
    description = models.TextField()
    amount = money(null=True, help_text="Unknown while the Base Rate is missing.")
    revision = models.OneToOneField(Statement, models.PROTECT, related_name="adjustment", null=True)
    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="+", null=True)
    payment = models.ForeignKey(Payment, models.CASCADE, related_name="+", null=True)
    principal = money(null=True)
    start = models.DateField("interest from", null=True)
    end = models.DateField("interest until", null=True)
    carried_to = models.DateField(null=True, help_text="The month whose statement has it.")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=Q(carried_to=None) | Q(carried_to__gt=F("month"), amount__isnull=False),
                name="carried_forward_once_known",
            )
        ]

    def __str__(self) -> str:
        return self.description


class Rate(models.Model):
    """The Base Rate or the rate of VAT, from a day until the next row of its kind."""

    class Kind(models.TextChoices):
        BASE = "base", "Base Rate"
        VAT = "vat", "VAT"

    kind = models.CharField(max_length=4, choices=Kind)
    first_day = models.DateField()
    percent = models.DecimalField("per cent", max_digits=6, decimal_places=3)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["kind", "first_day"], name="one_rate_per_day"),
            models.CheckConstraint(condition=Q(percent__gte=0, percent__lte=100), name="rate_is_a_percentage"),
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} from {written(self.first_day)}"

    @classmethod
    def table(cls, kind: str) -> list[tuple[date, Decimal]]:
        return list(cls.objects.filter(kind=kind).values_list("first_day", "percent"))


class CalendarFeed(models.Model):
    """A secret address of one person's deadlines. Only the secret's hash is kept."""

    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="+")
    user = models.ForeignKey("accounts.User", models.CASCADE, related_name="+")
    name = models.CharField(max_length=100)
    secret_hash = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField("created")
    revoked_at = models.DateTimeField("revoked", null=True)

    def __str__(self) -> str:
        return self.name

    @property
    def status(self) -> str:
        return "revoked" if self.revoked_at else "active"
