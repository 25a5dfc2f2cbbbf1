"""Keeping a company's webhooks, and queueing its events for them."""

import base64
import secrets
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.database.prepared import prepared
from portal.kit.errors import Refused
from portal.web.responses import to_json
from portal.webhooks.addresses import check_url
from portal.webhooks.models import Delivery, Webhook
from portal.webhooks.tasks import deliver

MOST_WEBHOOKS = 10


def _secret() -> str:
    return f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"


@transaction.atomic
def save(
    *, actor: Actor, webhook: Webhook | None = None, name: str, url: str, topics: Sequence[str], active: bool = True
) -> Webhook:
    actor.require(Can.ADMINISTER, company=webhook.company_id if webhook else None)
    check_url(url, allowed=settings.WEBHOOK_PRIVATE_NETWORKS)
    if webhook is None and Webhook.objects.filter(company=actor.company).count() >= MOST_WEBHOOKS:
        raise Refused(f"A company has at most {MOST_WEBHOOKS} webhooks. Delete one first.")
    webhook = webhook or Webhook(company=actor.company, signing_secret=_secret())
    webhook.name = name
    webhook.url = url
    webhook.topics = sorted(set(topics))
    webhook.active = active
    return audit.save(actor, webhook, "Changed" if webhook.pk else "Added", private=True)


@transaction.atomic
def replace_secret(*, actor: Actor, webhook: Webhook) -> Webhook:
    actor.require(Can.ADMINISTER, company=webhook.company_id)
    webhook.signing_secret = _secret()
    return audit.save(actor, webhook, "Replaced the secret", private=True)


@transaction.atomic
def delete(*, actor: Actor, webhook: Webhook) -> None:
    actor.require(Can.ADMINISTER, company=webhook.company_id)
    audit.record(actor, webhook, "Deleted", private=True)
    webhook.delete()


def _require_active(actor: Actor, webhook: Webhook) -> None:
    actor.require(Can.ADMINISTER, company=webhook.company_id)
    if not webhook.active:
        raise Refused("The webhook is switched off. Switch it on first.")


@transaction.atomic
def ping(*, actor: Actor, webhook: Webhook) -> Delivery:
    _require_active(actor, webhook)
    return _queue(webhook, "webhook.ping", {"webhook": webhook.pk})


@transaction.atomic
def resend(*, actor: Actor, delivery: Delivery, now: datetime) -> Delivery:
    _require_active(actor, delivery.webhook)
    delivery.status = Delivery.Status.PENDING
    delivery.queued_at = now
    delivery.next_attempt_at = now
    delivery.save(update_fields=["status", "queued_at", "next_attempt_at"])
    deliver.enqueue(webhook_id=delivery.webhook_id)
    return delivery


def body_of(event: str, company_id: int, data: Mapping[str, Any]) -> str:
    return to_json({"type": event, "timestamp": timezone.now(), "company": company_id, "data": data})


def _queue(webhook: Webhook, event: str, data: Mapping[str, Any]) -> Delivery:
    delivery = Delivery.objects.create(webhook=webhook, event=event, body=body_of(event, webhook.company_id, data))
    deliver.enqueue(webhook_id=webhook.pk)
    return delivery


@prepared
def _active_webhooks(company_id: int) -> QuerySet[Webhook]:
    return Webhook.objects.filter(company=company_id, active=True)


def fan_out(*, company_id: int, event: str, data: Mapping[str, Any], **_: Any) -> None:
    """Queues an event for each webhook that wants it, in the event's own transaction, so it is sent only if it happened."""
    for webhook in _active_webhooks(company_id):
        if not webhook.topics or event.partition(".")[0] in webhook.topics:
            _queue(webhook, event, data)
