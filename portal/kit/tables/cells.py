"""Turns a file's cells into typed columns, and names each cell that it cannot."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.errors import InputError, Problem, quoted
from portal.kit.tables import numbers, times
from portal.kit.tables.layout import SEPARATE_DATE, Bound, Kind, Layout, ReadOptions
from portal.kit.tables.table import Table

NUMERIC = (Kind.NUMBER, Kind.INTEGER, Kind.DECIMAL)
SHOWN_PROBLEMS = 5
NOTHING = pa.array(["null", "NULL", "None", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NaT", "-", "\\N"])
TRUTH = {"true": True, "t": True, "yes": True, "y": True, "1": True, "1.0": True}
TRUTH |= {"false": False, "f": False, "no": False, "n": False, "0": False, "0.0": False}
WANTED = {
    Kind.TEXT: ("text", "Fill it in."),
    Kind.NUMBER: ("a finite number", "Write a number such as 12.5."),
    Kind.DECIMAL: ("a number", "Write a number such as 12.50."),
    Kind.INTEGER: ("a whole number", "Write a whole number such as 12."),
    Kind.TIME: ("a date and time between 1990 and 2099", "Write it like 2026-03-02T15:00:00Z."),
    Kind.DATE: ("a date between 1990 and 2099", "Write it like 2026-03-02."),
    Kind.BOOL: ("true or false", "Write true or false."),
}
Mask = NDArray[np.bool_]


def _mask(flags: pa.Array) -> Mask:
    return pc.fill_null(flags, False).to_numpy(zero_copy_only=False)


def _is_text(cells: pa.Array) -> bool:
    return pa.types.is_string(cells.type)


def _with_date_joined(table: Table) -> Table:
    columns, bound = dict(table.columns), dict(table.bound)
    if bound.pop(SEPARATE_DATE.name, None) is None:
        return table
    dates = pc.replace_substring(columns.pop(SEPARATE_DATE.name), "T00:00:00", "")
    for name in (name for name in bound if bound[name].column.kind is Kind.TIME and _is_text(columns[name])):
        bare = pc.and_(pc.match_substring_regex(columns[name], r"^\d\d?:\d\d"), pc.is_valid(dates))
        columns[name] = pc.if_else(bare, pc.binary_join_element_wise(dates, columns[name], " "), columns[name])
    return replace(table, columns=columns, bound=bound)


class Converter:
    """Converts the pieces of one file. What a piece shows of its decimal mark and date order holds for the rest."""

    def __init__(
        self, *, file: str, layout: Layout, bound: Sequence[Bound], options: ReadOptions, separator: str
    ) -> None:
        self.file, self.layout, self.bound, self.options, self.separator = file, layout, bound, options, separator
        self.mark = {"point": ".", "comma": ","}.get(options.decimal_mark, "")
        self.date_order = options.date_order

    def convert(self, raw: pa.Table, *, first_row: int, overlong: Sequence[int] = ()) -> Table:
        """`raw` has a column for each bound position: text, or already numbers and timestamps."""
        cells = {b.column.name: self._trimmed(b, raw[str(b.position)]) for b in self.bound}
        rows = np.arange(first_row, first_row + raw.num_rows)
        table = Table(self.file, cells, {b.column.name: b for b in self.bound}, rows)
        ragged = np.zeros(len(rows), bool)
        ragged[list(overlong)] = True
        if (filler := self._filler(cells, len(rows))).any():
            table, ragged = table.take(np.flatnonzero(~filler)), ragged[~filler]

        table = _with_date_joined(table)
        tidied = {
            b.column.name: numbers.tidy(table.columns[b.column.name])
            for b in table.bound.values()
            if b.column.kind in NUMERIC and _is_text(table.columns[b.column.name])
        }
        mark = self._decimal_mark(table, tidied)
        typed, bad, problems = {}, ragged.copy(), []
        for index in np.flatnonzero(ragged)[:SHOWN_PROBLEMS]:
            cure = "Put quotation marks round cells that hold the separator."
            problems += table.error(index, "", "The row has more cells than the header.", cure=cure).problems
        for name, b in table.bound.items():
            source = table.columns[name]
            typed[name] = self._typed(table, b, numbers.plain(tidied[name], mark) if name in tidied else source)
            if typed[name].null_count > (source.null_count if b.column.blank else 0):
                faulty = _mask(pc.is_null(typed[name])) & ~ragged
                faulty &= _mask(pc.is_valid(source)) | (not b.column.blank)
                problems += [self._problem(table, b, index) for index in np.flatnonzero(faulty)[:SHOWN_PROBLEMS]]
                bad |= faulty
        table = replace(table, columns=typed)
        if not bad.any():
            return table
        if self.layout.sampled and self.options.skip_bad_rows and not bad.all():
            return replace(table.take(np.flatnonzero(~bad)), skipped=int(bad.sum()))
        problems = sorted(problems, key=lambda problem: problem.row or 0)[:SHOWN_PROBLEMS]
        if self.layout.sampled and not bad.all():
            problems.append(skippable(self.file, int(bad.sum())))
        raise InputError.of(problems)

    def _trimmed(self, bound: Bound, column: pa.ChunkedArray) -> pa.Array:
        if pa.types.is_dictionary(column.type):  # Text that repeats: tidy each value once.
            coded = column.unify_dictionaries().combine_chunks()
            return self._trimmed(bound, pa.chunked_array([coded.dictionary])).take(coded.indices)
        cells = column.combine_chunks()
        if bound.column.blank and pa.types.is_floating(cells.type):
            return pc.if_else(pc.is_nan(cells), None, cells)
        if not _is_text(cells):
            return cells
        cells = pc.utf8_trim(cells, " \t\r\n\xa0\ufeff\u200b\x1a\0")
        empty = pc.equal(cells, "")
        if bound.column.blank and bound.column.kind is not Kind.TEXT:
            empty = pc.or_(empty, pc.is_in(cells, NOTHING))
        if bound.column.kind is Kind.TEXT and pc.any(pc.match_substring(cells, "\0")).as_py():
            cells = pc.replace_substring(cells, "\0", "")
        return pc.if_else(empty, None, cells) if pc.any(empty).as_py() else cells

    def _filler(self, cells: dict[str, pa.Array], count: int) -> Mask:
        """Blank rows, and the header again where files were joined end to end."""
        filler = np.zeros(count, bool)
        if all(column.null_count for column in cells.values()):
            filler = np.logical_and.reduce([_mask(pc.is_null(column)) for column in cells.values()])
        if all(map(_is_text, cells.values())):
            filler |= np.logical_and.reduce([_mask(pc.equal(cells[b.column.name], b.header)) for b in self.bound])
        return filler

    def _decimal_mark(self, table: Table, tidied: dict[str, pa.Array]) -> str:
        self.mark = self.mark or numbers.decimal_mark(tidied)
        for name, cells in tidied.items() if not self.mark else ():
            for mark in ",." if self.separator == ";" else ",":
                if (index := numbers.first_unclear(cells, mark)) >= 0:
                    message = f"{quoted(cells[index])} could be thousands or a fraction."
                    cure = "Say whether the decimal mark is a point or a comma."
                    raise table.error(index, name, message, cure=cure, option="decimal_mark")
        return self.mark or "."

    def _typed(self, table: Table, bound: Bound, cells: pa.Array) -> pa.Array:
        """Null wherever a cell is not of its column's kind."""
        kind = bound.column.kind
        if kind in (Kind.TEXT, Kind.DECIMAL):
            return cells
        if kind is Kind.BOOL:
            which = pc.index_in(pc.utf8_lower(cells), pa.array(list(TRUTH)))
            return pa.array(list(TRUTH.values())).take(which)
        if kind in (Kind.TIME, Kind.DATE):
            return self._times(table, bound, cells)
        if kind is Kind.INTEGER and pa.types.is_integer(cells.type):
            return cells.cast(pa.int64(), safe=False)
        values = cells.cast(pa.float64(), safe=False)
        array = values.to_numpy(zero_copy_only=False)
        good = np.isfinite(array)
        if kind is Kind.INTEGER:
            good &= (array == np.floor(array)) & (np.abs(array) < 2**53)
        values = values if good.all() else pc.if_else(good, values, None)
        return values.cast(pa.int64()) if kind is Kind.INTEGER else values

    def _times(self, table: Table, bound: Bound, cells: pa.Array) -> pa.Array:
        name = bound.column.name
        found = times.parse(cells, date_order=self.date_order) if _is_text(cells) else times.from_timestamps(cells)
        self.date_order = found.date_order or self.date_order
        if found.unclear_at is not None:
            message = f"In {quoted(cells[found.unclear_at])} the day and the month could be either way round."
            cure = "Say which comes first, or write dates like 2026-03-02."
            raise table.error(found.unclear_at, name, message, cure=cure, option="date_order")
        micros, missing = found.micros, None if found.readable.all() else ~found.readable
        if bound.column.kind is Kind.DATE:
            # London's midnight in summer is 23:00 UTC on the day before.
            days = (micros + found.zoned * 3600 * times.SECOND) // times.DAY
            return pa.array(days.astype(np.int32), pa.date32(), mask=missing)
        if (self.options.timezone or ("Europe/London" if bound.says_local_time else "UTC")) != "UTC":
            utc, twice, never = times.from_london(micros)
            for wrong, what in ((twice, "occurs twice, as the clocks go back"), (never, "never occurs in London")):
                if (wrong := wrong & found.readable & ~found.zoned).any():
                    index = int(wrong.argmax())
                    cure = "Write times in UTC, or with their offset, such as +01:00."
                    raise table.error(index, name, f"The local time {quoted(cells[index])} {what}.", cure=cure)
            micros = np.where(found.zoned, micros, utc)
        return pa.array(micros, pa.timestamp("us", "UTC"), mask=missing)

    def _problem(self, table: Table, bound: Bound, index: int) -> Problem:
        value = table.columns[bound.column.name][index]
        wanted, cure = WANTED[bound.column.kind]
        shown = value.cast(pa.string()).as_py()
        if bound.column.kind is Kind.TIME and re.fullmatch(r"\d\d:\d\d[.,]\d", shown or ""):
            cure = "A spreadsheet has cut it to minutes and seconds. Send the logger's own file."
        message = "The cell is empty." if shown is None else f"{quoted(shown)} is not {wanted}."
        return table.error(index, bound.column.name, message, cure=cure).problems[0]


def skippable(file: str, count: int) -> Problem:
    message = f"{count:,} row{' is' if count == 1 else 's are'} unreadable."
    return Problem(
        message=message, cure="Mend the file, or take such rows as missing data.", file=file, option="skip_bad_rows"
    )
