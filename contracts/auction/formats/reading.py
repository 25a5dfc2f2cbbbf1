"""Sell orders, buy orders and summaries in the Data Portal's layouts, as really downloaded."""

from decimal import Decimal

from contracts.auction.formats.rows import (
    DEFAULTS,
    MARKET_COLUMNS,
    MAX_MW,
    MAX_PRICE,
    WINDOW,
    RowChecks,
    identifier,
    optional,
    order_type,
)
from contracts.auction.formats.sell_orders import SELL_ORDERS, read_baskets
from contracts.auction.rules.book import Book, BuyOrder, Limits, Market
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, read_table

__all__ = [
    "BUY_ORDERS",
    "DEFAULTS",
    "MAX_MW",
    "MAX_PRICE",
    "SELL_ORDERS",
    "STANDARD_LIMITS",
    "SUMMARY",
    "WINDOW",
    "identifier",
    "order_type",
    "read_baskets",
    "read_book",
    "read_buy_orders",
    "read_summary",
]

STANDARD_LIMITS = Limits()
BUY_ORDERS = Layout(
    "buy orders",
    (
        Column("orderID"),
        Column("auctionProduct"),
        *WINDOW,
        Column("quantity", Kind.NUMBER, unit="MW"),
        Column("price", Kind.DECIMAL),
        optional("paradoxicallyAcceptanceAllowed", Kind.BOOL),
        optional("substitutabilityFamily"),
        optional("joinedFamily"),
        optional("status"),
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
        optional("linkedServiceWindowID"),
    ),
    key=("auctionProduct", "deliveryStart"),
    allow_empty=True,
)


def read_buy_orders(source: Source, options: ReadOptions = DEFAULTS) -> list[tuple[BuyOrder, int]]:
    """Each order with its row in the file."""
    table = read_table(source, BUY_ORDERS, options)
    checks = RowChecks(table)
    orders: dict[str, tuple[BuyOrder, int]] = {}
    columns = ("orderID", *MARKET_COLUMNS, "quantity", "price")
    terms = ("paradoxicallyAcceptanceAllowed", "substitutabilityFamily", "joinedFamily")
    for index, order_id, product, start, end, mw, price, paradoxical, either, joined in checks.rows(*columns, *terms):
        checks.quantity(index, mw)
        order = BuyOrder(
            id=identifier(order_id),
            market=checks.market(index, product, start, end),
            quantity_mw=mw,
            price=checks.price(index, "price", price),
            paradoxical=bool(paradoxical),
            substitutable_family=identifier(either),
            joined_family=identifier(joined),
        )
        first_with_id, _ = orders.setdefault(order.id, (order, int(table.rows[index])))
        if first_with_id != order:
            raise table.error(index, "orderID", "An earlier row has this id.", cure="Give each order its own id.")
    return list(orders.values())


def read_book(
    sell: Source, buy: Source, options: ReadOptions = DEFAULTS, *, limits: Limits = STANDARD_LIMITS
) -> tuple[Book, list[str]]:
    """Reads a book from its sell and buy orders, with warnings about what had to be assumed."""
    baskets, warnings = read_baskets(sell, options)
    return Book(baskets, tuple(order for order, _ in read_buy_orders(buy, options)), limits), warnings


def read_summary(source: Source, options: ReadOptions = DEFAULTS) -> dict[Market, tuple[float, Decimal | None]]:
    """Each market's published volume and price. The operator writes a price of 0 where nothing traded; that is none."""
    checks = RowChecks(read_table(source, SUMMARY, options))
    found = {}
    for index, product, start, end, mw, price in checks.rows(*MARKET_COLUMNS, "clearedVolume", "clearingPrice"):
        has_price = price is not None and mw != 0
        published = checks.price(index, "clearingPrice", price) if has_price else None
        found[checks.market(index, product, start, end)] = (mw or 0.0, published)
    return found
