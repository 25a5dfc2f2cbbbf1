"""Made-up order books for the auction benchmark: a fleet of batteries that each offer several services."""

import random
from datetime import date
from decimal import Decimal
from itertools import count

from contracts.auction.rules.book import Basket, Book, BuyOrder, Market, OrderType, SellOrder
from contracts.auction.rules.timetable import RESPONSE, SERVICE_TYPES, windows

DAY = date(2026, 12, 1)
# For a fleet of 250 units: MW needed, and the going price.
NEED_MW = dict(DCL=1100, DCH=1200, DML=450, DMH=450, DRL=480, DRH=480)  # noqa: C408
NEED_MW |= dict(PBR=500, NBR=300, PQR=450, NQR=300, PSR=1500, NSR=400)  # noqa: C408
GOING = dict(DCL=3, DCH=2, DML=6, DMH=0, DRL=13, DRH=-12, PBR=5, NBR=1, PQR=6, NQR=1.5, PSR=3, NSR=1)  # noqa: C408


def _pence(price: float) -> Decimal:
    return Decimal(f"{max(price, -20):.2f}")


def book(*, units: int = 250, seed: int = 1, tight: bool = False) -> Book:
    """`tight` puts the operator's prices among the sellers' instead of well above them."""
    rng, ids = random.Random(seed), map(str, count(1))

    def basket(unit: str, mw: int, premium: float, service: str, window: tuple, family: str = "") -> Basket:
        def order(kind: OrderType, products: list[str], size: int) -> SellOrder:
            going = sum(GOING[product] for product in products) / len(products)
            return SellOrder(next(ids), kind, _pence(rng.gauss(going + premium, 1.5)), dict.fromkeys(products, size))

        products, firm = SERVICE_TYPES[service], mw // 2 * (rng.random() < 0.3)
        response = service == RESPONSE
        kind = OrderType.SUBSTITUTABLE if response else OrderType.CHILD
        parent = order(OrderType.PARENT, rng.sample(products, 1 + response), firm)
        children = tuple(order(kind, [p], mw - firm) for p in rng.sample(products, 4 if response else 2))
        return Basket(next(ids), unit, service, *window, parent, children, family)

    baskets = []
    for number in range(units):
        unit = f"UNIT-{number}", rng.choice([5, 10, 20, 25, 35, 49, 50, 50, 75, 100]), rng.uniform(-2, 5)
        for service in SERVICE_TYPES:
            if rng.random() < (0.8 if service == RESPONSE else 0.53):
                baskets += [
                    basket(*unit, service, w) for w in windows(DAY, service) * (3 if service == RESPONSE else 1)
                ]
        if rng.random() < 0.1:
            baskets += [basket(*unit, RESPONSE, w, "afternoon") for w in windows(DAY, RESPONSE)[3:5]]
    bids = []
    for service, products in SERVICE_TYPES.items():
        for market in (Market(product, *window) for product in products for window in windows(DAY, service)):
            going, mw = GOING[market.product], NEED_MW[market.product] * units / 250 * rng.uniform(0.85, 1.15)
            price = going + rng.uniform(0, 3) if tight else 2 * max(going, 0) + rng.uniform(12, 25)
            bids.append(BuyOrder(next(ids), market, max(1, round(mw)), _pence(price)))
            bids.append(BuyOrder(next(ids), market, 20, Decimal(0), paradoxical=True))
    return Book(tuple(baskets), tuple(bids))
