"""Guidance 4.4: how long the unit takes to move, and whether it reaches the contracted MW in time."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import starmap
from math import inf
from typing import NamedTuple

from monitoring.reserve.rules.records import Rates
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import FAIL, PASS, TOLERANCE, Check, figure, no_data

MOST_MINUTES = 10
NOTICE = {1: "NTO", -1: "NTB"}
# By direction of travel: the rates that apply before zero is reached, then those beyond it.
# Elexon calls any upward rate a run-up, even where it lessens an import.
DATASETS = {1: ("RURI", "RURE"), -1: ("RDRE", "RDRI")}


@lru_cache(maxsize=4096)
def _leg_working(mw: float, rate: float) -> str:
    return f"{figure(mw)} MW / {figure(rate)} MW/min"


class Ramp(NamedTuple):
    """A move between two levels. Each leg is so many MW at one rate. With a dataset missing, `minutes` is too few."""

    minutes: float
    legs: list[tuple[float, float]]
    missing: list[str]

    def working(self) -> str:
        return " + ".join(starmap(_leg_working, self.legs))


class _Band(NamedTuple):
    """The levels between which one rate applies. They rise in the direction of travel, so are negative before zero."""

    from_mw: float
    to_mw: float
    rate: float


def _bands(rates: Rates, *, is_beyond_zero: bool) -> tuple[_Band, ...]:
    """One dataset's rates as bands: the first rate until the second elbow, and so on."""
    reached = 0.0 if is_beyond_zero else -inf
    end = inf if is_beyond_zero else 0.0
    rate = rates.rate1 or 0.0
    bands = []
    for elbow, next_rate in ((rates.elbow2, rates.rate2), (rates.elbow3, rates.rate3)):
        if elbow is None or next_rate is None or (elbow == 0 and next_rate == 0):
            break
        edge = max(reached, abs(elbow) if is_beyond_zero else -abs(elbow))
        bands.append(_Band(reached, edge, abs(rate)))
        reached = edge
        rate = next_rate
    return (*bands, _Band(reached, end, abs(rate)))


@lru_cache(maxsize=1024)
def _all_bands(before_zero: Rates | None, beyond_zero: Rates | None) -> tuple[_Band, ...]:
    """The bands on both sides of zero. A side whose rates are not known has none."""
    bands: list[_Band] = []
    if before_zero:
        bands += _bands(before_zero, is_beyond_zero=False)
    if beyond_zero:
        bands += _bands(beyond_zero, is_beyond_zero=True)
    return tuple(bands)


def ramp(*, from_mw: float, to_mw: float, rates: Mapping[str, Rates]) -> Ramp:
    """The move from one level to another, at the unit's rates on each side of zero."""
    direction = 1 if to_mw > from_mw else -1
    low = from_mw * direction
    high = to_mw * direction
    before_zero, beyond_zero = DATASETS[direction]
    missing = []
    if low < -TOLERANCE and before_zero not in rates:
        missing.append(before_zero)
    if high > TOLERANCE and beyond_zero not in rates:
        missing.append(beyond_zero)

    minutes = 0.0
    legs = []
    for band_from, band_to, rate in _all_bands(rates.get(before_zero), rates.get(beyond_zero)):
        # These are min and max, written out because this is the checks' innermost loop.
        leg_from = low if low > band_from else band_from
        leg_to = high if high < band_to else band_to
        mw = leg_to - leg_from
        if mw > TOLERANCE:
            legs.append((mw, rate))
            minutes += mw / rate if rate else inf
    return Ramp(minutes, legs, missing)


@lru_cache(maxsize=1024)
def _slowest_rate(before_zero: Rates | None, beyond_zero: Rates | None) -> float:
    return min((band.rate for band in _all_bands(before_zero, beyond_zero)), default=inf)


def slowest_rate(rates: Mapping[str, Rates], direction: int) -> float:
    """The least of the unit's known rates in a direction, in MW a minute."""
    before_zero, beyond_zero = DATASETS[direction]
    return _slowest_rate(rates.get(before_zero), rates.get(beyond_zero))


