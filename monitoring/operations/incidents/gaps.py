"""Gives each run of periods whose data is overdue its occurrence."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Count, Q, QuerySet, Sum
from django.utils import timezone

from contracts.register.queries import lock_units
from contracts.terms.products import RESPONSE
from monitoring.operations.incidents import opening
from monitoring.operations.models import Alert, Occurrence
from monitoring.operations.rules.incidents import Gap, joined
from monitoring.results.models import AT_RISK, PeriodResult, Status
from portal.jobs.queue import job
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, floor, iso, service_day, service_day_span, spoken
from portal.kit.money import to_penny

FILE_GRACE = timedelta(minutes=15)
_OTHER_SERVICES_GRACE = DAY  # Their metering is not sent by the hour, and some comes from Elexon.
_REST_MAY_FOLLOW = timedelta(minutes=5)

_Known = tuple[Gap, Occurrence]


def overdue(now: datetime) -> QuerySet[PeriodResult]:
    """The periods that still lack data which should have come."""
    is_hourly = Q(product__in=RESPONSE, start__lt=floor(now - FILE_GRACE, HOUR))
    is_a_day_old = Q(start__lte=now - HALF_HOUR - _OTHER_SERVICES_GRACE)
    return PeriodResult.objects.filter(is_hourly | is_a_day_old, status__in=AT_RISK, start__lt=now)


def follow(*, since: datetime, until: datetime | None = None, unit_id: int | None = None, now: datetime) -> None:
    """Brings the gaps of whole service days up to date, for one unit or for all."""
    start = service_day_span(service_day(since))[0]
    end = service_day_span(service_day(until or now))[1]
    within = Q(start__gte=start, start__lt=end)
    found = _found(within, unit_id, now=now)
    known = _known(within, unit_id)
    for each in sorted({*found, *known}):
        if found[each] != [gap for gap, _ in known[each]]:
            _follow_unit(each, within=within, start=start, now=now)


def follow_results(results: Sequence[PeriodResult], *, now: datetime) -> None:
    """Has a unit's gaps brought up to date if changed results have filled one, or may have opened one."""
    by_unit = defaultdict(list)
    for result in results:
        by_unit[result.unit_id].append(result)
    for unit_id, own in by_unit.items():
        first = min(result.start for result in own)
        last = max(result.start for result in own)
        span = {"unit_id": unit_id, "since": iso(first), "until": iso(last)}
        near = Occurrence.objects.filter(contract=None, start__range=(first - 2 * DAY, last), end__gt=first)
        if near.filter(alert__unit=unit_id).exists():
            _follow_span.enqueue(**span)
        elif any(result.status in AT_RISK and result.start < now - DAY for result in own):
            _follow_span.enqueue_at(now + _REST_MAY_FOLLOW, **span)


@job()
def _follow_span(*, unit_id: int, since: str, until: str) -> None:
    follow(
        since=datetime.fromisoformat(since), until=datetime.fromisoformat(until), unit_id=unit_id, now=timezone.now()
    )


def _found(within: Q, unit_id: int | None, *, now: datetime) -> dict[int, list[Gap]]:
    rows = overdue(now).filter(within, Q(unit=unit_id) if unit_id else Q()).values_list("unit", "start")
    periods = defaultdict(list)
    for unit, start, value, partial in rows.annotate(Sum("value"), partial=Count("pk", Q(status=Status.WITHHELD))):
        periods[unit].append(Gap(start=start, end=start + HALF_HOUR, is_silent=not partial, pounds=to_penny(value)))
    return defaultdict(list, {unit: joined(own) for unit, own in periods.items()})


def _known(within: Q, unit_id: int | None) -> dict[int, list[_Known]]:
    rows = Occurrence.objects.filter(within, Q(alert__unit=unit_id) if unit_id else Q(), contract=None)
    known = defaultdict(list)
    for row in rows.select_related("alert").order_by("start"):
        gap = Gap(start=row.start, end=row.end, is_silent=row.is_silent, pounds=row.awaiting_data)
        known[row.alert.unit_id].append((gap, row))
    return known


@transaction.atomic
def _follow_unit(unit_id: int, *, within: Q, start: datetime, now: datetime) -> None:
    """Writes the unit's gaps afresh. One that overlaps or continues a known gap is the same gap, so is not news."""
    lock_units([unit_id])
    known = _known(within, unit_id)[unit_id]
    before = _known(Q(start__gte=start - 2 * DAY, end=start), unit_id)[unit_id]
    changed = {row.alert_id for _, row in known}
    Occurrence.objects.filter(pk__in=[row.pk for _, row in known]).delete()
    for gap in _found(within, unit_id, now=now)[unit_id]:
        same = [row for other, row in known if gap.overlaps(other)]
        same += [row for other, row in before if gap.follows(other)]
        occurrence = _occurrence(gap, next((row for row in same if not _outlasts(gap, row.alert)), None), unit_id, now)
        changed.add(occurrence.alert_id)
        before = [(gap, occurrence)] if gap.end == service_day_span(service_day(gap.start))[1] else []
    for incident_id in sorted(changed):
        opening.add_up(incident_id, now=now)


def _outlasts(gap: Gap, incident: Alert) -> bool:
    """Whether the gap has gone on after its incident was closed."""
    closed = incident.resolved_at and (incident.fixed_at or incident.resolved_at)
    return bool(closed and gap.end - HALF_HOUR >= closed)


def _occurrence(gap: Gap, same: Occurrence | None, unit_id: int, now: datetime) -> Occurrence:
    last_start = gap.end - HALF_HOUR
    lack = "No data" if gap.is_silent else "Incomplete data"
    return Occurrence.objects.create(
        alert=same.alert if same else _incident(unit_id, at=last_start, now=now),
        start=gap.start,
        end=gap.end,
        periods=gap.periods,
        is_silent=gap.is_silent,
        awaiting_data=gap.pounds,
        message=f"{lack} from {spoken(gap.start)} to {spoken(gap.end)}.",
        url="/uploads/",
        found_at=same.found_at if same else now,
        is_untold=same.is_untold if same else True,
    )


def _incident(unit_id: int, *, at: datetime, now: datetime) -> Alert:
    return opening.incident_for(Alert.Kind.OVERDUE, unit_id=unit_id, subject="", at=at, now=now)
