from typing import Any

from django.core.management.base import CommandParser

from deadband.answers import fleet
from monitoring.health import describing
from monitoring.response.commands import PerformanceCommand
from portal.kit.tables import Source


class Command(PerformanceCommand):
    help = (
        "Estimates each unit's delay, gain, offset and noise from ordinary data, and what a large event would cost it."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--frequency", metavar="FILE", help="A published frequency (dtm,f), to use instead of the reference event."
        )

    def compute(self, options: dict[str, Any]) -> None:
        frequency = Source.from_path(options["frequency"]) if options["frequency"] else None
        units = fleet.health(self.inputs(options), frequency=frequency, reading=self.read_options(options))
        if options["json"]:
            self.print_json({"units": [fleet.as_data(one) for one in units]})
            return
        for one in units:
            rows = [[figure["title"], figure["text"]] for figure in describing.figures(one.health)]
            self.print_table([one.unit or "The unit", "Estimate"], rows)
            self.stdout.write(f"\n{one.outlook.summary}\n\n")
