"""Guide 4.1.4, 4.1.5, 4.2.4 and 4.2.5: a month's payments by contract and by day."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from contracts.tenders.rules.windows import day_type, local_day
from monitoring.stor.rules.outcomes import ZERO
from settlement.reports.rules.sheet import Ledger, Line, Section, total

MONEY = ("Avail Payments", "Util In Window", "Util Ex Window", "Util Payments", "Total NBM Payments")
_BY_CONTRACT = ("Cont No.", "Cont Id", "Cm /Fx")
_BY_DAY = ("Contract No.", "Contract Id", "Day Type")
SBC = (*_BY_CONTRACT, "Avail Payments")
SNC = (*_BY_CONTRACT, *MONEY)
SBD = (*_BY_DAY, "Avail Payments")
SND = (*_BY_DAY, *MONEY)


@dataclass
class _Day:
    """One day's payments: for availability, and for utilisation inside and outside contracted windows."""

    availability: Decimal = ZERO
    in_window: Decimal = ZERO
    out_of_window: Decimal = ZERO


def _day_line(ledger: Ledger, day: date, paid: _Day) -> Line:
    utilisation = paid.in_window + paid.out_of_window
    return Line(
        {
            "Contract No.": ledger.terms.number,
            "Contract Id": day,  # The guide's layout has no column for the date, so it stands here.
            "Day Type": day_type(day).value,
            "Avail Payments": paid.availability,
            "Util In Window": paid.in_window,
            "Util Ex Window": paid.out_of_window,
            "Util Payments": utilisation,
            "Total NBM Payments": paid.availability + utilisation,
        }
    )


def _days(ledger: Ledger) -> list[Line]:
    days: dict[date, _Day] = defaultdict(_Day)
    for _, period in ledger.periods:
        days[local_day(period.start)].availability += period.payment or ZERO
    for _, segment in ledger.segments:
        paid = days[local_day(segment.start)]
        if segment.contracted:
            paid.in_window += segment.payment
        else:
            paid.out_of_window += segment.payment
    return [_day_line(ledger, day, days[day]) for day in sorted(days)]


def by_contract(ledgers: Sequence[Ledger], *, label: str) -> list[Section]:
    lines = []
    for ledger in ledgers:
        sums = total(ledger.terms.number, _days(ledger), under="Cont No.", columns=MONEY).cells
        lines.append(Line({**sums, "Cont Id": ledger.terms.unit, "Cm /Fx": ledger.terms.service[0]}))
    return [Section([], [*lines, total(label, lines, under="Cont No.", columns=MONEY)])]


def by_day(ledgers: Sequence[Ledger], *, label: str) -> list[Section]:
    sections = []
    everything = []
    for ledger in ledgers:
        days = _days(ledger)
        everything += days
        about = [("Contract No.", ledger.terms.number), ("Contract Id", ledger.terms.unit)]
        sections.append(Section(about, [*days, total(label, days, under="Contract No.", columns=MONEY)]))
    return [*sections, Section([], [total("Company Total", everything, under="Contract No.", columns=MONEY)])]
