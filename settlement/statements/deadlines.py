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
from django.db.models import Q, QuerySet

from portal.accounts import audit
from portal.accounts.actor import Actor, actor_for
from portal.accounts.models import User
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, add_months, london_date
from portal.kit.errors import Refused, one_line
from settlement.statements import queries
from settlement.statements.models import CalendarFeed, Invoice, Statement
from settlement.statements.rules import timetable

MOST_FEEDS = 10
MONTHS_BACK = 13  # A stated month can be corrected for twelve.
UNSTATED_MONTHS_BACK = 2
MONTHS_AHEAD = 6


@dataclass(frozen=True, order=True)
class Deadline:
    """
    One entry of the calendar, which holds no amounts.

    Its `key` stays the same when its day moves, so that a calendar program moves the entry instead of adding another.
    """

    day: date
    title: str
    key: str
    url: str = "/statements/"


def last_day_to_dispute(month: date, *, day: date, url: str) -> Deadline:
    return Deadline(day, f"Last day to dispute {month:%B %Y}", f"dispute-{month}", url)


def _of_statement(month: date, statement: Statement | None) -> Iterator[Deadline]:
    url = f"/statements/{statement.pk}/" if statement else "/statements/"
    statement_day = timetable.statement_day(month)
    dispute_by = statement.dispute_by if statement else None
    yield Deadline(statement_day, f"Statement for {month:%B %Y}", f"statement-{month}", url)
    yield last_day_to_dispute(month, day=dispute_by or timetable.dispute_deadline(statement_day), url=url)
    if statement and statement.correct_by:
        yield Deadline(statement.correct_by, f"Last day to correct {month:%B %Y}", f"correction-{month}", url)


def _of_invoice(month: date, invoice: Invoice | None) -> Iterator[Deadline]:
    url = f"/invoices/{invoice.pk}/" if invoice else "/invoices/"
    invoice_day = invoice.issued_on if invoice else timetable.invoice_day(month)
    yield Deadline(invoice_day, f"Invoice for {month:%B %Y}", f"invoice-{month}", url)
    yield Deadline(timetable.payment_deadline(invoice_day), f"Payment due for {month:%B %Y}", f"payment-{month}", url)


def _of_months(actor: Actor, today: date) -> Iterator[Deadline]:
    """Each month's dates: those of the provider's own documents once they are issued, and until then the timetable's."""
    own = Q(company=actor.company.pk or 0, month__gte=add_months(today, -MONTHS_BACK))
    statements = {statement.month: statement for statement in queries.in_force().filter(own)}
    invoices = {invoice.month: invoice for invoice in Invoice.objects.filter(own)}
    for months_from_now in range(-MONTHS_BACK, MONTHS_AHEAD + 1):
        month = add_months(today, months_from_now)
        if month in statements or months_from_now >= -UNSTATED_MONTHS_BACK:
            yield from _of_statement(month, statements.get(month))
            yield from _of_invoice(month, invoices.get(month))


# Other apps add their own sources of deadlines.
sources: list[Callable[[Actor, date], Iterable[Deadline]]] = [_of_months]


def deadlines(actor: Actor, today: date) -> list[Deadline]:
    """Every deadline, soonest first. Where two sources give the same key, the later source knows better."""
    by_key = {deadline.key: deadline for source in sources for deadline in source(actor, today)}
    return sorted(by_key.values())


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
    """Makes a feed, and returns it with its address, which cannot be shown again."""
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
    """Revokes the feeds of people who have lost their access, to one company or to all."""
    feeds = CalendarFeed.objects.filter(user__in=users, revoked_at=None)
    if company_id:
        feeds = feeds.filter(company=company_id)
    feeds.update(revoked_at=now)


def reader_of(secret: str) -> Actor | None:
    """Whose calendar a secret opens. A feed works only while its owner may still act for the company."""
    feed = CalendarFeed.objects.filter(secret_hash=_hashed(secret), revoked_at=None).first()
    return actor_for(feed.user, company_id=feed.company_id, issued_at=feed.created_at) if feed else None
