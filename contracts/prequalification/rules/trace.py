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
    """`t_s` counts from the first injection. The bounds are those of Schedule 3, before the tolerance."""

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
    calm = (t_s >= calm_from_s - HAIR_S) & (t_s < (0 if calm_from_s < 0 else MARGIN_S) - HAIR_S)
    if not calm.any():
        calm = t_s == t_s[0]
    asked = ((lower + upper) / 2)[calm]
    power = recording.power_mw[first:last]
    response = power - np.mean(power[calm] - (np.abs(asked) if subject.magnitudes else asked))
    if subject.magnitudes:
        nearer = _outside(-response, lower, upper) < _outside(response, lower, upper)
        response = np.where((lower < 0) & ((upper <= 0) | nearer), -response, response)
    # At 50 Hz the scale stays that of the side last called on.
    called = np.maximum.accumulate(np.where(np.abs(f_hz - NOMINAL_HZ) > 0.015, np.arange(len(t_s)), 0))
    scale = np.where(f_hz[called] < NOMINAL_HZ, subject.low_mw or subject.high_mw, subject.high_mw or subject.low_mw)
    sites = {site: mw[first:last] - mw[first:last][calm].mean() for site, mw in recording.sites_mw.items()}
    return Trace(name, recording.name, subject, t_s, f_hz, response, lower, upper, scale.astype(float), sites)
