"""Whose Balancing Mechanism data counts, instant by instant, when several parties have supplied it."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from monitoring.reserve.rules.lines import gaps, line_of
from monitoring.reserve.rules.records import (
    ACCEPTED,
    PERIOD_SECONDS,
    ROW_TYPES,
    Action,
    Level,
    Rates,
    Row,
    Setting,
    Volume,
    end_of,
    is_later_run,
    periods_touched,
)


class Origin(StrEnum):
    """Who supplied a row."""

    PROVIDER = "provider"
    ELEXON = "elexon"
    OPERATOR = "operator"


# Each order runs from the origin that prevails to the one that only fills gaps.
OFFICIAL_FIRST = (Origin.OPERATOR, Origin.ELEXON, Origin.PROVIDER)
OWN_FIRST = (Origin.PROVIDER, Origin.OPERATOR, Origin.ELEXON)
# In these datasets the absence of a record means that nothing happened.
SILENT_WHEN_NONE = ("BOALF", ACCEPTED, "QAS")

# Rows by origin, then by dataset.
Layers = Mapping[Origin, Mapping[str, Sequence[Row]]]
# One dataset's rows by origin, with the origin that prevails first.
Ranked = Mapping[Origin, Sequence[Any]]


class Sourced(NamedTuple):
    """A row, and who supplied it."""

    origin: Origin
    row: Any


def _periods_of(rows: Iterable[Row]) -> set[int]:
    periods: set[int] = set()
    for row in rows:
        periods.update(periods_touched(row.start, end_of(row)))
    return periods


def _official_rows(layers: Layers, dataset: str) -> list[Row]:
    """The operator's and Elexon's rows of a dataset."""
    rows: list[Row] = []
    for origin in (Origin.OPERATOR, Origin.ELEXON):
        rows += layers.get(origin, {}).get(dataset, ())
    return rows


def _officially_known_periods(layers: Layers) -> set[int]:
    """The periods whose acceptances the operator or Elexon has given, even if there were none.

    A fetch asks for every dataset together, so a period with a fetched PN had its acceptances fetched too.
    """
    fetched_pns = layers.get(Origin.ELEXON, {}).get("PN", ())
    periods = _periods_of(fetched_pns)
    for dataset in ("BOALF", ACCEPTED):
        periods |= _periods_of(_official_rows(layers, dataset))
    return periods


def _outside(rows: Iterable[Row], periods: set[int]) -> list[Row]:
    """The rows, less whatever of them lies in these periods."""
    kept: list[Row] = []
    for row in rows:
        touched = _periods_of([row])
        if touched.isdisjoint(periods):
            kept.append(row)
        elif isinstance(row, Level):
            for start in sorted(touched - periods):
                kept.append(row.cut(max(row.start, start), min(row.end, start + PERIOD_SECONDS)))
    return kept


def _without_invented_records(layers: Layers) -> Layers:
    """The layers, less what a provider's files add to a period that is officially known.

    A provider cannot add an acceptance, a volume or response energy to such a period.
    Nor can it add a bid-offer pair to a period's official ones, since Slow Reserve adds up their MW.
    """
    own = dict(layers.get(Origin.PROVIDER, {}))
    if own:
        known = _officially_known_periods(layers)
        for dataset in SILENT_WHEN_NONE:
            if dataset in own:
                own[dataset] = _outside(own[dataset], known)
    if "BOD" in own:
        officially_priced = _periods_of(_official_rows(layers, "BOD"))
        own["BOD"] = _outside(own["BOD"], officially_priced)
    return {**layers, Origin.PROVIDER: own}


def _prevailing_levels(dataset: str, ranked: Ranked) -> list[Sourced]:
    """Each origin's line, wherever no origin above it has one."""
    found: list[Sourced] = []
    for origin, rows in ranked.items():
        taken = line_of(dataset, [each.row for each in found])
        for segment in line_of(dataset, rows).segments:
            free = gaps(segment.start, segment.end, taken.between(segment.start, segment.end))
            found += [Sourced(origin, segment.cut(start, end)) for start, end in free]
    return found


def _is_known(row: Setting | Rates) -> bool:
    """Whether a dynamic parameter's row gives a value."""
    if isinstance(row, Setting):
        return row.value is not None
    return row.rate1 is not None


