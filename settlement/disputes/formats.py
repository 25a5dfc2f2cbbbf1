"""The operator's figures: any table of unit, period, product and amount."""

from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from contracts.terms.products import PRODUCTS
from portal.kit.calendar import HALF_HOUR, SettlementPeriod, floor
from portal.kit.errors import InputError, quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table, recognise, unpack

MOST_ROWS, MOST_POUNDS = 250_000, 10_000_000
SHARED = (
    Column("unit", aliases=("unit id", "unit name", "auction unit", "response unit", "bm unit", "bmu", "bmu id")),
    Column("product", aliases=("auction product", "service")),
    Column("amount", Kind.DECIMAL, aliases=("payment", "settlement value", "net amount", "amount gbp"), unit="£"),
    Column("k", Kind.DECIMAL, required=False, blank=True, aliases=("k factor",)),
)
DAY = Column("date", Kind.DATE, aliases=("settlement date", "day"))
NUMBER = Column("period", Kind.INTEGER, aliases=("settlement period", "sp"))
START = Column(
    "period", Kind.TIME, aliases=("start", "period start", "start time", "delivery start", "settlement period start")
)
BY_NUMBER = Layout("the operator's figures", (*SHARED, DAY, NUMBER), key=("unit", "product", "date", "period"))
BY_START = Layout("the operator's figures", (*SHARED, START), key=("unit", "product", "period"))


@dataclass(frozen=True, slots=True)
class Figure:
    unit: str
    product: str
    start: datetime
    amount: Decimal
    k: Decimal | None
    row: int


def layout_of(source: Source, options: ReadOptions) -> Layout | None:
    return recognise(unpack(source)[0], [BY_NUMBER, BY_START], options)


def read_figures(source: Source, options: ReadOptions) -> list[Figure]:
    known = [column.name for column in BY_NUMBER.columns]
    if strange := sorted(set(options.columns) - set(known)):
        raise InputError(
            f"We have no column {quoted(strange[0])}.", cure=f"Ours are {', '.join(known)}.", option="columns"
        )
    layout = BY_NUMBER if "date" in options.columns else layout_of(source, options) or BY_START
    table = read_table(source, replace(layout, key=()), options)
    if len(table) > MOST_ROWS:
        raise InputError(
            f"It has more than {MOST_ROWS:,} rows.", cure="Compare some units at a time.", file=source.name
        )
    table = table.without_copies(layout.key)
    return [_figure(table, index, row) for index, row in enumerate(table.records())]


def _figure(table: Table, index: int, row: dict[str, Any]) -> Figure:
    product, start, k = row["product"].upper(), row["period"], row.get("k")
    if product not in PRODUCTS:
        raise table.error(
            index, "product", f"{quoted(row['product'])} is not a product.", cure=f"Use one of {', '.join(PRODUCTS)}."
        )
    if len(row["unit"]) > 100:
        raise table.error(index, "unit", "It is too long for a unit.", cure="Give the unit's identifier.")
    if not 1990 <= row.get("date", start).year <= 2099:
        raise table.error(
            index, "date" if "date" in row else "period", "It is not from 1990 to 2099.", cure="Correct the year."
        )
    if "date" in row:
        try:
            start = SettlementPeriod.of(row["date"], start).start
        except ValueError as error:
            raise table.error(index, "period", str(error), cure="Number the half hours from midnight.") from None
    if start != floor(start, HALF_HOUR):
        raise table.error(
            index, "period", "No settlement period starts then.", cure="Give a time on the hour or half hour."
        )
    if abs(row["amount"]) > MOST_POUNDS:
        raise table.error(
            index, "amount", "It is over £10 million for a half hour.", cure="Give pounds for the one period."
        )
    if k is not None and not 0 <= k <= 1:
        raise table.error(index, "k", f"K is from 0 to 1, not {quoted(k)}.", cure="Give a fraction, not a percentage.")
    return Figure(row["unit"], product, start, to_penny(row["amount"]), k, int(table.rows[index]))
