"""Transfers of response contracts (paragraph 21). Those of Slow Reserve are passed on to `assignments`."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F

from contracts.awards import assignments
from contracts.awards.models import Contract, Transfer
from contracts.awards.signals import contracts_changed
from contracts.prequalification.queries import approved_mw
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.products import PRODUCTS
from portal.accounts import audit
from portal.accounts.actor import Actor, system
from portal.accounts.models import Company
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, HOUR, MICROSECOND, floor, spoken
from portal.kit.errors import Refused

State = Transfer.State
NOTICE = HOUR


def _can_deliver(contract: Contract, unit: Unit) -> bool:
    """21.3 and 21.10: another provider's unit, approved for the MW, with no contract of its own in the block."""
    if unit.company_id == contract.company_id or unit.company.status != Company.Status.APPROVED:
        return False
    block = Contract.objects.live().overlapping(contract.start, contract.end)
    if block.filter(unit=unit).exists():
        return False
    # Others of the primary's contracts for the block may go to the same unit, as a low and a high product do.
    taken = list(block.filter(delivering_unit=unit).exclude(pk=contract.pk))
    if any(other.unit_id != contract.unit_id for other in taken):
        return False
    upward = PRODUCTS[contract.product].upward
    side_mw = sum(held.mw for held in [contract, *taken] if PRODUCTS[held.product].upward == upward)
    return approved_mw(unit, contract.product, at=contract.start) >= side_mw


def _check_eligible(contract: Contract, unit: Unit | None) -> Unit:
    """
    Refuses a unit that cannot deliver the contract.

    One message serves for every reason, so that a notice cannot be used to learn a rival's position.
    """
    if unit is None or not _can_deliver(contract, unit):
        raise Refused(
            f"The unit must be another provider's, be approved for {contract.mw} MW of {contract.product}, "
            "and hold no contract in this block.",
            field="to_unit",
        )
    return unit


@transaction.atomic
def give_notice(
    *, actor: Actor, contract: Contract, to_unit: str, now: datetime, until: datetime | None = None
) -> Transfer:
    """21.4: notifies a transfer for the operator to validate. A Slow Reserve contract is assigned at once."""
    actor.require(Can.TRADE, company=contract.company_id)
    if assignments.is_assignable(contract):
        return assignments.assign(actor=actor, contract=contract, to_unit=to_unit, now=now, until=until)
    if until:
        raise Refused("Only a transfer of Slow Reserve can take in later contracts.", field="until")
    if contract.voided_at or not PRODUCTS[contract.product].is_response:
        raise Refused("Only a live response contract can be transferred, or one of Slow Reserve.", field="contract")
    if now > contract.start - NOTICE:
        raise Refused(
            f"Notice was due by {spoken(contract.start - NOTICE)}, an hour before the block (21.4).", field="contract"
        )
    if contract.transfers.filter(state__in=[State.NOTIFIED, State.VALIDATED]).exists():
        raise Refused("This contract already has a transfer. Cancel that first.", field="contract")
    if contract.handed_back_at:
        raise Refused("Part of this contract has been transferred, and a transfer must be whole.", field="contract")
    unit = _check_eligible(contract, Unit.objects.filter(identifier=to_unit.upper()).first())
    transfer = _told(actor, Transfer(contract=contract, to_unit=unit, notified_at=now), "Notified")
    notify_operator(f"Validate the transfer of {transfer}", url=f"/transfers/{transfer.pk}/")
    return transfer


def _locked(transfer: Transfer, among: tuple[str, ...]) -> Transfer:
    lock_units([transfer.contract.unit_id, transfer.to_unit_id])
    transfer = Transfer.objects.select_related("contract", "to_unit").get(pk=transfer.pk)
    if transfer.state not in among:
        raise Refused(f"This transfer is {transfer.state}.")
    return transfer


