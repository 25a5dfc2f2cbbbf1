"""What the portal gives a watcher, and the operator's hourly files from its stored samples."""

import tempfile
import zipfile
from collections.abc import Sequence
from datetime import date, datetime
from functools import partial
from typing import IO, Any

from contracts.register.models import Unit
from contracts.register.queries import units_named
from contracts.terms.bounds import Stack
from monitoring.assessment.loading import UnitRecords
from monitoring.live import exporting, formats, wire
from monitoring.live.rules.hourly import Duty
from monitoring.response import published, store
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules import doubts
from portal.accounts.actor import Actor
from portal.kit.calendar import HOUR, EfaBlock, floor, service_day, service_day_span, steps
from portal.kit.errors import Refused


def terms(actor: Actor, names: Sequence[str], block: EfaBlock) -> dict[str, dict[str, Any] | None]:
    """The facts of each of the actor's units in a block, or None if it has no contract there. Other names are left out."""
    found: dict[str, dict[str, Any] | None] = {}
    for name, unit in units_named(actor, names).items():
        records = UnitRecords(unit, block.start, block.end)
        found[name] = wire.facts_as_data(records.facts(block)) if records.duties.contracts(block) else None
    return found


def hourly_files(unit: Unit, day: date, style: formats.Style, *, now: datetime) -> IO[bytes]:
    """A zip of the file for each hour of a service day, with what their checks found in `checks.txt`."""
    start, end = service_day_span(day)
    samples = partial(store.load, unit, SampleHour.Stream.PERFORMANCE)
    duty = _duty(unit, start, end, now=now)
    hours = list(exporting.checked(unit.identifier, samples, steps(start, duty.end, HOUR), duty, style))
    if not any(hour.file for hour in hours):
        message = f"{unit} has no stored samples in the finished hours of that service day. {_where_to_look(unit)}"
        raise Refused(message, field="day")
    failing = sum(hour.fails for hour in hours)
    lines = [f"{failing} of {len(hours)} hours fail their checks.", *(one for hour in hours for one in hour.findings())]
    if not duty.published:
        lines.append("The portal has no published frequency for this day, so the times were not checked against it.")
    file = tempfile.TemporaryFile()  # noqa: SIM115 - The response closes it.
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("checks.txt", "\n".join([*lines, formats.UNCONFIRMED, ""]))
        for hour in hours:
            if hour.file:
                archive.writestr(hour.file, exporting.content(hour, samples, style))
    file.seek(0)
    return file


def _where_to_look(unit: Unit) -> str:
    stored = SampleHour.objects.filter(unit=unit, stream=SampleHour.Stream.PERFORMANCE).exclude(path="")
    latest = stored.order_by("hour").last()
    return f"Its latest are for {service_day(latest.hour)}." if latest else "Drop its files on Uploads first."


def _duty(unit: Unit, start: datetime, end: datetime, *, now: datetime) -> Duty:
    duties = Duties(unit, start, end)
    frequency = published.frequency_between(
        company_id=unit.company_id, start=start - doubts.CLOCK_REACH, end=end + doubts.CLOCK_REACH
    )

    def stack_at(instant: datetime) -> Stack | None:
        return duties.stack_at(instant) if duties.volumes_mw(instant) else None

    return Duty(
        stack_at=stack_at,
        start=start,
        end=min(end, floor(now, HOUR)),
        energy_limited=duties.unit_at(start).energy_limited,
        published=doubts.published_in(*frequency) if frequency else None,
    )
