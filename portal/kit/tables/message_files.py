"""A file of messages as one table. Any line may bring a new field, so the whole file is parsed before it is matched."""

from collections.abc import Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from portal.kit.errors import InputError
from portal.kit.tables import messages, text
from portal.kit.tables.layout import Layout, ReadOptions, last_part, matches
from portal.kit.tables.source import MAX_WHOLE_BYTES, MIB, Source, too_large

_PIECE_BYTES = 4 * MIB


@dataclass(frozen=True, kw_only=True)
class MessageFile:
    """`rows` has the line of each row of `cells`, and `broken_rows` the lines that could not be parsed."""

    cells: pa.Table
    rows: NDArray[np.int64]
    broken_rows: list[int]
    encoding: str

    def head(self) -> list[list[str]]:
        """The fields' names, and then the first rows."""
        first = self.cells[: text.HEAD_ROWS].to_pylist()
        return [self.cells.column_names, *([cell or "" for cell in row.values()] for row in first)]


_parsed: WeakKeyDictionary[Source, MessageFile] = WeakKeyDictionary()


def read(source: Source, encoding: str) -> MessageFile:
    """Kept for as long as the source is, since a file is looked at to recognise it and again to read it."""
    kept = _parsed.get(source)
    if kept is not None and kept.encoding == encoding:
        return kept
    if sum(file.cells.nbytes for file in list(_parsed.values())) > MAX_WHOLE_BYTES:
        _parsed.clear()
    parsed = _read(source, encoding)
    _parsed[source] = parsed
    return parsed


def _read(source: Source, encoding: str) -> MessageFile:
    tables: list[pa.Table] = []
    rows = []
    broken_rows: list[int] = []
    first_row = 1
    for piece in text.pieces(source, encoding, _PIECE_BYTES):
        decoded = text.decode(piece.to_pybytes(), encoding="utf-8" if encoding else "", file=source.name)
        lines = decoded.encode().splitlines()
        by_row = _parse_lines(lines, first_row=first_row, broken_rows=broken_rows)
        first_row += len(lines)
        _refuse_too_many_fields(source, tables, by_row)
        tables.append(_as_table(source, list(by_row.values())))
        rows.append(np.fromiter(by_row, np.int64))
        if sum(table.nbytes for table in tables) > MAX_WHOLE_BYTES:
            raise too_large(source.name, MAX_WHOLE_BYTES)
    cells = pa.concat_tables(tables, promote_options="default")
    return MessageFile(cells=cells, rows=np.concatenate(rows), broken_rows=broken_rows, encoding=encoding)


def _parse_lines(lines: Sequence[bytes], *, first_row: int, broken_rows: list[int]) -> dict[int, messages.Message]:
    by_row = {}
    for row, line in enumerate(lines, first_row):
        try:
            if message := messages.parse(line):
                by_row[row] = message
        except ValueError:
            broken_rows.append(row)
    return by_row


def _refuse_too_many_fields(source: Source, tables: Sequence[pa.Table], by_row: dict[int, messages.Message]) -> None:
    names = set().union(*(table.column_names for table in tables), *by_row.values())
    if len(names) > text.MAX_COLUMNS:
        message = f"It has more than {text.MAX_COLUMNS} fields."
        raise InputError(message, cure="Export only those that are needed.", file=source.name)


def _as_table(source: Source, found: Sequence[messages.Message]) -> pa.Table:
    try:
        return messages.as_table(found)
    except UnicodeError as error:
        message = "Its text has half of a character, such as \\ud83d."
        raise InputError(message, cure="Write it again as UTF-8.", file=source.name) from error


def names_for(layout: Layout, paths: Sequence[str], options: ReadOptions) -> list[str]:
    """The fields' names. A nested field goes by the last part of its path, where that fills a column still empty."""
    filled = matches(layout, paths, options)
    names = list(paths)
    for position, path in enumerate(paths):
        short_names = (last_part(path), path.rpartition(".")[2])  # The `mw` of `meter.mw` may be a unit or a name.
        fitting = [name for name in short_names if matches(layout, [name], options).keys() - filled.keys()]
        if fitting and position not in filled.values():
            names[position] = fitting[0]
    return names
