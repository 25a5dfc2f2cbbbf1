"""Reserve metering in storage: one Parquet file for each unit and UTC day."""

import io
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
from django.db.models import QuerySet
from pyarrow import parquet

from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import edition_at
from monitoring.slow_reserve.models import MeteringDay
from monitoring.slow_reserve.rules.facts import service_day_end
from monitoring.slow_reserve.rules.metering import Metering, Readings
from monitoring.uploads import stores
from monitoring.uploads.file_stores import FileStore
from monitoring.uploads.kinds import Span
from monitoring.uploads.litter import discard_later
from monitoring.uploads.models import Part, Upload
from portal.jobs.storage import keep, stored
from portal.kit.calendar import DAY

FOLDER = "reserve-metering"
DAY_SECONDS = 86_400


def _read(path: str) -> Readings:
    table = parquet.ParquetFile(pa.BufferReader(stored(path, name=path).read())).read(use_threads=False)
    return table["time"].to_numpy(), table["mw"].to_numpy()


def deadline_of(instant: float) -> float:
    """20.7: when a reading is due. After that, only the operator can change it."""
    return service_day_end(instant) + edition_at("PSR", instant).data_hours * 3600


def days(unit: Unit, start: datetime, end: datetime) -> QuerySet[MeteringDay]:
    """The days that touch the span."""
    span = (start.astimezone(UTC).date(), end.astimezone(UTC).date())
    return MeteringDay.objects.filter(unit=unit, day__range=span).order_by("day")


def load(held: Iterable[MeteringDay]) -> Metering:
    return Metering(_read(day.path) for day in held)


def _write(unit: Unit, readings: Readings) -> str:
    file = io.BytesIO()
    parquet.write_table(pa.table({"time": readings[0], "mw": readings[1]}), file, compression="zstd")
    return keep(file.getvalue(), folder=f"{FOLDER}/{unit.pk}", suffix=".parquet")


def parts_of(unit: Unit, readings: Readings, *, received_at: float, upload_id: int) -> list[Part]:
    """Writes a part for each day of some readings that are in order of time."""
    times, mw = readings
    midnights = times // DAY_SECONDS * DAY_SECONDS
    parts = []
    for midnight in np.unique(midnights).tolist():
        is_own = midnights == midnight
        own = times[is_own]
        data = {"first": float(own[0]), "last": float(own[-1]), "received_at": received_at, "uploads": [upload_id]}
        path = _write(unit, (own, mw[is_own]))
        start = moment(midnight)
        parts.append(Part(store=MeteringStore.name, unit=unit, start=start, end=start + DAY, path=path, data=data))
    return parts


def store(unit: Unit, readings: Readings, *, received_at: float, upload_id: int) -> None:
    """Deprecated: a kind of file now passes its parts to `stores.enter`."""
    parts = parts_of(unit, readings, received_at=received_at, upload_id=upload_id)
    stores.add_to(Upload.objects.get(pk=upload_id), parts)


class MeteringStore(FileStore):
    """Of two readings for one instant, that which was received later stands."""

    name = "reserve-metering"
    fed_by = "Metering"

    def is_final(self, part: Part, *, now: datetime) -> bool:
        return now.timestamp() > deadline_of(part.data["first"])

    def cached(self, change: stores.Change, start: datetime) -> Part | None:
        day = days(change.owner, start, start).first()
        return Part(path=day.path, data={"metered_at": day.metered_at, "uploads": day.uploads}) if day else None

    def merge(self, change: stores.Change, start: datetime, parts: Sequence[Part]) -> None:
        held = days(change.owner, start, start)
        discard_later(*held.values_list("path", flat=True))
        if not parts:
            held.delete()
            return
        longest_gap_s = edition_at("PSR", start.timestamp()).longest_gap_seconds
        merged = Metering()
        metered_at: dict[str, float] = {}
        for part in parts:
            merged = Metering([(merged.times, merged.mw), _read(part.path)])
            metered_at |= part.data.get("metered_at", {})
            if (received_at := part.data.get("received_at")) is not None:
                for period in merged.whole_periods(longest_gap_s):
                    metered_at[str(int(period))] = min(metered_at.get(str(int(period)), received_at), received_at)
        values = {
            "path": _write(change.owner, (merged.times, merged.mw)),
            "metered_at": metered_at,
            "uploads": sorted({upload_id for part in parts for upload_id in part.data["uploads"]}),
        }
        MeteringDay.objects.update_or_create(unit=change.owner, day=start.astimezone(UTC).date(), defaults=values)

    def spans(self, change: stores.Change) -> Sequence[Span]:
        first = min(part.data["first"] for part in change.parts)
        last = max(part.data["last"] for part in change.parts)
        return [Span("slow-reserve", change.owner.pk, moment(first), moment(last + 1))]
