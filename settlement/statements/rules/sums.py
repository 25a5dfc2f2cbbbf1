"""VAT and interest."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise

from portal.kit.money import to_penny

Rates = Sequence[tuple[date, Decimal]]  # The first day of each rate, and its percentage.
STANDARD_VAT = Decimal(20)


def rate_on(rates: Rates, day: date) -> Decimal | None:
    return max((rate for rate in rates if rate[0] <= day), default=(day, None))[1]


def vat(net: Decimal, percent: Decimal) -> Decimal:
    """Paragraph 9, rounded once on the total."""
    return to_penny(net * percent / 100)


def interest(principal: Decimal, *, start: date, end: date, rates: Rates) -> Decimal | None:
    """Paragraph 8: simple, actual/365, counting `start` but not `end`. None if the table begins too late."""
    edges = sorted({start, max(start, end), *(day for day, _ in rates if start < day < end)})
    percent_days = Decimal(0)
    for first, until in pairwise(edges):
        if (percent := rate_on(rates, first)) is None:
            return None
        percent_days += percent * (until - first).days
    return to_penny(principal * percent_days / 36500)
