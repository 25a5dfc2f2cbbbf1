"""What a penalised period's samples show, for `causes` to reason from."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import Timing
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats
from monitoring.response.rules.envelope import Envelope, Flags
from monitoring.response.rules.samples import bit

LONGEST_DELAY_S = 15
NEAR_S = 20


@dataclass(frozen=True)
class Fit:
    delay_s: float
    gain: float
    offset_mw: float
    ramp_mw_per_s: float | None
    miss_mw: float


@dataclass(frozen=True)
class Case:
    """One product in one period. The period runs from index `first` to the end; what lies before is its history."""

    allowed: Envelope
    response: Floats
    product: str
    first: int
    worst: int

    @property
    def timing(self) -> Timing:
        return self.allowed.states[self.allowed.state[self.worst]].timing

    @cached_property
    def stack(self) -> Stack:
        return self.allowed.states[self.allowed.state[self.worst]].stack(self.allowed.edition)

    @property
    def sign(self) -> int:
        return 1 if PRODUCTS[self.product].upward else -1

    @cached_property
    def t_s(self) -> Floats:
        return (self.allowed.t_us - self.allowed.t_us[self.worst]) / SECOND

    @cached_property
    def ideal(self) -> Floats:
        return self.stack.curve_mw(self.allowed.f_hz)

    @cached_property
    def judged(self) -> Flags:
        judged = (self.allowed.live & bit(self.product)) > 0
        judged[: self.first] = False
        return judged

    @cached_property
    def usable(self) -> Flags:
        """Under the same state as the worst sample, and outside grace."""
        same = self.allowed.state == self.allowed.state[self.worst]
        return self.judged & same & ~self.allowed.grace_1 & ~self.allowed.grace_2

    @cached_property
    def near(self) -> slice:
        return slice(*np.searchsorted(self.t_s, [-NEAR_S, NEAR_S]))

    @property
    def side_mw(self) -> float:
        return self.stack.low_mw if self.sign > 0 else self.stack.high_mw

    @property
    def tolerance_mw(self) -> float:
        return float(self.timing.full_pay_error) * self.side_mw

    @cached_property
    def beyond(self) -> Floats:
        """How far the response lies above the bounds, or, as a negative figure, below them."""
        return self.response - self.response.clip(self.allowed.lower_mw, self.allowed.upper_mw)

    def error(self, response: Floats) -> float:
        return float(self.allowed.error(response, upward=self.sign > 0)[self.judged].max())

    @cached_property
    def ramp_mw_per_s(self) -> float | None:
        """A rate limit shows as a straight climb or fall, too slow for the terms, up to the worst of the error."""
        t_s = self.t_s[self.near]
        response = self.response[self.near]
        beyond = self.beyond[self.near]
        at = self.worst - self.near.start
        inside = np.flatnonzero(np.sign(beyond[at]) * beyond < self.tolerance_mw / 3)
        first = inside[inside < at].max(initial=-1) + 1
        last = inside[inside > at].min(initial=len(t_s))
        first += (last - first) // 4  # Its start may still be the unit's delay.
        if last - first < 4:
            return None
        slope, level = np.polyfit(t_s[first:last], response[first:last], 1)
        wobble = np.abs(response[first:last] - slope * t_s[first:last] - level).max()
        straight = wobble < abs(slope) * (t_s[last - 1] - t_s[first]) / 10
        slow = abs(slope) < self.timing.ramp_per_s * self.side_mw
        return abs(float(slope)) if straight and slow and slope * beyond[at] < 0 else None

    @cached_property
    def fit(self) -> Fit:
        """The delay, gain and offset that best reproduce the response round the worst sample, with any rate limit."""
        free = self._best_fit(None)
        if self.ramp_mw_per_s is None or free.miss_mw < self.tolerance_mw / 8:
            return free
        limited = self._best_fit(self.ramp_mw_per_s)
        return limited if limited.miss_mw < free.miss_mw * 0.7 else free

    def _best_fit(self, ramp_mw_per_s: float | None) -> Fit:
        t_s = self.t_s[self.near]
        response = self.response[self.near]
        lead = slice(int(np.searchsorted(self.t_s, -NEAR_S - LONGEST_DELAY_S)), self.near.stop)

        def best(delays: Floats) -> Fit:
            models = np.interp(t_s[:, None] - delays, self.t_s[lead], self.ideal[lead])
            if ramp_mw_per_s:
                models[0] = response[0]
                for row, step in enumerate(np.diff(t_s) * ramp_mw_per_s):
                    np.minimum(np.maximum(models[row + 1], models[row] - step), models[row] + step, out=models[row + 1])
            centred = models - models.mean(axis=0)
            gains = response @ centred / np.maximum((centred**2).sum(axis=0), 1e-12)
            misses = (response[:, None] - gains * centred).std(axis=0)
            n = misses.argmin()
            offset = response.mean() - gains[n] * models[:, n].mean()
            return Fit(round(float(delays[n]), 2), float(gains[n]), float(offset), ramp_mw_per_s, float(misses[n]))

        rough = best(np.arange(0, LONGEST_DELAY_S, 0.25)).delay_s
        return best(np.arange(max(0, rough - 0.2), rough + 0.21, 0.01))
