"""Finds the table in a file of any supported form, and reads it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from portal.kit.errors import InputError
from portal.kit.tables import signals, wide
from portal.kit.tables.layout import Layout, ReadOptions, bind, matches
from portal.kit.tables.long import LongForm, long_form
from portal.kit.tables.pairing import side_by_side
from portal.kit.tables.quality import Judge
from portal.kit.tables.source import MAX_WHOLE_BYTES, MIB, Source, too_large, unpack
from portal.kit.tables.table import Table
from portal.kit.tables.views import Fit, Header, best_header, header_in, views_of

PIECE_BYTES = 10 * MIB
PIECE_ROWS = 400_000
PREVIEW_ROWS = 8
DEFAULTS = ReadOptions()
NO_FIT = Fit(complete=False, named=0)


class _File:
    """A file's first rows, read once, to be tried against any number of layouts."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.options = options
        self.sizes = wide.Sizes(PIECE_BYTES, PIECE_ROWS)
        self.views = views_of(source, options)
        self._long = long_form(source, self.views, options, self.sizes)

    def _fit_as_it_stands(self, layout: Layout) -> Fit:
        return max((header_in(view, layout, self.options).fit for view in self.views), default=NO_FIT)

    def as_long_form(self, layout: Layout) -> LongForm | None:
        """The file as long form, if that suits the layout. Only a series of samples can come one signal to a row."""
        if self._long is None or not layout.is_time_series:
            return None
        as_long = self._long.fit(layout)
        as_wide = self._fit_as_it_stands(layout)
        fits_as_well = (as_long.complete, as_long.named) >= (as_wide.complete, as_wide.named)
        return self._long if fits_as_well else None

    def fit(self, layout: Layout) -> tuple[bool, int]:
        long = self.as_long_form(layout)
        found = long.fit(layout) if long else self._fit_as_it_stands(layout)
        return found.complete, found.named

    def header(self, layout: Layout) -> Header:
        return best_header(self.source, self.views, layout, self.options)

    def readings(self, layout: Layout, judge: Judge) -> dict[str, Table]:
        """A table for each of the layout's signals that the file has, whatever it lacks."""
        loose = signals.loosened(layout)
        if long := self.as_long_form(loose):
            return long.readings(loose, judge)
        pieces = wide.pieces(self.source, self.header(loose), loose, self.options, self.sizes, judge=judge)
        return signals.from_rows(pieces, layout)

    def tables(self, layout: Layout, judge: Judge) -> Iterator[Table]:
        if long := self.as_long_form(layout):
            yield long.read(layout, judge)
        elif self._has_samples_over_several_lines(layout):
            yield side_by_side(self.readings(layout, judge), layout, skip_bad_rows=self.options.skip_bad_rows)
        else:
            yield from wide.pieces(self.source, self.header(layout), layout, self.options, self.sizes, judge=judge)

    def _has_samples_over_several_lines(self, layout: Layout) -> bool:
        """Whether these are messages of which some lack a measurement, as when each has one field."""
        file = self.views[0].messages if self.views else None
        if file is None or not layout.is_time_series:
            return False
        bound = bind(layout, self.header(layout).names, self.options, file=self.source.name, row=1)
        measured = [one for one in bound if one.column in signals.measured_in(layout) and not one.column.blank]
        return any(file.cells.column(one.position).null_count for one in measured)


def recognise(
    source: Source, layouts: Sequence[Layout], options: ReadOptions = DEFAULTS, *, nearest: bool = False
) -> Layout | None:
    """
    Of the layouts whose required columns the file has, the one that names most of its columns.

    With `nearest`, failing that, one that names at least two, so that reading it says what is missing.
    """
    file = _File(source, options)
    layout = max(layouts, key=file.fit)
    complete, named = file.fit(layout)
    return layout if complete or (nearest and named >= 2) else None


def columns_in(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> set[str]:
    """Our names for those of the layout's columns that the file has."""
    file = _File(source, options)
    if long := file.as_long_form(layout):
        assert layout.time_column
        return {layout.time_column.name, *matches(signals.signals_of(layout), long.names(), options)}
    return set(matches(layout, file.header(layout).names, options)) if file.views else set()


def headers(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> list[str]:
    """The file's own column names, or in long form its signals."""
    return [name for name in preview(source, layout, options).headers if name]


@dataclass(frozen=True)
class Preview:
    """
    A file's first rows, for a user who must say which column is which.

    `found` gives the position of each of the layout's columns that was recognised. In long form the headers are the
    file's signals, and `layout` has only the columns that a signal can fill.
    """

    layout: Layout
    headers: list[str]
    rows: list[list[str]]
    found: dict[str, int]
    is_long_form: bool = False


def preview(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> Preview:
    file = _File(source, options)
    if long := file.as_long_form(layout):
        columns = [readings[:PREVIEW_ROWS] for readings in long.first_readings.values()]
        rows = [list(row) for row in zip_longest(*columns, fillvalue="")]
        wanted = signals.signals_of(layout)
        return Preview(wanted, long.signals, rows, matches(wanted, long.names(), options), is_long_form=True)
    header = file.header(layout)
    rows = [_padded(row, width=len(header.names)) for row in wide.first_rows(header) if any(row)]
    return Preview(layout, header.names, rows[:PREVIEW_ROWS], matches(layout, header.names, options))


def _padded(row: list[str], *, width: int) -> list[str]:
    return row[:width] + [""] * (width - len(row))


def read_pieces(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> Iterator[Table]:
    """An unpacked file's rows in tables of bounded size. Long form comes whole. `layout.key` is left to the caller."""
    judge = Judge(options.good_quality)
    count = 0
    for table in _File(source, options).tables(layout, judge):
        count += len(table)
        yield table
    if not count and not layout.allow_empty:
        raise judge.blame or _no_rows(source)


def read_signals(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> dict[str, Table]:
    """An unpacked file's readings of each of the layout's signals that it has, as `signals` describes them."""
    judge = Judge(options.good_quality)
    found = _File(source, options).readings(layout, judge)
    if not any(len(table) > table.columns[name].null_count for name, table in found.items()):
        raise judge.blame or _no_rows(source)
    return found


def _no_rows(source: Source) -> InputError:
    return InputError("It has a header but no rows.", cure="Export it again with its data.", file=source.name)


def read_table(source: Source, layout: Layout, options: ReadOptions = DEFAULTS) -> Table:
    """The whole of one file, which may be gzipped or alone in an archive."""
    plain, *others = unpack(source)
    if others:
        raise InputError(f"It holds {len(others) + 1} files.", cure="Send them one at a time.", file=source.name)
    pieces = []
    size = 0
    for piece in read_pieces(plain, layout, options):
        pieces.append(piece)
        size += sum(column.nbytes for column in piece.columns.values())
        if size > MAX_WHOLE_BYTES:
            raise too_large(plain.name, MAX_WHOLE_BYTES)
    return pieces[0].followed_by(*pieces[1:]).without_copies(layout.key)
