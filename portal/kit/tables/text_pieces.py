"""Splits delimited text into cells, a piece at a time, each under the header that governs it."""

import csv
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.tables import cut_rows, milliseconds, quotes, text
from portal.kit.tables.headings import Heading, Headings, possible_headers
from portal.kit.tables.layout import MINUTE, Bound, Kind
from portal.kit.tables.remarks import MOST_ROWS_UNDER_HEADER
from portal.kit.tables.source import Source
from portal.kit.tables.views import View

_Types = dict[int, pa.DataType]


@dataclass(frozen=True)
class Piece:
    """Some rows' cells, in columns that are named by their positions."""

    heading: Heading
    cells: pa.Table
    first_row: int
    overlong: Sequence[int] = ()  # The indexes of the rows with more cells than the header.
    rows: NDArray[np.int64] | None = None  # The rows' numbers, if they do not run on from the first.
    skipped: int = 0
    is_cut: bool = False  # Its last row was not written to its end.


class TextReader:
    """Tries each piece of a text file as clean typed data, then as regular text, and last row by row."""

    def __init__(self, source: Source, view: View, first: Heading, later: Headings, *, skip: int) -> None:
        self._source = source
        self._view = view
        self._later = later
        self._has_wrapped_head = any("\n" in cell or "\r" in cell for row in view.head[:skip] for cell in row)
        self._skip = skip  # Rows at the start of the next piece that are not data.
        self._rows_read = 0
        self._begin_log(first, view.head[skip:])

    def _begin_log(self, heading: Heading, first_rows: Sequence[list[str]]) -> None:
        self._heading = heading
        self._attempts = [dict.fromkeys(heading.positions, pa.string())]
        has_split_clock = any(one.column is MINUTE for one in heading.bound)
        if self._later.options.decimal_mark != "comma" and self._view.separator != ";" and not has_split_clock:
            full_rows = [row for row in first_rows if len(row) == len(heading.names) and any(row)]
            self._attempts.insert(0, {one.position: _clean_type(one, full_rows) for one in heading.bound})

    def pieces(self, piece_bytes: int) -> Iterator[Piece]:
        for data in text.pieces(self._source, self._view.encoding, piece_bytes):
            piece = self._parsed(data)
            if candidates := possible_headers(piece.cells, self._heading, overlong=piece.overlong):
                yield from self._log_by_log(data, piece, candidates)
            else:
                yield self._passed(piece)

    def _passed(self, piece: Piece) -> Piece:
        self._rows_read += self._skip + piece.cells.num_rows
        self._skip = 0
        self._has_wrapped_head = False
        return piece

    def _log_by_log(self, data: pa.Buffer, whole: Piece, candidates: Sequence[int]) -> Iterator[Piece]:
        """The piece again, cut at each header that differs from the one before."""
        rows = _split_rows(data.to_pybytes(), self._view.separator, count=self._skip + whole.cells.num_rows)
        rows_before = self._rows_read
        start = 0
        for index in [self._skip + candidate for candidate in candidates]:
            top = self._cells(rows[index : index + 1 + MOST_ROWS_UNDER_HEADER])
            following = self._later.following(self._heading, top, row=rows_before + index + 1)
            if following is None:
                continue
            if index - start > self._skip:
                yield self._passed(self._parsed(text.owned(b"".join(rows[start:index]))))
            start = index + 1 + following.depth
            self._rows_read = rows_before + start
            self._skip = 0
            self._begin_log(following, self._cells(rows[start : start + text.HEAD_ROWS]))
        if not start:
            yield self._passed(whole)
        elif start < len(rows):
            yield self._passed(self._parsed(text.owned(b"".join(rows[start:]))))

    def _cells(self, rows: Sequence[bytes]) -> list[list[str]]:
        encoding = "utf-8" if self._view.encoding else ""
        return text.head_rows(b"".join(rows), encoding).get(self._view.separator) or [[""]]

    def _parsed(self, data: pa.Buffer) -> Piece:
        first_row = self._rows_read + self._skip + 1
        is_cut = self._is_cut(data)
        if (cells := self._quickly(data)) is not None:
            return Piece(self._heading, cells, first_row=first_row, is_cut=is_cut)
        cells, overlong = self._row_by_row(data)
        return Piece(self._heading, cells, first_row=first_row, overlong=overlong, is_cut=is_cut)

    def _is_cut(self, data: pa.Buffer) -> bool:
        """Only a logger's rows are steady enough to tell. In a typed table, a 1 may well follow many a 10."""
        return self._later.layout.sampled and cut_rows.ends_in_a_cut_row(
            data, separator=self._view.separator, encoding=self._view.encoding, positions=self._heading.positions
        )

    def _quickly(self, data: pa.Buffer) -> pa.Table | None:
        separator = self._view.separator
        # Arrow takes the quotation marks in `a, "b"` as part of the cell.
        has_padded_quotes = f'{separator} "'.encode() in data[: text.HEAD_BYTES].to_pybytes()
        # Arrow skips lines, not rows, so it cannot pass a title or header with a line break in it.
        if self._has_wrapped_head or has_padded_quotes:
            return None
        has_quotes = quotes.has_quotes(data)
        width = len(self._heading.names)
        parse = partial(text.parse, data, separator=separator, skip=self._skip, width=width, has_quotes=has_quotes)
        for types in self._attempts:
            try:
                cells = parse(types=types)
            except pa.ArrowInvalid:
                continue
            if has_quotes and quotes.joins_lines(data, row_count=self._skip + cells.num_rows):
                return None
            if doubtful := self._doubtful_times(cells):
                types |= doubtful  # For later pieces too.
                return parse(types=types)
            return cells
        return None

    def _doubtful_times(self, cells: pa.Table) -> _Types:
        """The columns of times that must be read as text, since their milliseconds may have lost leading zeros."""
        if not self._later.layout.is_time_series:
            return {}
        stamps = {name: cells[name] for name in cells.column_names if pa.types.is_timestamp(cells[name].type)}
        return {int(name): pa.string() for name, column in stamps.items() if _steps_back(column)}

    def _row_by_row(self, data: pa.Buffer) -> tuple[pa.Table, list[int]]:
        separator = self._view.separator
        width = len(self._heading.names)
        file = self._source.name
        quotes.refuse_hidden_rows(data, separator=separator, width=width, first_row=self._rows_read + 1, file=file)
        return text.parse_loosely(
            data,
            separator=separator,
            skip=self._skip,
            width=width,
            positions=self._heading.positions,
            encoding=self._view.encoding,
            file=file,
        )


