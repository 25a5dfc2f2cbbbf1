"""Before the day: the most that a unit can offer and still pass the checks that its parameters decide."""

from bisect import bisect_left
from dataclasses import dataclass

from monitoring.reserve.rules.availability import check_availability
from monitoring.reserve.rules.cautions import ramp_cautions
from monitoring.reserve.rules.flexibility import MOST_NOTICE_MINUTES, check_flexibility
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.ramps import DATASETS, MOST_MINUTES, NOTICE, check_time_to_full_delivery
from monitoring.reserve.rules.records import LIMITS, Level
from monitoring.reserve.rules.unit_data import Piece, UnitData
from monitoring.reserve.rules.verdicts import DIRECTIONS, Check, UnitType, Verdict, figure

_BEYOND_ANY_UNIT_MW = 16_384


@dataclass(frozen=True)
class SafeOffer:
    """`mw` is None when data is wanting. `working` is the limiting check at one MW more."""

    mw: int | None
    limited_by: str
    working: str
    missing: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def safe_offer(
    *, data: UnitData, unit_type: UnitType, product: str, start: float, end: float, fpn_mw: float | None = None
) -> SafeOffer:
    """Limits not yet notified for the span are taken to stay as last notified. `fpn_mw` replaces the unit's FPN."""
    lines = {name: data.lines[name].carried_on(start, end) for name in LIMITS}
    if fpn_mw is not None:
        lines["PN"] = Line([Level(start, end, fpn_mw, fpn_mw)])
    pieces = data.with_lines(lines).pieces(start, end)
    direction = DIRECTIONS[product]

    def obstacles(mw: int) -> list[tuple[str, Check]]:
        room, _ = check_availability(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw)
        speed, _ = check_time_to_full_delivery(pieces=pieces, direction=direction, quantity_mw=mw)
        steps = check_flexibility(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw)
        checks = {"availability": room, "time_to_full_delivery": speed, "flexibility": steps}
        return [(name, check) for name, check in checks.items() if check.verdict != Verdict.PASS]

    # No check passes at one size after failing at a smaller one, so the first size with an obstacle is the limit.
    most = bisect_left(range(1, _BEYOND_ANY_UNIT_MW), True, key=lambda mw: bool(obstacles(mw)))
    found = obstacles(most + 1)
    warnings = tuple(ramp_cautions(pieces=pieces, direction=direction, quantity_mw=most)) if most else ()
    for name, check in found:
        if check.verdict == Verdict.FAIL:
            return SafeOffer(most, name, check.working, warnings=warnings)
    missing = tuple(sorted({name for _, check in found for name in check.missing}))
    working = f"More cannot be checked without {', '.join(missing)}." if missing else "No check limits the unit."
    return SafeOffer(most or None, "no-data" if missing else "", working, missing, warnings)


def beyond_any_fpn(*, piece: Piece, product: str, mw: int) -> list[str]:
    """Why the parameters would fail the product whatever the FPN. Parameters that are not known raise nothing."""
    direction = DIRECTIONS[product]
    name = NOTICE[direction]
    found = []
    notice = piece.first.get(name, 0)
    if notice > MOST_NOTICE_MINUTES:
        found.append(f"The unit's {name} is {figure(notice)} minutes, and {product} needs 2 or less.")
    ramps = [piece.rates[dataset] for dataset in DATASETS[direction] if dataset in piece.rates]
    fastest = max((abs(rate or 0) for r in ramps for rate in (r.rate1, r.rate2, r.rate3)), default=0)
    most = fastest * (MOST_MINUTES - min(notice, piece.first.get("NDZ", notice)))
    if ramps and most < mw:
        found.append(f"At its fastest rate, {figure(fastest)} MW a minute, the unit cannot move {mw} MW in 10 minutes.")
    return found
