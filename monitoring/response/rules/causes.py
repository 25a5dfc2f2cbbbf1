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

LONGEST_SPIKE_S = {False: 1.5, True: 6.0}  # By whether the timing is slow.
CURED_SHARE = 0.6


@dataclass(frozen=True)
class Cause:
    """`size` is in the unit that `code` implies: s (late), % (under, over), %/s (slow-ramp), else MW."""

    code: str
    text: str
    size: float | None = None


Suspect = tuple[Cause, Floats] | None


def _late(case: Case) -> Suspect:
    delay = case.fit.delay_s
    if delay <= case.timing.lag_s:
        return None
    text = f"Late: the unit answered {delay:g} s after the frequency moved, and {case.timing.lag_s:g} s is allowed."
    shifted = case.t_s + delay - case.timing.lag_s / 2
    # What would have followed the period's last sample is unknown, so its end is given the benefit of the doubt.
    undone = np.where(shifted > case.t_s[-1], case.response - case.beyond, np.interp(shifted, case.t_s, case.response))
    return Cause("late", text, delay), np.where(case.usable, undone, case.response)


def _slow_ramp(case: Case) -> Suspect:
    limit = case.ramp_mw_per_s and case.fit.ramp_mw_per_s
    if not limit or case.fit.delay_s > case.timing.lag_s:
        return None
    rate = limit / case.side_mw * 100
    needed = case.timing.ramp_per_s * 100
    text = f"Too slow a ramp: the unit moved at {rate:.3g}% of its volume a second, and {needed:g}% is needed."
    step = max(1, round(0.5 / np.median(np.diff(case.t_s[case.near]))))
    moved, took = (np.roll(values, -step) - np.roll(values, step) for values in (case.response, case.t_s))
    chasing = (moved * case.beyond < 0) & (np.abs(moved) < limit * 1.3 * took)
    return Cause("slow-ramp", text, round(rate, 2)), case.response - np.where(chasing, case.beyond, 0)


def _gain(case: Case) -> Suspect:
    lower = case.allowed.lower_mw
    upper = case.allowed.upper_mw
    steady = case.usable & (case.sign * case.ideal > 0) & (upper - lower < 0.04 * np.abs(case.ideal))
    steady = (
        steady if (np.abs(case.ideal[steady]) > case.tolerance_mw).any() else case.usable & (case.sign * case.ideal > 0)
    )
    if not (middle := (lower + upper)[steady] / 2).any():
        return None
    gain = float(middle @ case.response[steady] / (middle @ middle))
    if gain < 0.1:
        code, text = (
            ("reversed", "The response has the wrong sign: export should be positive.")
            if gain < -0.5
            else ("no-response", "No response: the unit did not answer the frequency.")
        )
        return Cause(code, text), case.response + (1 - gain) * (lower + upper) / 2
    code = "under" if gain < 1 else "over"
    size = round(abs(gain - 1) * 100, 1)
    own_side = case.sign * case.response > 0
    return Cause(code, f"{size:g}% {code} the curve.", size), np.where(
        own_side | (not case.allowed.edition.error_per_side), case.response / gain, case.response
    )


def _offset(case: Case) -> Suspect:
    if not case.usable.any():
        return None
    size = round(float(np.median((case.response - case.ideal)[case.usable])), 2)
    text = f"A standing offset: {abs(size):g} MW {'above' if size > 0 else 'below'} the baseline throughout."
    return (Cause("offset", text, size), case.response - size) if abs(size) > case.tolerance_mw / 2 else None


def _wrong_side(case: Case) -> Suspect:
    there = case.sign * (case.allowed.f_hz - NOMINAL_HZ) > 0
    if (
        (case.stack.low_mw and case.stack.high_mw)
        or not there[case.worst]
        or case.sign * case.response[case.worst] >= 0
    ):
        return None
    wrong = case.usable & there & (case.sign * case.response < 0)
    size = round(float(np.abs(case.response[wrong]).max(initial=0)), 2)
    text = (
        f"Response on an uncontracted side: up to {size:g} MW against {'high' if case.sign > 0 else 'low'} frequency."
    )
    return Cause("wrong-side", text, size), np.where(wrong, 0, case.response)


