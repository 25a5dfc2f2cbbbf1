"""Timetabled work. Under retention, samples go, and the results, their history and their evidence stay."""

from datetime import datetime, timedelta

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from contracts.register.queries import lock_units
from monitoring.response import frequency_fetching, store
from monitoring.response.files import OperationalFiles, PerformanceFiles
from monitoring.response.models import SampleHour
from monitoring.uploads.models import Upload
from portal.jobs.queue import job, periodic
from portal.kit.calendar import DAY, HOUR


@periodic(timedelta(minutes=15))
def fetch_frequency() -> None:
    frequency_fetching.fetch_due(now=timezone.now())


@periodic(timedelta(hours=6))
def apply_retention() -> None:
    if settings.SAMPLE_RETENTION_DAYS:
        before = timezone.now() - DAY * settings.SAMPLE_RETENTION_DAYS
        old = SampleHour.objects.filter(hour__lt=before - HOUR).exclude(path="")
        for unit_id in old.values_list("unit", flat=True).distinct():
            expire.enqueue(unit_id=unit_id, before=before.isoformat())


@job()
@transaction.atomic
def expire(*, unit_id: int, before: str) -> None:
    """Discards each hour that is older than `before`, if the last file that fed it is too. Its row stays, with no path."""
    horizon = datetime.fromisoformat(before)
    lock_units([unit_id])
    old = SampleHour.objects.filter(unit=unit_id, hour__lt=horizon - HOUR).exclude(path="")
    hours = list(old.exclude(uploads__received_at__gte=horizon)[:1000])
    SampleHour.objects.filter(pk__in=[hour.pk for hour in hours]).update(path="", rows=0)
    fed = SampleHour.uploads.through.objects
    sent = Upload.objects.filter(pk__in=fed.filter(samplehour__in=hours).values("upload"))
    for hour in hours:
        store.discard_later(hour)
    for path in set(sent.values_list("path", flat=True)):
        discard_upload.enqueue_at(timezone.now() + DAY, path=path, before=before)


@job()
def discard_upload(*, path: str, before: str) -> None:
    """Deletes an uploaded file of old samples. One that also holds anything else, such as contracts, is kept."""
    uploads = Upload.objects.filter(sha256=path.rsplit("/", 1)[1], path=path)
    is_recent = Q(received_at__gte=before)
    holds_more_than_samples = ~Q(kind__in=[PerformanceFiles.title, OperationalFiles.title, ""])
    if uploads.filter(is_recent | holds_more_than_samples).exists():
        return
    feeds_a_kept_hour = SampleHour.objects.filter(uploads__in=uploads).exclude(path="").exists()
    if not feeds_a_kept_hour:
        default_storage.delete(path)
