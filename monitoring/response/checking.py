"""Scores a unit's stored samples and records the verdicts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.edition import Edition
from monitoring.response import oversight, store
from monitoring.response.detail import ruling_in, score_in, to_detail
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules import wording
from monitoring.response.rules.energy import absvd_mwh
from monitoring.response.rules.payment import Finding, Pay, settle_block
from monitoring.response.rules.scoring import score_periods
from monitoring.response.series import as_samples
from monitoring.results.models import PeriodResult, Status
from monitoring.results.services import Event, Verdict, record
from portal.kit.calendar import HALF_HOUR, EfaBlock, blocks_between, floor, periods_between
from portal.kit.money import ZERO

RELIEFS = ("waived", "excused", "deemed_available")


def check(*, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """Takes in the period after the span too, whose first seconds depend on what came before."""
    start, end = floor(start, HALF_HOUR), periods_between(start, end + HALF_HOUR)[-1].end
    duties = Duties(unit, start, end)
    blocks = [block for block in blocks_between(start, end) if duties.contracts(block)]
    record(
        (
            verdict
            for block in blocks
            for verdict in _block(duties, block, max(start, block.start), min(end, block.end))
        ),
        why=why,
    )


def _block(duties: Duties, block: EfaBlock, start: datetime, end: datetime) -> Iterator[Verdict]:
    held, contracts = duties.held(block), duties.contracts(block)
    columns = store.load(duties.unit, SampleHour.Stream.PERFORMANCE, start - HALF_HOUR, end)
    samples = oversight.current.adjusted(duties, as_samples(columns)) if columns else None
    scores = {(s.product, s.start): s for s in score_periods(samples, held, start=start, end=end)} if samples else {}
    rulings = oversight.current.rulings(duties, start, end, columns)
    energy: dict[tuple[int, datetime], Decimal | None] = {}
    others = PeriodResult.objects.filter(contract__in=contracts).exclude(start__gte=start, start__lt=end)
    for contract_id, product, begins, detail, mwh in others.values_list(
        "contract", "product", "start", "detail", "absvd_mwh"
    ):
        energy[contract_id, begins], rulings[product, begins] = mwh, ruling_in(detail)
        if score := score_in(detail):
            scores[product, begins] = score
    for kept in _past_retention(duties.unit, contracts, start, end):
        if score := score_in(kept.detail):
            key = kept.product, kept.start
            reliefs = {name: found for name in RELIEFS if (found := getattr(rulings.get(key), name, None))}
            scores[key], rulings[key] = score, replace(ruling_in(kept.detail), **reliefs)
            energy[kept.contract_id, kept.start] = kept.absvd_mwh

    periods = [period.start for period in periods_between(block.start, block.end)]
    for contract in contracts:
        for pay in settle_block(
            price=contract.price,
            mw=contract.mw,
            scores={begins: scores.get((contract.product, begins)) for begins in periods},
            rulings={begins: ruling for (product, begins), ruling in rulings.items() if product == contract.product},
            edition=held.edition,
            rivals=tuple(scores.values()),
        ):
            mwh = energy.get((contract.pk, pay.start))
            if samples and pay.score and start <= pay.start < end and duties.unit.kind == Unit.Kind.PRIMARY:
                own = samples.between(pay.start, pay.start + HALF_HOUR)
                mwh = absvd_mwh(own, product=contract.product, mw=contract.mw, edition=held.edition)
            yield _verdict(contract, pay, held.edition, mwh)


def _past_retention(
    unit: Unit, contracts: Iterable[Contract], start: datetime, end: datetime
) -> Iterable[PeriodResult]:
    """These keep what their samples showed, and can only be relieved of it."""
    hours = store.hours(unit, SampleHour.Stream.PERFORMANCE, start, end).filter(path="").values_list("hour", flat=True)
    halves = [half for hour in hours for half in (hour, hour + HALF_HOUR)]
    return PeriodResult.objects.filter(contract__in=contracts, start__in=halves) if halves else ()


def _status(pay: Pay) -> Status:
    if pay.ruling.excused:
        return Status.EXCUSED
    if not pay.available:
        return Status.LOST
    if pay.score is None:
        return Status.AWAITING
    if pay.withheld:
        return Status.WITHHELD
    return Status.PAID if pay.block_k == 1 else Status.REDUCED if pay.block_k else Status.LOST


def _verdict(contract: Contract, pay: Pay, edition: Edition, mwh: Decimal | None) -> Verdict:
    cause, reason = wording.explain(pay, edition)
    return Verdict(
        contract=contract,
        start=pay.start,
        status=_status(pay),
        payment=pay.payment,
        k=pay.block_k,
        period_k=pay.score.k if pay.score else None,
        error=pay.score.error if pay.score else None,
        absvd_mwh=mwh,
        cause=cause,
        reason=reason,
        edition=edition.name,
        detail=to_detail(pay),
        events=_events(contract, pay, edition, reason),
    )


def _events(contract: Contract, pay: Pay, edition: Edition, reason: str) -> list[Event]:
    """The first finding that costs the period anything carries the whole of what it lost."""
    score, ruling = pay.score, pay.ruling
    if ruling.excused:
        return []
    costly: list[Finding] = list(ruling.unavailable)
    waived: list[Finding] = []
    if score and score.unavailable_at:
        off = Finding(code="UNAV", clause="5.5", message=wording.flagged_off(score), at=score.unavailable_at)
        (waived if ruling.deemed_available else costly).append(off)
    if score and not score.complete:
        costly.append(Finding(code="DATA", clause="7.3 and 15.4", message=wording.incomplete(score)))
    costly += ruling.withheld if score else ()
    worst = pay.decided_by
    if worst and worst.k < 1 and (not costly or worst.start == pay.start):
        message = wording.fault(worst) if costly else reason
        costly.append(
            Finding(code="PERF", clause=edition.schedule, message=message, at=worst.worst.at if worst.worst else None)
        )
    elif score and score.cause and ruling.waived:
        waived.append(
            Finding(code="PERF", clause=edition.schedule, message=f"{wording.fault(score)} {ruling.waived.message}")
        )
    (waived if ruling.deemed_available else costly).extend(f for f in ruling.flagged if f.code == "SOE")
    free = [finding for finding in ruling.flagged if finding.code != "SOE"]
    lost = ZERO if pay.payment is None else contract.period_value - pay.payment
    events = [Event(**vars(f), amount=ZERO if n else lost) for n, f in enumerate(costly + free)]
    return list(
        {event.code: event for event in reversed(events + [Event(**vars(f), waived=True) for f in waived])}.values()
    )
