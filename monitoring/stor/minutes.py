"""Minute metering in storage: one Parquet file for each unit and UTC month."""

import io
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
from pyarrow import parquet

from contracts.register.models import Unit
from monitoring.stor.formats import Readings
from monitoring.stor.models import MeteringMonth
from monitoring.stor.rules.metering import WATTS_PER_MW, Metering
from portal.jobs.storage import keep, stored


def _read(path: str) -> Readings:
    table = parquet.ParquetFile(pa.BufferReader(stored(path, name=path).read())).read(use_threads=False)
    return table["minute"].to_numpy(), table["mw"].to_numpy()


def _joined(parts: list[Readings]) -> Metering:
    return Metering(*(np.concatenate(arrays) for arrays in zip(*parts, strict=True)))


def load(unit: Unit | int, start: datetime, end: datetime) -> Metering:
    """The whole months that touch the span."""
    first, last = (instant.astimezone(UTC).date() for instant in (start, end))
    months = MeteringMonth.objects.filter(unit=unit, month__range=(first.replace(day=1), last)).order_by("month")
    return _joined([_read(month.path) for month in months])


def store(unit: Unit, readings: Readings) -> None:
    """Readings replace those already held for their minutes. Hold the unit's lock."""
    minutes, mw = readings
    months = minutes.astype("datetime64[m]").astype("datetime64[M]")
    for month in np.unique(months):
        day = month.astype("datetime64[D]").item()
        own = months == month
        held = MeteringMonth.objects.filter(unit=unit, month=day).values_list("path", flat=True)
        merged = _joined([*map(_read, held), (minutes[own], mw[own])])
        parquet.write_table(
            pa.table({"minute": merged.minutes, "mw": merged.watts / WATTS_PER_MW}), out := io.BytesIO()
        )
        path = keep(out.getvalue(), folder=f"stor-metering/{unit.pk}", suffix=".parquet")
        MeteringMonth.objects.update_or_create(unit=unit, month=day, defaults={"path": path})
