"""A backtest in words and as plain data, for the command, the library and the portal."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any

from monitoring.planning.rules.backtest import BlockRun, Period
from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.history import LONGEST_HOLD, History
from monitoring.planning.rules.price import Prices, costs_of, paid_mw_hours
from monitoring.planning.rules.recovery import PERIOD_H
from monitoring.planning.rules.sizing import Size
from portal.kit.calendar import MINUTE, spoken

MIX = "mix"  # The name of the size that is in the user's own proportions.
GIVEN = "given"  # The name of a plan's option that is the user's mix, at the MW given.
CAUTION = "Past frequency promises nothing: a longer or deeper event than any in this data can come on any day."
_HOLD_IN_WORDS = f"{LONGEST_HOLD // MINUTE} minutes"
NO_WHOLE_BLOCK = (
    "The frequency covers no whole EFA block. A block is four hours from 23:00, 03:00, 07:00, 11:00, 15:00 or 19:00 in "
    f"London, with no hole of over {_HOLD_IN_WORDS}."
)
_NAMED_RUNS = 5
_PLACES = 6


def _rounded(value: float) -> float:
    """Adding zero turns minus zero into zero."""
    return round(value, _PLACES) + 0.0


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def coverage(history: History) -> dict[str, Any]:
    """Which of the frequency was used."""
    return {
        "start": history.blocks[0].block.start,
        "end": history.blocks[-1].block.end,
        "blocks": len(history.blocks),
        "left_out": [asdict(run) for run in history.left_out],
        "holes": len(history.holes_s),
        "held_s": _rounded(sum(history.holes_s)),
    }


def coverage_notes(history: History) -> list[str]:
    notes = []
    if runs := history.left_out:
        spans = [f"{spoken(run.start)} to {spoken(run.end)}" for run in runs[:_NAMED_RUNS]]
        if len(runs) > _NAMED_RUNS:
            spans.append(f"and {len(runs) - _NAMED_RUNS:,} more")
        count = _counted(sum(run.blocks for run in runs), "block")
        notes.append(f"Left out {count} that the frequency does not wholly cover: {'; '.join(spans)}.")
    if any(history.blocks[0].block.start < run.start < history.blocks[-1].block.start for run in runs):
        notes.append(
            f"A hole of over {_HOLD_IN_WORDS} leaves out each block that it touches. "
            "Across those blocks, the battery keeps its energy and its baselines."
        )
    if holes_s := history.holes_s:
        notes.append(
            f"The last reading was held across {_counted(len(holes_s), 'hole')} in the frequency, "
            f"of {sum(holes_s):,g} s in all. The longest is {max(holes_s):g} s."
        )
    if history.step_s > 1:
        notes.append(f"Some readings are usually {history.step_s:g} s apart, so brief events are missed.")
    return notes


def totals(battery: Battery, blocks: Sequence[BlockRun], prices: Prices | None) -> dict[str, Any]:
    periods = [period for block in blocks for period in block.periods]
    exported_mwh = sum(period.flow.exported_mwh for period in periods)
    lost = [block for block in blocks if min(block.k(upward=True), block.k(upward=False)) < 1]
    costs = costs_of(blocks, prices) if prices else None
    return {
        "response_export_mwh": _rounded(sum(period.response_export_mwh for period in periods)),
        "response_import_mwh": _rounded(sum(period.response_import_mwh for period in periods)),
        "baseline_mwh": _rounded(sum(abs(period.baseline_mw) for period in periods) * PERIOD_H),
        "undelivered_mwh": _rounded(sum(period.flow.undelivered_mwh for period in periods)),
        "short_periods": sum(period.is_short for period in periods),
        "end_mwh": _rounded(periods[-1].flow.end_mwh),
        "cycles": _rounded(exported_mwh / battery.mwh),
        "cycles_a_day": _rounded(exported_mwh / battery.mwh / (len(periods) * PERIOD_H / 24)),
        "lost_blocks": len(lost),
        "lost": [_lost_block(block) for block in lost],
        "paid_mw_hours": _rounded(float(costs.paid_mw_hours if costs else paid_mw_hours(blocks))),
        "wear_cost": costs and costs.wear,
        "energy_cost": costs and costs.energy,
        "break_even": costs and costs.break_even,
    }


def _lost_block(block: BlockRun) -> dict[str, Any]:
    return {
        "start": block.periods[0].start,
        "k_low": float(block.k(upward=True)),
        "k_high": float(block.k(upward=False)),
    }


def period_row(period: Period) -> dict[str, Any]:
    """Its figures are not rounded, so that the baselines can be replayed exactly."""
    return {
        "start": period.start,
        "baseline_mw": period.baseline_mw + 0.0,
        "stored_mwh": period.stored_mwh,
        "room_mwh": period.room_mwh,
        "required_export_mwh": period.required_export_mwh,
        "required_import_mwh": period.required_import_mwh,
        "short": period.is_short,
        "undelivered_mwh": period.flow.undelivered_mwh,
    }


def size_row(name: str, found: Size, figures: Mapping[str, Any]) -> dict[str, Any]:
    """`figures` are the `totals` of its run, and are empty if it has none. `mw` is that of the largest product."""
    return {
        "name": name,
        "mw": max(found.mix.volumes_mw.values(), default=0),
        "contracts": dict(found.mix.volumes_mw),
        "binds": found.breach.rule,
        "reason": found.reason,
        **{figure: figures.get(figure) for figure in ("cycles_a_day", "baseline_mwh", "break_even")},
    }
