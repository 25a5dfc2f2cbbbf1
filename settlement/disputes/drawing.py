"""Draws the lines of a Plotly figure into a PDF, with a panel for each of its y axes."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import isfinite
from typing import Any

from portal.kit import charts
from portal.kit.pdf import FONT
from settlement.statements.paper import Paper

COLOURS = {
    charts.ACCENT: (20, 90, 200),
    charts.GOOD: (30, 140, 80),
    charts.BAD: (200, 40, 40),
    charts.WARN: (200, 130, 0),
}
GREY = (90, 90, 90)
TICKS = 4
# Lengths on the page are in millimetres.
GUTTER = 14
MAIN_PANEL_HEIGHT = 55
OTHER_PANEL_HEIGHT = 24
EPOCH = datetime.fromisoformat("1970-01-01")
Point = tuple[float, float]


@dataclass(frozen=True)
class _Series:
    """A Plotly trace, and each unbroken run of its points. Times are seconds on the trace's own clock."""

    trace: dict[str, Any]
    runs: list[list[Point]]

    @property
    def axis(self) -> str:
        return self.trace.get("yaxis", "y")

    @property
    def points(self) -> list[Point]:
        return [point for run in self.runs for point in run]


@dataclass(frozen=True, kw_only=True)
class _Frame:
    """Where a panel lies on the page, and the times and values that it spans."""

    left: float
    top: float
    width: float
    height: float
    first_second: float
    last_second: float
    lowest: float
    highest: float

    def placed(self, second: float, value: float) -> Point:
        across = (second - self.first_second) / (self.last_second - self.first_second or 1)
        down = (self.highest - value) / (self.highest - self.lowest)
        return self.left + self.width * across, self.top + self.height * down


def _seconds(time: Any) -> float:
    return (datetime.fromisoformat(str(time)).replace(tzinfo=None) - EPOCH).total_seconds()


def _runs(trace: dict[str, Any]) -> Iterator[list[Point]]:
    """Each stretch of a trace between its gaps."""
    is_stepped = trace.get("line", {}).get("shape") == "hv"
    run: list[Point] = []
    for time, value in zip(trace["x"], trace["y"], strict=False):
        if time is None or value is None or not isfinite(value):
            if run:
                yield run
            run = []
            continue
        if is_stepped and run:
            _, value_before = run[-1]
            run.append((_seconds(time), value_before))
        run.append((_seconds(time), float(value)))
    if run:
        yield run


def draw(paper: Paper, figure: charts.Figure) -> None:
    """Adds the figure's lines and markers to the paper. All its panels share one axis of time."""
    every = [_Series(trace, list(_runs(trace))) for trace in figure["data"] if trace.get("type") == "scatter"]
    drawn = [series for series in every if series.runs]
    if not drawn:
        paper.words("There is no data to draw.")
        return
    seconds = [second for series in drawn for second, _ in series.points]
    for axis in sorted({series.axis for series in drawn}, reverse=True):
        layout = figure["layout"].get(axis.replace("y", "yaxis"), {})
        own = [series for series in drawn if series.axis == axis]
        height = MAIN_PANEL_HEIGHT if axis == "y" else OTHER_PANEL_HEIGHT
        frame = _next_frame(paper, own, first_second=min(seconds), last_second=max(seconds), height=height)
        _panel(paper, frame, own, title=layout.get("title", {}).get("text", ""))


def _next_frame(paper: Paper, own: list[_Series], *, first_second: float, last_second: float, height: int) -> _Frame:
    """Makes room for a panel, on a new page if need be."""
    if paper.will_page_break(height + 14):
        paper.add_page()
    values = [value for series in own for _, value in series.points]
    margin = (max(values) - min(values)) * 0.06 or 1
    return _Frame(
        left=paper.l_margin + GUTTER,
        top=paper.y + 5,
        width=paper.epw - GUTTER,
        height=height,
        first_second=first_second,
        last_second=last_second,
        lowest=min(values) - margin,
        highest=max(values) + margin,
    )


def _panel(paper: Paper, frame: _Frame, own: list[_Series], *, title: str) -> None:
    paper.set_font(FONT, size=7)
    heading_y = frame.top - 1.5
    paper.text(frame.left, heading_y, title)
    _grid(paper, frame)
    legend_x = frame.left + paper.get_string_width(title) + 8
    for series in own:
        has_markers = series.trace.get("mode") == "markers"
        style = series.trace.get("marker" if has_markers else "line", {})
        colour = COLOURS.get(style.get("color"), GREY)
        with paper.local_context(draw_color=colour, text_color=colour, line_width=0.4 if has_markers else 0.2):
            if has_markers:
                _markers(paper, frame, series)
            else:
                _lines(paper, frame, series)
            if series.trace.get("showlegend", True):
                name = series.trace.get("name", "")
                paper.text(legend_x, heading_y, name)
                legend_x += paper.get_string_width(name) + 5
    paper.set_y(frame.top + frame.height + 7)


def _grid(paper: Paper, frame: _Frame) -> None:
    """Level lines with their values at the left, and times along the bottom."""
    for tick in range(TICKS + 1):
        share = tick / TICKS
        second = frame.first_second + (frame.last_second - frame.first_second) * share
        value = frame.lowest + (frame.highest - frame.lowest) * share
        x, y = frame.placed(second, value)
        paper.line(frame.left, y, frame.left + frame.width, y)
        paper.text(paper.l_margin, y + 1, f"{value:,.2f}")
        clock = EPOCH + timedelta(seconds=second)
        # Later labels move left, so that the last one stays on the page.
        paper.text(x - 10 * share, frame.top + frame.height + 3.5, f"{clock:%H:%M:%S}")


def _markers(paper: Paper, frame: _Frame, series: _Series) -> None:
    for second, value in series.points:
        x, y = frame.placed(second, value)
        paper.circle(x, y, 1.5)


def _lines(paper: Paper, frame: _Frame, series: _Series) -> None:
    for run in series.runs:
        if len(run) > 1:
            paper.polyline([frame.placed(second, value) for second, value in run])
