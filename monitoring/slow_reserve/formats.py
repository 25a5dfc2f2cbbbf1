"""The files of Quick and Slow Reserve: our own layouts, and those that the Data Portal publishes."""

import tomllib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields, replace
from decimal import Decimal
from typing import Any, NamedTuple

import msgspec
import numpy as np
from numpy.typing import NDArray
from pyarrow import compute

from contracts.prequalification.rules.reserve import ReserveParameters
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.records import Level, period_of
from monitoring.slow_reserve.rules.facts import Declaration, Instruction
from monitoring.slow_reserve.rules.metering import Floats, Readings
from portal.kit.errors import InputError, quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table
from portal.kit.tables.layout import normalise
from portal.kit.tables.reader import headers
from portal.kit.tables.text import HEAD_BYTES, decode

MOST_MW = 10_000
MOST_PRICE = 99_999
LONGEST_INSTRUCTION_SECONDS = 86_400
LONGEST_SPAN_SECONDS = 35 * 86_400
MOST_PARAMETER_BYTES = 10_000
MOST_COLUMNS_SHOWN = 5

_UNIT = Column("unit", aliases=("unit id",))
_PRODUCT = Column("product", aliases=("service id",))
_START = Column("start", Kind.TIME, aliases=("time from",))
_END = Column("end", Kind.TIME, aliases=("time to",))

METERING = Layout(
    "reserve metering",
    (_UNIT, Column("time", Kind.TIME, aliases=("timestamp",)), Column("mw", Kind.NUMBER, blank=True, unit="MW")),
    sampled=True,
)
BASELINES = Layout(
    "reserve baselines",
    (
        _UNIT,
        Column("Time From", Kind.TIME),
        Column("Level From", Kind.NUMBER, unit="MW"),
        Column("Time To", Kind.TIME),
        Column("Level To", Kind.NUMBER, unit="MW"),
        Column("Data", required=False, blank=True),
    ),
    allow_empty=True,
)
DECLARATIONS = Layout(
    "reserve declarations",
    (
        _UNIT,
        _PRODUCT,
        Column("submitted", Kind.TIME),
        _START,
        _END,
        Column("mw", Kind.DECIMAL, unit="MW"),
        Column("price", Kind.DECIMAL, blank=True),
    ),
    key=("unit", "product", "submitted", "start", "end"),
    allow_empty=True,
)
# A published file lists the whole market, so an empty cell is a fault only in a row that is used.
PUBLISHED_DECLARATIONS = Layout(
    "published reserve declarations",
    (
        *(replace(column, blank=True) for column in (_UNIT, _PRODUCT, _START, _END)),
        Column("Availability Power", Kind.DECIMAL, blank=True, unit="MW"),
        Column("Utilisation Price", Kind.DECIMAL, blank=True),
        Column("Pair ID", Kind.INTEGER, required=False, blank=True),
    ),
    allow_empty=True,
)
INSTRUCTIONS = Layout(
    "reserve instructions",
    (_UNIT, _PRODUCT, _START, Column("cease", Kind.TIME, blank=True), Column("mw", Kind.NUMBER, unit="MW")),
    key=("unit", "product", "start"),
    allow_empty=True,
)
PUBLISHED_INSTRUCTIONS = Layout(
    "published reserve instructions",
    (
        *(replace(column, blank=True) for column in (_UNIT, _PRODUCT)),
        Column("Instruction ID", blank=True),
        Column("Instruction Point Type", blank=True),
        Column("Point Datetime", Kind.TIME, blank=True),
        Column("Target MW", Kind.NUMBER, blank=True, unit="MW"),
        Column("Instruction Status", blank=True),
        Column("Target Price", Kind.DECIMAL, required=False, blank=True),
        Column("Issue Datetime", Kind.TIME, required=False, blank=True),
    ),
    allow_empty=True,
)
LAYOUTS = (METERING, BASELINES, DECLARATIONS, PUBLISHED_DECLARATIONS, INSTRUCTIONS, PUBLISHED_INSTRUCTIONS)

