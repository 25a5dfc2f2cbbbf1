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
    pass


def _check_self_billing(provider: Company, today: date) -> None:
    """Paragraph 11. A shadow's invoices only show what to expect, so it needs none of this."""
    agreed = provider.self_billing_agreed_on
    needs = {
        f"{provider}'s VAT number": provider.vat_number,
        f"{provider}'s self-billing agreement": agreed and agreed <= today,
        "the operator's VAT number": Company.objects.filter(is_operator=True).exclude(vat_number="").exists(),
    }
    if not settings.SHADOW and (missing := [need for need, met in needs.items() if not met]):
        raise Refused(
            f"A self-billed invoice needs {' and '.join(missing)}. Add what is missing on the company's page."
        )


def _vat_percent(provider: Company, today: date) -> Decimal:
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
    """Paragraph 6: once for each month, on its statement as last revised."""
    actor.require(Can.OPERATE, company=company)
    provider = parties.lock(company)
    today = london_date(now)
    if (statement := queries.latest(company, month)) is None:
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
    way = "from" if invoice.total < 0 else "to"
    body = f"{pounds(abs(invoice.total))} is due {way} you by {timetable.written(invoice.due_on)}."
    notify(company, f"{invoice} for {month:%B %Y}", body=body, url=f"/invoices/{invoice.pk}/")
    data = {"id": invoice.pk, "number": invoice.number, "month": str(month), "total": str(invoice.total)}
    announce(company, "invoice.issued", data | {"due_on": str(invoice.due_on)})
    return invoice
