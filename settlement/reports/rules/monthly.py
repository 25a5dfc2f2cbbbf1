"""Guide 4.1.4, 4.1.5, 4.2.4 and 4.2.5: a month's payments by contract and by day."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from contracts.tenders.rules.windows import day_type, local_day
from monitoring.stor.rules.outcomes import ZERO
from settlement.reports.rules.sheet import Ledger, Line, Section, total

MONEY = ("Avail Payments", "Util In Window", "Util Ex Window", "Util Payments", "Total NBM Payments")
SBC = ("Cont No.", "Cont Id", "Cm /Fx", MONEY[0])
SNC = (*SBC[:3], *MONEY)
SBD = ("Contract No.", "Contract Id", "Day Type", MONEY[0])
SND = (*SBD[:3], *MONEY)


def _days(ledger: Ledger) -> list[Line]:
    days: dict[date, list[Decimal]] = defaultdict(lambda: [ZERO] * 3)
    for _, period in ledger.periods:
        days[local_day(period.start)][0] += period.payment or 0
    for _, segment in ledger.segments:
        days[local_day(segment.start)][1 if segment.contracted else 2] += segment.payment
    lines = []
    for day, (available, inside, outside) in sorted(days.items()):
        amounts = (available, inside, outside, inside + outside, available + inside + outside)
        lines.append(Line(dict(zip(SND, (ledger.terms.number, day, day_type(day).value, *amounts), strict=True))))
    return lines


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
