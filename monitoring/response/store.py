"""Samples at rest: a Parquet file for each unit and hour."""

from collections.abc import Iterable
from datetime import datetime

import numpy as np
from django.db.models import QuerySet

from contracts.register.models import Unit
from monitoring.response import sample_files
from monitoring.response.models import SampleHour
from monitoring.response.rules.overlay import replaced
from monitoring.response.series import Columns, joined, taken, within
from monitoring.uploads import litter, stores
from monitoring.uploads.models import Upload
from portal.database.prepared import prepared
from portal.jobs.queue import job
from portal.kit.calendar import HOUR


def hours(unit: Unit, stream: str, start: datetime, end: datetime) -> QuerySet[SampleHour]:
    return SampleHour.objects.filter(unit=unit, stream=stream, hour__gt=start - HOUR, hour__lt=end).order_by("hour")


listed_hours = prepared(hours)


def load(unit: Unit, stream: str, start: datetime, end: datetime) -> Columns | None:
    """A unit's samples in a span, or None if it has none."""
    return load_hours(listed_hours(unit, stream, start, end), start, end)


def load_hours(stored: Iterable[SampleHour], start: datetime, end: datetime) -> Columns | None:
    parts = [within(sample_files.read(hour.path, since=start), start, end) for hour in stored if hour.path]
    return joined(parts) if any(len(part["t"]) for part in parts) else None


def merged(stored: Columns, arriving: Columns) -> Columns:
    """Deprecated: hours are now worked out from their parts. Lays the arriving samples over the stored ones."""
    both = joined([taken(stored, ~replaced(stored["t"], by=arriving["t"])), arriving])
    return taken(both, np.argsort(both["t"], kind="stable"))


def add(*, unit: Unit, stream: str, hour: datetime, columns: Columns, upload: Upload) -> None:
    """Deprecated: a kind of file now passes its parts to `stores.enter`. Adds samples to the upload's last reading."""
    from monitoring.response.hour_store import part_of  # It reads hours through this module.

    part = part_of(unit=unit, stream=stream, hour=hour, columns=columns, uploads=[upload.pk])
    stores.add_to(upload, [part])


def discard_later(row: SampleHour) -> None:
    """Deprecated: use `litter.discard_later`."""
    litter.discard_later(row.path)


@job()
def discard(*, hour_id: int, path: str) -> None:
    """Only for the jobs that an earlier version queued."""
    litter.discard(paths=[path])
