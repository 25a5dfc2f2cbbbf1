"""A unit that follows its baseline's changes early or late."""

import numpy as np

from contracts.terms.windows import SECOND, Floats
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Indexes
from monitoring.response.rules.suspects import Undoing

_LONGEST_SHIFT_S = 1800
_LONGEST_UNSEEN_S = 60  # A unit that has not moved by this long after its baseline may never do so.
_FINE_SHIFTS_S = np.arange(-1, 1.01, 0.05)
_MOST_FINE_SAMPLES = 600


def baseline_timing(case: Case) -> Undoing | None:
    """The output is the curve on top of the baseline as it stood some seconds earlier or later."""
    around = case.around
    if around is None or around.baseline_mw is None or not case.usable.any():
        return None
    near = slice(*np.searchsorted(around.t_us, case.allowed.t_us[[0, -1]] + _reach_us()))
    stated_mw = around.baseline_mw[near]
    if np.ptp(stated_mw) < case.tolerance_mw:
        return None
    stated_s = (around.t_us[near] - case.allowed.t_us[case.worst]) / SECOND
    followed_mw = case.power - case.sound
    rough_s = _rough_shift_s(case, followed_mw, stated_s=stated_s, stated_mw=stated_mw)

    some = _telling(case, np.interp(case.t_s - rough_s, stated_s, stated_mw))
    shifts_s = rough_s + _FINE_SHIFTS_S
    misses_mw = np.interp(case.t_s[some] - shifts_s[:, None], stated_s, stated_mw) - followed_mw[some]
    shift_s = round(float(shifts_s[misses_mw.var(axis=1).argmin()]), 2)
    apart_mw = np.interp(case.t_s - shift_s, stated_s, stated_mw) - case.baseline
    most_mw = float(np.abs(apart_mw[case.usable]).max())
    was_seen_to_follow = np.ptp((apart_mw + case.baseline)[case.usable]) > case.tolerance_mw
    if most_mw < case.tolerance_mw / 2 or (abs(shift_s) > _LONGEST_UNSEEN_S and not was_seen_to_follow):
        return None
    when = "after" if shift_s > 0 else "before"
    text = (
        f"The unit followed its baseline's changes {abs(shift_s):,g} s {when} the stated times, "
        f"which put it up to {most_mw:.2f} MW out."
    )
    return Undoing(Cause("baseline-timing", text, shift_s), case.response - apart_mw)


def _reach_us() -> np.ndarray:
    return np.array([-_LONGEST_SHIFT_S, _LONGEST_SHIFT_S]) * SECOND


def _rough_shift_s(case: Case, followed_mw: Floats, *, stated_s: Floats, stated_mw: Floats) -> float:
    """The whole seconds of delay at which the stated baseline best matches the one followed, whatever its offset."""
    seconds = np.arange(case.t_s[case.first], case.t_s[-1] + 1e-6)
    weights = np.interp(seconds, case.t_s, case.usable).round()
    followed = np.interp(seconds, case.t_s, followed_mw) * weights
    wider = seconds[0] + np.arange(-_LONGEST_SHIFT_S, len(seconds) + _LONGEST_SHIFT_S)
    stated = np.interp(wider, stated_s, stated_mw)

    def summed(values: Floats, by: Floats) -> Floats:
        return np.correlate(values, by, "valid")

    squares = summed(stated**2, weights) - 2 * summed(stated, followed) + np.square(followed).sum()
    totals = summed(stated, weights) - followed.sum()
    misses = squares - totals**2 / max(1, weights.sum())
    shifts_s = _LONGEST_SHIFT_S - np.arange(len(misses))
    # A baseline that repeats itself, or is flat beyond what is known of it, fits distant shifts as well as near ones.
    as_good_s = shifts_s[misses <= misses.min() + 0.02 * abs(misses.min()) + 1e-6]
    nearest_s = as_good_s[np.abs(as_good_s).argmin()]
    nearby = np.abs(shifts_s - nearest_s) <= 5
    return float(shifts_s[nearby][misses[nearby].argmin()])


def _telling(case: Case, shifted_mw: Floats) -> Indexes:
    """A few of the samples at which a second more or less would matter, with as many again from anywhere."""
    reach = max(1, round(1 / case.step_s))
    is_changing = np.abs(np.roll(shifted_mw, reach) - np.roll(shifted_mw, -reach)) > 1e-9
    chosen = [np.flatnonzero(case.usable & is_changing), np.flatnonzero(case.usable)]
    return np.concatenate([indexes[:: len(indexes) // _MOST_FINE_SAMPLES + 1] for indexes in chosen])
