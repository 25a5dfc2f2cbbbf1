"""Sell orders, buy orders and summaries in the Data Portal's layouts, as really downloaded."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from contracts.auction.rules.book import Basket, Book, BuyOrder, Limits, Link, Market, OrderType, SellOrder
from contracts.auction.rules.nearness import Published
from contracts.terms.products import AUCTIONED
from portal.kit.calendar import DAY, HALF_HOUR, floor, service_day
from portal.kit.errors import quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table

MAX_MW = 100_000
MOST_WINDOWS = 50
MAX_PRICE = Decimal(99_999)
DEFAULTS = ReadOptions()
STANDARD_LIMITS = Limits()


def _optional(name: str, kind: Kind = Kind.TEXT) -> Column:
    return Column(name, kind, required=False, blank=True)


WINDOW = (Column("deliveryStart", Kind.TIME), Column("deliveryEnd", Kind.TIME))
SELL_ORDERS = Layout(
    "sell orders",
    (
        *(Column(name) for name in ("auctionUnit", "basketID", "orderID", "orderType")),
        *WINDOW,
        Column("auctionProduct", blank=True),
        Column("quantity", Kind.INTEGER, unit="MW"),
        Column("priceLimit", Kind.DECIMAL),
        *map(_optional, ("loopedBasketID", "registeredAuctionParticipant", "status", "flexibleGroupID")),
        _optional("productID"),
        _optional("minimumConsecutiveWindows", Kind.INTEGER),
    ),
    key=("orderID", "auctionProduct"),
    allow_empty=True,
)
BUY_ORDERS = Layout(
    "buy orders",
    (
        Column("orderID"),
        Column("auctionProduct"),
        *WINDOW,
        Column("quantity", Kind.NUMBER, unit="MW"),
        Column("price", Kind.DECIMAL),
        _optional("paradoxicallyAcceptanceAllowed", Kind.BOOL),
        *map(_optional, ("substitutabilityFamily", "joinedFamily", "status")),
    ),
    key=("orderID",),
    allow_empty=True,
)
SUMMARY = Layout(
    "auction summary",
    (
        Column("auctionProduct"),
        *WINDOW,
        Column("clearedVolume", Kind.NUMBER, blank=True, unit="MW"),
        Column("clearingPrice", Kind.DECIMAL, blank=True),
        _optional("linkedServiceWindowID"),
    ),
    key=("auctionProduct", "deliveryStart"),
    allow_empty=True,
)
_RATIOS = Layout("orders", (Column("orderID"), _optional("acceptanceRatio", Kind.NUMBER)), allow_empty=True)
_BUY_RESULTS = Layout(
    "buy orders",
    (
        Column("auctionProduct"),
        *WINDOW,
        _optional("acceptanceRatio", Kind.NUMBER),
        _optional("clearingPrice", Kind.DECIMAL),
    ),
    allow_empty=True,
)
_MARKET = ("auctionProduct", "deliveryStart", "deliveryEnd")


def identifier(text: str | None) -> str:
    """Downloads write the id 12 as `12.0`."""
    return text[:-2] if text and text.endswith(".0") and text[:-2].isdigit() else text or ""


@lru_cache(64)
def order_type(text: str) -> OrderType | None:
    letters = re.sub(r"[^A-Z]", "", text.upper())
    return OrderType.SUBSTITUTABLE if letters == "SUBSTITUTABLE" else {t.value: t for t in OrderType}.get(letters)


class _Checks:
    """The checks that the files share. Each distinct value is checked once."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.markets: dict[tuple[str, datetime], Market] = {}
        self.prices: dict[Decimal, Decimal] = {}

    def rows(self, *names: str) -> Iterator[tuple[Any, ...]]:
        """Each row's index and cells, without the orders that the operator excluded."""
        for index, (state, *cells) in enumerate(zip(*map(self.table.values, ("status", *names)), strict=True)):
            if not state or state.upper() != "EXCLUDED":
                yield index, *cells

    def market(self, index: int, product: str, start: datetime, end: datetime) -> Market:
        if (market := self.markets.get((product, start))) is None:
            if product.upper() not in AUCTIONED:
                cure = f"Use one of {', '.join(AUCTIONED)}."
                raise self.table.error(index, "auctionProduct", f"{quoted(product)} is not a product.", cure=cure)
            if not start < end <= start + DAY or start != floor(start, HALF_HOUR) or end != floor(end, HALF_HOUR):
                cure = "A window starts on a half hour and ends on a later one, within a day."
                raise self.table.error(index, "deliveryEnd", "This is not a service window.", cure=cure)
            market = self.markets[product, start] = Market(product.upper(), start, end)
        if market.end != end:
            message = f"An earlier row ends this {market.product} window at {market.end:%H:%M} UTC."
            raise self.table.error(index, "deliveryEnd", message, cure="Give one end for each product and start.")
        return market

    def price(self, index: int, column: str, price: Decimal) -> Decimal:
        if price not in self.prices:
            if abs(price) > MAX_PRICE or abs(price - to_penny(price)) > Decimal("1e-9"):
                message = f"{price} is not a price in whole pence of at most £{MAX_PRICE:,}."
                raise self.table.error(index, column, message, cure="Give it in £/MW/h, such as 4.50.")
            self.prices[price] = to_penny(price)
        return self.prices[price]

    def quantity(self, index: int, mw: float) -> None:
        if not 0 <= mw <= MAX_MW:
            raise self.table.error(index, "quantity", f"{mw:g} MW is out of range.", cure=f"Give 0 to {MAX_MW:,} MW.")


