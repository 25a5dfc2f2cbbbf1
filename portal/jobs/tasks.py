from django.utils import timezone

from portal.jobs.queue import lease, periodic, prompt_overdue


@periodic(lease() / 4)
def sweep() -> None:
    prompt_overdue(now=timezone.now())
