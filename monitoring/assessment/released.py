"""Lets the names that came before the one assessment keep working. Nothing in Deadband itself calls this."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any

from monitoring.assessment.loading import UnitRecords
from monitoring.assessment.rules.block import Found, found_in
from monitoring.assessment.rules.facts import in_memory
from monitoring.assessment.rules.span import Note, Span
from monitoring.response.queries import Duties
from monitoring.response.series import Columns
from portal.kit.calendar import EfaBlock


def found_for(duties: Duties, start: datetime, end: datetime, performance: Columns | None) -> Found:
    """What the assessment finds in a span of one block, from these samples. It stores nothing."""
    block = EfaBlock.containing(start)
    records = UnitRecords(duties.unit, block.start, block.end)
    facts = records.facts(block)
    data = replace(records.data(block), performance=in_memory(performance) if performance else lambda start, end: None)
    part = next(part for part in facts.parts if part.start <= start < part.end)
    span = Span(facts=facts, part=part, start=start, end=end, data=data)
    return found_in(span, earlier=records.earlier(facts), with_causes=False)


def on_a_stored_span(notes: Callable[[Found], Iterator[Note]]) -> Callable[[Any], Iterator[Note]]:
    """A source of notes, for callers that have a `monitoring.operations.notes.span.Span`."""

    def deprecated(span: Any) -> Iterator[Note]:
        return notes(found_for(span.duties, span.start, span.end, span.performance))

    return deprecated
