"""Writes and reads the Parquet file of one hour's samples."""

from collections.abc import Iterator
from datetime import datetime

import numpy as np
import pyarrow as pa
from django.core.files.storage import default_storage
from pyarrow import parquet

from contracts.terms.windows import Micros
from monitoring.response.rules.samples import PERIOD_US
from monitoring.response.series import Columns
from portal.jobs.storage import keep
from portal.kit.calendar import to_micros
from portal.kit.tables.text import owned

WRITING = {
    "compression": "zstd",
    "use_dictionary": False,
    "column_encoding": {"t": "DELTA_BINARY_PACKED"},
    "write_statistics": ["t"],
    "write_batch_size": 2**16,
    "max_rows_per_page": 2**16,  # The compressor is set up afresh for each page.
}


def read(path: str, *, since: datetime | None = None) -> Columns:
    """A file's columns, which cannot be changed. Periods that end before `since` may be left out."""
    with default_storage.open(path) as stored:
        file = parquet.ParquetFile(pa.BufferReader(owned(stored.read())))
    first_group = _first_group_needed(file, since) if since else 0
    return _as_columns(file.read_row_groups(range(first_group, file.num_row_groups), use_threads=False))


def _first_group_needed(file: parquet.ParquetFile, since: datetime) -> int:
    """The first group of rows that reaches an instant, or else the last. Older files do not give their groups' times."""
    time_column = file.schema.names.index("t")
    last_group = max(0, file.num_row_groups - 1)
    for group in range(last_group):
        times = file.metadata.row_group(group).column(time_column).statistics
        if times is None or times.max_raw >= to_micros(since):
            return group
    return last_group


def write(columns: Columns, *, folder: str) -> str:
    """
    Gives the new file's path. The samples must be in order of time.

    Each period is a group of rows, since scoring an hour needs only the last period of the hour before.
    """
    table = pa.table(columns | {"t": pa.array(columns["t"], pa.timestamp("us", "UTC"))})
    without_nulls = pa.schema([field.with_nullable(False) for field in table.schema])  # Much quicker to write.
    table = table.cast(without_nulls)
    buffer = pa.BufferOutputStream()
    with parquet.ParquetWriter(buffer, table.schema, **WRITING) as writer:
        for period in _periods(columns["t"]):
            writer.write_table(table[period])
    return keep(buffer.getvalue().to_pybytes(), folder=folder, suffix=".parquet")


def _periods(t_us: Micros) -> Iterator[slice]:
    """The rows of each period that has any."""
    first = 0
    while first < len(t_us):
        period_ends_us = (t_us[first] // PERIOD_US + 1) * PERIOD_US
        after = int(np.searchsorted(t_us, period_ends_us))
        yield slice(first, after)
        first = after


def _as_columns(table: pa.Table) -> Columns:
    arrays = {name: table[name] for name in table.column_names} | {"t": table["t"].cast(pa.int64())}
    columns = {name: array.to_numpy() for name, array in arrays.items()}
    for values in columns.values():
        values.flags.writeable = False
    return columns
