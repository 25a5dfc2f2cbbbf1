"""Keeps the memory that reading takes flat, however many days the files hold."""

import os
import tempfile
from collections.abc import Callable
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from portal.kit.errors import Unavailable

Columns = dict[str, NDArray[Any]]
IN_MEMORY_BYTES = 90 * 2**20  # A little more than a unit-day at 20 Hz, as `score` holds it.


class Overflow:
    """Holds columns in memory up to a limit, and after that in a temporary file, which goes when this does."""

    def __init__(self, limit_bytes: int = IN_MEMORY_BYTES) -> None:
        self._room_bytes = limit_bytes
        self._file: IO[bytes] | None = None

    def keep(self, columns: Columns) -> Callable[[], Columns]:
        """Gives a function that brings the columns back. Any number of threads may call it."""
        self._room_bytes -= sum(values.nbytes for values in columns.values())
        if self._room_bytes >= 0:
            return lambda: columns
        try:
            places = {name: self._write(values) for name, values in columns.items()}
        except OSError as error:
            raise Unavailable(
                f"The samples cannot be set aside in {tempfile.gettempdir()}: {error.strerror}."
            ) from error
        return lambda: {name: self._read(*place) for name, place in places.items()}

    def _write(self, values: NDArray[Any]) -> tuple[int, int, np.dtype[Any]]:
        self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115 - It lives as long as this object.
        offset = self._file.tell()
        self._file.write(np.ascontiguousarray(values).data)
        self._file.flush()
        return offset, len(values), values.dtype

    def _read(self, offset: int, count: int, kind: np.dtype[Any]) -> NDArray[Any]:
        assert self._file
        values = np.empty(count, kind)
        os.preadv(self._file.fileno(), [values.data], offset)
        return values
