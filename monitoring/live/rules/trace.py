"""The last five minutes of a unit's response against its band, in few enough points to send every few seconds."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from contracts.terms.windows import SECOND
from monitoring.live.rules.judging import Judged

SPAN_S = 300
STEP_S = 3


class Point(NamedTuple):
    """The sample with the greatest error in one step. `t_s` is the step's start, in seconds since 1970."""

    t_s: int
    lower_mw: float
    upper_mw: float
    response_mw: float
    error: float


def extended(points: list[Point], judged: Judged) -> list[Point]:
    """The points with a stretch's after them, less those that have grown too old."""
    steps_s = judged.t_us[judged.first :] // (STEP_S * SECOND) * STEP_S
    edges = [0, *(np.flatnonzero(steps_s[1:] != steps_s[:-1]) + 1).tolist(), len(steps_s)]
    last_s = int(steps_s[-1])
    kept = [point for point in points if last_s - SPAN_S < point.t_s <= last_s]
    for first, after in pairwise(edges):
        at = judged.first + first + int(judged.errors[judged.first :][first:after].argmax())
        point = Point(
            t_s=int(steps_s[first]),
            lower_mw=round(float(judged.allowed.lower_mw[at]), 3),
            upper_mw=round(float(judged.allowed.upper_mw[at]), 3),
            response_mw=round(float(judged.samples.response_mw[at]), 3),
            error=round(float(judged.errors[at]), 5),
        )
        if kept and kept[-1].t_s == point.t_s:
            point = max(kept.pop(), point, key=lambda one: one.error)
        kept.append(point)
    return kept
