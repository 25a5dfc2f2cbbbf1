"""Withdrawing response files, and reading them again. DRL of 10 MW earns £20 a period: £10 at 8.5 MW, and nothing at 5."""

from datetime import timedelta

import pytest
import time_machine
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.operations.models import Alert
from monitoring.response import formats, store
from monitoring.response.models import SampleHour
from monitoring.response.series import Series
from monitoring.uploads import litter, services
from monitoring.uploads.models import FileReading, Part, Upload
from monitoring.uploads.tasks import process
from portal.accounts.models import Notification
from portal.jobs.storage import keep, paths_under
from portal.kit.calendar import HALF_HOUR, HOUR, MINUTE
from portal.kit.errors import InputError
from portal.kit.tables import ReadOptions, Source
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.monitoring.response.test_retention import live_through
from tests.monitoring.uploads.test_pipeline import payments, steady
from tests.monitoring.uploads.test_sent_together import controller, meter, send

SUMMER = START.replace(month=6, hour=14)
TENTH = timedelta(milliseconds=100)


def act(world, upload, action, actor=None, **body):
    reason = {} if action == "read-again" else {"reason": "A slip."}
    return world.api(actor or world.operator).post(f"/api/v1/uploads/{upload.pk}/{action}/", reason | body)


def as_if_released():
    """Leaves the stores as a version that kept no parts would have."""
    Part.objects.all().delete()
    FileReading.objects.update(predates_parts=True)


def powers(world):
    return store.load(world.unit, "performance", START, START + 2 * HOUR)["p_mw"].tolist()


@pytest.fixture
def contract(world):
    return world.contract("DRL", START)


@pytest.mark.parametrize("is_from_a_release", [False, True])
def test_what_a_file_replaced_stands_again_until_the_withdrawal_is_undone(world, contract, is_from_a_release):
    first = world.upload(steady(p=8.5))
    second = world.upload(steady())
    if is_from_a_release:
        as_if_released()
    assert act(world, second, "withdraw").json()["status"] == "withdrawn"
    assert payments() == ["10.00"]
    act(world, first, "withdraw")
    assert (payments(), SampleHour.objects.count()) == ([], 0)
    act(world, second, "restore")
    act(world, first, "restore")
    assert payments() == ["20.00"]


def test_a_withdrawn_file_is_not_restored_by_being_sent_again(world, contract):
    act(world, world.upload(steady()), "withdraw")
    for options in ({}, {"timezone": "UTC"}, {"unit": "DEMO-1"}):
        sent = {"files": ContentFile(steady().encode(), "again.csv"), **options}
        answer = world.api(world.analyst).post("/api/v1/uploads/", sent, format="multipart").json()
        assert "does not restore it" in answer["warnings"][0]
    assert (payments(), Upload.objects.count()) == ([], 1)


def test_a_later_file_replaces_an_earlier_but_for_its_own_missing_data(world):
    world.upload(csv(lines(times(seconds=6), 50, 1)))
    later = times(START + TENTH, seconds=6, hz=2)
    world.upload(csv(lines(later[[0, 1, 2, 9, 10, 11]], 50, 2)))
    # The earlier keeps 0 to 0.05 s, 1.15 to 4.55 s, and 5.65 to 5.95 s.
    assert powers(world) == [1] * 2 + [2] * 3 + [1] * 69 + [2] * 3 + [1] * 7


def test_a_stretch_runs_across_the_end_of_an_hour(world):
    eve = START + HOUR - timedelta(seconds=1)
    world.upload(csv(lines(times(eve + TENTH, seconds=1.5), 50, 1)))
    world.upload(csv(lines(times(eve + TENTH, seconds=2, hz=2), 50, 2)))
    assert powers(world) == [2] * 4


def test_two_failing_files_with_interleaved_stamps_are_not_paid(world, contract):
    world.upload(steady(p=5))
    world.upload(steady(START + TENTH, p=15))
    assert (payments(), powers(world)) == (["0.00"], [15] * 3600)


