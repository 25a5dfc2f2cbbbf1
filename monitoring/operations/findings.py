"""What each part of running a contract has to say about a period."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

import numpy as np
from django.conf import settings

from contracts.terms.products import RESPONSE
from monitoring.operations import queries
from monitoring.operations.models import DataCheck, Decision, EnergyCheck, Instruction
from monitoring.operations.rules import arming, baselines, comparison, energy
from monitoring.response import store
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules.payment import Finding
from monitoring.response.rules.samples import bit, mask_of
from monitoring.response.rules.scoring import Held
from monitoring.response.rules.wording import clock
from monitoring.response.series import Columns, as_samples, within
from portal.kit.calendar import HALF_HOUR, floor, from_micros, periods_between, spoken, to_micros

Kind = Decision.Kind
# What each kind of decision does to a period, and under which clause.
EFFECTS: dict[str, tuple[str, str]] = {
    Kind.UNAVAILABLE: ("unavailable", "5.7"),
    Kind.ENERGY_UNAVAILABLE: ("unavailable", "6.12"),
    Kind.ENERGY_EXCUSED: ("deemed_available", "5.6 and 6.11 v"),
    Kind.WAIVER: ("waived", "Schedule 3 (i)"),
    Kind.ONBOARDING: ("waived", "Schedule 3 (ii)"),
    Kind.ARMED: ("flagged", "6.18"),
    Kind.FORCE_MAJEURE: ("excused", "17"),
    Kind.TERMINATION: ("excused", "14"),
}
READING_WITHIN_US = 5_000_000


@dataclass(frozen=True)
class Note:
    start: datetime
    effect: str
    finding: Finding
    products: Any = RESPONSE


@dataclass(frozen=True)
class Span:
    duties: Duties
    held: Held
    start: datetime
    end: datetime
    performance: Columns | None
    operational: Columns | None

    def starts(self, start: datetime | None = None, end: datetime | None = None) -> list[datetime]:
        """Of the span's periods that overlap a time."""
        return [
            period.start
            for period in periods_between(max(self.start, start or self.start), min(self.end, end or self.end))
        ]


def _period(columns: Columns | None, start: datetime) -> Columns | None:
    own = columns and within(columns, start, start + HALF_HOUR)
    return own if own and len(own["t"]) else None


def _decisions(span: Span) -> Iterator[Note]:
    for decision in queries.decisions(span.duties.unit, span.start, span.end):
        effect, clause = EFFECTS[decision.kind]
        message = f"{decision.get_kind_display()}, by the operator's decision: {decision.reason.rstrip('.')}."
        finding = Finding(code="INST" if effect == "flagged" else "DEEM", clause=clause, message=message)
        yield from (
            Note(start, effect, finding, decision.products) for start in span.starts(decision.start, decision.end)
        )


def _outages(span: Span) -> Iterator[Note]:
    for outage in queries.outages(span.duties.unit, span.start, span.end):
        until = f" until {spoken(outage.end)}" if outage.end else ""
        finding = Finding(
            code="OUTG",
            clause="5.2 and 5.5",
            message=f"An outage was notified from {spoken(outage.start)}{until}.",
            at=outage.start,
        )
        starts = span.starts(outage.start, outage.end) if outage.end != outage.start else []
        yield from (Note(start, "unavailable", finding, outage.products) for start in starts)


def _baselines(span: Span) -> Iterator[Note]:
    unit, starts = span.duties.unit, span.starts()
    segments = queries.baseline(unit, span.start - HALF_HOUR, span.end)
    periods = baselines.by_period(segments)
    for start in starts if settings.REQUIRE_BASELINES else ():
        # Judged once the period's data is in: until then a baseline, or Elexon's copy of a notification, may yet come.
        if baselines.first_gap(start, periods.get(start, [])) and _period(span.performance, start):
            message = (
                f"There is no {'physical notification' if unit.is_bm else 'baseline'} for the whole of this period."
            )
            yield Note(start, "unavailable", Finding(code="BASE", clause="6.5", message=message))
    if unit.energy_limited and segments:
        exempt, seen = queries.acceptances(unit, span.start, span.end), set()
        for breach in baselines.ramp_breaches(segments, span.duties.volumes_mw, exempt=exempt):
            if breach.period_start in starts and breach.period_start not in seen:
                seen.add(breach.period_start)
                yield Note(
                    breach.period_start,
                    "unavailable",
                    Finding(code="RAMP", clause="6.8", message=breach.message, at=breach.at),
                )


def _instructions(span: Span) -> Iterator[Note]:
    instructions = list(Instruction.objects.filter(unit=span.duties.unit, issued_at__lt=span.end).order_by("issued_at"))
    orders, contracted = [instruction.order for instruction in instructions], list(span.held.volumes_mw)
    for instruction in (i for i in instructions if i.issued_at >= span.start):
        yield from _timeliness(span, instruction)
    stack = span.held.stack
    tolerance_mw = float(stack.timing.full_pay_error) * max(stack.low_mw, stack.high_mw)
    for start in span.starts():
        columns = _period(span.performance, start)
        if not columns or np.bitwise_and.reduce(columns["armed"]) & mask_of(contracted) == mask_of(contracted):
            continue
        samples = as_samples(columns)
        for product in contracted if settings.REQUIRE_INSTRUCTIONS else ():
            if at := arming.disarmed_unbidden(samples, orders, product):
                message = f"The unit marked {product} disarmed at {clock(at)}, with no instruction in force."
                yield Note(
                    start, "unavailable", Finding(code="ARM", clause="5.5 and 6.14", message=message, at=at), [product]
                )
        if at := arming.responding_while_disarmed(
            samples, orders, contracted, tolerance_mw=tolerance_mw, window_s=stack.timing.window_s
        ):
            message = f"The unit was marked disarmed but still responding at {clock(at)}, so may be scored as armed."
            yield Note(start, "flagged", Finding(code="INST", clause="6.16 and 6.18", message=message, at=at))


