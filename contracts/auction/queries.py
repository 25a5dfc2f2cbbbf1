"""An auction's book and result, and what each actor may see of them."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.db.models import Exists, OuterRef, Q, QuerySet

from contracts.auction.formats.stored import result_from_bytes
from contracts.auction.models import Auction, Basket, BuyOrder, Submission
from contracts.auction.rules import book, entry
from contracts.auction.rules.book import Book, Limits, Market, Result
from contracts.auction.rules.entry import Capacity, Draft
from contracts.auction.rules.timetable import windows_by_service
from contracts.auction.rules.variation import as_basket
from contracts.awards.models import Contract
from contracts.prequalification import queries as approvals
from contracts.register.models import Unit
from contracts.register.queries import shares_of
from contracts.terms.edition import edition_of
from contracts.terms.products import PRODUCTS, RESPONSE
from portal.accounts.actor import Actor
from portal.jobs.storage import stored
from portal.kit.calendar import service_day_span


def limits() -> Limits:
    return Limits(
        min_price=Decimal(settings.AUCTION_MIN_PRICE),
        max_price=Decimal(settings.AUCTION_MAX_PRICE),
        max_mw=settings.AUCTION_MAX_MW,
        min_quick_and_slow_price=Decimal(settings.AUCTION_MIN_QUICK_AND_SLOW_PRICE),
        max_response_baskets=settings.AUCTION_MAX_RESPONSE_BASKETS,
        max_reserve_baskets=settings.AUCTION_MAX_RESERVE_BASKETS,
        max_children=settings.AUCTION_MAX_CHILDREN,
    )


def capacity(unit: Unit, day: date) -> Capacity:
    """What a unit may sell on a day, by its approvals and its assets."""
    approved_mw, upward_mw, downward_mw = approvals.sellable_mw(unit, day)
    return Capacity(approved_mw, upward_mw, downward_mw, barred=approvals.barred(unit))


def capacity_at_entry(unit: Unit, day: date) -> Capacity:
    """
    As `capacity`, with what the response terms in force make an energy-limited unit reserve.

    A unit without assets in the register, approved in one direction only, has no known capacity in the other.
    """
    plain = capacity(unit, day)
    if not unit.energy_limited:
        return plain
    sells_both_ways = plain.upward_mw and plain.downward_mw
    if not sells_both_ways and not shares_of(unit):
        return plain
    shares = {
        product: edition_of([product], day).reserved_capacity.get(PRODUCTS[product].service, Decimal(0))
        for product in RESPONSE
    }
    return replace(plain, reserved_shares=shares)


def sealed(actor: Actor, rows: QuerySet[Any]) -> QuerySet[Any]:
    """The bids that an actor may see. They are their company's alone, and the operator's once the results are out."""
    if actor.is_operator:
        return rows.filter(auction__status=Auction.Status.PUBLISHED)
    return actor.scope(rows, "unit__company")


def standing(auction: Auction, unit: Unit) -> Submission | None:
    """The receipt for a unit's bids as they now stand, if it has made any."""
    return auction.submissions.filter(unit=unit, standing=True).first()


def clashes(unit: Unit, day: date, drafts: Sequence[Draft]) -> Iterator[tuple[int, str]]:
    """The position of each basket for a time at which the unit is already contracted, and what it holds then."""
    held = Contract.objects.live().filter(Q(unit=unit) | Q(delivering_unit=unit)).overlapping(*service_day_span(day))
    contracts = list(held.order_by("start", "pk").values_list("start", "end", "product"))
    spans = windows_by_service(day)
    for position, draft in enumerate(drafts):
        start, end = spans[draft.service][draft.window - 1]
        products = [product for begins, ends, product in contracts if begins < end and start < ends]
        if products:
            yield position, f"The unit already holds a {products[0]} contract in this window."


@dataclass(frozen=True)
class Admitted:
    """The book as it stands now. `excluded` says, by basket id, why each basket that is not in it was left out."""

    book: Book
    units: dict[str, Unit]
    names: dict[str, str]
    excluded: dict[int, str]

    @property
    def fingerprint(self) -> str:
        """A digest that changes whenever the book does. A changed basket gets a new id, so its id is enough."""
        book = self.book
        content = ([basket.id for basket in book.baskets], book.buy_orders, book.limits, *book.links)
        return hashlib.sha256(repr(content).encode()).hexdigest()


def admitted(auction: Auction) -> Admitted:
    """An auction's book. Each unit's baskets are checked again, since its approvals may have changed since entry."""
    rows = defaultdict(list)
    for row in auction.baskets.order_by("pk").iterator(5000):
        rows[row.unit_id].append(row)
    units = Unit.objects.filter(baskets__auction=auction).distinct().select_related("company").order_by("pk")
    entered = dict(auction.submissions.filter(standing=True).values_list("unit", "received_at"))
    baskets = []
    names = {}
    excluded = {}
    for unit in units:
        drafts = [row.draft for row in rows[unit.pk]]
        left_out = _left_out(unit, auction.day, drafts)
        for position, (row, draft) in enumerate(zip(rows[unit.pk], drafts, strict=True)):
            if position in left_out:
                excluded[row.pk] = left_out[position]
                continue
            basket = as_basket(draft, basket_id=str(row.pk), unit=unit.identifier, span=(row.start, row.end))
            baskets.append(replace(basket, participant=unit.company.name, entered_at=entered[unit.pk]))
            names[basket.id] = row.name
    bids = tuple(_as_buy_order(row) for row in auction.buy_orders.order_by("pk"))
    whole = Book(tuple(baskets), bids, limits(), auction.links)
    return Admitted(whole, {unit.identifier: unit for unit in units}, names, excluded)


def _as_buy_order(row: BuyOrder) -> book.BuyOrder:
    return book.BuyOrder(
        id=str(row.pk),
        market=Market(row.product, row.start, row.end),
        quantity_mw=float(row.mw),
        price=row.price,
        paradoxical=row.paradoxical,
        substitutable_family=row.substitutable_family,
        joined_family=row.joined_family,
        entered_at=row.entered_at,
    )


def _left_out(unit: Unit, day: date, drafts: Sequence[Draft]) -> dict[int, str]:
    """The position of each basket that can no longer take part, with the first reason that applies to it."""
    why: dict[int, str] = {}
    for finding in entry.faults(
        drafts, day=day, capacity=capacity(unit, day), limits=entry.for_standing_bids(limits())
    ):
        why.setdefault(finding.basket, finding.message)
    for position, message in clashes(unit, day, drafts):
        why.setdefault(position, message)
    broken_families = {drafts[position].family for position in why if drafts[position].family}
    for position, draft in enumerate(drafts):
        if draft.family in broken_families:
            why.setdefault(position, "Another basket of its looped family was left out.")
    return why


def result_of(auction: Auction) -> Result:
    return result_from_bytes(stored(auction.result_path, name="result").read())


def own_baskets(actor: Actor, auction: Auction) -> QuerySet[Basket]:
    return auction.baskets.filter(unit__company=actor.company.pk)


def days_with_bids(actor: Actor) -> QuerySet[Auction]:
    """The auctions in which the actor's company has baskets, the latest first."""
    own = Basket.objects.filter(auction=OuterRef("pk"), unit__company=actor.company.pk)
    return Auction.objects.filter(Exists(own)).order_by("-day")


def may_copy_into(actor: Actor, auction: Auction) -> bool:
    return days_with_bids(actor).exclude(pk=auction.pk).exists()
