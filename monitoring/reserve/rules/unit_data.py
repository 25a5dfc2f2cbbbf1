"""Everything that the Balancing Mechanism knows of one unit, arranged for look-up by time."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from copy import copy
from itertools import pairwise
from math import ceil
from typing import Any, NamedTuple

from monitoring.reserve.rules.lines import Line, area_mwh, line_of
from monitoring.reserve.rules.records import ACCEPTED, LIMITS, PERIOD_SECONDS, RATES, SETTINGS, Prices, Rates

Values = Mapping[str, float]
LONGEST_PAIR_SECONDS = 2 * 86_400  # Elexon gives a pair for one period, so this only bounds the work on a bad row.


class Piece(NamedTuple):
    """A stretch in which every level is straight and every parameter constant.

    Values are keyed by dataset, and one that is not known is left out. `last` holds the limits as `end` is neared.
    """

    start: float
    end: float
    first: Values
    last: Values
    rates: Mapping[str, Rates]


class UnitData:
    def __init__(self, rows: Mapping[str, Sequence[Any]]) -> None:
        self.lines = {name: line_of(name, rows.get(name, ())) for name in ("PN", *LIMITS)}
        self.acceptances = Line(rows.get("BOALF", ()))
        self.metered_mwh: dict[float, float] = {row.start: row.mwh for row in rows.get("B1610", ())}
        self.response_mwh: dict[float, float] = {row.start: row.mwh for row in rows.get("QAS", ())}
        self._published_mwh: dict[float, float] = defaultdict(float)
        for row in {row.slot(): row for row in rows.get(ACCEPTED, ())}.values():
            self._published_mwh[row.start] += row.mwh
        self._first_pairs: list[Prices] = sorted(
            (row for row in rows.get("BOD", ()) if row.pair == 1), key=lambda row: row.start
        )
        self._pairs: dict[float, dict[int, Prices]] = defaultdict(dict)
        for row in rows.get("BOD", ()):
            last = min(row.end, row.start + LONGEST_PAIR_SECONDS)
            for period in range(int(row.start // PERIOD_SECONDS) * PERIOD_SECONDS, ceil(last), PERIOD_SECONDS):
                self._pairs[period][row.pair] = row
        self._times: list[float] = []
        self._parameters: list[tuple[dict[str, float], dict[str, Rates]]] = [({}, {})]
        changes = [(name, row) for name in (*SETTINGS, *RATES) for row in rows.get(name, ())]
        for name, row in sorted(changes, key=lambda change: change[1].start):
            self._change(name, row)

    def _change(self, name: str, row: Any) -> None:
        if not self._times or self._times[-1] != row.start:
            settings, rates = self._parameters[-1]
            self._times.append(row.start)
            self._parameters.append((dict(settings), dict(rates)))
        settings, rates = self._parameters[-1]
        settings.pop(name, None)
        rates.pop(name, None)
        if name in RATES and row.rate1 is not None:
            rates[name] = row
        elif name in SETTINGS and row.value is not None:
            settings[name] = row.value

    def with_lines(self, lines: Mapping[str, Line]) -> "UnitData":
        other = copy(self)
        other.lines = {**self.lines, **lines}
        return other

    def pieces(self, start: float, end: float) -> list[Piece]:
        inside = [(name, line.between(start, end)) for name, line in self.lines.items() if line.segments]
        cuts = {start, end, *self._times[bisect_right(self._times, start) : bisect_left(self._times, end)]}
        for _, segments in inside:
            for segment in segments:
                cuts.add(segment.start)
                cuts.add(segment.end)
        pieces = []
        for left, right in pairwise(sorted(cuts)):
            settings, rates = self._parameters[bisect_right(self._times, left)]
            first = dict(settings)
            last = dict(settings)
            for name, segments in inside:
                for segment in segments:
                    if segment.start <= left < segment.end:
                        first[name] = segment.at(left)
                        last[name] = segment.at(right)
                        break
            pieces.append(Piece(left, right, first, last, rates))
        return pieces

    def accepted_mwh(self, start: float) -> float | None:
        """A period's net acceptance volume: as published, else instructed level less FPN. None for want of the FPN."""
        if start in self._published_mwh:
            return self._published_mwh[start]
        return self.instructed_mwh(start, start + PERIOD_SECONDS)

    def instructed_mwh(self, start: float, end: float) -> float | None:
        total = 0.0
        for segment in self.acceptances.between(start, end):
            notified = self.lines["PN"].energy_mwh(segment.start, segment.end)
            if notified is None:
                return None
            total += area_mwh(segment) - notified
        return total

    def first_pair(self, start: float) -> Prices | None:
        """Bid-offer pair 1 for the period that begins at `start`."""
        index = bisect_right(self._first_pairs, start, key=lambda row: row.start)
        return self._first_pairs[index - 1] if index and self._first_pairs[index - 1].end > start else None

    def pairs(self, start: float) -> list[Prices]:
        """Every bid-offer pair for the period that begins at `start`."""
        return list(self._pairs.get(start, {}).values())

    def instructed_periods(self) -> list[float]:
        """The start of each period that an acceptance touches."""
        starts = set(self._published_mwh)
        for segment in self.acceptances.segments:
            starts.update(
                range(int(segment.start // PERIOD_SECONDS) * PERIOD_SECONDS, ceil(segment.end), PERIOD_SECONDS)
            )
        return sorted(starts)
