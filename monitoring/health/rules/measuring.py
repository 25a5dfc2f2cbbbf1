"""What one period's samples show of a unit's health."""

from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from monitoring.health.rules import limits
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.deadband import deadband
from monitoring.health.rules.fitting import Estimate, Fit, fit
from monitoring.health.rules.seconds import SETTLING_S, Seconds, seconds_of
from monitoring.health.rules.sharpening import sharpened_delay
from monitoring.health.rules.smoothing import SQUARED_TIME_CONSTANT, squared_time_constant
from monitoring.health.rules.straying import straying
from monitoring.response.rules.samples import Flags, Samples
from monitoring.response.rules.scoring import Held
from portal.kit.calendar import HALF_HOUR, periods_between

# As shares of the volume: the least miss that is worth explaining, and the most that a calm curve calls for and moves.
NOTABLE_MISS = 0.01
CALM_LEVEL = 0.5
CALM_MOVE_PER_S = 0.03
COARSE_STEP = 0.001  # Of the volume.
NOISE_SAMPLES = 2000


@dataclass(frozen=True, kw_only=True)
class Reading:
    """
    One period's estimates, by the names of `Behaviour`'s fields. A name is absent if the period did not show it.

    `reached` has, under each limit's name, the most that the unit was seen to do. That can disprove an earlier limit.
    """

    start: datetime
    estimates: dict[str, Estimate]
    reached: dict[str, float]


def readings(samples: Samples, held: Held, *, start: datetime, end: datetime) -> list[Reading]:
    """A reading for each period of a span that shows anything."""
    found = (_reading(samples, held, period.start) for period in periods_between(start, end))
    return [reading for reading in found if reading]


def _reading(samples: Samples, held: Held, start: datetime) -> Reading | None:
    samples = samples.between(start, start + HALF_HOUR)
    seconds = seconds_of(samples, held, start=start)
    if seconds is None or (linear := fit(seconds, seconds.usable)) is None:
        return None
    edge = None if held.mode_a else deadband(seconds, samples.f_hz, linear.behaviour, held.stack)
    if edge and edge.own:  # The gain and the delay are then measured against the curve that the unit follows.
        seconds = seconds_of(samples, held, start=start, shape=edge.own) or seconds
        linear = fit(seconds, seconds.usable) or linear
    volume_mw = max(held.stack.low_mw, held.stack.high_mw)
    if _has_a_coarse_meter(seconds, volume_mw):
        seconds, linear = _without_the_deadband(seconds, linear)
    linear, found_limits = _with_limits(seconds, linear, volume_mw)
    estimates = {**linear.estimates, **found_limits, "noise_mw": _noise(seconds, linear.behaviour)}
    estimates |= edge.estimates if edge else {}
    estimates |= straying(seconds, samples.f_hz, linear.behaviour, held.stack, has_limits=bool(found_limits))
    if not found_limits and (delay := sharpened_delay(seconds, linear)):
        estimates["delay_s"] = delay
    if not found_limits and (squared := squared_time_constant(seconds, linear)):
        estimates[SQUARED_TIME_CONSTANT] = squared
    given_mw = (seconds.response_mw - linear.behaviour.offset_mw)[seconds.usable]
    both_usable = seconds.usable[1:] & seconds.usable[:-1]
    return Reading(
        start=start,
        estimates=estimates,
        reached={
            "limit_low_mw": float(given_mw.max()),
            "limit_high_mw": float(-given_mw.min()),
            "ramp_mw_per_s": float(np.abs(np.diff(seconds.response_mw))[both_usable].max(initial=0)),
        },
    )


