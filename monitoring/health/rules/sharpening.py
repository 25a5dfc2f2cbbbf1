"""A better delay for a noisy unit, from the detail between seconds that one-second means leave out."""

import numpy as np

from contracts.terms.windows import Floats
from monitoring.health.rules.fitting import Estimate, Fit
from monitoring.health.rules.seconds import Seconds

WORTH_IT_FROM_STEPS = 0.25  # A delay that is known to within this share of a step is left as it is.
ERRORS_EITHER_SIDE = 4
MOST_STEPS_EITHER_SIDE = 12
SMOOTHED_OVER = (1, 5, 21)  # Samples. The unit may or may not have seen the logged frequency's own rounding and noise.


def sharpened_delay(seconds: Seconds, found: Fit) -> Estimate | None:
    """
    The mean of the delays of whole samples near the fitted one, each weighted by how likely it makes the samples.

    None if the fit gave no delay.
    """
    delay = found.estimates.get("delay_s")
    step_s = float(np.median(np.diff(seconds.t_s[:200])))
    if delay is None or not WORTH_IT_FROM_STEPS < delay.error / step_s < MOST_STEPS_EITHER_SIDE / ERRORS_EITHER_SIDE:
        return delay
    reach = int(np.ceil(ERRORS_EITHER_SIDE * delay.error / step_s))
    shifts = round(delay.value / step_s) + np.arange(-reach, reach + 1)
    misses = _squared_misses(seconds, found, shifts)
    if misses is None:
        return delay
    weights = np.exp((misses.min() - misses) / 2).sum(axis=0)
    weights /= weights.sum()
    mean_s = float(weights @ shifts * step_s)
    spread_s = float(np.sqrt(weights @ (shifts * step_s - mean_s) ** 2))
    return Estimate(mean_s, max(spread_s, WORTH_IT_FROM_STEPS * step_s))


def _squared_misses(seconds: Seconds, found: Fit, shifts: np.ndarray) -> Floats | None:
    """
    The sum of squared misses over the noise's variance, with a row for each smoothing and a column for each shift.

    None if the misses are not the plain noise that this takes them for, as a coarse meter's are not.
    """
    unit = found.behaviour
    second = (seconds.t_s - seconds.edges_s[0]).astype(int).clip(0, len(seconds.usable) - 1)
    used = np.flatnonzero(seconds.usable[second])
    used = used[(used >= shifts.max()) & (used - shifts.min() < len(second))]
    given_mw = seconds.sample_response_mw[used] - unit.offset_mw
    due_mw = seconds.called_mw * np.where(seconds.called_mw > 0, unit.gain_low, unit.gain_high)
    sums = np.empty((len(SMOOTHED_OVER), len(shifts)))
    for row, width in enumerate(SMOOTHED_OVER):
        smoothed_mw = np.convolve(due_mw, np.ones(width) / width, "same")
        for column, shift in enumerate(shifts):
            miss_mw = given_mw - smoothed_mw[used - shift]
            sums[row, column] = miss_mw @ miss_mw
    variance = sums.min() / max(1, len(used))
    samples_a_second = len(used) / seconds.usable.sum()
    is_plain_noise = 0.8 < found.miss_mw**2 * samples_a_second / max(variance, 1e-12) < 1.2
    return sums / variance if is_plain_noise else None
