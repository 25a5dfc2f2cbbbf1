"""Assets' shares in units over time, and the capacity that they give. Days are service days."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from contracts.terms.products import PRODUCTS

# How long each service must be sustained, which limits an asset with a store of energy.
DELIVERY_MINUTES = {"DC": 15, "DM": 30, "DR": 60, "BR": 30, "QR": 30, "SR": 30, "STOR": 120}


@dataclass(frozen=True)
class Span:
    """Both days are included, as people write them. No last day means no end."""

    first_day: date
    last_day: date | None = None

    @property
    def until(self) -> date:
        return self.last_day or date.max

    def covers(self, day: date) -> bool:
        return self.first_day <= day <= self.until

    def overlaps(self, other: "Span") -> bool:
        return self.first_day <= other.until and other.first_day <= self.until

    def within(self, other: "Span") -> bool:
        return other.first_day <= self.first_day and self.until <= other.until


@dataclass(frozen=True)
class Share:
    span: Span
    percent: Decimal
    generation_mw: Decimal = Decimal(0)
    demand_mw: Decimal = Decimal(0)
    energy_mwh: Decimal | None = None

    def power_mw(self, *, upward: bool) -> Decimal:
        """Reading: a store moves up by generating and down by consuming; any other asset by changing what it does."""
        own, other = (self.generation_mw, self.demand_mw) if upward else (self.demand_mw, self.generation_mw)
        return own or other


def overallocated(shares: Sequence[Share]) -> tuple[date, Decimal] | None:
    """The first day on which one asset's shares pass 100%, and their total then."""
    for day in sorted(share.span.first_day for share in shares):
        if (total := sum((share.percent for share in shares if share.span.covers(day)), Decimal(0))) > 100:
            return day, total
    return None


def direction_mw(shares: Iterable[Share], *, upward: bool, day: date) -> int:
    return math.floor(sum(s.power_mw(upward=upward) * s.percent / 100 for s in shares if s.span.covers(day)))


def capacity_mw(shares: Iterable[Share], *, product: str, day: date) -> int:
    """The sum over a unit's assets, rounded down to whole MW."""
    total = Decimal(0)
    for share in (share for share in shares if share.span.covers(day)):
        mw = share.power_mw(upward=PRODUCTS[product].upward)
        if share.energy_mwh is not None:
            mw = min(mw, share.energy_mwh * 60 / DELIVERY_MINUTES[PRODUCTS[product].service])
        total += mw * share.percent / 100
    return math.floor(total)
