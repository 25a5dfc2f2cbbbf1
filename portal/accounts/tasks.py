import logging
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from portal.accounts import mail
from portal.accounts.models import Notification, User
from portal.jobs.queue import job, periodic
from portal.kit.errors import one_line

log = logging.getLogger(__name__)
RETRY_EVERY = timedelta(minutes=10)
GIVE_UP_AFTER = timedelta(days=3)
_NOT_EMAILED: dict[str, Any] = {"is_not_emailed": True}


@job()
def email_notifications() -> None:
    """Mails each person one message, however many notices await them. One person's trouble delays no one else."""
    unsent = _unsent()
    for user_id in sorted(set(unsent.values_list("user", flat=True))):
        with transaction.atomic():
            notices = list(unsent.filter(user=user_id).select_for_update(skip_locked=True).order_by("pk"))
            if notices and (outcome := _email(notices)):
                unsent.filter(pk__in=[notice.pk for notice in notices]).update(**outcome)


def _unsent() -> QuerySet[Notification]:
    return Notification.objects.filter(emailed_at=None, is_not_emailed=False)


@periodic(RETRY_EVERY)
def email_overdue() -> None:
    """Tries again whatever the mail server put off."""
    if _unsent().filter(created_at__lt=timezone.now() - RETRY_EVERY).exists():
        email_notifications()


def _email(notices: Sequence[Notification]) -> dict[str, Any]:
    """Sends one person's notices. Returns what to record of them, which is nothing if they must be tried again."""
    user = notices[0].user
    if not (user.wants_email and user.is_active):
        return _NOT_EMAILED
    more = f" (and {len(notices) - 1} more)" if len(notices) > 1 else ""
    subject = f"Deadband: {one_line(notices[0].title)}{more}"
    parts = [f"{notice.title}\n{notice.body}\n{settings.BASE_URL}{notice.url or '/'}" for notice in notices]
    try:
        mail.send(EmailMessage(subject, "\n\n".join(parts), to=[user.email]))
    except mail.Undeliverable:
        _give_up(user)
    except mail.Deferred:
        log.warning("The mail server put off a message to user %s.", user.pk)
        if timezone.now() - notices[0].created_at < GIVE_UP_AFTER:
            return {}
        _give_up(user)
    return _NOT_EMAILED if mail.is_printed() else {"emailed_at": timezone.now()}


def _give_up(user: User) -> None:
    """Tells someone in the portal that their mail is being refused, at most once a month."""
    now = timezone.now()
    log.warning("The mail server refused a message to user %s.", user.pk)
    told = {
        "company": user.company,
        "title": "Mail to you is being refused",
        "body": f"The mail server will not take mail for {user.email}. Your notifications are all here.",
        "emailed_at": now,
    }
    Notification.objects.get_or_create(user=user, key=f"undeliverable:{now:%Y-%m}", defaults=told)
