"""Clearing rule 4: what each order won, and in words why the others did not."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from contracts.auction.rules.book import Basket, Book, BuyOrder, Link, Market, OrderType, Result, SellOrder
from contracts.auction.rules.links import clock, link_in_words, offered_markets
from portal.kit.money import pounds

HAIR = 1e-6  # A solver's 19.9999999 MW is 20 MW.


class Reason(StrEnum):
    OUT_OF_MERIT = "out of merit"
    ANOTHER_BASKET_WON = "another basket won"
    PARENT_REJECTED = "parent rejected"
    FAMILY_REJECTED = "family rejected"
    PARADOXICAL = "paradoxically rejected"
    RUN_TOO_SHORT = "run too short"
    LINKED_WINDOWS = "linked windows"


@dataclass(frozen=True, slots=True)
class Outcome:
    """What one sell order won. An order that won nothing has a `reason`."""

    basket: Basket
    order: SellOrder
    ratio: float
    executed_mw: Mapping[str, int]
    reason: Reason | None = None
    explanation: str = ""


@dataclass(frozen=True, slots=True)
class Win:
    """One contract: a basket's MW of one product."""

    basket: Basket
    product: str
    mw: int
    price: Decimal


def status(ratio: float) -> str:
    """An order's status, as the Data Portal writes it."""
    if ratio == 1:
        return "EXECUTED"
    return "PARTIALLY_EXECUTED" if ratio else "REJECTED"


def executed_mw(order: SellOrder, ratio: float) -> dict[str, int]:
    """An order's whole MW by product. A child is rounded to the nearest, halves up, and any other order down."""
    lift = 0.5 if order.type is OrderType.CHILD else 0
    return {product: math.floor(mw * ratio + lift + HAIR) for product, mw in order.quantities.items()}


def wins(book: Book, result: Result) -> Iterator[Win]:
    """The contracts that a result awards: one for each product of which an accepted basket sold a whole MW or more."""
    for basket in book.baskets:
        if not result.sell_ratios.get(basket.parent.id):
            continue
        total_mw: Counter[str] = Counter()
        for order in basket.orders:
            total_mw.update(executed_mw(order, result.sell_ratios.get(order.id, 0)))
        for product, mw in total_mw.items():
            if mw:
                yield Win(basket, product, mw, result.prices[basket.market(product)])


def outcomes(book: Book, result: Result, *, names: Mapping[str, str] | None = None) -> Iterator[Outcome]:
    """Every sell order's outcome. `names` gives baskets' names by id, for the explanations."""
    judge = _Judge(book, result, names or {})
    for basket in book.baskets:
        for order in basket.orders:
            ratio = result.sell_ratios.get(order.id, 0.0)
            won_mw = executed_mw(order, ratio)
            if ratio:
                yield Outcome(basket, order, ratio, won_mw)
            else:
                reason, explanation = judge.why(basket, order)
                yield Outcome(basket, order, ratio, won_mw, reason, explanation)


def buy_reason(order: BuyOrder, result: Result) -> Reason | None:
    """Why a buy order was rejected, or None if any of it was accepted."""
    if result.buy_ratios.get(order.id):
        return None
    price = result.prices.get(order.market)
    if price is None or price >= order.price:
        return Reason.OUT_OF_MERIT
    return Reason.FAMILY_REJECTED if order.joined_family or order.substitutable_family else Reason.PARADOXICAL


def _markets_of(basket: Basket, order: SellOrder) -> list[Market]:
    """The markets in which an order offers any MW."""
    return [basket.market(product) for product, mw in order.quantities.items() if mw]


