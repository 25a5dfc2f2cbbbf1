"""The calendar of deadlines, and its feed."""

import hashlib
import secrets
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any
from urllib.parse import urlsplit

import icalendar
from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet

from portal.accounts import audit
from portal.accounts.actor import Actor, actor_for
from portal.accounts.models import User
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, add_months, london_date
from portal.kit.errors import Refused, one_line
from settlement.statements import queries
from settlement.statements.models import CalendarFeed, Invoice
from settlement.statements.rules import timetable

MOST_FEEDS = 10


@dataclass(frozen=True, order=True)
class Deadline:
    """`key` stays the same when the day moves, so that a calendar program moves its entry. It holds no amounts."""

    day: date
    title: str
    key: str
    url: str = "/statements/"


def _of_months(actor: Actor, today: date) -> Iterator[Deadline]:
    """A provider's own dates once its documents are issued, and until then the timetable's."""
    first = add_months(today, -13)
    stated = {s.month: s for s in queries.in_force().filter(company=actor.company.pk or 0, month__gte=first)}
    billed = {i.month: i for i in Invoice.objects.filter(company=actor.company.pk or 0, month__gte=first)}
    for month in (add_months(first, n) for n in range(20)):
        statement = stated.get(month)
        invoice = billed.get(month)
        name = f"{month:%B %Y}"
        if not statement and month < add_months(today, -2):
            continue
        url = f"/statements/{statement.pk}/" if statement else "/statements/"
        bill_url = f"/invoices/{invoice.pk}/" if invoice else "/invoices/"
        stating = timetable.statement_day(month)
        billing = invoice.issued_on if invoice else timetable.invoice_day(month)
        dispute_by = (statement and statement.dispute_by) or timetable.dispute_deadline(stating)
        yield Deadline(stating, f"Statement for {name}", f"statement-{month}", url)
        yield Deadline(dispute_by, f"Last day to dispute {name}", f"dispute-{month}", url)
        yield Deadline(billing, f"Invoice for {name}", f"invoice-{month}", bill_url)
        yield Deadline(timetable.payment_deadline(billing), f"Payment due for {name}", f"payment-{month}", bill_url)
        if statement and statement.correct_by:
            yield Deadline(statement.correct_by, f"Last day to correct {name}", f"correction-{month}", url)


sources: list[Callable[[Actor, date], Iterable[Deadline]]] = [_of_months]


def deadlines(actor: Actor, today: date) -> list[Deadline]:
    return sorted(deadline for source in sources for deadline in source(actor, today))


def as_icalendar(actor: Actor, now: datetime) -> bytes:
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//Deadband//Deadlines//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", f"Deadband: {one_line(actor.company.name)}")
    for deadline in deadlines(actor, london_date(now)):
        event = icalendar.Event()
        event.add("uid", f"{deadline.key}-{actor.company.pk}@{urlsplit(settings.BASE_URL).hostname}")
        event.add("dtstamp", now)
        event.add("dtstart", deadline.day)
        event.add("dtend", deadline.day + DAY)
        event.add("summary", deadline.title)
        event.add("url", settings.BASE_URL + deadline.url)
        event.add("transp", "TRANSPARENT")
        calendar.add_component(event)
    return calendar.to_ical()


def _hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


@transaction.atomic
def open_feed(*, actor: Actor, name: str, now: datetime) -> tuple[CalendarFeed, str]:
    """The feed and its address, which cannot be shown again."""
    actor.require(Can.VIEW)
    assert actor.user is not None
    if CalendarFeed.objects.filter(user=actor.user, company=actor.company, revoked_at=None).count() >= MOST_FEEDS:
        raise Refused(f"You have {MOST_FEEDS} feeds. Revoke one first.")
    secret = secrets.token_urlsafe(32)
    feed = CalendarFeed(company=actor.company, user=actor.user, name=name, secret_hash=_hashed(secret), created_at=now)
    return audit.save(actor, feed, "Created"), f"{settings.BASE_URL}/calendar/{secret}.ics"


@transaction.atomic
def revoke_feed(*, actor: Actor, feed: CalendarFeed, now: datetime) -> CalendarFeed:
    actor.require(Can.VIEW if feed.user == actor.user else Can.ADMINISTER, company=feed.company_id)
    feed.revoked_at = feed.revoked_at or now
    return audit.save(actor, feed, "Revoked")


def revoke_feeds(*, users: QuerySet[User], company_id: int | None, now: datetime, **_: Any) -> None:
    feeds = CalendarFeed.objects.filter(user__in=users, revoked_at=None)
    (feeds.filter(company=company_id) if company_id else feeds).update(revoked_at=now)


def reader_of(secret: str) -> Actor | None:
    """A feed works only while its owner may still act for the company."""
    feed = CalendarFeed.objects.filter(secret_hash=_hashed(secret), revoked_at=None).first()
    return actor_for(feed.user, company_id=feed.company_id, issued_at=feed.created_at) if feed else None
