"""STOR's Plotly figures: a season's calendar, one window, and one call-off."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import groupby
from typing import Any

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.tenders.rules.terms import Kind, Terms
from monitoring.reserve.charts import Clock, clock_for, metered_levels, points
from monitoring.reserve.instants import seconds
from monitoring.reserve.queries import unit_data
from monitoring.reserve.rules.records import Level
from monitoring.stor import minutes, models
from monitoring.stor.queries import is_bm_during
from monitoring.stor.rules.facts import PERIOD
from monitoring.stor.rules.metering import WATTS_PER_MW
from monitoring.stor.rules.outcomes import CallOff, Stage, State, WindowOutcome
from portal.kit import charts
from portal.kit.calendar import HALF_HOUR, HOUR, LONDON, MINUTE, spoken
from portal.kit.money import pounds

MILLISECONDS_A_DAY = 86_400_000
# A pattern as well as a colour, for those who cannot tell the colours apart.
LOOKS = {
    State.PAID: (charts.GOOD, ""),
    State.PART_PAID: (charts.WARN, "/"),
    State.LOST: (charts.BAD, "x"),
    State.FORCE_MAJEURE: (charts.SERIES[3], "+"),
    State.AWAITING_DATA: (charts.ACCENT, "."),
    State.UPCOMING: (charts.BAND, ""),
    State.REJECTED: (charts.MUTED, "\\"),
    State.EXCLUDED: (charts.INK, "-"),
    State.NOT_OFFERED: (charts.LINE, "|"),
}


def _bars(state: State, windows: Sequence[models.Window]) -> dict[str, Any]:
    """The trace of the windows that are in one state."""
    colour, pattern = LOOKS[state]
    starts = [window.start.astimezone(LONDON) for window in windows]
    return {
        "type": "bar",
        "name": f"{state.replace('-', ' ').capitalize()} ({len(windows)})",
        "hoverinfo": "text",
        "width": 0.8 * MILLISECONDS_A_DAY,
        "x": [str(start.date()) for start in starts],
        "base": [start.hour + start.minute / 60 for start in starts],
        "y": [(window.end - window.start) / HOUR for window in windows],
        "hovertext": [
            f"{spoken(window.start)}: {window.get_state_display()}, {pounds(window.payment)}" for window in windows
        ],
        "customdata": [f"/stor-windows/{window.pk}/" for window in windows],
        "marker": {"color": colour, "pattern": {"shape": pattern, "fillmode": "overlay", "size": 6}},
    }


def calendar(windows: Sequence[models.Window]) -> charts.Figure:
    """A season's calendar: a column for each day, with each window at its hours."""
    traces = []
    for state in LOOKS:
        if own := [window for window in windows if window.state == state]:
            traces.append(_bars(state, own))
    hours = list(range(0, 25, 3))
    labels = [f"{hour:02}:00" for hour in hours]
    yaxis = charts.axis("London time", autorange="reversed", tickvals=hours, ticktext=labels)
    return charts.figure(traces, height=340, barmode="overlay", showlegend=True, xaxis={"type": "date"}, yaxis=yaxis)


