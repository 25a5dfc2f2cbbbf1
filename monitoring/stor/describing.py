"""A settlement as plain data, for the command and the API alike."""

from decimal import Decimal
from typing import Any

from contracts.tenders.rules.windows import day_type
from monitoring.reserve.instants import moment, period_at
from monitoring.stor.rules.outcomes import CallOff, Event, Period, Segment, WindowOutcome
from portal.kit.calendar import iso


def _text(value: Decimal | None) -> str | None:
    return None if value is None else f"{value:f}"


def describe_segment(segment: Segment) -> dict[str, Any]:
    period = period_at(segment.start)
    return {
        "start": iso(moment(segment.start)),
        "end": iso(moment(segment.end)),
        "settlement_date": str(period.day),
        "settlement_period": period.number,
        "stage": segment.stage.value,
        "window": "contracted" if segment.contracted else "optional",
        "expected_mwh": _text(segment.expected_mwh),
        "delivered_mwh": _text(segment.delivered_mwh),
        "capped_mwh": _text(segment.capped_mwh),
        "rate": _text(segment.rate),
        "payment": _text(segment.payment),
        "missing_minutes": round(segment.missing_minutes, 3),
    }


def describe_call_off(call_off: CallOff) -> dict[str, Any]:
    percent = call_off.steady_percent
    return {
        "issued": iso(moment(call_off.issued)),
        "ceased": iso(moment(call_off.ceased)),
        "season": call_off.season,
        "base_mw": None if call_off.base_mw is None else float(call_off.base_mw),
        "steady_percent": None if percent is None else round(float(percent), 2),
        "failures": list(call_off.failures),
        "payment": _text(call_off.payment),
        "notes": list(call_off.notes),
    }


def describe_event(event: Event) -> dict[str, Any]:
    return {
        "code": event.code,
        "group": event.group.value,
        "description": event.description,
        "detail": event.detail,
        "start": iso(moment(event.start)),
        "end": iso(moment(event.end)),
        "manual": event.manual,
        "standing": event.standing.value,
    }


def describe_period(window: WindowOutcome, period: Period) -> dict[str, Any]:
    return {
        "start": iso(moment(period.start)),
        "settlement_period": period_at(period.start).number,
        "declared_mw": _text(period.declared_mw),
        "metered_mwh": _text(period.metered_mwh),
        "failure_flag": period.failure_flag,
        "force_majeure": period.force_majeure,
        "events": [event.code for event in window.events_at(period)],
        "missing": list(period.missing),
        "payment": _text(period.payment),
    }


def describe_window(window: WindowOutcome) -> dict[str, Any]:
    return {
        "season": window.season,
        "day": str(window.day),
        "day_type": day_type(window.day).value,
        "number": window.number,
        "start": iso(moment(window.start)),
        "end": iso(moment(window.end)),
        "state": window.state.value,
        "monthly_penalty_percent": window.penalty_percent,
        "payment": _text(window.payment),
        "periods": [describe_period(window, period) for period in window.periods],
    }
