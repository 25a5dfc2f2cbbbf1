"""
Reads long form: one signal to a row, as historians and time-series databases export it.

The file's signals stand in for the headers of an ordinary table, and are matched to a layout in the same way.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from portal.kit.errors import InputError
from portal.kit.tables import numbers, units, wide
from portal.kit.tables.cells import Converter, marks_of
from portal.kit.tables.holding import UNIT_COLUMN
from portal.kit.tables.layout import Bound, Column, Kind, Layout, ReadOptions, bind, fit, last_part, matches, normalise
from portal.kit.tables.pairing import side_by_side
from portal.kit.tables.quality import Judge
from portal.kit.tables.quality_tags import quality_tags
from portal.kit.tables.signals import refuse_too_many, signals_of
from portal.kit.tables.source import Source
from portal.kit.tables.table import Table
from portal.kit.tables.views import Fit, Header, View, header_in

MAX_SIGNALS = 500
SHOWN_READINGS = 10
SIGNAL_NAMES = (
    *("tag", "tag name", "field", "series", "signal name", "metric", "variable", "parameter", "point", "point name"),
    *("channel", "attribute", "item", "sensor", "key", "name", "measurement", "topic"),
)
LONG_FORM = Layout(
    "readings, one to a row",
    (
        Column("signal", aliases=SIGNAL_NAMES),
        Column("time", Kind.TIME, aliases=("timestamp", "t", "ts", "datetime", "time utc", "timestamp utc", "dtm")),
        Column("value", blank=True, aliases=("val", "reading", "v")),
        Column("measure", required=False, blank=True, aliases=("uom", "units", "unit of measure", "eng units", "eu")),
        Column(UNIT_COLUMN, required=False, blank=True, aliases=("unit id", "unit name", "response unit")),
    ),
    sampled=True,
    by_signal=True,
)


@dataclass
class _Survey:
    first_readings: dict[str, list[str]] = field(default_factory=dict)
    decimal_mark: str = ""


@dataclass(frozen=True)
class LongForm:
    """A file in long form."""

    source: Source
    header: Header
    options: ReadOptions
    sizes: wide.Sizes

    def _pieces(self, judge: Judge | None = None) -> Iterator[Table]:
        """The file's own rows. A column headed `unit` may hold units of measure, and not the names of units."""
        own_options = replace(self.options, columns={})
        for table in wide.pieces(self.source, self.header, LONG_FORM, own_options, self.sizes, judge=judge):
            yield table.renamed(UNIT_COLUMN, "measure") if self._unit_is_a_measure else table

    @cached_property
    def _unit_is_a_measure(self) -> bool:
        found = matches(LONG_FORM, self.header.names, ReadOptions())
        if UNIT_COLUMN not in found or "measure" in found:
            return False
        position = found[UNIT_COLUMN]
        cells = [row[position] for row in self.header.rows_below if position < len(row) and row[position]]
        return not cells or any(map(units.is_unit, cells))

    @cached_property
    def _survey(self) -> _Survey:
        """One pass over the whole file, since a signal may begin anywhere in it."""
        survey = _Survey()
        for table in self._pieces():
            for signal in pc.unique(table.columns["signal"]).to_pylist():
                if signal not in survey.first_readings:
                    first = table.take(_rows_of(table, signal)[:SHOWN_READINGS])
                    survey.first_readings[signal] = [value or "" for value in first.values("value")]
                if len(survey.first_readings) > MAX_SIGNALS:
                    message = f"It has more than {MAX_SIGNALS} signals."
                    raise InputError(message, cure="Export only those that are needed.", file=self.source.name)
            if not survey.decimal_mark:
                figures = pc.replace_substring_regex(pc.unique(table.columns["value"]), r"\s*[A-Za-z]+$", "")
                survey.decimal_mark = numbers.decimal_mark({"value": numbers.tidy(figures)})
        return survey

    @property
    def first_readings(self) -> dict[str, list[str]]:
        """Each signal, in the file's order, with its first few values."""
        return self._survey.first_readings

    @property
    def options_for_values(self) -> ReadOptions:
        """What any signal shows of the decimal mark holds for them all."""
        shown = {".": "point", ",": "comma"}.get(self._survey.decimal_mark, "")
        return replace(self.options, decimal_mark=self.options.decimal_mark or shown)

    @property
    def signals(self) -> list[str]:
        return list(self.first_readings)

    def names(self) -> list[str]:
        """Each signal by the last part of its tag, unless the user has named it in full."""
        chosen = {normalise(name) for name in self.options.columns.values()}
        return [signal if normalise(signal) in chosen else last_part(signal) for signal in self.signals]

    def fit(self, layout: Layout) -> Fit:
        """The time always counts as a column that was found."""
        complete, named = fit(signals_of(layout), self.names(), self.options)
        return Fit(complete, named + 1, len(self.signals))

    def read(self, layout: Layout, judge: Judge | None = None) -> Table:
        """The signals side by side, as an ordinary file would have had them."""
        table = side_by_side(self.readings(layout, judge), layout, skip_bad_rows=self.options.skip_bad_rows)
        return replace(table, titles=self.header.titles)

    def readings(self, layout: Layout, judge: Judge | None) -> dict[str, Table]:
        """A table for each of the layout's signals that the file has."""
        bound = bind(signals_of(layout), self.names(), self.options, file=self.source.name, row=self.header.row)
        readers = [_SignalReader(self, one, signal=self.signals[one.position]) for one in bound]
        tags = quality_tags(layout, self.first_readings, bound)
        for table in self._pieces(judge):
            for tag in tags:
                tag.add(table.take(_rows_of(table, tag.name)))
            for reader in readers:
                reader.add(table, skipped=table.skipped if reader is readers[0] else 0)
            refuse_too_many(
                sum(reader.count for reader in readers) + sum(tag.count for tag in tags), file=self.source.name
            )
        signals = {reader.column.name: reader.table() for reader in readers}
        for tag in tags:
            signals |= tag.applied_to(signals, layout, judge or Judge(self.options.good_quality))
        return signals


