"""Reads a unit's baselines, outages, instructions, decisions and state of energy."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import Q, QuerySet

from contracts.register.models import Unit
from contracts.terms.edition import edition_of
from monitoring.operations.models import Baseline, Decision, EnergyCheck, FpnFlag, Instruction, Outage
from monitoring.operations.rules import energy
from monitoring.operations.rules.baselines import Segment
from monitoring.reserve import queries as elexon
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, floor, service_day, steps

FRESH = 3 * HOUR  # An hourly file is up to two hours behind by the time that the next is overdue.


def _exact(segments: Iterable[Any]) -> list[Segment]:
    """Elexon's segments with their MW as decimals."""
    return [
        Segment(segment.start, segment.end, Decimal(str(segment.from_mw)), Decimal(str(segment.to_mw)))
        for segment in segments
        if segment.start < segment.end
    ]


def baseline(unit: Unit, start: datetime, end: datetime, *, before: datetime | None = None) -> list[Segment]:
    """A unit's baseline: a BM unit's physical notification (6.3), or what another unit submitted (6.4).

    With `before`, a submitted baseline is given as it stood just before that instant.
    """
    if unit.is_bm:
        return _exact(elexon.notified_level(unit, start, end))
    rows = Baseline.objects.in_force().filter(unit=unit, start__gt=start - HALF_HOUR, start__lt=end)
    rows = rows.filter(submitted_at__lt=before) if before else rows.filter(is_current=True)
    latest = {row.start: row for row in rows.order_by("start", "submitted_at", "pk")}
    return [segment for row in latest.values() for segment in row.segments]


def acceptances(unit: Unit, start: datetime, end: datetime) -> list[Segment]:
    return _exact(elexon.accepted_level(unit, start, end)) if unit.is_bm else []


def fpn_flags(unit: Unit, start: datetime, end: datetime) -> list[FpnFlag]:
    """The flag in force at `start`, if one is known, and each that follows it before `end`."""
    rows = FpnFlag.objects.in_force().filter(unit=unit, since__lt=end).order_by("since", "pk")
    flags = list({flag.since: flag for flag in rows}.values())  # A second flag for an instant corrects the first.
    earlier = [flag for flag in flags if flag.since <= start]
    return [*earlier[-1:], *flags[len(earlier) :]]


def _during(rows: QuerySet[Any], unit: Unit, start: datetime, end: datetime) -> QuerySet[Any]:
    return rows.filter(Q(end=None) | Q(end__gt=start), unit=unit, start__lt=end).order_by("pk")


def decisions(unit: Unit, start: datetime, end: datetime) -> QuerySet[Decision]:
    return _during(Decision.objects.in_force(), unit, start, end)


def outages(unit: Unit, start: datetime, end: datetime) -> QuerySet[Outage]:
    return _during(Outage.objects.in_force(), unit, start, end)


def instructions(unit: Unit) -> QuerySet[Instruction]:
    return Instruction.objects.in_force().filter(unit=unit).order_by("issued_at", "pk")


def delivered_before(unit: Unit, instant: datetime) -> tuple[list[Decimal], list[Decimal]]:
    """The response energy exported and imported in each of a block's periods before an instant. No data counts as none."""
    block_start = EfaBlock.containing(instant).start
    checks = EnergyCheck.objects.filter(unit=unit, start__gte=block_start, start__lt=instant)
    by_start = {check.start: check for check in checks}
    earlier = [by_start.get(start) for start in steps(block_start, floor(instant, HALF_HOUR), HALF_HOUR)]
    exported = [check.exported_mwh if check else Decimal(0) for check in earlier]
    imported = [check.imported_mwh if check else Decimal(0) for check in earlier]
    return exported, imported


def _decimal(value: float | Decimal | None) -> Decimal | None:
    return None if value is None else Decimal(str(value))


def shortfall_of(
    volumes: dict[str, int],
    instant: datetime,
    export_mwh: float | Decimal | None,
    import_mwh: float | Decimal | None,
    *,
    unit: Unit | None = None,
) -> energy.Shortfall | None:
    """What the readings lack for the period at an instant. Given the unit, it allows for what that has delivered."""
    edition = edition_of(volumes, service_day(instant))
    exported: list[Decimal] = []
    imported: list[Decimal] = []
    if unit and edition.running_energy_requirement:
        exported, imported = delivered_before(unit, instant)
    return energy.shortfall(
        export_mwh=_decimal(export_mwh),
        import_mwh=_decimal(import_mwh),
        volumes=volumes,
        edition=edition,
        exported_mwh=exported,
        imported_mwh=imported,
    )


