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
    """The price and volume of each market that the operator bid in, here and as published."""
    rows = []
    for market in sorted({order.market for order in book.buy_orders}):
        published_mw, published_price = published.get(market, (None, None))
        rows.append(
            {
                **market._asdict(),
                "price": result.prices.get(market),
                "volume_mw": round(result.volumes_mw.get(market, 0), 3),
                "published_price": published_price,
                "published_volume_mw": published_mw,
            }
        )
    return rows


def _totals(contracts: Iterable[Held], unit: str) -> tuple[Decimal, float]:
    """The pounds and the MWh of one unit's contracts."""
    revenue = ZERO
    mwh = 0.0
    for holder, start, end, mw, price in contracts:
        if holder == unit:
            periods = (end - start) // HALF_HOUR
            revenue += periods * period_value(price=price, mw=mw)
            mwh += periods * mw / 2
    return revenue, mwh


def units(book: Book, result: Result, own: Collection[str], published: list[Held] | None) -> list[Row]:
    """What each of the company's units won, here and as published."""
    won = [(win.basket.unit, win.basket.start, win.basket.end, win.mw, win.price) for win in outcome.wins(book, result)]
    rows = []
    for unit in own:
        row: Row = {"unit": unit, "published_revenue": None, "published_mwh": None}
        row["revenue"], row["mwh"] = _totals(won, unit)
        if published is not None:
            row["published_revenue"], row["published_mwh"] = _totals(published, unit)
        rows.append(row)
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
