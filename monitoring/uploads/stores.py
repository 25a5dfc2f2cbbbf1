"""
The stores that files feed. Each app registers its own, from its `AppConfig.ready`.

A store's own tables and merged files are only a cache of what its parts in force say, in their order of receipt.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import ClassVar

from django.db.models import Q, QuerySet
from django.utils import timezone

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.uploads.kinds import Intake, Span
from monitoring.uploads.models import FileReading, Part, Upload
from portal.accounts.actor import Actor, system
from portal.accounts.roles import Can
from portal.jobs.locks import lock_name

EARLIEST = datetime(1970, 1, 1, tzinfo=UTC)
LATEST = datetime(2200, 1, 1, tzinfo=UTC)


@dataclass
class Change:
    """Parts that come into force, and parts that leave it, in one series of one store and unit."""

    actor: Actor
    now: datetime
    why: str
    unit: Unit | None
    series: str
    entering: list[Part] = field(default_factory=list)
    leaving: list[Part] = field(default_factory=list)
    is_news: bool = False  # It only adds parts that have never been in force, so it takes nothing back.

    @property
    def parts(self) -> list[Part]:
        return [*self.entering, *self.leaving]

    @property
    def start(self) -> datetime:
        return min(part.start for part in self.parts)

    @property
    def end(self) -> datetime:
        return max(part.end for part in self.parts)

    @property
    def owner(self) -> Unit:
        """The unit, in a store whose every part has one."""
        assert self.unit
        return self.unit


class Store:
    """One kind of fact that files give. `held` is always each part near a change, in force or not, in order."""

    name: ClassVar[str]
    fed_by: ClassVar[str] = ""  # The title of the kind of file.
    needs: ClassVar[tuple[Can, ...]] = (Can.SUBMIT,)  # Any one of these lets a person withdraw its parts.
    needs_every_feeder: ClassVar[bool] = False  # What it adopted cannot be told apart, so is replaced whole.

    def reach(self, change: Change) -> tuple[datetime, datetime]:
        """The span whose parts must be known in order to make a change."""
        return change.start, change.end

    def adopt(self, change: Change, held: Sequence[Part]) -> list[Part]:
        """Unsaved parts for whatever the cache holds that no part accounts for. It is called before each change."""
        return []

    def rebuild(self, change: Change, held: Sequence[Part]) -> Sequence[Span]:
        """Makes the cache say what the parts in force do, and gives the spans to check. May raise `Refused`."""
        raise NotImplementedError

    def measured_span(self, part: Part) -> tuple[datetime, datetime] | None:
        """When the unit's data is measured against a part, as it is against a baseline."""
        return None

    def is_final(self, part: Part, *, now: datetime) -> bool:
        """Whether a provider may no longer send other figures in place of a part's."""
        return False

    def wants_again(self, upload: Upload) -> bool:
        """Whether what the upload gave is past retention, and would stand if it were read afresh."""
        return False

    def traces(self, upload: Upload) -> list[Part]:
        """Empty parts for the places where an upload from before parts were kept is known to have left something."""
        return []

    def feeders(self, change: Change) -> QuerySet[Upload]:
        """The uploads that could have fed the same places before parts were kept."""
        uploads = Upload.objects.filter(kind__contains=self.fed_by)
        if change.unit:
            uploads = uploads.filter(Q(company=change.unit.company_id) | Q(company__is_operator=True))
            return uploads.filter(Q(unit=None) | Q(unit=change.unit))
        return uploads

    def disown(self, change: Change, held: Sequence[Part]) -> None:
        """Takes out of the adopted parts whatever the recovered parts of those uploads now account for."""


stores: dict[str, Store] = {}


def register(store: Store) -> None:
    stores[store.name] = store


def changes_of(
    *, actor: Actor, now: datetime, why: str, entering: Iterable[Part] = (), leaving: Iterable[Part] = ()
) -> list[tuple[Store, Change]]:
    """The parts by store, unit and series, with those units locked."""
    groups: dict[tuple[str, int, str], list[tuple[Part, bool]]] = defaultdict(list)
    for parts, is_entering in ((entering, True), (leaving, False)):
        for part in parts:
            groups[_shelf(part)].append((part, is_entering))
    lock_units({unit_id for _, unit_id, _ in groups if unit_id})
    changes = []
    for (name, unit_id, series), own in sorted(groups.items(), key=lambda group: group[0]):
        if not unit_id:
            lock_name(f"parts of {name}")
        change = Change(actor, now, why, unit=own[0][0].unit, series=series)
        change.entering = [part for part, is_entering in own if is_entering]
        change.leaving = [part for part, is_entering in own if not is_entering]
        change.is_news = not change.leaving and all(part.pk is None for part in change.entering)
        changes.append((stores[name], change))
    return changes


