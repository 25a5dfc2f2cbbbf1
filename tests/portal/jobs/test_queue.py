from datetime import timedelta

import pytest
import time_machine
from django.db import transaction
from django.utils import timezone

from portal.celery import app
from portal.jobs import queue
from portal.jobs.models import Job

calls = []


@queue.job(on_failure=lambda **arguments: calls.append("gave up"))
def flaky(*, failures):
    calls.append("ran")
    if len(calls) <= failures:
        raise OSError("The disk is full")


@pytest.fixture(autouse=True)
def _as_a_worker(db, monkeypatch):
    calls.clear()
    monkeypatch.setitem(app.conf, "CELERY_TASK_EAGER_PROPAGATES", False)
    monkeypatch.setattr(queue.connection, "close_if_unusable_or_obsolete", lambda: None)


def sweep(times):
    for minutes in range(2, 2 * times + 1, 2):
        with time_machine.travel(timezone.now() + timedelta(minutes=minutes)):
            queue.prompt_overdue(now=timezone.now())


def test_a_job_of_a_transaction_that_rolls_back_never_runs():
    with pytest.raises(KeyError), transaction.atomic():
        flaky.enqueue(failures=0)
        raise KeyError
    sweep(1)
    assert calls == []


def test_a_lost_message_only_delays_a_job(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(queue, "_prompt", lambda job_id: None)
        flaky.enqueue(failures=0)
    sweep(2)
    assert (calls, Job.objects.count()) == (["ran"], 0)


def test_a_failing_job_is_retried():
    flaky.enqueue(failures=2)
    sweep(5)
    assert (calls, Job.objects.count()) == (["ran"] * 3, 0)


def test_a_job_that_always_fails_ends_visibly():
    flaky.enqueue(failures=99)
    sweep(8)
    assert calls == ["ran"] * 5 + ["gave up"]
    assert "The disk is full" in Job.objects.get(failed=True).error


@queue.job()
def outlasts_its_lease():
    Job.objects.update(attempts=2)  # As another worker's claim would.


def test_a_job_that_another_worker_has_since_claimed_is_left_to_that_worker():
    outlasts_its_lease.enqueue()
    assert Job.objects.get().attempts == 2
