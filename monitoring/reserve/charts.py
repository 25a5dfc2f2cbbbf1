"""A reserve unit's day as a Plotly figure."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from typing import Any

from monitoring.reserve.checking import CHECK_NAMES
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.records import PERIOD_SECONDS, Level
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import DIRECTIONS
from monitoring.results.models import PeriodResult
from portal.kit import charts

Clock = Callable[[float], str]


def clock_for(start: datetime, end: datetime) -> tuple[Clock, str]:
    """London's clock and its axis title; UTC's if the span holds a clock change, which would fold the axis."""
    shown = datetime.fromisoformat(charts.clock(end)) - datetime.fromisoformat(charts.clock(start))
    if shown == end - start:
        return lambda instant: charts.clock(moment(instant)), "London time"
    return lambda instant: f"{moment(instant):%Y-%m-%d %H:%M:%S}", "UTC, as the clocks change"


def points(segments: Iterable[Level], clock: Clock) -> tuple[list[Any], list[Any]]:
    """The x and y of a line through the segments, with a break at each gap."""
    x: list[Any] = []
    y: list[Any] = []
    reached = None
    for segment in segments:
        if reached not in (None, segment.start):
            x.append(None)
            y.append(None)
        x += [clock(segment.start), clock(segment.end)]
        y += [round(segment.from_mw, 3), round(segment.to_mw, 3)]
        reached = segment.end
    return x, y


def metered_levels(data: UnitData, first: float, last: float) -> list[Level]:
    """Each period's metered energy as its mean MW."""
    volumes = sorted((at, mwh) for at, mwh in data.metered_mwh.items() if first <= at < last)
    return [Level(at, at + PERIOD_SECONDS, 2 * mwh, 2 * mwh) for at, mwh in volumes]


def _band(data: UnitData, results: Sequence[PeriodResult], clock: Clock) -> dict[str, Any]:
    x: list[Any] = []
    y: list[Any] = []
    for result in results:
        start = result.start.timestamp()
        reach = DIRECTIONS[result.product] * result.contract.mw
        for fpn in data.lines["PN"].between(start, start + PERIOD_SECONDS):
            x += [*map(clock, (fpn.start, fpn.end, fpn.end, fpn.start, fpn.start)), None]
            y += [fpn.from_mw, fpn.to_mw, fpn.to_mw + reach, fpn.from_mw + reach, fpn.from_mw, None]
    style = {"fill": "toself", "fillcolor": charts.BAND, "line": {"color": charts.GOOD, "width": 0.5}}
    return {"type": "scatter", "mode": "lines", "name": "Contracted band", "x": x, "y": y, "hoverinfo": "skip", **style}


def _fpn_at(data: UnitData, period: float, instant: float) -> float:
    """The FPN at an instant of a period, its end included, or 0 if there is none."""
    for segment in data.lines["PN"].between(period, period + PERIOD_SECONDS):
        if segment.start <= instant <= segment.end:
            return segment.at(instant)
    return 0


def _failures(data: UnitData, results: Sequence[PeriodResult], clock: Clock) -> list[dict[str, Any]]:
    """One trace that marks each failing instant at the edge of its band, or no trace if nothing failed."""
    marks: dict[str, list[Any]] = {"x": [], "y": [], "hovertext": [], "customdata": []}
    for result in results:
        reach_mw = DIRECTIONS[result.product] * result.contract.mw
        for name, text in sorted(result.detail.get("failed_at", {}).items()):
            at = datetime.fromisoformat(text).timestamp()
            marks["x"].append(clock(at))
            marks["y"].append(_fpn_at(data, result.start.timestamp(), at) + reach_mw)
            marks["hovertext"].append(f"{result.product}: {CHECK_NAMES[name]} failed")
            marks["customdata"].append(f"/results/{result.pk}/")
    if not marks["x"]:
        return []
    return [charts.marker("Failing instant", None, None, hoverinfo="x+text") | marks]


def day_figure(
    *, data: UnitData, start: datetime, end: datetime, results: Sequence[PeriodResult], focus: datetime
) -> charts.Figure:
    first = start.timestamp()
    last = end.timestamp()
    clock, title = clock_for(start, end)
    pieces = data.pieces(first, last)

    def stable(name: str) -> list[Level]:
        stated = [piece for piece in pieces if piece.first.get(name)]
        return [Level(piece.start, piece.end, piece.first[name], piece.first[name]) for piece in stated]

    lines = [
        ("MEL", data.lines["MELS"].between(first, last), charts.MUTED, "solid"),
        ("MIL", data.lines["MILS"].between(first, last), charts.MUTED, "dash"),
        ("PA", data.lines["PA"].between(first, last), charts.SERIES[3], "dash"),
        ("SEL", stable("SEL"), charts.MUTED, "dot"),
        ("SIL", stable("SIL"), charts.MUTED, "dashdot"),
        ("Metered", metered_levels(data, first, last), charts.ACCENT, "solid"),
        ("FPN", data.lines["PN"].between(first, last), charts.INK, "dot"),
        ("Accepted", data.acceptances.between(first, last), charts.WARN, "solid"),
    ]
    traces = [
        charts.line(name, *points(levels, clock), colour, dash=dash) for name, levels, colour, dash in lines if levels
    ]
    return charts.figure(
        [_band(data, results, clock), *traces, *_failures(data, results, clock)],
        height=420,
        xaxis=charts.axis(title, type="date", range=[clock(first), clock(last)]),
        yaxis=charts.axis("MW"),
        shapes=[charts.shading(clock(focus.timestamp()), clock(focus.timestamp() + PERIOD_SECONDS))],
    )
