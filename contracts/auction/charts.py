"""Prices and volumes through a day, and supply against demand in one window."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime
from decimal import Decimal
from itertools import accumulate
from typing import Any

from contracts.auction.rules.timetable import SERVICE_TYPES
from contracts.terms.products import PRODUCTS
from portal.kit import charts

Step = tuple[Decimal, float]  # A price and the MW at it.


def _clock(instant: datetime | str) -> str:
    return charts.clock(datetime.fromisoformat(instant) if isinstance(instant, str) else instant)


def through_the_day(rows: Iterable[Mapping[str, Any]], *, against: str = "") -> dict[str, charts.Figure]:
    """A figure for each service. Rows have `product`, `start`, `end`, `price`, `volume_mw` and perhaps a `url`.

    `against` names other figures in the rows, such as `published`, to draw dotted.
    """
    by_product = defaultdict(list)
    for row in rows:
        by_product[row["product"]].append(row)
    traces = defaultdict(list)
    for service, products in SERVICE_TYPES.items():
        for colour, product in zip(charts.SERIES, products, strict=False):
            day = sorted(by_product[product], key=lambda row: row["start"])
            x = [_clock(row[edge]) for row in day for edge in ("start", "end")]
            for prefix in ("", f"{against}_")[: 1 + bool(against)] if day else ():
                for name, axis in (("price", "y"), ("volume_mw", "y2")):
                    y = [None if (value := row[prefix + name]) is None else float(value) for row in day for _ in "se"]
                    line = charts.line(
                        f"{product} {prefix[:-1]}".strip(), x, y, colour, dash="dot" if prefix else "solid"
                    )
                    links = [row.get("url") for row in day for _ in "se"]
                    legend = {"legendgroup": product, "showlegend": axis == "y" and not prefix}
                    traces[service].append(line | legend | {"yaxis": axis, "customdata": links})
    return {
        service: charts.figure(
            lines,
            height=400,
            xaxis={"anchor": "y2", "tickformat": "%H:%M"},
            yaxis=charts.axis("£/MW/h", domain=[0.45, 1]),
            yaxis2=charts.axis("MW", domain=[0, 0.37], rangemode="tozero"),
        )
        for service, lines in traces.items()
    }


def _staircase(name: str, steps: list[Step], colour: str, **options: Any) -> dict[str, Any]:
    edges = list(accumulate((mw for _, mw in steps), initial=0.0))
    x = [edge for n in range(len(steps)) for edge in edges[n : n + 2]]
    return charts.line(name, x, [float(price) for price, _ in steps for _ in "se"], colour, **options)


def supply_and_demand(
    *,
    product: str,
    offered: list[Step],
    accepted: list[Step],
    wanted: list[Step],
    price: Decimal | None,
    volume_mw: float,
) -> charts.Figure:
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
