"""What makes a contract well formed, and what it is worth."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal

from contracts.terms.products import PRODUCTS
from portal.kit.calendar import DAY, HALF_HOUR, EfaBlock, floor, iso
from portal.kit.money import to_penny

HALF = Decimal("0.5")
FLOAT_NOISE = Decimal("1e-9")
MAX_PRICE = Decimal(99_999)


def window_fault(*, product: str, start: datetime, end: datetime) -> str:
    """Why the span is not a service window of the product; empty if it is one."""
    if PRODUCTS[product].is_response:
        block = EfaBlock.containing(start)
        if (start, end) != (block.start, block.end):
            return f"A {product} contract covers one EFA block, such as {iso(block.start)} to {iso(block.end)}."
    elif end <= start or start != floor(start, HALF_HOUR) or end != floor(end, HALF_HOUR):
        return f"A {product} contract starts on a half hour and ends on a later one."
    elif end - start >= DAY:
        return f"A {product} contract lasts less than a day."
    return ""


def is_valid_price(price: Decimal) -> bool:
    """
    Whether a price is in whole pence, and no further from nothing than `MAX_PRICE`.

    It allows for a spreadsheet that writes 2.1 + 0.2 as 2.3000000000000003.
    """
    if abs(price) > MAX_PRICE:
        return False
    pence = price * 100
    return abs(pence - pence.to_integral_value()) <= FLOAT_NOISE * 100


def period_value(*, price: Decimal, mw: Decimal | int) -> Decimal:
    """What one settlement period pays if nothing goes wrong."""
    return to_penny(price * mw * HALF)


def uncovered(
    *, start: datetime, end: datetime, covered: Iterable[tuple[datetime, datetime]]
) -> list[tuple[datetime, datetime]]:
    """The parts of a span that lie outside all the `covered` spans, each of which overlaps it."""
    parts = []
    for covered_start, covered_end in sorted(covered):
        if start < covered_start:
            parts.append((start, covered_start))
        start = max(start, covered_end)
    if start < end:
        parts.append((start, end))
    return parts
