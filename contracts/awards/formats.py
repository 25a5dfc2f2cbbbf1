"""Contracts in the Data Portal's results-by-unit layout."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import lru_cache

from contracts.awards.rules import MAX_PRICE, is_valid_price, window_fault
from contracts.terms.products import AUCTIONED, MAX_MW
from portal.kit.calendar import from_micros
from portal.kit.errors import quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table

# Every unit repeats the same windows.
_window_fault = lru_cache(maxsize=2**14)(window_fault)
_instant = lru_cache(maxsize=2**14)(from_micros)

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


def _products(table: Table) -> list[str]:
    products = [name.upper() for name in table.values("auctionProduct")]
    for product in dict.fromkeys(products):
        if product not in AUCTIONED:
            message = f"{quoted(product)} is not a product."
            cure = f"Use one of {', '.join(AUCTIONED)}."
            raise table.error(products.index(product), "auctionProduct", message, cure=cure)
    return products


def _quantities(table: Table) -> list[int]:
    quantities = table.values("executedQuantity")
    for mw in dict.fromkeys(quantities):
        if not 0 <= mw <= MAX_MW:
            cure = f"Give 0 to {MAX_MW} MW."
            raise table.error(quantities.index(mw), "executedQuantity", f"{mw} MW is out of range.", cure=cure)
    return quantities


def _prices(table: Table) -> list[Decimal]:
    """Each row's price, written to the penny."""
    prices = table.values("clearingPrice")
    in_pence = {}
    for price in dict.fromkeys(prices):
        if not is_valid_price(price):
            message = f"{price} is not a price in whole pence of at most £{MAX_PRICE:,}."
            raise table.error(prices.index(price), "clearingPrice", message, cure="Give the clearing price in £/MW/h.")
        in_pence[price] = to_penny(price)
    return [in_pence[price] for price in prices]


def _windows(table: Table) -> list[tuple[str, datetime, datetime]]:
    """Each row's product, start and end."""
    starts = map(_instant, table.array("deliveryStart").tolist())
    ends = map(_instant, table.array("deliveryEnd").tolist())
    windows = list(zip(_products(table), starts, ends, strict=True))
    for index, (product, start, end) in enumerate(windows):
        if fault := _window_fault(product=product, start=start, end=end):
            cure = "Times without a zone are UTC; if these are London's, say so."
            raise table.error(index, "deliveryStart", fault, cure=cure, option="timezone")
    return windows


def read_awards(source: Source, options: ReadOptions | None = None) -> list[Award]:
    """The contracts in a file. Rows of 0 MW are left out, and the results of one unit, product and window added up."""
    table = read_table(source, RESULTS_BY_UNIT, options or ReadOptions())
    units = [name.upper() for name in table.values("auctionUnit")]
    rows = zip(table.rows.tolist(), units, _windows(table), _quantities(table), _prices(table), strict=True)
    awards: dict[tuple[str, str, datetime], Award] = {}
    for index, (number, unit, (product, start, end), mw, price) in enumerate(rows):
        key = unit, product, start
        earlier = awards.get(key)
        if earlier and earlier.price != price:
            message = f"Row {earlier.row} gives this contract the price {earlier.price}."
            raise table.error(index, "clearingPrice", message, cure="Keep the right one of the two.")
        if mw:
            total_mw = mw + earlier.mw if earlier else mw
            awards[key] = Award(unit=unit, product=product, start=start, end=end, mw=total_mw, price=price, row=number)
    return list(awards.values())
