"""Declarations, baselines, instructions and rulings of Quick and Slow Reserve."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal

from django.db import transaction

from contracts.awards.models import Contract
from contracts.register.history import unit_at
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.records import Level
from monitoring.results.tasks import check_soon
from monitoring.slow_reserve import formats, queries
from monitoring.slow_reserve.describing import overlap_in_words
from monitoring.slow_reserve.models import ReserveBaseline, ReserveDeclaration, ReserveInstruction, ReserveRuling
from monitoring.slow_reserve.rules.calls import first_overlap
from monitoring.slow_reserve.rules.facts import Declaration, Instruction, RulingKind, frozen
from monitoring.withdrawals import services as withdrawals
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.errors import Refused

MONITOR = "slow-reserve"
# Recorders are believed about the past: the operator, or a provider that keeps its own copy of what the operator holds.
RECORDERS = (Can.OPERATE, Can.CONTRACT)
BATCH = 500


def _require_span(start: datetime, end: datetime, *, field: str, longest_s: int = formats.LONGEST_SPAN_SECONDS) -> None:
    if not 0 < (end - start).total_seconds() <= longest_s:
        raise Refused(f"It must be after the start, by at most {longest_s // 3600} hours.", field=field)


def require_non_bm(unit: Unit, at: datetime) -> None:
    if unit_at(unit, at).is_bm:
        raise Refused(f"{unit} is a BM unit, so its Elexon data serves instead. Upload that.", field="unit")


def gate_of(product: str, start: datetime) -> datetime:
    """When the gate closes for the period that begins at `start`."""
    return start - timedelta(minutes=edition_at(product, start.timestamp()).gate_minutes)


@transaction.atomic
def declare(
    *,
    actor: Actor,
    unit: Unit,
    product: str,
    start: datetime,
    end: datetime,
    mw: Decimal,
    price: Decimal | None,
    now: datetime,
) -> ReserveDeclaration:
    """Records a declaration, which counts as submitted now."""
    actor.require(Can.TRADE, company=unit.company_id)
    _require_span(start, end, field="end")
    require_non_bm(unit, start)
    if mw and price is None:
        raise Refused("Give a utilisation price for the MW (6.3).", field="price")
    lock_units([unit.pk])
    identity = {"unit": unit, "product": product, "start": start, "end": end, "submitted_at": now}
    declaration = ReserveDeclaration.objects.filter(**identity).first() or ReserveDeclaration(**identity)
    declaration.withdrawn_at = None
    declaration.mw = mw
    declaration.price = price
    audit.save(actor, declaration, "Declared")
    check_soon(MONITOR, unit=unit, start=start, end=end, why="Availability was declared")
    return declaration


def declaration_drafts(
    *, actor: Actor, unit: Unit, rows: Sequence[Declaration], received: datetime
) -> list[ReserveDeclaration]:
    """A file's declarations. Only a recorder is believed about when they were made, since the gate hangs on it."""
    actor.require(Can.TRADE, *RECORDERS, company=unit.company_id)
    drafts: dict[tuple[object, ...], ReserveDeclaration] = {}
    for row in sorted(rows, key=lambda row: row.submitted):
        submitted_at = moment(row.submitted) if actor.can(*RECORDERS) else received
        key = (row.product, submitted_at, row.start, row.end)
        drafts.pop(key, None)  # Rows that are stamped alike rank by the order in which they are saved.
        drafts[key] = ReserveDeclaration(
            unit=unit,
            product=row.product,
            submitted_at=submitted_at,
            start=moment(row.start),
            end=moment(row.end),
            mw=row.mw,
            price=row.price,
        )
    return list(drafts.values())


def store_declarations(*, actor: Actor, unit: Unit, rows: Sequence[Declaration], received: datetime) -> None:
    """Deprecated: a file's declarations are now kept as parts."""
    drafts = declaration_drafts(actor=actor, unit=unit, rows=rows, received=received)
    unique = ["unit", "end", "start", "product", "submitted_at"]
    ReserveDeclaration.objects.bulk_create(
        drafts, BATCH, update_conflicts=True, unique_fields=unique, update_fields=["mw", "price"]
    )


def _still_open(level: Level, *, received: datetime) -> Level | None:
    """The part of a baseline whose gates were open. A baseline serves every product, so Slow Reserve's gate is used."""
    gate_minutes = edition_at("PSR", level.start).gate_minutes
    return frozen(level._replace(notified_at=received.timestamp()), gate_minutes=gate_minutes)


