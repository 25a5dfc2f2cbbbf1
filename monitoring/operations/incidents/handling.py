"""What people do with an incident. None of it is shown to the operator, nor the operator's to them."""

from datetime import datetime

from django.db import transaction

from monitoring.operations.incidents import losses, opening
from monitoring.operations.models import Alert, AlertNote
from portal.accounts.actor import Actor
from portal.accounts.models import User
from portal.accounts.notices import notify_person
from portal.accounts.roles import Can
from portal.kit.calendar import spoken
from portal.kit.errors import Refused
from portal.kit.money import pounds

_MOST_NOTES = 500


def _locked(actor: Actor, alert: Alert) -> Alert:
    actor.require(Can.SUBMIT, company=alert.unit.company_id)
    return Alert.objects.select_for_update().get(pk=alert.pk)


def _write(actor: Actor, alert: Alert, text: str, now: datetime) -> Alert:
    """A form that is sent twice leaves one note."""
    alert.save()
    last = alert.notes.filter(company=actor.company).order_by("at", "pk").last()
    if last is None or (last.who, last.text) != (str(actor), text.strip()):
        AlertNote.objects.create(alert=alert, company=actor.company, who=str(actor), text=text.strip(), at=now)
    return alert


@transaction.atomic
def acknowledge(*, actor: Actor, alert: Alert, now: datetime) -> Alert:
    """Whoever acknowledges an incident that has no owner becomes its owner."""
    alert = _locked(actor, alert)
    if alert.acknowledged_at:
        return alert
    alert.acknowledged_at = now
    if alert.assignee_id is None and actor.user and actor.user.company_id == alert.unit.company_id:
        alert.assignee = actor.user
    return _write(actor, alert, "Acknowledged it.", now)


@transaction.atomic
def assign(*, actor: Actor, alert: Alert, assignee: User | None, note: str = "", now: datetime) -> Alert:
    alert = _locked(actor, alert)
    if assignee and not (assignee.is_active and assignee.company_id == alert.unit.company_id):
        raise Refused("Choose somebody who works for the unit's company.", field="assignee")
    if assignee and assignee not in (actor.user, alert.assignee):
        body = f"{pounds(alert.pounds)} so far. {alert.message} {note}".strip()
        notify_person(assignee, f"Assigned to you: {alert}", body=body, url=f"/alerts/{alert.pk}/")
    alert.assignee = assignee
    return _write(actor, alert, f"Assigned it to {assignee.name if assignee else 'nobody'}. {note}", now)


@transaction.atomic
def annotate(*, actor: Actor, alert: Alert, text: str, now: datetime) -> Alert:
    alert = _locked(actor, alert)
    if alert.notes.count() >= _MOST_NOTES:
        raise Refused(f"An incident holds at most {_MOST_NOTES} notes.")
    return _write(actor, alert, text, now)


@transaction.atomic
def mark_fixed(*, actor: Actor, alert: Alert, fixed_at: datetime | None, note: str = "", now: datetime) -> Alert:
    """An incident closes, unless it has occurred since that time. A warning stays open for as long as its cause lasts."""
    alert = _locked(actor, alert)
    fixed_at = fixed_at or now
    if fixed_at > now:
        raise Refused("That time is still to come. Mark it as fixed once it is.", field="fixed_at")
    alert.fixed_at = fixed_at
    alert.acknowledged_at = alert.acknowledged_at or now
    if alert.occurrences.filter(start__gte=fixed_at).exists() or losses.failures_since_fix(alert).exists():
        _open_again(alert)
    elif alert.occurrences.exists():
        alert.resolved_at = alert.resolved_at or now
    return _write(actor, alert, f"Marked it as fixed at {spoken(fixed_at)}. {note}", now)


@transaction.atomic
def reopen(*, actor: Actor, alert: Alert, now: datetime) -> Alert:
    """Takes back a fix, or brings back an incident that closed for want of an owner."""
    alert = _locked(actor, alert)
    has_occurrences = alert.occurrences.exists()
    if alert.fixed_at is None and not (alert.resolved_at and has_occurrences):
        raise Refused("It is open already." if alert.resolved_at is None else "Its cause has gone.")
    alert.fixed_at = None
    alert.acknowledged_at = alert.acknowledged_at or now
    if has_occurrences and not _open_again(alert):
        raise Refused("A later incident with the same cause is open. Carry on there.")
    return _write(actor, alert, "Reopened it.", now)


def _open_again(alert: Alert) -> bool:
    """Whether it could be opened. A cause has only one open incident."""
    if alert.resolved_at and opening.open_alerts(alert.kind, alert.unit_id, alert.subject):
        return False
    alert.resolved_at = None
    return True
