"""Outcomes to and from the JSON in which they are stored."""

import json
from dataclasses import fields
from datetime import date
from decimal import Decimal
from typing import Any

from monitoring.stor.rules.catalogue import Group
from monitoring.stor.rules.outcomes import CallOff, Event, Period, Segment, Stage, Standing, State, WindowOutcome

_DECIMALS = (
    "base_mw",
    "capped_mwh",
    "declared_mw",
    "delivered_mwh",
    "expected_mwh",
    "metered_mwh",
    "notified_mwh",
    "payment",
    "period_value",
    "rate",
    "response_mw",
)
# How to read each field that JSON has no type for.
_READERS: dict[str, Any] = {
    **dict.fromkeys(_DECIMALS, Decimal),
    **dict.fromkeys(["missing", "notes", "failures"], tuple),
    "day": date.fromisoformat,
    "state": State,
    "stage": Stage,
    "group": Group,
    "standing": Standing,
    "periods": lambda rows: tuple(_read(Period, row) for row in rows),
    "events": lambda rows: tuple(_read(Event, row) for row in rows),
    "segments": lambda rows: tuple(_read(Segment, row) for row in rows),
}


def _plain(value: Any) -> Any:
    """An amount or a date as a string, or a dataclass as a dictionary."""
    if isinstance(value, Decimal | date):
        return str(value)
    return {field.name: getattr(value, field.name) for field in fields(value)}


def _read(kind: Any, data: dict[str, Any]) -> Any:
    values = dict(data)
    for name, value in data.items():
        if name in _READERS and value is not None:
            values[name] = _READERS[name](value)
    return kind(**values)


def encode(outcome: WindowOutcome | CallOff) -> dict[str, Any]:
    return json.loads(json.dumps(outcome, default=_plain))


def decode_window(data: dict[str, Any]) -> WindowOutcome:
    return _read(WindowOutcome, data)


def decode_call_off(data: dict[str, Any]) -> CallOff:
    return _read(CallOff, data)