def _has_a_coarse_meter(seconds: Seconds, volume_mw: float) -> bool:
    """Whether the response moves only in steps that are large beside a calm curve."""
    some = seconds.sample_response_mw[:: max(1, len(seconds.t_s) // NOISE_SAMPLES)]
    steps_mw = np.diff(np.unique(some.round(6)))
    return len(steps_mw) > 0 and steps_mw.min() >= COARSE_STEP * volume_mw


def _without_the_deadband(seconds: Seconds, linear: Fit) -> tuple[Seconds, Fit]:
    """
    The seconds in which the curve called for something, and their fit.

    A coarse meter rounds a resting unit the same way for minutes on end, which would tilt the gain.
    """
    is_called = np.abs(seconds.due_mw(linear.behaviour)) > 0
    called = replace(seconds, usable=seconds.usable & is_called)
    refitted = fit(called, called.usable)
    return (called, refitted) if refitted else (seconds, linear)


def _and_soon_after(flags: Flags, seconds: int) -> Flags:
    return np.convolve(flags, np.ones(seconds), "full")[: len(flags)] > 0


def _with_limits(seconds: Seconds, linear: Fit, volume_mw: float) -> tuple[Fit, dict[str, Estimate]]:
    """
    The fit, and any limits that the period shows.

    A limit would bend the fit. So if the fit misses badly anywhere, it is made again on the calm seconds alone, and
    limits are sought in what that leaves unexplained.
    """
    misses = (seconds.response_mw - linear.behaviour.offset_mw - seconds.due_mw(linear.behaviour))[seconds.usable]
    if np.abs(misses).max() < NOTABLE_MISS * volume_mw:
        return linear, {}
    called = np.add(*seconds.called(0))
    is_lively = (np.abs(called) > CALM_LEVEL * volume_mw) | (np.abs(np.gradient(called)) > CALM_MOVE_PER_S * volume_mw)
    if not (is_lively & seconds.usable).any():
        return linear, {}
    calm = fit(seconds, seconds.usable & ~_and_soon_after(is_lively, 2 * SETTLING_S))
    if calm is None or "delay_s" not in calm.estimates:
        calm = linear
    found = _limits(seconds, calm, volume_mw)
    if not found:
        return linear, {}
    limited = replace(calm.behaviour, **{name: estimate.value for name, estimate in found.items()})
    held_back_mw = limited.response_mw(seconds.t_s, seconds.called_mw) - limited.offset_mw
    held_back_mw -= limited.unlimited_mw(seconds.t_s, seconds.called_mw)
    is_held_back = np.abs(seconds.mean_of(np.abs(held_back_mw))) > NOTABLE_MISS * volume_mw / 100
    is_near_that = _and_soon_after(np.roll(is_held_back, -3), 7)
    return fit(seconds, seconds.usable & ~is_near_that) or calm, found


def _limits(seconds: Seconds, calm: Fit, volume_mw: float) -> dict[str, Estimate]:
    unit = calm.behaviour
    margin_mw = max(NOTABLE_MISS * volume_mw, 4 * calm.miss_mw)
    given_mw = seconds.response_mw - unit.offset_mw
    due_mw = seconds.due_mw(unit)
    found = {}
    for name, sign in (("limit_low_mw", 1), ("limit_high_mw", -1)):
        if limit := limits.power_limit(seconds, sign * due_mw, given_mw=sign * given_mw, margin_mw=margin_mw):
            found[name] = limit
    unit = replace(unit, **{name: estimate.value for name, estimate in found.items()})
    misses = np.where(seconds.usable, np.abs(given_mw - due_mw.clip(-unit.limit_high_mw, unit.limit_low_mw)), 0)
    if misses.max() > 2 * margin_mw:
        at_s = float(seconds.edges_s[misses.argmax()])
        noise_mw = _noise(seconds, unit).value
        if ramp := limits.ramp_limit(seconds, unit, at_s=at_s, volume_mw=volume_mw, noise_mw=noise_mw):
            found["ramp_mw_per_s"] = ramp
    return found


def _noise(seconds: Seconds, unit: Behaviour) -> Estimate:
    """The scatter of single samples about the fit, from a spread of them. The widest misses are not noise."""
    some = np.linspace(0, len(seconds.t_s) - 1, min(NOISE_SAMPLES, len(seconds.t_s))).astype(int)
    second = np.searchsorted(seconds.edges_s, seconds.t_s[some]) - 1
    some = some[seconds.usable[second.clip(0, len(seconds.usable) - 1)]]
    late_mw = np.interp(seconds.t_s[some] - unit.delay_s, seconds.t_s, seconds.called_mw)
    due_mw = late_mw * np.where(late_mw > 0, unit.gain_low, unit.gain_high) + unit.offset_mw
    misses = np.abs(seconds.sample_response_mw[some] - due_mw)
    ordinary = misses[misses <= 3 * np.quantile(misses, 0.8)] if len(misses) else np.zeros(1)
    noise_mw = float(np.sqrt(np.mean(ordinary**2)))
    return Estimate(noise_mw, noise_mw / np.sqrt(2 * len(ordinary)))
