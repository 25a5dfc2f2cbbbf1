"""The response curve and the performance bounds round it (Schedules 2 and 3)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from contracts.terms.edition import Edition, Timing
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import Floats, Micros, Window, limit_fall, limit_rise, micros, ramp_allowance

NOMINAL_HZ = 50.0
ROUNDING_HZ = 1e-9  # Keeps a frequency on the very edge of the deadband inside it, despite floating point.


@dataclass(frozen=True)
class Stack:
    """The MW of each response product held together, such as `Stack({"DCL": 10, "DCH": 8}, edition)`."""

    volumes_mw: Mapping[str, float]
    edition: Edition

    @cached_property
    def low_mw(self) -> float:
        return sum(mw for code, mw in self.volumes_mw.items() if PRODUCTS[code].upward)

    @cached_property
    def high_mw(self) -> float:
        return sum(mw for code, mw in self.volumes_mw.items() if not PRODUCTS[code].upward)

    @property
    def is_dr_alone(self) -> bool:
        return {PRODUCTS[code].service for code in self.volumes_mw} == {"DR"}

    @property
    def timing(self) -> Timing:
        return self.edition.slow if self.is_dr_alone else self.edition.fast

    def corners(self) -> tuple[Floats, Floats]:
        """The frequency and the share at each corner of the stacked curve, from the lowest frequency up."""
        corners_hz = {hz for curve in self.edition.curves.values() for hz, _ in curve}
        away_hz = np.array(sorted(corners_hz))
        low_shares = self._side_shares(away_hz, upward=True)
        high_shares = self._side_shares(away_hz, upward=False)
        # The low side is reversed, since its furthest corner has the lowest frequency.
        frequencies = np.concatenate([NOMINAL_HZ - away_hz[::-1], NOMINAL_HZ + away_hz])
        shares = np.concatenate([low_shares[::-1], -high_shares])
        return frequencies, shares

    def _side_shares(self, away_hz: Floats, *, upward: bool) -> Floats:
        """Each product's curve, weighted by its part of the side's volume."""
        side_mw = self.low_mw if upward else self.high_mw
        shares = np.zeros(len(away_hz))
        for code, mw in self.volumes_mw.items():
            if mw and PRODUCTS[code].upward == upward:
                hz, share = np.transpose(self.edition.curves[PRODUCTS[code].service])
                shares += np.interp(away_hz, hz, share) * (mw / side_mw)
        return shares

    def share(self, f_hz: Floats) -> Floats:
        """Schedule 2, Table 2: from +1 at low frequency to −1 at high; 0 on a side without volume."""
        frequencies, shares = _kept_corners(tuple(self.volumes_mw.items()), self.edition)
        return np.interp(f_hz, frequencies, shares)

    def in_mw(self, share: Floats) -> Floats:
        """A share in MW: of the low side's volume if it is above zero, and of the high side's if it is below."""
        if self.low_mw == self.high_mw:
            return share * self.low_mw
        return np.maximum(share, 0) * self.low_mw + np.minimum(share, 0) * self.high_mw

    def curve_mw(self, f_hz: Floats) -> Floats:
        return self.in_mw(self.share(f_hz))


@lru_cache(maxsize=256)
def _kept_corners(volumes_mw: tuple[tuple[str, float], ...], edition: Edition) -> tuple[Floats, Floats]:
    """`Stack.corners`, shared by all equal stacks, since scoring one period makes the same few again and again."""
    return Stack(dict(volumes_mw), edition).corners()


def frequency_bounds(
    t_us: Micros, f_hz: Floats, *, timing: Timing, run_starts: NDArray[np.intp] | None = None
) -> tuple[Floats, Floats]:
    """F_lower and F_upper: the least and greatest frequency since the last sample at or before the lag began."""
    # Each sample stands until just before the next. The last stands only for its own instant.
    until_the_next_us = np.append(t_us[1:] - 1, t_us[-1:])
    window = Window(t_us, reach_us=micros(timing.lag_s), run_starts=run_starts, until_us=until_the_next_us)
    return window.least(f_hz), window.greatest(f_hz)


def performance_bounds(
    t_us: Micros,
    f_hz: Floats,
    *,
    stack: Stack,
    timing: Timing,
    run_starts: NDArray[np.intp] | None = None,
    mode_a: bool = False,
) -> tuple[Floats, Floats]:
    """
    Schedule 3, LB and UB: the least and the most response that is allowed at each sample, in MW.

    `run_starts` lists the index at which each unbroken run begins, from 0.
    With `mode_a` (6.7 iv), anything up to the contracted MW is allowed while the frequency is inside the deadband.
    """
    f_lower, f_upper = frequency_bounds(t_us, f_hz, timing=timing, run_starts=run_starts)
    allowance = ramp_allowance(t_us, ramp_per_s=timing.ramp_per_s, run_starts=run_starts)
    # The curve falls as the frequency rises, so F_upper gives the lower bound and F_lower the upper.
    least_share = limit_rise(stack.share(f_upper), allowance)
    most_share = limit_fall(stack.share(f_lower), allowance)
    lower = stack.in_mw(least_share)
    upper = stack.in_mw(most_share)
    if stack.edition.extended_dr_slope:
        upper += _past_saturation(NOMINAL_HZ - f_lower, stack.edition) * stack.volumes_mw.get("DRL", 0)
        lower -= _past_saturation(f_upper - NOMINAL_HZ, stack.edition) * stack.volumes_mw.get("DRH", 0)
    if mode_a:
        deadband_hz, _ = stack.edition.curves["DR"][0]
        inside = np.abs(f_hz - NOMINAL_HZ) <= deadband_hz + ROUNDING_HZ
        lower[inside] = -stack.high_mw
        upper[inside] = stack.low_mw
    return lower, upper


def _past_saturation(away_hz: Floats, edition: Edition) -> Floats:
    """Schedule 3: how far DR's line, extended, lies beyond 100%."""
    curve = edition.curves["DR"]
    start_hz, _ = curve[-2]
    full_hz, _ = curve[-1]
    return np.maximum(away_hz - full_hz, 0) / (full_hz - start_hz)
