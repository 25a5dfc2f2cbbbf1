"""What uploads do by the clock. It is apart from `tasks`, because a fetch receives files, and that queues those jobs."""

from datetime import timedelta

from django.utils import timezone

from monitoring.uploads.award_fetching import fetch_due
from portal.jobs.queue import periodic


@periodic(timedelta(minutes=5))
def fetch_awards() -> None:
    fetch_due(now=timezone.now())
