"""A unit's week before a fix against its week after, and whether the fix worked."""

from datetime import datetime
from typing import Any

from django.db.models import Count, Max, Q, Sum
from django.template.defaultfilters import pluralize

from monitoring.health import describing
from monitoring.health.models import Measurement, UnitHealth
from monitoring.health.rules.combining import MOST_READINGS, Health, health_of
from monitoring.operations.incidents import gaps
from monitoring.operations.incidents.opening import A_FIX_IS_WATCHED
from monitoring.operations.models import Alert
from monitoring.operations.rules.incidents import outcome_of_fix
from monitoring.results.models import PeriodResult, Status
from portal.kit.calendar import HALF_HOUR
from portal.kit.money import ZERO, to_penny

Kind = Alert.Kind


def review(alert: Alert, *, now: datetime) -> dict[str, Any]:
    """A period counts as before the fix if it began before it."""
    fixed_at = alert.fixed_at
    if fixed_at is None:
        return {"outcome": None, "summary": "It has not been marked as fixed."}
    spans = {
        "before": (fixed_at - A_FIX_IS_WATCHED, fixed_at),
        "after": (fixed_at, min(now, fixed_at + A_FIX_IS_WATCHED)),
    }
    figures = {name: _figures(alert, start, end, now=now) for name, (start, end) in spans.items()}
    before, after = (describing.figures(_health(alert, start, end)) for start, end in spans.values())
    health = [
        {"title": earlier["title"], "before": earlier["text"], "after": later["text"]}
        for earlier, later in zip(before, after, strict=True)
        if "±" in earlier["text"] + later["text"]
    ]
    judged = figures["after"]["judged"]
    repeats = figures["after"]["repeats"]
    sign = _other_sign(alert, fixed_at)
    outcome = outcome_of_fix(judged=judged, repeats=repeats, still_shows=bool(sign))
    periods = f"{judged:,} period{pluralize(judged)}"
    summaries = {
        "failed": f"The fix did not work: the same trouble has come back in {repeats:,} period{pluralize(repeats)}.",
        "unknown": "It is too early to tell. No period since the fix has been judged.",
        "doubtful": f"The fix is not proven. The trouble has not come back in {periods}, but {sign}.",
        "worked": f"The fix has worked so far: the trouble has not come back in {periods}.",
    }
    return {"outcome": outcome, "summary": summaries[outcome], "fixed_at": fixed_at, **figures, "health": health}


def _figures(alert: Alert, start: datetime, end: datetime, *, now: datetime) -> dict[str, Any]:
    own = Q(unit=alert.unit_id, start__gte=start, start__lt=end)
    judged = ~Q(status__in=[Status.AWAITING, Status.UNMONITORED, Status.VOID])
    found = PeriodResult.objects.filter(own).aggregate(
        judged=Count("start", judged, distinct=True),
        failed=Count(
            "start", Q(period_k__lt=1) | Q(lost__gt=0, cause="unavailable") | Q(lost__gt=0, k=None), distinct=True
        ),
        worst_error=Max("error"),
        contracted=Sum("value", filter=judged, default=ZERO),
        pounds_lost=Sum("lost", default=ZERO),
    )
    late = (
        gaps.overdue(now)
        .filter(own)
        .aggregate(periods=Count("start", distinct=True), pounds=Sum("value", default=ZERO))
    )
    return {
        "judged": found["judged"],
        "failed": found["failed"],
        "repeats": late["periods"] if alert.kind == Kind.OVERDUE else _repeats(alert, own),
        "worst_error": found["worst_error"] and round(found["worst_error"], 4),
        "contracted": to_penny(found["contracted"]),
        "lost": to_penny(found["pounds_lost"]),
        "awaiting_data": to_penny(late["pounds"]),
    }


def _repeats(alert: Alert, own: Q) -> int:
    """A period that only shares its block's K has not failed itself."""
    alike: dict[str, Q] = {
        Kind.PENALTY: Q(period_k__lt=1, cause=alert.subject),
        Kind.LOSS: Q(lost__gt=0, cause=alert.subject),
        Kind.HEALTH: Q(period_k__lt=1),
        Kind.MARGIN: Q(period_k__lt=1, product=alert.subject),
    }
    if alert.kind not in alike:
        return 0
    return PeriodResult.objects.filter(own, alike[alert.kind]).values("start").distinct().count()


def _health(alert: Alert, start: datetime, end: datetime) -> Health:
    """From the latest periods that lie wholly within a span."""
    within = Measurement.objects.filter(unit=alert.unit_id, start__range=(start, end - HALF_HOUR))
    latest = list(within.order_by("-start")[:MOST_READINGS])
    return health_of([each.reading for each in latest], volume_mw=latest[0].side_mw) if latest else Health({})


def _other_sign(alert: Alert, fixed_at: datetime) -> str:
    """Why quiet periods are not enough, in words that follow "but"."""
    if alert.kind == Kind.PENALTY:
        since = Q(unit=alert.unit_id, start__gte=fixed_at, start__lt=fixed_at + A_FIX_IS_WATCHED)
        if PeriodResult.objects.filter(since, period_k__lt=1).exists():
            return "the unit has failed in another way"
        health = UnitHealth.objects.filter(unit=alert.unit_id, data_until__gt=fixed_at + HALF_HOUR)
        return "the unit would fail in a large event" if health.filter(status=UnitHealth.State.AT_RISK).exists() else ""
    is_a_warning = alert.kind not in (Kind.LOSS, Kind.OVERDUE)
    return "the warning still stands" if is_a_warning and alert.resolved_at is None else ""
