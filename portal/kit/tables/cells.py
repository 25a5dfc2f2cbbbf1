"""Turns a file's cells into typed columns, and names each cell that it cannot."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.errors import InputError, Problem, quoted
from portal.kit.tables import frequencies, milliseconds, numbers, remarks, split_times, times, units
from portal.kit.tables.holding import Holder
from portal.kit.tables.layout import Bound, Column, Kind, Layout, ReadOptions, normalise
from portal.kit.tables.quality import Judge
from portal.kit.tables.quality_columns import QualityColumn
from portal.kit.tables.table import Table, are_all_the_same

NUMERIC = (Kind.NUMBER, Kind.INTEGER, Kind.DECIMAL)
SHOWN_PROBLEMS = 5
FIRST_CELL = "0"  # A raw table's column that may hold a comment's mark or a total's label.
PADDING = " \t\r\n\xa0\ufeff\u200b\x1a\0"
NOTHING = pa.array(["null", "NULL", "None", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NaT", "-", "\\N"])
TRUTH = dict.fromkeys(["true", "t", "yes", "y", "1", "1.0"], True)
TRUTH |= dict.fromkeys(["false", "f", "no", "n", "0", "0.0"], False)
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
Exponents = int | units.Exponents


def _mask(flags: pa.Array) -> Mask:
    return (pc.fill_null(flags, False) if flags.null_count else flags).to_numpy(zero_copy_only=False)


def _is_text(cells: pa.Array) -> bool:
    return pa.types.is_string(cells.type)


def _in_one_piece(column: pa.ChunkedArray) -> pa.Array:
    return column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()  # Combining always copies.


def _trimmed(bound: Bound, column: pa.ChunkedArray) -> pa.Array:
    """The cells without padding, and null where they are empty."""
    if pa.types.is_dictionary(column.type):  # Text that repeats: tidy each value once.
        coded = _in_one_piece(column.unify_dictionaries())
        return _trimmed(bound, pa.chunked_array([coded.dictionary])).take(coded.indices)
    cells = _in_one_piece(column)
    if bound.column.may_be_empty and pa.types.is_floating(cells.type):
        is_nan = pc.is_nan(cells)
        return pc.if_else(is_nan, None, cells) if pc.any(is_nan).as_py() else cells
    if not _is_text(cells):
        return cells
    if len(cells) > 1 and are_all_the_same(cells):
        first = _trimmed_text(bound, cells[:1])
        return cells if first.equals(cells[:1]) else pa.repeat(first[0], len(cells))
    return _trimmed_text(bound, cells)


def _trimmed_text(bound: Bound, cells: pa.Array) -> pa.Array:
    cells = pc.utf8_trim(cells, PADDING)
    empty = pc.equal(cells, "")
    if bound.column.may_be_empty and bound.column.kind is not Kind.TEXT:
        empty = pc.or_(empty, pc.is_in(cells, NOTHING))
    if bound.column.kind is Kind.TEXT and pc.any(pc.match_substring(cells, "\0")).as_py():
        cells = pc.replace_substring(cells, "\0", "")
    return pc.if_else(empty, None, cells) if pc.any(empty).as_py() else cells


def _with_words_as_numbers(cells: pa.Array, read: Callable[[str], int | None]) -> pa.Array:
    coded = cells.dictionary_encode()
    meanings = [word if (number := read(word)) is None else str(number) for word in coded.dictionary.to_pylist()]
    return pa.array(meanings, pa.string()).take(coded.indices)


def _filler(table: Table) -> Mask:
    """Blank rows, and the header again where files were joined end to end."""
    columns = table.columns.values()
    filler = np.zeros(len(table), bool)
    if all(cells.null_count for cells in columns):
        filler |= np.logical_and.reduce([_mask(pc.is_null(cells)) for cells in columns])
    if all(map(_is_text, columns)):
        for above in ("header", "unit_below"):
            repeats = [
                _mask(pc.equal(pc.fill_null(cells, ""), getattr(table.bound[name], above)))
                for name, cells in table.columns.items()
            ]
            filler |= np.logical_and.reduce(repeats)
    return filler


class Converter:
    """Converts the pieces of one file. What a piece shows of how the file is written holds for the rest."""

    def __init__(
        self,
        *,
        file: str,
        layout: Layout,
        bound: Sequence[Bound],
        options: ReadOptions,
        separator: str,
        judge: Judge | None = None,
    ) -> None:
        self.file = file
        self.layout = layout
        self.bound = bound
        self.options = options
        self.separator = separator
        self.mark = {"point": ".", "comma": ","}.get(options.decimal_mark, "")
        self.date_order = options.date_order
        self._holder = Holder(layout)
        self._judge = judge or Judge(options.good_quality)
        self._qualities: Sequence[QualityColumn] = ()
        self._notations: dict[str, frequencies.Notation] = {}
        self._padder = milliseconds.Padder()

    def begin_log(self, bound: Sequence[Bound], qualities: Sequence[QualityColumn]) -> None:
        """The pieces that follow are under this header. Held values carry on, unless other columns hold them."""
        if {one.column for one in bound} != {one.column for one in self.bound}:
            self._holder = Holder(self.layout)
        self.bound = bound
        self._qualities = qualities
        self._notations = {}
        self._padder = milliseconds.Padder()

    def convert(
        self,
        raw: pa.Table,
        *,
        first_row: int,
        overlong: Sequence[int] = (),
        rows: NDArray[np.int64] | None = None,
        is_cut: bool = False,
    ) -> Table:
        """
        One piece of the file as a typed table.

        `raw` has a column for each bound position: text, or already numbers and timestamps.
        `overlong` lists the rows with more cells than the header. `rows` numbers them, if they do not run on.
        `is_cut` says that the last row was not written to its end.
        """
        written = Table(
            file=self.file,
            columns={bound.column.name: _trimmed(bound, raw[str(bound.position)]) for bound in self.bound},
            bound={bound.column.name: bound for bound in self.bound},
            rows=np.arange(first_row, first_row + raw.num_rows) if rows is None else rows,
        )
        ragged = np.zeros(len(written), bool)
        ragged[list(overlong)] = True
        cut_row = None
        if is_cut and len(written):
            ragged[-1] = True
            cut_row = int(written.rows[-1])
        is_kept = ~_filler(written)
        if not is_kept.all():
            written = written.take(np.flatnonzero(is_kept))
            ragged = ragged[is_kept]

        verdicts = self._judge.verdicts(written, self._qualities)
        written = written.without(*(column.bound.column.name for column in self._qualities))
        is_marked = self._rows_lost(written, verdicts.bad)
        marks = _marks(written, verdicts.bad) if self.layout.by_signal else {}
        written = split_times.joined(_without_bad_readings(written, verdicts.bad))
        typed = split_times.with_fractions(self._typed_table(written))
        typed, only_changes = self._holder.filled(typed, written)
        faulty = self._faulty_cells(typed, written)
        bad = np.logical_or.reduce([ragged, *faulty.values()]) if faulty else ragged
        not_data = only_changes
        if bad.any():
            not_data = only_changes | self._remarks(raw, is_kept, written, typed, among=bad)
        verdicts.ask_about(~bad & ~not_data)
        typed = _with_marks(typed, marks)
        not_data = not_data | is_marked
        table = self._without_bad_rows(
            typed, written, bad=bad & ~not_data, not_data=not_data, ragged=ragged, faulty=faulty, cut_row=cut_row
        )
        return replace(table, marked_bad=int(np.count_nonzero(is_marked)))

    def _rows_lost(self, written: Table, bad_readings: dict[str, Mask]) -> Mask:
        """The rows that are no sample, because a reading that a sample needs is marked as bad."""
        lost = np.zeros(len(written), bool)
        for name, is_bad in bad_readings.items():
            column = written.bound[name].column
            if not self.layout.by_signal and (column.required or not column.blank):
                lost |= is_bad
        return lost

    def _typed_table(self, written: Table) -> Table:
        """Each column as its kind, with null wherever a cell is not of that kind."""
        bare = {}
        exponents = {}
        for name, bound in written.bound.items():
            if bound.column.kind in NUMERIC:
                bare[name], exponents[name] = self._bare_numbers(written, bound)
        mark = self._decimal_mark(written, {name: cells for name, cells in bare.items() if _is_text(cells)})
        columns = {}
        for name, bound in written.bound.items():
            if name in bare:
                cells = numbers.plain(bare[name], mark) if _is_text(bare[name]) else bare[name]
                columns[name] = _typed_numbers(cells, bound.column.kind, exponents[name])
            else:
                columns[name] = self._typed(written, bound)
        typed = replace(written, columns=columns)
        in_hertz = {
            name: self._in_hertz(typed, name, has_unit=bool(bound.written_unit or np.any(exponents[name])))
            for name, bound in written.bound.items()
            if bound.column.unit == "Hz"
        }
        return replace(typed, columns=columns | in_hertz)

    def _in_hertz(self, typed: Table, name: str, *, has_unit: bool) -> pa.Array:
        notation = self._notations.get(name) or frequencies.notation_of(typed, name, has_unit=has_unit)
        if notation is None:
            return typed.columns[name]
        self._notations[name] = notation
        return notation.in_hertz(typed.columns[name])

    def _bare_numbers(self, written: Table, bound: Bound) -> tuple[pa.Array, Exponents]:
        """A column's figures without words or units, and the powers of ten that bring them to the column's unit."""
        column = bound.column
        cells = written.columns[column.name]
        stated = self._exponent(written, bound)
        if not _is_text(cells):
            return cells, stated or 0
        if column.reads_word:
            cells = _with_words_as_numbers(cells, column.reads_word)
        in_cells = units.split_cells(cells, wanted=column.unit)
        if in_cells is None:
            return numbers.tidy(cells), stated or 0
        cells, exponents, has_unit = in_cells
        if stated is None and exponents.any():
            _refuse_figures_without_a_unit(written, column.name, cells, has_unit)
        return numbers.tidy(cells), np.where(has_unit, exponents, stated or 0)

    def _exponent(self, written: Table, bound: Bound) -> int | None:
        """The power of ten for the unit that the file, or else the user, gives a whole column. None if neither does."""
        wanted = bound.column.unit
        if wanted not in units.POWERS_OF_TEN:
            return None
        if bound.written_unit:
            found = units.exponent(bound.written_unit, wanted=wanted)
            if found is None:
                message = f"This column is in {quoted(bound.written_unit)}, which cannot be turned into {wanted}."
                cure = f"Export it in {wanted}, or say which column is which."
                raise InputError(message, cure=cure, file=written.file, column=bound.header, option="columns")
            # A file may use our name for a column, `p_mw`, only because it had to.
            if normalise(bound.header) != normalise(bound.column.name) or not self.options.power_unit:
                return found
        return units.exponent(self.options.power_unit, wanted=wanted)

    def _decimal_mark(self, table: Table, tidied: dict[str, pa.Array]) -> str:
        self.mark = self.mark or numbers.decimal_mark(tidied) or self._mark_in_frequencies(table, tidied)
        if self.mark:
            return self.mark
        unclear_marks = ",." if self.separator == ";" else ","
        for name, cells in tidied.items():
            for mark in unclear_marks:
                if (index := numbers.first_unclear(cells, mark)) >= 0:
                    message = f"{quoted(cells[index])} could be thousands or a fraction."
                    cure = "Say whether the decimal mark is a point or a comma."
                    raise table.error(index, name, message, cure=cure, option="decimal_mark")
        return "."

    def _mark_in_frequencies(self, table: Table, tidied: dict[str, pa.Array]) -> str:
        """The decimal mark that a column of frequencies shows. In hertz, `50,006` can only be a fraction."""
        for name, cells in tidied.items():
            bound = table.bound[name]
            if bound.column.unit == "Hz" and not self._exponent(table, bound):
                return next((mark for mark in ".," if numbers.first_unclear(cells, mark) >= 0), "")
        return ""

    def _typed(self, written: Table, bound: Bound) -> pa.Array:
        cells = written.columns[bound.column.name]
        if bound.column.kind is Kind.BOOL:
            which = pc.index_in(pc.utf8_lower(cells), pa.array(list(TRUTH)))
            return pa.array(list(TRUTH.values())).take(which)
        if bound.column.kind in (Kind.TIME, Kind.DATE):
            return self._times(written, bound, cells)
        return cells

    def _times(self, table: Table, bound: Bound, cells: pa.Array) -> pa.Array:
        found = times.parse(cells, date_order=self.date_order) if _is_text(cells) else times.from_timestamps(cells)
        self.date_order = found.date_order or self.date_order
        if _is_text(cells) and self.layout.is_time_series and found.unclear_at is None:
            mended = self._padder.mended(table, bound.column.name, as_written_us=found.micros)
            found = found if mended is None else times.parse(mended, date_order=self.date_order)
        if found.unclear_at is not None:
            message = f"In {quoted(cells[found.unclear_at])} the day and the month could be either way round."
            cure = "Say which comes first, or write dates like 2026-03-02."
            raise table.error(found.unclear_at, bound.column.name, message, cure=cure, option="date_order")
        unreadable = None if found.readable.all() else ~found.readable
        if bound.column.kind is Kind.DATE:
            # London's midnight in summer is 23:00 UTC on the day before.
            days = np.where(found.zoned, found.micros + 3600 * times.SECOND, found.micros) // times.DAY
            return pa.array(days.astype(np.int32), pa.date32(), mask=unreadable)
        zone = self.options.timezone or ("Europe/London" if bound.says_local_time else "UTC")
        if self.options.on_times_without_zone and (found.readable & ~found.zoned).any():
            self.options.on_times_without_zone(self.file, bound, zone)
        micros = found.micros if zone == "UTC" else _from_london(table, bound, found)
        return pa.array(micros, pa.timestamp("us", "UTC"), mask=unreadable)

    def _faulty_cells(self, typed: Table, written: Table) -> dict[str, Mask]:
        """For each column that has any, the cells that are unreadable, or empty where they may not be."""
        faulty = {}
        for name, bound in typed.bound.items():
            may_be_null = written.columns[name].null_count if bound.column.blank else 0
            if typed.columns[name].null_count > may_be_null:
                faulty[name] = _mask(pc.is_null(typed.columns[name]))
                if bound.column.blank:
                    faulty[name] &= _mask(pc.is_valid(written.columns[name]))
        return faulty

    def _remarks(self, raw: pa.Table, is_kept: Mask, written: Table, typed: Table, *, among: Mask) -> Mask:
        """Which of some unreadable rows are comments, totals or footers."""
        found = np.zeros(len(written), bool)
        if FIRST_CELL not in raw.column_names:
            return found
        if not (_is_text(raw[FIRST_CELL]) or pa.types.is_dictionary(raw[FIRST_CELL].type)):
            return found
        indexes = np.flatnonzero(among)
        first_cells = raw[FIRST_CELL].cast(pa.string()).take(np.flatnonzero(is_kept)[indexes]).combine_chunks()
        has_time = np.zeros(len(indexes), bool)
        for name, bound in typed.bound.items():
            if bound.column.kind in (Kind.TIME, Kind.DATE):
                has_time |= _mask(pc.is_valid(typed.columns[name]))[indexes]
        found[indexes] = remarks.are_remarks(
            pc.utf8_trim(first_cells, PADDING),
            list(written.take(indexes).columns.values()),
            has_time=has_time,
            sampled=self.layout.sampled,
        )
        return found

    def _without_bad_rows(
        self,
        typed: Table,
        written: Table,
        *,
        bad: Mask,
        not_data: Mask,
        ragged: Mask,
        faulty: dict[str, Mask],
        cut_row: int | None,
    ) -> Table:
        """Bad rows are refused, unless the user has chosen to take them as missing samples."""
        good = ~bad & ~not_data
        if good.all():
            return typed
        may_skip = self.layout.sampled and bool(good.any())
        if not bad.any() or (may_skip and self.options.skip_bad_rows):
            return replace(typed.take(np.flatnonzero(good)), skipped=int(bad.sum()))
        problems = [
            _cut_off(self.file, cut_row) if written.rows[index] == cut_row else _too_many_cells(written, index)
            for index in np.flatnonzero(bad & ragged)[:SHOWN_PROBLEMS]
        ]
        for name, cells in faulty.items():
            indexes = np.flatnonzero(cells & bad & ~ragged)[:SHOWN_PROBLEMS]
            problems += [_unreadable(written, written.bound[name], index) for index in indexes]
        problems = sorted(problems, key=lambda problem: problem.row or 0)[:SHOWN_PROBLEMS]
        if may_skip:
            problems.append(skippable(self.file, int(bad.sum())))
        raise InputError.of(problems)


def _without_bad_readings(written: Table, bad_readings: dict[str, Mask]) -> Table:
    """The table with those cells emptied, whatever they say. A held value stays, since later rows may repeat it."""
    emptied = {
        name: pc.if_else(is_bad, None, written.columns[name])
        for name, is_bad in bad_readings.items()
        if not written.bound[name].column.held
    }
    return replace(written, columns=written.columns | emptied)


def _mark_name(name: str) -> str:
    return f"({name} is bad)"


def _marks(written: Table, bad_readings: dict[str, Mask]) -> dict[str, pa.Array]:
    """A row's verdict is on the readings that it has. In a row that has none, it is on all of that instant's."""
    is_written = {name: _mask(pc.is_valid(written.columns[name])) for name in bad_readings}
    has_none = ~np.logical_or.reduce(list(is_written.values()))
    return {_mark_name(name): pa.array(is_bad & (is_written[name] | has_none)) for name, is_bad in bad_readings.items()}


def _with_marks(typed: Table, marks: dict[str, pa.Array]) -> Table:
    bound = {name: Bound(Column(name, Kind.BOOL), 0, name) for name in marks}
    return replace(typed, columns=typed.columns | marks, bound=typed.bound | bound)


def marks_of(table: Table, name: str) -> Mask:
    """Which readings of a column the file marks as bad, in a table that was read by signal."""
    return table.array(_mark_name(name)) if table.has(_mark_name(name)) else np.zeros(len(table), bool)


def _typed_numbers(cells: pa.Array, kind: Kind, exponents: Exponents) -> pa.Array:
    """Figures in their column's unit, with null wherever one is not finite, or is not whole where it must be."""
    is_scaled = bool(np.any(exponents))
    if kind is Kind.DECIMAL:
        return units.scaled_text(cells, exponents) if is_scaled else cells
    if kind is Kind.INTEGER and pa.types.is_integer(cells.type) and not is_scaled:
        return cells.cast(pa.int64(), safe=False)
    values = cells.cast(pa.float64(), safe=False)
    array = values.to_numpy(zero_copy_only=False)
    if is_scaled:
        array = units.scaled(array, exponents)
        values = pa.array(array)
    good = np.isfinite(array)
    if kind is Kind.INTEGER:
        good &= (array == np.floor(array)) & (np.abs(array) < 2**53)
    if not good.all():
        values = pc.if_else(good, values, None)
    return values.cast(pa.int64()) if kind is Kind.INTEGER else values


