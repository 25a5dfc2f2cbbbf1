"""A table in memory as a source. It is read as a Parquet file is, and so gets a file's checks and messages."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import pyarrow as pa

from portal.kit.errors import InputError
from portal.kit.tables.source import Source


@dataclass(frozen=True, eq=False)
class Frame(Source):
    """Its rows are numbered as they would be in a file, where the header is row 1."""

    table: pa.Table

    @classmethod
    def of(cls, name: str, table: pa.Table) -> "Frame":
        # It has no bytes, so no limit on a file's size applies to it. Its own opener tells it from its equals.
        return cls(name, 0, lambda: io.BytesIO(), table)

    def iter_batches(self, batch_size: int, columns: Sequence[str] | None = None) -> Iterator[pa.RecordBatch]:
        """As `ParquetFile.iter_batches`, which also gives batches of a regular size, however the table is chunked."""
        table = self.table
        if columns is not None:
            positions = {name.strip(): position for position, name in enumerate(table.column_names)}
            table = table.select([positions[name.strip()] for name in columns]).rename_columns(list(columns))
            self._refuse_what_cannot_be_text(table)
        for first in range(0, table.num_rows, batch_size):
            yield from table.slice(first, batch_size).combine_chunks().to_batches()

    def _refuse_what_cannot_be_text(self, table: pa.Table) -> None:
        """The reader takes as text any column that is not of plain numbers or times."""
        for name, cells in zip(table.column_names, table.columns, strict=True):
            try:
                if not pa.types.is_primitive(cells.type):
                    cells.cast(pa.string())
            except pa.ArrowException:
                cure = "Give it one number, time or word in each row."
                raise InputError("It holds nested values or bytes.", cure=cure, file=self.name, column=name) from None
