"""Transfers of response contracts (paragraph 21). Those of Slow Reserve are passed on to `assignments`."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from contracts.awards import assignments
from contracts.awards.models import Contract, Transfer
from contracts.awards.signals import contracts_changed
from contracts.prequalification.queries import approved_mw
from contracts.register.models import Allocation, Unit
from contracts.register.queries import lock_units, units_sharing_assets
from contracts.terms.products import PRODUCTS, RESPONSE
from portal.accounts import audit
from portal.accounts.actor import Actor, system
from portal.accounts.models import Company
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, HOUR, MICROSECOND, floor, service_day, spoken
from portal.kit.errors import Refused

State = Transfer.State
NOTICE = HOUR
_IS_DELIVERING = Q(to_unit=F("contract__delivering_unit"))
_WAS_CUT_SHORT = Q(state=State.CANCELLED, contract__handed_back_at__isnull=False)
_IN_EFFECT = _IS_DELIVERING & (Q(state=State.VALIDATED) | _WAS_CUT_SHORT)


def _can_deliver(contract: Contract, unit: Unit) -> bool:
    """21.3 and 21.10: another provider's unit, approved for the MW, whose assets have no contract in the block."""
    if unit.company_id == contract.company_id or unit.company.status != Company.Status.APPROVED:
        return False
    block = Contract.objects.live().overlapping(contract.start, contract.end)
    if block.filter(unit=unit).exists():
        return False
    sharing = units_sharing_assets(unit, service_day(contract.start))
    if block.filter(delivering_unit__in=sharing, product__in=RESPONSE).exclude(pk=contract.pk).exists():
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
            "and hold no contract in this block, either itself or through another unit with one of its assets.",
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
    transfer = _before_start(transfer, (State.NOTIFIED, State.WITHDRAWN), now)
    _check_eligible(transfer.contract, transfer.to_unit)  # This is also the likeliest reason for its withdrawal.
    if transfer.state == State.WITHDRAWN:
        raise Refused(f"This transfer is withdrawn. {transfer.reason}")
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
    """21.10: a transfer is deemed withdrawn once the secondary's unit, or any of its assets, is contracted in the block."""
    live = [contract for contract in contracts if PRODUCTS[contract.product].is_response and not contract.voided_at]
    if not live:
        return
    for transfer in _under_way().filter(contract__start__in={contract.start for contract in live}):
        contract = transfer.contract
        unit = transfer.to_unit
        others = [other for other in live if other.start == contract.start and other.pk != contract.pk]
        sharing = units_sharing_assets(unit, service_day(contract.start))
        if any(other.unit_id == unit.pk for other in others):
            why = f"{unit} has a contract of its own in this block"
        elif any(other.delivering_unit_id in sharing for other in others):
            why = f"An asset of {unit} is contracted in this block through another unit"
        else:
            continue
        transfer.reason = f"{why}, so {contract.unit} must deliver this one (21.10)."
        _moved(system(), transfer, State.WITHDRAWN)


def withdraw_where_allocated(instance: Allocation, **_: Any) -> None:
    """A unit that was contracted before it had any assets can still be given one, which may then be contracted twice."""
    ahead = Contract.objects.live().filter(product__in=RESPONSE, end__gt=timezone.now())
    withdraw_where_contracted(list(ahead.filter(delivering_unit__in=instance.asset.allocations.values("unit"))))


def end_where_voided(contracts: Sequence[Contract], **_: Any) -> None:
    """A void contract leaves nothing to deliver, and both providers are told so."""
    voided = [contract.pk for contract in contracts if contract.voided_at and PRODUCTS[contract.product].is_response]
    if not voided:
        return
    for transfer in _under_way().filter(contract__in=voided):
        transfer.state_when_voided = transfer.state
        transfer.handed_back_when_voided = transfer.contract.handed_back_at
        transfer.state = State.WITHDRAWN
        transfer.reason = f"The contract was voided, so {transfer.to_unit} has nothing to deliver."
        Contract.objects.filter(pk=transfer.contract_id).update(delivering_unit=F("unit"), handed_back_at=None)
        _told(system(), transfer, "Withdrawn")


def resume(contracts: Sequence[Contract], **_: Any) -> None:
    """Once some contracts are no longer void, the transfers that ended with them stand again, if they still can."""
    by_id = {contract.pk: contract for contract in contracts}
    for transfer in Transfer.objects.filter(contract__in=by_id).exclude(state_when_voided="").order_by("pk"):
        contract = transfer.contract = by_id[transfer.contract_id]
        lock_units([transfer.to_unit_id])
        if _can_deliver(contract, transfer.to_unit):
            transfer.state = transfer.state_when_voided
            transfer.reason = "The contract stands again."
            if transfer.state != State.NOTIFIED:
                contract.delivering_unit = transfer.to_unit
                contract.handed_back_at = transfer.handed_back_when_voided
                contract.save(update_fields=["delivering_unit", "handed_back_at"])
        else:
            transfer.reason = f"The contract stands again, but {transfer.to_unit} can no longer deliver it."
        transfer.state_when_voided = ""
        transfer.handed_back_when_voided = None
        _told(system(), transfer, "Withdrawn" if transfer.state == State.WITHDRAWN else "Restored")


def _under_way() -> QuerySet[Transfer]:
    """The transfers of response that await validation, or under which the other unit delivers at least a part."""
    rows = Transfer.objects.filter(contract__product__in=RESPONSE).select_related("contract__unit", "to_unit")
    return rows.filter(Q(state=State.NOTIFIED) | _IN_EFFECT)


def taken_on(actor: Actor, *, ending_after: datetime) -> QuerySet[Transfer]:
    """The transfers that the actor's units must deliver, or have delivered, the earliest first."""
    rows = _under_way().filter(_IN_EFFECT, to_unit__company=actor.company, contract__voided_at=None)
    return rows.filter(contract__end__gt=ending_after).order_by("contract__start", "pk")


def _moved(actor: Actor, transfer: Transfer, state: str) -> Transfer:
    """Gives a transfer a new state, and its contract the unit that then delivers all of it."""
    transfer.state = state
    contract = transfer.contract
    contract.delivering_unit = transfer.to_unit if state == State.VALIDATED else contract.unit
    contract.handed_back_at = None
    contract.save(update_fields=["delivering_unit", "handed_back_at"])
    contracts_changed.send(Contract, contracts=[contract], why=f"A transfer was {state}", left_unit=transfer.to_unit_id)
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
