"""Reads: the statement in force, and a month as it stands now."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery, Sum
from django.db.models.functions import Coalesce, Round

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.products import UNMONITORED
from monitoring.results.models import AT_RISK, PeriodResult, Status, WindowResult, money
from monitoring.slow_reserve.queries import earnings
from portal.accounts.models import Company
from portal.kit.calendar import DAY, add_months, london_date, month_span
from portal.kit.money import ZERO, to_penny
from settlement.reconciliation.queries import charges
from settlement.statements import agreed
from settlement.statements.models import Adjustment, Line, Statement, Subtotal
from settlement.statements.rules.sums import excused, is_unmonitored

SUMMED = ("value", "amount", "lost", "at_risk")


def issued() -> QuerySet[Statement]:
    return Statement.objects.filter(status=Statement.Status.ISSUED)


def has_later_revision() -> Exists:
    return Exists(
        issued().filter(company=OuterRef("company"), month=OuterRef("month"), revision__gt=OuterRef("revision"))
    )


def excused_pounds() -> Coalesce:
    """A statement's `excused`, for a list of them."""
    unpaid = Round(Sum(F("value") - F("lost") - F("at_risk") - F("amount")), 2)
    own = Subtotal.objects.filter(statement=OuterRef("pk")).values("statement").annotate(pounds=unpaid)
    return Coalesce(Subquery(own.values("pounds")), ZERO, output_field=money())


def in_force() -> QuerySet[Statement]:
    """The last issued revision of each company's month."""
    return issued().filter(~has_later_revision())


def latest(company: int, month: date) -> Statement | None:
    return issued().filter(company=company, month=month).order_by("revision").last()


def adjustments_for(company: int, month: date, *, original: bool) -> QuerySet[Adjustment]:
    """An original statement takes up whatever waits from earlier months, and its revisions keep just those."""
    rows = Adjustment.objects.filter(company=company).order_by("pk")
    if original:
        return rows.filter(carried_to=None, month__lt=month, amount__isnull=False).exclude(amount=0)
    return rows.filter(carried_to=month)


def results_in(company: int, month: date) -> QuerySet[PeriodResult]:
    start, end = month_span(month)
    return PeriodResult.objects.filter(company=company, start__gte=start, start__lt=end)


def results_of(line: Line) -> QuerySet[PeriodResult]:
    start, end = month_span(line.statement.month)
    return PeriodResult.objects.filter(contract=line.contract_id or 0, start__gte=start, start__lt=end).order_by(
        "start"
    )


def has_business(company: int, month: date) -> bool:
    return bool(
        results_in(company, month).exclude(status=Status.VOID).exists()
        or adjustments_for(company, month, original=True).exists()
        or charges(company, month)
        or earnings(company, month)
    )


def first_month(company: int) -> date | None:
    start = Contract.objects.filter(company=company).order_by("start").values_list("start", flat=True).first()
    return add_months(london_date(start), 0) if start else None


def providers() -> QuerySet[Company]:
    """Those with a contract. Asked as EXISTS, PostgreSQL reads every contract; asked for the first, it reads one."""
    first = Contract.objects.filter(company=OuterRef("pk")).order_by("start").values("start")[:1]
    return Company.objects.alias(first=Subquery(first)).filter(is_operator=False, first__isnull=False)


def causes(company: int, month: date, *, lost: Decimal) -> dict[str, Decimal]:
    """Pounds lost by cause, largest first. They add up to `lost` even if a result changed in between."""
    rows = results_in(company, month).exclude(status="paid").exclude(lost=0).values_list("cause").annotate(Sum("lost"))
    found = {cause: to_penny(amount) for cause, amount in rows if cause} if lost else {}
    if rest := lost - sum(found.values(), ZERO):
        found["other"] = found.get("other", ZERO) + rest
    return dict(sorted(found.items(), key=lambda pair: -pair[1]))


@dataclass
class Running:
    """A month from today's results. `subtotals` are of contracts, by unit and product; `others` are the other sums."""

    subtotals: list[dict[str, Any]] = field(default_factory=list)
    others: list[dict[str, Any]] = field(default_factory=list)

    def __post_init__(self) -> None:
        for row in self.subtotals:
            row["excused"] = excused(**{name: row[name] for name in SUMMED})

    def total(self, name: str) -> Decimal:
        return sum((row.get(name, ZERO) for row in (*self.subtotals, *self.others)), ZERO)


