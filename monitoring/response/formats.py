"""Performance data (15.4), operational data (15.1) and the operator's published frequency."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np
import pyarrow.compute as pc

from contracts.terms.bounds import Stack
from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response.rules.samples import ALL_PRODUCTS, Samples
from monitoring.response.series import Columns, Series
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_pieces, read_table
from portal.kit.tables.cells import skippable

LOWEST_HZ, HIGHEST_HZ = 45, 55
MAX_MW = 3000
MAX_HOURS = 24 * 62
IN_MW = "If it is in kW, divide it by 1,000."

UNIT = Column("unit", required=False, aliases=("unit id", "unit name", "auctionUnit", "response unit"))
TIME = Column(
    "t", Kind.TIME, aliases=("time", "timestamp", "datetime", "dtm", "time utc", "timestamp utc", "date time stamp")
)
FREQUENCY = Column(
    "f_hz", Kind.NUMBER, aliases=("f", "frequency", "freq", "frequency hz", "input frequency", "hz"), unit="Hz"
)
METERING = (
    Column("baseline_mw", Kind.NUMBER, aliases=("baseline", "performance baseline", "operational baseline"), unit="MW"),
    Column(
        "p_mw",
        Kind.NUMBER,
        aliases=("p", "power", "power mw", "active power", "active power mw", "metered power", "metered active power"),
        unit="MW",
    ),
    Column("availability", Kind.INTEGER, aliases=("available", "availability flag", "availability mask")),
    Column("armed", Kind.INTEGER, required=False, aliases=("armed flag", "armed mask", "arming")),
)
ENERGY = tuple(
    Column(
        f"soe_{way}_mwh",
        Kind.NUMBER,
        required=False,
        blank=True,
        aliases=(f"soe {way}", f"state of energy {way}"),
        unit="MWh",
    )
    for way in ("import", "export")
)
PERFORMANCE = Layout("performance data", (UNIT, TIME, FREQUENCY, *METERING, *ENERGY), sampled=True)
OPERATIONAL = Layout("operational data", (UNIT, TIME, *METERING, *ENERGY), sampled=True)
FOR_SCORING = replace(PERFORMANCE, columns=(UNIT, TIME, FREQUENCY, *METERING))
PUBLISHED_FREQUENCY = Layout("frequency", (TIME, FREQUENCY), key=("t",))


@dataclass(frozen=True)
class Recording:
    """One file's rows. `unit` is None if it has no unit column."""

    file: str
    unit: str | None
    first_row: int
    series: Series


def read_recording(
    source: Source, layout: Layout, options: ReadOptions, on_piece: Callable[[], None] = lambda: None
) -> Recording:
    series, unit, first_row = Series(), None, 0
    for table in read_pieces(source, layout, options):
        series.skipped += table.skipped
        if not len(table):
            continue
        first_row = first_row or int(table.rows[0])
        unit = _one_unit(table, unit)
        _check_times(table, per_second=layout is OPERATIONAL)
        checked = _in_range(table, skip=options.skip_bad_rows)
        series.skipped += len(table) - len(checked)
        series.add(_columns(checked, layout), file=source.name, rows=checked.rows)
        if len(series.hours) > MAX_HOURS:
            raise InputError(
                f"It spans more than {MAX_HOURS // 24} days' worth of hours.", cure="Split it.", file=source.name
            )
        on_piece()
    return Recording(source.name, unit, first_row, series)


def _columns(table: Table, layout: Layout) -> Columns:
    columns: Columns = {}
    for column in layout.columns[1:]:
        if column.kind is Kind.INTEGER:
            found = table.array(column.name) if table.has(column.name) else np.full(len(table), ALL_PRODUCTS)
            columns[column.name] = found.astype(np.uint8)
        else:
            columns[column.name] = table.array(column.name) if table.has(column.name) else np.full(len(table), np.nan)
    if layout is FOR_SCORING:
        columns["response_mw"] = columns.pop("p_mw") - columns.pop("baseline_mw")
    return columns


