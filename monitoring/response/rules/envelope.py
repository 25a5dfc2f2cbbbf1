"""
What a unit was allowed to deliver at each sample, and its error against that.

The steps are Schedule 3's, in its order:

1. Frequency bounds, F_lower and F_upper: the least and greatest frequency within the lag (`frequency_bounds`).
2. Performance bounds, LB and UB: the response curve at those, held to the ramp limits (`performance_bounds`).
3. Grace period 1 opens the bounds to the whole volume, and grace period 2 takes in the old state's (`envelope`).
4. Scaled error: the distance outside the bounds, over the side's total volume, TV (`Envelope._scaled_error`).
5. The error window: the least scaled error of the last moments (`Envelope._rolling_minimum`).

`scoring` then takes a period's greatest error, E, and turns it into k.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, Stack, frequency_bounds, performance_bounds
from contracts.terms.edition import Edition
from contracts.terms.products import RESPONSE
from contracts.terms.windows import SECOND, Floats, Micros, Window, micros
from monitoring.response.rules import graces
from monitoring.response.rules.gaps import Filled, fill_lost_samples
from monitoring.response.rules.samples import (
    Flags,
    Indexes,
    Masks,
    Samples,
    covered,
    mask_of,
    run_starts,
    starts_within,
)
from monitoring.response.rules.states import Holding, Numbers, State, Stretches, holding_edges, stretches_of
from portal.kit.calendar import to_micros

__all__ = ["HISTORY_US", "Envelope", "Flags", "Holding", "State", "envelope"]

HISTORY_US = 30 * SECOND  # Longer than lag, ramp, error window and grace together.


@dataclass(frozen=True)
class Envelope:
    """
    The performance bounds at each real sample, with all that is needed to measure a response against them.

    `starts` lists where each run begins. Every later array has an entry for each sample.
    """

    edition: Edition
    states: Sequence[State]
    starts: Indexes
    t_us: Micros
    f_hz: Floats
    state: Numbers  # Indexes `states`.
    live: Masks
    lower_mw: Floats  # LB
    upper_mw: Floats  # UB
    low_mw: Floats  # TV_L
    high_mw: Floats  # TV_H
    grace_1: Flags
    grace_2: Flags
    forgiving: Flags | None = None  # The part of grace 2 in which a small error counts as none. By default, all of it.
    until_us: Micros | None = None  # The last lost sample that repeats each sample's error.

    def part(self, first: int, last: int) -> "Envelope":
        """The envelope of the samples from index `first` up to `last`."""
        arrays = {
            name: values[first:last]
            for name, values in vars(self).items()
            if isinstance(values, np.ndarray) and name != "starts"
        }
        return replace(self, starts=starts_within(self.starts, first, last), **arrays)  # type: ignore[arg-type]

    def errors(self, response_mw: Floats) -> tuple[Floats, Floats]:
        """The low side's and the high side's scaled error, each the least within the error window."""
        if not self.edition.error_per_side:
            shared = self.error(response_mw, upward=True)
            return shared, shared
        return self.error(response_mw, upward=True), self.error(response_mw, upward=False)

    def error(self, response_mw: Floats, *, upward: bool) -> Floats:
        """One side's scaled error, the least within the error window."""
        if self.edition.error_per_side:
            scaled = self._scaled_error(response_mw, upward=upward)
        else:
            scaled = _scaled(_outside(response_mw, self.lower_mw, self.upper_mw), self._shared_scale())
        self._forgive_small_errors(scaled)
        return self._rolling_minimum(scaled)

    def _scaled_error(self, response_mw: Floats, *, upward: bool) -> Floats:
        """
        The distance outside the bounds, over the side's volume.

        Reading: while both sides are live, the response is clipped to this side of zero along with the bounds.
        The terms clip only the bounds, which would charge each side for the other's correct delivery.
        """
        own_mw = self.low_mw if upward else self.high_mw
        other_mw = self.high_mw if upward else self.low_mw
        if not own_mw.any():
            return np.zeros(len(own_mw))
        clip = np.maximum if upward else np.minimum
        no_clipping = -np.inf if upward else np.inf
        both_sides_throughout = other_mw.all()  # The usual case, in which one number is quicker than an array.
        edge = 0.0 if both_sides_throughout else np.where(other_mw > 0, 0.0, no_clipping)
        distance_mw = _outside(clip(response_mw, edge), clip(self.lower_mw, edge), clip(self.upper_mw, edge))
        return _scaled(distance_mw, own_mw)

    def _shared_scale(self) -> Floats:
        """
        The volume that an error is divided by, where both sides share one error (dm-2022, Schedule 2).

        It is the high side's while frequency stays high, the low side's while it stays low, and otherwise the larger.
        """
        f_lower, f_upper = frequency_bounds(self.t_us, self.f_hz, timing=self.edition.fast, run_starts=self.starts)
        larger = np.maximum(self.low_mw, self.high_mw)
        own = np.select([f_lower > NOMINAL_HZ, f_upper < NOMINAL_HZ], [self.high_mw, self.low_mw], larger)
        return np.where(own > 0, own, larger)

    def _forgive_small_errors(self, scaled: Floats) -> None:
        """Grace period 2: a small error counts as none. Changes `scaled` in place."""
        graced = np.flatnonzero(self.grace_2 if self.forgiving is None else self.forgiving)
        small = scaled[graced].round(9) < self.edition.grace_2_forgives_below
        scaled[graced[small]] = 0

    def _rolling_minimum(self, scaled: Floats) -> Floats:
        """The least scaled error within the error window. Each sample takes the window of its own timing."""
        (_, window), *others = self._error_windows.items()
        least = window.least(scaled)
        lengths_s = np.array([state.timing.window_s for state in self.states])
        for length_s, other in others:
            np.copyto(least, other.least(scaled), where=(lengths_s == length_s)[self.state])
        return least

    @cached_property
    def _error_windows(self) -> dict[float, Window]:
        """By length in seconds. A window is open at its far end, so it reaches back one microsecond less."""
        lengths_s = {state.timing.window_s for state in self.states}
        return {
            length_s: Window(self.t_us, reach_us=micros(length_s) - 1, run_starts=self.starts, until_us=self.until_us)
            for length_s in lengths_s
        }


