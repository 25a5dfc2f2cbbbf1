"""How a unit answers the frequency: the model that health is measured by."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from contracts.terms.edition import Edition
from contracts.terms.windows import Floats
from monitoring.response.rules.shapes import Shape, contracted_deadband_hz
from monitoring.response.rules.simulation import rate_limited

_PLAINLY_APART_HZ = 0.003


@dataclass(frozen=True, kw_only=True)
class Behaviour:
    """
    The unit gives the curve's MW times its gain on that side, so many seconds late, plus an offset and noise.

    Part of its delay may be a time constant, over which it eases towards the curve. Before the offset, it may be held
    to a power limit on each side and to a ramp. Its curve may have a deadband of its own, as `Shape` describes.
    The defaults are a perfect unit.
    """

    delay_s: float = 0
    gain_low: float = 1
    gain_high: float = 1
    offset_mw: float = 0
    noise_mw: float = 0
    limit_low_mw: float = np.inf
    limit_high_mw: float = np.inf
    ramp_mw_per_s: float = np.inf
    time_constant_s: float = 0
    deadband_hz: float | None = None
    slope_from_hz: float | None = None

    def own_shape(self, edition: Edition) -> Shape | None:
        """The unit's curve, if its deadband is far enough from the contract's to matter."""
        if self.deadband_hz is None:
            return None
        slope_from_hz = self.deadband_hz if self.slope_from_hz is None else min(self.slope_from_hz, self.deadband_hz)
        contracted_hz = contracted_deadband_hz(edition)
        if max(abs(self.deadband_hz - contracted_hz), abs(slope_from_hz - contracted_hz)) < _PLAINLY_APART_HZ:
            return None
        return Shape(deadband_hz=self.deadband_hz, slope_from_hz=slope_from_hz)

    def unlimited_mw(self, t_s: Floats, called_mw: Floats) -> Floats:
        """The response to the curve's MW, were there no limits, offset or noise."""
        easing_s = max(0, min(self.time_constant_s, self.delay_s))
        late_mw = np.interp(t_s - (self.delay_s - easing_s), t_s, called_mw)
        if easing_s:
            late_mw = _eased(late_mw, step_s=t_s[1] - t_s[0], time_constant_s=easing_s)
        return late_mw * np.where(late_mw > 0, self.gain_low, self.gain_high)

    def response_mw(self, t_s: Floats, called_mw: Floats) -> Floats:
        """What the unit delivers. The noise is seeded, so the same unit always gives the same response."""
        response = self.unlimited_mw(t_s, called_mw).clip(-self.limit_high_mw, self.limit_low_mw)
        if np.isfinite(self.ramp_mw_per_s):
            response = rate_limited(response, most_mw=np.diff(t_s) * self.ramp_mw_per_s)
        return response + self.offset_mw + self.noise_mw * _unit_noise(len(t_s))


@lru_cache(maxsize=8)
def _unit_noise(count: int) -> Floats:
    return np.random.default_rng(0).standard_normal(count)


def _eased(values: Floats, *, step_s: float, time_constant_s: float) -> Floats:
    """Evenly spaced values through a first-order filter, which on average delays them by its time constant."""
    kept = time_constant_s / (time_constant_s + step_s)
    weights = kept ** np.arange(int(12 * time_constant_s / step_s) + 2)
    settled = np.pad(values, (len(weights) - 1, 0), "edge")
    return np.convolve(settled, weights / weights.sum(), "valid")
