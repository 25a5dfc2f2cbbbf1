"""Each unit's contracts and facts, from the portal. A copy on disk carries a restart through an outage."""

import json
import threading
import time
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import httpx
import msgspec

from monitoring.assessment.rules.facts import Facts
from monitoring.live import formats, wire
from monitoring.live.link.asking import Chore, Say, ask
from monitoring.live.spool import Spool
from monitoring.uploads.pushing import Outage
from portal.kit.calendar import EfaBlock, iso
from portal.kit.errors import Refused, quoted

_REFRESHED_EVERY_S = 60
_FORGOTTEN_AFTER_S = 600  # Since they were last wanted.
_WAITS_AFTER_AN_OUTAGE_S = 30
_PATIENCE = httpx.Timeout(3, connect=1)  # Of the watch itself, which judges nothing while it waits.
_UNITS_AT_ONCE = 25
Key = tuple[str, EfaBlock]


@dataclass(frozen=True)
class _Known:
    data: dict[str, Any] | None
    facts: Facts | None


class PortalTerms:
    """The watch waits only for a block that it has never seen. Each block's successor is fetched ahead of its time."""

    def __init__(self, client: httpx.Client, *, folder: Path, say: Say) -> None:
        self._client = client
        self._folder = folder
        self._say = say
        self._known: dict[Key, _Known] = {}
        self._wanted_s: dict[Key, float] = {}
        self._unavailable_until_s = 0.0
        self._saving = threading.Lock()
        self._chore = Chore(self.refresh, pause_s=_REFRESHED_EVERY_S, say=say)

    def may_watch(self, unit: str) -> bool:
        return formats.is_plain(unit)

    def knows(self, unit: str, block: EfaBlock) -> bool:
        return (unit, block) in self._known

    def facts(self, unit: str, block: EfaBlock) -> Facts | None:
        known = self._known.get((unit, block))
        return known.facts if known else None

    def prepare(self, wanted: Iterable[Key]) -> None:
        keys = set(wanted)
        now_s = time.monotonic()
        self._wanted_s.update(dict.fromkeys(keys, now_s))
        missing = [key for key in keys if key not in self._known]
        if missing and now_s >= self._unavailable_until_s:
            try:
                self._fetch(missing, timeout=_PATIENCE)
            except (Outage, Refused, msgspec.ValidationError) as error:
                self._unavailable_until_s = time.monotonic() + _WAITS_AFTER_AN_OUTAGE_S
                self._say(f"{error} A block whose contracts are not known yet is spooled, and is judged later.")
        for key in missing:
            self._recall(key)

    def refresh(self) -> None:
        wanted_s = dict(self._wanted_s)
        keys = {key for key, at_s in wanted_s.items() if time.monotonic() - at_s < _FORGOTTEN_AFTER_S}
        latest = dict(sorted(keys))
        keys |= {(unit, EfaBlock.containing(block.end)) for unit, block in latest.items()}
        for key in {*wanted_s, *list(self._known)} - keys:
            self._wanted_s.pop(key, None)
            self._known.pop(key, None)
        self._fetch(keys, timeout=60)

    def close(self) -> None:
        self._chore.stop()

    def _fetch(self, keys: Iterable[Key], *, timeout: Any) -> None:
        units_by_block = defaultdict(list)
        for unit, block in keys:
            units_by_block[block].append(unit)
        for block, units in sorted(units_by_block.items()):
            for first in range(0, len(units), _UNITS_AT_ONCE):
                some = units[first : first + _UNITS_AT_ONCE]
                query = {"units": ",".join(some), "at": iso(block.start)}
                answer = ask(self._client, "GET", "live/terms/", params=query, timeout=timeout)["units"]
                for unit in some:
                    if unit not in answer:
                        self._say(f"The portal has no unit {quoted(unit)} for this token.")
                    self._learn((unit, block), answer.get(unit))

    def _learn(self, key: Key, data: dict[str, Any] | None) -> None:
        known = self._known.get(key)
        if known and known.data == data:
            return
        self._known[key] = _Known(data, wire.facts_in(data) if data else None)
        unit, _ = key
        own = {iso(block.start): one.data for (name, block), one in dict(self._known).items() if name == unit}
        with self._saving, suppress(OSError):
            self._path(unit).parent.mkdir(parents=True, exist_ok=True)
            self._path(unit).write_text(json.dumps(own))

    def _recall(self, key: Key) -> None:
        unit, block = key
        if key not in self._known:
            with suppress(OSError, ValueError, KeyError, Refused, msgspec.ValidationError):
                data = json.loads(self._path(unit).read_text())[iso(block.start)]
                self._known[key] = _Known(data, wire.facts_in(data) if data else None)

    def _path(self, unit: str) -> Path:
        return Spool(self._folder, unit).folder / "terms.json"
