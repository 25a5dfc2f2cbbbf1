"""A result's samples with their bounds and errors, worked out again from the store."""

from dataclasses import replace
from datetime import datetime

from contracts.terms.edition import editions
from monitoring.assessment.loading import UnitRecords
from monitoring.assessment.rules.scored_time import as_scored
from monitoring.response import store
from monitoring.response.models import SampleHour
from monitoring.response.rules.trace import HEADERS, Trace, trace_of
from monitoring.response.series import as_samples
from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR, EfaBlock, floor

__all__ = ["HEADERS", "Trace", "trace"]


def trace(actor: Actor, result: PeriodResult, start: datetime, end: datetime) -> Trace | None:
    """
    A result's samples in a span, with their bounds.

    None if there are none, or if the period was transferred away, since those samples are the other provider's.
    """
    unit = result.contract.unit_delivering(result.start)
    if not actor.sees(unit.company_id):
        return None
    block = EfaBlock.containing(result.start)
    facts = UnitRecords(unit, block.start, block.end).facts(block)
    part = next(part for part in facts.parts if part.start <= result.start < part.end)
    start = max(start, part.start)
    end = min(end, part.end)
    if start >= end:
        return None
    first = floor(start, HALF_HOUR) - HALF_HOUR
    columns = store.load(unit, SampleHour.Stream.PERFORMANCE, first, min(part.end, floor(end, HALF_HOUR) + HALF_HOUR))
    if not columns:
        return None
    held = replace(part.held, edition=editions().get(result.edition, part.held.edition))
    samples = as_scored(as_samples(columns), facts)
    return trace_of(samples, held, product=result.product, start=start, end=end)
