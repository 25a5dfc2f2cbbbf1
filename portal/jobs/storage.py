"""Stored files. Each is named by its content and never changes, so writing one twice, or at once, is harmless."""

import hashlib
import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.core.files.base import ContentFile, File
from django.core.files.storage import FileSystemStorage, default_storage

from portal.kit.tables import Source


class FolderStorage(FileSystemStorage):
    """Storage in a folder, in which a file appears whole or not at all."""

    def get_available_name(self, name: str, max_length: int | None = None) -> str:
        return name

    def _save(self, name: str, content: Any) -> str:
        target = Path(self.path(name))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=target.parent, prefix=".", delete=False) as partial:
            try:
                partial.writelines(content.chunks(2**20))
                partial.flush()
                os.fsync(partial.fileno())
                Path(partial.name).replace(target)
            finally:
                Path(partial.name).unlink(missing_ok=True)
        return name


def keep(content: File | bytes, *, folder: str, suffix: str = "") -> str:
    """Stores the bytes and returns their path, whose last part is their SHA-256."""
    file = ContentFile(content) if isinstance(content, bytes) else content
    digest = hashlib.sha256()
    for chunk in file.chunks(2**20):
        digest.update(chunk)
    path = f"{folder}/{digest.hexdigest()}{suffix}"
    if not default_storage.exists(path):
        file.seek(0)
        default_storage.save(path, file)
    return path


def uncache(path: str) -> None:
    """
    Tells the kernel that a file will not be read again soon.

    A fleet sends gigabytes each hour. Each file's memory can then serve the next, and the database's pages stay cached.
    """
    if isinstance(default_storage, FileSystemStorage) and hasattr(os, "posix_fadvise"):
        with suppress(OSError), default_storage.open(path, "rb") as file:
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def stored(path: str, *, name: str) -> Source:
    """A stored file as a source for the table reader, under the name that messages should give it."""
    if isinstance(default_storage, FileSystemStorage):
        return Source(name, default_storage.size(path), lambda: default_storage.open(path, "rb"))
    # A reader opens its source many times, and a bucket would send the whole file for each. The copy goes with the source.
    folder = tempfile.TemporaryDirectory(prefix="deadband-")
    with default_storage.open(path, "rb") as remote, Path(folder.name, "copy").open("wb") as copy:
        shutil.copyfileobj(remote, copy)
        return Source(name, copy.tell(), lambda: Path(folder.name, "copy").open("rb"))
