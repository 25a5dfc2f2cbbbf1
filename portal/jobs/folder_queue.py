"""Celery's transport for the demo and the shadow: a folder of messages. Kombu's own needs locks that differ by system."""

import time
import uuid
from contextlib import suppress
from pathlib import Path
from queue import Empty
from typing import Any

from kombu.transport import virtual
from kombu.utils.json import dumps, loads


class Channel(virtual.Channel):
    """One worker takes the messages. A message only points at a job's row, so one that is lost delays it and no more."""

    @property
    def _folder(self) -> Path:
        return Path(self.connection.client.transport_options["data_folder_in"])

    def _waiting(self, queue: str) -> list[Path]:
        return sorted(self._folder.glob(f"*.{queue}.msg"))

    def _put(self, queue: str, message: Any, **kwargs: Any) -> None:
        """Writes a message under another name first, so that it appears whole."""
        partial = self._folder / f"{time.time_ns()}_{uuid.uuid4()}.partial"
        partial.write_text(dumps(message), "utf-8")
        partial.rename(partial.with_suffix(f".{queue}.msg"))

    def _get(self, queue: str, timeout: float | None = None) -> Any:
        for path in self._waiting(queue):
            # A power cut can leave an empty message, and on Windows a virus scanner can have one open for a moment.
            with suppress(OSError, ValueError):
                text = path.read_text("utf-8")
                path.unlink()
                return loads(text)
        raise Empty

    def _size(self, queue: str) -> int:
        return len(self._waiting(queue))


class Transport(virtual.Transport):
    Channel = Channel
    driver_type = "filesystem"
    driver_name = "filesystem"
