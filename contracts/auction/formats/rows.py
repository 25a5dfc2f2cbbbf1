"""What the rows of the Data Portal's files have in common: ids, windows, prices and quantities."""

import re
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from contracts.auction.rules.book import Market, OrderType
from contracts.terms.products import AUCTIONED
from portal.kit.calendar import DAY, HALF_HOUR, floor
from portal.kit.errors import quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, ReadOptions, Table

MAX_MW = 100_000
MAX_PRICE = Decimal(99_999)
DEFAULTS = ReadOptions()
WINDOW = (Column("deliveryStart", Kind.TIME), Column("deliveryEnd", Kind.TIME))
MARKET_COLUMNS = ("auctionProduct", "deliveryStart", "deliveryEnd")


def optional(name: str, kind: Kind = Kind.TEXT) -> Column:
    return Column(name, kind, required=False, blank=True)


def identifier(text: str | None) -> str:
    """Downloads write the id 12 as `12.0`."""
    return text[:-2] if text and text.endswith(".0") and text[:-2].isdigit() else text or ""


@lru_cache(64)
def order_type(text: str) -> OrderType | None:
    letters = re.sub(r"[^A-Z]", "", text.upper())
    return OrderType.SUBSTITUTABLE if letters == "SUBSTITUTABLE" else {t.value: t for t in OrderType}.get(letters)


class RowChecks:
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
