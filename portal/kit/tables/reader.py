"""Finds the table in a file of any supported form, and reads it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa

from portal.kit.errors import InputError
from portal.kit.tables import binary, text
from portal.kit.tables.cells import Converter
from portal.kit.tables.layout import Bound, Kind, Layout, ReadOptions, bind, fit, vocabulary, words
from portal.kit.tables.source import MAX_WHOLE_BYTES, MIB, Source, too_large, unpack
from portal.kit.tables.table import Table

PIECE_BYTES = 24 * MIB
PIECE_ROWS = 400_000
DEFAULTS = ReadOptions()


@dataclass(frozen=True)
class _View:
    """One way to see a file's first rows: split by a separator, or as one sheet of a workbook."""

    head: list[list[str]]
    separator: str = ""
    encoding: str = ""
    sheet: list[list[Any]] | None = None
    parquet: Any = None

    @cached_property
    def words(self) -> list[set[str]]:
        return list(map(words, self.head))


def _views(source: Source, options: ReadOptions) -> list[_View]:
    head = source.head(text.HEAD_BYTES)
    if binary.is_parquet(head):
        file = binary.open_parquet(source)
        return [_View([file.schema_arrow.names], parquet=file)]
    if binary.is_workbook(head):
        return [
            _View(
                [list(map(binary.cell_text, row[: text.MAX_COLUMNS])) for row in sheet[: text.HEAD_ROWS]], sheet=sheet
            )
            for sheet in binary.sheets(source)
        ]
    encoding = text.detect_encoding(head, chosen=options.encoding, file=source.name)
    return [_View(rows, separator, encoding) for separator, rows in text.head_rows(head, encoding).items()]


def _header(view: _View, layout: Layout, options: ReadOptions) -> tuple[tuple[bool, int, int], int]:
    """How well the best row of the view fits the layout, and that row's index."""
    best, index, known = (False, 0, 0), 0, vocabulary(layout, options)
    for number, row in enumerate(view.head):
        if known.isdisjoint(view.words[number]):
            continue
        if (quality := (*fit(layout, row, options), 0)) > best:
            best, index = quality, number
            if quality[0]:
                break
    if not best[1]:  # Nothing is recognised: the likeliest header is the first of the fullest rows.
        filled = [sum(map(bool, row)) for row in view.head] or [0]
        return (False, 0, max(filled)), filled.index(max(filled))
    return best, index


def recognise(
    source: Source, layouts: Sequence[Layout], options: ReadOptions = DEFAULTS, *, nearest: bool = False
) -> Layout | None:
    """
    Of the layouts whose required columns the file has, the one that names most of its columns.
    With `nearest`, failing that, one that names at least two, so that reading it says what is missing.
    """
    views = _views(source, options)
    fits = [
        (max((_header(v, layout, options)[0][:2] for v in views), default=(False, 0)), layout) for layout in layouts
    ]
    (complete, named), layout = max(fits, key=lambda pair: pair[0])
    return layout if complete or (nearest and named >= 2) else None


