"""Interest at the Base Rate (Schedule 4, paragraph 8). Call these with the company locked."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

from portal.kit.money import ZERO, pounds, to_penny
from settlement.statements.models import Adjustment, Invoice, Payment, Rate
from settlement.statements.rules import reversals, sums
from settlement.statements.rules.reversals import Outstanding
from settlement.statements.rules.timetable import written


def on_late_payment(payment: Payment) -> None:
    """Accrues interest on a payment that came after its invoice's due date."""
    invoice = payment.invoice
    if payment.paid_on > invoice.due_on:
        late = Outstanding(payment.amount, invoice.due_on, payment.paid_on, f"paid late under {invoice.number}")
        _accrue(invoice, late, payment)


def follow_payments(invoice: Invoice) -> None:
    """
    Works out again the interest that an invoice's payments decide.

    That is the interest on the adjustments which it carries, and on later adjustments to its own month.
    """
    later = Adjustment.objects.filter(company=invoice.company_id, month=invoice.month, revision__isnull=False)
    carriers = Invoice.objects.filter(company=invoice.company_id, month__in=later.values("carried_to"))
    for carrier in (invoice, *carriers):
        _on_adjustments(carrier)


def _on_adjustments(carrier: Invoice) -> None:
    """Works out afresh the interest on the adjustments that an invoice carries, less what statements already have."""
    accrued = Adjustment.objects.filter(invoice=carrier, payment=None)
    accrued.filter(carried_to=None).delete()
    principals: dict[tuple[date, date], Decimal] = defaultdict(Decimal)
    reasons: dict[tuple[date, date], set[str]] = defaultdict(set)
    for each in _outstanding(carrier):
        principals[each.start, each.end] += each.principal
        reasons[each.start, each.end].add(each.what)
    for row in accrued:  # Only the rows that are already on a statement are left.
        if row.start and row.end and row.principal:
            principals[row.start, row.end] -= row.principal
    for (start, end), principal in sorted(principals.items()):
        if to_penny(principal):
            what = " and ".join(sorted(reasons[start, end])) or "reckoned before a payment was corrected"
            _accrue(carrier, Outstanding(to_penny(principal), start, end, what))


def _outstanding(carrier: Invoice) -> Iterator[Outstanding]:
    """What bears interest, and for how long, among the adjustments that an invoice carries."""
    carried = Adjustment.objects.filter(company=carrier.company_id, carried_to=carrier.month, revision__isnull=False)
    for row in carried.select_related("revision"):
        assert row.revision is not None
        billed = _billed(Invoice.objects.get(company=row.company_id, month=row.month))
        after = row.revision.net
        before = after - (row.amount or ZERO)
        for repaid_on, part in _repayments(carrier):
            for each in reversals.outstanding(before=before, after=after, billed=billed, repaid_on=repaid_on):
                yield replace(each, principal=each.principal * part, what=f"{each.what} for {row.month:%B %Y}")


def _billed(invoice: Invoice) -> reversals.Billed:
    return reversals.Billed(
        net=invoice.net + invoice.interest,
        total=invoice.total,
        due_on=invoice.due_on,
        payments=list(invoice.payments.order_by("paid_on", "pk").values_list("paid_on", "amount")),
    )


def _repayments(carrier: Invoice) -> list[tuple[date, Decimal]]:
    """The day on which each part of an invoice was met. From its due date, interest on late payment takes over."""
    if not carrier.total:
        return [(carrier.issued_on, Decimal(1))]
    return [(min(each.paid_on, carrier.due_on), each.amount / carrier.total) for each in carrier.payments.all()]


def _accrue(invoice: Invoice, owed: Outstanding, payment: Payment | None = None) -> None:
    span = f"{written(owed.start)} to {written(owed.end)}"
    Adjustment.objects.create(
        company_id=invoice.company_id,
        month=invoice.month,
        invoice=invoice,
        payment=payment,
        principal=owed.principal,
        start=owed.start,
        end=owed.end,
        amount=sums.interest(owed.principal, start=owed.start, end=owed.end, rates=Rate.table(Rate.Kind.BASE)),
        description=f"Interest on {pounds(abs(owed.principal))} {owed.what}, {span}",
    )
