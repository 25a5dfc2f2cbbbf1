"""State of energy (6.10 to 6.13)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_UP, Decimal
from itertools import pairwise
from math import ceil

from contracts.terms.edition import Edition
from contracts.terms.products import PRODUCTS
from monitoring.operations.rules.baselines import ROUNDING_MW, Segment, Volumes, ramp_limit, side_mw
from portal.kit.calendar import HALF_HOUR, MINUTE, floor

RECOVERY_SHARE = Decimal("0.2")
RECOVERY_PERIODS = 10  # How far ahead a recovering baseline is looked for, and a proposal may run.
PROPOSED_SHARE = Decimal("0.5")  # Of the side's volume: enough to recover 20% of DR's energy in a period.


def response_energy_mwh(volumes: Mapping[str, int], *, upward: bool, edition: Edition) -> Decimal:
    """Schedule 1: each product's MW for its delivery duration, summed on one side."""
    own = ((PRODUCTS[code], mw) for code, mw in volumes.items() if PRODUCTS[code].upward == upward)
    return Decimal(sum(mw * edition.delivery_minutes[product.service] for product, mw in own)) / 60


@dataclass(frozen=True, kw_only=True)
class Shortfall:
    """`upward`: short of energy to export, so the unit must charge."""

    upward: bool
    mwh: Decimal
    needed_mwh: Decimal

    def __str__(self) -> str:
        what = "energy to export" if self.upward else "room to import"
        return f"{self.needed_mwh - self.mwh:.2f} MWh of {what}, where {self.needed_mwh:.2f} MWh is needed"


def shortfall(
    *, export_mwh: Decimal | None, import_mwh: Decimal | None, volumes: Mapping[str, int], edition: Edition
) -> Shortfall | None:
    """6.11 i. The larger, if both sides are short."""
    sides = [
        Shortfall(upward=upward, mwh=needed - held, needed_mwh=needed)
        for upward, held in ((True, export_mwh), (False, import_mwh))
        if held is not None
        and (needed := response_energy_mwh(volumes, upward=upward, edition=edition))
        and held < needed
    ]
    return max(sides, key=lambda side: side.mwh, default=None)


def recovers(short: Shortfall, planned_mwh: Sequence[Decimal]) -> bool:
    """
    6.11 i and ii, given the baseline energy of each later period: some period recovers 20% of the response energy.
    Reading: so does a baseline that makes up the whole shortfall at that pace, with one period more for its ramps.
    """
    gains = [-mwh if short.upward else mwh for mwh in planned_mwh]
    each = RECOVERY_SHARE * short.needed_mwh
    allowed = ceil(short.mwh / each) + 1
    return any(gain >= each or sum(gains[n : n + allowed]) >= short.mwh for n, gain in enumerate(gains))


def first_open_period(now: datetime) -> datetime:
    """The first period whose baseline can still be changed, with a minute in hand to send it."""
    return floor(now + MINUTE, HALF_HOUR) + 3 * HALF_HOUR


def recovery_baseline(
    short: Shortfall,
    *,
    start: datetime,
    volumes: Volumes,
    size: Mapping[str, int],
    level_at: Callable[[datetime], Decimal],
) -> list[Segment]:
    """The fewest whole periods that make up the shortfall within the ramp limit, joining the baseline on both sides."""
    sign = -1 if short.upward else 1
    most = side_mw(size, upward=short.upward) * PROPOSED_SHARE

    def profile(periods: int, level: Decimal) -> list[Segment]:
        minutes = [start + MINUTE * n for n in range(periods * 30 + 1)]
        rates = {
            (n, falling): ramp_limit(start + HALF_HOUR * n, volumes, falling=falling) or most
            for n in range(periods)
            for falling in (True, False)
        }
        levels = [level_at(start), *[sign * level] * (len(minutes) - 2), level_at(minutes[-1])]
        for n in range(1, len(levels) - 1):
            fall, rise = (rates[(n - 1) // 30, falling] for falling in (True, False))
            levels[n] = min(max(levels[n], levels[n - 1] - fall), levels[n - 1] + rise)
        for n in range(len(levels) - 2, 0, -1):
            fall, rise = (rates[n // 30, falling] for falling in (True, False))
            levels[n] = min(max(levels[n], levels[n + 1] - rise), levels[n + 1] + fall)
        corners = [
            n for n in range(len(levels)) if n in (0, len(levels) - 1) or 2 * levels[n] != levels[n - 1] + levels[n + 1]
        ]
        return [Segment(minutes[a], minutes[b], levels[a], levels[b]) for a, b in pairwise(corners)]

    def enough(periods: int, level: Decimal) -> bool:
        return sign * sum(segment.mwh for segment in profile(periods, level)) >= short.mwh + ROUNDING_MW

    periods = next((count for count in range(1, RECOVERY_PERIODS) if enough(count, most)), RECOVERY_PERIODS)
    low, high = Decimal(0), most
    while high - low > Decimal("0.01"):
        middle = ((low + high) / 2).quantize(Decimal("0.001"), ROUND_UP)
        low, high = (low, middle) if enough(periods, middle) else (middle, high)
    return profile(periods, high)
