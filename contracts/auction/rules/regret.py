"""Which baskets are worth a search.

At the relaxation's shadow prices each unit has a best schedule. A basket's *regret* is how much less its unit
earns in the best schedule that includes it. No selection with that basket comes closer to the relaxation's welfare
than its regret, so leaving out all baskets above a threshold costs at most the threshold.
"""

from dataclasses import dataclass

import numpy as np

from contracts.auction.rules import coupling
from contracts.auction.rules.solver import Floats
from contracts.auction.rules.welfare import Model, slots


@dataclass(frozen=True, slots=True)
class Regrets:
    profit: Floats
    regret: Floats


def _profits(model: Model, duals: Floats) -> Floats:
    """The most that each basket can earn, when every row that ties it to other baskets' MW is only priced."""
    part = model.part
    priced = np.zeros(len(duals))
    for rows in (model.balance_rows, model.loop_rows, model.coupling_rows):
        priced[rows] = duals[rows]
    surplus = model.programme.reduced_gain(priced)[: part.sell_count]
    child_gain = surplus.clip(min=0)
    child_gain[: part.basket_count] = 0
    best_substitute = np.zeros(part.basket_count)
    np.maximum.at(best_substitute, part.basket[part.substitutable], child_gain[part.substitutable])
    return surplus[: part.basket_count] + best_substitute + np.bincount(part.basket, child_gain * ~part.substitutable)


def measure(model: Model, duals: Floats) -> Regrets:
    part = model.part
    profit = _profits(model, duals)
    last = int(part.end.max())
    before, after = np.zeros((2, last + 1, part.unit.max() + 1))
    for time in range(1, last + 1):
        before[time] = before[time - 1]
        ending = part.end == time
        units = part.unit[ending]
        np.maximum.at(before[time], units, before[part.start[ending], units] + profit[ending])
    for time in reversed(range(last)):
        after[time] = after[time + 1]
        starting = part.start == time
        units = part.unit[starting]
        np.maximum.at(after[time], units, after[part.end[starting], units] + profit[starting])
    with_basket = before[part.start, part.unit] + profit + after[part.end, part.unit]
    return Regrets(profit, before[last, part.unit] - with_basket)


def narrowed(model: Model, regrets: Regrets, threshold: float) -> tuple[Floats, Floats]:
    """Column bounds that keep every selection within `threshold` pounds of the relaxation."""
    part = model.part
    kept = regrets.regret <= threshold
    loop = part.loop
    kept &= np.bincount(loop, ~kept)[loop] == 0
    kept = coupling.without_short_runs(part, kept)
    baskets, taken = slots(part)
    rivals = np.bincount(taken, kept[baskets])[taken] > 1
    unrivalled = kept & (np.bincount(baskets, rivals) == 0)
    lower = model.programme.lower.copy()
    upper = model.programme.upper.copy()
    lower[: part.basket_count] = unrivalled & (regrets.profit > threshold)
    upper[: part.sell_count] = kept[part.basket]
    return lower, upper
