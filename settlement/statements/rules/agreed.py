"""How a sum agreed in a dispute is laid on the periods that it covers."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from portal.kit.money import ZERO, to_penny


@dataclass(frozen=True)
class Figure:
    """
    What an item is owed, and its `value`: the most that it could have earned.

    A period's value is its contracted value. An adjustment or interest has none, and so no limit.
    """

    value: Decimal | None
    owed: Decimal


def spread(amount: Decimal, weights: Sequence[Decimal]) -> list[Decimal]:
    """
    Shares an amount in proportion to the weights, or equally if they are all zero.

    The shares are whole pence, and add up exactly.
    """
    if not any(weights):
        weights = [Decimal(1)] * len(weights)
    whole = sum(weights, ZERO)
    shares = []
    weight_so_far = ZERO
    given = ZERO
    for weight in weights:
        weight_so_far += weight
        share = to_penny(amount * weight_so_far / whole) - given
        shares.append(share)
        given += share
    return shares


def equal_shares(amount: Decimal, count: int) -> list[Decimal]:
    """Shares that are as equal as whole pence allow."""
    return spread(amount, [Decimal(1)] * count)


def shortfall(figure: Figure) -> Decimal:
    """The most that a sum can add to a period. At a negative price, the best outcome is to owe nothing."""
    if figure.value is None:
        return ZERO
    return max(ZERO, max(figure.value, ZERO) - figure.owed)


def most_payable(figures: Sequence[Figure]) -> Decimal | None:
    """The largest sum that the figures have room for. None if any of them has no limit."""
    if not figures or any(figure.value is None for figure in figures):
        return None
    return sum(map(shortfall, figures), ZERO)


def shares_of(amount: Decimal, figures: Sequence[Figure]) -> list[Decimal]:
    """
    Shares an agreed sum among the figures that it covers.

    A sum to the provider goes where pay fell short, and any that is left goes to the figures that have no limit. A sum
    from the provider is shared equally.
    """
    if amount <= 0:
        return equal_shares(amount, len(figures))
    room = [shortfall(figure) for figure in figures]
    left = amount - sum(room, ZERO)
    unlimited = [Decimal(1) if figure.value is None else ZERO for figure in figures]
    if left > 0 and any(unlimited):
        return [filled + share for filled, share in zip(room, spread(left, unlimited), strict=True)]
    return spread(amount, room)


def payable(*, agreed: Decimal, value: Decimal | None) -> Decimal:
    """What a covered item pays: what was agreed, whatever its results, but never more than its value."""
    if value is None:
        return agreed
    return min(agreed, max(value, ZERO))
