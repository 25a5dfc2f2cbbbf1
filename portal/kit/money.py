"""Pounds and pence, always as Decimal."""

from decimal import ROUND_HALF_UP, Decimal

PENNY = Decimal("0.01")
ZERO = Decimal("0.00")


def round_half_up(value: Decimal, places: int) -> Decimal:
    """Rounds to some decimal places. Halves go away from zero, and the result is never minus zero."""
    rounded = value.quantize(Decimal(1).scaleb(-places), rounding=ROUND_HALF_UP)
    return rounded if rounded else abs(rounded)


def to_penny(amount: Decimal) -> Decimal:
    return round_half_up(amount, 2)


def pounds(amount: Decimal) -> str:
    """`£1,234.50`, or `−£1.13`."""
    amount = to_penny(amount)
    return f"{'−' if amount < 0 else ''}£{abs(amount):,}"


def clamp(value: Decimal, *, low: Decimal | int, high: Decimal | int) -> Decimal:
    return Decimal(max(low, min(high, value)))
