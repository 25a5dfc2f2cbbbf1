"""One unit, from its readings to its alarms."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np

from contracts.terms.windows import SECOND, Micros
from monitoring.assessment.rules.facts import Facts
from monitoring.live.board import Board, Listener
from monitoring.live.breaching import Breaching
from monitoring.live.ledger import Account, Ledger
from monitoring.live.rules import trace
from monitoring.live.rules.alarms import Alarm
from monitoring.live.rules.assembly import Assembler, lacking
from monitoring.live.rules.judging import judge, part_at
from monitoring.live.rules.outlook import Outlook, next_period, outlook
from monitoring.live.rules.pace import WAITS_S, Pace
from monitoring.live.rules.records import ENERGY, READING, SAMPLE, Records, as_columns, in_order, together
from monitoring.live.rules.warnings import Warnings
from monitoring.live.spool import Spool
from monitoring.live.terms import Terms
from monitoring.response.formats import plainest_in_kilowatts
from monitoring.response.rules.envelope import HISTORY_US
from monitoring.response.series import as_samples
from portal.kit.calendar import HALF_HOUR, EfaBlock, from_micros, iso, to_micros
from portal.kit.errors import Problem

_REMEMBERED_US = 2 * HISTORY_US + SECOND
_LONGEST_STRETCH_US = 60 * SECOND
_ASSESSED_EVERY_US = 120 * SECOND
_ASSESSED_AFTER_A_LOSS_US = 5 * SECOND
_LATE_SAMPLES_BEAR_FOR_US = 20 * SECOND
_MOST_OPEN_BLOCKS = 400
_NEAR_US = 86_400 * SECOND
_MOST_AHEAD = 2000  # Samples that are kept although they lie after the unit's present.


@dataclass(frozen=True, kw_only=True)
class Setting:
    """What every unit's tracker shares. `is_uploading` keeps an hour in the spool until it has been filed."""

    terms: Terms
    folder: Path
    listener: Listener
    on_bad: Callable[[Problem], None]
    may_miss_samples: bool = False
    is_uploading: bool = False


