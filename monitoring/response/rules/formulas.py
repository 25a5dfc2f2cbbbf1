"""Each edition's formula for a period's payment. A formula gives its own working, so that the two cannot differ."""

from dataclasses import dataclass
from decimal import Decimal

from contracts.awards.rules import HALF, period_value
from contracts.terms.edition import Edition
from portal.kit.money import ZERO, pounds, to_penny


@dataclass(frozen=True)
class Step:
    """One line of a period's working. `rule` names the edition's rule that it applies, if it applies one."""

    title: str
    working: str
    clause: str
    rule: str = ""


@dataclass(frozen=True)
class Worked:
    """An amount, and the steps that led to it."""

    amount: Decimal
    steps: tuple[Step, ...]

    def then(self, amount: Decimal, step: Step) -> "Worked":
        return Worked(amount, (*self.steps, step))


def plain(value: Decimal) -> str:
    """A number as it stands in a formula."""
    return f"{round(value, 8).normalize():f}".replace("-", "−")


def adjustment_price(price: Decimal, edition: Edition) -> Decimal:
    """PF: the size of the price, or a floor near zero, so that bad delivery always costs."""
    limits = edition.adjustment_price
    if price >= limits.above:
        return price
    if price <= limits.below:
        return -price
    return limits.between


def nothing(why: str, clause: str) -> Worked:
    return Worked(ZERO, (Step("Payment", f"{why}: {pounds(ZERO)}.", clause, "payment"),))


def settlement_value(
    *, price: Decimal, mw: int, k: Decimal, available: bool, edition: Edition, value_before: Decimal = ZERO
) -> Worked:
    """A period's payment by the edition's formula. `available` is F. `value_before` serves only the 2022 formula."""
    if edition.unavailability_is_charged:
        return _with_f_inside(price=price, mw=mw, k=k, f=int(available), edition=edition)
    if not available:
        return nothing("F = 0", "7.2")
    if edition.k_scales_block_total:
        return _share_of_block(price=price, mw=mw, k=k, value_before=value_before, edition=edition)
    return _with_adjustment(price=price, mw=mw, k=k, edition=edition)


def _share_of_block(*, price: Decimal, mw: int, k: Decimal, value_before: Decimal, edition: Edition) -> Worked:
    """2022: K scales the block's total, which is rounded once. Each period takes its share of the running total."""
    value = period_value(price=price, mw=mw)
    amount = to_penny((value_before + value) * k) - to_penny(value_before * k)
    working = f"{pounds(value)} × {plain(k)}, with the block's total rounded once: {pounds(amount)}."
    return Worked(amount, (Step("Payment", working, edition.schedule, "payment"),))


def _with_adjustment(*, price: Decimal, mw: int, k: Decimal, edition: Edition) -> Worked:
    """2023: poor delivery takes the adjustment price off the price."""
    pf = adjustment_price(price, edition)
    amount = to_penny((price - (1 - k) * pf) * mw * HALF)
    working = f"({plain(price)} − (1 − {plain(k)}) × {plain(pf)}) × {mw} × 0.5 = {pounds(amount)}."
    return Worked(amount, (_pf_step(pf, edition), Step("Payment", working, edition.schedule, "payment")))


def _with_f_inside(*, price: Decimal, mw: int, k: Decimal, f: int, edition: Edition) -> Worked:
    """2026: an unavailable period counts as K = 0, and so can be a charge."""
    pf = adjustment_price(price, edition)
    amount = to_penny((price - (1 - k * f) * pf) * mw * HALF)
    working = f"With F = {f}: ({plain(price)} − (1 − {plain(k)} × {f}) × {plain(pf)}) × {mw} × 0.5 = {pounds(amount)}."
    return Worked(amount, (_pf_step(pf, edition), Step("Payment", working, edition.schedule, "payment")))


def _pf_step(pf: Decimal, edition: Edition) -> Step:
    working = f"The size of the price, and at least {pounds(edition.adjustment_price.between)}: {plain(pf)}."
    return Step("PF", working, edition.schedule, "payment")
