"""Sets the signals of a long-form file side by side, a row for each instant at which all were measured."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from portal.kit.errors import InputError, quoted
from portal.kit.tables.cells import skippable
from portal.kit.tables.holding import UNIT_COLUMN, rows_by_unit
from portal.kit.tables.layout import Bound, Column, Layout
from portal.kit.tables.table import Table

# Two meters are seldom stamped alike. Readings this close, and closer than half a step, are of the same instant.
SAME_INSTANT_US = 25_000
NONE = -1
Indexes = NDArray[np.intp]


def side_by_side(signals: Mapping[str, Table], layout: Layout, *, skip_bad_rows: bool) -> Table:
    """
    Each table of `signals` has a column of that name, the `time`, and perhaps the unit.

    A held signal keeps its value until its next reading. A measured one is never filled in: an instant that lacks it
    is left out, and counted as skipped.
    """
    by_unit = {name: rows_by_unit(table) for name, table in signals.items()}
    unit_names = list(dict.fromkeys(unit for own in by_unit.values() for unit in own))
    tables = []
    for unit in unit_names or [""]:
        own = {name: _in_order(table, by_unit[name].get(unit), name) for name, table in signals.items()}
        tables.append(_one_unit(own, layout, skip_bad_rows=skip_bad_rows))
    return tables[0].followed_by(*tables[1:])


def _in_order(table: Table, rows: Indexes | None, name: str) -> Table:
    """One unit's readings by time. Exact copies are dropped, and two values for one instant are refused."""
    table = table.take(np.zeros(0, np.intp) if rows is None else rows)
    table = table.take(np.argsort(table.array("time"), kind="stable"))
    values = table.array(name)
    again = np.flatnonzero(np.diff(table.array("time")) == 0) + 1
    differing = again[values[again] != values[again - 1]]
    if len(differing):
        index = int(differing[0])
        message = (
            f"Row {table.rows[index - 1]} is for the same time, but has {values[index - 1]:g} "
            f"where this has {values[index]:g}."
        )
        raise table.error(index, name, message, cure="Keep the right one.")
    return replace(table.take(np.delete(np.arange(len(table)), again)), skipped=0)


def _one_unit(signals: Mapping[str, Table], layout: Layout, *, skip_bad_rows: bool) -> Table:
    columns = [column for column in layout.columns if column.name in signals]
    measured = [column for column in columns if column.required and not column.held]
    slowest = min((signals[column.name] for column in measured), key=len)
    lead = signals[measured[0].name]
    t_us = lead.array("time")
    tolerance_us = _tolerance_us(t_us)
    picks = {column.name: _pick(signals[column.name].array("time"), t_us, column, tolerance_us) for column in columns}

    is_measured = np.logical_and.reduce([picks[column.name] != NONE for column in measured])
    if is_measured.sum() * 2 < len(slowest):
        names = " and ".join(quoted(signals[column.name].bound[column.name].header) for column in measured)
        message = f"{names} are seldom read at the same time, and Deadband never fills in a measurement."
        raise InputError(message, cure="Export them at the same instants.", file=lead.file)
    is_kept = is_measured.copy()
    for column in columns:
        if column.held:
            is_kept &= _has_a_held_value(lead, signals[column.name], column, picks, is_measured, skip=skip_bad_rows)

    kept = np.flatnonzero(is_kept)
    most_readings = max(len(signals[column.name]) for column in measured)
    picked = {name: pa.array(pick[kept], mask=pick[kept] == NONE) for name, pick in picks.items()}
    return _joined(lead.take(kept), signals, picked, layout, skipped=most_readings - len(kept))


def _tolerance_us(t_us: NDArray[np.int64]) -> int:
    half_a_step_us = int(np.median(np.diff(t_us))) // 2 if len(t_us) > 1 else SAME_INSTANT_US
    return min(SAME_INSTANT_US, half_a_step_us)


def _pick(own_us: NDArray[np.int64], t_us: NDArray[np.int64], column: Column, tolerance_us: int) -> Indexes:
    """For each instant, the index of the signal's reading that serves for it, or `NONE`."""
    if not len(own_us):
        return np.full(len(t_us), NONE)
    if column.held:
        return np.searchsorted(own_us, t_us + tolerance_us, "left" if tolerance_us else "right") - 1
    after = np.searchsorted(own_us, t_us).clip(0, len(own_us) - 1)
    before = (after - 1).clip(0)
    nearest = np.where(np.abs(own_us[before] - t_us) <= np.abs(own_us[after] - t_us), before, after)
    return np.where(np.abs(own_us[nearest] - t_us) <= tolerance_us, nearest, NONE)


def _has_a_held_value(
    lead: Table, signal: Table, column: Column, picks: Mapping[str, Indexes], is_measured: np.ndarray, *, skip: bool
) -> np.ndarray:
    has_value = picks[column.name] != NONE
    lacking = is_measured & ~has_value
    if not lacking.any() or (skip and has_value.any()):
        return has_value
    message = f"{quoted(signal.bound[column.name].header)} has no value yet at this time."
    error = lead.error(
        int(lacking.argmax()), "time", message, cure="Export from its last change before the data starts."
    )
    if has_value.any():
        error.problems.append(skippable(lead.file, int(lacking.sum())))
    raise error


def _joined(
    lead: Table, signals: Mapping[str, Table], picked: Mapping[str, pa.Array], layout: Layout, *, skipped: int
) -> Table:
    """The rows take their numbers, their times and their unit from the first measured signal."""
    time = layout.time_column
    assert time
    columns = {time.name: lead.columns["time"]}
    bound = {time.name: Bound(time, 0, lead.bound["time"].header)}
    if lead.has(UNIT_COLUMN):
        columns[UNIT_COLUMN] = lead.columns[UNIT_COLUMN]
        bound[UNIT_COLUMN] = lead.bound[UNIT_COLUMN]
    for name, signal in signals.items():
        columns[name] = signal.columns[name].take(picked[name])
        bound[name] = signal.bound[name]
    return Table(lead.file, columns, bound, lead.rows, skipped=skipped)
