"""Self-billed invoices and credit notes."""

from datetime import date, datetime
from decimal import Decimal

from django.conf import settings
from django.db import transaction

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.kit.calendar import london_date
from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds
from settlement.statements import queries, vat
from settlement.statements.models import Invoice, InvoiceCounter, Rate
from settlement.statements.rules import sums, timetable
from settlement.statements.services import parties, payments


class AlreadyInvoiced(Refused):
    """The month has its invoice, and is never invoiced again."""


def _check_self_billing(provider: Company, today: date) -> None:
    """Refuses an invoice that lacks what paragraph 11 needs. A shadow's invoices only show what to expect."""
    if settings.SHADOW:
        return
    missing = []
    if not provider.vat_number:
        missing.append(f"{provider}'s VAT number")
    if provider.self_billing_agreed_on is None or provider.self_billing_agreed_on > today:
        missing.append(f"{provider}'s self-billing agreement")
    if not Company.objects.filter(is_operator=True).exclude(vat_number="").exists():
        missing.append("the operator's VAT number")
    if missing:
        raise Refused(
            f"A self-billed invoice needs {' and '.join(missing)}. Add what is missing on the company's page."
        )


def _vat_percent(provider: Company, today: date) -> Decimal:
    """Today's rate of VAT. A provider abroad with no UK VAT number is charged none."""
    if not provider.is_uk and not provider.vat_number.upper().startswith(("GB", "XI")):
        return Decimal(0)
    percent = sums.rate_on(Rate.table(Rate.Kind.VAT), today)
    return sums.STANDARD_VAT if percent is None else percent


def _next_number() -> int:
    counter, _ = InvoiceCounter.objects.select_for_update().get_or_create(pk=1)
    counter.last += 1
    counter.save()
    return counter.last


@transaction.atomic
def issue(*, actor: Actor, company: int, month: date, now: datetime) -> Invoice:
    """Paragraph 6: invoices a month, once, on its statement as last revised."""
    actor.require(Can.OPERATE, company=company)
    provider = parties.lock(company)
    today = london_date(now)
    statement = queries.latest(company, month)
    if statement is None:
        raise Refused("Issue the month's statement first.")
    if earlier := Invoice.objects.filter(company=company, month=month).first():
        raise AlreadyInvoiced(f"{earlier} covers this month. Any later change is an adjustment on the next statement.")
    _check_self_billing(provider, today)
    percent_today = _vat_percent(provider, today)
    parts = vat.parts_of(statement, percent_today)
    rates = sums.vat_by_rate((Decimal(part["net"]), Decimal(part["percent"])) for part in parts)
    tax = sum((rate.vat for rate in rates), ZERO)
    invoice = Invoice.objects.create(
        company=provider,
        month=month,
        statement=statement,
        sequence=_next_number(),
        issued_on=today,
        due_on=timetable.payment_deadline(today),
        net=statement.net - statement.interest,
        vat_percent=rates[0].percent if len(rates) == 1 else percent_today,
        vat=tax,
        vat_parts=parts,
        interest=statement.interest,
        total=statement.net + tax,
        parties=parties.as_they_stand(provider),
    )
    if not invoice.total:
        payments.settle(invoice, today)
    audit.record(actor, invoice, "Issued", changes={"total": [None, invoice.total]})
    _tell(invoice)
    return invoice


def _tell(invoice: Invoice) -> None:
    """Tells the provider's people and its webhooks."""
    way = "from" if invoice.total < 0 else "to"
    title = f"{invoice} for {invoice.month:%B %Y}"
    body = f"{pounds(abs(invoice.total))} is due {way} you by {timetable.written(invoice.due_on)}."
    if settings.SHADOW:
        title = f"What to expect of the operator's invoice for {invoice.month:%B %Y}"
        body = f"By your own figures, {pounds(abs(invoice.total))} is due {way} you."
    notify(invoice.company_id, title, body=body, url=f"/invoices/{invoice.pk}/")
    data = {
        "id": invoice.pk,
        "number": invoice.number,
        "month": str(invoice.month),
        "total": str(invoice.total),
        "due_on": str(invoice.due_on),
    }
    announce(invoice.company_id, "invoice.issued", data)
