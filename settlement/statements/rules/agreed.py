"""How a sum agreed in a dispute is laid on the periods that it covers."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from portal.kit.money import ZERO, to_penny


@dataclass(frozen=True)
class Figure:
    """What a period is contracted at, and what it is owed. A line of no contract has no `value`, and so no limit."""

    value: Decimal | None
    owed: Decimal


def spread(amount: Decimal, weights: Sequence[Decimal]) -> list[Decimal]:
    """Shares in proportion to the weights, or equal if there are none. They are whole pence, and add up exactly."""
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


def shortfall(figure: Figure) -> Decimal:
    """The most that a sum can add to a period. At a negative price, the best outcome is to owe nothing."""
    if figure.value is None:
        return ZERO
    return max(ZERO, max(figure.value, ZERO) - figure.owed)


def most_payable(figures: Sequence[Figure]) -> Decimal | None:
    """The largest sum that the figures have room for. None if no contract limits it."""
    if not figures or any(figure.value is None for figure in figures):
        return None
    return sum(map(shortfall, figures), ZERO)


def shares_of(amount: Decimal, figures: Sequence[Figure]) -> list[Decimal]:
    """
    A sum to the provider goes where pay fell short, and what is left to the lines that no contract limits.

    A sum from the provider is shared equally.
    """
    room = [shortfall(figure) if amount > 0 else ZERO for figure in figures]
    unlimited = [Decimal(figure.value is None) for figure in figures]
    left = amount - sum(room, ZERO)
    if left > 0 and any(unlimited):
        return [filled + share for filled, share in zip(room, spread(left, unlimited), strict=True)]
    return spread(amount, room)


def payable(*, agreed: Decimal, value: Decimal | None) -> Decimal:
    """A covered period pays what was agreed, whatever its results, but never more than its contract is worth."""
    if value is None:
        return agreed
    return min(agreed, max(value, ZERO))
