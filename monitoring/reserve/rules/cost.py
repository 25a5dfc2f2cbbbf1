"""Guidance 4.6: the Incremental Volume Cost of a commercially unavailable period."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from monitoring.reserve.rules.records import BID_STACK, OFFER_STACK, Action
from monitoring.reserve.rules.verdicts import figure
from portal.kit.money import to_penny

CAP_PER_MW = Decimal(500)
STACK = {1: OFFER_STACK, -1: BID_STACK}

# By direction and period start: the dearest action that counts, None if none does, no entry if there is no stack.
Dearest = Mapping[tuple[int, float], Action | None]


class Cost(NamedTuple):
    """A cost in pounds, or None if it is not yet known, with the action that set it."""

    amount: Decimal | None
    working: str
    action: Action | None = None
    missing: tuple[str, ...] = ()


NO_COST = Cost(Decimal("0.00"), "")
UNDECIDED = Cost(None, "Not known until availability is decided.")
_NOTHING_LEFT = "The stack holds no action but system-flagged ones, trades and errors: no cost."


def _counts(action: Action, *, with_trades: bool) -> bool:
    """Whether an action can set the cost. A trade has a number for its id, and an error has no adjusted volume."""
    is_trade = action.id.isdigit()
    is_error = action.dmat_adjusted_mwh == 0
    if action.price is None or action.system_flagged or is_error:
        return False
    return with_trades or not is_trade


def dearest_actions(stacks: Mapping[str, Sequence[Any]], *, with_trades: bool = False) -> Dearest:
    """The action that cost the operator most in each stack: the highest offer, or the lowest bid.

    Slow Reserve's cost takes in the operator's trades, and Balancing Reserve's does not.
    """
    dearest: dict[tuple[int, float], Any] = {}
    for direction, name in STACK.items():
        for action in stacks.get(name, ()):
            held = dearest.setdefault((direction, action.start), None)
            if not _counts(action, with_trades=with_trades):
                continue
            if held is None or direction * action.price > direction * held.price:
                dearest[direction, action.start] = action
    return dearest


def lacking_stack(direction: int) -> Cost:
    """The cost of a period whose stack is not held."""
    name = STACK[direction]
    return Cost(None, f"Not known without the period's {name.replace('-', ' ')}.", missing=(name,))


def incremental_volume_cost(
    *, dearest: Dearest, direction: int, start: float, mw: Decimal, price: Decimal, cap_per_mw: Decimal = CAP_PER_MW
) -> Cost:
    """What replacing the MW for half an hour cost above their clearing price, up to the cap."""
    if (direction, start) not in dearest:
        return lacking_stack(direction)
    action = dearest[direction, start]
    if action is None:
        return Cost(NO_COST.amount, _NOTHING_LEFT)
    replacement = direction * Decimal(str(action.price))
    extra_per_mw = max(Decimal(0), (replacement - price) / 2)
    amount = to_penny(mw * min(cap_per_mw, extra_per_mw))
    acceptance = f", acceptance {action.acceptance}," if action.acceptance is not None else ""
    working = (
        f"{figure(float(mw))} MW × min({cap_per_mw}, max(0, ({replacement:.2f} − {price:.2f}) × 0.5)) = £{amount:,}. "
        f"Set by {action.id or 'an unnamed action'}{acceptance} at {action.price:.2f} £/MWh."
    )
    return Cost(amount, working, action)