def _outside(values: Floats, lower: Floats, upper: Floats) -> Floats:
    """How far each value lies beyond the nearer bound, or 0 between them."""
    distance = lower - values
    np.maximum(distance, values - upper, out=distance)
    return np.maximum(distance, 0, out=distance)


def _scaled(distance_mw: Floats, volume_mw: Floats) -> Floats:
    """A distance as a share of a volume. A side without volume has no error."""
    if volume_mw.all():
        return np.divide(distance_mw, volume_mw, out=distance_mw)
    return np.divide(distance_mw, volume_mw, out=np.zeros(len(volume_mw)), where=volume_mw > 0)


def envelope(
    samples: Samples, *, holdings: Sequence[Holding], edition: Edition, since_us: int, mode_a: bool = False
) -> Envelope:
    """The envelope of the samples from `since_us` on, and of those just before that bear on them."""
    samples = samples[_first_that_bears(samples.t_us, since_us) :]
    if state := _steady_state(samples, holdings, edition):
        return _steady_envelope(samples, state, edition=edition, mode_a=mode_a)
    timings = [Stack(holding.volumes_mw, edition).timing for holding in holdings]
    filled = fill_lost_samples(samples, timings=timings, timed_from=holding_edges(samples, holdings))
    stretches = stretches_of(filled.samples, run_starts=filled.run_starts, holdings=holdings, edition=edition)
    stacks = [state.stack(edition) for state in stretches.states]
    low_mw = stretches.each_sample([stack.low_mw for stack in stacks])
    high_mw = stretches.each_sample([stack.high_mw for stack in stacks])

    bounds = _Bounds(filled, stretches, edition=edition, mode_a=mode_a)
    grace_1 = graces.in_grace_1(filled, stretches)
    bounds.lower_mw[grace_1] = -high_mw[grace_1]
    bounds.upper_mw[grace_1] = low_mw[grace_1]
    widened = bounds.take_in_old_states()
    forgiving = _flagged(graces.forgiven_in_grace_2(filled.samples.t_us, stretches), len(filled.samples))

    return Envelope(
        edition=edition,
        states=stretches.states,
        starts=run_starts(samples.t_us) if len(filled.run_starts) > 1 else filled.run_starts,
        t_us=samples.t_us,
        f_hz=samples.f_hz,
        state=stretches.each_sample(range(len(stacks)), np.int16)[filled.real],
        live=stretches.live[filled.real],
        lower_mw=bounds.lower_mw[filled.real],
        upper_mw=bounds.upper_mw[filled.real],
        low_mw=low_mw[filled.real],
        high_mw=high_mw[filled.real],
        grace_1=_flagged(grace_1, len(filled.samples))[filled.real],
        grace_2=(widened | forgiving)[filled.real],
        forgiving=forgiving[filled.real],
        until_us=filled.until_us,
    )


