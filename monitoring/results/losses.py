"""Where the money went: losses ranked by cause, by unit and by service."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from django.db.models import Count, QuerySet, Sum
from django.urls import reverse

from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS, SERVICES
from monitoring.results.causes import cause_name
from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor
from portal.kit import charts
from portal.kit.calendar import DAY, london
from portal.kit.money import ZERO, to_penny

BARS = 12
Group = dict[str, Any]  # The pounds lost by one cause, unit and product, and the count of periods.


def with_a_loss(actor: Actor) -> QuerySet[PeriodResult]:
    return actor.scope(PeriodResult.objects.filter(lost__gt=0))


def losses(actor: Actor, *, first: date, last: date, unit: Unit | None = None) -> dict[str, Any]:
    """Each of the three rankings adds up to the same total, and each row's `url` lists its periods."""
    results = with_a_loss(actor).filter(start__gte=london(first), start__lt=london(last + DAY))
    if unit:
        results = results.filter(unit=unit)
    groups = list(
        results.values("cause", "unit", "product").annotate(pounds=Sum("lost"), periods=Count("pk")).order_by()
    )
    names = dict(Unit.objects.filter(pk__in={group["unit"] for group in groups}).values_list("pk", "identifier"))
    query = {"from": first, "to": last, "lost": "true", "sort": "-lost"} | ({"unit": unit.identifier} if unit else {})
    return {
        "from": first,
        "to": last,
        "lost": to_penny(sum((group["pounds"] for group in groups), ZERO)),
        "by_cause": _ranked(groups, query, by="cause", key=lambda group: group["cause"], name=cause_name),
        "by_unit": _ranked(groups, query, by="unit", key=lambda group: names[group["unit"]], name=str),
        "by_service": _ranked(
            groups, query, by="service", key=lambda group: PRODUCTS[group["product"]].service, name=SERVICES.__getitem__
        ),
    }


def _ranked(
    groups: Sequence[Group], query: dict[str, Any], *, by: str, key: Callable[[Group], str], name: Callable[[str], str]
) -> list[dict[str, Any]]:
    lost: dict[str, Decimal] = defaultdict(Decimal)
    periods: dict[str, int] = defaultdict(int)
    for group in groups:
        lost[key(group)] += to_penny(group["pounds"])
        periods[key(group)] += group["periods"]
    total = sum(lost.values())
    return [
        {
            by: value,
            "name": name(value),
            "lost": lost[value],
            "share": round(lost[value] / total, 4),
            "periods": periods[value],
            "url": f"{reverse('results-list')}?{urlencode(query | {by: value})}",
        }
        for value in sorted(lost, key=lambda value: (-lost[value], value))
    ]


def bars(ranking: Sequence[dict[str, Any]]) -> charts.Figure:
    """The dearest rows of a ranking. Each bar leads to its periods."""
    shown = ranking[:BARS]
    trace = {
        "type": "bar",
        "orientation": "h",
        "y": [row["name"] for row in shown],
        "x": [float(row["lost"]) for row in shown],
        "customdata": [row["url"] for row in shown],
        "marker": {"color": charts.BAD},
        "hovertemplate": "%{y}: £%{x:,.2f}<extra></extra>",
    }
    return charts.figure(
        [trace],
        height=70 + 34 * len(shown),
        xaxis={"tickprefix": "£", "fixedrange": True},
        yaxis={"type": "category", "autorange": "reversed", "fixedrange": True, "ticksuffix": " "},
        margin={"t": 5},
    )
