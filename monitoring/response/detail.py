"""Scores and rulings in a result's `detail`, so that one new hour need not rescore the rest of its block."""

from dataclasses import asdict
from datetime import datetime
from decimal import Decimal
from typing import Any

from monitoring.response.rules.causes import Cause
from monitoring.response.rules.payment import NO_RULING, Finding, Pay, Ruling
from monitoring.response.rules.scoring import Score, Worst


def to_detail(pay: Pay) -> dict[str, Any]:
    detail: dict[str, Any] = {}
    if pay.score:
        detail["score"] = asdict(pay.score)
    if pay.ruling != NO_RULING:
        detail["ruling"] = {name: found for name, found in asdict(pay.ruling).items() if found}
    if pay.decided_by and pay.decided_by.k < 1:
        detail["k_set_by"] = pay.decided_by.start
    return detail


def _instant(text: str | None) -> Any:
    return text and datetime.fromisoformat(text)


def score_in(detail: dict[str, Any]) -> Score | None:
    if not (stored := detail.get("score")):
        return None
    worst, cause = stored["worst"], stored["cause"]
    typed = {
        "start": _instant(stored["start"]),
        "unavailable_at": _instant(stored["unavailable_at"]),
        "error": Decimal(stored["error"]),
        "k": Decimal(stored["k"]),
        "worst": worst and Worst(**worst | {"at": _instant(worst["at"])}),
        "cause": cause and Cause(**cause),
    }
    return Score(**stored | typed)


def ruling_in(detail: dict[str, Any]) -> Ruling:
    def finding(stored: dict[str, Any]) -> Finding:
        return Finding(**stored | {"at": _instant(stored["at"])})

    parts: dict[str, Any] = {
        name: tuple(map(finding, stored)) if isinstance(stored, list) else finding(stored)
        for name, stored in detail.get("ruling", {}).items()
    }
    return Ruling(**parts)
