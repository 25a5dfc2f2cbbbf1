"""What counts as one gap, when a loss is news again, and whether a fix worked."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal

from portal.kit.calendar import HALF_HOUR, service_day


@dataclass(frozen=True, order=True, kw_only=True)
class Gap:
    """Periods in a row, within one service day, whose data is overdue. A silent one has no data at all."""

    start: datetime
    end: datetime
    is_silent: bool
    pounds: Decimal

    @property
    def periods(self) -> int:
        return (self.end - self.start) // HALF_HOUR

    def overlaps(self, other: "Gap") -> bool:
        return self.start < other.end and other.start < self.end

    def follows(self, other: "Gap") -> bool:
        """A short hole that is followed by silence is two gaps, so that the first cannot hide the second."""
        return self.start == other.end and self.is_silent == other.is_silent


def joined(periods: Iterable[Gap]) -> list[Gap]:
    """One unit's overdue periods as gaps, earliest first."""
    gaps: list[Gap] = []
    for period in sorted(periods):
        last = gaps[-1] if gaps else None
        if last and period.follows(last) and service_day(period.start) == service_day(last.start):
            gaps[-1] = replace(last, end=period.end, pounds=last.pounds + period.pounds)
        else:
            gaps.append(period)
    return gaps


def is_news_again(*, told: Decimal, pounds: Decimal, has_new_cause: bool, is_k_zero: bool) -> bool:
    """Whether a block that was told of has met a second, dearer fault. A loss that merely runs on is not news."""
    return pounds > 0 and pounds >= 2 * told and (has_new_cause or is_k_zero)


def outcome_of_fix(*, judged: int, repeats: int, still_shows: bool) -> str:
    """From the periods since a fix: how many were judged, how many failed in the same way, and any other sign."""
    if repeats:
        return "failed"
    if not judged:
        return "unknown"
    return "doubtful" if still_shows else "worked"
