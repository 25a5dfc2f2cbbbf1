"""A unit that follows the contracted curve, but late, slowly, too weakly or strongly, or to one side of it."""

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.windows import Floats
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Flags
from monitoring.response.rules.suspects import Undoing

STEADY_WIDTH = 0.04  # The curve is steady where the band is narrower than this share of it.
NO_RESPONSE_GAIN = 0.1
REVERSED_GAIN = -0.5
_DEEP_IN_THE_DEADBAND_HZ = 0.008
_LEAST_RESTING_S = 20
_MOST_UNEXPLAINED = 0.4  # The scatter about a gain, as a share of what that gain explains.
_LEAST_FOLLOWING = 0.3  # The correlation with the frequency, of a response on the wrong side.


def late(case: Case) -> Undoing | None:
    """The unit follows the curve, but after more than the allowed lag."""
    delay_s = case.fit.delay_s
    lag_s = case.timing.lag_s
    if delay_s <= lag_s:
        return None
    text = f"Late: the unit answered {delay_s:g} s after the frequency moved, and {lag_s:g} s is allowed."
    later_s = case.t_s + delay_s - lag_s / 2
    on_time = np.interp(later_s, case.t_s, case.response)
    # What would have followed the period's last sample is unknown, so its end is given the benefit of the doubt.
    is_unknown = later_s > case.t_s[-1]
    on_time = np.where(is_unknown, case.within_bounds, on_time)
    return Undoing(Cause("late", text, delay_s), np.where(case.usable, on_time, case.response), is_unknown)


def slow_ramp(case: Case) -> Undoing | None:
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
    half_a_second = max(1, round(0.5 / case.step_s))
    moved_mw = _change_across(case.response, samples=half_a_second)
    took_s = _change_across(case.t_s, samples=half_a_second)
    is_heading_back = moved_mw * case.beyond < 0
    is_ramping = is_heading_back & (np.abs(moved_mw) < limit_mw_per_s * 1.3 * took_s)
    return Undoing(Cause("slow-ramp", text, round(percent_a_second, 2)), case.mended(is_ramping), is_ramping)


def _change_across(values: Floats, *, samples: int) -> Floats:
    """At each sample, the value that many samples later less the value that many earlier."""
    return np.roll(values, -samples) - np.roll(values, samples)


def gain(case: Case) -> Undoing | None:
    """The unit delivers a fixed multiple of the curve."""
    middle_mw = (case.allowed.lower_mw + case.allowed.upper_mw) / 2
    telling = _telling_of_gain(case)
    called_mw = middle_mw[telling]
    if not called_mw.any():
        return None
    multiple = float((called_mw * case.response[telling]).sum() / (called_mw**2).sum())
    if multiple < NO_RESPONSE_GAIN:
        with_the_rest = case.response + (1 - multiple) * middle_mw
        if multiple < REVERSED_GAIN:
            cause = Cause("reversed", "The response has the wrong sign: export should be positive.")
        else:
            cause = Cause("no-response", "No response: the unit did not answer the frequency.")
        return Undoing(cause, with_the_rest)

    unexplained_mw = np.abs(case.response[telling] - multiple * called_mw).mean()
    if unexplained_mw > _MOST_UNEXPLAINED * abs(multiple - 1) * np.abs(called_mw).mean():
        return None
    code = "under" if multiple < 1 else "over"
    percent = round(abs(multiple - 1) * 100, 1)
    # Only the part that answers the curve is scaled, or a great gain would shrink every other fault away with it.
    answer_mw = (case.response / multiple).clip(case.allowed.lower_mw, case.allowed.upper_mw)
    if case.allowed.edition.error_per_side:
        answer_mw = np.where(case.sign * answer_mw > 0, answer_mw, 0)
    corrected = case.response - (multiple - 1) * answer_mw
    return Undoing(Cause(code, f"{percent:g}% {code} the curve.", percent), corrected)


def _telling_of_gain(case: Case) -> Flags:
    """The samples at which this side is called on. Steady ones alone, if any is large, as delay cannot bias those."""
    is_called = case.usable & (case.sign * case.ideal > 0)
    width_mw = case.allowed.upper_mw - case.allowed.lower_mw
    is_steady = is_called & (width_mw < STEADY_WIDTH * np.abs(case.ideal))
    if (np.abs(case.ideal[is_steady]) > case.tolerance_mw).any():
        return is_steady
    return is_called


def offset(case: Case) -> Undoing | None:
    """The unit stands a fixed distance from the curve. That shows best inside the deadband, where no gain can bias it."""
    is_resting = case.usable & (np.abs(case.allowed.f_hz - NOMINAL_HZ) < _DEEP_IN_THE_DEADBAND_HZ)
    rests_long_enough = np.count_nonzero(is_resting) * case.step_s >= _LEAST_RESTING_S
    some = case.spread_of(is_resting if rests_long_enough else case.usable)
    if not len(some):
        return None
    offset_mw = round(float(np.median(case.response[some] - case.sound[some])), 2)
    if abs(offset_mw) <= case.tolerance_mw / 2:
        return None
    where = "above" if offset_mw > 0 else "below"
    text = f"A standing offset: {abs(offset_mw):g} MW {where} the baseline."
    return Undoing(Cause("offset", text, offset_mw), case.response - offset_mw)


def wrong_side(case: Case) -> Undoing | None:
    """A unit that holds one side answers the frequency on the other too."""
    if case.stack.low_mw and case.stack.high_mw:
        return None
    frequency_is_on_other_side = case.sign * (case.allowed.f_hz - NOMINAL_HZ) > 0
    answers_it = frequency_is_on_other_side & (case.sign * case.response < 0)
    if not answers_it[case.worst] or not _follows_the_frequency(case, case.usable & frequency_is_on_other_side):
        return None
    wrong = case.usable & answers_it
    size_mw = round(float(np.abs(case.response[wrong]).max(initial=0)), 2)
    other_side = "high" if case.sign > 0 else "low"
    text = f"Response on an uncontracted side: up to {size_mw:g} MW against {other_side} frequency."
    return Undoing(Cause("wrong-side", text, size_mw), np.where(wrong, 0, case.response), wrong)


def _follows_the_frequency(case: Case, chosen: Flags) -> bool:
    """Whether the response moves against the frequency. If either stands still, nothing says that it does not."""
    some = case.spread_of(chosen)
    f_hz = case.allowed.f_hz[some]
    response_mw = case.response[some]
    if len(some) < 3 or not np.ptp(f_hz) or not np.ptp(response_mw):
        return True
    return bool(np.corrcoef(f_hz, response_mw)[0, 1] < -_LEAST_FOLLOWING)


def limit(case: Case) -> Undoing | None:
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
    return Undoing(Cause("limited", text, round(peak_mw, 1)), case.mended(is_stuck), is_stuck)
