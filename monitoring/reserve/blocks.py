"""Elexon's data at rest: each origin's standing rows of each dataset, in a block for each day."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import lru_cache
from typing import Any

from django.db.models import Min, Q, QuerySet
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ElexonDay
from monitoring.reserve.queries import LASTING
from monitoring.reserve.rules.lines import line_of
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.rules.records import LIMITS, Row, end_of, revise
from portal.kit.calendar import london_date

Extent = tuple[datetime, datetime]
Rows = Mapping[str, Sequence[Row]]
FOR_EVER = datetime(2100, 1, 1, tzinfo=UTC)


@lru_cache(maxsize=2**14)
def _day(start: float) -> date:
    return london_date(moment(start))


def extent_of(rows: Sequence[Row]) -> Extent:
    return moment(min(row.start for row in rows)), moment(max(map(end_of, rows)))


def covering(extents: Iterable[Extent | None]) -> Extent | None:
    """The least span that holds all those given."""
    known = [extent for extent in extents if extent]
    if not known:
        return None
    return min(start for start, _ in known), max(end for _, end in known)


def merged(dataset: str, held: Sequence[Any], new: Sequence[Any]) -> list[Row]:
    """One origin's rows once its new ones are taken in.

    Notifications and limits are resolved now, because the order of their arrival is lost once they are filed by day.
    """
    if dataset in ("PN", *LIMITS):
        return list(line_of(dataset, [*held, *new]).segments)
    return revise(held, new)


@dataclass(frozen=True)
class Series:
    """One origin's stored rows of one dataset, in a block for each day."""

    company_id: int
    unit: Unit | None
    dataset: str
    origin: Origin

    def blocks(self) -> QuerySet[ElexonDay]:
        return ElexonDay.objects.filter(**vars(self))

    def write(self, day: date, rows: list[Row], *, block: ElexonDay | None) -> None:
        block = block or ElexonDay(**vars(self), day=day, is_operators=self.origin == Origin.OPERATOR)
        if not rows:
            block.delete()
            return
        block.data = rows
        block.records = len(rows)
        block.start, block.end = extent_of(rows)
        block.updated_at = timezone.now()
        block.save()


def _by_day(rows: Iterable[Row]) -> dict[date, list[Row]]:
    days = defaultdict(list)
    for row in rows:
        days[_day(row.start)].append(row)
    return days


def add(series: Series, rows: Sequence[Row]) -> Extent | None:
    """Takes the latest rows into a series, and gives the span in which it changed, if it did."""
    start, end = extent_of(rows)
    touched = Q(day__range=(london_date(start), london_date(end))) | Q(start__lt=end, end__gt=start)
    blocks = list(series.blocks().filter(touched).order_by("day"))
    held = [row for block in blocks for row in block.rows()]
    return _rewrite(series, blocks, _by_day(merged(series.dataset, held, rows)))


def replay(series: Series, *, settled: Sequence[Row], files: Iterable[Sequence[Row]]) -> Extent | None:
    """Makes a series what `add` would make of some files, after rows that are already resolved."""
    days = _by_day(settled)
    ends = {day: extent_of(own)[1] for day, own in days.items()}
    for rows in files:
        start, end = extent_of(rows)
        first = london_date(start)
        last = london_date(end)
        touched = sorted(day for day in days if day <= last and (day >= first or ends[day] > start))
        held = [row for day in touched for row in days.pop(day)]
        for day, own in _by_day(merged(series.dataset, held, rows)).items():
            days[day] = own
            ends[day] = extent_of(own)[1]
    return _rewrite(series, list(series.blocks()), days)


def _rewrite(series: Series, held: Sequence[ElexonDay], after: Mapping[date, list[Row]]) -> Extent | None:
    blocks = {block.day: block for block in held}
    changed: list[Row] = []
    for day in sorted({*blocks, *after}):
        before = blocks[day].rows() if day in blocks else []
        if different := set(before) ^ set(after.get(day, ())):
            changed += different
            series.write(day, after.get(day, []), block=blocks.get(day))
    if not changed:
        return None
    start, end = extent_of(changed)
    if series.dataset in LASTING:
        later = series.blocks().filter(day__gt=_day(max(row.start for row in changed)))
        end = later.aggregate(start=Min("start"))["start"] or FOR_EVER
    return start, end
