"""Finds the files that an upload's own must be joined with, in its archive and among the uploads sent with it."""

from collections.abc import Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from typing import Any

from django.core.files.storage import default_storage

from monitoring.uploads import parts, queries
from monitoring.uploads.kinds import FileKind, all_layouts
from monitoring.uploads.matching import Match
from monitoring.uploads.members import Member, members_of
from monitoring.uploads.models import FileProfile, Upload
from portal.accounts.actor import Actor
from portal.kit.errors import InputError
from portal.kit.tables import Layout, recognise
from portal.kit.tables.joining import files_to_join
from portal.kit.tables.layout import NO_COLUMN
from portal.web.forms import read_options


@dataclass(frozen=True)
class Join:
    """
    Files that are read as one.

    `as_sent` is an unsaved copy of the upload, with the unit and the answers that were given for any of the files.
    `others` are the other uploads that take part, and `finished_too` those of them that hold nothing else.
    """

    kind: FileKind
    members: list[Member]
    as_sent: Upload
    match: Match
    answers: dict[str, Any]
    others: list[Upload]
    finished_too: list[Upload]


class Neighbourhood:
    """One upload's files, and those that were sent with it."""

    def __init__(self, own: Sequence[Member], *, actor: Actor, profiles: Sequence[FileProfile]) -> None:
        self._own = own
        self._upload = own[0].upload
        self._actor = actor
        self._profiles = profiles
        self.is_needless = False  # The files of the request have been seen to need none of one another.

    @property
    def has_several_files(self) -> bool:
        return len(self._own) > 1 or bool(self._upload.sent_together or self._upload.joined_with)

    def join(self) -> Join | None:
        """The other uploads are opened only if one of this upload's files is a part."""
        if not (self.has_several_files and any(map(self._is_part, self._own))):
            return None
        everything = [*self._sent_with_it(), *self._own]
        found = self._join_of(everything, parts.joining_kind())
        self.is_needless = found is None and all(map(_is_whole, everything))
        return found

    def _sent_with_it(self) -> list[Member]:
        """An upload that cannot be opened is left to its own job to refuse."""
        members = []
        for other in queries.sent_with(self._upload):
            with suppress(InputError):
                if default_storage.exists(other.path):
                    members += members_of(other, actor=self._actor, profiles=self._profiles)
        return members

    def _join_of(self, everything: Sequence[Member], kind: FileKind) -> Join | None:
        layout = kind.layouts[0]
        partial = [member for member in everything if self._is_part(member)]
        tables = [member for member in everything if member in partial or _fits(member, [layout])]
        as_sent = self._as_sent([member.upload for member in partial])
        match = max((member.match for member in partial), key=_authority)
        columns = {member.source.name: self._columns_of(member) for member in tables}
        answers = match.answers | as_sent.options | {"columns_by_file": columns}
        sources = files_to_join([member.source for member in tables], layout, read_options(answers))
        members = [member for member in tables if member.source in sources]
        if not any(member in self._own for member in members):
            return None
        others = list(dict.fromkeys(member.upload for member in members if member.upload != self._upload))
        hold_more = {member.upload for member in everything if member not in members}
        finished_too = [other for other in others if other not in hold_more]
        return Join(kind, members, as_sent, match, answers, others, finished_too)

    def _columns_of(self, member: Member) -> dict[str, str]:
        """The names that were given with this upload may be those of any file that was sent with it."""
        given = self._upload.options.get("columns", {})
        named = {ours: theirs for ours, theirs in given.items() if theirs != NO_COLUMN}
        return named | member.answers.get("columns", {})

    def _is_part(self, member: Member) -> bool:
        if member.claimant:
            return False
        return parts.is_a_part(member.source, member.answers | {"columns": self._columns_of(member)})

    def _as_sent(self, uploads: Sequence[Upload]) -> Upload:
        """The answers of a file that has been taken do not count, or they could never be taken back."""
        as_sent = copy(self._upload)
        for other in uploads:
            if other.status != Upload.Status.DONE:
                as_sent.options = other.options | as_sent.options
        chosen_units = {other.unit for other in uploads if other.unit}
        if as_sent.unit is None and len(chosen_units) == 1:
            as_sent.unit = chosen_units.pop()
        return as_sent


def _authority(match: Match) -> tuple[bool, bool, bool]:
    """A profile counts for most if the file names its unit, and the profile is that unit's own."""
    return match.profile is not None, match.names_its_units, not match.is_borrowed


def _is_whole(member: Member) -> bool:
    """Whether a file can be read by itself, as any kind."""
    return bool(member.claimant) or _fits(member, all_layouts())


def _fits(member: Member, layouts: Sequence[Layout]) -> bool:
    with suppress(InputError):
        return not member.claimant and bool(recognise(member.source, layouts, read_options(member.answers)))
    return False