def _steady_state(samples: Samples, holdings: Sequence[Holding], edition: Edition) -> State | None:
    """The state, if all of the last holding is live throughout and no sample is lost. That is the usual case."""
    volumes_mw = holdings[-1].volumes_mw
    if len(samples) < 2 or not volumes_mw or samples.t_us[0] <= to_micros(holdings[-1].start):
        return None
    timing = Stack(volumes_mw, edition).timing
    contracted = mask_of(list(volumes_mw))
    is_all_live = (samples.availability & samples.armed & contracted == contracted).all()
    longest_step_us = (samples.t_us[1:] - samples.t_us[:-1]).max()
    if not is_all_live or longest_step_us >= micros(min(2 * timing.due_interval_s, timing.lag_s)):
        return None
    return State(tuple((product, volumes_mw[product]) for product in RESPONSE if product in volumes_mw), timing)


def _steady_envelope(samples: Samples, state: State, *, edition: Edition, mode_a: bool) -> Envelope:
    """One run in one state has only its first grace. This gives the same as the long way, in a third of the time."""
    stack = state.stack(edition)
    count = len(samples)
    lower_mw, upper_mw = performance_bounds(
        samples.t_us, samples.f_hz, stack=stack, timing=state.timing, mode_a=mode_a and state.timing is edition.slow
    )
    grace_1 = samples.t_us < samples.t_us[0] + micros(state.timing.grace_1_s)
    lower_mw[grace_1] = -stack.high_mw
    upper_mw[grace_1] = stack.low_mw
    return Envelope(
        edition=edition,
        states=[state],
        starts=np.zeros(1, np.intp),
        t_us=samples.t_us,
        f_hz=samples.f_hz,
        state=np.zeros(count, np.int16),
        live=np.full(count, mask_of(list(stack.volumes_mw)), np.uint8),
        lower_mw=lower_mw,
        upper_mw=upper_mw,
        low_mw=np.full(count, stack.low_mw, float),
        high_mw=np.full(count, stack.high_mw, float),
        grace_1=grace_1,
        grace_2=np.zeros(count, bool),
        until_us=samples.t_us,
    )


def _first_that_bears(t_us: Micros, since_us: int) -> int:
    """
    The index of the first sample that can bear on an error from `since_us` on.

    A lost sample repeats an error from up to 30 s before, and that error has a history of its own.
    """
    after = int(np.searchsorted(t_us, since_us - 2 * HISTORY_US, "right"))
    return max(0, after - 1)


def _flagged(indexes: Indexes, count: int) -> Flags:
    flags = np.zeros(count, bool)
    flags[indexes] = True
    return flags


