"""The operator's figures: any table of unit, period, product and amount."""

import re
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from contracts.terms.products import PRODUCTS
from portal.kit.calendar import HALF_HOUR, SettlementPeriod, floor
from portal.kit.errors import InputError, quoted
from portal.kit.money import pounds, to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table, recognise, unpack
from portal.kit.tables.layout import NO_COLUMN

MOST_ROWS = 250_000
MOST_POUNDS = 10_000_000
# The sums of STOR and Slow Reserve that belong to no period. Each is compared as one total for a unit and month.
UTILISATION = "UTIL"
CLAW_BACK = "CLAW"
MONTHLY = {UTILISATION: "Utilisation", CLAW_BACK: "Claw-back"}
MONTHLY_BY_NAME = {
    "UTIL": UTILISATION,
    "UTILISATION": UTILISATION,
    "UTILIZATION": UTILISATION,
    "CLAW": CLAW_BACK,
    "CLAWBACK": CLAW_BACK,
    "CLAWBACKS": CLAW_BACK,
}
# The name of such a sum may begin with its service or product, as it does on a statement.
SERVICE_PREFIX = re.compile("^(STOR|SLOWRESERVE|[PN]?SR)")
SHARED = (
    Column(
        "unit",
        label="Unit",
        aliases=("unit id", "unit name", "auction unit", "response unit", "bm unit", "bmu", "bmu id"),
    ),
    Column("product", label="Product", aliases=("auction product", "service")),
    Column(
        "amount",
        Kind.DECIMAL,
        label="Amount",
        aliases=("payment", "settlement value", "net amount", "amount gbp"),
        unit="£",
    ),
    Column("k", Kind.DECIMAL, label="K", required=False, blank=True, aliases=("k factor",)),
)
PERIOD_LABEL = "Period (start or number)"
DAY = Column("date", Kind.DATE, label="Date (with a period number)", aliases=("settlement date", "day"))
NUMBER = Column("period", Kind.INTEGER, label=PERIOD_LABEL, aliases=("settlement period", "sp"))
START = Column(
    "period",
    Kind.TIME,
    label=PERIOD_LABEL,
    aliases=("start", "period start", "start time", "delivery start", "settlement period start"),
)
BY_NUMBER = Layout("the operator's figures", (*SHARED, DAY, NUMBER), key=("unit", "product", "date", "period"))
BY_START = Layout("the operator's figures", (*SHARED, START), key=("unit", "product", "period"))
LAYOUTS = (BY_START, BY_NUMBER)


@dataclass(frozen=True, slots=True)
class Figure:
    """What the operator gives one unit for one product and period, and the row of its file that says so."""

    unit: str
    product: str
    start: datetime
    amount: Decimal
    k: Decimal | None
    row: int


def layout_of(source: Source, options: ReadOptions) -> Layout | None:
    """The layout whose columns the file has, if either."""
    return recognise(unpack(source)[0], [BY_NUMBER, BY_START], options)


def nearest_layout(source: Source, options: ReadOptions) -> Layout:
    """The layout that the file comes closest to, so that only the columns that it really lacks are blamed."""
    if "date" in options.columns:
        return BY_START if options.columns["date"] == NO_COLUMN else BY_NUMBER
    return layout_of(source, options) or recognise(unpack(source)[0], LAYOUTS, options, nearest=True) or BY_START


def read_figures(source: Source, options: ReadOptions) -> list[Figure]:
    """Reads the operator's file. A row that repeats another exactly counts once."""
    known = [column.name for column in BY_NUMBER.columns]
    if strange := sorted(set(options.columns) - set(known)):
        raise InputError(
            f"We have no column {quoted(strange[0])}.", cure=f"Ours are {', '.join(known)}.", option="columns"
        )
    layout = nearest_layout(source, options)
    table = read_table(source, replace(layout, key=()), options)
    if len(table) > MOST_ROWS:
        raise InputError(
            f"It has more than {MOST_ROWS:,} rows.", cure="Compare some units at a time.", file=source.name
        )
    table = table.without_copies((*layout.key, "amount"))
    figures = [_figure(table, index, row) for index, row in enumerate(table.records())]
    _refuse_two_amounts(table, figures)
    return figures


def _refuse_two_amounts(table: Table, figures: list[Figure]) -> None:
    """A period has one amount for each unit and product. Utilisation and claw-backs may have several, which add up."""
    first: dict[tuple[str, str, datetime], Figure] = {}
    for index, figure in enumerate(figures):
        earlier = first.setdefault((figure.unit, figure.product, figure.start), figure)
        if earlier.amount != figure.amount and figure.product not in MONTHLY:
            message = f"Row {earlier.row} has the same unit, product and period, but gives {pounds(earlier.amount)}."
            raise table.error(index, "amount", message, cure="Keep the right one of the two.")


def _product(table: Table, index: int, given: str) -> str:
    if given.upper() in PRODUCTS:
        return given.upper()
    letters = "".join(filter(str.isalpha, given.upper()))
    name = SERVICE_PREFIX.sub("", letters)
    if name in MONTHLY_BY_NAME:
        return MONTHLY_BY_NAME[name]
    cure = f"Use one of {', '.join([*PRODUCTS, *MONTHLY.values()])}."
    raise table.error(index, "product", f"{quoted(given)} is not a product.", cure=cure)


def _start(table: Table, index: int, row: dict[str, Any]) -> datetime:
    dated_by = "date" if "date" in row else "period"
    if not 1990 <= row[dated_by].year <= 2099:
        raise table.error(index, dated_by, "It is not from 1990 to 2099.", cure="Correct the year.")
    if "date" in row:
        try:
            return SettlementPeriod.of(row["date"], row["period"]).start
        except ValueError as error:
            raise table.error(index, "period", str(error), cure="Number the half hours from midnight.") from None
    if row["period"] != floor(row["period"], HALF_HOUR):
        raise table.error(
            index, "period", "No settlement period starts then.", cure="Give a time on the hour or half hour."
        )
    return row["period"]


def _figure(table: Table, index: int, row: dict[str, Any]) -> Figure:
    product = _product(table, index, row["product"])
    if len(row["unit"]) > 100:
        raise table.error(index, "unit", "It is too long for a unit.", cure="Give the unit's identifier.")
    start = _start(table, index, row)
    if abs(row["amount"]) > MOST_POUNDS:
        raise table.error(
            index, "amount", "It is over £10 million for a half hour.", cure="Give pounds for the one period."
        )
    k = row.get("k")
    if k is not None and not 0 <= k <= 1:
        raise table.error(index, "k", f"K is from 0 to 1, not {quoted(k)}.", cure="Give a fraction, not a percentage.")
    return Figure(row["unit"], product, start, to_penny(row["amount"]), k, int(table.rows[index]))
