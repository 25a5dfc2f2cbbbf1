"""Reading stored Elexon data."""

from collections import defaultdict
from datetime import datetime
from typing import NamedTuple

from django.db.models import Max, Q

from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ElexonDay
from monitoring.reserve.rules.cost import Dearest, dearest_actions
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.records import LIMITS, RATES, SETTINGS, Level, Row, revise
from monitoring.reserve.rules.unit_data import UnitData
from portal.kit.calendar import london_date

LASTING = (*SETTINGS, *RATES)


class Segment(NamedTuple):
    start: datetime
    end: datetime
    from_mw: float
    to_mw: float


def stored_rows(unit: Unit, start: datetime, end: datetime) -> dict[str, list[Row]]:
    """All that bears on the span, with the last earlier day of each parameter, limit and notification."""
    blocks = ElexonDay.objects.filter(unit=unit)
    wanted = Q(start__lt=end, end__gt=start) | Q(day=london_date(start))
    earlier = blocks.filter(day__lt=london_date(start), dataset__in=(*LASTING, *LIMITS, "PN"))
    for dataset, day in earlier.values_list("dataset").annotate(Max("day")):
        wanted |= Q(dataset=dataset, day=day)
    rows: dict[str, list[Row]] = defaultdict(list)
    for block in blocks.filter(wanted).order_by("day"):
        rows[block.dataset] += block.rows()
    return rows


def unit_data(unit: Unit, start: datetime, end: datetime) -> UnitData:
    return UnitData(stored_rows(unit, start, end))


def dearest(company_id: int, start: datetime, end: datetime) -> Dearest:
    """The operator's stack for a period prevails. No provider's upload bears on another provider."""
    blocks = ElexonDay.objects.filter(Q(company=company_id) | Q(company__is_operator=True), unit=None)
    files: dict[str, list[list[Row]]] = defaultdict(list)
    for block in blocks.filter(start__lt=end, end__gt=start).order_by("company__is_operator"):
        files[block.dataset].append(block.rows())
    return dearest_actions({dataset: revise(*each) for dataset, each in files.items()})


def _segments(unit: Unit, dataset: str, start: datetime, end: datetime) -> list[Segment]:
    blocks = ElexonDay.objects.filter(unit=unit, dataset=dataset, start__lt=end, end__gt=start).order_by("day")
    line = Line(Level(*values) for block in blocks for values in block.data)
    levels = line.between(start.timestamp(), end.timestamp())
    return [Segment(moment(level.start), moment(level.end), level.from_mw, level.to_mw) for level in levels]


def notified_level(unit: Unit, start: datetime, end: datetime) -> list[Segment]:
    """The physical notification, in time order and cut to the span, with gaps where there is none."""
    return _segments(unit, "PN", start, end)


def accepted_level(unit: Unit, start: datetime, end: datetime) -> list[Segment]:
    """Wherever an acceptance sets the level, the level that the latest one sets."""
    return _segments(unit, "BOALF", start, end)
