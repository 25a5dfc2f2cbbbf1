"""Bids. Every change replaces a unit's whole day and gets a receipt.

A change holds the auction's lock, as closing the gate does. So a bid that races the gate either has a receipt and is
in the book, or is refused.
"""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction

from contracts.auction import advice, queries
from contracts.auction.formats.bids import read_bids
from contracts.auction.formats.stored import draft_to_json
from contracts.auction.models import Auction, Basket, Submission
from contracts.auction.rules import entry
from contracts.auction.rules.book import Link, Market
from contracts.auction.rules.entry import MAX_NAME, Draft, Finding
from contracts.auction.rules.links import link_in_words
from contracts.auction.rules.timetable import SERVICE_TYPES, same_windows, windows
from contracts.register.models import Unit
from contracts.register.queries import units_named
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import spoken
from portal.kit.errors import InputError, Problem, Refused, quoted
from portal.kit.tables import ReadOptions, Source

MAX_PROBLEMS = 50


@dataclass(frozen=True)
class Entered:
    """A dry run has no receipts."""

    receipts: list[Submission]
    warnings: list[str]


def _require_open(auction: Auction, now: datetime) -> None:
    if now < auction.opens_at:
        raise Refused(f"The gate for {auction.day} opens at {spoken(auction.opens_at)}.")
    if not auction.is_open(now):
        raise Refused(f"The gate for {auction.day} closed at {spoken(auction.closes_at)}. Nothing was changed.")


def _lock(auction: Auction, now: datetime) -> None:
    _require_open(Auction.objects.select_for_update(no_key=True).get(pk=auction.pk), now)


def _findings(actor: Actor, auction: Auction, unit: Unit, drafts: Sequence[Draft], now: datetime) -> list[Finding]:
    actor.require(Can.TRADE, company=unit.company_id)
    _require_open(auction, now)
    return entry.faults(
        drafts, day=auction.day, capacity=queries.capacity_at_entry(unit, auction.day), limits=queries.limits()
    )


def _half_offered(unit: Unit, link: Link) -> str:
    return (
        f"{link_in_words(link)} is linked, so a unit must sell the same MW in every window. "
        f"{unit} offers it in only some of them, and will win none."
    )


def _warnings(auction: Auction, unit: Unit, drafts: Sequence[Draft]) -> list[str]:
    found = [
        f"{unit}, {drafts[at].name}: {words} The basket will be left out."
        for at, words in queries.clashes(unit, auction.day, drafts)
    ]
    spans = {service: windows(auction.day, service) for service in SERVICE_TYPES}
    offers = {
        (p, *spans[d.service][d.window - 1], entry.most_mw(d, [p])) for d in drafts for p in SERVICE_TYPES[d.service]
    }
    offered = {Market(product, start, end) for product, start, end, mw in offers if mw}
    found += [_half_offered(unit, link) for link in auction.links if 0 < len(offered.intersection(link)) < len(link)]
    for product, start, end, mw in sorted(offer for offer in offers if offer[3]):
        found += advice.warnings_for(unit=unit, product=product, start=start, end=end, mw=mw)
    return list(dict.fromkeys(found))[:MAX_PROBLEMS]


def _store(actor: Actor, auction: Auction, unit: Unit, drafts: Sequence[Draft], now: datetime) -> Submission:
    """With the lock held. The same baskets again get the receipt that they already have."""
    content = list(map(draft_to_json, drafts))
    digest = hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
    if (earlier := queries.standing(auction, unit)) and earlier.digest == digest:
        return earlier
    auction.baskets.filter(unit=unit).delete()
    auction.submissions.filter(unit=unit, standing=True).update(standing=False)
    receipt = auction.submissions.create(
        unit=unit, received_at=now, sent_by=str(actor), basket_count=len(content), content=content, digest=digest
    )
    spans = {service: windows(auction.day, service) for service in SERVICE_TYPES}
    Basket.objects.bulk_create(
        Basket(auction=auction, unit=unit, submission=receipt, start=start, end=end, **basket)
        for basket in content
        for start, end in [spans[basket["service"]][basket["window"] - 1]]
    )
    audit.record(actor, receipt, f"Bid for {auction.day}" if content else f"Withdrew for {auction.day}", private=True)
    return receipt


@transaction.atomic
def submit(
    *,
    actor: Actor,
    auction: Auction,
    unit: Unit,
    drafts: Sequence[Draft],
    now: datetime,
    dry_run: bool = False,
    replaces: int | None = None,
) -> Entered:
    """`replaces` is the receipt that the sender last saw, or 0 for none; it stops one trader undoing another."""
    if findings := _findings(actor, auction, unit, drafts, now):
        errors: dict[str, list[str]] = {}
        for finding in findings:
            errors.setdefault(finding.path, []).append(finding.message)
        raise ValidationError(errors)
    warnings = _warnings(auction, unit, drafts)
    if dry_run:
        return Entered([], warnings)
    _lock(auction, now)
    earlier = queries.standing(auction, unit)
    receipt = _store(actor, auction, unit, drafts, now)
    if earlier and receipt != earlier and replaces not in (None, earlier.pk):
        changed = f"{earlier.sent_by} changed these bids at {spoken(earlier.received_at)} (receipt {earlier.pk})."
        raise Refused(f"{changed} Look at them before replacing them.", field="replaces")
    return Entered([receipt], warnings)


