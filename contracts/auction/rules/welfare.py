"""Clearing rule 1 as a programme: most welfare, with sold equal to bought in every market."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from contracts.auction.rules import coupling
from contracts.auction.rules.parts import Part
from contracts.auction.rules.solver import Floats, Ints, Programme


@dataclass(frozen=True, slots=True)
class Model:
    """
    A part's programme, whose first columns are the part's own, and where some of its rows lie.

    `balance_rows` make sold equal bought, `loop_rows` hold looped baskets together, and `coupling_rows` are those of
    flexible groups and linked windows.
    """

    part: Part
    programme: Programme
    balance_rows: slice
    loop_rows: slice
    loop_pairs: Ints
    coupling_rows: slice = field(default_factory=lambda: slice(0, 0))

    def welfare(self, ratios: Floats) -> float:
        return float((self.programme.gain[: len(ratios)] * ratios).sum())


def build(part: Part) -> Model:
    """The programme of a part, with every rule but the one against losses."""
    sign = np.where(part.selling, -1.0, 1.0)
    upper = np.ones(part.column_count)
    for column, order in enumerate(part.buy_orders, part.sell_count):
        if not order.paradoxical and order.price < part.limits.floor(order.market.service):
            upper[column] = 0  # No lawful price is low enough for it.
    programme = Programme(
        gain=part.by_column(sign * part.leg_mwh) * part.price,
        lower=np.zeros(part.column_count),
        upper=upper,
        integer=np.arange(part.column_count) < part.basket_count,
    )
    balance = programme.add_rows(len(part.markets), part.leg_market, part.leg_column, sign * part.leg_mw, low=0, high=0)
    _children_need_parents(part, programme)
    _one_basket_at_a_time(part, programme)
    pairs = _chain(_groups(enumerate(part.loop.tolist())))
    loops = _equal(programme, pairs)
    _buy_families(part, programme)
    first_coupling_row = programme.row_count
    coupling.require_runs(part, programme)
    coupling.require_same_mw(part, programme)
    return Model(part, programme, balance, loops, pairs, slice(first_coupling_row, programme.row_count))


def _buy_families(part: Part, programme: Programme) -> None:
    """A joined family's ratios are equal, and a substitutable family's add up to at most 1."""
    buys = list(enumerate(part.buy_orders, start=part.sell_count))
    joined = [(column, order.joined_family) for column, order in buys if order.joined_family]
    substitutable = [(column, order.substitutable_family) for column, order in buys if order.substitutable_family]
    _equal(programme, _chain(_groups(joined)))
    for family in _groups(substitutable):
        programme.add_row(family, 1, high=1)


def _slot_number(part: Part, *, units: Ints, times: Ints) -> Ints:
    return units * part.end.max() + times


def slots(part: Part) -> tuple[Ints, Ints]:
    """
    Pairs each basket with each slot that it takes up, as two arrays of the same length.

    A slot is one unit's time between two neighbouring window boundaries. Baskets that share one overlap.
    """
    lengths = part.end - part.start
    baskets = np.repeat(np.arange(part.basket_count), lengths)
    first_pair_of_basket = np.cumsum(lengths) - lengths
    offsets = np.arange(len(baskets)) - first_pair_of_basket[baskets]
    return baskets, _slot_number(part, units=part.unit[baskets], times=part.start[baskets] + offsets)


def _children_need_parents(part: Part, programme: Programme) -> None:
    """Adds rows of child − parent ≤ 0. Each child has its own, but a basket's substitutable children share one."""
    children = np.arange(part.basket_count, part.sell_count)
    keys = np.where(part.substitutable[children], part.basket[children], children)
    _, first_child, row_of_child = np.unique(keys, return_index=True, return_inverse=True)
    parents = part.basket[children[first_child]]  # One for each row.
    programme.add_rows(
        len(parents),
        rows=np.append(row_of_child, np.arange(len(parents))),
        columns=np.append(children, parents),
        values=np.append(np.ones(len(children)), -np.ones(len(parents))),
        high=0,
    )


def _one_basket_at_a_time(part: Part, programme: Programme) -> None:
    """
    Adds a row for each slot that a unit's baskets share, so that at most one of them is accepted.

    Baskets that overlap all cover the latest start among them, so only a slot in which a basket starts needs a row.
    """
    baskets, taken = slots(part)
    is_a_start = np.isin(taken, _slot_number(part, units=part.unit, times=part.start))
    is_shared = np.bincount(taken)[taken] > 1
    needed = is_a_start & is_shared
    distinct, rows = np.unique(taken[needed], return_inverse=True)
    programme.add_rows(len(distinct), rows, baskets[needed], 1, high=1)


def _groups(members: Iterable[tuple[int, Hashable]]) -> list[list[int]]:
    """The columns that share each name."""
    groups = defaultdict(list)
    for column, name in members:
        groups[name].append(column)
    return list(groups.values())


def _chain(groups: list[list[int]]) -> Ints:
    """Each column paired with the next of its group."""
    return np.array([pair for group in groups for pair in pairwise(group)], dtype=np.int64).reshape(-1, 2)


def _equal(programme: Programme, pairs: Ints) -> slice:
    """Adds a row for each pair of columns that makes the two equal."""
    rows = np.repeat(np.arange(len(pairs)), 2)
    return programme.add_rows(len(pairs), rows, pairs.ravel(), np.tile([1, -1], len(pairs)), low=0, high=0)
