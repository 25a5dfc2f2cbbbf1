"""A unit's performance metering: instants in seconds since the epoch, each with its MW."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from monitoring.reserve.rules.records import PERIOD_SECONDS

Floats = NDArray[np.float64]
Readings = tuple[Floats, Floats]


class Metering:
    """Readings in time order. Of two for the same instant, the later given stands. Export is positive."""

    def __init__(self, parts: Iterable[Readings] = ()) -> None:
        given = list(parts)
        times = np.concatenate([np.empty(0), *(part[0] for part in given)])
        mw = np.concatenate([np.empty(0), *(part[1] for part in given)])
        if np.any(times[1:] <= times[:-1]):
            order = np.argsort(times, kind="stable")
            is_last = np.append(np.diff(times[order]) > 0, True)
            times = times[order[is_last]]
            mw = mw[order[is_last]]
        self.times: Floats = times
        self.mw: Floats = mw
        self._whole_periods: dict[float, set[float]] = {}

    def between(self, start: float, end: float) -> Readings:
        """The readings in a half-open span."""
        first = self.times.searchsorted(start)
        last = self.times.searchsorted(end)
        return self.times[first:last], self.mw[first:last]

    def whole_periods(self, longest_gap_s: float) -> set[float]:
        """The start of each period with no longer gap between its readings, or between them and its edges."""
        if longest_gap_s not in self._whole_periods:
            self._whole_periods[longest_gap_s] = self._find_whole_periods(longest_gap_s)
        return self._whole_periods[longest_gap_s]

    def _find_whole_periods(self, longest_gap_s: float) -> set[float]:
        times = self.times
        if not len(times):
            return set()
        # The readings that open and close each period that has any.
        periods = np.floor(times / PERIOD_SECONDS)
        opening = np.append(0, np.flatnonzero(periods[1:] != periods[:-1]) + 1)
        closing = np.append(opening[1:], len(times)) - 1
        starts = periods[opening] * PERIOD_SECONDS
        begins_late = times[opening] - starts > longest_gap_s
        ends_early = starts + PERIOD_SECONDS - times[closing] > longest_gap_s

        before_a_gap = np.flatnonzero(np.diff(times) > longest_gap_s)
        is_inside_a_period = periods[before_a_gap] == periods[before_a_gap + 1]
        broken = periods[before_a_gap[is_inside_a_period]] * PERIOD_SECONDS
        return set(starts[~(begins_late | ends_early)].tolist()) - set(broken.tolist())
