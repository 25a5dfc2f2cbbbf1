"""A unit whose misses are not noise: it follows another service's curve, or it keeps to no curve at all."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.windows import Floats
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.seconds import Seconds
from monitoring.response.rules.samples import Indexes
from monitoring.response.rules.shapes import Shape

_KEY = "strays_mw"  # Among a reading's estimates. The service that the unit follows, if any, comes after a colon.
_NOTABLE_SHARE = 0.01  # Of the volume.
_SAMPLES_TRIED = 2000
_DELAYS_S = (0, 0.5, 1, 2, 4)
_PLAINLY_BETTER = 0.25  # Of the contracted curve's miss, and of the response itself.
_MOST_JITTER = 0.5  # Of the miss. Noise changes as much from one sample to the next as it does at all.


@dataclass(frozen=True)
class Straying:
    """`service` is the one whose curve the unit follows, and is empty if it follows none."""

    miss_mw: float
    service: str

    @classmethod
    def among(cls, estimates: Mapping[str, Estimate]) -> "Straying | None":
        for name, estimate in estimates.items():
            key, _, service = name.partition(":")
            if key == _KEY:
                return cls(estimate.value, service)
        return None


def straying(seconds: Seconds, f_hz: Floats, unit: Behaviour, stack: Stack, *, has_limits: bool) -> dict[str, Estimate]:
    """An estimate for the period's reading, which is none if `unit`, or a limit on it, describes the response."""
    notable_mw = _NOTABLE_SHARE * max(stack.low_mw, stack.high_mw)
    given_mw = seconds.response_mw[seconds.usable]
    fitted_miss_mw = _size(given_mw - unit.offset_mw - seconds.due_mw(unit)[seconds.usable])
    contracted_miss_mw = _size(given_mw - np.add(*seconds.called(unit.delay_s))[seconds.usable])
    if max(fitted_miss_mw, contracted_miss_mw) < notable_mw:
        return {}
    some = np.arange(1, len(seconds.t_s), len(seconds.t_s) // _SAMPLES_TRIED + 1)
    second = np.searchsorted(seconds.edges_s, seconds.t_s[some]) - 1
    some = some[seconds.usable[second.clip(0, len(seconds.usable) - 1)]]
    if not len(some):
        return {}
    misses_mw = {name: _miss_mw(seconds, f_hz, some, stack, service=name) for name in ("", *stack.edition.curves)}
    best = min(misses_mw, key=misses_mw.__getitem__)
    if misses_mw[best] < _PLAINLY_BETTER * min(misses_mw[""], _size(given_mw)):
        return {f"{_KEY}:{best}": Estimate(misses_mw[""], 0)}
    now_mw = _fitted_misses_mw(seconds, some, unit)
    jitter_mw = _size(now_mw - _fitted_misses_mw(seconds, some - 1, unit)) / np.sqrt(2)
    is_straying = fitted_miss_mw >= notable_mw and jitter_mw < _MOST_JITTER * _size(now_mw)
    return {_KEY: Estimate(fitted_miss_mw, 0)} if is_straying and not has_limits else {}


def _size(misses_mw: Floats) -> float:
    return float(np.sqrt(np.mean(np.square(misses_mw))))


def _miss_mw(seconds: Seconds, f_hz: Floats, some: Indexes, stack: Stack, *, service: str) -> float:
    """How far the response lies from a service's curve, at the delay that suits that curve best."""
    answered_hz = (np.interp(seconds.t_s[some] - delay_s, seconds.t_s, f_hz) for delay_s in _DELAYS_S)
    shape = Shape(service=service)
    return min(_size(seconds.sample_response_mw[some] - shape.curve_mw(stack, hz)) for hz in answered_hz)


def _fitted_misses_mw(seconds: Seconds, some: Indexes, unit: Behaviour) -> Floats:
    late_mw = np.interp(seconds.t_s[some] - unit.delay_s, seconds.t_s, seconds.called_mw)
    due_mw = late_mw * np.where(late_mw > 0, unit.gain_low, unit.gain_high) + unit.offset_mw
    return seconds.sample_response_mw[some] - due_mw
