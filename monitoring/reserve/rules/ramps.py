"""Guidance 4.4: how long the unit takes to move, and whether it reaches the contracted MW in ten minutes."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import inf, isfinite
from typing import NamedTuple

from monitoring.reserve.rules.records import Rates
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import TOLERANCE, Check, Verdict, figure, no_data

MOST_MINUTES = 10
NOTICE = {1: "NTO", -1: "NTB"}
# By direction of travel: the rates that apply before zero is reached, then those beyond it.
# Elexon calls any upward rate a run-up, even where it lessens an import.
DATASETS = {1: ("RURI", "RURE"), -1: ("RDRE", "RDRI")}


class Ramp(NamedTuple):
    """Each leg is so many MW at one rate. With a dataset missing, `minutes` is a lower bound."""

    minutes: float
    legs: list[tuple[float, float]]
    missing: list[str]

    def working(self) -> str:
        return " + ".join([f"{figure(mw)} MW / {figure(rate)} MW/min" for mw, rate in self.legs])


@lru_cache(maxsize=256)
def _bands(rates: Rates, beyond_zero: bool) -> tuple[tuple[float, float, float], ...]:
    """(from, to, rate), measured along the direction of travel: negative until zero is reached."""
    side = 1 if beyond_zero else -1
    reached, end = (0.0, inf) if beyond_zero else (-inf, 0.0)
    rate = rates.rate1 or 0.0
    bands = []
    for elbow, following in ((rates.elbow2, rates.rate2), (rates.elbow3, rates.rate3)):
        if elbow is None or following is None or (elbow == 0 and following == 0):
            break
        edge = max(reached, side * abs(elbow))
        bands.append((reached, edge, abs(rate)))
        reached = edge
        rate = following
    return (*bands, (reached, end, abs(rate)))


def ramp(*, from_mw: float, to_mw: float, rates: Mapping[str, Rates]) -> Ramp:
    direction = 1 if to_mw > from_mw else -1
    low = from_mw * direction
    high = to_mw * direction
    minutes = 0.0
    legs = []
    missing = []
    before, beyond = DATASETS[direction]
    for name, needed in ((before, low < -TOLERANCE), (beyond, high > TOLERANCE)):
        if not needed:
            continue
        if name not in rates:
            missing.append(name)
            continue
        for left, right, rate in _bands(rates[name], name == beyond):
            if (mw := min(high, right) - max(low, left)) > TOLERANCE:
                legs.append((mw, rate))
                minutes += mw / rate if rate else inf
    return Ramp(minutes, legs, missing)


def crossings(piece: Piece, levels: Sequence[float]) -> list[tuple[float, float]]:
    """(instant, FPN) at the ends of a piece with a sloping FPN and where it passes each level, in time order."""
    first = piece.first["PN"]
    last = piece.last["PN"]
    passed = [
        (piece.start + (piece.end - piece.start) * (level - first) / (last - first), level)
        for level in set(levels)
        if min(first, last) < level < max(first, last)
    ]
    return [(piece.start, first), *sorted(passed), (piece.end, last)]


def starting_points(piece: Piece, direction: int, quantity_mw: float) -> list[tuple[float, float, str]]:
    """(instant, FPN, notice) wherever the time to full delivery can be greatest: it is straight in between."""
    fpn = piece.first["PN"]
    if fpn == piece.last["PN"]:
        return [(piece.start, fpn, "NDZ" if fpn == 0 else NOTICE[direction])]
    elbows = [abs(elbow or 0) for rates in piece.rates.values() for elbow in (rates.elbow2, rates.elbow3)]
    edges = [0.0, *elbows, *(-elbow for elbow in elbows)]
    points = crossings(piece, [*edges, *(edge - direction * quantity_mw for edge in edges)])
    at_zero = [(instant, level, "NDZ") for instant, level in points[:-1] if level == 0]
    return [*at_zero, *((instant, level, NOTICE[direction]) for instant, level in points)]


def check_time_to_full_delivery(
    *, pieces: Sequence[Piece], direction: int, quantity_mw: float, most_minutes: float = MOST_MINUTES
) -> tuple[Check, float | None]:
    """The check, and the longest time in minutes if it is known and finite."""
    missing: list[str] = []
    longest = -1.0
    at = 0.0
    working = ""
    for piece in pieces:
        if "PN" not in piece.first:
            missing.append("PN")
            continue
        for instant, fpn, name in starting_points(piece, direction, quantity_mw):
            climb = ramp(from_mw=fpn, to_mw=fpn + direction * quantity_mw, rates=piece.rates)
            missing += climb.missing if name in piece.first else [*climb.missing, name]
            notice = piece.first.get(name, 0.0)
            if climb.minutes + notice > longest + TOLERANCE:
                longest = climb.minutes + notice
                at = instant
                terms = [climb.working(), f"{name} {figure(notice)}" if name in piece.first else ""]
                working = f"From FPN {figure(fpn)} MW: {' + '.join(filter(None, terms))}"
    minutes = longest if isfinite(longest) and not missing else None
    if longest > most_minutes + TOLERANCE:
        total = f"= {figure(longest)} minutes > {figure(most_minutes)}" if isfinite(longest) else "never arrives"
        return Check(Verdict.FAIL, f"{working} {total}.", at), minutes
    if missing:
        return no_data(missing), None
    return Check(Verdict.PASS, f"{working} = {figure(longest)} minutes ≤ {figure(most_minutes)}."), minutes
