"""One unit's alarms, and those who are told of them."""

from collections import deque
from datetime import datetime
from typing import Protocol

from monitoring.assessment.rules.block import Verdict
from monitoring.live.rules.alarms import Alarm

_MOST_REMEMBERED = 50


class Listener(Protocol):
    def raised(self, unit: str, alarm: Alarm) -> None: ...

    def cleared(self, unit: str, alarm: Alarm, *, why: str) -> None: ...

    def added_to(self, unit: str, alarm: Alarm) -> None:
        """An alarm has a new cause, or has cost more."""

    def finished(self, unit: str, verdict: Verdict) -> None:
        """A period has ended, or its payment has changed since."""

    def trouble(self, message: str) -> None:
        """Something is wrong with the watch itself, or with what it was sent."""


class Board:
    """At most one alarm of each kind is raised at a time. `cleared` counts those that are over, and `past` has the latest."""

    def __init__(self, unit: str, listener: Listener) -> None:
        self.unit = unit
        self.listener = listener
        self.raised: dict[str, Alarm] = {}
        self.past: deque[Alarm] = deque(maxlen=_MOST_REMEMBERED)
        self.cleared = 0

    def raise_alarm(self, alarm: Alarm) -> None:
        if alarm.kind not in self.raised:
            self.raised[alarm.kind] = alarm
            self.listener.raised(self.unit, alarm)

    def clear(self, kind: str, at: datetime, *, why: str = "") -> None:
        if alarm := self.raised.pop(kind, None):
            self._end(alarm, max(at, alarm.at), why=why)

    def raise_past(self, alarm: Alarm, *, why: str) -> None:
        """Tells of something that is over already."""
        self.listener.raised(self.unit, alarm)
        self._end(alarm, alarm.at, why=why)

    def _end(self, alarm: Alarm, at: datetime, *, why: str) -> None:
        alarm.cleared_at = at
        self.past.append(alarm)
        self.cleared += 1
        self.listener.cleared(self.unit, alarm, why=why)