@transaction.atomic
def submit_file(
    *, actor: Actor, auction: Auction, source: Source, options: ReadOptions, now: datetime, dry_run: bool = False
) -> Entered:
    """Replaces the day of each unit in the file: all of them, or none."""
    actor.require(Can.TRADE)
    bids = read_bids(source, options)
    units = units_named(actor, bids)
    problems: list[Problem] = []
    for name, each in bids.items():
        if name not in units:
            message = f"{quoted(name)} is not one of your units."
        elif list(units.values()).count(units[name]) > 1:
            message = f"The file calls {units[name]} by more than one of its ids."
        else:
            problems += map(each.problem, _findings(actor, auction, units[name], each.drafts, now))
            continue
        problems.append(
            Problem(message=message, cure="Use its identifier.", file=each.file, row=each.rows[0][0], column="unit")
        )
    if problems:
        raise InputError.of(sorted(problems, key=lambda problem: problem.row or 0)[:MAX_PROBLEMS])
    warnings = [text for name, each in bids.items() for text in _warnings(auction, units[name], each.drafts)]
    if dry_run:
        return Entered([], warnings[:MAX_PROBLEMS])
    _lock(auction, now)
    receipts = [_store(actor, auction, units[name], each.drafts, now) for name, each in bids.items()]
    return Entered(receipts, warnings[:MAX_PROBLEMS])


def _drafts(auction: Auction, unit: Unit) -> list[Draft]:
    receipt = queries.standing(auction, unit)
    return receipt.drafts if receipt else []


def _store_copies(actor: Actor, auction: Auction, unit: Unit, drafts: Sequence[Draft], now: datetime) -> Entered:
    if findings := _findings(actor, auction, unit, drafts, now):
        words = (f"{unit} on {auction.day}, {drafts[f.basket].name}: {f.message}" for f in findings[:10])
        raise ValidationError(list(words))
    return Entered([_store(actor, auction, unit, drafts, now)], _warnings(auction, unit, drafts))


@transaction.atomic
def clone_day(
    *,
    actor: Actor,
    auction: Auction,
    unit: Unit,
    to_units: Sequence[Unit],
    to_auctions: Sequence[Auction],
    now: datetime,
) -> Entered:
    """Copies a unit's day over those of other units and days. Windows follow London's clock."""
    actor.require(Can.TRADE, company=unit.company_id)
    if not (drafts := _drafts(auction, unit)):
        raise Refused(f"{unit} has no baskets in this auction.", field="unit")
    receipts: list[Submission] = []
    warnings: list[str] = []
    for target in sorted(to_auctions, key=lambda each: each.pk):
        _lock(target, now)
        numbers = {service: same_windows(service, source=auction.day, target=target.day) for service in SERVICE_TYPES}
        copies = [replace(d, window=numbers[d.service][d.window]) for d in drafts if d.window in numbers[d.service]]
        if lost := len(drafts) - len(copies):
            warnings.append(f"The clocks change, so {target.day} has no window for {lost} of the baskets.")
        for other in to_units:
            entered = _store_copies(actor, target, other, copies, now)
            receipts = receipts + entered.receipts
            warnings = warnings + entered.warnings
    return Entered(receipts, warnings[:MAX_PROBLEMS])


@transaction.atomic
def clone_basket(*, actor: Actor, basket: Basket, to_windows: Sequence[int], now: datetime) -> Entered:
    _lock(basket.auction, now)
    drafts = _drafts(basket.auction, basket.unit)
    for window in (window for window in to_windows if window != basket.window):
        names = (f"{basket.name[: MAX_NAME - 12]} w{window}{f'.{n}' * (n > 1)}" for n in range(1, len(drafts) + 2))
        name = next(name for name in names if all(name != draft.name for draft in drafts))
        drafts.append(replace(basket.draft, name=name, window=window))
    return _store_copies(actor, basket.auction, basket.unit, drafts, now)


@transaction.atomic
def withdraw(*, actor: Actor, auction: Auction, unit: Unit, now: datetime, name: str | None = None) -> Submission:
    """One basket, or the unit's whole day. It is allowed even when the unit could no longer bid."""
    actor.require(Can.TRADE, company=unit.company_id)
    _lock(auction, now)
    kept = [draft for draft in _drafts(auction, unit) if name is not None and draft.name != name]
    if broken := next(entry.group_faults(dict(enumerate(kept))), None):
        raise Refused(f"That would break its flexible group. {broken.message} Change the group on the grid instead.")
    return _store(actor, auction, unit, kept, now)
