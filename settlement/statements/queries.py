"""Reads: the statement in force, and a month as it stands now."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Exists, F, OuterRef, QuerySet, Subquery, Sum
from django.db.models.functions import Coalesce, Round

from contracts.awards.models import Contract
from monitoring.results import totals
from monitoring.results.models import PeriodResult, Status, money
from portal.accounts.models import Company
from portal.kit.calendar import add_months, london_date, month_span
from portal.kit.money import ZERO
from settlement.statements import agreed
from settlement.statements.extras import extras_of
from settlement.statements.models import Adjustment, Invoice, Line, Statement, Subtotal
from settlement.statements.rules.sums import excused, is_unmonitored

SUMMED = ("value", "amount", "lost", "at_risk")


def issued() -> QuerySet[Statement]:
    return Statement.objects.filter(status=Statement.Status.ISSUED)


def has_later_revision() -> Exists:
    """A condition on a statement: that a later revision of its month has been issued."""
    return Exists(
        issued().filter(company=OuterRef("company"), month=OuterRef("month"), revision__gt=OuterRef("revision"))
    )


def excused_pounds() -> Coalesce:
    """An expression for a statement's `excused`, so that a list of statements needs no query for each."""
    unpaid = Round(Sum(F("value") - F("lost") - F("at_risk") - F("amount")), 2)
    own = Subtotal.objects.filter(statement=OuterRef("pk")).values("statement").annotate(pounds=unpaid)
    return Coalesce(Subquery(own.values("pounds")), ZERO, output_field=money())


def in_force() -> QuerySet[Statement]:
    """The last issued revision of each company's month."""
    return issued().filter(~has_later_revision())


def latest(company: int, month: date) -> Statement | None:
    """The statement in force for one month, if it has one."""
    return issued().filter(company=company, month=month).order_by("revision").last()


def adjustments_for(company: int, month: date, *, original: bool) -> QuerySet[Adjustment]:
    """
    The adjustments and interest that go on a month's statement.

    An `original` statement takes up whatever waits from earlier months, and its revisions keep just those.
    """
    rows = Adjustment.objects.filter(company=company).order_by("pk")
    if original:
        return rows.filter(carried_to=None, month__lt=month, amount__isnull=False).exclude(amount=0)
    return rows.filter(carried_to=month)


def owed_the_other_way(invoice: Invoice) -> list[Invoice]:
    """The company's unpaid invoices against which this one could be set off, oldest first."""
    unpaid = Invoice.objects.filter(company=invoice.company_id, settled_on=None).order_by("sequence")
    return [other for other in unpaid if other.balance * invoice.balance < 0]


def results_in(company: int, month: date) -> QuerySet[PeriodResult]:
    start, end = month_span(month)
    return PeriodResult.objects.filter(company=company, start__gte=start, start__lt=end)


def results_of(line: Line) -> QuerySet[PeriodResult]:
    """The periods of a contract's line. Any other line has none."""
    if line.contract_id is None:
        return PeriodResult.objects.none()
    start, end = month_span(line.statement.month)
    return PeriodResult.objects.filter(contract=line.contract_id, start__gte=start, start__lt=end).order_by("start")


def has_business(company: int, month: date) -> bool:
    """Whether a month has anything to put on a statement."""
    return bool(
        results_in(company, month).exclude(status=Status.VOID).exists()
        or adjustments_for(company, month, original=True).exists()
        or extras_of(company, month)
    )


def first_month(company: int) -> date | None:
    start = Contract.objects.filter(company=company).order_by("start").values_list("start", flat=True).first()
    return add_months(london_date(start), 0) if start else None


def providers() -> QuerySet[Company]:
    """
    The companies that have a contract.

    This asks for each company's first contract. Asked with EXISTS, PostgreSQL would read every contract.
    """
    first = Contract.objects.filter(company=OuterRef("pk")).order_by("start").values("start")[:1]
    return Company.objects.alias(first=Subquery(first)).filter(is_operator=False, first__isnull=False)


