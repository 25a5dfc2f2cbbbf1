"""File profiles: the answers that a unit's files needed once, kept so that its later files need none."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from contracts.register.models import Unit
from contracts.register.queries import units_named
from monitoring.uploads.kinds import layout_named
from monitoring.uploads.models import FileProfile, Upload
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.database.prepared import prepared
from portal.kit.errors import InputError
from portal.kit.tables import Layout, ReadOptions, Source
from portal.kit.tables.layout import BY_POSITION, NO_COLUMN, normalise
from portal.kit.tables.reader import Preview, preview

# Taking bad rows as missing is never kept, since it should be a choice made about each file.
ANSWERS = ("columns", "date_order", "decimal_mark", "timezone", "encoding", "power_unit", "one_means")


def read_options(answers: Mapping[str, Any]) -> ReadOptions:
    return ReadOptions(**{name: value for name, value in answers.items() if name in ReadOptions.__dataclass_fields__})


@dataclass(frozen=True)
class _Trial:
    """A file as it looks when it is read with one set of answers."""

    actor: Actor
    seen: Preview

    def suits(self, profile: FileProfile) -> bool:
        """Whether the file may be read with a profile that has these answers."""
        if not self._has_the_headers_of(profile):
            return False
        return not self._unit_names or profile.unit_id in self._unit_ids

    def _has_the_headers_of(self, profile: FileProfile) -> bool:
        """The file has the very headers that the profile was made for, or at least all those that it names."""
        if self._headers == set(profile.headers):
            return True
        mapped = [name for name in profile.options.get("columns", {}).values() if name != NO_COLUMN]
        if not mapped:
            return False
        return all(not BY_POSITION.fullmatch(name) and normalise(name) in self._headers for name in mapped)

    @cached_property
    def _headers(self) -> set[str]:
        return {normalise(header) for header in self.seen.headers}

    @cached_property
    def _unit_names(self) -> set[str]:
        """The units that the file's first rows name."""
        position = self.seen.found.get("unit")
        return set() if position is None else {row[position] for row in self.seen.rows if row[position]}

    @cached_property
    def _unit_ids(self) -> set[int]:
        return {unit.pk for unit in units_named(self.actor, self._unit_names).values()}


def for_file(actor: Actor, source: Source, profiles: Iterable[FileProfile]) -> FileProfile | None:
    """
    The profile to read a file with, of those that the sender's units have.

    A file that names its unit takes only that unit's. One that does not takes the first that fits.
    """
    # A fleet has hundreds of profiles with the same answers, so each set of answers is tried once.
    trials: dict[str, _Trial | None] = {}
    for profile in profiles:
        answers = repr((profile.layout, profile.options))
        if answers not in trials:
            seen = _preview(source, profile)
            trials[answers] = None if seen is None else _Trial(actor, seen)
        trial = trials[answers]
        if trial and trial.suits(profile):
            return profile
    return None


def _preview(source: Source, profile: FileProfile) -> Preview | None:
    layout = layout_named(profile.layout)
    with suppress(InputError):
        return preview(source, layout, read_options(profile.options)) if layout else None
    return None


def of_upload(actor: Actor, upload: Upload) -> list[FileProfile]:
    """The profiles that could serve an upload: its unit's, or else all of the sender's."""
    if upload.unit is None and not actor.is_operator:
        return _of_company(actor.company.pk)
    profiles = actor.scope(FileProfile.objects.all(), "unit__company")
    return list((profiles.filter(unit=upload.unit) if upload.unit else profiles).order_by("pk"))


@prepared
def _of_company(company_id: int) -> QuerySet[FileProfile]:
    return FileProfile.objects.filter(unit__company=company_id).order_by("pk")


def worth_keeping(upload: Upload) -> dict[str, Any]:
    """
    The upload's own answers that later files should get too.

    Names of columns are always kept. The rest are kept only if they answered a question about the file, since a
    program that sends a time zone with one file must not find it applied to the next.
    """
    kept = ANSWERS if upload.answers_a_question else ("columns",)
    return {name: upload.options[name] for name in kept if name in upload.options}


def keep(
    actor: Actor, units: Iterable[Unit], *, layout: Layout, headers: Iterable[str], answers: Mapping[str, Any]
) -> None:
    """
    Saves answers as the profile of each of the sender's own units.

    Call it in the transaction that stores the file. The operator's uploads make no profile for a provider's unit.
    """
    for unit in units:
        if unit.company_id != actor.company.pk:
            continue
        profile = FileProfile.objects.filter(unit=unit, layout=layout.name).first()
        profile = profile or FileProfile(unit=unit, layout=layout.name)
        profile.headers = sorted({normalise(header) for header in headers})
        profile.options = dict(answers)
        audit.save(actor, profile, "Saved")


@transaction.atomic
def forget(*, actor: Actor, profile: FileProfile) -> None:
    actor.require(Can.SUBMIT, company=profile.unit.company_id)
    audit.record(actor, profile, "Forgotten")
    profile.delete()
