"""A unit's rows from many files, in any order, gathered by the hour."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import permutations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from contracts.terms.windows import SECOND
from monitoring.response.overflow import Overflow
from monitoring.response.rules.overlay import within_stretches
from monitoring.response.rules.samples import ALL_PRODUCTS, Samples
from portal.kit.calendar import from_micros, iso, to_micros
from portal.kit.errors import InputError

HOUR_US = 3600 * SECOND
MAX_ROWS_AN_HOUR = 2_000_000
MASKS = ("availability", "armed")
Columns = dict[str, NDArray[Any]]


def taken(columns: Columns, which: Any) -> Columns:
    return {name: values[which] for name, values in columns.items()}


def joined(parts: Sequence[Columns]) -> Columns:
    if len(parts) == 1:
        return parts[0]
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def within(columns: Columns, start: datetime, end: datetime) -> Columns:
    return taken(columns, slice(*np.searchsorted(columns["t"], [to_micros(start), to_micros(end)])))


def as_samples(columns: Columns) -> Samples:
    response = columns["response_mw"] if "response_mw" in columns else columns["p_mw"] - columns["baseline_mw"]
    return Samples(
        t_us=columns["t"],
        f_hz=columns["f_hz"],
        response_mw=response,
        availability=columns["availability"],
        armed=columns["armed"],
        baseline_mw=columns.get("baseline_mw"),
        export_mwh=columns.get("soe_export_mwh"),
        import_mwh=columns.get("soe_import_mwh"),
    )


@dataclass(frozen=True)
class _Part:
    """Rows of one file that lie in one hour, in order of time."""

    load: Callable[[], Columns]
    file: str
    rows: range | NDArray[np.int64]
    first_us: int
    greatest_masks: dict[str, int]
    ones_are_all: tuple[str, ...] = ()  # The masks in which 1 stands for every product.

    @property
    def columns(self) -> Columns:
        columns = self.load()
        return columns | {name: columns[name] * np.uint8(ALL_PRODUCTS) for name in self.ones_are_all}


@dataclass(frozen=True)
class _Place:
    """Where a sample was written, and its values there."""

    file: str
    row: int
    values: Columns


class Series:
    """One unit's rows. Exact copies of a row are dropped. Two rows for one instant that differ are refused."""

    def __init__(self, overflow: Overflow | None = None) -> None:
        self._hours: dict[int, list[_Part]] = defaultdict(list)
        self._overflow = overflow or Overflow()
        self.skipped = 0
        self.notes: list[str] = []  # What the user should be told of how the files were read.

    def add(self, columns: Columns, *, file: str, rows: NDArray[np.int64]) -> None:
        if not len(rows):
            return
        numbers: range | NDArray[np.int64] = rows
        if (columns["t"][1:] < columns["t"][:-1]).any():
            order = np.argsort(columns["t"], kind="stable")
            columns = taken(columns, order)
            numbers = rows[order]
        elif (np.diff(rows) == 1).all():
            numbers = range(rows[0], rows[-1] + 1)  # Takes no memory.
        first = 0
        while first < len(rows):
            hour = int(columns["t"][first] // HOUR_US)
            last = int(np.searchsorted(columns["t"], (hour + 1) * HOUR_US))
            self._add_part(hour, taken(columns, slice(first, last)), file=file, rows=numbers[first:last])
            first = last

    def _add_part(self, hour: int, columns: Columns, *, file: str, rows: range | NDArray[np.int64]) -> None:
        if len(rows) + sum(len(part.rows) for part in self._hours[hour]) > MAX_ROWS_AN_HOUR:
            message = f"One hour has more than the limit of {MAX_ROWS_AN_HOUR:,} rows."
            raise InputError(message, cure="Send each sample once, at 20 Hz.", file=file, row=int(rows[0]))
        greatest_masks = {name: int(columns[name].max()) for name in MASKS if name in columns}
        self._hours[hour].append(_Part(self._overflow.keep(columns), file, rows, int(columns["t"][0]), greatest_masks))

    def absorb(self, other: "Series") -> None:
        for hour, parts in other._hours.items():
            self._hours[hour] += parts
        self.skipped += other.skipped
        self.notes += other.notes

    def masks_of_only_zero_and_one(self) -> list[str]:
        """The names of the masks that have a 1 and nothing greater."""
        parts = [part for own in self._hours.values() for part in own]
        return [name for name in MASKS if max((part.greatest_masks.get(name, 0) for part in parts), default=0) == 1]

    def read_one_as_all(self, masks: Sequence[str]) -> None:
        """From now on, 1 in those masks stands for every product."""
        for hour, parts in self._hours.items():
            self._hours[hour] = [replace(part, ones_are_all=tuple(masks)) for part in parts]

    @property
    def hours(self) -> list[datetime]:
        return [from_micros(hour * HOUR_US) for hour in sorted(self._hours)]

    def place(self, t_us: int) -> tuple[str, int]:
        """The file and row of a sample."""
        first = self._places(t_us)[0]
        return first.file, first.row

    def _places(self, t_us: int) -> list[_Place]:
        places = []
        for part in self._hours[t_us // HOUR_US]:
            columns = part.columns
            for index in np.flatnonzero(columns["t"] == t_us):
                places.append(_Place(part.file, int(part.rows[index]), taken(columns, index)))
        return places

    def hour(self, start: datetime) -> Columns:
        return self.between([start])

    def between(self, hours: Iterable[datetime]) -> Columns:
        """The rows of some hours, in order of time and each instant once."""
        parts = [part for hour in hours for part in self._hours.get(to_micros(hour) // HOUR_US, [])]
        columns = joined([part.columns for part in sorted(parts, key=lambda part: part.first_us)])
        if (columns["t"][1:] > columns["t"][:-1]).all():
            return columns
        self._refuse_interleaving(parts)
        columns = taken(columns, np.argsort(columns["t"], kind="stable"))
        again = np.flatnonzero(columns["t"][1:] == columns["t"][:-1]) + 1
        for name, values in columns.items():
            differs = _differ(values[again], values[again - 1])
            if differs.any():
                raise self._conflict(int(columns["t"][again[differs.argmax()]]), name)
        return taken(columns, np.delete(np.arange(len(columns["t"])), again))

    def _refuse_interleaving(self, parts: Sequence[_Part]) -> None:
        """Two files that cover the same time at different instants are two recordings, which must not be mixed."""
        pieces = defaultdict(list)
        for part in parts:
            pieces[part.file].append(part.columns["t"])
        instants = {file: np.unique(np.concatenate(own)) for file, own in pieces.items()}
        for (file, own), (other_file, others) in permutations(instants.items(), 2):
            if own[0] >= others[-1] or own[-1] <= others[0]:
                continue
            among = own[within_stretches(own, of=others)]
            if len(among):
                place = next(place for place in self._places(int(among[0])) if place.file == file)
                raise InputError(
                    f"It overlaps {other_file} at {iso(from_micros(int(among[0])))}, and their samples differ.",
                    cure="Keep the right one, or upload them one after the other, so that the later stands.",
                    file=file,
                    row=place.row,
                    column="t",
                )

    def _conflict(self, t_us: int, name: str) -> InputError:
        first, *others = self._places(t_us)
        other = next(place for place in others if _differ(place.values[name], first.values[name]))
        earlier = f"Row {first.row}" if first.file == other.file else f"Row {first.row} of {first.file}"
        return InputError(
            f"{earlier} is also for {iso(from_micros(t_us))}, "
            f"but has {first.values[name]:g} where this has {other.values[name]:g}.",
            cure="Keep the right one. If these are local times at a clock change, write them in UTC.",
            file=other.file,
            row=other.row,
            column=name,
        )


def _differ(these: Any, those: Any) -> Any:
    return ~np.isclose(these, those, rtol=0, atol=1e-9, equal_nan=True)
