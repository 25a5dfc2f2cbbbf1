"""Checks that higher layers add to an application. Each line they return stops it from being submitted."""

from collections.abc import Callable
from typing import Any

Adviser = Callable[..., list[str]]
_advisers: list[Adviser] = []


def register(adviser: Adviser) -> Adviser:
    """Add `adviser(*, unit, product, mw) -> list[str]`; call it from `AppConfig.ready`."""
    if adviser not in _advisers:
        _advisers.append(adviser)
    return adviser


def problems_for(*, unit: Any, product: str, mw: int) -> list[str]:
    return [text for adviser in _advisers for text in adviser(unit=unit, product=product, mw=mw)]
