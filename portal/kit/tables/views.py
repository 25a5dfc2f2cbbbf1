"""Finds a table's header among a file's first rows."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from portal.kit.errors import InputError
from portal.kit.tables import binary, message_files, messages, text
from portal.kit.tables.frames import Frame
from portal.kit.tables.layout import BY_POSITION, Layout, ReadOptions, fit, vocabulary, words
from portal.kit.tables.message_files import MessageFile
from portal.kit.tables.source import Source


@dataclass(frozen=True)
class View:
    """One way to see a file's first rows: split by a separator, as a workbook's sheet, as Parquet or a frame, or as messages."""

    head: list[list[str]]
    separator: str = ""
    encoding: str = ""
    sheet: list[list[Any]] | None = None
    parquet: Any = None
    messages: MessageFile | None = None

    @cached_property
    def rows_by_word(self) -> dict[str, list[int]]:
        """Each name that a cell could be, with the indexes of the rows that have such a cell."""
        rows: dict[str, list[int]] = {}
        for index, row in enumerate(self.head):
            for word in words(row):
                rows.setdefault(word, []).append(index)
        return rows

    def rows_naming(self, names: set[str]) -> list[int]:
        """The indexes of the rows that could have any of the names, in order."""
        return sorted({index for name in names & self.rows_by_word.keys() for index in self.rows_by_word[name]})

    @cached_property
    def filled_counts(self) -> list[int]:
        return list(map(_filled_cells, self.head))


class Fit(NamedTuple):
    """How well a row serves as a layout's header. The greater of two is the better."""

    complete: bool
    named: int
    filled: int = 0  # Counts only where no column is recognised.


@dataclass(frozen=True)
class Header:
    """A table's column names, and the index in its view of the row after them."""

    view: View
    names: list[str]
    next_index: int
    fit: Fit

    @property
    def row(self) -> int:
        """Its row, as a spreadsheet numbers it."""
        return max(1, self.next_index)

    @property
    def titles(self) -> list[list[str]]:
        return [row for row in self.view.head[: max(0, self.next_index - 1)] if any(row)]

    @property
    def rows_below(self) -> list[list[str]]:
        return self.view.head[self.next_index :]


def views_of(source: Source, options: ReadOptions) -> list[View]:
    """Every way to see the file that shows anything."""
    head = source.head(text.HEAD_BYTES)
    if isinstance(source, Frame):
        views = [View([source.table.column_names], parquet=source)]
    elif binary.is_parquet(head):
        file = binary.open_parquet(source)
        views = [View([file.schema_arrow.names], parquet=file)]
    elif binary.is_workbook(head):
        views = [View(_sheet_head(sheet), sheet=sheet) for sheet in binary.sheets(source)]
    else:
        encoding = text.detect_encoding(head, chosen=options.encoding, file=source.name)
        start = text.head_text(head, encoding)
        if not encoding and "\0" in start[:2000]:
            raise InputError("This is not a table.", cure="Send CSV, xlsx or Parquet.", file=source.name)
        if messages.are_messages(start.encode()):
            parsed = message_files.read(source, encoding)
            views = [View(parsed.head(), messages=parsed)]
        else:
            views = _text_views(head, encoding)
    return [view for view in views if any(map(any, view.head))]


@lru_cache(maxsize=4)
def _text_views(head: bytes, encoding: str) -> list[View]:
    """Kept, since a file is looked at once to recognise it and again to read it."""
    return [View(rows, separator, encoding) for separator, rows in text.head_rows(head, encoding).items()]


def _sheet_head(sheet: list[list[Any]]) -> list[list[str]]:
    return [list(map(binary.cell_text, row[: text.MAX_COLUMNS])) for row in sheet[: text.HEAD_ROWS]]


def header_in(view: View, layout: Layout, options: ReadOptions) -> Header:
    """The first row that has all that the layout requires, or else the row that comes nearest."""
    if view.messages is not None:
        names = message_files.names_for(layout, view.head[0], options)
        return Header(view, names, 1, Fit(*fit(layout, names, options)))
    best = None
    for index in view.rows_naming(vocabulary(layout, options)):
        row = view.head[index]
        found = Header(view, row, index + 1, Fit(*fit(layout, row, options)))
        if found.fit.complete:
            return found
        if found.fit.named and (best is None or found.fit > best.fit):
            best = found
    is_mapped_by_position = any(BY_POSITION.fullmatch(name) for name in options.columns.values())
    if best and not is_mapped_by_position:
        return best
    guess = _likeliest_header(view)
    if is_mapped_by_position:
        return replace(guess, fit=Fit(*fit(layout, guess.names, options), guess.fit.filled))
    return guess


def _likeliest_header(view: View) -> Header:
    """
    Where no name is recognised: the first of the fullest rows that is not a comment.

    If that row is mostly figures, the file has no header, and its columns are named by their numbers.
    """
    filled = view.filled_counts
    index = filled.index(max(filled))
    above = view.head[index - 1] if index else []
    if _is_figures(view.head[index]) and len(above) == len(view.head[index]) and not _is_figures(above):
        index -= 1  # A header with an unnamed column is less full than the rows under it.
    row = view.head[index]
    found = Fit(complete=False, named=0, filled=max(filled))
    if _is_figures(row) and view.parquet is None:
        return Header(view, [f"#{number}" for number in range(1, len(row) + 1)], index, found)
    return Header(view, row, index + 1, found)


def _filled_cells(row: list[str]) -> int:
    is_comment = bool(row) and row[0].startswith("#")
    return 0 if is_comment else len([cell for cell in row if cell])


def _is_figures(row: list[str]) -> bool:
    figures = sum(cell.lstrip("+-")[:1].isdigit() for cell in row)
    return figures * 2 > len(row)


def best_header(source: Source, views: list[View], layout: Layout, options: ReadOptions) -> Header:
    if not views:
        raise InputError("The file is empty.", cure=f"Send a table of {layout.name} with a header.", file=source.name)
    headers = [header_in(view, layout, options) for view in views]
    if sum(header.fit.complete for header in headers if header.view.sheet is not None) > 1:
        raise InputError(f"Several sheets hold {layout.name}.", cure="Save each as its own file.", file=source.name)
    header = max(headers, key=lambda header: header.fit)
    if len(header.names) > text.MAX_COLUMNS:
        message = f"It has more than {text.MAX_COLUMNS} columns."
        raise InputError(message, cure="Delete those that are not needed.", file=source.name, row=header.row)
    return header
