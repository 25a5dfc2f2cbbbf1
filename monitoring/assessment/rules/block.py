"""The assessment of one unit's block: its samples and facts in, and its verdicts out."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import Decimal

import numpy as np

from contracts.terms.windows import SECOND, micros
from monitoring.assessment.rules import retention
from monitoring.assessment.rules.facts import Data, Duty, Facts
from monitoring.assessment.rules.notes import availability, baselines, decisions, energy, instructions
from monitoring.assessment.rules.notes import data as data_notes
from monitoring.assessment.rules.notes.energy import Delivered, Energy
from monitoring.assessment.rules.notes.instructions import Compliance
from monitoring.assessment.rules.scored_time import as_scored
from monitoring.assessment.rules.span import Note, Span, ruling_of
from monitoring.operations.rules.comparison import Comparison
from monitoring.response.rules.energy import absvd_mwh
from monitoring.response.rules.findings import NO_RULING, Ruling
from monitoring.response.rules.payment import Pay, settle_block
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Score, score_periods
from portal.kit.calendar import HALF_HOUR, steps


@dataclass(frozen=True)
class Known:
    """What is known of one contract in one period, before its block is settled."""

    score: Score | None = None
    ruling: Ruling = NO_RULING
    absvd_mwh: Decimal | None = None


Periods = dict[tuple[Hashable, datetime], Known]  # By the duty's key and the period's start.


@dataclass(frozen=True, kw_only=True)
class Earlier:
    """What an earlier assessment of the block found. It stands for the periods that are not assessed afresh."""

    periods: Periods = field(default_factory=dict)
    delivered: Mapping[datetime, Delivered] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Found:
    """What one span's data and facts show. `samples` are as they were scored, after the half hour before."""

    span: Span
    samples: Samples | None
    scores: list[Score]
    periods: Periods
    energies: dict[datetime, Energy]
    comparisons: dict[datetime, Comparison]
    compliances: dict[Hashable, Compliance]


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """What one contract is paid for one period."""

    duty: Duty
    pay: Pay
    absvd_mwh: Decimal | None


@dataclass(frozen=True, kw_only=True)
class Assessment:
    """A verdict for every contract and period of the block, and what was found in the spans that were assessed afresh."""

    verdicts: list[Verdict]
    found: list[Found]


def assess(
    facts: Facts,
    data: Data,
    *,
    start: datetime | None = None,
    end: datetime | None = None,
    earlier: Earlier | None = None,
    with_causes: bool = True,
) -> Assessment:
    """
    Assesses a block, with no effect on anything.

    Given what was found `earlier`, only the whole periods from `start` to `end` need be assessed afresh. The verdicts
    are the same as if all had been, because the span is widened to any period that it can bear on.
    """
    earlier = earlier or Earlier()
    block = facts.block
    start = max(start or block.start, block.start)
    end = min(end or block.end, block.end)
    if facts.energy_limited and facts.edition.running_energy_requirement:
        # What a period delivers changes the energy that each later one needs.
        end = max([end, *(later + HALF_HOUR for later in earlier.delivered)])

    found = _found_between(facts, data, start, end, earlier=earlier, with_causes=with_causes)
    periods = _with_what_was_found(earlier.periods, found)
    scores = [known.score for known in periods.values() if known.score]
    if any(score.cause for score in scores) and any(not start <= score.start < end for score in scores):
        # A fault is named and dated from the whole of its block, whichever hour came last.
        found = _found_between(facts, data, block.start, block.end, earlier=earlier, with_causes=with_causes)
        periods = _with_what_was_found(earlier.periods, found)
    return Assessment(verdicts=list(_settled(facts, periods)), found=found)


def _with_what_was_found(earlier: Periods, found: list[Found]) -> Periods:
    return earlier | {key: known for one in found for key, known in one.periods.items()}


def _found_between(
    facts: Facts, data: Data, start: datetime, end: datetime, *, earlier: Earlier, with_causes: bool
) -> list[Found]:
    spans = [
        Span(facts=facts, part=part, start=max(start, part.start), end=min(end, part.end), data=data)
        for part in facts.parts
    ]
    delivering = [span for span in spans if span.start < span.end and span.part.duties]
    return [found_in(span, earlier=earlier, with_causes=with_causes) for span in delivering]


