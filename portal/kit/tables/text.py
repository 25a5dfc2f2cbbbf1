"""Delimited text: its encoding, its separator, and its rows in pieces of bounded size."""

import codecs
import csv
import io
from collections.abc import Iterator, Mapping
from itertools import islice

import pyarrow as pa
from pyarrow import csv as arrow_csv

from portal.kit.decoding import encoding_of
from portal.kit.errors import InputError, quoted
from portal.kit.tables import quotes
from portal.kit.tables.source import MIB, Source

HEAD_BYTES = 128 * 1024
HEAD_ROWS = 100
MAX_COLUMNS = 500
# Up to this size, which an hour at 20 Hz fits, threads would save a few milliseconds and take a third more processor time.
ONE_THREAD_BYTES = 8 * MIB
SEPARATORS = (",", ";", "\t", "|")
_MARKED = ("utf-8-sig", "utf-16", "utf-32")
_READ_PIECE_BY_PIECE = ("ascii", "utf-8", "cp1252")  # A file's start cannot tell these apart.


def detect_encoding(head: bytes, *, chosen: str, file: str) -> str:
    """The encoding that the file marks or the user chose. Empty means that each piece is decoded as it comes."""
    found = encoding_of(head)
    if chosen and found not in _MARKED:
        return _known(chosen)
    return "" if found in _READ_PIECE_BY_PIECE else found.removesuffix("-sig")


def _known(chosen: str) -> str:
    try:
        b"\0\0\0\0".decode(chosen)
    except (LookupError, ValueError):
        cure = "Use a name such as cp1252."
        raise InputError(f"{quoted(chosen)} is not an encoding.", cure=cure, option="encoding") from None
    return codecs.lookup(chosen).name


def decode(data: bytes, *, encoding: str = "", file: str) -> str:
    """A whole text file, such as JSON or TOML, as people save it."""
    name = detect_encoding(data[:HEAD_BYTES], chosen=encoding, file=file) if encoding else encoding_of(data)
    try:
        return data.decode(name).lstrip("\ufeff")
    except UnicodeError as error:
        raise _undecodable(file) from error


def _undecodable(file: str) -> InputError:
    cure = "Save it as UTF-8, or name its encoding."
    return InputError(
        "Its encoding is unclear, or it is cut off mid-character.", cure=cure, file=file, option="encoding"
    )


def head_text(head: bytes, encoding: str) -> str:
    """The start of a file, which may end in the middle of a character."""
    return head.decode(encoding or encoding_of(head), "replace").lstrip("\ufeff")


def head_rows(head: bytes, encoding: str) -> dict[str, list[list[str]]]:
    """The first rows as each separator would split them."""
    text = head_text(head, encoding)
    return {
        separator: list(islice(_rows(text, separator), HEAD_ROWS))
        for separator in SEPARATORS
        if separator in text or separator == ","
    }


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    try:
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True):
            yield [cell.strip() for cell in row[: MAX_COLUMNS + 1]]
    except csv.Error:
        return


def pieces(source: Source, encoding: str, piece_bytes: int) -> Iterator[pa.Buffer]:
    """The file in pieces that end where rows do. Pieces of a file with a marked or chosen encoding are UTF-8."""
    is_as_it_stands = encoding in ("", "utf-8")
    blocks = _blocks(source, piece_bytes) if is_as_it_stands else _recoded_blocks(source, encoding, piece_bytes)
    rest = b""
    for block, is_last in blocks:
        ends_a_line = is_last or block[-1:].to_pybytes() == b"\n"
        if block.size and ends_a_line and not rest and not quotes.has_quotes(block):
            yield block  # The usual case, which needs no search for the last row's end.
            continue
        joined = rest + block.to_pybytes()
        cut = len(joined) if is_last else _last_row_end(joined, source.name)
        rest = joined[cut:]
        yield owned(joined[:cut])
    if rest:
        yield owned(rest)


