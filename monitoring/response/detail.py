"""Stores scores and rulings in a result's `detail`, so that one new hour need not rescore the rest of its block."""

from dataclasses import is_dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.findings import NO_RULING, Finding, Ruling
from monitoring.response.rules.payment import Pay
from monitoring.response.rules.scoring import Score, Worst
from portal.kit.money import ZERO

# These are stored only when they have a value, which is seldom.
SELDOM = ("uncovered_s", "unavailable_s", "slow_step_s", "side_volumes_mw", "amount", "began", "second", "remains")


def _as_data(value: Any) -> Any:
    """Dataclasses as dictionaries, at any depth. `asdict` would also copy every figure, which is slow."""
    if is_dataclass(value):
        return {name: _as_data(part) for name, part in vars(value).items() if part or name not in SELDOM}
    if isinstance(value, tuple):
        return tuple(map(_as_data, value))
    return value


def to_detail(pay: Pay) -> dict[str, Any]:
    detail: dict[str, Any] = {}
    if pay.score:
        detail["score"] = _as_data(pay.score)
    if pay.ruling != NO_RULING:
        ruling = _as_data(pay.ruling)
        detail["ruling"] = {effect: found for effect, found in ruling.items() if found}
    if pay.decided_by and pay.decided_by.k < 1:
        detail["k_set_by"] = pay.decided_by.start
    if pay.if_complete is not None:
        detail["if_complete"] = pay.if_complete
    return detail


def _instant(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None


def score_in(detail: dict[str, Any]) -> Score | None:
    fields = dict(detail.get("score") or {})
    if not fields:
        return None
    fields["start"] = _instant(fields["start"])
    fields["unavailable_at"] = _instant(fields["unavailable_at"])
    fields["error"] = Decimal(fields["error"])
    fields["k"] = Decimal(fields["k"])
    if fields["worst"]:
        fields["worst"] = Worst(**fields["worst"] | {"at": _instant(fields["worst"]["at"])})
    if fields["cause"]:
        fields["cause"] = _cause(fields["cause"])
    return Score(**fields)


def _cause(stored: dict[str, Any]) -> Cause:
    fields = dict(stored)
    fields["began"] = _instant(stored.get("began"))
    fields["second"] = _cause(stored["second"]) if "second" in stored else None
    return Cause(**fields)


def indicative_payment(detail: dict[str, Any], *, payment: Decimal | None) -> Decimal:
    """What a result's period would pay if it were complete."""
    return Decimal(detail["if_complete"]) if "if_complete" in detail else payment or ZERO


def _finding(stored: dict[str, Any]) -> Finding:
    fields = dict(stored)
    fields["at"] = _instant(fields["at"])
    if fields.get("amount"):
        fields["amount"] = Decimal(fields["amount"])
    return Finding(**fields)


def ruling_in(detail: dict[str, Any]) -> Ruling:
    parts: dict[str, Any] = {}
    for effect, stored in detail.get("ruling", {}).items():
        parts[effect] = tuple(map(_finding, stored)) if isinstance(stored, list) else _finding(stored)
    return Ruling(**parts)


def k_set_by(detail: dict[str, Any]) -> datetime | None:
    """The start of the period that set the block's K, if that is below 1."""
    return _instant(detail.get("k_set_by"))
