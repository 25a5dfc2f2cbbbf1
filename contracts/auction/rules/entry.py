"""What makes a unit's baskets for one day valid on entry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise

from contracts.auction.rules.book import Limits, OrderType
from contracts.auction.rules.timetable import SERVICE_TYPES, windows
from contracts.terms.products import PRODUCTS
from portal.kit.errors import quoted
from portal.kit.money import pounds

MAX_BASKETS = 500
MAX_ORDERS = 25
MAX_NAME = 60


@dataclass(frozen=True, slots=True)
class Offer:
    type: OrderType
    price: Decimal
    quantities: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Draft:
    """A basket as a trader enters it. `window` counts from 1 within the service day."""

    name: str
    service: str
    window: int
    orders: tuple[Offer, ...]
    family: str = ""


@dataclass(frozen=True, slots=True)
class Capacity:
    """What a unit may sell on a day. `barred` says why not, for each product that is queried or suspended."""

    approved_mw: Mapping[str, int]
    upward_mw: int
    downward_mw: int
    barred: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Finding:
    """`basket` and `order` are positions in what was entered."""

    basket: int
    field: str
    message: str
    order: int | None = None

    @property
    def path(self) -> str:
        return f"baskets.{self.basket}.{'' if self.order is None else f'orders.{self.order}.'}{self.field}"


def most_mw(draft: Draft, products: Iterable[str]) -> int:
    """The most that a basket can sell of these products together: every child, and the largest substitutable."""
    wanted = set(products)
    sizes = [(o.type, sum(mw for product, mw in o.quantities.items() if product in wanted)) for o in draft.orders]
    largest = max((mw for kind, mw in sizes if kind is OrderType.SUBSTITUTABLE), default=0)
    return largest + sum(mw for kind, mw in sizes if kind is not OrderType.SUBSTITUTABLE)


def faults(drafts: Sequence[Draft], *, day: date, capacity: Capacity, limits: Limits) -> list[Finding]:
    if len(drafts) > MAX_BASKETS:
        return [Finding(MAX_BASKETS, "name", f"A unit has at most {MAX_BASKETS} baskets in a day.")]
    found: list[Finding] = []
    counts = {service: len(windows(day, service)) for service in SERVICE_TYPES}
    placed: dict[int, Draft] = {}
    names: set[str] = set()
    for at, draft in enumerate(drafts):
        if draft.name.casefold() in names:
            found.append(Finding(at, "name", f"Another basket is already named {quoted(draft.name)}."))
        names.add(draft.name.casefold())
        if draft.service not in counts:
            found.append(Finding(at, "service", f"Choose one of {', '.join(SERVICE_TYPES)}."))
            continue
        if 1 <= draft.window <= counts[draft.service]:
            placed[at] = draft
        else:
            found.append(Finding(at, "window", f"{draft.service} has windows 1 to {counts[draft.service]} on {day}."))
        found += [*_order_faults(at, draft, limits), *_size_faults(at, draft, capacity, limits)]
    return found + list(_family_faults(placed, day))


def _order_faults(at: int, draft: Draft, limits: Limits) -> Iterator[Finding]:
    if sum(order.type is OrderType.PARENT for order in draft.orders) != 1:
        yield Finding(at, "orders", "A basket has exactly one parent, which may be of 0 MW.")
    if len(draft.orders) > MAX_ORDERS:
        yield Finding(at, "orders", f"A basket has at most {MAX_ORDERS} orders.")
    products = SERVICE_TYPES[draft.service]
    for number, order in enumerate(draft.orders):
        if not limits.min_price <= order.price <= limits.max_price:
            message = f"Give a price from {pounds(limits.min_price)} to {pounds(limits.max_price)}."
            yield Finding(at, "price", message, number)
        elif order.price * 100 % 1:
            yield Finding(at, "price", "Give the price in whole pence.", number)
        for product, mw in order.quantities.items():
            if product not in products:
                message = f"A {draft.service} basket sells only {', '.join(products)}, not {quoted(product)}."
                yield Finding(at, "quantities", message, number)
            elif mw < 0:
                yield Finding(at, "quantities", f"{product} cannot be less than 0 MW.", number)
        if order.type is not OrderType.PARENT and not any(order.quantities.values()):
            yield Finding(at, "quantities", "A child offers at least 1 MW of a product.", number)
    if len(draft.orders) == 1 and not any(draft.orders[0].quantities.values()):
        yield Finding(at, "orders", "The basket offers nothing. Give the parent some MW, or add a child.")


def _size_faults(at: int, draft: Draft, capacity: Capacity, limits: Limits) -> Iterator[Finding]:
    products, within = SERVICE_TYPES[draft.service], True
    for product in products:
        mw, approved = most_mw(draft, [product]), capacity.approved_mw.get(product, 0)
        if mw <= 0 or (mw <= min(approved, limits.max_mw) and product not in capacity.barred):
            continue
        within = False
        if product in capacity.barred:
            yield Finding(at, "orders", f"The unit cannot sell {product}: {capacity.barred[product]}.")
        elif not approved:
            yield Finding(at, "orders", f"The unit is not approved for {product} on this day.")
        elif mw > approved:
            yield Finding(at, "orders", f"It could sell {mw} MW of {product}; the unit is approved for {approved} MW.")
        else:
            yield Finding(at, "orders", f"It could sell {mw} MW of {product}; the limit is {limits.max_mw} MW.")
    for upward, word, room in ((True, "upward", capacity.upward_mw), (False, "downward", capacity.downward_mw)):
        mw, room = most_mw(draft, (p for p in products if PRODUCTS[p].upward is upward)), min(room, limits.max_mw)
        if within and mw > room:
            yield Finding(at, "orders", f"It could sell {mw} MW {word} in all; the unit may sell {room} MW.")


def _family_faults(drafts: Mapping[int, Draft], day: date) -> Iterator[Finding]:
    spans = {service: windows(day, service) for service in SERVICE_TYPES}
    families = defaultdict(list)
    for at, draft in drafts.items():
        if draft.family:
            families[draft.family].append((*spans[draft.service][draft.window - 1], at))
    for members in families.values():
        for (_, end, first), (start, _, second) in pairwise(sorted(members)):
            if start < end:
                message = f"It overlaps {quoted(drafts[first].name)} in the same looped family, so neither could win."
                yield Finding(second, "family", message)
