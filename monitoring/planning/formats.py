"""Files of published frequency, up to years of them, as the blocks that they cover."""

from bisect import bisect_left
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from contracts.terms.windows import Floats, Micros
from monitoring.planning.rules.history import History, history_of
from monitoring.response.formats import frequency_pieces
from monitoring.response.overflow import Overflow
from monitoring.response.series import Series
from portal.kit.calendar import MICROSECOND, from_micros, to_micros
from portal.kit.errors import InputError
from portal.kit.tables import ReadOptions, Source, Table

MAX_READINGS = 64_000_000  # Two years at 1 Hz.
_FILES_AT_ONCE = 2  # One is checked while Arrow parses the other.
_Wholes = range | NDArray[np.int64]


def _packed(values: NDArray[np.int64]) -> _Wholes:
    """Numbers that rise evenly are kept as a range, which takes no memory."""
    steps = np.diff(values)
    if len(steps) and steps[0] > 0 and (steps == steps[0]).all():
        return range(int(values[0]), int(values[-1]) + 1, int(steps[0]))
    return values


def _unpacked(values: _Wholes) -> NDArray[np.int64]:
    return np.arange(values.start, values.stop, values.step) if isinstance(values, range) else values


@dataclass(frozen=True)
class _Piece:
    """Some of a file's rows, in order of time."""

    file: str
    rows: _Wholes
    t_us: _Wholes
    f_hz: Floats

    @classmethod
    def of(cls, table: Table) -> "_Piece":
        t_us = _packed(table.array("t"))
        if not isinstance(t_us, range) and (t_us[1:] < t_us[:-1]).any():
            table = table.take(np.argsort(t_us, kind="stable"))
            t_us = _packed(table.array("t"))
        return cls(table.file, _packed(table.rows), t_us, table.array("f_hz"))

    def between(self, start_us: int, end_us: int) -> "_Piece":
        own = slice(bisect_left(self.t_us, start_us), bisect_left(self.t_us, end_us))
        return _Piece(self.file, self.rows[own], self.t_us[own], self.f_hz[own])


class Frequency:
    """The readings of files that may come in any order. They may overlap only where they agree."""

    def __init__(self, pieces: Sequence[_Piece], *, skipped: int) -> None:
        self._pieces = sorted(pieces, key=lambda piece: piece.t_us[0])
        self.skipped = skipped
        self.first = from_micros(self._pieces[0].t_us[0])
        self.last = from_micros(max(piece.t_us[-1] for piece in pieces))

    def between(self, start: datetime, end: datetime) -> tuple[Micros, Floats] | None:
        """The readings in a span, in order of time and each instant once."""
        start_us = to_micros(start)
        end_us = to_micros(end)
        near = [piece for piece in self._pieces if piece.t_us[0] < end_us and piece.t_us[-1] >= start_us]
        pieces = [own for piece in near if len((own := piece.between(start_us, end_us)).t_us)]
        if not pieces:
            return None
        if len(pieces) == 1 and isinstance(pieces[0].t_us, range):
            return _unpacked(pieces[0].t_us), pieces[0].f_hz  # The usual case, which copies no readings.
        t_us = np.concatenate([_unpacked(piece.t_us) for piece in pieces])
        if not (t_us[1:] > t_us[:-1]).all():
            return _without_copies(pieces)
        return t_us, np.concatenate([piece.f_hz for piece in pieces]) if len(pieces) > 1 else pieces[0].f_hz

    def whole(self) -> tuple[Micros, Floats]:
        found = self.between(self.first, self.last + MICROSECOND)
        assert found
        return found

    def history(self) -> History:
        return history_of(self.between, first=self.first, last=self.last)


def _without_copies(pieces: Sequence[_Piece]) -> tuple[Micros, Floats]:
    """Pieces that overlap are judged as a unit's samples are."""
    series = Series(Overflow(16 * MAX_READINGS))  # Room for them all in memory, where they already are.
    for piece in pieces:
        series.add({"t": _unpacked(piece.t_us), "f_hz": piece.f_hz}, file=piece.file, rows=_unpacked(piece.rows))
    columns = series.between(series.hours)
    return columns["t"], columns["f_hz"]


def read_frequencies(sources: Sequence[Source], options: ReadOptions) -> Frequency:
    counts: list[int] = []
    skipped: list[int] = []

    def pieces_of(source: Source) -> list[_Piece]:
        pieces = []
        for table in frequency_pieces(source, options):
            counts.append(len(table))
            skipped.append(table.skipped)
            if sum(counts) > MAX_READINGS:
                message = f"With it there are more than {MAX_READINGS:,} readings."
                raise InputError(message, cure="Give at most two years at one reading a second.", file=source.name)
            if len(table):
                pieces.append(_Piece.of(table))
        return pieces

    with ThreadPoolExecutor(_FILES_AT_ONCE) as pool:
        pieces = [piece for own in pool.map(pieces_of, sources) for piece in own]
    if not pieces:
        raise InputError("It has no readable rows.", cure="Give the frequency as dtm,f.", file=sources[0].name)
    return Frequency(pieces, skipped=sum(skipped))
