"""Stored files. Each is named by its content and never changes, so writing one twice, or at once, is harmless."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from django.core.files.base import ContentFile, File
from django.core.files.storage import FileSystemStorage, default_storage

from portal.jobs.compression import IN_MEMORY_BYTES, SUFFIX, Compressing
from portal.kit.tables import Source

_newly_kept: ContextVar[list[str] | None] = ContextVar("newly_kept", default=None)


class _WholeFiles(FileSystemStorage):
    def get_available_name(self, name: str, max_length: int | None = None) -> str:
        return name

    def _save(self, name: str, content: Any) -> str:
        target = Path(self.path(name))
        target.parent.mkdir(parents=True, exist_ok=True)
        descriptor, partial = tempfile.mkstemp(dir=target.parent, prefix=".")
        try:
            with os.fdopen(descriptor, "wb") as file:  # Windows cannot rename a file until it is closed.
                file.writelines(content.chunks(2**20))
                file.flush()
                os.fsync(descriptor)
            Path(partial).replace(target)
        except PermissionError:
            if not target.exists():  # If it does, Windows is protecting somebody's read of these same bytes.
                raise
        finally:
            Path(partial).unlink(missing_ok=True)
        return name


class FolderStorage(Compressing, _WholeFiles):
    """Storage in a folder, in which a file appears whole or not at all."""


def sha256_of(file: File) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks(2**20):
        digest.update(chunk)
    return digest.hexdigest()


def sha256_in(path: str) -> str:
    """The hash that a stored file is named by."""
    return Path(path).name.partition(".")[0]


def keep(content: File | bytes, *, folder: str, suffix: str = "") -> str:
    """Stores the bytes and returns their path, whose last part is their SHA-256."""
    file = ContentFile(content) if isinstance(content, bytes) else content
    path = f"{folder}/{sha256_of(file)}{suffix}"
    keep_at(path, file)
    return path


def keep_at(path: str, file: File) -> None:
    """Stores a file under a path that already has its hash, unless it is there."""
    if default_storage.exists(path):
        return
    file.seek(0)
    default_storage.save(path, file)
    if (paths := _newly_kept.get()) is not None:
        paths.append(path)


@contextmanager
def undone_on_error() -> Iterator[list[str]]:
    """
    Deletes the files that a block was the first to keep, if it raises. It gives their paths.

    Enter it inside the transaction, so that the locks which stop others from keeping the same files are still held.
    """
    paths: list[str] = []
    token = _newly_kept.set(paths)
    try:
        yield paths
    except Exception:
        delete_all(paths)
        raise
    finally:
        _newly_kept.reset(token)


def delete_all(paths: Iterable[str]) -> None:
    for path in paths:
        with suppress(OSError):
            default_storage.delete(path)


def paths_under(folder: str = "") -> Iterator[str]:
    """Every stored file in a folder, whose name ends with a slash, and in those within it."""
    try:
        folders, files = default_storage.listdir(folder)
    except FileNotFoundError:
        return
    yield from (folder + name for name in files if not name.startswith("."))
    for name in folders:
        yield from paths_under(f"{folder}{name}/")


def uncache(path: str) -> None:
    """Deprecated: it does nothing, since the kernel manages its cache as well unaided."""


def stored(path: str, *, name: str) -> Source:
    """A stored file as a source for the table reader, under the name that messages should give it."""
    if isinstance(default_storage, FileSystemStorage) and not path.endswith(SUFFIX):
        return Source(name, default_storage.size(path), lambda: default_storage.open(path, "rb"))
    # A reader opens its source many times, and each time it would be fetched or unpacked. The copy goes with the source.
    with default_storage.open(path, "rb") as original:
        if original.size <= IN_MEMORY_BYTES:
            return Source.from_bytes(name, original.read())
        folder = tempfile.TemporaryDirectory(prefix="deadband-", ignore_cleanup_errors=True)
        with Path(folder.name, "copy").open("wb") as copy:
            shutil.copyfileobj(original, copy)
            return Source(name, copy.tell(), lambda: Path(folder.name, "copy").open("rb"))
