"""Sets signals that were written apart side by side, a row for each instant at which all were measured."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.errors import InputError, quoted
from portal.kit.tables.cells import skippable
from portal.kit.tables.holding import rows_by_unit
from portal.kit.tables.layout import Bound, Column, Layout
from portal.kit.tables.signals import measured_in
from portal.kit.tables.table import Table

# Two meters are seldom stamped alike. Readings this close, and closer than half a step, are of the same instant.
SAME_INSTANT_US = 25_000
NONE = -1
Indexes = NDArray[np.intp]
Micros = NDArray[np.int64]
Mask = NDArray[np.bool_]


@dataclass(frozen=True, kw_only=True)
class Paired:
    """One unit's samples. `apart_us` is the furthest that a measurement lies from the time of its sample."""

    table: Table
    apart_us: int


def side_by_side(signals: Mapping[str, Table], layout: Layout, *, skip_bad_rows: bool) -> Table:
    """One file's samples, from a table for each signal as `signals` describes them."""
    by_unit = {name: rows_by_unit(table) for name, table in signals.items()}
    unit_names = list(dict.fromkeys(unit for own in by_unit.values() for unit in own))
    no_rows = np.zeros(0, np.intp)
    tables = []
    for unit in unit_names or [""]:
        own = {name: in_order(table.take(by_unit[name].get(unit, no_rows)), name) for name, table in signals.items()}
        tables.append(pair(own, layout, skip_bad_rows=skip_bad_rows).table)
    whole = tables[0].followed_by(*tables[1:])
    return replace(whole, skipped=whole.skipped + sum(table.skipped for table in signals.values()))


def _is_good(signal: Table, name: str) -> Mask:
    return pc.is_valid(signal.columns[name]).to_numpy(zero_copy_only=False)


def in_order(table: Table, name: str) -> Table:
    """One unit's readings by time, each instant once. A good reading stands over a bad one, and two that differ are refused."""
    t_us = table.array("time")
    if (t_us[1:] > t_us[:-1]).all():
        return table
    table = table.take(np.lexsort((~_is_good(table, name), t_us)))
    values = table.array(name)
    again = np.flatnonzero(np.diff(table.array("time")) == 0) + 1
    differing = again[(values[again] != values[again - 1]) & _is_good(table, name)[again]]
    if len(differing):
        index = int(differing[0])
        message = (
            f"Row {table.rows[index - 1]} is for the same time, but has {values[index - 1]:g} "
            f"where this has {values[index]:g}."
        )
        raise table.error(index, name, message, cure="Keep the right one.")
    return table.take(np.delete(np.arange(len(table)), again))


def pair(
    signals: Mapping[str, Table], layout: Layout, *, skip_bad_rows: bool, reach_us: int = SAME_INSTANT_US
) -> Paired:
    """
    One unit's samples, from its signals in order of time. They take the times of the slowest measurement.

    A held signal keeps its value until its next reading. A measured one is never filled in, and no reading of it is
    used twice: an instant that has none within `reach_us` is left out, and counted as skipped.
    """
    columns = [column for column in layout.columns if column.name in signals]
    measured = {column.name: signals[column.name] for column in measured_in(layout)}
    steps_us = {name: usual_step_us(signal.array("time")) for name, signal in measured.items()}
    lead = next(signal for name, signal in measured.items() if steps_us[name] * 1.5 >= max(steps_us.values()))
    t_us = lead.array("time")
    step_us = min(steps_us.values()) or 2 * SAME_INSTANT_US
    picks = {
        column.name: _pick_reading(signals[column.name].array("time"), t_us, step_us=step_us, reach_us=reach_us)
        for column in columns
        if not column.held
    }
    for name in [column.name for column in columns if column.held]:
        at_us = _instants_for(signals[name], lead, measured, picks)
        picks[name] = pick_held(signals[name].array("time"), at_us, step_us=step_us)
    is_measured = np.logical_and.reduce([picks[name] != NONE for name in measured])
    _refuse_if_seldom_together(measured, int(is_measured.sum()))
    is_whole = is_measured.copy()
    for column in columns:
        if column.held:
            is_whole &= _has_a_held_value(lead, signals[column.name], column, picks, is_measured, skip=skip_bad_rows)

    needed = [column.name for column in columns if column.held or column.name in measured]
    whole = np.flatnonzero(is_whole)
    kept = whole[np.logical_and.reduce([_is_good(signals[name], name)[picks[name][whole]] for name in needed])]
    picked = {name: pa.array(pick[kept], mask=pick[kept] == NONE) for name, pick in picks.items()}
    table = _joined(lead.take(kept), signals, picked, layout)
    apart_us = [np.abs(signal.array("time")[picks[name][kept]] - t_us[kept]) for name, signal in measured.items()]
    return Paired(
        table=replace(table, skipped=max(map(len, measured.values())) - len(whole), marked_bad=len(whole) - len(kept)),
        apart_us=int(np.max(apart_us, initial=0)),
    )


