"""`deadband settle-stor`: settles one STOR contract from files, with no database."""

from dataclasses import asdict
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from contracts.tenders.formats import read_contract
from contracts.tenders.rules.terms import Service
from monitoring.reserve.instants import moment, period_at
from monitoring.stor.describing import describe_call_off, describe_event, describe_segment, describe_window
from monitoring.stor.formats import read_facts
from monitoring.stor.rules.catalogue import PROVENANCE
from monitoring.stor.rules.outcomes import Segment, Settlement, WindowOutcome
from monitoring.stor.rules.settle import settle
from portal.kit.calendar import london_date, spoken
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused
from portal.kit.money import pounds
from portal.kit.tables import Source
from settlement.reconciliation.rules.claw_backs import reconcile
from settlement.reports.formats import WRITERS
from settlement.reports.rules.reports import REPORTS, build


class Command(ComputeCommand):
    help = "Settles one STOR contract: availability, utilisation, events of default and reconciliations."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("contract", metavar="CONTRACT.toml")
        parser.add_argument(
            "files", nargs="+", metavar="FILE", help="Metering, instructions, declarations, rejections, Elexon data."
        )
        group = parser.add_argument_group("writing a backing sheet as well")
        group.add_argument("--report", choices=list(REPORTS), type=str.upper)
        group.add_argument("--day", type=date.fromisoformat, help="Its day, or any in its month. Default: the first.")
        group.add_argument("--output", type=Path, metavar="FILE", help="A name ending in .csv, .xlsx or .pdf.")

    def compute(self, options: dict[str, Any]) -> None:
        reading = self.read_options(options)
        seasons, company, notes = read_contract(Source.from_path(options["contract"]), encoding=reading.encoding)
        sources = self.sources(options["files"])
        facts = read_facts(sources, unit=seasons[0].terms.unit, options=reading, warn=notes.append)
        settlement = settle(seasons=seasons, facts=facts)
        notes += _warnings(settlement, has_rejections=bool(facts.rejections))
        if options["report"] or options["output"]:
            self._write_sheet(settlement, company, options)
        if options["json"]:
            self.print_json(_as_data(settlement, notes))
        else:
            self._print_call_offs(settlement)
            self._print_windows(settlement, notes)

    def _write_sheet(self, settlement: Settlement, company: str, options: dict[str, Any]) -> None:
        path = options["output"]
        day = options["day"] or settlement.seasons[0].first_day
        if not (options["report"] and path and path.suffix[1:].lower() in WRITERS):
            raise Refused("A backing sheet needs --report, and --output with a name ending in .csv, .xlsx or .pdf.")
        report = REPORTS[options["report"]]
        today = london_date(datetime.now(UTC))
        if report.route != settlement.seasons[0].terms.route:
            raise Refused(f"{report.code} is for {report.route} units, which this is not.")
        sheet = build(report, settlements=[settlement], company=company, day=day, produced=today)
        try:
            path.write_bytes(WRITERS[path.suffix[1:].lower()](sheet))
        except OSError as error:
            raise Refused(f"{path} cannot be written: {error.strerror}.") from None

    def _print_call_offs(self, settlement: Settlement) -> None:
        headers = ["Start (London)", "Stage", "Window", "SP", "Expected MWh", "Delivered MWh", "Capped MWh", "Payment"]
        for call_off in settlement.call_offs:
            base = "" if call_off.base_mw is None else f", base load {float(call_off.base_mw):g} MW"
            self.stdout.write(f"Call-off issued {spoken(moment(call_off.issued))}{base}")
            rows = [_segment_row(segment) for segment in call_off.segments]
            self.print_table(headers, rows, right=headers[3:])
            self.stdout.write("".join(f"{note}\n" for note in call_off.notes) + "\n")

    def _print_windows(self, settlement: Settlement, notes: list[str]) -> None:
        rows = [_window_row(window) for window in settlement.windows]
        headers = ["Window (London)", "State", "Periods", "Penalty", "Payment", "Events of default"]
        self.print_table(headers, rows, right=headers[2:5])
        lines = [
            f"\nAvailability {pounds(settlement.availability_total)}",
            f"Utilisation {pounds(settlement.utilisation_total)}",
        ]
        for found in reconcile(settlement):
            lines.append(f"{found.scope.title()} {found.name}: claw-back {pounds(found.claw_back)}. {found.working}")
        lines += notes
        if any(window.events for window in settlement.windows):
            lines.append(PROVENANCE)
        self.stdout.write("\n".join(lines))


def _warnings(settlement: Settlement, *, has_rejections: bool) -> list[str]:
    """What the user should know before trusting the total."""
    periods = [period for window in settlement.windows for period in window.periods]
    missing = sorted({name for period in periods for name in period.missing})
    waiting = sum(period.payment is None for period in periods)
    notes = []
    if not settlement.windows:
        notes.append("No day between the contract's dates is of its windows' day type.")
    if has_rejections and settlement.seasons[0].terms.service == Service.COMMITTED:
        notes.append("The rejections were passed over: only a flexible unit's windows can be rejected.")
    if missing:
        notes.append(f"Some periods lack data: {', '.join(missing)}.")
    if waiting:
        notes.append(f"{waiting} period(s) await their data, and are not in the total.")
    return notes


def _segment_row(segment: Segment) -> list[Any]:
    return [
        spoken(moment(segment.start)),
        segment.stage,
        "contracted" if segment.contracted else "optional",
        period_at(segment.start).number,
        segment.expected_mwh,
        segment.delivered_mwh,
        segment.capped_mwh,
        pounds(segment.payment),
    ]


def _window_row(window: WindowOutcome) -> list[Any]:
    return [
        spoken(moment(window.start)),
        window.state,
        len(window.periods),
        f"{window.penalty_percent}%",
        pounds(window.payment),
        " ".join(f"{event.code}: {event.detail}" for event in window.events),
    ]


def _as_data(settlement: Settlement, notes: list[str]) -> dict[str, Any]:
    return {
        "unit": settlement.seasons[0].terms.unit,
        "segments": [describe_segment(segment) for call_off in settlement.call_offs for segment in call_off.segments],
        "utilisation_total": settlement.utilisation_total,
        "availability_total": settlement.availability_total,
        "call_offs": list(map(describe_call_off, settlement.call_offs)),
        "windows": list(map(describe_window, settlement.windows)),
        "events": [describe_event(event) for window in settlement.windows for event in window.events],
        "reconciliations": list(map(asdict, reconcile(settlement))),
        "notes": notes,
    }
