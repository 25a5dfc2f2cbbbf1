"""An order book and the result of clearing it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from contracts.terms.products import PRODUCTS

SLOW_RESERVE = "Slow Reserve"
NEVER_NEGATIVE = ("Quick Reserve", SLOW_RESERVE)


class OrderType(StrEnum):
    PARENT = "PARENT"
    CHILD = "CHILD"
    SUBSTITUTABLE = "SUBSTITUTABLECHILD"


class Market(NamedTuple):
    """One product in one service window."""

    product: str
    start: datetime
    end: datetime

    @property
    def hours(self) -> float:
        return (self.end - self.start).total_seconds() / 3600

    @property
    def service(self) -> str:
        return PRODUCTS[self.product].service_type


# Windows of one product in which each unit must sell the same MW, in time order.
Link = tuple[Market, ...]


@dataclass(frozen=True, slots=True)
class Limits:
    """The bounds on prices and on what a unit may enter. The counts of baskets are for one unit, service and day."""

    min_price: Decimal = Decimal("-20.00")
    max_price: Decimal = Decimal("999.99")
    max_mw: int = 300
    # These stay out of the repr, from which the stored fingerprint of a cleared auction is made.
    min_quick_and_slow_price: Decimal = field(default=Decimal("0.00"), repr=False)
    max_response_baskets: int = field(default=25, repr=False)
    max_reserve_baskets: int = field(default=100, repr=False)
    max_children: int = field(default=10, repr=False)

    def floor(self, service: str) -> Decimal:
        """The lowest price of a service."""
        return self.min_quick_and_slow_price if service in NEVER_NEGATIVE else self.min_price


@dataclass(frozen=True, slots=True)
class SellOrder:
    """
    An offer of some MW of one or more products, at one price.

    If it was published as several rows, `row_ids` gives each row's orderID by product.
    """

    id: str
    type: OrderType
    price: Decimal
    quantities: Mapping[str, int]
    row_ids: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Basket:
    """One unit's offer for one service and window: a parent order, and children that need it to be accepted."""

    id: str
    unit: str
    service: str
    start: datetime
    end: datetime
    parent: SellOrder
    children: tuple[SellOrder, ...] = ()
    family: str = ""
    participant: str = ""
    entered_at: datetime | None = None
    flexible_group: str = ""
    minimum_windows: int = 0

    @property
    def orders(self) -> tuple[SellOrder, ...]:
        return (self.parent, *self.children)

    @property
    def hours(self) -> float:
        return (self.end - self.start).total_seconds() / 3600

    def market(self, product: str) -> Market:
        return Market(product, self.start, self.end)

    def overlaps(self, other: "Basket") -> bool:
        return self.start < other.end and other.start < self.end


@dataclass(frozen=True, slots=True)
class BuyOrder:
    """What the operator seeks in one market. If it is `paradoxical`, it may pay more than its price."""

    id: str
    market: Market
    quantity_mw: float
    price: Decimal
    paradoxical: bool = False
    substitutable_family: str = ""
    joined_family: str = ""
    entered_at: datetime | None = None


@dataclass(frozen=True, slots=True)
class Book:
    """Everything that is bid for and offered in an auction, with the rules' limits and linked windows."""

    baskets: tuple[Basket, ...]
    buy_orders: tuple[BuyOrder, ...]
    limits: Limits = Limits()
    links: tuple[Link, ...] = ()

    def families(self) -> Iterator[list[Basket]]:
        """The groups that stand or fall together: each looped family, and each other basket alone."""
        looped = defaultdict(list)
        for basket in self.baskets:
            if basket.family:
                looped[basket.unit, basket.family].append(basket)
            else:
                yield [basket]
        yield from looped.values()

    def flexible_groups(self) -> list[list[Basket]]:
        """The baskets of each flexible group, in time order."""
        groups = defaultdict(list)
        for basket in self.baskets:
            if basket.flexible_group:
                groups[basket.unit, basket.flexible_group].append(basket)
        return [sorted(group, key=lambda basket: basket.start) for group in groups.values()]


@dataclass(frozen=True, slots=True)
class Result:
    """
    A cleared book: the share accepted of each order, and a price and volume for each market that traded.

    Ratios are by order id, and those of 0 are left out. `bound` is the most welfare that any result could have.
    """

    sell_ratios: Mapping[str, float] = field(default_factory=dict)
    buy_ratios: Mapping[str, float] = field(default_factory=dict)
    prices: Mapping[Market, Decimal] = field(default_factory=dict)
    volumes_mw: Mapping[Market, float] = field(default_factory=dict)
    welfare: float = 0.0
    bound: float = 0.0

    @property
    def gap(self) -> float:
        """The share of the proven upper bound on welfare that this result may fall short by."""
        shortfall = self.bound - self.welfare
        return shortfall / self.bound if shortfall > 1e-6 else 0.0

    @property
    def cost(self) -> float:
        """What the operator pays, in pounds, before contracts are rounded to whole MW."""
        return sum(float(price) * self.volumes_mw[market] * market.hours for market, price in self.prices.items())
