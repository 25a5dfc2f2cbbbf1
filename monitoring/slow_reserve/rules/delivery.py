"""9.4 and 10.8: whether the unit delivered what it was called to."""

from collections.abc import Iterable, Iterator
from math import inf

import numpy as np

from monitoring.reserve.rules.ramps import NOTICE
from monitoring.reserve.rules.records import PERIOD_SECONDS, period_of
from monitoring.reserve.rules.verdicts import FAIL, NO_DATA, NOT_CHECKED, PASS, Check, figure, no_data
from monitoring.slow_reserve.rules.calls import Call, Calls
from monitoring.slow_reserve.rules.facts import METERING, Duty, Instruction, RulingKind
from monitoring.slow_reserve.rules.parameters import FREE_RAMP

NOT_CALLED = Check(NOT_CHECKED, "Nothing was instructed in the product's direction.")
NOT_DUE = Check(NOT_CHECKED, "No response time expired during a call in the product's direction.")
_UNCALLED = {"DRMP": NOT_CALLED, "CDEL": NOT_CALLED, "CRSP": NOT_DUE}
STEP_SECONDS = 30
STEP_SHARE = 0.5
_ROUNDING = 1e-7
_GRAVITY = {NOT_CHECKED: 0, PASS: 1, NO_DATA: 2, FAIL: 3}


def gravest(checks: Iterable[Check], otherwise: Check) -> Check:
    """Of several checks behind one code, the first of those with the worst verdict."""
    return max(checks, key=lambda check: _GRAVITY[check.verdict], default=otherwise)


def lacking_data(calls: Calls, duty: Duty, period: float) -> list[str]:
    """What delivery in a period cannot be worked out without."""
    facts = calls.facts
    lacking = [] if facts.is_metered(period, duty.edition) else [METERING]
    if not facts.has_baseline(period, period + PERIOD_SECONDS):
        lacking.append(facts.baseline_name)
    return lacking


def _within_band(*, delivered: float, expected: float, unit: str, duty: Duty, at: float, prefix: str = "") -> Check:
    """Whether delivery lies within the edition's band round what was expected. `unit` is MW or MWh."""
    share = delivered / expected
    least = duty.edition.least_share
    most = duty.edition.most_share
    sizes = f"{figure(delivered * duty.direction)} {unit} of {figure(expected * duty.direction)} {unit}"
    working = f"{prefix}Delivered {sizes} expected = {figure(share * 100)}%"
    band = f"{figure(least * 100)}% to {figure(most * 100)}%"
    if least - _ROUNDING <= share <= most + _ROUNDING:
        return Check(PASS, f"{working}, within {band}.")
    return Check(FAIL, f"{working}, outside {band}.", at)


def _check_energy(calls: Calls, duty: Duty, period: float, *, until: float = inf, prefix: str = "") -> Check:
    """One period's energy, as far as `until` or the unit's Maximum Utilisation Period."""
    if lacking := lacking_data(calls, duty, period):
        return no_data(lacking)
    trace = calls.trace(period)
    is_owed = trace.times < min(until, calls.may_stop_at(period))
    hours = np.where(is_owed, trace.seconds / 3600, 0.0)
    expected_mwh = float(trace.expected_mw @ hours)
    if expected_mwh * duty.direction <= _ROUNDING:
        return NOT_CALLED
    response_mwh = calls.facts.data.response_mwh.get(period, 0.0)
    if response_mwh:
        prefix += f"Response of {figure(response_mwh)} MWh is left out (9.5). "
    delivered_mwh = float(trace.delivered_mw @ hours) - response_mwh
    began = max(period, calls.during(period)[0].start)
    return _within_band(delivered=delivered_mwh, expected=expected_mwh, unit="MWh", duty=duty, at=began, prefix=prefix)


