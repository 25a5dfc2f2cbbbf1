"""Guidance 2.2 and 4.5: can the unit be dispatched in small, short steps?"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from math import inf
from typing import NamedTuple

from contracts.terms.reserve import ReserveEdition
from monitoring.reserve.rules.ramps import NOTICE, crossings
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import FAIL, PASS, TOLERANCE, Check, UnitType, figure, no_data

MOST_NOTICE_MINUTES = 2
MOST_FIRST_STEP_MW = 25
MOST_MINIMUM_MINUTES = 5


class Limits(NamedTuple):
    """An edition's limits on notice, on the first step from zero, and on MNZT and MZT."""

    notice_minutes: float = MOST_NOTICE_MINUTES
    first_step_mw: float = MOST_FIRST_STEP_MW
    minimum_minutes: float = MOST_MINIMUM_MINUTES


GUIDANCE_LIMITS = Limits()


def limits_of(edition: ReserveEdition) -> Limits:
    return Limits(edition.notice_minutes, edition.first_step_mw, edition.activation_minutes)


class Condition(NamedTuple):
    """A dynamic parameter must lie from `low` to `high`."""

    name: str
    wording: str
    low: float = -inf
    high: float = inf


_NO_DEAD_BAND = (Condition("SIL", "0 or -1", -1, 0), Condition("SEL", "0 or 1", 0, 1))


def _stable_limit_conditions(unit_type: UnitType, direction: int, fpn: float, step_mw: float) -> Sequence[Condition]:
    """What SEL and SIL must be, for the unit to move from its FPN a MW at a time."""
    can_export = unit_type != UnitType.SUPPLIER
    can_import = unit_type in (UnitType.SUPPLIER, UnitType.THROUGH_ZERO)
    moves_towards_zero = fpn * direction < 0
    if unit_type == UnitType.THROUGH_ZERO and moves_towards_zero:
        return _NO_DEAD_BAND
    if direction > 0 and can_export:
        if fpn == 0:
            return [Condition("SEL", f"at most {figure(step_mw)} MW from an FPN of 0", high=step_mw)]
        return [Condition("SEL", f"at most the FPN of {figure(fpn)} MW", high=fpn)]
    if direction < 0 and can_import:
        if fpn == 0:
            return [Condition("SIL", f"at least -{figure(step_mw)} MW from an FPN of 0", low=-step_mw)]
        return [Condition("SIL", f"at least the FPN of {figure(fpn)} MW", low=fpn)]
    return []


@lru_cache(maxsize=2**14)
def _conditions(
    unit_type: UnitType, direction: int, fpn: float, quantity_mw: float, limits: Limits
) -> tuple[Condition, ...]:
    """All that depends on the FPN: the stable limits, and the minimum time if the move leaves or passes zero."""
    conditions = list(_stable_limit_conditions(unit_type, direction, fpn, limits.first_step_mw))
    from_mw = fpn * direction
    to_mw = from_mw + quantity_mw
    if from_mw <= 0 < to_mw - TOLERANCE:
        name = "MNZT" if direction > 0 else "MZT"
        wording = f"at most {figure(limits.minimum_minutes)} minutes from or through 0"
        conditions.append(Condition(name, wording, high=limits.minimum_minutes))
    return tuple(conditions)


def _samples(piece: Piece, direction: int, quantity_mw: float) -> list[tuple[float, float]]:
    """The instant and the FPN at each level where a condition can change, and once between each two."""
    if piece.first["PN"] == piece.last["PN"]:
        return [(piece.start, piece.first["PN"])]
    levels = [0.0, -direction * quantity_mw, piece.first.get("SEL", 0.0), piece.first.get("SIL", 0.0)]
    samples = []
    for (start, first_mw), (end, last_mw) in pairwise(crossings(piece, levels)):
        samples.append((start, first_mw))
        samples.append(((start + end) / 2, (first_mw + last_mw) / 2))
    return samples


def _conditions_in(
    piece: Piece, unit_type: UnitType, direction: int, quantity_mw: float, limits: Limits
) -> dict[Condition, float]:
    """Each condition that applies in a piece, with the first instant at which it does."""
    wording = f"at most {figure(limits.notice_minutes)} minutes"
    notice = Condition(NOTICE[direction], wording, high=limits.notice_minutes)
    due = {notice: piece.start}
    if "PN" in piece.first:
        for instant, fpn in _samples(piece, direction, quantity_mw):
            for condition in _conditions(unit_type, direction, fpn, quantity_mw, limits):
                due.setdefault(condition, instant)
    return due


def check_flexibility(
    *,
    pieces: Sequence[Piece],
    unit_type: UnitType,
    direction: int,
    quantity_mw: float,
    limits: Limits = GUIDANCE_LIMITS,
) -> Check:
    """Whether the unit's parameters meet every condition throughout. The first that they break decides."""
    missing = ["PN" for piece in pieces if "PN" not in piece.first]
    met: dict[str, str] = {}
    for piece in pieces:
        due = _conditions_in(piece, unit_type, direction, quantity_mw, limits)
        for (name, wording, low, high), instant in due.items():
            value = piece.first.get(name)
            if value is None:
                missing.append(name)
            elif not low - TOLERANCE <= value <= high + TOLERANCE:
                return Check(FAIL, f"{name} is {figure(value)}, but must be {wording}.", instant)
            elif name not in met:
                met[name] = f"{name} {figure(value)} is {wording}"
    if missing:
        return no_data(missing)
    return Check(PASS, f"{'; '.join(met.values())}.")
