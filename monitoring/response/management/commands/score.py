from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from django.core.management.base import CommandParser

from contracts.terms.windows import Floats, Micros
from monitoring.response import offline
from monitoring.response.commands import PerformanceCommand
from monitoring.response.formats import read_frequency
from monitoring.response.rules import doubts, wording
from portal.kit.calendar import HALF_HOUR, SettlementPeriod, iso, spoken, to_micros
from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds
from portal.kit.tables import ReadOptions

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
        frequency = self._published_frequency(options)
        blocks = offline.assess_blocks(
            inputs.blocks(),
            inputs.terms,
            published=doubts.published_in(*frequency) if frequency else None,
            energy_limited=options.get("energy_limited", False),
        )
        scored = [row for block in blocks for row in block.rows if row.pay.score]
        without_data = [row for block in blocks for row in block.rows if not row.pay.score]
        without_data += offline.without_any_data(inputs.awards, inputs.units, edition=inputs.edition)
        warnings = [*_warnings(scored), *_energy_warnings(blocks)]
        if frequency:
            warnings += _unchecked(scored, published_us=frequency[0])
        for warning in warnings[:SHOWN_WARNINGS]:
            self.stderr.write(f"Warning: {warning}")
        if report:
            from monitoring.health.report import writing  # Its template engine is slow to load.

            writing.write(report, inputs, scored, warnings=warnings[:SHOWN_WARNINGS], without_data=without_data)
        totals = _totals(scored, without_data)
        if options["json"]:
            rows = [_row(row) for row in scored]
            self.print_json({"periods": rows, **totals, "warnings": warnings, "sources": _sources(scored)})
        else:
            self._print_for_a_reader(scored, totals)

    def _print_for_a_reader(self, scored: Sequence[offline.Scored], totals: dict[str, Any]) -> None:
        rows = [_row(row) for row in scored]
        self.print_table(HEADERS, map(_cells, rows), right=FIGURES)
        for edition in dict.fromkeys(row.edition for row in scored if row.edition.second_hand):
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

    def _published_frequency(self, options: dict[str, Any]) -> tuple[Micros, Floats] | None:
        """The options that say how to read the unit's own files do not bear on the operator's."""
        paths = options.get("frequency") or []
        sources = self.sources([paths] if isinstance(paths, str | Path) else paths)
        if not sources:
            return None
        times, readings = zip(*(read_frequency(source, ReadOptions()) for source in sources), strict=True)
        t_us, first = np.unique(np.concatenate(times), return_index=True)
        return t_us, np.concatenate(readings)[first]


def _totals(scored: Sequence[offline.Scored], without_data: Sequence[offline.Scored]) -> dict[str, Any]:
    return {
        "total": sum((row.pay.payment or ZERO for row in scored), ZERO),
        "at_risk": sum((row.pay.at_risk for row in scored), ZERO),
        "indicative_total": sum((row.pay.indicative for row in scored), ZERO),
        "awaiting_data": sum((row.awaiting_data for row in (*scored, *without_data)), ZERO),
        "periods_without_data": len({(row.unit, row.pay.start) for row in without_data}),
    }


def _energy_warnings(blocks: Sequence[offline.Assessed]) -> list[str]:
    """One for each unit to which the rules on energy and ramps would matter, had they been applied."""
    first: dict[str, str] = {}
    for block in blocks:
        if finding := block.if_energy_limited:
            whose = f"{block.unit}: " if block.unit else ""
            advice = "If the unit is energy limited, as a battery is, use --energy-limited, which would find this:"
            first.setdefault(block.unit, f"{whose}{advice} {finding.message}")
    return list(first.values())


def _unchecked(scored: Sequence[offline.Scored], *, published_us: Micros) -> list[str]:
    """A warning if the published frequency leaves out some periods, since silence would seem to clear their clock."""
    starts = sorted({row.pay.start for row in scored})
    bounds_us = np.array([[to_micros(start), to_micros(start + HALF_HOUR)] for start in starts]).reshape(-1, 2)
    first, after = np.searchsorted(published_us, bounds_us).T
    missed = [start for start, count in zip(starts, after - first, strict=True) if count == 0]
    if not missed:
        return []
    return [f"The published frequency does not cover {len(missed):,} of the periods, the first at {spoken(missed[0])}."]


def _warnings(scored: Sequence[offline.Scored]) -> list[str]:
    """The first of each kind for each unit, with unclear flags before all else."""
    if not scored:
        return ["No contract covers the time of this data."]
    first: dict[tuple[str, str], str] = {}
    for row in scored:
        whose = f"{row.unit}: " if row.unit else ""
        if row.pay.score and row.pay.score.slow_step_s:
            first.setdefault(("DATA", row.unit), f"{whose}{wording.too_slow(row.pay.score)}")
        for finding in (*row.pay.ruling.flagged, *row.pay.ruling.doubted):
            cure = " Use --one-means all." if finding.code == "FLAG" else ""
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
    own = pay.score.cause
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
        "indicative": pay.indicative,
        "edition": row.edition.name,
        "second_hand": row.edition.second_hand,
        "worst_at": iso(pay.score.worst.at) if pay.score.worst else None,
        "cause": cause,
        "cause_size": own.size if own else None,
        "cause_began": iso(own.began) if own and own.began else None,
        "causes": [fault.code for fault in own.faults] if own else [],
        "error_remaining": own.remains if own else None,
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
