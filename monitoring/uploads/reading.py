"""Sorts an upload's files by kind, and has each kind read and check its own. Nothing here writes to the database."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from contracts.awards.formats import RESULTS_BY_UNIT
from contracts.register.models import Unit
from monitoring.uploads import profiles, scales
from monitoring.uploads.assumptions import Assumptions
from monitoring.uploads.kinds import FileKind, Intake, choosable_layouts, kinds
from monitoring.uploads.matching import Match, match
from monitoring.uploads.models import FileProfile, Upload
from monitoring.uploads.sighting import Sighting, sightings
from portal.accounts.actor import Actor
from portal.jobs.storage import stored
from portal.kit.errors import InputError, Problem
from portal.kit.tables import Layout, ReadOptions, Source, recognise, unpack
from portal.kit.tables.reader import preview
from portal.kit.tables.views import views_of
from portal.web.chooser import kept_preview
from portal.web.forms import read_options

# The problems that the file's first rows help its user to answer.
ASKED_WITH_A_PREVIEW = ("columns", "power_unit", "unit", "good_quality")


@dataclass
class Batch:
    """Files of one kind that are read with the same answers. `profile` gave those that the upload itself did not."""

    kind: FileKind
    layout: Layout | None
    intake: Intake
    answers: dict[str, Any]
    profile: FileProfile | None
    sources: list[Source] = field(default_factory=list)
    checked: Any = None
    match: Match = field(default_factory=Match)
    unproven: set[Unit] = field(default_factory=set)  # Those whose figures say nothing of a borrowed unit of power.

    def read(self) -> None:
        self.checked = self.kind.read(self.intake, self.sources)
        scales.refuse_disagreements(self.intake, self.match, file=self.sources[0].name)
        if self.layout:
            self.unproven = scales.unproven_units(self.intake, self.match, sources=self.sources, layout=self.layout)

    @property
    def remark(self) -> str:
        """What the upload's summary says of the profile."""
        if self.profile is None:
            return ""
        whose = f" It names no unit, so it was taken as {self.match.unit}'s." if self.match.unit else ""
        return f"Read with {self.profile.owner}'s file profile.{whose}"


class Reading:
    """One reading of an upload."""

    def __init__(self, actor: Actor, upload: Upload, progress: Callable[[float], None]) -> None:
        self.actor = actor
        self.upload = upload
        self.progress = progress
        self.assumptions = Assumptions()
        self._answers_by_file: dict[str, tuple[Source, dict[str, Any]]] = {}
        self._tables: list[tuple[Source, Layout, ReadOptions]] = []

    def batches(self) -> list[Batch]:
        """The upload's files in batches, each read and checked, in the order in which they must be stored."""
        candidates = profiles.of_upload(self.actor, self.upload)
        batches: dict[str, Batch] = {}
        for source in unpack(stored(self.upload.path, name=self.upload.name)):
            batch = self._batch_for(source, candidates)
            key = repr((batch.kind.title, batch.profile and batch.profile.pk, batch.match.unit, batch.answers))
            batches.setdefault(key, batch).sources.append(source)
        in_order = sorted(batches.values(), key=lambda batch: batch.kind.order)
        for batch in in_order:
            batch.read()
        return in_order

    def _batch_for(self, source: Source, candidates: Sequence[FileProfile]) -> Batch:
        """An empty batch for files such as this one."""
        if claimed := _claimant(source):
            return self._batch(claimed, None, Match(), dict(self.upload.options))
        found = match(actor=self.actor, source=source, profiles=candidates, unit=self.upload.unit)
        if found.is_borrowed and "columns" in self.upload.options:
            found = replace(found, profile=None, is_borrowed=False)  # Its sender has described it afresh.
        answers = found.answers | self.upload.options
        self._answers_by_file[source.name] = source, answers
        options = read_options(answers)
        kind, layout = _kind_of(source, options)
        self._tables.append((source, layout, options))
        borrows_a_scale = found.is_borrowed and scales.is_scaled(answers) and "power_unit" not in self.upload.options
        if borrows_a_scale and scales.stands_alone(source, layout, options):
            del answers["power_unit"]
        return self._batch(kind, layout, found, answers)

    def _batch(self, kind: FileKind, layout: Layout | None, found: Match, answers: dict[str, Any]) -> Batch:
        is_zone_from_profile = "timezone" not in self.upload.options
        options = self.assumptions.listening(read_options(answers), is_zone_from_profile=is_zone_from_profile)
        intake = Intake(self.actor, self.upload, options, self.progress, implied_unit=found.unit)
        return Batch(kind, layout, intake, answers, found.profile, match=found)

    def units_seen(self, *, in_own_data: bool) -> list[Sighting]:
        """The units of the contracts files. `in_own_data` adds those of the other files, which are read again."""
        if self.actor.is_operator:
            return []
        tables = [table for table in self._tables if in_own_data or table[1] is RESULTS_BY_UNIT]
        found = {(seen["name"], seen["participant"]): seen for table in tables for seen in sightings(*table)}
        return list(found.values())

    def preview_for(self, problems: Sequence[Problem]) -> dict[str, Any]:
        """The first rows of the file at fault, if seeing them would help to answer its problem."""
        asked = next((problem for problem in problems if problem.option in ASKED_WITH_A_PREVIEW), None)
        if asked is None or asked.file not in self._answers_by_file:
            return {}
        source, answers = self._answers_by_file[asked.file]
        options = read_options(answers)
        settled = {name: value for name, value in profiles.answers_among(answers).items() if name != asked.option}
        layouts = choosable_layouts()
        with suppress(InputError):
            layout = recognise(source, layouts, options, nearest=True) or layouts[0]
            found = preview(source, layout, options)
            return kept_preview(found, file=source.name) | {"answers": settled} if found.rows else {}
        return {}


def _claimant(source: Source) -> FileKind | None:
    """The kind of a file that is not a table. Where two claim it, the one that is stored first has it."""
    in_order = sorted(kinds.values(), key=lambda kind: kind.order)
    return next((kind for kind in in_order if kind.claims(source)), None)


def _kind_of(source: Source, options: ReadOptions) -> tuple[FileKind, Layout]:
    layouts = [layout for kind in kinds.values() for layout in kind.layouts]
    if layout := recognise(source, layouts, options, nearest=True):
        return next(kind for kind in kinds.values() if layout in kind.layouts), layout
    if not views_of(source, options):
        raise InputError("The file is empty.", cure="Export it again with its data.", file=source.name)
    cure = f"Deadband takes {', '.join(sorted(kinds))}. If it is one of these, say which column is which."
    raise InputError("Its columns are not recognised.", cure=cure, file=source.name, option="columns")
