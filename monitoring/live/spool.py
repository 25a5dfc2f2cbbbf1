"""A unit's samples on disk, in a file for each hour, so that memory stays flat and a restart loses nothing."""

import os
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import quote, unquote

import numpy as np

from monitoring.live.rules.records import SAMPLE, Records, in_order, together
from monitoring.response.series import HOUR_US
from portal.kit.calendar import HOUR, floor, from_micros, steps, to_micros

_PREFIX = "unit-"
_HOUR_NAME = "%Y%m%dT%H.samples"


def spooled_units(folder: Path) -> list[str]:
    return sorted(unquote(path.name.removeprefix(_PREFIX)) for path in folder.glob(f"{_PREFIX}*"))


class Spool:
    """Samples are appended as they arrive, and put in order as they are read."""

    def __init__(self, folder: Path, unit: str) -> None:
        self.unit = unit
        self.folder = folder / f"{_PREFIX}{quote(unit, safe='').replace('.', '%2E')}"

    def path(self, hour: datetime) -> Path:
        return self.folder / hour.strftime(_HOUR_NAME)

    def hours(self) -> list[datetime]:
        return sorted(self._hours())

    def _hours(self) -> Iterator[datetime]:
        for path in self.folder.glob("*.samples"):
            with suppress(ValueError):
                yield datetime.strptime(path.name, _HOUR_NAME).replace(tzinfo=UTC)

    def append(self, samples: Records) -> None:
        """`samples` are in order of time."""
        t_us = samples["t"]
        first = 0
        while first < len(samples):
            hour_us = t_us[first] // HOUR_US * HOUR_US
            after = int(t_us.searchsorted(hour_us + HOUR_US))
            self._append(self.path(from_micros(hour_us)), samples[first:after].tobytes())
            first = after

    def _append(self, path: Path, data: bytes) -> None:
        try:
            file = path.open("ab")
        except FileNotFoundError:
            self.folder.mkdir(parents=True, exist_ok=True)
            file = path.open("ab")
        with file:
            if torn := file.tell() % SAMPLE.itemsize:  # A power cut or a full disk left part of a sample.
                file.truncate(file.tell() - torn)
                file.seek(0, os.SEEK_END)
            file.write(data)

    def load(self, start: datetime, end: datetime) -> Records:
        """The samples of a span, in order and each instant once."""
        parts = [np.zeros(0, SAMPLE)]
        for hour in steps(floor(start, HOUR), end, HOUR):
            with suppress(FileNotFoundError):
                data = self.path(hour).read_bytes()
                parts.append(in_order(np.frombuffer(data, SAMPLE, count=len(data) // SAMPLE.itemsize)))
        spans = [part[slice(*part["t"].searchsorted([to_micros(start), to_micros(end)]))] for part in parts]
        return together([span for span in spans if len(span)] or parts[:1])

    def is_filed(self, hour: datetime) -> bool:
        """Whether the hour has been written out for the portal, with no sample arriving since."""
        path = self.path(hour)
        with suppress(OSError):
            return path.with_suffix(".filed").read_text() == str(path.stat().st_size)
        return False

    def note_filed(self, hour: datetime, *, size: int) -> None:
        self.path(hour).with_suffix(".filed").write_text(str(size))

    def delete(self, hour: datetime) -> None:
        self.path(hour).unlink(missing_ok=True)
        self.path(hour).with_suffix(".filed").unlink(missing_ok=True)
