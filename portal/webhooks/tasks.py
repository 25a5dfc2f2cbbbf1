"""Sending what is due. One worker at a time serves a webhook, so a slow receiver cannot hold them all."""

from datetime import datetime, timedelta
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


def _due(now: datetime) -> QuerySet[Delivery]:
    return Delivery.objects.filter(next_attempt_at__lte=now, webhook__active=True).order_by("next_attempt_at", "pk")


@job()
def deliver(*, webhook_id: int) -> None:
    began = timezone.now()
    webhook = Webhook.objects.filter(pk=webhook_id)
    if not settings.WEBHOOKS_SEND or not webhook.filter(resting_until__lte=began).update(resting_until=began + CLAIM):
        return
    answering = True
    while answering and (now := timezone.now()) < began + TURN:
        if (delivery := _due(now).filter(webhook=webhook_id).select_related("webhook").first()) is None:
            break
        answering = _attempt(delivery, now)
    webhook.update(resting_until=timezone.now() + REST * (not answering))


def _attempt(delivery: Delivery, now: datetime) -> bool:
    """Returns whether the receiver is fit to be sent more."""
    webhook = delivery.webhook
    status = None
    try:
        status = sending.post(
            webhook.url, secret=webhook.signing_secret, message_id=delivery.message_id, body=delivery.body, now=now
        )
        outcome = f"It answered {status}." + " Redirects are not followed." * (300 <= status < 400)
    except Refused as error:
        outcome = str(error)
    attempts: list[Any] = [*delivery.attempts, {"at": iso(now), "status": status, "outcome": outcome}]
    tried = sum(datetime.fromisoformat(a["at"]) >= delivery.queued_at.replace(microsecond=0) for a in attempts)
    row = Delivery.objects.filter(pk=delivery.pk)
    row.update(attempts=attempts[-50:], next_attempt_at=now + WAITS[min(tried, len(WAITS)) - 1])
    if status and 200 <= status < 300:
        row.update(status=Delivery.Status.DELIVERED, next_attempt_at=None)
    elif status == 410 or tried > len(WAITS):
        _give_up(row, now)
    if status == 410:
        Webhook.objects.filter(pk=webhook.pk).update(active=False)
    return status not in (None, 429, 502, 503, 504)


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
        for webhook_id in _due(now).filter(webhook__resting_until__lte=now).order_by().values("webhook").distinct():
            deliver.enqueue(webhook_id=webhook_id["webhook"])


@periodic(timedelta(hours=1))
def tidy() -> None:
    now = timezone.now()
    _give_up(Delivery.objects.filter(status=Delivery.Status.PENDING, queued_at__lt=now - GIVE_UP_AFTER), now)
    Delivery.objects.filter(created_at__lt=now - LOG_LIFE, next_attempt_at=None).delete()
