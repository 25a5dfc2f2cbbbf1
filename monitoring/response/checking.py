"""Scores a unit's stored samples and records the verdicts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.edition import Edition
from contracts.terms.windows import micros
from monitoring.response import oversight, store
from monitoring.response.detail import ruling_in, score_in
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules.energy import absvd_mwh
from monitoring.response.rules.findings import NO_RULING, Ruling
from monitoring.response.rules.payment import settle_block
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held, Score, score_periods
from monitoring.response.series import as_samples
from monitoring.response.signals import samples_scored
from monitoring.response.verdicts import verdict_of
from monitoring.results.models import PeriodResult
from monitoring.results.services import Verdict, record
from portal.database.prepared import prepared
from portal.kit.calendar import HALF_HOUR, EfaBlock, blocks_between, floor, periods_between, steps

# The parts of a ruling that need no samples, and so can still change once a period's samples have been discarded.
RELIEFS = ("waived", "excused", "deemed_available", "released")


@dataclass(frozen=True)
class _Known:
    """What is known of one contract in one period, before its block is settled."""

    score: Score | None = None
    ruling: Ruling = NO_RULING
    absvd_mwh: Decimal | None = None


Periods = dict[tuple[int, datetime], _Known]  # By the contract's id and the period's start.


def check(*, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """Scores a span, and the period after it too, whose first seconds depend on what came before."""
    check_only(unit=unit, start=start, end=end + HALF_HOUR, why=why)


def check_only(*, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """Scores the periods that overlap a span, and settles their blocks."""
    start = floor(start, HALF_HOUR)
    end = periods_between(start, end)[-1].end
    duties = Duties(unit, start, end)
    verdicts: list[Verdict] = []
    for block in blocks_between(start, end):
        if duties.contracts(block):
            periods = _known(duties, block, start, end)
            verdicts += _settled(duties.contracts(block), block, periods, duties.edition(block))
    record(verdicts, why=why)


def _known(duties: Duties, block: EfaBlock, start: datetime, end: datetime) -> Periods:
    """
    A block's periods, with those of a span scored afresh.

    A fault is named and dated from the whole of its block, whichever hour came last. So a block with one is scored whole.
    """
    stored = _stored(duties.contracts(block))
    periods = stored | _scored_afresh(duties, block, start, end, stored=stored)
    scores = [known.score for known in periods.values() if known.score]
    has_a_fault = any(score.cause for score in scores)
    if has_a_fault and any(not start <= score.start < end for score in scores):
        whole = Duties(duties.unit, block.start, block.end)
        periods |= _scored_afresh(whole, block, block.start, block.end, stored=stored)
    return periods


def _stored(contracts: Sequence[Contract]) -> Periods:
    """What earlier checks found, so that one new hour need not score the rest of its block again."""
    shared = [contract.pk for contract in contracts if contract.handed_back_at]
    if shared:  # Two units deliver these, so one unit's lock is not enough.
        list(Contract.objects.select_for_update().filter(pk__in=shared).order_by("pk"))
    return {
        (contract_id, start): _Known(score_in(detail), ruling_in(detail), mwh)
        for contract_id, start, detail, mwh in _details_of(contracts)
    }


@prepared
def _details_of(contracts: Sequence[Contract]) -> QuerySet[PeriodResult, tuple[int, datetime, Any, Decimal | None]]:
    return PeriodResult.objects.filter(contract__in=contracts).values_list("contract", "start", "detail", "absvd_mwh")


def _scored_afresh(duties: Duties, block: EfaBlock, start: datetime, end: datetime, *, stored: Periods) -> Periods:
    """The periods of a span that the unit delivers in one block."""
    periods: Periods = {}
    for part_start, part_end in duties.parts(block):
        first = max(start, part_start)
        last = min(end, part_end)
        if first < last and duties.contracts_at(first):
            periods |= _scored_part(duties, duties.held(block, first), first, last, stored=stored)
    return periods


def _scored_part(duties: Duties, held: Held, start: datetime, end: datetime, *, stored: Periods) -> Periods:
    hours = store.listed_hours(duties.unit, SampleHour.Stream.PERFORMANCE, start - HALF_HOUR, end)
    columns = store.load_hours(hours, start - HALF_HOUR, end)
    samples = oversight.current.adjusted(duties, as_samples(columns)) if columns else None
    found = score_periods(samples, held, start=start, end=end) if samples else []
    scores = {(score.product, score.start): score for score in found}
    rulings = oversight.current.rulings(duties, start, end, columns)
    has_absvd = _has_absvd(duties.unit_at(held.block.start), held.edition)
    discarded = {half for hour in hours if not hour.path for half in (hour.hour, hour.hour + HALF_HOUR)}
    if samples and found:
        samples_scored.send(Unit, duties=duties, held=held, samples=samples, scores=found, start=start, end=end)

    periods: Periods = {}
    for contract in duties.contracts_at(start):
        for begins in steps(start, end, HALF_HOUR):
            score = scores.get((contract.product, begins))
            ruling = rulings.get((contract.product, begins), NO_RULING)
            before = stored.get((contract.pk, begins), _Known())
            if begins in discarded and before.score:
                periods[contract.pk, begins] = _relieved(before, ruling)
            elif samples and score and has_absvd:
                periods[contract.pk, begins] = _Known(score, ruling, _absvd_mwh(samples, contract, begins, held))
            else:
                periods[contract.pk, begins] = _Known(score, ruling)
    return periods


def _relieved(before: _Known, ruling: Ruling) -> _Known:
    """A period whose samples are past retention keeps what they showed. Only the operator's decisions can change."""
    reliefs = {name: getattr(ruling, name) for name in RELIEFS if getattr(ruling, name)}
    return replace(before, ruling=replace(before.ruling, costs=ruling.costs, **reliefs))


def _has_absvd(unit: Unit, edition: Edition) -> bool:
    return unit.kind == Unit.Kind.PRIMARY or (edition.absvd_for_non_bm and not unit.is_bm)


def _absvd_mwh(samples: Samples, contract: Contract, start: datetime, held: Held) -> Decimal:
    return absvd_mwh(
        samples.between(start, start + HALF_HOUR),
        product=contract.product,
        mw=contract.mw,
        edition=held.edition,
        due_us=micros(held.stack.timing.due_interval_s),
    )


def _settled(contracts: Sequence[Contract], block: EfaBlock, periods: Periods, edition: Edition) -> Iterator[Verdict]:
    """A verdict for every period of the block, since one period's k can change the pay of all."""
    all_scores = tuple(known.score for known in periods.values() if known.score)
    for contract in contracts:
        own = {start: periods.get((contract.pk, start), _Known()) for start in steps(block.start, block.end, HALF_HOUR)}
        pays = settle_block(
            price=contract.price,
            mw=contract.mw,
            scores={start: known.score for start, known in own.items()},
            rulings={start: known.ruling for start, known in own.items()},
            edition=edition,
            rivals=all_scores,
        )
        for pay in pays:
            yield verdict_of(contract, pay, edition=edition, absvd_mwh=own[pay.start].absvd_mwh)
