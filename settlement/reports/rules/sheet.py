"""The shape of a backing sheet, and a contract's entries for a span of days."""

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
    """A run of lines, under some facts `about` them."""

    about: Pairs
    lines: list[Line]


@dataclass(frozen=True)
class Sheet:
    """One report, in a form that can be shown or written to any kind of file."""

    code: str
    title: str
    header: Pairs
    columns: tuple[str, ...]
    sections: list[Section]
    notes: list[str]
    caution: str = ""  # That the month no longer agrees with its issued statement. It is among the notes too.

    def cells(self, line: Line) -> list[Any]:
        return [line.cells.get(column) for column in self.columns]

    @property
    def dated(self) -> date | str:
        """The day or the month that the sheet covers, which is the second fact of its header."""
        _, value = self.header[1]
        return value

    @property
    def totals(self) -> dict[str, Decimal]:
        """The company's totals by column, which are the sheet's last line. A failures report has none."""
        lines = self.sections[-1].lines
        if not lines or not lines[-1].is_total:
            return {}
        cells = lines[-1].cells
        return {column: cells[column] for column in self.columns[1:] if column in cells}

    @property
    def headings(self) -> list[str]:
        """The columns as they are shown. Where the guide uses one heading twice, the code adds a bar and a suffix."""
        return [column.partition("|")[0] for column in self.columns]


@dataclass
class Ledger:
    """What one contract did in the span."""

    terms: Terms
    periods: list[tuple[WindowOutcome, Period]] = field(default_factory=list)
    segments: list[tuple[CallOff, Segment]] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)


def _enter(settlement: Settlement, by_season: dict[str, Ledger], start: float, end: float) -> None:
    """Enters whatever starts within a span in the ledger of its season."""
    for window in settlement.windows:
        if window.start < end and start < window.end:
            ledger = by_season[window.season]
            ledger.periods += [(window, period) for period in window.periods if start <= period.start < end]
            ledger.events += [event for event in window.events if start <= event.start < end]
    for call_off in settlement.call_offs:
        inside = [segment for segment in call_off.segments if start <= segment.start < end]
        by_season[call_off.season].segments += [(call_off, segment) for segment in inside]


def ledgers(settlements: Iterable[Settlement], *, route: Route, first_day: date, last_day: date) -> list[Ledger]:
    """
    A ledger for each contract of one route that did anything in some days.

    Money belongs to the day of its settlement period, so a call-off across midnight is shared between two days.
    """
    start = instant_at(first_day, 0)
    end = instant_at(last_day, DAY_MINUTES)
    found: dict[Terms, Ledger] = {}
    for settlement in settlements:
        by_season = {season.name: found.setdefault(season.terms, Ledger(season.terms)) for season in settlement.seasons}
        _enter(settlement, by_season, start, end)
    kept = [ledger for ledger in found.values() if ledger.terms.route == route and (ledger.periods or ledger.segments)]
    return sorted(kept, key=lambda ledger: (ledger.terms.unit, ledger.terms.number))


def total(label: str, lines: Iterable[Line], *, under: str, columns: Sequence[str]) -> Line:
    """A line that adds up some columns, with its label `under` another. Lines that are totals are not added again."""
    entries = [line for line in lines if not line.is_total]
    cells: dict[str, Any] = {under: label}
    for column in columns:
        cells[column] = sum((line.cells.get(column) or 0 for line in entries), ZERO)
    return Line(cells, is_total=True)


def flag(raised: object) -> str:
    return "Y" if raised else "N"
