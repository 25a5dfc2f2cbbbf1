"""A book with some units' bids changed, for asking what would have cleared."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from contracts.auction.rules.book import Basket, Book, OrderType, SellOrder
from contracts.auction.rules.entry import Draft, Offer
from contracts.auction.rules.timetable import SERVICE_TYPES, windows
from portal.kit.calendar import service_day_span


def as_basket(draft: Draft, *, basket_id: str, unit: str, span: tuple[datetime, datetime]) -> Basket:
    """An order's id is its basket's, followed by its position in two digits."""
    orders = [SellOrder(f"{basket_id}{n:02}", o.type, o.price, o.quantities) for n, o in enumerate(draft.orders)]
    parent = next(order for order in orders if order.type is OrderType.PARENT)
    children = tuple(order for order in orders if order is not parent)
    return Basket(
        id=basket_id,
        unit=unit,
        service=draft.service,
        start=span[0],
        end=span[1],
        parent=parent,
        children=children,
        family=draft.family,
        flexible_group=draft.flexible_group,
        minimum_windows=draft.minimum_windows,
    )


def one_day(book: Book, day: date) -> Book:
    start, end = service_day_span(day)
    baskets = tuple(basket for basket in book.baskets if start <= basket.start < end)
    buy_orders = tuple(order for order in book.buy_orders if start <= order.market.start < end)
    links = tuple(link for link in book.links if start <= link[0].start < end)
    return Book(baskets, buy_orders, book.limits, links)


def drafts_of(book: Book, units: Collection[str], day: date) -> dict[str, list[Draft]]:
    """The units' baskets as a trader would enter them, named by their ids. Empty and oddly timed ones are left out."""
    numbers = {(s, *span): n for s in SERVICE_TYPES for n, span in enumerate(windows(day, s), 1)}
    drafts: dict[str, list[Draft]] = {}
    for basket in book.baskets:
        window = numbers.get((basket.service, basket.start, basket.end))
        if basket.unit in units and window:
            offers = tuple(
                Offer(order.type, order.price, {product: mw for product, mw in order.quantities.items() if mw})
                for order in basket.orders
                if order is basket.parent or any(order.quantities.values())
            )
            if any(offer.quantities for offer in offers):
                ties = basket.family, basket.flexible_group, basket.minimum_windows
                drafts.setdefault(basket.unit, []).append(Draft(basket.id, basket.service, window, offers, *ties))
    return drafts


def with_bids(book: Book, bids: Mapping[str, Sequence[Draft]], day: date) -> Book:
    """Each named unit's baskets are replaced by its drafts."""
    spans = {service: windows(day, service) for service in SERVICE_TYPES}
    replaced = {draft.name for drafts in drafts_of(book, bids, day).values() for draft in drafts}
    baskets = [basket for basket in book.baskets if basket.id not in replaced]
    for unit, drafts in bids.items():
        for draft in drafts:
            span = spans[draft.service][draft.window - 1]
            baskets.append(as_basket(draft, basket_id=f"{unit} {draft.name}#", unit=unit, span=span))
    return replace(book, baskets=tuple(baskets))


def with_prices_moved(book: Book, units: Collection[str], change: Decimal) -> Book:
    """Every order of these units asks `change` more, as far as the price limits allow."""

    def moved(order: SellOrder, service: str) -> SellOrder:
        price = max(order.price + change, book.limits.floor(service))
        return replace(order, price=min(price, book.limits.max_price))

    def with_moved_orders(basket: Basket) -> Basket:
        children = tuple(moved(child, basket.service) for child in basket.children)
        return replace(basket, parent=moved(basket.parent, basket.service), children=children)

    baskets = (with_moved_orders(basket) if basket.unit in units else basket for basket in book.baskets)
    return replace(book, baskets=tuple(baskets))
