"""Transfers of response contracts (paragraph 21)."""

from datetime import datetime

from django.db import transaction

from contracts.awards.models import Contract, Transfer
from contracts.awards.signals import contracts_changed
from contracts.prequalification.queries import approved_mw
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.products import PRODUCTS
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import HOUR, spoken
from portal.kit.errors import Refused

State = Transfer.State
NOTICE = HOUR


def _check_eligible(contract: Contract, unit: Unit | None) -> Unit:
    """21.3 and 21.10. One message serves for every reason, so that a notice cannot be used to learn a rival's position."""
    if unit and unit.company_id != contract.company_id and unit.company.status == Company.Status.APPROVED:
        block = Contract.objects.live().overlapping(contract.start, contract.end)
        taken = list(block.filter(delivering_unit=unit).exclude(pk=contract.pk))
        same_side = [c for c in [contract, *taken] if PRODUCTS[c.product].upward == PRODUCTS[contract.product].upward]
        # Others of the primary's contracts for the block may go to the same unit, as a low and a high product do.
        free = not block.filter(unit=unit).exists() and all(other.unit_id == contract.unit_id for other in taken)
        if free and approved_mw(unit, contract.product, at=contract.start) >= sum(c.mw for c in same_side):
            return unit
    raise Refused(
        f"The unit must be another provider's, be approved for {contract.mw} MW of {contract.product}, "
        "and hold no contract in this block.",
        field="to_unit",
    )


@transaction.atomic
def give_notice(*, actor: Actor, contract: Contract, to_unit: str, now: datetime) -> Transfer:
    actor.require(Can.TRADE, company=contract.company_id)
    if contract.voided_at or not PRODUCTS[contract.product].is_response:
        raise Refused("Only a live response contract can be transferred.", field="contract")
    if now > contract.start - NOTICE:
        raise Refused(
            f"Notice was due by {spoken(contract.start - NOTICE)}, an hour before the block (21.4).", field="contract"
        )
    if contract.transfers.filter(state__in=[State.NOTIFIED, State.VALIDATED]).exists():
        raise Refused("This contract already has a transfer. Cancel that first.", field="contract")
    unit = _check_eligible(contract, Unit.objects.filter(identifier=to_unit.upper()).first())
    transfer = _told(actor, Transfer(contract=contract, to_unit=unit, notified_at=now), "Notified")
    notify_operator(f"Validate the transfer of {transfer}", url=f"/transfers/{transfer.pk}/")
    return transfer


def _before_start(transfer: Transfer, among: tuple[str, ...], now: datetime) -> Transfer:
    lock_units([transfer.contract.unit_id, transfer.to_unit_id])
    transfer = Transfer.objects.select_related("contract", "to_unit").get(pk=transfer.pk)
    if transfer.state not in among:
        raise Refused(f"This transfer is {transfer.state}.")
    if now >= transfer.contract.start:
        raise Refused("The block has begun, so who delivers it can no longer change.")
    return transfer


@transaction.atomic
def validate(*, actor: Actor, transfer: Transfer, now: datetime) -> Transfer:
    actor.require(Can.OPERATE, company=transfer.company_id)
    transfer = _before_start(transfer, (State.NOTIFIED,), now)
    _check_eligible(transfer.contract, transfer.to_unit)
    return _moved(actor, transfer, State.VALIDATED)


@transaction.atomic
def reject(*, actor: Actor, transfer: Transfer, reason: str, now: datetime) -> Transfer:
    """21.9 lets the operator withdraw even a validated transfer, for the security of the system."""
    actor.require(Can.OPERATE, company=transfer.company_id)
    transfer = _before_start(transfer, (State.NOTIFIED, State.VALIDATED), now)
    transfer.reason = reason
    return _moved(actor, transfer, State.REJECTED)


@transaction.atomic
def cancel(*, actor: Actor, transfer: Transfer, now: datetime) -> Transfer:
    """21.11: by the primary provider, and never the secondary."""
    actor.require(Can.TRADE, company=transfer.company_id)
    return _moved(actor, _before_start(transfer, (State.NOTIFIED, State.VALIDATED), now), State.CANCELLED)


def _moved(actor: Actor, transfer: Transfer, state: str) -> Transfer:
    transfer.state, contract = state, transfer.contract
    contract.delivering_unit = transfer.to_unit if state == State.VALIDATED else contract.unit
    contract.save(update_fields=["delivering_unit"])
    contracts_changed.send(Contract, contracts=[contract], why=f"A transfer was {state}")
    return _told(actor, transfer, state.capitalize())


def _told(actor: Actor, transfer: Transfer, action: str) -> Transfer:
    audit.save(actor, transfer, action)
    for company in (transfer.company_id, transfer.to_unit.company_id):
        notify(
            company,
            f"Transfer {action.lower()}: {transfer}",
            body=transfer.reason,
            url=f"/transfers/{transfer.pk}/",
            to=Can.TRADE,
        )
    return transfer
