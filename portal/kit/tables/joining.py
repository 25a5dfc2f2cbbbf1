"""
Joins files that hold different signals of one unit, such as a meter's and a controller's, on time.

    parts = files_to_join(sources, layout, options)  # Read the other sources as usual.
    for joined in read_joined(parts, layout, options):
        use(joined.unit, joined.tables)
        tell_the_user(joined.note)
"""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
import pyarrow as pa

from portal.kit.errors import InputError, quoted
from portal.kit.tables.holding import UNIT_COLUMN, tables_by_unit
from portal.kit.tables.layout import NO_COLUMN, Bound, Column, Kind, Layout, ReadOptions
from portal.kit.tables.pairing import Paired, in_order, pair, usual_step_us
from portal.kit.tables.reader import columns_in, read_signals
from portal.kit.tables.signals import loosened, measured_in, refuse_too_many, signals_of
from portal.kit.tables.source import Source
from portal.kit.tables.table import Table

_REACH_US = 500_000  # Two devices keep their own time, so their readings are paired up to half a step apart.
_STEPS_HELD = 3  # How long a value lasts in a file that repeats it at a steady rate.
_TOO_FEW_TO_JUDGE = 10
_SHOWN_FILES = 2
_FILE = Column("(file)", Kind.INTEGER)


@dataclass(frozen=True, kw_only=True)
class Joined:
    """One unit's samples, in a table for each file that gave them their times. `unit` is empty if no file names it."""

    unit: str
    tables: list[Table]
    note: str


@dataclass(frozen=True)
class _Readings:
    """One file's readings of one signal of one unit. `beside` has all the signals of that file."""

    table: Table
    beside: frozenset[str]

    @property
    def t_us(self) -> np.ndarray:
        return self.table.array("time")

    def overlaps(self, other: "_Readings") -> bool:
        return bool(self.t_us[0] <= other.t_us[-1] and other.t_us[0] <= self.t_us[-1])


_BySignal = dict[str, list[_Readings]]


def _own_options(source: Source, layout: Layout, options: ReadOptions) -> ReadOptions:
    """One set of answers serves all the files, so a name that this file lacks is another's."""
    options = replace(options, columns=options.columns_by_file.get(source.name, options.columns))
    if not options.columns:
        return options
    found = columns_in(source, loosened(layout), options)
    signals = {column.name for column in signals_of(layout).columns}
    columns = {}
    for name, theirs in options.columns.items():
        if name in found or theirs == NO_COLUMN:
            columns[name] = theirs
        elif name in signals:
            columns[name] = NO_COLUMN
    return replace(options, columns=columns)


def _signals_in(source: Source, layout: Layout, options: ReadOptions) -> set[str]:
    """None are of use in a file that has no time."""
    assert layout.time_column
    found = columns_in(source, loosened(layout), _own_options(source, layout, options))
    return found - {layout.time_column.name, UNIT_COLUMN} if layout.time_column.name in found else set()


def _required(layout: Layout) -> set[str]:
    return {column.name for column in signals_of(layout).columns if column.required}


def is_part(source: Source, layout: Layout, options: ReadOptions) -> bool:
    """Whether an unpacked file has a time and some of the layout's signals, but not all that are required."""
    found = _signals_in(source, layout, options)
    return bool(found) and not _required(layout) <= found


def files_to_join(sources: Sequence[Source], layout: Layout, options: ReadOptions) -> list[Source]:
    """Those of some unpacked files that hold the layout's signals only between them."""
    if len(sources) < 2:
        return []
    required = _required(layout)
    signals = {source: _signals_in(source, layout, options) for source in sources}
    parts = [source for source in sources if signals[source] and not required <= signals[source]]
    if required <= set().union(*(signals[source] for source in parts)):
        return parts
    # A file of only optional signals, such as the state of energy, adds to the files that are whole without them.
    extras = [source for source in parts if required.isdisjoint(signals[source])]
    added = set().union(*(signals[source] for source in extras))
    wholes = [source for source in sources if required <= signals[source] and added.isdisjoint(signals[source])]
    return [*wholes, *extras] if wholes and extras else []


def read_joined(
    sources: Sequence[Source],
    layout: Layout,
    options: ReadOptions,
    *,
    unit: str = "",
    checked: Callable[[Table], Table] = lambda table: table,
) -> list[Joined]:
    """
    Each unit's samples, from the files that `files_to_join` gave. `unit` is for files that name none.

    `checked` sees each signal of each file before the join, so that it can refuse a reading by its own file and row.
    """
    units: dict[str, _BySignal] = defaultdict(lambda: defaultdict(list))
    count = 0
    for source in sources:
        signals = read_signals(source, layout, _own_options(source, layout, options))
        count += sum(map(len, signals.values()))
        refuse_too_many(count, file=source.name)
        for name, table in signals.items():
            for own_unit, own in tables_by_unit(checked(table)).items():
                units[own_unit][name].append(_Readings(in_order(own.without(UNIT_COLUMN), name), frozenset(signals)))
    _share_out_the_unnamed(units, layout, unit=unit)
    return [_join(name, own, layout) for name, own in units.items()]


def _share_out_the_unnamed(units: dict[str, _BySignal], layout: Layout, *, unit: str) -> None:
    """Readings that name no unit belong to the only one that is named, or else to `unit`. Frequency serves for all."""
    if "" not in units or len(units) == 1:
        return
    unnamed = units.pop("")
    shared = {column.name for column in layout.columns if column.unit == "Hz"}
    for name, readings in unnamed.items():
        owners = list(units) if len(units) == 1 or name in shared else [unit]
        if owners == [""]:
            message = "It does not name its unit, and the files that were sent with it name several."
            raise InputError(message, cure="Add a unit column, or say which unit it is.", file=readings[0].table.file)
        for owner in owners:
            units[owner][name] += readings


