"""
When a breach begins, and when the unit has recovered from it.

A tripped unit's error falls to nothing whenever the frequency is calm, so a small error is no proof of recovery.
The unit must also keep to its band plainly better than it would if its fault were still there.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, micros
from monitoring.live.rules.judging import Judged
from monitoring.response.rules.samples import Flags

RECOVERY_US = 10 * SECOND
_RECURS_AFTER = 3  # Breaches that ended within the longer calm.
_RECURRING_CALM_US = 600 * SECOND
_PLAINLY_BETTER = 2  # Times the unit's own miss.
_LEAST_MISS_SHARE = 0.002  # Of the volume. A smaller difference may be noise.
_PLAUSIBLE_GAINS = (0, 2)


@dataclass(kw_only=True)
class Breach:
    """
    One fault, from the first sample whose error passed A. `last_us` is the latest such sample.

    The fields from `error` on describe its worst moment. `gain` is the share of the band's middle that it gave then.
    """

    began_us: int
    last_us: int
    calm_us: int = RECOVERY_US  # For how long its error must stay within A before it can end.
    ended_us: int | None = None
    has_recovered: bool = False  # A breach also ends when its side is no longer scored.
    error: float = 0
    worst_us: int = 0
    product: str = ""
    response_mw: float = 0
    power_mw: float = 0
    lower_mw: float = 0
    upper_mw: float = 0
    gain: float | None = None


def follow(breach: Breach | None, judged: Judged, *, earlier_us: Sequence[int] = ()) -> Iterator[Breach]:
    """
    Each breach that is open during the new samples, brought up to date. All but the last have ended.

    `earlier_us` has the ends of the breaches before. A fault that keeps coming back is held open for longer.
    """
    ends_us = list(earlier_us)
    index = judged.first
    count = len(judged.t_us)
    while index < count:
        if breach is None:
            index = _next(judged.is_over, index)
            if index == count:
                return
            began_us = int(judged.t_us[index])
            recurs = sum(0 <= began_us - end_us < _RECURRING_CALM_US for end_us in ends_us) >= _RECURS_AFTER
            breach = Breach(began_us=began_us, last_us=began_us, calm_us=_RECURRING_CALM_US if recurs else RECOVERY_US)
        index = _follow_to_its_end(breach, judged, index)
        yield breach
        ends_us.append(breach.ended_us or 0)
        breach = None


def _next(flags: Flags, index: int) -> int:
    """The first index from this one whose flag is true, or else the length."""
    later = flags[index:]
    return index + int(later.argmax()) if later.any() else len(flags)


def _follow_to_its_end(breach: Breach, judged: Judged, index: int) -> int:
    """Gives the index at which it ended, or else the length."""
    t_us = judged.t_us
    is_over = judged.is_over & (np.arange(len(t_us)) >= index)
    last_over_us = np.maximum.accumulate(np.where(is_over, t_us, breach.last_us))
    is_quiet = (t_us - last_over_us >= breach.calm_us) & ~is_over
    while index < len(t_us):
        quiet_from = _next(is_quiet, index)
        if quiet_from > index:
            breach.last_us = int(last_over_us[quiet_from - 1])
            _note_worst(breach, judged, index + int(judged.errors[index:quiet_from].argmax()))
        index = _next(is_over, quiet_from)
        if quiet_from < index:
            has_recovered = _has_recovered(breach, judged)
            ended = _next((has_recovered | _is_no_longer_scored(breach, judged))[:index], quiet_from)
            if ended < index:
                breach.ended_us = int(t_us[ended])
                breach.has_recovered = bool(has_recovered[ended])
                return ended
    return index


def _note_worst(breach: Breach, judged: Judged, at: int) -> None:
    if judged.errors[at] <= breach.error:
        return
    opens_us = judged.t_us[at] - micros(judged.timing.window_s)
    window = slice(int(judged.t_us.searchsorted(opens_us, "right")), at + 1)
    breach.error = float(judged.errors[at])
    breach.worst_us = int(judged.t_us[at])
    breach.product = judged.worst_product(at)
    breach.response_mw = float(np.median(judged.samples.response_mw[window]))
    breach.power_mw = float(np.median(judged.samples.power_mw[window]))
    breach.lower_mw = float(judged.allowed.lower_mw[at])
    breach.upper_mw = float(judged.allowed.upper_mw[at])
    middle_mw = (breach.lower_mw + breach.upper_mw) / 2
    least, most = _PLAUSIBLE_GAINS
    is_plausible = middle_mw and least < breach.response_mw / middle_mw < most
    breach.gain = breach.response_mw / middle_mw if is_plausible else None


def _has_recovered(breach: Breach, judged: Judged) -> Flags:
    """Whether each sample ends ten seconds in which a stuck, an offset or a weakened unit would have done worse."""
    allowed = judged.allowed
    response_mw = judged.samples.response_mw
    baseline_mw = judged.samples.power_mw - response_mw
    middle_mw = (allowed.lower_mw + allowed.upper_mw) / 2
    offset_mw = breach.response_mw - (breach.lower_mw + breach.upper_mw) / 2
    if_still_faulty = [
        np.full(len(response_mw), breach.response_mw),
        breach.power_mw - baseline_mw,
        middle_mw + offset_mw,
    ]
    if breach.gain is not None:
        if_still_faulty.append(breach.gain * middle_mw)

    def miss_mw(given_mw: Floats) -> Floats:
        outside_mw = np.abs(given_mw - given_mw.clip(allowed.lower_mw, allowed.upper_mw))
        return _recent_mean(outside_mw * (allowed.live > 0), judged)

    stack = judged.held.stack
    volume_mw = (stack.low_mw if PRODUCTS[breach.product].upward else stack.high_mw) or stack.low_mw + stack.high_mw
    faulty_mw = np.minimum.reduce([miss_mw(given_mw) for given_mw in if_still_faulty])
    return faulty_mw > _PLAINLY_BETTER * miss_mw(response_mw) + _LEAST_MISS_SHARE * volume_mw


def _is_no_longer_scored(breach: Breach, judged: Judged) -> Flags:
    side_mw = judged.allowed.low_mw if PRODUCTS[breach.product].upward else judged.allowed.high_mw
    return _recent_mean(side_mw, judged) == 0


def _recent_mean(values: Floats, judged: Judged) -> Floats:
    """The mean over the ten seconds up to each sample."""
    totals = np.concatenate([[0], np.cumsum(values)])
    first = judged.t_us.searchsorted(judged.t_us - RECOVERY_US, "right")
    after = np.arange(1, len(values) + 1)
    return (totals[after] - totals[first]) / (after - first)
