"""The Data Portal's sell orders: rows into orders, and orders into baskets."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from contracts.auction.formats.rows import DEFAULTS, WINDOW, RowChecks, identifier, is_excluded, optional, order_type
from contracts.auction.rules.book import Basket, OrderType, SellOrder
from contracts.terms.products import AUCTIONED
from portal.kit.errors import quoted
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table

MOST_WINDOWS = 50
SELL_ORDERS = Layout(
    "sell orders",
    (
        Column("auctionUnit"),
        Column("basketID"),
        Column("orderID"),
        Column("orderType"),
        *WINDOW,
        Column("auctionProduct", blank=True),
        Column("quantity", Kind.INTEGER, unit="MW"),
        Column("priceLimit", Kind.DECIMAL),
        optional("loopedBasketID"),
        optional("registeredAuctionParticipant"),
        optional("status"),
        optional("flexibleGroupID"),
        optional("productID"),
        optional("minimumConsecutiveWindows", Kind.INTEGER),
    ),
    key=("orderID", "auctionProduct"),
    allow_empty=True,
)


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


# The file's column for each field of `_SellRow` after its position.
_SELL_ROW_COLUMNS = (
    "auctionUnit",
    "basketID",
    "deliveryStart",
    "deliveryEnd",
    "orderID",
    "orderType",
    "auctionProduct",
    "quantity",
    "priceLimit",
    "loopedBasketID",
    "registeredAuctionParticipant",
    "productID",
    "flexibleGroupID",
    "minimumConsecutiveWindows",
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
        self.checks = RowChecks(table)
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
    """The finished baskets. One whose parent the operator excluded is left out with it."""
    statuses = zip(table.values("basketID"), table.values("status"), strict=True)
    excluded = {identifier(basket) for basket, status in statuses if is_excluded(status)}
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
