"""Brief or impossible readings of power, and a frequency that was recorded too coarsely."""

import numpy as np

from contracts.terms.bounds import frequency_bounds
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Flags, resolution_hz, spells
from monitoring.response.rules.suspects import Undoing

LONGEST_SPIKE_S = {False: 1.5, True: 6.0}  # By whether the timing is slow.
_MOST_SPIKING_SHARE = 0.1  # Of the period. A unit that is out for longer than this is noisy, not spiking.
# Loggers write 99.99, 327.67, 655.35, 999 and the like. A smaller reading must be many times the unit's volume.
_LEAST_CODE_MW = 99
_TIMES_THE_VOLUME = 2
_SURELY_TIMES_THE_VOLUME = 10
_BRIEF_S = 10
_FINE_ENOUGH_HZ = 0.005


def spike(case: Case) -> Undoing | None:
    """The unit leaves its bounds briefly, while the curve itself stands still."""
    if not case.is_out[case.worst]:
        return None
    firsts, afters = case.excursions
    lasted_s = case.lasted_s(firsts, afters)
    is_slow = case.timing is case.allowed.edition.slow
    is_brief = lasted_s <= LONGEST_SPIKE_S[is_slow]
    worst_spell = int(np.searchsorted(firsts, case.worst, "right")) - 1
    if not is_brief[worst_spell] or lasted_s[is_brief].sum() > _MOST_SPIKING_SHARE * np.ptp(case.t_s):
        return None

    first = firsts[worst_spell]
    after = afters[worst_spell]
    size_mw = float(np.abs(case.beyond[first:after]).max())
    shortly_before = int(np.searchsorted(case.t_s, case.t_s[first] - 3 * case.timing.lag_s))
    if np.ptp(case.ideal[shortly_before:after]) > size_mw / 2:
        return None
    is_spiking = np.zeros(len(case.is_out), bool)
    is_spiking[case.is_out] = np.repeat(is_brief, afters - firsts)
    text = (
        f"A spike of {size_mw:.2f} MW for {lasted_s[worst_spell]:.2g} s; "
        f"only those shorter than {case.timing.window_s:g} s are ignored."
    )
    return Undoing(Cause("spike", text, round(size_mw, 2)), case.mended(is_spiking), is_spiking)


def impossible_reading(case: Case) -> Undoing | None:
    """The meter leaps to a figure far beyond the unit's reach, and either holds it exactly or soon leaps back."""
    volume_mw = max(case.stack.low_mw, case.stack.high_mw)
    least_mw = min(_LEAST_CODE_MW, _SURELY_TIMES_THE_VOLUME * volume_mw)
    is_wild = (np.abs(case.response) > _TIMES_THE_VOLUME * volume_mw) & (np.abs(case.power) >= least_mw)
    if not is_wild[case.worst]:
        return None
    firsts, afters = spells(is_wild)
    lasted_s = case.lasted_s(firsts, afters)
    worst_spell = int(np.searchsorted(firsts, case.worst, "right")) - 1
    first = firsts[worst_spell]
    readings_mw = case.power[first : afters[worst_spell]]
    leaps = first == 0 or abs(case.response[first - 1]) < abs(case.response[first]) / 2
    holds_exactly = np.ptp(readings_mw) < 1e-6
    if not leaps or not (holds_exactly or lasted_s[worst_spell] <= _BRIEF_S):
        return None
    as_recorded_mw = case.power if case.own is None else case.own.power_mw
    reading_mw = round(float(as_recorded_mw[case.worst]), 3)
    text = (
        f"An impossible reading: the meter gave {reading_mw:,g} MW for {lasted_s.sum():,.4g} s, "
        f"from a unit that holds {volume_mw:g} MW. It is scored as it stands, as the operator would score it."
    )
    cause = Cause("impossible-reading", text, reading_mw, began=case.instant(firsts[0]))
    return Undoing(cause, np.where(is_wild, case.sound, case.response), is_wild)


def coarse_frequency(case: Case) -> Undoing | None:
    """The output keeps moving between the recorded frequency's steps, and within what those steps could hide."""
    f_hz = case.allowed.f_hz
    step_hz = resolution_hz(f_hz[case.spread_of(case.judged)])
    if step_hz < _FINE_ENOUGH_HZ:
        return None
    f_lower, f_upper = frequency_bounds(case.allowed.t_us, f_hz, timing=case.timing, run_starts=case.allowed.starts)
    # The frequency may have been rounded, or its last digits may have been cut off.
    bands = [
        (case.stack.curve_mw(f_upper + above_hz), case.stack.curve_mw(f_lower + above_hz - step_hz))
        for above_hz in (step_hz / 2, step_hz)
    ]
    lower_mw, upper_mw = min(bands, key=lambda band: np.abs(case.response - case.response.clip(*band)).sum())
    is_steady = case.usable & (f_lower == f_upper)
    hidden_mw = np.maximum(upper_mw - case.ideal, case.ideal - lower_mw)
    if hidden_mw[is_steady].max(initial=0) < case.tolerance_mw or not _moves_between_steps(case, is_steady):
        return None
    text = f"The frequency is recorded in steps of {step_hz:g} Hz, which is too coarse to show what the unit answered."
    beyond_mw = case.response - case.response.clip(lower_mw, upper_mw)
    return Undoing(Cause("coarse-frequency", text, step_hz), case.sound + beyond_mw)


def _moves_between_steps(case: Case, is_steady: Flags) -> bool:
    """
    Whether the output wanders, by more than its noise, while the recorded frequency stands still.

    A unit that truly answered the recorded frequency would stand still too, however far from the curve.
    """
    some = case.spread_of(is_steady)
    response_mw = case.response[some]
    _, level = np.unique(case.allowed.f_hz[some], return_inverse=True)
    usual_at_that_level_mw = np.bincount(level, response_mw) / np.bincount(level)
    wander_mw = (response_mw - usual_at_that_level_mw[level]).std()
    following = np.minimum(some + 1, len(case.response) - 1)
    noise_mw = (case.response[following] - response_mw).std()
    return bool(wander_mw > max(1.5 * noise_mw, case.tolerance_mw / 30))
