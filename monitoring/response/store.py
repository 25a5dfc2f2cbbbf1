"""Samples at rest: a Parquet file for each unit and hour."""

from collections.abc import Iterable
from datetime import datetime

import numpy as np
from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.response import sample_files
from monitoring.response.models import SampleHour
from monitoring.response.rules.samples import FAST_US
from monitoring.response.series import Columns, joined, taken, within
from monitoring.uploads.models import Upload
from portal.database.prepared import prepared
from portal.database.upserts import insert_if_new, upsert
from portal.jobs.queue import job
from portal.kit.calendar import DAY, HOUR, to_micros

SAME_INSTANT_US = FAST_US // 2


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
    """Both sets of samples as one. Where they give the same instant, the one that was received later stands."""
    kept = taken(stored, ~_is_replaced(stored, by=arriving, when=np.greater_equal))
    added = taken(arriving, ~_is_replaced(arriving, by=stored, when=np.greater))
    both = joined([kept, added])
    return taken(both, np.argsort(both["t"], kind="stable"))


def _is_replaced(own: Columns, *, by: Columns, when: np.ufunc) -> np.ndarray:
    """Whether each sample has a rival within half a sample. `when` compares the rival's receipt with its own."""
    is_replaced = np.zeros(len(own["t"]), bool)
    after = np.searchsorted(by["t"], own["t"])
    for neighbour in (after - 1, after):
        rival = neighbour.clip(0, len(by["t"]) - 1)
        is_same_instant = np.abs(by["t"][rival] - own["t"]) < SAME_INSTANT_US
        is_replaced |= is_same_instant & when(by["received_us"][rival], own["received_us"])
    return is_replaced


def add(*, unit: Unit, stream: str, hour: datetime, columns: Columns, upload: Upload) -> None:
    """Merges samples into an hour's file. The caller must hold the unit's lock."""
    columns = columns | {"received_us": np.full(len(columns["t"]), to_micros(upload.received_at))}
    stored = listed_hours(unit, stream, hour, hour + HOUR)  # Rows begin on the hour, so there is at most one.
    row = stored[0] if stored else SampleHour(unit=unit, stream=stream, hour=hour)
    if row.path:
        columns = merged(sample_files.read(row.path), columns)
        discard_later(row)
    row.path = sample_files.write(columns, folder=f"samples/{unit.pk}/{stream}/{hour:%Y-%m-%d/%H}")
    row.rows = len(columns["t"])
    row.last_export_mwh = _last_known(columns["soe_export_mwh"])
    row.last_import_mwh = _last_known(columns["soe_import_mwh"])
    upsert([row], unique=["unit", "stream", "hour"])
    insert_if_new(SampleHour.uploads.through(samplehour=row, upload=upload))


def _last_known(values: np.ndarray) -> float | None:
    known = np.flatnonzero(~np.isnan(values))
    return float(values[known[-1]]) if len(known) else None


def discard_later(row: SampleHour) -> None:
    """Deletes an hour's file after a day, since a page or a backup that has already read the row still needs it."""
    discard.enqueue_at(timezone.now() + DAY, hour_id=row.pk, path=row.path)


@job()
def discard(*, hour_id: int, path: str) -> None:
    if not SampleHour.objects.filter(pk=hour_id, path=path).exists():
        default_storage.delete(path)