def _rows_of(table: Table, signal: str) -> np.ndarray:
    return np.flatnonzero(pc.equal(table.columns["signal"], signal).to_numpy(zero_copy_only=False))


class _SignalReader:
    """Gathers one signal's readings from each piece of the file, typed as its column is."""

    def __init__(self, form: LongForm, bound: Bound, *, signal: str) -> None:
        self.column = bound.column
        self.signal = signal
        self.count = 0
        self._parts: list[Table] = []
        as_read = replace(self.column, held=False, blank=True)
        self._converter = Converter(
            file=form.source.name,
            layout=Layout(signal, (as_read,), sampled=True),
            bound=[Bound(as_read, 1, signal)],
            options=form.options_for_values,
            separator=form.header.view.separator,
        )

    def add(self, piece: Table, *, skipped: int) -> None:
        """An empty reading is left out, and a bad one is kept as a null."""
        own = piece.take(_rows_of(piece, self.signal))
        cells = own.columns["value"]
        if own.has("measure") and self.column.unit:
            cells = pc.utf8_rtrim(
                pc.binary_join_element_wise(cells, pc.fill_null(own.columns["measure"], ""), " "), " "
            )
        typed = self._converter.convert(pa.table({"1": cells}), first_row=0, rows=own.rows)
        name = self.column.name
        values = typed.columns[name].take(pc.index_in(own.rows, pa.array(typed.rows)))
        is_reading = pc.is_valid(values).to_numpy(zero_copy_only=False) | marks_of(own, "value")
        keys = own.only("time", UNIT_COLUMN)
        whole = replace(
            keys, columns=keys.columns | {name: values}, bound=keys.bound | typed.bound, skipped=typed.skipped + skipped
        )
        self._parts.append(whole.take(np.flatnonzero(is_reading)))
        self.count += int(is_reading.sum())

    def table(self) -> Table:
        return self._parts[0].followed_by(*self._parts[1:])


def long_form(source: Source, views: Sequence[View], options: ReadOptions, sizes: wide.Sizes) -> LongForm | None:
    """The file as long form, if it has a signal, a time and a value."""
    for view in views:
        header = header_in(view, LONG_FORM, replace(options, columns={}))
        if header.fit.complete:
            return LongForm(source, header, options, sizes)
    return None
