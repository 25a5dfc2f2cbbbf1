"""A unit's instructions, decisions and outages, read once for each check of it."""

from dataclasses import dataclass
from datetime import datetime
from weakref import WeakKeyDictionary

from django.db.models import QuerySet

from contracts.register.models import Unit
from monitoring.operations import queries
from monitoring.operations.models import Decision, Instruction, Outage
from monitoring.response.queries import Duties
from portal.database.prepared import prepared
from portal.kit.calendar import HALF_HOUR, MICROSECOND, floor


@dataclass(frozen=True, kw_only=True)
class Records:
    """The decisions and outages that touch a span, and every instruction that was given before its end."""

    start: datetime
    end: datetime
    instructions: list[Instruction]
    decisions: list[Decision]
    outages: list[Outage]


@prepared
def _instructions(unit: Unit, end: datetime) -> QuerySet[Instruction]:
    return queries.instructions(unit).filter(issued_at__lt=end)


_decisions = prepared(queries.decisions)
_outages = prepared(queries.outages)

# A check makes one `Duties`, asks about parts of its span many times, and then drops it. Its records go with it.
_last_read: WeakKeyDictionary[Duties, Records] = WeakKeyDictionary()


def records_of(duties: Duties, start: datetime, end: datetime) -> Records:
    """The records of at least this span. They may be of a longer one, so the caller must look at their times."""
    records = _last_read.get(duties)
    if records is None or start < records.start or end > records.end:
        # Read once for the whole check, which also looks at the period before its first.
        start = floor(min(start, duties.start - HALF_HOUR), HALF_HOUR)
        end = floor(max(end, duties.end) - MICROSECOND, HALF_HOUR) + HALF_HOUR
        records = Records(
            start=start,
            end=end,
            instructions=_instructions(duties.unit, end),
            decisions=_decisions(duties.unit, start, end),
            outages=_outages(duties.unit, start, end),
        )
        _last_read[duties] = records
    return records