def _blocks(source: Source, size: int) -> Iterator[tuple[pa.Buffer, bool]]:
    """
    Each block of a file, with the rest of the line that it ends in, and whether it is known to be the last.

    It is read straight into Arrow's memory, since a copy would take a tenth of the whole reading.
    """
    with source.open() as stream:
        while True:
            buffer = pa.allocate_buffer(size + MIB)
            room = memoryview(buffer).cast("B")
            count = stream.readinto(room[:size])  # type: ignore[attr-defined]
            if not count:
                return
            is_last = count < size
            ending = b"" if is_last else stream.readline(MIB)
            room[count : count + len(ending)] = ending
            yield buffer[: count + len(ending)], is_last


def _recoded_blocks(source: Source, encoding: str, size: int) -> Iterator[tuple[pa.Buffer, bool]]:
    """As `_blocks`, but turned into UTF-8. A line's end cannot be found before decoding, so none is added."""
    decoder = codecs.getincrementaldecoder(encoding)()
    with source.open() as stream:
        while block := stream.read(size):
            is_last = len(block) < size
            try:
                text = decoder.decode(block, is_last)
            except UnicodeError as error:
                raise _undecodable(source.name) from error
            yield owned(text.encode()), is_last


def owned(*parts: bytes) -> pa.Buffer:
    """A copy in Arrow's memory. A thread of Arrow's that outlives Python aborts the process if it holds Python's."""
    buffer = pa.allocate_buffer(sum(map(len, parts)))
    writer = pa.FixedSizeBufferWriter(buffer)
    for part in parts:
        writer.write(part)
    return buffer


def _last_row_end(block: bytes, file: str) -> int:
    """
    The index after the last line break that is not inside quotation marks.

    If the last hundred all seem to be, a mark has no partner. Then the very last will do, and the piece's reader
    finds out whether that mark matters.
    """
    line_break = b"\n" if b"\n" in block else b"\r"
    if line_break not in block:
        raise InputError("A row never ends.", cure="Put each row on a line of its own.", file=file)
    cut = len(block)
    for _ in range(100):
        cut = block.rfind(line_break, 0, cut)
        if cut < 0:
            break
        if block.count(b'"', 0, cut) % 2 == 0:
            return cut + 1
    return block.rfind(line_break) + 1


def parse(
    piece: pa.Buffer,
    *,
    separator: str,
    skip: int,
    width: int,
    types: Mapping[int, pa.DataType],
    has_quotes: bool = True,
) -> pa.Table:
    """
    Arrow's reader, with columns named by position and blank lines kept so that rows keep their numbers.

    It is quicker if it is told that the piece has no quotation marks.
    """
    reading = arrow_csv.ReadOptions(column_names=[str(n) for n in range(width)], skip_rows=skip)
    if piece.size <= ONE_THREAD_BYTES:
        reading.use_threads = False
        reading.block_size = ONE_THREAD_BYTES
    return arrow_csv.read_csv(
        pa.BufferReader(piece),
        reading,
        arrow_csv.ParseOptions(delimiter=separator, quote_char='"' if has_quotes else False, ignore_empty_lines=False),
        arrow_csv.ConvertOptions(
            column_types={str(position): kind for position, kind in types.items()},
            include_columns=[str(position) for position in types],
            null_values=[""],
        ),
    )


def parse_loosely(
    piece: pa.Buffer, *, separator: str, skip: int, width: int, positions: list[int], encoding: str, file: str
) -> tuple[pa.Table, list[int]]:
    """Text cells from rows of any length. Also gives the indexes of rows with more cells than the header."""
    text = decode(piece.to_pybytes().rstrip(b"\x1a\0"), encoding="utf-8" if encoding else "", file=file)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows = islice(reader, skip, None)
    tables = []
    overlong = []
    count = 0
    schema = pa.schema([(str(position), pa.string()) for position in positions])
    try:
        while batch := list(islice(rows, 50_000)):
            overlong += [index for index, row in enumerate(batch, count) if "".join(row[width:]).strip()]
            tables.append(pa.table([_column(batch, position) for position in positions], schema=schema))
            count += len(batch)
    except csv.Error as error:
        cure = "Look for a quotation mark that is not closed."
        raise InputError("A cell never ends.", cure=cure, file=file, row=reader.line_num) from error
    return pa.concat_tables(tables or [schema.empty_table()]), overlong


def _column(rows: list[list[str]], position: int) -> list[str]:
    """One column's cells. A row that is too short has an empty one."""
    return [row[position] if position < len(row) else "" for row in rows]
