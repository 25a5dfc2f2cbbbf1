"""The rules that tie a unit's windows together, as rows of a programme: flexible groups and linked windows."""

from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np
from numpy.typing import ArrayLike

from contracts.auction.rules.parts import Part, Stretch
from contracts.auction.rules.solver import Ints, Mask, Programme


@dataclass(frozen=True, kw_only=True)
class _Terms:
    """Terms of a sum: each column, times its value, is added to the row at the same position."""

    rows: Ints
    columns: Ints
    value: ArrayLike


def _at_most_zero(programme: Programme, row_count: int, *parts: _Terms) -> None:
    """Adds rows in each of which the terms come to at most 0."""
    rows = np.concatenate([terms.rows for terms in parts])
    columns = np.concatenate([terms.columns for terms in parts])
    values = np.concatenate([np.broadcast_to(terms.value, len(terms.columns)) for terms in parts])
    programme.add_rows(row_count, rows, columns, values, high=0)


def require_runs(part: Part, programme: Programme) -> None:
    """A flexible group's accepted baskets lie in runs of at least its minimum.

    Each window at which a run could begin gets a column. A window that is taken after one that is not needs a
    beginning, and a beginning needs each of the next `minimum` windows. No linear form of the rule is tighter.
    """
    for stretch in part.stretches:
        if stretch.minimum <= 1:
            continue
        windows_with_room = max(0, stretch.length - stretch.minimum + 1)
        beginnings = programme.add_columns(windows_with_room, integer=False)
        _rise_needs_a_beginning(programme, stretch, beginnings)
        _beginning_needs_its_run(programme, stretch, beginnings)


def _rise_needs_a_beginning(programme: Programme, stretch: Stretch, beginnings: Ints) -> None:
    """For each window: taken here − taken in the window before − a run begins here ≤ 0."""
    has_next = stretch.windows < stretch.length - 1
    taken_here = _Terms(rows=stretch.windows, columns=stretch.baskets, value=1)
    taken_before = _Terms(rows=stretch.windows[has_next] + 1, columns=stretch.baskets[has_next], value=-1)
    begins_here = _Terms(rows=np.arange(len(beginnings)), columns=beginnings, value=-1)
    _at_most_zero(programme, stretch.length, taken_here, taken_before, begins_here)


def _beginning_needs_its_run(programme: Programme, stretch: Stretch, beginnings: Ints) -> None:
    """For each window: the beginnings whose shortest run would cover it − taken here ≤ 0."""
    run = min(stretch.minimum, stretch.length)
    windows_covered = np.arange(len(beginnings))[:, np.newaxis] + np.arange(run)
    covering = _Terms(rows=windows_covered.ravel(), columns=np.repeat(beginnings, run), value=1)
    taken_here = _Terms(rows=stretch.windows, columns=stretch.baskets, value=-1)
    _at_most_zero(programme, stretch.length, covering, taken_here)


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

    def of_each_unit(columns: Ints, value: ArrayLike) -> _Terms:
        return _Terms(rows=np.searchsorted(units, part.unit[part.basket[columns]]), columns=columns, value=value)

    def taking_part(value: ArrayLike) -> _Terms:
        return _Terms(rows=np.arange(count), columns=takes_part, value=value)

    for legs in legs_by_window:
        columns = part.leg_column[legs]
        baskets, basket_of_leg = np.unique(part.basket[columns], return_inverse=True)
        parents_with_mw = columns[columns < part.basket_count]
        # Taking part needs a basket in this window, and a parent with MW in this window means taking part.
        _at_most_zero(programme, count, of_each_unit(baskets, -1), taking_part(1))
        _at_most_zero(programme, count, of_each_unit(parents_with_mw, 1), taking_part(-1))
        basket_mw = np.bincount(basket_of_leg, part.leg_mw[legs])
        largest_mw = np.zeros(count)
        np.maximum.at(largest_mw, np.searchsorted(units, part.unit[baskets]), basket_mw)
        most_mw = np.minimum(most_mw, largest_mw)
    # A unit sells nothing unless it takes part, and then no more than it offers in its smallest window.
    first = legs_by_window[0]
    _at_most_zero(programme, count, of_each_unit(part.leg_column[first], part.leg_mw[first]), taking_part(-most_mw))
