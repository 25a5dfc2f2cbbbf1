"""Which of two recordings of the same time stands. Their samples are never mixed."""

import numpy as np

from contracts.terms.windows import SECOND, Micros
from monitoring.response.rules.samples import FAST_US, SLOW_US, Flags, interval_us

# A step longer than the lag is missing data. A recording is taken to have the timing that its rate is due for.
_LAG_US = {FAST_US: 550_000, SLOW_US: 2 * SECOND}


def within_stretches(t_us: Micros, *, of: Micros) -> Flags:
    """Whether each instant lies strictly between two of a recording's samples that have no missing data between them."""
    if len(of) < 2:
        return np.zeros(len(t_us), bool)
    after = np.searchsorted(of, t_us).clip(1, len(of) - 1)
    is_between = (of[after - 1] < t_us) & (t_us < of[after])
    return is_between & (of[after] - of[after - 1] <= _LAG_US[interval_us(of)])


def replaced(t_us: Micros, *, by: Micros) -> Flags:
    """Whether each sample gives way to a later recording: within its stretches, or within half a sample of its own."""
    same_instant_us = min(interval_us(t_us), interval_us(by)) // 2
    is_replaced = within_stretches(t_us, of=by)
    after = np.searchsorted(by, t_us)
    for neighbour in (after - 1, after):
        is_replaced |= np.abs(by[neighbour.clip(0, len(by) - 1)] - t_us) < same_instant_us
    return is_replaced
