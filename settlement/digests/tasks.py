"""Sends each digest once its hour has come, and tries again through the day if it cannot."""

import json
from datetime import datetime, timedelta
from typing import NamedTuple

from celery.schedules import crontab
from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from portal.accounts import mail
from portal.accounts.actor import actor_for
from portal.accounts.notices import notify_person
from portal.accounts.roles import Can
from portal.jobs.queue import job, periodic
from portal.kit.calendar import LONDON, london_date, spoken
from portal.kit.errors import Refused, Unavailable
from portal.webhooks import sending
from portal.webhooks.sealing import is_sealed
from settlement.digests import chats, queries, wording
from settlement.digests.models import Subscription

_RETRY_AFTER = timedelta(minutes=14)
_MAY_PASS = (408, 429)


class _Outcome(NamedTuple):
    words: str
    is_sent: bool = False
    may_pass: bool = False


def _due(now: datetime) -> QuerySet[Subscription]:
    local = now.astimezone(LONDON)
    is_unsent = Q(by_email=True, emailed_on__lt=local.date()) | (~Q(chat="") & Q(posted_on__lt=local.date()))
    is_rested = Q(tried_at=None) | Q(tried_at__lte=now - _RETRY_AFTER)
    return Subscription.objects.filter(is_unsent, is_rested, hour__lte=local.hour, user__is_active=True)


@periodic(crontab(minute="*/5"))
def send_due() -> None:
    for subscription_id in list(_due(timezone.now()).values_list("pk", flat=True)):
        _send.enqueue(subscription_id=subscription_id)


@job()
def _send(*, subscription_id: int) -> None:
    """The time of trying is the claim, so that no lock is held while another server answers."""
    now = timezone.now()
    if _due(now).filter(pk=subscription_id).update(tried_at=now):
        _deliver(Subscription.objects.get(pk=subscription_id), now=now, is_trial=False)


@job()
def send_trial(*, subscription_id: int) -> None:
    """It does not take the place of the day's digest."""
    if subscription := Subscription.objects.filter(pk=subscription_id).first():
        _deliver(subscription, now=timezone.now(), is_trial=True)


def _deliver(subscription: Subscription, *, now: datetime, is_trial: bool) -> None:
    today = london_date(now)
    actor = actor_for(subscription.user, company_id=subscription.company_id)
    if actor is None or not actor.can(Can.VIEW):
        ended = "Not sent: its owner may no longer see this company."
        stored = Subscription.objects.filter(pk=subscription.pk)
        stored.update(emailed_on=today, posted_on=today, email_outcome=ended, chat_outcome=ended)
        return
    digest = queries.digest(actor, day=queries.last_service_day(now), now=now)
    message = wording.message_of(digest, base_url=settings.BASE_URL)
    if subscription.by_email and (is_trial or subscription.emailed_on < today):
        outcome = _email(subscription, message)
        _note(subscription, outcome, fields=("email_outcome", "emailed_on"), now=now, is_trial=is_trial)
    if subscription.chat and (is_trial or subscription.posted_on < today):
        outcome = _post(subscription, message)
        _note(subscription, outcome, fields=("chat_outcome", "posted_on"), now=now, is_trial=is_trial)


@transaction.atomic
def _note(
    subscription: Subscription, outcome: _Outcome, *, fields: tuple[str, str], now: datetime, is_trial: bool
) -> None:
    """Keeps the outcome of one way of sending, and tells the owner of the day's first failure."""
    words_field, day_field = fields
    stored = Subscription.objects.filter(pk=subscription.pk)
    stored.update(**{words_field: f"{spoken(now)}: {outcome.words}"})
    if is_trial:
        return
    if not outcome.may_pass:
        stored.update(**{day_field: london_date(now)})
    if not outcome.is_sent:
        notify_person(
            subscription.user,
            "Your morning digest was not delivered",
            body=outcome.words,
            url=f"/digests/{subscription.pk}/",
            key=f"digest:{subscription.pk}:{london_date(now)}",
        )


def _email(subscription: Subscription, message: wording.Message) -> _Outcome:
    subject = f"Deadband: {message.summary} {message.title}"
    try:
        mail.send(EmailMessage(subject, wording.as_text(message), to=[subscription.user.email]))
    except mail.Undeliverable as error:
        return _Outcome(str(error))
    except Unavailable as error:
        return _Outcome(str(error), may_pass=True)
    return _Outcome(
        "Printed in the terminal, since EMAIL_URL is not set." if mail.is_printed() else "Sent.", is_sent=True
    )


def _post(subscription: Subscription, message: wording.Message) -> _Outcome:
    name = subscription.get_chat_display()
    if is_sealed(subscription.secret_url):
        return _Outcome(
            f"The {name} address cannot be read, because the installation's key has changed. Give it again."
        )
    shaped = chats.for_slack if subscription.chat == Subscription.Chat.SLACK else chats.for_teams
    try:
        status = sending.post_json(subscription.secret_url, body=json.dumps(shaped(message), ensure_ascii=False))
    except Refused as error:
        return _Outcome(f"{name} could not be reached. {error}", may_pass=True)
    if 200 <= status < 300:
        return _Outcome("Sent.", is_sent=True)
    if status in _MAY_PASS or status >= 500:
        return _Outcome(f"{name} answered {status}. Deadband tries again through the day.", may_pass=True)
    return _Outcome(
        f"{name} answered {status}. Check that the incoming webhook still exists, and give its address again."
    )
