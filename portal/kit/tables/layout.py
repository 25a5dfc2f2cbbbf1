"""What a kind of file holds, and how its header is matched."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property, lru_cache

from portal.kit.errors import InputError, quoted
from portal.kit.tables import units

NO_COLUMN = "(none)"  # In `ReadOptions.columns`: the file has no such column, whatever its headers suggest.
BY_POSITION = re.compile(r"#(\d{1,3})")  # In `ReadOptions.columns`: `#3` is the third column.
SUFFIX = units.IN_BRACKETS
ZONES = {"utc", "gmt", "z", "local", "localtime", "london", "europelondon", "uk", "uktime"}
SCALED = (units.CONVERTIBLE | units.OTHER_MEASURES) - {"s", "sec", "seconds", "hz", "hertz"}
LETTERED_SITE = re.compile(r"(?!.*power).+[\s_-]W", re.IGNORECASE)  # `Site W` is not in watts.
STARTS_AS_A_NUMBER = re.compile(r"[+-]?[\d.]+$|[\d.+-][\d.]{3}")
PATH_MARKS = re.compile(r"[.\\/:|>]+")
SHOWN_HEADERS = 30

Places = dict[str, list[int]]  # The positions of the headers that have each name.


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
    """One column of a kind of file."""

    name: str
    kind: Kind = Kind.TEXT
    required: bool = True  # The header must have it.
    blank: bool = False  # Its cells may be empty.
    aliases: tuple[str, ...] = ()
    unit: str = ""  # What its figures are in. Those in a larger or smaller unit are converted.
    held: bool = False  # It may be written only when it changes, so an empty cell repeats the value before.
    reads_word: Callable[[str], int | None] | None = None  # Gives the number that a word stands for, if it knows one.
    label: str = ""  # What it holds, in words, for a user who must say which column is which.

    @property
    def may_be_empty(self) -> bool:
        return self.blank or self.held

    @cached_property
    def usual_names(self) -> tuple[str, ...]:
        """Its name and aliases, normalised. `p_mw` also goes by `p`, before whatever unit."""
        names = (self.name, *self.aliases)
        without_units = [_name_and_suffix(name)[0] for name in names] if self.unit else []
        return tuple(dict.fromkeys([*map(normalise, names), *without_units]))


@dataclass(frozen=True)
class Layout:
    """The columns of one kind of file."""

    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()  # Rows that agree on these are dropped if they are exact copies, and refused if not.
    extra: Kind | None = None  # Read the columns that are not listed as this kind, instead of ignoring them.
    allow_empty: bool = False
    sampled: bool = False  # A row is a sample, so `ReadOptions.skip_bad_rows` may take a bad one as missing.
    extra_unit: str = ""
    by_signal: bool = (
        False  # A row need not be a whole sample, so a bad reading is emptied and marked, and its row kept.
    )

    def __hash__(self) -> int:
        return hash(self.name)  # Much quicker than hashing every column.

    @cached_property
    def usual_names(self) -> frozenset[str]:
        return frozenset(name for column in self.columns for name in column.usual_names)

    @cached_property
    def time_column(self) -> Column | None:
        """The column of a layout that has just one for time. Such a time may be split over several columns."""
        times = [column for column in self.columns if column.kind is Kind.TIME]
        return times[0] if len(times) == 1 and self.extra is None else None

    @property
    def is_time_series(self) -> bool:
        return self.sampled and self.time_column is not None


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """The user's answers to what a file leaves open. `columns` maps our names to the file's."""

    columns: Mapping[str, str] = field(default_factory=dict)
    date_order: str = ""  # day-first, month-first
    decimal_mark: str = ""  # point, comma
    timezone: str = ""  # UTC (the default), Europe/London
    encoding: str = ""
    skip_bad_rows: bool = False
    power_unit: str = ""  # MW (the default), kW, W: for power whose unit the file does not give.
    one_means: str = ""  # dcl (the default), all: what 1 means in a column of flags that holds only 0 and 1.
    good_quality: tuple[str, ...] = ()  # The codes or words with which a column of quality marks a good reading.
    columns_by_file: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # In a join, in place of `columns`.
    # Is told the file, the column and the zone that was assumed, whenever times without a zone are read.
    on_times_without_zone: Callable[[str, "Bound", str], None] | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Bound:
    """A column as one file has it. `unit_below` is what a row of units under the header says of it."""

    column: Column
    position: int
    header: str
    unit_below: str = ""

    @property
    def says_local_time(self) -> bool:
        return bool(re.search(r"local|london|\buk\b", f"{self.header} {self.unit_below}", re.IGNORECASE))

    @property
    def written_unit(self) -> str:
        """The unit that the file gives for the whole column, if it gives one."""
        in_header = units.split_header(self.header)[1]
        return next((text for text in (self.unit_below, in_header) if _names_a_measure(text, self.column)), "")


def _names_a_measure(text: str, column: Column) -> bool:
    return units.tidy(text) in SCALED or units.exponent(text, wanted=column.unit) is not None


def _time_part(name: str, *aliases: str) -> Column:
    return Column(f"({name})", required=False, blank=True, aliases=aliases)


# Loggers often split a time over columns. These are read with the table, joined to the time, and dropped.
SEPARATE_DATE = _time_part("date", "day")
YEAR = _time_part("year", "yyyy", "yr")
MONTH = _time_part("month", "mon")
DAY_OF_MONTH = _time_part("day", "dd")
HOUR = _time_part("hour", "hh", "hr", "hours", "h")
MINUTE = _time_part("minute", "min", "minutes", "mm", "m")
SECOND = _time_part("second", "sec", "seconds", "ss", "s")
MILLISECONDS = _time_part(
    "ms", "msec", "msecs", "millis", "milli", "millisec", "millisecond", "milliseconds", "millitm"
)
MICROSECONDS = _time_part("us", "usec", "micros", "microsecond", "microseconds")
TIME_PARTS = (SEPARATE_DATE, YEAR, MONTH, DAY_OF_MONTH, HOUR, MINUTE, SECOND, MILLISECONDS, MICROSECONDS)


@lru_cache(maxsize=4096)
def normalise(header: str) -> str:
    return re.sub(r"[\W_]", "", header.casefold())


@lru_cache(maxsize=4096)
def _name_and_suffix(header: str) -> tuple[str, str]:
    name, suffix = units.split_header(header)
    return normalise(name), units.tidy(suffix)


def last_part(signal: str) -> str:
    """A tag such as `Site.Meter.Power (kW)` or `site/power/kW` without the path that leads to it."""
    name, suffix = units.split_header(signal)
    if suffix and not units.is_unit(suffix):
        name = signal
        suffix = ""
    last = PATH_MARKS.split(name)[-1].strip() or name
    return f"{last} ({suffix})" if suffix else last


def _names(column: Column, options: ReadOptions) -> Sequence[str]:
    """The names that the column may go by, best first. If the user has named it, that is the only one."""
    if mapped := options.columns.get(column.name):
        return [normalise(mapped)]
    return column.usual_names


@lru_cache(maxsize=4096)
def _stem(header: str, *, is_time: bool, unit: str) -> str | None:
    """The header without its unit or zone. None if it has none, or has one that rules out a column in `unit`."""
    name, suffix = _name_and_suffix(header)
    if not suffix:
        return None
    if is_time:
        return name if normalise(suffix) in ZONES else None
    if units.exponent(suffix, wanted=unit) is not None:
        return name
    is_in_brackets = bool(SUFFIX.match(header[:200]))
    is_harmless = suffix not in SCALED or (not unit and suffix in ("mw", "mwh"))
    return name if is_in_brackets and is_harmless else None


@lru_cache(maxsize=256)
def _places_by_name(headers: tuple[str, ...], *, is_time: bool, unit: str) -> tuple[Places, Places]:
    """Where each header stands: by its whole name, and by its stem. One row is tried against every kind of file."""
    whole: Places = {}
    stems: Places = {}
    for position, header in enumerate(headers):
        name = normalise(header)
        stem = _stem(header, is_time=is_time, unit=unit)
        if name:
            whole.setdefault(name, []).append(position)
        if stem is not None:
            stems.setdefault(stem, []).append(position)
    return whole, stems


def _positions(column: Column, headers: Sequence[str], options: ReadOptions) -> list[int]:
    """Where the best of the column's names stands: exactly, or else before a unit or zone."""
    mapped = options.columns.get(column.name, "")
    if mapped == NO_COLUMN:
        return []
    if (numbered := BY_POSITION.fullmatch(mapped)) and mapped not in headers:
        return [int(numbered[1]) - 1] if 1 <= int(numbered[1]) <= len(headers) else []
    for places in _places_by_name(tuple(headers), is_time=column.kind is Kind.TIME, unit=column.unit):
        for name in _names(column, options):
            if name in places:
                return list(places[name])
    return []


