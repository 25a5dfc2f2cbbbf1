"""Writes and reads the Parquet file of one hour's samples."""

import threading

import pyarrow as pa
from cachetools import LRUCache
from django.core.files.storage import default_storage
from pyarrow import parquet

from monitoring.response.series import Columns
from portal.jobs.storage import keep
from portal.kit.tables.text import owned

# The files that were last read or written, since an hour is scored straight after it is stored.
# A path names its content, so what is here cannot go stale.
_recent: LRUCache[str, Columns] = LRUCache(maxsize=8)
_recent_lock = threading.Lock()


def read(path: str) -> Columns:
    """A file's columns, which cannot be changed."""
    with _recent_lock:
        columns = _recent.get(path)
    if columns is None:
        with default_storage.open(path) as file:
            table = parquet.ParquetFile(pa.BufferReader(owned(file.read()))).read(use_threads=False)
        columns = _remembered(path, table)
    return columns


def write(columns: Columns, *, folder: str) -> str:
    """Gives the new file's path."""
    table = pa.table(columns | {"t": pa.array(columns["t"], pa.timestamp("us", "UTC"))})
    without_nulls = pa.schema([field.with_nullable(False) for field in table.schema])  # Much quicker to write.
    buffer = pa.BufferOutputStream()
    parquet.write_table(
        table.cast(without_nulls),
        buffer,
        compression="zstd",
        use_dictionary=False,
        column_encoding=dict.fromkeys(["t", "received_us"], "DELTA_BINARY_PACKED"),
        write_statistics=False,
        write_batch_size=2**16,
    )
    path = keep(buffer.getvalue().to_pybytes(), folder=folder, suffix=".parquet")
    _remembered(path, table)
    return path


def _remembered(path: str, table: pa.Table) -> Columns:
    arrays = {name: table[name] for name in table.column_names} | {"t": table["t"].cast(pa.int64())}
    columns = {name: array.to_numpy() for name, array in arrays.items()}
    with _recent_lock:
        _recent[path] = columns
    return columns
