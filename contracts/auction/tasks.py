from datetime import timedelta

from django.conf import settings
from django.utils import timezone

from contracts.auction.services import replays, running  # noqa: F401 - Importing them registers their jobs.
from portal.jobs.queue import periodic


@periodic(timedelta(seconds=20))
def keep_timetable() -> None:
    if not settings.SHADOW:
        running.keep_timetable(now=timezone.now())
