"""A period's chart, with the frequency above, and the allowed band and the response below."""

from datetime import datetime, timedelta
from typing import Any

import numpy as np

from contracts.terms.windows import Micros, micros
from monitoring.response.rules.samples import Flags, Indexes, spells
from monitoring.response.rules.scoring import Worst
from monitoring.response.rules.trace import Trace
from portal.kit import charts
from portal.kit.calendar import LONDON, MICROSECOND, to_micros

EVERY_SAMPLE = 6000
THINNED_TO = 1200
MOST_MARKS = 200
_MARGIN_SHARE = 0.06
_LEAST_MARGIN_MW = 0.05


def _gaps(trace: Trace) -> Indexes:
    """The first sample after each stretch of missing data, where a line must be broken."""
    allowed = trace.allowed
    lags_us = np.array([micros(state.timing.lag_s) for state in allowed.states])
    is_gap = np.diff(allowed.t_us) > lags_us[allowed.state[:-1]]
    return np.flatnonzero(is_gap)[:MOST_MARKS] + 1


def _kept(trace: Trace, gaps: Indexes) -> Indexes:
    """The samples to draw. A long span keeps each stretch's highest and lowest, so that no spike is thinned away."""
    from tsdownsample import MinMaxDownsampler

    count = len(trace.response_mw)
    if count <= EVERY_SAMPLE:
        return np.arange(count)
    series = (trace.allowed.f_hz, trace.response_mw, trace.error)
    picked = [MinMaxDownsampler().downsample(np.ascontiguousarray(values), n_out=THINNED_TO) for values in series]
    return np.unique(np.concatenate([*picked, gaps, gaps - 1, [0, count - 1]]).astype(np.intp))


def _clock(t_us: Any, offset: timedelta) -> Any:
    local_us = np.asarray(t_us) + offset // MICROSECOND
    return np.datetime_as_string(local_us.astype("datetime64[us]"), "ms").tolist()


def _lines(trace: Trace, offset: timedelta) -> list[dict[str, Any]]:
    allowed = trace.allowed
    gaps = _gaps(trace)
    kept = _kept(trace, gaps)
    breaks = np.searchsorted(kept, gaps)

    def drawn(values: np.ndarray) -> list[float]:
        return np.insert(values[kept].round(3), breaks, np.nan).tolist()

    times_us = allowed.t_us[kept]
    x = _clock(np.insert(times_us, breaks, times_us[breaks - 1]), offset)
    return [
        charts.line("Frequency", x, drawn(allowed.f_hz), charts.MUTED, yaxis="y2"),
        *charts.band("Allowed", x, drawn(allowed.lower_mw), drawn(allowed.upper_mw)),
        charts.line("Response", x, drawn(trace.response_mw), charts.ACCENT),
    ]


def _shading(name: str, flags: Flags, t_us: Micros, offset: timedelta, *, opacity: float) -> list[dict[str, Any]]:
    firsts, afters = spells(flags)
    shapes: list[dict[str, Any]] = []
    for first, after in zip(firsts[:MOST_MARKS], afters, strict=False):
        start, end = _clock(t_us[[first, min(after, len(flags) - 1)]], offset)
        shapes.append(charts.shading(start, end) | {"name": name, "showlegend": not shapes, "opacity": opacity})
    return shapes


def _scale(trace: Trace | None) -> dict[str, list[float]]:
    if trace is None:
        return {}
    least_mw, most_mw = trace.range_mw()
    margin_mw = max(_MARGIN_SHARE * (most_mw - least_mw), _LEAST_MARGIN_MW)
    return {"range": [round(least_mw - margin_mw, 3), round(most_mw + margin_mw, 3)]}


def delivery(trace: Trace | None, *, start: datetime, end: datetime, worst: Worst | None) -> charts.Figure:
    # One offset for the whole axis, so that an hour which the clocks repeat is not drawn on top of itself.
    offset = start.astimezone(LONDON).utcoffset() or timedelta()
    traces = []
    shapes = []
    if trace:
        allowed = trace.allowed
        traces = _lines(trace, offset)
        shapes += _shading("Grace", allowed.grace_1 | allowed.grace_2, allowed.t_us, offset, opacity=1)
        shapes += _shading("Not live", ~trace.live, allowed.t_us, offset, opacity=0.45)
        if worst and start <= worst.at < end:
            traces.append(charts.marker("Worst error", _clock(to_micros(worst.at), offset), worst.response_mw))
    note = {"text": "No samples to show here.", "showarrow": False, "xref": "paper", "yref": "paper"}
    figure = charts.figure(
        traces,
        height=460,
        xaxis=charts.axis(
            f"Time ({start.astimezone(LONDON):%Z})",
            type="date",
            range=_clock([to_micros(start), to_micros(end)], offset),
            hoverformat="%H:%M:%S.%L",
        ),
        yaxis=charts.axis("Response, MW", domain=[0, 0.66], fixedrange=True, **_scale(trace)),
        yaxis2=charts.axis("Hz", domain=[0.72, 1], fixedrange=True),
        hovermode="x unified",
        hoversubplots="axis",
        shapes=shapes,
        annotations=[] if trace else [note],
    )
    return figure | {"utc_offset_ms": offset // timedelta(milliseconds=1)}
