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
from portal.kit.money import clamp

RECOVERY_SHARE = Decimal("0.2")
RECOVERY_LAG_PERIODS = 3
PERIOD_MINUTES = 30
RECOVERY_PERIODS = 10  # How far ahead a recovering baseline is looked for, and a proposal may run.
PROPOSED_SHARE = Decimal("0.5")  # Of the side's volume: enough to recover 20% of DR's energy in a period.


def response_energy_mwh(volumes: Mapping[str, int], *, upward: bool, edition: Edition) -> Decimal:
    """Schedule 1: each product's MW for its delivery duration, summed on one side."""
    mw_minutes = sum(
        mw * edition.delivery_minutes[PRODUCTS[code].service]
        for code, mw in volumes.items()
        if PRODUCTS[code].upward == upward
    )
    return Decimal(mw_minutes) / 60


def running_requirement(response_energy_mwh: Decimal, delivered_mwh: Sequence[Decimal]) -> list[Decimal]:
    """
    6.11 from November 2024: the energy that one side needs at the start of each of a block's periods.

    It starts at the response energy, and falls by what each period delivers. Three periods after a shortfall
    shows, it begins to climb back, by at most 20% of the response energy a period.
    """
    required = [response_energy_mwh]
    adjustments: list[Decimal] = []
    for period, delivered in enumerate(delivered_mwh):
        adjustment = Decimal(0)
        if (assessed := period - RECOVERY_LAG_PERIODS) >= 0:
            still_to_recover = response_energy_mwh - required[assessed] - sum(adjustments[assessed:])
            adjustment = clamp(still_to_recover, low=0, high=RECOVERY_SHARE * response_energy_mwh)
        adjustments.append(adjustment)
        required.append(min(response_energy_mwh, required[period] - delivered + adjustment))
    return required


def required_mwh(
    volumes: Mapping[str, int], *, upward: bool, edition: Edition, delivered_mwh: Sequence[Decimal] = ()
) -> Decimal:
    """What one side needs at the start of a period, given what it delivered in each earlier period of the block."""
    full_mwh = response_energy_mwh(volumes, upward=upward, edition=edition)
    if not edition.running_energy_requirement:
        return full_mwh
    return running_requirement(full_mwh, delivered_mwh)[-1]


@dataclass(frozen=True, kw_only=True)
class Shortfall:
    """The energy that one side lacks. If `upward`, the unit must charge. `full_mwh` is the side's response energy."""

    upward: bool
    mwh: Decimal
    needed_mwh: Decimal
    full_mwh: Decimal | None = None

    def __str__(self) -> str:
        what = "energy to export" if self.upward else "room to import"
        return f"{self.needed_mwh - self.mwh:.2f} MWh of {what}, where {self.needed_mwh:.2f} MWh is needed"


def shortfall(
    *,
    export_mwh: Decimal | None,
    import_mwh: Decimal | None,
    volumes: Mapping[str, int],
    edition: Edition,
    exported_mwh: Sequence[Decimal] = (),
    imported_mwh: Sequence[Decimal] = (),
) -> Shortfall | None:
    """
    6.11 i: what the unit lacks at the start of a period. If both sides are short, it is the larger.

    `exported_mwh` and `imported_mwh` give the response energy of each earlier period of the block.
    """
    sides = []
    for upward, held, delivered in ((True, export_mwh, exported_mwh), (False, import_mwh, imported_mwh)):
        needed = required_mwh(volumes, upward=upward, edition=edition, delivered_mwh=delivered)
        if held is not None and needed > 0 and held < needed:
            full = response_energy_mwh(volumes, upward=upward, edition=edition)
            sides.append(Shortfall(upward=upward, mwh=needed - held, needed_mwh=needed, full_mwh=full))
    return max(sides, key=lambda side: side.mwh, default=None)


def recovers(short: Shortfall, planned_mwh: Sequence[Decimal]) -> bool:
    """
    6.11 i and ii: whether some later period's baseline energy recovers 20% of the response energy.

    Reading: so does a baseline that makes up the whole shortfall at that pace, with one period more for its ramps.
    """
    gains = [-mwh if short.upward else mwh for mwh in planned_mwh]
    due_each_period = RECOVERY_SHARE * (short.full_mwh or short.needed_mwh)
    if any(gain >= due_each_period for gain in gains):
        return True
    periods_allowed = ceil(short.mwh / due_each_period) + 1
    return any(sum(gains[first : first + periods_allowed]) >= short.mwh for first in range(len(gains)))


