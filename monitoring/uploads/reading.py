"""Sorts an upload's files by kind, and has each kind read and check its own. Nothing here writes to the database."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from typing import Any

from contracts.awards.formats import RESULTS_BY_UNIT
from contracts.register.models import Unit
from monitoring.uploads import profiles, scales
from monitoring.uploads.assumptions import Assumptions
from monitoring.uploads.kinds import FileKind, Intake, all_layouts, choosable_layouts, kinds
from monitoring.uploads.matching import Match
from monitoring.uploads.members import Member, members_of
from monitoring.uploads.models import FileProfile, Upload
from monitoring.uploads.parts import SEND_TOGETHER, is_a_part
from monitoring.uploads.sighting import Sighting, sightings
from monitoring.uploads.together import Join, Neighbourhood
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Problem
from portal.kit.tables import Layout, ReadOptions, Source, recognise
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
    is_joined: bool = False
    unproven: set[Unit] = field(default_factory=set)  # Those whose figures say nothing of a borrowed unit of power.

    def read(self) -> None:
        self.checked = self.kind.read(self.intake, self.sources)
        scales.refuse_disagreements(self.intake, self.match, file=self.sources[0].name)
        if self.layout:
            self.unproven = scales.unproven_units(self.intake, self.match, sources=self.sources, layout=self.layout)

    @property
    def remark(self) -> str:
        """What the upload's summary says of a profile that supplied anything."""
        if self.profile is None:
            return ""
        if not self.match.unit and self.profile.options.keys() <= self.intake.upload.options.keys():
            return ""
        whose = f" It names no unit, so it was taken as {self.match.unit}'s." if self.match.unit else ""
        return f"Read with {self.profile.owner}'s file profile.{whose}"


def sender_of(upload: Upload) -> Actor:
    """Whoever asked for an upload to be read, with the permissions that they then had."""
    return Actor(upload.user, upload.company, frozenset(map(Can, upload.permissions)), upload.company.is_operator)


class Reading:
    """One reading of an upload."""

    def __init__(self, actor: Actor, upload: Upload, progress: Callable[[float], None]) -> None:
        self.actor = actor
        self.upload = upload
        self.progress = progress
        self.assumptions = Assumptions()
        self.join: Join | None = None
        self._neighbourhood: Neighbourhood | None = None
        self._answers_by_file: dict[str, tuple[Source, dict[str, Any]]] = {}
        self._tables: list[tuple[Source, Layout, ReadOptions]] = []

    @property
    def needs_no_neighbours(self) -> bool:
        """Whether the files of the upload's request were all looked at, and none needs another."""
        return bool(self._neighbourhood and self._neighbourhood.is_needless)

    def batches(self) -> list[Batch]:
        """The upload's files in batches, each read and checked, in the order in which they must be stored."""
        candidates = profiles.of_upload(self.actor, self.upload)
        members = members_of(self.upload, actor=self.actor, profiles=candidates)
        self._neighbourhood = Neighbourhood(members, actor=self.actor, profiles=candidates)
        self.join = self._neighbourhood.join()
        if self.join is None:
            with self._offering_the_join():
                return _read(self._sorted(members))
        apart = [member for member in members if member not in self.join.members]
        return _read([self._joined(self.join), *self._sorted(apart)])

    def is_stored_in_turn(self) -> bool:
        """Whether any of the upload's files is of such a kind. Only their headers are read."""
        with suppress(InputError):
            for member in members_of(
                self.upload, actor=self.actor, profiles=profiles.of_upload(self.actor, self.upload)
            ):
                with suppress(InputError):
                    if self._batch_for(member).kind.is_stored_in_turn:
                        return True
        return False

    def _sorted(self, members: Sequence[Member]) -> list[Batch]:
        batches: dict[str, Batch] = {}
        for member in members:
            batch = self._batch_for(member)
            key = repr((batch.kind.title, batch.profile and batch.profile.pk, batch.match.unit, batch.answers))
            batches.setdefault(key, batch).sources.append(member.source)
        return list(batches.values())

    def _batch_for(self, member: Member) -> Batch:
        """An empty batch for files such as this one."""
        source = member.source
        answers = member.answers
        if member.claimant:
            return self._batch(member.claimant, None, member.match, answers, upload=self.upload)
        self._answers_by_file[source.name] = source, answers
        options = read_options(answers)
        kind, layout = _kind_of(source, options)
        self._tables.append((source, layout, options))
        is_borrowed = member.match.is_borrowed and "power_unit" not in self.upload.options
        if is_borrowed and scales.is_scaled(answers) and scales.stands_alone(source, layout, options):
            del answers["power_unit"]
        return self._batch(kind, layout, member.match, answers, upload=self.upload)

    def _joined(self, join: Join) -> Batch:
        layout = join.kind.layouts[0]
        batch = self._batch(join.kind, layout, join.match, join.answers, upload=join.as_sent)
        batch.intake = replace(batch.intake, joined_with=join.others)
        batch.is_joined = True
        for member in join.members:
            batch.sources.append(member.source)
            own_columns = join.answers["columns_by_file"][member.source.name]
            self._answers_by_file[member.source.name] = member.source, join.answers | {"columns": own_columns}
            self._tables.append((member.source, layout, read_options(join.answers)))
        return batch

    def _batch(
        self, kind: FileKind, layout: Layout | None, found: Match, answers: dict[str, Any], *, upload: Upload
    ) -> Batch:
        is_zone_from_profile = "timezone" not in upload.options
        options = self.assumptions.listening(read_options(answers), is_zone_from_profile=is_zone_from_profile)
        intake = Intake(self.actor, upload, options, self.progress, implied_unit=found.unit)
        return Batch(kind, layout, intake, answers, found.profile, match=found)

    @contextmanager
    def _offering_the_join(self) -> Iterator[None]:
        """Adds a cure to the refusal of a file that lacks columns which another file could supply."""
        try:
            yield
        except InputError as error:
            first = error.problems[0]
            if first.option == "columns" and first.file in self._answers_by_file:
                source, answers = self._answers_by_file[first.file]
                if is_a_part(source, answers):
                    error.problems[0] = replace(first, cure=f"{first.cure} {SEND_TOGETHER}")
            raise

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
            may_be_a_part = bool(self._neighbourhood and self._neighbourhood.has_several_files)
            kept = kept_preview(found, file=source.name) | {"answers": settled, "may_be_a_part": may_be_a_part}
            return kept if found.rows else {}
        return {}


def _read(batches: Sequence[Batch]) -> list[Batch]:
    in_order = sorted(batches, key=lambda batch: batch.kind.order)
    for batch in in_order:
        batch.read()
    return in_order


def _kind_of(source: Source, options: ReadOptions) -> tuple[FileKind, Layout]:
    if layout := recognise(source, all_layouts(), options, nearest=True):
        return next(kind for kind in kinds.values() if layout in kind.layouts), layout
    if not views_of(source, options):
        raise InputError("The file is empty.", cure="Export it again with its data.", file=source.name)
    cure = f"Deadband takes {', '.join(sorted(kinds))}. If it is one of these, say which column is which."
    raise InputError("Its columns are not recognised.", cure=cure, file=source.name, option="columns")
