"""Tells a company its news: everything that has not been told, in one message."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from monitoring.operations.models import Alert, Occurrence
from monitoring.uploads.models import Upload
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.kit.money import ZERO, pounds

_LONGEST_HOLD = timedelta(minutes=5)
_URGENT = (Alert.Kind.INSTRUCTION, Alert.Kind.ENERGY, Alert.Kind.LIVE)
_UNFINISHED = (Upload.Status.QUEUED, Upload.Status.CHECKING, Upload.Status.SCORING)
_MOST_LINES = 20


@dataclass(frozen=True)
class _News:
    alert: Alert
    occurrences: Sequence[Occurrence]

    @property
    def lost(self) -> Decimal:
        return sum((each.lost + each.beyond_recovery for each in self.occurrences), ZERO)

    @property
    def awaiting_data(self) -> Decimal:
        return sum((each.awaiting_data for each in self.occurrences), ZERO)

    @property
    def lines(self) -> list[tuple[Decimal, str]]:
        """A line for each occurrence, or one for an alert that has none, with its pounds."""
        if not self.occurrences:
            return [(self.alert.pounds, f"{self.alert.unit}: {self.alert.message}")]
        return [(each.pounds, f"{self.alert.unit}, {pounds(each.pounds)}: {each.message}") for each in self.occurrences]


def _with_news(company_id: int) -> QuerySet[Alert]:
    return Alert.objects.filter(unit__company=company_id, news_since__isnull=False)


def after_an_upload(*, company_id: int, event: str, **_: Any) -> None:
    if event.startswith("upload.") and _with_news(company_id).exists():
        tell.enqueue(company_id=company_id)


def tell_all(*, now: datetime) -> None:
    waiting = Alert.objects.filter(news_since__isnull=False).values_list("unit__company", flat=True)
    for company_id in sorted(set(waiting)):
        _tell(company_id, now=now)


@job()
def tell(*, company_id: int) -> None:
    _tell(company_id, now=timezone.now())


@transaction.atomic
def _tell(company_id: int, *, now: datetime) -> None:
    """An alert that another worker holds is passed over, since that worker will have it told."""
    waiting = _with_news(company_id).select_related("unit")
    alerts = list(waiting.select_for_update(of=["self"], skip_locked=True).order_by("pk"))
    if not alerts or _can_wait(alerts, company_id, now=now):
        return
    untold = Occurrence.objects.filter(alert__in=alerts, is_untold=True)
    by_alert = defaultdict(list)
    for occurrence in untold.order_by("start"):
        by_alert[occurrence.alert_id].append(occurrence)
    news = [_News(alert, by_alert[alert.pk]) for alert in alerts if by_alert[alert.pk] or _is_a_new_warning(alert)]
    untold.update(is_untold=False)
    Alert.objects.filter(pk__in=[alert.pk for alert in alerts]).update(news_since=None, is_told=True)
    if news:
        notify(company_id, _title(news), body=_body(news), url=_url(news), to=Can.SUBMIT)
    for each in news:
        _announce(company_id, each)


def _is_a_new_warning(alert: Alert) -> bool:
    """One whose cause has gone already is not worth telling, unless it is an alarm, which may have cost a block."""
    return not alert.is_told and (alert.resolved_at is None or alert.kind == Alert.Kind.LIVE)


def _can_wait(alerts: Sequence[Alert], company_id: int, *, now: datetime) -> bool:
    """While more of the company's files are being scored, more news is likely, and all of it should come together."""
    if any(alert.kind in _URGENT or (alert.news_since or now) <= now - _LONGEST_HOLD for alert in alerts):
        return False
    recent = Upload.objects.filter(company=company_id, received_at__gt=now - 2 * _LONGEST_HOLD)
    return recent.filter(status__in=_UNFINISHED).exists()


def _title(news: Sequence[_News]) -> str:
    sums = {"lost": sum(each.lost for each in news), "awaiting data": sum(each.awaiting_data for each in news)}
    amounts = [f"{pounds(Decimal(amount))} {name}" for name, amount in sums.items() if amount]
    if len(news) > 1:
        return ", ".join([f"{len(news)} alerts", *amounts])
    again = " again" if news[0].alert.is_told else ""
    return ", ".join([f"{news[0].alert}{again}", *amounts])


def _body(news: Sequence[_News]) -> str:
    dearest_first = sorted((line for each in news for line in each.lines), key=lambda line: -line[0])
    lines = [text for _, text in dearest_first[:_MOST_LINES]]
    if rest := dearest_first[_MOST_LINES:]:
        lines.append(f"{len(rest):,} more come to {pounds(sum((amount for amount, _ in rest), ZERO))}.")
    return "\n".join(lines)


def _url(news: Sequence[_News]) -> str:
    if len(news) > 1:
        return "/alerts/"
    return f"/alerts/{news[0].alert.pk}/" if news[0].occurrences else news[0].alert.url


def _announce(company_id: int, news: _News) -> None:
    alert = news.alert
    data = {
        "alert": alert.pk,
        "unit": str(alert.unit),
        "kind": alert.kind,
        "message": alert.message,
        "pounds": str(alert.pounds),
        "lost": str(news.lost),
        "awaiting_data": str(news.awaiting_data),
    }
    announce(company_id, "alert.repeated" if alert.is_told else "alert.raised", data)