def _first_position(column: Column, headers: Sequence[str]) -> int | None:
    return next(iter(_positions(column, headers, ReadOptions())), None)


def _time_parts(layout: Layout, headers: Sequence[str]) -> dict[Column, int]:
    """Where the parts of a split time stand. Only a series of samples has any but the date."""
    candidates = TIME_PARTS if layout.is_time_series else (SEPARATE_DATE,)
    positions = {part: _first_position(part, headers) for part in candidates}
    found = {part: position for part, position in positions.items() if position is not None}
    date_parts = {YEAR, MONTH, DAY_OF_MONTH}
    clock_parts = {HOUR, MINUTE, SECOND}
    unused = {SEPARATE_DATE} if date_parts.issubset(found) else set(date_parts)
    if not clock_parts.issubset(found):
        unused |= clock_parts
    return {part: position for part, position in found.items() if part not in unused}


def _places(layout: Layout, column: Column, headers: Sequence[str], options: ReadOptions) -> list[int]:
    """Where a column stands. A series without a time column may have its hour, or its date, stand for it."""
    found = _positions(column, headers, options)
    if found or not layout.is_time_series or column != layout.time_column or column.name in options.columns:
        return found
    parts = _time_parts(layout, headers)
    return [parts[part] for part in (HOUR, SEPARATE_DATE) if part in parts][:1]


