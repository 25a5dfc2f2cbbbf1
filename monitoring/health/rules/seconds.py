"""
A period's samples as one-second means, which is what the fit works on.

Averaging takes out most of the meter's noise and the frequency's. It also lets the curve be delayed by any fraction
of a sample, whatever the rate and however uneven the stamps.
"""

from dataclasses import dataclass, field
from datetime import datetime
from functools import partial

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.windows import SECOND, Floats
from monitoring.health.rules.behaviour import Behaviour
from monitoring.response.rules.samples import Flags, Samples, bit, mask_of
from monitoring.response.rules.scoring import Held
from monitoring.response.rules.shapes import Shape
from portal.kit.calendar import to_micros

LONGEST_DELAY_S = 12
LEAST_DELAY_S = -1  # A logger may stamp its frequency a little after its power.
SETTLING_S = LONGEST_DELAY_S + 3
QUARTERS = 4  # In a second.


def _integral(values: Floats, *, half_steps_s: Floats) -> Floats:
    """From the first sample to each, with straight lines between samples."""
    # The steps work in place, since a new array for each would take longer than the arithmetic.
    integral = np.empty(len(values))
    integral[0] = 0
    areas = np.add(values[1:], values[:-1], out=integral[1:])
    areas *= half_steps_s
    return np.cumsum(integral, out=integral)


@dataclass(frozen=True)
class Seconds:
    """
    `edges_s` bound the period's whole seconds, and `usable` says which of those show the unit's steady behaviour.

    `t_s`, `called_mw` and `sample_response_mw` have an entry for each sample.
    """

    edges_s: Floats
    usable: Flags
    response_mw: Floats
    t_s: Floats
    called_mw: Floats
    sample_response_mw: Floats
    low_integral: Floats
    high_integral: Floats
    _called_by_delay: dict[float, tuple[Floats, Floats]] = field(default_factory=dict, repr=False, compare=False)

    def mean_of(self, values: Floats) -> Floats:
        """Each second's mean of something that has a value at each sample."""
        integral = _integral(values, half_steps_s=np.diff(self.t_s) / 2)
        return np.diff(np.interp(self.edges_s, self.t_s, integral))

    def called(self, delay_s: float) -> tuple[Floats, Floats]:
        """Each second's mean of what the curve called for `delay_s` earlier: on the low side, and on the high."""
        if delay_s not in self._called_by_delay:
            low = np.interp(self.edges_s - delay_s, self.t_s, self.low_integral)
            high = np.interp(self.edges_s - delay_s, self.t_s, self.high_integral)
            self._called_by_delay[delay_s] = np.diff(low), np.diff(high)
        return self._called_by_delay[delay_s]

    def due_mw(self, unit: Behaviour, *, more_delay_s: float = 0) -> Floats:
        """Each second's mean of what a unit would deliver, without its limits or its offset."""
        low, high = self.called(unit.delay_s + more_delay_s)
        return unit.gain_low * low + unit.gain_high * high

    def called_each_quarter_second(self) -> Floats:
        """
        The curve's mean over a window of one second, which slides along by a quarter of a second at a time.

        The windows run from the longest delay before the first whole second, to the least delay before the last.
        """
        first_s = self.edges_s[0] - LONGEST_DELAY_S
        last_s = self.edges_s[-1] - LEAST_DELAY_S
        grid_s = np.arange(QUARTERS * first_s, QUARTERS * last_s + 1) / QUARTERS
        integral = np.interp(grid_s, self.t_s, self.low_integral + self.high_integral)
        return integral[QUARTERS:] - integral[:-QUARTERS]


def _called_mw(samples: Samples, live: np.ndarray, held: Held, shape: Shape) -> Floats:
    """The curve of whichever products are live at each sample."""
    if (live == live[0]).all():
        return shape.curve_mw(_live_stack(held, int(live[0])), samples.f_hz)
    called_mw = np.zeros(len(samples))
    for mask in np.unique(live).tolist():
        called_mw[live == mask] = shape.curve_mw(_live_stack(held, mask), samples.f_hz[live == mask])
    return called_mw


def _live_stack(held: Held, mask: int) -> Stack:
    return Stack({product: mw for product, mw in held.volumes_mw.items() if bit(product) & mask}, held.edition)


def _usable(edges_s: Floats, t_s: Floats, live: np.ndarray, *, is_long_step: Flags) -> Flags:
    """The seconds with something live that are well clear of the start, of missing data and of any change of state."""
    upset = np.flatnonzero(is_long_step | (live[1:] != live[:-1]))
    upset_from_s = np.concatenate([t_s[:1], t_s[upset], t_s[-1:]]) + LEAST_DELAY_S
    upset_until_s = np.concatenate([t_s[:1], t_s[upset + 1], t_s[-1:]]) + SETTLING_S
    latest = np.searchsorted(upset_from_s, edges_s[1:]) - 1
    is_live = live[np.searchsorted(t_s, edges_s[:-1]).clip(max=len(live) - 1)] > 0
    return is_live & (edges_s[:-1] >= upset_until_s[latest])


def seconds_of(samples: Samples, held: Held, *, start: datetime, shape: Shape | None = None) -> Seconds | None:
    """For one period's samples, against the contracted curve or another. None if they last too short a time to tell anything."""
    if len(samples) < 2 or samples.t_us[-1] - samples.t_us[0] < 2 * SETTLING_S * SECOND:
        return None
    t_s = (samples.t_us - to_micros(start)) / SECOND
    edges_s = np.arange(np.ceil(t_s[0]), np.floor(t_s[-1]) + 1)
    live = samples.availability & samples.armed & np.uint8(mask_of(list(held.volumes_mw)))
    called_mw = _called_mw(samples, live, held, shape or Shape())
    steps_s = np.diff(t_s)
    usable = _usable(edges_s, t_s, live, is_long_step=steps_s > held.stack.timing.lag_s)
    if held.mode_a:  # Inside the deadband such a unit follows no curve of ours.
        usable &= np.interp(edges_s[:-1], t_s, np.abs(called_mw)) > 0
    integral_of = partial(_integral, half_steps_s=steps_s / 2)
    return Seconds(
        edges_s=edges_s,
        usable=usable,
        response_mw=np.diff(np.interp(edges_s, t_s, integral_of(samples.response_mw))),
        t_s=t_s,
        called_mw=called_mw,
        sample_response_mw=samples.response_mw,
        low_integral=integral_of(np.maximum(called_mw, 0)),
        high_integral=integral_of(np.minimum(called_mw, 0)),
    )
