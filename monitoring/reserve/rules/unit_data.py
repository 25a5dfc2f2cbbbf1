"""Everything that the Balancing Mechanism knows of one unit, arranged for look-up by time."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from copy import copy
from itertools import pairwise
from typing import Any, NamedTuple

from monitoring.reserve.rules.lines import Line, area_mwh, line_of
from monitoring.reserve.rules.records import (
    ACCEPTED,
    LIMITS,
    PERIOD_SECONDS,
    RATES,
    SETTINGS,
    Level,
    Prices,
    Rates,
    Volume,
    periods_touched,
)

Values = Mapping[str, float]
LONGEST_PAIR_SECONDS = 2 * 86_400  # Elexon gives a pair for one period, so this only bounds the work on a bad row.


class Piece(NamedTuple):
    """A stretch in which every level is straight and every parameter constant.

    Values are keyed by dataset, and one that is not known is left out. `last` holds the limits as `end` is neared,
    and may be the same object as `first` if nothing changes.
    """

    start: float
    end: float
    first: Values
    last: Values
    rates: Mapping[str, Rates]


class _Parameters(NamedTuple):
    """The dynamic parameters in force at some time, by dataset. One that is not known is left out."""

    settings: dict[str, float]
    rates: dict[str, Rates]

    def take_in(self, dataset: str, row: Any) -> None:
        self.settings.pop(dataset, None)
        self.rates.pop(dataset, None)
        if dataset in RATES and row.rate1 is not None:
            # Without their time, rates that are merely restated are equal, and so find what was remembered for them.
            self.rates[dataset] = row._replace(start=0)
        elif dataset in SETTINGS and row.value is not None:
            self.settings[dataset] = row.value


def _parameter_history(rows: Mapping[str, Sequence[Any]]) -> tuple[list[float], list[_Parameters]]:
    """The times at which any parameter changes, and the parameters before the first of those times and after each."""
    changes = [(dataset, row) for dataset in (*SETTINGS, *RATES) for row in rows.get(dataset, ())]
    changes.sort(key=lambda change: change[1].start)
    times: list[float] = []
    history = [_Parameters({}, {})]
    for dataset, row in changes:
        if not times or times[-1] != row.start:
            times.append(row.start)
            history.append(_Parameters(dict(history[-1].settings), dict(history[-1].rates)))
        history[-1].take_in(dataset, row)
    return times, history


def _net_mwh_by_period(volumes: Sequence[Volume]) -> dict[float, float]:
    """Each side of each acceptance counts once, at its last value."""
    latest = {volume.slot(): volume for volume in volumes}
    totals: dict[float, float] = defaultdict(float)
    for volume in latest.values():
        totals[volume.start] += volume.mwh
    return totals


def _pairs_by_period(rows: Sequence[Prices]) -> dict[float, dict[int, Prices]]:
    pairs: dict[float, dict[int, Prices]] = defaultdict(dict)
    for row in rows:
        end = min(row.end, row.start + LONGEST_PAIR_SECONDS)
        for period in periods_touched(row.start, end):
            pairs[period][row.pair] = row
    return pairs


class UnitData:
    """One unit's levels, parameters, acceptances, volumes and prices, made from its rows by dataset."""

    def __init__(self, rows: Mapping[str, Sequence[Any]]) -> None:
        self.lines = {name: line_of(name, rows.get(name, ())) for name in ("PN", *LIMITS)}
        self.acceptances = Line(rows.get("BOALF", ()))
        self._periods_with_acceptances = {
            period for segment in self.acceptances.segments for period in periods_touched(segment.start, segment.end)
        }
        self.metered_mwh: dict[float, float] = {row.start: row.mwh for row in rows.get("B1610", ())}
        self.response_mwh: dict[float, float] = {row.start: row.mwh for row in rows.get("QAS", ())}
        self._published_mwh = _net_mwh_by_period(rows.get(ACCEPTED, ()))
        self._pairs = _pairs_by_period(rows.get("BOD", ()))
        self._first_pairs: list[Prices] = [row for row in rows.get("BOD", ()) if row.pair == 1]
        self._first_pairs.sort(key=lambda row: row.start)
        self._change_times, self._parameters = _parameter_history(rows)

    def with_lines(self, lines: Mapping[str, Line]) -> "UnitData":
        """A copy in which these lines take the place of the unit's own."""
        other = copy(self)
        other.lines = {**self.lines, **lines}
        return other

    def pieces(self, start: float, end: float) -> list[Piece]:
        """The span, cut wherever a level has a corner or a parameter changes."""
        if whole := self._as_one_piece(start, end):
            return [whole]
        segments = [(name, segment) for name, line in self.lines.items() for segment in line.between(start, end)]
        changes = self._change_times[bisect_right(self._change_times, start) : bisect_left(self._change_times, end)]
        cuts = {start, end, *changes}
        for _, segment in segments:
            cuts.update((segment.start, segment.end))
        return [self._piece(left, right, segments) for left, right in pairwise(sorted(cuts))]

    def _piece(self, start: float, end: float, segments: Sequence[tuple[str, Level]]) -> Piece:
        settings, rates = self._parameters[bisect_right(self._change_times, start)]
        first = dict(settings)
        last = dict(settings)
        for name, segment in segments:
            if segment.start <= start < segment.end:
                first[name] = segment.at(start)
                last[name] = segment.at(end)
        return Piece(start, end, first, last, rates)

    def _as_one_piece(self, start: float, end: float) -> Piece | None:
        """The span as one piece, if each level has a record for exactly that span and no parameter changes in it.

        Elexon cuts its records at the edges of periods, so this is the usual case, and it needs no search.
        """
        changes_so_far = bisect_right(self._change_times, start)
        if changes_so_far != bisect_left(self._change_times, end) or end <= start:
            return None
        settings, rates = self._parameters[changes_so_far]
        first = settings.copy()
        changed = {}
        for name, line in self.lines.items():
            if not line.segments:
                continue
            segment = line.by_start.get(start)
            if segment is None or segment.end != end:
                return None
            first[name] = segment.from_mw
            if segment.to_mw != segment.from_mw:
                changed[name] = segment.to_mw
        last = first | changed if changed else first
        return Piece(start, end, first, last, rates)

    def accepted_mwh(self, start: float) -> float | None:
        """A period's net acceptance volume: as published, else instructed level less FPN. None for want of the FPN."""
        if start in self._published_mwh:
            return self._published_mwh[start]
        if start not in self._periods_with_acceptances:
            return 0.0
        return self.instructed_mwh(start, start + PERIOD_SECONDS)

    def instructed_mwh(self, start: float, end: float) -> float | None:
        """The energy between the accepted level and the FPN over a span. It is None where the FPN is lacking."""
        total = 0.0
        for segment in self.acceptances.between(start, end):
            notified = self.lines["PN"].energy_mwh(segment.start, segment.end)
            if notified is None:
                return None
            total += area_mwh(segment) - notified
        return total

    def first_pair(self, start: float) -> Prices | None:
        """Bid-offer pair 1 for the period that begins at `start`."""
        begun = bisect_right(self._first_pairs, start, key=lambda row: row.start)
        if not begun:
            return None
        latest = self._first_pairs[begun - 1]
        return latest if latest.end > start else None

    def pairs(self, start: float) -> list[Prices]:
        """Every bid-offer pair for the period that begins at `start`."""
        return list(self._pairs.get(start, {}).values())

    def instructed_periods(self) -> list[float]:
        """The start of each period that an acceptance touches."""
        return sorted({*self._published_mwh, *self._periods_with_acceptances})
