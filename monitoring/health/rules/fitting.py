"""The least-squares fit of a unit's delay, gains and offset, with the uncertainty of each."""

from dataclasses import dataclass

import numpy as np

from contracts.terms.windows import Floats
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.seconds import LEAST_DELAY_S, LONGEST_DELAY_S, Seconds
from monitoring.response.rules.samples import Flags

LEAST_SECONDS = 20
REFINEMENTS = 3
SETTLED = 0.005
OUTLIER_DEVIATIONS = 6
GROUP_S = 30  # Misses that are close in time are alike, so uncertainty is judged from groups this long.
SLOPE_STEP_S = 0.05
LEAST_SIGNAL_MW = 1e-4  # The root mean square below which the curve did not move at all.
LEAST_GAIN = 0.05  # A unit that gives less than this has no delay to measure.
NAMES = ("gain_low", "gain_high", "delay_s", "offset_mw")


@dataclass(frozen=True)
class Estimate:
    """A value, and its standard error."""

    value: float
    error: float


@dataclass(frozen=True)
class Fit:
    """`estimates` lacks whatever the data does not show. `miss_mw` is the usual miss of one second's mean."""

    estimates: dict[str, Estimate]
    behaviour: Behaviour
    miss_mw: float


def _rough_delay_s(seconds: Seconds, chosen: Flags) -> float:
    """The delay, to a quarter of a second, at which the curve is most like the response."""
    delays_s, called = seconds.called_by_quarter_seconds()
    called = called.compress(chosen, axis=1)
    called -= called.mean(axis=1, keepdims=True)
    together = np.einsum("ij,j->i", called, seconds.response_mw[chosen])
    explained = together**2 / np.maximum(np.einsum("ij,ij->i", called, called), 1e-12)
    return float(delays_s[explained.argmax()]) if explained.max() > 1e-12 else 0


def _regressors(seconds: Seconds, unit: Behaviour) -> Floats:
    """A column for each of `NAMES`. The delay's is how the response would change with a little more delay."""
    low, high = seconds.called(unit.delay_s)
    later_low, later_high = seconds.called(unit.delay_s + SLOPE_STEP_S)
    change = (unit.gain_low * (later_low - low) + unit.gain_high * (later_high - high)) / SLOPE_STEP_S
    return np.column_stack([low, high, change, np.ones(len(low))])


def _shown(columns: Floats, unit: Behaviour) -> Flags:
    """Which of `NAMES` the data shows. On a flat frequency a gain cannot be told from an offset, so none is."""
    low_moves, high_moves, slope_moves, _ = columns.std(axis=0) > LEAST_SIGNAL_MW
    low_is_called, high_is_called, *_ = np.abs(columns.mean(axis=0)) > LEAST_SIGNAL_MW
    responds_low = low_moves and abs(unit.gain_low) > LEAST_GAIN
    responds_high = high_moves and abs(unit.gain_high) > LEAST_GAIN
    shows_delay = slope_moves and (responds_low or responds_high)
    is_called_but_flat = (low_is_called and not low_moves) or (high_is_called and not high_moves)
    return np.array([low_moves, high_moves, shows_delay, not is_called_but_flat])


def _least_squares(columns: Floats, values: Floats) -> np.ndarray:
    """The multiple of each column that best gives the values. The normal equations keep the problem small."""
    solved, *_ = np.linalg.lstsq(columns.T @ columns, columns.T @ values, rcond=None)
    return solved


def _standard_errors(columns: Floats, misses: Floats, groups: np.ndarray) -> Floats:
    """The greater of the plain errors and those that allow for misses being alike within each group."""
    inverse = np.linalg.pinv(columns.T @ columns)
    plain = np.diag(inverse) * misses.var()
    pulls = np.add.reduceat(columns * misses[:, None], np.flatnonzero(np.diff(groups, prepend=-1)))
    grouped = np.diag(inverse @ (pulls.T @ pulls) @ inverse)
    return np.sqrt(np.maximum(np.maximum(plain, grouped), 0))


def fit(seconds: Seconds, chosen: Flags) -> Fit | None:
    """
    Fits the chosen seconds. None if they show nothing.

    From a rough delay, each round solves for the gains, the offset and a correction to the delay. It then leaves out
    the seconds that miss by far more than the rest, as spikes and steps of the baseline do.
    """
    if chosen.sum() < LEAST_SECONDS:
        return None
    unit = Behaviour(delay_s=_rough_delay_s(seconds, chosen))
    kept = chosen
    found = None
    for _ in range(REFINEMENTS):
        regressors = _regressors(seconds, unit)
        kept_regressors = np.asfortranarray(regressors.compress(kept, axis=0))  # Each column's sums are then quick.
        shown = _shown(kept_regressors, unit)
        if not shown[NAMES.index("offset_mw")]:
            return None
        columns = kept_regressors[:, shown]
        solved = _least_squares(columns, seconds.response_mw[kept])
        misses = seconds.response_mw - regressors[:, shown] @ solved
        errors = _standard_errors(columns, misses[kept], seconds.edges_s[:-1][kept].astype(int) // GROUP_S)
        found = _fit_of(shown, solved, errors, delay_s=unit.delay_s, miss_mw=float(misses[kept].std()))
        inliers = chosen & (np.abs(misses) <= OUTLIER_DEVIATIONS * found.miss_mw + 1e-6)
        if _is_settled(unit, found.behaviour) and np.array_equal(inliers, kept):
            break
        unit = found.behaviour
        kept = inliers
    return found


def _is_settled(before: Behaviour, after: Behaviour) -> bool:
    """Whether a round moved the delay and the gains too little for another to matter."""
    moves = (after.delay_s - before.delay_s, after.gain_low - before.gain_low, after.gain_high - before.gain_high)
    return max(map(abs, moves)) < SETTLED


def _fit_of(shown: Flags, solved: np.ndarray, errors: Floats, *, delay_s: float, miss_mw: float) -> Fit:
    names = [name for name, is_shown in zip(NAMES, shown, strict=True) if is_shown]
    estimates = {
        name: Estimate(float(value), float(error)) for name, value, error in zip(names, solved, errors, strict=True)
    }
    if correction := estimates.get("delay_s"):
        delay_s = float(np.clip(delay_s + np.clip(correction.value, -1, 1), LEAST_DELAY_S, LONGEST_DELAY_S))
        estimates["delay_s"] = Estimate(delay_s, correction.error)
    values = {name: estimate.value for name, estimate in estimates.items()}
    return Fit(estimates, Behaviour(**values | {"delay_s": delay_s}), miss_mw)
