"""How near a replay came to the published result: its welfare and its prices, by service."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from contracts.auction.rules.book import Book, Market, Result
from contracts.auction.rules.timetable import SERVICE_TYPES
from portal.kit.money import PENNY

DIFFERENCES_SHOWN = 10
Row = dict[str, Any]


@dataclass(frozen=True)
class Published:
    """What the operator's files say came of a book. Each mapping is empty if the files do not say."""

    sell_ratios: Mapping[str, float]
    buy_ratios: Mapping[str, float]
    prices: Mapping[Market, Decimal]


def welfare_by_service(
    book: Book, sell_ratios: Mapping[str, float], buy_ratios: Mapping[str, float]
) -> dict[str, float]:
    """The value of what was bought, less the asking price of what was sold."""
    welfare: dict[str, float] = defaultdict(float)
    for bid in book.buy_orders:
        mwh = bid.quantity_mw * bid.market.hours * buy_ratios.get(bid.id, 0)
        welfare[bid.market.service] += float(bid.price) * mwh
    for basket in book.baskets:
        for order in basket.orders:
            mwh = sum(order.quantities.values()) * basket.hours * sell_ratios.get(order.id, 0)
            welfare[basket.service] -= float(order.price) * mwh
    return welfare


def _price_rows(result: Result, published: Published) -> list[Row]:
    """Each market that has a price on either side. Where only one side has, there is no difference to give."""
    if not published.prices:
        return []
    rows = []
    for market in sorted({*result.prices, *published.prices}):
        ours = result.prices.get(market)
        theirs = published.prices.get(market)
        difference = None if ours is None or theirs is None else ours - theirs
        figures = {"price": ours, "published_price": theirs, "difference": difference}
        rows.append({**market._asdict(), "service": market.service, **figures})
    return rows


def _is_near(row: Row) -> bool:
    return row["difference"] is not None and abs(row["difference"]) <= PENNY


def _distance(row: Row) -> Decimal:
    return abs(Decimal(row["price"] or 0) - Decimal(row["published_price"] or 0))


def _to_penny(pounds: float) -> Decimal:
    return Decimal(f"{pounds:.2f}") + 0  # Adding 0 turns -0.00 into 0.00.


def _scores(prices: list[Row], welfare: float, published_welfare: float | None) -> Row:
    near = sum(map(_is_near, prices))
    ours = _to_penny(welfare)
    theirs = None if published_welfare is None else _to_penny(published_welfare)
    return {
        "welfare": ours,
        "published_welfare": theirs,
        "welfare_difference": None if theirs is None else ours - theirs,
        "prices": len(prices),
        "prices_within_a_penny": near,
        "percent_within_a_penny": round(100 * near / len(prices), 1) if prices else None,
    }


def measure(book: Book, result: Result, published: Published) -> Row | None:
    """The whole day's scores, with each service's and the largest differences in price. None if nothing is known."""
    has_ratios = bool(published.sell_ratios and published.buy_ratios)
    if not has_ratios and not published.prices:
        return None
    ours = welfare_by_service(book, result.sell_ratios, result.buy_ratios)
    theirs = welfare_by_service(book, published.sell_ratios, published.buy_ratios)
    prices = _price_rows(result, published)
    services = []
    for service in SERVICE_TYPES:
        own = [row for row in prices if row["service"] == service]
        if own or ours[service] or theirs[service]:
            published_welfare = theirs[service] if has_ratios else None
            services.append({"service": service, **_scores(own, ours[service], published_welfare)})
    far = sorted((row for row in prices if not _is_near(row)), key=_distance, reverse=True)
    return {
        **_scores(prices, sum(ours.values()), sum(theirs.values()) if has_ratios else None),
        "services": services,
        "largest_differences": far[:DIFFERENCES_SHOWN],
    }
