"""Sell orders, buy orders and summaries in the Data Portal's layouts, as really downloaded."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from contracts.auction.rules.book import Basket, Book, BuyOrder, Limits, Market, OrderType, SellOrder
from contracts.terms.products import AUCTIONED, PRODUCTS
from portal.kit.calendar import DAY, HALF_HOUR, floor
from portal.kit.errors import quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table

MAX_MW = 100_000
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
        _optional("minimumConsecutiveWindows", Kind.NUMBER),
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


@dataclass(slots=True)
class _Gathered:
    index: int
    shared: tuple[str, datetime, datetime, str]
    participant: str
    service: str = ""
    orders: list[SellOrder] = field(default_factory=list)


def read_baskets(source: Source, options: ReadOptions = DEFAULTS) -> tuple[tuple[Basket, ...], list[str]]:
    """The baskets, and warnings about what the file asks that we have no rule for."""
    table = read_table(source, SELL_ORDERS, options)
    checks = _Checks(table)
    services = {code: PRODUCTS[code].service_type for code in AUCTIONED}
    baskets: dict[str, _Gathered] = {}
    orders: dict[str, tuple[tuple[str, OrderType, Decimal], dict[str, int]]] = {}
    rows = checks.rows(
        *("auctionUnit", "basketID", "deliveryStart", "deliveryEnd", "orderID", "orderType", "auctionProduct"),
        *("quantity", "priceLimit", "loopedBasketID", "registeredAuctionParticipant"),
    )
    for index, unit, basket_id, start, end, order_id, type_text, product, mw, price, family, participant in rows:
        basket_id, order_id = identifier(basket_id), identifier(order_id)
        if (kind := order_type(type_text)) is None:
            message = f"{quoted(type_text)} is not a type of order."
            raise table.error(index, "orderType", message, cure=f"Use one of {', '.join(OrderType)}.")
        checks.quantity(index, mw)
        shared = unit.upper(), start, end, identifier(family)
        if (basket := baskets.get(basket_id)) is None:
            basket = baskets[basket_id] = _Gathered(index, shared, participant or "")
        elif basket.shared != shared:
            message = f"Row {table.rows[basket.index]} gives this basket another unit, window or looped family."
            raise table.error(index, "basketID", message, cure="Give each basket its own id.")
        terms = basket_id, kind, checks.price(index, "priceLimit", price)
        if order_id not in orders:
            orders[order_id] = terms, {}
            basket.orders.append(SellOrder(order_id, kind, terms[2], orders[order_id][1]))
        elif orders[order_id][0] != terms:
            message = "An earlier row gives this order another basket, type or price."
            raise table.error(index, "orderID", message, cure="An order has one price; give each order its own id.")
        if product or mw:
            product = checks.market(index, product or "", start, end).product
            if basket.service not in ("", services[product]):
                message = f"{product} cannot share a basket with {basket.service}."
                raise table.error(index, "auctionProduct", message, cure="Put each service in its own basket.")
            if orders[order_id][1].setdefault(product, mw) != mw:
                message = f"An earlier row gives this order another quantity of {product}."
                raise table.error(index, "quantity", message, cure="Keep the right one of the two.")
            basket.service = services[product]
    return tuple(_baskets(table, baskets)), _warnings(table)


def _baskets(table: Table, gathered: dict[str, _Gathered]) -> Iterator[Basket]:
    states = zip(table.values("basketID"), table.values("status"), strict=True)
    excluded = {identifier(basket) for basket, state in states if state and state.upper() == "EXCLUDED"}
    for basket_id, each in gathered.items():
        parents = [order for order in each.orders if order.type is OrderType.PARENT]
        if not parents and basket_id in excluded:
            continue
        if len(parents) != 1:
            message = f"Basket {quoted(basket_id)} has {len(parents)} parents."
            raise table.error(each.index, "orderType", message, cure="Give it exactly one, which may be of 0 MW.")
        unit, start, end, family = each.shared
        if end <= start:
            raise table.error(each.index, "deliveryEnd", "It is not after the start.", cure="Give the window's end.")
        children = tuple(order for order in each.orders if order is not parents[0])
        yield Basket(basket_id, unit, each.service, start, end, parents[0], children, family, each.participant)


def _warnings(table: Table) -> list[str]:
    cells = zip(*map(table.values, ("basketID", "flexibleGroupID", "minimumConsecutiveWindows")), strict=True)
    count = len({basket for basket, group, windows in cells if group or (windows or 0) > 1})
    text = f"Baskets in flexible groups or linked windows ({count:,} of them) were cleared as independent baskets."
    return [text] if count else []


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
    """Each market's published volume and price."""
    checks = _Checks(read_table(source, SUMMARY, options))
    rows = checks.rows("auctionProduct", "deliveryStart", "deliveryEnd", "clearedVolume", "clearingPrice")
    return {
        checks.market(index, product, start, end): (
            mw or 0.0,
            None if price is None else checks.price(index, "clearingPrice", price),
        )
        for index, product, start, end, mw, price in rows
    }
