"""Made-up order books for the auction benchmark: a fleet of batteries that each offer several services."""

import random
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import count
from typing import NamedTuple

from contracts.auction.rules.book import SLOW_RESERVE, Basket, Book, BuyOrder, Limits, Market, OrderType, SellOrder
from contracts.auction.rules.entry import LEAST_RUN
from contracts.auction.rules.links import parse_links
from contracts.auction.rules.timetable import RESPONSE, SERVICE_TYPES, windows
from portal.kit.calendar import service_day_span

DAY = date(2026, 12, 1)
LINKS = "PSR 06:00-10:30, PSR 10:30-15:00, PSR 15:00-21:00"
GROUP_LENGTH = timedelta(hours=6)
SIZES_MW = [5, 10, 20, 25, 35, 49, 50, 50, 75, 100]
# For a fleet of 250 units: MW needed, and the going price.
NEED_MW = dict(DCL=1100, DCH=1200, DML=450, DMH=450, DRL=480, DRH=480)  # noqa: C408
NEED_MW |= dict(PBR=500, NBR=300, PQR=450, NQR=300, PSR=1500, NSR=400)  # noqa: C408
GOING = dict(DCL=3, DCH=2, DML=6, DMH=0, DRL=13, DRH=-12, PBR=5, NBR=1, PQR=6, NQR=1.5, PSR=3, NSR=1)  # noqa: C408


class _Unit(NamedTuple):
    name: str
    mw: int
    premium: float


class _Bidder:
    """Draws every order from one seeded stream."""

    def __init__(self, seed: int) -> None:
        self.rng = random.Random(seed)
        self.ids = map(str, count(1))

    def sell_order(self, unit: _Unit, service: str, kind: OrderType, products: list[str], mw: int) -> SellOrder:
        going = sum(GOING[product] for product in products) / len(products)
        price = _pence(self.rng.gauss(going + unit.premium, 1.5), service)
        return SellOrder(next(self.ids), kind, price, dict.fromkeys(products, mw))

    def basket(self, unit: _Unit, service: str, window: tuple[datetime, datetime], family: str = "") -> Basket:
        products = SERVICE_TYPES[service]
        firm_mw = unit.mw // 2 if self.rng.random() < 0.3 else 0
        is_response = service == RESPONSE
        kind = OrderType.SUBSTITUTABLE if is_response else OrderType.CHILD
        firm_products = self.rng.sample(products, 2 if is_response else 1)
        parent = self.sell_order(unit, service, OrderType.PARENT, firm_products, firm_mw)
        offered = self.rng.sample(products, 4 if is_response else 2)
        children = tuple(self.sell_order(unit, service, kind, [product], unit.mw - firm_mw) for product in offered)
        return Basket(next(self.ids), unit.name, service, *window, parent, children, family)

    def day_of(self, name: str) -> list[Basket]:
        unit = _Unit(name, self.rng.choice(SIZES_MW), self.rng.uniform(-2, 5))
        baskets = []
        for service in SERVICE_TYPES:
            if self.rng.random() < (0.8 if service == RESPONSE else 0.53):
                spans = windows(DAY, service) * (3 if service == RESPONSE else 1)
                baskets += [self.basket(unit, service, span) for span in spans]
        if self.rng.random() < 0.1:
            baskets += [self.basket(unit, RESPONSE, span, "afternoon") for span in windows(DAY, RESPONSE)[3:5]]
        return baskets

    def buy_orders(self, market: Market, *, units: int, tight: bool) -> list[BuyOrder]:
        going = GOING[market.product]
        mw = NEED_MW[market.product] * units / 250 * self.rng.uniform(0.85, 1.15)
        price = going + self.rng.uniform(0, 3) if tight else 2 * max(going, 0) + self.rng.uniform(12, 25)
        need = BuyOrder(next(self.ids), market, max(1, round(mw)), _pence(price, market.service))
        return [need, BuyOrder(next(self.ids), market, 20, Decimal(0), paradoxical=True)]


def _pence(price: float, service: str) -> Decimal:
    return max(Decimal(f"{price:.2f}"), Limits().floor(service))


def _grouped(basket: Basket) -> Basket:
    if basket.service != SLOW_RESERVE:
        return basket
    quarter = (basket.start - service_day_span(DAY)[0]) // GROUP_LENGTH
    return replace(basket, flexible_group=f"quarter {quarter + 1}", minimum_windows=LEAST_RUN)


def book(*, units: int = 250, seed: int = 1, tight: bool = False, grouped: bool = False, linked: bool = False) -> Book:
    """A day's book.

    `tight` puts the operator's prices among the sellers' instead of well above them. `grouped` puts each unit's Slow
    Reserve in flexible groups of six hours, and `linked` links the daytime windows of PSR.
    """
    bidder = _Bidder(seed)
    baskets = [basket for number in range(units) for basket in bidder.day_of(f"UNIT-{number}")]
    bids = []
    for service, products in SERVICE_TYPES.items():
        for market in (Market(product, *window) for product in products for window in windows(DAY, service)):
            bids += bidder.buy_orders(market, units=units, tight=tight)
    links = parse_links(LINKS, DAY) if linked else ()
    return Book(tuple(map(_grouped, baskets) if grouped else baskets), tuple(bids), links=links)
