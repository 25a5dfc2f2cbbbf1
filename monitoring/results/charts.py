"""A unit's days by periods."""

from datetime import date
from typing import Any

from django.db.models import Min

from contracts.register.models import Unit
from monitoring.results.models import PeriodResult, Status
from portal.accounts.actor import Actor
from portal.kit import charts
from portal.kit.calendar import DAY, london
from portal.kit.money import ZERO, pounds

UNJUDGED = -1


def _shade(result: dict[str, Any]) -> float:
    """K where there is one; else 1 for a pass and 0 for a failure."""
    if result["status"] in (Status.AWAITING, Status.WITHHELD, Status.EXCUSED):
        return UNJUDGED
    return 0 if result["status"] == Status.LOST else 1 if result["k"] is None else float(result["k"])


def heat_map(actor: Actor, *, unit: Unit, until: date | None = None, days: int = 14) -> charts.Figure | None:
    results = actor.scope(PeriodResult.objects.filter(unit=unit)).exclude(status=Status.VOID)
    judged = results.exclude(status__in=[Status.AWAITING, Status.UNMONITORED]).order_by("-start")
    if not (until := until or judged.values_list("settlement_date", flat=True).first()):
        return None
    shown = results.filter(start__gte=london(until - DAY * (days - 1)), start__lt=london(until + DAY))
    names = ("pk", "settlement_date", "settlement_period", "product", "status", "k", "lost")
    cells: dict[tuple[date, int], dict[str, Any]] = {}
    paid = shown.filter(status=Status.PAID).values("settlement_date", "settlement_period").annotate(first=Min("pk"))
    rows: list[dict[str, Any]] = [dict(row) for row in shown.exclude(status=Status.PAID).values(*names)]
    rows += [{**row, "pk": row["first"], "status": Status.PAID, "k": None, "lost": ZERO} for row in paid]
    for result in sorted(
        rows, key=lambda r: (r["status"] != Status.PAID, _shade(r) != UNJUDGED, r["lost"], -_shade(r))
    ):
        cells[result["settlement_date"], result["settlement_period"]] = result
    if not cells:
        return None
    first = min(day for day, _ in cells)
    dates = [first + DAY * n for n in range((until - first).days + 1)]
    periods = list(range(1, max(48, *(period for _, period in cells)) + 1))

    def grid(value: Any) -> list[list[Any]]:
        return [[value(cells[day, period]) if (day, period) in cells else None for period in periods] for day in dates]

    def words(result: dict[str, Any]) -> str:
        if result["status"] == Status.PAID:
            return "Paid in full"
        k = "" if result["k"] is None else f", K {result['k']:.3f}"
        return f"{result['product']}: {Status(result['status']).label.lower()}{k}, lost {pounds(result['lost'])}"

    common = {
        "type": "heatmap",
        "x": periods,
        "y": [f"{day:%a} {day.day} {day:%b}" for day in dates],
        "xgap": 2,
        "ygap": 2,
    }
    common |= {"hoverongaps": False, "hovertemplate": "%{y}, period %{x}<br>%{text}<extra></extra>"}
    common |= {"text": grid(words), "customdata": grid(lambda result: f"/results/{result['pk']}/")}
    scale = [[0, charts.BAD], [0.98, "var(--amber)"], [1, "var(--calm)"]]
    traces = [
        common
        | {
            "z": grid(lambda r: 0 if _shade(r) == UNJUDGED else None),
            "colorscale": [[0, charts.LINE], [1, charts.LINE]],
            "showscale": False,
        },
        common
        | {
            "z": grid(lambda r: None if _shade(r) == UNJUDGED else _shade(r)),
            "zmin": 0,
            "zmax": 1,
            "colorscale": scale,
            "colorbar": {"title": {"text": "K"}, "thickness": 10, "outlinewidth": 0},
        },
    ]
    still = {"showgrid": False, "zeroline": False, "fixedrange": True}
    return charts.figure(
        traces,
        height=130 + 24 * len(dates),
        xaxis=charts.axis("Settlement period", **still),
        yaxis={"type": "category", "autorange": "reversed", **still},
    )
