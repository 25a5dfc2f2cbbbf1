"""
Reads a table signal by signal, for rows that do not each hold a whole sample.

A signal's table has the `time`, a column of the signal's name, and perhaps the unit. A null in it is a bad reading.
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from portal.kit.errors import InputError
from portal.kit.tables.cells import marks_of
from portal.kit.tables.holding import UNIT_COLUMN, rows_by_unit
from portal.kit.tables.layout import Column, Layout
from portal.kit.tables.table import Table

MAX_READINGS = 30_000_000


def signals_of(layout: Layout) -> Layout:
    """The layout's columns that are signals: all but the time and the unit."""
    columns = tuple(column for column in layout.columns if column != layout.time_column and column.name != UNIT_COLUMN)
    return replace(layout, columns=columns)


def measured_in(layout: Layout) -> list[Column]:
    """The signals without which an instant is no sample."""
    return [column for column in signals_of(layout).columns if column.required and not column.held]


def loosened(layout: Layout) -> Layout:
    """The layout with every signal optional, and free to be empty in any row."""
    signals = signals_of(layout).columns
    columns = tuple(
        replace(column, required=False, blank=True, held=False) if column in signals else column
        for column in layout.columns
    )
    return replace(layout, columns=columns, by_signal=True)


def from_rows(pieces: Iterable[Table], layout: Layout) -> dict[str, Table]:
    """Each signal's readings, from pieces that were read by the loosened layout."""
    assert layout.time_column
    parts: dict[str, list[Table]] = {}
    count = 0
    for piece in pieces:
        timed = piece.renamed(layout.time_column.name, "time")
        for name in [column.name for column in signals_of(layout).columns if piece.has(column.name)]:
            is_reading = pc.is_valid(timed.columns[name]).to_numpy(zero_copy_only=False) | marks_of(timed, name)
            own = timed.only("time", UNIT_COLUMN, name)
            parts.setdefault(name, []).append(own if is_reading.all() else own.take(np.flatnonzero(is_reading)))
            count += int(is_reading.sum())
            timed = replace(timed, skipped=0)  # A piece's bad rows are counted once.
        refuse_too_many(count, file=piece.file)
    return {name: _with_verdicts_applied(first.followed_by(*others), name) for name, (first, *others) in parts.items()}


def _with_verdicts_applied(signal: Table, name: str) -> Table:
    """A reading's quality may stand on a line of its own, so a null overrules any value of its unit and instant."""
    if not signal.columns[name].null_count:
        return signal
    t_us = signal.array("time")
    is_bad = pc.is_null(signal.columns[name]).to_numpy(zero_copy_only=False).copy()
    for rows in rows_by_unit(signal).values():
        is_bad[rows] = np.isin(t_us[rows], t_us[rows][is_bad[rows]])
    return replace(signal, columns=signal.columns | {name: pc.if_else(is_bad, None, signal.columns[name])})


def refuse_too_many(readings: int, *, file: str) -> None:
    if readings > MAX_READINGS:
        raise InputError(f"It has more than {MAX_READINGS:,} readings.", cure="Split it.", file=file)
