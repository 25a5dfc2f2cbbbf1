"""Where the money went: losses ranked by cause, by unit and by service."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any
from urllib.parse import quote_plus, urlencode

from django.db.models import QuerySet, Sum
from django.urls import reverse

from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS, SERVICES
from monitoring.results import totals
from monitoring.results.causes import cause_name
from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor
from portal.kit import charts
from portal.kit.money import ZERO

BARS = 12
ROWS_SHOWN = 40


@dataclass
class _Loss:
    """The pence lost under one heading of a ranking, and the number of periods that lost them."""

    pence: int = 0
    periods: int = 0


def with_a_loss(actor: Actor) -> QuerySet[PeriodResult]:
    return actor.scope(PeriodResult.objects.filter(lost__gt=0))


def losses(actor: Actor, *, first: date, last: date, unit: Unit | None = None) -> dict[str, Any]:
    """Ranks the losses of some days in three ways. Each ranking adds up to the same total."""
    rows = actor.scope(totals.covering(first, last)).filter(periods_with_loss__gt=0)
    query: dict[str, Any] = {"from": first, "to": last, "lost": "true", "sort": "-lost"}
    if unit:
        rows = rows.filter(unit=unit)
        query["unit"] = unit.identifier
    by_cause: dict[str, _Loss] = defaultdict(_Loss)
    by_unit: dict[str, _Loss] = defaultdict(_Loss)
    by_service: dict[str, _Loss] = defaultdict(_Loss)
    groups = rows.values_list("cause", "unit__identifier", "product")
    for cause, identifier, product, pence, periods in groups.annotate(Sum("loss_pence"), Sum("periods_with_loss")):
        for loss in (by_cause[cause], by_unit[identifier], by_service[PRODUCTS[product].service]):
            loss.pence += int(pence)
            loss.periods += periods
    return {
        "from": first,
        "to": last,
        "lost": totals.as_pounds(sum(loss.pence for loss in by_cause.values())),
        "by_cause": _ranked(by_cause, query, by="cause", name_of=cause_name),
        "by_unit": _ranked(by_unit, query, by="unit", name_of=str),
        "by_service": _ranked(by_service, query, by="service", name_of=lambda service: SERVICES[service]),
    }


def _ranked(
    found: dict[str, _Loss], query: dict[str, Any], *, by: str, name_of: Callable[[str], str]
) -> list[dict[str, Any]]:
    """The rows of one ranking, dearest first. Each row's `url` lists its periods."""
    total_pence = sum(loss.pence for loss in found.values())
    other_filters = urlencode({name: value for name, value in query.items() if name != by})
    address = f"{reverse('results-list')}?{other_filters}"
    return [
        {
            by: heading,
            "name": name_of(heading),
            "lost": totals.as_pounds(found[heading].pence),
            "share": round(Decimal(found[heading].pence) / total_pence, 4),
            "periods": found[heading].periods,
            "url": f"{address}&{by}={quote_plus(heading)}",
        }
        for heading in sorted(found, key=lambda heading: (-found[heading].pence, heading))
    ]


def remainder(ranking: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """The sum of the rows that a page leaves out of a long ranking. `after` is the number of rows that it shows."""
    rest = ranking[ROWS_SHOWN:]
    return {
        "after": ROWS_SHOWN,
        "rows": len(rest),
        "lost": sum((row["lost"] for row in rest), ZERO),
        "share": sum((row["share"] for row in rest), Decimal(0)),
        "periods": sum(row["periods"] for row in rest),
    }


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
