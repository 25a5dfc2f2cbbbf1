"""Operational data (15.1), and what gives cause to question the performance data."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from contracts.terms.windows import SECOND
from monitoring.assessment.rules.span import Note, Span
from monitoring.operations.rules import comparison
from monitoring.operations.rules.comparison import Comparison
from monitoring.response.rules import cautions, coverage, doubts
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.samples import bit
from monitoring.response.rules.wording import clock
from monitoring.response.series import Columns
from portal.kit.calendar import from_micros

NONE_RECEIVED = Comparison(seconds=0, complete=False)


def performance_data(span: Span) -> Iterator[Note]:
    for start in span.starts():
        if span.samples and (own := span.samples_in(start)):
            for finding in cautions.flagged(own, span.held.stack):
                yield Note(start, "flagged", finding)
            for finding in doubts.doubts(span.samples, start=start, published=span.facts.published):
                yield Note(start, "doubted", finding)


def comparisons(span: Span) -> dict[datetime, Comparison]:
    """How the two streams compare in each period that has operational data."""
    stack = span.held.stack
    return {
        start: comparison.compare(
            operational,
            span.performance_in(start),
            volume_mw=max(stack.low_mw, stack.high_mw),
            complete_share=span.held.edition.complete_share,
        )
        for start in span.starts()
        if (operational := span.operational_in(start))
    }


def operational_data(span: Span, compared: Mapping[datetime, Comparison]) -> Iterator[Note]:
    for start in span.starts():
        found = compared.get(start, NONE_RECEIVED)
        if operational := span.operational_in(start):
            yield from _marked_unavailable(span, start, operational)
        if span.facts.demands.operational_data and span.samples_in(start) and not found.complete:
            message = f"Only {found.seconds:,} of {comparison.DUE_SECONDS:,} seconds of operational data have arrived."
            yield Note(start, "withheld", Finding(code="OPDA", clause="7.3 and 15.1", message=message))
        elif found.differing:
            message = f"The operational and performance data disagree for {found.differing:,} s, by up to {found.worst_mw:g} MW."
            yield Note(start, "flagged", Finding(code="OPDA", clause="15.5", message=message))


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
