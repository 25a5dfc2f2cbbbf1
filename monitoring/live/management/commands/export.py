import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from django.core.management.base import CommandError, CommandParser

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_of
from monitoring.live import exporting, formats
from monitoring.live.exporting import Hour
from monitoring.live.formats import CAPACITIES, WITH_CAPACITIES, Style
from monitoring.live.rules.hourly import Duty
from monitoring.response import offline
from monitoring.response.commands import Inputs, PerformanceCommand
from monitoring.response.formats import read_frequency, read_together, refuse_kilowatts
from monitoring.response.rules import doubts
from monitoring.response.series import Columns, Series, as_samples, within
from portal.kit.calendar import HOUR, EfaBlock, floor, from_micros, iso, steps
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions, Source
from portal.kit.tables.reader import columns_in

HEADERS = ["Unit", "Hour (UTC)", "Samples", "Checks", "File"]
UNNAMED = "UNIT"


@dataclass(frozen=True)
class _Recorded:
    """One unit's samples as a stream. `capacities` are the same samples, from those files that give a capacity."""

    series: Series
    capacities: Series | None

    def __call__(self, start: datetime, end: datetime) -> Columns | None:
        columns = _between(self.series, start, end)
        given = _between(self.capacities, start, end) if self.capacities else None
        if columns is None or given is None:
            return columns
        index = given["t"].searchsorted(columns["t"]).clip(max=len(given["t"]) - 1)
        is_given = given["t"][index] == columns["t"]
        return columns | {name: np.where(is_given, given[name][index], np.nan) for name in CAPACITIES}


def _between(series: Series, start: datetime, end: datetime) -> Columns | None:
    hours = set(series.hours).intersection(steps(floor(start, HOUR), end, HOUR))
    columns = within(series.between(sorted(hours)), start, end) if hours else None
    return columns if columns and len(columns["t"]) else None


class Command(PerformanceCommand):
    help = "Checks performance data, and writes the operator's file for each unit and hour (15.4)."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--out", required=True, type=Path, metavar="FOLDER", help="It is made if need be.")
        parser.add_argument("--energy-limited", action="store_true", help="A missing state of energy fails (15.4 v).")
        parser.add_argument(
            "--frequency", metavar="FILE", help="The published frequency (dtm,f), against which the clock is checked."
        )
        group = parser.add_argument_group("the operator's conventions", formats.UNCONFIRMED)
        group.add_argument(
            "--name",
            metavar="PATTERN",
            default=os.environ.get("DEADBAND_EXPORT_NAME", formats.DEFAULT_NAME),
            help="Of each file, with the hour in UTC. By default DEADBAND_EXPORT_NAME, or else %(default)s.",
        )
        group.add_argument(
            "--bits",
            metavar="PRODUCTS",
            default=os.environ.get("DEADBAND_EXPORT_BITS", formats.DEFAULT_BITS),
            help="In the masks, from bit 0. By default DEADBAND_EXPORT_BITS, or else %(default)s.",
        )

    def compute(self, options: dict[str, Any]) -> None:
        style = Style(options["name"], options["bits"])
        inputs = self.inputs(options)
        paths = [Path(word) for word in (*options["files"], *(options["contract"] or [])) if Path(word).is_file()]
        sources = self.sources(paths)
        reading = self.read_options(options)
        present = {source: columns_in(source, WITH_CAPACITIES, reading) for source in sources}
        capacities = _capacities(present, reading, units=list(inputs.units), unit=options["unit"])
        streams = {unit or UNNAMED: _Recorded(own, capacities.get(unit)) for unit, own in inputs.units.items()}
        published = self._published(options)
        hours: list[Hour] = []
        for unit, series in sorted(inputs.units.items()):
            duty = _duty(unit, series, inputs, energy_limited=options["energy_limited"], published=published)
            every_hour = _hours_to_check(series)
            hours += exporting.checked(unit or UNNAMED, streams[unit or UNNAMED], every_hour, duty, style)
        _refuse_kilowatts(inputs)
        _write(hours, streams, style, folder=Path(options["out"]), inputs=paths)
        notes = list(_notes(present, inputs, has_published=bool(published)))
        self._report(hours, notes, as_json=options["json"])

    def _published(self, options: dict[str, Any]) -> doubts.Published | None:
        if not options["frequency"]:
            return None
        return doubts.published_in(*read_frequency(Source.from_path(options["frequency"]), ReadOptions()))

    def _report(self, hours: Sequence[Hour], notes: Sequence[str], *, as_json: bool) -> None:
        if as_json:
            self.print_json({"hours": [asdict(hour) | {"fails": hour.fails} for hour in hours], "notes": notes})
        else:
            self.print_table(HEADERS, map(_cells, hours), right=["Samples"])
            for line in (*(finding for hour in hours for finding in hour.findings()), *notes):
                self.stdout.write(line)
        if failing := sum(hour.fails for hour in hours):
            raise CommandError(f"{failing:,} of {len(hours):,} hours fail their checks. Each was written as it stands.")


