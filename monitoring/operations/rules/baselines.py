"""Operational baselines and their ramp limit (6.2 to 6.9)."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

from contracts.terms.products import PRODUCTS
from portal.kit.calendar import HALF_HOUR, HOUR, MICROSECOND, MINUTE, floor, periods_between, spoken
from portal.kit.money import round_half_up

NOTICE = timedelta(minutes=60)
RAMP_SHARE_PER_MINUTE = Decimal("0.05")
PLACES = 4
ROUNDING_MW = Decimal("0.0001")  # What cutting a line at a period's edge can move a level by.
Volumes = Callable[[datetime], Mapping[str, int]]


def _ratio(part: timedelta, whole: timedelta) -> Decimal:
    return Decimal(part // MICROSECOND) / (whole // MICROSECOND)


@dataclass(frozen=True, order=True)
class Segment:
    """A straight line of MW, export positive."""

    start: datetime
    end: datetime
    from_mw: Decimal
    to_mw: Decimal

    def level(self, instant: datetime) -> Decimal:
        return self.from_mw + (self.to_mw - self.from_mw) * _ratio(instant - self.start, self.end - self.start)

    def cut(self, start: datetime, end: datetime) -> "Segment":
        start, end = max(start, self.start), min(end, self.end)
        return Segment(start, end, round_half_up(self.level(start), PLACES), round_half_up(self.level(end), PLACES))

    @property
    def mwh(self) -> Decimal:
        return (self.from_mw + self.to_mw) / 2 * _ratio(self.end - self.start, HOUR)


def by_period(segments: Sequence[Segment]) -> dict[datetime, list[Segment]]:
    periods: dict[datetime, list[Segment]] = {}
    for segment in sorted(segments):
        for period in periods_between(segment.start, segment.end):
            periods.setdefault(period.start, []).append(segment.cut(period.start, period.end))
    return periods


def first_gap(start: datetime, segments: Sequence[Segment]) -> datetime | None:
    """The first instant of the period that its segments leave out or give twice."""
    reached = start
    for segment in segments:
        if segment.start != reached:
            return min(reached, segment.start)
        reached = segment.end
    return None if reached == start + HALF_HOUR else reached


def deadline(period_start: datetime) -> datetime:
    """6.4: no later than sixty minutes before the period."""
    return period_start - NOTICE


def side_mw(volumes: Mapping[str, int], *, upward: bool) -> int:
    return sum(mw for product, mw in volumes.items() if PRODUCTS[product].upward == upward)


def ramp_limit(period_start: datetime, volumes: Volumes, *, falling: bool) -> Decimal | None:
    """
    6.8 and 6.9, in MW a minute: 5% of TV_L when falling and of TV_H when rising, in a block and one period either
    side of it, and the lower where two blocks meet. Reading: a side with no volume sets no limit.
    """
    sides = (side_mw(volumes(period_start + HALF_HOUR * step), upward=falling) for step in (-1, 0, 1))
    return min((mw * RAMP_SHARE_PER_MINUTE for mw in sides if mw), default=None)


@dataclass(frozen=True)
class Breach:
    at: datetime
    message: str

    @property
    def period_start(self) -> datetime:
        return floor(self.at, HALF_HOUR)


def ramp_breaches(segments: Sequence[Segment], volumes: Volumes, *, exempt: Sequence[Segment] = ()) -> Iterator[Breach]:
    """In order. A step between segments is a ramp without limit. Time under an `exempt` acceptance is passed over."""

    def first_unexempt(start: datetime, end: datetime) -> datetime | None:
        for accepted in sorted(exempt):
            start = accepted.end if accepted.start <= start < accepted.end else start
        return start if start < end else None

    before, whole = None, set(segments)
    for period_start, own in by_period(segments).items():
        for segment in own:
            step = segment.from_mw - before.to_mw if before and before.end == segment.start else Decimal(0)
            limit = ramp_limit(period_start, volumes, falling=step < 0) if step else None
            if limit and first_unexempt(segment.start, segment.start + MICROSECOND):
                message = f"The baseline steps by {abs(step).normalize():f} MW at {spoken(segment.start)}"
                yield Breach(segment.start, f"{message}, and may move at most {limit.normalize():f} MW a minute.")
            change, minutes = segment.to_mw - segment.from_mw, _ratio(segment.end - segment.start, MINUTE)
            limit = ramp_limit(period_start, volumes, falling=change < 0) if change else None
            cut = segment not in whole
            if (
                limit
                and abs(change) > limit * minutes + ROUNDING_MW * cut
                and (at := first_unexempt(segment.start, segment.end))
            ):
                rate = round_half_up(abs(change) / minutes, 6).normalize()
                message = f"The baseline {'falls' if change < 0 else 'rises'} {rate:f} MW a minute from {spoken(at)}"
                yield Breach(at, f"{message}, and may move at most {limit.normalize():f}.")
            before = segment
