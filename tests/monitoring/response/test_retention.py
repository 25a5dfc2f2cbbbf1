from datetime import timedelta

import time_machine
from django.core.files.storage import default_storage
from django.utils import timezone

from monitoring.response import tasks
from monitoring.response.models import SampleHour
from monitoring.results.models import PeriodResult
from monitoring.results.tasks import check_now
from portal.jobs.queue import prompt_overdue
from portal.kit.calendar import HOUR
from tests.monitoring.response.helpers import START
from tests.monitoring.uploads.test_pipeline import payments, steady


def live_through(*days):
    for day in days:
        with time_machine.travel(timezone.now() + timedelta(days=day)):
            tasks.apply_retention()
            prompt_overdue(now=timezone.now())


def test_a_superseded_merged_copy_goes_after_a_day_and_by_default_nothing_else_does(world):
    upload = world.upload(steady())
    world.upload(steady(p=9, seconds=60))
    replaced = SampleHour.objects.get().path
    world.upload(steady(p=8.5))
    live_through(0.9)
    assert default_storage.exists(replaced)
    live_through(5000, 5002)
    assert list(map(default_storage.exists, [replaced, SampleHour.objects.get().path, upload.path])) == [
        False,
        True,
        True,
    ]


def test_old_samples_go_and_their_pay_stands_through_a_later_check(world, settings):
    settings.SAMPLE_RETENTION_DAYS = 93
    world.contract("DRL", START)
    upload = world.upload(steady(p=8.5))
    paths = [SampleHour.objects.get().path, upload.path]
    live_through(90, 92)
    assert all(map(default_storage.exists, paths))
    live_through(94, 96)
    assert not any(map(default_storage.exists, paths))
    check_now("response", unit=world.unit, start=START, end=START + 4 * HOUR, why="A later ruling")
    result = PeriodResult.objects.get(start=START)
    assert (payments(), result.version) == (["10.00"], 1)
    assert world.pages(world.admin).get(f"/results/{result.pk}/").status_code == 200
    assert "older than" in world.api(world.admin).get(f"/api/v1/uploads/{upload.pk}/file/").json()["error"]["message"]
    world.upload(steady())
    assert payments() == ["20.00"]
