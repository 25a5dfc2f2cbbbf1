"""Reads an ordinary table, with a column for each thing, in pieces of bounded size."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import pyarrow as pa

from portal.kit.errors import InputError
from portal.kit.tables import binary, text
from portal.kit.tables.cells import Converter, skippable
from portal.kit.tables.headings import Heading, Headings, possible_headers
from portal.kit.tables.layout import Kind, Layout, ReadOptions
from portal.kit.tables.message_files import MessageFile
from portal.kit.tables.quality import Judge
from portal.kit.tables.remarks import MOST_ROWS_UNDER_HEADER
from portal.kit.tables.source import Source
from portal.kit.tables.table import Table
from portal.kit.tables.text_pieces import Piece, TextReader
from portal.kit.tables.views import Header


@dataclass(frozen=True)
class Sizes:
    """How much of a file is read at once."""

    piece_bytes: int
    piece_rows: int


def pieces(
    source: Source, header: Header, layout: Layout, options: ReadOptions, sizes: Sizes, *, judge: Judge | None = None
) -> Iterator[Table]:
    """At least one table, which may be empty. Give a `judge` to learn afterwards what it found."""
    view = header.view
    headings = Headings(file=source.name, layout=layout, options=options)
    if view.messages is None:
        first = headings.read(header.names, header.rows_below, row=header.row)
    else:
        first = headings.read(header.names, [], row=header.row, paths=view.head[0])
    converter = Converter(
        file=source.name, layout=layout, bound=first.bound, options=options, separator=view.separator, judge=judge
    )
    converter.begin_log(first.bound, first.qualities)
    heading = first
    is_empty = True
    for piece in _raw_pieces(source, header, first, headings.by_name(first), sizes):
        if piece.heading is not heading:
            heading = piece.heading
            converter.begin_log(heading.bound, heading.qualities)
        table = converter.convert(
            piece.cells, first_row=piece.first_row, overlong=piece.overlong, rows=piece.rows, is_cut=piece.is_cut
        )
        yield replace(table, titles=header.titles, skipped=table.skipped + piece.skipped)
        is_empty = False
    if is_empty:
        no_rows = pa.table({str(one.position): pa.array([], pa.string()) for one in first.bound})
        yield converter.convert(no_rows, first_row=header.row + 1)


def _raw_pieces(source: Source, header: Header, first: Heading, later: Headings, sizes: Sizes) -> Iterator[Piece]:
    view = header.view
    skip = header.next_index + first.depth
    if view.messages is not None:
        _refuse_broken_lines(source, view.messages, later)
        return _message_pieces(view.messages, first, sizes)
    if view.parquet is not None:
        return _parquet_pieces(source, view.parquet, first, sizes)
    if view.sheet is not None:
        return _sheet_pieces(view.sheet, first, later, sizes, skip=skip)
    return TextReader(source, view, first, later, skip=skip).pieces(sizes.piece_bytes)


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


def _sheet_pieces(
    sheet: list[list[Any]], heading: Heading, later: Headings, sizes: Sizes, *, skip: int
) -> Iterator[Piece]:
    start = skip
    while start < len(sheet):
        rows = sheet[start : start + sizes.piece_rows]
        columns = {str(position): [binary.cell_text(row[position]) for row in rows] for position in heading.positions}
        cells = pa.table({name: pa.array(column, pa.string()) for name, column in columns.items()})
        for index in possible_headers(cells, heading):
            top = sheet[start + index : start + index + 1 + MOST_ROWS_UNDER_HEADER]
            as_text = [list(map(binary.cell_text, row)) for row in top]
            if following := later.following(heading, as_text, row=start + index + 1):
                yield Piece(heading, cells[:index], first_row=start + 1)
                heading = following
                start += index + 1 + following.depth
                break
        else:
            yield Piece(heading, cells, first_row=start + 1)
            start += len(rows)


def _refuse_broken_lines(source: Source, file: MessageFile, headings: Headings) -> None:
    may_skip = headings.layout.sampled
    if not file.broken_rows or (may_skip and headings.options.skip_bad_rows):
        return
    message = "The line is not a whole JSON object, or a point in InfluxDB's line protocol."
    error = InputError(message, cure="Put one whole message on each line.", file=source.name, row=file.broken_rows[0])
    if may_skip:
        error.problems.append(skippable(source.name, len(file.broken_rows)))
    raise error


def _message_pieces(file: MessageFile, heading: Heading, sizes: Sizes) -> Iterator[Piece]:
    for start in range(0, len(file.rows), sizes.piece_rows):
        part = file.cells[start : start + sizes.piece_rows]
        cells = pa.table({str(one.position): part.column(one.position) for one in heading.bound})
        rows = file.rows[start : start + sizes.piece_rows]
        yield Piece(heading, cells, first_row=rows[0], rows=rows, skipped=0 if start else len(file.broken_rows))


def _parquet_pieces(source: Source, file: Any, heading: Heading, sizes: Sizes) -> Iterator[Piece]:
    first_row = 2
    try:
        for batch in file.iter_batches(sizes.piece_rows, columns=list({one.header for one in heading.bound})):
            cells = {str(one.position): _usable(batch[one.header], one.column.kind) for one in heading.bound}
            yield Piece(heading, pa.table(cells), first_row=first_row)
            first_row += batch.num_rows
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
