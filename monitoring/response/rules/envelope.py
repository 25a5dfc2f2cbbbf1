"""What a unit was allowed to deliver at each sample, and its error against that (Schedule 3)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from datetime import datetime
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from contracts.terms.bounds import NOMINAL_HZ, Stack, frequency_bounds, performance_bounds
from contracts.terms.edition import Edition, Timing
from contracts.terms.products import RESPONSE
from contracts.terms.windows import Floats, Micros, Window, micros
from monitoring.response.rules.samples import Indexes, Masks, Samples, bit, covered, mask_of, run_starts

HISTORY_US = 30_000_000  # Longer than lag, ramp, error window and grace together.
Flags = NDArray[np.bool_]


@dataclass(frozen=True)
class Holding:
    """The MW of each product contracted from `start` until the next holding."""

    start: datetime
    volumes_mw: Mapping[str, int]


@dataclass(frozen=True)
class State:
    """The live products, their MW and the timing."""

    volumes_mw: tuple[tuple[str, int], ...]
    timing: Timing

    def stack(self, edition: Edition) -> Stack:
        return Stack(dict(self.volumes_mw), edition)


@dataclass(frozen=True)
class Envelope:
    """Arrays with an entry for each sample. `state` indexes `states`; `low_mw` and `high_mw` are TV_L and TV_H."""

    edition: Edition
    states: Sequence[State]
    starts: Indexes
    t_us: Micros
    f_hz: Floats
    state: NDArray[np.int16]
    live: Masks
    lower_mw: Floats
    upper_mw: Floats
    low_mw: Floats
    high_mw: Floats
    grace_1: Flags
    grace_2: Flags

    def part(self, first: int, last: int) -> "Envelope":
        arrays = {field.name: getattr(self, field.name)[first:last] for field in fields(self)[3:]}
        return replace(self, starts=_starts_within(self.starts, first, last), **arrays)

    def errors(self, response_mw: Floats) -> tuple[Floats, Floats]:
        """The low side's and the high side's scaled error, each the least within the error window."""
        if not self.edition.error_per_side:
            both = self._rolled(_outside(response_mw, self.lower_mw, self.upper_mw) * _inverse(self._shared_scale()))
            return both, both
        sides = []
        for own, other, clip, far in (
            (self.low_mw, self.high_mw, np.maximum, -np.inf),
            (self.high_mw, self.low_mw, np.minimum, np.inf),
        ):
            if not own.any():
                sides.append(np.zeros(len(own)))
                continue
            # Reading: with both sides live the response is clipped with the bounds, or each would pay for the other.
            edge = 0.0 if other.all() else np.where(other > 0, 0.0, far)
            distance = _outside(*(clip(values, edge) for values in (response_mw, self.lower_mw, self.upper_mw)))
            distance *= _inverse(own)
            sides.append(self._rolled(distance))
        return sides[0], sides[1]

    def _shared_scale(self) -> Floats:
        """dm-2022, Schedule 2: Q while frequency stays high, P while it stays low, else the larger."""
        f_lower, f_upper = frequency_bounds(self.t_us, self.f_hz, timing=self.edition.fast, run_starts=self.starts)
        larger = np.maximum(self.low_mw, self.high_mw)
        own = np.select([f_lower > NOMINAL_HZ, f_upper < NOMINAL_HZ], [self.high_mw, self.low_mw], larger)
        return np.where(own > 0, own, larger)

    @cached_property
    def _windows(self) -> list[tuple[Window, Flags | None]]:
        lengths = np.array([state.timing.window_s for state in self.states])
        return [
            # The window is open at its far end.
            (
                Window(self.t_us, reach_us=micros(length) - 1, run_starts=self.starts),
                (lengths == length)[self.state] if n else None,
            )
            for n, length in enumerate(set(lengths))
        ]

    def _rolled(self, scaled: Floats) -> Floats:
        graced = np.flatnonzero(self.grace_2)
        scaled[graced[scaled[graced].round(9) < self.edition.grace_2_forgives_below]] = 0
        least = self._windows[0][0].least(scaled)
        for window, where in self._windows[1:]:
            np.copyto(least, window.least(scaled), where=where)
        return least


def _outside(values: Floats, lower: Floats, upper: Floats) -> Floats:
    distance = lower - values
    np.maximum(distance, values - upper, out=distance)
    return np.maximum(distance, 0, out=distance)


def _inverse(volume_mw: Floats) -> Floats:
    """A side without volume has no error."""
    return (
        np.divide(1, volume_mw, out=np.zeros(len(volume_mw)), where=volume_mw > 0)
        if not volume_mw.all()
        else 1 / volume_mw
    )


def _starts_within(starts: Indexes, first: int, last: int) -> Indexes:
    return np.concatenate([[0], starts[(starts > first) & (starts < last)] - first])


@dataclass(frozen=True)
class _Stretches:
    """The samples cut wherever the run or the state changes."""

    first: Indexes
    last: Indexes
    state: NDArray[np.int16]
    opens_run: Flags


def _stretches(
    live: Masks, starts: Indexes, edges: Indexes, holdings: Sequence[Holding], edition: Edition
) -> tuple[_Stretches, list[State]]:
    first = np.union1d(np.flatnonzero(live[1:] != live[:-1]) + 1, np.concatenate([starts, edges[edges < len(live)]]))
    codes, which = np.unique((np.searchsorted(edges, first, "right") - 1) * 64 + live[first], return_inverse=True)
    found = []
    for holding, mask in (divmod(int(code), 64) for code in codes):
        held = holdings[holding].volumes_mw
        volumes = tuple((product, held[product]) for product in RESPONSE if mask & bit(product))
        found.append(State(volumes, Stack(held, edition).timing))
    states = list(dict.fromkeys(found))
    state = np.array([states.index(one) for one in found], np.int16)[which]
    return _Stretches(first, np.append(first[1:], len(live)), state, np.isin(first, starts)), states


def envelope(
    samples: Samples, *, holdings: Sequence[Holding], edition: Edition, since_us: int, mode_a: bool = False
) -> Envelope:
    """
    For the samples from `HISTORY_US` before `since_us`, of which there must be at least one. `samples` should begin
    a whole period earlier, since that period's rate decides what counts as a gap in it.
    """
    cut = int(np.searchsorted(samples.t_us, since_us - HISTORY_US))
    starts, samples = _starts_within(run_starts(samples.t_us), cut, len(samples)), samples[cut:]
    t_us, count = samples.t_us, len(samples)
    edges = np.array([0, *(samples.index(holding.start) for holding in holdings[1:])])
    masks = np.array([mask_of(list(holding.volumes_mw)) for holding in holdings], np.uint8)
    contracted = np.repeat(masks, np.diff(edges, append=count))
    live = contracted & samples.availability & samples.armed
    stretches, states = _stretches(live, starts, edges, holdings, edition)
    stacks = [state.stack(edition) for state in states]

    def each_sample(values: Sequence[float]) -> Floats:
        return np.repeat(np.array(values, float)[stretches.state], stretches.last - stretches.first)

    def lasting(begins: Indexes, seconds: Sequence[float]) -> Indexes:
        """Where each grace period ends: by the timing at its start, or with its run."""
        ends = np.searchsorted(t_us, t_us[begins] + np.array(list(map(micros, seconds)))[state[begins]])
        return np.minimum(ends, np.append(starts, count)[np.searchsorted(starts, begins, "right")])

    state = np.repeat(stretches.state, stretches.last - stretches.first)
    low_mw, high_mw = each_sample([s.low_mw for s in stacks]), each_sample([s.high_mw for s in stacks])
    now_live, before = live[stretches.first] > 0, np.roll(stretches.state, 1)
    was_live = np.roll(now_live, 1) & ~stretches.opens_run

    restored = np.flatnonzero(samples.availability[1:] & ~samples.availability[:-1] & contracted[1:]) + 1
    begins_1 = np.union1d(stretches.first[now_live & ~was_live], restored[live[restored] > 0])
    in_grace_1 = covered(begins_1, lasting(begins_1, [s.timing.grace_1_s for s in states]))

    changed = now_live & was_live & (stretches.state != before)
    begins_2, old = stretches.first[changed], before[changed]
    ends_2 = lasting(begins_2, [s.timing.grace_2_s for s in states])

    lower, upper, widenings = np.zeros(count), np.zeros(count), []
    for number, stack in enumerate(stacks):
        if not stack.volumes_mw:
            continue
        own, graced = stretches.state == number, old == number
        firsts = np.concatenate([stretches.first[own], begins_2[graced]])
        lasts = np.concatenate([stretches.last[own], ends_2[graced]])
        needed, *bounds = _state_bounds(samples, starts, firsts, lasts, stack, states[number].timing, mode_a)
        mine = state[needed] == number
        for whole, found in zip((lower, upper), bounds, strict=True):
            whole[needed] = found if mine.all() else np.where(mine, found, whole[needed])
        if graced.any():
            where = covered(begins_2[graced], ends_2[graced])
            at = where - needed.start if isinstance(needed, slice) else np.searchsorted(needed, where)
            widenings.append((where, bounds[0][at], bounds[1][at]))

    grace_1, grace_2 = np.zeros(count, bool), np.zeros(count, bool)
    grace_1[in_grace_1] = True
    lower[in_grace_1], upper[in_grace_1] = -high_mw[in_grace_1], low_mw[in_grace_1]
    for where, old_lower, old_upper in widenings:
        grace_2[where] = True
        lower[where], upper[where] = np.minimum(lower[where], old_lower), np.maximum(upper[where], old_upper)
    return Envelope(
        edition, states, starts, t_us, samples.f_hz, state, live, lower, upper, low_mw, high_mw, grace_1, grace_2
    )


def _state_bounds(
    samples: Samples, starts: Indexes, firsts: Indexes, lasts: Indexes, stack: Stack, timing: Timing, mode_a: bool
) -> tuple[slice | Indexes, Floats, Floats]:
    """
    One state's bounds as if it had held for the whole run, worked out only for the ranges where they are wanted and
    the time before each that can still bear on it: the lag, and a ramp from one end of the curve to the other.
    """
    memory_us = micros(timing.lag_s + 2 / timing.ramp_per_s + 1)
    order = np.argsort(firsts)
    firsts, lasts = np.searchsorted(samples.t_us, samples.t_us[firsts[order]] - memory_us), lasts[order]
    needed: slice | Indexes
    if (firsts[1:] <= np.maximum.accumulate(lasts)[:-1]).all():
        needed = slice(int(firsts[0]), int(lasts.max()))
        own_starts = _starts_within(starts, needed.start, needed.stop)
    else:
        needed = covered(firsts, lasts)
        opens = np.zeros(len(samples), bool)
        opens[starts] = True
        own_starts = np.flatnonzero(opens[needed] | (np.diff(needed, prepend=-2) != 1))
    mode_a = mode_a and timing is stack.edition.slow
    bounds = performance_bounds(
        samples.t_us[needed], samples.f_hz[needed], stack=stack, timing=timing, run_starts=own_starts, mode_a=mode_a
    )
    return needed, *bounds
