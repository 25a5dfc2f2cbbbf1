"""A replayed result beside what was published, as plain rows."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from contracts.auction.rules import outcome
from contracts.auction.rules.book import Book, Market, Result
from contracts.awards.rules import period_value
from portal.kit.calendar import HALF_HOUR
from portal.kit.money import ZERO

Row = dict[str, Any]
Held = tuple[str, datetime, datetime, int, Decimal]  # Unit, start, end, MW and price.


def markets(book: Book, result: Result, published: Mapping[Market, tuple[float, Decimal | None]]) -> list[Row]:
    return [
        {
            **market._asdict(),
            "price": result.prices.get(market),
            "volume_mw": round(result.volumes_mw.get(market, 0), 3),
            "published_price": published.get(market, (None, None))[1],
            "published_volume_mw": published.get(market, (None, None))[0],
        }
        for market in sorted({order.market for order in book.buy_orders})
    ]


def _totals(contracts: Iterable[Held], unit: str) -> tuple[Decimal, float]:
    own = [((end - start) // HALF_HOUR, mw, price) for name, start, end, mw, price in contracts if name == unit]
    revenue = sum((periods * period_value(price=price, mw=mw) for periods, mw, price in own), ZERO)
    return revenue, sum(periods * mw for periods, mw, _ in own) / 2


def units(book: Book, result: Result, own: Collection[str], published: list[Held] | None) -> list[Row]:
    won = [(w.basket.unit, w.basket.start, w.basket.end, w.mw, w.price) for w in outcome.wins(book, result)]
    rows = []
    for unit in own:
        figures = *_totals(won, unit), *((None, None) if published is None else _totals(published, unit))
        names = "revenue", "mwh", "published_revenue", "published_mwh"
        rows.append({"unit": unit, **dict(zip(names, figures, strict=True))})
    return rows


def orders(book: Book, result: Result, own: Collection[str]) -> list[Row]:
    """The company's orders that offer any MW."""
    ours = replace(book, baskets=tuple(basket for basket in book.baskets if basket.unit in own))
    return [
        {
            "unit": each.basket.unit,
            "basket": each.basket.id,
            "start": each.basket.start,
            "type": each.order.type,
            "price": each.order.price,
            "quantities": each.order.quantities,
            "executed_mw": each.executed_mw,
            "reason": each.reason or "",
            "explanation": each.explanation,
        }
        for each in outcome.outcomes(ours, result)
        if any(each.order.quantities.values())
    ]
