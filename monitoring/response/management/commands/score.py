from collections.abc import Sequence
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from monitoring.response import offline
from monitoring.response.commands import PerformanceCommand
from monitoring.response.rules import wording
from portal.kit.calendar import SettlementPeriod, iso, spoken
from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds

HEADERS = ["Unit", "Start (London)", "Period", "Product", "Error", "k", "K", "Payment", "Why"]
FIGURES = ["Period", "Error", "k", "K", "Payment"]
SHOWN_WARNINGS = 10


class Command(PerformanceCommand):
    help = "Scores performance data against response contracts: each period's error, K, payment and cause."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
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
        scored = inputs.scored()
        warnings = _warnings(scored)
        for warning in warnings[:SHOWN_WARNINGS]:
            self.stderr.write(f"Warning: {warning}")
        if report:
            from monitoring.health.report import writing  # Its template engine is slow to load.

            writing.write(report, inputs, scored, warnings=warnings[:SHOWN_WARNINGS])
        rows = [_row(row) for row in scored]
        total = sum((row.pay.payment or ZERO for row in scored), ZERO)
        at_risk = sum((row.pay.at_risk for row in scored), ZERO)
        if options["json"]:
            self.print_json(
                {"periods": rows, "total": total, "at_risk": at_risk, "warnings": warnings, "sources": _sources(scored)}
            )
            return
        self.print_table(HEADERS, map(_cells, rows), right=FIGURES)
        for edition in dict.fromkeys(row.edition for row in scored if row.edition.second_hand):
            self.stdout.write(
                f"Scored under {edition.name}, whose rules are known second-hand. --json gives each source."
            )
        self.stdout.write(f"Total {pounds(total)}" + (f", of which {pounds(at_risk)} is at risk" if at_risk else ""))


def _warnings(scored: Sequence[offline.Scored]) -> list[str]:
    """The first of each kind for each unit, with unclear flags before all else."""
    if not scored:
        return ["No contract covers the time of this data."]
    first: dict[tuple[str, str], str] = {}
    for row in scored:
        for finding in (*row.pay.ruling.flagged, *row.pay.ruling.doubted):
            cure = " Use --one-means all." if finding.code == "FLAG" else ""
            whose = f"{row.unit}: " if row.unit else ""
            first.setdefault((finding.code, row.unit), f"{whose}{finding.message}{cure}")
    unclear_flags = [text for (code, _), text in first.items() if code == "FLAG"]
    others = [text for (code, _), text in first.items() if code != "FLAG"]
    return [*unclear_flags, *others]


def _sources(scored: Sequence[offline.Scored]) -> dict[str, Any]:
    """For each edition used, where each of its rules comes from."""
    editions = dict.fromkeys(row.edition for row in scored)
    return {edition.name: {rule: vars(source) for rule, source in edition.sources.items()} for edition in editions}


def _row(row: offline.Scored) -> dict[str, Any]:
    pay = row.pay
    period = SettlementPeriod(pay.start)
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
        "at_risk": pay.at_risk,
        "edition": row.edition.name,
        "second_hand": row.edition.second_hand,
        "worst_at": iso(pay.score.worst.at) if pay.score.worst else None,
        "cause": cause,
        "cause_size": pay.score.cause.size if pay.score.cause else None,
        "reason": reason,
        "flags": [finding.code for finding in (*pay.ruling.flagged, *pay.ruling.doubted)],
    }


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
