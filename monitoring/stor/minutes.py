"""Minute metering in storage: one Parquet file for each unit and UTC month."""

import io
from collections.abc import Sequence
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
from pyarrow import parquet

from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.stor.formats import Readings, joined
from monitoring.stor.models import MeteringMonth
from monitoring.stor.rules.metering import WATTS_PER_MW, Metering
from monitoring.uploads import stores
from monitoring.uploads.file_stores import FileStore
from monitoring.uploads.kinds import Span
from monitoring.uploads.litter import discard_later
from monitoring.uploads.models import Part
from portal.jobs.storage import keep, stored

FOLDER = "stor-metering"


def _read(path: str) -> Readings:
    table = parquet.ParquetFile(pa.BufferReader(stored(path, name=path).read())).read(use_threads=False)
    return table["minute"].to_numpy(), table["mw"].to_numpy()


def load(unit: Unit | int, start: datetime, end: datetime) -> Metering:
    """A unit's metering for the whole months that touch a span."""
    first_month = start.astimezone(UTC).date().replace(day=1)
    last_day = end.astimezone(UTC).date()
    months = MeteringMonth.objects.filter(unit=unit, month__range=(first_month, last_day)).order_by("month")
    return joined([_read(month.path) for month in months])


def _write(unit: Unit, metering: Metering) -> str:
    file = io.BytesIO()
    table = pa.table({"minute": metering.minutes, "mw": metering.watts / WATTS_PER_MW})
    parquet.write_table(table, file, compression="zstd")
    return keep(file.getvalue(), folder=f"{FOLDER}/{unit.pk}", suffix=".parquet")


def parts_of(unit: Unit, readings: Readings) -> list[Part]:
    """Writes a part for each month of some readings."""
    minutes, mw = readings
    months = minutes.astype("datetime64[m]").astype("datetime64[M]")
    parts = []
    for month in np.unique(months):
        own = Metering(minutes[months == month], mw[months == month])
        start = month.astype("datetime64[s]").item().replace(tzinfo=UTC)
        end = (month + 1).astype("datetime64[s]").item().replace(tzinfo=UTC)
        data = {"first": int(own.minutes[0]), "last": int(own.minutes[-1])}
        parts.append(Part(store=MinuteStore.name, unit=unit, start=start, end=end, path=_write(unit, own), data=data))
    return parts


def store(unit: Unit, readings: Readings) -> None:
    """Deprecated: a kind of file now passes its parts to `stores.enter`. The caller holds the unit's lock."""
    stores.add_unsourced(parts_of(unit, readings))


class MinuteStore(FileStore):
    """Of two readings for one minute, that which was received later stands."""

    name = "stor-metering"
    fed_by = "Metering"

    def is_final(self, part: Part, *, now: datetime) -> bool:
        return True

    def cached(self, change: stores.Change, start: datetime) -> Part | None:
        month = MeteringMonth.objects.filter(unit=change.owner, month=start.date()).first()
        return Part(path=month.path) if month else None

    def merge(self, change: stores.Change, start: datetime, parts: Sequence[Part]) -> None:
        held = MeteringMonth.objects.filter(unit=change.owner, month=start.date())
        discard_later(*held.values_list("path", flat=True))
        if not parts:
            held.delete()
            return
        path = _write(change.owner, joined([_read(part.path) for part in parts]))
        MeteringMonth.objects.update_or_create(unit=change.owner, month=start.date(), defaults={"path": path})

    def spans(self, change: stores.Change) -> Sequence[Span]:
        first = min(part.data["first"] for part in change.parts)
        last = max(part.data["last"] for part in change.parts)
        return [Span("stor", change.owner.pk, moment(first * 60), moment((last + 1) * 60))]
