"""Performance and operational data as uploads."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import ClassVar

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.response import formats, store
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.series import Series, as_samples
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from portal.kit.calendar import HOUR, MICROSECOND, EfaBlock, from_micros, spoken
from portal.kit.tables import Source
from portal.kit.tables.reader import PIECE_BYTES


class PerformanceFiles(FileKind):
    title, layouts = "Performance data", [formats.PERFORMANCE]
    stream: ClassVar[str] = SampleHour.Stream.PERFORMANCE

    def read(self, intake: Intake, sources: Sequence[Source]) -> dict[Unit, Series]:
        units: dict[Unit, Series] = defaultdict(Series)
        pieces, expected = 0, sum(source.size // PIECE_BYTES + 1 for source in sources)

        def advance() -> None:
            nonlocal pieces
            pieces += 1
            if pieces < expected or pieces > 1:  # A gzip's true size is unknown, so this only ever nears the end.
                intake.progress(pieces / max(expected, pieces + 2))

        for source in sources:
            recording = formats.read_recording(source, self.layouts[0], intake.options, advance)
            unit = intake.unit(recording.unit, file=source.name, row=recording.first_row)
            units[unit].absorb(recording.series)
        return units

    def store(self, intake: Intake, checked: dict[Unit, Series]) -> Stored:
        lock_units(unit.pk for unit in checked)
        summaries, spans = [], []
        for unit, series in checked.items():
            hours, count = series.hours, 0
            duties = Duties(unit, hours[0], hours[-1] + HOUR)
            own: list[list[datetime]] = []
            for hour in hours:
                columns = series.hour(hour)
                if "f_hz" in columns:
                    formats.refuse_kilowatts(as_samples(columns), duties.held(EfaBlock.containing(hour)).stack, series)
                store.add(unit=unit, stream=self.stream, hour=hour, columns=columns, upload=intake.upload)
                count += len(columns["t"])
                first, last = from_micros(columns["t"][0]), from_micros(columns["t"][-1]) + MICROSECOND
                if own and first - own[-1][1] < HOUR and first - own[-1][0] < 24 * HOUR:
                    own[-1][1] = last
                else:
                    own.append([first, last])
            spans += [Span("response", unit.pk, start, end) for start, end in own]
            summaries.append(f"{unit}: {count:,} samples from {spoken(own[0][0])} to {spoken(own[-1][1])}.")
            if series.skipped:
                summaries.append(f"{series.skipped:,} unreadable rows were taken as missing.")
        more = [f"And {len(summaries) - 5} more."] * (len(summaries) > 5)
        return Stored(" ".join(summaries[:5] + more), spans)


class OperationalFiles(PerformanceFiles):
    title, layouts, stream = "Operational data", [formats.OPERATIONAL], SampleHour.Stream.OPERATIONAL