_PRODUCT_NAMES = {normalise(name): code for code in METERED_RESERVE for name in (code, PRODUCTS[code].name)}
_SEND_WHOLE = "Send the whole instruction."
_POINT_TYPES = ("START", "STOP", "SPP", "VP")
_STATUSES = ("ACCEPTED", "PROXY ACCEPTED", "REJECTED")
_NO_STATUS = ("", "NULL", "NONE", "NAN")  # As databases and data frames write an empty cell.


def product_named(name: str) -> str | None:
    """The code of the Quick or Slow Reserve product that has this code or name, if any has."""
    return _PRODUCT_NAMES.get(normalise(name))


def unrecognised(source: Source, options: ReadOptions, *, service: str, cure: str) -> InputError:
    """The error for a file that has none of a service's layouts. It names the columns that the file does have."""
    if not source.head(HEAD_BYTES).strip():
        return InputError("The file is empty.", cure=cure, file=source.name)
    names = headers(source, METERING, options)
    shown = ", ".join(map(quoted, names[:MOST_COLUMNS_SHOWN]))
    message = f"Its columns are not those of any {service} file. They begin {shown}."
    return InputError(message, cure=cure, file=source.name, option="columns")


def by_unit(table: Table) -> dict[str, Table]:
    """A table's rows under each unit's name, in capitals."""
    if not len(table):
        return {}
    names = table.columns["unit"]
    if compute.all(compute.equal(names, names[0])).as_py():
        return {names[0].as_py().upper(): table}
    # Each spelling is put in capitals once, and not once for each row.
    coded = names.dictionary_encode()
    spellings = [name.upper() for name in coded.dictionary.to_pylist()]
    units, unit_of_spelling = np.unique(spellings, return_inverse=True)
    unit_of_row = unit_of_spelling[coded.indices.to_numpy()]
    rows_in_unit_order = np.argsort(unit_of_row, kind="stable")
    where_each_begins = np.searchsorted(unit_of_row[rows_in_unit_order], range(1, len(units)))
    rows_by_unit = np.split(rows_in_unit_order, where_each_begins)
    return {str(unit): table.take(rows) for unit, rows in zip(units, rows_by_unit, strict=True)}


def without_other_services(table: Table) -> Table:
    """The Data Portal's files also list services that are not Quick or Slow Reserve, such as RDP, and rows of no unit."""
    is_published = table.has("Instruction ID") or table.has("Availability Power")
    if not is_published:
        return table
    rows = zip(table.values("unit"), table.values("product"), strict=True)
    may_be_ours = [bool(unit) and (name is None or product_named(name) is not None) for unit, name in rows]
    return table.take(np.flatnonzero(may_be_ours))


def _refuse_clashes(table: Table, times: Floats, mw: Floats, order: NDArray[np.intp]) -> None:
    """Refuses two rows that give one instant different readings. `order` lists the rows by time."""
    clashes = (np.diff(times[order]) == 0) & (np.diff(mw[order]) != 0)
    if clashes.any():
        first = order[clashes.argmax()]
        second = order[clashes.argmax() + 1]
        message = f"Row {table.rows[first]} gives this instant as {mw[first]:g} MW, and this row as {mw[second]:g}."
        raise table.error(int(second), "mw", message, cure="Keep the right one, and write times in UTC.")


def readings(table: Table) -> Readings:
    """One unit's metering, in time order. A blank reading is a missing one."""
    times = table.array("time") / 1e6
    mw = table.array("mw")
    too_large = np.abs(mw) > MOST_MW
    if too_large.any():
        raise table.error(int(too_large.argmax()), "mw", f"The reading is beyond {MOST_MW:,} MW.", cure="Give MW.")
    is_blank = np.isnan(mw)
    is_in_order = np.all(times[1:] > times[:-1])
    if is_in_order and not is_blank.any():
        return times, mw
    present = np.flatnonzero(~is_blank)
    order = present[np.argsort(times[present], kind="stable")]
    _refuse_clashes(table, times, mw, order)
    return times[order], mw[order]


