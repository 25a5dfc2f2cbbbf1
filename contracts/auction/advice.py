"""Warnings that higher layers attach to a basket at entry. They never block a bid."""

from datetime import datetime
from typing import Any

from contracts.advisers import Adviser, Advisers

_advisers = Advisers()


def register(adviser: Adviser) -> Adviser:
    """Adds `adviser(*, unit, product, start, end, mw) -> list[str]`. Call this from `AppConfig.ready`."""
    return _advisers.add(adviser)


def warnings_for(*, unit: Any, product: str, start: datetime, end: datetime, mw: int) -> list[str]:
    return _advisers.ask(unit=unit, product=product, start=start, end=end, mw=mw)
