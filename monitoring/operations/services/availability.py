"""Outages (5.2 to 5.5), and disarming and re-arming (6.14 to 6.18)."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.operations.models import Alert, Instruction, Outage
from monitoring.operations.rules.arming import ALLOWED
from monitoring.operations.services.rescoring import rescore
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import MINUTE, iso
from portal.kit.errors import Refused


@transaction.atomic
def notify_outage(
    *, actor: Actor, unit: Unit, products: Sequence[str], start: datetime | None, reason: str, now: datetime
) -> Outage:
    """A notice of an outage that is already open changes at most its reason."""
    actor.require(Can.SUBMIT, company=unit.company_id)
    lock_units([unit.pk])
    if same := _same_outage(actor, unit, products, start=start, now=now):
        return _notified_again(actor, same, reason)
    outage = Outage(
        unit=unit,
        products=list(products),
        start=start or now,
        reason=reason,
        notified_at=now,
        recorded_by_operator=actor.can(Can.OPERATE),
    )
    audit.save(actor, outage, "Notified")
    notify_operator(str(outage), url=f"/outages/{outage.pk}/")
    rescore(unit, outage.start, None, why="An outage was notified")
    return outage


def _same_outage(
    actor: Actor, unit: Unit, products: Sequence[str], *, start: datetime | None, now: datetime
) -> Outage | None:
    """The operator's record does not repeat a provider's notice, since it can count from earlier."""
    standing = Outage.objects.in_force().filter(unit=unit, recorded_by_operator=actor.can(Can.OPERATE))
    alike = standing.filter(start=start) if start else standing.filter(start__lte=now, end=None)
    return next((each for each in alike.order_by("-pk") if set(each.products) == set(products)), None)


def _notified_again(actor: Actor, outage: Outage, reason: str) -> Outage:
    if outage.end:
        raise Refused(
            "This outage has been notified, and has ended. If it goes on, withdraw its return.", field="start"
        )
    if reason and reason != outage.reason:
        outage.reason = reason
        audit.save(actor, outage, "Notified again")
    return outage


def _in_force(outage: Outage) -> Outage:
    outage = Outage.objects.select_for_update().get(pk=outage.pk)
    if outage.withdrawn_at:
        raise Refused("This outage is withdrawn. To undo that, reinstate it.")
    return outage


@transaction.atomic
def notify_return(*, actor: Actor, outage: Outage, restored_at: datetime | None, now: datetime) -> Outage:
    """Ends an outage at the later of the return and its notice (5.5). The operator can record an earlier notice."""
    actor.require(Can.SUBMIT, company=outage.unit.company_id)
    outage = _in_force(outage)
    if outage.end:
        raise Refused("Its end has already been notified.")
    if restored_at and restored_at < outage.start:
        raise Refused("This is before the outage began.", field="restored_at")
    outage.end = max(outage.start, restored_at or now)
    if not actor.can(Can.OPERATE):
        outage.end = max(outage.end, now)
    audit.save(actor, outage, "Return notified")
    rescore(outage.unit, outage.start, None, why="An outage ended")
    return outage


@transaction.atomic
def request_explanation(*, actor: Actor, outage: Outage, now: datetime) -> Outage:
    actor.require(Can.OPERATE, company=outage.unit.company_id)
    outage = _in_force(outage)
    outage.reason_requested_at = now
    outage.explained_at = None
    notify(outage.unit.company_id, f"Explain the {outage}", url=f"/outages/{outage.pk}/", to=Can.SUBMIT)
    return audit.save(actor, outage, "Explanation requested")


@transaction.atomic
def explain(*, actor: Actor, outage: Outage, reason: str, now: datetime) -> Outage:
    actor.require(Can.SUBMIT, company=outage.unit.company_id)
    outage = _in_force(outage)
    outage.reason = reason
    outage.explained_at = now
    notify_operator(f"Explained: {outage}", url=f"/outages/{outage.pk}/")
    return audit.save(actor, outage, "Explained")


@transaction.atomic
def instruct(
    *, actor: Actor, unit: Unit, kind: str, products: Sequence[str], now: datetime, issued_at: datetime | None = None
) -> Instruction:
    actor.require(Can.OPERATE, company=unit.company_id)
    if issued_at and issued_at > now:
        raise Refused("An instruction takes effect when it is given, so cannot be dated ahead.", field="issued_at")
    lock_units([unit.pk])
    if same := _same_instruction(unit, kind, products, issued_at=issued_at, now=now):
        return same
    instruction = audit.save(
        actor, Instruction(unit=unit, kind=kind, products=list(products), issued_at=issued_at or now), "Issued"
    )
    body = "Acknowledge it and comply within two minutes."
    notify(unit.company_id, str(instruction), body=body, url=f"/instructions/{instruction.pk}/", to=Can.SUBMIT)
    data = {"instruction": instruction.pk, "unit": unit.identifier, "kind": kind, "products": list(products)}
    announce(unit.company_id, "instruction.issued", data | {"issued_at": iso(instruction.issued_at)})
    rescore(unit, instruction.issued_at, None, why="An instruction was given")
    return instruction


def _same_instruction(
    unit: Unit, kind: str, products: Sequence[str], *, issued_at: datetime | None, now: datetime
) -> Instruction | None:
    """The unit's last instruction, if it says the same, and has the same time or is still within its two minutes."""
    standing = Instruction.objects.in_force().filter(unit=unit)
    near = standing.filter(issued_at=issued_at) if issued_at else standing.filter(issued_at__gt=now - ALLOWED)
    last = near.order_by("issued_at", "pk").last()
    return last if last and last.kind == kind and set(last.products) == set(products) else None


@transaction.atomic
def acknowledge(
    *, actor: Actor, instruction: Instruction, now: datetime, acknowledged_at: datetime | None = None
) -> Instruction:
    """Acknowledges an instruction. The first acknowledgement stands, so a program may safely send it again."""
    actor.require(Can.SUBMIT, company=instruction.unit.company_id)
    if acknowledged_at and not (actor.can(Can.OPERATE) and instruction.issued_at <= acknowledged_at <= now):
        raise Refused(
            "Only the operator can record another time, between the instruction and now.", field="acknowledged_at"
        )
    instruction = Instruction.objects.select_for_update().get(pk=instruction.pk)
    if instruction.withdrawn_at:
        raise Refused("This instruction is withdrawn, so needs no answer.")
    if not instruction.acknowledged_at:
        instruction.acknowledged_at = acknowledged_at or max(now, instruction.issued_at)
        audit.save(actor, instruction, "Acknowledged")
        Alert.objects.filter(kind=Alert.Kind.INSTRUCTION, subject=str(instruction.pk), resolved_at=None).update(
            resolved_at=now
        )
        rescore(
            instruction.unit,
            instruction.issued_at,
            instruction.issued_at + MINUTE,
            why="An instruction was acknowledged",
        )
    return instruction
