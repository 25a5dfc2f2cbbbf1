"""Works out the rate of VAT that each part of an invoice bears."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from portal.kit.money import ZERO
from settlement.statements.models import Adjustment, Invoice, Statement
from settlement.statements.rules.reversals import Taxed, taxed_adjustment


def parts_of(statement: Statement, percent_today: Decimal) -> list[dict[str, str]]:
    """The `vat_parts` of an invoice on the statement: its own month at today's rate, then each month that it adjusts."""
    taxed = {statement.month: [Taxed(statement.amount, percent_today)]}
    for month, amount in _adjusted_months(statement.company_id, statement.month).items():
        charged = _charged(statement.company_id, month)
        taxed[month] = taxed_adjustment(amount, charged=charged, percent_today=percent_today)
    return [
        {"month": str(month), "net": str(part.net), "percent": str(part.percent)}
        for month, parts in taxed.items()
        for part in parts
    ]


def _adjusted_months(company: int, carried_to: date) -> dict[date, Decimal]:
    amounts: dict[date, Decimal] = defaultdict(lambda: ZERO)
    for row in Adjustment.objects.filter(company=company, carried_to=carried_to, revision__isnull=False).order_by("pk"):
        amounts[row.month] += row.amount or ZERO
    return amounts


def _charged(company: int, month: date) -> list[Taxed]:
    """All that has been invoiced for a month, oldest first. An invoice without parts bore one rate throughout."""
    carriers = Adjustment.objects.filter(company=company, month=month, revision__isnull=False).exclude(carried_to=None)
    months = [month, *carriers.values_list("carried_to", flat=True)]
    charged = []
    for invoice in Invoice.objects.filter(company=company, month__in=months).order_by("sequence"):
        if invoice.vat_parts:
            own = [part for part in invoice.vat_parts if part["month"] == str(month)]
            charged += [Taxed(Decimal(part["net"]), Decimal(part["percent"])) for part in own]
        elif invoice.month == month:
            charged.append(Taxed(invoice.statement.amount, invoice.vat_percent))
        else:
            charged.append(Taxed(_adjusted_months(company, invoice.month)[month], invoice.vat_percent))
    return charged
