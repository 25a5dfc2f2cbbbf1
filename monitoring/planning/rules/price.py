"""What holding response costs a battery, and the price at which it breaks even."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from monitoring.planning.rules.backtest import BlockRun
from monitoring.planning.rules.recovery import PERIOD_H
from portal.kit.errors import Refused
from portal.kit.money import PENNY, to_penny

MAX_PRICE = 100_000  # £/MWh.


@dataclass(frozen=True, kw_only=True)
class Prices:
    """The user's own, in £/MWh. Baseline energy is bought half the spread above `energy_price`, and sold half below."""

    wear: Decimal
    energy_price: Decimal
    spread: Decimal

    def __post_init__(self) -> None:
        for name, price in vars(self).items():
            least = -MAX_PRICE if name == "energy_price" else 0
            if not (price.is_finite() and least <= price <= MAX_PRICE):
                raise Refused(
                    f"Give the {name.replace('_', ' ')} in £/MWh, from {least:,} to {MAX_PRICE:,}.", field=name
                )


@dataclass(frozen=True, kw_only=True)
class Costs:
    """Response energy costs nothing, since ABSVD takes it out of the imbalance (paragraph 16)."""

    wear: Decimal
    energy: Decimal
    paid_mw_hours: Decimal

    @property
    def total(self) -> Decimal:
        return self.wear + self.energy

    @property
    def break_even(self) -> Decimal | None:
        """In £/MW/h, to four places. There is none if nothing would be paid."""
        return round(self.total / self.paid_mw_hours, 4) + 0 if self.paid_mw_hours else None


def floor_price(break_even: Decimal) -> Decimal:
    """The least price in whole pence that makes no loss."""
    return break_even.quantize(PENNY, ROUND_CEILING) + 0


def paid_mw_hours(blocks: Sequence[BlockRun]) -> Decimal:
    """Each side's MW for the hours of each block, in the share K."""
    total = Decimal(0)
    for block in blocks:
        for upward in (True, False):
            mw_hours = block.mix.side_mw(upward=upward) * len(block.periods) * PERIOD_H
            total += Decimal(mw_hours) * block.k(upward=upward)
    return total


def costs_of(blocks: Sequence[BlockRun], prices: Prices) -> Costs:
    periods = [period for block in blocks for period in block.periods]
    exported_mwh = Decimal(sum(period.flow.exported_mwh for period in periods))
    sold_mwh = Decimal(sum(max(period.baseline_mw, 0) for period in periods) * PERIOD_H)
    bought_mwh = Decimal(sum(max(-period.baseline_mw, 0) for period in periods) * PERIOD_H)
    paid = bought_mwh * (prices.energy_price + prices.spread / 2)
    received = sold_mwh * (prices.energy_price - prices.spread / 2)
    return Costs(
        wear=to_penny(exported_mwh * prices.wear), energy=to_penny(paid - received), paid_mw_hours=paid_mw_hours(blocks)
    )


@dataclass(frozen=True, kw_only=True)
class DailyMargin:
    """`price` is the mix's mean, in £/MW/h. Without the user's own costs there is no `margin`."""

    price: Decimal
    payment: Decimal
    margin: Decimal | None


def daily_margin(
    volumes_mw: Mapping[str, int],
    clearing_prices: Mapping[str, Decimal],
    *,
    hours: Decimal,
    paid_mw_hours: Decimal,
    cost: Decimal | None,
) -> DailyMargin:
    """What a backtest of so many hours would have made in its mean day, at some clearing prices."""
    price = sum(mw * clearing_prices[product] for product, mw in volumes_mw.items()) / Decimal(sum(volumes_mw.values()))
    payment = to_penny(price * paid_mw_hours * 24 / hours)
    margin = None if cost is None else payment - to_penny(cost * 24 / hours)
    return DailyMargin(price=to_penny(price), payment=payment, margin=margin)
