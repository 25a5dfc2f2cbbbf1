"""
Learns what a change would do to pay, without keeping it.

The change and the checks that it queues run in a savepoint, which is then rolled back. Notifications, webhooks and jobs
are all rows that wait for a commit, so they go with it.
"""

import time
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from django.db import transaction

from contracts.register.queries import locked_unit
from monitoring.results import tasks
from monitoring.results.models import AT_RISK, EventOfDefault, PeriodResult
from monitoring.results.monitors import monitors
from monitoring.withdrawals.effects import Effect, Sum, cleared_between, moves_between
from portal.jobs import queue
from portal.jobs.models import Job
from portal.kit.calendar import DAY, steps

SECONDS_ALLOWED = 10.0  # A trial holds its units' locks, and someone is waiting for its answer.

Source = Callable[[Collection[int]], Iterable[Sum]]
_other_sums: list[Source] = []
# Jobs that come between a change and its checks, so must run in a trial too. Their apps add to the list.
jobs_to_follow: list[queue.JobType] = []


@dataclass(frozen=True, order=True, kw_only=True)
class _Check:
    start: datetime
    end: datetime
    unit_id: int
    monitor: str

    def run(self) -> None:
        monitors[self.monitor].check(unit=locked_unit(self.unit_id), start=self.start, end=self.end, why="A trial")

    def pieces(self) -> list["_Check"]:
        if not monitors[self.monitor].checks_by_day:
            return [self]
        return [replace(self, start=day, end=min(self.end, day + DAY)) for day in steps(self.start, self.end, DAY)]


@dataclass
class _Trial:
    result_ids: set[int] = field(default_factory=set)
    unit_ids: set[int] = field(default_factory=set)
    tidying: ExitStack = field(default_factory=ExitStack)


_running: ContextVar[_Trial | None] = ContextVar("trial", default=None)


def compares(source: Source) -> Source:
    """Has trials compare the sums that a function gives for some units: those that are not period results."""
    _other_sums.append(source)
    return source


def is_running() -> bool:
    return _running.get() is not None


def on_discard(tidy: Callable[[], object]) -> None:
    """In a trial, has `tidy` undo what a rollback cannot, such as a stored file. The trial's locks are still held."""
    if trial := _running.get():
        trial.tidying.callback(tidy)


def note_results(results: Sequence[PeriodResult], **_: Any) -> None:
    if trial := _running.get():
        trial.result_ids.update(result.pk for result in results)
        trial.unit_ids.update(result.unit_id for result in results)


def effect_of(change: Callable[[], object]) -> Effect:
    """What calling `change` would do to every company's pay. If it refuses, so does this."""
    trial = _Trial()
    with _discarded(trial) as queued:
        change()
        checks = _checks_after(queued)
        trial.unit_ids.update(check.unit_id for check in checks)
        tried = _run_while_time_allows(checks)
        after = _sums(trial.result_ids, unit_ids=trial.unit_ids)
    unchanged = _Trial()
    with _discarded(unchanged):
        if _has_checks_waiting(trial.unit_ids):  # The stored results are behind the facts, so cannot be compared.
            for check in tried:
                check.run()
        before = _sums(trial.result_ids | unchanged.result_ids, unit_ids=trial.unit_ids)
    after += _period_sums(unchanged.result_ids - trial.result_ids)  # The change left these as they are stored.
    untried = checks[len(tried) :]
    untried_from = untried[0].start if untried else None
    return Effect(moves_between(before, after), untried_from=untried_from, cleared=cleared_between(before, after))


@contextmanager
def _discarded(trial: _Trial) -> Iterator[list[Job]]:
    token = _running.set(trial)
    try:
        with transaction.atomic():
            with trial.tidying, queue.watched() as queued:
                yield queued
            transaction.set_rollback(True)
    finally:
        _running.reset(token)


def _checks_after(queued: list[Job]) -> list[_Check]:
    """The checks that the queued jobs come to, earliest first. A job that is followed may add to the queue."""
    followed = {kind.name: kind for kind in jobs_to_follow}
    checks: set[_Check] = set()
    while queued:
        job = queued.pop(0)
        if job.name in followed:
            followed[job.name](**job.arguments)
        elif job.name == tasks.check.name:
            checks.update(_check_of(job).pieces())
    return sorted(checks)


def _check_of(job: Job) -> _Check:
    return _Check(
        start=datetime.fromisoformat(job.arguments["start"]),
        end=datetime.fromisoformat(job.arguments["end"]),
        unit_id=job.arguments["unit_id"],
        monitor=job.arguments["monitor"],
    )


def _run_while_time_allows(checks: Sequence[_Check]) -> list[_Check]:
    deadline = time.monotonic() + SECONDS_ALLOWED
    tried = []
    for check in checks:
        check.run()
        tried.append(check)
        if time.monotonic() >= deadline:
            break
    return tried


def _has_checks_waiting(unit_ids: Collection[int]) -> bool:
    waiting = Job.objects.filter(name=tasks.check.name).values_list("arguments__unit_id", flat=True)
    return not set(waiting).isdisjoint(unit_ids)


def _sums(result_ids: Collection[int], *, unit_ids: Collection[int]) -> list[Sum]:
    return [*_period_sums(result_ids), *other_sums(unit_ids)]


def other_sums(unit_ids: Collection[int]) -> list[Sum]:
    """What some units are owed apart from their periods' results, such as for utilisation."""
    return [each for source in _other_sums for each in source(unit_ids)] if unit_ids else []


def _period_sums(result_ids: Collection[int]) -> list[Sum]:
    results = PeriodResult.objects.select_related("unit").prefetch_related("events").in_bulk(result_ids)
    return [_sum_of(result) for result in results.values()]


def _sum_of(result: PeriodResult) -> Sum:
    return Sum(
        key=result.pk,
        company_id=result.company_id,
        unit=result.unit.identifier,
        item=result.product,
        start=result.start,
        amount=result.amount,
        status=result.status,
        in_doubt=result.in_doubt,
        is_awaited=result.status in AT_RISK,
        faults=len(result.detail.get("events", ())),
        failures=frozenset(event.code for event in result.events.all() if event.state == EventOfDefault.State.RAISED),
    )
