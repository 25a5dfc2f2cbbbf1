"""Plotly figures as plain data. The browser swaps each `var(--…)` for the colour of the user's theme."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from portal.kit.calendar import LONDON

ACCENT = "var(--accent)"
INK = "var(--ink)"
MUTED = "var(--muted)"
LINE = "var(--line)"
GOOD = "var(--good)"
WARN = "var(--warn)"
BAD = "var(--bad)"
# Translucent fills.
BAND = "var(--band)"
SHADE = "var(--shade)"
SERIES = tuple(f"var(--series-{number})" for number in range(1, 7))

Figure = dict[str, Any]


def figure(traces: Iterable[dict[str, Any]], *, height: int = 320, **layout: Any) -> Figure:
    """Traces and layout are Plotly's own. A point's `customdata` that is a path makes it a link."""
    return {"data": list(traces), "layout": {"height": height, **layout}}


def axis(title: str, **options: Any) -> dict[str, Any]:
    return {"title": {"text": title}, **options}


def clock(instant: datetime) -> str:
    """London's clock reading. Plotly knows no time zones."""
    return instant.astimezone(LONDON).replace(tzinfo=None).isoformat(sep=" ", timespec="milliseconds")


def line(
    name: str, x: Any, y: Any, colour: str, *, dash: str = "solid", step: bool = False, **options: Any
) -> dict[str, Any]:
    style = {"color": colour, "width": 1.6, "dash": dash, "shape": "hv" if step else "linear"}
    return {"type": "scatter", "mode": "lines", "name": name, "x": x, "y": y, "line": style, **options}


def band(name: str, x: Any, lower: Any, upper: Any, *, step: bool = False, **options: Any) -> list[dict[str, Any]]:
    edge = {"type": "scatter", "mode": "lines", "x": x, "legendgroup": name, **options}
    edge["line"] = {"color": GOOD, "width": 0.6, "shape": "hv" if step else "linear"}
    return [
        {**edge, "name": f"{name}, lower", "y": lower, "showlegend": False},
        {**edge, "name": name, "y": upper, "fill": "tonexty", "fillcolor": BAND},
    ]


def marker(name: str, x: Any, y: Any, **options: Any) -> dict[str, Any]:
    """Rings the point that matters."""
    style = {"color": BAD, "size": 14, "symbol": "circle-open", "line": {"width": 2.5}}
    return {"type": "scatter", "mode": "markers", "name": name, "x": [x], "y": [y], "marker": style, **options}


def shading(start: Any, end: Any) -> dict[str, Any]:
    """For `shapes` in the layout: a span of the x axis, full height."""
    box = {"x0": start, "x1": end, "y0": 0, "y1": 1, "yref": "paper"}
    return {"type": "rect", **box, "fillcolor": SHADE, "line": {"width": 0}, "layer": "below"}
