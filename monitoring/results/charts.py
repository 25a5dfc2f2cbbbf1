"""The heat map of how each of a unit's periods was paid, day by day."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from typing import Any

from django.db.models import Min, Q, QuerySet

from contracts.register.models import Unit
from monitoring.results.models import PeriodResult, Status
from portal.accounts.actor import Actor
from portal.kit import charts
from portal.kit.calendar import DAY, london
from portal.kit.money import ZERO, pounds

Cell = dict[str, Any]
UNJUDGED = -1
_AT_RISK = 0.999
FULL = "var(--calm)"
PART = "var(--amber)"
KEY = {"Paid in full": FULL, "Reduced, or at risk": PART, "Lost": charts.BAD, "Awaiting data, or excused": charts.LINE}
# Three flat colours, so that each cell has one that is in the key: at 0, at 1, and anywhere between.
SCALE = [[0, charts.BAD], [1e-9, PART], [1 - 1e-9, PART], [1, FULL]]


def _shade(result: Cell) -> float:
    """A result's place on the colour scale: its K if it has one, or else 1 for a pass and 0 for a failure."""
    if result["status"] in (Status.AWAITING, Status.WITHHELD, Status.EXCUSED):
        return UNJUDGED
    if result["status"] == Status.LOST:
        return 0
    if result["status"] == Status.PAID and result["in_doubt"]:
        return _AT_RISK
    return 1 if result["k"] is None else float(result["k"])


def _judged_shade(result: Cell) -> float | None:
    return None if _shade(result) == UNJUDGED else _shade(result)


def _unjudged_shade(result: Cell) -> float | None:
    return 0 if _shade(result) == UNJUDGED else None


def _prominence(result: Cell) -> tuple[bool, bool, Any, float]:
    """Ranks the products that share a period: by not being paid in full, being judged, loss, and then low K."""
    shade = _shade(result)
    is_not_paid_in_full = result["status"] != Status.PAID
    is_judged = shade != UNJUDGED
    return is_not_paid_in_full, is_judged, result["lost"], -shade


def _cells(shown: QuerySet[PeriodResult]) -> dict[tuple[date, int], Cell]:
    """The result that stands for each day and period. Those paid in full are many, so only one of each is read."""
    names = ("pk", "settlement_date", "settlement_period", "product", "status", "k", "lost", "in_doubt")
    in_full = Q(status=Status.PAID, in_doubt=0)
    rows: list[Cell] = [dict(row) for row in shown.exclude(in_full).values(*names)]
    paid = shown.filter(in_full).values("settlement_date", "settlement_period").annotate(first=Min("pk"))
    rows += [
        {**row, "pk": row["first"], "status": Status.PAID, "k": None, "lost": ZERO, "in_doubt": ZERO} for row in paid
    ]
    by_period: dict[tuple[date, int], list[Cell]] = defaultdict(list)
    for row in rows:
        by_period[row["settlement_date"], row["settlement_period"]].append(row)
    return {period: max(own, key=_prominence) for period, own in by_period.items()}


def _words(result: Cell) -> str:
    if result["status"] == Status.PAID:
        return f"Paid, with {pounds(result['in_doubt'])} at risk" if result["in_doubt"] else "Paid in full"
    k = "" if result["k"] is None else f", K {result['k']:.3f}"
    return f"{result['product']}: {Status(result['status']).label.lower()}{k}, lost {pounds(result['lost'])}"


def _key() -> list[dict[str, Any]]:
    """A trace with no points for each colour, which puts it in the legend."""
    empty = {"type": "scatter", "mode": "markers", "x": [None], "y": [None]}
    return [
        empty | {"name": name, "marker": {"symbol": "square", "size": 12, "color": colour}}
        for name, colour in KEY.items()
    ]


def heat_map(actor: Actor, *, unit: Unit, until: date | None = None, days: int = 14) -> charts.Figure | None:
    """A unit's results over some days, which by default end on the last with data. None if there are none."""
    results = actor.scope(PeriodResult.objects.filter(unit=unit)).exclude(status=Status.VOID)
    judged = results.exclude(status__in=[Status.AWAITING, Status.UNMONITORED]).order_by("-start")
    until = until or judged.values_list("settlement_date", flat=True).first()
    if until is None:
        return None
    cells = _cells(results.filter(start__gte=london(until - DAY * (days - 1)), start__lt=london(until + DAY)))
    return _figure(cells, until) if cells else None


def _figure(cells: dict[tuple[date, int], Cell], until: date) -> charts.Figure:
    """Two heat maps laid over each other: a grey one of the periods not judged, and a coloured one of the rest."""
    first = min(day for day, _ in cells)
    dates = [first + DAY * number for number in range((until - first).days + 1)]
    last_period = max(48, *(period for _, period in cells))
    periods = list(range(1, last_period + 1))

    def grid(value_of: Callable[[Cell], Any]) -> list[list[Any]]:
        values = {place: value_of(result) for place, result in cells.items()}
        return [[values.get((day, period)) for period in periods] for day in dates]

    common = {
        "type": "heatmap",
        "x": periods,
        "y": [f"{day:%a} {day.day} {day:%b}" for day in dates],
        "xgap": 2,
        "ygap": 2,
        "zmin": 0,
        "zmax": 1,
        "showscale": False,
        "hoverongaps": False,
        "hovertemplate": "%{y}, period %{x}<br>%{text}<extra></extra>",
        "text": grid(_words),
        "customdata": grid(lambda result: f"/results/{result['pk']}/"),
    }
    unjudged = {
        "z": grid(_unjudged_shade),
        "colorscale": [[0, charts.LINE], [1, charts.LINE]],
    }
    by_k = {"z": grid(_judged_shade), "colorscale": SCALE}
    still = {"showgrid": False, "zeroline": False, "fixedrange": True}
    return charts.figure(
        [common | unjudged, common | by_k, *_key()],
        height=150 + 24 * len(dates),
        showlegend=True,
        legend={"itemclick": False, "itemdoubleclick": False},
        xaxis=charts.axis("Settlement period", **still),
        yaxis={"type": "category", "autorange": "reversed", **still},
    )
