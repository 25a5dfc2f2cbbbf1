"""Assesses a unit's stored samples and records the verdicts."""

import logging
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

from django.db import transaction
from django.dispatch import Signal

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.assessment import keeping
from monitoring.assessment.loading import UnitRecords
from monitoring.assessment.rules.block import Earlier, Found, assess
from monitoring.assessment.rules.notes.instructions import OBEYED_WITHIN
from monitoring.response.signals import samples_scored, scores_dropped
from monitoring.response.verdicts import verdict_of
from monitoring.results.services import Verdict, record
from portal.kit.calendar import HALF_HOUR, EfaBlock, blocks_between, floor, periods_between, steps

_log = logging.getLogger(__name__)


def check(*, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """
    Scores a span, and the periods beside it that depend on its samples.

    Those are the period after, whose first seconds depend on what came before, and the period before, if an
    instruction was given in it that the span may show obeyed.
    """
    start = floor(start, HALF_HOUR)
    period_before = start + HALF_HOUR - OBEYED_WITHIN
    last = periods_between(start, end + HALF_HOUR)[-1].end
    records = UnitRecords(unit, period_before, last)
    if any(period_before <= instruction.issued_at < start for instruction in records.instructions):
        start = period_before
    _check(records, start, last, why=why)


def check_only(*, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """Scores the periods that overlap a span, and settles their blocks."""
    start = floor(start, HALF_HOUR)
    end = periods_between(start, end)[-1].end
    _check(UnitRecords(unit, start, end), start, end, why=why)


def _check(records: UnitRecords, start: datetime, end: datetime, *, why: str) -> None:
    verdicts: list[Verdict] = []
    uncontracted: list[datetime] = []
    for block in blocks_between(start, end):
        if records.duties.contracts(block):
            verdicts += _assessed(records, block, start, end)
        else:
            uncontracted += steps(max(start, block.start), min(end, block.end), HALF_HOUR)
    if uncontracted:  # A contract may have been withdrawn, and with it all that was found under it.
        keeping.forget(records.unit, energy_of=uncontracted, data_of=uncontracted)
        _tell(scores_dropped, unit=records.unit, starts=uncontracted)
    record(verdicts, why=why)


def _assessed(records: UnitRecords, block: EfaBlock, start: datetime, end: datetime) -> Iterator[Verdict]:
    contracts = {contract.pk: contract for contract in records.duties.contracts(block)}
    _lock_those_handed_back(list(contracts.values()))
    facts = records.facts(block)
    earlier = records.earlier(facts)
    assessment = assess(facts, records.data(block), start=start, end=end, earlier=earlier)
    for found in assessment.found:
        keeping.keep(records.unit, found, instructions=records.instructions)
        _announce(records, found, earlier)
    for verdict in assessment.verdicts:
        contract = contracts[verdict.duty.key]  # type: ignore[index]
        yield verdict_of(contract, verdict.pay, edition=facts.edition, absvd_mwh=verdict.absvd_mwh)


def _lock_those_handed_back(contracts: Sequence[Contract]) -> None:
    """Two units deliver such a contract, so one unit's lock is not enough."""
    shared = [contract.pk for contract in contracts if contract.handed_back_at]
    if shared:
        list(Contract.objects.select_for_update().filter(pk__in=shared).order_by("pk"))


def _announce(records: UnitRecords, found: Found, earlier: Earlier) -> None:
    span = found.span
    scored_before = {start for (_, start), known in earlier.periods.items() if known.score}
    if outdated := sorted(scored_before.intersection(span.starts()) - span.data.discarded):
        _tell(scores_dropped, unit=records.unit, starts=outdated)
    if found.scores:
        _tell(
            samples_scored,
            duties=records.duties,
            held=span.held,
            samples=found.samples,
            scores=found.scores,
            start=span.start,
            end=span.end,
        )


def _tell(signal: Signal, **arguments: Any) -> None:
    """What listens, such as health, is an aid. If it fails, its own writes are undone, and the period is still paid."""
    try:
        with transaction.atomic():
            signal.send(Unit, **arguments)
    except Exception:
        _log.exception("A unit's health could not be brought up to date. Its results are not affected.")
