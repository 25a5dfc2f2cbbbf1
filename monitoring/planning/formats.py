"""Files of published frequency, up to years of them, as the blocks that they cover."""

from collections.abc import Callable, Sequence
from datetime import datetime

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


class _EvenTimes(Overflow):
    """Holds everything in memory. Evenly spaced times are kept as a range, which halves what a year takes."""

    def keep(self, columns: Columns) -> Callable[[], Columns]:
        f_hz = columns["f_hz"]
        first_us = int(columns["t"][0])
        steps_us = np.diff(columns["t"])
        if not len(steps_us) or not steps_us[0] or (steps_us != steps_us[0]).any():
            uneven = {"t": columns["t"].copy(), "f_hz": f_hz}  # A view would keep the whole piece's times.
            return lambda: uneven
        step_us = int(steps_us[0])
        return lambda: {"t": np.arange(first_us, first_us + step_us * len(f_hz), step_us), "f_hz": f_hz}


def read_series(sources: Sequence[Source], options: ReadOptions) -> Series:
    """The readings of files that may come in any order. Files may overlap only where they agree."""
    series = Series(_EvenTimes())
    count = 0
    for source in sources:
        for table in frequency_pieces(source, options):
            series.add({"t": table.array("t"), "f_hz": table.array("f_hz")}, file=source.name, rows=table.rows)
            series.skipped += table.skipped
            count += len(table)
            if count > MAX_READINGS:
                message = f"With it there are more than {MAX_READINGS:,} readings."
                raise InputError(message, cure="Give at most two years at one reading a second.", file=source.name)
    if not count:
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
