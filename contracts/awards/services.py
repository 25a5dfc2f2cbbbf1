"""Making, correcting and voiding contracts."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from contracts.awards.formats import Award
from contracts.awards.models import Contract
from contracts.awards.rules import window_fault
from contracts.awards.signals import contracts_changed
from contracts.register.queries import lock_units, units_named
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.models import AuditEntry
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Refused, quoted

RECORDED = (Contract.Source.IMPORTED, Contract.Source.TYPED)
Key = tuple[int, str, datetime]


def _key(contract: Contract) -> Key:
    return contract.unit_id, contract.product, contract.start


def _held(drafts: Sequence[Contract]) -> dict[Key, Contract]:
    """The live contracts of the drafts' units over the drafts' span, with those units locked."""
    units = {draft.unit_id for draft in drafts}
    lock_units(units)
    span = min(draft.start for draft in drafts), max(draft.end for draft in drafts)
    held = Contract.objects.live().filter(unit__in=units).overlapping(*span).select_related("unit")
    return {_key(contract): contract for contract in held}


@transaction.atomic
def award(*, actor: Actor, drafts: Sequence[Contract]) -> list[Contract]:
    """
    Saves the drafts, which need only `unit`, `product`, `start`, `end`, `mw`, `price`, `source` and `reference`.
    Returns those that are new: one that is already held on the same terms is passed over, so this can run twice.
    """
    if not drafts:
        return []
    held, new = _held(drafts), []
    for draft in drafts:
        actor.require(Can.CONTRACT, Can.OPERATE, company=draft.unit.company_id)
        if fault := window_fault(product=draft.product, start=draft.start, end=draft.end):
            raise Refused(fault, field="start")
        draft.company_id, draft.delivering_unit = draft.unit.company_id, draft.unit
        same = held.setdefault(_key(draft), draft)
        if same is draft:
            new.append(draft)
        elif (same.mw, same.price, same.end) != (draft.mw, draft.price, draft.end):
            raise Refused(f"{same} is already held, for {same.mw} MW at £{same.price}. Correct or void that one.")
    Contract.objects.bulk_create(new, batch_size=1000)
    AuditEntry.objects.bulk_create((audit.entry(actor, c, c.get_source_display()) for c in new), batch_size=1000)
    contracts_changed.send(Contract, contracts=new, why="A contract was added")
    return new


def _changeable(actor: Actor, contract: Contract) -> Contract:
    actor.require(Can.CONTRACT, Can.OPERATE, company=contract.company_id)
    lock_units({contract.unit_id, contract.delivering_unit_id})
    contract.refresh_from_db()
    if contract.source not in RECORDED and not actor.can(Can.OPERATE):
        raise Refused(f"{contract} was awarded here, so only the operator can change it.")
    return contract


@transaction.atomic
def correct(*, actor: Actor, contract: Contract, mw: int, price: Decimal) -> Contract:
    if _changeable(actor, contract).voided_at:
        raise Refused("This contract is void.")
    contract.mw, contract.price = mw, price
    audit.save(actor, contract, "Corrected")
    contracts_changed.send(Contract, contracts=[contract], why="The contract was corrected")
    return contract


@transaction.atomic
def void(*, actor: Actor, contracts: Sequence[Contract], reason: str, now: datetime) -> None:
    """For contracts that should never have existed. Their results fall to nothing, and their history stays."""
    live = [contract for contract in contracts if not _changeable(actor, contract).voided_at]
    for contract in live:
        contract.voided_at = now
        audit.save(actor, contract, f"Voided: {reason}")
    contracts_changed.send(Contract, contracts=live, why="A contract was voided")


@transaction.atomic
def import_awards(*, actor: Actor, awards: Sequence[Award], file: str, replace: bool, now: datetime) -> dict[str, int]:
    """
    A published file lists the whole market, so rows of units that the actor does not hold are passed over.
    With `replace`, the file is the whole truth for each unit and window that it names.
    """
    actor.require(Can.CONTRACT)
    units = units_named(actor, {row.unit for row in awards})
    if awards and not units:
        message = f"None of its units, such as {quoted(awards[0].unit)}, is one of yours."
        raise InputError(message, cure="Register the unit first.", file=file, row=awards[0].row, column="auctionUnit")
    drafts = [
        Contract(
            unit=units[row.unit],
            product=row.product,
            start=row.start,
            end=row.end,
            mw=row.mw,
            price=row.price,
            source=Contract.Source.IMPORTED,
            reference=file[-100:],
        )
        for row in awards
        if row.unit in units
    ]
    held = _held(drafts) if drafts else {}
    differing = [
        (held[_key(d)], d)
        for d in drafts
        if _key(d) in held and (held[_key(d)].mw, held[_key(d)].price) != (d.mw, d.price)
    ]
    for contract, draft in differing:
        correct(actor=actor, contract=contract, mw=draft.mw, price=draft.price)
    named, windows = set(map(_key, drafts)), {(d.unit_id, d.start, d.end) for d in drafts}
    others = [c for key, c in held.items() if key not in named and (c.unit_id, c.start, c.end) in windows]
    stale = others if replace else []
    void(actor=actor, contracts=stale, reason=f"replaced by {file}", now=now)
    added = len(award(actor=actor, drafts=drafts))
    return {
        "added": added,
        "corrected": len(differing),
        "voided": len(stale),
        "already held": len(drafts) - added - len(differing),
        "stacked": len(others) - len(stale),
        "of other units": len(awards) - len(drafts),
    }
