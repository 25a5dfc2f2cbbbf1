"""A sub-test's chart: response inside its tolerance band, above the frequency that asked for it."""

from collections.abc import Mapping
from html import escape
from itertools import cycle
from typing import Any

import numpy as np
from numpy.typing import NDArray
from tsdownsample import M4Downsampler

from contracts.prequalification.rules.profiles import REQUIREMENTS
from contracts.prequalification.rules.trace import Trace
from contracts.terms.windows import Floats
from portal.kit import charts

POINTS = 1200
JUMP_HZ = 0.009
MAX_JUMPS = 20


def _worth_drawing(trace: Trace, *, worst: int) -> NDArray[np.bool_]:
    """Which samples to keep: the extremes, and all of those around the worst error and around each step."""
    if len(trace.t_s) <= POINTS:
        return np.ones(len(trace.t_s), dtype=bool)
    kept = np.zeros(len(trace.t_s), dtype=bool)
    for signal in (trace.response_mw, trace.f_hz):
        kept[M4Downsampler().downsample(np.ascontiguousarray(signal), n_out=POINTS)] = True
    closely_drawn = [worst]
    jumps = np.flatnonzero(np.abs(np.diff(trace.f_hz)) > JUMP_HZ)
    if len(jumps) <= MAX_JUMPS:  # Any more is a sweep or a live recording, which has no steps.
        closely_drawn += jumps.tolist()
    for sample in closely_drawn:
        kept |= trace.between(trace.t_s[sample] - 0.5, trace.t_s[sample] + 2 * trace.subject.full_delivery_s)
    return kept


def thinned(trace: Trace) -> dict[str, Any]:
    """A trace as JSON, with few enough points for a page. `worst` is the time and MW of its worst breach, if any."""
    worst = int(trace.error.argmax())
    kept = _worth_drawing(trace, worst=worst)
    lower_mw, upper_mw = trace.band_mw
    is_breached = trace.error[worst] > REQUIREMENTS[trace.subject.service].tolerance + 1e-6
    worst_point = [round(float(trace.t_s[worst]), 4), round(float(trace.response_mw[worst]), 4)]
    sites_mw = trace.sites_mw if len(trace.sites_mw) > 1 else {}  # A lone site is the response itself.

    def points(signal: Floats) -> list[float]:
        return signal[kept].round(4).tolist()

    return {
        "name": trace.name,
        "file": trace.file,
        "worst": worst_point if is_breached else None,
        "sites_mw": {site: points(mw) for site, mw in sites_mw.items()},
        "t_s": points(trace.t_s),
        "f_hz": points(trace.f_hz),
        "response_mw": points(trace.response_mw),
        "lower_mw": points(lower_mw),
        "upper_mw": points(upper_mw),
    }


def figure(trace: Mapping[str, Any]) -> charts.Figure:
    t_s = trace["t_s"]
    lines = list(charts.band("Tolerance band", t_s, trace["lower_mw"], trace["upper_mw"]))
    site_colours = cycle(charts.SERIES[1:])  # The first colour is the response's own.
    for site, mw in trace["sites_mw"].items():
        lines.append(charts.line(escape(site), t_s, mw, next(site_colours), dash="dot"))
    lines.append(charts.line("Response", t_s, trace["response_mw"], charts.ACCENT))
    lines.append(charts.line("Frequency", t_s, trace["f_hz"], charts.MUTED, yaxis="y2"))
    if trace["worst"]:
        lines.append(charts.marker("Furthest outside", *trace["worst"]))
    return charts.figure(
        lines,
        height=420,
        hovermode="x unified",
        xaxis=charts.axis("Seconds", anchor="y2"),
        yaxis=charts.axis("MW", domain=[0.32, 1]),
        yaxis2=charts.axis("Hz", domain=[0, 0.24]),
    )
