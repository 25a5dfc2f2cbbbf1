"""A unit's delay, gain, offset and noise over time."""

from collections.abc import Sequence
from datetime import datetime
from itertools import groupby
from typing import Any

from contracts.register.models import Unit
from monitoring.health.describing import CONFIDENCE
from monitoring.health.models import Measurement
from monitoring.health.rules.combining import Health, health_of
from portal.kit import charts
from portal.kit.calendar import DAY, EfaBlock, london, service_day

MOST_BLOCKS = 180  # With more, each point is a day.
# Each panel's title, its place from the bottom, and its lines.
PANELS = (
    ("Delay, s", (0.70, 1.0), (("delay_s", "Delay", charts.ACCENT),)),
    (
        "Gain",
        (0.35, 0.65),
        (("gain_low", "Gain, low", charts.SERIES[1]), ("gain_high", "Gain, high", charts.SERIES[2])),
    ),
    ("MW", (0.0, 0.30), (("offset_mw", "Offset", charts.SERIES[3]), ("noise_mw", "Noise", charts.MUTED))),
)


def _points(measurements: Sequence[Measurement]) -> list[tuple[datetime, Health]]:
    """The unit's health in each block, or in each day if that would be too many."""
    by_block = len({EfaBlock.containing(one.start) for one in measurements}) <= MOST_BLOCKS

    def begins(measurement: Measurement) -> datetime:
        return EfaBlock.containing(measurement.start).start if by_block else london(service_day(measurement.start))

    points = []
    for start, group in groupby(measurements, begins):
        own = list(group)
        points.append((start, health_of([one.reading for one in own], volume_mw=own[0].side_mw)))
    return points


def _trace(points: Sequence[tuple[datetime, Health]], name: str, title: str, colour: str, axis: str) -> dict[str, Any]:
    known = [(start, health.estimates[name]) for start, health in points if name in health.estimates]
    times = [charts.clock(start) for start, _ in known]
    trace = charts.line(title, times, [round(found.value, 4) for _, found in known], colour, yaxis=axis)
    errors = [round(CONFIDENCE * found.error, 4) for _, found in known]
    return trace | {"mode": "lines+markers", "error_y": {"array": errors, "thickness": 1, "width": 0}}


def over_time(unit: Unit, *, until: datetime, days: int) -> charts.Figure:
    in_span = Measurement.objects.filter(unit=unit, start__gte=until - DAY * days, start__lt=until)
    points = _points(list(in_span.order_by("start")))
    traces = []
    axes = {}
    for number, (title, domain, lines) in enumerate(PANELS, 1):
        suffix = "" if number == 1 else str(number)
        traces += [_trace(points, *line, axis=f"y{suffix}") for line in lines]
        axes[f"yaxis{suffix}"] = charts.axis(title, domain=domain)
    axes["yaxis"]["rangemode"] = "tozero"
    axes["yaxis2"]["autorangeoptions"] = {"include": [0.95, 1.05]}
    return charts.figure(traces, height=480, xaxis={"type": "date", "anchor": "y3"}, **axes)
