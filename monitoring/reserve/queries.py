"""Reading stored Elexon data."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from django.conf import settings
from django.db.models import Max, Q

from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ORIGIN_NAMES, ElexonDay, OwnDataFirst
from monitoring.reserve.rules import origins
from monitoring.reserve.rules.cost import Dearest, dearest_actions
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.origins import Origin, Sourced
from monitoring.reserve.rules.records import ACCEPTED, LIMITS, RATES, SETTINGS, Row
from monitoring.reserve.rules.unit_data import UnitData
from portal.kit.calendar import london_date

LASTING = (*SETTINGS, *RATES)


class Segment(NamedTuple):
    start: datetime
    end: datetime
    from_mw: float
    to_mw: float


def order_of(unit: Unit) -> tuple[Origin, ...]:
    """The origins of the unit's data, from the one that prevails."""
    own_first = settings.SHADOW and OwnDataFirst.objects.filter(unit=unit).exists()
    return origins.OWN_FIRST if own_first else origins.OFFICIAL_FIRST


def _layers(blocks: Iterable[ElexonDay]) -> dict[Origin, dict[str, list[Row]]]:
    layers: dict[Origin, dict[str, list[Row]]] = {origin: defaultdict(list) for origin in Origin}
    for block in blocks:
        layers[Origin(block.origin)][block.dataset] += block.rows()
    return layers


def unit_layers(unit: Unit, start: datetime, end: datetime) -> dict[Origin, dict[str, list[Row]]]:
    """All that bears on the span, with each origin's last earlier day of each parameter, limit and notification."""
    blocks = ElexonDay.objects.filter(unit=unit)
    wanted = Q(start__lt=end, end__gt=start) | Q(day=london_date(start))
    earlier = blocks.filter(day__lt=london_date(start), dataset__in=(*LASTING, *LIMITS, "PN"))
    for origin, dataset, day in earlier.values_list("origin", "dataset").annotate(Max("day")):
        wanted |= Q(origin=origin, dataset=dataset, day=day)
    return _layers(blocks.filter(wanted).order_by("day"))


def stored_rows(unit: Unit, start: datetime, end: datetime) -> dict[str, list[Row]]:
    """The rows that count for the span, by dataset."""
    found = origins.prevailing(unit_layers(unit, start, end), order_of(unit))
    return defaultdict(list, origins.rows_of(found))


def unit_data(unit: Unit, start: datetime, end: datetime) -> UnitData:
    return UnitData(stored_rows(unit, start, end))


def _stacks(company_id: int, start: datetime, end: datetime, order: tuple[Origin, ...]) -> dict[str, list[Sourced]]:
    blocks = ElexonDay.objects.filter(Q(company=company_id) | Q(company__is_operator=True), unit=None)
    return origins.prevailing(_layers(blocks.filter(start__lt=end, end__gt=start)), order)


def dearest(
    company_id: int,
    start: datetime,
    end: datetime,
    *,
    order: tuple[Origin, ...] = origins.OFFICIAL_FIRST,
    with_trades: bool = False,
) -> Dearest:
    """The dearest action of each stack that counts for the company. No provider's upload bears on another provider."""
    return dearest_actions(origins.rows_of(_stacks(company_id, start, end, order)), with_trades=with_trades)


def whose_data(unit: Unit, start: datetime, end: datetime, *, stack: str = "") -> list[dict[str, str]]:
    """Each source whose data counts in the span, with its datasets. `stack` names the one that set a cost, if any."""
    order = order_of(unit)
    found = origins.prevailing(unit_layers(unit, start, end), order)
    if stack:
        found[stack] = _stacks(unit.company_id, start, end, order).get(stack, [])
    used = origins.datasets_by_origin(found, start.timestamp(), end.timestamp())
    return [
        {"source": ORIGIN_NAMES[origin], "datasets": ", ".join(datasets).replace("-", " ")}
        for origin, datasets in used.items()
    ]


def in_words(sources: Iterable[dict[str, str]]) -> str:
    """The answer of `whose_data` as sentences."""
    return " ".join(f"{each['source']}: {each['datasets']}." for each in sources) or "No data is held."


def _segments(unit: Unit, dataset: str, start: datetime, end: datetime) -> list[Segment]:
    # Whether a provider's acceptance counts depends on the official PN and volumes too.
    needed = ("PN", "BOALF", ACCEPTED) if dataset == "BOALF" else (dataset,)
    blocks = ElexonDay.objects.filter(unit=unit, dataset__in=needed, start__lt=end, end__gt=start).order_by("day")
    found = origins.prevailing(_layers(blocks), order_of(unit))
    line = Line(each.row for each in found.get(dataset, ()))
    levels = line.between(start.timestamp(), end.timestamp())
    return [Segment(moment(level.start), moment(level.end), level.from_mw, level.to_mw) for level in levels]


def notified_level(unit: Unit, start: datetime, end: datetime) -> list[Segment]:
    """The physical notification, in time order and cut to the span, with gaps where there is none."""
    return _segments(unit, "PN", start, end)


def accepted_level(unit: Unit, start: datetime, end: datetime) -> list[Segment]:
    """Wherever an acceptance sets the level, the level that the latest one sets."""
    return _segments(unit, "BOALF", start, end)
