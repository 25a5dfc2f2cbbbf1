"""A meter's file beside a controller's, and the other things that a site's files need said."""

import gzip
import io
import json
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from contracts.register.models import Unit
from monitoring.response import formats
from monitoring.results.models import PeriodResult
from monitoring.uploads.models import Upload
from portal.accounts.models import Notification
from portal.kit.calendar import HALF_HOUR, from_micros
from tests.monitoring.response.helpers import START, csv, times
from tests.monitoring.uploads.test_published_frequency import published


@pytest.fixture(autouse=True)
def _contract(world):
    """10 MW is called at 49.7 Hz. Where 8.5 MW is given, K is 0.5 and a period of £20 is paid £10."""
    world.contract("DRL", START)


def stamps(period=0, hz=2):
    return [from_micros(int(t)).isoformat() for t in times(START + HALF_HOUR * period, hz=hz)]


def meter(period=0, header="t,f_hz"):
    return csv([f"{t},49.7" for t in stamps(period)], header)


def controller(period=0, header="unit,t,baseline_mw,p_mw,availability", power=8.5, hz=2, unit="DEMO-1"):
    return csv([f"{unit},{t},0,{power},63" for t in stamps(period, hz)], header)


def send(world, actor=None, **files):
    sent = [SimpleUploadedFile(f"{name}.csv", text.encode()) for name, text in files.items()]
    answer = world.api(actor or world.analyst).post("/api/v1/uploads/", {"files": sent}, format="multipart")
    return [Upload.objects.get(pk=upload["id"]) for upload in answer.json()["results"]]


def zipped(**files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in files.items():
            archive.writestr(f"{name}.csv", text)
    return buffer.getvalue()


def paid():
    return [f"{result.payment:.0f}" for result in PeriodResult.objects.exclude(payment=None).order_by("start")]


def choose(world, upload, *choices, **more):
    chosen = {f"column_{number}": name for number, name in enumerate(choices, 1)}
    answer = world.pages(world.analyst).post(f"/uploads/{upload.pk}/choose-columns/", chosen | more)
    assert answer.status_code == 302
    return Upload.objects.get(pk=upload.pk)


def test_files_of_one_request_are_joined_once_and_each_stays_its_own_upload(world, monkeypatch):
    readings = []
    read = formats.read_together
    monkeypatch.setattr(formats, "read_together", lambda *given, **more: readings.append(1) or read(*given, **more))
    power, frequency, official = send(world, power=controller(), frequency=meter(), official=published([50]))
    assert (paid(), len(readings), official.kind) == (["10"], 1, "Published frequency")
    assert (power.joined_with, frequency.joined_with, frequency.status) == ([frequency.pk], [power.pk], "done")
    pages = world.pages(world.analyst)
    assert f'<a href="/uploads/{power.pk}/">power.csv</a>' in pages.get(f"/uploads/{frequency.pk}/").text
    assert pages.get(f"/uploads/{frequency.pk}/file/").getvalue() == meter().encode()
    period = pages.get(f"/results/{PeriodResult.objects.get(start=START).pk}/").text
    assert ("power.csv" in period, "frequency.csv" in period) == (True, True)


def test_files_of_one_zip_are_joined(world):
    upload = world.upload(zipped(frequency=meter(), power=controller()), "site.zip")
    assert (paid(), "f_hz from site.zip/frequency.csv" in upload.summary) == (["10"], True)


def test_a_part_alone_names_the_cure_and_the_cure_works(world):
    for alone in (*send(world, frequency=meter()), *send(world, power=controller())):
        assert "send the files together" in alone.summary
    again = send(world, frequency=meter(), power=controller())
    assert ([upload.status for upload in again], paid(), Upload.objects.count()) == (["done", "done"], ["10"], 2)
    assert not Notification.objects.filter(title__contains="not taken").exists()


def test_a_controllers_file_that_was_taken_as_operational_data_is_joined_when_sent_again(world):
    (alone,) = send(world, power=controller(hz=1))
    assert "drop the two files together" in world.pages(world.analyst).get(f"/uploads/{alone.pk}/").text
    power, frequency = send(world, power=controller(hz=1), frequency=meter())
    assert (power.kind, power.status, power.joined_with) == ("Performance data", "done", [frequency.pk])


def test_files_that_need_none_of_one_another_are_read_apart(world):
    uploads = send(world, first=controller(hz=1), second=controller(1, hz=1))
    assert [(upload.kind, upload.sent_together) for upload in uploads] == [("Operational data", None)] * 2


def test_each_part_is_mapped_on_its_own_page_and_later_pairs_need_no_answers(world):
    def pair(period, unit="DEMO-1"):
        power = controller(period, "Site,Logged,Plan,Output,Offered", 8500, unit=unit)
        return send(world, frequency=meter(period, "Sampled,Grid"), power=power)

    frequency, power = pair(0)
    assert choose(world, power, "unit", "t", "baseline_mw", "p_mw", "availability", power_unit="kW").problems
    assert choose(world, frequency, "t", "f_hz").status == "done"
    pair(1)
    assert (paid(), set(Upload.objects.values_list("status", flat=True))) == (["10", "10"], {"done"})
    world.contract("DRL", START, unit=Unit.objects.create(company=world.company, identifier="DEMO-2"))
    pair(2, "DEMO-2")
    assert paid() == ["10", "10", "10"]


def test_an_unregistered_unit_in_a_part_is_offered(world):
    send(world, world.admin, frequency=meter(), power=controller(unit="NEW-1"))
    world.api(world.admin).post("/api/v1/uploads/register-units/", {"units": ["NEW-1"]})
    assert list(Upload.objects.values_list("status", flat=True)) == ["done", "done"]


def test_the_chooser_asks_which_qualities_are_good_and_the_answer_is_kept(world):
    def coded(period):
        rows = [f"DEMO-1,{t},49.7,0,8.5,63,500" for t in stamps(period)]
        return world.upload(csv(rows, "unit,t,f_hz,baseline_mw,p_mw,availability,Quality"))

    refused = coded(0)
    page = world.pages(world.analyst).get(f"/uploads/{refused.pk}/").text
    assert page.index('name="good_quality"') < page.index("More options")
    choose(world, refused, "unit", "t", "f_hz", "baseline_mw", "p_mw", "availability", "", good_quality="7, 500")
    assert (coded(1).status, paid()) == ("done", ["10", "10"])


def test_json_lines_and_line_protocol_are_taken_plain_or_gzipped(world):
    sample = {"unit": "DEMO-1", "f_hz": 49.7, "baseline_mw": 0, "p_mw": 8.5, "availability": 63}
    world.upload("\n".join(json.dumps({"t": t, **sample}) for t in stamps()), "site.jsonl")
    fields = "f_hz=49.7,baseline_mw=0,p_mw=8.5,availability=63i"
    points = [f"response,unit=DEMO-1 {fields} {t * 1000}" for t in times(START + HALF_HOUR, hz=2)]
    world.upload(gzip.compress("\n".join(points).encode()), "site.lp.gz")
    assert paid() == ["10", "10"]
