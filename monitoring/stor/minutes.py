"""Minute metering in storage: one Parquet file for each unit and UTC month."""

import io
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
from pyarrow import parquet

from contracts.register.models import Unit
from monitoring.stor.formats import Readings, joined
from monitoring.stor.models import MeteringMonth
from monitoring.stor.rules.metering import WATTS_PER_MW, Metering
from portal.jobs.storage import keep, stored


def _read(path: str) -> Readings:
    table = parquet.ParquetFile(pa.BufferReader(stored(path, name=path).read())).read(use_threads=False)
    return table["minute"].to_numpy(), table["mw"].to_numpy()


def load(unit: Unit | int, start: datetime, end: datetime) -> Metering:
    """A unit's metering for the whole months that touch a span."""
    first_month = start.astimezone(UTC).date().replace(day=1)
    last_day = end.astimezone(UTC).date()
    months = MeteringMonth.objects.filter(unit=unit, month__range=(first_month, last_day)).order_by("month")
    return joined([_read(month.path) for month in months])


def store(unit: Unit, readings: Readings) -> None:
    """Stores readings in place of any held for their minutes. The caller holds the unit's lock."""
    minutes, mw = readings
    months = minutes.astype("datetime64[m]").astype("datetime64[M]")
    for month in np.unique(months):
        day = month.astype("datetime64[D]").item()
        own = months == month
        held = MeteringMonth.objects.filter(unit=unit, month=day).values_list("path", flat=True)
        merged = joined([*map(_read, held), (minutes[own], mw[own])])
        file = io.BytesIO()
        parquet.write_table(pa.table({"minute": merged.minutes, "mw": merged.watts / WATTS_PER_MW}), file)
        path = keep(file.getvalue(), folder=f"stor-metering/{unit.pk}", suffix=".parquet")
        MeteringMonth.objects.update_or_create(unit=unit, month=day, defaults={"path": path})
