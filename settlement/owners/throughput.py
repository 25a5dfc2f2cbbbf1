"""A unit's metered energy over a month. Each stored file is read once, and what it showed is kept."""

import time
from collections.abc import Iterator
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from contracts.register.models import Unit
from contracts.tenders.models import Tender
from contracts.tenders.rules.terms import Kind
from monitoring.response import sample_files
from monitoring.response.models import SampleHour
from monitoring.slow_reserve import samples as reserve_samples
from monitoring.slow_reserve.models import MeteringDay
from portal.kit.calendar import DAY, add_months, month_span
from settlement.owners.models import MeteredEnergy
from settlement.owners.rules import HourOfEnergy, by_hour, fullest

_RESERVE = "reserve"


class _File(NamedTuple):
    source: str
    start: datetime
    path: str


def _files(unit: Unit, start: datetime, end: datetime) -> Iterator[_File]:
    hours = SampleHour.objects.filter(unit=unit, hour__gte=start, hour__lt=end)
    yield from (_File(*row) for row in hours.values_list("stream", "hour", "path"))
    for day in reserve_samples.days(unit, start, end):
        yield _File(_RESERVE, datetime(day.day.year, day.day.month, day.day.day, tzinfo=UTC), day.path)


def _measured(file: _File) -> list[HourOfEnergy]:
    if file.source == _RESERVE:
        metering = reserve_samples.load([MeteringDay(path=file.path)])
        return by_hour(metering.times, metering.mw)
    columns = sample_files.read(file.path)
    return by_hour(columns["t"] / 1e6, columns["p_mw"]) if "p_mw" in columns else []


def _meters_its_load(unit: Unit, month: date) -> bool:
    """In STOR, a demand reducer's metering gives what it imports as a positive figure."""
    accepted = Tender.objects.filter(unit=unit, status=Tender.Status.ACCEPTED, kind=Kind.DEMAND_REDUCER.value)
    return accepted.filter(seasons__first_day__lt=add_months(month, 1), seasons__last_day__gte=month).exists()


def of_month(unit: Unit, month: date, *, give_up_at: float | None = None) -> dict[str, Any] | None:
    """MWh exported and imported, and the hours metered. None if there are still files to read at a monotonic time."""
    start, end = month_span(month)
    stored = MeteredEnergy.objects.filter(unit=unit, start__gt=start - DAY, start__lte=end)
    known = {(row.source, row.start): row for row in stored}
    is_load = _meters_its_load(unit, month)
    hours = []
    for file in _files(unit, start, end):
        row = known.get((file.source, file.start))
        if file.path and (row is None or row.path != file.path):
            if give_up_at is not None and time.monotonic() > give_up_at:
                return None
            values = {"path": file.path, "hours": _measured(file)}
            row, _ = MeteredEnergy.objects.update_or_create(values, unit=unit, source=file.source, start=file.start)
        own = [HourOfEnergy(*hour) for hour in row.hours] if row else []
        hours += [hour.turned_round() for hour in own] if is_load and file.source == _RESERVE else own
    within = [hour for hour in fullest(hours) if start.timestamp() <= hour.start_s < end.timestamp()]
    if not within:
        return {"exported_mwh": None, "imported_mwh": None, "metered_hours": Decimal(0)}
    return {
        "exported_mwh": Decimal(f"{sum(hour.exported_mwh for hour in within):.3f}"),
        "imported_mwh": Decimal(f"{sum(hour.imported_mwh for hour in within):.3f}"),
        "metered_hours": Decimal(f"{sum(hour.metered_s for hour in within) / 3600:.1f}"),
    }
