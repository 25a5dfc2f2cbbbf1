"""What the Data Portal's files say beyond the orders: which windows were linked, and what came of the auction."""

from collections import defaultdict
from decimal import Decimal

from contracts.auction.formats.reading import SUMMARY, read_summary
from contracts.auction.formats.rows import DEFAULTS, MARKET_COLUMNS, WINDOW, RowChecks, identifier, optional
from contracts.auction.rules.book import Book, Link, Market
from contracts.auction.rules.nearness import Published
from portal.kit.calendar import service_day
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, read_table

_RATIOS = Layout("orders", (Column("orderID"), optional("acceptanceRatio", Kind.NUMBER)), allow_empty=True)
_BUY_RESULTS = Layout(
    "buy orders",
    (
        Column("auctionProduct"),
        *WINDOW,
        optional("acceptanceRatio", Kind.NUMBER),
        optional("clearingPrice", Kind.DECIMAL),
    ),
    allow_empty=True,
)


def read_links(source: Source, options: ReadOptions = DEFAULTS) -> tuple[Link, ...]:
    """The linked windows that a summary marks. An id counts within one product and service day."""
    checks = RowChecks(read_table(source, SUMMARY, options))
    links = defaultdict(set)
    for index, product, start, end, name in checks.rows(*MARKET_COLUMNS, "linkedServiceWindowID"):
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
    if summary is None:
        prices = _buyers_prices(buy, options)
    else:
        prices = {market: price for market, (_, price) in read_summary(summary, options).items() if price is not None}
    days = {service_day(order.market.start) for order in book.buy_orders}
    own_days = {market: price for market, price in prices.items() if service_day(market.start) in days}
    return Published(read_ratios(sell, options), read_ratios(buy, options), own_days)


def _buyers_prices(source: Source, options: ReadOptions) -> dict[Market, Decimal]:
    """The clearing price of each market in which a buy order was accepted."""
    checks = RowChecks(read_table(source, _BUY_RESULTS, options))
    return {
        checks.market(index, product, start, end): checks.price(index, "clearingPrice", price)
        for index, product, start, end, ratio, price in checks.rows(*MARKET_COLUMNS, "acceptanceRatio", "clearingPrice")
        if ratio and price is not None
    }
