"""Schedule 4: what a non-BM unit is paid for its energy, for each period and instruction."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.records import PERIOD_SECONDS, period_of, periods_touched
from monitoring.reserve.rules.verdicts import FAIL, PASS, figure
from monitoring.slow_reserve.rules.calls import Call, Calls
from monitoring.slow_reserve.rules.declarations import price_at_gate
from monitoring.slow_reserve.rules.facts import Duty, Instruction, RulingKind
from monitoring.slow_reserve.rules.period import check_data
from portal.kit.money import ZERO, pounds, to_penny


class Utilisation(NamedTuple):
    """One instruction's energy in one period. `payment` is None while data or a price is wanting."""

    product: str
    instructed: float
    start: float
    is_optional: bool
    mwh: Decimal | None
    price: Decimal | None
    payment: Decimal | None
    working: str


def _price(instruction: Instruction, calls: Calls, duty: Duty) -> Decimal | None:
    """10.9: the period's own price, or else the last one declared since the instruction began."""
    first = int(period_of(instruction.start))
    for period in range(int(duty.start), first - 1, -PERIOD_SECONDS):
        price = price_at_gate(calls.facts, duty.product, period, gate_minutes=duty.edition.gate_minutes)
        if price is not None:
            return price
    if instruction.price is None and calls.facts.holds(duty.product, duty.end):
        # 8.6: a ramp may begin before the window that it serves.
        return price_at_gate(calls.facts, duty.product, duty.end, gate_minutes=duty.edition.gate_minutes)
    return instruction.price


def _capped_mwh(call: Call, calls: Calls, duty: Duty) -> Decimal:
    """The energy delivered for one call, capped at each instant. Where two calls overlap, the earlier is met first."""
    trace = calls.trace(duty.start)
    left_mw = trace.delivered_mw
    for each in calls.during(duty.start):
        expected_mw = calls.expected_of(each, trace.times, trace.baseline_mw)
        sign = np.sign(expected_mw)
        capped_mw = sign * np.minimum(left_mw * sign, expected_mw * sign)
        if each is call:
            break
        left_mw = left_mw - capped_mw
    mw_seconds = float(capped_mw @ trace.seconds) * duty.direction
    return Decimal(f"{mw_seconds:.6f}") / 3600


def _settle(call: Call, instruction: Instruction, calls: Calls, period: float) -> Utilisation:
    """What one instruction earned in one period."""
    facts = calls.facts
    duty = Duty(instruction.product, period, instruction.mw, edition_at(instruction.product, period))
    is_contracted = facts.holds(duty.product, period)
    price = _price(instruction, calls, duty)
    unsettled = Utilisation(
        product=duty.product,
        instructed=instruction.start,
        start=period,
        is_optional=not is_contracted,
        mwh=None,
        price=price,
        payment=None,
        working="",
    )
    data = check_data(facts, duty, with_next=is_contracted)
    is_measured = facts.is_metered(period, duty.edition) and facts.has_baseline(duty.start, duty.end)
    is_excused = is_measured and facts.ruled(RulingKind.WAIVER, period)
    if data.verdict == FAIL and not is_excused:
        return unsettled._replace(payment=ZERO, working=f"Nothing is payable (12.2). {data.working}")
    if data.verdict != PASS and not is_excused:
        return unsettled._replace(working=data.working)
    mwh = _capped_mwh(call, calls, duty)
    shown_mwh = round(mwh, 6)
    if price is None:
        return unsettled._replace(mwh=shown_mwh, working="No utilisation price stood at gate closure.")
    # Dividing by 3,600 can leave an exact half penny just short, so that residue is rounded away first.
    payment = to_penny(round(mwh * price, 12))
    working = f"{figure(float(mwh))} MWh, capped at the expected, × {pounds(price)} = {pounds(payment)}."
    return unsettled._replace(mwh=shown_mwh, payment=payment, working=working)


def utilisation(calls: Calls) -> Iterator[Utilisation]:
    """Every instruction's periods, contracted or not. Nothing is settled under an advisory edition."""
    for call in calls.all:
        if call.instruction and not edition_at(call.instruction.product, period_of(call.start)).advisory:
            for period in periods_touched(call.start, call.end):
                yield _settle(call, call.instruction, calls, period)
