"""A sub-test's chart: response inside its tolerance band, above the frequency that asked for it."""

from collections.abc import Mapping
from html import escape
from typing import Any

import numpy as np
from tsdownsample import M4Downsampler

from contracts.prequalification.rules.profiles import REQUIREMENTS
from contracts.prequalification.rules.trace import Trace
from portal.kit import charts

POINTS = 1200
JUMP_HZ = 0.009
MAX_JUMPS = 20


def thinned(trace: Trace) -> dict[str, Any]:
    """Few enough points for a page, keeping the extremes, the worst error and every sample just after a step."""
    count = len(trace.t_s)
    worst = int(trace.error.argmax())
    kept = np.full(count, count <= POINTS)
    for signal in (trace.response_mw, trace.f_hz) if count > POINTS else ():
        kept[M4Downsampler().downsample(np.ascontiguousarray(signal), n_out=POINTS)] = True
    jumps = np.flatnonzero(np.abs(np.diff(trace.f_hz)) > JUMP_HZ)
    for at in [worst, *(jumps if len(jumps) <= MAX_JUMPS else [])]:
        kept |= trace.between(trace.t_s[at] - 0.5, trace.t_s[at] + 2 * trace.subject.full_delivery_s)
    lower, upper = trace.band_mw
    signals = {"t_s": trace.t_s, "f_hz": trace.f_hz, "response_mw": trace.response_mw}
    breached = trace.error[worst] > REQUIREMENTS[trace.subject.service].tolerance + 1e-6
    return {
        "name": trace.name,
        "file": trace.file,
        "worst": [round(float(each[worst]), 4) for each in (trace.t_s, trace.response_mw)] if breached else None,
        "sites_mw": {n: mw[kept].round(4).tolist() for n, mw in trace.sites_mw.items() if len(trace.sites_mw) > 1},
    } | {
        name: each[kept].round(4).tolist() for name, each in (signals | {"lower_mw": lower, "upper_mw": upper}).items()
    }


def figure(trace: Mapping[str, Any]) -> charts.Figure:
    t_s = trace["t_s"]
    lines = [
        *charts.band("Tolerance band", t_s, trace["lower_mw"], trace["upper_mw"]),
        *(
            charts.line(escape(site), t_s, mw, charts.SERIES[1 + n % 5], dash="dot")
            for n, (site, mw) in enumerate(trace["sites_mw"].items())
        ),
        charts.line("Response", t_s, trace["response_mw"], charts.ACCENT),
        charts.line("Frequency", t_s, trace["f_hz"], charts.MUTED, yaxis="y2"),
    ]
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
