"""Warnings that higher layers attach to a basket at entry. They never block a bid."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

Adviser = Callable[..., list[str]]
_advisers: list[Adviser] = []


def register(adviser: Adviser) -> Adviser:
    """Add `adviser(*, unit, product, start, end, mw) -> list[str]`; call it from `AppConfig.ready`."""
    if adviser not in _advisers:
        _advisers.append(adviser)
    return adviser


def warnings_for(*, unit: Any, product: str, start: datetime, end: datetime, mw: int) -> list[str]:
    return [text for adviser in _advisers for text in adviser(unit=unit, product=product, start=start, end=end, mw=mw)]
