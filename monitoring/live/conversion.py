"""Types rows of cells with the file reader's own converter, so that columns, units and times mean the same."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import pyarrow as pa

from monitoring.live.lines import Shape
from monitoring.live.rules.records import ENERGY, MARKED_BAD, READING, SIGNALS, Records
from monitoring.response.formats import PERFORMANCE, out_of_range
from monitoring.response.rules.samples import ALL_PRODUCTS, Indexes
from monitoring.response.series import MASKS
from portal.kit.errors import InputError, Problem
from portal.kit.tables import ReadOptions, Table, message_files, signals, units
from portal.kit.tables.cells import Converter, marks_of
from portal.kit.tables.headings import Headings
from portal.kit.tables.holding import rows_by_unit
from portal.kit.tables.layout import NO_COLUMN, last_part, matches, normalise
from portal.kit.tables.long import LONG_FORM
from portal.kit.tables.text import HEAD_ROWS

Cells = Sequence[Sequence[str]]
_LAYOUT = signals.loosened(PERFORMANCE)
_TRIES_BEFORE_HALVING = 6
_MOST_TRIES = 200
_UNREADABLE = Problem(message="A time or a figure in it cannot be read.")
_NO_SIGNAL = Problem(message="It gives none of f_hz, p_mw, baseline_mw and availability.", option="columns")


@dataclass(frozen=True)
class Typed:
    """`parts` has a unit's name, its readings and the index of each one's row. The name is empty if the rows give none."""

    parts: list[tuple[str, Records, Indexes]]
    faults: dict[int, Problem]

    @property
    def count(self) -> int:
        return sum(len(rows) for _, _, rows in self.parts)


class Conversion:
    """The rows of one shape. What a batch shows of how they are written holds for later ones."""

    def __init__(self, shape: Shape, options: ReadOptions) -> None:
        self._shape = shape
        self._options = replace(options, skip_bad_rows=True)
        self._converter: Converter | None = None
        self.count = 0  # Of the rows that it has read.

    def typed(self, cells: Cells) -> Typed:
        """As in `score`, a state of energy that cannot be read does not cost a row its sample."""
        try:
            self._converter = self._converter or self._new_converter(cells)
        except InputError as error:
            return Typed([], dict.fromkeys(range(len(cells)), error.problems[0]))
        typed = self._attempt(cells, np.arange(len(cells)), left_out=())
        if typed.faults:
            again = self._attempt(cells, np.array(sorted(typed.faults)), left_out=ENERGY)
            typed = Typed(typed.parts + again.parts, again.faults)
        self.count += typed.count
        return typed

    def _new_converter(self, cells: Cells) -> Converter:
        paths = list(self._shape.names)
        options = self._options
        names = paths if self._shape.separator else message_files.names_for(_LAYOUT, paths, options)
        # A message need not have every column that the user has named.
        present = matches(_LAYOUT, names, options)
        absent = dict.fromkeys(options.columns.keys() - present.keys(), NO_COLUMN)
        options = replace(options, columns={**options.columns, **absent})
        below = [*self._shape.rows_below, *(row for row in cells[:HEAD_ROWS] if any(map(str.isdigit, "".join(row))))]
        heading = Headings(file="", layout=_LAYOUT, options=options).read(names, below, row=0, paths=paths)
        converter = Converter(
            file="", layout=_LAYOUT, bound=heading.bound, options=options, separator=self._shape.separator
        )
        converter.begin_log(heading.bound, heading.qualities)
        return converter

    def _attempt(self, cells: Cells, rows: Indexes, *, left_out: Sequence[str]) -> Typed:
        """
        The converter refuses a whole batch for some faults. The rows that it names are set aside, and it tries again.

        If that is not enough, the rest are tried in halves, so that a long run of bad rows takes few good ones with it.
        """
        parts = []
        faults: dict[int, Problem] = {}
        waiting = deque([rows])
        tries = 0
        while waiting and tries < _MOST_TRIES:
            own = waiting.popleft()
            tries += 1
            try:
                table = self._table(cells, own, left_out=left_out)
            except InputError as error:
                named = {problem.row: problem for problem in reversed(error.problems) if problem.row is not None}
                others = own[~np.isin(own, list(named))]
                faults |= named
                first = error.problems[0]
                if len(others) == len(own) or (first.option and tries >= _TRIES_BEFORE_HALVING):
                    faults |= dict.fromkeys(others.tolist(), first)  # The fault is in how they are all written.
                else:
                    pieces = np.array_split(others, 1 if tries < _TRIES_BEFORE_HALVING else 2)
                    waiting.extend(piece for piece in pieces if len(piece))
            else:
                skipped = np.setdiff1d(own, table.rows).tolist() if table.skipped else []
                typed = self._checked(table, dict.fromkeys(skipped, _UNREADABLE))
                parts += typed.parts
                faults |= typed.faults
        for untried in waiting:
            message = f"It came among many rows that cannot be read. {first.message}"
            faults |= dict.fromkeys(untried.tolist(), Problem(message=message, cure=first.cure))
        return Typed(parts, faults)

    def _table(self, cells: Cells, rows: Indexes, *, left_out: Sequence[str]) -> Table:
        assert self._converter
        chosen = cells if len(rows) == len(cells) else [cells[row] for row in rows]
        columns = list(zip(*chosen, strict=True))
        raw = {"0": _text(columns[0])}  # A footer shows itself there.
        for one in self._converter.bound:
            is_left_out = one.column.name in left_out
            raw[str(one.position)] = pa.nulls(len(rows), pa.string()) if is_left_out else _text(columns[one.position])
        return self._converter.convert(pa.table(raw), first_row=0, rows=rows)

    def _checked(self, table: Table, faults: dict[int, Problem]) -> Typed:
        readings = np.zeros(len(table), READING)
        readings["t"] = table.array("t")
        for name in SIGNALS:
            readings[name] = table.array(name) if table.has(name) else np.nan
        for index, fault in out_of_range({name: readings[name] for name in SIGNALS}):
            faults[int(table.rows[index])] = replace(fault, column=table.bound[fault.column].header)
        for name in SIGNALS:
            readings[name][marks_of(table, name)] = np.nan if name in ENERGY else MARKED_BAD
        for name in MASKS if self._options.one_means == "all" else ():
            readings[name][readings[name] == 1] = ALL_PRODUCTS
        if not any(map(table.has, SIGNALS)):
            faults |= dict.fromkeys(table.rows.tolist(), _NO_SIGNAL)
        is_good = ~np.isin(table.rows, list(faults))
        kept = {unit: own[is_good[own]] for unit, own in rows_by_unit(table).items()} if len(table) else {}
        return Typed([(unit, readings.take(own), table.rows[own]) for unit, own in kept.items() if len(own)], faults)


def _text(cells: Sequence[str]) -> pa.Array:
    try:
        return pa.array(cells, pa.string())
    except UnicodeError:  # JSON can spell half of a character.
        return pa.array([cell.encode(errors="replace") for cell in cells], pa.string())


@lru_cache(maxsize=256)
def _long_form_places(names: tuple[str, ...]) -> dict[str, int] | None:
    places = matches(LONG_FORM, names, ReadOptions())
    is_wide = {"f_hz", "p_mw"} <= matches(PERFORMANCE, names, ReadOptions()).keys()
    return places if {"signal", "time", "value"} <= places.keys() and not is_wide else None


def by_signal(shape: Shape, cells: Cells, options: ReadOptions) -> Iterator[tuple[Shape, Cells, Sequence[int]]]:
    """Rows that give one signal each, under a shape that names their value for it. Signals of no use are left out."""
    places = _long_form_places(shape.names)
    if places is None:
        yield shape, cells, range(len(cells))
        return
    groups: dict[tuple[str, str], list[int]] = defaultdict(list)
    unit_place = places.get("measure", places.get("unit"))
    for index, row in enumerate(cells):
        measure = "" if unit_place is None else row[unit_place].strip()
        groups[row[places["signal"]].strip(), measure if units.is_unit(measure) else ""].append(index)
    named_in_full = {normalise(theirs) for theirs in options.columns.values()}
    for (signal, measure), indexes in groups.items():
        name = signal if normalise(signal) in named_in_full else last_part(signal)
        if matches(signals.signals_of(PERFORMANCE), [name], options):
            names = list(shape.names)
            names[places["signal"]] = ""
            names[places["value"]] = f"{name} ({measure})" if measure else name
            if measure and unit_place is not None:
                names[unit_place] = ""
            yield shape._replace(names=tuple(names)), [cells[index] for index in indexes], indexes
