"""
Transfers of Slow Reserve contracts (paragraph 25 of its terms).

Unlike a response transfer, this is a whole assignment: the secondary provider is checked and paid. So the primary's
contract is voided, and the secondary's unit gets a contract on the same terms.
"""

from collections.abc import Iterable
from datetime import datetime, timedelta
from itertools import chain

from django.db.models import QuerySet

from contracts.auction.models import Auction
from contracts.awards import services
from contracts.awards.models import Contract, ContractQuerySet, Transfer
from contracts.awards.signals import contracts_changed
from contracts.prequalification.queries import approved_mw
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.products import PRODUCTS
from contracts.terms.reserve import reserve_edition
from portal.accounts import audit
from portal.accounts.actor import Actor, system
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, HOUR, service_day, spoken
from portal.kit.errors import Refused

NOTICE = HOUR


def is_assignable(contract: Contract) -> bool:
    return PRODUCTS[contract.product].service == "SR"


def _held(contract: Contract, unit_id: int) -> ContractQuerySet:
    """A unit's live contracts for the same product."""
    return Contract.objects.live().filter(unit=unit_id, product=contract.product).select_related("unit")


def _moving_with(contract: Contract, until: datetime | None) -> list[Contract]:
    """The contract, the unit's later ones up to `until`, and those in windows linked to any of them (25.11)."""
    held = _held(contract, contract.unit_id).order_by("start")
    starts = set(held.overlapping(contract.start, until or contract.end).values_list("start", flat=True))
    for auction in Auction.objects.filter(day__in={service_day(start) for start in starts}):
        for link in auction.links:
            if any(market.product == contract.product and market.start in starts for market in link):
                starts.update(market.start for market in link)
    return list(held.filter(start__in=starts))


def _blocks(contracts: Iterable[Contract]) -> list[list[Contract]]:
    """One unit's contracts, in runs of consecutive windows with the same MW."""
    blocks: list[list[Contract]] = []
    for contract in sorted(contracts, key=lambda contract: contract.start):
        if blocks and (blocks[-1][-1].end, blocks[-1][-1].mw) == (contract.start, contract.mw):
            blocks[-1].append(contract)
        else:
            blocks.append([contract])
    return blocks


def _in_long_blocks(contracts: Iterable[Contract], shortest: timedelta) -> set[Contract]:
    long_blocks = [block for block in _blocks(contracts) if block[-1].end - block[0].start >= shortest]
    return set(chain.from_iterable(long_blocks))


def _refuse_short_blocks(moving: list[Contract], unit: Unit) -> None:
    """25.3: no window that is in a block of the least length may be left in a shorter one, on either unit."""
    first = moving[0]
    minutes = reserve_edition(first.product, service_day(first.start)).block_minutes
    shortest = timedelta(minutes=minutes)
    span = (first.start - 2 * shortest, moving[-1].end + 2 * shortest)
    primarys = set(_held(first, first.unit_id).overlapping(*span))
    secondarys = set(_held(first, unit.pk).overlapping(*span))
    before = _in_long_blocks(primarys, shortest)
    after = _in_long_blocks(primarys - set(moving), shortest) | _in_long_blocks(secondarys | set(moving), shortest)
    if stranded := before - after:
        raise Refused(
            f"This would leave the window from {spoken(min(contract.start for contract in stranded))} in a block of "
            f"under {minutes:g} minutes (25.3). Transfer the whole block, or leave that much on each unit.",
            field="until",
        )


def _can_take(contract: Contract, unit: Unit) -> bool:
    """25.3 and 25.10: whether a unit is approved for a contract, and holds no other at that time."""
    is_busy = Contract.objects.live().filter(delivering_unit=unit).overlapping(contract.start, contract.end).exists()
    return not is_busy and approved_mw(unit, contract.product, at=contract.start) >= contract.mw


def _tell(actor: Actor, transfer: Transfer, action: str) -> None:
    audit.save(actor, transfer, action)
    for company in {transfer.company_id, transfer.to_unit.company_id}:
        title = f"Transfer {action.lower()}: {transfer}"
        notify(company, title, body=transfer.reason, url=f"/transfers/{transfer.pk}/", to=Can.TRADE)


