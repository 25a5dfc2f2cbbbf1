"""VAT, interest, and what a statement leaves unpaid through no default."""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from contracts.terms.products import UNMONITORED
from portal.kit.money import ZERO, to_penny

Rates = Sequence[tuple[date, Decimal]]  # The first day of each rate, and its percentage.
STANDARD_VAT = Decimal(20)
DAYS_IN_A_YEAR = 365


def rate_on(rates: Rates, day: date) -> Decimal | None:
    """The percentage in force on a day, or None if the table begins later."""
    begun = [(first_day, percent) for first_day, percent in rates if first_day <= day]
    if not begun:
        return None
    _, percent = max(begun)
    return percent


def vat(net: Decimal, percent: Decimal) -> Decimal:
    """Paragraph 9: the VAT on a net amount, rounded once on the total."""
    return to_penny(net * percent / 100)


class Vat(NamedTuple):
    percent: Decimal
    net: Decimal
    vat: Decimal


def vat_by_rate(parts: Iterable[tuple[Decimal, Decimal]]) -> list[Vat]:
    """Adds up pairs of net amount and percentage, and rounds the VAT once for each rate."""
    nets: dict[Decimal, Decimal] = {}
    for net, percent in parts:
        nets[percent] = nets.get(percent, ZERO) + net
    return [Vat(percent, net, vat(net, percent)) for percent, net in sorted(nets.items()) if net]


def excused(*, value: Decimal, lost: Decimal, at_risk: Decimal, amount: Decimal) -> Decimal:
    """What is unpaid through no default. Each contracted pound is payable, lost, awaiting data or excused."""
    return value - lost - at_risk - amount


def is_unmonitored(product: str, *, checked: bool) -> bool:
    """Whether a line is labelled as paid as awarded. It is fixed when the statement's figures are taken."""
    return product in UNMONITORED and not checked


def interest(principal: Decimal, *, start: date, end: date, rates: Rates) -> Decimal | None:
    """Paragraph 8: simple interest, actual/365, counting `start` but not `end`. None if the rates begin too late."""
    changes_of_rate = [day for day, _ in rates if start < day < end]
    edges = sorted({start, *changes_of_rate, max(start, end)})
    percent_days = Decimal(0)
    for first, until in pairwise(edges):
        percent = rate_on(rates, first)
        if percent is None:
            return None
        percent_days += percent * (until - first).days
    return to_penny(principal * percent_days / (100 * DAYS_IN_A_YEAR))