class _Row:
    """One row of a table, whose cells are checked as they are taken."""

    def __init__(self, table: Table, index: int, cells: dict[str, Any]) -> None:
        self.table = table
        self.index = index
        self.cells = cells

    def error(self, column: str, message: str, cure: str) -> InputError:
        return self.table.error(self.index, column, message, cure=cure)

    def given(self, column: str) -> Any:
        if self.cells[column] is None:
            raise self.error(column, "It is empty.", "Fill it in, or take the row out.")
        return self.cells[column]

    def product(self) -> str:
        named = self.given("product")
        product = product_named(named)
        if product is None:
            raise self.error("product", f"{quoted(named)} is not a product.", f"Use {', '.join(METERED_RESERVE)}.")
        return product

    def word(self, column: str, among: tuple[str, ...]) -> str:
        word = self.given(column).upper().replace("_", " ")
        if word not in among:
            raise self.error(column, f"{quoted(word)} is not known here.", f"Use {', '.join(among)}.")
        return word

    def span(self, first: str, last: str, *, longest: int = LONGEST_SPAN_SECONDS) -> tuple[float, float]:
        start = self.given(first).timestamp()
        end = self.given(last).timestamp()
        if not 0 < end - start <= longest:
            raise self.error(last, f"It must be after the start, by at most {longest // 3600} hours.", "Correct it.")
        return start, end

    def mw(self, column: str, *, least: float) -> Any:
        mw = self.cells[column]
        if mw is None or not least <= mw <= MOST_MW:
            raise self.error(column, f"It must be from {least:,} to {MOST_MW:,} MW.", "Correct it.")
        return round(mw, 3)

    def price(self, column: str) -> Decimal | None:
        price = self.cells.get(column)
        if price is not None and (abs(price) > MOST_PRICE or price != to_penny(price)):
            raise self.error(column, f"{price} is not whole pence within ±£{MOST_PRICE:,}.", "Give £/MWh.")
        return price


def _rows(table: Table) -> Iterator[_Row]:
    return (_Row(table, index, cells) for index, cells in enumerate(table.records()))


def _baseline(row: _Row) -> Level:
    start, end = row.span("Time From", "Time To")
    return Level(start, end, row.mw("Level From", least=-MOST_MW), row.mw("Level To", least=-MOST_MW))


def baselines(table: Table) -> list[Level]:
    """One unit's baseline. A later row replaces an earlier one where they overlap, and a row of no length is a step."""
    return [_baseline(row) for row in _rows(table) if row.cells["Time From"] != row.cells["Time To"]]


def _own_declaration(row: _Row) -> Declaration:
    submitted = row.cells["submitted"].timestamp()
    return Declaration(row.product(), submitted, *row.span("start", "end"), row.mw("mw", least=0), row.price("price"))


def _published_declaration(row: _Row) -> Declaration:
    """The Data Portal gives no time of submission, so a row counts as submitted at its first period's gate."""
    product = row.product()
    start, end = row.span("start", "end")
    gate = period_of(start) - edition_at(product, start).gate_minutes * 60
    mw = abs(row.mw("Availability Power", least=-MOST_MW))
    return Declaration(product, gate, start, end, mw, row.price("Utilisation Price"))


def declarations(table: Table) -> list[Declaration]:
    """One unit's declarations, from either layout. A published row without MW declares nothing."""
    if table.has("submitted"):
        return [_own_declaration(row) for row in _rows(table)]
    return [_published_declaration(row) for row in _rows(table) if row.cells["Availability Power"] is not None]


def _own_instruction(row: _Row) -> Instruction:
    cease = None
    if row.cells["cease"]:
        _, cease = row.span("start", "cease", longest=LONGEST_INSTRUCTION_SECONDS)
    return Instruction(row.product(), row.cells["start"].timestamp(), cease, row.mw("mw", least=0.001))


class _Point(NamedTuple):
    """One row of the published instructions."""

    row: _Row
    identifier: str
    kind: str
    at: float
    is_rejected: bool


