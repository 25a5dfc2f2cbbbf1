"""Draws the lines of a Plotly figure into a PDF, with a panel for each of its y axes."""

from collections.abc import Iterator
from datetime import datetime
from itertools import groupby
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
GUTTER = 14
TICKS = 4
EPOCH = datetime.fromisoformat("1970-01-01")
Point = tuple[float, float]


def _runs(trace: dict[str, Any]) -> Iterator[list[Point]]:
    """Each unbroken stretch of a trace, with times as seconds on its own clock."""
    stepped = trace.get("line", {}).get("shape") == "hv"
    pairs = zip(trace["x"], trace["y"], strict=False)
    for drawn, run in groupby(pairs, lambda pair: None not in pair and isfinite(pair[1])):
        points: list[Point] = []
        for x, y in run if drawn else ():
            seconds = (datetime.fromisoformat(str(x)).replace(tzinfo=None) - EPOCH).total_seconds()
            points += [(seconds, points[-1][1])] if stepped and points else []
            points.append((seconds, float(y)))
        if points:
            yield points


def draw(paper: Paper, figure: charts.Figure) -> None:
    traces = [(trace, list(_runs(trace))) for trace in figure["data"] if trace.get("type") == "scatter"]
    if not (times := [x for _, runs in traces for run in runs for x, _ in run]):
        paper.words("There is no data to draw.")
        return
    for axis in sorted({trace.get("yaxis", "y") for trace, runs in traces if runs}, reverse=True):
        title = figure["layout"].get(axis.replace("y", "yaxis"), {}).get("title", {}).get("text", "")
        own = [(trace, runs) for trace, runs in traces if runs and trace.get("yaxis", "y") == axis]
        _panel(paper, title, own, (min(times), max(times)), height=55 if axis == "y" else 24)


def _panel(
    paper: Paper, title: str, traces: list[tuple[dict[str, Any], list[list[Point]]]], span: Point, height: int
) -> None:
    if paper.will_page_break(height + 14):
        paper.add_page()
    left = paper.l_margin + GUTTER
    top = paper.y + 5
    width = paper.epw - GUTTER
    values = [y for _, runs in traces for run in runs for _, y in run]
    margin = (max(values) - min(values)) * 0.06 or 1
    low = min(values) - margin
    high = max(values) + margin

    def placed(x: float, y: float) -> Point:
        return left + width * (x - span[0]) / (span[1] - span[0] or 1), top + height * (high - y) / (high - low)

    paper.set_font(FONT, size=7)
    paper.text(left, top - 1.5, title)
    for tick in range(TICKS + 1):
        x = span[0] + (span[1] - span[0]) * tick / TICKS
        y = low + (high - low) * tick / TICKS
        across, down = placed(x, y)
        paper.line(left, down, left + width, down)
        paper.text(paper.l_margin, down + 1, f"{y:,.2f}")
        paper.text(
            across - 10 * tick / TICKS,
            top + height + 3.5,
            f"{int(x // 3600 % 24):02}:{int(x // 60 % 60):02}:{int(x % 60):02}",
        )
    key = left + paper.get_string_width(title) + 8
    for trace, runs in traces:
        marked = trace.get("mode") == "markers"
        colour = COLOURS.get(trace.get("marker" if marked else "line", {}).get("color"), GREY)
        with paper.local_context(draw_color=colour, text_color=colour, line_width=0.4 if marked else 0.2):
            for run in runs:
                for point in run if marked else ():
                    paper.circle(*placed(*point), 1.5)
                if not marked and len(run) > 1:
                    paper.polyline([placed(*point) for point in run])
            if trace.get("showlegend", True):
                paper.text(key, top - 1.5, name := trace.get("name", ""))
                key += paper.get_string_width(name) + 5
    paper.set_y(top + height + 7)