def baseline_drafts(*, actor: Actor, unit: Unit, levels: Sequence[Level], received: datetime) -> list[ReserveBaseline]:
    """A provider cannot change a period whose gate has closed (20.1), but a recorder can."""
    actor.require(Can.TRADE, Can.SUBMIT, *RECORDERS, company=unit.company_id)
    drafts = []
    for level in levels:
        kept = level if actor.can(*RECORDERS) else _still_open(level, received=received)
        if kept:
            drafts.append(
                ReserveBaseline(
                    unit=unit,
                    submitted_at=received,
                    start=moment(kept.start),
                    end=moment(kept.end),
                    from_mw=kept.from_mw,
                    to_mw=kept.to_mw,
                )
            )
    return drafts


def store_baselines(*, actor: Actor, unit: Unit, levels: Sequence[Level], received: datetime) -> list[ReserveBaseline]:
    drafts = baseline_drafts(actor=actor, unit=unit, levels=levels, received=received)
    return ReserveBaseline.objects.bulk_create(drafts, BATCH)


@transaction.atomic
def set_baseline(
    *, actor: Actor, unit: Unit, start: datetime, end: datetime, from_mw: float, to_mw: float, now: datetime
) -> ReserveBaseline:
    _require_span(start, end, field="end")
    require_non_bm(unit, start)
    level = Level(start.timestamp(), end.timestamp(), from_mw, to_mw)
    kept = store_baselines(actor=actor, unit=unit, levels=[level], received=now)
    if not kept:
        raise Refused("The gate has closed for all of this time, so its baseline can no longer change.", field="start")
    audit.record(actor, kept[0], "Submitted")
    check_soon(MONITOR, unit=unit, start=start, end=end, why="A baseline was submitted")
    return kept[0]


def refuse_overlaps(unit: Unit, start: datetime, end: datetime) -> None:
    if overlap := first_overlap(queries.instructions_of(unit, start, end)):
        raise Refused(overlap_in_words(str(unit), overlap), field="start")


def instruction_drafts(*, actor: Actor, unit: Unit, rows: Sequence[Instruction]) -> list[ReserveInstruction]:
    """A file's instructions. One with the start and product of another corrects it."""
    actor.require(*RECORDERS, company=unit.company_id)
    drafts = {
        (row.product, row.start): ReserveInstruction(
            unit=unit,
            product=row.product,
            start=moment(row.start),
            cease=None if row.cease is None else moment(row.cease),
            mw=row.mw,
            price=row.price,
            rejected=row.rejected,
        )
        for row in rows
    }
    return list(drafts.values())


def store_instructions(*, actor: Actor, unit: Unit, rows: Sequence[Instruction]) -> None:
    """Deprecated: a file's instructions are now kept as parts. The caller holds the unit's lock."""
    for draft in instruction_drafts(actor=actor, unit=unit, rows=rows):
        values = {name: getattr(draft, name) for name in ("cease", "mw", "price", "rejected")}
        in_force = ReserveInstruction.objects.in_force()
        in_force.update_or_create(unit=unit, start=draft.start, product=draft.product, defaults=values)
        refuse_overlaps(unit, draft.start, draft.start)


def _check_around(instruction: ReserveInstruction, why: str) -> None:
    check_soon(MONITOR, unit=instruction.unit, start=instruction.start, end=instruction.start + queries.REACH, why=why)


def _save_instruction(actor: Actor, instruction: ReserveInstruction, action: str) -> ReserveInstruction:
    unit = instruction.unit
    if instruction.cease:
        _require_span(
            instruction.start, instruction.cease, field="cease", longest_s=formats.LONGEST_INSTRUCTION_SECONDS
        )
    audit.save(actor, instruction, action)
    refuse_overlaps(unit, instruction.start, instruction.start)
    _check_around(instruction, f"An instruction was {action.lower()}")
    url = f"/reserve-instructions/{instruction.pk}/"
    notify(unit.company_id, f"{instruction} was {action.lower()}", url=url, to=Can.SUBMIT)
    return instruction


def _lock_and_reload(instruction: ReserveInstruction) -> None:
    lock_units([instruction.unit_id])
    instruction.refresh_from_db()
    if instruction.withdrawn_at:
        raise Refused("This instruction is withdrawn. Restore it first.")