def test_files_that_overlap_with_interleaved_stamps_cannot_be_read_as_one():
    series = Series()
    for name, text in {"a.csv": steady(seconds=9), "b.csv": steady(START + TENTH, seconds=9)}.items():
        series.absorb(
            formats.read_recording(Source.from_bytes(name, text.encode()), formats.PERFORMANCE, ReadOptions()).series
        )
    with pytest.raises(InputError, match=r"overlaps b\.csv"):
        series.hour(START)


@pytest.mark.parametrize("is_from_a_release", [False, True])
def test_an_hour_read_again_in_london_time_is_paid_once(world, is_from_a_release):
    world.contract("DRL", SUMMER)
    text = steady(SUMMER + HOUR).replace("Z,", ",")
    upload = world.upload(text, timezone="UTC")
    if is_from_a_release:
        as_if_released()
    act(world, upload, "read-again", world.analyst, timezone="Europe/London")
    assert (payments(), payments(start=SUMMER)) == (["20.00"], ["20.00"])
    assert world.upload(text).options == {"timezone": "Europe/London"}

    act(world, upload, "read-again", world.analyst, columns="p_mw=absent")
    assert "Europe/London, stayed in force" in world.upload(text).summary
    assert 'id="in-force"' in world.pages(world.analyst).get(f"/uploads/{upload.pk}/").text
    assert payments(start=SUMMER) == ["20.00"]


def test_a_file_moved_to_the_right_unit_leaves_the_wrong_one(world, contract):
    right = Unit.objects.create(company=world.company, identifier="DEMO-2")
    world.contract("DRL", START, unit=right)
    text = steady().replace("DEMO-1,", "").replace("unit,", "")
    upload = world.upload(text, unit=world.unit)
    act(world, upload, "read-again", world.analyst, unit="DEMO-2")
    assert world.upload(text) == upload
    assert (payments(unit=world.unit), payments(unit=right)) == ([], ["20.00"])


def test_the_same_file_sent_for_a_second_unit_is_said_to_count_for_the_first_too(world):
    Unit.objects.create(company=world.company, identifier="DEMO-2")
    text = steady(seconds=5).replace("DEMO-1,", "").replace("unit,", "")
    world.upload(text, unit=world.unit)
    sent = {"files": ContentFile(text.encode(), "again.csv"), "unit": "DEMO-2"}
    answer = world.api(world.analyst).post("/api/v1/uploads/", sent, format="multipart").json()
    assert "still counts for DEMO-1" in answer["warnings"][0]


@time_machine.travel(START + HOUR)
def test_the_alert_that_a_file_raised_goes_with_it(world, contract):
    penalties = Alert.objects.filter(kind="penalty", resolved_at=None)
    upload = world.upload(steady(p=8.5))
    assert penalties.count() == 1
    act(world, upload, "withdraw")
    assert penalties.count() == 0


def test_a_provider_must_ask_to_withdraw_its_failure(world, contract):
    world.upload(steady())
    failure = world.upload(steady(p=8.5))
    asked = act(world, failure, "withdraw", world.analyst).json()["withdrawal"]
    assert (asked["state"], payments()) == ("requested", ["10.00"])
    world.api(world.operator).post(f"/api/v1/withdrawals/{asked['id']}/approve/")
    assert payments() == ["20.00"]


def test_a_new_reading_acts_at_once_while_the_earlier_waits_for_the_operator(world):
    world.contract("DRL", SUMMER)
    world.upload(steady(SUMMER + HOUR))
    failure = world.upload(steady(SUMMER + HOUR, 8.5).replace("Z,", ","), timezone="UTC")
    act(world, failure, "read-again", world.analyst, timezone="Europe/London")
    assert payments() == ["10.00", "10.00"]  # The block's K is 0.5 either way, so nothing needs to be asked.

    moved = world.upload(steady(SUMMER, 5).replace("Z,", ","), timezone="UTC")
    act(world, moved, "read-again", world.analyst, timezone="Europe/London")
    assert payments() == ["0.00", "0.00"]
    assert "asked to withdraw it" in world.pages(world.analyst).get(f"/uploads/{moved.pk}/").text
    operator = world.api(world.operator)
    (asked,) = operator.get("/api/v1/withdrawals/?state=requested").json()["results"]
    assert world.pages(world.operator).get(f"/withdrawals/{asked['id']}/").status_code == 200
    operator.post(f"/api/v1/withdrawals/{asked['id']}/approve/")
    assert payments() == ["10.00", "10.00"]


