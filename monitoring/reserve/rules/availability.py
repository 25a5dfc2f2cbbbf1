"""Guidance 4.1 and 4.2: is there room for the contracted MW, and if not, could there have been?"""

from collections.abc import Sequence
from enum import StrEnum
from math import inf
from typing import NamedTuple

from monitoring.reserve.rules.unit_data import Piece, Values
from monitoring.reserve.rules.verdicts import (
    FAIL,
    PASS,
    TOLERANCE,
    Check,
    UnitType,
    figure,
    no_data,
    short_name,
)


class Unavailability(StrEnum):
    TECHNICAL = "technical"
    COMMERCIAL = "commercial"


COMMERCIAL = Unavailability.COMMERCIAL


class Gap(NamedTuple):
    """The distance between two levels: the least of the `upper` datasets, less the `lower` one."""

    upper: tuple[str, ...]
    lower: str

    def lacks(self, values: Values) -> list[str]:
        """The datasets that it needs and `values` does not hold."""
        return [name for name in (*self.upper, self.lower) if name not in values]

    def mw(self, values: Values) -> float:
        return min([values[name] for name in self.upper]) - values[self.lower]

    def working(self, values: Values, quantity_mw: float) -> str:
        """The sum and its comparison, such as `MEL 50 − FPN (-10) = 60 MW ≥ 20 MW`."""
        upper = ", ".join([f"{short_name(name)} {figure(values[name])}" for name in self.upper])
        if len(self.upper) > 1:
            upper = f"min({upper})"
        lower = figure(values[self.lower])
        if values[self.lower] < 0:
            lower = f"({lower})"
        mw = self.mw(values)
        sign = "≥" if mw >= quantity_mw - TOLERANCE else "<"
        return f"{upper} − {short_name(self.lower)} {lower} = {figure(mw)} MW {sign} {figure(quantity_mw)} MW"


# The room that a unit has to move in, by its type and the direction: 1 is upward.
ROOM = {
    (UnitType.GENERATOR, 1): Gap(("MELS",), "PN"),
    (UnitType.GENERATOR, -1): Gap(("PN",), "SEL"),
    (UnitType.SUPPLIER, 1): Gap(("SIL",), "PN"),
    (UnitType.SUPPLIER, -1): Gap(("PN",), "MILS"),
    (UnitType.THROUGH_ZERO, 1): Gap(("MELS",), "PN"),
    (UnitType.THROUGH_ZERO, -1): Gap(("PN",), "MILS"),
    (UnitType.POWER_PARK, 1): Gap(("PA",), "PN"),
    (UnitType.POWER_PARK, -1): Gap(("PN", "PA"), "SEL"),
}
# The room that it could have had, with the most favourable FPN.
RANGE = {
    UnitType.GENERATOR: Gap(("MELS",), "SEL"),
    UnitType.SUPPLIER: Gap(("SIL",), "MILS"),
    UnitType.THROUGH_ZERO: Gap(("MELS",), "MILS"),
    UnitType.POWER_PARK: Gap(("PA",), "SEL"),
}


def _tightest_instant(pieces: Sequence[Piece], room: Gap) -> tuple[float, Values]:
    """The first instant with the least room, and the levels then. In a straight piece that is one of the ends."""
    least_mw = inf
    for piece in pieces:
        for instant, values in ((piece.start, piece.first), (piece.end, piece.last)):
            mw = room.mw(values)
            if mw < least_mw - TOLERANCE:
                least_mw = mw
                tightest = instant, values
    return tightest


def kind_of_unavailability(*, values: Values, unit_type: UnitType, quantity_mw: float) -> Unavailability | None:
    """A lack of room is commercial if another FPN would have left enough. It is None if the range is not known."""
    unit_range = RANGE[unit_type]
    if unit_range.lacks(values):
        return None
    if unit_range.mw(values) >= quantity_mw - TOLERANCE:
        return COMMERCIAL
    return Unavailability.TECHNICAL


def check_availability(
    *, pieces: Sequence[Piece], unit_type: UnitType, direction: int, quantity_mw: float
) -> tuple[Check, Unavailability | None]:
    """Whether there is room for the MW at every instant, and if there is not, the kind of unavailability."""
    room = ROOM[unit_type, direction]
    missing = [name for piece in pieces for name in room.lacks(piece.first)]
    known = [piece for piece in pieces if not room.lacks(piece.first)] if missing else pieces
    if not known:
        return no_data(missing), None
    at, values = _tightest_instant(known, room)
    working = f"Least room: {room.working(values, quantity_mw)}."
    if room.mw(values) >= quantity_mw - TOLERANCE:
        check = no_data(missing) if missing else Check(PASS, working)
        return check, None

    unit_range = RANGE[unit_type]
    missing += unit_range.lacks(values)
    if missing:
        wanting = no_data(missing)
        working += f" Technical or commercial is not yet known. {wanting.working}"
        return Check(FAIL, working, at, wanting.missing), None
    kind = kind_of_unavailability(values=values, unit_type=unit_type, quantity_mw=quantity_mw)
    return Check(FAIL, f"{working} Range: {unit_range.working(values, quantity_mw)}, so {kind}.", at), kind
