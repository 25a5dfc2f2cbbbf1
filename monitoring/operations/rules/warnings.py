"""Trends worth an alert."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

TREND_DAYS = 3


def margin_is_shrinking(daily_errors: Sequence[Decimal], *, full_pay_error: Decimal) -> bool:
    """The day's worst error has grown on each of the last three days with data, and has used half the allowance."""
    recent = daily_errors[-TREND_DAYS:]
    rising = len(recent) == TREND_DAYS and all(before < after for before, after in pairwise(recent))
    return rising and full_pay_error / 2 <= recent[-1] <= full_pay_error
