"""Finds the file profile that serves a file, among those of the company that sent it."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from contracts.register.models import Unit
from contracts.register.queries import units_named
from monitoring.uploads.kinds import all_layouts, layout_named
from monitoring.uploads.models import FileProfile
from monitoring.uploads.sighting import sightings
from portal.accounts.actor import Actor
from portal.kit.errors import InputError
from portal.kit.tables import Layout, ReadOptions, Source, recognise
from portal.kit.tables.layout import BY_POSITION, NO_COLUMN, normalise
from portal.kit.tables.reader import Preview, preview
from portal.web.forms import read_options


@dataclass(frozen=True)
class Match:
    """What a company's profiles say of one file."""

    profile: FileProfile | None = None
    is_borrowed: bool = False  # The profile is another unit's, made for the same headers.
    unit: Unit | None = None  # Whose the file is taken to be, since neither it nor its sender says.
    names_its_units: bool = True
    by_unit: dict[int | None, FileProfile] = field(default_factory=dict)  # The best of each unit's that fit the file.

    @property
    def answers(self) -> dict[str, Any]:
        return dict(self.profile.options) if self.profile else {}


@dataclass(frozen=True)
class _Trial:
    """A file as it looks when it is read with one set of answers."""

    source: Source
    layout: Layout
    options: ReadOptions
    seen: Preview

    def is_made_for(self, profile: FileProfile) -> bool:
        return self._headers == set(profile.headers)

    def has_all_named_by(self, profile: FileProfile) -> bool:
        mapped = [name for name in profile.options.get("columns", {}).values() if name != NO_COLUMN]
        if not mapped:
            return False
        if any(BY_POSITION.fullmatch(name) or normalise(name) not in self._headers for name in mapped):
            return False
        return profile.unit_id is not None or self._is_of_its_kind

    @cached_property
    def _is_of_its_kind(self) -> bool:
        """Another kind of file may have all the columns of a contracts file, and more."""
        return recognise(self.source, all_layouts(), self.options) == self.layout

    @cached_property
    def _headers(self) -> set[str]:
        return {normalise(header) for header in self.seen.headers if header}

    def unit_names(self) -> set[str]:
        """The units that the file's first rows name. The first rows of long form show only its signals."""
        if self.seen.is_long_form:
            return {seen["name"] for seen in sightings(self.source, self.layout, self.options)}
        position = self.seen.found.get("unit")
        return set() if position is None else {row[position] for row in self.seen.rows if row[position]}


def match(*, actor: Actor, source: Source, profiles: Iterable[FileProfile], unit: Unit | None) -> Match:
    """
    A file takes its own unit's profile, or else the latest that another unit has for the same headers.

    `unit` is the one that the sender chose, if any.
    """
    fitting = _fitting(source, profiles)
    if not fitting:
        return Match()
    by_unit = {profile.unit_id: profile for profile, _ in reversed(fitting)}
    best, trial = fitting[0]
    if best.unit_id is None:
        return Match(best)
    names = trial.unit_names()
    implied = None if names or unit else _implied_unit(actor, source, list(by_unit.values()))
    owners = [unit] if unit else [implied] if implied else list(units_named(actor, names).values())
    for owner in owners:
        if owner.pk in by_unit:
            return Match(by_unit[owner.pk], unit=implied, names_its_units=bool(names), by_unit=by_unit)
    if trial.is_made_for(best):
        return Match(best, is_borrowed=True, names_its_units=bool(names), by_unit=by_unit)
    return Match(by_unit=by_unit)


def _fitting(source: Source, profiles: Iterable[FileProfile]) -> list[tuple[FileProfile, _Trial]]:
    """Those made for the file's very headers, then those whose named columns it has. The latest of each come first."""
    # A fleet has hundreds of profiles with the same answers, so each set of answers is tried once.
    trials: dict[str, _Trial | None] = {}
    exact = []
    near = []
    for profile in sorted(profiles, key=lambda profile: profile.updated_at, reverse=True):
        answers = repr((profile.layout, profile.options))
        if answers not in trials:
            trials[answers] = _trial(source, profile)
        trial = trials[answers]
        if trial and trial.is_made_for(profile):
            exact.append((profile, trial))
        elif trial and trial.has_all_named_by(profile):
            near.append((profile, trial))
    return [*exact, *near]


def _trial(source: Source, profile: FileProfile) -> _Trial | None:
    layout = layout_named(profile.layout)
    options = read_options(profile.options)
    with suppress(InputError):
        return _Trial(source, layout, options, preview(source, layout, options)) if layout else None
    return None


def _implied_unit(actor: Actor, source: Source, profiles: Sequence[FileProfile]) -> Unit | None:
    """The one unit that sends such files. If the file's name has a unit's in it, no other unit is considered."""
    senders = {profile.unit_id for profile in profiles}
    units = list(actor.scope(Unit.objects.all()))
    named = [unit for unit in units if _is_in(source.name, identifier=unit.identifier)]
    candidates = [unit for unit in named or units if unit.pk in senders]
    return candidates[0] if len(candidates) == 1 and len(named) <= 1 else None


def _is_in(file_name: str, *, identifier: str) -> bool:
    """`demo_1.csv` has DEMO-1 in it, and `demo-12.csv` does not."""
    parts = map(re.escape, re.split(r"[\W_]+", identifier))
    pattern = r"(?<![a-z0-9])" + r"[\W_]*".join(parts) + r"(?![a-z0-9])"
    return bool(re.search(pattern, file_name, re.IGNORECASE))
