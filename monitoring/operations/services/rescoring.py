"""Queues the checks that a change in operations calls for."""

from collections.abc import Sequence
from datetime import datetime
from itertools import product
from typing import Any

from django.conf import settings
from django.db.models import Max, Min, Q

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.products import RESPONSE
from monitoring.assessment.expiry import require_samples
from monitoring.operations.models import Baseline, EnergyCheck
from monitoring.operations.rules.energy import RECOVERY_PERIODS
from monitoring.results.tasks import check_soon
from portal.kit.calendar import DAY, HALF_HOUR, steps

WEEK = 7 * DAY


def rescore(unit: Unit, start: datetime, end: datetime | None, *, why: str) -> None:
    """
    Checks again the response contracts that a unit holds or delivers in a span, on whichever units deliver them.

    With no `end`, that is as far as its contracts go. It queues a week at a time, so that no job holds a unit for long.
    """
    contracts = Contract.objects.live().filter(Q(unit=unit) | Q(delivering_unit=unit), product__in=RESPONSE)
    contracts = contracts.filter(end__gt=start, start__gt=start - DAY)
    if end:
        contracts = contracts.filter(start__lt=end)
    spans = contracts.values("delivering_unit").annotate(
        first=Min("start"), last=Max("end"), handed_back=Max("handed_back_at")
    )
    for span in spans.order_by("delivering_unit"):
        first = max(start, span["first"])
        last = min(end, span["last"]) if end else span["last"]
        units = {span["delivering_unit"], unit.pk} if span["handed_back"] else {span["delivering_unit"]}
        for unit_id, begins in product(sorted(units), steps(first, last, WEEK)):
            check_soon("response", unit=unit_id, start=begins, end=min(last, begins + WEEK), why=why)


def require_samples_for_baselines(unit: Unit, start: datetime, end: datetime) -> None:
    """Refuses to take back baselines past retention, if any rule looks at the unit's."""
    if unit.energy_limited or settings.REQUIRE_BASELINES:
        require_samples(unit.pk, start, end)


def baseline_changed(
    unit: Unit, start: datetime, end: datetime, *, why: str = "Elexon's data changed", **_: Any
) -> None:
    """Checks a changed baseline's periods, and the earlier ones that were short of energy and that it may cure."""
    short = EnergyCheck.objects.filter(
        unit=unit,
        verdict__in=[EnergyCheck.Verdict.SHORT, EnergyCheck.Verdict.RECOVERING],
        start__gte=start - HALF_HOUR * (RECOVERY_PERIODS + 2),
        start__lt=start,
    )
    earliest = short.aggregate(first=Min("start"))["first"]
    rescore(unit, earliest or start, end + HALF_HOUR, why=why)


def contracts_changed(contracts: Sequence[Contract], why: str, **_: Any) -> None:
    """Checks the period before each changed block, since the block's volume sets its ramp limit too."""
    starts = {
        (contract.delivering_unit, contract.start)
        for contract in contracts
        if contract.product in RESPONSE and contract.delivering_unit.energy_limited
    }
    units = {unit for unit, _ in starts}
    periods_before = {start - HALF_HOUR for _, start in starts}
    submitted = Baseline.objects.in_force().filter(unit__in=units, start__in=periods_before)
    with_baseline = set(submitted.values_list("unit", "start"))
    for unit, start in starts:
        if unit.is_bm or (unit.pk, start - HALF_HOUR) in with_baseline:
            rescore(unit, start - HALF_HOUR, start, why=why)
