"""Contracts in the Data Portal's results-by-unit layout."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import lru_cache

from contracts.awards.rules import window_fault
from contracts.terms.products import AUCTIONED, MAX_MW
from portal.kit.errors import quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, read_table

MAX_PRICE = Decimal(99_999)
_window_fault = lru_cache(maxsize=2**14)(window_fault)  # Every unit in a file repeats the same windows.

RESULTS_BY_UNIT = Layout(
    "contracts",
    (
        Column("auctionUnit", aliases=("unit", "unit id")),
        Column("auctionProduct", aliases=("product",)),
        Column("executedQuantity", Kind.INTEGER, aliases=("quantity", "mw", "volume"), unit="MW"),
        Column("clearingPrice", Kind.DECIMAL, aliases=("price",)),
        Column("deliveryStart", Kind.TIME, aliases=("start",)),
        Column("deliveryEnd", Kind.TIME, aliases=("end",)),
        Column("unitResultID", required=False, blank=True),
    ),
    key=("auctionUnit", "auctionProduct", "deliveryStart", "unitResultID"),
    allow_empty=True,
)


@dataclass(frozen=True, kw_only=True)
class Award:
    """One contract as a file gives it. `price` is in £/MW/h."""

    unit: str
    product: str
    start: datetime
    end: datetime
    mw: int
    price: Decimal
    row: int | None = None


def read_awards(source: Source, options: ReadOptions | None = None) -> list[Award]:
    """Rows of 0 MW are left out. The separately numbered results of one unit, product and window are added up."""
    table = read_table(source, RESULTS_BY_UNIT, options or ReadOptions())
    awards: dict[tuple[str, str, datetime], Award] = {}
    for index, row in enumerate(table.records()):
        product = row["auctionProduct"].upper()
        mw = row["executedQuantity"]
        price = row["clearingPrice"]
        if product not in AUCTIONED:
            message = f"{quoted(product)} is not a product."
            raise table.error(index, "auctionProduct", message, cure=f"Use one of {', '.join(AUCTIONED)}.")
        if not 0 <= mw <= MAX_MW:
            raise table.error(index, "executedQuantity", f"{mw} MW is out of range.", cure=f"Give 0 to {MAX_MW} MW.")
        if abs(price) > MAX_PRICE or price != to_penny(price):
            message = f"{price} is not a price in whole pence of at most £{MAX_PRICE:,}."
            raise table.error(index, "clearingPrice", message, cure="Give the clearing price in £/MW/h.")
        start = row["deliveryStart"]
        end = row["deliveryEnd"]
        if fault := _window_fault(product=product, start=start, end=end):
            cure = "Times without a zone are UTC; if these are London's, say so."
            raise table.error(index, "deliveryStart", fault, cure=cure, option="timezone")
        key = row["auctionUnit"].upper(), product, start
        earlier = awards.get(key)
        if earlier and earlier.price != price:
            message = f"Row {earlier.row} gives this contract the price {earlier.price}."
            raise table.error(index, "clearingPrice", message, cure="Keep the right one of the two.")
        if mw:
            mw += earlier.mw if earlier else 0
            number = int(table.rows[index])
            awards[key] = Award(
                unit=key[0], product=product, start=start, end=end, mw=mw, price=to_penny(price), row=number
            )
    return list(awards.values())
