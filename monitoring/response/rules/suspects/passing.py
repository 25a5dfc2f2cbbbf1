"""A fault of the controller's settings that begins or ends within the period, as when one inverter of several trips."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from monitoring.response.rules.evidence import Case
from monitoring.response.rules.suspects import Undoing

_SHORTEST_S = 120  # Over less than this, almost anything looks like an offset or a gain.
_MOST_OF_THE_PERIOD = 0.95


def for_a_while(suspect: Callable[[Case], Undoing | None]) -> Callable[[Case], Undoing | None]:
    """The suspect, tried only from the period's first sample outside the bounds to its last."""

    def within_that_time(case: Case) -> Undoing | None:
        out = np.flatnonzero(case.is_out & case.usable)
        if not len(out):
            return None
        lasted_s = case.t_s[out[-1]] - case.t_s[out[0]]
        if not _SHORTEST_S <= lasted_s <= _MOST_OF_THE_PERIOD * (case.t_s[-1] - case.t_s[case.first]):
            return None
        is_within = np.zeros(len(case.response), bool)
        is_within[out[0] : out[-1] + 1] = True
        found = suspect(replace(case, set_aside=~(is_within & case.judged)))
        if found is None:
            return None
        text = f"{found.cause.text} It showed for only {lasted_s / 60:.0f} minutes of the period."
        return Undoing(replace(found.cause, text=text), np.where(is_within, found.response, case.response))

    return within_that_time
