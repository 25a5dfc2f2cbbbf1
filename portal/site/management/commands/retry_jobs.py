from typing import Any

from django.core.management.base import BaseCommand
from django.utils import timezone

from portal.jobs.models import Job


class Command(BaseCommand):
    help = "Lists the jobs that were given up on, with their errors, and queues them again."

    def handle(self, *args: Any, **options: Any) -> None:
        failed = Job.objects.filter(failed=True)
        for job in failed.order_by("pk"):
            self.stdout.write(f"{job.name} {job.arguments}: {job.error}")
        self.stdout.write(f"Queued again: {failed.update(failed=False, attempts=0, not_before=timezone.now())}.")
