"""Overviews of results."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Count, Min, Sum

from contracts.register.models import Unit
from monitoring.results.models import AT_RISK, PeriodResult, WindowResult
from portal.accounts.actor import Actor
from portal.kit.calendar import DAY, HALF_HOUR, london, london_date
from portal.kit.money import ZERO, to_penny

SHOWN = 8


def _pounds(total: Decimal | None) -> Decimal:
    return to_penny(total or ZERO)


def summary(actor: Actor, *, now: datetime, days: int, until: date | None = None) -> dict[str, Any]:
    """Blocks count by the day on which they start. A period is at risk once it has ended without all of its data."""
    last = until or london_date(now)
    start, end = london(last - DAY * (days - 1)), london(last + DAY)
    windows = actor.scope(WindowResult.objects.filter(start__gte=start, start__lt=end))
    totals = windows.aggregate(earned=Sum("earned"), lost=Sum("lost"))
    losing = windows.filter(lost__gt=0)
    unsettled = actor.scope(PeriodResult.objects.filter(status__in=AT_RISK))
    unsettled = unsettled.filter(start__gte=start, start__lt=end, start__lte=now - HALF_HOUR)
    missing = list(
        unsettled.values("unit")
        .annotate(periods=Count("pk"), since=Min("start"), pounds=Sum("value"))
        .order_by("-pounds")
    )
    units = Unit.objects.in_bulk([row["unit"] for row in missing[:SHOWN]])
    causes = losing.values("cause").annotate(pounds=Sum("lost")).order_by("-pounds")
    worst = list(losing.order_by("-lost", "-start").values_list("pk", flat=True)[:SHOWN])
    return {
        "from": london_date(start),
        "to": last,
        "earned": _pounds(totals["earned"]),
        "lost": _pounds(totals["lost"]),
        "at_risk": _pounds(sum((row["pounds"] for row in missing), ZERO)),
        "missing_periods": sum(row["periods"] for row in missing),
        "missing": [{**row, "unit": units[row["unit"]], "pounds": _pounds(row["pounds"])} for row in missing[:SHOWN]],
        "causes": [{**row, "pounds": _pounds(row["pounds"])} for row in causes[:SHOWN]],
        "worst": list(WindowResult.objects.filter(pk__in=worst).select_related("unit").order_by("-lost", "-start")),
    }
