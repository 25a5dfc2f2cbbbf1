"""What the rows of the Data Portal's files have in common: ids, windows, prices and quantities."""

import re
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from contracts.auction.rules.book import Market, OrderType
from contracts.awards.rules import MAX_PRICE, is_valid_price
from contracts.terms.products import AUCTIONED
from portal.kit.calendar import DAY, HALF_HOUR, floor
from portal.kit.errors import quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, ReadOptions, Table

MAX_MW = 100_000  # Only a bound on what a file may hold. The limit on a bid is `Limits.max_mw`.
DEFAULTS = ReadOptions()
WINDOW = (Column("deliveryStart", Kind.TIME), Column("deliveryEnd", Kind.TIME))
MARKET_COLUMNS = ("auctionProduct", "deliveryStart", "deliveryEnd")
_ORDER_TYPES = {kind.value: kind for kind in OrderType} | {"SUBSTITUTABLE": OrderType.SUBSTITUTABLE}


def optional(name: str, kind: Kind = Kind.TEXT) -> Column:
    return Column(name, kind, required=False, blank=True)


def identifier(text: str | None) -> str:
    """An id as text. Downloads write the id 12 as `12.0`."""
    if not text:
        return ""
    whole = text.removesuffix(".0")
    return whole if whole.isdigit() else text


@lru_cache(64)
def order_type(text: str) -> OrderType | None:
    """The type that some text names, whatever its case, spaces and hyphens."""
    letters = re.sub(r"[^A-Z]", "", text.upper())
    return _ORDER_TYPES.get(letters)


def is_excluded(status: str | None) -> bool:
    """Whether an order's status says that the operator left it out of the auction."""
    return status is not None and status.upper() == "EXCLUDED"


class RowChecks:
    """The checks that the files share. Each distinct value is checked once."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.markets: dict[tuple[str, datetime], Market] = {}
        self.prices: dict[Decimal, Decimal] = {}

    def rows(self, *names: str) -> Iterator[tuple[Any, ...]]:
        """Each row's index and cells, without the orders that the operator excluded."""
        columns = [self.table.values(name) for name in ("status", *names)]
        for index, (status, *cells) in enumerate(zip(*columns, strict=True)):
            if not is_excluded(status):
                yield index, *cells

    def market(self, index: int, product: str, start: datetime, end: datetime) -> Market:
        market = self.markets.get((product, start))
        if market is None:
            if product.upper() not in AUCTIONED:
                cure = f"Use one of {', '.join(AUCTIONED)}."
                raise self.table.error(index, "auctionProduct", f"{quoted(product)} is not a product.", cure=cure)
            if not start < end <= start + DAY or start != floor(start, HALF_HOUR) or end != floor(end, HALF_HOUR):
                cure = "A window starts on a half hour and ends on a later one, within a day."
                raise self.table.error(index, "deliveryEnd", "This is not a service window.", cure=cure)
            market = Market(product.upper(), start, end)
            self.markets[product, start] = market
        if market.end != end:
            message = f"An earlier row ends this {market.product} window at {market.end:%H:%M} UTC."
            raise self.table.error(index, "deliveryEnd", message, cure="Give one end for each product and start.")
        return market

    def price(self, index: int, column: str, price: Decimal) -> Decimal:
        if price not in self.prices:
            if not is_valid_price(price):
                message = f"{price} is not a price in whole pence of at most £{MAX_PRICE:,}."
                raise self.table.error(index, column, message, cure="Give it in £/MW/h, such as 4.50.")
            self.prices[price] = to_penny(price)
        return self.prices[price]

    def quantity(self, index: int, mw: float) -> None:
        if not 0 <= mw <= MAX_MW:
            raise self.table.error(index, "quantity", f"{mw:g} MW is out of range.", cure=f"Give 0 to {MAX_MW:,} MW.")
