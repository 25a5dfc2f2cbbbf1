"""A unit that follows the frequency faithfully, on a curve that is not the contracted one."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, Stack, frequency_bounds
from contracts.terms.edition import Edition
from contracts.terms.windows import Floats
from monitoring.response.rules import shapes
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Flags, Indexes
from monitoring.response.rules.shapes import Scatter, Shape
from monitoring.response.rules.suspects import Undoing

_DELAYS_S = np.array([0, 0.15, 0.3, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6.5, 8, 10])
_LEAST_SAMPLES = 30
_METERS_DIFFER_HZ = 0.002  # The controller's and the logger's, which matters where the output jumps at the deadband.
_CLEAR_OF_A_CHANGE_S = 60
_LEAST_GAIN = 0.2
_PRICE_OF_A_FIGURE = 1.3  # Each figure that is fitted must take this much off the squared miss to be believed.
_NEGLIGIBLE_SHARE = 0.002  # Of the volume. No curve is preferred to another for a smaller miss than this.
_MOST_LEFT = 0.4  # Of the contracted curve's squared miss.


@dataclass(frozen=True)
class _Followed:
    shape: Shape
    gain: float

    def curve_mw(self, stack: Stack, f_hz: Floats) -> Floats:
        return self.gain * self.shape.curve_mw(stack, f_hz)


def wrong_curve(case: Case) -> Undoing | None:
    """Another service's curve, or another deadband, fits plainly better than the contracted curve at any gain."""
    return _undone(case, case.spread_of(_away_from_baseline_changes(case)))


def wrong_curve_on_one_side(case: Case) -> Undoing | None:
    """The same, from this side's frequencies alone, since each side can be set to a curve of its own."""
    if not (case.stack.low_mw and case.stack.high_mw):
        return None
    is_this_side = case.sign * (case.allowed.f_hz - NOMINAL_HZ) < 0
    return _undone(case, case.spread_of(_away_from_baseline_changes(case) & is_this_side))


def _away_from_baseline_changes(case: Case) -> Flags:
    """The usable samples, less those near a change of the baseline, if enough remain. A unit may mistime those."""
    changes_s = case.t_s[1:][np.diff(case.baseline) != 0]
    if not len(changes_s):
        return case.usable
    following = np.searchsorted(changes_s, case.t_s - _CLEAR_OF_A_CHANGE_S)
    is_clear = np.append(changes_s, np.inf)[following] > case.t_s + _CLEAR_OF_A_CHANGE_S
    clear = case.usable & is_clear
    return clear if 2 * clear.sum() > case.usable.sum() else case.usable


def _undone(case: Case, some: Indexes) -> Undoing | None:
    if len(some) < _LEAST_SAMPLES or _is_mostly_noise(case, some):
        return None
    delay_s = min(_DELAYS_S, key=lambda delay_s: _scatter(case, some, delay_s=delay_s).least_squared_miss)
    followed = _best_fit(case, _scatter(case, some, delay_s=delay_s))
    if followed is None:
        return None

    # The unit is given the same lag on its own curve as on the contracted one, or more if it is also late.
    timing = replace(case.timing, lag_s=max(case.timing.lag_s, 1.5 * delay_s))
    f_hz = case.allowed.f_hz
    f_lower, f_upper = frequency_bounds(case.allowed.t_us, f_hz, timing=timing, run_starts=case.allowed.starts)
    lower_mw = followed.curve_mw(case.stack, f_upper + _METERS_DIFFER_HZ)
    upper_mw = followed.curve_mw(case.stack, f_lower - _METERS_DIFFER_HZ)
    on_its_curve = case.response.clip(lower_mw, upper_mw)
    on_the_right_curve = np.interp(case.t_s - delay_s, case.t_s, case.ideal) + case.response - on_its_curve
    size_mw = round(float(np.abs(followed.curve_mw(case.stack, f_hz[some]) - case.ideal[some]).max()), 2)
    text = f"The wrong curve: {_in_words(followed, case.stack)}. That put it up to {size_mw:g} MW from the contracted curve."
    return Undoing(Cause("wrong-curve", text, size_mw), np.where(case.usable, on_the_right_curve, case.response))


