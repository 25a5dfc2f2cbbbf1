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
        start = max(start, self.start)
        end = min(end, self.end)
        return Segment(start, end, round_half_up(self.level(start), PLACES), round_half_up(self.level(end), PLACES))

    @property
    def mwh(self) -> Decimal:
        return (self.from_mw + self.to_mw) / 2 * _ratio(self.end - self.start, HOUR)


def by_period(segments: Sequence[Segment]) -> dict[datetime, list[Segment]]:
    """Segments cut at the edges of periods, under each period's start."""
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
    """The total MW of the products in one direction, which the terms call TV_L (upward) and TV_H."""
    return sum(mw for product, mw in volumes.items() if PRODUCTS[product].upward == upward)


def ramp_limit(period_start: datetime, volumes: Volumes, *, falling: bool) -> Decimal | None:
    """
    6.8 and 6.9: how fast a baseline may move in a period, in MW a minute.

    That is 5% of the low-frequency MW when falling, and of the high-frequency MW when rising. It holds in a block and
    one period either side of it, and the lower holds where two blocks meet. Reading: a side with no MW sets no limit.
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
    """Each place where a baseline moves too fast, in order. Time under an `exempt` acceptance is passed over."""
    whole = set(segments)
    before = None
    for own in by_period(segments).values():
        for segment in own:
            if before and before.end == segment.start:
                yield from _step_breach(before, segment, volumes, exempt)
            yield from _slope_breach(segment, volumes, exempt, was_cut=segment not in whole)
            before = segment


def _first_unexempt(start: datetime, end: datetime, exempt: Sequence[Segment]) -> datetime | None:
    for accepted in sorted(exempt):
        if accepted.start <= start < accepted.end:
            start = accepted.end
    return start if start < end else None


def _step_breach(before: Segment, after: Segment, volumes: Volumes, exempt: Sequence[Segment]) -> Iterator[Breach]:
    """Reading: a step between two lines is a ramp without limit."""
    step_mw = after.from_mw - before.to_mw
    if not step_mw or not _first_unexempt(after.start, after.start + MICROSECOND, exempt):
        return
    if limit := ramp_limit(floor(after.start, HALF_HOUR), volumes, falling=step_mw < 0):
        message = f"The baseline steps by {abs(step_mw).normalize():f} MW at {spoken(after.start)}"
        yield Breach(after.start, f"{message}, and may move at most {limit.normalize():f} MW a minute.")


def _slope_breach(segment: Segment, volumes: Volumes, exempt: Sequence[Segment], *, was_cut: bool) -> Iterator[Breach]:
    change_mw = segment.to_mw - segment.from_mw
    if not change_mw:
        return
    limit = ramp_limit(floor(segment.start, HALF_HOUR), volumes, falling=change_mw < 0)
    if not limit:
        return
    minutes = _ratio(segment.end - segment.start, MINUTE)
    allowed_mw = limit * minutes + (ROUNDING_MW if was_cut else 0)
    at = _first_unexempt(segment.start, segment.end, exempt)
    if at and abs(change_mw) > allowed_mw:
        rate = round_half_up(abs(change_mw) / minutes, 6).normalize()
        message = f"The baseline {'falls' if change_mw < 0 else 'rises'} {rate:f} MW a minute from {spoken(at)}"
        yield Breach(at, f"{message}, and may move at most {limit.normalize():f}.")
