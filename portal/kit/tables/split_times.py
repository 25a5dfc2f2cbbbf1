"""Times that a logger has split over several columns."""

from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from portal.kit.errors import quoted
from portal.kit.tables import layout
from portal.kit.tables.layout import Kind
from portal.kit.tables.table import Table
from portal.kit.tables.times import SECOND

FRACTIONS = {layout.MILLISECONDS.name: 1000, layout.MICROSECONDS.name: 1}  # Microseconds in each.


def _time_name(table: Table) -> str:
    return next((name for name, bound in table.bound.items() if bound.column.kind is Kind.TIME), "")


def _two_digits(cells: pa.Array) -> pa.Array:
    """`5` as `05`, and `5.25` as `05.25`. A data frame's `5.0` is `05`."""
    whole = pc.replace_substring_regex(cells.cast(pa.string()), r"\.0$", "")
    return pc.replace_substring_regex(whole, r"^(\d([.,]\d+)?)$", r"0\1")


def joined(table: Table) -> Table:
    """The table with its date, and any hour, minute and second, joined to its time as text."""
    name = _time_name(table)
    clock_parts = [layout.MINUTE.name, layout.SECOND.name]
    date_parts = [layout.YEAR.name, layout.MONTH.name, layout.DAY_OF_MONTH.name]
    if not name:
        return table
    columns = table.columns
    times = columns[name]
    if all(part in columns for part in clock_parts):
        times = pc.binary_join_element_wise(*(_two_digits(columns[part]) for part in [name, *clock_parts]), ":")
    dates = columns.get(layout.SEPARATE_DATE.name)
    if all(part in columns for part in date_parts):
        dates = pc.binary_join_element_wise(*(_two_digits(columns[part]) for part in date_parts), "-")
    if dates is not None and pa.types.is_string(times.type):
        dates = pc.replace_substring_regex(dates, r"[T ]00:00:00(\.0+)?$", "")
        has_no_date = pc.and_(
            pc.match_substring_regex(times, r"^\d\d?(:\d\d|\.\d\d\.\d\d([.,:]\d+)?$)"), pc.is_valid(dates)
        )
        times = pc.if_else(has_no_date, pc.binary_join_element_wise(dates, times, " "), times)
    table = replace(table, columns=columns | {name: times})
    return table.without(layout.SEPARATE_DATE.name, *clock_parts, *date_parts)


def with_fractions(table: Table) -> Table:
    """
    The typed table with a column of milliseconds, or else of microseconds, added to its times.

    Times that have a fraction of their own are left as they are.
    """
    parts = [part for part in FRACTIONS if table.has(part)]
    if not parts:
        return table
    name = _time_name(table)
    micros = table.columns[name].cast(pa.int64())
    if not (pc.fill_null(micros, 0).to_numpy() % SECOND).any():
        micros = pc.add(micros, _fraction_us(table, parts[0]))
        table = replace(table, columns=table.columns | {name: micros.cast(pa.timestamp("us", "UTC"))})
    return table.without(*parts)


def _fraction_us(table: Table, part: str) -> pa.Array:
    """Null where the cell is not a number, which leaves the row without a time."""
    cells = table.columns[part]
    is_number = pc.match_substring_regex(cells, r"^\d{1,15}(\.\d+)?$")
    fraction_us = pc.multiply(pc.if_else(is_number, cells, None).cast(pa.float64()), FRACTIONS[part])
    too_long = pc.index(pc.greater_equal(fraction_us, SECOND), True).as_py()
    if too_long >= 0:
        message = f"{quoted(cells[too_long])} is not part of a second."
        raise table.error(too_long, part, message, cure="Rename the column if it is not the time's fraction.")
    return pc.round(fraction_us).cast(pa.int64(), safe=False)
