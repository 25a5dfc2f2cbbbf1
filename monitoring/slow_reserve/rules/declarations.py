"""Paragraph 6: what a non-BM unit declared, at gate closure and as the period passed."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache

from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.verdicts import FAIL, PASS, Check, figure, no_data
from monitoring.slow_reserve.rules.facts import DECLARATIONS, Declaration, Duty, Facts


def standing(
    declarations: Sequence[Declaration], start: float, end: float, *, known_by: float | None = None
) -> Iterator[tuple[float, Declaration | None]]:
    """
    Each instant of a span at which the declaration may change, with the one that stands from then.

    That is the latest submitted by `known_by`, or else by the instant itself.
    """
    edges = {edge for each in declarations for edge in (each.start, each.end, each.submitted) if start < edge < end}
    for instant in (start, *sorted(edges)):
        cut_off = instant if known_by is None else known_by
        covering = [each for each in declarations if each.submitted <= cut_off and each.start <= instant < each.end]
        yield instant, covering[-1] if covering else None


@lru_cache(maxsize=4096)
def _passes(mw: float) -> dict[str, Check]:
    """Both checks, passed."""
    return {
        "ADEC": Check(PASS, f"The unit declared {figure(mw)} MW, at gate closure and throughout."),
        "VOL": Check(PASS, f"At gate closure a price stood against {figure(mw)} MW or more."),
    }


def _settles_the_period(latest: Declaration, duty: Duty) -> bool:
    """The usual case: the last declaration came in time, covers the period, and has the right MW and a price."""
    is_in_time = latest.submitted <= duty.gate
    covers = latest.start <= duty.start and latest.end >= duty.end
    return is_in_time and covers and float(latest.mw) == duty.mw and latest.price is not None


def _declared_mw_fault(declaration: Declaration | None, duty: Duty) -> str:
    if declaration is None:
        return "no declaration stood"
    if declaration.mw != duty.mw:
        return f"the unit declared {figure(float(declaration.mw))} MW, not the contracted {figure(duty.mw)} MW"
    return ""


def _check_declared_mw(declarations: Sequence[Declaration], duty: Duty) -> Check:
    for when, known_by in (("At gate closure", duty.gate), ("During the period", None)):
        for instant, declaration in standing(declarations, duty.start, duty.end, known_by=known_by):
            if fault := _declared_mw_fault(declaration, duty):
                return Check(FAIL, f"{when} {fault}.", instant)
    return _passes(duty.mw)["ADEC"]


def _check_priced_mw(declarations: Sequence[Declaration], duty: Duty) -> Check:
    for instant, declaration in standing(declarations, duty.start, duty.end, known_by=duty.gate):
        if declaration is None or declaration.price is None or declaration.mw < duty.mw:
            working = f"At gate closure no price stood against {figure(duty.mw)} MW or more."
            return Check(FAIL, working, instant)
    return _passes(duty.mw)["VOL"]


def check_declarations(facts: Facts, duty: Duty) -> dict[str, Check]:
    """ADEC and VOL: the unit declared exactly its contracted MW, and put a price against it."""
    declarations = facts.declared(duty.product, duty.start)
    if not declarations and DECLARATIONS not in facts.complete:
        return dict.fromkeys(("ADEC", "VOL"), no_data([DECLARATIONS]))
    return check_declared(declarations, duty)


def check_declared(declarations: Sequence[Declaration], duty: Duty) -> dict[str, Check]:
    """The same checks, given all of the product's declarations in the order of their submission."""
    if declarations and _settles_the_period(declarations[-1], duty):
        return _passes(duty.mw)
    return {"ADEC": _check_declared_mw(declarations, duty), "VOL": _check_priced_mw(declarations, duty)}


def first_zero(facts: Facts, product: str, start: float, end: float) -> float | None:
    """The first instant at which 0 MW stands declared, in a span that begins a period and lies within it."""
    declared = facts.declared(product, start)
    if all(declaration.mw for declaration in declared):
        return None
    for instant, declaration in standing(declared, start, end):
        if declaration and declaration.mw == 0:
            return instant
    return None


def price_at_gate(facts: Facts, product: str, period: float, *, gate_minutes: float) -> Decimal | None:
    """6.3(c) and 7.5(c): the price that stood against some MW when the period's gate closed."""
    gate = period - gate_minutes * 60
    for _, declaration in standing(facts.declared(product, period), period, period + PERIOD_SECONDS, known_by=gate):
        if declaration and declaration.mw and declaration.price is not None:
            return declaration.price
    return None
