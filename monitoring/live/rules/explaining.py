"""A breach's cause, from the one catalogue."""

from datetime import datetime

import numpy as np

from monitoring.assessment.rules.facts import Facts
from monitoring.live.rules.breaches import Breach
from monitoring.live.rules.judging import judge, part_at
from monitoring.response.rules import wording
from monitoring.response.rules.catalogue import CATALOGUE, Cause
from monitoring.response.rules.causes import diagnose
from monitoring.response.rules.samples import Samples
from portal.kit.calendar import from_micros


def cause_of(breach: Breach, samples: Samples, facts: Facts, *, since: datetime) -> Cause | None:
    """
    What the samples from `since` on show, after their history. None while they show no single cause.

    `facts` are those of the block that has the breach's worst moment.
    """
    part = part_at(facts, from_micros(breach.worst_us))
    samples = samples[: samples.index(part.end)]
    since = max(since, part.start)
    if samples.index(since) == len(samples) or breach.product not in part.held.volumes_mw:
        return None
    judged = judge(samples, facts, part.held, since=since)
    worst = int(np.searchsorted(judged.t_us, breach.worst_us))
    if worst == len(judged.t_us) or not judged.is_over[worst]:
        return None
    response_mw = judged.samples.response_mw
    cause = diagnose(
        judged.allowed, response_mw, product=breach.product, first=judged.first, worst=worst, around=samples
    )
    return None if cause.code == "unclear" else cause


def in_words(cause: Cause) -> str:
    return f"{cause.text.replace(' of the period', '')} Check {CATALOGUE[cause.code].check}."


def symptom(breach: Breach) -> str:
    return (
        f"{breach.product}'s error reached {breach.error:.1%} at {wording.clock(from_micros(breach.worst_us))}. "
        f"The response was {_mw(breach.response_mw)} MW, and the band {_mw(breach.lower_mw)} to {_mw(breach.upper_mw)} MW."
    )


def _mw(value: float) -> str:
    return f"{round(value, 2) + 0:.2f}"