def _before_start(transfer: Transfer, among: tuple[str, ...], now: datetime) -> Transfer:
    transfer = _locked(transfer, among)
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
    """Rejects a transfer. 21.9 lets the operator withdraw even a validated one, for the security of the system."""
    actor.require(Can.OPERATE, company=transfer.company_id)
    transfer = _before_start(transfer, (State.NOTIFIED, State.VALIDATED), now)
    if transfer.successor_id:
        return assignments.undo(actor=actor, transfer=transfer, reason=reason, now=now)
    transfer.reason = reason
    return _moved(actor, transfer, State.REJECTED)


@transaction.atomic
def cancel(*, actor: Actor, transfer: Transfer, now: datetime, effective_at: datetime | None = None) -> Transfer:
    """
    21.11: cancels a transfer from a given time, or else from now. Only the primary provider may.

    Reading: a period is scored on one unit, so the change falls at the first edge of a period from that time.
    Only a shadow's owner, who also does the operator's part, can record a cancellation that was given earlier.
    """
    actor.require(Can.TRADE, company=transfer.company_id)
    transfer = _locked(transfer, (State.NOTIFIED, State.VALIDATED))
    if transfer.successor_id:
        raise Refused("A Slow Reserve transfer is final. Its new holder can transfer the contract back.")
    contract = transfer.contract
    effective_at = effective_at or now
    if effective_at < now and not actor.can(Can.OPERATE):
        raise Refused("A cancellation cannot take effect in the past.", field="effective_at")
    handed_back_at = floor(effective_at + HALF_HOUR - MICROSECOND, HALF_HOUR)
    if handed_back_at <= contract.start:
        return _moved(actor, transfer, State.CANCELLED)
    if transfer.state == State.NOTIFIED:
        raise Refused("This transfer has not been validated, so it can only be cancelled whole, before its block.")
    if handed_back_at >= contract.end:
        raise Refused("The block's last period has begun by then, so nothing is left to cancel.", field="effective_at")
    contract.handed_back_at = handed_back_at
    contract.save(update_fields=["handed_back_at"])
    transfer.state = State.CANCELLED
    transfer.reason = f"{contract.unit} delivers the contract again from {spoken(handed_back_at)}."
    contracts_changed.send(Contract, contracts=[contract], why="A transfer was cancelled")
    return _told(actor, transfer, "Cancelled")


def withdraw_where_contracted(contracts: Sequence[Contract], **_: Any) -> None:
    """21.10: a transfer is deemed withdrawn once the secondary's unit has a response contract of its own in the block."""
    own = {
        (contract.unit_id, contract.start)
        for contract in contracts
        if PRODUCTS[contract.product].is_response and not contract.voided_at
    }
    if not own:
        return
    candidates = Transfer.objects.filter(
        to_unit=F("contract__delivering_unit"),
        state__in=[State.VALIDATED, State.CANCELLED],
        contract__start__in={start for _, start in own},
    )
    for transfer in candidates.select_related("contract", "to_unit"):
        in_effect = transfer.state == State.VALIDATED or transfer.contract.handed_back_at
        if in_effect and (transfer.to_unit_id, transfer.contract.start) in own:
            transfer.reason = (
                f"{transfer.to_unit} has a contract of its own in this block, "
                f"so {transfer.contract.unit} must deliver this one (21.10)."
            )
            _moved(system(), transfer, State.WITHDRAWN)


def _moved(actor: Actor, transfer: Transfer, state: str) -> Transfer:
    """Gives a transfer a new state, and its contract the unit that then delivers all of it."""
    transfer.state = state
    contract = transfer.contract
    contract.delivering_unit = transfer.to_unit if state == State.VALIDATED else contract.unit
    contract.handed_back_at = None
    contract.save(update_fields=["delivering_unit", "handed_back_at"])
    contracts_changed.send(Contract, contracts=[contract], why=f"A transfer was {state}")
    return _told(actor, transfer, state.capitalize())


def _told(actor: Actor, transfer: Transfer, action: str) -> Transfer:
    """Saves a transfer, and tells both providers."""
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
