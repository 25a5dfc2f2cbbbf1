"""One contracted half hour of a metered reserve service: its checks, its payment and the cost that it risks."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from contracts.terms.reserve import ReserveEdition
from monitoring.reserve.rules.availability import COMMERCIAL, Unavailability
from monitoring.reserve.rules.cost import NO_COST, Cost, lacking_stack
from monitoring.reserve.rules.period import Promise, edition_at, full_payment
from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.verdicts import FAIL, NO_DATA, NOT_CHECKED, PASS, Check, figure, no_data
from monitoring.slow_reserve.rules import declarations, delivery, parameters, room
from monitoring.slow_reserve.rules.calls import Calls
from monitoring.slow_reserve.rules.facts import BASELINES, METERING, Duty, Facts, RulingKind
from portal.kit.money import ZERO, pounds, to_penny

UNIT_TYPE = "unit type"


class RuledOut(NamedTuple):
    """An event that a notice or a decision raises, and not a check of the data."""

    kind: RulingKind
    clause: str
    words: str


# The guidance gives no codes for these two, so they are ours.
RULED_OUT = {
    "UNAB": RuledOut(
        RulingKind.INABILITY, "SR terms 10.7", "The provider gave notice that the unit could not deliver."
    ),
    "XPRC": RuledOut(
        RulingKind.EXCESSIVE_PRICE, "SR terms 5.12, 6.7", "The operator decided that the price was excessive."
    ),
}
_NO_CROSSOVER = Check(NOT_CHECKED, "No crossover is owed.")
_CAN_CARRY_ON = Check(PASS, "The unit has a baseline, and did not declare 0 MW.")
_NOT_SPLIT = Check(PASS, "The unit holds no contract for another service.")
_HAS_DATA = Check(PASS, "The period has its baseline, and it and the next are metered.")


class Outcome(NamedTuple):
    """A checked period. `payment` is None while a check lacks data. `cost` is only at risk, unless `is_charged`."""

    promise: Promise
    edition: ReserveEdition
    checks: dict[str, Check]
    failed: list[str]
    missing: list[str]
    is_waived: bool
    full_payment: Decimal
    payment: Decimal | None
    unavailability: Unavailability | None
    cost: Cost
    is_charged: bool
    warnings: list[str]


def _crossover_seconds(facts: Facts, duty: Duty) -> float | None:
    """How far into the next period the unit must be able to carry on, or None if that is not known.

    It is the minimum activation period, and at most a whole period. Nothing is owed in another service's period (8.2).
    """
    if facts.other_services(duty.product, duty.end):
        return 0
    if facts.is_bm:
        minutes = facts.data.pieces(duty.end - 1, duty.end)[0].first.get("MNZT")
    else:
        minutes = facts.parameters.minimum_activation_minutes if facts.parameters else None
    return None if minutes is None else min(minutes * 60, PERIOD_SECONDS)


def _bm_unit_can_carry_on(facts: Facts, duty: Duty, until: float) -> Check:
    if facts.unit_type is None:
        return no_data([UNIT_TYPE])
    has_room, _ = room.check_room(facts.data.pieces(duty.end, until), duty, facts.unit_type)
    return delivery.gravest([has_room, room.check_pairs(facts.data, duty.end, duty)], has_room)


def _non_bm_unit_can_carry_on(facts: Facts, duty: Duty, until: float) -> Check:
    next_period = duty.end
    withdrawn_at = declarations.first_zero(facts, duty.product, next_period, until)
    if withdrawn_at is not None:
        return Check(FAIL, "The unit declared 0 MW.", withdrawn_at)
    if facts.has_baseline(next_period, until):
        return _CAN_CARRY_ON
    if facts.is_overdue(BASELINES, duty):
        return Check(FAIL, "The unit had no baseline.", next_period)
    return no_data([BASELINES])


def _check_crossover(facts: Facts, duty: Duty, seconds: float | None) -> Check:
    """COVR: whether the unit could have carried on into the next period."""
    if not seconds:
        return _NO_CROSSOVER  # Where its length is unknown, MNZT already lacks data.
    can_carry_on = _bm_unit_can_carry_on if facts.is_bm else _non_bm_unit_can_carry_on
    return _in_crossover(can_carry_on(facts, duty, duty.end + seconds), seconds)


@lru_cache(maxsize=4096)
def _in_crossover(check: Check, seconds: float) -> Check:
    return check._replace(working=f"In the first {figure(seconds / 60)} minutes of the next period: {check.working}")


def _check_splitting(facts: Facts, duty: Duty) -> Check:
    if others := facts.other_services(duty.product, duty.start):
        return Check(FAIL, f"The unit also holds {', '.join(others)} in this period.", duty.start)
    return _NOT_SPLIT


def _metering_fault(facts: Facts, duty: Duty, period: float, *, called: str) -> str:
    if not facts.is_metered(period, duty.edition):
        return f"Metering for {called} is missing, or has a long gap."
    if facts.is_metered_late(period, duty):
        return f"Metering for {called} came after the deadline."
    return ""


def check_data(facts: Facts, duty: Duty, *, with_next: bool = True) -> Check:
    """20.2 and 20.7: a baseline for the period, and metering for it and the next, by the deadline."""
    next_period = duty.end
    lacking: dict[str, str] = {}
    if not facts.has_baseline(duty.start, next_period):
        lacking[facts.baseline_name] = "No baseline covers the whole period."
    fault = _metering_fault(facts, duty, duty.start, called="this period")
    if with_next and not fault:
        fault = _metering_fault(facts, duty, next_period, called="the next period")
    if fault:
        lacking[METERING] = fault
    if not lacking:
        return _HAS_DATA
    if overdue := [words for name, words in lacking.items() if facts.is_overdue(name, duty)]:
        return Check(FAIL, " ".join(overdue), duty.start)
    return Check(NO_DATA, " ".join(lacking.values()), missing=tuple(sorted(lacking)))


def _check_readiness(facts: Facts, duty: Duty) -> tuple[dict[str, Check], Unavailability | None]:
    """The checks of what the unit offered, which differ between BM and non-BM units."""
    if not facts.is_bm:
        stated = parameters.check_stated_parameters(facts.parameters, duty.mw, duty.edition)
        return declarations.check_declarations(facts, duty) | stated, None
    pieces = facts.data.pieces(duty.start, duty.end)
    has_room = no_data([UNIT_TYPE])
    kind = None
    if facts.unit_type:
        has_room, kind = room.check_room(pieces, duty, facts.unit_type)
    offered = {"AVAL": has_room, "VOL": room.check_pairs(facts.data, duty.start, duty)}
    return offered | parameters.check_dynamic_parameters(pieces, duty), kind


def incremental_volume_cost(facts: Facts, duty: Duty, promise: Promise, forgone: Decimal) -> Cost:
    """Schedule 1: what replacing the unit cost, less the payment forgone.

    The price is that of the dearest action in the stack, or a higher one that the operator's decision gives.
    """
    prices = [ruling.price for ruling in facts.ruled(RulingKind.COST, duty.start) if ruling.price is not None]
    key = duty.direction, duty.start
    if key not in facts.dearest and not prices:
        return lacking_stack(duty.direction)
    if action := facts.dearest.get(key):
        prices.append(duty.direction * Decimal(str(action.price)))
    if not prices:
        return Cost(ZERO, "The stack holds no action that counts: no cost.")
    amount = to_penny(max(ZERO, max(prices) * promise.mw / 2 - forgone))
    if (cap := duty.edition.cost_cap_per_mw) is not None:
        amount = min(amount, to_penny(cap * promise.mw))
    working = f"max(0, {pounds(max(prices))} × {figure(duty.mw)} MW × 0.5 − {pounds(forgone)}) = {pounds(amount)}."
    return Cost(amount, working, action)


def _all_checks(calls: Calls, duty: Duty) -> tuple[dict[str, Check], Unavailability | None]:
    facts = calls.facts
    found, kind = _check_readiness(facts, duty)
    crossover_s = _crossover_seconds(facts, duty)
    found |= delivery.check_delivery(calls, duty, crossover_s or 0)
    found["COVR"] = _check_crossover(facts, duty, crossover_s)
    found["SPLT"] = _check_splitting(facts, duty)
    found["DATA"] = check_data(facts, duty)
    checks = {code: found[code] for code in duty.edition.checks if code in found}
    if facts.rulings:
        for code, event in RULED_OUT.items():
            if facts.ruled(event.kind, duty.start):
                checks[code] = Check(FAIL, event.words, duty.start)
    return checks, kind


def _failed_and_missing(checks: dict[str, Check]) -> tuple[list[str], list[str]]:
    """The codes of the checks that failed, and the data that any check lacked."""
    failed = []
    missing: set[str] = set()
    for code, check in checks.items():
        if check.verdict is FAIL:
            failed.append(code)
        if check.missing:
            missing.update(check.missing)
    return failed, sorted(missing)


def check_period(promise: Promise, calls: Calls) -> Outcome:
    """Schedule 3: the period is paid in full unless any check fails. Under an advisory edition it is always paid."""
    facts = calls.facts
    edition = edition_at(promise.product, promise.start)
    duty = Duty(promise.product, promise.start, float(promise.mw), edition)
    checks, kind = _all_checks(calls, duty)
    failed, missing = _failed_and_missing(checks)
    is_waived = bool(facts.rulings and facts.ruled(RulingKind.WAIVER, duty.start))
    can_withhold = not (edition.advisory or is_waived)

    full = full_payment(promise.price, promise.mw)
    payment: Decimal | None = full
    cost = NO_COST
    is_charged = False
    if can_withhold and failed:
        payment = ZERO
        is_charged = bool(facts.ruled(RulingKind.COST, duty.start))
        if is_charged or kind == COMMERCIAL:
            cost = incremental_volume_cost(facts, duty, promise, full)
    elif can_withhold and missing:
        payment = None

    warnings = delivery.continuity_warnings(calls, duty)
    return Outcome(
        promise=promise,
        edition=edition,
        checks=checks,
        failed=failed,
        missing=missing,
        is_waived=is_waived,
        full_payment=full,
        payment=payment,
        unavailability=kind,
        cost=cost,
        is_charged=is_charged,
        warnings=warnings,
    )
