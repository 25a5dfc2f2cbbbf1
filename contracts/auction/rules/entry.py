"""What makes a unit's baskets for one day valid on entry."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from itertools import pairwise

from contracts.auction.rules.book import SLOW_RESERVE, Limits, OrderType
from contracts.auction.rules.timetable import RESPONSE, SERVICE_TYPES, windows, windows_by_service
from contracts.terms.products import PRODUCTS
from portal.kit.errors import quoted
from portal.kit.money import pounds

MAX_BASKETS = 500
MAX_ORDERS = 25
MAX_NAME = 60
LEAST_RUN = 4  # Windows: the smallest minimum that a flexible group may have.


@dataclass(frozen=True, slots=True)
class Offer:
    """An order as a trader enters it: one price, for whole MW of one or more products."""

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
    flexible_group: str = ""
    minimum_windows: int = 0


@dataclass(frozen=True, slots=True)
class Capacity:
    """What a unit may sell on a day. `barred` says why not, for each product that is queried or suspended."""

    approved_mw: Mapping[str, int]
    upward_mw: int
    downward_mw: int
    barred: Mapping[str, str]
    # For an energy-limited unit: the share of each product's MW that it must keep free in the other direction.
    reserved_shares: Mapping[str, Decimal] | None = None


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault in what was entered. `basket` and `order` are positions in it, counted from 0."""

    basket: int
    field: str
    message: str
    order: int | None = None

    @property
    def path(self) -> str:
        """The field as the API names it."""
        if self.order is None:
            return f"baskets.{self.basket}.{self.field}"
        return f"baskets.{self.basket}.orders.{self.order}.{self.field}"


def most_mw(draft: Draft, products: Iterable[str]) -> int:
    """The most that a basket can sell of these products together: every child, and the largest substitutable."""
    wanted = set(products)
    certain = 0
    largest_substitute = 0
    for order in draft.orders:
        mw = sum(mw for product, mw in order.quantities.items() if product in wanted)
        if order.type is OrderType.SUBSTITUTABLE:
            largest_substitute = max(largest_substitute, mw)
        else:
            certain += mw
    return certain + largest_substitute


def for_standing_bids(limits: Limits) -> Limits:
    """The limits for checking baskets that are already in a book. Those that apply only on entry are lifted."""
    return replace(
        limits,
        min_quick_and_slow_price=min(limits.min_price, limits.min_quick_and_slow_price),
        max_response_baskets=MAX_BASKETS,
        max_reserve_baskets=MAX_BASKETS,
        max_children=MAX_ORDERS,
    )


def faults(drafts: Sequence[Draft], *, day: date, capacity: Capacity, limits: Limits) -> list[Finding]:
    """Every fault in a unit's baskets for one day. Empty if they are valid."""
    if len(drafts) > MAX_BASKETS:
        return [Finding(MAX_BASKETS, "name", f"A unit has at most {MAX_BASKETS} baskets in a day.")]
    found: list[Finding] = []
    counts = {service: len(windows(day, service)) for service in SERVICE_TYPES}
    placed: dict[int, Draft] = {}
    names: set[str] = set()
    for position, draft in enumerate(drafts):
        if draft.name.casefold() in names:
            found.append(Finding(position, "name", f"Another basket is already named {quoted(draft.name)}."))
        names.add(draft.name.casefold())
        if draft.service not in counts:
            found.append(Finding(position, "service", f"Choose one of {', '.join(SERVICE_TYPES)}."))
            continue
        if 1 <= draft.window <= counts[draft.service]:
            placed[position] = draft
        else:
            found.append(
                Finding(position, "window", f"{draft.service} has windows 1 to {counts[draft.service]} on {day}.")
            )
        found += _order_faults(position, draft, limits)
        found += [Finding(position, "orders", message) for message in _size_faults(draft, capacity, limits)]
    found += _count_faults(placed, limits)
    found += _family_faults(placed, day)
    found += group_faults(placed)
    return found


def _count_faults(drafts: Mapping[int, Draft], limits: Limits) -> Iterator[Finding]:
    counts: Counter[str] = Counter()
    for position, draft in drafts.items():
        counts[draft.service] += 1
        most = limits.max_response_baskets if draft.service == RESPONSE else limits.max_reserve_baskets
        if counts[draft.service] == most + 1:
            yield Finding(position, "name", f"A unit has at most {most} {draft.service} baskets in a day.")


