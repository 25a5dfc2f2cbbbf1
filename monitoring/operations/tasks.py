"""The timetable on which alerts are raised and FPN flags are fetched."""

from datetime import timedelta

from django.conf import settings
from django.utils import timezone

from monitoring.operations.incidents import gaps
from monitoring.operations.models import Alert
from monitoring.operations.services import alerts, fpn_flags
from portal.jobs.queue import periodic

_GAPS_LOOKED_FOR = timedelta(days=366)  # A month can be corrected for a year.


@periodic(timedelta(seconds=20))
def watch_instructions() -> None:
    alerts.watch([Alert.Kind.INSTRUCTION], now=timezone.now())


@periodic(timedelta(minutes=5))
def watch_data_and_energy() -> None:
    alerts.watch([Alert.Kind.OVERDUE, Alert.Kind.ENERGY], now=timezone.now())


@periodic(timedelta(hours=6))
def watch_old_gaps() -> None:
    """Finds the gaps that no recent watch could, such as those of contracts that were imported late."""
    now = timezone.now()
    gaps.follow(since=now - _GAPS_LOOKED_FOR, now=now)


@periodic(timedelta(hours=1))
def watch_scores() -> None:
    alerts.watch([Alert.Kind.PENALTY, Alert.Kind.MARGIN], now=timezone.now())


@periodic(timedelta(hours=6))
def watch_data_duty() -> None:
    alerts.watch([Alert.Kind.DATA_DUTY], now=timezone.now())


@periodic(timedelta(hours=6))
def fetch_fpn_flags() -> None:
    if settings.ELEXON_FETCH and settings.ELEXON_API_URL:
        fpn_flags.fetch(now=timezone.now())
