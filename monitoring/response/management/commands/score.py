from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from deadband.answers.scoring import Scoresheet, score
from monitoring.response.commands import PerformanceCommand
from portal.kit.calendar import spoken
from portal.kit.errors import Refused
from portal.kit.money import pounds

HEADERS = ["Unit", "Start (London)", "Period", "Product", "Error", "k", "K", "Payment", "Why"]
FIGURES = ["Period", "Error", "k", "K", "Payment"]
SHOWN_WARNINGS = 10


class Command(PerformanceCommand):
    help = "Scores performance data against response contracts: each period's error, K, payment and cause."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--frequency",
            metavar="FILE",
            action="append",
            help="The published frequency (dtm,f), against which the data's clock is checked. It may be repeated.",
        )
        parser.add_argument(
            "--energy-limited",
            action="store_true",
            help="Apply the rules on state of energy and on the baseline's ramp, as for a battery (6.8 to 6.13).",
        )
        parser.add_argument(
            "--report",
            metavar="FILE.html",
            type=Path,
            help="Also write one page with the pounds, causes, charts and health.",
        )

    def compute(self, options: dict[str, Any]) -> None:
        report = Path(options["report"]) if options.get("report") else None
        if report and report.suffix.lower() not in (".html", ".htm"):
            raise Refused(f"The report's name must end in .html, so that it cannot overwrite data: not {report}.")
        inputs = self.inputs(options)
        paths = options.get("frequency") or []
        frequency = self.sources([paths] if isinstance(paths, str | Path) else paths)
        sheet = score(inputs, frequency=frequency, energy_limited=options.get("energy_limited", False))
        warnings = sheet.warnings[:SHOWN_WARNINGS]
        for warning in warnings:
            self.stderr.write(f"Warning: {warning}")
        if report:
            from monitoring.health.report import writing  # Its template engine is slow to load.

            writing.write(report, inputs, sheet.scored, warnings=warnings, without_data=sheet.without_data)
        if options["json"]:
            self.print_json(sheet.as_data())
        else:
            self._print_for_a_reader(sheet)

    def _print_for_a_reader(self, sheet: Scoresheet) -> None:
        totals = sheet.as_data()
        rows = totals["periods"]
        self.print_table(HEADERS, map(_cells, rows), right=FIGURES)
        for edition in dict.fromkeys(row.edition for row in sheet.scored if row.edition.second_hand):
            self.stdout.write(
                f"Scored under {edition.name}, whose rules are known second-hand. --json gives each source."
            )
        if totals["periods_without_data"] or totals["awaiting_data"]:
            missing = totals["periods_without_data"]
            none_at_all = f", with no samples for {missing:,} contracted periods" if missing else ""
            self.stdout.write(f"Awaiting data {pounds(totals['awaiting_data'])}{none_at_all}")
        if not all(row["complete"] for row in rows):
            indicative = pounds(totals["indicative_total"])
            self.stdout.write(f"Indicative total {indicative}, if each period that has samples were complete")
        at_risk = f", of which {pounds(totals['at_risk'])} is at risk" if totals["at_risk"] else ""
        self.stdout.write(f"Total {pounds(totals['total'])}{at_risk}")


def _cells(row: dict[str, Any]) -> list[object]:
    return [
        row["unit"],
        spoken(row["start"]),
        row["settlement_period"],
        row["product"],
        f"{row['error']:.2%}",
        f"{row['period_k']:.4f}",
        f"{row['block_k']:.4f}",
        pounds(row["payment"]),
        row["reason"],
    ]
