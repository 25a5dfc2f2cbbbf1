"""What a penalised period's samples show, for `causes` to reason from."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import Timing
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats
from monitoring.response.rules.envelope import HISTORY_US, Envelope, Flags
from monitoring.response.rules.samples import Indexes, Samples, bit, spells
from portal.kit.calendar import from_micros

LONGEST_DELAY_S = 15
NEAR_S = 20
_MOST_FITTED = 2000  # Samples. More would slow a fit to the whole period, and hardly better it.


@dataclass(frozen=True)
class Fit:
    """The simple unit that behaves most like the real one. `miss_mw` is the spread of what it fails to explain."""

    delay_s: float
    gain: float
    offset_mw: float
    ramp_mw_per_s: float | None
    miss_mw: float


@dataclass(frozen=True)
class Case:
    """
    One product in one period. The period runs from index `first` to the end; what lies before is its history.

    `around` has the unit's samples for as far either side as they are known.
    `set_aside` marks the samples that are not to be judged, as when another fault has already explained them.
    """

    allowed: Envelope
    response: Floats
    product: str
    first: int
    worst: int
    around: Samples | None = None
    set_aside: Flags | None = None

    @cached_property
    def own(self) -> Samples | None:
        """The samples as they were recorded, one for each of `allowed`'s."""
        if self.around is None:
            return None
        first = int(np.searchsorted(self.around.t_us, self.allowed.t_us[0]))
        return self.around[first : first + len(self.response)]

    @cached_property
    def baseline(self) -> Floats:
        if self.own is None or self.own.baseline_mw is None:
            return np.zeros(len(self.response))
        return self.own.baseline_mw

    @cached_property
    def power(self) -> Floats:
        return self.response + self.baseline

    def instant(self, index: int) -> datetime:
        return from_micros(self.allowed.t_us[index])

    @property
    def timing(self) -> Timing:
        return self.allowed.states[self.allowed.state[self.worst]].timing

    @cached_property
    def stack(self) -> Stack:
        return self.allowed.states[self.allowed.state[self.worst]].stack(self.allowed.edition)

    @property
    def sign(self) -> int:
        """+1 for a product that exports more when it responds, and −1 for one that exports less."""
        return 1 if PRODUCTS[self.product].upward else -1

    @cached_property
    def t_s(self) -> Floats:
        """Each sample's time, in seconds from the worst."""
        return (self.allowed.t_us - self.allowed.t_us[self.worst]) / SECOND

    @cached_property
    def step_s(self) -> float:
        """The usual time from one sample to the next."""
        steps_s = np.diff(self.t_s[self.near])
        return float(np.median(steps_s)) if len(steps_s) else self.timing.due_interval_s

    @cached_property
    def ideal(self) -> Floats:
        """The curve's MW at each sample, with no lag."""
        return self.stack.curve_mw(self.allowed.f_hz)

    @cached_property
    def sound(self) -> Floats:
        """What a sound unit would have delivered: the curve's MW, half of the allowed lag late."""
        return np.interp(self.t_s - self.timing.lag_s / 2, self.t_s, self.ideal)

    @cached_property
    def judged(self) -> Flags:
        """The period's own samples at which the product is live."""
        judged = (self.allowed.live & bit(self.product)) > 0
        judged[: self.first] = False
        return judged if self.set_aside is None else judged & ~self.set_aside

    @cached_property
    def usable(self) -> Flags:
        """The judged samples that are under the same state as the worst, and outside grace."""
        same = self.allowed.state == self.allowed.state[self.worst]
        return self.judged & same & ~self.allowed.grace_1 & ~self.allowed.grace_2

    def spread_of(self, chosen: Flags) -> Indexes:
        """Some of the chosen samples, evenly spaced, and few enough to fit quickly."""
        indexes = np.flatnonzero(chosen)
        return indexes[:: len(indexes) // _MOST_FITTED + 1]

    @cached_property
    def near(self) -> slice:
        """The samples either side of the worst."""
        return slice(*np.searchsorted(self.t_s, [-NEAR_S, NEAR_S]))

    @property
    def side_mw(self) -> float:
        return self.stack.low_mw if self.sign > 0 else self.stack.high_mw

    @property
    def tolerance_mw(self) -> float:
        """How far outside the bounds the response may lie and still be paid in full."""
        return float(self.timing.full_pay_error) * self.side_mw

    @cached_property
    def within_bounds(self) -> Floats:
        """The response, brought to the nearer bound wherever it lies outside them."""
        return self.response.clip(self.allowed.lower_mw, self.allowed.upper_mw)

    @cached_property
    def beyond(self) -> Floats:
        """How far the response lies above the bounds, or, as a negative figure, below them."""
        return self.response - self.within_bounds

    @cached_property
    def is_out(self) -> Flags:
        """Whether each sample lies far enough outside the bounds to be worth explaining."""
        return np.abs(self.beyond) > self.tolerance_mw / 2

    @cached_property
    def excursions(self) -> tuple[Indexes, Indexes]:
        """Where each spell outside the bounds begins, and the index after its end."""
        return spells(self.is_out)

    def lasted_s(self, firsts: Indexes, afters: Indexes) -> Floats:
        """How long each spell lasted, from its first sample to the one after its last."""
        return self.t_s[np.minimum(afters, len(self.t_s) - 1)] - self.t_s[firsts]

    def mended(self, where: Flags) -> Floats:
        """The response, brought within its bounds at some samples."""
        return np.where(where, self.within_bounds, self.response)

    def error(self, response: Floats) -> float:
        """The period's error, if the response had been this one."""
        return float(self.errors(response).max())

    def errors(self, response: Floats) -> Floats:
        """The error at each sample, if the response had been this one. It is zero wherever a sample is not judged."""
        return self.allowed.error(response, upward=self.sign > 0) * self.judged

    def error_at_worst(self, response: Floats) -> float:
        """The error at the worst sample alone, if the response had been this one."""
        span, allowed = self._up_to_worst
        return float(allowed.error(response[span], upward=self.sign > 0)[-1])

    @cached_property
    def _up_to_worst(self) -> tuple[slice, Envelope]:
        """The worst sample, after all those that can bear on its error."""
        t_us = self.allowed.t_us
        first = max(0, int(np.searchsorted(t_us, t_us[self.worst] - HISTORY_US)) - 1)
        return slice(first, self.worst + 1), self.allowed.part(first, self.worst + 1)

    @cached_property
    def ramp_mw_per_s(self) -> float | None:
        """The unit's rate limit, if the worst error lies on a straight climb or fall that is too slow for the terms."""
        climb = self._worst_excursion()
        t_s = self.t_s[climb]
        response = self.response[climb]
        if len(t_s) < 4:
            return None
        slope, level = np.polyfit(t_s, response, 1)
        wobble_mw = np.abs(response - slope * t_s - level).max()
        is_straight = wobble_mw < abs(slope) * (t_s[-1] - t_s[0]) / 10
        is_too_slow = abs(slope) < self.timing.ramp_per_s * self.side_mw
        is_heading_back = slope * self.beyond[self.worst] < 0
        if is_straight and is_too_slow and is_heading_back:
            return abs(float(slope))
        return None

    def _worst_excursion(self) -> slice:
        """The spell outside the bounds that has the worst sample, less its first quarter, which may still be delay."""
        outward_mw = np.sign(self.beyond[self.worst]) * self.beyond[self.near]
        inside = np.flatnonzero(outward_mw < self.tolerance_mw / 3) + self.near.start
        first = inside[inside < self.worst].max(initial=self.near.start - 1) + 1
        after = inside[inside > self.worst].min(initial=self.near.stop)
        return slice(first + (after - first) // 4, after)

    @cached_property
    def fit(self) -> Fit:
        """The delay, gain and offset that best reproduce the response round the worst sample, with any rate limit."""
        free = self._best_fit(None)
        if self.ramp_mw_per_s is None or free.miss_mw < self.tolerance_mw / 8:
            return free
        limited = self._best_fit(self.ramp_mw_per_s)
        return limited if limited.miss_mw < free.miss_mw * 0.7 else free

    def _best_fit(self, ramp_mw_per_s: float | None) -> Fit:
        """Finds the delay to a quarter of a second, and then to a hundredth."""
        rough_s = self._best_among(np.arange(0, LONGEST_DELAY_S, 0.25), ramp_mw_per_s).delay_s
        return self._best_among(np.arange(max(0, rough_s - 0.2), rough_s + 0.21, 0.01), ramp_mw_per_s)

    def _best_among(self, delays_s: Floats, ramp_mw_per_s: float | None) -> Fit:
        """Fits a gain and an offset for each delay by least squares, and keeps the delay that misses least."""
        response = self.response[self.near]
        models = self._delayed_curves(delays_s, ramp_mw_per_s)
        centred = models - models.mean(axis=0)
        gains = response @ centred / np.maximum((centred**2).sum(axis=0), 1e-12)
        misses_mw = (response[:, None] - gains * centred).std(axis=0)
        best = misses_mw.argmin()
        return Fit(
            delay_s=round(float(delays_s[best]), 2),
            gain=float(gains[best]),
            offset_mw=float(response.mean() - gains[best] * models[:, best].mean()),
            ramp_mw_per_s=ramp_mw_per_s,
            miss_mw=float(misses_mw[best]),
        )

    def _delayed_curves(self, delays_s: Floats, ramp_mw_per_s: float | None) -> Floats:
        """What a unit would deliver near the worst sample: a row for each sample, and a column for each delay."""
        t_s = self.t_s[self.near]
        with_history = slice(int(np.searchsorted(self.t_s, -NEAR_S - LONGEST_DELAY_S)), self.near.stop)
        models = np.interp(t_s[:, None] - delays_s, self.t_s[with_history], self.ideal[with_history])
        if ramp_mw_per_s:
            models[0] = self.response[self.near.start]
            for row, most_mw in enumerate(np.diff(t_s) * ramp_mw_per_s):
                no_faster_down = np.maximum(models[row + 1], models[row] - most_mw)
                models[row + 1] = np.minimum(no_faster_down, models[row] + most_mw)
        return models