def latest_energy(unit: Unit, *, now: datetime) -> SampleHour | None:
    recent = SampleHour.objects.filter(unit=unit, hour__gt=now - FRESH, hour__lte=now)
    return recent.exclude(last_export_mwh=None, last_import_mwh=None).order_by("-hour", "stream").first()


def _coming_shortfall(
    duties: Duties, *, now: datetime, export_mwh: Any, import_mwh: Any
) -> tuple[energy.Shortfall, datetime] | None:
    """
    The shortfall in the first block that has one within the next five hours, and its period.

    A running requirement climbs back through its block, so it is the block's greatest that must be made up.
    """
    first = floor(now, HALF_HOUR)
    found: list[tuple[energy.Shortfall, datetime]] = []
    short_block = None
    for start in steps(first, first + HALF_HOUR * energy.RECOVERY_PERIODS, HALF_HOUR):
        if short_block and start >= short_block.end:
            break
        volumes = duties.volumes_mw(start)
        if volumes and (short := shortfall_of(volumes, start, export_mwh, import_mwh, unit=duties.unit)):
            found.append((short, start))
            short_block = EfaBlock.containing(start)
    return max(found, key=lambda pair: pair[0].mwh, default=None)


def recovery(
    unit: Unit, *, now: datetime, export_mwh: Decimal | None = None, import_mwh: Decimal | None = None
) -> tuple[energy.Shortfall | None, list[Segment]]:
    """
    What the unit lacks for its present or next contracts, by the readings given or its latest, and a cure.

    There is no cure to propose if the baseline that stands already makes up the shortfall.
    """
    start = energy.first_open_period(now)
    end = start + HALF_HOUR * (energy.RECOVERY_PERIODS + 1)
    duties = Duties(unit, now, end)
    readings: dict[str, Any] = {"export_mwh": export_mwh, "import_mwh": import_mwh}
    is_typed = export_mwh is not None or import_mwh is not None
    if not is_typed and (latest := latest_energy(unit, now=now)):
        readings = {"export_mwh": latest.last_export_mwh, "import_mwh": latest.last_import_mwh}
    found = _coming_shortfall(duties, now=now, **readings)
    if found is None:
        return None, []
    short, short_at = found
    if recovery_under_way(unit, short, now=now, is_typed=is_typed):
        return short, []
    size = duties.volumes_mw(short_at)

    existing = baseline(unit, start - HALF_HOUR, end)
    # The levels at which a proposal must leave the existing baseline, and may rejoin it.
    joins = {segment.start: segment.from_mw for segment in existing if segment.start > start}
    joins |= {segment.end: segment.to_mw for segment in existing if segment.end == start}
    return short, energy.recovery_baseline(
        short,
        start=start,
        volumes=duties.ramp_limited_mw,
        size=size,
        level_at=lambda instant: joins.get(instant, Decimal(0)),
        most_mw=energy.recovery_mw(size, upward=short.upward, edition=edition_of(size, service_day(short_at))),
    )


def recovery_under_way(unit: Unit, short: energy.Shortfall, *, now: datetime, is_typed: bool = False) -> list[Segment]:
    """
    The lines of the unit's standing baseline that make up a shortfall. None are given if they are not enough.

    They count from the unit's latest reading, unless its present energy `is_typed`.
    """
    latest = None if is_typed else latest_energy(unit, now=now)
    since = min(now, latest.hour + HOUR) if latest else now
    end = energy.first_open_period(now) + HALF_HOUR * energy.RECOVERY_PERIODS
    coming = [line.cut(since, end) for line in baseline(unit, since, end) if since < line.end and line.start < end]
    recovered_mwh = Decimal(0)
    for count, segment in enumerate(coming, 1):
        recovered_mwh += -segment.mwh if short.upward else segment.mwh
        if recovered_mwh >= short.mwh:
            return [line for line in coming[:count] if line.mwh]
    return []
