"""Where messages come from. Each feed gathers them in a thread of its own, and hands them over in batches."""

import codecs
import os
import queue
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Protocol

from monitoring.live.lines import MAX_MESSAGE_BYTES
from monitoring.live.reading import Message
from portal.kit.errors import InputError, Refused
from portal.kit.tables import text

ROUND_S = 0.2
_CHUNK_BYTES = 2**16
_BATCH_BYTES = 2**20
_GZIP = b"\x1f\x8b"
_ZIP_OR_PARQUET = (b"PK\x03\x04", b"PAR1")


class Feed(Protocol):
    outage: str  # Why no message can come at present, if that is known.

    def batches(self, stop: threading.Event) -> Iterator[list[Message]]:
        """A batch several times a second, even if it is empty, until the input ends or `stop` is set."""


class StandardInput:
    """A recording is read no faster than it is judged, so that memory stays flat."""

    outage = ""

    def __init__(self, descriptor: int, *, encoding: str = "") -> None:
        self._descriptor = descriptor
        self._encoding = encoding
        self._chunks: queue.Queue[bytes] = queue.Queue(2 * _BATCH_BYTES // _CHUNK_BYTES)

    def batches(self, stop: threading.Event) -> Iterator[list[Message]]:
        unfinished = b""
        for data in self._in_utf_8():
            lines = (unfinished + data).splitlines(keepends=True)
            # A line is whole at its line feed. Of one that is too long, only enough is kept to show that.
            is_cut = lines and not lines[-1].endswith(b"\n")
            unfinished = lines.pop()[: MAX_MESSAGE_BYTES + 1] if is_cut else b""
            yield [Message("", line) for line in lines]
            if stop.is_set():
                return
        yield [Message("", unfinished)]

    def _in_utf_8(self) -> Iterator[bytes]:
        decoder = None
        for data in self._gathered():
            if data and decoder is None:
                decoder = codecs.getincrementaldecoder(self._encoding_of(data))("replace")
            yield decoder.decode(data).encode() if decoder else b""

    def _encoding_of(self, head: bytes) -> str:
        if head.startswith(_GZIP):
            raise Refused("The input is compressed. Unpack it on the way, as in: gzip -dc FILE | deadband watch …")
        if head.startswith(_ZIP_OR_PARQUET):
            raise Refused("The input is not text. Give CSV, JSON lines or line protocol, or use deadband score FILE.")
        try:
            return text.detect_encoding(head, chosen=self._encoding, file="standard input") or "utf-8"
        except InputError as error:
            if error.problems[0].option:
                raise
            return "utf-8"  # It began with a bad message.

    def _gathered(self) -> Iterator[bytes]:
        threading.Thread(target=self._read, daemon=True).start()
        while True:
            chunks: list[bytes] = []
            size = 0
            until_s = time.monotonic() + ROUND_S
            with suppress(queue.Empty):
                while size < _BATCH_BYTES and chunks[-1:] != [b""] and time.monotonic() < until_s:
                    chunks.append(self._chunks.get(timeout=max(0, until_s - time.monotonic())))
                    size += len(chunks[-1])
            yield b"".join(chunks)
            if chunks[-1:] == [b""]:
                return

    def _read(self) -> None:
        with suppress(OSError):
            while chunk := os.read(self._descriptor, _CHUNK_BYTES):
                self._chunks.put(chunk)
        self._chunks.put(b"")