class _Bounds:
    """LB and UB at each filled sample: those of its own state, until grace 2 takes in the old states' too."""

    def __init__(self, filled: Filled, stretches: Stretches, *, edition: Edition, mode_a: bool) -> None:
        self._filled = filled
        self._stretches = stretches
        self._edition = edition
        self._mode_a = mode_a
        self._widenings = graces.widenings_in_grace_2(filled.samples.t_us, stretches)
        self._old_bounds: list[tuple[Indexes, Floats, Floats]] = []
        self.lower_mw = np.zeros(len(filled.samples))
        self.upper_mw = np.zeros(len(filled.samples))
        for number, state in enumerate(stretches.states):
            if state.volumes_mw:
                self._add_state(number)

    def _add_state(self, number: int) -> None:
        own = self._stretches.state == number
        old = self._widenings.old_state == number
        judged = _spanned(self._stretches.first[own], self._stretches.last[own])
        widened = covered(self._widenings.first[old], self._widenings.last[old])
        lower_mw, upper_mw = self._as_if_it_had_always_held(
            self._stretches.states[number],
            firsts=np.concatenate([self._stretches.first[own], self._widenings.first[old]]),
            lasts=np.concatenate([self._stretches.last[own], self._widenings.last[old]]),
        )
        self.lower_mw[judged] = lower_mw[judged]
        self.upper_mw[judged] = upper_mw[judged]
        self._old_bounds.append((widened, lower_mw[widened], upper_mw[widened]))

    def take_in_old_states(self) -> Flags:
        """Grace 2: the lower of the lower bounds, and the higher of the upper. Says where that applied."""
        applied = np.zeros(len(self.lower_mw), bool)
        for widened, lower_mw, upper_mw in self._old_bounds:
            self.lower_mw[widened] = np.minimum(self.lower_mw[widened], lower_mw)
            self.upper_mw[widened] = np.maximum(self.upper_mw[widened], upper_mw)
            applied[widened] = True
        return applied

    def _as_if_it_had_always_held(self, state: State, *, firsts: Indexes, lasts: Indexes) -> tuple[Floats, Floats]:
        """
        One state's bounds, good only within the given ranges.

        They are worked out for those ranges and for the time before each that can still bear on it: the lag, and a
        ramp from one end of the curve to the other.
        """
        samples = self._filled.samples
        memory_us = micros(state.timing.lag_s + 2 / state.timing.ramp_per_s + 2)
        order = np.argsort(firsts)
        needed = _spanned(np.searchsorted(samples.t_us, samples.t_us[firsts[order]] - memory_us), lasts[order])
        found = performance_bounds(
            samples.t_us[needed],
            samples.f_hz[needed],
            stack=state.stack(self._edition),
            timing=state.timing,
            run_starts=self._run_starts_among(needed),
            mode_a=self._mode_a and state.timing is self._edition.slow,
        )
        if len(found[0]) == len(samples):
            return found
        lower_mw = np.empty(len(samples))
        upper_mw = np.empty(len(samples))
        lower_mw[needed], upper_mw[needed] = found
        return lower_mw, upper_mw

    def _run_starts_among(self, chosen: slice | Indexes) -> Indexes:
        """Among the chosen samples, a run also starts wherever some were passed over."""
        if isinstance(chosen, slice):
            return starts_within(self._filled.run_starts, chosen.start, chosen.stop)
        opens_run = _flagged(self._filled.run_starts, len(self._filled.samples))[chosen]
        follows_a_skip = np.diff(chosen, prepend=-2) != 1
        return np.flatnonzero(opens_run | follows_a_skip)


def _spanned(firsts: Indexes, lasts: Indexes) -> slice | Indexes:
    """Every index in the ranges, which are sorted. Where they join up it is a slice, which is much quicker to use."""
    join_up = (firsts[1:] <= np.maximum.accumulate(lasts)[:-1]).all()
    return slice(int(firsts[0]), int(lasts.max())) if join_up else covered(firsts, lasts)