def _timeliness(span: Span, instruction: Instruction) -> Iterator[Note]:
    """Also notes on the instruction when the data shows it obeyed."""
    start = floor(instruction.issued_at, HALF_HOUR)
    columns = store.load(span.duties.unit, SampleHour.Stream.PERFORMANCE, instruction.issued_at, start + 2 * HALF_HOUR)
    if columns:
        instruction.complied_at = arming.complied_at(as_samples(columns), instruction.order, list(span.held.volumes_mw))
        instruction.seen_past_due = bool(columns["t"][-1] > to_micros(instruction.due))
        instruction.save(update_fields=["complied_at", "seen_past_due"])
    missed = [
        verb
        for verb, state in (("acknowledged", instruction.acknowledgement), ("obeyed", instruction.compliance))
        if state in ("late", "overdue", "failed")
    ]
    if missed:
        message = (
            f"The instruction of {clock(instruction.issued_at)} to {instruction.get_kind_display().lower()} was not "
        )
        finding = Finding(
            code="INST",
            clause="6.15 to 6.17",
            message=f"{message}{' or '.join(missed)} within two minutes.",
            at=instruction.due,
        )
        yield Note(start, "flagged", finding, instruction.products)


def _operational_data(span: Span) -> Iterator[Note]:
    stack = span.held.stack
    for start in span.starts():
        own, performance = _period(span.operational, start), _period(span.performance, start)
        found = comparison.Comparison(seconds=0, complete=False)
        if own:
            found = comparison.compare(
                own,
                performance,
                volume_mw=max(stack.low_mw, stack.high_mw),
                complete_share=span.held.edition.complete_share,
            )
            verdict = (
                "missing"
                if not found.complete
                else "differs"
                if found.differing
                else "matched"
                if found.compared
                else "uncompared"
            )
            values = {
                "seconds": found.seconds,
                "differing": found.differing,
                "worst_mw": found.worst_mw,
                "verdict": verdict,
            }
            DataCheck.objects.update_or_create(unit=span.duties.unit, start=start, defaults=values)
            for product in span.held.volumes_mw:
                if (off := own["availability"] & bit(product) == 0).any():
                    at = from_micros(own["t"][off.argmax()])
                    message = f"The operational data shows {product} unavailable at {clock(at)}."
                    yield Note(
                        start,
                        "unavailable",
                        Finding(code="UNAV", clause="5.2 and 5.5", message=message, at=at),
                        [product],
                    )
        if settings.REQUIRE_OPERATIONAL_DATA and performance and not found.complete:
            message = f"Only {found.seconds:,} of {comparison.DUE_SECONDS:,} seconds of operational data have arrived."
            yield Note(start, "withheld", Finding(code="OPDA", clause="7.3 and 15.1", message=message))
        elif found.differing:
            message = f"The operational and performance data disagree for {found.differing:,} s, by up to {found.worst_mw:g} MW."
            yield Note(start, "flagged", Finding(code="OPDA", clause="15.5", message=message))


def _reading(span: Span, start: datetime, name: str) -> Decimal | None:
    for columns in filter(None, (_period(span.performance, start), _period(span.operational, start))):
        first = columns[name][: np.searchsorted(columns["t"], to_micros(start) + READING_WITHIN_US)]
        if len(known := first[np.isfinite(first)]):
            return Decimal(f"{np.clip(known[0], -1e8, 1e8):.3f}")
    return None


def _energy(span: Span) -> Iterator[Note]:
    unit, volumes, checks = span.duties.unit, dict(span.held.volumes_mw), []
    for start in span.starts() if unit.energy_limited else ():
        if not (_period(span.performance, start) or _period(span.operational, start)):
            continue
        export, room = (_reading(span, start, f"soe_{way}_mwh") for way in ("export", "import"))
        verdict = EnergyCheck.Verdict.NO_DATA if export is None and room is None else EnergyCheck.Verdict.SUFFICIENT
        if short := queries.shortfall_of(volumes, start, export, room):
            end, horizon = start + HALF_HOUR, HALF_HOUR * (energy.RECOVERY_PERIODS + 2)
            planned = baselines.by_period(queries.baseline(unit, end, end + horizon, before=end))
            later = [
                sum((s.mwh for s in planned.get(p.start, [])), Decimal(0)) for p in periods_between(end, end + horizon)
            ]
            verdict = EnergyCheck.Verdict.RECOVERING if energy.recovers(short, later) else EnergyCheck.Verdict.SHORT
            if verdict == EnergyCheck.Verdict.SHORT:
                message = f"The period began with {short}, and no recovering baseline was submitted before it ended."
                yield Note(start, "flagged", Finding(code="SOE", clause="6.11", message=message, at=start))
        needed = {
            f"{way}_needed_mwh": round(
                energy.response_energy_mwh(volumes, upward=way == "export", edition=span.held.edition), 3
            )
            for way in ("export", "import")
        }
        checks.append(
            EnergyCheck(unit=unit, start=start, export_mwh=export, import_mwh=room, verdict=verdict, **needed)
        )
    changing = ["export_mwh", "import_mwh", "export_needed_mwh", "import_needed_mwh", "verdict"]
    EnergyCheck.objects.bulk_create(
        checks, update_conflicts=True, unique_fields=["unit", "start"], update_fields=changing
    )


SOURCES = (_decisions, _outages, _baselines, _instructions, _operational_data, _energy)
