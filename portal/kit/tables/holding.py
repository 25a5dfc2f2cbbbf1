"""Values that a logger writes only when they change, such as a baseline or a flag."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.tables.layout import Layout
from portal.kit.tables.table import Table, are_all_the_same

UNIT_COLUMN = "unit"
Mask = NDArray[np.bool_]


def _valid(cells: pa.Array) -> Mask:
    return pc.is_valid(cells).to_numpy(zero_copy_only=False)


def rows_by_unit(table: Table) -> dict[str, NDArray[np.intp]]:
    """The indexes of each unit's rows, by its name in capitals. Without a unit column, the name is empty."""
    if not table.has(UNIT_COLUMN):
        return {"": np.arange(len(table))}
    names = pc.fill_null(table.columns[UNIT_COLUMN], "")
    if len(names) and are_all_the_same(names):
        return {names[0].as_py().upper(): np.arange(len(table))}
    coded = pc.utf8_upper(names).dictionary_encode()
    order = np.argsort(coded.indices.to_numpy(), kind="stable")
    ends = np.cumsum(np.bincount(coded.indices.to_numpy()))
    return dict(zip(coded.dictionary.to_pylist(), np.split(order, ends[:-1]), strict=False))


def tables_by_unit(table: Table) -> dict[str, Table]:
    """Each unit's rows as a table. An empty table has no units."""
    indexes = rows_by_unit(table) if len(table) else {}
    if len(indexes) == 1:
        return dict.fromkeys(indexes, table)
    return {unit: table.take(rows) for unit, rows in indexes.items()}


@dataclass(frozen=True)
class _Carried:
    """One unit's last value of one column, and the time of its last row."""

    value: Any
    t_us: int


class Holder:
    """
    Fills the empty cells of a file's held columns, piece by piece, from the same unit's value before them in time.

    Measurements are never held.
    """

    def __init__(self, layout: Layout) -> None:
        self._time = layout.time_column.name if layout.time_column else ""
        self._held = [column.name for column in layout.columns if column.held]
        self._measured = [
            column.name
            for column in layout.columns
            if column.required and not column.held and column.name != self._time
        ]
        self._carried: dict[tuple[str, str], _Carried] = {}
        self._earlier: Table | None = None  # Each unit's latest row in the full pieces before the last.
        self._last_full_piece: Table | None = None

    def filled(self, typed: Table, written: Table) -> tuple[Table, Mask]:
        """
        The table with its held values filled in, and the rows that only announce a change and are no sample.

        `written` has the same cells as text, which tells an empty cell from an unreadable one.
        """
        no_rows = np.zeros(len(typed), bool)
        names = [name for name in self._held if typed.has(name)]
        if not names or not typed.has(self._time) or not len(typed):
            return typed, no_rows
        if self._last_full_piece is not None:
            self._remember(self._last_full_piece, names)
            self._last_full_piece = None
        if not self._carried and not any(written.columns[name].null_count for name in names):
            self._last_full_piece = typed
            return typed, no_rows
        if self._earlier is not None:
            earlier = self._earlier
            self._earlier = None
            self._fill(earlier, earlier, names)
        return self._fill(typed, written, names), self._only_changes(typed, written, names)

    def _remember(self, typed: Table, names: list[str]) -> None:
        """Keeps each unit's latest row, in case a later piece turns out to leave cells empty."""
        kept = [name for name in (UNIT_COLUMN, self._time, *names) if typed.has(name)]
        table = replace(typed, columns={name: typed.columns[name] for name in kept})
        t_us = pc.fill_null(table.columns[self._time].cast(pa.int64()), 0).to_numpy()
        by_unit = list(rows_by_unit(table).values())
        last_rows = [t_us.argmax()] if len(by_unit) == 1 else [rows[t_us[rows].argmax()] for rows in by_unit]
        latest = table.take(np.array(last_rows))
        self._earlier = latest if self._earlier is None else self._earlier.followed_by(latest)

    def _fill(self, typed: Table, written: Table, names: list[str]) -> Table:
        has_time = _valid(typed.columns[self._time])
        t_us = pc.fill_null(typed.columns[self._time].cast(pa.int64()), 0).to_numpy()
        in_time_order = {}
        for unit, rows in rows_by_unit(typed).items():
            timed = rows[has_time[rows]]
            if len(timed):
                in_time_order[unit] = timed[np.argsort(t_us[timed], kind="stable")]
        columns = {name: self._fill_column(typed, written, name, in_time_order, t_us) for name in names}
        return replace(typed, columns=typed.columns | columns)

    def _fill_column(
        self,
        typed: Table,
        written: Table,
        name: str,
        in_time_order: dict[str, NDArray[np.intp]],
        t_us: NDArray[np.int64],
    ) -> pa.Array:
        """Each row points at the cell that gives its value. The values carried in come after the piece's own cells."""
        cells = typed.columns[name]
        is_written = _valid(written.columns[name])
        giver = np.arange(len(cells))
        carried_values: list[Any] = []
        for unit, rows in in_time_order.items():
            carried = self._carried.get((unit, name))
            if carried and t_us[rows[0]] < carried.t_us and not is_written[rows].all():
                message = "The rows are not in order of time, so an empty cell's value cannot be told."
                raise typed.error(int(rows[0]), name, message, cure="Sort the file by time, oldest first.")
            last_written = np.maximum.accumulate(np.where(is_written[rows], np.arange(len(rows)), -1))
            giver[rows] = np.where(last_written >= 0, rows[last_written], len(cells) + len(carried_values))
            carried_values.append(carried.value if carried else None)
        filled = pa.concat_arrays([cells, pa.array(carried_values, cells.type)]).take(giver)
        for unit, rows in in_time_order.items():
            self._carried[unit, name] = _Carried(filled[rows[-1]].as_py(), int(t_us[rows[-1]]))
        return filled

    def _only_changes(self, typed: Table, written: Table, names: list[str]) -> Mask:
        measures = np.logical_or.reduce([_valid(written.columns[name]) for name in self._measured])
        is_readable = [_valid(typed.columns[name]) | ~_valid(written.columns[name]) for name in names]
        return ~measures & _valid(typed.columns[self._time]) & np.logical_and.reduce(is_readable)
