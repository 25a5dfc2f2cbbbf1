"""Before the day: the most that a unit can offer and still pass the checks that its parameters decide."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from contracts.terms.reserve import ReserveEdition
from monitoring.reserve.rules.availability import check_availability
from monitoring.reserve.rules.cautions import ramp_cautions
from monitoring.reserve.rules.flexibility import check_flexibility, limits_of
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.ramps import DATASETS, NOTICE, check_time_to_full_delivery
from monitoring.reserve.rules.records import LIMITS, Level
from monitoring.reserve.rules.unit_data import Piece, UnitData
from monitoring.reserve.rules.verdicts import DIRECTIONS, FAIL, PASS, Check, UnitType, figure

_BEYOND_ANY_UNIT_MW = 16_384


@dataclass(frozen=True)
class SafeOffer:
    """The most MW that pass, or None if data is lacking. `working` is that of the limiting check, at one MW more."""

    mw: int | None
    limited_by: str
    working: str
    missing: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def _obstacles(
    *, pieces: Sequence[Piece], unit_type: UnitType, direction: int, mw: int, edition: ReserveEdition
) -> dict[str, Check]:
    """The checks that a contract of this size would not pass, by name."""
    availability, _ = check_availability(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw)
    speed, _ = check_time_to_full_delivery(
        pieces=pieces, direction=direction, quantity_mw=mw, most_minutes=edition.response_minutes
    )
    flexibility = check_flexibility(
        pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw, limits=limits_of(edition)
    )
    checks = {"availability": availability, "time_to_full_delivery": speed, "flexibility": flexibility}
    return {name: check for name, check in checks.items() if check.verdict != PASS}


def _offer(*, mw: int, obstacles: dict[str, Check], warnings: tuple[str, ...]) -> SafeOffer:
    """The offer, with what limits it. A check that fails explains the limit better than one that only lacks data."""
    for name, check in obstacles.items():
        if check.verdict == FAIL:
            return SafeOffer(mw, name, check.working, warnings=warnings)
    missing = tuple(sorted({name for check in obstacles.values() for name in check.missing}))
    if missing:
        return SafeOffer(
            mw or None, "no-data", f"More cannot be checked without {', '.join(missing)}.", missing, warnings
        )
    return SafeOffer(mw, "", "No check limits the unit.", warnings=warnings)


def safe_offer(
    *, data: UnitData, unit_type: UnitType, product: str, start: float, end: float, fpn_mw: float | None = None
) -> SafeOffer:
    """The most that the unit can offer over a span, under the edition in force at its start.

    Limits not yet notified for the span are taken to stay as last notified. `fpn_mw` replaces the unit's FPN.
    """
    lines = {name: data.lines[name].carried_on(start, end) for name in LIMITS}
    if fpn_mw is not None:
        lines["PN"] = Line([Level(start, end, fpn_mw, fpn_mw)])
    pieces = data.with_lines(lines).pieces(start, end)
    direction = DIRECTIONS[product]
    edition = edition_at(product, start)

    def obstacles_at(mw: int) -> dict[str, Check]:
        return _obstacles(pieces=pieces, unit_type=unit_type, direction=direction, mw=mw, edition=edition)

    # No check passes at one size after failing at a smaller one, so a binary search finds how many sizes pass.
    sizes = range(1, _BEYOND_ANY_UNIT_MW)
    most_mw = bisect_left(sizes, True, key=lambda mw: bool(obstacles_at(mw)))
    cautions = ramp_cautions(
        pieces=pieces, direction=direction, quantity_mw=most_mw, cease_minutes=edition.cease_minutes
    )
    return _offer(mw=most_mw, obstacles=obstacles_at(most_mw + 1), warnings=tuple(cautions) if most_mw else ())


def _fastest_rate(piece: Piece, direction: int) -> float | None:
    """The unit's greatest rate in a direction, in MW a minute. It is None if the unit has given no rates."""
    rates: list[float] = []
    for dataset in DATASETS[direction]:
        if given := piece.rates.get(dataset):
            rates += [abs(rate or 0) for rate in (given.rate1, given.rate2, given.rate3)]
    return max(rates, default=None)


def beyond_any_fpn(*, piece: Piece, product: str, mw: int) -> list[str]:
    """Why the parameters would fail the product whatever the FPN. Parameters that are not known raise nothing."""
    direction = DIRECTIONS[product]
    edition = edition_at(product, piece.start)
    reasons = []
    notice = piece.first.get(NOTICE[direction], 0)
    if notice > edition.notice_minutes:
        reasons.append(
            f"The unit's {NOTICE[direction]} is {figure(notice)} minutes, "
            f"and {product} needs {figure(edition.notice_minutes)} or less."
        )
    shortest_notice = min(notice, piece.first.get("NDZ", notice))
    fastest = _fastest_rate(piece, direction)
    if fastest is not None and fastest * (edition.response_minutes - shortest_notice) < mw:
        reasons.append(
            f"At its fastest rate, {figure(fastest)} MW a minute, "
            f"the unit cannot move {mw} MW in {figure(edition.response_minutes)} minutes."
        )
    return reasons
