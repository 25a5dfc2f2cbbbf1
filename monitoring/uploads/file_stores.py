"""Stores whose parts are files, each of one slot of time, such as a unit's day."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from monitoring.uploads.kinds import Span
from monitoring.uploads.litter import discard_later
from monitoring.uploads.models import Part
from monitoring.uploads.stores import EARLIEST, Change, Store


def by_slot(parts: Sequence[Part]) -> dict[datetime, list[Part]]:
    slots = defaultdict(list)
    for part in parts:
        slots[part.start].append(part)
    return slots


def is_adopted(part: Part) -> bool:
    """Whether it is a merged file from before parts were kept."""
    return part.received_at == EARLIEST


def standing(slot: Sequence[Part]) -> list[Part]:
    """A slot's parts that count. One that was adopted already holds all that the recovered parts gave."""
    has_adopted = any(map(is_adopted, slot))
    return [part for part in slot if part.is_in_force and not (has_adopted and part.is_recovered)]


class FileStore(Store):
    """What stands in a slot is kept as one merged file."""

    needs_every_feeder = True

    def cached(self, change: Change, start: datetime) -> Part | None:
        """The slot's merged file, as an unsaved part with its `path` and `data`."""
        raise NotImplementedError

    def merge(self, change: Change, start: datetime, parts: Sequence[Part]) -> None:
        """Lays each part over those before it, and makes that the slot's merged file. With no parts, it has none."""
        raise NotImplementedError

    def spans(self, change: Change) -> Sequence[Span]:
        raise NotImplementedError

    def adopt(self, change: Change, held: Sequence[Part]) -> list[Part]:
        ends = {part.start: part.end for part in change.parts}
        adopted = []
        for start in sorted(ends.keys() - by_slot(held).keys()):
            if part := self.cached(change, start):
                part.start = start
                part.end = ends[start]
                part.received_at = EARLIEST
                adopted.append(part)
        return adopted

    def rebuild(self, change: Change, held: Sequence[Part]) -> Sequence[Span]:
        slots = by_slot(held)
        for start in sorted(by_slot(change.parts)):
            self.rebuild_slot(change, start, slots[start])
        return self.spans(change)

    def rebuild_slot(self, change: Change, start: datetime, slot: Sequence[Part]) -> None:
        parts = [part for part in standing(slot) if part.path]
        new = [part for part in parts if part in change.entering]
        is_added_on_top = not change.leaving and len(parts) > len(new) > 0 and parts[-len(new) :] == new
        if is_added_on_top and (merged := self.cached(change, start)):  # As usual, so the rest need not be read.
            parts = [merged, *new]
        self.merge(change, start, parts)

    def disown(self, change: Change, held: Sequence[Part]) -> None:
        slots = by_slot(change.parts)
        for part in held:
            if is_adopted(part) and part.start in slots:
                discard_later(part.path)
                part.delete()
