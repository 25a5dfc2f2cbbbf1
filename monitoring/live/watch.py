"""The watch over a fleet: shares one core between its units, the urgent work first."""

import time
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from pathlib import Path

from monitoring.live.board import Listener
from monitoring.live.reading import Message, Reader
from monitoring.live.rules.alarms import Alarm
from monitoring.live.rules.records import Records
from monitoring.live.spool import spooled_units
from monitoring.live.terms import Terms
from monitoring.live.tracker import Setting, Tracker
from portal.kit.calendar import EfaBlock
from portal.kit.errors import Problem, one_line, quoted
from portal.kit.money import ZERO
from portal.kit.tables import ReadOptions

MAX_UNITS = 1000
SILENCE_S = 10.0
_LONGEST_NAME = 60
_LOOK_S_FOR_EACH_UNIT = 0.005  # A larger fleet is looked at less often, which keeps the cost of looking bounded.
_LONGEST_BETWEEN_LOOKS_S = 2
_MOST_UNREAD = 2000  # Readings. A unit with more is looked at whether or not its turn has come.
_LOOKING_S = 0.5  # Of one round.
_CATCHING_UP_S = 0.1
_NAMED_EACH_MINUTE = 20  # Bad messages. The rest are only counted.


class Watch:
    """Call `take` with each batch of messages, however small, and at least once a second. Then call `finish`."""

    def __init__(
        self,
        *,
        terms: Terms,
        folder: Path,
        listener: Listener,
        options: ReadOptions,
        unit_of: Callable[[str], str],
        silence_s: float = SILENCE_S,
        may_miss_samples: bool = False,
        is_uploading: bool = False,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._setting = Setting(
            terms=terms,
            folder=folder,
            listener=listener,
            on_bad=self._bad,
            may_miss_samples=may_miss_samples,
            is_uploading=is_uploading,
        )
        self._terms = terms
        self._listener = listener
        self._silence_s = silence_s
        self._clock = clock
        self._reader = Reader(options, unit_of=unit_of, on_bad=self._bad)
        self.trackers: dict[str, Tracker] = {}
        self._turns: deque[Tracker] = deque()
        self._passed_over: set[str] = set()
        self._named_s: deque[float] = deque(maxlen=_NAMED_EACH_MINUTE)
        self.bad_messages = 0
        self.expect(spooled_units(folder))

    def expect(self, units: Iterable[str]) -> None:
        """Has these units' silence reported, even if they never send a sample."""
        for unit in units:
            self._tracker(unit)

    @property
    def total(self) -> Decimal:
        return sum((tracker.ledger.total for tracker in self.trackers.values()), ZERO)

    @property
    def indicative_total(self) -> Decimal:
        return sum((tracker.ledger.indicative for tracker in self.trackers.values()), ZERO)

    @property
    def samples(self) -> int:
        return sum(tracker.samples for tracker in self.trackers.values())

    @property
    def has_refused_all(self) -> bool:
        return not self.samples and bool(self.bad_messages or self._passed_over)

    def take(self, batch: Sequence[Message], *, outage: str = "") -> None:
        """`outage` says why no message can come, if that is known."""
        for unit, readings in self._reader.read(batch):
            self._give(unit, readings)
        has_looked_at_all = self._look()
        self._catch_up(for_s=_CATCHING_UP_S if has_looked_at_all else _CATCHING_UP_S / 10)
        self._listen_for_silence(outage)

    def finish(self) -> None:
        self._terms.prepare(wanted for one in self.trackers.values() for wanted in one.blocks_in_hand())
        for tracker in self.trackers.values():
            tracker.look(clock_s=self._clock(), is_last=True)
            tracker.catch_up(clock_s=self._clock(), is_last=True)

    def _give(self, unit: str, readings: Records) -> None:
        if tracker := self.trackers.get(unit) or self._tracker(unit):
            tracker.arrived.append(readings)

    def _tracker(self, unit: str) -> Tracker | None:
        """A unit's tracker, which is made if the unit may be watched."""
        if unit in self.trackers:
            return self.trackers[unit]
        if len(unit.encode(errors="replace")) > _LONGEST_NAME or not unit.isprintable():
            self._bad(
                Problem(message=f"{quoted(unit)} is not a unit's name, which has at most {_LONGEST_NAME} letters.")
            )
        elif not self._terms.may_watch(unit):
            self._pass_over(unit)
        elif len(self.trackers) >= MAX_UNITS:
            message = f"{quoted(unit)} is not watched, since one watcher takes at most {MAX_UNITS:,} units."
            self._bad(Problem(message=message, cure="Split the topics between several."))
        else:
            self.trackers[unit] = Tracker(unit, self._setting, clock_s=self._clock())
            self._turns.append(self.trackers[unit])
        return self.trackers.get(unit)

    def _pass_over(self, unit: str) -> None:
        if unit not in self._passed_over and len(self._passed_over) < MAX_UNITS:
            self._passed_over.add(unit)
            named = f"there is no contract for {quoted(unit)}." if unit else "they do not name their unit. Use --unit."
            self._listener.trouble(f"Some samples are passed over: {named}")

    def _bad(self, problem: Problem) -> None:
        self.bad_messages += 1
        now_s = self._clock()
        if len(self._named_s) < _NAMED_EACH_MINUTE or now_s - self._named_s[0] > 60:
            self._named_s.append(now_s)
            flag = "--map OURS=THEIRS" if problem.option == "columns" else f"--{problem.option.replace('_', '-')}"
            hint = f" See {flag}." if problem.option else ""
            self._listener.trouble(one_line(f"Bad message {self.bad_messages:,}: {problem}{hint}"))

    def _look(self) -> bool:
        """Those that have waited longest go first. The rest keep their place for the next round."""
        began_s = self._clock()
        every_s = min(_LONGEST_BETWEEN_LOOKS_S, _LOOK_S_FOR_EACH_UNIT * (len(self.trackers) - 1))
        with_news = sorted((one for one in self.trackers.values() if one.has_news), key=lambda one: one.looked_s)
        pressing = [one for one in with_news if sum(map(len, one.arrived)) > _MOST_UNREAD]
        due = [one for one in with_news if one.is_due(began_s, every_s=every_s) and one not in pressing]
        self._terms.prepare(wanted for one in (*pressing, *due) for wanted in one.blocks_in_hand())
        for tracker in pressing:
            tracker.look(clock_s=self._clock())
        began_s = self._clock()
        for tracker in due:
            if self._clock() - began_s > _LOOKING_S:
                return False
            tracker.look(clock_s=self._clock())
        return True

    def _catch_up(self, *, for_s: float) -> None:
        began_s = self._clock()
        for _ in range(len(self._turns)):
            self._turns.rotate(-1)
            self._turns[-1].catch_up(clock_s=self._clock())
            if self._clock() - began_s > for_s:
                return

    def _listen_for_silence(self, outage: str) -> None:
        """Only a unit that should be delivering is missed. Its own time is taken to have run on with the clock."""
        for tracker in self.trackers.values():
            silent_s = self._clock() - tracker.heard_s
            if silent_s < self._silence_s or tracker.arrived:
                continue
            now = tracker.head + timedelta(seconds=silent_s) if tracker.pace.head_us else datetime.now(UTC)
            block = EfaBlock.containing(now)
            self._terms.prepare([(tracker.unit, block), *tracker.blocks_in_hand()])
            if self._terms.facts(tracker.unit, block):
                message = f"No sample has come for {self._silence_s:g} s, so the period is incomplete. {outage}"
                tracker.board.raise_alarm(Alarm(kind="silence", at=now, message=message.strip()))
            elif self._terms.knows(tracker.unit, block):
                tracker.stand_down(now)