def running(company: int, month: date) -> Running:
    """Adds up whole contracts, and goes to the periods only for those that straddle an end of the month."""
    start, end = month_span(month)
    windows = WindowResult.objects.filter(company=company)
    whole = windows.filter(start__gte=start, start__lt=end, end__lte=end).values_list("unit", "product")
    straddling = [
        contract
        for edge in (start, end)
        for contract in windows.filter(start__gt=edge - DAY, start__lt=edge, end__gt=edge).values_list(
            "contract", flat=True
        )
    ]
    parts = PeriodResult.objects.filter(contract__in=straddling, start__gte=start, start__lt=end).values_list(
        "unit", "product"
    )
    owed = Sum("payment", default=ZERO) - Sum("charge")
    unknown = Sum("value", filter=Q(status__in=AT_RISK), default=ZERO)
    sums: dict[tuple[int, str], dict[str, Decimal]] = defaultdict(lambda: dict.fromkeys(SUMMED, ZERO))
    for unit, product, *figures in (
        *whole.annotate(a=Sum("value"), b=Sum("earned"), c=Sum("lost"), d=Sum("at_risk")),
        *parts.annotate(a=Sum("value"), b=owed, c=Sum("lost"), d=unknown),
    ):
        for name, figure in zip(SUMMED, figures, strict=True):
            sums[unit, product][name] += to_penny(figure)
    names = dict(Unit.objects.filter(pk__in={unit for unit, _ in sums}).values_list("pk", "identifier"))
    reserve = windows.filter(start__gte=start, start__lt=end, product__in=UNMONITORED)
    checked = set(
        reserve.exclude(status__in=[Status.UNMONITORED, Status.VOID]).values_list("unit", "product").distinct()
    )
    subtotals = [
        {
            "unit": names[unit],
            "product": product,
            "unmonitored": is_unmonitored(product, checked=(unit, product) in checked),
            **figures,
        }
        for (unit, product), figures in sums.items()
        if any(figures.values())
    ]
    others: list[dict[str, Any]] = [
        {"unit": c.unit.identifier, "product": "STOR", "description": f"{c.unit}: {c.description}", "amount": c.amount}
        for c in charges(company, month)
    ]
    others += [
        {
            "unit": e.unit.identifier,
            "product": e.product,
            "description": f"{e.unit}: {e.description}",
            "amount": e.amount,
        }
        for e in earnings(company, month)
    ]
    others += [
        {"unit": "", "product": "", "description": line.description, "amount": line.amount}
        for line in agreed.lines(company, month)
        if line.amount
    ]
    return Running(sorted(subtotals, key=lambda row: (row["unit"], row["product"])), others)


def stated(statement: Statement) -> Running:
    """A statement's own month in the shape of `running`."""
    rows = statement.subtotals.order_by("unit__identifier", "product").values(
        "unit__identifier", "product", "checked", *SUMMED
    )
    others = statement.lines.filter(contract=None, kind__in=Line.EARNED).exclude(amount=0)
    return Running(
        [
            {
                "unit": row["unit__identifier"],
                "product": row["product"],
                "unmonitored": is_unmonitored(row["product"], checked=row["checked"]),
            }
            | {name: row[name] for name in SUMMED}
            for row in rows
            if any(row[name] for name in SUMMED)
        ],
        [
            {
                "unit": str(line.unit or ""),
                "product": line.product,
                "description": line.description,
                "amount": line.amount,
            }
            for line in others.select_related("unit")
        ],
    )


def has_moved(statement: Statement) -> bool:
    """Whether today's results give any unit and product, or any other sum, a different figure."""

    def figures(month: Running) -> list[tuple[Any, ...]]:
        rows = (*month.subtotals, *month.others)
        return sorted((row["unit"], row["product"], *(row.get(name, ZERO) for name in SUMMED)) for row in rows)

    return figures(stated(statement)) != figures(running(statement.company_id, statement.month))
