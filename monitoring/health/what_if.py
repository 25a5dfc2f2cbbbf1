"""Scores a unit's stored samples again as they would have been after a repair."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.assessment.loading import UnitRecords
from monitoring.assessment.rules.block import assess
from monitoring.assessment.rules.facts import in_memory
from monitoring.assessment.rules.scored_time import as_scored
from monitoring.health.models import WhatIf
from monitoring.health.rules.combining import health_of
from monitoring.health.rules.measuring import readings
from monitoring.health.rules.repairs import Repair, repaired
from monitoring.response.queries import Duties
from monitoring.response.series import as_samples, within
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.kit.calendar import HALF_HOUR, EfaBlock, blocks_between, service_day_span
from portal.kit.errors import Refused
from portal.kit.money import ZERO

State = WhatIf.State
MOST_DAYS = 92
MOST_AT_ONCE = 3  # For one company.
AS_IT_WAS = Repair()


@transaction.atomic
def ask(*, actor: Actor, unit: Unit, first_day: date, last_day: date, repair: Repair, now: datetime) -> WhatIf:
    actor.require(Can.SUBMIT, company=unit.company_id)
    if repair == AS_IT_WAS:
        raise Refused("Choose at least one repair.")
    if not 0 <= (last_day - first_day).days < MOST_DAYS:
        raise Refused(f"Choose from 1 to {MOST_DAYS} days, the first before the last.", field="last_day")
    if WhatIf.objects.filter(unit__company=unit.company_id, status=State.SCORING).count() >= MOST_AT_ONCE:
        raise Refused(f"{MOST_AT_ONCE} estimates are being worked out. Wait for one to finish.")
    what_if = WhatIf(unit=unit, first_day=first_day, last_day=last_day, asked_at=now, **vars(repair))
    audit.save(actor, what_if, "Asked for")
    estimate.enqueue(what_if_id=what_if.pk)
    return what_if


def _give_up(*, what_if_id: int) -> None:
    WhatIf.objects.filter(pk=what_if_id, status=State.SCORING).update(status=State.FAILED)


@job(on_failure=_give_up)
def estimate(*, what_if_id: int) -> None:
    """Works out a what-if. The unrepaired samples are scored again too, so that the difference is the repair's alone."""
    waiting = WhatIf.objects.filter(pk=what_if_id, status=State.SCORING)
    what_if = waiting.select_related("unit").first()
    if what_if is None:
        return
    start, _ = service_day_span(what_if.first_day)
    _, end = service_day_span(what_if.last_day)
    records = UnitRecords(what_if.unit, start, end)
    blocks = [block for block in blocks_between(start, end) if _own_contracts(records.duties, block)]
    parts = what_if.repair.parts()
    totals = dict.fromkeys([AS_IT_WAS, what_if.repair, *parts.values()], ZERO)
    scored = 0
    for number, block in enumerate(blocks, 1):
        if earnings := _earnings(records, block, list(totals)):
            totals = {repair: total + earnings[repair] for repair, total in totals.items()}
            scored += 1
        waiting.update(progress=100 * number // len(blocks))
    gains = {name: totals[part] - totals[AS_IT_WAS] for name, part in parts.items()}
    waiting.update(
        status=State.DONE,
        progress=100,
        blocks=scored,
        earned=totals[AS_IT_WAS],
        would_earn=totals[what_if.repair],
        gain=totals[what_if.repair] - totals[AS_IT_WAS],
        parts=[
            {"repair": name, "gain": str(gains[name])} for name in sorted(gains, key=gains.__getitem__, reverse=True)
        ],
    )


def _own_contracts(duties: Duties, block: EfaBlock) -> list[Contract]:
    """The contracts that the unit is paid for and delivers whole. A block with a transfer in it is left out."""
    contracts = duties.contracts(block)
    is_all_its_own = all(contract.unit_id == contract.delivering_unit_id for contract in contracts)
    return list(contracts) if is_all_its_own else []


def _earnings(records: UnitRecords, block: EfaBlock, repairs: list[Repair]) -> dict[Repair, Decimal]:
    """What one block pays after each repair. It is empty if the block has no samples."""
    data = records.data(block)
    columns = data.performance(block.start - HALF_HOUR, block.end + HALF_HOUR)
    if columns is None or not len(within(columns, block.start, block.end)["t"]):
        return {}
    facts = records.facts(block)
    earlier = records.earlier(facts)
    held = facts.parts[0].held
    samples = as_scored(as_samples(columns), facts)
    measured = readings(samples, held, start=block.start, end=block.end)
    unit = health_of(measured, volume_mw=max(held.stack.low_mw, held.stack.high_mw)).behaviour
    earnings = {}
    for repair in repairs:
        mended = samples if repair == AS_IT_WAS else repaired(samples, held, repair=repair, unit=unit)
        mended_data = replace(data, performance=in_memory(columns | {"response_mw": mended.response_mw}))
        verdicts = assess(facts, mended_data, earlier=earlier, with_causes=False).verdicts
        earnings[repair] = sum((verdict.pay.payment or ZERO for verdict in verdicts), ZERO)
    return earnings