def vocabulary(layout: Layout, options: ReadOptions) -> set[str]:
    """Every name that one of the layout's columns could have, normalised."""
    if not options.columns:
        return set(layout.usual_names)
    return {name for column in layout.columns for name in _names(column, options)}


def words(cells: Sequence[str]) -> set[str]:
    """Every name that the cells could be, to rule a row out as a header cheaply."""
    texts = [cell for cell in cells if cell and not STARTS_AS_A_NUMBER.match(cell)]
    return {*map(normalise, texts), *(_name_and_suffix(cell)[0] for cell in texts)}


def fit(layout: Layout, headers: Sequence[str], options: ReadOptions) -> tuple[bool, int]:
    """Whether a row could be the layout's header, and how many of the layout's columns it names."""
    return _fit(layout, tuple(headers), tuple(options.columns.items()))


@lru_cache(maxsize=256)
def _fit(layout: Layout, headers: tuple[str, ...], named_by_the_user: tuple[tuple[str, str], ...]) -> tuple[bool, int]:
    """Kept, since a fleet sends the same header all day, and each file is tried against every layout."""
    found = matches(layout, headers, ReadOptions(columns=dict(named_by_the_user)))
    return all(column.name in found for column in layout.columns if column.required), len(found)


def matches(layout: Layout, headers: Sequence[str], options: ReadOptions) -> dict[str, int]:
    """The likeliest position of each of the layout's columns that the headers have."""
    places = {column.name: _places(layout, column, headers, options) for column in layout.columns}
    return {name: positions[0] for name, positions in places.items() if positions}


def bind(layout: Layout, headers: Sequence[str], options: ReadOptions, *, file: str, row: int) -> list[Bound]:
    """Each of the file's columns that is to be read. Those that the user has named are placed first."""
    bound: dict[int, Bound] = {}
    missing = []
    for column in sorted(layout.columns, key=lambda column: column.name not in options.columns):
        positions = [position for position in _places(layout, column, headers, options) if position not in bound]
        if len(positions) > 1 and layout.extra is None:
            message = f"{len(positions)} columns could be {column.name}."
            cure = "Keep one, or say which it is."
            raise InputError(message, cure=cure, file=file, row=row, column=headers[positions[1]], option="columns")
        if positions:
            bound[positions[0]] = Bound(column, positions[0], headers[positions[0]])
        elif column.required or options.columns.get(column.name, NO_COLUMN) != NO_COLUMN:
            missing.append(column)
    if missing:
        raise _lacking(layout, missing, headers, file=file, row=row)
    listed = sorted(bound.values(), key=lambda one: layout.columns.index(one.column))
    return [*listed, *_bound_time_parts(layout, headers, bound), *_bound_extras(layout, headers, bound)]


def _lacking(layout: Layout, missing: Sequence[Column], headers: Sequence[str], *, file: str, row: int) -> InputError:
    wanted = ", ".join(f"{column.name} (in {column.unit})" if column.unit else column.name for column in missing)
    noun = "columns" if len(missing) > 1 else "column"
    listed = ", ".join(quoted(header) for header in headers[:SHOWN_HEADERS] if header)
    return InputError(
        f"A file of {layout.name} needs the {noun} {wanted}. This one has {listed or 'no header'}.",
        cure="Rename the header, or say which column is which.",
        file=file,
        row=row,
        option="columns",
    )


def _bound_time_parts(layout: Layout, headers: Sequence[str], bound: Mapping[int, Bound]) -> list[Bound]:
    """The parts of a split time. The hour is left out, since it stands for the time column if it is used at all."""
    if layout.time_column is None:
        return []
    parts = _time_parts(layout, headers)
    hour_is_the_time = HOUR in parts and parts[HOUR] in bound
    unused = (HOUR,) if hour_is_the_time else (HOUR, MINUTE, SECOND)
    return [
        Bound(part, position, headers[position])
        for part, position in parts.items()
        if position not in bound and part not in unused
    ]


def _bound_extras(layout: Layout, headers: Sequence[str], bound: Mapping[int, Bound]) -> list[Bound]:
    """The columns that the layout does not list. A header that repeats another is told apart by its position."""
    if layout.extra is None:
        return []
    taken = {column.name for column in layout.columns}
    extras = []
    for position, header in enumerate(headers):
        if header and position not in bound:
            name = f"{header} ({position + 1})" if header in taken else header
            taken.add(name)
            unit = "" if LETTERED_SITE.fullmatch(header) else layout.extra_unit
            extras.append(Bound(Column(name, layout.extra, required=False, unit=unit), position, header))
    return extras


def with_units_below(bound: Sequence[Bound], row: Sequence[str]) -> list[Bound]:
    """The columns with what a row of units says of each."""
    return [replace(one, unit_below=row[one.position]) if one.position < len(row) else one for one in bound]
