"""A book cut into parts that share no constraint, each laid out as arrays."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise

import numpy as np

from contracts.auction.rules.book import Basket, Book, BuyOrder, Limits, Link, Market, OrderType, SellOrder
from contracts.auction.rules.solver import Floats, Ints, Mask


@dataclass(frozen=True, slots=True)
class Stretch:
    """A flexible group's baskets over unbroken windows. `windows` numbers each basket's window from 0."""

    baskets: Ints
    windows: Ints
    minimum: int

    @property
    def length(self) -> int:
        return int(self.windows[-1]) + 1


@dataclass(frozen=True, slots=True)
class Part:
    """
    A part of a book as arrays, for the solver.

    Each order is a *column*: the parents first, so that a basket's number is its parent's column, then the children,
    then the buy orders. A *leg* is one product of one order. A *family* is judged for loss as one: it is a looped
    family, a flexible group or a lone basket. A basket's `start` and `end` are positions among the part's sorted window
    boundaries.
    """

    limits: Limits
    markets: list[Market]
    buy_orders: Sequence[BuyOrder]
    order_ids: list[str]
    basket_count: int
    sell_count: int
    # For each column:
    price: Floats
    # For each sell column:
    basket: Ints
    substitutable: Mask
    # For each basket:
    unit: Ints
    family: Ints
    start: Ints
    end: Ints
    # For each leg:
    leg_column: Ints
    leg_market: Ints
    leg_mw: Floats
    # For each market:
    hours: Floats
    stretches: Sequence[Stretch] = ()
    links: Sequence[Link] = ()

    @property
    def loop(self) -> Ints:
        """Numbers the baskets so that only those that stand or fall together share a number."""
        numbers = self.family.copy()
        for stretch in self.stretches:
            numbers[stretch.baskets] = self.basket_count + stretch.baskets
        return numbers

    @property
    def floors(self) -> Floats:
        """The lowest lawful price of each market."""
        return np.array([float(self.limits.floor(market.service)) for market in self.markets])

    @property
    def column_count(self) -> int:
        return len(self.price)

    @property
    def leg_mwh(self) -> Floats:
        return self.leg_mw * self.hours[self.leg_market]

    @property
    def selling(self) -> Mask:
        """Which legs belong to sell orders."""
        return self.leg_column < self.sell_count

    def by_column(self, legs: Floats) -> Floats:
        """Adds up a figure of each leg for each column."""
        return np.bincount(self.leg_column, legs, self.column_count).astype(float)

    def by_family(self, sell_columns: Floats) -> Floats:
        """Adds up a figure of each sell column for each family."""
        return np.bincount(self.family[self.basket], sell_columns[: self.sell_count], self.basket_count).astype(float)

    def surplus(self, prices: Floats) -> Floats:
        """What each sell order would earn above its price if accepted whole."""
        margin = prices[self.leg_market] - self.price[self.leg_column]
        return self.by_column(margin * self.leg_mwh)[: self.sell_count]


def _ties(book: Book) -> Iterator[tuple[Hashable, datetime]]:
    """The name of each thing that spans windows, once with each start that it covers."""
    for basket in book.baskets:
        if name := _family_of(basket):
            yield name, basket.start
    for order in book.buy_orders:
        if order.substitutable_family:
            yield ("either", order.substitutable_family), order.market.start
        if order.joined_family:
            yield ("joined", order.joined_family), order.market.start
    for link in book.links:
        for market in link:
            yield link[0], market.start


def _family_of(basket: Basket) -> Hashable:
    """A name for a basket's flexible group or looped family, or None if it has neither."""
    if basket.flexible_group:
        return "flexible", basket.unit, basket.flexible_group
    return ("looped", basket.unit, basket.family) if basket.family else None


def _part_numbers(book: Book) -> dict[datetime, int]:
    """The part to which each window's start belongs."""
    markets = [order.market for order in book.buy_orders] + [market for link in book.links for market in link]
    windows = {(basket.start, basket.end) for basket in book.baskets}
    numbers = _overlapping(windows | {(market.start, market.end) for market in markets})
    first: dict[Hashable, datetime] = {}
    for name, start in _ties(book):
        kept = numbers[first.setdefault(name, start)]
        merged = numbers[start]
        if kept != merged:
            numbers |= {other: kept for other, number in numbers.items() if number == merged}
    return numbers


def _by_id(record: Basket | SellOrder | BuyOrder) -> tuple[int, str]:
    """Sorts ids that are numbers in their numerical order."""
    return len(record.id), record.id