def _may_be_rejected(instruction: Instruction, calls: Calls, duty: Duty) -> bool:
    """10.8(f): a rejection is excused if the instruction fell in a recovery period, or in another service's window."""
    facts = calls.facts
    recovery_s = facts.parameters.recovery_minutes * 60 if facts.parameters else 0
    is_recovering = any(
        call.end <= instruction.start < call.end + recovery_s
        for call in calls.all
        if call.instruction and call.instruction.product == instruction.product
    )
    return is_recovering or bool(facts.other_services(duty.product, duty.start))


def _energy_checks(calls: Calls, duty: Duty, crossover_s: float) -> Iterator[Check]:
    facts = calls.facts
    for instruction in calls.rejected_in(duty.start):
        if instruction.product == duty.product and not _may_be_rejected(instruction, calls, duty):
            yield Check(FAIL, "An instruction was rejected (10.8(f)).", instruction.start)
    if facts.rulings and facts.ruled(RulingKind.REJECTED_ACCEPTANCE, duty.start):
        yield Check(FAIL, "An acceptance was rejected (9.4(f)).", duty.start)
    during = calls.during(duty.start)
    if during:
        yield _check_energy(calls, duty, duty.start)
    later_ends = [call.end for call in during if call.instruction and call.end > duty.end]
    next_is_contracted = facts.holds(duty.product, duty.end) or facts.other_services(duty.product, duty.end)
    if later_ends and not next_is_contracted:
        until = min(max(later_ends), duty.end + crossover_s)
        yield _check_energy(calls, duty, duty.end, until=until, prefix="In the uncontracted crossover: ")


def check_delivered_energy(calls: Calls, duty: Duty, crossover_s: float) -> Check:
    """CDEL: the energy delivered. A rejection, and a non-BM unit's failure in an uncontracted crossover, fall here too."""
    return gravest(_energy_checks(calls, duty, crossover_s), NOT_CALLED)


def _check_response(call: Call, calls: Calls, duty: Duty) -> Check:
    notice_s = calls.notice_s(call, duty)
    if notice_s is None:
        return no_data([NOTICE[duty.direction]])
    due = calls.ramp_end(call, duty, notice_s)
    period = period_of(due)
    # If the response time expires outside a contract, the instructing window answers.
    falls_on = period if calls.facts.holds(duty.product, period) else period_of(call.start)
    if falls_on != duty.start or due >= call.end:
        return NOT_DUE
    if lacking := lacking_data(calls, duty, period):
        return no_data(lacking)
    trace = calls.trace(period)
    index = max(0, int(trace.times.searchsorted(due, side="right")) - 1)
    expected_mw = float(trace.expected_mw[index])
    if expected_mw * duty.direction <= _ROUNDING:
        return NOT_DUE
    prefix = f"{figure((due - call.start) / 60)} minutes after the ramp began: "
    delivered_mw = float(trace.delivered_mw[index])
    return _within_band(delivered=delivered_mw, expected=expected_mw, unit="MW", duty=duty, at=due, prefix=prefix)


def check_response(calls: Calls, duty: Duty) -> Check:
    """CRSP: the MW when the response time expires."""
    return gravest((_check_response(call, calls, duty) for call in calls.during(duty.start)), NOT_DUE)


def _check_ramp(call: Call, calls: Calls, duty: Duty) -> Check:
    notice_s = calls.notice_s(call, duty)
    if notice_s is None:
        return no_data([NOTICE[duty.direction]])
    if notice_s <= duty.edition.free_ramp_notice_minutes * 60:
        return FREE_RAMP
    if lacking := lacking_data(calls, duty, duty.start):
        return no_data(lacking)
    trace = calls.trace(duty.start)
    in_ramp = (trace.times >= call.start) & (trace.times <= calls.ramp_end(call, duty, notice_s))
    expected_mw_seconds = trace.expected_mw @ trace.seconds * duty.direction
    if not in_ramp.any() or expected_mw_seconds <= _ROUNDING:
        return NOT_CALLED
    return _check_ramp_readings(calls, duty, np.flatnonzero(in_ramp).tolist())


