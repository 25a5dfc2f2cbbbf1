"""Uploads each finished hour of the spool as an ordinary file, so that money takes the same path as any other."""

import gzip
import time
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import httpx

from monitoring.live import formats
from monitoring.live.link.asking import Chore, Say
from monitoring.live.rules.records import as_columns
from monitoring.live.spool import Spool, spooled_units
from monitoring.uploads.pushing import Ledger, Pusher
from portal.kit.calendar import HOUR

_EVERY_S = 10
_RESTS_FOR = 4  # Times as long as a file took, since a whole fleet's hour ends at once and alarms come first.
_BETWEEN_REQUESTS_S = 0.15  # Leaves most of the token's rate limit for the reports of alarms.
_QUIET_S = 20  # For stragglers, once the next hour has begun.
_ABANDONED_S = 300  # For an hour that is over by the clock, although no later sample has come.


class Filer:
    """A file stays in the outbox until the portal has read it. An hour that gains samples later is sent again, whole."""

    def __init__(self, client: httpx.Client, *, folder: Path, say: Say) -> None:
        self._client = client
        client.event_hooks["request"].append(_pace_uploads)
        self._folder = folder
        self._outbox = folder / "outbox"
        self._say = say
        self._outbox.mkdir(parents=True, exist_ok=True)
        self._chore = Chore(self.file_and_send, pause_s=_EVERY_S, say=say)

    def close(self, *, has_ended: bool) -> None:
        """Once the input has ended, no hour will gain any more."""
        self._chore.stop(last=(lambda: self.file_and_send(every_hour=True)) if has_ended else None)

    def file_and_send(self, *, every_hour: bool = False) -> None:
        for unit in filter(formats.is_plain, spooled_units(self._folder)):
            spool = Spool(self._folder, unit)
            for hour in _unfiled(spool, every_hour=every_hour):
                began_s = time.thread_time()
                self._file(spool, hour)
                time.sleep(0 if every_hour else _RESTS_FOR * (time.thread_time() - began_s))
        self._send()

    def _file(self, spool: Spool, hour: datetime) -> None:
        size = spool.path(hour).stat().st_size
        samples = spool.load(hour, hour + HOUR)
        if len(samples):
            target = self._outbox / f"{formats.Style().file_name(spool.unit, hour)}.gz"
            partial = target.with_name(f".{target.name}.part")
            partial.write_bytes(gzip.compress(formats.as_csv(spool.unit, as_columns(samples)), 1, mtime=0))
            partial.replace(target)
        spool.note_filed(hour, size=size)

    def _send(self) -> None:
        record = self._outbox / ".sent"
        pusher = Pusher(self._outbox, self._client, Ledger(record), {}, self._report)
        pusher.send_settled(0)
        pusher.follow()
        unsent = {path.name for path in pusher.unsent()}
        for name, entry in pusher.ledger.entries.items():
            if name not in unsent and entry["status"] != "sent" and (self._outbox / name).exists():
                self._put_away(name, is_refused=entry["status"] == "failed")
        if not any(self._outbox.glob("*.gz")):
            record.unlink()

    def _put_away(self, name: str, *, is_refused: bool) -> None:
        if is_refused:
            (self._folder / "refused").mkdir(exist_ok=True)
            (self._outbox / name).replace(self._folder / "refused" / name)
        else:
            (self._outbox / name).unlink()

    def _report(self, entry: dict[str, Any]) -> None:
        if entry["status"] == "failed":
            self._say(
                f"The portal refused {entry['file']}, which is kept in {self._folder / 'refused'}. {entry['summary']}"
            )


def _pace_uploads(request: httpx.Request) -> None:
    if "/uploads/" in request.url.path:
        time.sleep(_BETWEEN_REQUESTS_S)


def _unfiled(spool: Spool, *, every_hour: bool) -> Iterator[datetime]:
    hours = spool.hours()
    for hour in hours:
        if not spool.is_filed(hour):
            quiet_s = time.time() - spool.path(hour).stat().st_mtime
            is_abandoned = quiet_s >= _ABANDONED_S and hour + HOUR < datetime.now(UTC)
            if every_hour or is_abandoned or (hour < hours[-1] and quiet_s >= _QUIET_S):
                yield hour
