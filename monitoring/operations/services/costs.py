"""Charging a provider for the operator's costs of replacing a contract (12.3)."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction

from contracts.awards.models import Contract
from contracts.register.queries import lock_units
from contracts.terms.products import RESPONSE
from monitoring.operations.models import ReplacementCost
from monitoring.operations.services.rescoring import rescore
from monitoring.withdrawals import services as withdrawals
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, floor
from portal.kit.errors import Refused


@transaction.atomic
def record(
    *, actor: Actor, contract: Contract, amount: Decimal, reason: str, now: datetime, start: datetime | None = None
) -> ReplacementCost:
    """Charges a cost on the period that holds `start`, or else on the contract's first. A repeat is charged once."""
    actor.require(Can.OPERATE, company=contract.company_id)
    if contract.voided_at or contract.product not in RESPONSE:
        raise Refused("Only a live response contract can bear a replacement cost.", field="contract")
    start = floor(start or contract.start, HALF_HOUR)
    if not contract.start <= start < contract.end:
        raise Refused("This is not within the contract's block.", field="start")
    lock_units([contract.unit_id])
    alike = ReplacementCost.objects.in_force().filter(contract=contract, start=start, amount=amount, reason=reason)
    if same := alike.first():
        return same
    cost = ReplacementCost(contract=contract, start=start, amount=amount, reason=reason, decided_at=now)
    audit.save(actor, cost, "Recorded")
    notify(cost.company_id, f"{cost} (recorded)", body=cost.reason, url=f"/replacement-costs/{cost.pk}/")
    # The whole block is checked again, since its costs share one cap.
    rescore(contract.unit, contract.start, contract.end, why="A replacement cost was recorded")
    return cost


def withdraw(*, actor: Actor, cost: ReplacementCost, reason: str, now: datetime) -> ReplacementCost:
    """Deprecated: use `monitoring.withdrawals.services.withdraw`."""
    withdrawals.withdraw(actor=actor, kind="replacement-cost", record=cost, reason=reason, now=now)
    return cost
