"""Keeping a person's subscriptions to the digest."""

from datetime import date, datetime, timedelta

from django.conf import settings
from django.db import transaction

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, LONDON
from portal.kit.errors import Refused
from portal.webhooks.addresses import check_url
from settlement.digests.models import Subscription
from settlement.digests.tasks import send_trial

SENDING = "Sending…"
_MOST_SUBSCRIPTIONS = 5
_BETWEEN_TRIALS = timedelta(seconds=10)


def _last_day_due(hour: int, now: datetime) -> date:
    local = now.astimezone(LONDON)
    return local.date() if local.hour >= hour else local.date() - DAY


def _require_own(actor: Actor, subscription: Subscription) -> None:
    actor.require(Can.VIEW if subscription.user == actor.user else Can.ADMINISTER, company=subscription.company_id)


def _same(actor: Actor, *, hour: int, by_email: bool, chat: str, url: str) -> Subscription | None:
    own = Subscription.objects.filter(user=actor.user, company=actor.company)
    return next((each for each in own.filter(hour=hour, by_email=by_email, chat=chat) if each.secret_url == url), None)


def _new(actor: Actor, *, hour: int, now: datetime) -> Subscription:
    """The first digest comes when its hour next comes round."""
    assert actor.user is not None
    actor.require(Can.VIEW)
    if Subscription.objects.filter(user=actor.user, company=actor.company).count() >= _MOST_SUBSCRIPTIONS:
        raise Refused(f"You have {_MOST_SUBSCRIPTIONS} subscriptions. Change or stop one of them.")
    done_with = _last_day_due(hour, now)
    return Subscription(user=actor.user, company=actor.company, emailed_on=done_with, posted_on=done_with)


def _address(subscription: Subscription, *, chat: str, url: str) -> str:
    """An address that is left out stays as it was, since it is never shown again."""
    if not chat:
        if url:
            raise Refused("Say whether that address is Slack's or Teams'.", field="chat")
        return ""
    if url:
        check_url(url, allowed=settings.WEBHOOK_PRIVATE_NETWORKS)
        return url
    if chat != subscription.chat:
        raise Refused("Give the address of the channel's incoming webhook.", field="url")
    return subscription.secret_url


@transaction.atomic
def save(
    *,
    actor: Actor,
    subscription: Subscription | None = None,
    hour: int,
    by_email: bool,
    chat: str = "",
    url: str = "",
    now: datetime,
) -> Subscription:
    """Subscribing again in just the same way gives the first subscription, so that nothing comes twice."""
    subscription = subscription or _same(actor, hour=hour, by_email=by_email, chat=chat, url=url)
    subscription = subscription or _new(actor, hour=hour, now=now)
    _require_own(actor, subscription)
    if not (by_email or chat or url):
        raise Refused("Choose email, a chat, or both.", field="by_email")
    subscription.secret_url = _address(subscription, chat=chat, url=url)
    subscription.hour = hour
    subscription.by_email = by_email
    subscription.chat = chat
    return audit.save(actor, subscription, "Changed" if subscription.pk else "Subscribed", private=True)


@transaction.atomic
def stop(*, actor: Actor, subscription: Subscription) -> None:
    _require_own(actor, subscription)
    audit.record(actor, subscription, "Stopped", private=True)
    subscription.delete()


@transaction.atomic
def try_now(*, actor: Actor, subscription: Subscription, now: datetime) -> Subscription:
    _require_own(actor, subscription)
    if subscription.tried_at and now - subscription.tried_at < _BETWEEN_TRIALS:
        raise Refused("It was sent moments ago. Wait ten seconds, and try again.")
    subscription.tried_at = now
    subscription.email_outcome = SENDING if subscription.by_email else ""
    subscription.chat_outcome = SENDING if subscription.chat else ""
    subscription.save(update_fields=["tried_at", "email_outcome", "chat_outcome"])
    send_trial.enqueue(subscription_id=subscription.pk)
    return subscription
