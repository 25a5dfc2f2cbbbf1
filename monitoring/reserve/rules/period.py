"""One contracted half hour: the four checks, the payment and the cost."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from contracts.awards.rules import period_value
from contracts.terms.reserve import ReserveEdition, reserve_edition
from monitoring.reserve.instants import service_day_at
from monitoring.reserve.rules.availability import Unavailability, check_availability
from monitoring.reserve.rules.cautions import early_cut, ramp_cautions
from monitoring.reserve.rules.cost import CAP_PER_MW, NO_COST, UNDECIDED, Cost, Dearest, incremental_volume_cost
from monitoring.reserve.rules.flexibility import Limits, check_flexibility
from monitoring.reserve.rules.ramps import check_time_to_full_delivery
from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.utilisation import check_utilisation
from monitoring.reserve.rules.verdicts import DIRECTIONS, Check, UnitType, Verdict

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
    promise: Promise
    checked_mw: Decimal
    checks: dict[str, Check]
    minutes_to_full_delivery: float | None
    unavailability: Unavailability | None
    full_payment: Decimal
    payment: Decimal | None
    cost: Cost
    warnings: tuple[str, ...]

    @property
    def missing(self) -> list[str]:
        return sorted({name for check in self.checks.values() for name in check.missing} | set(self.cost.missing))

    @property
    def event_codes(self) -> list[str]:
        codes = [EVENT_CODES[name] for name, check in self.checks.items() if check.verdict == Verdict.FAIL]
        return [*codes, COST_CODE] if self.unavailability == Unavailability.COMMERCIAL else codes


_period_value = lru_cache(maxsize=4096)(period_value)


def edition_at(product: str, instant: float) -> ReserveEdition:
    """The edition by which a reserve product is checked at an instant."""
    return reserve_edition(product, service_day_at(instant))


def check_period(
    *, promise: Promise, checked_mw: Decimal, data: UnitData, unit_type: UnitType, dearest: Dearest
) -> Outcome:
    """The four checks, within the limits of the edition in force."""
    start = promise.start
    direction = DIRECTIONS[promise.product]
    mw = float(checked_mw)
    edition = edition_at(promise.product, start)
    limits = Limits(edition.notice_minutes, edition.first_step_mw, edition.activation_minutes)
    pieces = data.pieces(start, start + PERIOD_SECONDS)
    availability, kind = check_availability(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw)
    speed, minutes = check_time_to_full_delivery(
        pieces=pieces, direction=direction, quantity_mw=mw, most_minutes=edition.response_minutes
    )
    checks = {
        "availability": availability,
        "utilisation": check_utilisation(data=data, start=start, direction=direction, least_share=edition.least_share),
        "time_to_full_delivery": speed,
        "flexibility": check_flexibility(
            pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw, limits=limits
        ),
    }
    verdicts = [check.verdict for check in checks.values()]
    full = _period_value(price=promise.price, mw=promise.mw)
    payment = Decimal("0.00") if Verdict.FAIL in verdicts else None if Verdict.NO_DATA in verdicts else full

    if kind == Unavailability.COMMERCIAL:
        cap = CAP_PER_MW if edition.cost_cap_per_mw is None else Decimal(edition.cost_cap_per_mw)
        cost = incremental_volume_cost(
            dearest=dearest, direction=direction, start=start, mw=promise.mw, price=promise.price, cap_per_mw=cap
        )
    else:
        cost = UNDECIDED if availability.missing else NO_COST
    warnings = tuple(ramp_cautions(pieces=pieces, direction=direction, quantity_mw=mw))
    if availability.verdict == Verdict.FAIL:
        warnings += tuple(early_cut(pieces=pieces, unit_type=unit_type, direction=direction, quantity_mw=mw))
    return Outcome(promise, checked_mw, checks, minutes, kind, full, payment, cost, warnings)


def check_unit(
    *, promises: Sequence[Promise], data: UnitData, unit_type: UnitType, dearest: Dearest
) -> Iterator[Outcome]:
    """An outcome for each promise. Contracts for the same product and period need room together."""
    totals: dict[tuple[str, float], Decimal] = defaultdict(Decimal)
    for promise in promises:
        totals[promise.product, promise.start] += promise.mw
    for promise in promises:
        total = totals[promise.product, promise.start]
        yield check_period(promise=promise, checked_mw=total, data=data, unit_type=unit_type, dearest=dearest)
