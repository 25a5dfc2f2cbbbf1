"""Outcomes to and from the JSON in which they are stored."""

import json
from dataclasses import fields
from datetime import date
from decimal import Decimal
from typing import Any

from monitoring.stor.rules.catalogue import Group
from monitoring.stor.rules.outcomes import CallOff, Event, Period, Segment, Stage, Standing, State, WindowOutcome

_DECIMALS = "declared_mw metered_mwh payment period_value expected_mwh delivered_mwh capped_mwh rate notified_mwh"
_READERS: dict[str, Any] = {
    **dict.fromkeys([*_DECIMALS.split(), "base_mw", "response_mw"], Decimal),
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
    return str(value) if isinstance(value, Decimal | date) else {f.name: getattr(value, f.name) for f in fields(value)}


def _read(kind: Any, data: dict[str, Any]) -> Any:
    return kind(**{k: _READERS[k](v) if k in _READERS and v is not None else v for k, v in data.items()})


def encode(outcome: WindowOutcome | CallOff) -> dict[str, Any]:
    return json.loads(json.dumps(outcome, default=_plain))


def decode_window(data: dict[str, Any]) -> WindowOutcome:
    return _read(WindowOutcome, data)


def decode_call_off(data: dict[str, Any]) -> CallOff:
    return _read(CallOff, data)
