"""Samples at rest: a Parquet file for each unit and hour."""

from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache

import numpy as np
import pyarrow as pa
from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.utils import timezone
from pyarrow import parquet

from contracts.register.models import Unit
from monitoring.response.models import SampleHour
from monitoring.response.rules.samples import FAST_US
from monitoring.response.series import Columns, joined, taken, within
from monitoring.uploads.models import Upload
from portal.database.prepared import prepared
from portal.jobs.queue import job
from portal.jobs.storage import keep
from portal.kit.calendar import DAY, HOUR, to_micros
from portal.kit.tables.text import owned

SAME_INSTANT_US = FAST_US // 2


@lru_cache(maxsize=8)
def _read(path: str) -> Columns:
    """One stored file's columns. A path names its content, so what is cached cannot go stale."""
    with default_storage.open(path) as file:
        table = parquet.ParquetFile(pa.BufferReader(owned(file.read()))).read(use_threads=False)
    columns = {name: table[name] for name in table.column_names} | {"t": table["t"].cast(pa.int64())}
    return {name: column.to_numpy() for name, column in columns.items()}


def _write(columns: Columns, folder: str) -> str:
    table = pa.table(columns | {"t": pa.array(columns["t"], pa.timestamp("us", "UTC"))})
    without_nulls = pa.schema([field.with_nullable(False) for field in table.schema])  # Much quicker to write.
    buffer = pa.BufferOutputStream()
    parquet.write_table(
        table.cast(without_nulls),
        buffer,
        compression="zstd",
        use_dictionary=False,
        column_encoding=dict.fromkeys(["t", "received_us"], "DELTA_BINARY_PACKED"),
        write_statistics=False,
        write_batch_size=2**16,
    )
    return keep(buffer.getvalue().to_pybytes(), folder=folder, suffix=".parquet")


def hours(unit: Unit, stream: str, start: datetime, end: datetime) -> QuerySet[SampleHour]:
    return SampleHour.objects.filter(unit=unit, stream=stream, hour__gt=start - HOUR, hour__lt=end).order_by("hour")


listed_hours = prepared(hours)


def load(unit: Unit, stream: str, start: datetime, end: datetime) -> Columns | None:
    """A unit's samples in a span, or None if it has none."""
    return load_hours(listed_hours(unit, stream, start, end), start, end)


def load_hours(stored: Iterable[SampleHour], start: datetime, end: datetime) -> Columns | None:
    parts = [within(_read(hour.path), start, end) for hour in stored if hour.path]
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
    stored = listed_hours(unit, stream, hour, hour + HOUR)
    row = stored[0] if stored else SampleHour(unit=unit, stream=stream, hour=hour)
    if row.path:
        columns = merged(_read(row.path), columns)
        discard_later(row)
    row.path = _write(columns, f"samples/{unit.pk}/{stream}/{hour:%Y-%m-%d/%H}")
    row.rows = len(columns["t"])
    row.last_export_mwh = _last_known(columns["soe_export_mwh"])
    row.last_import_mwh = _last_known(columns["soe_import_mwh"])
    row.save()
    row.uploads.add(upload)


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
