"""An auction's course: scheduled → open → closed → clearing → verified → publishing → published."""

import logging
import time
from dataclasses import asdict
from datetime import date, datetime, timedelta
from decimal import Decimal

from django.conf import settings
from django.db import transaction
from django.urls import reverse

from contracts.auction import queries
from contracts.auction.formats.stored import result_to_bytes
from contracts.auction.models import Auction
from contracts.auction.rules import clearing, verify
from contracts.auction.rules.links import links_in_words, parse_links
from contracts.auction.rules.timetable import DAYS_AHEAD, timetable
from contracts.auction.services import publishing
from portal.accounts import audit, notices
from portal.accounts.actor import Actor, system
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.jobs.storage import keep
from portal.kit.calendar import london_date, spoken
from portal.kit.errors import Refused
from portal.kit.money import to_penny

logger = logging.getLogger(__name__)
Status = Auction.Status
BEFORE_CLOSE = (Status.SCHEDULED, Status.OPEN)
CLEARABLE = (Status.CLOSED, Status.FAILED, Status.VERIFIED)


def locked(auction_id: int) -> Auction:
    return Auction.objects.select_for_update(no_key=True).get(pk=auction_id)


def _url(auction: Auction) -> str:
    return reverse("auctions-detail", args=[auction.pk])


def _usual_links(day: date) -> str:
    """The installation's linked windows. If they do not fit the day, it is scheduled without any and the log says so."""
    try:
        return links_in_words(parse_links(settings.AUCTION_LINKED_WINDOWS, day))
    except ValueError as error:
        logger.error("DEADBAND_AUCTION_LINKED_WINDOWS was not applied to %s: %s", day, error)
        return ""


def schedule(day: date) -> Auction:
    defaults = {**asdict(timetable(day)), "linked_windows": _usual_links(day)}
    return Auction.objects.get_or_create(day=day, defaults=defaults)[0]


def keep_timetable(*, now: datetime) -> None:
    """Schedules, opens and closes whatever is due. At closing, an auction that has buy orders starts to clear."""
    days = [london_date(now) + timedelta(days=ahead) for ahead in range(1, DAYS_AHEAD + 2)]
    known = set(Auction.objects.filter(day__in=days).values_list("day", flat=True))
    for day in days:
        if day not in known and now < timetable(day).closes_at:
            schedule(day)
    Auction.objects.filter(status=Status.SCHEDULED, opens_at__lte=now).update(status=Status.OPEN)
    for auction_id in list(Auction.objects.filter(status=Status.OPEN, closes_at__lte=now).values_list("pk", flat=True)):
        with transaction.atomic():
            auction = locked(auction_id)
            if auction.status == Status.OPEN and auction.closes_at <= now:
                _close(system(), auction)


def _close(actor: Actor, auction: Auction) -> None:
    auction.status = Status.CLOSED
    audit.save(actor, auction, "Closed the gate")
    if auction.buy_orders.exists():
        _start(actor, auction)
    elif auction.baskets.exists():
        notices.notify_operator(f"{auction} has closed with no buy orders", url=_url(auction))


def _tell_bidders(auction: Auction, title: str, body: str) -> None:
    for company_id in set(auction.submissions.values_list("unit__company", flat=True)):
        notices.notify(company_id, title, body=body, url=_url(auction), to=Can.TRADE)


@transaction.atomic
def link_windows(*, actor: Actor, auction: Auction, linked_windows: str, now: datetime) -> Auction:
    """Replaces the auction's linked windows. They are fixed once the gate closes, as bidders could not then respond."""
    actor.require(Can.OPERATE)
    auction = locked(auction.pk)
    if auction.status not in BEFORE_CLOSE or now >= auction.closes_at:
        raise Refused("The gate has closed, so the linked windows stand.")
    try:
        words = links_in_words(parse_links(linked_windows, auction.day))
    except ValueError as error:
        raise Refused(str(error), field="linked_windows") from None
    if words != auction.linked_windows:
        auction.linked_windows = words
        audit.save(actor, auction, "Changed the linked windows")
        _tell_bidders(auction, f"{auction}: the linked windows have changed", f"They are now: {words or 'none'}.")
    return auction


