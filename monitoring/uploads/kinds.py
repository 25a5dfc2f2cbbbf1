"""The kinds of file that can be uploaded. Each app registers its own, from its `AppConfig.ready`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, ClassVar

from contracts.register.models import Unit
from contracts.register.queries import units_named
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Layout, ReadOptions, Source


@dataclass(frozen=True)
class Intake:
    """`upload.unit` is the unit that the sender named, if any. `progress` takes a share from 0 to 1."""

    actor: Actor
    upload: Upload
    options: ReadOptions
    progress: Callable[[float], None]

    def unit(self, name: str | None, *, file: str, row: int | None = None, column: str = "unit") -> Unit:
        """The sender's unit that a row names, or else the one they chose for the file."""
        chosen = self.upload.unit
        if not name:
            if chosen is None:
                raise InputError(
                    "The file does not name its unit.", cure="Choose the unit.", file=file, row=row, option="unit"
                )
            return chosen
        unit = units_named(self.actor, [name]).get(name)
        if unit is None:
            message, cure = f"{quoted(name)} is not one of your units.", "Correct it, or register the unit first."
            raise InputError(message, cure=cure, file=file, row=row, column=column)
        if chosen not in (None, unit):
            message, cure = (
                f"This row is for {unit}, but the file was sent for {chosen}.",
                "Send each unit's rows as its own.",
            )
            raise InputError(message, cure=cure, file=file, row=row, column=column, option="unit")
        return unit


@dataclass(frozen=True)
class Span:
    """What to check again: a `Monitor`'s name, a unit, and a time."""

    monitor: str
    unit_id: int
    start: datetime
    end: datetime


@dataclass(frozen=True)
class Stored:
    summary: str
    spans: Sequence[Span] = field(default_factory=list)


class FileKind:
    title: ClassVar[str]
    layouts: ClassVar[Sequence[Layout]] = ()  # A table with one of these headers is ours.
    order: ClassVar[int] = 50  # Within one archive, kinds are stored in this order.

    def claims(self, source: Source) -> bool:
        """For files that are not tables, such as JSON. Look only at `source.head`."""
        return False

    def read(self, intake: Intake, sources: Sequence[Source]) -> Any:
        """Reads and checks, writing nothing to the database. Raises `InputError`."""
        raise NotImplementedError

    def store(self, intake: Intake, checked: Any) -> Stored:
        """Runs once, in one transaction with the rest of the upload. It too may raise `InputError` or `Refused`."""
        raise NotImplementedError


kinds: dict[str, FileKind] = {}


def register(kind: FileKind) -> None:
    kinds[kind.title] = kind


def counted(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{count:,} {what}" for what, count in counts.items() if count) or "none"
