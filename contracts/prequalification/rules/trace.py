"""One sub-test's response beside the bounds that it has to keep."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from contracts.prequalification.rules.profiles import MARGIN_S, REQUIREMENTS
from contracts.prequalification.rules.recording import Recording
from contracts.terms.bounds import NOMINAL_HZ, Stack, performance_bounds
from contracts.terms.edition import edition_named
from contracts.terms.windows import SECOND, Floats, Window, micros

EDITION = "response-2023"
HAIR_S = 1e-6
DEADBAND_HZ = 0.015


@dataclass(frozen=True)
class Subject:
    """What is under test. A side of 0 MW is not offered."""

    service: str
    low_mw: float
    high_mw: float
    magnitudes: bool = False
    mode_a: bool = False

    @cached_property
    def stack(self) -> Stack:
        return Stack({f"{self.service}L": self.low_mw, f"{self.service}H": self.high_mw}, edition_named(EDITION))

    @property
    def full_delivery_s(self) -> float:
        """When the performance bounds first ask for a whole step."""
        return self.stack.timing.lag_s + 1 / self.stack.timing.ramp_per_s

    def side_mw(self, offset_hz: float) -> float:
        return self.low_mw if offset_hz < 0 else self.high_mw


@dataclass(frozen=True, eq=False)
class Trace:
    """
    One sub-test's samples, with `t_s` counted from its first injection.

    The bounds are those of Schedule 3, before the tolerance. `scale_mw` is the MW that an error is a share of.
    """

    name: str
    file: str
    subject: Subject
    t_s: Floats
    f_hz: Floats
    response_mw: Floats
    lower_mw: Floats
    upper_mw: Floats
    scale_mw: Floats
    sites_mw: Mapping[str, Floats]

    def between(self, start_s: float, end_s: float) -> NDArray[np.bool_]:
        return (self.t_s >= start_s - HAIR_S) & (self.t_s < end_s - HAIR_S)

    def persisting(self, error: Floats) -> Floats:
        """Schedule 3's rolling minimum: an error counts only once it has lasted for the whole window."""
        reach_us = micros(self.subject.stack.timing.window_s) - 1
        return Window(_micros(self.t_s), reach_us=reach_us).least(error)

    @property
    def band_mw(self) -> tuple[Floats, Floats]:
        tolerance = REQUIREMENTS[self.subject.service].tolerance * self.scale_mw
        return self.lower_mw - tolerance, self.upper_mw + tolerance

    @cached_property
    def error(self) -> Floats:
        """The distance outside the bounds, as a share of the MW tested."""
        return self.persisting(_outside(self.response_mw, self.lower_mw, self.upper_mw) / self.scale_mw)


def _micros(t_s: Floats) -> NDArray[np.int64]:
    return np.rint(t_s * SECOND).astype(np.int64)


def _outside(response: Floats, lower: Floats, upper: Floats) -> Floats:
    return np.maximum(np.maximum(lower - response, response - upper), 0)


def cut(
    recording: Recording, subject: Subject, *, name: str, zero_s: float, span_s: tuple[float, float], calm_from_s: float
) -> Trace:
    """The samples within `span_s` of `zero_s`, less a baseline taken over the 30 s from `calm_from_s`.

    The baseline is net of whatever the frequency then asked for: nothing before an injection, something when live.
    """
    first, last = np.searchsorted(recording.t_s, np.add(span_s, zero_s - HAIR_S))
    t_s = recording.t_s[first:last] - zero_s
    f_hz = recording.f_hz[first:last]
    lower, upper = performance_bounds(_micros(t_s), f_hz, stack=subject.stack, timing=subject.stack.timing)
    calm = _calm_samples(t_s, from_s=calm_from_s)
    asked_mw = ((lower + upper) / 2)[calm]
    if subject.magnitudes:
        asked_mw = np.abs(asked_mw)
    power_mw = recording.power_mw[first:last]
    response_mw = power_mw - np.mean(power_mw[calm] - asked_mw)
    return Trace(
        name=name,
        file=recording.name,
        subject=subject,
        t_s=t_s,
        f_hz=f_hz,
        response_mw=_signed(response_mw, lower, upper) if subject.magnitudes else response_mw,
        lower_mw=lower,
        upper_mw=upper,
        scale_mw=_scale_mw(f_hz, subject),
        sites_mw={site: mw[first:last] - mw[first:last][calm].mean() for site, mw in recording.sites_mw.items()},
    )


def _calm_samples(t_s: Floats, *, from_s: float) -> NDArray[np.bool_]:
    """The samples that give the baseline: those up to the injection, or a live recording's first 30 s."""
    until_s = 0 if from_s < 0 else MARGIN_S
    calm = (t_s >= from_s - HAIR_S) & (t_s < until_s - HAIR_S)
    return calm if calm.any() else t_s == t_s[0]


def _signed(magnitude_mw: Floats, lower: Floats, upper: Floats) -> Floats:
    """Magnitudes, made negative where the bounds ask for that, or allow it and are nearer to it."""
    is_nearer_negated = _outside(-magnitude_mw, lower, upper) < _outside(magnitude_mw, lower, upper)
    is_negative = (lower < 0) & ((upper <= 0) | is_nearer_negated)
    return np.where(is_negative, -magnitude_mw, magnitude_mw)


def _scale_mw(f_hz: Floats, subject: Subject) -> Floats:
    """The MW of the side that the frequency last called on. A side that is not offered takes the other's."""
    is_calling = np.abs(f_hz - NOMINAL_HZ) > DEADBAND_HZ
    last_call = np.maximum.accumulate(np.where(is_calling, np.arange(len(f_hz)), 0))
    low_mw = subject.low_mw or subject.high_mw
    high_mw = subject.high_mw or subject.low_mw
    return np.where(f_hz[last_call] < NOMINAL_HZ, low_mw, high_mw).astype(float)