def found_in(span: Span, *, earlier: Earlier, with_causes: bool = True) -> Found:
    samples = as_scored(_with_energy(span.samples, span), span.facts) if span.samples else None
    scores = (
        score_periods(samples, span.held, start=span.start, end=span.end, with_causes=with_causes) if samples else []
    )
    found = Found(
        span=span,
        samples=samples,
        scores=scores,
        periods={},
        energies=energy.energies(span, earlier.delivered),
        comparisons=data_notes.comparisons(span),
        compliances=instructions.compliances(span),
    )
    return replace(found, periods=dict(_periods(found, earlier.periods)))


def _with_energy(samples: Samples, span: Span) -> Samples:
    """If only the operational data has the state of energy, each sample takes its latest second's."""
    operational = span.operational
    if operational is None or (samples.export_mwh is not None and np.isfinite(samples.export_mwh).any()):
        return samples
    latest = np.searchsorted(operational["t"], samples.t_us, "right") - 1
    is_recent = (latest >= 0) & (samples.t_us - operational["t"][latest] < 5 * SECOND)
    return replace(
        samples,
        export_mwh=np.where(is_recent, operational["soe_export_mwh"][latest], np.nan),
        import_mwh=np.where(is_recent, operational["soe_import_mwh"][latest], np.nan),
    )


def _notes(found: Found) -> Iterator[Note]:
    """Where several findings cost a period, the first here carries the cost."""
    span = found.span
    yield from decisions.decisions(span)
    yield from availability.outages(span)
    yield from availability.fpn_flag(span)
    yield from baselines.baselines(span)
    yield from instructions.instructions(span, found.compliances)
    yield from data_notes.operational_data(span, found.comparisons)
    yield from data_notes.performance_data(span)
    yield from energy.state_of_energy(span, found.energies)
    yield from decisions.replacement_costs(span)


def _periods(found: Found, earlier: Periods) -> Iterator[tuple[tuple[Hashable, datetime], Known]]:
    span = found.span
    scores = {(score.product, score.start): score for score in found.scores}
    notes: dict[tuple[str, datetime], list[Note]] = defaultdict(list)
    for note in _notes(found):
        for product in set(note.products):
            notes[product, note.start].append(note)

    for duty in span.part.duties:
        for start in span.starts():
            own = notes[duty.product, start]
            before = earlier.get((duty.key, start), Known())
            if start in span.data.discarded and before.score:
                kept = retention.notes_without_samples(
                    start=start, score=before.score, before=before.ruling, fresh=own, held=span.held
                )
                known = replace(before, ruling=ruling_of(list(kept)))
            else:
                score = scores.get((duty.product, start))
                known = Known(score, ruling_of(own) if own else NO_RULING, _absvd_mwh(found, duty, score))
            yield (duty.key, start), known


def _absvd_mwh(found: Found, duty: Duty, score: Score | None) -> Decimal | None:
    if not (score and found.samples and found.span.facts.has_absvd):
        return None
    held = found.span.held
    return absvd_mwh(
        found.samples.between(score.start, score.start + HALF_HOUR),
        product=duty.product,
        mw=duty.mw,
        edition=held.edition,
        due_us=micros(held.stack.timing.due_interval_s),
    )


def _settled(facts: Facts, periods: Periods) -> Iterator[Verdict]:
    """A verdict for every period of the block, since one period's k can change the pay of all."""
    all_scores = tuple(known.score for known in periods.values() if known.score)
    starts = list(steps(facts.block.start, facts.block.end, HALF_HOUR))
    for duty in facts.duties:
        own = {start: periods.get((duty.key, start), Known()) for start in starts}
        pays = settle_block(
            price=duty.price,
            mw=duty.mw,
            scores={start: known.score for start, known in own.items()},
            rulings={start: known.ruling for start, known in own.items()},
            edition=facts.edition,
            rivals=all_scores,
        )
        for pay in pays:
            yield Verdict(duty=duty, pay=pay, absvd_mwh=own[pay.start].absvd_mwh)
