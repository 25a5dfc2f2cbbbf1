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
    """A run of days with both ends included, as people write them. Without a last day it has no end."""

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
    """A percentage of one asset for some days, with the whole asset's capacities."""

    span: Span
    percent: Decimal
    generation_mw: Decimal = Decimal(0)
    demand_mw: Decimal = Decimal(0)
    energy_mwh: Decimal | None = None

    def power_mw(self, *, upward: bool) -> Decimal:
        """
        How far the whole asset can move in one direction.

        Reading: a store moves up by generating and down by consuming. Any other asset moves either way by changing
        the one thing that it does.
        """
        if upward:
            return self.generation_mw or self.demand_mw
        return self.demand_mw or self.generation_mw


def _in_force(shares: Iterable[Share], day: date) -> list[Share]:
    return [share for share in shares if share.span.covers(day)]


def overallocated(shares: Sequence[Share]) -> tuple[date, Decimal] | None:
    """The first day on which one asset's shares pass 100%, and their total then."""
    for day in sorted(share.span.first_day for share in shares):
        total = sum((share.percent for share in _in_force(shares, day)), Decimal(0))
        if total > 100:
            return day, total
    return None


def direction_mw(shares: Iterable[Share], *, upward: bool, day: date) -> int:
    """The whole MW by which a unit's assets can move in one direction, however briefly."""
    return math.floor(sum(share.power_mw(upward=upward) * share.percent / 100 for share in _in_force(shares, day)))


def energy_mwh(shares: Iterable[Share], *, day: date) -> Decimal | None:
    """The energy that a unit's assets store. None if it has no assets, or any that is not energy limited."""
    held = _in_force(shares, day)
    if not held or any(share.energy_mwh is None for share in held):
        return None
    return sum(((share.energy_mwh or 0) * share.percent / 100 for share in held), Decimal(0))


def capacity_mw(shares: Iterable[Share], *, product: str, day: date) -> int:
    """The whole MW of a product that a unit's assets can sustain for as long as its service asks."""
    total = Decimal(0)
    for share in _in_force(shares, day):
        mw = share.power_mw(upward=PRODUCTS[product].upward)
        if share.energy_mwh is not None:
            mw = min(mw, share.energy_mwh * 60 / DELIVERY_MINUTES[PRODUCTS[product].service])
        total += mw * share.percent / 100
    return math.floor(total)
