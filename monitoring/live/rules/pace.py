"""How far a unit's samples may be judged, given that some may be late and a few may be wrongly stamped."""

import numpy as np

from contracts.terms.windows import SECOND, Micros

WAITS_S = 1.5  # By the clock, for the samples that a gap lacks.
_WAITS_US = 60 * SECOND  # By the samples' own times, since a recording may come at any speed.
_COMPANIONS = 2
_COMPANIONS_WITHIN_US = 10 * SECOND
_LEAP_US = 600 * SECOND
_BEHIND_FOR_S = 10
_GAP_STEPS = 1.5


class Pace:
    """
    `head_us` is the unit's present: its newest sample that does not stand alone. `judged_us` is never after it.

    Both are 0 until there is such a sample.
    """

    def __init__(self) -> None:
        self.head_us = 0
        self.judged_us = 0
        self._leap: tuple[int, int] | None = None  # The times before and after the last long break.
        self._behind_since_s: float | None = None
        self._waiting: tuple[float, int] | None = None  # When a gap was first seen, and the head at that moment.

    def goes_back(self, arrived_us: Micros, *, clock_s: float) -> bool:
        """
        Whether these samples, in order, show that the unit's clock was wrong and has been put back. If so, time follows it.

        That is so if they carry on from before a long leap, or if only old samples have come for ten seconds.
        """
        if arrived_us[-1] >= self.head_us - _WAITS_US:
            self._behind_since_s = None
            return False
        if self._behind_since_s is None:
            self._behind_since_s = clock_s
        undoes_a_leap = self._leap is not None and self._leap[0] < arrived_us[-1] < self._leap[1] - _WAITS_US
        is_stuck = clock_s - self._behind_since_s >= _BEHIND_FOR_S
        if not (is_stuck or (undoes_a_leap and _newest_in_company(arrived_us))):
            return False
        self.head_us = self._leap[0] if self._leap and undoes_a_leap else int(arrived_us[0]) - 1
        self.judged_us = self.head_us
        self._leap = None
        self._waiting = None
        self._behind_since_s = None
        return True

    def ready_us(self, t_us: Micros, *, clock_s: float, is_last: bool) -> int:
        """The time up to which to judge, given the recent samples in order."""
        unjudged = int(t_us.searchsorted(self.judged_us, "right"))
        newest_us = _newest_in_company(t_us[max(0, unjudged - _COMPANIONS) :])
        self.head_us = max(self.head_us, newest_us, int(t_us[-1]) if is_last else 0)
        own = t_us[max(0, unjudged - 1) : t_us.searchsorted(self.head_us, "right")]
        steps_us = own[1:] - own[:-1]
        if not len(steps_us) or is_last:
            return self.head_us
        if steps_us.max() > _LEAP_US:
            before = int(np.argmax(steps_us > _LEAP_US))
            self._leap = int(own[before]), int(own[before + 1])
        recent_us = t_us[max(0, unjudged - 20) :][:200]
        usual_us = np.sort(recent_us[1:] - recent_us[:-1])[(len(recent_us) - 1) // 2]
        return self._before_the_first_gap(own[:-1][steps_us > _GAP_STEPS * usual_us], clock_s=clock_s)

    def _before_the_first_gap(self, gaps_us: Micros, *, clock_s: float) -> int:
        given_up_us = self.head_us - _WAITS_US
        if self._waiting and clock_s - self._waiting[0] >= WAITS_S:
            given_up_us = max(given_up_us, self._waiting[1])
            self._waiting = None
        awaited_us = gaps_us[gaps_us >= given_up_us]
        if not len(awaited_us):
            self._waiting = None
            return self.head_us
        self._waiting = self._waiting or (clock_s, self.head_us)
        return int(awaited_us[0])


def _newest_in_company(t_us: Micros) -> int:
    """The last time that closely follows some others, or 0."""
    in_company = np.flatnonzero(t_us[_COMPANIONS:] - t_us[:-_COMPANIONS] <= _COMPANIONS_WITHIN_US)
    return int(t_us[in_company[-1] + _COMPANIONS]) if len(in_company) else 0