def _point(row: _Row) -> _Point:
    """Only a START needs a status."""
    kind = row.word("Instruction Point Type", _POINT_TYPES)
    has_status = (row.cells["Instruction Status"] or "").upper() not in _NO_STATUS
    if kind == "START" and not has_status:
        raise row.error("Instruction Status", "A START needs a status.", f"Use {', '.join(_STATUSES)}.")
    return _Point(
        row=row,
        identifier=row.given("Instruction ID"),
        kind=kind,
        at=row.given("Point Datetime").timestamp(),
        is_rejected=has_status and row.word("Instruction Status", _STATUSES) == "REJECTED",
    )


def _published_instruction(points: list[_Point]) -> Instruction:
    """The instruction that some points make. It runs from its START to its last STOP, at the greatest MW of any."""
    start, *restarts = [point for point in points if point.kind == "START"]
    for restart in restarts:
        if restart.at != start.at:
            raise restart.row.error("Instruction ID", "It has two STARTs.", "Give each instruction an id of its own.")
    stops = [point for point in points if point.kind == "STOP"]
    for stop in stops:
        if not 0 < stop.at - start.at <= LONGEST_INSTRUCTION_SECONDS:
            raise stop.row.error("Point Datetime", "The STOP must follow its START within a day.", "Correct it.")
    largest = max(points, key=lambda point: point.row.cells["Target MW"] or 0)
    return Instruction(
        product=start.row.product(),
        start=start.at,
        cease=stops[-1].at if stops else None,
        mw=largest.row.mw("Target MW", least=0.001),
        rejected=start.is_rejected,
        price=start.row.price("Target Price"),
    )


def _points_by_instruction(table: Table) -> list[list[_Point]]:
    """The points of each instruction, in time order.

    A cease may be published under an id of its own. It then belongs to the product's last START that was not rejected.
    """
    # A STOP comes first, since it may end one instruction at the instant when the next starts.
    points = sorted(map(_point, _rows(table)), key=lambda point: (point.at, point.kind != "STOP"))
    started = {point.identifier for point in points if point.kind == "START"}
    found: dict[str, list[_Point]] = defaultdict(list)
    running: dict[str, str] = {}
    ceased: dict[str, str] = {}
    for point in points:
        product = point.row.product()
        found[ceased.get(point.identifier, point.identifier)].append(point)
        if point.kind == "START" and not point.is_rejected:
            running[product] = point.identifier
        if point.kind == "STOP" and point.identifier not in started and point.identifier not in ceased:
            if product not in running:
                raise point.row.error("Instruction ID", "No START comes before this STOP.", _SEND_WHOLE)
            found[running[product]] += found.pop(point.identifier)
            ceased[point.identifier] = running[product]
    if strays := sorted(found.keys() - started):
        raise found[strays[0]][0].row.error("Instruction ID", "It has no START.", _SEND_WHOLE)
    return list(found.values())


def instructions(table: Table) -> list[Instruction]:
    """One unit's instructions, from either layout."""
    if table.has("Instruction ID"):
        return [_published_instruction(points) for points in _points_by_instruction(table)]
    return [_own_instruction(row) for row in _rows(table)]


def read_parameters(source: Source) -> ReserveParameters:
    """A non-BM unit's parameters, from TOML."""
    names = [field.name for field in fields(ReserveParameters)]
    cure = f"Give a number for each of {', '.join(names[:-1])}."
    try:
        values = tomllib.loads(decode(source.head(MOST_PARAMETER_BYTES), encoding="", file=source.name))
        given = msgspec.convert(values, ReserveParameters, strict=False)
    except (tomllib.TOMLDecodeError, msgspec.ValidationError) as error:
        raise InputError(f"{str(error).replace('`$.', '`')}.", cure=cure, file=source.name) from None
    if unknown := sorted(values.keys() - set(names)):
        raise InputError(f"{quoted(unknown[0])} is not a parameter.", cure=cure, file=source.name)
    if given.contradiction:
        raise InputError(given.contradiction, cure="Correct it.", file=source.name)
    return given
