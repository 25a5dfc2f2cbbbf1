"""Clearing rule 3: the least cost among the prices that support a selection, rounded up to the penny.

Among prices of equal cost, those nearest to zero by their sum of squares are taken.
"""

import logging
from decimal import Decimal

import numpy as np

from contracts.auction.rules import support
from contracts.auction.rules.book import Market
from contracts.auction.rules.parts import Part
from contracts.auction.rules.solver import Floats, Ints, Programme, nearest_to_zero, solve

logger = logging.getLogger(__name__)
LEAST_SHADOW_PRICE = 1e-6  # Anything smaller is the solver's rounding, and marks a tie.


def volumes(part: Part, ratios: Floats) -> Floats:
    """The MW sold in each market."""
    sold = part.leg_mw * ratios[part.leg_column] * part.selling
    return np.bincount(part.leg_market, sold, len(part.markets)).astype(float)


def _require_no_loss(part: Part, programme: Programme, *, legs: Ints, sellers: Ints, mwh: Floats) -> None:
    """A row for each seller: the volume-weighted price that it receives is at least the one that it asked."""
    market_count = len(part.markets)
    markets = part.leg_market[legs]
    distinct_sellers, rows = np.unique(sellers, return_inverse=True)
    weights = mwh / np.bincount(rows, mwh)[rows]
    asked = np.bincount(rows, weights * part.price[part.leg_column[legs]])
    # The selection was found to within the solver's tolerance, so a seller may ask a hair more than it can get.
    attainable = np.bincount(rows, weights * programme.upper[markets])
    # A row may name a market only once, so a seller's legs in the same market are added together.
    cells, cell_of_leg = np.unique(rows * market_count + markets, return_inverse=True)
    cell_rows, cell_markets = np.divmod(cells, market_count)
    cell_weights = np.bincount(cell_of_leg, weights)
    programme.add_rows(len(distinct_sellers), cell_rows, cell_markets, cell_weights, low=np.minimum(asked, attainable))


def _supporting(part: Part, ratios: Floats) -> Programme:
    """A column for each market's price, with rows that keep every seller from loss. Its gain is minus the cost."""
    highest = support.ceilings(part, ratios)
    programme = Programme(
        gain=-volumes(part, ratios) * part.hours,
        lower=np.minimum(part.floors, highest),
        upper=highest,
        integer=np.zeros(len(part.markets), dtype=bool),
    )
    legs = np.flatnonzero(part.selling & (ratios[part.leg_column] > 0))
    columns = part.leg_column[legs]
    mwh = part.leg_mwh[legs]
    children = columns >= part.basket_count
    _require_no_loss(part, programme, legs=legs[children], sellers=columns[children], mwh=mwh[children])
    _require_no_loss(part, programme, legs=legs, sellers=part.family[part.basket[columns]], mwh=mwh * ratios[columns])
    return programme


def _equally_cheap(programme: Programme, prices: Floats, duals: Floats) -> Programme:
    """The prices that cost what the cheapest do: those that leave every bound with a shadow price binding."""
    rows, columns, values, low, _ = programme.entries()
    high = np.where(np.abs(duals) > LEAST_SHADOW_PRICE, low, np.inf)
    is_pinned = np.abs(programme.reduced_gain(duals)) > LEAST_SHADOW_PRICE
    lower = np.where(is_pinned, prices, programme.lower)
    upper = np.where(is_pinned, prices, programme.upper)
    # Most rows have one market. As bounds, they keep the quadratic programme small.
    is_alone = np.bincount(rows)[rows] == 1
    np.maximum.at(lower, columns[is_alone], low[rows[is_alone]])
    np.minimum.at(upper, columns[is_alone], high[rows[is_alone]])
    ties = Programme(programme.gain, np.minimum(lower, upper), upper, programme.integer)
    kept, renumbered = np.unique(rows[~is_alone], return_inverse=True)
    ties.add_rows(len(kept), renumbered, columns[~is_alone], values[~is_alone], low=low[kept], high=high[kept])
    return ties


def least_cost_prices(part: Part, ratios: Floats) -> dict[Market, Decimal]:
    """The clearing price of each market that has any volume."""
    programme = _supporting(part, ratios)
    cheapest = solve(programme, seconds=np.inf, primal_feasibility_tolerance=1e-9)
    if cheapest.values is None or cheapest.duals is None:
        raise ArithmeticError("No prices support the selection.")
    prices = nearest_to_zero(_equally_cheap(programme, cheapest.values, cheapest.duals))
    if prices is None:
        logger.warning("Ties between prices could not be broken, so one set of least cost is used as it was found.")
        prices = cheapest.values
    # Rounded up, though not for a millionth of a penny that is only the solver's rounding.
    pence = np.ceil(prices.clip(programme.lower, programme.upper) * 100 - 1e-6)
    traded = np.flatnonzero(volumes(part, ratios) > 0)
    return {part.markets[market]: Decimal(int(pence[market])).scaleb(-2) for market in traded}
