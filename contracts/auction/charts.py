"""Prices and volumes through a day, and supply against demand in one window."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any

from contracts.auction.rules.timetable import SERVICE_TYPES
from contracts.terms.products import PRODUCTS
from portal.kit import charts

Row = Mapping[str, Any]
Step = tuple[Decimal, float]  # A price and the MW at it.


def _clock(instant: datetime | str) -> str:
    return charts.clock(datetime.fromisoformat(instant) if isinstance(instant, str) else instant)


def _as_steps(values: Iterable[Any]) -> list[Any]:
    """Each value twice, for the two ends of its step."""
    points = []
    for value in values:
        points += [value, value]
    return points


def _figures(day: list[Row], column: str) -> list[float | None]:
    return [None if row[column] is None else float(row[column]) for row in day]


def _lines(product: str, day: list[Row], *, colour: str, against: str = "") -> list[dict[str, Any]]:
    """A product's price and volume through the day. With `against`, the figures of that name, dotted."""
    times = [_clock(row[edge]) for row in day for edge in ("start", "end")]
    name = f"{product} {against}" if against else product
    prefix = f"{against}_" if against else ""
    dash = "dot" if against else "solid"
    price = charts.line(name, times, _as_steps(_figures(day, f"{prefix}price")), colour, dash=dash)
    volume = charts.line(name, times, _as_steps(_figures(day, f"{prefix}volume_mw")), colour, dash=dash)
    shared = {"legendgroup": product, "customdata": _as_steps(row.get("url") for row in day)}
    return [
        price | shared | {"yaxis": "y", "showlegend": not against},
        volume | shared | {"yaxis": "y2", "showlegend": False},
    ]


def through_the_day(rows: Iterable[Row], *, against: str = "") -> dict[str, charts.Figure]:
    """
    A figure of prices and volumes for each service that has rows.

    A row has `product`, `start`, `end`, `price`, `volume_mw` and perhaps a `url`. `against` names other figures in
    the rows to draw dotted: `published` draws `published_price` and `published_volume_mw`.
    """
    by_product = defaultdict(list)
    for row in rows:
        by_product[row["product"]].append(row)
    lines: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for service, products in SERVICE_TYPES.items():
        for colour, product in zip(charts.SERIES, products, strict=False):
            day = sorted(by_product[product], key=lambda row: row["start"])
            if not day:
                continue
            lines[service] += _lines(product, day, colour=colour)
            if against:
                lines[service] += _lines(product, day, colour=colour, against=against)
    return {service: _price_above_volume(own) for service, own in lines.items()}


def _price_above_volume(lines: list[dict[str, Any]]) -> charts.Figure:
    return charts.figure(
        lines,
        height=400,
        xaxis={"anchor": "y2", "tickformat": "%H:%M"},
        yaxis=charts.axis("£/MW/h", domain=[0.45, 1]),
        yaxis2=charts.axis("MW", domain=[0, 0.37], rangemode="tozero"),
    )


def _staircase(name: str, steps: list[Step], colour: str, **options: Any) -> dict[str, Any]:
    """A line of price against the MW so far, with a level stretch for each step."""
    edges_mw = []
    mw_so_far = 0.0
    for _, mw in steps:
        edges_mw += [mw_so_far, mw_so_far + mw]
        mw_so_far += mw
    prices = _as_steps(float(price) for price, _ in steps)
    return charts.line(name, edges_mw, prices, colour, **options)


def supply_and_demand(
    *,
    product: str,
    offered: list[Step],
    accepted: list[Step],
    wanted: list[Step],
    price: Decimal | None,
    volume_mw: float,
) -> charts.Figure:
    """One window's offers and bids in order of price, and the point at which it cleared."""
    traces = [
        _staircase("All offers", sorted(offered), charts.MUTED, dash="dot"),
        _staircase("Accepted offers", sorted(accepted), charts.ACCENT),
        _staircase("The operator's bids", sorted(wanted, reverse=True), charts.SERIES[2]),
    ]
    if price is not None:
        traces.append(charts.marker("Cleared", volume_mw, float(price)))
    reach = 2 * sum(mw for _, mw in wanted) or 1
    x_axis = charts.axis(f"MW of {PRODUCTS[product].name}", range=[0, reach])
    return charts.figure(traces, height=380, xaxis=x_axis, yaxis=charts.axis("£/MW/h"))
