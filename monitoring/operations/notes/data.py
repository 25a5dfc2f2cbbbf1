"""Operational data (15.1), and what gives cause to question the performance data."""

from collections.abc import Iterator
from datetime import datetime

from django.conf import settings

from contracts.terms.windows import SECOND
from monitoring.operations.models import DataCheck
from monitoring.operations.notes.span import Note, Span
from monitoring.operations.rules import comparison
from monitoring.operations.rules.comparison import Comparison
from monitoring.response import published
from monitoring.response.rules import cautions, coverage, doubts
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.samples import bit
from monitoring.response.rules.wording import clock
from monitoring.response.series import Columns, as_samples
from portal.kit.calendar import from_micros

NONE_RECEIVED = Comparison(seconds=0, complete=False)


def performance_data(span: Span) -> Iterator[Note]:
    for start in span.starts():
        if columns := span.performance_in(start):
            for finding in cautions.flagged(as_samples(columns), span.held.stack):
                yield Note(start, "flagged", finding)


def doubts_on_the_data(span: Span) -> Iterator[Note]:
    if span.performance is None:
        return
    samples = as_samples(span.performance)
    frequency = _published_round(span)
    for start in span.starts():
        for finding in doubts.doubts(samples, start=start, published=frequency):
            yield Note(start, "doubted", finding)


def _published_round(span: Span) -> doubts.Published | None:
    found = published.frequency_between(
        company_id=span.duties.unit.company_id, start=span.start - doubts.CLOCK_REACH, end=span.end + doubts.CLOCK_REACH
    )
    return doubts.published_in(*found) if found else None


def operational_data(span: Span) -> Iterator[Note]:
    for start in span.starts():
        found = NONE_RECEIVED
        if operational := span.operational_in(start):
            found = _compared(span, start, operational)
            yield from _marked_unavailable(span, start, operational)
        if settings.REQUIRE_OPERATIONAL_DATA and span.performance_in(start) and not found.complete:
            message = f"Only {found.seconds:,} of {comparison.DUE_SECONDS:,} seconds of operational data have arrived."
            yield Note(start, "withheld", Finding(code="OPDA", clause="7.3 and 15.1", message=message))
        elif found.differing:
            message = f"The operational and performance data disagree for {found.differing:,} s, by up to {found.worst_mw:g} MW."
            yield Note(start, "flagged", Finding(code="OPDA", clause="15.5", message=message))


def _compared(span: Span, start: datetime, operational: Columns) -> Comparison:
    """Compares one period's two streams, and records the outcome for the page of operational data."""
    stack = span.held.stack
    found = comparison.compare(
        operational,
        span.performance_in(start),
        volume_mw=max(stack.low_mw, stack.high_mw),
        complete_share=span.held.edition.complete_share,
    )
    values = {
        "seconds": found.seconds,
        "differing": found.differing,
        "worst_mw": found.worst_mw,
        "verdict": _verdict(found),
    }
    DataCheck.objects.update_or_create(unit_id=span.unit.pk, start=start, defaults=values)
    return found


def _verdict(found: Comparison) -> str:
    if not found.complete:
        return DataCheck.Verdict.MISSING
    if found.differing:
        return DataCheck.Verdict.DIFFERS
    return DataCheck.Verdict.MATCHED if found.compared else DataCheck.Verdict.UNCOMPARED


def _marked_unavailable(span: Span, start: datetime, operational: Columns) -> Iterator[Note]:
    """5.2: the flags of operational data are notice of unavailability. They have the edition's allowance too."""
    for product in span.held.volumes_mw:
        off = (operational["availability"] & bit(product)) == 0
        length_us = coverage.unavailable_us(operational["t"], off, start=start, due_us=SECOND)
        if coverage.costs_availability(length_us, span.held.edition):
            at = from_micros(operational["t"][off.argmax()])
            message = f"The operational data shows {product} unavailable at {clock(at)}."
            finding = Finding(code="UNAV", clause="5.2 and 5.5", message=message, at=at)
            yield Note(start, "unavailable", finding, [product])
