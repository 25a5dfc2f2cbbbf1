"""
Quality as a signal of its own in long form, such as `Site.Power.Quality` beside `Site.Power`.

Such a tag is often written only when it changes, so each verdict stands until the next.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from portal.kit.tables import quality_columns
from portal.kit.tables.holding import UNIT_COLUMN, rows_by_unit
from portal.kit.tables.layout import Bound, Layout
from portal.kit.tables.pairing import NONE, Indexes, Mask, Micros, pick_held, usual_step_us
from portal.kit.tables.quality import Judge
from portal.kit.tables.quality_columns import QualityColumn, Style
from portal.kit.tables.table import Table

_NO_ROWS = np.zeros(0, np.intp)


class QualityTag:
    """Gathers one tag's verdicts from each piece of a file, and then empties the readings that they call bad."""

    def __init__(self, column: QualityColumn) -> None:
        self.name = column.bound.header
        self.count = 0
        self._column = column
        self._parts: list[Table] = []

    def add(self, rows: Table) -> None:
        self._parts.append(rows.only("time", UNIT_COLUMN, "value"))
        self.count += len(rows)

    def applied_to(self, signals: Mapping[str, Table], layout: Layout, judge: Judge) -> dict[str, Table]:
        """Those of the signals that the tag changes."""
        bound = self._column.bound
        rows = self._parts[0].followed_by(*self._parts[1:]).renamed("value", bound.column.name)
        rows = replace(rows, bound=rows.bound | {bound.column.name: bound})
        verdicts = judge.verdicts(rows, [self._column])
        verdicts.ask_about(np.ones(len(rows), bool))
        held = {column.name for column in layout.columns if column.held}
        return {
            name: _emptied(signals[name], name, rows, is_bad, is_held=name in held)
            for name, is_bad in verdicts.bad.items()
        }


def quality_tags(
    layout: Layout, first_readings: Mapping[str, Sequence[str]], bound: Sequence[Bound]
) -> list[QualityTag]:
    """The tags that speak for the readings among `bound`. A historian has many that are about other things."""
    first_rows = list(zip_longest(*first_readings.values(), fillvalue=""))
    found = quality_columns.find(layout, list(first_readings), bound, first_rows=first_rows)
    return [QualityTag(column) for column in found if column.style is not Style.OTHER_STATUS]


def _by_unit_and_time(table: Table) -> dict[str, Indexes]:
    t_us = table.array("time")
    return {unit: rows[np.argsort(t_us[rows], kind="stable")] for unit, rows in rows_by_unit(table).items()}


def _emptied(signal: Table, name: str, verdicts: Table, is_bad: Mask, *, is_held: bool) -> Table:
    """The signal with a null for each reading that was taken while its quality was bad."""
    verdict_rows = _by_unit_and_time(verdicts)
    parts = []
    for unit, rows in _by_unit_and_time(signal).items():
        own = signal.take(rows)
        spoken = verdict_rows.get(unit, _NO_ROWS)
        spoken_us = verdicts.array("time")[spoken]
        step_us = usual_step_us(own.array("time"))
        if is_held:
            own = _repeated_at(own, spoken_us[np.diff(is_bad[spoken], prepend=False)])
        standing = pick_held(spoken_us, own.array("time"), step_us=0 if is_held else step_us)
        was_bad = np.append(is_bad[spoken], False)[standing]
        parts.append(replace(own, columns=own.columns | {name: pc.if_else(was_bad, None, own.columns[name])}))
    return replace(parts[0].followed_by(*parts[1:]), skipped=signal.skipped) if parts else signal


def _repeated_at(held: Table, t_us: Micros) -> Table:
    """A held signal with its value written again at those times, so that it can go bad and come back."""
    last = pick_held(held.array("time"), t_us, step_us=0)
    repeats = held.take(last[last != NONE])
    times = pa.array(t_us[last != NONE], held.columns["time"].type)
    return held.followed_by(replace(repeats, columns=repeats.columns | {"time": times}))
