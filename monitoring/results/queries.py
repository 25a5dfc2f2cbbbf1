"""Overviews of results."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Count, Min, QuerySet, Sum

from contracts.register.models import Unit
from monitoring.results.models import AT_RISK, PeriodResult, Status, WindowResult
from portal.accounts.actor import Actor
from portal.kit.calendar import DAY, HALF_HOUR, london, london_date
from portal.kit.money import ZERO, to_penny

SHOWN = 8


def _pounds(total: Decimal | None) -> Decimal:
    return to_penny(total or ZERO)


def latest_day_with_data(actor: Actor, *, now: datetime) -> date:
    """The last day that has a result judged on data. Failing that, the last with any result, or else today."""
    past = actor.scope(PeriodResult.objects.filter(start__lte=now)).exclude(status=Status.VOID)
    starts = past.order_by("-start").values_list("start", flat=True)
    judged = starts.exclude(status__in=[Status.AWAITING, Status.UNMONITORED])
    return london_date(judged.first() or starts.first() or now)


def _missing_outside(lacking: QuerySet[PeriodResult], start: datetime, end: datetime) -> dict[str, Any] | None:
    outside = lacking.exclude(start__gte=start, start__lt=end)
    found = outside.aggregate(periods=Count("pk"), since=Min("start"), pounds=Sum("value"))
    return found | {"pounds": _pounds(found["pounds"])} if found["periods"] else None


def summary(actor: Actor, *, now: datetime, days: int, until: date | None = None) -> dict[str, Any]:
    """
    The pounds of some days. Blocks count by the day on which they start.

    `at_risk` is the value of periods that have ended without all of their data. `in_doubt` is pay that the operator
    may yet decide to take back.
    """
    last = until or london_date(now)
    start = london(last - DAY * (days - 1))
    end = london(last + DAY)
    windows = actor.scope(WindowResult.objects.filter(start__gte=start, start__lt=end))
    totals = windows.aggregate(earned=Sum("earned"), lost=Sum("lost"), in_doubt=Sum("in_doubt"))
    losing = windows.filter(lost__gt=0)
    lacking = actor.scope(PeriodResult.objects.filter(status__in=AT_RISK, start__lte=now - HALF_HOUR))
    missing = list(
        lacking.filter(start__gte=start, start__lt=end)
        .values("unit")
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
        "in_doubt": _pounds(totals["in_doubt"]),
        "missing_elsewhere": _missing_outside(lacking, start, end),
        "missing_periods": sum(row["periods"] for row in missing),
        "missing": [{**row, "unit": units[row["unit"]], "pounds": _pounds(row["pounds"])} for row in missing[:SHOWN]],
        "causes": [{**row, "pounds": _pounds(row["pounds"])} for row in causes[:SHOWN]],
        "worst": list(WindowResult.objects.filter(pk__in=worst).select_related("unit").order_by("-lost", "-start")),
    }