def _outcome(hour: Hour) -> str:
    if hour.fails:
        return "fails"
    return "passes" if hour.checked else "no contract"


def _cells(hour: Hour) -> list[object]:
    return [hour.unit, iso(hour.start), f"{hour.samples:,}", _outcome(hour), hour.file or "none"]


def _hours_to_check(series: Series) -> list[datetime]:
    """Those with samples, and those between them that lie in the same blocks."""
    blocks = {EfaBlock.containing(hour) for hour in series.hours}
    hours = sorted(hour for block in blocks for hour in steps(block.start, block.end, HOUR))
    return [hour for hour in hours if series.hours[0] <= hour <= series.hours[-1]]


def _duty(
    unit: str, series: Series, inputs: Inputs, *, energy_limited: bool, published: doubts.Published | None
) -> Duty:
    def stack_at(start: datetime) -> Stack | None:
        block = EfaBlock.containing(start)
        contracts = inputs.terms(unit, block)
        if not contracts:
            return None
        return Stack(offline.volumes_of(contracts), inputs.edition or edition_of(contracts, block.day))

    return Duty(
        stack_at=stack_at,
        start=from_micros(series.hour(series.hours[0])["t"][0]),
        end=from_micros(series.hour(series.hours[-1])["t"][-1]),
        energy_limited=energy_limited,
        published=published,
    )


def _refuse_kilowatts(inputs: Inputs) -> None:
    for block in inputs.blocks():
        own = within(block.columns(), block.held.block.start, block.held.block.end)
        refuse_kilowatts(as_samples(own), block.held.stack, block.series)


def _capacities(
    present: dict[Source, set[str]], reading: ReadOptions, *, units: Sequence[str], unit: str
) -> dict[str, Series]:
    """Scoring has no use for the capacities, so they take a reading of their own. One that cannot be read is left blank."""
    needed = {column.name for column in WITH_CAPACITIES.columns if column.required}
    sources = [source for source, names in present.items() if names & set(CAPACITIES) and names >= needed]
    found: dict[str, Series] = {}
    for recording in read_together(sources, WITH_CAPACITIES, replace(reading, skip_bad_rows=True)) if sources else ():
        found.setdefault(recording.unit or unit or units[0], Series()).absorb(recording.series)
    return found


def _write(
    hours: Sequence[Hour], streams: dict[str, _Recorded], style: Style, *, folder: Path, inputs: Sequence[Path]
) -> None:
    """Each file appears whole or not at all, since something may be watching the folder."""
    targets = {(folder / hour.file).resolve(): hour for hour in hours if hour.file}
    if clashes := [path for path in inputs if path.resolve() in targets]:
        raise Refused(f"{clashes[0]} would be overwritten. Give --out another folder.")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for target, hour in targets.items():
            partial = target.with_name(f".{target.name}.part")
            partial.write_bytes(exporting.content(hour, streams[hour.unit], style))
            partial.replace(target)
    except OSError as error:
        raise Refused(f"{error.filename or folder} cannot be written: {error.strerror}.") from None


def _notes(present: dict[Source, set[str]], inputs: Inputs, *, has_published: bool) -> Iterator[str]:
    for source, names in present.items():
        if "availability" in names and "armed" not in names:
            yield f"{source.name} has no armed column, so every product is written as armed."
    if "" in inputs.units:
        yield f"The data does not name its unit, so it is written as {UNNAMED}. Name it with --unit."
    if not inputs.blocks():
        yield "No contract covers the time of this data, so nothing was checked."
    if not has_published:
        yield "Give --frequency to have the times checked against the published frequency."
    yield f"{formats.UNCONFIRMED} --name and --bits change them."
