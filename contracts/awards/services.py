"""Making, correcting and voiding contracts."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from contracts.awards.formats import Award
from contracts.awards.models import Contract
from contracts.awards.rules import uncovered, window_fault
from contracts.awards.signals import contract_changing, contracts_changed, contracts_revived
from contracts.register.models import Unit
from contracts.register.queries import lock_units, name_clashes, units_named
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.models import AuditEntry
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, spoken, steps
from portal.kit.errors import InputError, Refused, quoted

ASSIGNED = "Assigned by"  # How the reference of a contract that was transferred whole begins.
RECORDED = (Contract.Source.IMPORTED, Contract.Source.TYPED)
Key = tuple[int, str, datetime]


def _key(contract: Contract) -> Key:
    return contract.unit_id, contract.product, contract.start


def _window(contract: Contract) -> tuple[int, datetime, datetime]:
    return contract.unit_id, contract.start, contract.end


def _terms(contract: Contract) -> tuple[datetime, datetime, int, Decimal]:
    return contract.start, contract.end, contract.mw, contract.price


def _already_held(contract: Contract) -> str:
    return f"{contract} is already held until {spoken(contract.end)}, for {contract.mw} MW at £{contract.price}."


class _HalfHours:
    """Contracts by unit, product and half hour. No half hour may be sold twice as one product."""

    def __init__(self, contracts: Iterable[Contract] = ()) -> None:
        self._holders: dict[Key, list[Contract]] = defaultdict(list)
        for contract in contracts:
            self.add(contract)

    def _keys(self, contract: Contract) -> list[Key]:
        return [(contract.unit_id, contract.product, start) for start in steps(contract.start, contract.end, HALF_HOUR)]

    def __contains__(self, key: Key) -> bool:
        return key in self._holders

    def add(self, contract: Contract) -> None:
        for key in self._keys(contract):
            self._holders[key].append(contract)

    def overlapped_by(self, draft: Contract) -> list[Contract]:
        by_start = {other.start: other for key in self._keys(draft) for other in self._holders.get(key, ())}
        return list(by_start.values())

    def covers_only_part_of(self, draft: Contract) -> bool:
        if not self._holders:  # As nearly always, and a large import then need not list each row's half hours.
            return False
        is_held = [key in self._holders for key in self._keys(draft)]
        return any(is_held) and not all(is_held)


def _held(drafts: Sequence[Contract]) -> dict[Key, Contract]:
    """The live contracts of the drafts' units over the drafts' span, with those units locked."""
    units = {draft.unit_id for draft in drafts}
    lock_units(units)
    start = min(draft.start for draft in drafts)
    end = max(draft.end for draft in drafts)
    held = Contract.objects.live().filter(unit__in=units).overlapping(start, end).select_related("unit")
    return {_key(contract): contract for contract in held}


def _assigned_away(drafts: Sequence[Contract]) -> _HalfHours:
    """The contracts that the drafts' units have transferred whole. Awarding their time again would pay it twice."""
    voided = Contract.objects.filter(
        unit__in={draft.unit_id for draft in drafts}, transfers__state="validated", transfers__successor__isnull=False
    )
    return _HalfHours(voided)


def _partly_assigned(draft: Contract) -> str:
    return f"Part of the time of {draft} was transferred to another unit, which now holds it."


def _is_assigned_away(draft: Contract, assigned: _HalfHours) -> bool:
    """Whether all of a draft's time has gone to another unit. A draft of which only a part has gone is refused."""
    if draft.reference.startswith(ASSIGNED):  # A contract may be transferred back.
        return False
    if assigned.covers_only_part_of(draft):
        raise Refused(_partly_assigned(draft), field="start")
    return _key(draft) in assigned


@transaction.atomic
def award(*, actor: Actor, drafts: Sequence[Contract]) -> list[Contract]:
    """
    Saves some draft contracts, and returns those that are new.

    A draft needs only `unit`, `product`, `start`, `end`, `mw`, `price`, `source` and `reference`. One that is already
    held on the same terms is passed over, so this can run twice.
    """
    if not drafts:
        return []
    held = _HalfHours(_held(drafts).values())
    assigned = _assigned_away(drafts)
    new = []
    for draft in drafts:
        actor.require(Can.CONTRACT, Can.OPERATE, company=draft.unit.company_id)
        if fault := window_fault(product=draft.product, start=draft.start, end=draft.end):
            raise Refused(fault, field="start")
        if _is_assigned_away(draft, assigned):
            continue
        draft.company_id = draft.unit.company_id
        draft.delivering_unit = draft.unit
        overlapped = held.overlapped_by(draft)
        if not overlapped:
            held.add(draft)
            new.append(draft)
        elif _terms(draft) not in map(_terms, overlapped):
            raise Refused(f"{_already_held(overlapped[0])} Correct or void that one.")
    Contract.objects.bulk_create(new, batch_size=1000)
    entries = [audit.entry(actor, contract, contract.get_source_display()) for contract in new]
    AuditEntry.objects.bulk_create(entries, batch_size=1000)
    contracts_changed.send(Contract, contracts=new, why="A contract was added")
    return new


