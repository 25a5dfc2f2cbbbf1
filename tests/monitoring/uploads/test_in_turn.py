"""Of two files that cannot both be taken, the same one is refused whichever a worker comes to first."""

from datetime import UTC, datetime
from unittest.mock import patch

import pytest
import time_machine

from contracts.awards.models import Contract
from monitoring.slow_reserve import samples
from monitoring.stor import minutes
from monitoring.stor.models import Instruction
from monitoring.uploads import tasks
from monitoring.uploads.models import Upload
from portal.kit.calendar import DAY, HALF_HOUR, iso
from tests.monitoring.slow_reserve import test_portal as reserve
from tests.monitoring.stor import test_portal as seasons
from tests.monitoring.uploads.test_pipeline import CONTRACTS, steady

MINUTE_METERED = datetime(2026, 2, 3, 17, 20, tzinfo=UTC)


@pytest.fixture(params=[(0, 1), (1, 0)])
def order(request):
    return request.param


@pytest.fixture(autouse=True)
def _in_december():
    with time_machine.travel(datetime(2026, 12, 5, tzinfo=UTC)):
        yield


def statuses(world, order, *sent):
    with patch("portal.jobs.queue._prompt"):
        uploads = [world.upload(text, actor=actor) for actor, text in sent]
    for place in order:
        tasks.process(upload_id=uploads[place].pk)
    return [Upload.objects.get(pk=upload.pk).status for upload in uploads]


def reading(mw, at=MINUTE_METERED):
    return f"unit,time,mw\nDEMO-1,{iso(at)},{mw}\n"


@pytest.mark.parametrize(
    ("first", "second", "outcome", "watts"),
    [
        ("analyst", "analyst", "failed", 3_000_000),
        ("operator", "analyst", "failed", 3_000_000),
        ("analyst", "operator", "done", 6_000_000),
    ],
)
def test_stor_metering(world, order, first, second, outcome, watts):
    sent = (getattr(world, first), reading(3)), (getattr(world, second), reading(6))
    assert statuses(world, order, *sent) == ["done", outcome]
    assert minutes.load(world.unit, MINUTE_METERED, MINUTE_METERED).watts.tolist() == [watts]


def test_reserve_metering_after_its_deadline(world, order):
    at = reserve.START.replace(second=15)
    sent = [(world.analyst, reading(mw, at)) for mw in (3, 6)]
    assert statuses(world, order, *sent) == ["done", "failed"]
    assert samples.load(samples.days(world.unit, at - DAY, at)).mw.tolist() == [3]


def test_instructions_that_overlap(world, order):
    seasons.hold(world, declared=False)
    call = "unit,issued,ceased\nDEMO-1,2026-02-03T17:{}:00Z,2026-02-03T18:10:00Z\n"
    assert statuses(world, order, *((world.operator, call.format(minute)) for minute in (10, 20))) == ["done", "failed"]
    assert Instruction.objects.get().issued.minute == 10


def test_contracts_that_overlap(world, order):
    row = f"{CONTRACTS}DEMO-1,PSR,12,3,{iso(reserve.START)},{{}}\n"
    sent = [(world.operator, row.format(iso(reserve.START + HALF_HOUR * periods))) for periods in (1, 4)]
    assert statuses(world, order, *sent) == ["done", "failed"]
    assert Contract.objects.get().end == reserve.END


def test_samples_are_left_to_their_own_job(world):
    sent = (world.analyst, steady(seconds=5)), (world.analyst, reading(3))
    assert statuses(world, [1], *sent) == ["queued", "done"]
