"""What a digest holds: a service day's pounds, and what needs somebody."""

from datetime import date, datetime
from typing import Any
from urllib.parse import urlencode

from django.db.models import Count, Exists, OuterRef, Q, QuerySet, Sum

from monitoring.operations.models import Alert, Occurrence
from monitoring.results.models import AT_RISK, WindowResult
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.kit.calendar import DAY, london_date, service_day, service_day_span
from portal.kit.money import ZERO, to_penny
from portal.web.resource import waiting_on
from settlement.statements import deadlines
from settlement.statements.rules.timetable import close_of

_SHOWN = 8
_WEEK = 7 * DAY
# Each figure, and the field of a block that it adds up.
_FIGURES = {
    "earned": "earned",
    "lost": "lost",
    "paid_at_risk": "in_doubt",
    "awaiting_data": "at_risk",
    "beyond_recovery": "beyond_recovery",
}


def last_service_day(now: datetime) -> date:
    return service_day(now) - DAY


def digest(actor: Actor, *, day: date, now: datetime) -> dict[str, Any]:
    """The digest of a service day that has ended. The latest day's also has whatever has happened since."""
    start, end = service_day_span(day)
    until = now if day == last_service_day(now) else end
    blocks = actor.scope(WindowResult.objects.filter(start__gte=start, start__lt=end))
    sums = blocks.aggregate(Count("pk"), *map(Sum, _FIGURES.values()))
    figures = {name: to_penny(sums[f"{field}__sum"] or ZERO) for name, field in _FIGURES.items()}
    parts = {
        "incidents": _incidents(actor, start=start, until=until),
        "missing_data": _missing_data(blocks, day),
        "refused_files": _refused_files(actor, since=start - _WEEK, until=until),
    }
    standing = {"open_incidents": _open_incidents(actor), "earlier_gaps": _earlier_gaps(actor, before=start)}
    has_trouble = figures["lost"] > 0 or figures["paid_at_risk"] > 0
    return {
        "company": "The market" if actor.is_operator else actor.company.name,
        "day": day,
        "from": start,
        "to": end,
        "blocks": sums["pk__count"],
        **figures,
        "is_well": not has_trouble and not any(part["count"] for part in (*parts.values(), *standing.values())),
        **parts,
        **standing,
        "deadlines": _deadlines(actor, now),
    }


def _part(shown: list[dict[str, Any]], *, count: int, url: str) -> dict[str, Any]:
    """The first few of some things, their number, and the page that has them all."""
    return {"count": count, "left_out": count - len(shown), "shown": shown, "url": url}


def _alerts(actor: Actor) -> QuerySet[Alert]:
    return actor.scope(Alert.objects.all(), "unit__company")


def _incidents(actor: Actor, *, start: datetime, until: datetime) -> dict[str, Any]:
    """Those that were raised or repeated. One whose cause has gone, and which lost nothing, is no longer news."""
    recent = _alerts(actor).filter(latest_at__gte=start, raised_at__lte=until)
    news = recent.filter(Q(resolved_at=None) | Q(pounds__gt=0))
    shown = [
        {
            "id": alert.pk,
            "title": alert.heading,
            "pounds": alert.pounds,
            "stage": alert.stage,
            "owner": alert.assignee.name if alert.assignee else None,
            "url": f"/alerts/{alert.pk}/",
        }
        for alert in news.select_related("unit", "assignee").order_by("-pounds", "-pk")[:_SHOWN]
    ]
    return _part(shown, count=news.count(), url="/alerts/")


def _open_incidents(actor: Actor) -> dict[str, Any]:
    found = _alerts(actor).filter(resolved_at=None).aggregate(count=Count("pk"), sum=Sum("pounds", default=ZERO))
    return {"count": found["count"], "pounds": to_penny(found["sum"])}


def _missing_data(blocks: QuerySet[WindowResult], day: date) -> dict[str, Any]:
    url = f"/results/?awaiting_data=true&sort=start&from={day - DAY}&to={day}"
    lacking = blocks.filter(~Q(at_risk=0) | Q(status__in=AT_RISK))
    units = list(
        lacking.values_list("unit__identifier").annotate(pounds=Sum("at_risk")).order_by("-pounds", "unit__identifier")
    )
    shown = [
        {"unit": unit, "pounds": to_penny(amount), "url": f"{url}&{urlencode({'unit': unit})}"}
        for unit, amount in units[:_SHOWN]
    ]
    return _part(shown, count=len(units), url=url)


def _earlier_gaps(actor: Actor, *, before: datetime) -> dict[str, Any]:
    """Gaps from before the day whose incidents are still open."""
    gaps = Occurrence.objects.filter(contract=None, start__lt=before, alert__resolved_at=None)
    found = actor.scope(gaps, "alert__unit__company").aggregate(
        count=Count("pk"), sum=Sum("awaiting_data", default=ZERO)
    )
    return {"count": found["count"], "pounds": to_penny(found["sum"])}


def _refused_files(actor: Actor, *, since: datetime, until: datetime) -> dict[str, Any]:
    """Those of the last week that have been neither read again nor followed by a good file of the same name."""
    refused = actor.scope(Upload.objects.filter(status=Upload.Status.FAILED, received_at__range=(since, until)))
    mended = Upload.objects.filter(
        company=OuterRef("company"),
        name=OuterRef("name"),
        received_at__gt=OuterRef("received_at"),
        status=Upload.Status.DONE,
    )
    refused = refused.filter(~Exists(mended))
    shown = [
        {"id": pk, "name": name, "why": summary, "url": f"/uploads/{pk}/"}
        for pk, name, summary in refused.order_by("-received_at").values_list("pk", "name", "summary")[:_SHOWN]
    ]
    return _part(shown, count=refused.count(), url="/uploads/?status=failed")


def _deadlines(actor: Actor, now: datetime) -> dict[str, Any]:
    """What falls due within a week, or is overdue: the actor's own queue, and the settlement calendar."""
    today = london_date(now)
    ahead: list[dict[str, Any]] = [
        {"title": todo.title, "due": todo.due, "url": todo.url}
        for todo in waiting_on(actor, now)
        if todo.due and todo.due <= now + _WEEK
    ]
    queued = {(each["url"], each["due"]) for each in ahead}
    ahead += [
        {"title": deadline.title, "due": close_of(deadline.day), "url": deadline.url}
        for deadline in deadlines.deadlines(actor, today)
        if today <= deadline.day <= today + _WEEK and (deadline.url, close_of(deadline.day)) not in queued
    ]
    ahead.sort(key=lambda each: each["due"])
    return _part(ahead[:_SHOWN], count=len(ahead), url="/")