def _join(unit: str, offered: _BySignal, layout: Layout) -> Joined:
    files = list(dict.fromkeys(one.table.file for readings in offered.values() for one in readings))
    if lacking := sorted(_required(layout) - offered.keys()):
        whose = f" for {quoted(unit)}" if unit else ""
        message = f"Neither this file nor any that was sent with it has a reading of {' or '.join(lacking)}{whose}."
        raise InputError(message, cure="Send every signal, and name the unit alike in each file.", file=files[0])
    columns = [column for column in signals_of(layout).columns if column.name in offered]
    chosen = {column.name: _chosen(offered[column.name], column.name, layout) for column in columns}
    signals = {name: _end_to_end(readings, name, files) for name, readings in chosen.items()}
    lapsing = {column.name: _with_lapses(signals[column.name], column.name) for column in columns if column.held}
    paired = pair(signals | lapsing, layout, skip_bad_rows=True, reach_us=_REACH_US)
    if not len(paired.table):
        message = "These files have no instant at which every signal has a good reading."
        raise InputError(message, cure="Check their times, time zones and quality.", file=" and ".join(files[:4]))
    file_of_row = paired.table.array(_FILE.name)
    table = paired.table.without(_FILE.name)
    tables = [
        replace(table.take(np.flatnonzero(file_of_row == number)), file=files[number])
        for number in np.unique(file_of_row)
    ]
    return Joined(unit=unit, tables=tables, note=_note(chosen, paired, layout))


def _chosen(offered: Sequence[_Readings], name: str, layout: Layout) -> list[_Readings]:
    """Where two files give a measurement for the same time, the meter's stands, which is the one with all of them."""
    measured = {column.name for column in measured_in(layout)}
    meters = [one for one in offered if name in measured and measured <= one.beside]
    chosen = [one for one in offered if measured <= one.beside or not any(map(one.overlaps, meters))]
    for first, second in combinations(chosen, 2):
        if first.overlaps(second):
            _refuse_any_difference(first, second, name)
    return chosen


def _refuse_any_difference(first: _Readings, second: _Readings, name: str) -> None:
    """Files that overlap must repeat each other there, or their readings would be shuffled together."""
    inside = np.flatnonzero((second.t_us >= first.t_us[0]) & (second.t_us <= first.t_us[-1]))
    twins = np.searchsorted(first.t_us, second.t_us[inside])
    gaps = np.abs(first.table.array(name)[twins] - second.table.array(name)[inside])
    differs = (first.t_us[twins] != second.t_us[inside]) | (gaps > 0)
    if differs.any():
        message = f"{first.table.file} also gives {name} for this time, and its readings differ."
        cure = "Send only the right one. If the files are for different units, give each a unit column."
        raise second.table.error(int(inside[differs.argmax()]), name, message, cure=cure)


def _end_to_end(readings: Sequence[_Readings], name: str, files: Sequence[str]) -> Table:
    """One signal from all its files. Each row keeps the number of its file."""
    tables = []
    for table in (one.table for one in readings):
        numbers = pa.array(np.full(len(table), files.index(table.file), np.int16))
        bound = table.bound | {_FILE.name: Bound(_FILE, 0, _FILE.name)}
        tables.append(replace(table, columns=table.columns | {_FILE.name: numbers}, bound=bound))
    return in_order(tables[0].followed_by(*tables[1:]), name)


def _with_lapses(signal: Table, name: str) -> Table:
    """A signal that is logged at a steady rate is unknown once its log stops, so a null is put at each such place."""
    t_us = signal.array("time")
    step_us = usual_step_us(t_us)
    steps_us = np.diff(t_us)
    if len(t_us) <= _TOO_FEW_TO_JUDGE or np.mean(np.abs(steps_us - step_us) <= step_us / 2) < 0.9:
        return signal
    last_rows = signal.take(np.flatnonzero(np.append(steps_us > _STEPS_HELD * step_us, True)))
    lapses = {
        "time": pa.array(last_rows.array("time") + _STEPS_HELD * step_us, signal.columns["time"].type),
        name: pa.nulls(len(last_rows), signal.columns[name].type),
    }
    return in_order(signal.followed_by(replace(last_rows, columns=last_rows.columns | lapses)), name)


def _note(chosen: Mapping[str, Sequence[_Readings]], paired: Paired, layout: Layout) -> str:
    names_by_files: dict[str, list[str]] = defaultdict(list)
    for name, readings in chosen.items():
        files = [one.table.file for one in readings]
        shown = " and ".join(files) if len(files) <= _SHOWN_FILES else f"{files[0]} and {len(files) - 1} more files"
        names_by_files[shown].append(name)
    origins = "; ".join(f"{', '.join(names)} from {files}" for files, names in names_by_files.items())
    sentences = [f"Joined on time into {len(paired.table):,} samples: {origins}."]
    if paired.apart_us:
        sentences.append(f"Readings up to {paired.apart_us / 1000:g} ms apart were taken as one sample.")
    held = [column.name for column in layout.columns if column.held and column.name in chosen]
    if slower := [name for name in held if sum(len(one.table) for one in chosen[name]) < len(paired.table)]:
        sentences.append(f"Each reading of {' and '.join(slower)} was held until the next.")
    if left_out := paired.table.skipped + paired.table.marked_bad:
        sentences.append(f"{left_out:,} instants lacked a good reading of some signal, and were left out.")
    return " ".join(sentences)
