"""The shape of a backing sheet, and a contract's entries for a span of days."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from contracts.tenders.rules.terms import Route, Terms
from contracts.tenders.rules.windows import DAY_MINUTES, instant_at
from monitoring.stor.rules.outcomes import ZERO, CallOff, Event, Period, Segment, Settlement, WindowOutcome

Pairs = list[tuple[str, Any]]


class Line(NamedTuple):
    """Cells by column. A total has its label in the first column."""

    cells: dict[str, Any]
    is_total: bool = False


@dataclass(frozen=True)
class Section:
    about: Pairs
    lines: list[Line]


@dataclass(frozen=True)
class Sheet:
    code: str
    title: str
    header: Pairs
    columns: tuple[str, ...]
    sections: list[Section]
    notes: list[str]

    def cells(self, line: Line) -> list[Any]:
        return [line.cells.get(column) for column in self.columns]

    @property
    def totals(self) -> dict[str, Decimal]:
        """The company's, by column. A failures report has none."""
        last = [line.cells for line in self.sections[-1].lines[-1:] if line.is_total]
        return {column: cells[column] for cells in last for column in self.columns[1:] if column in cells}

    @property
    def headings(self) -> list[str]:
        """A heading that the guide uses twice is told apart, within the code, by what follows a bar."""
        return [column.partition("|")[0] for column in self.columns]


@dataclass
class Ledger:
    """What one contract did in the span."""

    terms: Terms
    periods: list[tuple[WindowOutcome, Period]] = field(default_factory=list)
    segments: list[tuple[CallOff, Segment]] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)


def ledgers(settlements: Iterable[Settlement], *, route: Route, first_day: date, last_day: date) -> list[Ledger]:
    """Money belongs to the day of its settlement period, so a call-off across midnight is shared between two."""
    start = instant_at(first_day, 0)
    end = instant_at(last_day, DAY_MINUTES)
    found: dict[Terms, Ledger] = {}
    for settlement in settlements:
        books = {s.name: found.setdefault(s.terms, Ledger(s.terms)) for s in settlement.seasons}
        for window in settlement.windows:
            if window.start < end and start < window.end:
                books[window.season].periods += [(window, p) for p in window.periods if start <= p.start < end]
                books[window.season].events += [e for e in window.events if start <= e.start < end]
        for call_off in settlement.call_offs:
            books[call_off.season].segments += [(call_off, s) for s in call_off.segments if start <= s.start < end]
    kept = [ledger for ledger in found.values() if ledger.terms.route == route and (ledger.periods or ledger.segments)]
    return sorted(kept, key=lambda ledger: (ledger.terms.unit, ledger.terms.number))


def total(label: str, lines: Iterable[Line], *, under: str, columns: Sequence[str]) -> Line:
    sums: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for line in lines:
        for column in columns if not line.is_total else ():
            sums[column] += line.cells.get(column) or 0
    return Line({under: label, **{column: sums[column] for column in columns}}, is_total=True)


def flag(raised: object) -> str:
    return "Y" if raised else "N"
