"""Files, the archives they come in, and the limits on both."""

import gzip
import io
import os
import shutil
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Any

from portal.kit.errors import InputError

MIB = 2**20
MAX_FILE_BYTES = 1536 * MIB  # A unit-week of 20 Hz CSV is about 870 MiB.
MAX_UNPACKED_BYTES = 1536 * MIB
MAX_WHOLE_BYTES = 256 * MIB  # For what must be held in memory at once.
MAX_RATIO = 200  # Metering packs about 20 to 1.
RATIO_FREE_BYTES = 16 * MIB
MAX_MEMBERS = 2000
MAX_DEPTH = 2  # A tar.gz counts as one layer.
TAR_MARK = slice(257, 263)
ZIP_ENCRYPTED = 0x1

DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, NotImplementedError)


@dataclass(frozen=True)
class Source:
    """A named file that can be opened many times. `size` is its bytes, or its packed bytes if they are unknown."""

    name: str
    size: int
    opener: Callable[[], IO[bytes]]

    @classmethod
    def from_bytes(cls, name: str, data: bytes) -> "Source":
        return cls(name, len(data), lambda: io.BytesIO(data))

    @classmethod
    def from_path(cls, path: str | Path, *, name: str = "") -> "Source":
        file = Path(path)
        if not file.is_file():
            cure = "Name the files in it." if file.is_dir() else "Check the path."
            raise InputError("This is not a file." if file.exists() else "No such file.", cure=cure, file=str(path))
        return cls(name or str(path), file.stat().st_size, lambda: file.open("rb"))

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with self.opener() as stream:
                yield stream
        except DAMAGE as error:
            raise _damaged(self.name) from error
        except PermissionError as error:
            raise InputError("It cannot be opened.", cure="Check its permissions.", file=self.name) from error

    def head(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def read(self, limit: int = MAX_WHOLE_BYTES) -> bytes:
        """The whole file. The limit is checked as it is read too, since a gzip's true size is unknown."""
        if self.size > limit:
            raise too_large(self.name, limit)
        data = bytearray()
        with self.open() as stream:
            while block := stream.read(8 * MIB):
                data += block
                if len(data) > limit:
                    raise too_large(self.name, limit)
        return bytes(data)


def _damaged(name: str) -> InputError:
    return InputError("The archive is damaged or cut off.", cure="Pack it again and send the whole of it.", file=name)


def too_large(name: str, limit: int) -> InputError:
    return InputError(f"It holds more than the limit of {limit // MIB:,} MiB.", cure="Split it.", file=name)


def allowance(packed: int) -> int:
    """The most bytes that a file of so many bytes may unpack to."""
    return min(MAX_UNPACKED_BYTES, max(RATIO_FREE_BYTES, packed * MAX_RATIO))


def over_allowance(name: str, allowed: int) -> InputError:
    if allowed == MAX_UNPACKED_BYTES:
        return too_large(name, allowed)
    return InputError(f"It unpacks to over {MAX_RATIO} times its size.", cure="Send it unpacked.", file=name)


class _Budget:
    """What one file may unpack to, shared by all that lies within it. Reading a member twice counts once."""

    def __init__(self, source: Source) -> None:
        self.name = source.name
        self.allowed = allowance(source.size)
        self._members = 0
        self._seen: dict[object, int] = {}
        self._total = 0

    def count_members(self, count: int) -> None:
        self._members += count
        if self._members > MAX_MEMBERS:
            raise InputError(f"It holds more than {MAX_MEMBERS:,} files.", cure="Split it.", file=self.name)

    def reach(self, member: object, position: int) -> None:
        self._total += max(0, position - self._seen.get(member, 0))
        self._seen[member] = max(position, self._seen.get(member, 0))
        if self._total > self.allowed:
            raise over_allowance(self.name, self.allowed)


class _Gunzipped(io.RawIOBase):
    def __init__(self, source: Source, budget: _Budget) -> None:
        self._source = source
        self._budget = budget
        self._packed = source.opener()
        self._stream = gzip.GzipFile(fileobj=self._packed)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count = self._stream.readinto(memoryview(buffer)[: 4 * MIB])
        self._budget.reach(self._source, self._stream.tell())
        if self._packed.seekable() and self._stream.tell() > (so_far := allowance(self._packed.tell())):
            raise over_allowance(self._source.name, so_far)  # Without first unpacking all that the whole file may.
        return count

    def close(self) -> None:
        self._packed.close()
        super().close()


def unpack(source: Source) -> list[Source]:
    """The plain files in a gzip, zip or tar, or the file itself. Only a tar is unpacked before it is read."""
    if source.size > MAX_FILE_BYTES:
        raise too_large(source.name, MAX_FILE_BYTES)
    found = _unpack(source, _Budget(source), depth=0)
    if not found:
        raise InputError("The archive holds no files.", cure="Pack the data files again.", file=source.name)
    return found


def _unpack(source: Source, budget: _Budget, depth: int) -> list[Source]:
    magic = source.head(4)
    if magic[:2] == b"\x1f\x8b":
        plain = Source(source.name, source.size, lambda: io.BufferedReader(_Gunzipped(source, budget)))
        inner: list[Source] | None = _tar_members(plain, budget) if _is_tar(plain) else [plain]
    elif magic in (b"PK\x03\x04", b"PK\x05\x06"):
        inner = _members(source, budget)
    else:
        inner = _tar_members(source, budget) if _is_tar(source) else None
    if inner is None:
        return [source]
    if depth == MAX_DEPTH:
        cure = f"Use at most {MAX_DEPTH} layers, such as a zip of gzipped files."
        raise InputError("Archives are nested too deeply.", cure=cure, file=source.name)
    return [found for member in inner for found in _unpack(member, budget, depth + 1)]


def _is_tar(source: Source) -> bool:
    return source.head(TAR_MARK.stop)[TAR_MARK] in (b"ustar\0", b"ustar ")


def _tar_members(source: Source, budget: _Budget) -> list[Source]:
    """
    The files in a tar.

    A tar can only be read from its start, so it is copied once to a temporary file, from which each member is read.
    That file goes when the last of the members does. Links and devices are passed over.
    """
    copy = tempfile.TemporaryFile()  # noqa: SIM115 - The members outlive this function.
    with source.open() as stream:
        shutil.copyfileobj(stream, copy, 4 * MIB)
    copy.seek(0)
    entries = []
    try:
        with tarfile.open(fileobj=copy, mode="r:") as archive:
            for entry in archive:
                budget.count_members(1)
                entries.append(entry)
    except tarfile.TarError as error:
        raise _damaged(source.name) from error
    return [
        Source(f"{source.name}/{entry.name.removeprefix('./')}", entry.size, _slice_opener(copy, entry))
        for entry in entries
        if entry.isreg() and not entry.issparse() and not _is_litter(entry.name)
    ]


def _slice_opener(file: IO[bytes], entry: tarfile.TarInfo) -> Callable[[], IO[bytes]]:
    return lambda: io.BufferedReader(_Slice(file, start=entry.offset_data, size=entry.size))


class _Slice(io.RawIOBase):
    """Part of an open file. It keeps its own place, so several can be read at once."""

    def __init__(self, file: IO[bytes], *, start: int, size: int) -> None:
        self._file = file
        self._next = start
        self._end = start + size

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        wanted = memoryview(buffer)[: self._end - self._next]
        count = os.preadv(self._file.fileno(), [wanted], self._next)
        self._next += count
        return count


def _members(source: Source, budget: _Budget) -> list[Source] | None:
    """The files in a zip, or None if the zip is a workbook."""
    with source.open() as stream:
        if not stream.seekable():
            source = Source.from_bytes(source.name, source.read())
    with source.open() as stream, zipfile.ZipFile(stream) as archive:
        entries = archive.infolist()
    budget.count_members(len(entries))
    budget.reach(source, sum(entry.file_size for entry in entries))
    if any(entry.filename in ("xl/workbook.xml", "xl/workbook.bin", "content.xml") for entry in entries):
        return None
    if any(entry.flag_bits & ZIP_ENCRYPTED for entry in entries):
        raise InputError("The archive has a password.", cure="Pack it without one.", file=source.name)
    return [_member(source, entry) for entry in entries if not entry.is_dir() and not _is_litter(entry.filename)]


def _is_litter(name: str) -> bool:
    path = PurePosixPath(name)
    return "__MACOSX" in path.parts or path.name.startswith(".") or path.name.lower() in ("thumbs.db", "desktop.ini")


def _member(archive: Source, entry: zipfile.ZipInfo) -> Source:
    @contextmanager
    def member() -> Iterator[IO[bytes]]:
        with archive.opener() as stream, zipfile.ZipFile(stream) as opened, opened.open(entry) as inner:
            yield inner

    return Source(f"{archive.name}/{entry.filename}", entry.file_size, lambda: io.BufferedReader(_Owned(member())))


class _Owned(io.RawIOBase):
    """A stream that closes, with itself, whatever it was opened from."""

    def __init__(self, context: Any) -> None:
        self._stream = context.__enter__()
        self._context = context

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        return self._stream.readinto(memoryview(buffer)[: 4 * MIB])

    def close(self) -> None:
        if context := getattr(self, "_context", None):
            self._context = None
            context.__exit__(None, None, None)
        super().close()
