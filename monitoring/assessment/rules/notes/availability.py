"""Notified outages, and the FPN flag."""

from collections.abc import Iterator
from dataclasses import replace

from monitoring.assessment.rules.span import Note, Span
from monitoring.response.rules.findings import Finding
from portal.kit.calendar import HALF_HOUR, spoken


def outages(span: Span) -> Iterator[Note]:
    """5.5: every period that an outage touches is unavailable."""
    for outage in span.facts.outages:
        if outage.end == outage.start:
            continue
        until = f" until {spoken(outage.end)}" if outage.end else ""
        message = f"An outage was notified from {spoken(outage.start)}{until}."
        in_time = Finding(code="OUTG", clause="5.2 and 5.5", message=message, at=outage.start)
        late = replace(
            in_time, message=f"{message} The notice came at {spoken(outage.notified_at)}, too late to excuse the block."
        )
        for start in span.starts(outage.start, outage.end):
            if start + HALF_HOUR > outage.in_time_from:
                yield Note(start, "unavailable", in_time, outage.products)
            else:
                yield Note(start, "notified_late", late, outage.products)


def fpn_flag(span: Span) -> Iterator[Note]:
    """5.10 from July 2026: a BM unit whose registered FPN flag is false is deemed unavailable."""
    if not (span.held.edition.needs_fpn_flag and span.facts.is_bm):
        return
    flags = span.facts.fpn_flags
    ends = [later.since for later in flags[1:]] + [span.end]
    for flag, end in zip(flags, ends, strict=False):
        if not flag.is_set:
            message = f"The unit's FPN flag has been registered as false since {spoken(flag.since)}."
            finding = Finding(code="FPNF", clause="5.10", message=message)
            yield from (Note(start, "unavailable", finding) for start in span.starts(flag.since, end))
