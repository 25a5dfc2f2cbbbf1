"""Declarations and instructions."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.instants import moment, seconds
from monitoring.results.tasks import check_soon
from monitoring.stor import formats, models, queries
from monitoring.stor.rules.facts import Declaration, Instruction, first_clash
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.kit.calendar import iso, spoken
from portal.kit.errors import Refused

# Recorders are believed about the past: the operator, or a provider that keeps its own copy of what the operator did.
RECORDERS = (Can.OPERATE, Can.CONTRACT)


def require_span(unit: Unit, start: datetime, end: datetime, *, longest: int, fields: tuple[str, str]) -> None:
    """Refuses a span that is backwards, longer than `longest` seconds, or outside the unit's seasons."""
    start_field, end_field = fields
    if seconds(end) <= seconds(start):
        raise Refused(f"The time {end_field} must be after the time {start_field}.", field=end_field)
    if (end - start).total_seconds() > longest:
        raise Refused(f"This cannot last more than {longest // 86_400} days.", field=end_field)
    if not queries.held_around(unit, start, end).exists():
        raise Refused(f"{unit} holds no STOR season on {spoken(start)}.", field=start_field)


@transaction.atomic
def declare(
    *, actor: Actor, unit: Unit, start: datetime, end: datetime, mw: Decimal, now: datetime
) -> models.Declaration:
    actor.require(Can.TRADE, company=unit.company_id)
    require_span(unit, start, end, longest=formats.LONGEST_SPAN_SECONDS, fields=("start", "end"))
    declaration = models.Declaration(unit=unit, submitted_at=now, start=start, end=end, mw=mw)
    check_soon("stor", unit=unit, start=start, end=end, why="Availability was declared")
    return audit.save(actor, declaration, "Declared")


def declaration_drafts(
    *, actor: Actor, unit: Unit, rows: Sequence[Declaration], received: datetime
) -> list[models.Declaration]:
    """A file's declarations. Only a recorder is believed about when they were made, since deadlines hang on it."""
    actor.require(Can.TRADE, *RECORDERS, company=unit.company_id)
    believed = actor.can(*RECORDERS)
    drafts: dict[tuple[datetime, int, int], models.Declaration] = {}
    for row in sorted(rows, key=lambda row: row.submitted):
        at = moment(row.submitted) if believed else received
        # Rows stamped alike are told apart by the order in which they are saved.
        drafts.pop((at, row.start, row.end), None)
        drafts[at, row.start, row.end] = models.Declaration(
            unit=unit, submitted_at=at, start=moment(row.start), end=moment(row.end), mw=row.mw
        )
    return list(drafts.values())


def store_declarations(*, actor: Actor, unit: Unit, rows: Sequence[Declaration], received: datetime) -> None:
    """Deprecated: a file's declarations are now kept as parts."""
    drafts = declaration_drafts(actor=actor, unit=unit, rows=rows, received=received)
    key = ["unit", "start", "end", "submitted_at"]
    models.Declaration.objects.bulk_create(drafts, 500, update_conflicts=True, unique_fields=key, update_fields=["mw"])


def held_instructions(unit: Unit, *, without: int | None = None) -> list[Instruction]:
    """The unit's stored instructions, less the one whose id is `without`."""
    rows = models.Instruction.objects.in_force().filter(unit=unit).exclude(pk=without or 0)
    return [Instruction(seconds(row.issued), seconds(_latest_end(row))) for row in rows]


def _latest_end(instruction: models.Instruction) -> datetime:
    """When an instruction ends. One that is not yet ceased is taken to last as long as any may."""
    return instruction.ceased or moment(seconds(instruction.issued) + formats.LONGEST_CALL_OFF_SECONDS)


def refuse_overlap(instruction: models.Instruction) -> None:
    unit = instruction.unit
    others = held_instructions(unit, without=instruction.pk)
    this = Instruction(seconds(instruction.issued), seconds(_latest_end(instruction)))
    # `first_clash` takes two equal instructions as one, which suits a file but not a new record.
    clash = (this, this) if this in others else first_clash([*others, this])
    if clash:
        raise Refused(f"{formats.clash_message(*clash)} Cease each before the next is issued.", field="issued")
    if instruction.ceased is None and models.Instruction.objects.in_force().filter(unit=unit, ceased=None).exists():
        raise Refused(f"{unit} has an instruction that has not been ceased.", field="ceased")


def _save_instruction(actor: Actor, instruction: models.Instruction, action: str) -> models.Instruction:
    unit = instruction.unit
    issued = instruction.issued
    actor.require(*RECORDERS, company=unit.company_id)
    if instruction.withdrawn_at:
        raise Refused("This instruction is withdrawn. Restore it first.")
    lock_units([unit.pk])
    if queries.is_bm_during(unit, issued, issued):
        raise Refused(f"{unit} is a BM unit, so it is instructed by acceptances. Upload its BOALF data.", field="unit")
    until = _latest_end(instruction)
    require_span(unit, issued, until, longest=formats.LONGEST_CALL_OFF_SECONDS, fields=("issued", "ceased"))
    refuse_overlap(instruction)
    audit.save(actor, instruction, action)
    check_soon("stor", unit=unit, start=issued, end=until, why=f"An instruction was {action.lower()}")
    ceased = instruction.ceased and iso(instruction.ceased)
    data = {"instruction": instruction.pk, "unit": unit.identifier, "issued": iso(issued), "ceased": ceased}
    announce(unit.company_id, f"stor-instruction.{action.lower()}", data)
    url = f"/stor-instructions/{instruction.pk}/"
    notify(unit.company_id, f"STOR: {instruction} was {action.lower()}", url=url, to=Can.SUBMIT)
    return instruction


@transaction.atomic
def instruct(*, actor: Actor, unit: Unit, issued: datetime, ceased: datetime | None) -> models.Instruction:
    issued = issued.replace(microsecond=0)
    ceased = ceased and ceased.replace(microsecond=0)
    return _save_instruction(actor, models.Instruction(unit=unit, issued=issued, ceased=ceased), "Issued")


@transaction.atomic
def cease(*, actor: Actor, instruction: models.Instruction, ceased: datetime) -> models.Instruction:
    """Ends an instruction, or corrects when it ended."""
    instruction.ceased = ceased.replace(microsecond=0)
    return _save_instruction(actor, instruction, "Ceased")


@transaction.atomic
def delete_instruction(*, actor: Actor, instruction: models.Instruction) -> None:
    actor.require(*RECORDERS, company=instruction.unit.company_id)
    start = instruction.issued
    end = instruction.ceased or instruction.issued
    check_soon("stor", unit=instruction.unit, start=start, end=end, why="An instruction was deleted")
    audit.record(actor, instruction, "Deleted")
    instruction.delete()
