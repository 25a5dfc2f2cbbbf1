"""The base of the commands that take performance files and their contracts: `score` and `health`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from contracts.awards.formats import Award, read_awards
from contracts.terms.edition import Edition, edition_in_file, edition_named
from monitoring.response import offline
from monitoring.response.arguments import parse_contracts
from monitoring.response.series import Series
from portal.kit.commands import ComputeCommand
from portal.kit.errors import InputError, Refused, quoted
from portal.kit.tables import ReadOptions


@dataclass(frozen=True)
class Inputs:
    """What a command's files and flags come to."""

    units: dict[str, Series]
    terms: offline.Terms
    edition: Edition | None
    mode_a: bool
    awards: Sequence[Award] = ()  # Those of a contracts file.

    def scored(self) -> list[offline.Scored]:
        return offline.score_units(self.units, self.terms, edition=self.edition, mode_a=self.mode_a)

    def blocks(self) -> list[offline.Block]:
        return offline.blocks_of(self.units, self.terms, edition=self.edition, mode_a=self.mode_a)


class PerformanceCommand(ComputeCommand):
    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="*", metavar="FILE", help="Performance data, in any order.")
        held = parser.add_mutually_exclusive_group(required=True)
        held.add_argument("--contracts", metavar="FILE", help="A results-by-unit file.")
        held.add_argument("--contract", action="extend", nargs="+", metavar="DCL=10@4.50", help="Held in every block.")
        parser.add_argument(
            "--edition",
            metavar="NAME|FILE.toml",
            help="An edition such as response-2023, or a file that holds one. By default, the one in force on the day.",
        )
        parser.add_argument("--unit", default="", type=str.upper, help="For files with no unit column.")
        parser.add_argument("--mode-a", action="store_true", help="The unit may respond inside the deadband (6.7 iv).")
        parser.add_argument(
            "--one-means",
            choices=["dcl", "all"],
            default="",
            help="What 1 means in a column of flags that holds only 0 and 1. By default DCL alone, as in a mask.",
        )

    def inputs(self, options: dict[str, Any]) -> Inputs:
        reading = replace(self.read_options(options), one_means=options.get("one_means", ""))
        edition = _edition(options["edition"])
        # `--contract` takes many values, so it also gathers any files that are named after it.
        given = options["contract"] or []
        fixed = parse_contracts([word for word in given if not Path(word).is_file()])
        files = [*options["files"], *(word for word in given if Path(word).is_file())]
        if not files:
            raise Refused("Name at least one file of performance data.")
        units = offline.read_units(self.sources(files), reading, unit=options["unit"])
        if skipped := sum(series.skipped for series in units.values()):
            self.stderr.write(f"{skipped:,} unreadable or unmatched rows were taken as missing data.")
        for series in units.values():
            for note in series.notes:
                self.stderr.write(note)
        if not options["contracts"]:
            return Inputs(units, lambda unit, block: fixed, edition, options["mode_a"])
        awards = self._awards(options["contracts"], units, reading)
        return Inputs(units, offline.awarded(awards), edition, options["mode_a"], awards)

    def _awards(self, path: str, units: dict[str, Series], reading: ReadOptions) -> list[Award]:
        """The contracts in a file. Data that names no unit is given the name of the file's only one."""
        own_reading = replace(reading, columns={}, power_unit="")
        awards = [award for source in self.sources([path]) for award in read_awards(source, own_reading)]
        names = {award.unit for award in awards}
        if "" in units:
            if len(names) != 1:
                raise Refused(
                    f"The data does not name its unit, and {path} has {len(names)} units. Say which with --unit."
                )
            units[next(iter(names))] = units.pop("")
        errors = [_without_contracts(unit, series, path) for unit, series in units.items() if unit not in names]
        if len(errors) == len(units):
            raise errors[0]
        for error in errors:
            self.stderr.write(f"Passed over: {error}")
        return awards


def _edition(chosen: str | None) -> Edition | None:
    if not chosen:
        return None
    is_a_file = chosen.lower().endswith(".toml") or Path(chosen).is_file()
    return edition_in_file(Path(chosen)) if is_a_file else edition_named(chosen)


def _without_contracts(unit: str, series: Series, path: str) -> InputError:
    file, row = series.place(int(series.hour(series.hours[0])["t"][0]))
    message = f"{path} has no contract for {quoted(unit)}."
    return InputError(message, cure="Check the unit's name in both files.", file=file, row=row, column="unit")
