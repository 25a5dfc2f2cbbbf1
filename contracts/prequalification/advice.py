"""Checks that higher layers add to an application. Each problem that they find stops it from being submitted."""

from typing import Any

from contracts.advisers import Adviser, Advisers

_advisers = Advisers()


def register(adviser: Adviser) -> Adviser:
    """Adds `adviser(*, unit, product, mw) -> list[str]`. Call this from `AppConfig.ready`."""
    return _advisers.add(adviser)


def problems_for(*, unit: Any, product: str, mw: int) -> list[str]:
    return _advisers.ask(unit=unit, product=product, mw=mw)
