"""Timetabled work. Under retention, samples go, and the results, their history and their evidence stay."""

from datetime import datetime, timedelta

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from contracts.register.queries import lock_units
from monitoring.response import frequency_fetching
from monitoring.response.files import OperationalFiles, PerformanceFiles
from monitoring.response.hour_store import HourStore
from monitoring.response.models import SampleHour
from monitoring.uploads import litter
from monitoring.uploads.models import Part, Upload
from portal.jobs.queue import job, periodic
from portal.jobs.storage import sha256_in
from portal.kit.calendar import DAY, HOUR

_HOURS_AT_ONCE = 1000


@periodic(timedelta(minutes=15))
def fetch_frequency() -> None:
    frequency_fetching.fetch_due(now=timezone.now())


@periodic(timedelta(hours=6))
def apply_retention() -> None:
    if settings.SAMPLE_RETENTION_DAYS:
        before = timezone.now() - DAY * settings.SAMPLE_RETENTION_DAYS
        hours = SampleHour.objects.filter(hour__lt=before - HOUR).exclude(path="")
        parts = Part.objects.filter(store=HourStore.name, start__lt=before - HOUR, is_expired=False)
        for unit_id in hours.values_list("unit", flat=True).union(parts.values_list("unit", flat=True)):
            expire.enqueue(unit_id=unit_id, before=before.isoformat())


@job()
@transaction.atomic
def expire(*, unit_id: int, before: str) -> None:
    """Discards each hour that is older than `before`, if the last file that fed it is too. Its row stays, with no path."""
    horizon = datetime.fromisoformat(before)
    lock_units([unit_id])
    own_parts = Part.objects.filter(store=HourStore.name, unit=unit_id, start__lt=horizon - HOUR, is_expired=False)
    recent = own_parts.filter(received_at__gte=horizon)
    old_hours = SampleHour.objects.filter(unit=unit_id, hour__lt=horizon - HOUR).exclude(path="")
    old_hours = old_hours.exclude(uploads__received_at__gte=horizon)
    old_hours = old_hours.exclude(Exists(recent.filter(series=OuterRef("stream"), start=OuterRef("hour"))))
    hours = list(old_hours.order_by("hour")[:_HOURS_AT_ONCE])
    SampleHour.objects.filter(pk__in=[hour.pk for hour in hours]).update(path="", rows=0)

    kept_hours = SampleHour.objects.filter(unit=unit_id, stream=OuterRef("series"), hour=OuterRef("start"))
    old_parts = own_parts.exclude(Exists(kept_hours.exclude(path="")))
    old_parts = old_parts.exclude(Exists(recent.filter(series=OuterRef("series"), start=OuterRef("start"))))
    parts = list(old_parts)
    for part in parts:
        Part.objects.filter(pk=part.pk).update(path="", is_expired=True)

    litter.discard_later(*{hour.path for hour in hours} | {part.path for part in parts})
    fed = SampleHour.uploads.through.objects.filter(samplehour__in=hours).values_list("upload", flat=True)
    sent = {*fed, *(upload_id for part in parts for upload_id in part.data.get("uploads", ()))}
    for path in set(Upload.objects.filter(pk__in=sent).values_list("path", flat=True)):
        discard_upload.enqueue_at(timezone.now() + DAY, path=path, before=before)


@job()
def discard_upload(*, path: str, before: str) -> None:
    """Deletes an uploaded file of old samples. One that also holds anything else, such as contracts, is kept."""
    uploads = Upload.objects.filter(sha256=sha256_in(path), path=path)
    is_recent = Q(received_at__gte=before)
    holds_more_than_samples = ~Q(kind__in=[PerformanceFiles.title, OperationalFiles.title, ""])
    if uploads.filter(is_recent | holds_more_than_samples).exists():
        return
    feeds_a_kept_hour = SampleHour.objects.filter(uploads__in=uploads).exclude(path="").exists()
    if not feeds_a_kept_hour:
        default_storage.delete(path)
