"""The least-squares fit of a unit's delay, gains and offset, with the uncertainty of each."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from contracts.terms.windows import Floats
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.seconds import LEAST_DELAY_S, LONGEST_DELAY_S, QUARTERS, Seconds
from monitoring.response.rules.samples import Flags

LEAST_SECONDS = 20
TOO_FEW_SECONDS = 2  # To show a gain.
REFINEMENTS = 3
SETTLED = 0.005
OUTLIER_DEVIATIONS = 6
GROUP_S = 30  # Misses that are close in time are alike, so uncertainty is judged from groups this long.
SLOPE_STEP_S = 0.05
LEAST_SIGNAL_MW = 1e-4  # The root mean square below which the curve did not move at all.
LEAST_GAIN = 0.05  # A unit that gives less than this has no delay to measure.
MOST_CORRECTION_S = 1  # How far one round may move the delay.
CHANCE_VARIANCES = 16  # Noise alone seldom makes one delay explain more than another by four deviations, squared.
ROUNDING = 1e-9  # The share of a sum that arithmetic may get wrong.
NAMES = ("gain_low", "gain_high", "delay_s", "offset_mw")


class Estimate(NamedTuple):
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
    """The delay, to a quarter of a second, at which the curve explains most of the response's variance."""
    called_mw = seconds.called_each_quarter_second()
    called_mw -= called_mw.mean()  # This changes no variance, and keeps the sums below small.
    response_mw = seconds.response_mw - seconds.response_mw[chosen].mean()
    total = _summed_at_each_delay(called_mw, weights=chosen)
    spread = _summed_at_each_delay(called_mw**2, weights=chosen) - total**2 / chosen.sum()
    together = _summed_at_each_delay(called_mw, weights=response_mw * chosen)
    explained = together**2 / np.maximum(spread, 1e-12)
    variation = float((response_mw[chosen] ** 2).sum())
    return _likeliest_delay_s(explained, variation=variation, seconds=int(chosen.sum()))


def _likeliest_delay_s(explained: Floats, *, variation: float, seconds: int) -> float:
    """
    The delay that explains most of the response's variation, unless chance alone could have made it the best.

    A frequency that repeats itself, or hardly moves, fits distant delays equally well. The one nearest zero is then taken.
    """
    delays_s = LEAST_DELAY_S + np.arange(len(explained)) / QUARTERS
    best_s = delays_s[explained.argmax()]
    noise_variance = max(0, variation - explained.max()) / seconds
    by_chance = CHANCE_VARIANCES * noise_variance + ROUNDING * variation + 1e-12
    as_good_s = delays_s[explained >= explained.max() - by_chance]
    least_s = as_good_s[np.abs(as_good_s).argmin()]
    return float(least_s if abs(best_s - least_s) > MOST_CORRECTION_S else best_s)


def _summed_at_each_delay(each_quarter: Floats, *, weights: Floats | Flags) -> Floats:
    """For each delay from the least to the longest: the sum of each second's weight times the value that much earlier."""
    on_the_quarters = np.zeros(QUARTERS * (len(weights) - 1) + 1)
    on_the_quarters[::QUARTERS] = weights
    longest_delay_first = np.correlate(each_quarter, on_the_quarters, "valid")
    return longest_delay_first[::-1]


def _regressors(seconds: Seconds, unit: Behaviour) -> Floats:
    """A row for each of `NAMES`. The delay's is how the response would change with a little more delay."""
    low, high = seconds.called(unit.delay_s)
    later_low, later_high = seconds.called(unit.delay_s + SLOPE_STEP_S)
    change = (unit.gain_low * (later_low - low) + unit.gain_high * (later_high - high)) / SLOPE_STEP_S
    return np.array([low, high, change, np.ones(len(low))])


