"""The rules that tie a unit's windows together, as rows of a programme: flexible groups and linked windows."""

from itertools import groupby, pairwise

import numpy as np
from numpy.typing import ArrayLike

from contracts.auction.rules.parts import Part, Stretch
from contracts.auction.rules.solver import Ints, Mask, Programme


def require_runs(part: Part, programme: Programme) -> None:
    """A flexible group's accepted baskets lie in runs of at least its minimum.

    Each window at which a run could begin gets a column. A window that is taken after one that is not needs a
    beginning, and a beginning needs each of the next `minimum` windows. No linear form of the rule is tighter.
    """
    stretches = [stretch for stretch in part.stretches if stretch.minimum > 1]
    counts = [max(0, stretch.length - stretch.minimum + 1) for stretch in stretches]
    beginnings = np.split(programme.add_columns(sum(counts), integer=False), np.cumsum(counts))
    for stretch, own in zip(stretches, beginnings, strict=False):
        _rise_needs_a_beginning(programme, stretch, own)
        _beginning_needs_its_run(programme, stretch, own)


def _rise_needs_a_beginning(programme: Programme, stretch: Stretch, beginnings: Ints) -> None:
    has_next = stretch.windows < stretch.length - 1
    rows = np.concatenate([stretch.windows, stretch.windows[has_next] + 1, np.arange(len(beginnings))])
    columns = np.concatenate([stretch.baskets, stretch.baskets[has_next], beginnings])
    values = np.where(np.arange(len(rows)) < len(stretch.baskets), 1, -1)
    programme.add_rows(stretch.length, rows, columns, values, high=0)


def _beginning_needs_its_run(programme: Programme, stretch: Stretch, beginnings: Ints) -> None:
    needed = (np.arange(len(beginnings))[:, None] + np.arange(min(stretch.minimum, stretch.length))).ravel()
    rows = np.concatenate([needed, stretch.windows])
    columns = np.concatenate([np.repeat(beginnings, min(stretch.minimum, stretch.length)), stretch.baskets])
    values = np.where(np.arange(len(rows)) < len(needed), 1, -1)
    programme.add_rows(stretch.length, rows, columns, values, high=0)


def without_short_runs(part: Part, wanted: Mask) -> Mask:
    """These baskets, less any whose run in its flexible group is too short."""
    kept = wanted.copy()
    for stretch in part.stretches:
        taken = np.bincount(stretch.windows, wanted[stretch.baskets], stretch.length) > 0
        long_enough = []
        for is_taken, windows in groupby(taken.tolist()):
            length = len(list(windows))
            long_enough += [is_taken and length >= stretch.minimum] * length
        kept[stretch.baskets] &= np.array(long_enough)[stretch.windows]
    return kept


def require_same_mw(part: Part, programme: Programme) -> None:
    """In linked windows, each unit sells in one what it sells in the next."""
    numbers = {market: number for number, market in enumerate(part.markets)}
    selling = part.selling
    for link in part.links:
        legs = [np.flatnonzero(selling & (part.leg_market == numbers.get(market, -1))) for market in link]
        for earlier, later in pairwise(legs):
            columns = part.leg_column[np.append(earlier, later)]
            units, rows = np.unique(part.unit[part.basket[columns]], return_inverse=True)
            mw = np.append(part.leg_mw[earlier], -part.leg_mw[later])
            programme.add_rows(len(units), rows, columns, mw, low=0, high=0)
        _in_all_or_none(part, programme, legs)


def _in_all_or_none(part: Part, programme: Programme, legs_by_window: list[Ints]) -> None:
    """A unit that sells in a link has a basket accepted in each of its windows.

    Equal MW already implies this of whole baskets. Saying it outright stops the relaxation from matching one window's
    MW with half of another's parent, which would leave its bound far too high to prove anything.
    """
    owners = [part.unit[part.basket[part.leg_column[legs]]] for legs in legs_by_window]
    units = np.unique(np.concatenate(owners))
    count = len(units)
    takes_part = programme.add_columns(count, integer=False)
    most_mw = np.full(count, np.inf)

    def add_rows(columns: Ints, values: ArrayLike, *, own_value: ArrayLike) -> None:
        """For each unit: its columns times their values, plus its taking part times `own_value`, is at most 0."""
        rows = np.append(np.searchsorted(units, part.unit[part.basket[columns]]), np.arange(count))
        entries = np.append(np.broadcast_to(values, len(columns)), np.broadcast_to(own_value, count))
        programme.add_rows(count, rows, np.append(columns, takes_part), entries, high=0)

    for legs in legs_by_window:
        columns = part.leg_column[legs]
        baskets, of_leg = np.unique(part.basket[columns], return_inverse=True)
        add_rows(baskets, -1, own_value=1)
        add_rows(columns[columns < part.basket_count], 1, own_value=-1)
        largest_mw = np.zeros(count)
        np.maximum.at(largest_mw, np.searchsorted(units, part.unit[baskets]), np.bincount(of_leg, part.leg_mw[legs]))
        most_mw = np.minimum(most_mw, largest_mw)
    first = legs_by_window[0]
    add_rows(part.leg_column[first], part.leg_mw[first], own_value=-most_mw)