def headers(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> list[str]:
    """The file's own column names."""
    view, index = _locate(source, layout, options)
    return [header for header in view.head[index] if header]


def _locate(source: Source, layout: Layout, options: ReadOptions) -> tuple[_View, int]:
    found = [(*_header(view, layout, options), view) for view in _views(source, options) if any(map(any, view.head))]
    if not found:
        raise InputError("The file is empty.", cure=f"Send a table of {layout.name} with a header.", file=source.name)
    if sum(quality[0] for quality, _, view in found if view.sheet is not None) > 1:
        raise InputError(f"Several sheets hold {layout.name}.", cure="Save each as its own file.", file=source.name)
    _, index, view = max(found, key=lambda entry: entry[0])
    if len(view.head[index]) > text.MAX_COLUMNS:
        message = f"It has more than {text.MAX_COLUMNS} columns."
        raise InputError(message, cure="Delete those that are not needed.", file=source.name, row=index + 1)
    return view, index


def read_pieces(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> Iterator[Table]:
    """An unpacked file's rows in tables of bounded size. `layout.key` is left to the caller."""
    view, index = _locate(source, layout, options)
    bound = bind(layout, view.head[index], options, file=source.name, row=index + 1)
    converter = Converter(file=source.name, layout=layout, bound=bound, options=options, separator=view.separator)
    if view.parquet is not None:
        pieces = _parquet_pieces(source, view.parquet, bound)
    elif view.sheet is not None:
        pieces = _sheet_pieces(view.sheet[index + 1 :], bound)
    else:
        pieces = _text_pieces(source, view, index, bound, typed=options.decimal_mark != "comma")
    row, count = index + 2, 0
    for raw, overlong in pieces:
        table = converter.convert(raw, first_row=row, overlong=overlong)
        row, count = row + raw.num_rows, count + len(table)
        yield replace(table, titles=[title for title in view.head[:index] if any(title)])
    if row == index + 2:
        yield converter.convert(pa.table({str(b.position): pa.array([], pa.string()) for b in bound}), first_row=row)
    if not count and not layout.allow_empty:
        raise InputError("It has a header but no rows.", cure="Export it again with its data.", file=source.name)


def read_table(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> Table:
    """The whole of one file, which may be gzipped or alone in a zip."""
    plain, *others = unpack(source)
    if others:
        raise InputError(f"It holds {len(others) + 1} files.", cure="Send them one at a time.", file=source.name)
    pieces, size = [], 0
    for piece in read_pieces(plain, layout, options):
        pieces.append(piece)
        if (size := size + sum(column.nbytes for column in piece.columns.values())) > MAX_WHOLE_BYTES:
            raise too_large(plain.name, MAX_WHOLE_BYTES)
    table = pieces[0]
    if len(pieces) > 1:
        table = replace(
            table,
            columns={name: pa.concat_arrays([piece.columns[name] for piece in pieces]) for name in table.columns},
            rows=np.concatenate([piece.rows for piece in pieces]),
            skipped=sum(piece.skipped for piece in pieces),
        )
    return table.without_copies(layout.key)


Piece = tuple[pa.Table, Sequence[int]]


def _text_pieces(source: Source, view: _View, index: int, bound: list[Bound], *, typed: bool) -> Iterator[Piece]:
    """Each piece is tried as clean typed data, then as regular text, then row by row."""
    width, skip = len(view.head[index]), index + 1
    attempts = [{b.position: pa.string() for b in bound}]
    if typed and view.separator != ";":
        first = next((row for row in view.head[skip:] if len(row) == width and any(row)), [""] * width)
        attempts.insert(0, {b.position: _clean_type(b, first[b.position]) for b in bound})
    # Arrow skips lines, not rows, so a title or header with a line break in it goes the slow way.
    wrapped = any("\n" in cell or "\r" in cell for row in view.head[:skip] for cell in row)
    for piece in text.pieces(source, view.encoding, PIECE_BYTES):
        for types in attempts if not (wrapped and skip) else ():
            try:
                raw = text.parse(piece, separator=view.separator, skip=skip, width=width, types=types)
            except pa.ArrowInvalid:
                continue
            if not _has_padded_quotes(view, piece):
                yield raw, ()
                break
        else:
            yield text.parse_loosely(
                piece,
                separator=view.separator,
                skip=skip,
                width=width,
                positions=[b.position for b in bound],
                encoding=view.encoding,
                file=source.name,
            )
        skip = 0


def _has_padded_quotes(view: _View, piece: pa.Buffer) -> bool:
    """Arrow takes the quotation marks in `a, "b"` as part of the cell."""
    return f'{view.separator} "'.encode() in piece[: text.HEAD_BYTES].to_pybytes()


def _clean_type(bound: Bound, sample: str) -> pa.DataType:
    kind = bound.column.kind
    if kind is Kind.TIME:
        return pa.timestamp("us", "UTC" if sample.endswith("Z") or "+" in sample else None)
    if kind is Kind.INTEGER and sample.isdigit():
        return pa.int64()
    if kind is Kind.TEXT:
        return pa.dictionary(pa.int32(), pa.string())
    return pa.float64() if kind in (Kind.NUMBER, Kind.INTEGER) else pa.string()


def _sheet_pieces(rows: list[list[Any]], bound: list[Bound]) -> Iterator[Piece]:
    for start in range(0, len(rows), PIECE_ROWS):
        part = rows[start : start + PIECE_ROWS]
        cells = {str(b.position): [binary.cell_text(row[b.position]) for row in part] for b in bound}
        yield pa.table({name: pa.array(column, pa.string()) for name, column in cells.items()}), ()


def _parquet_pieces(source: Source, file: Any, bound: list[Bound]) -> Iterator[Piece]:
    def usable(b: Bound, column: pa.Array) -> pa.Array:
        exact = pa.types.is_integer(column.type) or pa.types.is_float64(column.type)
        if exact and b.column.kind in (Kind.NUMBER, Kind.INTEGER):
            return column
        if pa.types.is_timestamp(column.type) and b.column.kind in (Kind.TIME, Kind.DATE):
            return column
        return column.cast(pa.string())  # Through text, a 32-bit 49.985 stays 49.985.

    try:
        for batch in file.iter_batches(PIECE_ROWS, columns=[b.header for b in bound]):
            yield pa.table({str(b.position): usable(b, batch[b.header]) for b in bound}), ()
    except (pa.ArrowException, OSError, KeyError) as error:
        raise binary.damaged_parquet(source) from error
