"""One contracted half hour of a metered reserve service: its checks, its payment and the cost that it risks."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from contracts.awards.rules import period_value
from contracts.terms.reserve import ReserveEdition
from monitoring.reserve.rules.availability import Unavailability
from monitoring.reserve.rules.cost import NO_COST, STACK, Cost
from monitoring.reserve.rules.period import Promise, edition_at
from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.verdicts import FAIL, NO_DATA, NOT_CHECKED, PASS, Check, figure, no_data
from monitoring.slow_reserve.rules import declarations, delivery, parameters, room
from monitoring.slow_reserve.rules.calls import Calls
from monitoring.slow_reserve.rules.facts import BASELINES, METERING, Duty, Facts, RulingKind
from portal.kit.money import ZERO, pounds, to_penny

UNIT_TYPE = "unit type"
# The guidance gives no codes for these two, so they are ours.
RULED_OUT = {
    "UNAB": (RulingKind.INABILITY, "SR terms 10.7", "The provider gave notice that the unit could not deliver."),
    "XPRC": (RulingKind.EXCESSIVE_PRICE, "SR terms 5.12, 6.7", "The operator decided that the price was excessive."),
}
_NO_CROSSOVER = Check(NOT_CHECKED, "No crossover is owed.")
_CAN_CARRY_ON = Check(PASS, "The unit has a baseline, and did not declare 0 MW.")
_NOT_SPLIT = Check(PASS, "The unit holds no contract for another service.")
_HAS_DATA = Check(PASS, "The period has its baseline, and it and the next are metered.")
_TROUBLED = frozenset({FAIL, NO_DATA})
_period_value = lru_cache(maxsize=4096)(period_value)


class Outcome(NamedTuple):
    """`payment` is None while a check lacks data. `cost` is only at risk, unless `is_charged`."""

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
    """As long as the minimum activation period, and at most a period. None is owed to another service's period (8.2)."""
    if facts.other_services(duty.product, duty.end):
        return 0
    if facts.is_bm:
        minutes = facts.data.pieces(duty.end - 1, duty.end)[0].first.get("MNZT")
    else:
        minutes = facts.parameters.minimum_activation_minutes if facts.parameters else None
    return None if minutes is None else min(minutes * 60, PERIOD_SECONDS)


def _check_crossover(facts: Facts, duty: Duty, seconds: float | None) -> Check:
    if not seconds:
        return _NO_CROSSOVER  # Where its length is unknown, MNZT already lacks data.
    end = duty.end + seconds
    if facts.is_bm and facts.unit_type:
        has_room, _ = room.check_room(facts.data.pieces(duty.end, end), duty, facts.unit_type)
        check = delivery.gravest([has_room, room.check_pairs(facts.data, duty.end, duty)], has_room)
    elif facts.is_bm:
        check = no_data([UNIT_TYPE])
    elif (withdrawn := declarations.first_zero(facts, duty.product, duty.end, end)) is not None:
        check = Check(FAIL, "The unit declared 0 MW.", withdrawn)
    elif facts.has_baseline(duty.end, end):
        check = _CAN_CARRY_ON
    elif facts.is_overdue(BASELINES, duty):
        check = Check(FAIL, "The unit had no baseline.", duty.end)
    else:
        check = no_data([BASELINES])
    return _in_crossover(check, seconds)


@lru_cache(maxsize=4096)
def _in_crossover(check: Check, seconds: float) -> Check:
    return check._replace(working=f"In the first {figure(seconds / 60)} minutes of the next period: {check.working}")


def _check_splitting(facts: Facts, duty: Duty) -> Check:
    if others := facts.other_services(duty.product, duty.start):
        return Check(FAIL, f"The unit also holds {', '.join(others)} in this period.", duty.start)
    return _NOT_SPLIT


def check_data(facts: Facts, duty: Duty, *, with_next: bool = True) -> Check:
    """20.2 and 20.7: a baseline for the period, and metering for it and the next, by the deadline."""
    lacking: dict[str, str] = {}
    if not facts.has_baseline(duty.start, duty.end):
        lacking[facts.baseline_name] = "No baseline covers the whole period."
    periods = {duty.start: "this period", duty.end: "the next period"} if with_next else {duty.start: "this period"}
    for period, which in periods.items():
        if not facts.is_metered(period, duty.edition):
            lacking.setdefault(METERING, f"Metering for {which} is missing, or has a long gap.")
        elif period in facts.metered_at and facts.metered_at[period] > facts.data_deadline(duty.start, duty.edition):
            lacking.setdefault(METERING, f"Metering for {which} came after the deadline.")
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
    has_room, kind = room.check_room(pieces, duty, facts.unit_type) if facts.unit_type else (no_data([UNIT_TYPE]), None)
    offered = {"AVAL": has_room, "VOL": room.check_pairs(facts.data, duty.start, duty)}
    return offered | parameters.check_dynamic_parameters(pieces, duty), kind


def incremental_volume_cost(facts: Facts, duty: Duty, promise: Promise, forgone: Decimal) -> Cost:
    """Schedule 1. A is the dearest action in the stack, or a higher price that the operator's decision gives."""
    prices = [ruling.price for ruling in facts.ruled(RulingKind.COST, duty.start) if ruling.price is not None]
    key = duty.direction, duty.start
    if key not in facts.dearest and not prices:
        stack = STACK[duty.direction]
        return Cost(None, f"Not known without the period's {stack.replace('-', ' ')}.", missing=(stack,))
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
    for code, (ruling, _, words) in RULED_OUT.items():
        if facts.rulings and facts.ruled(ruling, duty.start):
            checks[code] = Check(FAIL, words, duty.start)
    return checks, kind


def check_period(promise: Promise, calls: Calls) -> Outcome:
    """Schedule 3: the period is paid in full unless any check fails. Under an advisory edition it is always paid."""
    facts = calls.facts
    edition = edition_at(promise.product, promise.start)
    duty = Duty(promise.product, promise.start, float(promise.mw), edition)
    checks, kind = _all_checks(calls, duty)
    troubled = [(code, check) for code, check in checks.items() if check.verdict in _TROUBLED]
    failed = [code for code, check in troubled if check.verdict is FAIL]
    missing = sorted({name for _, check in troubled for name in check.missing})
    is_waived = bool(facts.ruled(RulingKind.WAIVER, duty.start))
    full = _period_value(price=promise.price, mw=promise.mw)
    payment: Decimal | None = full
    if not (edition.advisory or is_waived) and (failed or missing):
        payment = ZERO if failed else None

    is_forfeit = bool(failed) and not (edition.advisory or is_waived)
    is_charged = is_forfeit and bool(facts.ruled(RulingKind.COST, duty.start))
    cost = NO_COST
    if is_charged or (is_forfeit and kind == Unavailability.COMMERCIAL):
        cost = incremental_volume_cost(facts, duty, promise, full)
    warnings = delivery.continuity_warnings(calls, duty)
    return Outcome(
        promise, edition, checks, failed, missing, is_waived, full, payment, kind, cost, is_charged, warnings
    )
