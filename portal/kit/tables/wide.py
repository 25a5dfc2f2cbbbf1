"""Reads an ordinary table, with a column for each thing, in pieces of bounded size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import pyarrow as pa

from portal.kit.tables import binary, quotes, remarks, text
from portal.kit.tables.cells import Converter
from portal.kit.tables.layout import MINUTE, Bound, Kind, Layout, ReadOptions, bind, with_units_below
from portal.kit.tables.source import Source
from portal.kit.tables.table import Table
from portal.kit.tables.views import Header, View

Piece = tuple[pa.Table, Sequence[int]]  # Cells by position, and the indexes of rows with too many of them.


@dataclass(frozen=True)
class Sizes:
    """How much of a file is read at once."""

    piece_bytes: int
    piece_rows: int


def pieces(source: Source, header: Header, layout: Layout, options: ReadOptions, sizes: Sizes) -> Iterator[Table]:
    """At least one table, which may be empty."""
    view = header.view
    bound = bind(layout, header.names, options, file=source.name, row=header.row)
    described, units_row = remarks.rows_under_header(header.rows_below, bound, layout)
    bound = with_units_below(bound, units_row)
    skip = header.next_index + described
    if view.parquet is not None:
        raw_pieces = _parquet_pieces(source, view.parquet, bound, sizes)
    elif view.sheet is not None:
        raw_pieces = _sheet_pieces(view.sheet[skip:], bound, sizes)
    else:
        raw_pieces = _TextReader(source, view, bound, width=len(header.names), skip=skip, options=options).pieces(sizes)

    converter = Converter(file=source.name, layout=layout, bound=bound, options=options, separator=view.separator)
    row = skip + 1
    for raw, overlong in raw_pieces:
        yield replace(converter.convert(raw, first_row=row, overlong=overlong), titles=header.titles)
        row += raw.num_rows
    if row == skip + 1:
        no_rows = pa.table({str(one.position): pa.array([], pa.string()) for one in bound})
        yield converter.convert(no_rows, first_row=row)


def first_rows(header: Header) -> list[list[str]]:
    """The rows just under a header, as text."""
    if header.view.parquet is None:
        return header.rows_below
    try:
        batch = next(header.view.parquet.iter_batches(text.HEAD_ROWS), None)
        columns = [] if batch is None else [column.cast(pa.string()).to_pylist() for column in batch.columns]
    except (pa.ArrowException, OSError):
        return []
    return [[cell or "" for cell in row] for row in zip(*columns, strict=True)]


def _positions(bound: Sequence[Bound]) -> list[int]:
    """The first column is always read, since that is where a comment or a total shows itself."""
    return sorted({0, *(one.position for one in bound)})


class _TextReader:
    """Tries each piece of a text file as clean typed data, then as regular text, and last row by row."""

    def __init__(
        self, source: Source, view: View, bound: Sequence[Bound], *, width: int, skip: int, options: ReadOptions
    ) -> None:
        self.source = source
        self.view = view
        self.width = width
        self.skip = skip
        self.positions = _positions(bound)
        self.attempts = [dict.fromkeys(self.positions, pa.string())]
        has_split_clock = any(one.column is MINUTE for one in bound)
        if options.decimal_mark != "comma" and view.separator != ";" and not has_split_clock:
            full_rows = [row for row in view.head[skip:] if len(row) == width and any(row)]
            self.attempts.insert(0, {one.position: _clean_type(one, full_rows) for one in bound})

    def pieces(self, sizes: Sizes) -> Iterator[Piece]:
        skip = self.skip
        first_row = 1
        for piece in text.pieces(self.source, self.view.encoding, sizes.piece_bytes):
            cells, overlong = self._quickly(piece, skip) or self._row_by_row(piece, skip, first_row=first_row)
            yield cells, overlong
            first_row += skip + cells.num_rows
            skip = 0

    def _quickly(self, piece: pa.Buffer, skip: int) -> Piece | None:
        # Arrow skips lines, not rows, so it cannot pass a title or header with a line break in it.
        has_wrapped_head = any("\n" in cell or "\r" in cell for row in self.view.head[:skip] for cell in row)
        # Arrow takes the quotation marks in `a, "b"` as part of the cell.
        has_padded_quotes = f'{self.view.separator} "'.encode() in piece[: text.HEAD_BYTES].to_pybytes()
        if has_wrapped_head or has_padded_quotes:
            return None
        has_quotes = quotes.has_quotes(piece)
        parse = partial(text.parse, separator=self.view.separator, skip=skip, width=self.width, has_quotes=has_quotes)
        for types in self.attempts:
            try:
                cells = parse(piece, types=types)
            except pa.ArrowInvalid:
                continue
            if has_quotes and quotes.joins_lines(piece, row_count=skip + cells.num_rows):
                return None
            return cells, ()
        return None

    def _row_by_row(self, piece: pa.Buffer, skip: int, *, first_row: int) -> Piece:
        quotes.refuse_hidden_rows(
            piece, separator=self.view.separator, width=self.width, first_row=first_row, file=self.source.name
        )
        return text.parse_loosely(
            piece,
            separator=self.view.separator,
            skip=skip,
            width=self.width,
            positions=self.positions,
            encoding=self.view.encoding,
            file=self.source.name,
        )


def _clean_type(bound: Bound, first_rows: Sequence[list[str]]) -> pa.DataType:
    """What Arrow should read a column as, if all its cells are as clean as the first."""
    kind = bound.column.kind
    sample = first_rows[0][bound.position] if first_rows else ""
    if kind is Kind.TIME:
        return pa.timestamp("us", "UTC" if sample.endswith("Z") or "+" in sample else None)
    if kind is Kind.INTEGER and sample.isdigit():
        return pa.int64()
    if kind is Kind.TEXT:
        # Text is tidied once for each distinct value. A column of only one value needs no dictionary for that.
        is_one_value = all(row[bound.position] == sample for row in first_rows)
        return pa.string() if is_one_value else pa.dictionary(pa.int32(), pa.string())
    return pa.float64() if kind in (Kind.NUMBER, Kind.INTEGER) else pa.string()


def _sheet_pieces(rows: list[list[Any]], bound: Sequence[Bound], sizes: Sizes) -> Iterator[Piece]:
    for start in range(0, len(rows), sizes.piece_rows):
        part = rows[start : start + sizes.piece_rows]
        cells = {str(position): [binary.cell_text(row[position]) for row in part] for position in _positions(bound)}
        yield pa.table({name: pa.array(column, pa.string()) for name, column in cells.items()}), ()


def _parquet_pieces(source: Source, file: Any, bound: Sequence[Bound], sizes: Sizes) -> Iterator[Piece]:
    try:
        for batch in file.iter_batches(sizes.piece_rows, columns=[one.header for one in bound]):
            yield pa.table({str(one.position): _usable(batch[one.header], one.column.kind) for one in bound}), ()
    except (pa.ArrowException, OSError, KeyError) as error:
        raise binary.damaged_parquet(source) from error


def _usable(column: pa.Array, kind: Kind) -> pa.Array:
    """A Parquet column as it is, if its type is exact, and otherwise as text. That way a 32-bit 49.985 stays 49.985."""
    is_exact_number = pa.types.is_integer(column.type) or pa.types.is_float64(column.type)
    if is_exact_number and kind in (Kind.NUMBER, Kind.INTEGER):
        return column
    if pa.types.is_timestamp(column.type) and kind in (Kind.TIME, Kind.DATE):
        return column
    return column.cast(pa.string())