def _assign_one(actor: Actor, contract: Contract, unit: Unit, now: datetime) -> Transfer:
    services.void(actor=system(), contracts=[contract], reason=f"assigned to {unit}", now=now)
    successor = Contract(
        unit=unit,
        product=contract.product,
        start=contract.start,
        end=contract.end,
        mw=contract.mw,
        price=contract.price,
        source=contract.source,
        reference=f"{services.ASSIGNED} {contract.unit}"[:100],
    )
    services.award(actor=system(), drafts=[successor])
    transfer = Transfer(
        contract=contract,
        to_unit=unit,
        successor=successor,
        state=Transfer.State.VALIDATED,
        notified_at=now,
        reason=f"{unit} now holds this contract, and is checked and paid for it (25.2).",
    )
    _tell(actor, transfer, "Validated")
    return transfer


def assign(*, actor: Actor, contract: Contract, to_unit: str, now: datetime, until: datetime | None = None) -> Transfer:
    """25.8: assigns a contract as soon as proper notice is given. It needs a transaction.

    The unit's later contracts for the product go too, as far as `until`, and so do any that are linked to them.
    """
    if until and not contract.end <= until <= contract.start + DAY:
        raise Refused("It must be from the end of the contract's window to a day after its start.", field="until")
    unit = Unit.objects.filter(identifier=to_unit.upper()).first()
    lock_units([contract.unit_id, unit.pk] if unit else [contract.unit_id])
    contracts = _moving_with(contract, until)
    if contract not in contracts:
        raise Refused("Only a live contract can be transferred.", field="contract")
    if now > contracts[0].start - NOTICE:
        raise Refused(f"Notice was due by {spoken(contracts[0].start - NOTICE)} (25.4).", field="contract")
    if unit is None or not all(_can_take(each, unit) for each in contracts):
        # One message serves for every reason, so that a notice cannot be used to learn a rival's position.
        message = f"The unit must be approved for {contract.mw} MW of {contract.product}, and hold no contract then."
        raise Refused(message, field="to_unit")
    _refuse_short_blocks(contracts, unit)
    transfers = [_assign_one(actor, each, unit, now) for each in contracts]
    return transfers[contracts.index(contract)]


def _notified_with(transfer: Transfer) -> QuerySet[Transfer]:
    """The transfers that one notice made. They stand or fall together, lest a short block be left."""
    return Transfer.objects.filter(
        contract__unit=transfer.contract.unit_id,
        contract__product=transfer.contract.product,
        to_unit=transfer.to_unit_id,
        notified_at=transfer.notified_at,
        state=Transfer.State.VALIDATED,
    ).select_related("contract__unit", "to_unit", "successor")


def undo(*, actor: Actor, transfer: Transfer, reason: str, now: datetime) -> Transfer:
    """25.9: the operator withdraws an assignment, with the rest of its notice. Hold both units' locks."""
    if transfer.successor is None or transfer.successor.voided_at:
        raise Refused("The contract has since been voided or assigned again. Deal with that first.")
    for each in _notified_with(transfer):
        contract = each.contract
        if contract.start <= now or each.successor is None or each.successor.voided_at:
            raise Refused("Another window in the same notice has begun, or has since been voided or assigned again.")
        if _held(contract, contract.unit_id).overlapping(contract.start, contract.end).exists():
            raise Refused(f"{contract.unit} has since taken another {contract.product} contract for this time.")
        services.void(
            actor=system(),
            contracts=[each.successor],
            reason="its transfer was withdrawn",
            now=now,
        )
        contract.voided_at = None
        audit.save(actor, contract, "Restored, as its transfer was withdrawn")
        contracts_changed.send(Contract, contracts=[contract], why="A transfer was withdrawn")
        each.state = Transfer.State.REJECTED
        each.reason = reason
        _tell(actor, each, "Rejected")
    transfer.refresh_from_db()
    return transfer
