"""Losses by cause, week by week."""

from collections import defaultdict
from datetime import date
from typing import Any

from django.db.models import Sum

from contracts.register.models import Unit
from monitoring.results import totals
from monitoring.results.causes import cause_name
from monitoring.results.models import Total
from portal.accounts.actor import Actor
from portal.kit import charts
from portal.kit.calendar import DAY

_WEEKS = 8
_WEEK = 7 * DAY


def weekly(actor: Actor, *, last: date, unit: Unit | None = None) -> dict[str, Any]:
    """Eight whole weeks that end on `last`, earliest first, and each cause's change on the week before the latest."""
    first = last + DAY - _WEEK * _WEEKS
    days = Total.objects.filter(span=Total.Span.DAY, first_day__range=(first, last), periods_with_loss__gt=0)
    days = actor.scope(days.filter(unit=unit) if unit else days)
    pence: dict[str, list[int]] = defaultdict(lambda: [0] * _WEEKS)
    for cause, day, lost in days.values_list("cause", "first_day").annotate(Sum("loss_pence")):
        pence[cause][(day - first) // _WEEK] += int(lost)
    dearest_first = sorted(pence, key=lambda cause: (-pence[cause][-1], -sum(pence[cause]), cause))
    return {
        "weeks": [first + _WEEK * number for number in range(_WEEKS)],
        **_series([sum(own[number] for own in pence.values()) for number in range(_WEEKS)]),
        "by_cause": [{"cause": cause, "name": cause_name(cause), **_series(pence[cause])} for cause in dearest_first],
    }


def _series(pence: list[int]) -> dict[str, Any]:
    lost = list(map(totals.as_pounds, pence))
    return {"lost": lost, "latest": lost[-1], "week_before": lost[-2], "change": lost[-1] - lost[-2]}


def columns(trend: dict[str, Any]) -> charts.Figure:
    """A column for each week, split by cause. The causes for which there is no colour left are drawn as one."""
    named = [(row["name"], row["lost"]) for row in trend["by_cause"]]
    shown = named[: len(charts.SERIES)]
    if rest := [lost for _, lost in named[len(shown) :]]:
        shown.append(("Other causes", [sum(week) for week in zip(*rest, strict=True)]))
    traces = [
        {
            "type": "bar",
            "name": name,
            "x": [f"{week.day} {week:%b}" for week in trend["weeks"]],
            "y": list(map(float, lost)),
            "marker": {"color": colour},
            "hovertemplate": "%{fullData.name}: £%{y:,.2f}<extra></extra>",
        }
        for (name, lost), colour in zip(shown, (*charts.SERIES, charts.MUTED), strict=False)
    ]
    return charts.figure(
        traces,
        height=440,
        barmode="stack",
        showlegend=True,
        xaxis=charts.axis("Week from", type="category", fixedrange=True),
        yaxis={"tickprefix": "£", "fixedrange": True},
    )
