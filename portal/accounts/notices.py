"""Telling people, and their software, that something happened. Call these inside the transaction that did it."""

from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.db.models import Q
from django.dispatch import Signal

from portal.accounts.actor import actor_for
from portal.accounts.models import Company, Notification, User
from portal.accounts.roles import Can, Role
from portal.accounts.tasks import email_notifications

# Sent with `company_id`, `event` and `data`.
announced = Signal()


def notify(
    company: Company | int, title: str, *, body: str = "", url: str = "", key: str = "", to: Can = Can.VIEW
) -> None:
    """Tells the company's people and agents who hold `to`. With a `key`, no one is told of the same cause twice."""
    company_id: int = getattr(company, "pk", company)  # type: ignore[arg-type]
    agents = Company.objects.filter(grants_held__company=company_id, grants_held__withdrawn_at=None)
    people = User.objects.filter(Q(company=company_id) | Q(company__in=agents), is_active=True)
    if key:
        people = people.exclude(notifications__key=key)
    notices = []
    for user in people.select_related("company"):
        actor = actor_for(user, company_id=company_id)
        if actor and actor.can(to):
            notices.append(
                Notification(user=user, company_id=company_id, title=title[:300], body=body, url=url, key=key)
            )
    if notices:
        Notification.objects.bulk_create(notices, ignore_conflicts=True)
        email_notifications.enqueue()


def notify_person(user: User, title: str, *, body: str = "", url: str = "", key: str = "") -> None:
    notice = Notification(user=user, company_id=user.company_id, title=title[:300], body=body, url=url, key=key)
    Notification.objects.bulk_create([notice], ignore_conflicts=True)
    email_notifications.enqueue()


def notify_operator(title: str, *, body: str = "", url: str = "", key: str = "") -> None:
    staff = User.objects.filter(role=Role.OPERATOR).values_list("company", flat=True).first()
    if staff and not settings.SHADOW:
        notify(staff, title, body=body, url=url, key=key, to=Can.OPERATE)


def announce(company: Company | int, event: str, data: Mapping[str, Any]) -> None:
    """An event for the company's webhooks, such as `auction.published`. `data` holds ids and headline figures."""
    announced.send(None, company_id=getattr(company, "pk", company), event=event, data=dict(data))


def withdraw(company: Company | int, *, key: str) -> None:
    """Takes back the notices of a cause that no longer holds. The same cause can then be notified again."""
    Notification.objects.filter(company=company, key=key).delete()