def test_the_operator_is_told_when_a_file_raises_judged_pay_even_after_a_withdrawal(world, contract):
    told = Notification.objects.filter(user=world.operator.user, title__contains="raised judged pay")
    act(world, world.upload(steady(p=5)), "withdraw", world.analyst)
    assert (payments(), told.count()) == ([], 0)
    world.upload(steady(), "better.csv")
    assert told.get().title == "Test Storage's better.csv raised judged pay by £20.00"
    world.upload(steady(START + HALF_HOUR))
    assert told.count() == 1


@pytest.mark.parametrize("is_from_a_release", [False, True])
def test_joined_samples_count_only_while_both_files_do(world, contract, is_from_a_release):
    one, other = send(world, meter=meter(), controller=controller())
    if is_from_a_release:
        as_if_released()
    act(world, other, "withdraw")
    assert payments() == []
    act(world, one, "withdraw")
    act(world, other, "restore")
    assert payments() == []
    act(world, one, "restore")
    assert payments() == ["10.00"]


@pytest.mark.parametrize("is_from_a_release", [False, True])
def test_past_retention_an_hour_keeps_its_result_until_a_whole_file_comes(world, contract, settings, is_from_a_release):
    settings.SAMPLE_RETENTION_DAYS = 93
    upload = world.upload(steady(seconds=3600))
    if is_from_a_release:
        as_if_released()
    live_through(94, 96)
    assert "retention" in act(world, upload, "withdraw").json()["error"]["message"]
    minute = world.upload(steady(START + MINUTE, p=5, seconds=60))
    assert "keeps its result" in minute.summary
    assert act(world, minute, "withdraw").status_code == 200
    assert (payments(), SampleHour.objects.get().path) == (["20.00", "20.00"], "")
    assert world.upload(steady(seconds=3600)).status == "done"
    assert (payments(), SampleHour.objects.get().rows) == (["20.00", "20.00"], 7200)


def test_an_original_is_compressed_and_comes_back_byte_for_byte(world):
    upload = world.upload(steady())
    assert default_storage.size(upload.path) < upload.size / 10
    download = world.api(world.analyst).get(f"/api/v1/uploads/{upload.pk}/file/")
    assert b"".join(download.streaming_content) == steady().encode()


def test_a_refusal_and_a_preview_leave_no_file_and_the_sweep_takes_any_other(world, contract):
    folder = f"samples/{world.unit.pk}/"
    before = set(paths_under(folder))
    in_kilowatts = lines(times(START + HOUR, hz=2), 49.7, 2900)
    assert world.upload(steady(p=7.77) + "\n".join(in_kilowatts)).status == "failed"
    assert set(paths_under(folder)) == before

    uploads = [world.upload(steady(p=power, seconds=seconds)) for power, seconds in ((1, 90), (2, 60), (3, 30))]
    before = set(paths_under(folder))
    assert act(world, uploads[1], "withdraw", preview=True).status_code == 200
    assert set(paths_under(folder)) == before

    keep(b"left by a worker that died", folder=f"{folder}performance")
    litter.sweep()
    live_through(2)
    assert set(paths_under(folder)) == {SampleHour.objects.get().path, *Part.objects.values_list("path", flat=True)}


def test_in_one_request_the_last_listed_is_the_latest(world, contract, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("portal.jobs.queue._prompt", lambda job_id: None)
        files = [ContentFile(steady(p=power).encode(), "data.csv") for power in (5, 8.5, 10)]
        uploads = services.receive_together(actor=world.analyst, files=files, now=timezone.now(), unit=None, options={})
    for upload in reversed(uploads):
        process(upload_id=upload.pk)
    assert payments() == ["20.00"]
