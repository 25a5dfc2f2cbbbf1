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
    """The programme has the part's columns first. `coupling_rows` are those of flexible groups and linked windows."""

    part: Part
    programme: Programme
    balance_rows: slice
    loop_rows: slice
    loop_pairs: Ints
    coupling_rows: slice = field(default_factory=lambda: slice(0, 0))

    def welfare(self, ratios: Floats) -> float:
        return float((self.programme.gain[: len(ratios)] * ratios).sum())


def build(part: Part) -> Model:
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
    buys = list(enumerate(part.buy_orders, part.sell_count))
    _equal(programme, _chain(_groups((column, o.joined_family) for column, o in buys if o.joined_family)))
    for family in _groups((column, o.substitutable_family) for column, o in buys if o.substitutable_family):
        programme.add_row(family, 1, high=1)


def slots(part: Part) -> tuple[Ints, Ints]:
    """Each basket paired with each stretch of its unit's time that it takes up."""
    lengths = part.end - part.start
    baskets = np.repeat(np.arange(part.basket_count), lengths)
    offsets = np.arange(len(baskets)) - np.repeat(np.cumsum(lengths) - lengths, lengths)
    return baskets, part.unit[baskets] * part.end.max() + part.start[baskets] + offsets


def _children_need_parents(part: Part, programme: Programme) -> None:
    """A child has a row of its own; a basket's substitutable children share one."""
    children = np.arange(part.basket_count, part.sell_count)
    keys = np.where(part.substitutable[children], part.basket[children], children)
    _, first, rows = np.unique(keys, return_index=True, return_inverse=True)
    programme.add_rows(
        len(first),
        np.append(rows, np.arange(len(first))),
        np.append(children, part.basket[children[first]]),
        np.append(np.ones(len(children)), -np.ones(len(first))),
        high=0,
    )


def _one_basket_at_a_time(part: Part, programme: Programme) -> None:
    """Baskets that overlap all cover the latest start among them, so only starts need a row."""
    baskets, taken = slots(part)
    needed = np.isin(taken, part.unit * part.end.max() + part.start) & (np.bincount(taken)[taken] > 1)
    distinct, rows = np.unique(taken[needed], return_inverse=True)
    programme.add_rows(len(distinct), rows, baskets[needed], 1, high=1)


def _groups(members: Iterable[tuple[int, Hashable]]) -> list[list[int]]:
    groups = defaultdict(list)
    for column, name in members:
        groups[name].append(column)
    return list(groups.values())


def _chain(groups: list[list[int]]) -> Ints:
    return np.array([pair for group in groups for pair in pairwise(group)], dtype=np.int64).reshape(-1, 2)


def _equal(programme: Programme, pairs: Ints) -> slice:
    rows = np.repeat(np.arange(len(pairs)), 2)
    return programme.add_rows(len(pairs), rows, pairs.ravel(), np.tile([1, -1], len(pairs)), low=0, high=0)
