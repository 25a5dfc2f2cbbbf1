"""Checks Quick and Slow Reserve periods again when time passes, or when something outside this app changes."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

from django.db.models import Max, Min, QuerySet
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.prequalification.models import Application
from contracts.register.models import Unit
from contracts.terms.products import METERED_RESERVE
from monitoring.results.models import PeriodResult, Status
from monitoring.results.tasks import check_soon
from monitoring.slow_reserve.models import ReserveInstruction
from monitoring.slow_reserve.queries import REACH
from monitoring.slow_reserve.services import MONITOR
from monitoring.slow_reserve.verdicts import DATA_DUE, UPCOMING
from portal.jobs.queue import periodic
from portal.kit.calendar import DAY, HALF_HOUR


def _awaiting() -> QuerySet[PeriodResult]:
    return PeriodResult.objects.filter(status=Status.AWAITING, product__in=METERED_RESERVE)


def _check_again(results: QuerySet[PeriodResult], why: str) -> None:
    for unit_id, first, last in results.values_list("contract__delivering_unit").annotate(Min("start"), Max("start")):
        check_soon(MONITOR, unit=unit_id, start=first, end=last + HALF_HOUR, why=why)


def _held(start: datetime, end: datetime) -> QuerySet[Contract]:
    """Contracts in a span, or with a crossover in it."""
    return Contract.objects.live().filter(product__in=METERED_RESERVE).overlapping(start - HALF_HOUR, end)


def follow_balancing_data(unit: Unit, start: datetime, end: datetime, **_: Any) -> None:
    if _held(start, end).filter(delivering_unit=unit).exists():
        check_soon(MONITOR, unit=unit, start=start, end=end, why="Elexon data changed")


def follow_stacks(companies: QuerySet[Any], start: datetime, end: datetime, **_: Any) -> None:
    """Checks lost periods again, since a stack sets only their cost."""
    lost = PeriodResult.objects.filter(status=Status.LOST, product__in=METERED_RESERVE, start__range=(start, end))
    _check_again(lost.filter(company__in=companies), "A stack changed")


def follow_other_contracts(contracts: Sequence[Contract], why: str, left_unit: int | None = None, **_: Any) -> None:
    """Checks round each contract for another service, which bears on splitting and on the crossover before it."""
    by_unit: dict[int, list[Contract]] = defaultdict(list)
    for contract in contracts:
        if contract.product not in METERED_RESERVE:
            for unit_id in {contract.unit_id, contract.delivering_unit_id, left_unit or contract.unit_id}:
                by_unit[unit_id].append(contract)
    if not by_unit:
        return
    held = _held(min(each.start for each in contracts), max(each.end for each in contracts))
    for unit_id in set(held.filter(delivering_unit__in=by_unit).values_list("delivering_unit", flat=True)):
        own = by_unit[unit_id]
        start = min(contract.start for contract in own)
        end = max(contract.end for contract in own)
        check_soon(MONITOR, unit=unit_id, start=start, end=end, why=why)


def follow_unit(instance: Unit, created: bool, **_: Any) -> None:
    if instance.reserve_type and not created:
        _check_again(_awaiting().filter(contract__delivering_unit=instance), "The unit was changed")


def follow_approval(instance: Application, **_: Any) -> None:
    """Checks the periods and instructions that were waiting for a unit's parameters, once those are approved."""
    if instance.status != Application.Status.APPROVED or instance.reserve_parameters is None:
        return
    why = "The unit's parameters were approved"
    _check_again(_awaiting().filter(contract__delivering_unit=instance.unit_id), why)
    called = (
        ReserveInstruction.objects.in_force()
        .filter(unit=instance.unit_id)
        .aggregate(first=Min("start"), last=Max("start"))
    )
    if called["first"]:
        check_soon(MONITOR, unit=instance.unit_id, start=called["first"], end=called["last"] + REACH, why=why)


@periodic(timedelta(minutes=5))
def sweep() -> None:
    _check_again(_awaiting().filter(cause=UPCOMING, start__lte=timezone.now() - HALF_HOUR), "The period ended")


@periodic(timedelta(hours=1))
def sweep_overdue() -> None:
    _check_again(_awaiting().filter(cause=DATA_DUE, start__lte=timezone.now() - DAY), "The period's data fell due")
