from dataclasses import replace
from typing import Any

from django.core.management.base import CommandParser

from monitoring.health import describing
from monitoring.health.formats import read_events
from monitoring.health.offline import check_units
from monitoring.health.rules.events import REFERENCE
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
        events = REFERENCE
        if options["frequency"]:
            reading = replace(self.read_options(options), columns={})
            events = read_events(Source.from_path(options["frequency"]), reading)
        units = check_units(self.inputs(options), events)
        if options["json"]:
            self.print_json(
                {"units": [{"unit": one.unit, **describing.as_data(one.health, one.outlook)} for one in units]}
            )
            return
        for one in units:
            rows = [[figure["title"], figure["text"]] for figure in describing.figures(one.health)]
            self.print_table([one.unit or "The unit", "Estimate"], rows)
            self.stdout.write(f"\n{one.outlook.summary}\n\n")
