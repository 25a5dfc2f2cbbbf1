"""The plain files within an upload, each with what its company's profiles say of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from monitoring.uploads.kinds import FileKind, kinds
from monitoring.uploads.matching import Match, match
from monitoring.uploads.models import FileProfile, Upload
from portal.accounts.actor import Actor
from portal.jobs.storage import stored
from portal.kit.tables import Source, unpack


@dataclass(frozen=True, eq=False)
class Member:
    """`claimant` is the kind of a file that is known without reading it as a table."""

    upload: Upload
    source: Source
    claimant: FileKind | None = None
    match: Match = field(default_factory=Match)

    @property
    def answers(self) -> dict[str, Any]:
        return self.match.answers | self.upload.options


def members_of(upload: Upload, *, actor: Actor, profiles: Sequence[FileProfile]) -> list[Member]:
    members = []
    for source in unpack(stored(upload.path, name=upload.name)):
        if claimant := _claimant(source):
            members.append(Member(upload, source, claimant))
            continue
        found = match(actor=actor, source=source, profiles=profiles, unit=upload.unit)
        if found.is_borrowed and "columns" in upload.options:
            found = replace(found, profile=None, is_borrowed=False)  # Its sender has described it afresh.
        members.append(Member(upload, source, match=found))
    return members


def _claimant(source: Source) -> FileKind | None:
    """Where two kinds claim a file, the one that is stored first has it."""
    in_order = sorted(kinds.values(), key=lambda kind: kind.order)
    return next((kind for kind in in_order if kind.claims(source)), None)
