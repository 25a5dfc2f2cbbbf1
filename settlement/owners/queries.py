"""What an owner's report holds. Every figure is read for the chosen units alone."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Count, Max, Min, Q, Sum

from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS, SERVICES
from monitoring.operations.models import Alert, Occurrence
from monitoring.results import totals
from monitoring.results.causes import cause_name
from monitoring.results.models import PeriodResult, Status
from portal.kit.calendar import month_span
from portal.kit.money import ZERO, to_penny
from settlement.statements import queries as statements
from settlement.statements.models import AgreedItem, AgreedSum, Statement

MONEY = ("value", "lost", "awaiting_data", "excused", "amount")
_HALF = Decimal("0.5")


def figures(units: Sequence[Unit], month: date) -> dict[str, Any]:
    """All of the report but its energy. Its money is the statement's if the month has one, and else as results stand."""
    company_id = units[0].company_id
    statement = statements.latest(company_id, month)
    whole = statements.stated(statement) if statement else statements.running(company_id, month)
    names = {unit.identifier for unit in units}
    lines = [_line(row) for row in (*whole.subtotals, *whole.others) if row["unit"] in names]
    lines.sort(key=lambda line: (line["unit"], line["product"]))
    total = _added(lines)
    by_service = defaultdict(list)
    for line in lines:
        by_service[line["service"]].append(line)
    return {
        "month": month,
        "units": sorted(names),
        "statement": statement.pk if statement else None,
        "basis": _basis(statement),
        **total,
        "by_service": [{"service": service, **_added(own)} for service, own in sorted(by_service.items())],
        "lines": lines,
        "settled_disputes": _settled_disputes(units, statement),
        "availability": _availability(units, month),
        "losses": _losses(units, month, lost=total["lost"]),
        "incidents": _incidents(units, month),
    }


def _basis(statement: Statement | None) -> str:
    if statement is None:
        return "Provisional: the month has no statement yet, so these are its results as they stand. All is before VAT."
    return f"The pounds are these units' lines of the {statement}, before VAT."


def _line(row: dict[str, Any]) -> dict[str, Any]:
    """A unit's contracts for one product, or one other sum such as a utilisation payment."""
    return {
        "unit": row["unit"],
        "service": SERVICES[PRODUCTS[row["product"]].service],
        "product": row["product"],
        "description": row.get("description", "Availability"),
        "value": row.get("value", ZERO),
        "lost": row.get("lost", ZERO),
        "awaiting_data": row.get("at_risk", ZERO),
        "excused": row.get("excused", ZERO),
        "amount": row["amount"],
    }


def _added(lines: Sequence[dict[str, Any]]) -> dict[str, Decimal]:
    return {name: sum((line[name] for line in lines), ZERO) for name in MONEY}


def _settled_disputes(units: Sequence[Unit], statement: Statement | None) -> Decimal:
    """What disputes about these units alone added. A statement gives those sums to no unit, so they stand apart."""
    if statement is None:
        return ZERO
    items = AgreedItem.objects.filter(agreed_sum__company=statement.company_id, agreed_sum__month=statement.month)
    theirs = AgreedSum.objects.filter(items__in=items.filter(unit__in=units)).exclude(
        items__in=items.exclude(unit__in=units)
    )
    keys = [f"agreed:{pk}" for pk in theirs.values_list("pk", flat=True)]
    return sum((line.amount for line in statement.lines.filter(contract=None, key__in=keys)), ZERO)


def _availability(units: Sequence[Unit], month: date) -> list[dict[str, Any]]:
    """The share of the hours judged so far that earned a payment. Excused hours and those without data are not judged."""
    start, end = month_span(month)
    periods = PeriodResult.objects.filter(unit__in=units, start__gte=start, start__lt=end).exclude(status=Status.VOID)
    groups = periods.values_list("unit__identifier", "product").annotate(
        contracted=Count("pk"),
        served=Count("pk", Q(status__in=[Status.PAID, Status.REDUCED, Status.UNMONITORED])),
        failed=Count("pk", Q(status=Status.LOST)),
    )
    return [
        {
            "unit": unit,
            "product": product,
            "contracted_hours": contracted * _HALF,
            "served_hours": served * _HALF,
            "failed_hours": failed * _HALF,
            "availability": round(Decimal(served) / (served + failed), 4) if served + failed else None,
        }
        for unit, product, contracted, served, failed in sorted(groups)
    ]


def _losses(units: Sequence[Unit], month: date, *, lost: Decimal) -> list[dict[str, Any]]:
    """Dearest first. They add up to `lost`, even if results have moved since the statement."""
    own = totals.of_month(units[0].company_id, month).filter(unit__in=units)
    groups = own.values_list("cause").annotate(Sum("lost_pence"))
    found = {cause_name(cause): totals.as_pounds(pence) for cause, pence in groups if pence}
    if moved := lost - sum(found.values(), ZERO):
        found["Judged otherwise since the statement"] = moved
    return [{"cause": name, "lost": found[name]} for name in sorted(found, key=lambda name: (-found[name], name))]


def _incidents(units: Sequence[Unit], month: date) -> list[dict[str, Any]]:
    """Each incident's part in the month. Its notes and its owner are the company's own business."""
    start, end = month_span(month)
    occurrences = Occurrence.objects.filter(alert__unit__in=units, start__gte=start, start__lt=end)
    groups = occurrences.values("alert").annotate(
        Count("pk"), Min("start"), Max("end"), Sum("lost"), Sum("awaiting_data")
    )
    alerts = Alert.objects.filter(pk__in=occurrences.values("alert")).select_related("unit").in_bulk()
    rows = [
        {
            "incident": alerts[group["alert"]].heading,
            "from": group["start__min"],
            "to": group["end__max"],
            "times": group["pk__count"],
            "lost": to_penny(group["lost__sum"]),
            "awaiting_data": to_penny(group["awaiting_data__sum"]),
            "stage": alerts[group["alert"]].stage,
            "fixed_at": alerts[group["alert"]].fixed_at,
        }
        for group in groups
    ]
    return sorted(rows, key=lambda row: (-row["lost"] - row["awaiting_data"], row["from"]))
