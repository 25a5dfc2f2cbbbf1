"""Files of published frequency, up to years of them, as the blocks that they cover."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from functools import partial

import numpy as np

from contracts.terms.windows import Floats, Micros
from monitoring.planning.rules.history import History, history_of
from monitoring.response.formats import frequency_pieces
from monitoring.response.overflow import Columns, Overflow
from monitoring.response.series import Series, within
from portal.kit.calendar import HOUR, floor, from_micros, steps
from portal.kit.errors import InputError
from portal.kit.tables import ReadOptions, Source

MAX_READINGS = 64_000_000  # Two years at 1 Hz.
_FILES_AT_ONCE = 2  # One is checked while Arrow parses the other.


def _kept_times(t_us: Micros) -> Callable[[], Micros]:
    """Evenly spaced times are kept as a range."""
    steps_us = np.diff(t_us)
    if len(steps_us) and steps_us[0] and (steps_us == steps_us[0]).all():
        return partial(np.arange, int(t_us[0]), int(t_us[-1]) + 1, int(steps_us[0]))
    own = t_us.copy()  # A view would keep the whole piece.
    return lambda: own


def _kept_readings(f_hz: Floats) -> Callable[[], Floats]:
    """Readings are kept as whole millihertz if, as in the published files, that loses nothing."""
    millihertz = np.rint(f_hz * 1000).astype(np.uint16)
    if (millihertz / 1000 == f_hz).all():
        return lambda: millihertz / 1000
    return lambda: f_hz


class _Packed(Overflow):
    """Holds everything in memory, which for published frequency is two bytes a reading in place of sixteen."""

    def keep(self, columns: Columns) -> Callable[[], Columns]:
        times = _kept_times(columns["t"])
        readings = _kept_readings(columns["f_hz"])
        return lambda: {"t": times(), "f_hz": readings()}


def read_series(sources: Sequence[Source], options: ReadOptions) -> Series:
    """The readings of files that may come in any order. Files may overlap only where they agree."""
    counts: list[int] = []

    def read(source: Source) -> Series:
        own = Series(_Packed())
        for table in frequency_pieces(source, options):
            counts.append(len(table))
            if sum(counts) > MAX_READINGS:
                message = f"With it there are more than {MAX_READINGS:,} readings."
                raise InputError(message, cure="Give at most two years at one reading a second.", file=source.name)
            own.add({"t": table.array("t"), "f_hz": table.array("f_hz")}, file=source.name, rows=table.rows)
            own.skipped += table.skipped
        return own

    series = Series()
    with ThreadPoolExecutor(_FILES_AT_ONCE) as pool:
        for one in pool.map(read, sources):
            series.absorb(one)
    if not sum(counts):
        raise InputError("It has no readable rows.", cure="Give the frequency as dtm,f.", file=sources[0].name)
    return series


def history_in(series: Series) -> History:
    hours = series.hours
    with_readings = set(hours)

    def readings_between(start: datetime, end: datetime) -> tuple[Micros, Floats] | None:
        wanted = [hour for hour in steps(floor(start, HOUR), end, HOUR) if hour in with_readings]
        if not wanted:
            return None
        found = within(series.between(wanted), start, end)
        return (found["t"], found["f_hz"]) if len(found["t"]) else None

    first = from_micros(series.hour(hours[0])["t"][0])
    last = from_micros(series.hour(hours[-1])["t"][-1])
    return history_of(readings_between, first=first, last=last)
