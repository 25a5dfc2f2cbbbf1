"""Revenue over time, and the way from contracted value to what is paid."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import cycle
from typing import Any

from django.db.models import Sum

from contracts.terms.products import PRODUCTS
from portal.kit import charts
from portal.kit.money import ZERO, pounds, to_penny
from settlement.statements import queries
from settlement.statements.models import Line, Subtotal

MOST_UNITS = 5
MOST_CAUSES = 7
NOT_LOST = ("Awaiting data", "Excused")
BAR_WIDTH = 0.7


def _named(cause: str) -> str:
    if cause.startswith("stor-"):
        rest = cause.removeprefix("stor-").replace("-", " ")
        return f"STOR {rest if ' ' in rest else rest.upper()}"
    return cause.replace("-", " ").capitalize() + "-delivery" * (cause in ("under", "over"))


def steps(month: queries.Running, causes: Mapping[str, Any]) -> list[tuple[str, Decimal]]:
    """Each step from the contracted value to the month's amount."""
    stor = [row["amount"] for row in month.others if row["product"] == "STOR"]
    reserve = [row["amount"] for row in month.others if row["product"] not in ("", "STOR")]
    losses = sorted((-Decimal(amount), _named(cause)) for cause, amount in causes.items())
    found = [
        *((cause, amount) for amount, cause in losses[:MOST_CAUSES]),
        ("Smaller causes", sum((amount for amount, _ in losses[MOST_CAUSES:]), ZERO)),
        ("Awaiting data", -month.total("at_risk")),
        ("Excused", -month.total("excused")),
        ("Slow Reserve utilisation", sum(reserve, ZERO)),
        ("STOR utilisation", sum((amount for amount in stor if amount > 0), ZERO)),
        ("STOR claw-backs", sum((amount for amount in stor if amount < 0), ZERO)),
        ("Settled disputes", sum((row["amount"] for row in month.others if not row["product"]), ZERO)),
    ]
    return [("Contracted", month.total("value")), *(step for step in found if step[1])]


def waterfall(
    month: queries.Running, causes: Mapping[str, Any], *, adjustments: Decimal = ZERO, interest: Decimal = ZERO
) -> charts.Figure:
    """From the contracted value to the net amount, which takes in adjustments to earlier months and interest."""
    carried = [step for step in (("Earlier months", adjustments), ("Interest", interest)) if step[1]]
    net = month.total("amount") + adjustments + interest
    names, amounts = zip(*steps(month, causes), *carried, ("Net amount", net), strict=True)
    colours = {"increasing": charts.GOOD, "decreasing": charts.BAD, "totals": charts.ACCENT}
    trace = {
        "type": "waterfall",
        "x": names,
        "y": [float(amount) for amount in amounts],
        "measure": ["absolute", *["relative"] * (len(names) - 2), "total"],
        "text": [pounds(amount) for amount in amounts],
        "textposition": "outside",
        "cliponaxis": False,
        "constraintext": "none",
        "textfont": {"size": 10},
        "hovertemplate": "%{x}: %{text}<extra></extra>",
        "connector": {"line": {"color": charts.LINE}},
        **{part: {"marker": {"color": colour}} for part, colour in colours.items()},
    }
    traces = [trace | {"width": BAR_WIDTH}, _not_lost(names, amounts)]
    return charts.figure(traces, xaxis={"dtick": 1}, yaxis=charts.axis("£"), showlegend=False)


def _not_lost(names: Sequence[str], amounts: Sequence[Decimal]) -> dict[str, Any]:
    """Grey bars over the steps that are no loss, such as contracts still to come. A waterfall's own falls are all red."""
    places = [place for place, name in enumerate(names) if name in NOT_LOST]
    return {
        "type": "bar",
        "x": [names[place] for place in places],
        "y": [float(amounts[place]) for place in places],
        "base": [float(sum(amounts[:place])) for place in places],
        "width": BAR_WIDTH,
        "marker": {"color": "var(--muted)", "line": {"color": "var(--muted)", "width": 2}},
        "hoverinfo": "skip",
    }


def _earnings(companies: Sequence[int], months: Sequence[date]) -> Iterator[tuple[str, date, str | None, Decimal]]:
    """`product` or `unit`, a month, which one, and pounds: as stated, or else as the results stand."""
    stated = list(queries.in_force().filter(company__in=companies, month__in=months))
    own = Line.objects.filter(contract=None, kind__in=Line.EARNED)
    for rows in (Subtotal.objects.all(), own):
        for group, path in (("product", "product"), ("unit", "unit__identifier")):
            keyed = rows.filter(statement__in=stated).values_list("statement__month", path)
            yield from ((group, month, which, total) for month, which, total in keyed.annotate(Sum("amount")))
    covered = {(statement.company_id, statement.month) for statement in stated}
    begun = {company: queries.first_month(company) or date.max for company in companies}
    for company, month in ((c, m) for c in companies for m in months if m >= begun[c] and (c, m) not in covered):
        found = queries.running(company, month)
        for row in (*found.subtotals, *found.others):
            yield from ((group, month, row[group], row["amount"]) for group in ("product", "unit"))


def revenue(companies: Sequence[int], months: Sequence[date]) -> dict[str, Any]:
    by: dict[str, dict[str, dict[date, Decimal]]] = {
        name: defaultdict(lambda: dict.fromkeys(months, ZERO)) for name in ("services", "units")
    }
    for group, month, which, amount in _earnings(companies, months):
        if group == "product":
            by["services"][PRODUCTS[which].service if which else "Disputes"][month] += to_penny(amount)
        else:
            by["units"][which or "Disputes"][month] += to_penny(amount)
    totals = Counter({unit: sum(amounts.values()) for unit, amounts in by["units"].items()})
    shown = {unit: by["units"][unit] for unit, _ in totals.most_common(MOST_UNITS)}
    if rest := [amounts for unit, amounts in by["units"].items() if unit not in shown]:
        shown["The rest"] = {month: sum((amounts[month] for amounts in rest), ZERO) for month in months}
    return {
        "months": list(months),
        **{name: {key: list(row.values()) for key, row in sorted(rows.items())} for name, rows in by.items()},
        "by_service": _bars(dict(sorted(by["services"].items())), months),
        "by_unit": _bars(shown, months),
    }


def _bars(series: Mapping[str, Mapping[date, Decimal]], months: Sequence[date]) -> charts.Figure:
    colours = cycle((*charts.SERIES, charts.MUTED, charts.INK))
    traces = [
        {
            "type": "bar",
            "name": name,
            "x": [f"{month:%b %Y}" for month in months],
            "y": [float(amounts[month]) for month in months],
            "marker": {"color": colour},
            "hovertemplate": "%{x}: £%{y:,.2f}",
        }
        for (name, amounts), colour in zip(series.items(), colours, strict=False)
    ]
    return charts.figure(
        traces, barmode="relative", showlegend=True, xaxis={"type": "category"}, yaxis=charts.axis("£")
    )
