"""A better delay for a noisy unit, from the detail between seconds that one-second means leave out."""

import numpy as np

from contracts.terms.windows import Floats
from monitoring.health.rules.fitting import Estimate, Fit
from monitoring.health.rules.seconds import Seconds
from monitoring.response.rules.samples import Flags, spells

WORTH_IT_FROM_STEPS = 0.25  # A delay that is known to within this share of a step is left as it is.
ERRORS_EITHER_SIDE = 4
MOST_STEPS_EITHER_SIDE = 12
SMOOTHED_OVER = (1, 5, 21)  # Samples. The unit may or may not have seen the logged frequency's own rounding and noise.
MARGIN = max(SMOOTHED_OVER) // 2  # The samples that the widest smoothing takes in on each side.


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
    own = slice(max(0, shifts.max()), len(second) + min(0, shifts.min()))
    is_used = seconds.usable[second[own]]
    given_mw = (seconds.sample_response_mw[own] - unit.offset_mw) * is_used
    due_mw = seconds.called_mw * np.where(seconds.called_mw > 0, unit.gain_low, unit.gain_high)
    # The sum of (given − due)² is expanded, since each of its three parts can be had for all shifts at little cost.
    sums = (
        _sum_of_products(given_mw, given_mw)
        - 2 * _given_times_due(given_mw, due_mw, first=own.start, shifts=shifts)
        + _due_squared(due_mw, is_used, first=own.start, shifts=shifts)
    )
    variance = sums.min() / max(1, is_used.sum())
    samples_a_second = is_used.sum() / seconds.usable.sum()
    is_plain_noise = 0.8 < found.miss_mw**2 * samples_a_second / max(variance, 1e-12) < 1.2
    return sums / variance if is_plain_noise else None


def _given_times_due(given_mw: Floats, due_mw: Floats, *, first: int, shifts: np.ndarray) -> Floats:
    """
    The sum of given × due, for each smoothing and shift. `given_mw` begins at the index `first` of `due_mw`.

    Smoothing the curve and then summing comes to the same as summing and then smoothing over the shifts.
    """
    padded_mw = np.pad(due_mw, MARGIN, "edge")
    wider_shifts = range(shifts[0] - MARGIN, shifts[-1] + MARGIN + 1)
    starts = [first + MARGIN - shift for shift in wider_shifts]
    sums = np.array([_sum_of_products(given_mw, padded_mw[start : start + len(given_mw)]) for start in starts])
    return np.array([smoothed[MARGIN:-MARGIN] for smoothed in _moving_means(sums)])


def _due_squared(due_mw: Floats, is_used: Flags, *, first: int, shifts: np.ndarray) -> Floats:
    """The sum of due² over the used samples, for each smoothing and shift. `is_used` begins at the index `first`."""
    begins, ends = spells(is_used)
    offsets = first - shifts[:, None]  # Added to the spells' ends, these give a row for each shift.
    edges = np.array([begins + offsets, ends + offsets])
    rows = []
    for smoothed_mw in _moving_means(due_mw):
        before_begins, before_ends = _totals_before(edges, smoothed_mw**2)
        rows.append((before_ends - before_begins).sum(axis=1))
    return np.array(rows)


def _totals_before(indexes: np.ndarray, values: Floats) -> Floats:
    """The sum of the values before each index. Adding up between a few indexes is much quicker than a running total."""
    cuts = np.union1d(indexes, [0, len(values)])
    totals = np.zeros(len(cuts))
    np.cumsum(np.add.reduceat(values, cuts[:-1]), out=totals[1:])
    return totals[np.searchsorted(cuts, indexes)]


def _sum_of_products(these: Floats, those: Floats) -> float:
    """Not `@`, which wakes a pool of threads that then spins for longer than the sum takes."""
    return float(np.einsum("i,i", these, those))


def _moving_means(values: Floats) -> list[Floats]:
    """A centred mean over each of `SMOOTHED_OVER`. The first and last values are repeated beyond the ends."""
    totals = np.cumsum(np.pad(values, (MARGIN + 1, MARGIN), "edge"))
    means = []
    for width in SMOOTHED_OVER:
        if width == 1:
            means.append(values)
            continue
        first = MARGIN - width // 2  # The last total that takes in nothing of the first value's window.
        before_window = totals[first : first + len(values)]
        through_window = totals[first + width : first + width + len(values)]
        means.append((through_window - before_window) / width)
    return means
