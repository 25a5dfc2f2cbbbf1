"""Workbooks and Parquet files."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date, time
from typing import Any
from weakref import WeakKeyDictionary

import pyarrow as pa

from portal.kit import workbooks
from portal.kit.errors import InputError
from portal.kit.tables.source import DAMAGE, MAX_UNPACKED_BYTES, MIB, Source, allowance, over_allowance, too_large
from portal.kit.tables.text import owned

MAX_WORKBOOK_BYTES = 64 * MIB
MAX_WORKBOOK_XML_BYTES = 512 * MIB
MAX_CELLS = 12_000_000
MAX_PARQUET_ROWS = 25_000_000
CELL_ADDRESS = re.compile(rb"""\br=["']([A-Za-z]{1,4})(\d{1,10})["']""")
_opened: WeakKeyDictionary[Source, list[workbooks.Sheet]] = WeakKeyDictionary()


def is_workbook(head: bytes) -> bool:
    return head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def is_parquet(head: bytes) -> bool:
    return head.startswith(b"PAR1")


def sheets(source: Source) -> Iterator[list[list[Any]]]:
    """Each sheet's rows, from A1. A file is tried as many kinds, so it is opened once for as long as it is in use."""
    if source not in _opened:
        _opened[source] = _sheets_in(source.read(MAX_WORKBOOK_BYTES), source.name)
    return iter(_opened[source])


def _sheets_in(data: bytes, file: str) -> list[workbooks.Sheet]:
    try:
        if data.startswith(b"PK"):
            _check_extent(data, file)
        return workbooks.read_sheets(data, most_cells=MAX_CELLS)
    except workbooks.UnboundedWorkbook as error:
        raise _too_many_cells(file) from error
    except (workbooks.DamagedWorkbook, *DAMAGE) as error:
        cure = "Save it again as xlsx or CSV, without a password."
        raise InputError("The workbook cannot be opened.", cure=cure, file=file) from error


def _too_many_cells(file: str) -> InputError:
    cure = "Delete stray cells far from the table, or save it as CSV."
    return InputError(f"A sheet spans more than {MAX_CELLS:,} cells.", cure=cure, file=file)


def _check_extent(data: bytes, file: str) -> None:
    """Refuses a workbook that is too large. A sheet loads as a full rectangle, so one far-off cell can fill memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(entry.file_size for entry in archive.infolist())
        if unpacked > allowance(len(data)):
            raise over_allowance(file, allowance(len(data)))
        if unpacked > MAX_WORKBOOK_XML_BYTES:
            raise too_large(file, MAX_WORKBOOK_XML_BYTES)
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and _cells_spanned(archive, name) > MAX_CELLS:
                raise _too_many_cells(file)


def _cells_spanned(archive: zipfile.ZipFile, sheet: str) -> int:
    """The size of the rectangle from A1 to a sheet's last row and last column."""
    last_row = 0
    last_column = 0
    tail = b""  # In case an address is split between two blocks.
    with archive.open(sheet) as stream:
        while block := stream.read(4 * MIB):
            addresses = CELL_ADDRESS.findall(tail + block)
            tail = block[-24:]
            rows = {row for _, row in addresses}
            columns = {letters for letters, _ in addresses}
            last_row = max([last_row, *map(int, rows)])
            last_column = max([last_column, *map(_column_number, columns)])
    return last_row * last_column


def _column_number(letters: bytes) -> int:
    """A is 1, and AA is 27."""
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # What the spreadsheet itself shows at most.
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value).strip()


def open_parquet(source: Source) -> Any:
    from pyarrow import parquet

    try:
        file = parquet.ParquetFile(pa.BufferReader(owned(source.read())))
    except (pa.ArrowException, OSError) as error:
        raise damaged_parquet(source) from error
    groups = [file.metadata.row_group(n) for n in range(file.metadata.num_row_groups)]
    if file.metadata.num_rows > MAX_PARQUET_ROWS:
        raise InputError(f"It has more than {MAX_PARQUET_ROWS:,} rows.", cure="Split it.", file=source.name)
    if sum(group.total_byte_size for group in groups) > MAX_UNPACKED_BYTES:
        raise too_large(source.name, MAX_UNPACKED_BYTES)
    return file


def damaged_parquet(source: Source) -> InputError:
    cure = "Write it again, with plain columns of numbers, times and text."
    return InputError("The Parquet file is damaged or holds nested values.", cure=cure, file=source.name)
