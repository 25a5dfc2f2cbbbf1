"""Outages (5.2 to 5.5), and disarming and re-arming (6.14 to 6.18)."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction

from contracts.register.models import Unit
from monitoring.operations.models import Alert, Instruction, Outage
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
    actor.require(Can.SUBMIT, company=unit.company_id)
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
    instruction = audit.save(
        actor, Instruction(unit=unit, kind=kind, products=list(products), issued_at=issued_at or now), "Issued"
    )
    body = "Acknowledge it and comply within two minutes."
    notify(unit.company_id, str(instruction), body=body, url=f"/instructions/{instruction.pk}/", to=Can.SUBMIT)
    data = {"instruction": instruction.pk, "unit": unit.identifier, "kind": kind, "products": list(products)}
    announce(unit.company_id, "instruction.issued", data | {"issued_at": iso(instruction.issued_at)})
    rescore(unit, instruction.issued_at, None, why="An instruction was given")
    return instruction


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
