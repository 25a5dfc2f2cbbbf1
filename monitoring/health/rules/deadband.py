"""A unit's own deadband, and how its output leaves it."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, Stack
from contracts.terms.edition import Edition
from contracts.terms.windows import Floats
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.fitting import LEAST_GAIN, Estimate
from monitoring.health.rules.seconds import Seconds
from monitoring.response.rules import shapes
from monitoring.response.rules.shapes import Scatter, Shape

_SAMPLES_TRIED = 2000
_FIRST_SLOPE_HZ = 0.1  # Every curve is one straight line from its deadband to here.
_WIDEST_HZ = 0.08
_RESTING_HZ = 0.005
_LEAST_SAMPLES = 15  # At rest, and again beyond the deadband.
_INDEPENDENT_SAMPLES = 100  # Misses that are close in time are alike, so a period is worth no more than this many.
_PLAINLY_BETTER = 0.6  # Of the contracted curve's squared miss.
_FITS_WELL = 2  # Times the squared miss that no curve could explain.
_NEGLIGIBLE_SHARE = 0.0001  # Of the volume.


@dataclass(frozen=True)
class Deadband:
    """`own` is the unit's curve, if the contracted one plainly does not describe it."""

    estimates: dict[str, Estimate]
    own: Shape | None


def deadband(seconds: Seconds, f_hz: Floats, unit: Behaviour, stack: Stack) -> Deadband | None:
    """None if the frequency did not cross the deadband's edge, or the unit follows none of the curves that are tried."""
    answered_hz, response_mw = _on_the_first_slope(seconds, f_hz, delay_s=unit.delay_s)
    away_hz = np.abs(answered_hz - NOMINAL_HZ)
    is_resting = away_hz <= _RESTING_HZ
    if is_resting.sum() < _LEAST_SAMPLES:
        return None
    response_mw = response_mw - np.median(response_mw[is_resting])
    candidates = _candidates(tuple(sorted(stack.volumes_mw)), stack.edition)
    misses, least_miss = _misses(candidates, stack, answered_hz, response_mw)
    best = int(misses.argmin())
    is_beyond = away_hz > (candidates[best].deadband_hz or 0) + 2 * _RESTING_HZ
    called_mw = np.abs(stack.curve_mw(answered_hz[is_beyond]))
    responds = np.abs(response_mw[is_beyond]).sum() > LEAST_GAIN * called_mw.sum() > 0
    if is_beyond.sum() < _LEAST_SAMPLES or not responds or misses[best] > _FITS_WELL * least_miss:
        return None

    is_its_own = misses[best] < _PLAINLY_BETTER * misses[0]
    if not is_its_own:  # Then a jump at the edge is not believed.
        misses = np.where([shape.slope_from_hz == shape.deadband_hz for shape in candidates], misses, np.inf)
    # Two standard errors take in every curve whose squared miss is within four variances of the least.
    as_good = [candidates[index] for index in np.flatnonzero(misses <= misses.min() * (1 + 4 / _INDEPENDENT_SAMPLES))]
    chosen = candidates[int(misses.argmin())]
    estimates = {
        name: Estimate(getattr(chosen, name), float(np.ptp([getattr(shape, name) for shape in as_good]) + 0.001) / 4)
        for name in ("deadband_hz", "slope_from_hz")
    }
    return Deadband(estimates, chosen if is_its_own else None)


def _on_the_first_slope(seconds: Seconds, f_hz: Floats, *, delay_s: float) -> tuple[Floats, Floats]:
    """The frequency that each of a spread of usable samples answered, and its response."""
    some = np.arange(0, len(seconds.t_s), len(seconds.t_s) // _SAMPLES_TRIED + 1)
    second = np.searchsorted(seconds.edges_s, seconds.t_s[some]) - 1
    some = some[seconds.usable[second.clip(0, len(seconds.usable) - 1)]]
    answered_hz = np.interp(seconds.t_s[some] - delay_s, seconds.t_s, f_hz)
    is_near = np.abs(answered_hz - NOMINAL_HZ) <= _FIRST_SLOPE_HZ
    return answered_hz[is_near], seconds.sample_response_mw[some][is_near]


@lru_cache(maxsize=32)
def _candidates(products: tuple[str, ...], edition: Edition) -> tuple[Shape, ...]:
    """The contracted curve first."""
    own_hz = shapes.contracted_deadband_hz(edition)
    others = shapes.other_deadbands(Stack(dict.fromkeys(products, 1), edition))
    narrow_enough = (shape for shape in others if (shape.deadband_hz or 0) <= _WIDEST_HZ)
    return (Shape(deadband_hz=own_hz, slope_from_hz=own_hz), *narrow_enough)


def _misses(candidates: tuple[Shape, ...], stack: Stack, f_hz: Floats, response_mw: Floats) -> tuple[Floats, float]:
    """Each curve's squared miss, with a gain for each side, and the least that any curve could have."""
    curves_mw = shapes.curves(candidates, stack)
    negligible = (_NEGLIGIBLE_SHARE * max(stack.low_mw, stack.high_mw)) ** 2
    misses = np.full(len(candidates), negligible)
    least = negligible
    for side in (f_hz < NOMINAL_HZ, f_hz >= NOMINAL_HZ):
        scatter = Scatter(f_hz[side], response_mw[side])
        misses += scatter.fits(curves_mw).squared_miss * side.mean()
        least += scatter.least_squared_miss * side.mean()
    return misses, least
