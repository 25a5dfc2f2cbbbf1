"""Guidance 2.2 and 4.5: can the unit be dispatched in small, short steps?"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from monitoring.reserve.rules.ramps import NOTICE, crossings
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import TOLERANCE, Check, UnitType, Verdict, figure, no_data

MOST_NOTICE_MINUTES = 2
MOST_FIRST_STEP_MW = 25
MOST_MINIMUM_MINUTES = 5


class Limits(NamedTuple):
    """An edition's limits on notice, on the first step from zero, and on MNZT and MZT."""

    notice_minutes: float = MOST_NOTICE_MINUTES
    first_step_mw: float = MOST_FIRST_STEP_MW
    minimum_minutes: float = MOST_MINIMUM_MINUTES


GUIDANCE_LIMITS = Limits()


class Condition(NamedTuple):
    """A dynamic parameter must lie from `low` to `high`."""

    name: str
    wording: str
    low: float = -float("inf")
    high: float = float("inf")


_NO_DEAD_BAND = (Condition("SIL", "0 or -1", -1, 0), Condition("SEL", "0 or 1", 0, 1))


def _conditions(
    *, unit_type: UnitType, direction: int, fpn: float, quantity_mw: float, limits: Limits
) -> Iterator[Condition]:
    step_mw = limits.first_step_mw
    exports = unit_type != UnitType.SUPPLIER
    imports = unit_type in (UnitType.SUPPLIER, UnitType.THROUGH_ZERO)
    if unit_type == UnitType.THROUGH_ZERO and fpn * direction < 0:
        yield from _NO_DEAD_BAND
    elif direction > 0 and exports and fpn == 0:
        yield Condition("SEL", f"at most {figure(step_mw)} MW from an FPN of 0", high=step_mw)
    elif direction > 0 and exports:
        yield Condition("SEL", f"at most the FPN of {figure(fpn)} MW", high=fpn)
    elif direction < 0 and imports and fpn == 0:
        yield Condition("SIL", f"at least -{figure(step_mw)} MW from an FPN of 0", low=-step_mw)
    elif direction < 0 and imports:
        yield Condition("SIL", f"at least the FPN of {figure(fpn)} MW", low=fpn)
    if fpn * direction <= 0 < fpn * direction + quantity_mw - TOLERANCE:
        name = "MNZT" if direction > 0 else "MZT"
        yield Condition(
            name, f"at most {figure(limits.minimum_minutes)} minutes from or through 0", high=limits.minimum_minutes
        )


def _samples(piece: Piece, direction: int, quantity_mw: float) -> list[tuple[float, float]]:
    """(instant, FPN) at each level where a condition can change, and once between each two."""
    if piece.first["PN"] == piece.last["PN"]:
        return [(piece.start, piece.first["PN"])]
    levels = [0.0, -direction * quantity_mw, piece.first.get("SEL", 0.0), piece.first.get("SIL", 0.0)]
    samples = []
    for left, right in pairwise(crossings(piece, levels)):
        samples += [left, ((left[0] + right[0]) / 2, (left[1] + right[1]) / 2)]
    return samples


def check_flexibility(
    *,
    pieces: Sequence[Piece],
    unit_type: UnitType,
    direction: int,
    quantity_mw: float,
    limits: Limits = GUIDANCE_LIMITS,
) -> Check:
    notice = Condition(
        NOTICE[direction], f"at most {figure(limits.notice_minutes)} minutes", high=limits.notice_minutes
    )
    missing: list[str] = []
    met: dict[str, str] = {}
    for piece in pieces:
        due = [(piece.start, notice)]
        if "PN" in piece.first:
            for instant, fpn in _samples(piece, direction, quantity_mw):
                conditions = _conditions(
                    unit_type=unit_type, direction=direction, fpn=fpn, quantity_mw=quantity_mw, limits=limits
                )
                due += [(instant, condition) for condition in conditions]
        else:
            missing.append("PN")
        for instant, (name, wording, low, high) in due:
            value = piece.first.get(name)
            if value is None:
                missing.append(name)
            elif not low - TOLERANCE <= value <= high + TOLERANCE:
                return Check(Verdict.FAIL, f"{name} is {figure(value)}, but must be {wording}.", instant)
            elif name not in met:
                met[name] = f"{name} {figure(value)} is {wording}"
    return no_data(missing) if missing else Check(Verdict.PASS, f"{'; '.join(met.values())}.")
