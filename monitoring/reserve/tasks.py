"""Checks Balancing Reserve again when time passes, and fetches Elexon's data each morning."""

from datetime import timedelta
from typing import Any

from celery.schedules import crontab
from django.conf import settings
from django.db.models import Max, Min, QuerySet
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.reserve import fetching
from monitoring.reserve.monitor import NO_TYPE, UPCOMING
from monitoring.reserve.rules.runs import LEAST_DAILY_SPELL
from monitoring.reserve.rules.verdicts import DIRECTIONS
from monitoring.results.models import PeriodResult, Status
from monitoring.results.tasks import check_soon
from portal.jobs.queue import periodic
from portal.kit.calendar import HALF_HOUR, london, london_date

LOOK_BACK = LEAST_DAILY_SPELL


def _check_again(results: QuerySet[PeriodResult], why: str) -> None:
    waiting = results.filter(status=Status.AWAITING, product__in=DIRECTIONS)
    for unit_id, first, last in waiting.values_list("contract__delivering_unit").annotate(Min("start"), Max("start")):
        check_soon("reserve", unit=unit_id, start=first, end=last + HALF_HOUR, why=why)


def follow_unit(instance: Unit, created: bool, **_: Any) -> None:
    if instance.reserve_type and not created:
        waiting = PeriodResult.objects.filter(contract__delivering_unit=instance, cause=NO_TYPE)
        _check_again(waiting, "The unit was given its type")


@periodic(timedelta(minutes=5))
def sweep() -> None:
    _check_again(PeriodResult.objects.filter(cause=UPCOMING, start__lte=timezone.now() - HALF_HOUR), "The period ended")


@periodic(crontab(hour=6, minute=0))
def fetch_daily() -> None:
    if not settings.ELEXON_FETCH:
        return
    now = timezone.now()
    since = london(fetching.earliest_revisable(london_date(now)))
    held = Contract.objects.live().overlapping(since, now).values("delivering_unit")
    for unit in Unit.objects.filter(pk__in=held):
        fetching.request_next_due(unit, now=now)
