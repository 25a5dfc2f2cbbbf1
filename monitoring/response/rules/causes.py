"""
Why a period was penalised, in an engineer's terms.

Each suspect is sized from the data and then undone. It is named only if the period would then have been paid in
full, so two faults together come out, honestly, as no single cause.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.windows import Floats
from monitoring.response.rules.envelope import Envelope
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Flags, spells

LONGEST_SPIKE_S = {False: 1.5, True: 6.0}  # By whether the timing is slow.
CURED_SHARE = 0.6  # Undoing a fault must also leave at most this share of the error.
STEADY_WIDTH = 0.04  # The curve is steady where the band is narrower than this share of it.
NO_RESPONSE_GAIN = 0.1
REVERSED_GAIN = -0.5


@dataclass(frozen=True)
class Cause:
    """
    A fault in words, with its code and its size.

    The code decides the size's unit: s (late), % (under, over), %/s (slow-ramp), and otherwise MW.
    """

    code: str
    text: str
    size: float | None = None


# A possible cause, and the response as it would have been without it. None if the data shows no such fault.
Suspect = tuple[Cause, Floats] | None


def _late(case: Case) -> Suspect:
    """The unit follows the curve, but after more than the allowed lag."""
    delay_s = case.fit.delay_s
    lag_s = case.timing.lag_s
    if delay_s <= lag_s:
        return None
    text = f"Late: the unit answered {delay_s:g} s after the frequency moved, and {lag_s:g} s is allowed."
    later_s = case.t_s + delay_s - lag_s / 2
    on_time = np.interp(later_s, case.t_s, case.response)
    # What would have followed the period's last sample is unknown, so its end is given the benefit of the doubt.
    on_time = np.where(later_s > case.t_s[-1], case.within_bounds, on_time)
    return Cause("late", text, delay_s), np.where(case.usable, on_time, case.response)


def _slow_ramp(case: Case) -> Suspect:
    """The unit starts in time, but moves towards the curve at a limited rate."""
    if not case.ramp_mw_per_s:
        return None
    limit_mw_per_s = case.fit.ramp_mw_per_s
    if not limit_mw_per_s or case.fit.delay_s > case.timing.lag_s:
        return None
    percent_a_second = limit_mw_per_s / case.side_mw * 100
    needed = case.timing.ramp_per_s * 100
    text = (
        f"Too slow a ramp: the unit moved at {percent_a_second:.3g}% of its volume a second, and {needed:g}% is needed."
    )
    half_a_second = max(1, round(0.5 / np.median(np.diff(case.t_s[case.near]))))
    moved_mw = _change_across(case.response, samples=half_a_second)
    took_s = _change_across(case.t_s, samples=half_a_second)
    is_heading_back = moved_mw * case.beyond < 0
    is_at_its_limit = np.abs(moved_mw) < limit_mw_per_s * 1.3 * took_s
    return Cause("slow-ramp", text, round(percent_a_second, 2)), case.mended(is_heading_back & is_at_its_limit)


def _change_across(values: Floats, *, samples: int) -> Floats:
    """At each sample, the value that many samples later less the value that many earlier."""
    return np.roll(values, -samples) - np.roll(values, samples)


def _gain(case: Case) -> Suspect:
    """The unit delivers a fixed multiple of the curve."""
    middle_mw = (case.allowed.lower_mw + case.allowed.upper_mw) / 2
    telling = _telling_of_gain(case)
    called_mw = middle_mw[telling]
    if not called_mw.any():
        return None
    gain = float((called_mw * case.response[telling]).sum() / (called_mw**2).sum())
    if gain < NO_RESPONSE_GAIN:
        with_the_rest = case.response + (1 - gain) * middle_mw
        if gain < REVERSED_GAIN:
            return Cause("reversed", "The response has the wrong sign: export should be positive."), with_the_rest
        return Cause("no-response", "No response: the unit did not answer the frequency."), with_the_rest

    code = "under" if gain < 1 else "over"
    percent = round(abs(gain - 1) * 100, 1)
    corrected = case.response / gain
    if case.allowed.edition.error_per_side:
        corrected = np.where(case.sign * case.response > 0, corrected, case.response)
    return Cause(code, f"{percent:g}% {code} the curve.", percent), corrected


def _telling_of_gain(case: Case) -> Flags:
    """The samples at which this side is called on. Steady ones alone, if any is large, as delay cannot bias those."""
    is_called = case.usable & (case.sign * case.ideal > 0)
    width_mw = case.allowed.upper_mw - case.allowed.lower_mw
    is_steady = is_called & (width_mw < STEADY_WIDTH * np.abs(case.ideal))
    if (np.abs(case.ideal[is_steady]) > case.tolerance_mw).any():
        return is_steady
    return is_called


def _offset(case: Case) -> Suspect:
    """The unit stands a fixed distance from the curve."""
    if not case.usable.any():
        return None
    offset_mw = round(float(np.median((case.response - case.ideal)[case.usable])), 2)
    if abs(offset_mw) <= case.tolerance_mw / 2:
        return None
    where = "above" if offset_mw > 0 else "below"
    text = f"A standing offset: {abs(offset_mw):g} MW {where} the baseline throughout."
    return Cause("offset", text, offset_mw), case.response - offset_mw


def _wrong_side(case: Case) -> Suspect:
    """A unit that holds one side answers the frequency on the other too."""
    if case.stack.low_mw and case.stack.high_mw:
        return None
    frequency_is_on_other_side = case.sign * (case.allowed.f_hz - NOMINAL_HZ) > 0
    answers_it = frequency_is_on_other_side & (case.sign * case.response < 0)
    if not answers_it[case.worst]:
        return None
    wrong = case.usable & answers_it
    size_mw = round(float(np.abs(case.response[wrong]).max(initial=0)), 2)
    other_side = "high" if case.sign > 0 else "low"
    text = f"Response on an uncontracted side: up to {size_mw:g} MW against {other_side} frequency."
    return Cause("wrong-side", text, size_mw), np.where(wrong, 0, case.response)


def _spike(case: Case) -> Suspect:
    """The unit leaves its bounds briefly, while the curve itself stands still."""
    is_out = np.abs(case.beyond) > case.tolerance_mw / 2
    if not is_out[case.worst]:
        return None
    firsts, afters = spells(is_out)
    lasted_s = case.t_s[np.minimum(afters, len(is_out) - 1)] - case.t_s[firsts]
    is_slow = case.timing is case.allowed.edition.slow
    is_brief = lasted_s <= LONGEST_SPIKE_S[is_slow]
    worst_spell = int(np.searchsorted(firsts, case.worst, "right")) - 1
    if not is_brief[worst_spell]:
        return None

    first = firsts[worst_spell]
    after = afters[worst_spell]
    size_mw = float(np.abs(case.beyond[first:after]).max())
    shortly_before = int(np.searchsorted(case.t_s, case.t_s[first] - 3 * case.timing.lag_s))
    if np.ptp(case.ideal[shortly_before:after]) > size_mw / 2:
        return None
    is_spiking = np.zeros(len(is_out), bool)
    is_spiking[is_out] = np.repeat(is_brief, afters - firsts)
    text = (
        f"A spike of {size_mw:.2f} MW for {lasted_s[worst_spell]:.2g} s; "
        f"only those shorter than {case.timing.window_s:g} s are ignored."
    )
    return Cause("spike", text, round(size_mw, 2)), case.mended(is_spiking)


def _limit(case: Case) -> Suspect:
    """The response stops at a ceiling while the curve goes on moving."""
    if not case.usable.any():
        return None
    delivered_mw = case.sign * case.response
    peak_mw = float(delivered_mw[case.usable].max())
    is_at_the_peak = delivered_mw > peak_mw - case.tolerance_mw / 3
    falls_short = case.sign * case.beyond < 0
    is_stuck = is_at_the_peak & falls_short
    if peak_mw < case.tolerance_mw or not is_stuck[case.worst]:
        return None
    if np.ptp(case.ideal[is_stuck]) < case.tolerance_mw:
        return None
    text = f"A limit: the response stopped at {peak_mw:.1f} MW of the {case.side_mw:g} MW contracted."
    return Cause("limited", text, round(peak_mw, 1)), case.mended(is_stuck)


def _several(case: Case) -> Cause:
    """What can still be said when no one fault explains the period."""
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
    return Cause("unclear", "No single cause: no one delay, gain, offset, ramp, limit or spike explains it.")


# Those that explain the most with the least come first, and the first that cures the period is named.
SUSPECTS: tuple[Callable[[Case], Suspect], ...] = (_offset, _wrong_side, _spike, _gain, _slow_ramp, _late, _limit)


def diagnose(allowed: Envelope, response_mw: Floats, *, product: str, first: int, worst: int) -> Cause:
    """The cause of a period's error. The period runs from index `first` to the end, after its history."""
    case = Case(allowed, response_mw, product, first, worst)
    cured_error = min(float(case.timing.full_pay_error), CURED_SHARE * case.error_at_worst(response_mw))
    for suspect in SUSPECTS:
        found = suspect(case)
        if found is None:
            continue
        cause, without_it = found
        # Most suspects fail at the worst sample, which is far quicker to try than the whole period.
        if case.error_at_worst(without_it) <= cured_error and case.error(without_it) <= cured_error:
            return cause
    return _several(case)
