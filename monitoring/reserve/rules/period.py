"""One contracted half hour: the four checks, the payment and the cost."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from contracts.awards import splitting
from contracts.awards.rules import period_value
from contracts.awards.splitting import NOT_SPLIT, Split
from contracts.terms.reserve import ReserveEdition, reserve_edition
from monitoring.reserve.instants import service_day_at
from monitoring.reserve.rules.availability import COMMERCIAL, Unavailability, check_availability
from monitoring.reserve.rules.cautions import early_cut, ramp_cautions
from monitoring.reserve.rules.cost import CAP_PER_MW, NO_COST, UNDECIDED, Cost, Dearest, incremental_volume_cost
from monitoring.reserve.rules.flexibility import check_flexibility, limits_of
from monitoring.reserve.rules.ramps import check_time_to_full_delivery
from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.unit_data import Piece, UnitData
from monitoring.reserve.rules.utilisation import check_utilisation
from monitoring.reserve.rules.verdicts import DIRECTIONS, FAIL, NO_DATA, Check, UnitType
from portal.kit.money import ZERO

# AVAL and IVCP are the guidance's codes. It gives none for the other checks, so those are ours.
EVENT_CODES = {"availability": "AVAL", "utilisation": "UTIL", "time_to_full_delivery": "TTFD", "flexibility": "FLEX"}
COST_CODE = "IVCP"


class Promise(NamedTuple):
    """One contract's share of one settlement period."""

    product: str
    start: float
    mw: Decimal
    price: Decimal


class Outcome(NamedTuple):
    """A checked period. `payment` is None while a check lacks data, and `checked_mw` is that of all its contracts."""

    promise: Promise
    checked_mw: Decimal
    checks: dict[str, Check]
    minutes_to_full_delivery: float | None
    unavailability: Unavailability | None
    full_payment: Decimal
    payment: Decimal | None
    cost: Cost
    warnings: tuple[str, ...]
    split: Split = NOT_SPLIT

    @property
    def at_risk(self) -> Decimal:
        return max(ZERO, self.payment or ZERO) if self.split.doubtful else ZERO

    @property
    def missing(self) -> list[str]:
        """The datasets that a check or the cost lacked."""
        names = self.cost.missing
        for check in self.checks.values():
            names += check.missing
        return sorted(set(names)) if names else []

    @property
    def event_codes(self) -> list[str]:
        codes = [EVENT_CODES[name] for name, check in self.checks.items() if check.verdict == FAIL]
        if self.split.prevailing:
            codes.append(splitting.CODE)
        if self.unavailability == COMMERCIAL:
            codes.append(COST_CODE)
        return codes


class _Readiness(NamedTuple):
    """The two checks that levels and settings decide, whatever the ramp rates."""

    availability: Check
    unavailability: Unavailability | None
    flexibility: Check


@lru_cache(maxsize=4096)
def full_payment(price: Decimal, mw: Decimal) -> Decimal:
    """What a period pays if no check fails."""
    return period_value(price=price, mw=mw)


def edition_at(product: str, instant: float) -> ReserveEdition:
    """The edition by which a reserve product is checked at an instant."""
    return reserve_edition(product, service_day_at(instant))


def _check_readiness(
    pieces: Sequence[Piece], unit_type: UnitType, direction: int, mw: float, edition: ReserveEdition
) -> _Readiness:
    availability, kind = check_availability(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw)
    flexibility = check_flexibility(
        pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw, limits=limits_of(edition)
    )
    return _Readiness(availability, kind, flexibility)


@lru_cache(maxsize=2**14)
def _readiness_when_steady(
    names: tuple[str, ...],
    figures: tuple[float, ...],
    unit_type: UnitType,
    direction: int,
    mw: float,
    edition: ReserveEdition,
) -> _Readiness | None:
    """The readiness of any period in which the named datasets hold these figures throughout.

    It is None if a check fails, because a failure gives its own instant.
    """
    values = dict(zip(names, figures, strict=True))
    piece = Piece(0, PERIOD_SECONDS, first=values, last=values, rates={})
    found = _check_readiness([piece], unit_type, direction, mw, edition)
    return None if FAIL in (found.availability.verdict, found.flexibility.verdict) else found


