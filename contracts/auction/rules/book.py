"""An order book and the result of clearing it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple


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


@dataclass(frozen=True, slots=True)
class Limits:
    min_price: Decimal = Decimal("-20.00")
    max_price: Decimal = Decimal("999.99")
    max_mw: int = 300


@dataclass(frozen=True, slots=True)
class SellOrder:
    id: str
    type: OrderType
    price: Decimal
    quantities: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Basket:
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
    baskets: tuple[Basket, ...]
    buy_orders: tuple[BuyOrder, ...]
    limits: Limits = Limits()

    def families(self) -> Iterator[list[Basket]]:
        """The groups that stand or fall together: each looped family, and each other basket alone."""
        looped = defaultdict(list)
        for basket in self.baskets:
            if basket.family:
                looped[basket.unit, basket.family].append(basket)
            else:
                yield [basket]
        yield from looped.values()


@dataclass(frozen=True, slots=True)
class Result:
    """Ratios by order id (0 is left out), and a price and volume for each market that traded."""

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
        return sum(float(price) * self.volumes_mw[market] * market.hours for market, price in self.prices.items())