def _steps_back(stamps: pa.ChunkedArray) -> bool:
    for chunk in stamps.chunks:
        t_us = (pc.drop_null(chunk) if chunk.null_count else chunk).view(pa.int64()).to_numpy()
        if milliseconds.first_small_step_back(t_us) is not None:
            return True
    return False


def _split_rows(data: bytes, separator: str, *, count: int) -> list[bytes]:
    """The bytes of each of `count` rows. A row is a line, unless a quoted cell has a line break in it."""
    lines = data.splitlines(keepends=True)
    if len(lines) == count:
        return lines
    # Only separators, quotation marks and line breaks matter here, and Latin-1 can decode any bytes.
    reader = csv.reader((line.decode("latin-1") for line in lines), delimiter=separator, skipinitialspace=True)
    ends = [reader.line_num for _ in reader]
    return [b"".join(lines[start:end]) for start, end in zip([0, *ends], ends, strict=False)]


def _clean_type(bound: Bound, first_rows: Sequence[list[str]]) -> pa.DataType:
    """What Arrow should read a column as, if all its cells are as clean as the first."""
    kind = bound.column.kind
    sample = first_rows[0][bound.position] if first_rows else ""
    if kind is Kind.TIME and milliseconds.may_be_unpadded([row[bound.position] for row in first_rows]):
        return pa.string()
    if kind is Kind.TIME:
        return pa.timestamp("us", "UTC" if sample.endswith("Z") or "+" in sample else None)
    if kind is Kind.INTEGER and sample.isdigit():
        return pa.int64()
    if kind is Kind.TEXT:
        # Text is tidied once for each distinct value. A column of only one value needs no dictionary for that.
        is_one_value = all(row[bound.position] == sample for row in first_rows)
        return pa.string() if is_one_value else pa.dictionary(pa.int32(), pa.string())
    return pa.float64() if kind in (Kind.NUMBER, Kind.INTEGER) else pa.string()