class _Judge:
    """
    Finds why a sell order was rejected.

    Where nothing traded there is no price, so an order is judged against the operator's best bid instead.
    """

    def __init__(self, book: Book, result: Result, names: Mapping[str, str]) -> None:
        self.result = result
        self.names = names
        self.links = {market: link for link in book.links for market in link}
        self.offered = offered_markets(book.baskets) if book.links else {}
        self.best_bid: dict[Market, Decimal] = {}
        for bid in book.buy_orders:
            self.best_bid[bid.market] = max(bid.price, self.best_bid.get(bid.market, bid.price))
        self.accepted = defaultdict(list)
        for basket in book.baskets:
            if result.sell_ratios.get(basket.parent.id):
                self.accepted[basket.unit].append(basket)

    def surplus(self, basket: Basket, order: SellOrder) -> Decimal:
        """What an order would have earned each hour above its price. Minus infinity if no one bid for a product."""
        total = Decimal(0)
        for product, mw in order.quantities.items():
            if mw:
                market = basket.market(product)
                price = self.result.prices.get(market, self.best_bid.get(market))
                total += Decimal("-Infinity") if price is None else (price - order.price) * mw
        return total

    def prices(self, basket: Basket, order: SellOrder) -> str:
        """A sentence that sets an order's price beside those of its markets. Empty for an order of 0 MW."""
        words = []
        for market in _markets_of(basket, order):
            if market in self.result.prices:
                words.append(f"{market.product} cleared at {pounds(self.result.prices[market])}")
            elif market in self.best_bid:
                words.append(f"no {market.product} traded, with a best bid of {pounds(self.best_bid[market])}")
            else:
                words.append(f"the operator sought no {market.product}")
        return f"It asked {pounds(order.price)}; {' and '.join(words)}." if words else ""

    def why(self, basket: Basket, order: SellOrder) -> tuple[Reason, str]:
        """The reason that an order was rejected, and its explanation."""
        prices = self.prices(basket, order)
        if order is basket.parent:
            reason, words = self.why_parent(basket)
            return reason, f"{prices} {words}".strip()
        surplus = self.surplus(basket, order)
        if surplus < 0 or not prices:
            return Reason.OUT_OF_MERIT, prices or "It offers no MW."
        if not self.result.sell_ratios.get(basket.parent.id):
            parents_reason, _ = self.why_parent(basket)
            return Reason.PARENT_REJECTED, f"{prices} Its parent was rejected: {parents_reason}."
        if not surplus:
            return Reason.OUT_OF_MERIT, f"{prices} Other orders at that price met the need."
        siblings = [child for child in basket.children if child.type is OrderType.SUBSTITUTABLE]
        if order in siblings and sum(self.result.sell_ratios.get(child.id, 0) for child in siblings) > 1 - HAIR:
            return Reason.PARADOXICAL, f"{prices} The basket's other substitutable children took its MW."
        if link := self.link_of(basket, [order]):
            return Reason.LINKED_WINDOWS, f"{prices} {self.why_linked(basket, link)}"
        return Reason.PARADOXICAL, f"{prices} It would have profited, but accepting it would not have added welfare."

    def link_of(self, basket: Basket, orders: Iterable[SellOrder]) -> Link | None:
        """The linked windows that bind these orders, if every one of them that offers MW is bound."""
        found = []
        for order in orders:
            markets = _markets_of(basket, order)
            if markets:
                found.append(next((self.links[market] for market in markets if market in self.links), None))
        return found[0] if found and all(found) else None

    def first_not_offered(self, basket: Basket, link: Link) -> Market | None:
        return next((market for market in link if market not in self.offered[basket.unit]), None)

    def why_linked(self, basket: Basket, link: Link) -> str:
        rule = f"{link_in_words(link)} is linked, so a unit must sell the same MW in every window"
        if gap := self.first_not_offered(basket, link):
            return f"{rule}, and this one offered none at {clock(gap.start)}."
        return f"{rule}, and taking this MW in all of them did not fit."

    def adjoins_its_run(self, basket: Basket) -> bool:
        group = [other for other in self.accepted[basket.unit] if other.flexible_group == basket.flexible_group]
        return any(other.end == basket.start or other.start == basket.end for other in group)

    def why_tied(self, basket: Basket, earning: Iterable[SellOrder]) -> tuple[Reason, str] | None:
        """The reason, if a basket in merit could only have been accepted along with others."""
        link = self.link_of(basket, [basket.parent]) or self.link_of(basket, [basket.parent, *earning])
        if link and self.first_not_offered(basket, link):
            return Reason.LINKED_WINDOWS, self.why_linked(basket, link)
        if basket.family:
            return Reason.FAMILY_REJECTED, "Its looped family is accepted whole or not at all, and was not."
        if basket.minimum_windows > 1 and not self.adjoins_its_run(basket):
            needs = f"Its flexible group needs {basket.minimum_windows} windows in a row"
            return Reason.RUN_TOO_SHORT, f"{needs}, and no run that long through this window was accepted."
        return (Reason.LINKED_WINDOWS, self.why_linked(basket, link)) if link else None

    def best_surplus(self, basket: Basket, earning: list[SellOrder]) -> Decimal:
        """The surplus of a basket's parent, of each child that is in merit, and of the best substitutable one."""
        children = [self.surplus(basket, child) for child in earning if child.type is OrderType.CHILD]
        substitutes = [self.surplus(basket, child) for child in earning if child.type is OrderType.SUBSTITUTABLE]
        return self.surplus(basket, basket.parent) + sum(children) + max(substitutes, default=0)

    def why_parent(self, basket: Basket) -> tuple[Reason, str]:
        """The reason that a parent was rejected, judged by the best that its whole basket could have done."""
        offering = [child for child in basket.children if any(child.quantities.values())]
        earning = [child for child in offering if self.surplus(basket, child) >= 0]
        best = self.best_surplus(basket, earning)
        sells = bool(earning) or any(basket.parent.quantities.values())
        if best < 0 or (not sells and not basket.family):
            return Reason.OUT_OF_MERIT, "At these prices the basket could not have earned what it asked."
        if rival := next((other for other in self.accepted[basket.unit] if other.overlaps(basket)), None):
            name = self.names.get(rival.id, rival.id)
            return Reason.ANOTHER_BASKET_WON, f"The unit's basket {name} ({rival.service}) was accepted for this time."
        if tied := self.why_tied(basket, earning):
            return tied
        if not best:
            return Reason.OUT_OF_MERIT, "Other orders at that price met the need."
        return Reason.PARADOXICAL, "The basket would have profited, but it did not fit what the operator bought."
