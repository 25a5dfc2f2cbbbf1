"""What a kind of file holds, and how its header is matched."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import lru_cache

from portal.kit.errors import InputError, quoted


class Kind(Enum):
    TEXT = auto()
    NUMBER = auto()  # float64
    INTEGER = auto()  # `12.0` is 12
    DECIMAL = auto()  # exact: for money
    TIME = auto()  # an instant
    DATE = auto()
    BOOL = auto()


@dataclass(frozen=True)
class Column:
    """`required`: the header must have it. `blank`: its cells may be empty. `unit`: what may follow in brackets."""

    name: str
    kind: Kind = Kind.TEXT
    required: bool = True
    blank: bool = False
    aliases: tuple[str, ...] = ()
    unit: str = ""


@dataclass(frozen=True)
class Layout:
    """
    `key`: rows that agree on these columns are dropped if they are exact copies and refused if not.
    `extra`: read the columns that are not listed as this kind, instead of ignoring them.
    `sampled`: a row is a sample, so `ReadOptions.skip_bad_rows` may take a bad one as missing.
    """

    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    extra: Kind | None = None
    allow_empty: bool = False
    sampled: bool = False


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """The user's answers to what a file leaves open. `columns` maps our names to the file's."""

    columns: Mapping[str, str] = field(default_factory=dict)
    date_order: str = ""  # day-first, month-first
    decimal_mark: str = ""  # point, comma
    timezone: str = ""  # UTC (the default), Europe/London
    encoding: str = ""
    skip_bad_rows: bool = False


@dataclass(frozen=True)
class Bound:
    """A column as one file has it."""

    column: Column
    position: int
    header: str

    @property
    def says_local_time(self) -> bool:
        return bool(re.search(r"local|london|\buk\b", self.header, re.IGNORECASE))


# Loggers often write the date beside the time. It is read with the table, joined to the time, and dropped.
SEPARATE_DATE = Column("(date)", required=False, blank=True, aliases=("day",))
SUFFIX = re.compile(r"(.+?)\s*(?:[(\[]([^()\[\]]*)[)\]]|/\s*(\w+))\s*$")
ZONES = {"utc", "gmt", "z", "local", "localtime", "london", "europelondon", "uk", "uktime"}
SCALED = {"kw", "w", "gw", "kwh", "wh", "gwh", "mhz", "ms", "p", "pence", "mw", "mwh"}


@lru_cache(maxsize=4096)
def normalise(header: str) -> str:
    return re.sub(r"[\W_]", "", header.casefold())


def _names(column: Column, options: ReadOptions) -> list[str]:
    mapped = options.columns.get(column.name)
    return [normalise(name) for name in ([mapped] if mapped else [column.name, *column.aliases])]


def _positions(column: Column, headers: Sequence[str], options: ReadOptions) -> list[int]:
    """Where the best of the column's names stands: exactly, or else before a unit or zone in brackets."""
    exact = [normalise(header) for header in headers]
    stems = [_stem(header, column) for header in headers]
    for candidates in (exact, stems):
        for name in _names(column, options):
            if found := [position for position, candidate in enumerate(candidates) if candidate == name]:
                return found
    return []


def _stem(header: str, column: Column) -> str | None:
    if not (match := SUFFIX.match(header[:200])):
        return None
    suffix = normalise(match[2] or match[3] or "")
    if column.kind is Kind.TIME:
        return normalise(match[1]) if suffix in ZONES else None
    wrong_unit = suffix in SCALED and suffix != normalise(column.unit) and (column.unit or suffix not in ("mw", "mwh"))
    return None if wrong_unit else normalise(match[1])


def vocabulary(layout: Layout, options: ReadOptions) -> set[str]:
    """Every name that one of the layout's columns could have, normalised."""
    return {name for column in layout.columns for name in _names(column, options)}


def words(cells: Sequence[str]) -> set[str]:
    """Every name that the cells could be, to rule a row out as a header cheaply."""
    texts = [cell for cell in cells if cell and not cell[:4].lstrip("+-").replace(".", "").isdigit()]
    stems = (match[1] for cell in texts if (match := SUFFIX.match(cell[:200])))
    return set(map(normalise, [*texts, *stems]))


def fit(layout: Layout, headers: Sequence[str], options: ReadOptions) -> tuple[bool, int]:
    """Whether a row could be the layout's header, and how many of the layout's columns it names."""
    found = [bool(_positions(column, headers, options)) for column in layout.columns]
    return all(has or not column.required for has, column in zip(found, layout.columns, strict=True)), sum(found)


def bind(layout: Layout, headers: Sequence[str], options: ReadOptions, *, file: str, row: int) -> list[Bound]:
    known = [column.name for column in layout.columns]
    listed = ", ".join(quoted(header) for header in headers[:30] if header)
    bound: dict[int, Bound] = {}
    missing = []
    for column in layout.columns:
        positions = [p for p in _positions(column, headers, options) if p not in bound]
        if len(positions) > 1 and layout.extra is None:
            message = f"{len(positions)} columns could be {column.name}."
            raise InputError(message, cure="Keep one.", file=file, row=row, column=headers[positions[1]])
        if positions:
            bound[positions[0]] = Bound(column, positions[0], headers[positions[0]])
        elif column.required or column.name in options.columns:
            missing.append(column.name + (f" (in {column.unit})" if column.unit else ""))
    if missing:
        raise InputError(
            f"A file of {layout.name} needs the column{'s' * (len(missing) > 1)} {', '.join(missing)}. "
            f"This one has {listed or 'no header'}.",
            cure="Rename the header, or say which column is which.",
            file=file,
            row=row,
            option="columns",
        )
    if layout.extra is None and sum(column.kind is Kind.TIME for column in layout.columns) == 1:
        for position in [p for p in _positions(SEPARATE_DATE, headers, options) if p not in bound][:1]:
            bound[position] = Bound(SEPARATE_DATE, position, headers[position])
    if layout.extra is not None:
        for position, header in enumerate(headers):
            if header and position not in bound:
                name = f"{header} ({position + 1})" if header in known else header
                known.append(name)
                bound[position] = Bound(Column(name, layout.extra, required=False), position, header)
    return list(bound.values())
