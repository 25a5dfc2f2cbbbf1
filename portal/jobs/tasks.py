import time

from django.core.cache import cache
from django.utils import timezone

from portal.jobs.queue import lease, periodic, prompt_overdue

LAST_SWEEP = "last-sweep"


@periodic(lease() / 4)
def sweep() -> None:
    prompt_overdue(now=timezone.now())
    cache.set(LAST_SWEEP, time.time(), None)
