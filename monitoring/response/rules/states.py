"""Which products are live at each sample: contracted, available and armed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition, Timing
from contracts.terms.products import RESPONSE
from monitoring.response.rules.samples import ALL_PRODUCTS, Flags, Indexes, Masks, Samples, bit, mask_of

Numbers = NDArray[np.int16]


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
class Stretches:
    """
    The samples, cut wherever a run begins, the contracts change or the live products change.

    `live` has an entry for each sample, and the other arrays one for each stretch. `state` indexes `states`.
    """

    states: Sequence[State]
    live: Masks
    first: Indexes
    last: Indexes
    state: Numbers
    opens_run: Flags
    new_contracts: Flags

    @property
    def is_live(self) -> Flags:
        return self.live[self.first] > 0

    @property
    def follows_live(self) -> Flags:
        """Whether something was live at the sample before each stretch."""
        return np.roll(self.is_live, 1) & ~self.opens_run

    @property
    def state_before(self) -> Numbers:
        return np.roll(self.state, 1)

    def each_sample(self, by_state: Sequence[float], kind: type = float) -> NDArray[Any]:
        """Spreads one value for each state over the samples in that state."""
        return np.repeat(np.array(by_state, kind)[self.state], self.last - self.first)


def holding_edges(samples: Samples, holdings: Sequence[Holding]) -> Indexes:
    """The index of each holding's first sample. The first holding also covers any samples before it."""
    return np.array([0, *(samples.index(holding.start) for holding in holdings[1:])])


def stretches_of(samples: Samples, *, run_starts: Indexes, holdings: Sequence[Holding], edition: Edition) -> Stretches:
    count = len(samples)
    edges = holding_edges(samples, holdings)
    masks = np.array([mask_of(list(holding.volumes_mw)) for holding in holdings], np.uint8)
    contracted = np.repeat(masks, np.diff(edges, append=count))
    live = contracted & samples.availability & samples.armed

    live_changes = np.flatnonzero(live[1:] != live[:-1]) + 1
    first = np.unique(np.concatenate([live_changes, run_starts, edges[edges < count]]))
    holding = np.searchsorted(edges, first, "right") - 1
    states, state = _states(holdings, holding, live[first], edition)
    return Stretches(
        states=states,
        live=live,
        first=first,
        last=np.append(first[1:], count),
        state=state,
        opens_run=np.isin(first, run_starts),
        new_contracts=np.isin(first, edges[1:]),
    )


def _states(
    holdings: Sequence[Holding], holding: Indexes, live: Masks, edition: Edition
) -> tuple[list[State], Numbers]:
    """The distinct states, and the number of each stretch's. Each pair of holding and mask is worked out once."""
    masks_possible = ALL_PRODUCTS + 1
    pairs, pair_of_stretch = np.unique(holding * masks_possible + live, return_inverse=True)
    found = []
    for pair in pairs.tolist():
        number, mask = divmod(pair, masks_possible)
        held = holdings[number].volumes_mw
        volumes = tuple((product, held[product]) for product in RESPONSE if mask & bit(product))
        found.append(State(volumes, Stack(held, edition).timing))
    states = list(dict.fromkeys(found))
    numbers = np.array([states.index(state) for state in found], np.int16)
    return states, numbers[pair_of_stretch]
