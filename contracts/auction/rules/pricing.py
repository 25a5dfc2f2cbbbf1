"""Clearing rule 3: the least cost among the prices that support a selection, rounded up to the penny."""

import math
from decimal import Decimal

import numpy as np

from contracts.auction.rules import support
from contracts.auction.rules.book import Market
from contracts.auction.rules.parts import Part
from contracts.auction.rules.solver import Floats, Programme, solve


def volumes(part: Part, ratios: Floats) -> Floats:
    sold = part.leg_mw * ratios[part.leg_column] * part.selling
    return np.bincount(part.leg_market, sold, len(part.markets)).astype(float)


def least_cost_prices(part: Part, ratios: Floats) -> dict[Market, Decimal]:
    """A market with no volume has no price."""
    traded, highest = volumes(part, ratios), support.ceilings(part, ratios)
    count = len(part.markets)
    programme = Programme(
        gain=-traded * part.hours,
        lower=np.minimum(float(part.limits.min_price), highest),
        upper=highest,
        integer=np.zeros(count, dtype=bool),
    )
    legs = np.flatnonzero(part.selling & (ratios[part.leg_column] > 0))
    columns, mwh = part.leg_column[legs], part.leg_mwh[legs]
    children = columns >= part.basket_count
    for chosen, groups, weights in (
        (children, columns, mwh),
        (np.ones_like(children), part.family[part.basket[columns]], mwh * ratios[columns]),
    ):
        # Each row says: the volume-weighted price received is at least the volume-weighted price asked.
        names, rows = np.unique(groups[chosen], return_inverse=True)
        markets = part.leg_market[legs][chosen]
        shares = weights[chosen] / np.bincount(rows, weights[chosen])[rows]
        asked = np.bincount(rows, shares * part.price[columns[chosen]])
        attainable = np.bincount(rows, shares * highest[markets])
        cells, merged = np.unique(rows * count + markets, return_inverse=True)
        low = np.minimum(asked, attainable)
        programme.add_rows(len(names), cells // count, cells % count, np.bincount(merged, shares), low=low)
    prices = solve(programme, seconds=np.inf, primal_feasibility_tolerance=1e-9).values
    if prices is None:
        raise ArithmeticError("No prices support the selection.")
    return {part.markets[m]: Decimal(math.ceil(prices[m] * 100 - 1e-6)).scaleb(-2) for m in np.flatnonzero(traded > 0)}
