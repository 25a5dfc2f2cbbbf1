"""Deprecated. `monitoring.assessment.loading.UnitRecords` reads a unit's facts."""

from dataclasses import dataclass
from datetime import datetime

from monitoring.operations import queries
from monitoring.operations.models import Decision, Instruction, Outage
from monitoring.response.queries import Duties


@dataclass(frozen=True, kw_only=True)
class Records:
    """The decisions and outages that touch a span, and every instruction that was given before its end."""

    start: datetime
    end: datetime
    instructions: list[Instruction]
    decisions: list[Decision]
    outages: list[Outage]


def records_of(duties: Duties, start: datetime, end: datetime) -> Records:
    return Records(
        start=start,
        end=end,
        instructions=list(queries.instructions(duties.unit).filter(issued_at__lt=end)),
        decisions=list(queries.decisions(duties.unit, start, end)),
        outages=list(queries.outages(duties.unit, start, end)),
    )
