"""Celery's transport for the demo: Kombu's folder of messages, with each one appearing whole."""

import time
import uuid
from pathlib import Path
from typing import Any

from kombu.transport import filesystem
from kombu.utils.json import dumps


class Channel(filesystem.Channel):
    def _put(self, queue: str, payload: Any, **kwargs: Any) -> None:  # type: ignore[override]
        """Writes a message under another name first. A worker dies if it takes one that Kombu has yet to fill."""
        partial = Path(self.data_folder_out) / f"{time.time_ns()}_{uuid.uuid4()}.partial"
        partial.write_text(dumps(payload))
        partial.rename(partial.with_suffix(f".{queue}.msg"))


class Transport(filesystem.Transport):
    Channel = Channel
