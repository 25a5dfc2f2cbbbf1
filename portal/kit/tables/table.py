"""A file's rows, typed and checked, each still knowing where it came from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from portal.kit.errors import InputError, quoted
from portal.kit.tables.layout import Bound, Kind


def are_all_the_same(cells: pa.Array) -> bool:
    """Whether each cell equals the one before it. Arrow compares two runs of cells far more quickly than cell by cell."""
    return cells[1:].equals(cells[:-1])


@dataclass(frozen=True)
class Table:
    """
    Typed columns, by our names for them.

    `rows` holds each row's number in the file. `titles` are the rows above the header. `skipped` counts the rows that
    could not be read or matched, and `marked_bad` those that were left out for their quality.
    """

    file: str
    columns: dict[str, pa.Array]
    bound: dict[str, Bound]
    rows: NDArray[np.int64]
    titles: list[list[str]] = field(default_factory=list)
    skipped: int = 0
    marked_bad: int = 0

    def __len__(self) -> int:
        return len(self.rows)

    def has(self, name: str) -> bool:
        return name in self.columns

    def array(self, name: str) -> NDArray[Any]:
        """A column as a read-only array. Times are microseconds since 1970, and a blank number is NaN."""
        column = self.columns[name]
        kind = self.bound[name].column.kind
        if kind in (Kind.TIME, Kind.DECIMAL):
            column = column.cast(pa.int64() if kind is Kind.TIME else pa.float64())
        return column.to_numpy(zero_copy_only=False)

    def values(self, name: str) -> list[Any]:
        """A column in Python's types. A blank, or a column that the file lacks, is None."""
        if name not in self.columns:
            return [None] * len(self)
        column = self.columns[name]
        kind = self.bound[name].column.kind
        if kind not in (Kind.TIME, Kind.DECIMAL):
            return column.to_pylist()
        # These are slow to make, so each distinct value is made once.
        if kind is Kind.TIME:
            coded = column.cast(pa.timestamp("us")).dictionary_encode()
            distinct = [time.replace(tzinfo=UTC) for time in coded.dictionary.to_pylist()]
        else:
            coded = column.dictionary_encode()
            distinct = [Decimal(text) for text in coded.dictionary.to_pylist()]
        return [None if index is None else distinct[index] for index in coded.indices.to_pylist()]

    def records(self) -> Iterator[dict[str, Any]]:
        """A dictionary for each row, of the columns that the file has."""
        for cells in zip(*map(self.values, self.columns), strict=True):
            yield dict(zip(self.columns, cells, strict=True))

    def error(self, index: int, column: str, message: str, *, cure: str, option: str = "") -> InputError:
        """The error to raise about row `index` of this table, in the file's own row number and header."""
        header = self.bound[column].header if column in self.bound else column
        return InputError(message, cure=cure, file=self.file, row=int(self.rows[index]), column=header, option=option)

    def take(self, indexes: NDArray[Any]) -> "Table":
        columns = {name: cells.take(indexes) for name, cells in self.columns.items()}
        return replace(self, columns=columns, rows=self.rows[indexes])

    def followed_by(self, *others: "Table") -> "Table":
        """This table's rows and then the others'. A column that one of them lacks is blank in its rows."""
        if not others:
            return self
        tables = [self, *others]
        types = {name: cells.type for table in tables for name, cells in table.columns.items()}
        return replace(
            self,
            columns={
                name: pa.concat_arrays([table._cells_or_blanks(name, kind) for table in tables])
                for name, kind in types.items()
            },
            bound={name: next(table.bound[name] for table in tables if table.has(name)) for name in types},
            rows=np.concatenate([table.rows for table in tables]),
            skipped=sum(table.skipped for table in tables),
            marked_bad=sum(table.marked_bad for table in tables),
        )

    def _cells_or_blanks(self, name: str, kind: pa.DataType) -> pa.Array:
        return self.columns[name] if self.has(name) else pa.nulls(len(self), kind)

    def only(self, *names: str) -> "Table":
        """The table with whichever of these columns it has."""
        columns = {name: cells for name, cells in self.columns.items() if name in names}
        return replace(self, columns=columns, bound={name: self.bound[name] for name in columns})

    def without(self, *names: str) -> "Table":
        return self.only(*(name for name in self.columns if name not in names))

    def renamed(self, old: str, new: str) -> "Table":
        columns = {new if name == old else name: cells for name, cells in self.columns.items()}
        bound = {new if name == old else name: one for name, one in self.bound.items()}
        return replace(self, columns=columns, bound=bound)

    def without_copies(self, key: Sequence[str]) -> "Table":
        """Drops exact copies of rows, and refuses rows that share the key but differ."""
        key = [name for name in key if self.has(name)]
        if not key or self._count_distinct(key) == len(self):
            return self
        cells = {name: self.values(name) for name in self.columns}
        first: dict[tuple[Any, ...], int] = {}
        for index, identity in enumerate(zip(*(cells[name] for name in key), strict=True)):
            earlier = first.setdefault(identity, index)
            if earlier != index:
                self._refuse_any_difference(cells, earlier, index, key=key)
        return self.take(np.fromiter(first.values(), np.int64))

    def _count_distinct(self, key: Sequence[str]) -> int:
        keys = pa.table({name: self.columns[name] for name in key})
        return keys.group_by(list(key), use_threads=False).aggregate([]).num_rows

    def _refuse_any_difference(
        self, cells: dict[str, list[Any]], earlier: int, later: int, *, key: Sequence[str]
    ) -> None:
        for name, column in cells.items():
            if column[earlier] != column[later]:
                same = " and ".join(self.bound[part].header for part in key)
                message = (
                    f"Row {self.rows[earlier]} has the same {same} but says {quoted(column[earlier])}, "
                    f"where this row says {quoted(column[later])}."
                )
                raise self.error(later, name, message, cure="Keep the right one of the two.")