def usual_step_us(t_us: Micros) -> int:
    """0 if there is only one time."""
    return int(np.median(np.diff(t_us))) if len(t_us) > 1 else 0


def _refuse_if_seldom_together(measured: Mapping[str, Table], together: int) -> None:
    if together * 2 >= min(map(len, measured.values())):
        return
    names = " and ".join(quoted(signal.bound[name].header) for name, signal in measured.items())
    files = " and ".join(dict.fromkeys(signal.file for signal in measured.values()))
    message = f"{names} are seldom read at the same time, and Deadband never fills in a measurement."
    raise InputError(message, cure="Export them at the same instants, and in the same time zone.", file=files)


def _instants_for(held: Table, lead: Table, measured: Mapping[str, Table], picks: Mapping[str, Indexes]) -> Micros:
    """When a held signal is looked up. A baseline must stay with the power that was written beside it."""
    for name, signal in measured.items():
        if held.file == signal.file != lead.file:
            return signal.array("time")[picks[name]]
    return lead.array("time")


def pick_held(own_us: Micros, t_us: Micros, *, step_us: int) -> Indexes:
    """For each instant, the index of the last reading until then, or `NONE`."""
    tolerance_us = min(SAME_INSTANT_US, step_us // 2)
    return np.searchsorted(own_us, t_us + tolerance_us, "left" if tolerance_us else "right") - 1


def _pick_reading(own_us: Micros, t_us: Micros, *, step_us: int, reach_us: int) -> Indexes:
    """For each instant, the index of the reading that was taken then, or `NONE`."""
    if not len(own_us) or not len(t_us):
        return np.full(len(t_us), NONE)
    if np.array_equal(own_us, t_us):
        return np.arange(len(t_us))
    # Two clocks half a step apart would otherwise pair now one way and now the other, as their stamps wander.
    due_us = t_us + _usual_offset_us(own_us, t_us, step_us=step_us)
    nearest = _nearest(own_us, due_us)
    is_near = (np.abs(own_us[nearest] - due_us) <= step_us // 2) & (np.abs(own_us[nearest] - t_us) <= reach_us)
    picks = np.where(is_near, nearest, NONE)
    picks[1:][picks[1:] == picks[:-1]] = NONE
    return picks


def _nearest(own_us: Micros, t_us: Micros) -> Indexes:
    after = np.searchsorted(own_us, t_us).clip(0, len(own_us) - 1)
    before = (after - 1).clip(0)
    return np.where(np.abs(own_us[before] - t_us) <= np.abs(own_us[after] - t_us), before, after)


def _usual_offset_us(own_us: Micros, t_us: Micros, *, step_us: int) -> int:
    """How far a signal's stamps lie after the instants: a mean round the circle of one step, or 0 if there is no habit."""
    offsets_us = own_us[_nearest(own_us, t_us)] - t_us
    mean = np.exp(2j * np.pi * offsets_us / step_us).mean()
    return round(np.angle(mean) / (2 * np.pi) * step_us) if abs(mean) > 0.5 else 0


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


def _joined(lead: Table, signals: Mapping[str, Table], picked: Mapping[str, pa.Array], layout: Layout) -> Table:
    """The rows take their numbers, their times and their unit from the leading signal."""
    time = layout.time_column
    assert time
    labels = lead.without("time", *signals)
    columns = {time.name: lead.columns["time"], **labels.columns}
    bound = {time.name: Bound(time, 0, lead.bound["time"].header), **labels.bound}
    for name, signal in signals.items():
        columns[name] = signal.columns[name].take(picked[name])
        bound[name] = signal.bound[name]
    return Table(lead.file, columns, bound, lead.rows)
