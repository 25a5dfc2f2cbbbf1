"""The published frequency at rest: a Parquet file for each upload and day. A unit's clock is checked against it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import reduce
from itertools import groupby

import numpy as np
import pyarrow as pa
from django.core.files.storage import default_storage
from django.db.models import Q, QuerySet
from pyarrow import parquet

from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response.models import FrequencyPart
from monitoring.response.series import Columns, joined, taken, within
from monitoring.uploads import stores
from monitoring.uploads.models import Part, Upload
from portal.jobs.queue import job
from portal.jobs.storage import keep
from portal.kit.calendar import DAY, floor, from_micros
from portal.kit.tables.text import owned

STORE = "published-frequency"
_DAY_US = 86_400 * SECOND


@dataclass(frozen=True)
class PackedDay:
    """One day's readings, as the bytes of their file."""

    day: datetime
    content: bytes


def parts_counting_for(company_id: int) -> QuerySet[FrequencyPart]:
    """Those that count for everybody, and the company's own."""
    return FrequencyPart.objects.filter(Q(company=None) | Q(company=company_id))


def frequency_between(*, company_id: int, start: datetime, end: datetime) -> tuple[Micros, Floats] | None:
    """The readings that count for a company in a span: microseconds since 1970, in order, and hertz. None if none do."""
    counting = parts_counting_for(company_id).filter(day__gt=start - DAY, day__lt=end)
    parts = counting.order_by("day", "received_at", "pk").values_list("day", "path")
    days = []
    for _, of_one_day in groupby(parts, key=lambda part: part[0]):
        days.append(reduce(_overlaid, (_read(path) for _, path in of_one_day)))
    if not days:
        return None
    readings = within(joined(days), start, end)
    if not len(readings["t"]):
        return None
    return readings["t"], readings["f_hz"]


def _overlaid(earlier: Columns, later: Columns) -> Columns:
    """The later readings, and those of the earlier that are a second or more from any of them."""
    first_near = np.searchsorted(later["t"], earlier["t"] - SECOND, side="right")
    past_the_near = np.searchsorted(later["t"], earlier["t"] + SECOND, side="left")
    both = joined([taken(earlier, first_near == past_the_near), later])
    return taken(both, np.argsort(both["t"], kind="stable"))


def _read(path: str) -> Columns:
    with default_storage.open(path) as stored:
        table = parquet.ParquetFile(pa.BufferReader(owned(stored.read()))).read(use_threads=False)
    return {name: table[name].to_numpy() for name in table.column_names}


def packed_days(*, t_us: Micros, f_hz: Floats) -> Iterator[PackedDay]:
    """Readings that are in order of time, cut at each midnight and compressed."""
    midnights = np.flatnonzero(np.diff(t_us // _DAY_US)) + 1
    for times, readings in zip(np.split(t_us, midnights), np.split(f_hz, midnights), strict=True):
        buffer = pa.BufferOutputStream()
        parquet.write_table(
            pa.table({"t": times, "f_hz": readings}),
            buffer,
            compression="zstd",
            use_dictionary=["f_hz"],
            column_encoding={"t": "DELTA_BINARY_PACKED"},
        )
        yield PackedDay(floor(from_micros(int(times[0])), DAY), buffer.getvalue().to_pybytes())


def parts_of(*, company_id: int | None, days: Sequence[PackedDay]) -> list[Part]:
    """Writes a reading's days. With no company, they count for everybody."""
    return [
        Part(
            store=STORE,
            series=str(company_id or ""),
            start=packed.day,
            end=packed.day + DAY,
            path=keep(packed.content, folder=f"frequency/{packed.day:%Y-%m-%d}", suffix=".parquet"),
        )
        for packed in days
    ]


def store(*, upload: Upload, company_id: int | None, days: Sequence[PackedDay]) -> set[datetime]:
    """Deprecated: a kind of file now passes its parts to `stores.enter`. Gives the days that were stored."""
    stores.add_to(upload, parts_of(company_id=company_id, days=days))
    return {packed.day for packed in days}


@job()
def discard(*, path: str) -> None:
    """Only for the jobs that an earlier version queued."""
    if not any(model.objects.filter(path=path).exists() for model in (FrequencyPart, Part)):
        default_storage.delete(path)
