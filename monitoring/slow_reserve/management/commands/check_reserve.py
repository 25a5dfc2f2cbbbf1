"""`deadband check-reserve`: checks reserve contracts from files, with no database."""

import time
from decimal import Decimal
from typing import Any

from django.core.management.base import CommandParser

from contracts.awards.formats import Award, read_awards
from contracts.terms.products import PRODUCTS, RESERVE
from monitoring.reserve import checking as balancing
from monitoring.reserve.collector import collector_paused
from monitoring.reserve.rules.verdicts import DIRECTIONS, UnitType, Verdict
from monitoring.slow_reserve.formats import read_parameters
from monitoring.slow_reserve.offline import Checker, Files
from portal.kit.commands import ComputeCommand
from portal.kit.errors import InputError, Refused
from portal.kit.money import ZERO, pounds
from portal.kit.tables import Source

Record = dict[str, Any]


def _balancing_periods(awards: list[Award], checker: Checker) -> list[Record]:
    if not any(award.product in DIRECTIONS for award in awards):
        return []
    if checker.unit_type is None:
        raise Refused("Balancing Reserve is for BM units only. Give --unit-type, or leave its contracts out.")
    checked = balancing.check_awards(awards=awards, feed=checker.files.feed, unit_type=checker.unit_type)
    return [
        {"unit": unit, **balancing.describe(outcome), "events": sorted(outcome.event_codes)}
        for unit, outcome in checked
    ]


def _by_unit_and_time(period: Record) -> tuple[str, str, int]:
    """The order of the periods. Within one half hour, an upward product comes first."""
    return period["unit"], period["start"], 0 if PRODUCTS[period["product"]].upward else 1


def _shown(amount: str | None) -> str:
    return "unknown" if amount is None else pounds(Decimal(amount))


def _sum(records: list[Record], key: str) -> Decimal:
    return sum((Decimal(record[key]) for record in records if record[key] is not None), ZERO)


def _remarks(period: Record) -> list[str]:
    """What to print under a period: each check that failed or lacked data, any cost, and any warnings."""
    troubled = [name for name, verdict in period["checks"].items() if verdict in (Verdict.FAIL, Verdict.NO_DATA)]
    remarks = [f"{name}: {period['workings'][name]}" for name in troubled]
    if period.get("advisory") and period["events"]:
        remarks.append("These rules are unconfirmed, so the payment is at risk and not lost.")
    if period["ivc_working"]:
        title = "Incremental Volume Cost at risk" if "ivc_at_risk" in period else "Incremental Volume Cost"
        remarks.append(f"{title}: {period['ivc_working']}")
    return remarks + [f"Warning: {warning}" for warning in period["warnings"]]


class Command(ComputeCommand):
    help = "Checks Balancing, Quick and Slow Reserve contracts, and says what each period is paid and why."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "files", nargs="+", metavar="FILE", help="Elexon data, metering, baselines, declarations and instructions."
        )
        parser.add_argument("--contracts", required=True, metavar="FILE", help="In the results-by-unit layout.")
        route = parser.add_mutually_exclusive_group(required=True)
        route.add_argument("--unit-type", choices=[kind.value for kind in UnitType], help="For BM units.")
        route.add_argument("--parameters", metavar="FILE.toml", help="For non-BM units.")

    @collector_paused()
    def compute(self, options: dict[str, Any]) -> None:
        reading = self.read_options(options)
        awards = read_awards(Source.from_path(options["contracts"]), reading)
        checker = Checker(
            parameters=read_parameters(Source.from_path(options["parameters"])) if options["parameters"] else None,
            unit_type=UnitType(options["unit_type"]) if options["unit_type"] else None,
            files=Files(self.sources(options["files"]), reading),
            now=time.time(),
        )
        periods = _balancing_periods(awards, checker)
        lines = []
        for unit in checker.check(awards):
            periods += unit.periods()
            lines += unit.utilisation_lines()
        if not periods and not lines:
            cure = f"Give a file with contracts for {', '.join(RESERVE)}."
            raise InputError("It holds no reserve contract.", cure=cure, file=options["contracts"])
        periods.sort(key=_by_unit_and_time)
        total = _sum(periods, "payment") - _sum(periods, "ivc") + _sum(lines, "payment")
        unknown = sum(period["payment"] is None or period["ivc"] is None for period in periods)
        if options["json"]:
            self.print_json({"periods": periods, "utilisation": lines, "total": total, "unknown_periods": unknown})
            return
        self._print_periods(periods)
        self._print_utilisation(lines)
        self.stdout.write(balancing.total_in_words(total, unknown_periods=unknown))

    def _print_periods(self, periods: list[Record]) -> None:
        rows = [
            [
                each["unit"],
                each["product"],
                each["start"],
                each["settlement_period"],
                f"{each['mw']:g}",
                " ".join(each["events"]),
                _shown(each["payment"]),
                _shown(each["ivc"]),
            ]
            for each in periods
        ]
        headers = ["Unit", "Product", "Start", "SP", "MW", "Events", "Payment", "IVC"]
        self.print_table(headers, rows, right=["SP", "MW", "Payment", "IVC"])
        for period in periods:
            if remarks := _remarks(period):
                self.stdout.write("\n  ".join([f"\n{period['unit']} {period['product']} {period['start']}", *remarks]))

    def _print_utilisation(self, lines: list[Record]) -> None:
        if not lines:
            return
        rows = [
            [
                each["unit"],
                each["product"],
                each["start"],
                "optional" if each["optional"] else "firm",
                _shown(each["payment"]),
                each["working"],
            ]
            for each in lines
        ]
        self.stdout.write("\nUtilisation")
        self.print_table(["Unit", "Product", "Start", "Service", "Payment", "Working"], rows, right=["Payment"])
