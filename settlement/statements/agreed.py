"""
Works out what an agreed sum adds to a statement.

A sum fixes what the items that it covers are paid. An item is a period, or a line that belongs to no contract. The
sum's own line is the difference between the figures agreed and what those items come to without it.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from monitoring.results.models import PeriodResult, Status
from portal.kit.calendar import month_span
from portal.kit.money import ZERO, pounds
from settlement.statements.extras import CLAW_BACK_KEYS, THEIRS_ALONE_KEY, extras_of, most_earnable
from settlement.statements.models import Adjustment, AgreedItem, AgreedSum, Item, Line, Period, Statement
from settlement.statements.rules.agreed import Figure, equal_shares, payable

Figures = dict[Item, Figure]
BATCH = 500


def period_of(result: PeriodResult) -> Period:
    return Period(result.unit_id, result.product, result.start)


def results_for(items: Iterable[Item]) -> Iterator[PeriodResult]:
    """Each period's results: one, and one more for each void contract that once held the period."""
    starts = defaultdict(list)
    for item in items:
        if isinstance(item, Period):
            starts[item.unit_id, item.product].append(item.start)
    for (unit_id, product), own in starts.items():
        yield from PeriodResult.objects.filter(unit=unit_id, product=product, start__in=own).defer("detail")


def _added(first: Figure | None, value: Decimal, owed: Decimal) -> Figure:
    if first is None:
        return Figure(value, owed)
    return Figure((first.value or ZERO) + value, first.owed + owed)


def as_they_stand(company: int, month: date, items: Collection[Item]) -> Figures:
    """The items by today's results. A period whose contract is void is left out."""
    figures: Figures = {}
    for result in results_for(items):
        if result.status != Status.VOID:
            period = period_of(result)
            figures[period] = _added(figures.get(period), result.value, result.amount)
    keys = [item for item in items if isinstance(item, str)]
    if keys:
        figures |= _lines_as_they_stand(company, month, keys)
    return figures


def _lines_as_they_stand(company: int, month: date, keys: Sequence[str]) -> Figures:
    """Today's figures for some lines of no contract. A line that has since gone is owed nothing."""
    never_above_nothing = (*CLAW_BACK_KEYS, THEIRS_ALONE_KEY)
    figures: Figures = {key: Figure(ZERO if key.startswith(never_above_nothing) else None, ZERO) for key in keys}
    for extra in extras_of(company, month):
        if extra.key in figures:
            figures[extra.key] = Figure(most_earnable(extra, month), extra.amount)
    for adjustment in Adjustment.objects.filter(company=company, carried_to=month):
        key = f"adjustment:{adjustment.pk}"
        if key in figures:
            figures[key] = Figure(None, adjustment.amount or ZERO)
    return figures


def as_stated(statement: Statement, items: Collection[Item]) -> Figures:
    """The items as a statement's own lines gave them, before any agreed sum."""
    figures: Figures = {item: Figure(None if isinstance(item, str) else ZERO, ZERO) for item in items}
    for line in statement.lines.filter(contract=None):
        if line.key in figures:
            figures[line.key] = Figure(None, line.amount)
    contracts = sorted({result.contract_id for result in results_for(items)})
    for first in range(0, len(contracts), BATCH):
        for period, value, owed in _stated_periods(statement, contracts[first : first + BATCH]):
            if period in figures:
                figures[period] = _added(figures[period], value, owed)
    return figures


def _stated_periods(statement: Statement, contracts: Sequence[int]) -> Iterator[tuple[Period, Decimal, Decimal]]:
    """Each period of some contracts, with its contracted value and what the statement gave it."""
    start, end = month_span(statement.month)
    results = defaultdict(list)
    in_month = PeriodResult.objects.filter(contract__in=contracts, start__gte=start, start__lt=end)
    for result in in_month.defer("detail").order_by("start"):
        results[result.contract_id].append(result)
    kept = defaultdict(list)
    for row in statement.periods.filter(contract__in=contracts).order_by("start"):
        kept[row.contract_id].append(row.amount)
    for line in statement.lines.filter(contract__in=contracts):
        assert line.contract_id is not None
        own = results[line.contract_id]
        periods = [period_of(result) for result in own]
        values = equal_shares(line.value, len(own))
        amounts = _period_amounts(line, own, kept[line.contract_id])
        yield from zip(periods, values, amounts, strict=True)


def _period_amounts(line: Line, results: Sequence[PeriodResult], kept: Sequence[Decimal]) -> Sequence[Decimal]:
    """
    What a statement gave each period of a line.

    A statement keeps a line's periods unless they are all alike. An older statement kept none, so today's results stand
    in if they still add up to the line. Otherwise the line is shared equally.
    """
    for amounts in (kept, [result.amount for result in results]):
        if len(amounts) == len(results) and sum(amounts) == line.amount:
            return amounts
    return equal_shares(line.amount, len(results))


def covers(company: int, month: date) -> dict[Item, AgreedItem]:
    """Each item of the month that an agreed sum now governs."""
    rows = AgreedItem.objects.filter(agreed_sum__company=company, agreed_sum__month=month, superseded=False)
    return {row.item: row for row in rows}


def under(figures: Figures, covering: Mapping[Item, AgreedItem]) -> Figures:
    """The figures, with what was agreed in place of what is owed wherever a sum covers them."""
    return figures | {
        item: Figure(figure.value, payable(agreed=covering[item].agreed, value=figure.value))
        for item, figure in figures.items()
        if item in covering
    }


def _line(agreed_sum: AgreedSum, amount: Decimal) -> Line:
    description = agreed_sum.description
    if amount != agreed_sum.amount:
        description += f" ({pounds(agreed_sum.amount)} agreed; what it covers has since changed)"
    return Line(kind=Line.Kind.AGREED, key=f"agreed:{agreed_sum.pk}", description=description, amount=amount)


def _sums(company: int, month: date) -> list[AgreedSum]:
    return list(AgreedSum.objects.filter(company=company, month=month).order_by("pk").prefetch_related("items"))


def lines(company: int, month: date) -> list[Line]:
    """An unsaved line for each agreed sum: what brings its items from today's results to the figures agreed."""
    found = []
    for agreed_sum in _sums(company, month):
        rows = agreed_sum.items.all()
        covering = {row.item: row for row in rows if not row.superseded}
        now = as_they_stand(company, month, covering)
        as_agreed = under(now, covering)
        top_up = sum((as_agreed[item].owed - now[item].owed for item in now), ZERO)
        found.append(_line(agreed_sum, top_up if rows else agreed_sum.amount))  # A sum with no items never moves.
    return found


def lines_after(statement: Statement) -> list[Line]:
    """An unsaved line for each sum that a statement lacks: what brings its items from there to the figures agreed."""
    stated_keys = set(statement.lines.filter(contract=None).values_list("key", flat=True))
    covering: dict[Item, AgreedItem] = {}
    found = []
    for agreed_sum in _sums(statement.company_id, statement.month):
        rows = {row.item: row for row in agreed_sum.items.all()}
        if f"agreed:{agreed_sum.pk}" not in stated_keys:
            before = under(as_stated(statement, rows), covering)
            top_up = sum((row.agreed - before[item].owed for item, row in rows.items()), ZERO)
            found.append(_line(agreed_sum, top_up if rows else agreed_sum.amount))
        covering |= {item: row for item, row in rows.items() if not row.released}
    return found