@transaction.atomic
def move_gate(*, actor: Actor, auction: Auction, closes_at: datetime | None, reason: str, now: datetime) -> Auction:
    """Closes the gate now, or at another time. A gate that has closed never reopens."""
    actor.require(Can.OPERATE)
    auction = locked(auction.pk)
    closes_at = closes_at or now
    if not auction.is_open(now):
        raise Refused("The gate is not open.")
    if closes_at < now:
        raise Refused("That time has passed. Leave it empty to close the gate now.", field="closes_at")
    auction.results_due_at += closes_at - auction.closes_at
    auction.closes_at = closes_at
    audit.save(actor, auction, f"Moved the gate: {reason}")
    _tell_bidders(auction, f"{auction}: the gate closes at {spoken(closes_at)}", reason)
    if closes_at == now:
        _close(actor, auction)
    return auction


def discard_result(auction: Auction) -> None:
    """Discards an unpublished result, with the lock held. A run still in progress will then store nothing."""
    if auction.status not in BEFORE_CLOSE:
        auction.status = Status.CLOSED
        auction.run += 1
        auction.error = ""
        auction.fingerprint = ""
        auction.result_path = ""
        auction.welfare = None
        auction.cost = None
        auction.gap = None
        auction.save()


@transaction.atomic
def start_clearing(*, actor: Actor, auction: Auction, now: datetime) -> Auction:
    actor.require(Can.OPERATE)
    auction = locked(auction.pk)
    if auction.status in BEFORE_CLOSE and now < auction.closes_at:
        raise Refused(f"The gate does not close until {spoken(auction.closes_at)}.")
    if auction.status not in (*BEFORE_CLOSE, *CLEARABLE):
        raise Refused(f"The auction is already {auction.status}.")
    if not auction.buy_orders.exists():
        raise Refused("Enter or import buy orders first.")
    return _start(actor, auction)


def _start(actor: Actor, auction: Auction) -> Auction:
    auction.status = Status.CLOSED
    discard_result(auction)
    auction.status = Status.CLEARING
    audit.save(actor, auction, "Started clearing")
    clear_auction.enqueue(auction_id=auction.pk, run=auction.run)
    return auction


@transaction.atomic
def _fail(*, auction_id: int, run: int, why: str = "The job stopped on every attempt; the log says why.") -> None:
    auction = locked(auction_id)
    if auction.run == run and auction.status in (Status.CLEARING, Status.PUBLISHING):
        auction.status = Status.FAILED
        auction.error = why
        audit.save(system(), auction, "Failed, and awarded nothing")
        notices.notify_operator(f"{auction} failed", body=why, url=_url(auction))


@job(on_failure=_fail)
def clear_auction(*, auction_id: int, run: int) -> None:
    """Clears an auction and verifies the result. It holds no lock while it solves, and awards nothing."""
    auction = Auction.objects.get(pk=auction_id)
    if (auction.status, auction.run) != (Status.CLEARING, run):
        return
    deadline = time.monotonic() + settings.AUCTION_TIME_LIMIT_S
    admitted = queries.admitted(auction)
    result = clearing.clear(admitted.book, seconds_left=lambda: deadline - time.monotonic())
    if faults := verify.faults(admitted.book, result):
        _fail(auction_id=auction_id, run=run, why=f"The result broke the rules: {' '.join(faults[:5])}")
        return
    path = keep(result_to_bytes(result), folder="auctions")
    with transaction.atomic():
        auction = locked(auction_id)
        if (auction.status, auction.run) == (Status.CLEARING, run):
            auction.status = Status.VERIFIED
            auction.result_path = path
            auction.fingerprint = admitted.fingerprint
            auction.welfare = to_penny(Decimal(result.welfare))
            auction.cost = to_penny(Decimal(result.cost))
            auction.gap = result.gap
            audit.save(system(), auction, "Cleared and verified")
            notices.notify_operator(f"{auction} is cleared and ready to publish", url=_url(auction))


@transaction.atomic
def publish(*, actor: Actor, auction: Auction) -> Auction:
    actor.require(Can.OPERATE)
    auction = locked(auction.pk)
    if auction.status != Status.VERIFIED:
        raise Refused(f"Only a verified result can be published, and the auction is {auction.status}.")
    auction.status = Status.PUBLISHING
    audit.save(actor, auction, "Approved the result")
    publish_auction.enqueue(auction_id=auction.pk, run=auction.run)
    return auction


@job(on_failure=_fail)
def publish_auction(*, auction_id: int, run: int) -> None:
    auction = Auction.objects.get(pk=auction_id)
    if (auction.status, auction.run) != (Status.PUBLISHING, run):
        return
    try:
        prepared = publishing.prepare(auction)
        with transaction.atomic():
            auction = locked(auction_id)
            if (auction.status, auction.run) == (Status.PUBLISHING, run):
                publishing.commit(auction, prepared)
    except Refused as refusal:
        _fail(auction_id=auction_id, run=run, why=str(refusal))
