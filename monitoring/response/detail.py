"""Scores and rulings in a result's `detail`, so that one new hour need not rescore the rest of its block."""

from dataclasses import asdict
from datetime import datetime
from decimal import Decimal
from typing import Any

from monitoring.response.rules.causes import Cause
from monitoring.response.rules.findings import Finding, Ruling
from monitoring.response.rules.payment import Pay
from monitoring.response.rules.scoring import Score, Worst

# These are stored only when they have a value, which is seldom.
SELDOM = ("uncovered_s", "unavailable_s", "amount")


def _without_unused(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: value for name, value in fields if value or name not in SELDOM}


def to_detail(pay: Pay) -> dict[str, Any]:
    detail: dict[str, Any] = {}
    if pay.score:
        detail["score"] = asdict(pay.score, dict_factory=_without_unused)
    if pay.ruling != Ruling():
        ruling = asdict(pay.ruling, dict_factory=_without_unused)
        detail["ruling"] = {effect: found for effect, found in ruling.items() if found}
    if pay.decided_by and pay.decided_by.k < 1:
        detail["k_set_by"] = pay.decided_by.start
    return detail


def _instant(text: str | None) -> Any:
    return text and datetime.fromisoformat(text)


def score_in(detail: dict[str, Any]) -> Score | None:
    stored = detail.get("score")
    if not stored:
        return None
    worst = stored["worst"]
    cause = stored["cause"]
    typed = {
        "start": _instant(stored["start"]),
        "unavailable_at": _instant(stored["unavailable_at"]),
        "error": Decimal(stored["error"]),
        "k": Decimal(stored["k"]),
        "worst": worst and Worst(**worst | {"at": _instant(worst["at"])}),
        "cause": cause and Cause(**cause),
    }
    return Score(**stored | typed)


def _finding(stored: dict[str, Any]) -> Finding:
    amount = stored.get("amount")
    typed: dict[str, Any] = {"at": _instant(stored["at"]), "amount": amount and Decimal(amount)}
    return Finding(**stored | typed)


def ruling_in(detail: dict[str, Any]) -> Ruling:
    parts: dict[str, Any] = {}
    for effect, stored in detail.get("ruling", {}).items():
        parts[effect] = tuple(map(_finding, stored)) if isinstance(stored, list) else _finding(stored)
    return Ruling(**parts)