class _SellRow(NamedTuple):
    position: int
    unit: str
    basket_id: str
    start: datetime
    end: datetime
    order_id: str
    type: str
    product: str | None
    mw: int
    price: Decimal
    family: str | None
    participant: str | None
    order_number: str | None
    group: str | None
    minimum_windows: int | None


_SELL_ROW_COLUMNS = (
    *("auctionUnit", "basketID", "deliveryStart", "deliveryEnd", "orderID", "orderType", "auctionProduct"),
    *("quantity", "priceLimit", "loopedBasketID", "registeredAuctionParticipant", "productID"),
    *("flexibleGroupID", "minimumConsecutiveWindows"),
)


class _BasketTerms(NamedTuple):
    """What every row of a basket must agree on."""

    unit: str
    start: datetime
    end: datetime
    family: str
    group: str
    minimum_windows: int


@dataclass(slots=True)
class _GatheredOrder:
    basket_id: str
    type: OrderType
    price: Decimal
    quantities: dict[str, int] = field(default_factory=dict)
    row_ids: dict[str, str] = field(default_factory=dict)

    def finished(self) -> SellOrder:
        """An order of several rows is known by the lowest of their ids, so that the order of rows does not matter."""
        ids = set(self.row_ids.values())
        lowest = min(ids, key=lambda each: (len(each), each))
        return SellOrder(lowest, self.type, self.price, self.quantities, self.row_ids if len(ids) > 1 else {})


@dataclass(slots=True)
class _GatheredBasket:
    first_row: _SellRow
    terms: _BasketTerms
    service: str = ""
    orders: list[_GatheredOrder] = field(default_factory=list)


def _numbers_its_orders(rows: Sequence[_SellRow]) -> bool:
    """Whether productID says which order of its basket a row belongs to, as in the operator's own files.

    It does not where the rows of an order share an orderID, or where it is just the product's place in our list,
    which is what older exports from Deadband hold.
    """
    if len({identifier(row.order_id) for row in rows}) < len({(row.order_id, row.product) for row in rows}):
        return False
    places = {product: str(place) for place, product in enumerate(AUCTIONED, 1)}
    pairs = {(row.product, row.order_number) for row in rows if row.product and row.order_number}
    return any(identifier(number) != places.get(product.upper()) for product, number in pairs)


