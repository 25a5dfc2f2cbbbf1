"""Which baskets are worth a search.

At the relaxation's shadow prices each unit has a best schedule. A basket's *regret* is how much less its unit
earns in the best schedule that includes it. No selection with that basket comes closer to the relaxation's welfare
than its regret, so leaving out all baskets above a threshold costs at most the threshold.
"""

from dataclasses import dataclass

import numpy as np

from contracts.auction.rules import coupling
from contracts.auction.rules.parts import Part
from contracts.auction.rules.solver import Floats
from contracts.auction.rules.welfare import Model, slots


@dataclass(frozen=True, slots=True)
class Regrets:
    """For each basket, in pounds: the most that it can earn at the shadow prices, and its regret."""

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
    other_children = np.bincount(part.basket, child_gain * ~part.substitutable)
    return surplus[: part.basket_count] + best_substitute + other_children


def _best_before(part: Part, profit: Floats) -> Floats:
    """By time and unit: the most that the unit can earn from baskets that end by that time."""
    best = np.zeros((part.end.max() + 1, part.unit.max() + 1))
    for time in range(1, len(best)):
        best[time] = best[time - 1]
        ending = part.end == time
        units = part.unit[ending]
        np.maximum.at(best[time], units, best[part.start[ending], units] + profit[ending])
    return best


def _best_after(part: Part, profit: Floats) -> Floats:
    """By time and unit: the most that the unit can earn from baskets that start at that time or later."""
    best = np.zeros((part.end.max() + 1, part.unit.max() + 1))
    for time in reversed(range(len(best) - 1)):
        best[time] = best[time + 1]
        starting = part.start == time
        units = part.unit[starting]
        np.maximum.at(best[time], units, best[part.end[starting], units] + profit[starting])
    return best


def measure(model: Model, duals: Floats) -> Regrets:
    """Each basket's profit and regret at the relaxation's shadow prices."""
    part = model.part
    profit = _profits(model, duals)
    before = _best_before(part, profit)
    after = _best_after(part, profit)
    best_schedule = before[-1, part.unit]
    best_with_basket = before[part.start, part.unit] + profit + after[part.end, part.unit]
    return Regrets(profit, best_schedule - best_with_basket)


def narrowed(model: Model, regrets: Regrets, threshold: float) -> tuple[Floats, Floats]:
    """Column bounds that keep every selection within `threshold` pounds of the relaxation."""
    part = model.part
    kept = regrets.regret <= threshold
    loop = part.loop
    left_out_of_loop = np.bincount(loop, ~kept)
    kept &= left_out_of_loop[loop] == 0
    kept = coupling.without_short_runs(part, kept)
    # A basket that shares its time with no other, and earns more than the threshold, must be accepted.
    baskets, slot = slots(part)
    is_contested = np.bincount(slot, kept[baskets])[slot] > 1
    unrivalled = kept & (np.bincount(baskets, is_contested) == 0)
    lower = model.programme.lower.copy()
    upper = model.programme.upper.copy()
    lower[: part.basket_count] = unrivalled & (regrets.profit > threshold)
    upper[: part.sell_count] = kept[part.basket]
    return lower, upper
