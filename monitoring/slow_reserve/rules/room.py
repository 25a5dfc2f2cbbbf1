"""5.4 to 5.9: whether a BM unit's limits leave room for its contracted MW, and whether its pairs offer it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from monitoring.reserve.rules.availability import Gap, Unavailability, kind_of_unavailability
from monitoring.reserve.rules.ramps import crossings
from monitoring.reserve.rules.unit_data import Piece, UnitData, Values
from monitoring.reserve.rules.verdicts import FAIL, PASS, TOLERANCE, Check, UnitType, figure, no_data
from monitoring.slow_reserve.rules.facts import Duty

# A unit that only exports or only imports need not publish the limits of the other side.
_UNUSED_LIMITS = {
    UnitType.GENERATOR: {"MILS": 0.0, "SIL": 0.0},
    UnitType.POWER_PARK: {"MILS": 0.0, "SIL": 0.0},
    UnitType.SUPPLIER: {"MELS": 0.0, "SEL": 0.0},
    UnitType.THROUGH_ZERO: {},
}
_JUST_INSIDE_SECONDS = 0.001


class Route(NamedTuple):
    """One way to have room: a gap of at least the MW. If it leaves or passes zero, the MW must reach a stable limit."""

    gap: Gap
    stable_limit: str = ""


def _routes(direction: int, fpn: float, unit_type: UnitType) -> list[Route]:
    """The ways in which a unit can have room from its FPN. Any one is enough."""
    headroom = Gap(("PA" if unit_type == UnitType.POWER_PARK else "MELS",), "PN")
    footroom = Gap(("PN",), "MILS")
    if direction > 0 and fpn >= 0:
        return [Route(headroom, "SEL")]  # 5.4
    if direction > 0:
        return [Route(Gap(("SIL",), "PN")), Route(headroom, "SEL")]  # 5.5 and 5.6
    if fpn >= 0:
        return [Route(Gap(("PN",), "SEL")), Route(footroom, "SIL")]  # 5.7 and 5.8
    return [Route(footroom)]  # 5.9


def _stable_limit_fault(name: str, values: Values, mw: float) -> str:
    """Why an instruction for the MW would leave the unit short of its stable limit. It is empty if it would not."""
    fpn = values["PN"]
    limit = values[name]
    if name == "SEL" and fpn >= 0:
        is_short = fpn < limit and limit > mw + TOLERANCE
        return f"the FPN is below SEL, and SEL {figure(limit)} > {figure(mw)} MW" if is_short else ""
    if values.get("SEL") == 0 and values.get("SIL") == 0:
        return ""
    step = abs(limit - fpn)
    return f"{name} is {figure(step)} MW from the FPN, which is over {figure(mw)} MW" if step > mw + TOLERANCE else ""


def _try_route(route: Route, values: Values, mw: float) -> Check:
    if lacking := route.gap.lacks(values):
        return no_data(lacking)
    working = route.gap.working(values, mw)
    if route.gap.mw(values) < mw - TOLERANCE:
        return Check(FAIL, working)
    if not route.stable_limit:
        return Check(PASS, working)
    if route.stable_limit not in values:
        return no_data([route.stable_limit])
    if fault := _stable_limit_fault(route.stable_limit, values, mw):
        return Check(FAIL, f"{working}, but {fault}")
    return Check(PASS, working)


def _room_at(values: Values, duty: Duty, unit_type: UnitType) -> Check:
    tried = []
    for route in _routes(duty.direction, values["PN"], unit_type):
        check = _try_route(route, values, duty.mw)
        if check.verdict == PASS:
            return Check(PASS, f"{check.working}.")
        tried.append(check)
    if missing := [name for check in tried for name in check.missing]:
        return no_data(missing)
    return Check(FAIL, f"{'; '.join(check.working for check in tried)}.")


def _deciding_instants(piece: Piece, mw: float) -> Iterator[tuple[float, Values]]:
    """The ends of each stretch of a piece in which the same route and the same conditions apply."""
    yield piece.start, piece.first
    if piece.first == piece.last:
        return
    stable = [piece.first.get("SEL", 0.0), piece.first.get("SIL", 0.0)]
    levels = [0.0, *(limit + step for limit in stable for step in (-mw, 0, mw))]
    for (left, _), (right, _) in pairwise(crossings(piece, levels)):
        for instant in (left + _JUST_INSIDE_SECONDS, right - _JUST_INSIDE_SECONDS):
            yield instant, _values_at(piece, instant)


def _values_at(piece: Piece, instant: float) -> Values:
    share = (instant - piece.start) / (piece.end - piece.start)
    return {name: first + (piece.last[name] - first) * share for name, first in piece.first.items()}


def check_room(pieces: Sequence[Piece], duty: Duty, unit_type: UnitType) -> tuple[Check, Unavailability | None]:
    """AVAL, and the kind of unavailability if it fails. The first instant that lacks room decides both."""
    missing: list[str] = []
    passed = None
    for piece in pieces:
        if "PN" not in piece.first:
            missing.append("PN")
            continue
        for instant, given in _deciding_instants(piece, duty.mw):
            values = {**_UNUSED_LIMITS[unit_type], **given}
            check = _room_at(values, duty, unit_type)
            if check.verdict == FAIL:
                kind = kind_of_unavailability(values=values, unit_type=unit_type, quantity_mw=duty.mw)
                return check._replace(at=round(instant)), kind
            missing += check.missing
            passed = passed or check
    if missing or passed is None:
        return no_data(missing), None
    return passed, None


def check_pairs(data: UnitData, period: float, duty: Duty) -> Check:
    """5.4.3: the first five pairs in the product's direction must add up to the MW."""
    pairs = data.pairs(period)
    sizes = [pair.mw for pair in pairs if 1 <= pair.pair * duty.direction <= 5]
    if not pairs or None in sizes:
        return no_data(["BOD"])
    total = sum(size or 0.0 for size in sizes)
    offered = f"Pairs {duty.direction} to {5 * duty.direction} come to {figure(total)} MW"
    if total < duty.mw - TOLERANCE:
        return Check(FAIL, f"{offered} < {figure(duty.mw)} MW.", period)
    return Check(PASS, f"{offered} ≥ {figure(duty.mw)} MW.")
