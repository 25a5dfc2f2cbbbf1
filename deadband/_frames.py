"""Paths and frames on their way in, and frames on their way out."""

import os
from collections.abc import Iterable, Iterator, Sequence, ValuesView
from importlib.util import find_spec
from io import IOBase
from typing import Any, Literal, TypeAlias

import narwhals as nw
import pyarrow as pa
from narwhals.typing import IntoFrame

from portal.kit.errors import InputError, one_line, quoted
from portal.kit.tables import Source, unpack
from portal.kit.tables.frames import Frame

Table: TypeAlias = str | os.PathLike[str] | IntoFrame
Tables: TypeAlias = Table | Iterable[Table]
FrameKind: TypeAlias = Literal["pandas", "polars", "pyarrow"]
DataFrame: TypeAlias = Any  # Of the kind that the function was given.

TEXT = pa.string()
WHOLE = pa.int64()
NUMBER = pa.float64()
FLAG = pa.bool_()
MONEY = pa.decimal128(18, 2)
INSTANT = pa.timestamp("us", "UTC")
_KINDS: tuple[FrameKind, ...] = ("pandas", "polars", "pyarrow")


def _each(given: object) -> list[Any]:
    return list(given) if isinstance(given, list | tuple | set | ValuesView) else [given]


def gathered(given: Any) -> Any:
    """An iterator's tables as a list, which can be looked at twice. `Path.glob` gives one. Anything else is unchanged."""
    return list(given) if isinstance(given, Iterator) and not isinstance(given, IOBase) else given


def _as_frame(given: Any) -> nw.DataFrame[Any] | nw.LazyFrame[Any] | None:
    if isinstance(given, pa.RecordBatch):
        given = pa.Table.from_batches([given])
    found = nw.from_native(given, pass_through=True)
    return found if isinstance(found, nw.DataFrame | nw.LazyFrame) else None


def _from_pandas(frame: Any) -> pa.Table:
    """An index that is named, or that holds times, is a column like any other."""
    if frame.index.dtype.kind == "M" and frame.index.name is None and "t" not in frame.columns:
        frame = frame.rename_axis("t")
    names = [str(name) for name in frame.columns]
    columns = [frame.iloc[:, position] for position in range(len(names))]
    for level, name in enumerate(frame.index.names):
        if name is not None and str(name) not in names:
            names.append(str(name))
            columns.append(frame.index.get_level_values(level))
    return pa.table([_cells(column) for column in columns], names=names)


def _cells(column: Any) -> pa.Array:
    """A pandas column of mixed types becomes text, so that the reader can name the cell at fault."""
    try:
        return pa.array(column, from_pandas=True)
    except (pa.ArrowException, OverflowError):
        return pa.array(column.astype("string"), from_pandas=True)


def source_of(given: Any, name: str) -> Source:
    """A path or a frame, which messages call by `name`."""
    if isinstance(given, str | os.PathLike):
        return Source.from_path(os.path.expanduser(given))  # noqa: PTH111
    if nw.dependencies.is_pandas_series(given):
        given = given.to_frame()
    if nw.dependencies.is_pandas_dataframe(given):
        return Frame.of(name, _from_pandas(given))
    if isinstance(given, pa.Table):
        return Frame.of(name, given)
    frame = _as_frame(given)
    if frame is None:
        cure = "Give a path, or a pandas, Polars or Arrow frame."
        raise InputError(f"It is of the type {type(given).__name__}.", cure=cure, file=name)
    try:
        table = (frame.collect() if isinstance(frame, nw.LazyFrame) else frame).to_arrow()
    except Exception as error:  # A lazy frame runs its query only now, and each library has errors of its own.
        cure = "Mend its query, or leave out any column that Arrow cannot hold."
        fault = one_line(str(error).partition("\n")[0]).rstrip(".")
        raise InputError(f"The frame cannot be read: {fault}.", cure=cure, file=name) from error
    return Frame.of(name, table)


def sources_of(given: object, name: str) -> list[Source]:
    """The plain files and frames behind one or several, with archives opened."""
    several = _each(given)
    if not several:
        raise InputError("The list is empty.", cure="Give at least one path or frame.", file=name)
    names = [f"{name}[{position}]" for position in range(len(several))] if len(several) > 1 else [name]
    return [source for one, own in zip(several, names, strict=True) for source in unpack(source_of(one, own))]


def kind_for(chosen: FrameKind | None, *arguments: object) -> FrameKind:
    """The kind of frame to give back: the one chosen, or else that of the first frame among the arguments."""
    if chosen is not None:
        if chosen not in _KINDS or not find_spec(chosen):
            installed = ", ".join(kind for kind in _KINDS if find_spec(kind))
            raise InputError(
                f"No frames of the kind {quoted(chosen)} can be made here.", cure=f"Choose from {installed}."
            )
        return chosen
    for given in (one for argument in arguments for one in _each(argument)):
        if nw.dependencies.is_pandas_dataframe(given) or nw.dependencies.is_pandas_series(given):
            return "pandas"
        if nw.dependencies.is_polars_dataframe(given) or nw.dependencies.is_polars_lazyframe(given):
            return "polars"
        if isinstance(given, pa.Table | pa.RecordBatch):
            return "pyarrow"
    return "pyarrow"


def as_kind(table: pa.Table, kind: FrameKind) -> DataFrame:
    if kind == "pyarrow":
        return table
    if kind == "pandas":
        return _with_plain_lists(table)
    return nw.from_arrow(table, backend=kind).to_native()


def _with_plain_lists(table: pa.Table) -> DataFrame:
    """Arrow would give pandas an array for each list, which is neither true nor false and equals nothing."""
    frame = table.to_pandas()
    for field in table.schema:
        if pa.types.is_list(field.type):
            frame[field.name] = frame[field.name].map(lambda cells: cells.tolist())
    return frame


def from_rows(rows: Sequence[dict[str, Any]], columns: dict[str, pa.DataType], kind: FrameKind) -> DataFrame:
    return as_kind(pa.Table.from_pylist(list(rows), pa.schema(columns)), kind)
