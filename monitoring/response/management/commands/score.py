from dataclasses import replace
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from contracts.awards.formats import read_awards
from contracts.terms.edition import edition_named, editions
from monitoring.response import offline
from monitoring.response.arguments import parse_contracts
from monitoring.response.rules import wording
from monitoring.response.series import Series
from portal.kit.calendar import SettlementPeriod, iso, spoken
from portal.kit.commands import ComputeCommand
from portal.kit.errors import InputError, Refused, quoted
from portal.kit.money import ZERO, pounds
from portal.kit.tables import ReadOptions


class Command(ComputeCommand):
    help = "Scores performance data against response contracts: each period's error, K, payment and cause."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="*", metavar="FILE", help="Performance data, in any order.")
        held = parser.add_mutually_exclusive_group(required=True)
        held.add_argument("--contracts", metavar="FILE", help="A results-by-unit file.")
        held.add_argument("--contract", action="extend", nargs="+", metavar="DCL=10@4.50", help="Held in every block.")
        parser.add_argument("--edition", choices=list(editions()), help="By default, the one in force on the day.")
        parser.add_argument("--unit", default="", type=str.upper, help="For files with no unit column.")
        parser.add_argument("--mode-a", action="store_true", help="The unit may respond inside the deadband (6.7 iv).")

    def compute(self, options: dict[str, Any]) -> None:
        reading = self.read_options(options)
        # `--contract` takes many values, so it also gathers any files that are named after it.
        given = options["contract"] or []
        fixed = parse_contracts([word for word in given if not Path(word).is_file()])
        if not (files := [*options["files"], *(word for word in given if Path(word).is_file())]):
            raise Refused("Name at least one file of performance data.")
        units = offline.read_units(self.sources(files), reading, unit=options["unit"])
        terms = self._terms(options["contracts"], units, reading) if options["contracts"] else lambda unit, block: fixed
        edition = edition_named(options["edition"]) if options["edition"] else None
        scored = offline.score_units(units, terms, edition=edition, mode_a=options["mode_a"])
        if skipped := sum(series.skipped for series in units.values()):
            self.stderr.write(f"{skipped:,} unreadable rows were taken as missing data.")
        if not scored:
            self.stderr.write("No contract covers the time of this data.")
        rows, total = list(map(_row, scored)), sum((row.pay.payment or ZERO for row in scored), ZERO)
        if options["json"]:
            self.print_json({"periods": rows, "total": total})
            return
        self.print_table(
            ["Unit", "Start (London)", "Period", "Product", "Error", "k", "K", "Payment", "Why"],
            [
                [
                    r["unit"],
                    spoken(r["start"]),
                    r["settlement_period"],
                    r["product"],
                    f"{r['error']:.2%}",
                    f"{r['period_k']:.4f}",
                    f"{r['block_k']:.4f}",
                    pounds(r["payment"]),
                    r["reason"],
                ]
                for r in rows
            ],
            right=["Period", "Error", "k", "K", "Payment"],
        )
        self.stdout.write(f"Total {pounds(total)}")

    def _terms(self, path: str, units: dict[str, Series], reading: ReadOptions) -> offline.Terms:
        awards = [
            award for source in self.sources([path]) for award in read_awards(source, replace(reading, columns={}))
        ]
        names = {award.unit for award in awards}
        if "" in units:
            if len(names) != 1:
                raise Refused(
                    f"The data does not name its unit, and {path} has {len(names)} units. Say which with --unit."
                )
            units[names.copy().pop()] = units.pop("")
        for unit, series in units.items():
            if unit not in names:
                file, row = series.place(int(series.hour(series.hours[0])["t"][0]))
                message = f"{path} has no contract for {quoted(unit)}."
                raise InputError(
                    message, cure="Check the unit's name in both files.", file=file, row=row, column="unit"
                )
        return offline.awarded(awards)


def _row(row: offline.Scored) -> dict[str, Any]:
    pay, period = row.pay, SettlementPeriod(row.pay.start)
    assert pay.score and pay.block_k is not None
    cause, reason = wording.explain(pay, row.edition)
    return {
        "unit": row.unit,
        "product": row.product,
        "start": pay.start,
        "settlement_date": period.day,
        "settlement_period": period.number,
        "samples": pay.score.samples,
        "complete": pay.score.complete,
        "available": pay.available,
        "error": float(pay.score.error),
        "period_k": float(pay.score.k),
        "block_k": float(pay.block_k),
        "payment": pay.payment,
        "edition": row.edition.name,
        "worst_at": pay.score.worst and iso(pay.score.worst.at),
        "cause": cause,
        "cause_size": pay.score.cause and pay.score.cause.size,
        "reason": reason,
    }
