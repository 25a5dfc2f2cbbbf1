"""Performance and operational data as uploads."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import ClassVar

import numpy as np

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.response import formats, store
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.series import Series, as_samples
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from portal.kit.calendar import DAY, HOUR, MICROSECOND, EfaBlock, from_micros, spoken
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
class _Stretch:
    """Samples with no break of an hour in them, of at most about a day, to be scored in one go."""

    start: datetime
    end: datetime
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

    def store(self, intake: Intake, checked: dict[Unit, Series]) -> Stored:
        lock_units(unit.pk for unit in checked)
        summaries = []
        spans = []
        warnings = []
        for unit, series in checked.items():
            duties = Duties(unit, series.hours[0], series.hours[-1] + HOUR)
            stretches = self._store_hours(intake, duties, series)
            count = sum(stretch.count for stretch in stretches)
            spans += [Span("response", unit.pk, stretch.start, stretch.end) for stretch in stretches]
            summaries.append(
                f"{unit}: {count:,} samples from {spoken(stretches[0].start)} to {spoken(stretches[-1].end)}."
            )
            if not intake.options.one_means:
                warnings += _unclear_flags(duties, series)
            if not intake.options.power_unit:
                warnings += _unlikely_power(unit, stretches)
        if len(summaries) > UNITS_IN_SUMMARY:
            summaries[UNITS_IN_SUMMARY:] = [f"And {len(summaries) - UNITS_IN_SUMMARY} more."]
        if skipped := sum(series.skipped for series in checked.values()):
            summaries.append(f"{skipped:,} unreadable rows were taken as missing.")
        notes = list(dict.fromkeys(note for series in checked.values() for note in series.notes))
        summaries += notes[:NOTES_IN_SUMMARY]
        if warnings:
            summaries.insert(0, warnings[0].message)
        return Stored(" ".join(summaries), spans, warnings)

    def _store_hours(self, intake: Intake, duties: Duties, series: Series) -> list[_Stretch]:
        """Gives the stretches that the samples lie in."""
        stretches: list[_Stretch] = []
        for hour in series.hours:
            columns = series.hour(hour)
            if "f_hz" in columns:
                formats.refuse_kilowatts(as_samples(columns), duties.stack_at(hour), series)
            store.add(unit=duties.unit, stream=self.stream, hour=hour, columns=columns, upload=intake.upload)
            if intake.joined_with:
                store.hours(duties.unit, self.stream, hour, hour + HOUR).get().uploads.add(*intake.joined_with)
            start = from_micros(columns["t"][0])
            end = from_micros(columns["t"][-1]) + MICROSECOND
            if stretches and start - stretches[-1].end < HOUR and start - stretches[-1].start < DAY:
                stretches[-1].end = end
            else:
                stretches.append(_Stretch(start, end))
            stretches[-1].count += len(columns["t"])
            stretches[-1].peak_mw = max(stretches[-1].peak_mw, float(np.abs(columns["p_mw"]).max()))
        return stretches


def _unlikely_power(unit: Unit, stretches: Sequence[_Stretch]) -> list[Problem]:
    """Until its contracts are known, a small battery's kW can pass for a power station's MW."""
    if all(stretch.peak_mw < UNLIKELY_MW for stretch in stretches):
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