def notice_dataset(*, direction: int, fpn: float) -> str:
    """The parameter that gives the unit's notice: NDZ from an FPN of zero, and otherwise NTO or NTB."""
    return "NDZ" if fpn == 0 else NOTICE[direction]


def crossings(piece: Piece, levels: Sequence[float]) -> list[tuple[float, float]]:
    """The instant and the FPN at each end of a piece, and wherever its FPN passes one of the levels, in time order."""
    first = piece.first["PN"]
    last = piece.last["PN"]
    lowest = min(first, last)
    highest = max(first, last)
    seconds = piece.end - piece.start
    passed = [
        (piece.start + seconds * (level - first) / (last - first), level)
        for level in set(levels)
        if lowest < level < highest
    ]
    return [(piece.start, first), *sorted(passed), (piece.end, last)]


def _levels_where_a_rate_changes(rates: Mapping[str, Rates]) -> list[float]:
    levels = [0.0]
    for each in rates.values():
        for elbow in (each.elbow2, each.elbow3):
            if elbow:
                levels += [elbow, -elbow]
    return levels


def starting_points(piece: Piece, direction: int, quantity_mw: float) -> list[tuple[float, float, str]]:
    """The instants of a piece at which the time to full delivery can be greatest, with the FPN and notice at each.

    The time changes its slope only where the ramp's start or its end passes a level at which a rate changes.
    """
    fpn = piece.first["PN"]
    if fpn == piece.last["PN"]:
        return [(piece.start, fpn, notice_dataset(direction=direction, fpn=fpn))]
    starts_on_a_change = _levels_where_a_rate_changes(piece.rates)
    ends_on_a_change = [level - direction * quantity_mw for level in starts_on_a_change]
    points = crossings(piece, starts_on_a_change + ends_on_a_change)
    from_zero = [(instant, level, "NDZ") for instant, level in points[:-1] if level == 0]
    return from_zero + [(instant, level, NOTICE[direction]) for instant, level in points]


def _delivery_working(*, fpn: float, climb: Ramp, notice_name: str, notice: float | None) -> str:
    terms = []
    if climb.legs:
        terms.append(climb.working())
    if notice is not None:
        terms.append(f"{notice_name} {figure(notice)}")
    return f"From FPN {figure(fpn)} MW: {' + '.join(terms)}"


def check_time_to_full_delivery(
    *, pieces: Sequence[Piece], direction: int, quantity_mw: float, most_minutes: float = MOST_MINUTES
) -> tuple[Check, float | None]:
    """Whether notice and ramp together are always quick enough, and their longest time if it is known and finite."""
    missing: list[str] = []
    longest = -1.0
    at = 0.0
    working = ""
    for piece in pieces:
        if "PN" not in piece.first:
            missing.append("PN")
            continue
        for instant, fpn, notice_name in starting_points(piece, direction, quantity_mw):
            climb = ramp(from_mw=fpn, to_mw=fpn + direction * quantity_mw, rates=piece.rates)
            missing += climb.missing
            notice = piece.first.get(notice_name)
            if notice is None:
                missing.append(notice_name)
            minutes = climb.minutes + (notice or 0.0)
            if minutes > longest + TOLERANCE:
                longest = minutes
                at = instant
                working = _delivery_working(fpn=fpn, climb=climb, notice_name=notice_name, notice=notice)
    return _judge_delivery(longest=longest, most_minutes=most_minutes, at=at, working=working, missing=missing)


def _judge_delivery(
    *, longest: float, most_minutes: float, at: float, working: str, missing: list[str]
) -> tuple[Check, float | None]:
    """The verdict on the longest time. Missing data can only lengthen it, so one that is already too long fails."""
    if longest == inf:
        return Check(FAIL, f"{working} never arrives.", at), None
    if longest > most_minutes + TOLERANCE:
        check = Check(FAIL, f"{working} = {figure(longest)} minutes > {figure(most_minutes)}.", at)
        return check, None if missing else longest
    if missing:
        return no_data(missing), None
    return Check(PASS, f"{working} = {figure(longest)} minutes ≤ {figure(most_minutes)}."), longest
