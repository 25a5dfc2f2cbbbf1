"""Keeps each unit's health up to date as its samples are scored."""

import json
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.edition import edition_of
from contracts.terms.products import RESPONSE
from monitoring.health import describing, queries
from monitoring.health.models import Measurement, UnitHealth, stored
from monitoring.health.rules.combining import health_of
from monitoring.health.rules.measuring import readings
from monitoring.health.rules.outlook import Outlook, outlook
from monitoring.health.rules.trial import Position
from monitoring.operations.models import Alert
from monitoring.operations.services import alerts
from monitoring.response.queries import Duties
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held, Score
from portal.database.prepared import prepared
from portal.database.upserts import upsert
from portal.kit.calendar import DAY, HALF_HOUR, EfaBlock
from portal.kit.commands import plain

State = UnitHealth.State
LOOKS_AHEAD = 14 * DAY


def samples_scored(
    *, duties: Duties, held: Held, samples: Samples, scores: Sequence[Score], start: datetime, end: datetime, **_: Any
) -> None:
    """Measures the periods that have just been scored. The unit is locked."""
    penalised = {score.start for score in scores if score.k < 1}
    measured = [
        Measurement(
            unit=duties.unit,
            start=reading.start,
            estimates=stored(reading.estimates),
            reached=reading.reached,
            volumes_mw=dict(held.volumes_mw),
            within_bounds=reading.start not in penalised,
        )
        for reading in readings(samples, held, start=start, end=end)
    ]
    if measured:
        upsert(measured, unique=["unit", "start"])
        _assess(duties.unit, now=timezone.now())


def scores_dropped(*, unit: Unit, starts: Sequence[datetime], **_: Any) -> None:
    """Forgets what some periods showed, since their samples or their contracts have changed. The unit is locked."""
    forgotten, _by_model = Measurement.objects.filter(unit=unit, start__in=starts).delete()
    if forgotten:
        _assess(unit, now=timezone.now())


@transaction.atomic
def assess(unit: Unit, *, now: datetime) -> None:
    """Prices the unit's health again, as its contracts come and go."""
    lock_units([unit.pk])
    _assess(unit, now=now)


def positions(unit: Unit, latest: Measurement, *, now: datetime) -> list[Position]:
    """
    The blocks that the unit holds in the next two weeks, or else the one in which it was last measured.

    A contract that was transferred to it has no price here, as that is the other provider's business.
    """
    contracts = _to_deliver(unit, now, now + LOOKS_AHEAD) or _to_deliver(unit, latest.start, latest.start + HALF_HOUR)
    by_block: dict[EfaBlock, dict[str, tuple[int, Decimal | None]]] = defaultdict(dict)
    for contract in contracts:
        price = contract.price if contract.unit_id == unit.pk else None
        by_block[EfaBlock.containing(contract.start)][contract.product] = contract.mw, price
    return [Position(block, held, edition_of(held, block.day)) for block, held in by_block.items()]


@prepared
def _to_deliver(unit: Unit, start: datetime, end: datetime) -> QuerySet[Contract]:
    live = Contract.objects.live().filter(delivering_unit=unit, product__in=RESPONSE)
    return live.overlapping(start, end).order_by("start", "pk")


def _assess(unit: Unit, *, now: datetime) -> None:
    latest = queries.latest_measurement(unit)
    if latest is None:
        UnitHealth.objects.filter(unit=unit).delete()
        alerts.resolve(Alert.Kind.HEALTH, unit_id=unit.pk, now=now)
        return
    health = health_of(queries.recent_readings(unit), volume_mw=latest.side_mw)
    found = outlook(health, positions(unit, latest, now=now))
    record = UnitHealth(
        unit=unit,
        status=_status(found),
        at_stake=found.at_stake,
        k=found.k,
        summary=found.summary,
        estimates=stored(health.estimates),
        figures=json.loads(json.dumps(describing.as_data(health, found), default=plain)),
        paid_in_full=latest.within_bounds,
        data_until=latest.start + HALF_HOUR,
    )
    upsert([record], unique=["unit"])
    _alert(record, now=now)


def _status(found: Outlook) -> str:
    if found.at_risk is None:
        return State.UNKNOWN
    return State.AT_RISK if found.at_risk else State.SOUND


def _alert(record: UnitHealth, *, now: datetime) -> None:
    """Raises or resolves the alert for a hidden fault. A unit that is already being penalised has an alert for that."""
    if record.status != State.AT_RISK:
        alerts.resolve(Alert.Kind.HEALTH, unit_id=record.unit_id, now=now)
    elif record.paid_in_full:
        message = f"Its latest period was within bounds, but a large event would not be. {record.summary}"
        concern = alerts.Concern(record.unit_id, "", message, f"/unit-health/{record.pk}/")
        alerts.raise_alert(Alert.Kind.HEALTH, concern, now=now)