class _SellOrders:
    """Gathers a file's rows into orders, and those into baskets."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.checks = _Checks(table)
        self.baskets: dict[str, _GatheredBasket] = {}
        self.orders: dict[Hashable, _GatheredOrder] = {}
        rows = list(map(_SellRow._make, self.checks.rows(*_SELL_ROW_COLUMNS)))
        self.is_numbered = _numbers_its_orders(rows)
        for row in rows:
            basket = self._basket_of(row)
            self._add_quantity(row, basket, self._order_of(row, basket))

    def _basket_of(self, row: _SellRow) -> _GatheredBasket:
        group = identifier(row.group)
        minimum = (row.minimum_windows or 0) if group else 0
        terms = _BasketTerms(row.unit.upper(), row.start, row.end, identifier(row.family), group, minimum)
        basket_id = identifier(row.basket_id)
        if basket_id not in self.baskets:
            self.baskets[basket_id] = _GatheredBasket(row, terms)
        basket = self.baskets[basket_id]
        if basket.terms != terms:
            earlier = self.table.rows[basket.first_row.position]
            message = f"Row {earlier} gives this basket another unit, window, looped family or flexible group."
            raise self.table.error(row.position, "basketID", message, cure="Give each basket its own id.")
        return basket

    def _order_of(self, row: _SellRow, basket: _GatheredBasket) -> _GatheredOrder:
        kind = order_type(row.type)
        if kind is None:
            message = f"{quoted(row.type)} is not a type of order."
            raise self.table.error(row.position, "orderType", message, cure=f"Use one of {', '.join(OrderType)}.")
        price = self.checks.price(row.position, "priceLimit", row.price)
        basket_id = identifier(row.basket_id)
        by_number = self.is_numbered and row.order_number
        key = (basket_id, identifier(row.order_number)) if by_number else identifier(row.order_id)
        if key not in self.orders:
            self.orders[key] = _GatheredOrder(basket_id, kind, price)
            basket.orders.append(self.orders[key])
        order = self.orders[key]
        if (order.basket_id, order.type, order.price) != (basket_id, kind, price):
            column = "productID" if by_number else "orderID"
            message = "An earlier row gives this order another basket, type or price."
            cure = f"An order has one price; give each order of a basket its own {column}."
            raise self.table.error(row.position, column, message, cure=cure)
        return order

    def _add_quantity(self, row: _SellRow, basket: _GatheredBasket, order: _GatheredOrder) -> None:
        self.checks.quantity(row.position, row.mw)
        row_id = identifier(row.order_id)
        if not row.product and not row.mw:
            order.row_ids[""] = row_id
            return
        market = self.checks.market(row.position, row.product or "", row.start, row.end)
        if basket.service not in ("", market.service):
            message = f"{market.product} cannot share a basket with {basket.service}."
            raise self.table.error(row.position, "auctionProduct", message, cure="Put each service in its own basket.")
        basket.service = market.service
        earlier_mw = order.quantities.setdefault(market.product, row.mw)
        earlier_id = order.row_ids.setdefault(market.product, row_id)
        if (earlier_mw, earlier_id) != (row.mw, row_id):
            message = f"An earlier row already gives this order its quantity of {market.product}."
            raise self.table.error(row.position, "quantity", message, cure="Keep the right one of the two.")


def read_baskets(source: Source, options: ReadOptions = DEFAULTS) -> tuple[tuple[Basket, ...], list[str]]:
    """The baskets, and warnings about what had to be assumed."""
    table = read_table(source, SELL_ORDERS, options)
    gathered = _SellOrders(table).baskets
    _check_flexible_groups(table, gathered.values())
    baskets = tuple(_baskets(table, gathered))
    unbounded = sum(bool(basket.flexible_group) and not basket.minimum_windows for basket in baskets)
    warning = f"{unbounded:,} basket(s) in flexible groups have no minimumConsecutiveWindows, so any run was allowed."
    return baskets, [warning] if unbounded else []


def _check_flexible_groups(table: Table, baskets: Iterable[_GatheredBasket]) -> None:
    minimums: dict[tuple[str, str], int] = {}
    for basket in baskets:
        terms = basket.terms
        position = basket.first_row.position
        if not terms.group:
            continue
        if terms.family:
            message = "A basket cannot be in both a looped family and a flexible group."
            raise table.error(position, "flexibleGroupID", message, cure="Leave one of the two empty.")
        if not 0 <= terms.minimum_windows <= MOST_WINDOWS:
            message = f"{terms.minimum_windows} is not a number of windows in a day."
            raise table.error(position, "minimumConsecutiveWindows", message, cure=f"Give at most {MOST_WINDOWS}.")
        if minimums.setdefault((terms.unit, terms.group), terms.minimum_windows) != terms.minimum_windows:
            message = "An earlier row gives this flexible group another minimum."
            raise table.error(position, "minimumConsecutiveWindows", message, cure="Give one for the whole group.")


def _baskets(table: Table, gathered: dict[str, _GatheredBasket]) -> Iterator[Basket]:
    states = zip(table.values("basketID"), table.values("status"), strict=True)
    excluded = {identifier(basket) for basket, state in states if state and state.upper() == "EXCLUDED"}
    for basket_id, each in gathered.items():
        orders = [order.finished() for order in each.orders]
        parents = [order for order in orders if order.type is OrderType.PARENT]
        terms = each.terms
        position = each.first_row.position
        if not parents and basket_id in excluded:
            continue
        if len(parents) != 1:
            message = f"Basket {quoted(basket_id)} has {len(parents)} parents."
            raise table.error(position, "orderType", message, cure="Give it exactly one, which may be of 0 MW.")
        if terms.end <= terms.start:
            raise table.error(position, "deliveryEnd", "It is not after the start.", cure="Give the window's end.")
        yield Basket(
            id=basket_id,
            unit=terms.unit,
            service=each.service,
            start=terms.start,
            end=terms.end,
            parent=parents[0],
            children=tuple(order for order in orders if order is not parents[0]),
            family=terms.family,
            participant=each.first_row.participant or "",
            flexible_group=terms.group,
            minimum_windows=terms.minimum_windows,
        )


def read_buy_orders(source: Source, options: ReadOptions = DEFAULTS) -> list[tuple[BuyOrder, int]]:
    """Each order with its row in the file."""
    table = read_table(source, BUY_ORDERS, options)
    checks = _Checks(table)
    orders: dict[str, tuple[BuyOrder, int]] = {}
    for index, order_id, product, start, end, mw, price, paradoxical, either, joined in checks.rows(
        *("orderID", "auctionProduct", "deliveryStart", "deliveryEnd", "quantity", "price"),
        *("paradoxicallyAcceptanceAllowed", "substitutabilityFamily", "joinedFamily"),
    ):
        checks.quantity(index, mw)
        market, price = checks.market(index, product, start, end), checks.price(index, "price", price)
        order = BuyOrder(
            identifier(order_id), market, mw, price, bool(paradoxical), identifier(either), identifier(joined)
        )
        if orders.setdefault(order.id, (order, int(table.rows[index])))[0] != order:
            raise table.error(index, "orderID", "An earlier row has this id.", cure="Give each order its own id.")
    return list(orders.values())


def read_book(
    sell: Source, buy: Source, options: ReadOptions = DEFAULTS, *, limits: Limits = STANDARD_LIMITS
) -> tuple[Book, list[str]]:
    baskets, warnings = read_baskets(sell, options)
    return Book(baskets, tuple(order for order, _ in read_buy_orders(buy, options)), limits), warnings


def read_summary(source: Source, options: ReadOptions = DEFAULTS) -> dict[Market, tuple[float, Decimal | None]]:
    """Each market's published volume and price. The operator writes a price of 0 where nothing traded; that is none."""
    checks = _Checks(read_table(source, SUMMARY, options))
    found = {}
    for index, product, start, end, mw, price in checks.rows(*_MARKET, "clearedVolume", "clearingPrice"):
        has_price = price is not None and mw != 0
        published = checks.price(index, "clearingPrice", price) if has_price else None
        found[checks.market(index, product, start, end)] = (mw or 0.0, published)
    return found