def _is_mostly_noise(case: Case, some: Indexes) -> bool:
    """Whether the miss changes as much from one sample to the next as it does at all. No curve could explain that."""
    miss_mw = case.response[some] - case.sound[some]
    miss_before_mw = case.response[some - 1] - case.sound[some - 1]
    return bool(np.square(miss_mw - miss_before_mw).mean() / 2 > _MOST_LEFT * np.square(miss_mw).mean())


def _scatter(case: Case, some: Indexes, *, delay_s: float) -> Scatter:
    answered_hz = np.interp(case.t_s[some] - delay_s, case.t_s, case.allowed.f_hz)
    return Scatter(answered_hz, case.response[some])


@lru_cache(maxsize=32)
def _candidates(products: tuple[str, ...], edition: Edition) -> tuple[Shape, ...]:
    """The contracted curve first, and then every other."""
    stack = Stack(dict.fromkeys(products, 1), edition)
    on_this_curve = list(shapes.other_deadbands(stack))
    moved_whole = [replace(shape, moves_corners=True) for shape in on_this_curve if _is_smooth(shape)]
    services = [Shape(service=service) for service in edition.curves]
    # Continental frequency reserve is a straight line to full power at 0.2 Hz, as DR is.
    straight = shapes.other_deadbands(stack, service="DR") if "DR" in edition.curves else ()
    return (Shape(), *services, *on_this_curve, *moved_whole, *straight)


def _is_smooth(shape: Shape) -> bool:
    return shape.slope_from_hz == shape.deadband_hz


def _best_fit(case: Case, scatter: Scatter) -> _Followed | None:
    """The simplest curve that fits, unless that is the contracted one at some gain."""
    candidates = _candidates(tuple(sorted(case.stack.volumes_mw)), case.allowed.edition)
    fits = scatter.fits(shapes.curves(candidates, case.stack))
    negligible = (_NEGLIGIBLE_SHARE * case.side_mw) ** 2
    figures = np.array([(shape.deadband_hz is not None) * (2 + bool(shape.service) / 2) for shape in candidates])
    as_it_is = (fits.squared_miss_as_it_is + negligible) * _PRICE_OF_A_FIGURE**figures
    at_its_gain = (fits.squared_miss + negligible) * _PRICE_OF_A_FIGURE ** (figures + 1)
    at_its_gain[1:][fits.gain[1:] < _LEAST_GAIN] = np.inf
    # Among curves that fit alike, the first is taken, which is the contracted one if it is among them.
    costs = np.minimum(as_it_is, at_its_gain)
    best = int(np.argmax(costs <= costs.min() * (1 + 1e-6)))
    miss = min(fits.squared_miss[best], fits.squared_miss_as_it_is[best])
    if best == 0 or miss > _MOST_LEFT * fits.squared_miss_as_it_is[0]:
        return None
    return _Followed(candidates[best], 1 if as_it_is[best] <= at_its_gain[best] else float(fits.gain[best]))


def _in_words(followed: _Followed, stack: Stack) -> str:
    shape = followed.shape
    strength = "" if followed.gain == 1 else f", at {followed.gain:.0%} of the contracted MW"
    if shape.deadband_hz is None:
        return f"the unit followed {shape.service}'s curve{strength}"
    deadband = f"a deadband of about {shape.deadband_hz:g} Hz"
    contracted = f"the contract's is {shapes.contracted_deadband_hz(stack.edition):g} Hz"
    if shape.slope_from_hz == 0 and shape.deadband_hz:
        return f"the unit followed a straight line through 50 Hz{strength}, outside {deadband}, where {contracted}"
    curve = f"followed {shape.service}'s curve with" if shape.service else "had"
    return f"the unit {curve} {deadband}{strength}, where {contracted}"