def _order_faults(position: int, draft: Draft, limits: Limits) -> Iterator[Finding]:
    counts = Counter(order.type for order in draft.orders)
    if counts[OrderType.PARENT] != 1:
        yield Finding(position, "orders", "A basket has exactly one parent, which may be of 0 MW.")
    if len(draft.orders) > MAX_ORDERS:
        yield Finding(position, "orders", f"A basket has at most {MAX_ORDERS} orders.")
    for kind, words in ((OrderType.CHILD, "children"), (OrderType.SUBSTITUTABLE, "substitutable children")):
        if counts[kind] > limits.max_children:
            yield Finding(position, "orders", f"A basket has at most {limits.max_children} {words}.")
    for number, order in enumerate(draft.orders):
        for field, message in _offer_faults(order, draft.service, limits):
            yield Finding(position, field, message, number)
    if len(draft.orders) == 1 and not any(draft.orders[0].quantities.values()):
        yield Finding(position, "orders", "The basket offers nothing. Give the parent some MW, or add a child.")


def _offer_faults(order: Offer, service: str, limits: Limits) -> Iterator[tuple[str, str]]:
    """The field and message of each fault in one order."""
    floor = limits.floor(service)
    if not floor <= order.price <= limits.max_price:
        yield "price", f"Give a price from {pounds(floor)} to {pounds(limits.max_price)}."
    elif order.price * 100 % 1:
        yield "price", "Give the price in whole pence."
    products = SERVICE_TYPES[service]
    for product, mw in order.quantities.items():
        if product not in products:
            yield "quantities", f"A {service} basket sells only {', '.join(products)}, not {quoted(product)}."
        elif mw < 0:
            yield "quantities", f"{product} cannot be less than 0 MW."
    if order.type is not OrderType.PARENT and not any(order.quantities.values()):
        yield "quantities", "A child offers at least 1 MW of a product."


def _size_faults(draft: Draft, capacity: Capacity, limits: Limits) -> list[str]:
    """How a basket is too large. Each check is made only if those before it pass, so that one cause gives one message."""
    return (
        list(_product_faults(draft, capacity, limits))
        or list(_direction_faults(draft, capacity, limits))
        or list(_reserved_faults(draft, capacity))
    )


def _product_faults(draft: Draft, capacity: Capacity, limits: Limits) -> Iterator[str]:
    for product in SERVICE_TYPES[draft.service]:
        mw = most_mw(draft, [product])
        approved = capacity.approved_mw.get(product, 0)
        if mw <= 0:
            continue
        if product in capacity.barred:
            yield f"The unit cannot sell {product}: {capacity.barred[product]}."
        elif not approved:
            yield f"The unit is not approved for {product} on this day."
        elif mw > approved:
            yield f"It could sell {mw} MW of {product}; the unit is approved for {approved} MW."
        elif mw > limits.max_mw:
            yield f"It could sell {mw} MW of {product}; the limit is {limits.max_mw} MW."


def _directions(capacity: Capacity) -> list[tuple[bool, str, int]]:
    """For each direction: whether it is upward, its name, and the unit's MW in it."""
    return [(True, "upward", capacity.upward_mw), (False, "downward", capacity.downward_mw)]


def _direction_faults(draft: Draft, capacity: Capacity, limits: Limits) -> Iterator[str]:
    for upward, direction, capacity_mw in _directions(capacity):
        products = [product for product in SERVICE_TYPES[draft.service] if PRODUCTS[product].upward is upward]
        mw = most_mw(draft, products)
        allowed_mw = min(capacity_mw, limits.max_mw)
        if mw > allowed_mw:
            yield f"It could sell {mw} MW {direction} in all; the unit may sell {allowed_mw} MW."


def _most_needed_mw(draft: Draft, shares: Mapping[str, Decimal], *, upward: bool) -> Decimal:
    """The most that a basket can ask of one direction: what it sells there, and what the other side reserves."""
    certain = Decimal(0)
    largest_substitute = Decimal(0)
    for order in draft.orders:
        needed = Decimal(0)
        for product, mw in order.quantities.items():
            if product in shares:
                needed += mw if PRODUCTS[product].upward is upward else mw * shares[product]
        if order.type is OrderType.SUBSTITUTABLE:
            largest_substitute = max(largest_substitute, needed)
        else:
            certain += needed
    return certain + largest_substitute


