"""The ramp limit on the baseline in a unit's own samples (6.8, and Schedule 1's Maximum Ramp Rate)."""

from collections.abc import Sequence
from datetime import datetime

import numpy as np

from contracts.terms.windows import SECOND, Floats, Micros, Window
from monitoring.operations.rules.baselines import Breach, Segment, Volumes, ramp_limit
from monitoring.response.rules.wording import clock
from portal.kit.calendar import HALF_HOUR, from_micros, to_micros

MINUTE_US = 60 * SECOND
LOGGED_TO_MW = 0.01  # Loggers round, so a baseline that ramps exactly at its limit may seem to pass it by this much.


def ramp_breach(
    t_us: Micros, baseline_mw: Floats, *, start: datetime, volumes: Volumes, exempt: Sequence[Segment] = ()
) -> Breach | None:
    """
    The first sample of a period at which `baseline_mw` has moved further within a minute than it may.

    Reading: the limit is taken over each minute and not from sample to sample, as controllers move a baseline in
    small steps. The step from the last sample before the period belongs to the period.
    """
    first, last = np.searchsorted(t_us, [to_micros(start), to_micros(start + HALF_HOUR)])
    own = slice(max(0, first - 1), last)
    t_us = t_us[own]
    baseline_mw = baseline_mw[own]
    if first == last or baseline_mw.min() == baseline_mw.max():
        return None
    level_mw = _without_acceptances(t_us, baseline_mw, exempt)
    minute = Window(t_us, reach_us=MINUTE_US - 1)
    breaches = []
    for falling, moved_mw in ((True, minute.greatest(level_mw) - level_mw), (False, level_mw - minute.least(level_mw))):
        limit = ramp_limit(start, volumes, falling=falling)
        if limit and (too_fast := moved_mw > float(limit) + LOGGED_TO_MW + 1e-9).any():
            at = from_micros(t_us[too_fast.argmax()])
            message = (
                f"The samples' baseline_mw {'falls' if falling else 'rises'} too fast at {clock(at)}: "
                f"by up to {moved_mw.max():.4g} MW within a minute, where it may move at most {limit.normalize():f}."
            )
            breaches.append(Breach(at, message))
    return min(breaches, key=lambda breach: breach.at, default=None)


def _without_acceptances(t_us: Micros, baseline_mw: Floats, exempt: Sequence[Segment]) -> Floats:
    """6.9: the baseline as it would have been had it stood still under each acceptance, and at the step out of it."""
    moves_mw = np.diff(baseline_mw, prepend=baseline_mw[0])
    for accepted in exempt:
        first, last = np.searchsorted(t_us, [to_micros(accepted.start), to_micros(accepted.end)])
        moves_mw[first : last + 1] = 0
    return np.cumsum(moves_mw)
