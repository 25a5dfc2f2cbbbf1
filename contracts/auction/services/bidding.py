"""Bids. Every change replaces a unit's whole day and gets a receipt.

A change holds the auction's lock, as closing the gate does. So a bid that races the gate either has a receipt and is
in the book, or is refused.
"""

import hashlib
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime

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
from contracts.auction.rules.timetable import SERVICE_TYPES, same_windows, windows_by_service
from contracts.register.models import Unit
from contracts.register.queries import shares_of, units_named
from contracts.register.rules import shares
from contracts.terms.edition import edition_of
from contracts.terms.products import RESPONSE
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import spoken
from portal.kit.errors import InputError, Problem, Refused, quoted
from portal.kit.tables import ReadOptions, Source

MAX_PROBLEMS = 50
ROOM_FOR_SUFFIX = 12  # Characters, at the end of a copy's name.


@dataclass(frozen=True)
class Entered:
    """The receipts for some bids, and any warnings about them. A dry run has no receipts."""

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


def _offers(drafts: Sequence[Draft], day: date) -> set[tuple[Market, int]]:
    """Each market that a basket offers in, with the most MW that the basket could sell there."""
    spans = windows_by_service(day)
    offers = set()
    for draft in drafts:
        start, end = spans[draft.service][draft.window - 1]
        for product in SERVICE_TYPES[draft.service]:
            if mw := entry.most_mw(draft, [product]):
                offers.add((Market(product, start, end), mw))
    return offers


def _energy_warnings(unit: Unit, day: date, drafts: Sequence[Draft]) -> list[str]:
    """One for each amount that baskets need beyond the unit's store, so that a cloned basket is mentioned once."""
    stored_mwh = shares.energy_mwh(shares_of(unit), day=day)
    if stored_mwh is None:
        return []
    delivery_minutes = edition_of(RESPONSE, day).delivery_minutes
    names = defaultdict(list)
    for draft in drafts:
        needed_mwh = entry.most_energy_mwh(draft, delivery_minutes)
        if needed_mwh > stored_mwh:
            names[needed_mwh].append(draft.name)
    warnings = []
    for needed_mwh, (first, *others) in names.items():
        which = f"{first} and {len(others)} more" if others else first
        warnings.append(
            f"{unit}, {which}: it could need {float(needed_mwh):g} MWh, as energy to export and room to import, "
            f"and the unit has {float(stored_mwh):g} MWh (6.11). Offer less. A plan finds what it can hold."
        )
    return warnings


def _warnings(auction: Auction, unit: Unit, drafts: Sequence[Draft]) -> list[str]:
    """What a trader should know about valid baskets. Each warning is given once."""
    found = [
        f"{unit}, {drafts[position].name}: {words} The basket will be left out."
        for position, words in queries.clashes(unit, auction.day, drafts)
    ]
    found += _energy_warnings(unit, auction.day, drafts)
    offers = _offers(drafts, auction.day)
    offered = {market for market, _ in offers}
    for link in auction.links:
        if 0 < len(offered.intersection(link)) < len(link):
            found.append(_half_offered(unit, link))
    for market, mw in sorted(offers):
        found += advice.warnings_for(unit=unit, product=market.product, start=market.start, end=market.end, mw=mw)
    return list(dict.fromkeys(found))[:MAX_PROBLEMS]


def _store(actor: Actor, auction: Auction, unit: Unit, drafts: Sequence[Draft], now: datetime) -> Submission:
    """Replaces a unit's day, with the auction's lock held. The same baskets again keep their receipt."""
    content = list(map(draft_to_json, drafts))
    digest = hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
    earlier = queries.standing(auction, unit)
    if earlier and earlier.digest == digest:
        return earlier
    auction.baskets.filter(unit=unit).delete()
    auction.submissions.filter(unit=unit, standing=True).update(standing=False)
    receipt = auction.submissions.create(
        unit=unit, received_at=now, sent_by=str(actor), basket_count=len(content), content=content, digest=digest
    )
    spans = windows_by_service(auction.day)
    rows = []
    for basket in content:
        start, end = spans[basket["service"]][basket["window"] - 1]
        rows.append(Basket(auction=auction, unit=unit, submission=receipt, start=start, end=end, **basket))
    Basket.objects.bulk_create(rows)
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
    """
    Replaces a unit's whole day with these baskets.

    `replaces` is the receipt that the sender last saw, or 0 for none. It stops one trader from undoing another's work.
    """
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
    # Checked after storing, so that a repeat of the standing baskets is never refused. A refusal rolls back.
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
        if fault := _fault_in_name(name, units):
            row = each.rows[0][0]
            problems.append(Problem(message=fault, cure="Use its identifier.", file=each.file, row=row, column="unit"))
        else:
            problems += [each.problem(finding) for finding in _findings(actor, auction, units[name], each.drafts, now)]
    if problems:
        raise InputError.of(sorted(problems, key=lambda problem: problem.row or 0)[:MAX_PROBLEMS])
    warnings = [text for name, each in bids.items() for text in _warnings(auction, units[name], each.drafts)]
    if dry_run:
        return Entered([], warnings[:MAX_PROBLEMS])
    _lock(auction, now)
    receipts = [_store(actor, auction, units[name], each.drafts, now) for name, each in bids.items()]
    return Entered(receipts, warnings[:MAX_PROBLEMS])


