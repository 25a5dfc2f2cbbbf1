"""The kinds of file that can be uploaded. Each app registers its own, from its `AppConfig.ready`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, ClassVar

from contracts.register.models import Unit
from contracts.register.queries import units_named
from monitoring.uploads.models import FileReading, Part, Upload
from portal.accounts.actor import Actor
from portal.kit.errors import InputError, Problem, quoted
from portal.kit.tables import Layout, ReadOptions, Source

MOST_CHOOSABLE = 6  # A kind with more layouts than this comes from a publisher, whose headers are fixed.


class UnknownUnit(InputError):
    """A file names a unit that its sender has not registered."""


@dataclass(frozen=True)
class Intake:
    """
    What a kind of file needs in order to read one upload.

    `upload.unit` is the unit that the sender named, if any. `progress` takes a share from 0 to 1.
    """

    actor: Actor
    upload: Upload
    options: ReadOptions
    progress: Callable[[float], None]
    units_found: set[Unit] = field(default_factory=set)  # Each that `unit` has given.
    implied_unit: Unit | None = None  # The one whose file profile fits a file that names no unit.
    joined_with: Sequence[Upload] = ()  # The other uploads that the files being read came in.
    readings: Sequence[FileReading] = ()  # While it is stored: the upload's own, and then those of `joined_with`.
    superseded: list[Part] = field(default_factory=list)  # The parts of earlier readings that are yet to leave.
    first_said_at: datetime | None = None  # When an earlier reading said just the same, if one did.

    @property
    def sent_at(self) -> datetime:
        """When what the file says counts as having been sent, which deadlines are judged by."""
        return self.first_said_at or self.upload.received_at

    @property
    def usual_unit(self) -> Unit | None:
        """Whose the rows are that name no unit."""
        return self.upload.unit or self.implied_unit

    def unit(self, name: str | None, *, file: str, row: int | None = None, column: str = "unit") -> Unit:
        """The sender's unit that a row names, or else the one they chose for the file."""
        unit = self._named(name, file=file, row=row, column=column) if name else self.usual_unit
        if unit is None:
            raise InputError(
                "The file does not name its unit.", cure="Choose the unit.", file=file, row=row, option="unit"
            )
        self.units_found.add(unit)
        return unit

    def _named(self, name: str, *, file: str, row: int | None, column: str) -> Unit:
        unit = units_named(self.actor, [name]).get(name)
        if unit is None:
            message = f"{quoted(name)} is not one of your units."
            raise UnknownUnit(
                message, cure="Correct it, or register the unit first.", file=file, row=row, column=column
            )
        if self.upload.unit not in (None, unit):
            message = f"This row is for {unit}, but the file was sent for {self.upload.unit}."
            cure = "Choose no unit for a file that names its own."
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
    warnings: Sequence[Problem] = field(default_factory=list)  # What was taken, but may have been misread.


class FileKind:
    """One kind of file: how to know it, read it and store it."""

    title: ClassVar[str]
    layouts: ClassVar[Sequence[Layout]] = ()  # A table with one of these headers is ours.
    order: ClassVar[int] = 50  # Within one archive, kinds are stored in this order.
    is_joined_on_time: ClassVar[bool] = False  # `read` joins files that each hold some of its layout's signals.
    has_deadlines: ClassVar[bool] = False  # What its parts say depends on when the file arrived.
    is_stored_in_turn: ClassVar[bool] = False  # What earlier files said can have it refused, so they must go first.

    def claims(self, source: Source) -> bool:
        """Whether a file that is not a table, such as JSON, is of this kind. Look only at `source.head`."""
        return False

    def read(self, intake: Intake, sources: Sequence[Source]) -> Any:
        """Reads and checks, writing nothing to the database. Raises `InputError`."""
        raise NotImplementedError

    def parts(self, intake: Intake, checked: Any) -> list[Part]:
        """What `read` gave, as unsaved parts. It refuses nothing on account of what other files have said."""
        return []

    def store(self, intake: Intake, checked: Any) -> Stored:
        """
        Passes the parts to `stores.enter`, in one transaction with the rest of the upload.

        May raise `InputError` or `Refused`.
        """
        raise NotImplementedError


kinds: dict[str, FileKind] = {}


def register(kind: FileKind) -> None:
    kinds[kind.title] = kind


def choosable_layouts() -> list[Layout]:
    """The layouts that a user may name the columns of, with performance data, the likeliest, first."""
    layouts = [layout for kind in kinds.values() if len(kind.layouts) <= MOST_CHOOSABLE for layout in kind.layouts]
    return sorted(layouts, key=lambda layout: (not layout.is_time_series, -len(layout.columns)))


def all_layouts() -> list[Layout]:
    return [layout for kind in kinds.values() for layout in kind.layouts]


def layout_named(name: str) -> Layout | None:
    return next((layout for layout in all_layouts() if layout.name == name), None)


def counted(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{count:,} {what}" for what, count in counts.items() if count) or "none"