def _measured(unit: Unit, start: datetime, end: datetime, clock: Clock) -> list[dict[str, Any]]:
    """The traces of a unit's metering and, for a BM unit, of its Elexon data."""
    metering = minutes.load(unit, start, end)
    first = seconds(start)
    last = seconds(end)
    inside = (metering.minutes >= first // 60) & (metering.minutes * 60 < last)
    starts = metering.minutes[inside] * 60
    metered_mw = metering.watts[inside] / WATTS_PER_MW
    readings = zip(starts.tolist(), metered_mw.tolist(), strict=True)
    lines = [("Metered", [Level(at, at + 60, mw, mw) for at, mw in readings], charts.ACCENT, "solid")]
    if is_bm_during(unit, start, end):
        data = unit_data(unit, start, end)
        lines += [
            ("Metered (B1610)", metered_levels(data, first, last), charts.ACCENT, "solid"),
            ("Accepted level", data.acceptances.between(first, last), charts.WARN, "dash"),
            ("FPN", data.lines["PN"].between(first, last), charts.INK, "dot"),
            ("MEL", data.lines["MELS"].between(first, last), charts.MUTED, "solid"),
        ]
    return [
        charts.line(name, *points(levels, clock), colour, dash=dash) for name, levels, colour, dash in lines if levels
    ]


def _figure(traces: Iterable[dict[str, Any]], start: datetime, end: datetime, **layout: Any) -> charts.Figure:
    clock, title = clock_for(start, end)
    xaxis = charts.axis(title, type="date", range=[clock(start.timestamp()), clock(end.timestamp())])
    return charts.figure(
        traces, height=360, xaxis=xaxis, yaxis=charts.axis("MW", rangemode="tozero"), showlegend=True, **layout
    )


def window_figure(contract: Contract, window: WindowOutcome | None) -> charts.Figure:
    """One window's contracted, declared and measured MW. Unpaid periods are shaded."""
    start = contract.start - HALF_HOUR
    end = contract.end + HALF_HOUR
    periods = window.periods if window else ()
    clock, _ = clock_for(start, end)
    held = [Level(seconds(contract.start), seconds(contract.end), contract.mw, contract.mw)]
    declared = [
        Level(period.start, period.start + PERIOD, float(period.declared_mw), float(period.declared_mw))
        for period in periods
        if period.declared_mw is not None
    ]
    traces = [
        charts.line("Contracted", *points(held, clock), charts.GOOD),
        charts.line("Declared", *points(declared, clock), charts.INK, dash="dash"),
        *_measured(contract.unit, start, end, clock),
    ]
    shapes = [
        charts.shading(clock(period.start), clock(period.start + PERIOD)) for period in periods if period.payment == 0
    ]
    return _figure(traces, start, end, shapes=shapes)


def _expected(call_off: CallOff, terms: Terms, base: float) -> list[Level]:
    """The MW that the meter should show, as one straight line for each stage."""
    direction = 1 if terms.kind == Kind.GENERATOR else -1
    full = base + direction * float(terms.contracted_mw)
    ends = {Stage.RAMP_UP: (base, full), Stage.STEADY: (full, full), Stage.RAMP_DOWN: (full, base)}
    levels = []
    for stage, group in groupby(call_off.segments, key=lambda segment: segment.stage):
        segments = list(group)
        levels.append(Level(segments[0].start, segments[-1].end, *ends[stage]))
    return levels


def call_off_figure(record: models.CallOff, terms: Terms) -> charts.Figure:
    """One call-off's base load, expected and metered MW. Alternate segments are shaded."""
    call_off = record.outcome
    start = min(record.issued, record.start) - 8 * MINUTE
    end = record.end + 8 * MINUTE
    clock, _ = clock_for(start, end)
    traces = _measured(record.unit, start, end, clock)
    if call_off.base_mw is not None:
        base = float(call_off.base_mw)
        flat = [Level(call_off.issued - 180, end.timestamp(), base, base)]
        traces.append(charts.line("Base load", *points(flat, clock), charts.INK, dash="dot"))
        traces.append(
            charts.line("Expected", *points(_expected(call_off, terms, base), clock), charts.GOOD, dash="dash")
        )
    instants = {"Issued": call_off.issued, "Ceased": call_off.ceased}
    rule = {"type": "line", "y0": 0, "y1": 1, "yref": "paper", "line": {"color": charts.MUTED, "width": 1}}
    label = {"y": 0.5, "yref": "paper", "showarrow": False, "xanchor": "right", "textangle": -90}
    shapes = [charts.shading(clock(segment.start), clock(segment.end)) for segment in call_off.segments[::2]]
    shapes += [{**rule, "x0": clock(at), "x1": clock(at)} for at in instants.values()]
    annotations = [{**label, "x": clock(at), "text": name} for name, at in instants.items()]
    return _figure(traces, start, end, shapes=shapes, annotations=annotations)
