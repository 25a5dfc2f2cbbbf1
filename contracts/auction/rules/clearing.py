"""Clear a book: most welfare with nobody selling at a loss, then least-cost prices."""

import math
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import numpy as np

from contracts.auction.rules import parts, pricing
from contracts.auction.rules.book import Book, Market, Result
from contracts.auction.rules.search import Search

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
        while seconds_left() > 0 and (unfinished := [search for search in searches if not search.finished]):
            allowance = target_gap * sum(s.bound for s in searches)
            shortfall = sum(s.shortfall for s in searches)
            if shortfall <= allowance:
                break
            # Each part is asked to close the same share of its own gap: the first pounds are the easiest to prove.
            share = MARGIN * allowance / shortfall
            list(pool.map(Search.widen, unfinished, [share * search.shortfall for search in unfinished]))
        # HiGHS fixes a thread's parallelism at first use, so it runs only on the pool's own threads.
        return pool.submit(_result, searches).result()


def _result(searches: list[Search]) -> Result:
    sells: dict[str, float] = {}
    buys: dict[str, float] = {}
    prices: dict[Market, Decimal] = {}
    volumes: dict[Market, float] = {}
    for search in searches:
        part = search.part
        ratios = search.ratios.copy()
        # An order of 0 MW is accepted only as the parent in a family that sells something.
        mw = part.by_column(part.leg_mw)
        ratios[: part.sell_count] *= (part.by_family(mw * ratios) > 0)[part.family[part.basket]]
        ratios[part.basket_count : part.sell_count] *= mw[part.basket_count : part.sell_count] > 0
        for column in np.flatnonzero(ratios):
            (sells if column < part.sell_count else buys)[part.order_ids[column]] = float(ratios[column])
        if sold := {m: float(v) for m, v in zip(part.markets, pricing.volumes(part, ratios), strict=True) if v > 0}:
            volumes |= sold
            prices |= pricing.least_cost_prices(part, ratios)
    return Result(sells, buys, prices, volumes, sum(s.welfare for s in searches), sum(s.bound for s in searches))
