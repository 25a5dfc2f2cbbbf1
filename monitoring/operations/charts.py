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

MINUTE_US = 60_000_000
STYLES = {
    "sufficient": (charts.GOOD, "circle"),
    "recovering": (charts.WARN, "triangle-up"),
    "short": (charts.BAD, "square"),
}


def _stored_energy(unit: Unit, start: datetime, end: datetime) -> tuple[list[str], list[float | None]]:
    """The energy to export, once a minute. An hour without data breaks the line."""
    times: list[str] = []
    energies: list[float | None] = []
    for hour in steps(start, end, HOUR):
        streams = (store.load(unit, stream, hour, hour + HOUR) for stream in SampleHour.Stream)
        columns = next(filter(None, streams), None)
        if columns is None:
            times.append(charts.clock(hour))
            energies.append(None)
            continue
        _, first_of_each_minute = np.unique(columns["t"] // MINUTE_US, return_index=True)
        times += [charts.clock(from_micros(t_us)) for t_us in columns["t"][first_of_each_minute]]
        energies += columns["soe_export_mwh"][first_of_each_minute].tolist()
    return times, energies


def _required_band(check: EnergyCheck, *, in_legend: bool) -> list[dict[str, Any]]:
    """From the energy needed to export, up to the most that still leaves the room needed to import."""
    least = max(0, float(check.export_needed_mwh))
    if check.import_mwh is None:
        most = max(least, float(check.export_mwh))
    else:
        most = float(check.export_mwh + check.import_mwh - max(0, check.import_needed_mwh))
    edges = [charts.clock(check.start), charts.clock(check.start + HALF_HOUR)]
    lower, upper = charts.band("Required band", edges, [least, least], [most, most])
    return [lower, upper | {"showlegend": in_legend}]


def _requirement(checks: Sequence[EnergyCheck]) -> dict[str, Any]:
    needs = [
        Segment(check.start, check.start + HALF_HOUR, check.export_needed_mwh, check.export_needed_mwh)
        for check in checks
    ]
    return _line("Energy required", needs, charts.WARN, dash="dash")


def _verdict_marks(checks: Sequence[EnergyCheck], colour: str, symbol: str) -> dict[str, Any]:
    return {
        "type": "scatter",
        "mode": "markers",
        "name": checks[0].get_verdict_display(),
        "marker": {"color": colour, "symbol": symbol, "size": 9},
        "x": [charts.clock(check.start) for check in checks],
        "y": [float(check.export_mwh) for check in checks],
        "customdata": [f"/energy-checks/{check.pk}/" for check in checks],
    }


def state_of_energy(unit: Unit, start: datetime, end: datetime) -> charts.Figure:
    """The unit's energy beside what the edition in force required of it, with each period's verdict."""
    in_span = EnergyCheck.objects.filter(unit=unit, start__gte=start, start__lt=end)
    checks = list(in_span.exclude(export_mwh=None).order_by("start"))
    traces = []
    for check in checks:
        traces += _required_band(check, in_legend=check is checks[0])
    if checks:
        traces.append(_requirement(checks))
    traces.append(charts.line("Energy to export", *_stored_energy(unit, start, end), charts.ACCENT))
    for verdict, (colour, symbol) in STYLES.items():
        if own := [check for check in checks if check.verdict == verdict]:
            traces.append(_verdict_marks(own, colour, symbol))
    return charts.figure(traces, xaxis={"type": "date"}, yaxis=charts.axis("MWh", rangemode="tozero"))


def _line(
    name: str, segments: Sequence[Segment], colour: str, shift: Any = lambda segment: 0, **options: Any
) -> dict[str, Any]:
    """The segments, each raised by its `shift`. The line is broken wherever they do not join."""
    times: list[str] = []
    levels: list[float | None] = []
    reached = None
    for segment in segments:
        if reached and reached != segment.start:
            times.append(charts.clock(reached))
            levels.append(None)
        times += [charts.clock(segment.start), charts.clock(segment.end)]
        levels += [float(segment.from_mw + shift(segment)), float(segment.to_mw + shift(segment))]
        reached = segment.end
    return charts.line(name, times, levels, colour, **options)


def baseline(unit: Unit, start: datetime, end: datetime, *, proposed: Sequence[Segment] = ()) -> charts.Figure:
    """A unit's baseline, with the export and import levels that its contracts add, and any acceptances."""
    duties = Duties(unit, start, end)
    segments = queries.baseline(unit, start, end)

    def export_mw(segment: Segment) -> Any:
        return side_mw(duties.volumes_mw(segment.start), upward=True)

    def import_mw(segment: Segment) -> Any:
        return -side_mw(duties.volumes_mw(segment.start), upward=False)

    traces = [
        _line("Physical notification" if unit.is_bm else "Baseline", segments, charts.ACCENT),
        _line("Export level", segments, charts.MUTED, export_mw, dash="dot"),
        _line("Import level", segments, charts.MUTED, import_mw, dash="dash"),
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
