"""What else a unit holds beside its Balancing Reserve or STOR, and the checks that a change in that calls for."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS
from monitoring.reserve.instants import seconds
from monitoring.results.monitors import monitor_of
from monitoring.results.tasks import check_soon
from portal.kit.calendar import HALF_HOUR, steps

_MINDFUL = ("PBR", "NBR", "STOR")  # Slow and Quick Reserve have a check of their own.


def held_beside(unit: Unit, *, service: str, start: datetime, end: datetime) -> dict[float, list[str]]:
    """The products of other services that the unit delivers, by the start of each period that has any."""
    other_products = [code for code, product in PRODUCTS.items() if product.service != service]
    contracts = Contract.objects.live().delivered_by(unit).filter(product__in=other_products).overlapping(start, end)
    held = defaultdict(list)
    for contract in contracts:
        for begins in steps(contract.start, contract.end, HALF_HOUR):
            is_handed_back = contract.handed_back_at is not None and begins >= contract.handed_back_at
            if unit.pk == (contract.unit_id if is_handed_back else contract.delivering_unit_id):
                held[float(seconds(begins))].append(contract.product)
    return dict(held)


def follow_other_services(contracts: Sequence[Contract], why: str, left_unit: int | None = None, **_: Any) -> None:
    """Checks again the reserve that lies beside changed contracts, and that of a unit that they have just left."""
    if not contracts:
        return
    start = min(contract.start for contract in contracts)
    end = max(contract.end for contract in contracts)
    reserve = Contract.objects.live().filter(product__in=_MINDFUL).overlapping(start, end)
    services = defaultdict(set)
    for contract in contracts:
        for unit_id in {contract.unit_id, contract.delivering_unit_id, left_unit or contract.unit_id}:
            services[unit_id].add(PRODUCTS[contract.product].service)
    for unit_id, product in set(reserve.filter(delivering_unit__in=services).values_list("delivering_unit", "product")):
        monitor = monitor_of(product)
        if monitor and services[unit_id] - {PRODUCTS[product].service}:
            check_soon(monitor.name, unit=unit_id, start=start, end=end, why=why)
