"""A unit's rows from many files, in any order, gathered by the hour."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from contracts.terms.windows import SECOND
from monitoring.response.rules.samples import Samples
from portal.kit.calendar import from_micros, iso, to_micros
from portal.kit.errors import InputError

HOUR_US = 3600 * SECOND
MAX_ROWS_AN_HOUR = 2_000_000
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
    return Samples(columns["t"], columns["f_hz"], response, columns["availability"], columns["armed"])


@dataclass(frozen=True)
class _Part:
    columns: Columns
    file: str
    rows: range | NDArray[np.int64]


class Series:
    """Exact copies of a row are dropped. Two rows for one instant that differ are refused."""

    def __init__(self) -> None:
        self._hours: dict[int, list[_Part]] = defaultdict(list)
        self.skipped = 0

    def add(self, columns: Columns, *, file: str, rows: NDArray[np.int64]) -> None:
        t_us, numbers = columns["t"], rows
        if not len(t_us):
            return
        kept: range | NDArray[np.int64] = numbers
        if (t_us[1:] < t_us[:-1]).any():
            order = np.argsort(t_us, kind="stable")
            columns, kept, t_us = taken(columns, order), numbers[order], t_us[order]
        elif numbers[-1] - numbers[0] == len(numbers) - 1:
            kept = range(numbers[0], numbers[-1] + 1)
        first = 0
        while first < len(t_us):
            hour = int(t_us[first] // HOUR_US)
            last = int(np.searchsorted(t_us, (hour + 1) * HOUR_US))
            self._hours[hour].append(_Part(taken(columns, slice(first, last)), file, kept[first:last]))
            if sum(len(part.rows) for part in self._hours[hour]) > MAX_ROWS_AN_HOUR:
                message = f"One hour has more than the limit of {MAX_ROWS_AN_HOUR:,} rows."
                raise InputError(message, cure="Send each sample once, at 20 Hz.", file=file, row=int(kept[first]))
            first = last

    def absorb(self, other: "Series") -> None:
        for hour, parts in other._hours.items():
            self._hours[hour] += parts
        self.skipped += other.skipped

    @property
    def hours(self) -> list[datetime]:
        return [from_micros(hour * HOUR_US) for hour in sorted(self._hours)]

    def place(self, t_us: int) -> tuple[str, int]:
        """The file and row of a sample."""
        return self._places(t_us)[0][:2]

    def _places(self, t_us: int) -> list[tuple[str, int, Columns]]:
        return [
            (part.file, int(part.rows[index]), taken(part.columns, index))
            for part in self._hours[t_us // HOUR_US]
            for index in np.flatnonzero(part.columns["t"] == t_us)
        ]

    def hour(self, start: datetime) -> Columns:
        parts = sorted(self._hours[to_micros(start) // HOUR_US], key=lambda part: part.columns["t"][0])
        columns = joined([part.columns for part in parts])
        if (columns["t"][1:] > columns["t"][:-1]).all():
            return columns
        columns = taken(columns, np.argsort(columns["t"], kind="stable"))
        again = np.flatnonzero(columns["t"][1:] == columns["t"][:-1]) + 1
        for name, values in columns.items():
            differs = ~np.isclose(values[again], values[again - 1], rtol=0, atol=1e-9, equal_nan=True)
            if differs.any():
                raise self._conflict(int(columns["t"][again[differs.argmax()]]), name)
        return taken(columns, np.delete(np.arange(len(columns["t"])), again))

    def between(self, hours: Iterable[datetime]) -> Columns:
        return joined([self.hour(hour) for hour in hours if to_micros(hour) // HOUR_US in self._hours])

    def _conflict(self, t_us: int, name: str) -> InputError:
        (file, row, values), *others = self._places(t_us)
        other = next(place for place in others if not np.isclose(place[2][name], values[name], 0, 1e-9, True))
        earlier = f"Row {row}" + (f" of {file}" if file != other[0] else "")
        return InputError(
            f"{earlier} is also for {iso(from_micros(t_us))}, but has {values[name]:g} where this has {other[2][name]:g}.",
            cure="Keep the right one. If these are local times at a clock change, write them in UTC.",
            file=other[0],
            row=other[1],
            column="p_mw" if name == "response_mw" else name,
        )