class Tracker:
    """`look` is quick, and raises what is urgent. `catch_up` does the rest, when there is time."""

    def __init__(self, unit: str, setting: Setting, *, clock_s: float) -> None:
        self.unit = unit
        self._setting = setting
        self._terms = setting.terms
        self._spool = Spool(setting.folder, unit)
        self.board = Board(unit, setting.listener)
        self.ledger = Ledger(self._spool, self._terms)
        self.pace = Pace()
        self._breaching = Breaching(board=self.board, ledger=self.ledger, spool=self._spool, terms=self._terms)
        self._assembler = Assembler()
        self._warnings = Warnings()
        self.arrived: list[Records] = []
        self._recent = np.zeros(0, SAMPLE)
        self._latest = np.zeros(0, SAMPLE)  # The last sample that was judged.
        self._late: tuple[int, int] | None = None  # The span of the samples that could not be judged in their turn.
        self._assessed_us = 0
        self.heard_s = clock_s
        self.looked_s = -np.inf
        self.samples = 0
        self.points: list[trace.Point] = []
        self.outlook: Outlook | None = None

    @property
    def head(self) -> datetime:
        return from_micros(self.pace.head_us)

    @property
    def has_news(self) -> bool:
        return bool(self.arrived) or self.pace.judged_us < self.pace.head_us

    def is_due(self, clock_s: float, *, every_s: float) -> bool:
        """Samples that are held back for a gap have waited once already."""
        is_held_back = self.pace.judged_us < self.pace.head_us
        return clock_s - self.looked_s >= (min(every_s, WAITS_S) if is_held_back else every_s)

    def blocks_in_hand(self) -> Iterator[tuple[str, EfaBlock]]:
        """The blocks whose terms the unit needs: those of its readings, of its accounts and of its next period."""
        blocks = set(self.ledger.accounts)
        if self.arrived:
            first = from_micros(self.arrived[0]["t"][0])
            last = from_micros(self.arrived[-1]["t"][-1])
            blocks |= set(map(EfaBlock.containing, (first, last, last + HALF_HOUR)))
        for block in blocks:
            yield self.unit, block

    def look(self, *, clock_s: float, is_last: bool = False) -> None:
        self.looked_s = clock_s
        self._take_arrivals(clock_s=clock_s, is_last=is_last)
        if not len(self._recent):
            return
        is_first = not self.pace.head_us
        t_us = np.ascontiguousarray(self._recent["t"])
        ready_us = self.pace.ready_us(t_us, clock_s=clock_s, is_last=is_last)
        if is_first and self.pace.head_us:
            self.ledger.take_up(self.head, clock_s=clock_s)
        while self.pace.judged_us < ready_us:
            self._judge_next(t_us, ready_us)
            if ready_us - self.pace.judged_us > _LONGEST_STRETCH_US:  # A recording gets what a live stream would.
                self.catch_up(clock_s=clock_s)
        first = max(0, int(t_us.searchsorted(self.pace.judged_us - _REMEMBERED_US)) - 1)
        after = int(t_us.searchsorted(self.pace.head_us)) + _MOST_AHEAD
        self._recent = self._recent[first:after].copy()

    def _take_arrivals(self, *, clock_s: float, is_last: bool) -> None:
        readings = together(self.arrived or [np.zeros(0, READING)])
        self.arrived = []
        assembled = self._assembler.add(readings, is_last=is_last)
        for reading in assembled.unfinished:
            message = f"The sample of {iso(from_micros(reading['t']))} has no {' or '.join(lacking(reading))}."
            self._setting.on_bad(Problem(message=message, file=self.unit, option="columns"))
        samples = self._within_reach(in_order(assembled.samples))
        if not len(samples):
            return
        t_us = samples["t"]
        self.samples += len(samples)
        self.heard_s = clock_s
        self.board.clear("silence", from_micros(t_us[0]))
        try:
            self._spool.append(samples)
        except OSError as error:
            self.board.listener.trouble(f"Samples cannot be spooled in {self._setting.folder}: {error.strerror}.")
        self.ledger.note(t_us, clock_s=clock_s)
        if self.pace.goes_back(t_us, clock_s=clock_s):
            self._recent = self._recent[self._recent["t"] <= t_us[-1]]
        if t_us[0] <= self.pace.judged_us:
            self._note_late(int(t_us[0]), min(int(t_us[-1]), self.pace.judged_us))
        self._recent = in_order(together([self._recent, samples]))

    def _within_reach(self, samples: Records) -> Records:
        """A logger that scatters its times over the years must not fill the memory with blocks."""
        if len(self.ledger.accounts) < _MOST_OPEN_BLOCKS:
            return samples
        is_near = np.abs(samples["t"] - self.pace.head_us) < _NEAR_US
        for t_us in samples["t"][~is_near]:
            message = (
                f"The sample of {iso(from_micros(t_us))} is far from the rest, which span too many blocks already."
            )
            self._setting.on_bad(Problem(message=message, file=self.unit))
        return samples[is_near]

    def _note_late(self, first_us: int, last_us: int) -> None:
        earliest_us, latest_us = self._late or (first_us, last_us)
        self._late = min(earliest_us, first_us), max(latest_us, last_us + _LATE_SAMPLES_BEAR_FOR_US)

    def _judge_next(self, t_us: Micros, ready_us: int) -> None:
        """Judges the next stretch, which lies in one part of one block."""
        first = int(t_us.searchsorted(self.pace.judged_us, "right"))
        since = from_micros(t_us[first])
        block = EfaBlock.containing(since)
        facts = self._terms.facts(self.unit, block)
        part = part_at(facts, since) if facts else None
        until_us = min(ready_us, t_us[first] + _LONGEST_STRETCH_US, to_micros(part.end if part else block.end) - 1)
        after = int(t_us.searchsorted(until_us, "right"))
        self.pace.judged_us = int(t_us[after - 1])
        is_first = not len(self._latest)
        self._latest = self._recent[after - 1 : after].copy()
        if facts and part and part.duties:
            history = max(0, int(t_us.searchsorted(t_us[first] - _REMEMBERED_US)) - 1)
            self._judge(self._recent[history:after], facts, since=since)
        elif self._terms.knows(self.unit, block):
            self.stand_down(since)
            if is_first:
                self._say(f"No contract covers its first sample, of {iso(since)}. It is not scored until one begins.")
        else:
            self._note_late(int(t_us[first]), self.pace.judged_us)

    def _say(self, trouble: str) -> None:
        self.board.listener.trouble(f"{self.unit}: {trouble}" if self.unit else trouble)

    def stand_down(self, at: datetime) -> None:
        """The unit holds no contract now. Only its energy for the next one can still matter."""
        why = "Its contracts have ended."
        self._breaching.end(to_micros(at), why=why)
        self._warnings = Warnings()
        self.points = []
        for kind in ("unavailable", "silence", "rate", "frozen", "margin"):
            self.board.clear(kind, at, why=why)

    def _judge(self, records: Records, facts: Facts, *, since: datetime) -> None:
        samples = as_samples(as_columns(records))
        held = part_at(facts, since).held
        judged = judge(samples, facts, held, since=since, may_have_missed=self._setting.may_miss_samples)
        is_in_breach = self._breaching.follow(judged)
        if is_in_breach and plainest_in_kilowatts(judged.samples, held.stack):
            self._say("Its power looks like kW, and is being scored as MW. If it is in kW, use --power-unit kW.")
        for change in self._warnings.changes(judged, is_in_breach=is_in_breach):
            if change.message:
                self.board.raise_alarm(Alarm(kind=change.kind, at=from_micros(change.t_us), message=change.message))
            else:
                self.board.clear(change.kind, from_micros(change.t_us))
        if self._setting.is_uploading:
            self.points = trace.extended(self.points, judged)

    def catch_up(self, *, clock_s: float, is_last: bool = False) -> None:
        """Seeks causes, assesses what has changed, and looks ahead to the next period's energy."""
        if not self.pace.judged_us:
            return
        until = from_micros(self.pace.judged_us + 1)
        self._breaching.explain(self.pace.judged_us, is_last=is_last)
        every_us = _ASSESSED_AFTER_A_LOSS_US if self.ledger.has_fallen else _ASSESSED_EVERY_US
        is_due = is_last or abs(self.pace.judged_us - self._assessed_us) >= every_us
        accounts = list(self.ledger.accounts.values()) if is_due else self.ledger.with_a_finished_period(until)
        for account in sorted(accounts, key=lambda account: account.block):
            self._assess(account, until=account.block.end if is_last else until)
        if is_due:
            self._assessed_us = self.pace.judged_us
            if all(self._terms.knows(self.unit, account.block) for account in accounts):
                self._late = None
            self._look_ahead()
            self.ledger.close_old(until, clock_s=clock_s, only_if_filed=self._setting.is_uploading)

    def _assess(self, account: Account, *, until: datetime) -> None:
        for verdict in self.ledger.assess(account, until=until):
            if self._late:
                self._breaching.found_late(verdict, among=self._late)
        for verdict in account.verdicts:
            pay = verdict.pay
            key = verdict.duty.key, pay.start
            if pay.score and pay.start + HALF_HOUR <= until and account.told.get(key) != pay:
                account.told[key] = pay
                self.board.listener.finished(self.unit, verdict)

    def _look_ahead(self) -> None:
        sample = self._latest[0]
        block = EfaBlock.containing(next_period(sample))
        facts = self._terms.facts(self.unit, block)
        account = self.ledger.accounts.get(block)
        self.outlook = None
        if facts and any(np.isfinite(sample[name]) for name in ENERGY):
            self.outlook = outlook(sample, facts, account.earlier.delivered if account else {})
        at = from_micros(sample["t"])
        if self.outlook and self.outlook.warning:
            self.board.raise_alarm(Alarm(kind="energy", at=at, message=self.outlook.warning))
            self.board.raised["energy"].message = self.outlook.warning
        else:
            self.board.clear("energy", at)