def _shelf(part: Part) -> tuple[str, int, str]:
    return part.store, part.unit_id or 0, part.series


def held_near(store: Store, change: Change) -> list[Part]:
    start, end = store.reach(change)
    parts = Part.objects.filter(store=store.name, unit=change.unit, series=change.series)
    return _in_order(parts.filter(end__gt=start, start__lt=end))


def _in_order(parts: Iterable[Part]) -> list[Part]:
    return sorted(parts, key=lambda part: part.rank)


def adopt(store: Store, change: Change) -> list[Part]:
    """Gives the parts near a change, once they account for all that the cache holds."""
    held = held_near(store, change)
    adopted = store.adopt(change, held)
    for part in adopted:
        part.store = store.name
        part.unit = change.unit
        part.series = change.series
        part.save()
    return _in_order([*held, *adopted])


def apply(
    *, actor: Actor, now: datetime, why: str, entering: Iterable[Part] = (), leaving: Iterable[Part] = ()
) -> list[Span]:
    """Brings parts into force, takes others out of it, and gives the spans to check. Call it in a transaction."""
    spans: list[Span] = []
    for store, change in changes_of(actor=actor, now=now, why=why, entering=entering, leaving=leaving):
        held = {part.pk: part for part in adopt(store, change)}
        for part in change.entering:
            if part.pk is None:
                part.save()
                held[part.pk] = part
            else:
                _set_in_force(held[part.pk], is_in_force=True)
        for part in change.leaving:
            _set_in_force(held[part.pk], is_in_force=False)
        spans += store.rebuild(change, _in_order(held.values()))
    return spans


def _set_in_force(part: Part, *, is_in_force: bool) -> None:
    part.is_in_force = is_in_force
    part.save(update_fields=["is_in_force"])


def stamp(parts: Iterable[Part], *, readings: Sequence[FileReading]) -> None:
    """Makes parts those of the first reading. Where files were joined, they count as received with the last."""
    latest = max(readings, key=lambda reading: (reading.received_at, reading.pk))
    for part in parts:
        part.reading = readings[0]
        part.received_at = latest.received_at
        part.turn = latest.pk


def link(parts: Sequence[Part], *, joined_with: Sequence[FileReading]) -> None:
    through = Part.joined_with.through
    through.objects.bulk_create(through(part=part, filereading=other) for part in parts for other in joined_with)


def enter(intake: Intake, parts: Sequence[Part], *, more_to_come: bool = False) -> list[Span]:
    """
    Brings the parts of a reading into force, and gives the spans to check.

    Those of an earlier reading that they take the place of leave in the same step, so that what both say is undisturbed.
    If there is `more_to_come` for the same unit, they stay for now.
    """
    assert intake.readings
    stamp(parts, readings=intake.readings)
    shelves = set() if more_to_come else {_shelf(part) for part in parts}
    leaving = [part for part in intake.superseded if _shelf(part) in shelves]
    intake.superseded[:] = [part for part in intake.superseded if _shelf(part) not in shelves]
    upload = intake.upload
    why = f"{upload.name} was uploaded"
    spans = apply(actor=intake.actor, now=upload.received_at, why=why, entering=parts, leaving=leaving)
    link(parts, joined_with=intake.readings[1:])
    return spans


def add_to(upload: Upload, parts: Sequence[Part]) -> list[Span]:
    """Brings parts into force as those of an upload's last reading, for a caller that is not reading the upload."""
    stamp(parts, readings=[upload.readings.latest("pk")])
    return apply(actor=system(), now=upload.received_at, why=f"{upload.name} was uploaded", entering=parts)


def add_unsourced(parts: Sequence[Part]) -> list[Span]:
    """Brings into force, as received now, parts that come from no upload and so can never be withdrawn."""
    now = timezone.now()
    for part in parts:
        part.received_at = now
    return apply(actor=system(), now=now, why="Data was stored", entering=parts)