def _most_rise_mw(duty: Duty, expected_rise_mw: float) -> float:
    """Schedule 2: how far delivery may rise in 30 seconds, which is half of the contracted MW.

    The steepest ramp that the terms allow rises by exactly that, so a unit that follows it keeps the margin for noise.
    """
    half_mw = STEP_SHARE * duty.mw
    margin_mw = duty.edition.ramp_margin_share * duty.mw
    return max(half_mw, min(expected_rise_mw, half_mw) + margin_mw)


def _check_ramp_readings(calls: Calls, duty: Duty, indexes: Iterable[int]) -> Check:
    """Each of these readings may neither run ahead of the expected ramp, nor end too steep a step."""
    before = calls.trace(duty.start - PERIOD_SECONDS)  # A step may begin in the period before.
    trace = calls.trace(duty.start)
    times = np.concatenate((before.times, trace.times))
    delivered = np.concatenate((before.delivered_mw, trace.delivered_mw)) * duty.direction
    expected = np.concatenate((before.expected_mw, trace.expected_mw)) * duty.direction
    for index in indexes:
        at = float(trace.times[index])
        mw = float(trace.delivered_mw[index]) * duty.direction
        expected_mw = float(trace.expected_mw[index]) * duty.direction
        if mw > expected_mw + duty.edition.ramp_margin_share * duty.mw + _ROUNDING:
            return Check(FAIL, f"On the ramp it gave {figure(mw)} MW of {figure(expected_mw)} MW expected.", at)
        is_recent = (times >= at - STEP_SECONDS) & (times <= at)
        rise_mw = mw - float(np.nanmin(delivered[is_recent]))
        expected_rise_mw = expected_mw - float(expected[is_recent].min())
        if rise_mw > _most_rise_mw(duty, expected_rise_mw) + _ROUNDING:
            working = f"Delivery rose by {figure(rise_mw)} MW in {STEP_SECONDS} s, over half of {figure(duty.mw)} MW."
            return Check(FAIL, working, at)
    return Check(PASS, "Delivery kept to the expected ramp.")


def check_delivered_ramp(calls: Calls, duty: Duty) -> Check:
    """DRMP: a unit with a long notice may not run ahead of its ramp."""
    return gravest((_check_ramp(call, calls, duty) for call in calls.during(duty.start)), NOT_CALLED)


def check_delivery(calls: Calls, duty: Duty, crossover_s: float) -> dict[str, Check]:
    """The three checks of what the unit did when it was called."""
    if not (calls.during(duty.start) or calls.rejected_in(duty.start) or calls.facts.rulings):
        return _UNCALLED
    return {
        "DRMP": check_delivered_ramp(calls, duty),
        "CDEL": check_delivered_energy(calls, duty, crossover_s),
        "CRSP": check_response(calls, duty),
    }


def continuity_warnings(calls: Calls, duty: Duty) -> list[str]:
    """A warning if delivery left the band while the expected MW was steady.

    9.4(d, e) and 10.8(d, e) ask for the band at every instant, but the guidance does not monitor that.
    """
    if not calls.during(duty.start) or lacking_data(calls, duty, duty.start):
        return []
    trace = calls.trace(duty.start)
    expected = trace.expected_mw * duty.direction
    delivered = trace.delivered_mw * duty.direction
    is_steady = expected > _ROUNDING
    is_steady[0] = False
    is_steady[1:] &= np.abs(expected[1:] - expected[:-1]) < _ROUNDING
    too_low = delivered < duty.edition.least_share * expected - _ROUNDING
    too_high = delivered > duty.edition.most_share * expected + _ROUNDING
    is_owed = trace.times < calls.may_stop_at(duty.start)
    seconds = float(trace.seconds[is_steady & is_owed & (too_low | too_high)].sum())
    if not seconds:
        return []
    return [
        f"Delivery was outside the allowed band for {figure(seconds)} s. The terms ask for it continuously "
        "(9.4, 10.8), but the guidance does not monitor that, so it withholds nothing by itself."
    ]
