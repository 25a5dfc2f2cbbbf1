"""Reads the measurements that a unit's health is judged by."""

from datetime import datetime

from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast
from msgspec.json import Decoder

from contracts.register.models import Unit
from monitoring.health.models import Measurement
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.measuring import Reading
from portal.database.prepared import prepared

REMEMBERED_PERIODS = 7 * 48  # A limit shows only in an event, so it is remembered for a week of data.
_ESTIMATES = Decoder(dict[str, Estimate])
_REACHED = Decoder(dict[str, float])


def _newest_first(unit: Unit) -> QuerySet[Measurement]:
    return Measurement.objects.filter(unit=unit).order_by("-start")


def latest_measurement(unit: Unit) -> Measurement | None:
    found = _latest(unit)
    return found[0] if found else None


@prepared
def _latest(unit: Unit) -> QuerySet[Measurement]:
    return _newest_first(unit)[:1]


def recent_readings(unit: Unit) -> list[Reading]:
    """
    The readings of the unit's latest week of data.

    Every upload needs them all, so they are decoded straight from their JSON, without making a record of each.
    """
    return [
        Reading(start=start, estimates=_ESTIMATES.decode(estimates), reached=_REACHED.decode(reached))
        for start, estimates, reached in _recent_as_text(unit)
    ]


@prepared
def _recent_as_text(unit: Unit) -> QuerySet[Measurement, tuple[datetime, str, str]]:
    as_text = _newest_first(unit).values_list("start", Cast("estimates", TextField()), Cast("reached", TextField()))
    return as_text[:REMEMBERED_PERIODS]