def _one_unit(table: Table, known: str | None) -> str | None:
    if not table.has("unit"):
        return None
    names = table.columns["unit"]
    unit = known or names[0].as_py().upper()
    if (
        not pc.all(pc.equal(names, unit)).as_py()
        and (index := pc.index(pc.equal(pc.utf8_upper(names), unit), False).as_py()) >= 0
    ):
        message = f"This row is for {quoted(names[index])}, but the file began with {quoted(unit)}."
        raise table.error(index, "unit", message, cure="Give each unit its own file.")
    return unit


def _check_times(table: Table, *, per_second: bool) -> None:
    t_us = table.array("t")
    if per_second:
        if len(t_us) > 10 and 0 < np.median(np.diff(np.sort(t_us[:2000]))) < 0.75 * SECOND:
            message = "There is no frequency column, yet the rows come faster than operational data's one a second."
            raise table.error(
                1, "t", message, cure="If this is performance data, say which column is f_hz.", option="columns"
            )
    elif len(t_us) >= 10 and not (t_us[:100] % SECOND).any() and not (t_us % SECOND).any():
        order = np.argsort(t_us, kind="stable")
        repeats = np.flatnonzero(np.diff(t_us[order]) == 0)
        if len(repeats) >= 0.4 * len(t_us):
            message = "Rows share their second, and no time has a fraction: a spreadsheet has probably cut them off."
            cure = "Send the logger's own file, or format the column as yyyy-mm-dd hh:mm:ss.000 before saving."
            raise table.error(int(order[repeats[0] + 1]), "t", message, cure=cure)


def _limits(table: Table) -> Iterator[tuple[str, float, float, str]]:
    mask = "Give a sum of 1 (DCL), 2 (DCH), 4 (DML), 8 (DMH), 16 (DRL) and 32 (DRH)."
    for limit in (
        ("f_hz", LOWEST_HZ, HIGHEST_HZ, "Give the measured frequency in Hz."),
        ("p_mw", -MAX_MW, MAX_MW, IN_MW),
        ("baseline_mw", -MAX_MW, MAX_MW, IN_MW),
        ("availability", 0, ALL_PRODUCTS, mask),
        ("armed", 0, ALL_PRODUCTS, mask),
    ):
        if table.has(limit[0]):
            yield limit


def _in_range(table: Table, *, skip: bool) -> Table:
    for name, least, most, cure in _limits(table):
        values = table.array(name)
        if values.min() < least or values.max() > most:
            bad = (values < least) | (values > most)
            # In a file of kW most rows would pass, so its few large ones must not be dropped as if they were the fault.
            droppable = not bad.all() and (cure != IN_MW or np.abs(values[~bad]).max() < MAX_MW / 5)
            if not (skip and droppable):
                index = int(bad.argmax())
                error = table.error(index, name, f"{values[index]:g} is outside {least:,} to {most:,}.", cure=cure)
                raise InputError.of(error.problems + [skippable(table.file, int(bad.sum()))] * bool(droppable))
            table = table.take(np.flatnonzero(~bad))
    return table


def refuse_kilowatts(samples: Samples, stack: Stack, series: Series) -> None:
    """A response that keeps to about a thousand times the curve is in the wrong unit, not a thousand times too strong."""
    some = samples[:: max(1, len(samples) // 2000)]
    curve = stack.curve_mw(some.f_hz)
    called = np.flatnonzero(curve)
    if len(called) >= 10 and np.median(some.response_mw[called] / curve[called]) > 100:
        index = called[np.abs(some.response_mw[called]).argmax()]
        file, row = series.place(int(some.t_us[index]))
        given, due = some.response_mw[index], curve[index]
        message = f"The power looks like kW: the response is {given:g} where the contracts call for {due:.2f} MW."
        raise InputError(message, cure="Divide power and baseline by 1,000.", file=file, row=row, column="p_mw")


def read_frequency(source: Source, options: ReadOptions) -> tuple[Micros, Floats]:
    table = _in_range(read_table(source, PUBLISHED_FREQUENCY, options), skip=False)
    order = np.argsort(table.array("t"))
    return table.array("t")[order], table.array("f_hz")[order]
