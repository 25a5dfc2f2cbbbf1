"""Operational data at 1 Hz against performance data (15.1, 15.4 and 15.5)."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from contracts.terms.windows import SECOND

DUE_SECONDS = 1800
METER_ERROR = 0.01  # 15.5, taken as a share of the contracted MW, for each of the two meters.


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """How one period's two streams compare.

    `differing` counts the seconds at which the two disagree, and `worst_mw` is the widest gap in power.
    """

    seconds: int
    complete: bool
    compared: int = 0
    differing: int = 0
    worst_mw: float | None = None


def compare(
    operational: Mapping[str, Any], performance: Mapping[str, Any] | None, *, volume_mw: float, complete_share: Decimal
) -> Comparison:
    """Compares one period of each. A reading agrees if it lies within the range of the performance samples of its second."""
    second = operational["t"] // SECOND
    seconds = len(np.unique(second))
    complete = seconds >= DUE_SECONDS * complete_share
    if performance is None or not len(performance["t"]) or not seconds:
        return Comparison(seconds=seconds, complete=complete)
    sampled_seconds, first_samples = np.unique(performance["t"] // SECOND, return_index=True)
    is_shared = np.isin(second, sampled_seconds)
    which_second = np.searchsorted(sampled_seconds, second[is_shared])

    def gap(column: str) -> Any:
        """How far each operational reading lies outside the range of its second's performance samples."""
        least = np.minimum.reduceat(performance[column], first_samples)[which_second]
        most = np.maximum.reduceat(performance[column], first_samples)[which_second]
        readings = operational[column][is_shared]
        return np.abs(readings - readings.clip(least, most))

    power = gap("p_mw")
    tolerance = 2 * METER_ERROR * volume_mw + 1e-9
    differs = (power > tolerance) | (gap("baseline_mw") > tolerance) | (gap("availability") > 0)
    worst = round(float(power.max()), 3) if len(power) else None
    return Comparison(
        seconds=seconds, complete=complete, compared=len(power), differing=int(differs.sum()), worst_mw=worst
    )
