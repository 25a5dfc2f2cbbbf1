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
        first, last = self.times.searchsorted((start, end))
        return self.times[first:last], self.mw[first:last]

    def whole_periods(self, longest_gap_s: float) -> set[float]:
        """The start of each period with no longer gap between its readings, or between them and its edges."""
        if longest_gap_s not in self._whole_periods:
            self._whole_periods[longest_gap_s] = self._find_whole_periods(longest_gap_s)
        return self._whole_periods[longest_gap_s]

    def _find_whole_periods(self, longest_gap_s: float) -> set[float]:
        if not len(self.times):
            return set()
        starts = np.floor(self.times / PERIOD_SECONDS) * PERIOD_SECONDS
        opens_period = np.append(True, starts[1:] != starts[:-1])
        stands_until = np.minimum(np.append(self.times[1:], np.inf), starts + PERIOD_SECONDS)
        stands_too_long = stands_until - self.times > longest_gap_s
        begins_late = opens_period & (self.times - starts > longest_gap_s)
        return set(starts[opens_period].tolist()) - set(starts[stands_too_long | begins_late].tolist())
