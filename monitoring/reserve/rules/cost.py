"""Guidance 4.6: the Incremental Volume Cost of a commercially unavailable period."""

from collections import defaultdict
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
    amount: Decimal | None
    working: str
    action: Action | None = None
    missing: tuple[str, ...] = ()


NO_COST = Cost(Decimal("0.00"), "")
UNDECIDED = Cost(None, "Not known until availability is decided.")
_NOTHING_LEFT = "The stack holds no action but system-flagged ones, trades and errors: no cost."


def _counts(action: Action, *, with_trades: bool) -> bool:
    if action.id.isdigit() and not with_trades:
        return False
    return action.price is not None and not (action.system_flagged or action.dmat_adjusted_mwh == 0)


def dearest_actions(stacks: Mapping[str, Sequence[Any]], *, with_trades: bool = False) -> Dearest:
    """Slow Reserve's cost takes in the operator's trades, and Balancing Reserve's does not."""
    dearest = {}
    for direction, name in STACK.items():
        periods = defaultdict(list)
        for action in stacks.get(name, ()):
            periods[action.start].append(action)
        for start, actions in periods.items():
            counted = [action for action in actions if _counts(action, with_trades=with_trades)]
            ranked = sorted(counted, key=lambda action: -direction * action.price)
            dearest[direction, start] = ranked[0] if ranked else None
    return dearest


def incremental_volume_cost(
    *, dearest: Dearest, direction: int, start: float, mw: Decimal, price: Decimal, cap_per_mw: Decimal = CAP_PER_MW
) -> Cost:
    name = STACK[direction]
    if (direction, start) not in dearest:
        return Cost(None, f"Not known without the period's {name.replace('-', ' ')}.", missing=(name,))
    action = dearest[direction, start]
    if action is None:
        return Cost(NO_COST.amount, _NOTHING_LEFT)
    replacement = direction * Decimal(str(action.price))
    amount = to_penny(mw * min(cap_per_mw, max(Decimal(0), (replacement - price) / 2)))
    acceptance = f", acceptance {action.acceptance}," if action.acceptance is not None else ""
    working = (
        f"{figure(float(mw))} MW × min({cap_per_mw}, max(0, ({replacement:.2f} − {price:.2f}) × 0.5)) = £{amount:,}. "
        f"Set by {action.id or 'an unnamed action'}{acceptance} at {action.price:.2f} £/MWh."
    )
    return Cost(amount, working, action)
