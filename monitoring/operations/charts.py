"""State of energy against its band, and baselines."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

import numpy as np

from contracts.register.models import Unit
from monitoring.operations import queries
from monitoring.operations.models import EnergyCheck
from monitoring.operations.rules.baselines import Segment, side_mw
from monitoring.response import store
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from portal.kit import charts
from portal.kit.calendar import HALF_HOUR, HOUR, from_micros, steps

STYLES = {
    "sufficient": (charts.GOOD, "circle"),
    "recovering": (charts.WARN, "triangle-up"),
    "short": (charts.BAD, "square"),
}


def _stored_energy(unit: Unit, start: datetime, end: datetime) -> tuple[list[str], list[float | None]]:
    """Once a minute, an hour's file at a time."""
    x: list[str] = []
    y: list[float | None] = []
    for hour in steps(start, end, HOUR):
        streams = (store.load(unit, stream, hour, hour + HOUR) for stream in SampleHour.Stream)
        if columns := next(filter(None, streams), None):
            _, firsts = np.unique(columns["t"] // 60_000_000, return_index=True)
            x += [charts.clock(from_micros(t)) for t in columns["t"][firsts]]
            y += columns["soe_export_mwh"][firsts].tolist()
        else:
            x, y = [*x, charts.clock(hour)], [*y, None]
    return x, y


def state_of_energy(unit: Unit, start: datetime, end: datetime) -> charts.Figure:
    """The band runs from the energy needed to export, up to the most that still leaves the room needed to import."""
    checks = list(
        EnergyCheck.objects.filter(unit=unit, start__gte=start, start__lt=end)
        .exclude(export_mwh=None)
        .order_by("start")
    )
    traces = []
    for number, check in enumerate(checks):
        held = float(check.export_mwh)
        top = (
            held + float(check.import_mwh - check.import_needed_mwh)
            if check.import_mwh is not None
            else max(held, float(check.export_needed_mwh))
        )
        edges = [charts.clock(check.start), charts.clock(check.start + HALF_HOUR)]
        band = charts.band("Required band", edges, [float(check.export_needed_mwh)] * 2, [top] * 2)
        traces += [band[0], band[1] | {"showlegend": not number}]
    traces.append(charts.line("Energy to export", *_stored_energy(unit, start, end), charts.ACCENT))
    for verdict, (colour, symbol) in STYLES.items():
        if own := [check for check in checks if check.verdict == verdict]:
            points = {
                "x": [charts.clock(c.start) for c in own],
                "y": [float(c.export_mwh) for c in own],
                "customdata": [f"/energy-checks/{c.pk}/" for c in own],
            }
            traces.append(
                {
                    "type": "scatter",
                    "mode": "markers",
                    "name": own[0].get_verdict_display(),
                    "marker": {"color": colour, "symbol": symbol, "size": 9},
                    **points,
                }
            )
    return charts.figure(traces, xaxis={"type": "date"}, yaxis=charts.axis("MWh", rangemode="tozero"))


def _line(
    name: str, segments: Sequence[Segment], colour: str, shift: Any = lambda segment: 0, **options: Any
) -> dict[str, Any]:
    x: list[str] = []
    y: list[float | None] = []
    for before, segment in zip([None, *segments], segments, strict=False):
        if before and before.end != segment.start:
            x, y = [*x, charts.clock(before.end)], [*y, None]
        x += [charts.clock(segment.start), charts.clock(segment.end)]
        y += [float(segment.from_mw + shift(segment)), float(segment.to_mw + shift(segment))]
    return charts.line(name, x, y, colour, **options)


def baseline(unit: Unit, start: datetime, end: datetime, *, proposed: Sequence[Segment] = ()) -> charts.Figure:
    duties, segments = Duties(unit, start, end), queries.baseline(unit, start, end)
    traces = [
        _line("Physical notification" if unit.is_bm else "Baseline", segments, charts.ACCENT),
        _line(
            "Export level",
            segments,
            charts.MUTED,
            lambda s: side_mw(duties.volumes_mw(s.start), upward=True),
            dash="dot",
        ),
        _line(
            "Import level",
            segments,
            charts.MUTED,
            lambda s: -side_mw(duties.volumes_mw(s.start), upward=False),
            dash="dash",
        ),
        _line("Acceptances", queries.acceptances(unit, start, end), charts.WARN),
        _line("Proposed", proposed, charts.GOOD),
    ]
    return charts.figure(
        [trace for trace in traces if trace["x"]],
        height=280,
        xaxis={"type": "date"},
        yaxis=charts.axis("MW"),
        showlegend=True,
    )