def _refuse_figures_without_a_unit(written: Table, name: str, cells: pa.Array, has_unit: Mask) -> None:
    """Among figures in other units than ours, a bare one could be in any. Zero is the same in all."""
    is_bare = _mask(pc.match_substring_regex(cells, r"^[^A-Za-z]*[1-9][^A-Za-z]*$")) & ~has_unit
    if is_bare.any():
        index = int(is_bare.argmax())
        message = f"{quoted(cells[index])} has no unit, although other cells of its column do."
        raise written.error(index, name, message, cure="Give it a unit, or say what it is in.", option="power_unit")


def _from_london(table: Table, bound: Bound, found: times.Times) -> NDArray[np.int64]:
    utc, twice, never = times.from_london(found.micros)
    for is_odd, what in ((twice, "occurs twice, as the clocks go back"), (never, "never occurs in London")):
        wrong = is_odd & found.readable & ~found.zoned
        if wrong.any():
            index = int(wrong.argmax())
            message = f"The local time {quoted(table.columns[bound.column.name][index])} {what}."
            cure = "Write times in UTC, or with their offset, such as +01:00."
            raise table.error(index, bound.column.name, message, cure=cure)
    return np.where(found.zoned, found.micros, utc)


def _cut_off(file: str, row: int | None) -> Problem:
    message = "The last row is cut off: it stops short of the rows above it, and has no line break."
    cure = "Send the file once it is fully written. If the row is whole, end it with a line break."
    return Problem(message=message, cure=cure, file=file, row=row)