def split(book: Book) -> list[Part]:
    """
    Cuts the day wherever no window, family or link spans the cut. The largest part comes first.

    Orders are sorted by id, so the order in which they were given does not affect the result.
    """
    numbers = _part_numbers(book)
    sells: dict[int, list[Basket]] = defaultdict(list)
    buys: dict[int, list[BuyOrder]] = defaultdict(list)
    for basket in sorted(book.baskets, key=_by_id):
        sells[numbers[basket.start]].append(basket)
    for order in sorted(book.buy_orders, key=_by_id):
        buys[numbers[order.market.start]].append(order)
    parts = []
    for number, baskets in sells.items():
        if buys[number]:
            links = sorted(link for link in book.links if numbers[link[0].start] == number)
            parts.append(lay_out(baskets, buys[number], book.limits, links))
    return sorted(parts, key=lambda part: -part.column_count)


def _overlapping(windows: Iterable[tuple[datetime, datetime]]) -> dict[datetime, int]:
    """Number each window's start so that windows that overlap, even through others, share a number."""
    numbers: dict[datetime, int] = {}
    number = 0
    reach = None
    for start, end in sorted(windows):
        if reach is None or start >= reach:
            number += 1
            reach = end
        numbers[start] = number
        reach = max(reach, end)
    return numbers


def _numbered(keys: Iterable[Hashable]) -> Ints:
    """A number for each key, the same for keys that are equal, counted from 0 in order of first appearance."""
    seen: dict[Hashable, int] = {}
    return np.array([seen.setdefault(key, len(seen)) for key in keys], dtype=np.int64)


def _stretches(baskets: list[Basket]) -> Iterator[Stretch]:
    """Each flexible group, cut wherever it misses a window."""
    groups = defaultdict(list)
    for number, basket in enumerate(baskets):
        if basket.flexible_group:
            groups[basket.unit, basket.flexible_group].append(number)
    for numbers in groups.values():
        numbers.sort(key=lambda number: baskets[number].start)
        pieces = [[numbers[0]]]
        for earlier, later in pairwise(numbers):
            if baskets[later].start > baskets[earlier].end:
                pieces.append([])
            pieces[-1].append(later)
        for piece in pieces:
            windows = _numbered(baskets[number].start for number in piece)
            yield Stretch(np.array(piece), windows, max(1, baskets[piece[0]].minimum_windows))


def lay_out(baskets: list[Basket], buys: list[BuyOrder], limits: Limits, links: Sequence[Link] = ()) -> Part:
    """Turns some baskets and buy orders into a part's arrays."""
    sells = [(number, basket.parent) for number, basket in enumerate(baskets)]
    for number, basket in enumerate(baskets):
        sells += [(number, child) for child in sorted(basket.children, key=_by_id)]
    markets: dict[tuple[str, datetime, datetime], int] = {}  # Each is numbered as it is first met.
    legs: list[tuple[int, int, float]] = []  # Column, market and MW.
    for column, (number, order) in enumerate(sells):
        basket = baskets[number]
        for product, mw in sorted(order.quantities.items()):
            if mw:
                market = markets.setdefault((product, basket.start, basket.end), len(markets))
                legs.append((column, market, mw))
    for column, buy in enumerate(buys, start=len(sells)):
        market = markets.setdefault(buy.market, len(markets))
        legs.append((column, market, buy.quantity_mw))
    boundaries = sorted({basket.start for basket in baskets} | {basket.end for basket in baskets})
    times = {instant: position for position, instant in enumerate(boundaries)}
    table = np.array(legs, dtype=float)
    return Part(
        limits=limits,
        markets=[Market(*key) for key in markets],
        buy_orders=buys,
        order_ids=[order.id for _, order in sells] + [order.id for order in buys],
        basket_count=len(baskets),
        sell_count=len(sells),
        price=np.array([float(order.price) for _, order in sells] + [float(order.price) for order in buys]),
        basket=np.array([number for number, _ in sells]),
        substitutable=np.array([order.type is OrderType.SUBSTITUTABLE for _, order in sells]),
        unit=_numbered(basket.unit for basket in baskets),
        family=_numbered(_family_of(basket) or number for number, basket in enumerate(baskets)),
        start=np.array([times[basket.start] for basket in baskets]),
        end=np.array([times[basket.end] for basket in baskets]),
        leg_column=table[:, 0].astype(np.int64),
        leg_market=table[:, 1].astype(np.int64),
        leg_mw=table[:, 2],
        hours=np.array([Market(*key).hours for key in markets]),
        stretches=list(_stretches(baskets)),
        links=links,
    )
