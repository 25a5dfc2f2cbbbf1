"""A unit's baselines and state of energy, wherever they come from."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import Q, QuerySet

from contracts.register.models import Unit
from contracts.terms.edition import edition_for
from contracts.terms.products import PRODUCTS
from monitoring.operations.models import Baseline, Decision, Outage
from monitoring.operations.rules import energy
from monitoring.operations.rules.baselines import Segment
from monitoring.reserve import queries as elexon
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from portal.kit.calendar import HALF_HOUR, HOUR, floor, service_day

FRESH = 3 * HOUR  # An hourly file is up to two hours behind by the time that the next is overdue.


def _exact(segments: Iterable[Any]) -> list[Segment]:
    return [
        Segment(s.start, s.end, Decimal(str(s.from_mw)), Decimal(str(s.to_mw))) for s in segments if s.start < s.end
    ]


def baseline(unit: Unit, start: datetime, end: datetime, *, before: datetime | None = None) -> list[Segment]:
    """6.3 and 6.4: the physical notification, or what was submitted: now, or as it stood just `before` an instant."""
    if unit.is_bm:
        return _exact(elexon.notified_level(unit, start, end))
    rows = Baseline.objects.filter(unit=unit, start__gt=start - HALF_HOUR, start__lt=end)
    rows = rows.filter(submitted_at__lt=before) if before else rows.filter(is_current=True)
    latest = {row.start: row for row in rows.order_by("start", "submitted_at", "pk")}
    return [segment for row in latest.values() for segment in row.segments]


def acceptances(unit: Unit, start: datetime, end: datetime) -> list[Segment]:
    return _exact(elexon.accepted_level(unit, start, end)) if unit.is_bm else []


def _during(rows: QuerySet[Any], unit: Unit, start: datetime, end: datetime) -> QuerySet[Any]:
    return rows.filter(Q(end=None) | Q(end__gt=start), unit=unit, start__lt=end).order_by("pk")


def decisions(unit: Unit, start: datetime, end: datetime) -> QuerySet[Decision]:
    return _during(Decision.objects.filter(withdrawn_at=None), unit, start, end)


def outages(unit: Unit, start: datetime, end: datetime) -> QuerySet[Outage]:
    return _during(Outage.objects.all(), unit, start, end)


def shortfall_of(
    volumes: dict[str, int], instant: datetime, export_mwh: float | Decimal | None, import_mwh: float | Decimal | None
) -> energy.Shortfall | None:
    edition = edition_for(services={PRODUCTS[code].service for code in volumes}, day=service_day(instant))
    export, room = (None if value is None else Decimal(str(value)) for value in (export_mwh, import_mwh))
    return energy.shortfall(export_mwh=export, import_mwh=room, volumes=volumes, edition=edition)


def latest_energy(unit: Unit, *, now: datetime) -> SampleHour | None:
    recent = SampleHour.objects.filter(unit=unit, hour__gt=now - FRESH, hour__lte=now)
    return recent.exclude(last_export_mwh=None, last_import_mwh=None).order_by("-hour", "stream").first()


def recovery(
    unit: Unit, *, now: datetime, export_mwh: Decimal | None = None, import_mwh: Decimal | None = None
) -> tuple[energy.Shortfall | None, list[Segment]]:
    """What the unit lacks for its present or next contracts, by the readings given or its latest, and a cure."""
    start = energy.first_open_period(now)
    end = start + HALF_HOUR * (energy.RECOVERY_PERIODS + 1)
    duties, reading = Duties(unit, now, end), latest_energy(unit, now=now)
    held: tuple[Any, Any] = export_mwh, import_mwh
    if export_mwh is None and import_mwh is None and reading:
        held = reading.last_export_mwh, reading.last_import_mwh
    periods = (floor(now, HALF_HOUR) + HALF_HOUR * n for n in range(energy.RECOVERY_PERIODS))
    found = ((shortfall_of(volumes, at, *held), volumes) for at in periods if (volumes := duties.volumes_mw(at)))
    short, size = next(((short, volumes) for short, volumes in found if short), (None, {}))
    if short is None:
        return None, []
    existing = baseline(unit, start - HALF_HOUR, end)
    joins = {s.start: s.from_mw for s in existing if s.start > start} | {
        s.end: s.to_mw for s in existing if s.end == start
    }
    return short, energy.recovery_baseline(
        short, start=start, volumes=duties.volumes_mw, size=size, level_at=lambda at: joins.get(at, Decimal(0))
    )
