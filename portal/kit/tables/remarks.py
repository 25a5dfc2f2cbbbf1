"""Rows that hold no data: comments, units under the header, totals and footers."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.tables import units
from portal.kit.tables.layout import Bound, Kind, Layout

MOST_ROWS_UNDER_HEADER = 3
SPREADSHEET_ERROR = r"^#(N/A|REF!|VALUE!|DIV/0!|NUM!|NAME\?|NULL!|#{3,}$)"
COMMENT = r"^(#|//|[-=*_]{3,})"
TOTAL = (
    r"(?i)^((grand|sub)[ -]?)?(totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|count|std ?dev|summary)"
    r"( (rows|records|samples))?\s*:?$"
)
FOOTER = (
    r"(?i)^\W*(end\b|eof\b|ftr\b|generated|exported|created|printed|report |page \d|copyright|source:|notes?:"
    r"|(total |number of )?(rows|records|samples|lines)\b|total:|[\d,]+ (rows?|records?|samples?|lines?)\b)"
)
MOST_CELLS_IN_A_FOOTER = 2
Mask = NDArray[np.bool_]


def _has_digit(text: str) -> bool:
    return any(character.isdigit() for character in text)


def rows_under_header(
    rows: Sequence[Sequence[str]], bound: Sequence[Bound], layout: Layout
) -> tuple[int, Sequence[str]]:
    """
    How many of the rows straight under a header describe its columns, and which of them gives their units.

    Such a row has no digit where figures and times go. Unless the file is one of samples, it must name a unit too.
    """
    figures = [one for one in bound if one.column.kind not in (Kind.TEXT, Kind.BOOL)]
    count = 0
    units_row: Sequence[str] = ()
    for row in rows[:MOST_ROWS_UNDER_HEADER]:
        cells = [row[one.position] for one in figures if one.position < len(row)]
        if not figures or not any(row) or any(map(_has_digit, cells)):
            break
        if not units_row and any(map(units.is_unit, cells)):
            units_row = row
        elif not layout.sampled or _has_digit("".join(row)):
            break
        count += 1
    return count, units_row


def _matches(cells: pa.Array, pattern: str) -> Mask:
    return pc.fill_null(pc.match_substring_regex(cells, pattern), False).to_numpy(zero_copy_only=False)


def are_remarks(first_cells: pa.Array, columns: Sequence[pa.Array], *, has_time: Mask, sampled: bool) -> Mask:
    """
    Of rows that could not be read as data, those that were never meant as data.

    A row with a readable time is data that has gone wrong, unless it has been commented out.
    """
    texts = [cells for cells in columns if pa.types.is_string(cells.type)]
    filled = sum(pc.is_valid(cells).to_numpy(zero_copy_only=False).astype(int) for cells in columns)
    is_comment = _matches(first_cells, COMMENT) & ~_matches(first_cells, SPREADSHEET_ERROR)
    is_total = np.logical_or.reduce([_matches(cells, TOTAL) for cells in [first_cells, *texts]])
    is_footer = _matches(first_cells, FOOTER) & (filled <= MOST_CELLS_IN_A_FOOTER)
    if sampled:
        is_footer |= _matches(first_cells, r"^\D+ \D+$") & (filled <= 1)
    return (is_comment & (sampled | ~has_time)) | ((is_total | is_footer) & ~has_time)
