"""
Why a period was penalised, in an engineer's terms.

Each suspect is sized from the data and then undone. These are named, in order of preference:

1. one fault without which the period would have been paid in full;
2. two such faults together;
3. one fault, or else two, without which most of the period's error would have gone.

Among equals, the one that leaves the least error is named. Anything else comes out, honestly, as no single cause.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from contracts.terms.windows import Floats
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.envelope import Envelope
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.suspects import Undoing, baseline, curve, hunting, readings, stoppage, tuning
from monitoring.response.rules.suspects.passing import for_a_while
from monitoring.response.rules.suspects.readings import LONGEST_SPIKE_S
from monitoring.response.rules.suspects.tuning import NO_RESPONSE_GAIN, REVERSED_GAIN, STEADY_WIDTH

__all__ = ["LONGEST_SPIKE_S", "NO_RESPONSE_GAIN", "REVERSED_GAIN", "STEADY_WIDTH", "Cause", "diagnose"]

CURED_SHARE = 0.6  # Undoing a fault must also leave at most this share of the error.
_ALIKE_SHARE = 0.2  # Of the error A. Errors that are closer than this count as equal.
_MOST_LEFT_SHARE = 0.2  # Of the error throughout, for a fault that does not cure the period.
_MOST_LEFT_BY_THE_FIRST = 0.9  # Of the error, throughout or at its peak, for the first of two faults.
_NEXT_TO_NOTHING = 1e-12

Suspect = Callable[[Case], Undoing | None]
# Of two that leave the same error, the earlier is named. So those with the most telling signs come first.
SUSPECTS: tuple[Suspect, ...] = (
    readings.impossible_reading,
    stoppage.energy,
    baseline.baseline_timing,
    stoppage.stopped,
    tuning.offset,
    hunting.oscillation,
    tuning.wrong_side,
    readings.spike,
    readings.coarse_frequency,
    curve.wrong_curve,
    curve.wrong_curve_on_one_side,
    tuning.gain,
    tuning.slow_ramp,
    tuning.late,
    tuning.limit,
    for_a_while(tuning.offset),
    for_a_while(curve.wrong_curve),
    for_a_while(tuning.gain),
)


@dataclass(frozen=True)
class _Trial:
    """
    What is left of a case once a fault is undone.

    `peak` is the period's error. `throughout` is the error that matters, added up over all of its samples.
    """

    case: Case
    undoing: Undoing
    errors: Floats
    peak: float
    throughout: float
    earlier: "_Trial | None" = None

    @property
    def codes(self) -> set[str]:
        return {self.undoing.cause.code} | (self.earlier.codes if self.earlier else set())

    @property
    def miss_mw(self) -> float:
        """How far the undone response usually lies from a sound unit's."""
        return float(np.abs(self.undoing.response - self.case.sound)[self.case.judged].mean())

    @property
    def rest(self) -> Case:
        """The case that a second fault would have to explain."""
        worst = int(self.errors.argmax())
        return replace(self.case, response=self.undoing.response, worst=worst, set_aside=self.undoing.replaced)


def diagnose(
    allowed: Envelope, response_mw: Floats, *, product: str, first: int, worst: int, around: Samples | None = None
) -> Cause:
    """
    The cause of a period's error. The period runs from index `first` to the end, after its history.

    `around` has the recorded samples of the period, and of as long either side of it as is known.
    """
    case = Case(allowed, response_mw, product, first, worst, around)
    errors = case.errors(response_mw)
    throughout = max(_throughout(case, errors), _NEXT_TO_NOTHING)
    peak = max(float(errors.max()), _NEXT_TO_NOTHING)
    cured_error = min(float(case.timing.full_pay_error), CURED_SHARE * peak)

    alone = list(_trials(case))
    if cure := _least_error(alone, at_most=cured_error):
        return _named(cure, throughout=throughout)
    helpful = [
        trial for trial in alone if min(trial.throughout / throughout, trial.peak / peak) <= _MOST_LEFT_BY_THE_FIRST
    ]
    pairs = [pair for trial in helpful for pair in _trials(trial.rest, earlier=trial)]
    if cure := _least_error(pairs, at_most=cured_error):
        # Each fault can bias the sizing of the other, so the two are taken in whichever order fits better.
        either_order = [pair for pair in pairs if pair.codes == cure.codes]
        return _named(min(either_order, key=lambda pair: pair.miss_mw), throughout=throughout)
    for trials in (alone, pairs):
        best = min(trials, key=lambda trial: trial.throughout, default=None)
        if best and best.throughout <= _MOST_LEFT_SHARE * throughout:
            return replace(_named(best, throughout=throughout), remains=round(best.peak, 4))
    return _several(case)


