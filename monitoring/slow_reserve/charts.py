"""A period's instructed, allowed and delivered power as a Plotly figure."""

from datetime import datetime
from typing import Any

import numpy as np

from monitoring.reserve.charts import clock_for
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.slow_reserve.describing import CHECKS
from monitoring.slow_reserve.rules.calls import Calls, Trace, levels_at
from monitoring.slow_reserve.rules.facts import Duty
from monitoring.slow_reserve.rules.metering import Floats
from portal.kit import charts

STEP_SECONDS = 15
LEAD_IN_SECONDS = 600


def _values(mw: Floats) -> list[float | None]:
    return [None if np.isnan(value) else value for value in mw.round(3).tolist()]


def traces_around(calls: Calls, duty: Duty) -> Trace:
    """The readings of the period, and of those on each side of it."""
    traces = [calls.trace(duty.start + offset) for offset in (-PERIOD_SECONDS, 0, PERIOD_SECONDS)]
    return Trace(*(np.concatenate(parts) for parts in zip(*traces, strict=True)))


def _instructed_mw(calls: Calls, times: Floats) -> Floats:
    """The MW expected of the unit at each instant, whether or not it was metered."""
    baseline_mw = levels_at(calls.facts.baseline.between(times[0], times[-1] + 1), times)
    return sum((calls.expected_of(call, times, baseline_mw) for call in calls.all), np.zeros(len(times)))


def _delivered_at(trace: Trace, instant: float) -> float:
    """The MW delivered at an instant, or 0 if that is not known."""
    if not len(trace.times):
        return 0.0
    mw = np.interp(instant, trace.times, trace.delivered_mw)
    return round(float(np.nan_to_num(mw)), 3)


def period_figure(calls: Calls, duty: Duty, failed_at: dict[str, str]) -> charts.Figure:
    """The chart of one period. The period is shaded, and the next is shown whole because of the crossover."""
    first = duty.start - LEAD_IN_SECONDS
    last = duty.end + PERIOD_SECONDS
    clock, title = clock_for(moment(first), moment(last))
    times = np.arange(first, last, STEP_SECONDS, dtype=float)
    x = [clock(instant) for instant in times.tolist()]
    instructed = _instructed_mw(calls, times)
    least = _values(instructed * duty.edition.least_share)
    most = _values(instructed * duty.edition.most_share)
    trace = traces_around(calls, duty)
    contracted = [duty.direction * duty.mw] * 2
    traces: list[dict[str, Any]] = [
        *charts.band("Allowed", x, least, most),
        charts.line("Contracted", [clock(duty.start), clock(duty.end)], contracted, charts.MUTED, dash="dash"),
        charts.line("Instructed", x, _values(instructed), charts.WARN, dash="dot"),
        charts.line(
            "Delivered", [clock(at) for at in trace.times.tolist()], _values(trace.delivered_mw), charts.ACCENT
        ),
    ]
    for code, text in failed_at.items():
        at = datetime.fromisoformat(text).timestamp()
        traces.append(charts.marker(f"{CHECKS[code].name} failed", clock(at), _delivered_at(trace, at)))
    return charts.figure(
        traces,
        height=380,
        xaxis=charts.axis(title, type="date", range=[clock(first), clock(last)]),
        yaxis=charts.axis("MW from the baseline"),
        shapes=[charts.shading(clock(duty.start), clock(duty.end))],
    )