def _readiness(
    pieces: Sequence[Piece], unit_type: UnitType, direction: int, mw: float, edition: ReserveEdition
) -> _Readiness:
    """The period's readiness. Most periods hold steady at values already seen, so those answers are remembered."""
    values = pieces[0].first
    remembered = None
    if len(pieces) == 1 and values is pieces[0].last:
        remembered = _readiness_when_steady(tuple(values), tuple(values.values()), unit_type, direction, mw, edition)
    return remembered or _check_readiness(pieces, unit_type, direction, mw, edition)


def _payment(checks: dict[str, Check], full: Decimal) -> Decimal | None:
    """Guidance 1.2: nothing if any check fails, and otherwise unknown while any lacks data."""
    verdicts = [check.verdict for check in checks.values()]
    if FAIL in verdicts:
        return ZERO
    if NO_DATA in verdicts:
        return None
    return full


def _cost(promise: Promise, readiness: _Readiness, edition: ReserveEdition, dearest: Dearest) -> Cost:
    """Guidance 4.6: only commercial unavailability has a cost."""
    if readiness.unavailability != COMMERCIAL:
        return UNDECIDED if readiness.availability.missing else NO_COST
    cap = CAP_PER_MW if edition.cost_cap_per_mw is None else Decimal(edition.cost_cap_per_mw)
    return incremental_volume_cost(
        dearest=dearest,
        direction=DIRECTIONS[promise.product],
        start=promise.start,
        mw=promise.mw,
        price=promise.price,
        cap_per_mw=cap,
    )


def check_period(
    *, promise: Promise, checked_mw: Decimal, data: UnitData, unit_type: UnitType, dearest: Dearest
) -> Outcome:
    """The four checks, within the limits of the edition in force."""
    start = promise.start
    direction = DIRECTIONS[promise.product]
    mw = float(checked_mw)
    edition = edition_at(promise.product, start)
    pieces = data.pieces(start, start + PERIOD_SECONDS)

    readiness = _readiness(pieces, unit_type, direction, mw, edition)
    speed, minutes = check_time_to_full_delivery(
        pieces=pieces, direction=direction, quantity_mw=mw, most_minutes=edition.response_minutes
    )
    checks = {
        "availability": readiness.availability,
        "utilisation": check_utilisation(data=data, start=start, direction=direction, least_share=edition.least_share),
        "time_to_full_delivery": speed,
        "flexibility": readiness.flexibility,
    }
    warnings = tuple(
        ramp_cautions(pieces=pieces, direction=direction, quantity_mw=mw, cease_minutes=edition.cease_minutes)
    )
    if readiness.availability.verdict == FAIL:
        warnings += tuple(early_cut(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw))

    full = full_payment(promise.price, promise.mw)
    payment = _payment(checks, full)
    cost = _cost(promise, readiness, edition, dearest)
    return Outcome(promise, checked_mw, checks, minutes, readiness.unavailability, full, payment, cost, warnings)


def check_unit(
    *,
    promises: Sequence[Promise],
    data: UnitData,
    unit_type: UnitType,
    dearest: Dearest,
    held_beside: Mapping[float, Sequence[str]] | None = None,
) -> Iterator[Outcome]:
    """
    An outcome for each promise. Contracts for the same product and period need room together.

    `held_beside` has the unit's other products, by the start of each period.
    """
    totals: dict[tuple[str, float], Decimal] = {}
    for promise in promises:
        key = promise.product, promise.start
        totals[key] = totals[key] + promise.mw if key in totals else promise.mw
    for promise in promises:
        total = totals[promise.product, promise.start]
        outcome = check_period(promise=promise, checked_mw=total, data=data, unit_type=unit_type, dearest=dearest)
        if held_beside and promise.start in held_beside:
            outcome = _beside(outcome, splitting.split_of(promise.product, held_beside[promise.start]))
        yield outcome


def _beside(outcome: Outcome, split: Split) -> Outcome:
    """Response terms, 12.5: beside response in the same direction, the reserve is not paid, whatever its checks find."""
    return outcome._replace(split=split, payment=ZERO if split.prevailing else outcome.payment)
