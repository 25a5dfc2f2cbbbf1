"""One row of each kind of Balancing Mechanism data, and how a later file revises an earlier one.

Rows are stored as plain lists in field order: add fields only at the end, with a default.
"""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

PERIOD_SECONDS = 1800
ACCEPTED = "acceptance-volumes"
OFFER_STACK = "offer-stack"
BID_STACK = "bid-stack"
STACKS = (OFFER_STACK, BID_STACK)
LIMITS = ("MELS", "MILS", "PA")
SETTINGS = ("SEL", "SIL", "NDZ", "NTO", "NTB", "MZT", "MNZT")
RATES = ("RURE", "RURI", "RDRE", "RDRI")


class Level(NamedTuple):
    """A straight line of a notification, a limit or an acceptance."""

    start: float
    end: float
    from_mw: float
    to_mw: float
    notified_at: float = 0
    sequence: int = 0

    def at(self, instant: float) -> float:
        if self.from_mw == self.to_mw or instant == self.end:
            return self.to_mw
        return self.from_mw + (self.to_mw - self.from_mw) * (instant - self.start) / (self.end - self.start)

    def cut(self, start: float, end: float) -> "Level":
        return Level(start, end, self.at(start), self.at(end), self.notified_at, self.sequence)

    def slot(self) -> Hashable:
        return self.start, self.end, self.notified_at, self.sequence


class Setting(NamedTuple):
    """A dynamic parameter, in force until the next. None says that it is unknown from here."""

    start: float
    value: float | None

    def slot(self) -> Hashable:
        return self.start


class Rates(NamedTuple):
    """Up to three ramp rates in MW a minute, and the levels at which they change."""

    start: float
    rate1: float | None
    elbow2: float | None = None
    rate2: float | None = None
    elbow3: float | None = None
    rate3: float | None = None

    def slot(self) -> Hashable:
        return self.start


class Volume(NamedTuple):
    """Energy in one settlement period: metered, response, or one side of one acceptance."""

    start: float
    mwh: float
    acceptance: int | None = None

    def slot(self) -> Hashable:
        # One acceptance can have a bid volume and an offer volume, published in two files.
        return self.start, self.acceptance, 0 if self.acceptance is None else (self.mwh > 0) - (self.mwh < 0)


class Prices(NamedTuple):
    """One bid-offer pair."""

    start: float
    end: float
    pair: int
    offer: float | None
    bid: float | None

    def slot(self) -> Hashable:
        return self.start, self.pair


class Action(NamedTuple):
    """One entry of a period's bid or offer stack."""

    start: float
    id: str
    acceptance: int | None
    system_flagged: bool
    price: float | None
    mwh: float
    dmat_adjusted_mwh: float | None

    def slot(self) -> Hashable:
        # A new settlement run publishes the period's whole stack again.
        return self.start


Row = Level | Setting | Rates | Volume | Prices | Action

ROW_TYPES: dict[str, Any] = {
    **dict.fromkeys(("PN", *LIMITS, "BOALF"), Level),
    **dict.fromkeys(SETTINGS, Setting),
    **dict.fromkeys(RATES, Rates),
    **dict.fromkeys(("B1610", "QAS", ACCEPTED), Volume),
    "BOD": Prices,
    **dict.fromkeys(STACKS, Action),
}


def revise(*files: Sequence[Row]) -> list[Row]:
    """The files' rows in order of arrival, less those that a later file restates."""
    kept, restated = [files[-1]], set[Hashable]()
    for earlier in reversed(files[:-1]):
        restated.update(row.slot() for row in kept[-1])
        kept.append([row for row in earlier if row.slot() not in restated])
    return [row for rows in reversed(kept) for row in rows]


def end_of(row: Row) -> float:
    """The end of the time that a row speaks of; for a dynamic parameter, of its first half hour."""
    return row.end if isinstance(row, Level | Prices) else row.start + PERIOD_SECONDS
