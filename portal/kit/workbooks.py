"""
Opens a workbook in a process of its own.

The library loads each sheet as a full rectangle, and aborts its process if it cannot have the memory. Here that costs
only the one file. This module is that process's program, so it imports nothing of Deadband's.
"""

import io
import pickle
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

_MOST_MEMORY_BYTES = 3 * 2**30
_MOST_SECONDS = 300
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument.spreadsheet"
_DAMAGED = 3  # An exit status.

Sheet = list[list[Any]]


class DamagedWorkbook(Exception):
    """The bytes are no workbook that can be opened."""


class UnboundedWorkbook(Exception):
    """Opening it took more memory or time than is allowed, or crashed."""


def read_sheets(data: bytes, *, most_cells: int) -> list[Sheet]:
    """Each sheet's rows, from A1."""
    command = [sys.executable, "-P", __file__, str(most_cells)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=_MOST_SECONDS, check=False)
    except subprocess.TimeoutExpired as error:
        raise UnboundedWorkbook from error
    if done.returncode:
        raise DamagedWorkbook if done.returncode == _DAMAGED else UnboundedWorkbook
    return pickle.loads(done.stdout)  # It is our own program's output, and holds only numbers, times and text.


def _open(data: bytes) -> Any:
    """The library says what is wrong with an OpenDocument file only if it is told the format by the file's name."""
    from python_calamine import CalamineWorkbook

    if _OPEN_DOCUMENT not in data[:200]:
        return CalamineWorkbook.from_filelike(io.BytesIO(data))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "book.ods")
        path.write_bytes(data)
        return CalamineWorkbook.from_path(path)


def _main(most_cells: int) -> None:
    from python_calamine import CalamineError

    with suppress(ImportError, ValueError):  # Only some systems can limit memory.
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY_BYTES, _MOST_MEMORY_BYTES))
    sheets = []
    try:
        book = _open(sys.stdin.buffer.read())
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            last_row, last_column = sheet.end or (0, 0)
            if (last_row + 1) * (last_column + 1) > most_cells:
                sys.exit("A sheet is too large.")
            sheets.append(sheet.to_python(skip_empty_area=False))
    except CalamineError as error:
        sys.exit(str(error) if "Cell limit" in str(error) else _DAMAGED)
    pickle.dump(sheets, sys.stdout.buffer)


if __name__ == "__main__":
    _main(int(sys.argv[1]))
