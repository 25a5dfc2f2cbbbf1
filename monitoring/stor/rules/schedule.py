"""Guide 2.4 and 3.2.1: which of a unit's windows are contracted, and what it declared for them."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import timedelta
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

    @property
    def is_flexible(self) -> bool:
        return self.season.terms.service == Service.FLEXIBLE

    @property
    def opens(self) -> int:
        """The start of the pre-instruction window."""
        return self.window.start - self.season.terms.response_minutes * 60


def _is_late_admission(declaration: Declaration, slot: Slot) -> bool:
    """Whether a declaration reports a spell of unavailability that is over."""
    return declaration.submitted >= declaration.end and declaration.mw < slot.season.terms.contracted_mw


def _takes_effect(declaration: Declaration, slot: Slot) -> float:
    """When a declaration begins to count. Only a late admission of unavailability can change the past."""
    return declaration.start if _is_late_admission(declaration, slot) else max(declaration.start, declaration.submitted)


def _supersedes(new: Declaration, standing: Declaration | None, slot: Slot) -> bool:
    """Whether a later declaration replaces the one standing.

    A late admission can only make the past worse. It cannot raise the MW, or undo a redeclaration made in the window.
    """
    if standing is None or not _is_late_admission(new, slot):
        return True
    was_made_inside = slot.window.start <= standing.submitted < slot.window.end
    was_redeclared_down = was_made_inside and standing.mw < slot.season.terms.contracted_mw
    return new.mw < standing.mw and not was_redeclared_down


def prevailing(slot: Slot, start: int, end: int, *, by: float = float("inf")) -> list[Declaration | None]:
    """The latest declaration submitted `by` then for each stretch of the span; None for a stretch that has none."""
    spans = [(_takes_effect(each, slot), each.end, each) for each in slot.declarations if each.submitted <= by]
    # What stands can change only where a declaration takes effect or ends.
    edges = {edge for first, last, _ in spans for edge in (first, last) if start < edge < end}
    found: list[Declaration | None] = []
    for instant in sorted({start, *edges}):
        standing = None
        for first, last, declaration in spans:
            if first <= instant < last and _supersedes(declaration, standing, slot):
                standing = declaration
        found.append(standing)
    return found


class Schedule:
    """A unit's windows in time order, each with what touches it."""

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
        self._mark_optional(facts)

    def _mark_optional(self, facts: Facts) -> None:
        for slot in self.slots:
            if slot.is_flexible and not _offered(slot):
                slot.optional = State.NOT_OFFERED
        rejected = [slot for span in facts.rejections for slot in self.touching(*span) if slot.is_flexible]
        voided = [slot for span in facts.voided for slot in self.touching(*span)]
        for slot in (*rejected, *voided):
            slot.optional = slot.optional or State.REJECTED

    def touching(self, start: float, end: float) -> list[Slot]:
        return self.slots[bisect_right(self._ends, start) : bisect_left(self._starts, end)]

    def at(self, instant: float) -> Slot | None:
        index = bisect_right(self._ends, instant)
        return self.slots[index] if index < len(self.slots) and self._starts[index] <= instant else None

    def contracted_ahead(self, instant: float) -> Slot | None:
        """The first contracted window that has not yet started."""
        later = range(bisect_right(self._starts, instant), len(self.slots))
        return next((self.slots[index] for index in later if self.slots[index].optional is None), None)

    def season_at(self, instant: float) -> Season:
        """The season that holds the instant, else the nearest."""
        if slot := self.at(instant):
            return slot.season
        day = local_day(instant)

        def days_outside(season: Season) -> timedelta:
            return max(season.first_day - day, day - season.last_day)

        return min(self.seasons, key=days_outside)

    def season_of(self, instruction: Instruction) -> Season:
        """An instruction's season. One that is issued in a pre-instruction window takes that window's."""
        following = bisect_right(self._ends, instruction.issued)
        if following < len(self.slots) and instruction.issued >= self.slots[following].opens:
            return self.slots[following].season
        return self.season_at(instruction.issued)

    def exclude_after(self, instruction: Instruction) -> None:
        """Exclude each window whose pre-instruction window the recovery overlaps, but not the call-off's own."""
        recovery_minutes = self.season_of(instruction).terms.recovery_minutes
        if not recovery_minutes:
            return
        recovered = instruction.ceased + recovery_minutes * 60
        for slot in self.slots[bisect_right(self._starts, instruction.ceased) :]:
            if slot.opens >= recovered:
                break
            if instruction.issued < slot.opens:
                slot.optional = slot.optional or State.EXCLUDED


def _offered(slot: Slot) -> bool:
    """Guide 3.4.3: a flexible unit holds the windows for which it stood declared in full at 10:00 on the Friday."""
    friday = prevailing(slot, slot.window.start, slot.window.end, by=week_ahead_deadline(slot.window.day))
    return all(declared is not None and declared.mw >= slot.season.terms.contracted_mw for declared in friday)