def _fault_in_name(name: str, units: Mapping[str, Unit]) -> str | None:
    """What is wrong with a name that a file gives a unit. `units` has the actor's units by all the file's names."""
    if name not in units:
        return f"{quoted(name)} is not one of your units."
    if list(units.values()).count(units[name]) > 1:
        return f"The file calls {units[name]} by more than one of its ids."
    return None


def _drafts(auction: Auction, unit: Unit) -> list[Draft]:
    receipt = queries.standing(auction, unit)
    return receipt.drafts if receipt else []


def _store_copies(actor: Actor, auction: Auction, unit: Unit, drafts: Sequence[Draft], now: datetime) -> Entered:
    if findings := _findings(actor, auction, unit, drafts, now):
        where = f"{unit} on {auction.day}"
        raise ValidationError([f"{where}, {drafts[each.basket].name}: {each.message}" for each in findings[:10]])
    return Entered([_store(actor, auction, unit, drafts, now)], _warnings(auction, unit, drafts))


def _moved(drafts: Sequence[Draft], *, source: date, target: date) -> list[Draft]:
    """The drafts at the same times of another day, less any in an hour which that day lacks."""
    numbers = {service: same_windows(service, source=source, target=target) for service in SERVICE_TYPES}
    kept = [draft for draft in drafts if draft.window in numbers[draft.service]]
    return [replace(draft, window=numbers[draft.service][draft.window]) for draft in kept]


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
    drafts = _drafts(auction, unit)
    if not drafts:
        raise Refused(f"{unit} has no baskets in this auction.", field="unit")
    receipts: list[Submission] = []
    warnings: list[str] = []
    for target in sorted(to_auctions, key=lambda each: each.pk):
        _lock(target, now)
        copies = _moved(drafts, source=auction.day, target=target.day)
        if lost := len(drafts) - len(copies):
            warnings.append(f"The clocks change, so {target.day} has no window for {lost} of the baskets.")
        for other in to_units:
            entered = _store_copies(actor, target, other, copies, now)
            receipts += entered.receipts
            warnings += entered.warnings
    return Entered(receipts, warnings[:MAX_PROBLEMS])


@transaction.atomic
def copy_day(*, actor: Actor, source: Auction, auction: Auction, now: datetime) -> Entered:
    """
    Copies every unit's baskets from another day. Windows follow London's clock.

    A unit that already has bids keeps them, and one whose copies would not be valid is left without. Each is named.
    """
    actor.require(Can.TRADE)
    _lock(auction, now)
    standing = source.submissions.filter(unit__company=actor.company.pk, standing=True, basket_count__gt=0)
    receipts: list[Submission] = []
    passed_over: list[str] = []
    warnings: list[str] = []
    for earlier in standing.select_related("unit").order_by("unit__identifier"):
        unit = earlier.unit
        copies = _moved(earlier.drafts, source=source.day, target=auction.day)
        if _drafts(auction, unit):
            passed_over.append(f"{unit} already has bids for {auction.day}, and keeps them.")
        elif findings := _findings(actor, auction, unit, copies, now):
            passed_over.append(f"{unit} was not copied. {copies[findings[0].basket].name}: {findings[0].message}")
        else:
            receipts.append(_store(actor, auction, unit, copies, now))
            warnings += _warnings(auction, unit, copies)
            if lost := len(earlier.drafts) - len(copies):
                warnings.append(f"The clocks change, so {auction.day} has no window for {lost} of {unit}'s baskets.")
    if not receipts:
        raise ValidationError(passed_over[:MAX_PROBLEMS] or [f"You have no baskets for {source.day}."])
    return Entered(receipts, [*passed_over, *warnings[:MAX_PROBLEMS]])


def _name_of_copy(name: str, *, window: int, among: Sequence[Draft]) -> str:
    """A name such as `night w3` that no other basket has, in any case. If that is taken, `night w3.2`, and so on."""
    taken = {draft.name.casefold() for draft in among}
    stem = f"{name[: MAX_NAME - ROOM_FOR_SUFFIX]} w{window}"
    candidate = stem
    number = 1
    while candidate.casefold() in taken:
        number += 1
        candidate = f"{stem}.{number}"
    return candidate


@transaction.atomic
def clone_basket(*, actor: Actor, basket: Basket, to_windows: Sequence[int], now: datetime) -> Entered:
    """Adds a copy of a basket to each of some other windows of its day."""
    _lock(basket.auction, now)
    drafts = _drafts(basket.auction, basket.unit)
    for window in to_windows:
        if window != basket.window:
            name = _name_of_copy(basket.name, window=window, among=drafts)
            drafts.append(replace(basket.draft, name=name, window=window))
    return _store_copies(actor, basket.auction, basket.unit, drafts, now)


@transaction.atomic
def withdraw(*, actor: Actor, auction: Auction, unit: Unit, now: datetime, name: str | None = None) -> Submission:
    """Withdraws the basket of that name, or else the unit's whole day. A unit that can no longer bid may do this."""
    actor.require(Can.TRADE, company=unit.company_id)
    _lock(auction, now)
    kept = [] if name is None else [draft for draft in _drafts(auction, unit) if draft.name != name]
    if broken := next(entry.group_faults(dict(enumerate(kept))), None):
        raise Refused(f"That would break its flexible group. {broken.message} Change the group on the grid instead.")
    return _store(actor, auction, unit, kept, now)
