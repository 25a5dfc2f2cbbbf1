"""
Transfers of Slow Reserve contracts (paragraph 25 of its terms).

Unlike a response transfer, this is a whole assignment: the secondary provider is checked and paid. So the primary's
contract is voided, and the secondary's unit gets a contract on the same terms.
"""

from datetime import datetime

from contracts.auction.models import Auction
from contracts.awards import services
from contracts.awards.models import Contract, Transfer
from contracts.awards.signals import contracts_changed
from contracts.prequalification.queries import approved_mw
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.products import PRODUCTS
from portal.accounts import audit
from portal.accounts.actor import Actor, system
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.kit.calendar import HOUR, service_day, spoken
from portal.kit.errors import Refused

NOTICE = HOUR


def is_assignable(contract: Contract) -> bool:
    return PRODUCTS[contract.product].service == "SR"


def _linked_with(contract: Contract) -> list[Contract]:
    """25.11: the contract, and the unit's others in windows that its auction linked to it."""
    auction = Auction.objects.filter(day=service_day(contract.start)).first()
    starts = {contract.start}
    links = auction.links if auction else ()
    for link in links:
        if any((market.product, market.start) == (contract.product, contract.start) for market in link):
            starts.update(market.start for market in link)
    held = Contract.objects.live().filter(unit=contract.unit_id, product=contract.product, start__in=starts)
    return list(held.select_related("unit").order_by("start"))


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


def assign(*, actor: Actor, contract: Contract, to_unit: str, now: datetime) -> Transfer:
    """25.8: assigns a contract, with those linked to it, as soon as proper notice is given. Needs a transaction."""
    unit = Unit.objects.filter(identifier=to_unit.upper()).first()
    lock_units([contract.unit_id, unit.pk] if unit else [contract.unit_id])
    contracts = _linked_with(contract)
    if contract not in contracts:
        raise Refused("Only a live contract can be transferred.", field="contract")
    if now > contracts[0].start - NOTICE:
        raise Refused(f"Notice was due by {spoken(contracts[0].start - NOTICE)} (25.4).", field="contract")
    if unit is None or not all(_can_take(each, unit) for each in contracts):
        # One message serves for every reason, so that a notice cannot be used to learn a rival's position.
        message = f"The unit must be approved for {contract.mw} MW of {contract.product}, and hold no contract then."
        raise Refused(message, field="to_unit")
    transfers = [_assign_one(actor, each, unit, now) for each in contracts]
    return transfers[contracts.index(contract)]


def undo(*, actor: Actor, transfer: Transfer, reason: str, now: datetime) -> Transfer:
    """25.9: the operator withdraws an assignment, and those linked to it. Hold both units' locks."""
    if transfer.successor is None or transfer.successor.voided_at:
        raise Refused("The contract has since been voided or assigned again. Deal with that first.")
    linked = Transfer.objects.filter(successor__in=_linked_with(transfer.successor), state=Transfer.State.VALIDATED)
    for each in linked.select_related("contract__unit", "to_unit"):
        contract = each.contract
        held = Contract.objects.live().filter(unit=contract.unit_id, product=contract.product)
        if held.overlapping(contract.start, contract.end).exists():
            raise Refused(f"{contract.unit} has since taken another {contract.product} contract for this time.")
        services.void(
            actor=system(),
            contracts=list(Contract.objects.filter(pk=each.successor_id or 0)),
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