def _changeable(actor: Actor, contract: Contract) -> Contract:
    """Locks a contract's units and reads it afresh, or refuses if the actor may not change it."""
    actor.require(Can.CONTRACT, Can.OPERATE, company=contract.company_id)
    lock_units({contract.unit_id, contract.delivering_unit_id})
    contract.refresh_from_db()
    if contract.source not in RECORDED and not actor.can(Can.OPERATE):
        raise Refused(f"{contract} was awarded here, so only the operator can change it.")
    contract_changing.send(Contract, actor=actor, contract=contract)
    return contract


@transaction.atomic
def correct(*, actor: Actor, contract: Contract, mw: int, price: Decimal) -> Contract:
    """Changes a contract's MW and price, and has its periods checked again."""
    if _changeable(actor, contract).voided_at:
        raise Refused("This contract is void.")
    contract.mw = mw
    contract.price = price
    audit.save(actor, contract, "Corrected")
    contracts_changed.send(Contract, contracts=[contract], why="The contract was corrected")
    return contract


@transaction.atomic
def void(*, actor: Actor, contracts: Sequence[Contract], reason: str, now: datetime) -> None:
    """Voids contracts that should never have existed. Their results fall to nothing, and their history stays."""
    live = [contract for contract in contracts if not _changeable(actor, contract).voided_at]
    for contract in live:
        contract.voided_at = now
        audit.save(actor, contract, f"Voided: {reason}")
    contracts_changed.send(Contract, contracts=live, why="A contract was voided")


@transaction.atomic
def revive(*, actor: Actor, drafts: Sequence[Contract], reason: str) -> list[Contract]:
    """
    Brings back, on its draft's terms, the contract that was last voided in each draft's window. Its transfer comes too.

    Gives the drafts that have no such contract, or whose time is held or assigned away. Those are for `award`.
    """
    if not drafts:
        return []
    held = _HalfHours(_held(drafts).values())
    assigned = _assigned_away(drafts)
    span = (min(draft.start for draft in drafts), max(draft.start for draft in drafts))
    voided = Contract.objects.filter(unit__in={draft.unit_id for draft in drafts}, start__range=span)
    last = {(_key(old), old.end, old.source): old for old in voided.exclude(voided_at=None).order_by("voided_at", "pk")}
    revived = []
    others = []
    for draft in drafts:
        contract = last.get((_key(draft), draft.end, draft.source))
        if contract is None or held.overlapped_by(draft) or assigned.overlapped_by(draft):
            others.append(draft)
            continue
        _changeable(actor, contract)
        contract.voided_at = None
        contract.mw = draft.mw
        contract.price = draft.price
        contract.reference = draft.reference
        audit.save(actor, contract, f"Restored: {reason}")
        revived.append(contract)
    if revived:
        contracts_revived.send(Contract, contracts=revived)
        contracts_changed.send(Contract, contracts=revived, why="A contract was restored")
    return others


@transaction.atomic
def import_awards(*, actor: Actor, awards: Sequence[Award], file: str, replace: bool, now: datetime) -> dict[str, int]:
    """
    Imports contracts that come from no upload, and counts what became of their rows.

    With `replace`, they are the whole truth for each unit and window that they name. A contract of the same product
    that overlaps such a window is voided, and what they do not cover of it is kept as a shorter contract.
    """
    plan = plan_import(actor=actor, awards=awards, file=file, replace=replace)
    kept = {key: contract for key, contract in plan.held.items() if contract not in plan.displaced}
    for draft in plan.drafts:
        if _key(draft) in kept and _terms(kept[_key(draft)]) != _terms(draft):
            correct(actor=actor, contract=copy(kept[_key(draft)]), mw=draft.mw, price=draft.price)
    stale = [*plan.displaced, *plan.stacked] if replace else []
    void(actor=actor, contracts=stale, reason=f"replaced by {file}", now=now)
    award(actor=actor, drafts=plan.drafts)
    award(actor=actor, drafts=_remainders(plan.displaced, plan.drafts))
    return plan.counts()


@dataclass(frozen=True)
class ImportPlan:
    """A file's contracts, and those that were held around them before it was stored."""

    rows: int
    drafts: list[Contract]
    held: dict[Key, Contract]
    displaced: set[Contract]
    stacked: list[Contract]

    def counts(self) -> dict[str, int]:
        """What became of the file's rows. Call it once they have been stored."""
        before = {contract.pk: contract for contract in self.held.values()}
        after = {contract.pk: contract for contract in _held(self.drafts).values()} if self.drafts else {}
        named = {_key(draft) for draft in self.drafts}
        added = sum(_key(contract) in named for pk, contract in after.items() if pk not in before)
        corrected = sum(_terms(contract) != _terms(before[pk]) for pk, contract in after.items() if pk in before)
        return {
            "added": added,
            "corrected": corrected,
            "voided": len(before.keys() - after.keys()),
            "already held": len(self.drafts) - added - corrected,
            "stacked": sum(contract.pk in after for contract in self.stacked),
            "of other units": self.rows - len(self.drafts),
        }


