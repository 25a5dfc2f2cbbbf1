"""Schedule 3's two grace periods: where each begins and ends."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from contracts.terms.edition import Timing
from contracts.terms.windows import Micros, micros
from monitoring.response.rules.gaps import Filled
from monitoring.response.rules.samples import Indexes, covered
from monitoring.response.rules.states import Numbers, Stretches


@dataclass(frozen=True)
class Widenings:
    """From each `first` up to its `last`, the bounds take in those of its `old_state`."""

    first: Indexes
    last: Indexes
    old_state: Numbers


def _length_us(stretches: Stretches, seconds: Callable[[Timing], float]) -> Micros:
    """One of the timing's lengths, for each stretch."""
    by_state = np.array([micros(seconds(state.timing)) for state in stretches.states])
    return by_state[stretches.state]


def in_grace_1(filled: Filled, stretches: Stretches) -> Indexes:
    """The samples whose bounds are wide open: after delivery begins, and after missing data."""
    t_us = filled.samples.t_us
    begins_delivery = stretches.first[stretches.is_live & ~stretches.follows_live]
    resumes = filled.after_missing_data[stretches.live[filled.after_missing_data] > 0]
    first = np.union1d(begins_delivery, resumes)
    stretch = np.searchsorted(stretches.first, first, "right") - 1
    grace_us = _length_us(stretches, lambda timing: timing.grace_1_s)[stretch]
    return covered(first, np.searchsorted(t_us, t_us[first] + grace_us))


def forgiven_in_grace_2(t_us: Micros, stretches: Stretches) -> Indexes:
    """The samples at which a small error counts as none: just after the contracts change, even to the same MW."""
    earns = stretches.new_contracts & stretches.is_live & stretches.follows_live
    first = stretches.first[earns]
    grace_us = _length_us(stretches, lambda timing: timing.grace_2_s)[earns]
    return covered(first, np.searchsorted(t_us, t_us[first] + grace_us))


def widenings_in_grace_2(t_us: Micros, stretches: Stretches) -> Widenings:
    """Where the state changes with something live both before and after, the bounds take in the old state's."""
    state_changes = stretches.state != stretches.state_before
    grace_us = _length_us(stretches, lambda timing: timing.grace_2_s)
    length_us = np.where(stretches.new_contracts, grace_us, _earned_by_flags_us(t_us, stretches))
    earns = state_changes & stretches.is_live & stretches.follows_live & (length_us > 0)
    first = stretches.first[earns]
    return Widenings(
        first=first,
        last=np.searchsorted(t_us, t_us[first] + length_us[earns]),
        old_state=stretches.state_before[earns],
    )


def _earned_by_flags_us(t_us: Micros, stretches: Stretches) -> Micros:
    """
    Reading: how long the bounds widen at each stretch's start, if only flags changed there.

    The old state must have lasted a grace 2 itself, or a flickering flag would hold the bounds open.
    If it lasted barely that long, the widening ends one error window early, so that a flag that is toggled at just
    that pace still leaves a window to be judged.
    One brief state after a settled one earns the time that a compliant unit needs to come back from it.
    """
    grace_us = _length_us(stretches, lambda timing: timing.grace_2_s)
    window_us = _length_us(stretches, lambda timing: timing.window_s)
    lag_us = _length_us(stretches, lambda timing: timing.lag_s)
    ramp_us = _length_us(stretches, lambda timing: 1 / timing.ramp_per_s)
    old_lasted_us, older_lasted_us = _ages_us(t_us, stretches)

    settled = old_lasted_us >= grace_us + window_us
    barely_settled = old_lasted_us >= grace_us
    one_brief_state = (old_lasted_us >= window_us // 2) & (older_lasted_us >= grace_us)
    shortened_us = grace_us - window_us
    coming_back_us = np.minimum(lag_us + np.minimum(old_lasted_us, ramp_us), shortened_us)
    return np.select([settled, barely_settled, one_brief_state], [grace_us, shortened_us, coming_back_us], 0)


def _ages_us(t_us: Micros, stretches: Stretches) -> tuple[Micros, Micros]:
    """At each change of state, how long the old state lasted, and how long the one before it did. Otherwise 0."""
    begins_state = stretches.opens_run | (stretches.state != stretches.state_before)
    began_us = t_us[stretches.first[begins_state]]
    lasted_us = np.diff(began_us, prepend=began_us[0])
    lasted_us[stretches.opens_run[begins_state]] = 0

    old_us = np.zeros(len(stretches.first), np.int64)
    older_us = np.zeros(len(stretches.first), np.int64)
    old_us[begins_state] = lasted_us
    older_us[begins_state] = np.roll(lasted_us, 1)
    return old_us, older_us
