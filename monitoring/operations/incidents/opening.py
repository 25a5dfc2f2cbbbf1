"""Finding or opening the alert to which something belongs, and keeping its sums."""

from datetime import datetime

from django.db.models import QuerySet, Sum

from contracts.register.queries import unit_with_id
from monitoring.operations.models import Alert
from portal.database.prepared import prepared
from portal.database.upserts import insert_if_new
from portal.kit.calendar import DAY
from portal.kit.money import ZERO, to_penny

A_FIX_IS_WATCHED = 7 * DAY
_SUMMED = ("lost", "beyond_recovery", "awaiting_data")


@prepared
def open_alerts(kind: str, unit_id: int, subject: str) -> QuerySet[Alert]:
    """One row, which is locked, if the cause has an open alert, and otherwise none."""
    return Alert.objects.select_for_update().filter(kind=kind, unit=unit_id, subject=subject, resolved_at=None)


def opened(kind: str, *, unit_id: int, subject: str, now: datetime) -> Alert:
    """The cause's open alert, which is new and waits to be told if it had none."""
    if standing := open_alerts(kind, unit_id, subject):
        return standing[0]
    alert = Alert(
        unit=unit_with_id(unit_id),
        kind=kind,
        subject=subject,
        raised_at=now,
        latest_at=now,
        news_since=now,
        is_told=False,
    )
    if insert_if_new(alert):
        return alert
    return opened(kind, unit_id=unit_id, subject=subject, now=now)  # Another worker has just opened it.


def incident_for(kind: str, *, unit_id: int, subject: str, at: datetime, now: datetime) -> Alert:
    """
    The incident, locked, that takes a new occurrence in the period from `at`.

    One from before a fix joins the fixed incident, which stays closed. One from after it shows that the fix failed.
    """
    alike = Alert.objects.select_for_update().filter(kind=kind, unit=unit_id, subject=subject)
    near = alike.filter(fixed_at__range=(at - A_FIX_IS_WATCHED, at + A_FIX_IS_WATCHED))
    incident = None if open_alerts(kind, unit_id, subject) else near.order_by("fixed_at").last()
    incident = incident or opened(kind, unit_id=unit_id, subject=subject, now=now)
    if incident.fixed_at and at >= incident.fixed_at:
        incident.resolved_at = None
    incident.latest_at = now
    incident.news_since = incident.news_since or now
    incident.save(update_fields=["resolved_at", "latest_at", "news_since"])
    return incident


def add_up(incident_id: int, *, now: datetime) -> None:
    """Brings an incident up to date with its occurrences. It closes when it has none left."""
    incident = Alert.objects.select_for_update().get(pk=incident_id)
    occurrences = incident.occurrences.order_by("start", "pk")
    sums = occurrences.aggregate(*map(Sum, (*_SUMMED, "periods")))
    for name in _SUMMED:
        setattr(incident, name, to_penny(sums[f"{name}__sum"] or ZERO))
    incident.periods = sums["periods__sum"] or 0
    incident.pounds = incident.lost + incident.beyond_recovery + incident.awaiting_data
    latest = occurrences.last()
    if latest is None:
        incident.resolved_at = incident.resolved_at or now
    elif incident.kind == Alert.Kind.OVERDUE:
        incident.message = Alert.overdue_message(periods=incident.periods, since=occurrences[0].start)
        incident.url = "/uploads/"
    else:
        incident.message = latest.message
        incident.url = latest.url
    incident.save()
