"""Delimited text: its encoding, its separator, and its rows in pieces of bounded size."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Mapping
from itertools import islice

import pyarrow as pa
from pyarrow import csv as arrow_csv

from portal.kit.errors import InputError, quoted
from portal.kit.tables.source import MIB, Source

HEAD_BYTES = 128 * 1024
HEAD_ROWS = 100
MAX_COLUMNS = 500
SEPARATORS = (",", ";", "\t", "|")
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def detect_encoding(head: bytes, *, chosen: str, file: str) -> str:
    """The encoding that the file marks or the user chose. Empty means UTF-8 if it is that, else Windows-1252."""
    for mark, encoding in MARKS:
        if head.startswith(mark):
            return encoding
    if chosen:
        try:
            b"\0\0\0\0".decode(chosen)
            return codecs.lookup(chosen).name
        except (LookupError, ValueError):
            cure = "Use a name such as cp1252."
            raise InputError(f"{quoted(chosen)} is not an encoding.", cure=cure, option="encoding") from None
    start = head[:2000]
    if start.count(0) > len(start) // 3 and start.strip(b"\0"):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if b"\0" in start:
        raise InputError("This is not a table.", cure="Send CSV, xlsx or Parquet.", file=file)
    return ""


def decode(data: bytes, *, encoding: str = "", file: str) -> str:
    """A whole text file, such as JSON or TOML, as people save it."""
    encoding = detect_encoding(data[:HEAD_BYTES], chosen=encoding, file=file)
    try:
        return data.decode(encoding or "utf-8").lstrip("\ufeff")
    except UnicodeError as error:
        if encoding:
            raise _undecodable(file) from error
        return _western(data, file)


def _undecodable(file: str) -> InputError:
    cure = "Save it as UTF-8, or name its encoding."
    return InputError(
        "Its encoding is unclear, or it is cut off mid-character.", cure=cure, file=file, option="encoding"
    )


def _western(data: bytes, file: str) -> str:
    """Windows-1252 is what British spreadsheets write. Take it only if the text then looks like words."""
    from charset_normalizer import from_bytes

    accented = b"\n".join(islice((line for line in data.splitlines() if not line.isascii()), 200))
    # Runs of high bytes, a character of UTF-8, or a symbol inside a word: some other encoding, or a mixture.
    garbled = re.search(rb"[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]|[a-z][\x80-\x90\x98-\x9f\xa1-\xdf][a-z]", accented)
    if garbled or from_bytes(accented, cp_isolation=["cp1252"], threshold=0.5).best() is None:
        raise _undecodable(file)
    try:
        return data.decode("cp1252")
    except UnicodeError as error:
        raise _undecodable(file) from error


def head_rows(head: bytes, encoding: str) -> dict[str, list[list[str]]]:
    """The first rows as each separator would split them."""
    try:
        text = codecs.getincrementaldecoder(encoding or "utf-8")("replace" if encoding else "strict").decode(head)
    except UnicodeError:
        text = head.decode("cp1252", "replace")
    text = text.lstrip("\ufeff")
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
    recode = encoding not in ("", "utf-8")
    decoder = codecs.getincrementaldecoder(encoding or "utf-8")()
    rest = b""
    with source.open() as stream:
        while block := stream.read(piece_bytes):
            whole = len(block) == piece_bytes
            ending = stream.readline(MIB) if whole and not recode else b""
            if ending.endswith(b"\n") and not rest and b'"' not in block and b'"' not in ending:
                yield owned(block, ending)
                continue
            try:
                block = rest + (decoder.decode(block, not whole).encode() if recode else block + ending)
            except UnicodeError as error:
                raise _undecodable(source.name) from error
            cut = _last_row_end(block, source.name) if whole else len(block)
            rest = block[cut:]
            yield owned(block[:cut])
    if rest:
        yield owned(rest)


def owned(*parts: bytes) -> pa.Buffer:
    """A copy in Arrow's memory. A thread of Arrow's that outlives Python aborts the process if it holds Python's."""
    buffer = pa.allocate_buffer(sum(map(len, parts)))
    writer = pa.FixedSizeBufferWriter(buffer)
    for part in parts:
        writer.write(part)
    return buffer


def _last_row_end(block: bytes, file: str) -> int:
    cut = len(block)
    for _ in range(100):
        cut = block.rfind(b"\n", 0, cut) if b"\n" in block else block.rfind(b"\r", 0, cut)
        if cut < 0:
            break
        if block.count(b'"', 0, cut) % 2 == 0:
            return cut + 1
    raise InputError("A row never ends.", cure="Look for a quotation mark that is not closed.", file=file)


def parse(piece: pa.Buffer, *, separator: str, skip: int, width: int, types: Mapping[int, pa.DataType]) -> pa.Table:
    """Arrow's reader, with columns named by position and blank lines kept so that rows keep their numbers."""
    return arrow_csv.read_csv(
        pa.BufferReader(piece),
        arrow_csv.ReadOptions(column_names=[str(n) for n in range(width)], skip_rows=skip),
        arrow_csv.ParseOptions(delimiter=separator, ignore_empty_lines=False),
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
    text = decode(piece.to_pybytes(), encoding="utf-8" if encoding else "", file=file).rstrip("\x1a\0")
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows = islice(reader, skip, None)
    tables = []
    overlong = []
    count = 0
    schema = pa.schema([(str(position), pa.string()) for position in positions])
    try:
        while batch := list(islice(rows, 50_000)):
            overlong += [count + n for n, row in enumerate(batch) if len(row) > width and "".join(row[width:]).strip()]
            cells = [[row[position] if position < len(row) else "" for row in batch] for position in positions]
            tables.append(pa.table(cells, schema=schema))
            count += len(batch)
    except csv.Error as error:
        cure = "Look for a quotation mark that is not closed."
        raise InputError("A cell never ends.", cure=cure, file=file, row=reader.line_num) from error
    return pa.concat_tables(tables or [schema.empty_table()]), overlong
