"""Totals of the period results by day and by month, so that an overview need not add up millions of periods."""

from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet

from monitoring.results.models import AT_RISK, PeriodResult, Status, Total
from portal.database.statements import execute
from portal.kit.calendar import DAY, add_months

FIGURES = (
    "value_pence",
    "amount_pence",
    "lost_pence",
    "loss_pence",
    "at_risk_pence",
    "periods_with_loss",
    "periods_at_risk",
    "periods_checked",
    "block_amount_pence",
    "block_lost_pence",
    "block_in_doubt_pence",
)
ROWS_PER_STATEMENT = 1000


class _Key(NamedTuple):
    """The columns that identify one row of totals."""

    unit_id: int
    product: str
    span: str
    first_day: date
    cause: str
    company_id: int


def as_pounds(pence: int | None) -> Decimal:
    """A sum of pence in pounds. The sum of no rows, which SQL gives as null, is £0.00."""
    return Decimal(pence or 0).scaleb(-2)


def _as_pence(amount: Decimal) -> int:
    return int(amount.scaleb(2))


def of_month(company: int, month: date) -> QuerySet[Total]:
    """The totals of one company's calendar month."""
    return Total.objects.filter(company=company, span=Total.Span.MONTH, first_day=add_months(month, 0))


def covering(first: date, last: date) -> QuerySet[Total]:
    """Totals that count each day from `first` to `last` once: whole months where they fit, and days at either end."""
    end = last + DAY
    months_start = first if first.day == 1 else add_months(first, 1)
    months_end = add_months(end, 0)
    if months_start >= months_end:
        return Total.objects.filter(_starting(Total.Span.DAY, first, end))
    return Total.objects.filter(
        _starting(Total.Span.DAY, first, months_start)
        | _starting(Total.Span.MONTH, months_start, months_end)
        | _starting(Total.Span.DAY, months_end, end)
    )


def before(day: date) -> QuerySet[Total]:
    """Totals that count each day before `day` once."""
    month = add_months(day, 0)
    earlier_months = Q(span=Total.Span.MONTH, first_day__lt=month)
    return Total.objects.filter(earlier_months | _starting(Total.Span.DAY, month, day))


def _starting(span: str, start: date, end: date) -> Q:
    return Q(span=span, first_day__gte=start, first_day__lt=end)


def _period_figures(result: PeriodResult) -> dict[str, int]:
    return {
        "value_pence": _as_pence(result.value),
        "amount_pence": _as_pence(result.amount),
        "lost_pence": _as_pence(result.lost),
        "loss_pence": max(0, _as_pence(result.lost)),
        "at_risk_pence": _as_pence(result.awaiting_data),
        "periods_with_loss": int(result.lost > 0),
        "periods_at_risk": int(result.status in AT_RISK),
        "periods_checked": int(result.status not in (Status.UNMONITORED, Status.VOID)),
    }


def _block_figures(result: PeriodResult) -> dict[str, int]:
    return {
        "block_amount_pence": _as_pence(result.amount),
        "block_lost_pence": _as_pence(result.lost),
        "block_in_doubt_pence": _as_pence(result.in_doubt),
    }


class Changes:
    """
    What some changed results add to the totals, or take from them.

    The database adds each change to the stored figure. Two workers can therefore change one total at the same time,
    as they do when one unit delivers a contract that another has transferred to it, and neither change is lost.
    """

    def __init__(self) -> None:
        self._by_key: dict[_Key, Counter[str]] = defaultdict(Counter)

    def add(self, result: PeriodResult, *, block_day: date) -> None:
        """Counts a result. `block_day` is the day on which its contract starts."""
        for key, figures in _shares(result, block_day):
            self._by_key[key].update(figures)

    def remove(self, result: PeriodResult, *, block_day: date) -> None:
        """Takes back what `add` counted. Call it before the result is changed."""
        for key, figures in _shares(result, block_day):
            self._by_key[key].subtract(figures)

    def save(self) -> None:
        """Writes the changes in the order of their keys, so that two workers do not each wait for the other."""
        rows = [
            (*key, *(figures[name] for name in FIGURES))
            for key, figures in sorted(self._by_key.items())
            if any(figures.values())
        ]
        for first in range(0, len(rows), ROWS_PER_STATEMENT):
            _add_to_stored(rows[first : first + ROWS_PER_STATEMENT])


def _shares(result: PeriodResult, block_day: date) -> list[tuple[_Key, dict[str, int]]]:
    """Each row of totals that counts a result, with the figures that it counts."""
    cause = result.cause if result.lost else ""
    period = _period_figures(result)
    block = _block_figures(result)

    def key(span: Total.Span, first_day: date, cause: str) -> _Key:
        return _Key(result.unit_id, result.product, span.value, first_day, cause, result.company_id)

    return [
        (key(Total.Span.DAY, result.settlement_date, cause), period),
        (key(Total.Span.MONTH, result.settlement_date.replace(day=1), cause), period),
        (key(Total.Span.DAY, block_day, ""), block),
        (key(Total.Span.MONTH, block_day.replace(day=1), ""), block),
    ]


def _add_to_stored(rows: list[tuple[Any, ...]]) -> None:
    """Django's own upsert can only replace a stored figure, so this one is written in SQL."""
    table = Total._meta.db_table
    columns = (*_Key._fields, *FIGURES)
    one_row = f"({', '.join('%s' for _ in columns)})"
    additions = ", ".join(f"{name} = {table}.{name} + excluded.{name}" for name in FIGURES)
    sql = (
        f"INSERT INTO {table} ({', '.join(columns)}) VALUES {', '.join(one_row for _ in rows)} "
        f"ON CONFLICT ({', '.join(_Key._fields)}) DO UPDATE SET {additions}"
    )
    execute(sql, [value for row in rows for value in row])
