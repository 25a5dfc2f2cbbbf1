"""Checking periods again whenever something that bears on them changes."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import transaction

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.results import services
from monitoring.results.monitors import monitor_of, monitors
from portal.jobs.queue import job
from portal.kit.calendar import DAY, iso


def check_now(monitor: str, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
    """For use within a job. One unit is checked by one worker at a time, so the last check sees all the data."""
    with transaction.atomic():
        lock_units([unit.pk])
        monitors[monitor].check(unit=unit, start=start, end=end, why=why)


def check_soon(monitor: str, *, unit: Unit | int, start: datetime, end: datetime, why: str) -> None:
    """Queues a check that runs once the caller's transaction commits. `why` goes into each changed result's history."""
    check.enqueue(monitor=monitor, unit_id=getattr(unit, "pk", unit), start=iso(start), end=iso(end), why=why)


@job()
def check(*, monitor: str, unit_id: int, start: str, end: str, why: str) -> None:
    span = {"start": datetime.fromisoformat(start), "end": datetime.fromisoformat(end)}
    check_now(monitor, unit=Unit.objects.get(pk=unit_id), why=why, **span)


def follow_contracts(contracts: Sequence[Contract], why: str, **_: Any) -> None:
    services.open_periods(contracts, why=why)
    spans: dict[tuple[str, int], list[list[datetime]]] = defaultdict(list)
    for contract in sorted(contracts, key=lambda contract: contract.start):
        if (monitor := monitor_of(contract.product)) is None:
            continue
        for unit_id in {contract.unit_id, contract.delivering_unit_id}:
            own = spans[monitor.name, unit_id]
            if own and contract.start - own[-1][1] <= DAY and contract.start - own[-1][0] < DAY * 31:
                own[-1][1] = max(own[-1][1], contract.end)
            else:
                own.append([contract.start, contract.end])
    for (name, unit_id), own in spans.items():
        for start, end in own:
            check_soon(name, unit=unit_id, start=start, end=end, why=why)


def follow_backdating(unit: Unit, since: datetime, **_: Any) -> None:
    contracts = Contract.objects.live().filter(delivering_unit=unit, end__gt=since)
    follow_contracts(list(contracts), why="The operator corrected the unit's record")
