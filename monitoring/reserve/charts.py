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

Clock = Callable[[float], str]  # Writes an instant as a label of the time axis.
PERIOD_HOURS = 0.5


def _london_clock(instant: float) -> str:
    return charts.clock(moment(instant))


def _utc_clock(instant: float) -> str:
    return f"{moment(instant):%Y-%m-%d %H:%M:%S}"


def clock_for(start: datetime, end: datetime) -> tuple[Clock, str]:
    """
    The clock for a span's time axis, and the title of that axis.

    It is London's clock, unless the clocks change within the span. That would fold the axis, so UTC is used.
    """
    length_by_the_clock = datetime.fromisoformat(charts.clock(end)) - datetime.fromisoformat(charts.clock(start))
    if length_by_the_clock == end - start:
        return _london_clock, "London time"
    return _utc_clock, "UTC, as the clocks change"


def points(segments: Iterable[Level], clock: Clock) -> tuple[list[Any], list[Any]]:
    """The x and y of a line through the segments, with a break at each gap."""
    x: list[Any] = []
    y: list[Any] = []
    reached = None
    for segment in segments:
        if reached is not None and reached != segment.start:
            x.append(None)
            y.append(None)
        x += [clock(segment.start), clock(segment.end)]
        y += [round(segment.from_mw, 3), round(segment.to_mw, 3)]
        reached = segment.end
    return x, y


def metered_levels(data: UnitData, first: float, last: float) -> list[Level]:
    """Each period's metered energy as its mean MW."""
    levels = []
    for start, mwh in sorted(data.metered_mwh.items()):
        if first <= start < last:
            mean_mw = mwh / PERIOD_HOURS
            levels.append(Level(start, start + PERIOD_SECONDS, mean_mw, mean_mw))
    return levels


def _reach_mw(result: PeriodResult) -> int:
    """How far from its FPN the contract may ask the unit to go. It is below zero for negative reserve."""
    return DIRECTIONS[result.product] * result.contract.mw


def _band(data: UnitData, results: Sequence[PeriodResult], clock: Clock) -> dict[str, Any]:
    """One trace that shades the contracted MW beside the FPN, as a closed shape for each segment of the FPN."""
    x: list[Any] = []
    y: list[Any] = []
    for result in results:
        start = result.start.timestamp()
        reach_mw = _reach_mw(result)
        for fpn in data.lines["PN"].between(start, start + PERIOD_SECONDS):
            outline = [
                (fpn.start, fpn.from_mw),
                (fpn.end, fpn.to_mw),
                (fpn.end, fpn.to_mw + reach_mw),
                (fpn.start, fpn.from_mw + reach_mw),
                (fpn.start, fpn.from_mw),
            ]
            for instant, mw in outline:
                x.append(clock(instant))
                y.append(mw)
            # A break, so that the next shape is not joined to this one.
            x.append(None)
            y.append(None)
    return {
        "type": "scatter",
        "mode": "lines",
        "name": "Contracted band",
        "x": x,
        "y": y,
        "hoverinfo": "skip",
        "fill": "toself",
        "fillcolor": charts.BAND,
        "line": {"color": charts.GOOD, "width": 0.5},
    }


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
        reach_mw = _reach_mw(result)
        for name, text in sorted(result.detail.get("failed_at", {}).items()):
            at = datetime.fromisoformat(text).timestamp()
            marks["x"].append(clock(at))
            marks["y"].append(_fpn_at(data, result.start.timestamp(), at) + reach_mw)
            marks["hovertext"].append(f"{result.product}: {CHECK_NAMES[name]} failed")
            marks["customdata"].append(f"/results/{result.pk}/")
    if not marks["x"]:
        return []
    trace = charts.marker("Failing instant", x=None, y=None, hoverinfo="x+text")
    trace.update(marks)  # `marker` makes one point, which these replace.
    return [trace]


def day_figure(
    *, data: UnitData, start: datetime, end: datetime, results: Sequence[PeriodResult], focus: datetime
) -> charts.Figure:
    """The unit's FPN, limits, acceptances and metering, over its contracted band. The period at `focus` is shaded."""
    first = start.timestamp()
    last = end.timestamp()
    clock, title = clock_for(start, end)
    pieces = data.pieces(first, last)

    def stable_limit(name: str) -> list[Level]:
        """The SEL or the SIL, wherever it is known and is not zero."""
        stated = [piece for piece in pieces if piece.first.get(name)]
        return [Level(piece.start, piece.end, piece.first[name], piece.first[name]) for piece in stated]

    lines = [
        ("MEL", data.lines["MELS"].between(first, last), charts.MUTED, "solid"),
        ("MIL", data.lines["MILS"].between(first, last), charts.MUTED, "dash"),
        ("PA", data.lines["PA"].between(first, last), charts.SERIES[3], "dash"),
        ("SEL", stable_limit("SEL"), charts.MUTED, "dot"),
        ("SIL", stable_limit("SIL"), charts.MUTED, "dashdot"),
        ("Metered", metered_levels(data, first, last), charts.ACCENT, "solid"),
        ("FPN", data.lines["PN"].between(first, last), charts.INK, "dot"),
        ("Accepted", data.acceptances.between(first, last), charts.WARN, "solid"),
    ]
    traces = [_band(data, results, clock)]
    for name, levels, colour, dash in lines:
        if levels:
            x, y = points(levels, clock)
            traces.append(charts.line(name, x, y, colour, dash=dash))
    traces += _failures(data, results, clock)
    return charts.figure(
        traces,
        height=420,
        xaxis=charts.axis(title, type="date", range=[clock(first), clock(last)]),
        yaxis=charts.axis("MW"),
        shapes=[charts.shading(clock(focus.timestamp()), clock(focus.timestamp() + PERIOD_SECONDS))],
    )