def drafts_of(*, actor: Actor, awards: Sequence[Award], file: str) -> list[tuple[Award, Contract]]:
    """A published file lists the whole market, so rows of units that the actor does not hold are passed over."""
    units = _units_of(actor, awards, file)
    return [(row, _drafted(row, units[row.unit], file)) for row in awards if row.unit in units]


def plan_import(
    *, actor: Actor, awards: Sequence[Award], file: str, replace: bool, yielding: Collection[Key] = ()
) -> ImportPlan:
    """Checks a file's contracts against those held, and locks their units. The `yielding` ones are about to go."""
    actor.require(Can.CONTRACT)
    rows = drafts_of(actor=actor, awards=awards, file=file)
    drafts = [draft for _, draft in rows]
    held = _held(drafts) if drafts else {}
    _refuse_partly_assigned(rows, file=file)
    staying = [contract for key, contract in held.items() if key not in yielding]
    displaced = _displaced(rows, staying, file=file, replace=replace)
    stacked = _stacked(drafts, [contract for contract in staying if contract not in displaced])
    return ImportPlan(len(awards), drafts, held, displaced, stacked)


def _units_of(actor: Actor, awards: Sequence[Award], file: str) -> dict[str, Unit]:
    """The actor's units by the names in the file. A name that a unit of another company also has is ambiguous."""
    clashes = name_clashes()
    for row in awards:
        if any(actor.sees(unit.company_id) for unit in clashes.get(row.unit.upper(), ())):
            message = f"{quoted(row.unit)} is an id of more than one unit."
            cure = "Name the unit by another of its ids, or correct the ids in the register."
            raise InputError(message, cure=cure, file=file, row=row.row, column="auctionUnit")
    units = units_named(actor, {row.unit for row in awards})
    if awards and not units:
        message = f"None of its units, such as {quoted(awards[0].unit)}, is one of yours."
        raise InputError(message, cure="Register the unit first.", file=file, row=awards[0].row, column="auctionUnit")
    return units


def _drafted(row: Award, unit: Unit, file: str) -> Contract:
    return Contract(
        unit=unit,
        product=row.product,
        start=row.start,
        end=row.end,
        mw=row.mw,
        price=row.price,
        source=Contract.Source.IMPORTED,
        reference=file[-100:],
    )


def _refuse_partly_assigned(rows: Sequence[tuple[Award, Contract]], *, file: str) -> None:
    assigned = _assigned_away([draft for _, draft in rows])
    for row, draft in rows:
        if assigned.covers_only_part_of(draft):
            cure = "Give a row for each half hour, or leave out the time that was transferred."
            raise InputError(_partly_assigned(draft), cure=cure, file=file, row=row.row, column="deliveryStart")


def _displaced(
    rows: Sequence[tuple[Award, Contract]], held: Iterable[Contract], *, file: str, replace: bool
) -> set[Contract]:
    """The held contracts that a row overlaps without having the same window. Without `replace`, one is an error."""
    in_register = _HalfHours(held)
    in_file = _HalfHours()
    displaced: set[Contract] = set()
    for row, draft in rows:
        if any(_terms(other) != _terms(draft) for other in in_file.overlapped_by(draft)):
            message = f"An earlier row gives {draft.unit} a {draft.product} contract for some of the same time."
            raise InputError(message, cure="Keep one of the two.", file=file, row=row.row, column="deliveryStart")
        in_file.add(draft)
        others = [other for other in in_register.overlapped_by(draft) if _window(other) != _window(draft)]
        if others and not replace:
            cure = "Void that contract, or read this file again and choose to void other contracts."
            raise InputError(_already_held(others[0]), cure=cure, file=file, row=row.row, column="deliveryStart")
        displaced.update(others)
    return displaced


def _stacked(drafts: Sequence[Contract], held: Iterable[Contract]) -> list[Contract]:
    """The held contracts of other products in the drafts' windows."""
    named = {_key(draft) for draft in drafts}
    windows = {_window(draft) for draft in drafts}
    return [contract for contract in held if _key(contract) not in named and _window(contract) in windows]


def _remainders(displaced: Iterable[Contract], drafts: Sequence[Contract]) -> list[Contract]:
    """Drafts, on the old terms, for the parts of the displaced contracts that the new drafts leave uncovered."""
    in_file = _HalfHours(drafts)
    remainders = []
    for old in sorted(displaced, key=_key):
        covered = [(draft.start, draft.end) for draft in in_file.overlapped_by(old)]
        remainders += [
            Contract(
                unit=old.unit,
                product=old.product,
                start=start,
                end=end,
                mw=old.mw,
                price=old.price,
                source=old.source,
                reference=old.reference,
            )
            for start, end in uncovered(start=old.start, end=old.end, covered=covered)
        ]
    return remainders
