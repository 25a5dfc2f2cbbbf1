"""
Finds stray quotation marks in delimited text.

A cell that begins with a quotation mark runs on to the next one, over any number of lines. That is how a cell holds
a line break. It also means that one stray mark would hide all the rows after it, and nobody would be told.
"""

import codecs
import csv
import io
from statistics import mode

import pyarrow as pa

from portal.kit.errors import InputError

# A line with fewer cells than this could too easily be part of a note.
LEAST_TELLING_CELLS = 3
SEARCH_BYTES = 2**18  # A search of this much at a time stays within the processor's cache.


def has_quotes(piece: pa.Buffer) -> bool:
    parts = (piece[start : start + SEARCH_BYTES] for start in range(0, piece.size, SEARCH_BYTES))
    return any(b'"' in part.to_pybytes() for part in parts)


def joins_lines(piece: pa.Buffer, *, row_count: int) -> bool:
    """Whether quotation marks have made a piece's lines into fewer rows."""
    data = piece.to_pybytes()
    line_breaks = data.count(b"\n") + data.count(b"\r") - data.count(b"\r\n")
    line_count = line_breaks if data.endswith((b"\n", b"\r")) else line_breaks + 1
    return row_count != line_count


def refuse_hidden_rows(piece: pa.Buffer, *, separator: str, width: int, first_row: int, file: str) -> None:
    """Refuses a piece in which a quoted cell is never closed, or runs over lines that are plainly rows."""
    if not has_quotes(piece):
        return
    # Only separators, quotation marks and line breaks matter here, and Latin-1 can decode any bytes.
    text = piece.to_pybytes().removeprefix(codecs.BOM_UTF8).decode("latin-1")
    lines = io.StringIO(text, newline="").readlines()
    # The added line is a row of its own, unless a cell is still open when the piece ends.
    reader = csv.reader([*lines, ""], delimiter=separator, skipinitialspace=True)
    row = first_row
    while reader.line_num < len(lines):
        lines_before = reader.line_num
        try:
            next(reader)
        except csv.Error as error:  # The cell is longer than any real one.
            raise _never_closed(file, row) from error
        own_lines = lines[lines_before : reader.line_num]
        is_open = reader.line_num > len(lines)
        if is_open and any(line.strip() for line in own_lines[1:]):
            raise _never_closed(file, row)
        if len(own_lines) > 1 and _are_rows(own_lines, separator=separator, width=width):
            raise _closed_rows_later(file, row, last_row=row + len(own_lines) - 1)
        row += 1


def _are_rows(lines: list[str], *, separator: str, width: int) -> bool:
    """Whether most of the lines have the same number of cells, and enough of them to be rows of the table."""
    cell_counts = [line.count(separator) + 1 for line in lines if line.strip()]
    usual_count = mode(cell_counts)
    alike = cell_counts.count(usual_count)
    are_most_alike = alike > max(1, len(cell_counts) / 2)
    return are_most_alike and usual_count >= max(LEAST_TELLING_CELLS, width / 2)


def _never_closed(file: str, row: int) -> InputError:
    return InputError(
        "A cell begins with a quotation mark that is never closed, which would hide the rows after it.",
        cure="Remove the quotation mark, or close it.",
        file=file,
        row=row,
    )


def _closed_rows_later(file: str, row: int, *, last_row: int) -> InputError:
    return InputError(
        f"A cell begins with a quotation mark that is not closed until row {last_row}, which would hide the rows between.",
        cure="Remove both quotation marks. If it is all one cell, remove its line breaks.",
        file=file,
        row=row,
    )
