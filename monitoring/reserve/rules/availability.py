"""Guidance 4.1 and 4.2: is there room for the contracted MW, and if not, could there have been?"""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from monitoring.reserve.rules.unit_data import Piece, Values
from monitoring.reserve.rules.verdicts import TOLERANCE, Check, UnitType, Verdict, figure, no_data, short_name


class Unavailability(StrEnum):
    TECHNICAL = "technical"
    COMMERCIAL = "commercial"


class Gap(NamedTuple):
    """The least of the `upper` levels, less the `lower` one."""

    upper: tuple[str, ...]
    lower: str

    def lacks(self, values: Values) -> list[str]:
        return [name for name in (*self.upper, self.lower) if name not in values]

    def mw(self, values: Values) -> float:
        return min([values[name] for name in self.upper]) - values[self.lower]

    def working(self, values: Values, quantity_mw: float) -> str:
        upper = ", ".join([f"{short_name(name)} {figure(values[name])}" for name in self.upper])
        if len(self.upper) > 1:
            upper = f"min({upper})"
        mw = self.mw(values)
        level = figure(values[self.lower])
        sign = "≥" if mw >= quantity_mw - TOLERANCE else "<"
        lower = f"{short_name(self.lower)} {f'({level})' if values[self.lower] < 0 else level}"
        return f"{upper} − {lower} = {figure(mw)} MW {sign} {figure(quantity_mw)} MW"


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
RANGE = {
    UnitType.GENERATOR: Gap(("MELS",), "SEL"),
    UnitType.SUPPLIER: Gap(("SIL",), "MILS"),
    UnitType.THROUGH_ZERO: Gap(("MELS",), "MILS"),
    UnitType.POWER_PARK: Gap(("PA",), "SEL"),
}


def check_availability(
    *, pieces: Sequence[Piece], unit_type: UnitType, direction: int, quantity_mw: float
) -> tuple[Check, Unavailability | None]:
    """Room is least at one end of a straight piece, so the ends decide every instant."""
    room = ROOM[unit_type, direction]
    missing: list[str] = []
    worst: Values | None = None
    least = float("inf")
    at = 0.0
    for piece in pieces:
        if lacking := room.lacks(piece.first):
            missing += lacking
            continue
        for instant, values in ((piece.start, piece.first), (piece.end, piece.last)):
            if (mw := room.mw(values)) < least - TOLERANCE:
                least = mw
                at = instant
                worst = values
    if worst is None or (missing and least >= quantity_mw - TOLERANCE):
        return no_data(missing), None
    working = f"Least room: {room.working(worst, quantity_mw)}."
    if least >= quantity_mw - TOLERANCE:
        return Check(Verdict.PASS, working), None

    span = RANGE[unit_type]
    if missing := missing + span.lacks(worst):
        wanting = no_data(missing)
        working += f" Technical or commercial is not yet known. {wanting.working}"
        return Check(Verdict.FAIL, working, at, wanting.missing), None
    commercial = span.mw(worst) >= quantity_mw - TOLERANCE
    kind = Unavailability.COMMERCIAL if commercial else Unavailability.TECHNICAL
    return Check(Verdict.FAIL, f"{working} Range: {span.working(worst, quantity_mw)}, so {kind}.", at), kind