def recovery_mw(volumes: Mapping[str, int], *, upward: bool, edition: Edition) -> Decimal:
    """The most that a proposal asks of a unit: the capacity that its bids kept free, where the edition has it keep any."""
    own = {code: mw for code, mw in volumes.items() if PRODUCTS[code].upward == upward}
    reserved = sum(mw * edition.reserved_capacity.get(PRODUCTS[code].service, Decimal(0)) for code, mw in own.items())
    return reserved or sum(own.values()) * PROPOSED_SHARE


def first_open_period(now: datetime) -> datetime:
    """The first period whose baseline can still be changed, with a minute in hand to send it."""
    return floor(now + MINUTE, HALF_HOUR) + 3 * HALF_HOUR


@dataclass(frozen=True, kw_only=True)
class _Recovery:
    """A baseline that holds one level for whole periods, and ramps to the existing baseline at each end."""

    short: Shortfall
    start: datetime
    volumes: Volumes
    most_mw: Decimal
    level_at: Callable[[datetime], Decimal]

    @property
    def sign(self) -> int:
        return -1 if self.short.upward else 1

    def is_enough(self, periods: int, level_mw: Decimal) -> bool:
        recovered_mwh = self.sign * sum(segment.mwh for segment in self.segments(periods, level_mw))
        return recovered_mwh >= self.short.mwh + ROUNDING_MW

    def segments(self, periods: int, level_mw: Decimal) -> list[Segment]:
        levels = self._level_each_minute(periods, level_mw)
        last = len(levels) - 1
        slopes = [after - before for before, after in pairwise(levels)]
        bends = [minute for minute in range(1, last) if slopes[minute - 1] != slopes[minute]]
        return [
            Segment(self.start + MINUTE * begins, self.start + MINUTE * ends, levels[begins], levels[ends])
            for begins, ends in pairwise([0, *bends, last])
        ]

    def _level_each_minute(self, periods: int, level_mw: Decimal) -> list[Decimal]:
        """The level, held back wherever the ramp from the start, or the ramp to the end, could not reach it."""
        last = periods * PERIOD_MINUTES
        falls = [self._rate(period, falling=True) for period in range(periods)]
        rises = [self._rate(period, falling=False) for period in range(periods)]
        levels = [self.sign * level_mw] * (last + 1)
        levels[0] = self.level_at(self.start)
        levels[last] = self.level_at(self.start + MINUTE * last)
        for minute in range(1, last):
            period = (minute - 1) // PERIOD_MINUTES
            before = levels[minute - 1]
            levels[minute] = clamp(levels[minute], low=before - falls[period], high=before + rises[period])
        for minute in range(last - 1, 0, -1):
            period = minute // PERIOD_MINUTES
            after = levels[minute + 1]
            levels[minute] = clamp(levels[minute], low=after - rises[period], high=after + falls[period])
        return levels

    def _rate(self, period: int, *, falling: bool) -> Decimal:
        """In MW a minute. With no limit in force, the proposal takes a minute to reach its level."""
        return ramp_limit(self.start + HALF_HOUR * period, self.volumes, falling=falling) or self.most_mw


def recovery_baseline(
    short: Shortfall,
    *,
    start: datetime,
    volumes: Volumes,
    size: Mapping[str, int],
    level_at: Callable[[datetime], Decimal],
    most_mw: Decimal | None = None,
) -> list[Segment]:
    """
    The fewest whole periods that make up the shortfall, at the least level that does so.

    `volumes` sets the ramp limit. The level is at most `most_mw`, which by default is half of the side's `size`.
    """
    most_mw = most_mw or side_mw(size, upward=short.upward) * PROPOSED_SHARE
    recovery = _Recovery(short=short, start=start, volumes=volumes, most_mw=most_mw, level_at=level_at)
    periods = 1
    while periods < RECOVERY_PERIODS and not recovery.is_enough(periods, most_mw):
        periods += 1
    too_little_mw = Decimal(0)
    enough_mw = most_mw
    while enough_mw - too_little_mw > Decimal("0.01"):
        middle_mw = ((too_little_mw + enough_mw) / 2).quantize(Decimal("0.001"), ROUND_UP)
        if recovery.is_enough(periods, middle_mw):
            enough_mw = middle_mw
        else:
            too_little_mw = middle_mw
    return recovery.segments(periods, enough_mw)