def _spike(case: Case) -> Suspect:
    """Brief, and while the curve itself stood still."""
    out = np.abs(case.beyond) > case.tolerance_mw / 2
    edges = np.flatnonzero(np.diff(out, prepend=False, append=False)).reshape(-1, 2)
    lasted = case.t_s[np.minimum(edges[:, 1], len(out) - 1)] - case.t_s[edges[:, 0]]
    brief = lasted <= LONGEST_SPIKE_S[case.timing is case.allowed.edition.slow]
    own = np.flatnonzero((edges[:, 0] <= case.worst) & (case.worst < edges[:, 1]))
    if not len(own) or not brief[own[0]]:
        return None
    first, last = edges[own[0]]
    size = float(np.abs(case.beyond[first:last]).max())
    around = slice(int(np.searchsorted(case.t_s, case.t_s[first] - 3 * case.timing.lag_s)), last)
    if np.ptp(case.ideal[around]) > size / 2:
        return None
    spiking = np.zeros(len(out), bool)
    spiking[out] = np.repeat(brief, edges[:, 1] - edges[:, 0])
    text = f"A spike of {size:.2f} MW for {lasted[own[0]]:.2g} s; only those shorter than {case.timing.window_s:g} s are ignored."
    return Cause("spike", text, round(size, 2)), case.response - np.where(spiking, case.beyond, 0)


def _limit(case: Case) -> Suspect:
    if not case.usable.any():
        return None
    peak = float((case.sign * case.response)[case.usable].max())
    stuck = (case.sign * case.response > peak - case.tolerance_mw / 3) & (case.sign * case.beyond < 0)
    if peak < case.tolerance_mw or not stuck[case.worst] or np.ptp(case.ideal[stuck]) < case.tolerance_mw:
        return None
    text = f"A limit: the response stopped at {peak:.1f} MW of the {case.side_mw:g} MW contracted."
    return Cause("limited", text, round(peak, 1)), case.response - np.where(stuck, case.beyond, 0)


def _several(case: Case) -> Cause:
    fit = case.fit
    timing = case.timing
    shown = [
        (fit.delay_s > timing.lag_s, f"{fit.delay_s:g} s late"),
        (fit.ramp_mw_per_s, f"ramping at only {(fit.ramp_mw_per_s or 0) / case.side_mw:.0%} a second"),
        (
            abs(fit.gain - 1) > timing.full_pay_error,
            f"{abs(fit.gain - 1):.0%} {'over' if fit.gain > 1 else 'under'} the curve",
        ),
        (abs(fit.offset_mw) > case.tolerance_mw / 2, f"offset by {fit.offset_mw:.1f} MW"),
    ]
    parts = [words for present, words in shown if present]
    if len(parts) > 1 and fit.miss_mw < case.tolerance_mw / 3:
        return Cause("unclear", f"No single cause: at its worst the unit was {' and '.join(parts)}.")
    return Cause("unclear", "No single cause: no one delay, gain, offset, ramp, limit or spike explains it.")


# Those that explain the most with the least come first, and the first that cures the period is named.
SUSPECTS: tuple[Callable[[Case], Suspect], ...] = (_offset, _wrong_side, _spike, _gain, _slow_ramp, _late, _limit)


def diagnose(allowed: Envelope, response_mw: Floats, *, product: str, first: int, worst: int) -> Cause:
    """The period runs from index `first` to the end; what lies before is its history."""
    case = Case(allowed, response_mw, product, first, worst)
    cured = min(float(case.timing.full_pay_error), CURED_SHARE * case.error(response_mw))
    for suspect in SUSPECTS:
        if (found := suspect(case)) and case.error(found[1]) <= cured:
            return found[0]
    return _several(case)