@transaction.atomic
def instruct(
    *, actor: Actor, unit: Unit, product: str, start: datetime, cease: datetime | None, mw: float
) -> ReserveInstruction:
    actor.require(*RECORDERS, company=unit.company_id)
    require_non_bm(unit, start)
    lock_units([unit.pk])
    if ReserveInstruction.objects.in_force().filter(unit=unit, product=product, start=start).exists():
        raise Refused(f"{unit} already has this instruction.", field="start")
    draft = ReserveInstruction(unit=unit, product=product, start=start, cease=cease, mw=mw)
    return _save_instruction(actor, draft, "Issued")


@transaction.atomic
def cease(*, actor: Actor, instruction: ReserveInstruction, cease: datetime) -> ReserveInstruction:
    """Ends an instruction, or corrects when it ended."""
    actor.require(*RECORDERS, company=instruction.unit.company_id)
    _lock_and_reload(instruction)
    instruction.cease = cease
    return _save_instruction(actor, instruction, "Ceased")


@transaction.atomic
def reject(*, actor: Actor, instruction: ReserveInstruction, now: datetime) -> ReserveInstruction:
    """Marks an instruction as rejected. A provider has two minutes to do so (8.9), and a recorder has no limit."""
    actor.require(Can.TRADE, *RECORDERS, company=instruction.unit.company_id)
    if now > instruction.start + timedelta(minutes=2) and not actor.can(*RECORDERS):
        raise Refused("An instruction is accepted or rejected within two minutes (8.9).")
    _lock_and_reload(instruction)
    instruction.rejected = True
    return _save_instruction(actor, instruction, "Rejected")


@transaction.atomic
def delete_instruction(*, actor: Actor, instruction: ReserveInstruction) -> None:
    actor.require(*RECORDERS, company=instruction.unit.company_id)
    audit.record(actor, instruction, "Deleted")
    instruction.delete()
    _check_around(instruction, "An instruction was deleted")


def _publish(actor: Actor, ruling: ReserveRuling, action: str) -> ReserveRuling:
    audit.save(actor, ruling, action)
    title = f"{ruling} was {action.lower()}"
    url = f"/reserve-rulings/{ruling.pk}/"
    check_soon(MONITOR, unit=ruling.unit, start=ruling.start, end=ruling.end, why=title)
    if actor.can(Can.OPERATE):
        notify(ruling.unit.company_id, title, body=ruling.reason, url=url, to=Can.SUBMIT)
    else:
        notify_operator(title, url=url)
    return ruling


def _refuse_other_services(unit: Unit, start: datetime, end: datetime) -> None:
    """No other service reads these rulings, so one on Balancing Reserve would be announced and do nothing."""
    held = Contract.objects.live().filter(delivering_unit=unit).overlapping(start, end)
    products = sorted(set(held.values_list("product", flat=True)))
    if products and not queries.takes_part(unit, start, end):
        message = f"{unit} holds only {', '.join(products)} then, and this bears only on Quick and Slow Reserve."
        raise Refused(message, field="unit")


@transaction.atomic
def rule(
    *,
    actor: Actor,
    unit: Unit,
    kind: str,
    start: datetime,
    end: datetime,
    reason: str,
    now: datetime,
    price: Decimal | None = None,
) -> ReserveRuling:
    """Makes a ruling. A provider may give a notice of inability, and every other kind is the operator's decision."""
    actor.require(Can.TRADE, Can.OPERATE, company=unit.company_id)
    if kind != RulingKind.INABILITY and not actor.can(Can.OPERATE):
        raise Refused("Only the operator can decide this. A provider can give a notice of inability.", field="kind")
    _require_span(start, end, field="end")
    if price is not None and kind != RulingKind.COST:
        raise Refused("Only an Incremental Volume Cost takes a price.", field="price")
    _refuse_other_services(unit, start, end)
    ruling = ReserveRuling(unit=unit, kind=kind, start=start, end=end, price=price, reason=reason, made_at=now)
    return _publish(actor, ruling, "Made")


def withdraw(*, actor: Actor, ruling: ReserveRuling, now: datetime) -> ReserveRuling:
    """Deprecated: use `monitoring.withdrawals.services.withdraw`."""
    withdrawals.withdraw(actor=actor, kind="reserve-ruling", record=ruling, reason="", now=now)
    return ruling