def _prevailing_parameters(ranked: Ranked) -> list[Sourced]:
    """
    The row of a dynamic parameter that prevails from each instant at which it changes.

    A value lasts until its own origin changes it, whatever a lower origin says meanwhile.
    """
    changes: dict[float, dict[Origin, Any]] = defaultdict(dict)
    for origin, rows in ranked.items():
        for row in rows:
            changes[row.start][origin] = row
    found: list[Sourced] = []
    in_force: dict[Origin, Any] = {}
    for start in sorted(changes):
        in_force |= changes[start]
        with_a_row = [origin for origin in ranked if origin in in_force]
        with_a_value = [origin for origin in with_a_row if _is_known(in_force[origin])]
        winner = with_a_value[0] if with_a_value else with_a_row[0]
        has_new_row = winner in changes[start]
        takes_over = not found or winner != found[-1].origin
        if has_new_row or takes_over:
            found.append(Sourced(winner, in_force[winner]._replace(start=start)))
    return found


def _subject(row: Row) -> Hashable:
    """What a row speaks of. An acceptance's bid and offer volumes are one subject, so both come from one origin."""
    if isinstance(row, Volume):
        return row.start, row.acceptance
    return row.slot()


def _overtakes(new: Sourced, held: Sourced) -> bool:
    """Elexon's later settlement run outranks the operator's copy of an earlier one."""
    if new.origin != Origin.ELEXON or held.origin != Origin.OPERATOR:
        return False
    return isinstance(new.row, Volume | Action) and is_later_run(new.row, held.row)


def _prevailing_by_period(ranked: Ranked) -> list[Sourced]:
    """For each subject, the rows of the highest origin that has any, unless a later settlement run overtakes them."""
    standing: dict[Hashable, list[Sourced]] = {}
    for origin, rows in ranked.items():
        offered: dict[Hashable, list[Sourced]] = defaultdict(list)
        for row in rows:
            offered[_subject(row)].append(Sourced(origin, row))
        for subject, group in offered.items():
            if subject not in standing or _overtakes(group[0], standing[subject][0]):
                standing[subject] = group
    return [each for group in standing.values() for each in group]


def _prevailing_in(dataset: str, ranked: Ranked) -> list[Sourced]:
    """The rows of one dataset that count, by the rule for its type of row."""
    if len(ranked) == 1:
        return [Sourced(origin, row) for origin, rows in ranked.items() for row in rows]
    if ROW_TYPES[dataset] is Level:
        return _prevailing_levels(dataset, ranked)
    if ROW_TYPES[dataset] in (Setting, Rates):
        return _prevailing_parameters(ranked)
    return _prevailing_by_period(ranked)


def prevailing(layers: Layers, order: Sequence[Origin] = OFFICIAL_FIRST) -> dict[str, list[Sourced]]:
    """For each dataset, the rows that count and where each came from."""
    if order[0] != Origin.PROVIDER:
        layers = _without_invented_records(layers)
    by_dataset: dict[str, dict[Origin, Sequence[Row]]] = defaultdict(dict)
    for origin in order:
        for dataset, rows in layers.get(origin, {}).items():
            if rows:
                by_dataset[dataset][origin] = rows
    return {dataset: _prevailing_in(dataset, ranked) for dataset, ranked in by_dataset.items()}


def rows_of(found: Mapping[str, Sequence[Sourced]]) -> dict[str, list[Row]]:
    return {dataset: [each.row for each in rows] for dataset, rows in found.items()}


def _bearing_on(rows: Sequence[Sourced], start: float, end: float) -> list[Sourced]:
    """The rows of one dataset that bear on a span. A dynamic parameter's row does so until the next replaces it."""
    if not rows:
        return []
    is_parameter = isinstance(rows[0].row, Setting | Rates)
    if not is_parameter:
        return [each for each in rows if each.row.start < end and end_of(each.row) > start]
    in_order = sorted(rows, key=lambda each: each.row.start)
    earlier = [each for each in in_order if each.row.start <= start]
    in_force_at_the_start = earlier[-1:]
    changes = [each for each in in_order if start < each.row.start < end]
    return in_force_at_the_start + changes


def datasets_by_origin(found: Mapping[str, Sequence[Sourced]], start: float, end: float) -> dict[Origin, list[str]]:
    """The datasets for which each origin's rows count at some instant of the span."""
    used: dict[Origin, list[str]] = {origin: [] for origin in OFFICIAL_FIRST}
    for dataset in sorted(found):
        for origin in {each.origin for each in _bearing_on(found[dataset], start, end)}:
            used[origin].append(dataset)
    return {origin: datasets for origin, datasets in used.items() if datasets}