def read_links(source: Source, options: ReadOptions = DEFAULTS) -> tuple[Link, ...]:
    """The linked windows that a summary marks. An id counts within one product and service day."""
    checks = _Checks(read_table(source, SUMMARY, options))
    links = defaultdict(set)
    for index, product, start, end, name in checks.rows(*_MARKET, "linkedServiceWindowID"):
        if name:
            market = checks.market(index, product, start, end)
            links[identifier(name), market.product, service_day(start)].add(market)
    return tuple(sorted(tuple(sorted(markets)) for markets in links.values() if len(markets) > 1))


def read_ratios(source: Source, options: ReadOptions = DEFAULTS) -> dict[str, float]:
    """The published acceptance ratio of each orderID, in a file of sell or buy orders. Empty if it has none."""
    table = read_table(source, _RATIOS, options)
    rows = zip(table.values("orderID"), table.values("acceptanceRatio"), strict=True)
    return {identifier(order_id): ratio for order_id, ratio in rows if ratio is not None}


def read_published(sell: Source, buy: Source, summary: Source | None, *, options: ReadOptions, book: Book) -> Published:
    """What the files say came of the book's service days. Prices come from the summary, else from the buy orders."""
    prices = _buyers_prices(buy, options)
    if summary is not None:
        prices = {market: price for market, (_, price) in read_summary(summary, options).items() if price is not None}
    days = {service_day(order.market.start) for order in book.buy_orders}
    own_days = {market: price for market, price in prices.items() if service_day(market.start) in days}
    return Published(read_ratios(sell, options), read_ratios(buy, options), own_days)


def _buyers_prices(source: Source, options: ReadOptions) -> dict[Market, Decimal]:
    """The clearing price of each market in which a buy order was accepted."""
    checks = _Checks(read_table(source, _BUY_RESULTS, options))
    return {
        checks.market(index, product, start, end): checks.price(index, "clearingPrice", price)
        for index, product, start, end, ratio, price in checks.rows(*_MARKET, "acceptanceRatio", "clearingPrice")
        if ratio and price is not None
    }
