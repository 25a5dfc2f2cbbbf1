"""How much of a period its samples cover, and for how long they show a product unavailable."""

from datetime import datetime
from decimal import Decimal

import numpy as np

from contracts.terms.edition import Edition
from contracts.terms.windows import Micros
from monitoring.response.rules.samples import PERIOD_US, Flags, spells
from portal.kit.calendar import to_micros

_TOO_FEW_FOR_A_RATE = 10  # Samples.
_SLOW_SHARE = 0.9  # Of the due rate.


def uncovered_us(t_us: Micros, *, start: datetime, due_us: int) -> int:
    """
    How much of a period has no samples.

    Reading of 7.3: each step of two due intervals or more uncovers its length less one interval.
    The steps run from one interval before the period's start, to its end.
    """
    start_us = to_micros(start)
    steps_us = np.diff(t_us, prepend=start_us - due_us, append=start_us + PERIOD_US)
    long_steps_us = steps_us[steps_us >= 2 * due_us]
    return int((long_steps_us - due_us).sum())


def slow_step_us(t_us: Micros, *, due_us: int) -> int:
    """The usual step between one period's samples, if it is plainly longer than is due (15.4), and otherwise 0."""
    if len(t_us) < _TOO_FEW_FOR_A_RATE or len(t_us) > _SLOW_SHARE * PERIOD_US / due_us:
        return 0
    usual_us = int(np.median(np.diff(t_us)))
    return 0 if is_fast_enough(usual_us, due_us=due_us) else usual_us


def is_fast_enough(step_us: float, *, due_us: int) -> bool:
    return step_us * _SLOW_SHARE <= due_us


def may_be_uncovered_us(edition: Edition) -> Decimal:
    return (1 - edition.complete_share) * PERIOD_US


def is_complete(*, samples: int, due: int, uncovered_us: int, edition: Edition) -> bool:
    """Reading of 7.3: nearly all of the due samples have come, and nearly all of the time is covered."""
    return samples >= due * edition.complete_share and uncovered_us <= may_be_uncovered_us(edition)


def unavailable_us(t_us: Micros, off: Flags, *, start: datetime, due_us: int) -> int:
    """
    For how long one period's samples are marked `off`.

    A sample lasts until the next, and the period's last for one due interval at most.
    Reading: each spell counts as at least one due interval, so a faster logger buys no more spells.
    """
    last_ends_us = min(int(t_us[-1]) + due_us, to_micros(start) + PERIOD_US)
    edges_us = np.append(t_us, last_ends_us)
    first, after = spells(off)
    return int(np.maximum(edges_us[after] - edges_us[first], due_us).sum())


def costs_availability(length_us: int, edition: Edition) -> bool:
    """Whether so much unavailability makes F zero. Where the edition allows none, any does (5.5)."""
    return length_us > 0 and length_us >= edition.unavailable_share * PERIOD_US
