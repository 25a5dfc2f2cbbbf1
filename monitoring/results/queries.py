"""Overviews of results."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Count, OuterRef, QuerySet, Subquery, Sum

from contracts.register.models import Unit
from monitoring.results import totals
from monitoring.results.models import AT_RISK, PeriodResult, Status, Total, WindowResult
from portal.accounts.actor import Actor
from portal.kit.calendar import DAY, HALF_HOUR, london, london_date
from portal.kit.money import ZERO, to_penny

SHOWN = 8


@dataclass
class _Missing:
    """A count of periods that have ended without all of their data, and what they are worth."""

    periods: int = 0
    pounds: Decimal = ZERO


def latest_day_with_data(actor: Actor, *, now: datetime) -> date:
    """The last day that has a result judged on data. Failing that, the last with any result, or else today."""
    past = actor.scope(PeriodResult.objects.filter(start__lte=now)).exclude(status=Status.VOID)
    starts = past.order_by("-start").values_list("start", flat=True)
    judged = starts.exclude(status__in=[Status.AWAITING, Status.UNMONITORED])
    return london_date(judged.first() or starts.first() or now)


def _lacking_data(actor: Actor, now: datetime) -> QuerySet[PeriodResult]:
    """The periods that have ended without all of their data."""
    return actor.scope(PeriodResult.objects.filter(status__in=AT_RISK, start__lte=now - HALF_HOUR))


def _missing_by_unit(whole_days: QuerySet[Total], periods: QuerySet[PeriodResult]) -> dict[int, _Missing]:
    """Adds the totals of days that are over to the periods of today, of which only some have ended."""
    missing: dict[int, _Missing] = defaultdict(_Missing)
    by_unit = whole_days.filter(periods_at_risk__gt=0).values_list("unit")
    for unit_id, count, pence in by_unit.annotate(Sum("periods_at_risk"), Sum("at_risk_pence")):
        missing[unit_id] = _Missing(count, totals.as_pounds(pence))
    for unit_id, count, value in periods.values_list("unit").annotate(Count("pk"), Sum("value")):
        missing[unit_id].periods += count
        missing[unit_id].pounds += to_penny(value)
    return missing


def _missing_in_all(whole_days: QuerySet[Total], periods: QuerySet[PeriodResult]) -> _Missing:
    """As `_missing_by_unit`, for all units together."""
    over = whole_days.filter(periods_at_risk__gt=0).aggregate(
        count=Sum("periods_at_risk", default=0), pence=Sum("at_risk_pence")
    )
    today = periods.aggregate(count=Count("pk"), pounds=Sum("value", default=ZERO))
    return _Missing(over["count"] + today["count"], totals.as_pounds(over["pence"]) + to_penny(today["pounds"]))


def _added_up(missing: dict[int, _Missing]) -> _Missing:
    return _Missing(
        periods=sum(own.periods for own in missing.values()),
        pounds=sum((own.pounds for own in missing.values()), ZERO),
    )


def _dearest_units(missing: dict[int, _Missing], lacking: QuerySet[PeriodResult]) -> list[dict[str, Any]]:
    """The units with the most pounds awaiting data, each with the start of its first such period."""
    dearest = sorted(missing, key=lambda unit_id: (-missing[unit_id].pounds, unit_id))[:SHOWN]
    first_start = lacking.filter(unit=OuterRef("pk")).order_by("start").values("start")[:1]
    units = Unit.objects.annotate(since=Subquery(first_start)).in_bulk(dearest)
    return [
        {"unit": units[pk], "periods": missing[pk].periods, "since": units[pk].since, "pounds": missing[pk].pounds}
        for pk in dearest
    ]


def _missing_data(actor: Actor, *, first: date, last: date, now: datetime) -> dict[str, Any]:
    """The part of the summary that says which data is missing, on its days and on others."""
    start = london(first)
    end = london(last + DAY)
    today = london_date(now)
    lacking = _lacking_data(actor, now)
    within = lacking.filter(start__gte=start, start__lt=end)
    days_over = totals.covering(first, min(last, today - DAY))
    by_unit = _missing_by_unit(actor.scope(days_over), within.filter(start__gte=london(today)))
    here = _added_up(by_unit)
    ever = _missing_in_all(actor.scope(totals.before(today)), lacking.filter(start__gte=london(today)))
    elsewhere = None
    if ever.periods > here.periods:
        starts = lacking.order_by("start").values_list("start", flat=True)
        first_outside = starts.filter(start__lt=start).first() or starts.filter(start__gte=end).first()
        elsewhere = {
            "periods": ever.periods - here.periods,
            "since": first_outside,
            "pounds": ever.pounds - here.pounds,
        }
    return {
        "at_risk": here.pounds,
        "awaiting_data": here.pounds,
        "missing_elsewhere": elsewhere,
        "missing_periods": here.periods,
        "missing": _dearest_units(by_unit, within),
    }


def _losing_blocks(actor: Actor, *, first: date, last: date) -> QuerySet[WindowResult]:
    return actor.scope(WindowResult.objects.filter(lost__gt=0, start__gte=london(first), start__lt=london(last + DAY)))


def beyond_recovery(actor: Actor, *, start: datetime, end: datetime) -> Decimal:
    """What no data can bring back, of the blocks that start within a span."""
    blocks = actor.scope(WindowResult.objects.filter(beyond_recovery__gt=0, start__gte=start, start__lt=end))
    return to_penny(blocks.aggregate(pounds=Sum("beyond_recovery", default=ZERO))["pounds"])


def overview(actor: Actor, *, now: datetime, first: date, last: date) -> dict[str, Any]:
    """
    What the home page shows of some days. A block counts on the day on which it starts.

    `awaiting_data` is the value of periods that have ended without all of their data, and `at_risk` is its released name.
    `paid_at_risk`, released as `in_doubt`, is pay that the operator may yet decide to take back.
    """
    pence = actor.scope(totals.covering(first, last)).aggregate(
        earned=Sum("block_amount_pence"), lost=Sum("block_lost_pence"), in_doubt=Sum("block_in_doubt_pence")
    )
    worst_first = ("-lost", "-start", "pk")
    worst = _losing_blocks(actor, first=first, last=last).order_by(*worst_first).values("pk")[:SHOWN]
    return {
        "from": first,
        "to": last,
        "earned": totals.as_pounds(pence["earned"]),
        "lost": totals.as_pounds(pence["lost"]),
        "in_doubt": totals.as_pounds(pence["in_doubt"]),
        "paid_at_risk": totals.as_pounds(pence["in_doubt"]),
        "beyond_recovery": beyond_recovery(actor, start=london(first), end=london(last + DAY)),
        **_missing_data(actor, first=first, last=last, now=now),
        "worst": list(WindowResult.objects.filter(pk__in=worst).select_related("unit").order_by(*worst_first)),
    }


def summary(actor: Actor, *, now: datetime, days: int, until: date | None = None) -> dict[str, Any]:
    """The `overview` of a number of days that end on `until`, or today, with the causes that cost the most."""
    last = until or london_date(now)
    first = last - DAY * (days - 1)
    by_cause = _losing_blocks(actor, first=first, last=last).values("cause").annotate(pounds=Sum("lost"))
    causes = [
        {"cause": row["cause"], "pounds": to_penny(row["pounds"])} for row in by_cause.order_by("-pounds")[:SHOWN]
    ]
    return overview(actor, now=now, first=first, last=last) | {"causes": causes}
