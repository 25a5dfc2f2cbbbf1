"""One unit's breaches as alarms: raised, costed, explained, cleared, and remembered across a restart."""

from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

import msgspec

from contracts.terms.windows import SECOND
from monitoring.assessment.rules.block import Verdict
from monitoring.live.board import Board
from monitoring.live.ledger import Ledger
from monitoring.live.rules import breaches, explaining
from monitoring.live.rules.alarms import Alarm
from monitoring.live.rules.breaches import Breach
from monitoring.live.rules.judging import Judged
from monitoring.live.rules.records import as_columns
from monitoring.live.spool import Spool
from monitoring.live.terms import Terms
from monitoring.response.rules import wording
from monitoring.response.series import as_samples
from portal.kit.calendar import MICROSECOND, MINUTE, EfaBlock, from_micros, to_micros

_FIRST_EXPLAINED_AFTER_US = 3 * SECOND
_LONGEST_BETWEEN_EXPLANATIONS_US = 600 * SECOND
_EXPLAINED_FROM = timedelta(minutes=10)  # Either side of the worst moment.
_MOST_REMEMBERED = 200
_MOST_UNEXPLAINED = 5


@dataclass
class _Case:
    """A breach and its alarm. `explain_at_us` is when its cause is next sought."""

    breach: Breach
    alarm: Alarm
    explain_at_us: int


class Breaching:
    def __init__(self, *, board: Board, ledger: Ledger, spool: Spool, terms: Terms) -> None:
        self._board = board
        self._ledger = ledger
        self._spool = spool
        self._terms = terms
        self._path = spool.folder / "breach.json"
        self._open: _Case | None = None
        self._unexplained: deque[_Case] = deque(maxlen=_MOST_UNEXPLAINED)  # They ended before their last look.
        self._ended: deque[tuple[int, int]] = deque(maxlen=_MOST_REMEMBERED)
        with suppress(OSError, msgspec.DecodeError):
            self._open = msgspec.json.decode(self._path.read_bytes(), type=_Case)
            board.raised["breach"] = self._open.alarm
            board.listener.trouble(
                f"{board.unit} was in breach when the watch last stopped. {self._open.alarm.message}".strip()
            )

    def follow(self, judged: Judged) -> bool:
        """Takes the next stretch, and says whether a breach was open in any of it."""
        if self._open and judged.t_us[judged.first] < self._open.breach.began_us:
            self.end(self._open.breach.last_us, why="The samples' times have gone back to before it began.")
        if self._open is None and not judged.is_over[judged.first :].any():
            return False
        # Time that has gone back may bring the same samples again, and their breach has been told.
        judged = judged.apart_from(span for span in self._ended if span[1] >= judged.t_us[judged.first])
        self._ledger.lower(judged)
        lost = self._ledger.lost(judged.held.block)
        earlier_us = [ended_us for _, ended_us in self._ended]
        for breach in breaches.follow(self._open.breach if self._open else None, judged, earlier_us=earlier_us):
            if self._open is None:
                self._begin(breach, lost)
            else:
                self._bring_up_to_date(self._open, lost)
            if breach.ended_us:
                self.end(
                    breach.ended_us, why="It has recovered." if breach.has_recovered else "It is no longer scored."
                )
        return True

    def _begin(self, breach: Breach, lost: Decimal) -> None:
        alarm = Alarm(kind="breach", at=from_micros(breach.began_us), message=explaining.symptom(breach), pounds=lost)
        self._open = _Case(breach, alarm, explain_at_us=breach.began_us + _FIRST_EXPLAINED_AFTER_US)
        self._board.raise_alarm(alarm)
        self._save()

    def _bring_up_to_date(self, case: _Case, lost: Decimal) -> None:
        alarm = case.alarm
        before = alarm.message, alarm.pounds
        alarm.message = explaining.symptom(case.breach)
        if (
            lost and lost != alarm.pounds
        ):  # A new block has lost nothing yet, which must not hide what the last one did.
            alarm.pounds = lost
            self._board.listener.added_to(self._board.unit, alarm)
        if (alarm.message, alarm.pounds) != before:
            self._save()

    def end(self, t_us: int, *, why: str) -> None:
        if case := self._open:
            self._open = None
            case.breach.ended_us = t_us
            self._ended.append((case.breach.began_us, t_us))
            self._unexplained.append(case)
            self._board.clear("breach", from_micros(t_us), why=why)
            self._save()

    def _save(self) -> None:
        with suppress(OSError):  # A full disk is reported where the samples are spooled.
            if self._open:
                self._path.write_bytes(msgspec.json.encode(self._open))
            else:
                self._path.unlink(missing_ok=True)

    def explain(self, judged_us: int, *, is_last: bool = False) -> None:
        """Seeks each cause that is due. An open breach is looked at again each time that its age has doubled."""
        while self._unexplained:
            case = self._unexplained.popleft()
            self._seek_cause(case, until_us=case.breach.ended_us or judged_us)
        if self._open and (is_last or judged_us >= self._open.explain_at_us):
            age_us = judged_us - self._open.breach.began_us
            self._open.explain_at_us = judged_us + min(age_us, _LONGEST_BETWEEN_EXPLANATIONS_US)
            self._seek_cause(self._open, until_us=judged_us)

    def _seek_cause(self, case: _Case, *, until_us: int) -> None:
        worst_at = from_micros(case.breach.worst_us)
        facts = self._terms.facts(self._board.unit, EfaBlock.containing(worst_at))
        since = worst_at - _EXPLAINED_FROM
        until = min(from_micros(until_us), worst_at + _EXPLAINED_FROM) + MICROSECOND
        samples = as_samples(as_columns(self._spool.load(since - _EXPLAINED_FROM - MINUTE, until)))
        cause = explaining.cause_of(case.breach, samples, facts, since=since) if facts else None
        if cause:
            is_news = cause.code != case.alarm.cause
            case.alarm.cause = cause.code
            case.alarm.explanation = explaining.in_words(cause)
            self._save()
            if is_news:
                self._board.listener.added_to(self._board.unit, case.alarm)

    def found_late(self, verdict: Verdict, *, among: tuple[int, int]) -> None:
        """Tells of a period's breach that lies among samples which came too late to be judged in their turn."""
        score = verdict.pay.score
        if not (score and score.worst and score.k < 1):
            return
        at: datetime = score.worst.at
        at_us = to_micros(at)
        is_told = any(began_us <= at_us <= ended_us for began_us, ended_us in self._ended)
        if is_told or (self._open and self._open.breach.began_us <= at_us) or not among[0] <= at_us <= among[1]:
            return
        self._ended.append((at_us, at_us))
        message = (
            f"{score.product}'s error reached {score.error:.1%} at {wording.clock(at)}, in samples that came late."
        )
        alarm = Alarm(kind="breach", at=at, message=message, pounds=self._ledger.lost(EfaBlock.containing(at)))
        self._board.raise_past(alarm, why="It was over before its samples could be judged.")
