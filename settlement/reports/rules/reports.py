"""The ten reports, by their file prefixes."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

from contracts.tenders.rules.terms import Route
from contracts.tenders.rules.windows import day_type, term_label, term_of
from monitoring.stor.rules.catalogue import PROVENANCE
from monitoring.stor.rules.outcomes import Settlement
from portal.kit.calendar import DAY, add_months
from settlement.reports.rules import daily, monthly
from settlement.reports.rules.sheet import Ledger, Pairs, Section, Sheet, ledgers


@dataclass(frozen=True)
class Report:
    """
    One of the ten reports.

    The second letter of its code is B for BM units, or N for the others. The third says what it covers: a day's
    availability (A), utilisation (U) or failures (F), or a month by contract (C) or by day (D).
    """

    code: str
    title: str
    columns: tuple[str, ...]
    sections: Callable[[Sequence[Ledger]], list[Section]]

    @property
    def route(self) -> Route:
        return Route.BM if self.code[1] == "B" else Route.NON_BM

    @property
    def subject(self) -> str:
        return self.code[2]

    @property
    def is_monthly(self) -> bool:
        return self.subject in ("C", "D")

    def days(self, day: date) -> tuple[date, date]:
        return (add_months(day, 0), add_months(day, 1) - DAY) if self.is_monthly else (day, day)


_BM = "Total BM Payments"
_NBM = "Total NBM Payments"
REPORTS = {
    report.code: report
    for report in (
        Report("SBA", "Daily Technical Report for BM Availability Payments", daily.SBA, daily.availability),
        Report("SBU", "Daily Technical Report for BM Utilisation", daily.SBU, daily.utilisation),
        Report("SBF", "Daily BM Failures Report", daily.FAILURES, daily.failures),
        Report("SBC", "Monthly BM Payments by Contract", monthly.SBC, partial(monthly.by_contract, label=_BM)),
        Report("SBD", "Monthly BM Payments by Day", monthly.SBD, partial(monthly.by_day, label=_BM)),
        Report("SNA", "Daily Technical Report for NBM Availability Payments", daily.SNA, daily.availability),
        Report("SNU", "Daily Technical Report for NBM Utilisation Payments", daily.SNU, daily.utilisation),
        Report("SNF", "Daily NBM Failures Report", daily.FAILURES, daily.failures),
        Report("SNC", "Monthly NBM Payments by Contract", monthly.SNC, partial(monthly.by_contract, label=_NBM)),
        Report("SND", "Monthly NBM Payments by Day", monthly.SND, partial(monthly.by_day, label=_NBM)),
    )
}


def _header(report: Report, *, company: str, day: date, produced: date, provisional: bool) -> Pairs:
    dated, made = ("Date", "Produced On") if report.code == "SNC" else ("Settlement Date", "Production Date")
    header: Pairs = [
        ("Company Name", company),
        (dated, f"{day:%Y-%m}" if report.is_monthly else day),
        ("Run Type", "Provisional" if provisional else "Complete"),
    ]
    if report.subject in ("A", "U"):
        header.append(("Day Type", day_type(day).value))
    header.append((made, produced))
    if report.code in ("SBA", "SNA", "SNU"):
        header.append(("Price Base", term_label(term_of(day))))
    return header


def _is_provisional(month: Sequence[Ledger]) -> bool:
    awaits_data = any(period.payment is None for ledger in month for _, period in ledger.periods)
    has_open_call_off = any(call_off.pending for ledger in month for call_off, _ in ledger.segments)
    return awaits_data or has_open_call_off


def _notes(report: Report, *, provisional: bool) -> list[str]:
    notes = ["Times are London's. Payments are in pounds, before VAT and before any reconciliation."]
    if report.subject == "F":
        notes.append(PROVENANCE)
    if report.subject == "A":
        notes.append("FF and FM multiply the payment: 1 pays, 0 does not.")
    if provisional:
        notes.append("Part of the month is still to come or awaits data, so these figures may change.")
    return notes


def build(report: Report, *, settlements: Iterable[Settlement], company: str, day: date, produced: date) -> Sheet:
    """
    Builds a report for a day, or for its month.

    `settlements` must cover the day's whole month, because any window that is still open can change the penalty.
    """
    settlements = list(settlements)
    first, last = report.days(day)
    found = ledgers(settlements, route=report.route, first_day=first, last_day=last)
    month = ledgers(settlements, route=report.route, first_day=add_months(day, 0), last_day=add_months(day, 1) - DAY)
    provisional = _is_provisional(month)
    header = _header(report, company=company, day=day, produced=produced, provisional=provisional)
    notes = _notes(report, provisional=provisional)
    return Sheet(report.code, report.title, header, report.columns, report.sections(found), notes)
