"""Scores a unit's stored samples again as they would have been after a repair."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.health.models import WhatIf
from monitoring.health.rules.combining import health_of
from monitoring.health.rules.measuring import readings
from monitoring.health.rules.repairs import Repair, repaired
from monitoring.response import oversight, store
from monitoring.response.detail import ruling_in, score_in
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules.payment import settle_block
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Score, score_periods
from monitoring.response.series import as_samples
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
    duties = Duties(what_if.unit, start, end)
    blocks = [block for block in blocks_between(start, end) if _own_contracts(duties, block)]
    parts = what_if.repair.parts()
    totals = dict.fromkeys([AS_IT_WAS, what_if.repair, *parts.values()], ZERO)
    scored = 0
    for number, block in enumerate(blocks, 1):
        if earnings := _earnings(duties, block, list(totals)):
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


def _earnings(duties: Duties, block: EfaBlock, repairs: list[Repair]) -> dict[Repair, Decimal]:
    """What one block pays after each repair. It is empty if the block has no samples."""
    columns = store.load(duties.unit, SampleHour.Stream.PERFORMANCE, block.start - HALF_HOUR, block.end + HALF_HOUR)
    if columns is None:
        return {}
    samples: Samples = oversight.current.adjusted(duties, as_samples(columns))
    if not len(samples.between(block.start, block.end)):
        return {}
    held = duties.held(block)
    measured = readings(samples, held, start=block.start, end=block.end)
    unit = health_of(measured, volume_mw=max(held.stack.low_mw, held.stack.high_mw)).behaviour
    earnings = {}
    for repair in repairs:
        mended = samples if repair == AS_IT_WAS else repaired(samples, held, repair=repair, unit=unit)
        found = score_periods(mended, held, start=block.start, end=block.end, with_causes=False)
        scores = {(score.product, score.start): score for score in found}
        earnings[repair] = sum((_paid(duties, contract, scores) for contract in _own_contracts(duties, block)), ZERO)
    return earnings


def _paid(duties: Duties, contract: Contract, scores: Mapping[tuple[str, datetime], Score]) -> Decimal:
    """What a contract pays with these scores. Rulings stand as they were, and so does a score whose samples are gone."""
    details = dict(contract.results.values_list("start", "detail"))
    pays = settle_block(
        price=contract.price,
        mw=contract.mw,
        scores={start: scores.get((contract.product, start)) or score_in(detail) for start, detail in details.items()},
        rulings={start: ruling_in(detail) for start, detail in details.items()},
        edition=duties.edition(EfaBlock.containing(contract.start)),
        rivals=tuple(scores.values()),
    )
    return sum((pay.payment or ZERO for pay in pays), ZERO)