def _throughout(case: Case, errors: Floats) -> float:
    """The sum of each sample's error beyond half of A. Less than that is the ordinary scatter of a sound unit."""
    return float(np.maximum(errors - float(case.timing.full_pay_error) / 2, 0).sum())


def _trials(case: Case, *, earlier: _Trial | None = None) -> Iterator[_Trial]:
    """A trial of each suspect that shows its signs, until one leaves so little that no other could be preferred."""
    for suspect in SUSPECTS:
        undoing = suspect(case)
        if undoing is None or (earlier and undoing.cause.code in earlier.codes):
            continue
        errors = case.errors(undoing.response)
        trial = _Trial(case, undoing, errors, float(errors.max()), _throughout(case, errors), earlier)
        yield trial
        if trial.peak <= _alike_error(case):
            return


def _alike_error(case: Case) -> float:
    return _ALIKE_SHARE * float(case.timing.full_pay_error)


def _least_error(trials: list[_Trial], *, at_most: float) -> _Trial | None:
    cures = [trial for trial in trials if trial.peak <= at_most]
    least = min((trial.peak for trial in cures), default=0)
    return next((trial for trial in cures if trial.peak <= least + _alike_error(trial.case)), None)


def _named(trial: _Trial, *, throughout: float) -> Cause:
    """The trial's cause. Of two faults, the one that accounts for more of the error comes first."""
    cause = _dated(trial)
    if trial.earlier is None:
        return cause
    earlier = _dated(trial.earlier)
    earlier_is_greater = throughout - trial.earlier.throughout >= trial.earlier.throughout - trial.throughout
    return replace(earlier, second=cause) if earlier_is_greater else replace(cause, second=earlier)


def _dated(trial: _Trial) -> Cause:
    """A fault that does not know when it began is dated from the first sample that it put outside the bounds."""
    case = trial.case
    cause = trial.undoing.cause
    if cause.began or cause.code == "stopped":
        return cause
    is_changed = np.abs(trial.undoing.response - case.response) > case.tolerance_mw / 4
    showing = np.flatnonzero(case.judged & case.is_out & is_changed)
    return replace(cause, began=case.instant(showing[0] if len(showing) else case.worst))


def _several(case: Case) -> Cause:
    """What can still be said when no fault explains the period."""
    fit = case.fit
    faults = []
    if fit.delay_s > case.timing.lag_s:
        faults.append(f"{fit.delay_s:g} s late")
    if fit.ramp_mw_per_s:
        faults.append(f"ramping at only {fit.ramp_mw_per_s / case.side_mw:.0%} a second")
    if abs(fit.gain - 1) > case.timing.full_pay_error:
        where = "over" if fit.gain > 1 else "under"
        faults.append(f"{abs(fit.gain - 1):.0%} {where} the curve")
    if abs(fit.offset_mw) > case.tolerance_mw / 2:
        faults.append(f"offset by {fit.offset_mw:.1f} MW")
    fits_well = fit.miss_mw < case.tolerance_mw / 3
    if len(faults) > 1 and fits_well:
        return Cause("unclear", f"No single cause: at its worst the unit was {' and '.join(faults)}.")
    return Cause("unclear", "No single cause: none of the faults that Deadband knows explains it, alone or in a pair.")
