"""`deadband check-br`: checks Balancing Reserve contracts from files, with no database."""

from decimal import Decimal
from typing import Any

from django.core.management.base import CommandParser

from contracts.awards.formats import read_awards
from monitoring.reserve.checking import CHECK_NAMES, check_awards, describe, total_in_words
from monitoring.reserve.collector import collector_paused
from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.instants import period_at
from monitoring.reserve.rules.period import Outcome
from monitoring.reserve.rules.verdicts import UnitType, Verdict
from portal.kit.calendar import spoken
from portal.kit.commands import ComputeCommand
from portal.kit.errors import InputError
from portal.kit.money import ZERO, pounds
from portal.kit.tables import Source


def _shown(amount: Decimal | None) -> str:
    return "unknown" if amount is None else pounds(amount)


def _remarks(outcome: Outcome) -> list[str]:
    """The working of each check that failed or lacked data, then that of the cost, and then any warnings."""
    remarks = [
        f"{CHECK_NAMES[name]}: {check.working}"
        for name, check in outcome.checks.items()
        if check.verdict in (Verdict.FAIL, Verdict.NO_DATA)
    ]
    if outcome.split.in_words:
        remarks.append(outcome.split.in_words)
    if outcome.cost.working:
        remarks.append(f"Incremental Volume Cost: {outcome.cost.working}")
    return remarks + [f"Warning: {warning}" for warning in outcome.warnings]


class Command(ComputeCommand):
    help = "Checks Balancing Reserve contracts against Elexon's data, and says what each period is paid or charged."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="+", metavar="FILE", help="Elexon JSON or CSV. Later files revise earlier.")
        parser.add_argument("--contracts", required=True, metavar="FILE", help="In the results-by-unit layout.")
        parser.add_argument("--unit-type", required=True, choices=[kind.value for kind in UnitType])

    @collector_paused()
    def compute(self, options: dict[str, Any]) -> None:
        reading = self.read_options(options)
        awards = read_awards(Source.from_path(options["contracts"]), reading)
        feed = Feed()
        for source in self.sources(options["files"]):
            feed.add(read_elexon(source, reading))
        checked = list(check_awards(awards=awards, feed=feed, unit_type=UnitType(options["unit_type"])))
        if not checked:
            cure = "Give a file with Balancing Reserve contracts."
            raise InputError("It holds no PBR or NBR contract.", cure=cure, file=options["contracts"])
        total = sum(((outcome.payment or ZERO) - (outcome.cost.amount or ZERO) for _, outcome in checked), ZERO)
        unknown = sum(outcome.payment is None or outcome.cost.amount is None for _, outcome in checked)
        absent = sorted({unit for unit, _ in checked} - feed.names)
        if options["json"]:
            periods = [{"unit": unit, **describe(outcome)} for unit, outcome in checked]
            self.print_json({"periods": periods, "total": total, "unknown_periods": unknown, "absent_units": absent})
            return
        self._print_periods(checked)
        for unit in absent:
            named = ", ".join(sorted(feed.names)[:10]) or "none"
            self.stdout.write(f"No file holds data for {unit}. They name: {named}.")
        self.stdout.write(total_in_words(total, unknown_periods=unknown))

    def _print_periods(self, checked: list[tuple[str, Outcome]]) -> None:
        rows = []
        remarks = []
        for unit, outcome in checked:
            period = period_at(outcome.promise.start)
            product = outcome.promise.product
            verdicts = [check.verdict for check in outcome.checks.values()]
            amounts = [_shown(outcome.payment), _shown(outcome.cost.amount)]
            rows.append([unit, product, spoken(period.start), period.number, outcome.promise.mw, *verdicts, *amounts])
            if lines := _remarks(outcome):
                remarks.append("\n  ".join([f"\n{unit} {product} {spoken(period.start)}", *lines]))
        headers = ["Unit", "Product", "Start (London)", "SP", "MW", *CHECK_NAMES.values(), "Payment", "IVC"]
        self.print_table(headers, rows, right=["SP", "MW", "Payment", "IVC"])
        self.stdout.write("\n".join(remarks))
