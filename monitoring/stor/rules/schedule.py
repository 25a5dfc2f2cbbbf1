"""Guide 2.4 and 3.2.1: which of a unit's windows are contracted, and what it declared for them."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise
from operator import attrgetter

from contracts.tenders.rules.terms import Service
from contracts.tenders.rules.windows import Season, Window, local_day, week_ahead_deadline, windows_of
from monitoring.stor.rules.facts import Declaration, Facts, Instruction, Ruling
from monitoring.stor.rules.outcomes import State


@dataclass(slots=True)
class Slot:
    """A window with the facts that touch it. `optional` says why it is not contracted after all."""

    season: Season
    window: Window
    optional: State | None = None
    declarations: list[Declaration] = field(default_factory=list)
    rulings: list[Ruling] = field(default_factory=list)


def _takes_effect(declaration: Declaration, contracted_mw: Decimal) -> float:
    """A declaration cannot change the past, except to own up to a spell of unavailability that is over."""
    owns_up = declaration.submitted >= declaration.end and declaration.mw < contracted_mw
    return declaration.start if owns_up else max(declaration.start, declaration.submitted)


def prevailing(slot: Slot, start: int, end: int, *, by: float = float("inf")) -> list[Declaration | None]:
    """The latest declaration submitted `by` then for each stretch of the span; None for a stretch that has none."""
    mw = slot.season.terms.contracted_mw
    spans = [(_takes_effect(d, mw), d.end, d) for d in reversed(slot.declarations) if d.submitted <= by]
    cuts = sorted({start, end, *(edge for span in spans for edge in span[:2] if start < edge < end)})
    return [next((d for first, last, d in spans if first <= left < last), None) for left, _ in pairwise(cuts)]


class Schedule:
    def __init__(self, seasons: Sequence[Season], facts: Facts) -> None:
        self.seasons = sorted(seasons, key=attrgetter("first_day"))
        self.slots = [Slot(season, window) for season in self.seasons for window in windows_of(season)]
        self._starts = [slot.window.start for slot in self.slots]
        self._ends = [slot.window.end for slot in self.slots]
        for declaration in sorted(facts.declarations or (), key=attrgetter("submitted")):
            for slot in self.touching(declaration.start, declaration.end):
                slot.declarations.append(declaration)
        for ruling in facts.rulings:
            for slot in self.touching(ruling.start, ruling.end):
                slot.rulings.append(ruling)
        for slot in self.slots:
            if slot.season.terms.service == Service.FLEXIBLE and not _offered(slot):
                slot.optional = State.NOT_OFFERED
        for rejection in facts.rejections:
            for slot in self.touching(*rejection):
                slot.optional = slot.optional or State.REJECTED

    def touching(self, start: float, end: float) -> list[Slot]:
        return self.slots[bisect_right(self._ends, start) : bisect_left(self._starts, end)]

    def at(self, instant: float) -> Slot | None:
        index = bisect_right(self._ends, instant)
        return self.slots[index] if index < len(self.slots) and self._starts[index] <= instant else None

    def season_at(self, instant: float) -> Season:
        """The season that holds the instant, else the nearest."""
        if slot := self.at(instant):
            return slot.season
        day = local_day(instant)
        return min(self.seasons, key=lambda season: max(season.first_day - day, day - season.last_day))

    def season_of(self, instruction: Instruction) -> Season:
        """A call-off in a pre-instruction window belongs to that window's season."""
        season = self.season_at(instruction.issued)
        following = bisect_right(self._ends, instruction.issued)
        for slot in self.slots[following : following + 1]:
            if instruction.issued >= slot.window.start - slot.season.terms.response_minutes * 60:
                return slot.season
        return season

    def exclude_after(self, instruction: Instruction) -> None:
        """Exclude each window whose pre-instruction window the recovery overlaps, but not the call-off's own."""
        recovered = instruction.ceased + self.season_of(instruction).terms.recovery_minutes * 60
        for slot in self.slots[bisect_right(self._starts, instruction.ceased) :]:
            opens = slot.window.start - slot.season.terms.response_minutes * 60
            if opens >= recovered or recovered == instruction.ceased:
                break
            if instruction.issued < opens:
                slot.optional = slot.optional or State.EXCLUDED


def _offered(slot: Slot) -> bool:
    """Guide 3.4.3: a flexible unit holds the windows for which it stood declared in full at 10:00 on the Friday."""
    friday = prevailing(slot, slot.window.start, slot.window.end, by=week_ahead_deadline(slot.window.day))
    return all(d is not None and d.mw >= slot.season.terms.contracted_mw for d in friday)
