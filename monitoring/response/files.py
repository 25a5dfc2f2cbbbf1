"""Performance and operational data as uploads."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import ClassVar

import numpy as np
from django.conf import settings

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.response import formats, store
from monitoring.response.hour_store import part_of
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.series import Series, as_samples
from monitoring.uploads import stores
from monitoring.uploads.kinds import FileKind, Intake, Stored
from monitoring.uploads.models import Part
from portal.kit.calendar import HOUR, MICROSECOND, EfaBlock, from_micros, spoken
from portal.kit.errors import Problem
from portal.kit.tables import Source
from portal.kit.tables.reader import PIECE_BYTES

UNITS_IN_SUMMARY = 5
NOTES_IN_SUMMARY = 5
UNLIKELY_MW = 500


class _Progress:
    """Counts pieces. A gzip's true size is unknown, so the share only ever nears the end."""

    def __init__(self, intake: Intake, sources: Sequence[Source]) -> None:
        self._intake = intake
        self._expected = sum(source.size // PIECE_BYTES + 1 for source in sources)
        self._pieces = 0

    def advance(self) -> None:
        self._pieces += 1
        is_the_only_piece = self._pieces == self._expected == 1
        if not is_the_only_piece:
            self._intake.progress(self._pieces / max(self._expected, self._pieces + 2))


@dataclass
class _Written:
    """One unit's parts, in order of time."""

    parts: list[Part] = field(default_factory=list)
    count: int = 0
    peak_mw: float = 0


class PerformanceFiles(FileKind):
    title = "Performance data"
    layouts = [formats.PERFORMANCE]
    is_joined_on_time = True
    stream: ClassVar[str] = SampleHour.Stream.PERFORMANCE

    def read(self, intake: Intake, sources: Sequence[Source]) -> dict[Unit, Series]:
        units: dict[Unit, Series] = defaultdict(Series)
        progress = _Progress(intake, sources)
        usual = str(intake.usual_unit or "")
        for recording in formats.read_together(sources, self.layouts[0], intake.options, progress.advance, unit=usual):
            unit = intake.unit(recording.unit, file=recording.file, row=recording.first_row)
            units[unit].absorb(recording.series)
        return units

    def parts(self, intake: Intake, checked: dict[Unit, Series]) -> list[Part]:
        return [part for unit, series in checked.items() for part in self._written(intake, unit, series).parts]

    def store(self, intake: Intake, checked: dict[Unit, Series]) -> Stored:
        lock_units(unit.pk for unit in checked)
        summaries = []
        spans = []
        warnings = []
        for unit, series in checked.items():
            duties = Duties(unit, series.hours[0], series.hours[-1] + HOUR)
            written = self._written(intake, unit, series, duties=duties)
            spans += stores.enter(intake, written.parts)
            first = from_micros(written.parts[0].data["first"])
            end = from_micros(written.parts[-1].data["last"]) + MICROSECOND
            summaries.append(f"{unit}: {written.count:,} samples from {spoken(first)} to {spoken(end)}.")
            warnings += _past_retention(unit, written.parts)
            if not intake.options.one_means:
                warnings += _unclear_flags(duties, series)
            if not intake.options.power_unit:
                warnings += _unlikely_power(unit, written.peak_mw)
        if len(summaries) > UNITS_IN_SUMMARY:
            summaries[UNITS_IN_SUMMARY:] = [f"And {len(summaries) - UNITS_IN_SUMMARY} more."]
        if skipped := sum(series.skipped for series in checked.values()):
            summaries.append(f"{skipped:,} unreadable rows were taken as missing.")
        notes = list(dict.fromkeys(note for series in checked.values() for note in series.notes))
        summaries += notes[:NOTES_IN_SUMMARY]
        if warnings:
            summaries.insert(0, warnings[0].message)
        return Stored(" ".join(summaries), spans, warnings)

    def _written(self, intake: Intake, unit: Unit, series: Series, *, duties: Duties | None = None) -> _Written:
        """Writes a part for each hour. Given the unit's duties, it refuses power that they show to be in kW."""
        written = _Written()
        uploads = [upload.pk for upload in (intake.upload, *intake.joined_with)]
        for hour in series.hours:
            columns = series.hour(hour)
            if duties and "f_hz" in columns:
                formats.refuse_kilowatts(as_samples(columns), duties.stack_at(hour), series)
            written.parts.append(part_of(unit=unit, stream=self.stream, hour=hour, columns=columns, uploads=uploads))
            written.count += len(columns["t"])
            written.peak_mw = max(written.peak_mw, float(np.abs(columns["p_mw"]).max()))
        for earlier, later in pairwise(written.parts):
            earlier.data["around"].append(later.data["first"])
            later.data["around"].append(earlier.data["last"])
        return written


def _past_retention(unit: Unit, parts: Sequence[Part]) -> list[Problem]:
    """Says so if any of the samples were too few to take the place of an hour that is past retention."""
    if not settings.SAMPLE_RETENTION_DAYS:
        return []
    hours = {part.start for part in parts}
    rows = store.listed_hours(unit, parts[0].series, parts[0].start, parts[-1].end)
    unscored = [row.hour for row in rows if not row.path and row.hour in hours]
    if not unscored:
        return []
    message = (
        f"{unit}'s samples from {spoken(unscored[0])} are past retention, and this file gives only some of them again, "
        "so that hour keeps its result."
    )
    return [Problem(message=message, cure="To have it scored again, send the whole hour.")]


def _unlikely_power(unit: Unit, peak_mw: float) -> list[Problem]:
    """Until its contracts are known, a small battery's kW can pass for a power station's MW."""
    if peak_mw < UNLIKELY_MW:
        return []
    message = f"{unit}'s power has been read as MW, and reaches {UNLIKELY_MW} MW or more."
    cure = "Read it again, and say whether it is in kW or in MW."
    return [Problem(message=message, cure=cure, column="p_mw", option="power_unit")]


def _unclear_flags(duties: Duties, series: Series) -> list[Problem]:
    """Flags of only 0 and 1 are unclear, unless the unit is known to hold DCL alone."""
    blocks = {EfaBlock.containing(hour) for hour in series.hours}
    products = {contract.product for block in blocks for contract in duties.contracts(block)}
    if products == {"DCL"}:
        return []
    return [
        Problem(
            message=f"{duties.unit}'s {name} holds only 0 and 1. It has been read as a mask, in which 1 is DCL alone.",
            cure="If 1 means every product, have it read that way.",
            column=name,
            option="one_means",
        )
        for name in series.masks_of_only_zero_and_one()
    ]


class OperationalFiles(PerformanceFiles):
    title = "Operational data"
    layouts = [formats.OPERATIONAL]
    is_joined_on_time = False
    stream = SampleHour.Stream.OPERATIONAL
