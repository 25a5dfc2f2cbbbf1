"""Revenue over time, and the way from contracted value to what is paid."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import cycle
from typing import Any

from django.db.models import Sum

from contracts.terms.products import PRODUCTS
from monitoring.results import totals
from monitoring.results.causes import cause_name
from portal.kit import charts
from portal.kit.money import ZERO, pounds, to_penny
from settlement.statements import queries
from settlement.statements.models import Line, Subtotal

MOST_UNITS = 5
MOST_CAUSES = 7
DISPUTES = "Disputes"  # Stands for the service and the unit of an agreed sum, which has neither.
NOT_LOST = ("Awaiting data", "Excused")
BAR_WIDTH = 0.7


def _other_steps(month: queries.Running) -> dict[str, Decimal]:
    """The month's other sums, added up by kind."""
    found = dict.fromkeys(["Slow Reserve utilisation", "STOR utilisation", "STOR claw-backs", "Settled disputes"], ZERO)
    for row in month.others:
        if not row["product"]:
            found["Settled disputes"] += row["amount"]
        elif row["product"] != "STOR":
            found["Slow Reserve utilisation"] += row["amount"]
        elif row["amount"] > 0:
            found["STOR utilisation"] += row["amount"]
        else:
            found["STOR claw-backs"] += row["amount"]
    return found


def steps(month: queries.Running, causes: Mapping[str, Any]) -> list[tuple[str, Decimal]]:
    """Each step from the contracted value to the month's amount."""
    falls = sorted((-Decimal(amount), cause_name(cause)) for cause, amount in causes.items())
    found = [(name, amount) for amount, name in falls[:MOST_CAUSES]]
    found.append(("Smaller causes", sum((amount for amount, _ in falls[MOST_CAUSES:]), ZERO)))
    found.append(("Awaiting data", -month.total("at_risk")))
    found.append(("Excused", -month.total("excused")))
    found += _other_steps(month).items()
    return [("Contracted", month.total("value")), *((name, amount) for name, amount in found if amount)]


def waterfall(
    month: queries.Running, causes: Mapping[str, Any], *, adjustments: Decimal = ZERO, interest: Decimal = ZERO
) -> charts.Figure:
    """A chart from the contracted value to the net amount, which takes in earlier months and interest."""
    bars = steps(month, causes)
    if adjustments:
        bars.append(("Earlier months", adjustments))
    if interest:
        bars.append(("Interest", interest))
    bars.append(("Net amount", month.total("amount") + adjustments + interest))
    names = [name for name, _ in bars]
    amounts = [amount for _, amount in bars]
    trace = {
        "type": "waterfall",
        "x": names,
        "y": [float(amount) for amount in amounts],
        "measure": ["absolute", *("relative" for _ in bars[1:-1]), "total"],
        "text": [pounds(amount) for amount in amounts],
        "textposition": "outside",
        "cliponaxis": False,
        "constraintext": "none",
        "textfont": {"size": 10},
        "hovertemplate": "%{x}: %{text}<extra></extra>",
        "connector": {"line": {"color": charts.LINE}},
        "increasing": {"marker": {"color": charts.GOOD}},
        "decreasing": {"marker": {"color": charts.BAD}},
        "totals": {"marker": {"color": charts.ACCENT}},
        "width": BAR_WIDTH,
    }
    traces = [trace, _not_lost(names, amounts)]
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


class _Revenue:
    """Pounds by service and by unit, with a figure for each month."""

    def __init__(self, months: Sequence[date]) -> None:
        no_pounds = dict.fromkeys(months, ZERO)
        self.services: dict[str, dict[date, Decimal]] = defaultdict(no_pounds.copy)
        self.units: dict[str, dict[date, Decimal]] = defaultdict(no_pounds.copy)

    def add_to_service(self, month: date, product: str, amount: Decimal) -> None:
        self.services[PRODUCTS[product].service if product else DISPUTES][month] += amount

    def add_to_unit(self, month: date, unit: str | None, amount: Decimal) -> None:
        self.units[unit or DISPUTES][month] += amount

    def add_statements(self, month_of: Mapping[int, date]) -> None:
        """Adds what some statements gave for their own months. `month_of` has the month of each statement's id."""
        of_no_contract = Line.objects.filter(contract=None, kind__in=Line.EARNED)
        for rows in (Subtotal.objects.filter(statement__in=month_of), of_no_contract.filter(statement__in=month_of)):
            for statement_id, product, amount in rows.values_list("statement", "product").annotate(Sum("amount")):
                self.add_to_service(month_of[statement_id], product, to_penny(amount))
            for statement_id, unit, amount in rows.values_list("statement", "unit__identifier").annotate(Sum("amount")):
                self.add_to_unit(month_of[statement_id], unit, to_penny(amount))

    def add_results(self, company: int, month: date) -> None:
        """Adds a month that has no statement yet, as its results stand."""
        rows = totals.of_month(company, month).exclude(value_pence=0, amount_pence=0)
        for product, pence in rows.values_list("product").annotate(Sum("amount_pence")):
            self.add_to_service(month, product, totals.as_pounds(pence))
        for unit, pence in rows.values_list("unit__identifier").annotate(Sum("amount_pence")):
            self.add_to_unit(month, unit, totals.as_pounds(pence))
        for row in queries.other_sums(company, month):
            self.add_to_service(month, row["product"], row["amount"])
            self.add_to_unit(month, row["unit"], row["amount"])


def _earned(companies: Sequence[int], months: Sequence[date]) -> _Revenue:
    """What some companies earned in some months: as stated, or else as the results stand."""
    found = _Revenue(months)
    in_force = queries.in_force().filter(company__in=companies, month__in=months)
    stated = list(in_force.values_list("pk", "company", "month"))
    found.add_statements({pk: month for pk, _, month in stated})
    covered = {(company, month) for _, company, month in stated}
    for company in companies:
        first_month = queries.first_month(company) or date.max
        for month in months:
            if month >= first_month and (company, month) not in covered:
                found.add_results(company, month)
    return found


def _largest_units(units: Mapping[str, dict[date, Decimal]], months: Sequence[date]) -> dict[str, dict[date, Decimal]]:
    """The units that earned the most, and then all the others together."""
    earned = Counter({unit: sum(amounts.values()) for unit, amounts in units.items()})
    shown = {unit: units[unit] for unit, _ in earned.most_common(MOST_UNITS)}
    rest = [amounts for unit, amounts in units.items() if unit not in shown]
    if rest:
        shown["The rest"] = {month: sum((amounts[month] for amounts in rest), ZERO) for month in months}
    return shown


def revenue(companies: Sequence[int], months: Sequence[date]) -> dict[str, Any]:
    """Pounds in each month, by service and by unit: as lists in the order of `months`, and as charts."""
    found = _earned(companies, months)
    services = dict(sorted(found.services.items()))
    units = dict(sorted(found.units.items()))
    return {
        "months": list(months),
        "services": {service: list(amounts.values()) for service, amounts in services.items()},
        "units": {unit: list(amounts.values()) for unit, amounts in units.items()},
        "by_service": _bars(services, months),
        "by_unit": _bars(_largest_units(units, months), months),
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