def _too_many_cells(table: Table, index: int) -> Problem:
    cure = "Put quotation marks round cells that hold the separator."
    return table.error(index, "", "The row has more cells than the header.", cure=cure).problems[0]


def _unreadable(written: Table, bound: Bound, index: int) -> Problem:
    column = bound.column
    wanted, cure = WANTED[column.kind]
    shown = written.columns[column.name][index].cast(pa.string()).as_py()
    if column.kind is Kind.TIME and re.fullmatch(r"\d\d:\d\d[.,]\d", shown or ""):
        cure = "A spreadsheet has cut it to minutes and seconds. Send the logger's own file."
    if column.kind is Kind.TIME and re.search(r"\d\d:\d\d:\d\d[:;_ ]\d\d?$", shown or ""):
        cure = "Write the milliseconds with three digits, like 2026-03-02T15:00:00.020Z."
    if shown is not None:
        message = f"{quoted(shown)} is not {wanted}."
    elif column.held:
        message = "The cell is empty, and no earlier row gives a value to hold."
    else:
        message = "The cell is empty."
    return written.error(index, column.name, message, cure=cure).problems[0]


def skippable(file: str, count: int) -> Problem:
    """The problem that offers to take some rows as missing data."""
    message = "1 row is unreadable." if count == 1 else f"{count:,} rows are unreadable."
    cure = "Mend the file, or take such rows as missing data."
    return Problem(message=message, cure=cure, file=file, option="skip_bad_rows")
