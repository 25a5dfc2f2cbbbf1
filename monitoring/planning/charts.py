"""A backtest's stored energy against the requirement: over all of it, and on its worst day."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import pairwise
from math import ceil
from typing import Any

import numpy as np

from monitoring.planning.rules.backtest import BlockRun, Period, stored_at_each_reading
from monitoring.planning.rules.battery import Battery
from portal.kit import charts
from portal.kit.calendar import HALF_HOUR, MINUTE

_MOST_POINTS = 1500
_TICKS = 5
_MINUTES_BETWEEN_POINTS = 2


def both(battery: Battery, blocks: Sequence[BlockRun]) -> dict[str, Any]:
    days: dict[date, list[BlockRun]] = defaultdict(list)
    for block in blocks:
        days[block.past.block.day].append(block)
    worst = max(days, key=lambda day: _badness(days[day]))
    return {
        "stored_energy": _whole(battery, _periods(blocks)),
        "worst_day": _day(battery, days[worst]),
        "day": worst.isoformat(),
    }


def _periods(blocks: Sequence[BlockRun]) -> list[Period]:
    return [period for block in blocks for period in block.periods]


def _badness(blocks: Sequence[BlockRun]) -> tuple[float, int, float]:
    """The most energy undelivered, then the most short periods, and then the least to spare."""
    periods = _periods(blocks)
    return (
        sum(period.flow.undelivered_mwh for period in periods),
        sum(period.is_short for period in periods),
        -min(period.spare_mwh for period in periods),
    )


def _rounded(values: Any) -> list[float]:
    return (np.round(values, 2) + 0).tolist()


def _minute(period: Period, later: timedelta = timedelta()) -> str:
    return charts.clock(period.start + later)[:16]


def _required(battery: Battery, periods: Sequence[Period]) -> list[dict[str, Any]]:
    """The band that meets both requirements, and a ring round each period that started outside it."""
    x = [*map(_minute, periods), _minute(periods[-1], HALF_HOUR)]
    held_to_the_end = [*periods, periods[-1]]
    least = [max(period.required_export_mwh, 0) for period in held_to_the_end]
    most = [battery.stored_with_room(max(period.required_import_mwh, 0)) for period in held_to_the_end]
    traces = charts.band("Meets the requirement", x, _rounded(least), _rounded(most), step=True)
    if short := [period for period in periods if period.is_short]:
        places = {"x": list(map(_minute, short)), "y": _rounded([period.stored_mwh for period in short])}
        traces.append(charts.marker("Short", None, None) | places)
    return traces


def _time_axis(periods: Sequence[Period], **options: Any) -> dict[str, Any]:
    """Blocks that were left out are cut from the axis, so that no line is drawn across them."""
    cuts = [
        {"bounds": [_minute(before, HALF_HOUR), _minute(after)]}
        for before, after in pairwise(periods)
        if after.start - before.start > HALF_HOUR
    ]
    if not cuts:
        return charts.axis("London time", type="date", **options)
    ticks = list(map(_minute, periods[:: ceil(len(periods) / _TICKS)]))  # Plotly's own would fall within the cuts.
    title = "London time, without the blocks left out"
    return charts.axis(title, type="date", rangebreaks=cuts, tickvals=ticks, tickformat="%-d %b<br>%H:%M", **options)


def _energy_axis(battery: Battery, **options: Any) -> dict[str, Any]:
    return charts.axis("MWh", range=[-0.03 * battery.mwh, 1.03 * battery.mwh], fixedrange=True, **options)


def _whole(battery: Battery, periods: Sequence[Period]) -> charts.Figure:
    """A long span keeps the period with least to spare in each stretch, so that no short one is thinned away."""
    stride = ceil(len(periods) / _MOST_POINTS)
    stretches = (periods[first : first + stride] for first in range(0, len(periods), stride))
    kept = [min(stretch, key=lambda period: period.spare_mwh) for stretch in stretches]
    stored = _rounded([period.stored_mwh for period in kept])
    return charts.figure(
        [*_required(battery, kept), charts.line("Stored", list(map(_minute, kept)), stored, charts.ACCENT)],
        xaxis=_time_axis(periods),
        yaxis=_energy_axis(battery),
        hovermode="x unified",
    )


def _day(battery: Battery, blocks: Sequence[BlockRun]) -> charts.Figure:
    x = []
    stored: list[float] = []
    frequency: list[float] = []
    for block in blocks:
        first = block.periods[0]
        elapsed_minutes = np.concatenate([[0], np.cumsum(block.past.hours) * 60])
        minutes = np.arange(0, round(elapsed_minutes[-1]), _MINUTES_BETWEEN_POINTS)
        x += [_minute(first, MINUTE * minute) for minute in minutes.tolist()]
        energy_mwh = np.concatenate([[first.stored_mwh], stored_at_each_reading(battery, block)])
        stored += _rounded(np.interp(minutes, elapsed_minutes, energy_mwh))
        frequency += np.interp(minutes, elapsed_minutes[:-1], block.past.f_hz).round(3).tolist()
    periods = _periods(blocks)
    starts = [*map(_minute, periods), _minute(periods[-1], HALF_HOUR)]
    baselines = _rounded([period.baseline_mw for period in (*periods, periods[-1])])
    return charts.figure(
        [
            *_required(battery, periods),
            charts.line("Stored", x, stored, charts.ACCENT),
            charts.line("Frequency", x, frequency, charts.MUTED, yaxis="y2"),
            charts.line("Baseline", starts, baselines, charts.WARN, step=True, yaxis="y3"),
        ],
        height=500,
        xaxis=_time_axis(periods, anchor="y3"),
        yaxis=_energy_axis(battery, domain=[0.25, 0.75]),
        yaxis2=charts.axis("Hz", domain=[0.8, 1], fixedrange=True),
        yaxis3=charts.axis("MW", domain=[0, 0.2], fixedrange=True),
        hovermode="x unified",
        hoversubplots="axis",
    )
