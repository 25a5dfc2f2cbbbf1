"""Puts an owner's report together."""

import time
from collections.abc import Sequence
from datetime import date
from typing import Any

from contracts.register.models import Unit
from portal.jobs.queue import job
from portal.kit.errors import Refused
from settlement.owners import queries, throughput

_LONGEST_WAIT_S = 15


def require_one_company(units: Sequence[Unit]) -> None:
    if len({unit.company_id for unit in units}) != 1:
        raise Refused("Choose the units of one company.", field="units")


def report(units: Sequence[Unit], month: date, *, name: str = "", can_wait: bool = False) -> dict[str, Any]:
    """A request cannot wait while a fleet's month of metering is read, so it leaves the rest of that to a job."""
    require_one_company(units)
    give_up_at = None if can_wait else time.monotonic() + _LONGEST_WAIT_S
    energies = []
    for unit in sorted(units, key=lambda unit: unit.identifier):
        energy = throughput.of_month(unit, month, give_up_at=give_up_at)
        if energy is None:
            measure.enqueue(unit_ids=[each.pk for each in units], month=month.isoformat())
            raise Refused("These units' metering is still being added up. Ask again in a few minutes.")
        energies.append({"unit": unit.identifier, **energy})
    return {"name": name, "company": units[0].company.name, **queries.figures(units, month), "throughput": energies}


@job()
def measure(*, unit_ids: list[int], month: str) -> None:
    for unit in Unit.objects.filter(pk__in=unit_ids):
        throughput.of_month(unit, date.fromisoformat(month))