def causes(company: int, month: date, *, lost: Decimal) -> dict[str, Decimal]:
    """Pounds lost by cause, largest first. They add up to `lost` even if a result changed in between."""
    found = {}
    if lost:
        by_cause = totals.of_month(company, month).exclude(cause="").values_list("cause").annotate(Sum("lost_pence"))
        found = {cause: totals.as_pounds(pence) for cause, pence in by_cause if pence}
    unexplained = lost - sum(found.values(), ZERO)
    if unexplained:
        found["other"] = found.get("other", ZERO) + unexplained
    return dict(sorted(found.items(), key=lambda pair: -pair[1]))


@dataclass
class Running:
    """A month's figures. `subtotals` adds up its contracts by unit and product, and `others` has its other sums."""

    subtotals: list[dict[str, Any]] = field(default_factory=list)
    others: list[dict[str, Any]] = field(default_factory=list)

    def __post_init__(self) -> None:
        for row in self.subtotals:
            row["excused"] = excused(value=row["value"], lost=row["lost"], at_risk=row["at_risk"], amount=row["amount"])
            row["awaiting_data"] = row["at_risk"]

    def total(self, name: str) -> Decimal:
        return sum((row.get(name, ZERO) for row in (*self.subtotals, *self.others)), ZERO)


def running(company: int, month: date) -> Running:
    """A company's month as its results stand now."""
    return Running(_running_subtotals(company, month), other_sums(company, month))


def _running_subtotals(company: int, month: date) -> list[dict[str, Any]]:
    groups = totals.of_month(company, month).values_list("unit__identifier", "product")
    rows = groups.annotate(
        Sum("value_pence"), Sum("amount_pence"), Sum("lost_pence"), Sum("at_risk_pence"), Sum("periods_checked")
    )
    return [
        {
            "unit": unit,
            "product": product,
            "unmonitored": is_unmonitored(product, checked=periods_checked > 0),
            "value": totals.as_pounds(value),
            "amount": totals.as_pounds(amount),
            "lost": totals.as_pounds(lost),
            "at_risk": totals.as_pounds(at_risk),
        }
        for unit, product, value, amount, lost, at_risk, periods_checked in sorted(rows)
        if value or amount or lost or at_risk
    ]


def _other_sum(*, unit: str, product: str, description: str, amount: Decimal) -> dict[str, Any]:
    return {"unit": unit, "product": product, "description": description, "amount": amount}


def other_sums(company: int, month: date) -> list[dict[str, Any]]:
    """What a month now earns outside its contracts' periods: utilisation, claw-backs and settled disputes."""
    found = [
        _other_sum(
            unit=extra.unit.identifier, product=extra.product, description=extra.description, amount=extra.amount
        )
        for extra in extras_of(company, month)
    ]
    for line in agreed.lines(company, month):
        if line.amount:
            found.append(_other_sum(unit="", product="", description=line.description, amount=line.amount))
    return found


def stated(statement: Statement) -> Running:
    """A statement's own month in the shape that `running` gives."""
    subtotals = []
    in_order = statement.subtotals.order_by("unit__identifier", "product")
    for row in in_order.values("unit__identifier", "product", "checked", *SUMMED):
        figures = {name: row[name] for name in SUMMED}
        if any(figures.values()):
            unmonitored = is_unmonitored(row["product"], checked=row["checked"])
            subtotals.append(
                {"unit": row["unit__identifier"], "product": row["product"], "unmonitored": unmonitored, **figures}
            )
    lines = statement.lines.filter(contract=None, kind__in=Line.EARNED).exclude(amount=0).select_related("unit")
    others = [
        _other_sum(unit=str(line.unit or ""), product=line.product, description=line.description, amount=line.amount)
        for line in lines
    ]
    return Running(subtotals, others)


def has_moved(statement: Statement) -> bool:
    """Whether today's results give any unit and product, or any other sum, a different figure."""

    def figures(month: Running) -> list[tuple[Any, ...]]:
        rows = (*month.subtotals, *month.others)
        return sorted((row["unit"], row["product"], *(row.get(name, ZERO) for name in SUMMED)) for row in rows)

    return figures(stated(statement)) != figures(running(statement.company_id, statement.month))