def _shown(regressors: Floats, unit: Behaviour) -> Flags:
    """
    Which of `NAMES` the data shows. On a flat frequency a gain cannot be told from an offset, so none is.

    A side that moves in only a second or two counts as flat, since some gain and delay would fit those exactly.
    """
    sides = np.sort(regressors[:2], axis=1)[:, TOO_FEW_SECONDS:-TOO_FEW_SECONDS]
    low_moves, high_moves = sides.std(axis=1) > LEAST_SIGNAL_MW
    low_is_called, high_is_called = np.abs(sides.mean(axis=1)) > LEAST_SIGNAL_MW
    slope_moves = regressors[NAMES.index("delay_s")].std() > LEAST_SIGNAL_MW
    responds_low = low_moves and abs(unit.gain_low) > LEAST_GAIN
    responds_high = high_moves and abs(unit.gain_high) > LEAST_GAIN
    shows_delay = slope_moves and (responds_low or responds_high)
    is_called_but_flat = (low_is_called and not low_moves) or (high_is_called and not high_moves)
    return np.array([low_moves, high_moves, shows_delay, not is_called_but_flat])


class _Round:
    """One round of least squares on the kept seconds. The normal equations keep the problem small."""

    def __init__(self, seconds: Seconds, regressors: Floats, *, kept: Flags) -> None:
        self._seconds = seconds
        self._kept = kept
        self._regressors = regressors.compress(kept, axis=1)
        self._inverse = np.linalg.pinv(self._regressors @ self._regressors.T)
        self.solved = self._inverse @ (self._regressors @ seconds.response_mw[kept])
        self.misses = seconds.response_mw - self.solved @ regressors
        self.miss_mw = float(self.misses[kept].std())

    def standard_errors(self) -> Floats:
        """The greater of the plain errors and those that allow for misses being alike within each group of seconds."""
        plain = np.diag(self._inverse) * self.miss_mw**2
        groups = self._seconds.edges_s[:-1][self._kept].astype(int) // GROUP_S
        group_starts = np.flatnonzero(np.diff(groups, prepend=-1))
        pulls = np.add.reduceat(self._regressors * self.misses[self._kept], group_starts, axis=1)
        grouped = np.diag(self._inverse @ (pulls @ pulls.T) @ self._inverse)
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
    for _ in range(REFINEMENTS):
        regressors = _regressors(seconds, unit)
        shown = _shown(regressors.compress(kept, axis=1), unit)
        if not shown[NAMES.index("offset_mw")]:
            return None
        names = [NAMES[row] for row in np.flatnonzero(shown)]
        latest = _Round(seconds, regressors[shown], kept=kept)
        before = unit
        unit = _corrected(before, dict(zip(names, latest.solved.tolist(), strict=True)))
        inliers = chosen & (np.abs(latest.misses) <= OUTLIER_DEVIATIONS * latest.miss_mw + 1e-6)
        if _is_settled(before, unit) and np.array_equal(inliers, kept):
            break
        kept = inliers
    errors = dict(zip(names, latest.standard_errors().tolist(), strict=True))
    estimates = {name: Estimate(getattr(unit, name), error) for name, error in errors.items()}
    return Fit(estimates, unit, latest.miss_mw)


def _corrected(before: Behaviour, solved: dict[str, float]) -> Behaviour:
    """The unit as a round has found it. What the round gives for the delay is a correction."""
    correction_s = _clamped(solved.get("delay_s", 0), low=-MOST_CORRECTION_S, high=MOST_CORRECTION_S)
    delay_s = _clamped(before.delay_s + correction_s, low=LEAST_DELAY_S, high=LONGEST_DELAY_S)
    return Behaviour(**solved | {"delay_s": delay_s})


def _clamped(value: float, *, low: float, high: float) -> float:
    return float(min(max(value, low), high))


def _is_settled(before: Behaviour, after: Behaviour) -> bool:
    """Whether a round moved the delay and the gains too little for another to matter."""
    moves = (after.delay_s - before.delay_s, after.gain_low - before.gain_low, after.gain_high - before.gain_high)
    return max(map(abs, moves)) < SETTLED
