"""Minute metering, summed exactly over any span."""

from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

WATTS_PER_MW = 1_000_000
Instant = int | Fraction


class Metering:
    """A unit's readings, each for the minute that starts at its time. Whole watts keep the sums exact."""

    def __init__(self, minutes: ArrayLike = (), mw: ArrayLike = ()) -> None:
        """`minutes` count from the epoch. Of two readings for one minute, the later in the arrays stands."""
        times = np.asarray(minutes, dtype=np.int64)
        watts = np.rint(np.asarray(mw, dtype=np.float64) * WATTS_PER_MW).astype(np.int64)
        if np.any(times[1:] <= times[:-1]):
            times, latest = np.unique(times[::-1], return_index=True)
            watts = watts[::-1][latest]
        self.minutes = times
        self.watts = watts
        self._running = np.concatenate(([0], np.cumsum(watts)))

    def whole_minutes(self, first: int, end: int) -> tuple[int, int]:
        """The watt-minutes, and the number of readings, from minute `first` up to minute `end`."""
        left = self.minutes.searchsorted(first)
        right = self.minutes.searchsorted(end)
        return int(self._running[right] - self._running[left]), int(right - left)

    def over(self, start: Instant, end: Instant) -> tuple[Fraction, Fraction]:
        """The MW-minutes in a span, and the minutes that were metered. A part minute counts by its fraction."""
        first = start // 60
        last = end // 60
        watt_minutes, metered = map(Fraction, self.whole_minutes(first, last))
        # Take off the part of the first minute before the start, and add the part of the last before the end.
        for minute, share in ((first, -Fraction(start % 60, 60)), (last, Fraction(end % 60, 60))):
            if share:
                watts, present = self.whole_minutes(minute, minute + 1)
                watt_minutes += share * watts
                metered += share * present
        return watt_minutes / WATTS_PER_MW, metered

    def mean_mw(self, first: int, end: int) -> Fraction | None:
        watts, readings = self.whole_minutes(first, end)
        return Fraction(watts, readings * WATTS_PER_MW) if readings else None

    def first_difference(self, other: "Metering") -> tuple[int, float] | None:
        """The first minute that both hold with different readings, and this one's MW for it."""
        shared, ours, theirs = np.intersect1d(self.minutes, other.minutes, assume_unique=True, return_indices=True)
        different = np.flatnonzero(self.watts[ours] != other.watts[theirs])
        if not len(different):
            return None
        first = different[0]
        return int(shared[first]), float(self.watts[ours[first]]) / WATTS_PER_MW
