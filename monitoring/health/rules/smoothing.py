"""
The time constant of a unit that eases towards the curve, as one with a filter in its controller does.

In calm data such a unit looks almost like one that is simply late. The difference is that it also rounds off each
bend of the curve, by half the square of its time constant times the curve's second derivative.
"""

import numpy as np

from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.fitting import OUTLIER_DEVIATIONS, Estimate, Fit
from monitoring.health.rules.seconds import Seconds

SQUARED_TIME_CONSTANT = "time_constant_s2"  # The square is what periods measure, and so what can be averaged.
BEND_STEP_S = 0.5
LEAST_BEND_MW_PER_S2 = 1e-6
SURE_FROM_ERRORS = 2
FROM_ROUNDING_S2 = 0.02  # What a simulated unit with no filter shows, when frequency is logged to 0.001 Hz.
LEAST_TIME_CONSTANT_S = 0.1
LEAST_ERROR_SHARE = 0.2  # The method is rough: on simulated units it can be a third too low.


def squared_time_constant(seconds: Seconds, found: Fit) -> Estimate | None:
    """What one period shows of the time constant's square. It may come out below zero. None if the curve never bent."""
    if "delay_s" not in found.estimates:
        return None
    unit = found.behaviour
    due_mw = seconds.due_mw(unit)
    later_mw = seconds.due_mw(unit, more_delay_s=BEND_STEP_S)
    sooner_mw = seconds.due_mw(unit, more_delay_s=-BEND_STEP_S)
    misses_mw = seconds.response_mw - unit.offset_mw - due_mw
    ordinary = seconds.usable & (np.abs(misses_mw) <= OUTLIER_DEVIATIONS * found.miss_mw)
    bends = ((later_mw - 2 * due_mw + sooner_mw) / BEND_STEP_S**2)[ordinary]
    if not len(bends) or bends.std() < LEAST_BEND_MW_PER_S2:
        return None

    # Noise in the logged frequency is a bend that the unit does not follow, so it would pass for smoothing.
    from_noise = _variance_from_frequency_noise(seconds, unit) / BEND_STEP_S**2
    rounding = (np.mean(misses_mw[ordinary] * bends) - from_noise) / np.mean(bends**2)
    error = np.sqrt(np.sum((misses_mw[ordinary] * bends) ** 2)) / np.sum(bends**2)
    return Estimate(2 * float(rounding), 2 * float(error))


def _variance_from_frequency_noise(seconds: Seconds, unit: Behaviour) -> float:
    """How much one second's mean of the curve scatters, judged by how jagged the curve is from sample to sample."""
    sample_variance = np.mean(np.diff(seconds.called_mw, 3) ** 2) / 20  # A third difference has 20 times the variance.
    samples_a_second = len(seconds.t_s) / len(seconds.usable)
    return float(sample_variance / samples_a_second * max(unit.gain_low, unit.gain_high) ** 2)


def time_constant(squared: Estimate | None) -> Estimate | None:
    """The time constant, if its square is plainly more than the logged frequency's rounding would explain."""
    if squared is None:
        return None
    unexplained_s2 = squared.value - FROM_ROUNDING_S2
    if unexplained_s2 < max(SURE_FROM_ERRORS * squared.error, LEAST_TIME_CONSTANT_S**2):
        return None
    value_s = float(np.sqrt(unexplained_s2))
    return Estimate(value_s, max(squared.error / (2 * value_s), LEAST_ERROR_SHARE * value_s))
