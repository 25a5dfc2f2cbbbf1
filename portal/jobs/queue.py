"""Durable jobs on Celery: queued in the caller's transaction, leased to one worker, retried until done or failed."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import datetime, timedelta
from types import SimpleNamespace
from typing import Any

from celery.schedules import crontab
from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from portal.celery import app
from portal.database.compiled import Update
from portal.database.prepared import prepared_get, prepared_update
from portal.database.statements import execute
from portal.database.upserts import insert
from portal.jobs.models import Job

log = logging.getLogger(__name__)
MAX_ATTEMPTS = 5
_registry: dict[str, "JobType"] = {}
_watched: ContextVar[list[Job] | None] = ContextVar("watched", default=None)
_second_tries = threading.RLock()
_broker = SimpleNamespace(spared_until=0.0)


@dataclass(frozen=True)
class JobType:
    """A function that can be queued. Calling it runs it at once."""

    name: str
    function: Callable[..., Any]
    on_failure: Callable[..., Any] | None

    def __call__(self, **arguments: Any) -> Any:
        return self.function(**arguments)

    def enqueue(self, **arguments: Any) -> None:
        """Queues the job, whose arguments must be JSON. Nothing runs unless the caller's transaction commits."""
        queued = Job(name=self.name, arguments=arguments)
        insert(queued)
        if (seen := _watched.get()) is not None:
            seen.append(queued)
        transaction.on_commit(lambda: _prompt(queued.pk))

    def enqueue_at(self, when: datetime, /, **arguments: Any) -> None:
        """Queues the job for later. The first sweep after `when` sends it to a worker."""
        Job.objects.create(name=self.name, arguments=arguments, not_before=when)


@contextmanager
def watched() -> Iterator[list[Job]]:
    """Gives a list, to which each job that is queued within the block is added."""
    seen: list[Job] = []
    token = _watched.set(seen)
    try:
        yield seen
    finally:
        _watched.reset(token)


def job(*, on_failure: Callable[..., Any] | None = None) -> Callable[[Callable[..., Any]], JobType]:
    """
    Makes a function into a job, which is stored under the function's import path.

    The function must be safe to run twice. `on_failure` gets its arguments once every attempt has failed.
    """

    def register(function: Callable[..., Any]) -> JobType:
        name = f"{function.__module__}.{function.__name__}"
        _registry[name] = JobType(name, function, on_failure)
        return _registry[name]

    return register


def periodic(every: timedelta | crontab) -> Callable[[Callable[[], Any]], Any]:
    """Has Celery's scheduler run a function. The function must catch up on whatever is due, since a run can be missed."""

    def register(function: Callable[[], Any]) -> Any:
        task = app.task(function)
        app.add_periodic_task(every, task.s(), name=task.name, expires=300)
        return task

    return register


def _prompt(job_id: int, *, again: bool = False) -> None:
    """Tells a worker about a job. If the broker is down, the next sweep does."""
    task = _run_job_again if again else run_job
    if app.conf.task_always_eager:
        task(job_id)
        return
    if time.monotonic() < _broker.spared_until:
        return
    try:
        task.apply_async((job_id,), retry=False)
    except Exception:
        _broker.spared_until = time.monotonic() + 5  # Or a request with 500 files would time out 500 times.
        log.warning("The broker is unreachable; job %s waits for the next sweep.", job_id)


def lease() -> timedelta:
    """How long a job is left to a worker that has gone silent, before another may take it."""
    return timedelta(seconds=settings.JOB_LEASE_SECONDS)


@prepared_update
def _claim(job_id: int, *, now: datetime, until: datetime) -> Update:
    due = Job.objects.filter(pk=job_id, failed=False, not_before__lte=now)
    return Update(due, {"not_before": until, "prompted_at": now, "attempts": F("attempts") + 1})


@prepared_get
def _job_with_id(job_id: int) -> QuerySet[Job]:
    return Job.objects.filter(pk=job_id)


@app.task
def run_job(job_id: int) -> None:
    """Claims a job, unless another worker has, and runs it. Each failure doubles the wait before the next attempt."""
    now = timezone.now()
    if not _claim(job_id, now=now, until=now + lease()):
        return
    claimed = _job_with_id(job_id)
    if claimed.attempts > MAX_ATTEMPTS or claimed.name not in _registry:
        with transaction.atomic():
            _still_ours(claimed).update(failed=True, error=claimed.error or "The worker stopped on every attempt.")
            if (kind := _registry.get(claimed.name)) and kind.on_failure:
                kind.on_failure(**claimed.arguments)
        return
    try:
        with _lease_kept(claimed):
            _registry[claimed.name](**claimed.arguments)
    except Exception as error:
        if app.conf.task_eager_propagates:
            raise
        log.exception("Job %s (%s) failed on attempt %s.", job_id, claimed.name, claimed.attempts)
        connection.close_if_unusable_or_obsolete()
        wait = lease() / 30 * 2**claimed.attempts
        _still_ours(claimed).update(
            error=repr(error)[:2000], not_before=timezone.now() + wait, prompted_at=now - lease()
        )
    else:
        _delete(claimed)
        seconds = round((timezone.now() - now).total_seconds(), 3)
        log.info("job", extra={"job": claimed.name, "id": job_id, "attempt": claimed.attempts, "seconds": seconds})


@app.task
def _run_job_again(job_id: int) -> None:
    """
    Runs a job that has been tried before, beside no other such job in this process.

    A job that crashes its worker takes its neighbours with it. Taking turns, they do not go on sharing its fate.
    """
    with _second_tries:
        run_job(job_id)


def _still_ours(claimed: Job) -> QuerySet[Job]:
    """The job's row, unless another worker has claimed it since."""
    return Job.objects.filter(pk=claimed.pk, attempts=claimed.attempts)


def _delete(claimed: Job) -> None:
    """As `_still_ours(claimed).delete()`, but in one statement, where Django would take three."""
    execute(f"DELETE FROM {Job._meta.db_table} WHERE id = %s AND attempts = %s", [claimed.pk, claimed.attempts])


@contextmanager
def _lease_kept(claimed: Job) -> Iterator[None]:
    """Renews a job's lease from another thread for as long as the job runs."""
    finished = threading.Event()

    def renew() -> None:
        while not finished.wait(lease().total_seconds() / 3):
            with suppress(Error):
                _still_ours(claimed).update(not_before=timezone.now() + lease())
            connection.close()

    if not app.conf.task_always_eager:
        threading.Thread(target=renew, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def prompt_overdue(*, now: datetime) -> None:
    """Prompts again each job whose message was lost, whose worker died, or whose retry is due."""
    overdue = Job.objects.filter(failed=False, not_before__lte=now, prompted_at__lte=now - lease())
    for job_id, attempts in list(overdue.order_by("pk").values_list("pk", "attempts")[:1000]):
        Job.objects.filter(pk=job_id).update(prompted_at=now)
        _prompt(job_id, again=attempts > 0)
