"""The operator's buy orders. They can change until the results are published; a change voids an unpublished result."""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import transaction

from contracts.auction.formats.reading import read_buy_orders
from contracts.auction.models import Auction, BuyOrder
from contracts.auction.rules.entry import MAX_NAME
from contracts.auction.rules.timetable import SERVICE_TYPES, same_windows, window_numbers, windows
from contracts.auction.services.running import discard_result, locked
from contracts.terms.products import PRODUCTS
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Refused
from portal.kit.tables import ReadOptions, Source

MAX_BUY_ORDERS = 20_000


def _changeable(actor: Actor, auction: Auction) -> Auction:
    """Locks an auction so that its buy orders can change, and discards any result that it has."""
    actor.require(Can.OPERATE)
    auction = locked(auction.pk)
    if auction.status in (Auction.Status.PUBLISHING, Auction.Status.PUBLISHED):
        raise Refused("The results are published, so the buy orders stand.")
    discard_result(auction)
    return auction


def _place(order: BuyOrder, auction: Auction) -> BuyOrder:
    """Gives an order its auction, and the times of its window."""
    spans = windows(auction.day, PRODUCTS[order.product].service_type)
    if not 1 <= order.window <= len(spans):
        raise Refused(f"{order.product} has windows 1 to {len(spans)} on {auction.day}.", field="window")
    order.auction = auction
    order.start, order.end = spans[order.window - 1]
    return order


@transaction.atomic
def add(*, actor: Actor, auction: Auction, window: int | None, now: datetime, **terms: Any) -> list[BuyOrder]:
    """Adds a buy order for one window, or for each of the day's."""
    auction = _changeable(actor, auction)
    count = len(windows(auction.day, PRODUCTS[terms["product"]].service_type))
    if auction.buy_orders.count() + count > MAX_BUY_ORDERS:
        raise Refused(f"An auction has at most {MAX_BUY_ORDERS:,} buy orders.")
    numbers = range(1, count + 1) if window is None else [window]
    orders = [_place(BuyOrder(window=number, entered_at=now, **terms), auction) for number in numbers]
    audit.record(actor, auction, f"Added {len(orders)} buy orders for {terms['product']}")
    return BuyOrder.objects.bulk_create(orders)


@transaction.atomic
def change(*, actor: Actor, order: BuyOrder, terms: Mapping[str, Any], now: datetime) -> BuyOrder:
    auction = _changeable(actor, order.auction)
    for name, value in {**terms, "entered_at": now}.items():
        setattr(order, name, value)
    return audit.save(actor, _place(order, auction), "Changed the buy order")


@transaction.atomic
def remove(*, actor: Actor, order: BuyOrder) -> None:
    audit.record(actor, _changeable(actor, order.auction), f"Removed: {order}")
    order.delete()


def _replace_all(actor: Actor, auction: Auction, orders: list[BuyOrder], origin: str) -> int:
    auction.buy_orders.all().delete()
    BuyOrder.objects.bulk_create(orders, batch_size=1000)
    audit.record(actor, auction, f"Replaced the buy orders with {len(orders)} from {origin}")
    return len(orders)


@transaction.atomic
def import_file(*, actor: Actor, auction: Auction, source: Source, options: ReadOptions, now: datetime) -> int:
    """Replaces an auction's buy orders with those of a file, and returns their number."""
    actor.require(Can.OPERATE)
    read = read_buy_orders(source, options)
    if not 0 < len(read) <= MAX_BUY_ORDERS:
        raise InputError(f"It has {len(read):,} buy orders.", cure=f"Give 1 to {MAX_BUY_ORDERS:,}.", file=source.name)
    numbers = window_numbers(auction.day)
    orders = []
    for order, row in read:
        product, start, end = order.market
        place: dict[str, Any] = {"file": source.name, "row": row}
        window = numbers.get((order.market.service, start, end))
        if window is None:
            message = f"This is not a {product} window of {auction.day}."
            cure = "Times without a zone are UTC."
            raise InputError(message, cure=cure, column="deliveryStart", option="timezone", **place)
        if max(len(order.substitutable_family), len(order.joined_family)) > MAX_NAME:
            raise InputError("A family's name is too long.", cure=f"Use at most {MAX_NAME} characters.", **place)
        unplaced = BuyOrder(
            product=product,
            window=window,
            mw=Decimal(f"{order.quantity_mw:.3f}"),
            price=order.price,
            paradoxical=order.paradoxical,
            substitutable_family=order.substitutable_family,
            joined_family=order.joined_family,
            entered_at=now,
        )
        orders.append(_place(unplaced, auction))
    return _replace_all(actor, _changeable(actor, auction), orders, source.name)


@transaction.atomic
def copy(*, actor: Actor, auction: Auction, source: Auction, now: datetime) -> int:
    """Replaces an auction's buy orders with another day's, by London's clock, and returns their number."""
    auction = _changeable(actor, auction)
    orders = []
    numbers = {service: same_windows(service, source=source.day, target=auction.day) for service in SERVICE_TYPES}
    for order in source.buy_orders.order_by("pk"):
        if window := numbers[PRODUCTS[order.product].service_type].get(order.window):
            order.pk = None
            order.window = window
            order.entered_at = now
            order.ratio = None
            orders.append(_place(order, auction))
    if not orders:
        raise Refused("That auction has no buy orders.", field="source")
    return _replace_all(actor, auction, orders, str(source.day))
