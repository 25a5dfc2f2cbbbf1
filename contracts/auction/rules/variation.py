"""A book with some units' bids changed, for asking what would have cleared."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from contracts.auction.rules.book import Basket, Book, OrderType, SellOrder
from contracts.auction.rules.entry import Draft, Offer
from contracts.auction.rules.timetable import window_numbers, windows_by_service
from portal.kit.calendar import service_day_span


def as_basket(draft: Draft, *, basket_id: str, unit: str, span: tuple[datetime, datetime]) -> Basket:
    """A draft as a basket of a book. Each order's id is the basket's, followed by its position in two digits."""
    start, end = span
    orders = [
        SellOrder(f"{basket_id}{position:02}", offer.type, offer.price, offer.quantities)
        for position, offer in enumerate(draft.orders)
    ]
    parent = next(order for order in orders if order.type is OrderType.PARENT)
    children = tuple(order for order in orders if order is not parent)
    return Basket(
        id=basket_id,
        unit=unit,
        service=draft.service,
        start=start,
        end=end,
        parent=parent,
        children=children,
        family=draft.family,
        flexible_group=draft.flexible_group,
        minimum_windows=draft.minimum_windows,
    )


def one_day(book: Book, day: date) -> Book:
    """The part of a book that belongs to one service day."""
    start, end = service_day_span(day)
    baskets = tuple(basket for basket in book.baskets if start <= basket.start < end)
    buy_orders = tuple(order for order in book.buy_orders if start <= order.market.start < end)
    links = tuple(link for link in book.links if start <= link[0].start < end)
    return Book(baskets, buy_orders, book.limits, links)


def _as_draft(basket: Basket, window: int) -> Draft:
    """A basket as a trader would enter it, named by its id, and without its quantities of 0 MW."""
    offers = []
    for order in basket.orders:
        quantities = {product: mw for product, mw in order.quantities.items() if mw}
        if quantities or order is basket.parent:
            offers.append(Offer(order.type, order.price, quantities))
    return Draft(
        name=basket.id,
        service=basket.service,
        window=window,
        orders=tuple(offers),
        family=basket.family,
        flexible_group=basket.flexible_group,
        minimum_windows=basket.minimum_windows,
    )


def drafts_of(book: Book, units: Collection[str], day: date) -> dict[str, list[Draft]]:
    """Some units' baskets as drafts. Those that offer nothing, or fit no window of the day, are left out."""
    numbers = window_numbers(day)
    drafts: dict[str, list[Draft]] = {}
    for basket in book.baskets:
        window = numbers.get((basket.service, basket.start, basket.end))
        if basket.unit in units and window:
            draft = _as_draft(basket, window)
            if any(offer.quantities for offer in draft.orders):
                drafts.setdefault(basket.unit, []).append(draft)
    return drafts


def with_bids(book: Book, bids: Mapping[str, Sequence[Draft]], day: date) -> Book:
    """Each named unit's baskets are replaced by its drafts."""
    spans = windows_by_service(day)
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
