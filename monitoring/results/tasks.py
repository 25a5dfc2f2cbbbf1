"""Checking periods again whenever something that bears on them changes."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import transaction

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units, locked_unit
from monitoring.results import services
from monitoring.results.monitors import monitor_of, monitors
from portal.jobs.queue import job
from portal.kit.calendar import DAY, iso

LONGEST_GAP = DAY
LONGEST_SPAN = 31 * DAY


def check_now(monitor: str, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """
    Checks a unit's span within the caller's job.

    One unit is checked by one worker at a time, so the last check sees all the data.
    """
    with transaction.atomic():
        lock_units([unit.pk])
        monitors[monitor].check(unit=unit, start=start, end=end, why=why)


def check_soon(monitor: str, *, unit: Unit | int, start: datetime, end: datetime, why: str) -> None:
    """Queues a check that runs once the caller's transaction commits. `why` goes into each changed result's history."""
    unit_id = unit if isinstance(unit, int) else unit.pk
    check.enqueue(monitor=monitor, unit_id=unit_id, start=iso(start), end=iso(end), why=why)


@job()
def check(*, monitor: str, unit_id: int, start: str, end: str, why: str) -> None:
    """As `check_now`, from the arguments of a job. Its times are text, because those are stored as JSON."""
    with transaction.atomic():
        unit = locked_unit(unit_id)
        monitors[monitor].check(
            unit=unit, start=datetime.fromisoformat(start), end=datetime.fromisoformat(end), why=why
        )


def _spans(contracts: Sequence[Contract]) -> list[tuple[datetime, datetime]]:
    """Spans that cover the contracts. Neighbours are joined, so that an import queues a few checks and not thousands."""
    spans: list[tuple[datetime, datetime]] = []
    for contract in sorted(contracts, key=lambda contract: contract.start):
        if spans:
            start, end = spans[-1]
            if contract.start - end <= LONGEST_GAP and contract.start - start < LONGEST_SPAN:
                spans[-1] = (start, max(end, contract.end))
                continue
        spans.append((contract.start, contract.end))
    return spans


def follow_contracts(contracts: Sequence[Contract], why: str, **_: Any) -> None:
    """Opens the periods of new or changed contracts, and queues a check of each unit that holds or delivers them."""
    services.open_periods(contracts, why=why)
    to_check: dict[tuple[str, int], list[Contract]] = defaultdict(list)
    for contract in contracts:
        monitor = monitor_of(contract.product)
        if monitor:
            for unit_id in {contract.unit_id, contract.delivering_unit_id}:
                to_check[monitor.name, unit_id].append(contract)
    for (name, unit_id), own in to_check.items():
        for start, end in _spans(own):
            check_soon(name, unit=unit_id, start=start, end=end, why=why)


def follow_backdating(unit: Unit, since: datetime, **_: Any) -> None:
    """Checks a unit's contracts again from the instant to which its record was corrected."""
    contracts = Contract.objects.live().delivered_by(unit).filter(end__gt=since)
    follow_contracts(list(contracts), why="The operator corrected the unit's record")
