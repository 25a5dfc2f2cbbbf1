"""The periods that are being judged, and the notes that add up to a ruling on each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, fields
from datetime import datetime
from functools import cached_property
from typing import Any

from contracts.terms.products import RESPONSE
from monitoring.assessment.rules.facts import Data, Facts, Part
from monitoring.response.rules.findings import Finding, Ruling
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held
from monitoring.response.series import Columns, as_samples, within
from portal.kit.calendar import HALF_HOUR, periods_between

# The effects of which a ruling lists every finding. Of any other, it keeps the last.
LISTED = ("unavailable", "withheld", "flagged", "doubted", "notified_late", "costs")
# 5.6 forgives running out of energy, however it was notified, but not a missing baseline or a later ruling.
LIFTED_IF_DEEMED_AVAILABLE = ("OUTG", "UNAV", "ARM")


@dataclass(frozen=True)
class Note:
    """A finding on some products in the period from `start`. `effect` names the field of `Ruling` that it goes in."""

    start: datetime
    effect: str
    finding: Finding
    products: Any = RESPONSE


@dataclass(frozen=True, kw_only=True)
class Span:
    """Whole periods within one part of a block."""

    facts: Facts
    part: Part
    start: datetime
    end: datetime
    data: Data
    _samples: dict[datetime, Samples | None] = field(default_factory=dict, repr=False)

    @property
    def held(self) -> Held:
        return self.part.held

    @cached_property
    def performance(self) -> Columns | None:
        """It begins a period early, since the first seconds depend on what came before."""
        return self.data.performance(self.start - HALF_HOUR, self.end)

    @cached_property
    def operational(self) -> Columns | None:
        return self.data.operational(self.start, self.end)

    @cached_property
    def samples(self) -> Samples | None:
        """`performance`, as the unit recorded it."""
        return as_samples(self.performance) if self.performance else None

    def starts(self, start: datetime | None = None, end: datetime | None = None) -> list[datetime]:
        """The start of each of the span's periods that overlaps a time."""
        start = max(self.start, start or self.start)
        end = min(self.end, end or self.end)
        return [period.start for period in periods_between(start, end)] if start < end else []

    def samples_in(self, start: datetime) -> Samples | None:
        if start not in self._samples:
            own = self.samples.between(start, start + HALF_HOUR) if self.samples else None
            self._samples[start] = own or None
        return self._samples[start]

    def performance_in(self, start: datetime) -> Columns | None:
        return _in_period(self.performance, start)

    def operational_in(self, start: datetime) -> Columns | None:
        return _in_period(self.operational, start)


def _in_period(columns: Columns | None, start: datetime) -> Columns | None:
    if columns is None:
        return None
    own = within(columns, start, start + HALF_HOUR)
    return own if len(own["t"]) else None


def ruling_of(notes: Sequence[Note]) -> Ruling:
    """The ruling that one product's notes on one period add up to."""
    parts: dict[str, Any] = dict.fromkeys(LISTED, ())
    for note in notes:
        if note.effect in LISTED:
            parts[note.effect] += (note.finding,)
        else:
            parts[note.effect] = note.finding
    if "deemed_available" in parts:
        for effect in ("unavailable", "notified_late", "doubted"):
            parts[effect] = tuple(found for found in parts[effect] if found.code not in LIFTED_IF_DEEMED_AVAILABLE)
    is_scored_as_armed = any(found.clause == "6.18" for found in parts["flagged"])
    if is_scored_as_armed:
        parts["doubted"] = tuple(found for found in parts["doubted"] if found.code != "ARM")
    return Ruling(**parts)


def notes_of(ruling: Ruling, start: datetime) -> Iterator[Note]:
    """A ruling's findings as notes again."""
    for effect in fields(Ruling):
        found = getattr(ruling, effect.name)
        listed: Iterable[Finding | None] = found if effect.name in LISTED else [found]
        yield from (Note(start, effect.name, finding) for finding in listed if finding)
