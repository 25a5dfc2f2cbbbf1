"""Sending what is due. One worker at a time serves a webhook, so a slow receiver cannot hold them all."""

from datetime import datetime, timedelta
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.jobs.queue import job, periodic
from portal.kit.calendar import iso
from portal.kit.errors import Refused
from portal.webhooks import sending
from portal.webhooks.models import Delivery, Webhook

WAITS = [timedelta(minutes=minutes) for minutes in (0.5, 5, 30, 120, 300, 600, 1440)]
GIVE_UP_AFTER = timedelta(days=3)
LOG_LIFE = timedelta(days=30)
TURN = timedelta(seconds=10)  # Then other jobs get the worker.
CLAIM = timedelta(minutes=2)
REST = timedelta(seconds=30)
LOGGED_ATTEMPTS = 50
STRUGGLING = (429, 502, 503, 504)


def _due(now: datetime) -> QuerySet[Delivery]:
    return Delivery.objects.filter(next_attempt_at__lte=now, webhook__active=True).order_by("next_attempt_at", "pk")


@job()
def deliver(*, webhook_id: int) -> None:
    """Claims a webhook and sends what is due to it, for one turn. A receiver that is struggling is then given a rest."""
    if not settings.WEBHOOKS_SEND:
        return
    began = timezone.now()
    webhook = Webhook.objects.filter(pk=webhook_id)
    is_claimed = webhook.filter(resting_until__lte=began).update(resting_until=began + CLAIM)
    if not is_claimed:
        return
    rest = timedelta()
    while (now := timezone.now()) < began + TURN:
        delivery = _due(now).filter(webhook=webhook_id).select_related("webhook").first()
        if delivery is None:
            break
        if not _attempt(delivery, now):
            rest = REST
            break
    webhook.update(resting_until=timezone.now() + rest)


def _send(delivery: Delivery, now: datetime) -> tuple[int | None, str]:
    """The answer's status, or None if there was no answer, and what happened in words."""
    webhook = delivery.webhook
    try:
        status = sending.post(
            webhook.url, secret=webhook.signing_secret, message_id=delivery.message_id, body=delivery.body, now=now
        )
    except Refused as error:
        return None, str(error)
    if 300 <= status < 400:
        return status, f"It answered {status}. Redirects are not followed."
    return status, f"It answered {status}."


def _attempt(delivery: Delivery, now: datetime) -> bool:
    """Sends one event, logs the outcome and sets any next try. Returns whether the receiver is fit to be sent more."""
    status, outcome = _send(delivery, now)
    attempts: list[Any] = [*delivery.attempts, {"at": iso(now), "status": status, "outcome": outcome}]
    queued_at = delivery.queued_at.replace(microsecond=0)
    tries = len([attempt for attempt in attempts if datetime.fromisoformat(attempt["at"]) >= queued_at])
    wait = WAITS[min(tries, len(WAITS)) - 1]

    row = Delivery.objects.filter(pk=delivery.pk)
    row.update(attempts=attempts[-LOGGED_ATTEMPTS:], next_attempt_at=now + wait)
    if status and 200 <= status < 300:
        row.update(status=Delivery.Status.DELIVERED, next_attempt_at=None)
    elif status == HTTPStatus.GONE or tries > len(WAITS):
        _give_up(row, now)
    if status == HTTPStatus.GONE:
        Webhook.objects.filter(pk=delivery.webhook_id).update(active=False)
    return status is not None and status not in STRUGGLING


def _give_up(deliveries: QuerySet[Delivery], now: datetime) -> None:
    for webhook in Webhook.objects.filter(pk__in=deliveries.values("webhook"), active=True):
        title = f"Events are not reaching your webhook {webhook}"
        key = f"webhook:{webhook.pk}:{now.date()}"
        notify(webhook.company_id, title, url=f"/webhooks/{webhook.pk}/", key=key, to=Can.ADMINISTER)
    deliveries.update(status=Delivery.Status.FAILED, next_attempt_at=None)


@periodic(timedelta(seconds=10))
def retry() -> None:
    now = timezone.now()
    if settings.WEBHOOKS_SEND:
        ready = _due(now).filter(webhook__resting_until__lte=now).order_by()
        for webhook_id in ready.values_list("webhook", flat=True).distinct():
            deliver.enqueue(webhook_id=webhook_id)


@periodic(timedelta(hours=1))
def tidy() -> None:
    now = timezone.now()
    _give_up(Delivery.objects.filter(status=Delivery.Status.PENDING, queued_at__lt=now - GIVE_UP_AFTER), now)
    Delivery.objects.filter(created_at__lt=now - LOG_LIFE, next_attempt_at=None).delete()
