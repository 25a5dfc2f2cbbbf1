"""A book cut into parts that share no constraint, each laid out as arrays."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from contracts.auction.rules.book import Basket, Book, BuyOrder, Limits, Market, OrderType
from contracts.auction.rules.solver import Floats, Ints, Mask


@dataclass(frozen=True, slots=True)
class Part:
    """One column for each order: parents first (in basket order), then children, then buy orders.

    A leg is one product of one order. Times are positions in the part's sorted window boundaries.
    """

    limits: Limits
    markets: list[Market]
    buy_orders: Sequence[BuyOrder]
    order_ids: list[str]
    basket_count: int
    sell_count: int
    price: Floats
    basket: Ints  # of each sell column
    substitutable: Mask  # of each sell column
    unit: Ints  # of each basket, like the next three
    family: Ints
    start: Ints
    end: Ints
    leg_column: Ints
    leg_market: Ints
    leg_mw: Floats
    hours: Floats  # of each market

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
        return np.bincount(self.leg_column, legs, self.column_count).astype(float)

    def by_family(self, sell_columns: Floats) -> Floats:
        return np.bincount(self.family[self.basket], sell_columns[: self.sell_count], self.basket_count).astype(float)

    def surplus(self, prices: Floats) -> Floats:
        """What each sell order would earn above its price if accepted whole."""
        margin = prices[self.leg_market] - self.price[self.leg_column]
        return self.by_column(margin * self.leg_mwh)[: self.sell_count]


def split(book: Book) -> list[Part]:
    """Cut the day wherever no window or family spans the cut. Orders are sorted, so their sequence never matters."""
    baskets = sorted(book.baskets, key=lambda basket: (len(basket.id), basket.id))
    buys = sorted(book.buy_orders, key=lambda order: (len(order.id), order.id))
    stretch = _stretches({(b.start, b.end) for b in baskets} | {(o.market.start, o.market.end) for o in buys})
    ties = [(("loop", b.unit, b.family), b.start) for b in baskets if b.family]
    ties += [(("either", "", o.substitutable_family), o.market.start) for o in buys if o.substitutable_family]
    ties += [(("joined", "", o.joined_family), o.market.start) for o in buys if o.joined_family]
    first: dict[Hashable, datetime] = {}
    for name, start in ties:
        kept, merged = stretch[first.setdefault(name, start)], stretch[start]
        if kept != merged:
            stretch = {at: kept if number == merged else number for at, number in stretch.items()}
    groups: dict[int, tuple[list[Basket], list[BuyOrder]]] = defaultdict(lambda: ([], []))
    for basket in baskets:
        groups[stretch[basket.start]][0].append(basket)
    for order in buys:
        groups[stretch[order.market.start]][1].append(order)
    parts = [lay_out(sells, bids, book.limits) for sells, bids in groups.values() if sells and bids]
    return sorted(parts, key=lambda part: -part.column_count)


def _stretches(windows: Iterable[tuple[datetime, datetime]]) -> dict[datetime, int]:
    """Number each window's start so that windows that overlap, even through others, share a number."""
    numbers: dict[datetime, int] = {}
    number, reach = 0, None
    for start, end in sorted(windows):
        if reach is None or start >= reach:
            number, reach = number + 1, end
        numbers[start], reach = number, max(reach, end)
    return numbers


def _numbered(keys: Iterable[Hashable]) -> Ints:
    seen: dict[Hashable, int] = {}
    return np.array([seen.setdefault(key, len(seen)) for key in keys], dtype=np.int64)


def lay_out(baskets: list[Basket], buys: list[BuyOrder], limits: Limits) -> Part:
    sells = [(number, basket.parent) for number, basket in enumerate(baskets)]
    for number, basket in enumerate(baskets):
        sells += [(number, child) for child in sorted(basket.children, key=lambda order: (len(order.id), order.id))]
    markets: dict[tuple[str, datetime, datetime], int] = {}
    legs: list[tuple[int, int, float]] = []
    for column, (number, order) in enumerate(sells):
        basket = baskets[number]
        for product, mw in sorted(order.quantities.items()):
            if mw:
                legs.append((column, markets.setdefault((product, basket.start, basket.end), len(markets)), mw))
    for column, buy in enumerate(buys, len(sells)):
        legs.append((column, markets.setdefault(buy.market, len(markets)), buy.quantity_mw))
    times = {at: n for n, at in enumerate(sorted({b.start for b in baskets} | {b.end for b in baskets}))}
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
        family=_numbered((b.unit, b.family) if b.family else n for n, b in enumerate(baskets)),
        start=np.array([times[basket.start] for basket in baskets]),
        end=np.array([times[basket.end] for basket in baskets]),
        leg_column=table[:, 0].astype(np.int64),
        leg_market=table[:, 1].astype(np.int64),
        leg_mw=table[:, 2],
        hours=np.array([Market(*key).hours for key in markets]),
    )
