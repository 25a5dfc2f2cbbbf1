"""Clear a book: most welfare with nobody selling at a loss, then least-cost prices."""

import math
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import numpy as np

from contracts.auction.rules import parts, pricing
from contracts.auction.rules.book import Book, Market, Result
from contracts.auction.rules.parts import Part
from contracts.auction.rules.search import Search
from contracts.auction.rules.solver import Floats

TARGET_GAP = 1e-4
TIME_LIMIT_S = 1500  # Results are due 30 minutes after the gate closes; this leaves time to verify and publish.
MARGIN = 0.97  # Aim a little inside the target, which shrinks as the bound falls.


def clear(
    book: Book, *, seconds_left: Callable[[], float] = lambda: math.inf, target_gap: float = TARGET_GAP
) -> Result:
    """Search until welfare is proven within `target_gap` of the best, or `seconds_left()` reaches zero.

    Parts run side by side, in whole rounds, so the result is the same on any number of cores.
    """
    searches = [Search(part, seconds_left=seconds_left) for part in parts.split(book)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(Search.begin, searches))
        while seconds_left() > 0:
            unfinished = [search for search in searches if not search.finished]
            allowance = target_gap * sum(search.bound for search in searches)
            shortfall = sum(search.shortfall for search in searches)
            if not unfinished or shortfall <= allowance:
                break
            # Each part is asked to close the same share of its own gap: the first pounds are the easiest to prove.
            share = MARGIN * allowance / shortfall
            list(pool.map(Search.widen, unfinished, [share * search.shortfall for search in unfinished]))
        # HiGHS fixes a thread's parallelism at first use, so it runs only on the pool's own threads.
        return pool.submit(_result, searches).result()


def _without_empty_orders(part: Part, ratios: Floats) -> Floats:
    """The ratios, less the orders of 0 MW. Such an order counts as accepted only as a parent whose family sells something."""
    mw = part.by_column(part.leg_mw)
    family_sells = part.by_family(mw * ratios) > 0
    children = slice(part.basket_count, part.sell_count)
    kept = ratios.copy()
    kept[: part.sell_count] *= family_sells[part.family[part.basket]]
    kept[children] *= mw[children] > 0
    return kept


def _result(searches: list[Search]) -> Result:
    """Prices each part's selection, and puts the parts together."""
    sell_ratios: dict[str, float] = {}
    buy_ratios: dict[str, float] = {}
    prices: dict[Market, Decimal] = {}
    volumes_mw: dict[Market, float] = {}
    for search in searches:
        part = search.part
        ratios = _without_empty_orders(part, search.ratios)
        for column in np.flatnonzero(ratios):
            side = sell_ratios if column < part.sell_count else buy_ratios
            side[part.order_ids[column]] = float(ratios[column])
        sold_mw = zip(part.markets, pricing.volumes(part, ratios), strict=True)
        traded = {market: float(mw) for market, mw in sold_mw if mw > 0}
        if traded:
            volumes_mw |= traded
            prices |= pricing.least_cost_prices(part, ratios)
    return Result(
        sell_ratios=sell_ratios,
        buy_ratios=buy_ratios,
        prices=prices,
        volumes_mw=volumes_mw,
        welfare=sum(search.welfare for search in searches),
        bound=sum(search.bound for search in searches),
    )
