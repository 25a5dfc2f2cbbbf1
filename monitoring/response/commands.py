"""The base of the commands that take performance files and their contracts: `score` and `health`."""

from dataclasses import replace
from typing import Any

from django.core.management.base import CommandParser

from monitoring.response.arguments import files_and_contracts, parse_contracts
from monitoring.response.inputs import Inputs, chosen_edition, units_in, with_contracts
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused
from portal.kit.tables import Source

__all__ = ["Inputs", "PerformanceCommand"]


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
        edition = chosen_edition(options["edition"])
        files, words = files_and_contracts(options["files"], options["contract"])
        fixed = parse_contracts(words)
        if not files:
            raise Refused("Name at least one file of performance data.")
        tell = self.stderr.write
        units = units_in(self.sources(files), reading, unit=options["unit"], tell=tell)
        contracts = Source.from_path(options["contracts"]) if options["contracts"] else fixed
        return with_contracts(units, contracts, reading, edition=edition, mode_a=options["mode_a"], tell=tell)
