"""Splits messages into rows of cells: CSV under its header, JSON objects, and points in line protocol."""

import csv
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import msgspec

from monitoring.response.formats import PERFORMANCE
from portal.kit.errors import InputError, quoted
from portal.kit.tables import ReadOptions, messages
from portal.kit.tables.layout import bind, fit
from portal.kit.tables.long import LONG_FORM
from portal.kit.tables.remarks import MOST_ROWS_UNDER_HEADER
from portal.kit.tables.text import MAX_COLUMNS, SEPARATORS

MAX_MESSAGE_BYTES = 2**20
_NOT_DATA = ("#", "//", "sep=", '"sep=')
_PADDING = " \r\n\ufeff\x1a\0"


class Shape(NamedTuple):
    """What a row's cells are: their names and, in CSV, the separator and the rows of units under the header."""

    names: tuple[str, ...]
    separator: str = ""
    rows_below: tuple[tuple[str, ...], ...] = ()


Row = tuple[Shape, Sequence[str]]


class BadLine(Exception):
    """A line that is no row."""


def lines_of(payload: bytes) -> Sequence[bytes]:
    """A message's lines. In JSON it may also be a list of objects, or one object that is spread over several lines."""
    payload = payload.strip()
    if payload.startswith(b"["):
        try:
            return [bytes(item) for item in msgspec.json.decode(payload, type=list[msgspec.Raw])]
        except (msgspec.DecodeError, RecursionError):
            return [payload]
    lines = payload.splitlines()
    is_spread = len(lines) > 1 and lines[0].rstrip() == b"{"
    return [payload] if is_spread else lines


class Splitter:
    """The lines of one source, such as a topic. A CSV header holds until the next."""

    def __init__(self, options: ReadOptions) -> None:
        self._options = options
        self.lines = 0
        self._header: Shape | None = None
        self._is_under_the_header = False
        self._nearest_header: tuple[int, list[str]] = (0, [])  # It explains why the rows under it cannot be read.

    def row(self, line: bytes, *, is_whole: bool) -> Row | None:
        """None for a line that holds no data, such as a header or a comment. A line is whole if its end was seen."""
        self.lines += 1
        if len(line) > MAX_MESSAGE_BYTES:
            raise BadLine(f"It is longer than the limit of {MAX_MESSAGE_BYTES // 2**20} MiB.")
        if line.lstrip().startswith(b"{"):
            return _message(line)
        text = line.decode(errors="replace").strip(_PADDING)
        if text.startswith(_NOT_DATA) or not text.strip(",;|\t"):
            return None
        if self._header:
            return self._under_header(text, self._header, is_whole=is_whole)
        if "=" in text or "{" in text:
            with suppress(BadLine):
                return _message(line)
        if self._takes_as_header(text):
            return None
        raise BadLine(self._why_not_data(text))

    def _under_header(self, text: str, header: Shape, *, is_whole: bool) -> Row | None:
        cells = _cells(text, header.separator)
        if not any(cell.lstrip()[:1].isdigit() for cell in cells):
            if self._takes_as_header(text):
                return None
            if self._is_under_the_header and len(header.rows_below) < MOST_ROWS_UNDER_HEADER:
                below = tuple(cell.strip() for cell in cells)
                self._header = header._replace(rows_below=(*header.rows_below, below))
                return None
        self._is_under_the_header = False
        width = len(header.names)
        if len(cells) == width:
            return header, cells
        if len(cells) < width and not is_whole:
            raise BadLine("The input ends in the middle of this row, so it is left out.")
        if "".join(cells[width:]).strip():
            raise BadLine("The row has more cells than the header.")
        return header, cells[:width] + [""] * (width - len(cells))

    def _takes_as_header(self, text: str) -> bool:
        if sum(map(str.isdigit, text[:200])) * 2 > len(text[:200]):
            return False
        for separator in SEPARATORS:
            names = [cell.strip() for cell in _cells(text, separator)][:MAX_COLUMNS]
            is_complete, named = fit(PERFORMANCE, names, self._options)
            if is_complete or fit(LONG_FORM, names, ReadOptions())[0]:
                self._header = Shape(tuple(names), separator)
                self._is_under_the_header = True
                return True
            if named > self._nearest_header[0]:
                self._nearest_header = named, names
        return False

    def _why_not_data(self, text: str) -> str:
        named, names = self._nearest_header
        if named:
            try:
                bind(PERFORMANCE, names, self._options, file="", row=0)
            except InputError as error:
                return f"{error} See --map OURS=THEIRS."
        return f"{quoted(text)} is not JSON or line protocol, and no CSV header that Deadband knows came before it."


def _message(line: bytes) -> Row | None:
    try:
        message = messages.parse(line)
    except ValueError:
        raise BadLine(f"{quoted(line.decode(errors='replace').strip())} is not a whole JSON object.") from None
    if not message:
        raise BadLine("It has no fields.")
    if len(message) > MAX_COLUMNS:
        raise BadLine(f"It has more than {MAX_COLUMNS} fields.")
    return Shape(tuple(message)), tuple(message.values())


def _cells(text: str, separator: str) -> list[str]:
    if '"' not in text:
        return text.split(separator)
    try:
        return next(csv.reader([text], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        raise BadLine("A quoted cell cannot be read.") from None
