"""A stored file whose name ends with `.zst` is compressed at rest. Whoever opens it gets the bytes that were saved."""

import io
import shutil
import tempfile
from typing import IO, Any

import zstandard
from django.core.files.base import File

SUFFIX = ".zst"
IN_MEMORY_BYTES = 16 * 2**20
_LEVEL = 1  # On metering, the next few levels are slower and no smaller.
_CHUNK_BYTES = 2**20


class Damaged(OSError):
    """A compressed file cannot be unpacked."""


class Compressing:
    """Comes before a storage among a class's bases."""

    def _save(self, name: str, content: Any) -> str:
        if not name.endswith(SUFFIX):
            return super()._save(name, content)  # type: ignore[misc]
        content.seek(0, io.SEEK_END)
        size = content.tell()
        compressor = zstandard.ZstdCompressor(level=_LEVEL, write_checksum=True).compressobj(size=size)
        with tempfile.SpooledTemporaryFile(IN_MEMORY_BYTES) as packed:
            for chunk in content.chunks(_CHUNK_BYTES):
                packed.write(compressor.compress(chunk))
            packed.write(compressor.flush())
            packed.seek(0)
            return super()._save(name, File(packed))  # type: ignore[misc]

    def _open(self, name: str, mode: str = "rb") -> File:
        file = super()._open(name, mode)  # type: ignore[misc]
        if not name.endswith(SUFFIX):
            return file
        with file:
            try:
                return File(_unpacked(file), name)
            except zstandard.ZstdError as error:
                raise Damaged(f"{name} is damaged: {error}") from error


def _unpacked(packed: IO[bytes]) -> IO[bytes]:
    size = zstandard.frame_content_size(packed.read(_CHUNK_BYTES // 1024))
    packed.seek(0)
    decompressor = zstandard.ZstdDecompressor()
    if 0 < size <= IN_MEMORY_BYTES:
        return io.BytesIO(decompressor.decompress(packed.read()))
    copy = tempfile.TemporaryFile()  # noqa: SIM115 - The caller closes it.
    shutil.copyfileobj(decompressor.stream_reader(packed), copy, _CHUNK_BYTES)
    if copy.tell() != size:
        copy.close()
        raise zstandard.ZstdError("it is cut off")
    copy.seek(0)
    return copy
