"""Gathers performance data and its contracts, for the commands and the library alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from contracts.awards.formats import Award, read_awards
from contracts.terms.edition import Edition, edition_in_file, edition_named
from monitoring.response import offline
from monitoring.response.overflow import IN_MEMORY_BYTES
from monitoring.response.series import Series
from portal.kit.errors import InputError, Refused, quoted
from portal.kit.tables import ReadOptions, Source, unpack

Tell = Callable[[str], object]  # Is given each thing that the user should know of how the data was read.
GivenContracts = offline.Contracts | Source  # Held in every block, or a results-by-unit table.


@dataclass(frozen=True)
class Inputs:
    """What some performance data, its contracts and the user's choices come to."""

    units: dict[str, Series]
    terms: offline.Terms
    edition: Edition | None
    mode_a: bool
    awards: Sequence[Award] = ()  # Those of a contracts file.

    def scored(self) -> list[offline.Scored]:
        return offline.score_units(self.units, self.terms, edition=self.edition, mode_a=self.mode_a)

    def blocks(self) -> list[offline.Block]:
        return offline.blocks_of(self.units, self.terms, edition=self.edition, mode_a=self.mode_a)


def chosen_edition(chosen: str | Path | None) -> Edition | None:
    """An edition by its name, or from a file."""
    if not chosen:
        return None
    name = str(chosen)
    is_a_file = name.lower().endswith(".toml") or Path(name).is_file()
    return edition_in_file(Path(name)) if is_a_file else edition_named(name)


def units_in(
    sources: Sequence[Source], reading: ReadOptions, *, unit: str, tell: Tell, memory_bytes: int = IN_MEMORY_BYTES
) -> dict[str, Series]:
    units = offline.read_units(sources, reading, unit=unit, memory_bytes=memory_bytes)
    if skipped := sum(series.skipped for series in units.values()):
        tell(f"{skipped:,} unreadable or unmatched rows were taken as missing data.")
    for series in units.values():
        for note in series.notes:
            tell(note)
    return units


def awards_in(contracts: Source, reading: ReadOptions) -> list[Award]:
    """What was said of the samples' columns and units does not bear on the contracts'."""
    own_reading = replace(reading, columns={}, power_unit="")
    return [award for source in unpack(contracts) for award in read_awards(source, own_reading)]


def with_contracts(
    units: dict[str, Series],
    contracts: GivenContracts,
    reading: ReadOptions,
    *,
    edition: Edition | None,
    mode_a: bool,
    tell: Tell,
) -> Inputs:
    """Data that names no unit is given the name of the only one that the contracts have."""
    if not isinstance(contracts, Source):
        return Inputs(units, lambda unit, block: contracts, edition, mode_a)
    awards = awards_in(contracts, reading)
    names = {award.unit for award in awards}
    if "" in units:
        if len(names) != 1:
            message = f"The data does not name its unit, and {contracts.name} has {len(names)} units."
            raise Refused(f"{message} Say which with --unit.")
        units[next(iter(names))] = units.pop("")
    errors = [_without_contracts(unit, series, contracts.name) for unit, series in units.items() if unit not in names]
    if len(errors) == len(units):
        raise errors[0]
    for error in errors:
        tell(f"Passed over: {error}")
    return Inputs(units, offline.awarded(awards), edition, mode_a, awards)


def _without_contracts(unit: str, series: Series, contracts: str) -> InputError:
    file, row = series.place(int(series.hour(series.hours[0])["t"][0]))
    message = f"{contracts} has no contract for {quoted(unit)}."
    return InputError(message, cure="Check the unit's name in both files.", file=file, row=row, column="unit")
