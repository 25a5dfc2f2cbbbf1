"""Queues the checks that a change in operations calls for."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db.models import Max, Min

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.products import RESPONSE
from monitoring.operations.models import Baseline, EnergyCheck
from monitoring.operations.rules.energy import RECOVERY_PERIODS
from monitoring.results.tasks import check_soon
from portal.kit.calendar import DAY, HALF_HOUR, steps


def rescore(unit: Unit, start: datetime, end: datetime | None, *, why: str) -> None:
    """With no `end`, as far as the unit's contracts go. A week at a time, so that no one job holds the unit for long."""
    contracts = Contract.objects.live().filter(delivering_unit=unit, product__in=RESPONSE, end__gt=start)
    held = (contracts.filter(start__lt=end) if end else contracts).aggregate(first=Min("start"), last=Max("end"))
    if held["first"]:
        start, end = max(start, held["first"]), min(end or held["last"], held["last"])
        for begins in steps(start, end, 7 * DAY):
            check_soon("response", unit=unit, start=begins, end=min(end, begins + 7 * DAY), why=why)


def baseline_changed(
    unit: Unit, start: datetime, end: datetime, *, why: str = "Elexon's data changed", **_: Any
) -> None:
    """Takes in the earlier periods, short of energy, that this baseline may be the recovery for."""
    short = EnergyCheck.objects.filter(unit=unit, verdict__in=["short", "recovering"], start__lt=start)
    earliest = short.filter(start__gte=start - HALF_HOUR * (RECOVERY_PERIODS + 2)).aggregate(first=Min("start"))[
        "first"
    ]
    rescore(unit, earliest or start, end + HALF_HOUR, why=why)


def contracts_changed(contracts: Sequence[Contract], why: str, **_: Any) -> None:
    """A block's volume sets the ramp limit of the period before it, too."""
    starts = {
        (c.delivering_unit, c.start) for c in contracts if c.product in RESPONSE and c.delivering_unit.energy_limited
    }
    submitted = Baseline.objects.filter(
        unit__in={unit for unit, _ in starts}, start__in={at - HALF_HOUR for _, at in starts}
    )
    with_baseline = set(submitted.values_list("unit", "start"))
    for unit, start in starts:
        if unit.is_bm or (unit.pk, start - HALF_HOUR) in with_baseline:
            rescore(unit, start - HALF_HOUR, start, why=why)
