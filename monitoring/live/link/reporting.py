"""Tells the portal each unit's state and alarms."""

import time
from dataclasses import dataclass, replace
from datetime import datetime

import httpx
import msgspec

from monitoring.live import wire
from monitoring.live.link.asking import Chore, Say, ask
from monitoring.live.rules.alarms import Alarm
from monitoring.live.rules.judging import part_at
from monitoring.live.terms import Terms
from monitoring.live.tracker import Tracker
from monitoring.live.watch import Watch
from portal.kit.calendar import EfaBlock
from portal.kit.money import ZERO

_EVERY_S = 2
_SOONEST_S = 0.5  # After the last report, if an alarm has changed.


@dataclass(frozen=True)
class _Told:
    """What the portal was last told of a unit's alarms, and when."""

    at_s: float = 0
    raised: tuple[tuple[str, datetime, str], ...] = ()
    cleared: int = 0


def _news(tracker: Tracker, *, at_s: float) -> _Told:
    raised = tuple((alarm.kind, alarm.at, alarm.cause) for alarm in tracker.board.raised.values())
    return _Told(at_s, raised, tracker.board.cleared)


class Reporter:
    """A report has the units whose alarms have changed, and then those that have waited longest."""

    def __init__(self, client: httpx.Client, *, terms: Terms, say: Say) -> None:
        self._client = client
        self._terms = terms
        self._say = say
        self._told: dict[str, _Told] = {}
        self._ready: list[tuple[wire.UnitState, _Told]] = []  # The watch fills it, and the sending thread empties it.
        self._sent_s = 0.0
        self._has_failed = False
        self._chore = Chore(self._send, pause_s=_EVERY_S, say=say)

    def offer(self, watch: Watch) -> None:
        """Call it after each batch. It never waits."""
        waited_s = time.monotonic() - self._sent_s
        if self._ready or waited_s < _SOONEST_S:
            return
        trackers = sorted(watch.trackers.values(), key=self._turn)
        is_urgent = bool(trackers) and self._has_changed(trackers[0]) and not self._has_failed
        if waited_s >= _EVERY_S or is_urgent:
            self._ready = [self._entry(tracker) for tracker in trackers[: wire.MOST_UNITS]]
            self._chore.wake()

    def close(self, watch: Watch) -> None:
        def send_all() -> None:
            trackers = list(watch.trackers.values())
            for first in range(0, len(trackers), wire.MOST_UNITS):
                self._ready = [self._entry(tracker) for tracker in trackers[first : first + wire.MOST_UNITS]]
                self._send()

        self._chore.stop(last=send_all)

    def _has_changed(self, tracker: Tracker) -> bool:
        told = self._told.get(tracker.unit, _Told())
        return _news(tracker, at_s=told.at_s) != told

    def _turn(self, tracker: Tracker) -> tuple[bool, float]:
        return not self._has_changed(tracker), self._told.get(tracker.unit, _Told()).at_s

    def _entry(self, tracker: Tracker) -> tuple[wire.UnitState, _Told]:
        untold = tracker.board.cleared - self._told.get(tracker.unit, _Told()).cleared
        cleared = list(tracker.board.past)[-untold:] if untold else []
        alarms = [replace(alarm) for alarm in (*cleared, *tracker.board.raised.values())]
        return _state(tracker, self._terms, alarms), _news(tracker, at_s=time.monotonic())

    def _send(self) -> None:
        if not self._ready:
            return
        self._has_failed = True
        try:
            body = msgspec.json.encode({"units": [state for state, _ in self._ready]})
            headers = {"Content-Type": "application/json"}
            answer = ask(self._client, "POST", "live/states/", content=body, headers=headers)
            self._told |= {state.unit: told for state, told in self._ready}
            self._has_failed = False
        finally:
            self._sent_s = time.monotonic()
            self._ready = []
        for warning in answer.get("warnings", []):
            self._say(warning)


def _state(tracker: Tracker, terms: Terms, alarms: list[Alarm]) -> wire.UnitState:
    if not tracker.pace.head_us:
        return wire.UnitState(unit=tracker.unit, alarms=alarms)
    block = EfaBlock.containing(tracker.head)
    facts = terms.facts(tracker.unit, block) if tracker.points else None
    held = part_at(facts, tracker.head).held if facts else None
    account = tracker.ledger.accounts.get(block)
    return wire.UnitState(
        unit=tracker.unit,
        sample_at=tracker.head,
        volumes_mw=dict(held.volumes_mw) if held else {},
        limit=float(held.stack.timing.full_pay_error) if held else 0,
        points=tracker.points,
        energy=tracker.outlook,
        earned=account.indicative if account else ZERO,
        lost=tracker.ledger.lost(block),
        alarms=alarms,
    )
