"""Sorts an upload's files by kind, and has each kind read and check its own. Nothing here writes to the database."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from contracts.awards.formats import RESULTS_BY_UNIT
from monitoring.uploads import profiles
from monitoring.uploads.kinds import FileKind, Intake, choosable_layouts, kinds
from monitoring.uploads.models import FileProfile, Upload
from monitoring.uploads.sighting import Sighting, sightings
from portal.accounts.actor import Actor
from portal.jobs.storage import stored
from portal.kit.errors import InputError, Problem
from portal.kit.tables import Layout, ReadOptions, Source, recognise, unpack
from portal.kit.tables.reader import preview
from portal.kit.tables.views import views_of
from portal.web.chooser import kept_preview

# The problems that the file's first rows help its user to answer.
ASKED_WITH_A_PREVIEW = ("columns", "power_unit")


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


class Reading:
    """One reading of an upload."""

    def __init__(self, actor: Actor, upload: Upload, progress: Callable[[float], None]) -> None:
        self.actor = actor
        self.upload = upload
        self.progress = progress
        self._options_by_file: dict[str, tuple[Source, ReadOptions]] = {}
        self._tables: list[tuple[Source, Layout, ReadOptions]] = []

    def batches(self) -> list[Batch]:
        """The upload's files in batches, each read and checked, in the order in which they must be stored."""
        candidates = profiles.of_upload(self.actor, self.upload)
        batches: dict[tuple[str, int | None], Batch] = {}
        for source in unpack(stored(self.upload.path, name=self.upload.name)):
            claimed = _claimant(source)
            profile = None if claimed else profiles.for_file(self.actor, source, candidates)
            answers = (profile.options if profile else {}) | self.upload.options
            options = profiles.read_options(answers)
            self._options_by_file[source.name] = source, options
            kind, layout = (claimed, None) if claimed else _kind_of(source, options)
            if layout:
                self._tables.append((source, layout, options))
            intake = Intake(self.actor, self.upload, options, self.progress)
            key = kind.title, profile.pk if profile else None
            batches.setdefault(key, Batch(kind, layout, intake, answers, profile)).sources.append(source)
        in_order = sorted(batches.values(), key=lambda batch: batch.kind.order)
        for batch in in_order:
            batch.checked = batch.kind.read(batch.intake, batch.sources)
        return in_order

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
        if asked is None or asked.file not in self._options_by_file:
            return {}
        source, options = self._options_by_file[asked.file]
        layouts = choosable_layouts()
        with suppress(InputError):
            layout = recognise(source, layouts, options, nearest=True) or layouts[0]
            found = preview(source, layout, options)
            return kept_preview(found, file=source.name) if found.rows else {}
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
