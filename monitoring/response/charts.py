"""Frequency above; the allowed band and the response below."""

from datetime import datetime, timedelta
from typing import Any

import numpy as np

from monitoring.response.rules.scoring import Worst
from monitoring.response.tracing import Trace
from portal.kit import charts
from portal.kit.calendar import LONDON, MICROSECOND, to_micros

EVERY_SAMPLE = 6000
THINNED_TO = 1200
MOST_MARKS = 200


def _kept(trace: Trace) -> np.ndarray:
    """Each stretch's highest and lowest, so that no spike is thinned away."""
    from tsdownsample import MinMaxDownsampler

    if len(trace.response_mw) <= EVERY_SAMPLE:
        return np.arange(len(trace.response_mw))
    series = (trace.allowed.f_hz, trace.response_mw, trace.error)
    picked = [MinMaxDownsampler().downsample(np.ascontiguousarray(values), n_out=THINNED_TO) for values in series]
    starts = trace.allowed.starts[1:MOST_MARKS]
    return np.unique(np.concatenate([*picked, starts, starts - 1, [0, len(trace.error) - 1]]).astype(np.intp))


def delivery(trace: Trace | None, *, start: datetime, end: datetime, worst: Worst | None) -> charts.Figure:
    # One offset for the whole axis, so that an hour which the clocks repeat is not drawn on top of itself.
    offset = start.astimezone(LONDON).utcoffset() or timedelta()

    def clock(t_us: Any) -> Any:
        return np.datetime_as_string((np.asarray(t_us) + offset // MICROSECOND).astype("datetime64[us]"), "ms").tolist()

    traces, shapes = [], []
    if trace:
        allowed, kept = trace.allowed, _kept(trace)
        breaks = np.searchsorted(kept, allowed.starts[1:MOST_MARKS])

        def drawn(values: np.ndarray) -> list[float]:
            return np.insert(values[kept].round(3), breaks, np.nan).tolist()

        x = clock(np.insert(allowed.t_us[kept], breaks, allowed.t_us[kept][breaks - 1]))
        traces = [
            charts.line("Frequency", x, drawn(allowed.f_hz), charts.MUTED, yaxis="y2"),
            *charts.band("Allowed", x, drawn(allowed.lower_mw), drawn(allowed.upper_mw)),
            charts.line("Response", x, drawn(trace.response_mw), charts.ACCENT),
        ]
        for name, flags in (("Grace", allowed.grace_1 | allowed.grace_2), ("Not live", ~trace.live)):
            edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)[:MOST_MARKS]
            for number, (first, last) in enumerate(edges):
                shape = charts.shading(*clock(allowed.t_us[[first, min(last, len(flags) - 1)]]))
                shapes.append(
                    shape | {"name": name, "showlegend": not number, "opacity": 1 if name == "Grace" else 0.45}
                )
        if worst and start <= worst.at < end:
            traces.append(charts.marker("Worst error", clock(to_micros(worst.at)), worst.response_mw))
    note = {"text": "No samples to show here.", "showarrow": False, "xref": "paper", "yref": "paper"}
    figure = charts.figure(
        traces,
        height=460,
        xaxis=charts.axis(
            f"Time ({start.astimezone(LONDON):%Z})",
            type="date",
            range=clock([to_micros(start), to_micros(end)]),
            hoverformat="%H:%M:%S.%L",
        ),
        yaxis=charts.axis("Response, MW", domain=[0, 0.66], fixedrange=True),
        yaxis2=charts.axis("Hz", domain=[0.72, 1], fixedrange=True),
        hovermode="x unified",
        hoversubplots="axis",
        shapes=shapes,
        annotations=[] if trace else [note],
    )
    return figure | {"utc_offset_ms": offset // timedelta(milliseconds=1)}
