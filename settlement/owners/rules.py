"""The energy that passed a unit's meter."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

_HOUR_S = 3600
_LONGEST_STEP_S = 60


class HourOfEnergy(NamedTuple):
    start_s: int
    metered_s: float
    exported_mwh: float
    imported_mwh: float

    def turned_round(self) -> "HourOfEnergy":
        return self._replace(exported_mwh=self.imported_mwh, imported_mwh=self.exported_mwh)


def by_hour(t_s: np.ndarray, p_mw: np.ndarray) -> list[HourOfEnergy]:
    """Each reading holds until the next. Before a gap, and at the end, it holds for the usual step. Gaps add nothing."""
    if len(t_s) < 2:
        return []
    steps_s = np.diff(t_s)
    usual_s = min(float(np.median(steps_s)), _LONGEST_STEP_S)
    held_s = np.append(np.where(steps_s >= 2 * usual_s, usual_s, steps_s), usual_s)
    held_s[~np.isfinite(p_mw)] = 0
    mwh = np.where(np.isfinite(p_mw), p_mw, 0) * held_s / _HOUR_S
    starts = t_s // _HOUR_S * _HOUR_S
    hours = []
    for start in np.unique(starts):
        own = starts == start
        exported = mwh[own & (mwh > 0)].sum()
        imported = -mwh[own & (mwh < 0)].sum()
        hours.append(HourOfEnergy(int(start), float(held_s[own].sum()), float(exported), float(imported)))
    return hours


def fullest(hours: Iterable[HourOfEnergy]) -> list[HourOfEnergy]:
    """Where several kinds of metering cover an hour, it is counted once, from that which covers most of it."""
    least_first = sorted(hours, key=lambda hour: hour.metered_s)
    return list({hour.start_s: hour for hour in least_first}.values())
