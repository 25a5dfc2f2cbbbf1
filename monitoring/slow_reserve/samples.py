"""Reserve metering in storage: one Parquet file for each unit and UTC day."""

import io
from collections.abc import Iterable
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
from django.db.models import QuerySet
from pyarrow import parquet

from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import edition_at
from monitoring.slow_reserve.models import MeteringDay
from monitoring.slow_reserve.rules.metering import Metering, Readings
from portal.jobs.storage import keep, stored

DAY_SECONDS = 86_400


def _read(path: str) -> Readings:
    table = parquet.ParquetFile(pa.BufferReader(stored(path, name=path).read())).read(use_threads=False)
    return table["time"].to_numpy(), table["mw"].to_numpy()


def days(unit: Unit, start: datetime, end: datetime) -> QuerySet[MeteringDay]:
    """The days that touch the span."""
    span = (start.astimezone(UTC).date(), end.astimezone(UTC).date())
    return MeteringDay.objects.filter(unit=unit, day__range=span).order_by("day")


def load(held: Iterable[MeteringDay]) -> Metering:
    return Metering(_read(day.path) for day in held)


def store(unit: Unit, readings: Readings, *, received_at: float, upload_id: int) -> None:
    """Stores readings in place of any held for their instants. The caller holds the unit's lock."""
    times, mw = readings
    midnights = times // DAY_SECONDS * DAY_SECONDS
    for midnight in np.unique(midnights).tolist():
        key = {"unit": unit, "day": moment(midnight).date()}
        day = MeteringDay.objects.filter(**key).first() or MeteringDay(**key)
        is_own = midnights == midnight
        earlier = [_read(day.path)] if day.path else []
        merged = Metering([*earlier, (times[is_own], mw[is_own])])
        file = io.BytesIO()
        parquet.write_table(pa.table({"time": merged.times, "mw": merged.mw}), file)
        day.path = keep(file.getvalue(), folder=f"reserve-metering/{unit.pk}", suffix=".parquet")
        for period in merged.whole_periods(edition_at("PSR", midnight).longest_gap_seconds):
            known = day.metered_at.get(str(int(period)), received_at)
            day.metered_at[str(int(period))] = min(known, received_at)
        day.uploads = sorted({*day.uploads, upload_id})
        day.save()