def _reserved_faults(draft: Draft, capacity: Capacity) -> Iterator[str]:
    """An energy-limited unit keeps part of each response product's MW free in the other direction, to recover."""
    if not capacity.reserved_shares:
        return
    for upward, direction, capacity_mw in _directions(capacity):
        needed_mw = _most_needed_mw(draft, capacity.reserved_shares, upward=upward)
        if needed_mw > capacity_mw:
            yield (
                f"With the capacity that an energy-limited unit must reserve, it could need {float(needed_mw):g} MW "
                f"{direction}; the unit has {capacity_mw} MW. Offer less."
            )


def most_energy_mwh(draft: Draft, delivery_minutes: Mapping[str, int]) -> Decimal:
    """
    The most response energy that a basket can need (6.11), by each service's minutes of delivery.

    The two sides add up, since the energy to export and the room to import come from the same store.
    """
    certain = 0
    largest_substitute = 0
    for order in draft.orders:
        mw_minutes = sum(mw * delivery_minutes.get(PRODUCTS[code].service, 0) for code, mw in order.quantities.items())
        if order.type is OrderType.SUBSTITUTABLE:
            largest_substitute = max(largest_substitute, mw_minutes)
        else:
            certain += mw_minutes
    return Decimal(certain + largest_substitute) / 60


def _family_faults(drafts: Mapping[int, Draft], day: date) -> Iterator[Finding]:
    """The baskets of a looped family must not overlap in time."""
    spans = windows_by_service(day)
    families = defaultdict(list)
    for position, draft in drafts.items():
        if draft.family:
            start, end = spans[draft.service][draft.window - 1]
            families[draft.family].append((start, end, position))
    for members in families.values():
        for (_, end, first), (start, _, second) in pairwise(sorted(members)):
            if start < end:
                message = f"It overlaps {quoted(drafts[first].name)} in the same looped family, so neither could win."
                yield Finding(second, "family", message)


def group_faults(drafts: Mapping[int, Draft]) -> Iterator[Finding]:
    """A flexible group is Slow Reserve baskets over consecutive windows, with one minimum run that they can meet."""
    groups: dict[str, dict[int, Draft]] = defaultdict(dict)
    for position, draft in drafts.items():
        if not draft.flexible_group:
            if draft.minimum_windows:
                yield Finding(position, "minimum_windows", "Only a flexible group has a minimum run. Name the group.")
        elif draft.service != SLOW_RESERVE:
            yield Finding(position, "flexible_group", "Only Slow Reserve baskets can be in a flexible group.")
        elif draft.family:
            yield Finding(
                position, "flexible_group", "A basket cannot be in both a looped family and a flexible group."
            )
        else:
            groups[draft.flexible_group][position] = draft
    for members in groups.values():
        yield from _shape_faults(members)


def _shape_faults(members: Mapping[int, Draft]) -> Iterator[Finding]:
    positions = sorted(members, key=lambda position: members[position].window)
    first = members[positions[0]]
    name = quoted(first.flexible_group)
    if first.minimum_windows < LEAST_RUN:
        yield Finding(positions[0], "minimum_windows", f"Give the group a minimum run of {LEAST_RUN} windows or more.")
    elif first.minimum_windows > len(members):
        message = f"The group {name} needs {first.minimum_windows} windows in a row, but covers only {len(members)}."
        yield Finding(positions[0], "minimum_windows", message)
    for before, position in pairwise(positions):
        step = members[position].window - members[before].window
        if step == 0:
            yield Finding(position, "flexible_group", f"The group {name} already has a basket in this window.")
        elif step > 1:
            message = f"The group {name} skips window {members[before].window + 1}. Its windows must be consecutive."
            yield Finding(position, "flexible_group", message)
        if members[position].minimum_windows != first.minimum_windows:
            message = f"The group's first basket, {quoted(first.name)}, has a minimum run of {first.minimum_windows}."
            yield Finding(position, "minimum_windows", message)
