"""Missing baselines, and baselines that move too fast."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from monitoring.assessment.rules.span import Note, Span
from monitoring.operations.rules import baselines as rules
from monitoring.operations.rules import performance_baseline
from monitoring.operations.rules.baselines import Breach, Segment
from monitoring.response.rules.findings import Finding
from portal.kit.calendar import HALF_HOUR


def baselines(span: Span) -> Iterator[Note]:
    limits_ramp = span.facts.energy_limited and span.held.edition.limits_baseline_ramp
    if not (span.facts.demands.baselines or limits_ramp):
        return
    submitted = span.facts.baseline(span.start - HALF_HOUR, span.end)
    if span.facts.demands.baselines:
        yield from _missing(span, submitted)
    if limits_ramp:
        yield from _too_fast(span, submitted)


def _missing(span: Span, submitted: Sequence[Segment]) -> Iterator[Note]:
    """6.5, judged once the period's data is in. Until then a baseline, or Elexon's copy of one, may yet come."""
    periods = rules.by_period(submitted)
    kind = "physical notification" if span.facts.is_bm else "baseline"
    finding = Finding(code="BASE", clause="6.5", message=f"There is no {kind} for the whole of this period.")
    for start in span.starts():
        if rules.first_gap(start, periods.get(start, [])) and span.samples_in(start):
            yield Note(start, "unavailable", finding)


def _too_fast(span: Span, submitted: Sequence[Segment]) -> Iterator[Note]:
    """6.8, for the submitted baseline and for the one in the samples."""
    accepted = span.facts.acceptances
    first_breaches: dict[datetime, Breach] = {}
    for breach in rules.ramp_breaches(submitted, span.facts.ramp_limited_mw, exempt=accepted):
        first_breaches.setdefault(breach.period_start, breach)
    notified_periods = rules.by_period(submitted)
    for start in span.starts():
        if start in first_breaches:
            yield Note(start, "unavailable", _finding(first_breaches[start]))
        elif in_samples := _breach_in_samples(span, start, accepted):
            acceptances_are_unknown = span.facts.is_bm and start not in notified_periods
            if acceptances_are_unknown:
                why = " An acceptance would excuse that, but Elexon's data for the period has not been loaded."
                yield Note(start, "doubted", _finding(in_samples, why))
            else:
                yield Note(start, "unavailable", _finding(in_samples))


def _breach_in_samples(span: Span, start: datetime, accepted: Sequence[Segment]) -> Breach | None:
    if span.performance is None:
        return None
    return performance_baseline.ramp_breach(
        span.performance["t"],
        span.performance["baseline_mw"],
        start=start,
        volumes=span.facts.ramp_limited_mw,
        exempt=accepted,
    )


def _finding(breach: Breach, afterword: str = "") -> Finding:
    return Finding(code="RAMP", clause="6.8", message=breach.message + afterword, at=breach.at)
