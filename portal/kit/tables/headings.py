"""What each header says of the rows under it. A file that was made by joining logs end to end has several."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from portal.kit.errors import InputError, quoted
from portal.kit.tables import quality_columns, remarks, units
from portal.kit.tables.layout import (
    BY_POSITION,
    SHOWN_HEADERS,
    Bound,
    Kind,
    Layout,
    ReadOptions,
    bind,
    fit,
    with_units_below,
)
from portal.kit.tables.quality_columns import QualityColumn

_STARTS_AS_A_FIGURE = r"^[\s\"'(£+-]*[\d.]"
_FIGURE = re.compile(_STARTS_AS_A_FIGURE)
_JUDGED_OVERLONG_ROWS = 1000


@dataclass(frozen=True, kw_only=True)
class Heading:
    """What one header says of the rows under it. `descriptions` are the rows of units and the like that come first."""

    names: list[str]
    listed: list[Bound]
    qualities: list[QualityColumn]
    descriptions: Sequence[Sequence[str]]

    @property
    def depth(self) -> int:
        return len(self.descriptions)

    @property
    def bound(self) -> list[Bound]:
        return [*self.listed, *(column.bound for column in self.qualities)]

    @property
    def figures(self) -> list[Bound]:
        """The columns of figures and of times, from left to right."""
        found = [one for one in self.listed if one.column.kind not in (Kind.TEXT, Kind.BOOL)]
        return sorted(found, key=lambda one: one.position)

    @property
    def positions(self) -> list[int]:
        """The first column is always read, since that is where a comment or a total shows itself."""
        return sorted({0, *(one.position for one in self.bound)})


@dataclass(frozen=True, kw_only=True)
class Headings:
    """Reads the headers of one file."""

    file: str
    layout: Layout
    options: ReadOptions

    def read(
        self, names: list[str], rows_below: Sequence[Sequence[str]], *, row: int, paths: Sequence[str] = ()
    ) -> Heading:
        """`paths` has the headers in full, if `names` are short for them."""
        bound = bind(self.layout, names, self.options, file=self.file, row=row)
        depth, units_row = remarks.rows_under_header(rows_below, bound, self.layout)
        qualities = quality_columns.find(self.layout, paths or names, bound, first_rows=rows_below)
        taken = {column.bound.position for column in qualities if not column.style.may_be_about_the_plant}
        listed = [one for one in bound if one.position not in taken or one.column in self.layout.columns]
        figures = {one.position for one in listed if one.column.kind is not Kind.TEXT}
        qualities = [
            replace(column, bound=with_units_below([column.bound], units_row)[0])
            for column in qualities
            if column.bound.position not in figures
        ]
        listed = with_units_below(listed, units_row)
        return Heading(names=names, listed=listed, qualities=qualities, descriptions=rows_below[:depth])

    def by_name(self, first: Heading) -> "Headings":
        """For later headers, in which a column that the user gave by its position may stand elsewhere."""
        headers = {one.column.name: one.header for one in first.listed}
        columns = {
            name: headers.get(name, theirs) if BY_POSITION.fullmatch(theirs) else theirs
            for name, theirs in self.options.columns.items()
        }
        return replace(self, options=replace(self.options, columns=columns))

    def following(self, current: Heading, rows: Sequence[list[str]], *, row: int) -> Heading | None:
        """The heading that these rows begin with, unless they begin with none or it changes nothing."""
        names = [cell.lstrip("\ufeff") for cell in rows[0]]
        if not self._is_a_header(names):
            self._refuse_an_unknown_header(current, [names, *rows[1:]], row=row)
            return None
        if any(names[one.position][:2].isdigit() for one in current.figures[:1] if one.position < len(names)):
            self._refuse_a_run_on_header(current, names, row=row)
            return None
        found = self.read(names, rows[1:], row=row)
        if not any(one.unit_below for one in found.listed):
            earlier_units = {one.header: one.unit_below for one in current.listed}
            listed = [replace(one, unit_below=earlier_units.get(one.header, "")) for one in found.listed]
            found = replace(found, listed=listed)
        if (found.names, found.listed) == (current.names, current.listed):
            return None
        self._refuse_other_columns(current, found, row=row)
        return found

    def _is_a_header(self, names: Sequence[str]) -> bool:
        if any(BY_POSITION.fullmatch(theirs) for theirs in self.options.columns.values()):
            return False  # The file began without a header, so there are no names to know one by.
        complete, named = fit(self.layout, names, self.options)
        required = sum(column.required for column in self.layout.columns)
        return complete or (named >= max(2, required / 2) and not names[0].startswith(("#", "//")))

    def _refuse_an_unknown_header(self, current: Heading, rows: Sequence[list[str]], *, row: int) -> None:
        """If it were skipped as a bad row, the rows under it would be read in the order of the header before."""
        names = [name for name in rows[0] if name]
        is_followed_by_data = any(_FIGURE.match(cell) for below in rows[1:] for cell in below)
        if not self.layout.sampled or len(current.figures) < 2 or not is_followed_by_data:
            return
        are_names = len(set(names)) == len(names) >= len(current.listed) and not any(map(_FIGURE.match, names))
        describes_columns = rows[0] in current.descriptions or any(map(units.is_unit, names))
        if are_names and not describes_columns and not names[0].startswith(("#", "//")) and names != current.names:
            listed = ", ".join(map(quoted, names[:SHOWN_HEADERS]))
            message = f"A second header begins here, and its columns are not recognised: {listed}."
            cure = "Send each log as its own file, or give both headers the same names."
            raise InputError(message, cure=cure, file=self.file, row=row)

    def _refuse_a_run_on_header(self, current: Heading, cells: list[str], *, row: int) -> None:
        """The log before had no line break at its end. If the columns stay as they were, this is one unreadable row."""
        after_the_first = current.names[1:]
        if cells[-len(after_the_first) :] != after_the_first:
            message = "A header with other columns runs on from the end of this row."
            raise InputError(message, cure="Start the header on a new line.", file=self.file, row=row)

    def _refuse_other_columns(self, current: Heading, found: Heading, *, row: int) -> None:
        """Samples are read log by log. Any other table is read whole, so each log needs the columns that must be filled."""
        before = {one.column for one in current.listed}
        after = {one.column for one in found.listed}
        lacking = sorted(column.name for column in before ^ after if not column.blank)
        if lacking and not self.layout.is_time_series:
            message = f"A second header begins here, and only one of the two has {quoted(lacking[0])}."
            raise InputError(message, cure="Send each part as its own file.", file=self.file, row=row)


def possible_headers(cells: pa.Table, heading: Heading, *, overlong: Sequence[int] = ()) -> list[int]:
    """The indexes of the rows that may be a header, or may end in one."""
    columns = [cells[str(one.position)] for one in heading.figures]
    if not columns or not all(pa.types.is_string(column.type) for column in columns):
        return []
    names = pa.array([name for name in heading.names if name], pa.string())
    with_a_name = np.flatnonzero(pc.is_in(columns[-1], names).to_numpy())
    return sorted({*_without_figures(columns), *with_a_name.tolist(), *overlong[:_JUDGED_OVERLONG_ROWS]})


def _without_figures(columns: Sequence[pa.ChunkedArray]) -> list[int]:
    """The indexes of the rows that have words in these columns, and no figure or time."""
    # Most rows are ruled out by one byte, which is far quicker than a pattern.
    starts_with_a_digit = pc.ascii_is_decimal(pc.utf8_slice_codeunits(columns[0], 0, 1))
    indexes = np.flatnonzero(~pc.fill_null(starts_with_a_digit, False).to_numpy())
    for column in columns:
        is_figure = pc.fill_null(pc.match_substring_regex(column.take(indexes), _STARTS_AS_A_FIGURE), False)
        indexes = indexes[~is_figure.to_numpy()]
    has_words = [pc.fill_null(pc.not_equal(column.take(indexes), ""), False).to_numpy() for column in columns]
    return indexes[np.logical_or.reduce(has_words)].tolist()
