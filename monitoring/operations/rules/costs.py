"""The operator's costs of replacing a contract, and the cap on them (12.3 and 12.4)."""

from collections.abc import Sequence
from decimal import Decimal

from portal.kit.money import ZERO

LEAST_CAP = Decimal("250000.00")


def cap(contract_value: Decimal) -> Decimal:
    """12.4: the greater of £250,000 and what the whole contract would have paid."""
    return max(LEAST_CAP, contract_value)


def repayable(costs: Sequence[Decimal], *, contract_value: Decimal) -> list[Decimal]:
    """What the provider repays of each of one contract's costs, in order, until together they reach the cap."""
    left = cap(contract_value)
    amounts = []
    for cost in costs:
        amounts.append(max(ZERO, min(cost, left)))
        left -= cost
    return amounts
