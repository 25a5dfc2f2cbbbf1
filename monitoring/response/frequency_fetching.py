"""Fetches the published frequency of each past month that has samples, and hands it to Uploads."""

import tempfile
from datetime import UTC, date, datetime
from pathlib import PurePosixPath

import httpx
from django.conf import settings
from django.core.files import File
from django.db import transaction

from monitoring.response import frequency_portal
from monitoring.response.models import FrequencyFetch, SampleHour
from monitoring.uploads import services
from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.jobs.locks import lock_name
from portal.kit.calendar import DAY, HOUR, london_date
from portal.kit.errors import Unavailable

_MONTHS_AT_ONCE = 3  # A month is about 75 MB.


def fetch_due(*, now: datetime) -> None:
    """A month that is not yet published is asked for each day, and one whose fetch failed each hour."""
    if not settings.DATA_PORTAL_FETCH_FREQUENCY:
        return
    holder = Company.objects.filter(status=Company.Status.APPROVED).order_by("-is_operator", "pk").first()
    months = _claim_due(now)
    if holder is None or not months:
        return
    try:
        files = frequency_portal.monthly_files(
            api_url=settings.DATA_PORTAL_API_URL, dataset=settings.DATA_PORTAL_FREQUENCY_DATASET
        )
        FrequencyFetch.objects.filter(month__in=set(months) - files.keys()).update(due_at=now + DAY)
        for month in months:
            if month in files:
                _fetch(month, files[month], holder=holder, now=now)
    except Unavailable as error:
        notify(
            holder,
            "The published frequency could not be fetched",
            body=f"{error} Deadband tries again each hour. You can also upload the month's file.",
            url="/uploads/",
            key=f"frequency-fetch:{london_date(now)}",
            to=Can.SUBMIT,
        )


@transaction.atomic
def _claim_due(now: datetime) -> list[date]:
    """The latest months that are due. They are put off for an hour, so that no other worker asks for them."""
    lock_name("frequency fetches")
    this_month = now.astimezone(UTC).replace(day=1, hour=0, minute=0, second=0, microsecond=0)
    kept = SampleHour.objects.filter(stream=SampleHour.Stream.PERFORMANCE, hour__lt=this_month).exclude(path="")
    wanted = [start.date() for start in kept.datetimes("hour", "month", tzinfo=UTC)]
    FrequencyFetch.objects.bulk_create(
        [FrequencyFetch(month=month, due_at=now) for month in wanted], ignore_conflicts=True
    )
    due = FrequencyFetch.objects.filter(month__in=wanted, due_at__lte=now).order_by("-month")
    months = list(due.values_list("month", flat=True)[:_MONTHS_AT_ONCE])
    FrequencyFetch.objects.filter(month__in=months).update(due_at=now + HOUR)
    return months


def _fetch(month: date, address: httpx.URL, *, holder: Company, now: datetime) -> None:
    """`holder` is the company among whose uploads the file is listed. It counts for everybody all the same."""
    actor = Actor(None, holder, frozenset({Can.VIEW, Can.SUBMIT}))
    with tempfile.TemporaryFile() as copy:
        frequency_portal.download(address, to=copy)
        copy.flush()
        with transaction.atomic():
            services.receive(actor=actor, file=File(copy, PurePosixPath(address.path).name), now=now)
            FrequencyFetch.objects.filter(month=month).update(due_at=None)
