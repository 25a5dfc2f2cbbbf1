import gzip
import io
import zipfile
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.response.models import SampleHour
from monitoring.results.models import EventOfDefault, PeriodResult, WindowResult
from monitoring.uploads import tasks
from monitoring.uploads.models import Upload
from portal.accounts.models import Notification
from portal.kit.calendar import HALF_HOUR, HOUR, iso
from tests.monitoring.response.helpers import START, csv, lines, score, simulated, times

CONTRACTS = "auctionUnit,auctionProduct,executedQuantity,clearingPrice,deliveryStart,deliveryEnd\n"


def steady(start=START, p=10, seconds=1800, **more):
    """DRL of 10 MW, fully called: 8.5 MW is an error of 0.15, so k = 0.5."""
    return csv(lines(times(start, seconds, hz=2), 49.7, p, **more))


def award(product="DRL", mw=10, price="4.00", unit="DEMO-1"):
    return f"{unit},{product},{mw},{price},2026-03-02T15:00:00,2026-03-02T19:00:00\n"


def payments(**conditions):
    return [
        str(r.payment) for r in PeriodResult.objects.filter(payment__isnull=False, **conditions).order_by("start", "pk")
    ]


def test_a_late_file_lowers_the_blocks_k_and_the_earlier_result_is_kept(world):
    world.contract("DRL", START)
    assert world.upload(steady()).status == "done"
    assert payments() == ["20.00"]
    world.upload(steady(START + 2 * HOUR, 8.5), "late.csv")
    assert payments() == ["10.00", "10.00"]
    first = PeriodResult.objects.get(start=START)
    assert [(r.values["payment"], r.why) for r in first.revisions.all()] == [("20.00", "late.csv was uploaded")]
    assert first.reason.startswith("Period 35 set the block's K.")
    window = WindowResult.objects.get()
    assert (window.earned, window.lost, window.at_risk, window.k) == (20, 20, 120, Decimal("0.5"))
    assert [(e.code, e.clause, e.amount) for e in EventOfDefault.objects.all()] == [("PERF", "Schedule 3", 10)] * 2


def test_a_corrected_file_replaces_its_samples_even_with_a_moved_clock(world):
    world.contract("DRL", START)
    world.upload(steady(p=8.5))
    world.upload(steady(START + timedelta(milliseconds=10)))
    assert (payments(), SampleHour.objects.get().rows) == (["20.00"], 3600)
    assert EventOfDefault.objects.get().state == "cleared"


def test_the_same_file_twice_changes_nothing_even_after_a_correction(world):
    world.contract("DRL", START)
    wrong = world.upload(steady(p=8.5))
    world.upload(steady())
    assert world.upload(steady(p=8.5), "again.csv").pk == wrong.pk
    tasks.process(upload_id=wrong.pk)
    assert (payments(), PeriodResult.objects.get(start=START).version) == (["20.00"], 2)
    assert default_storage.open(wrong.path).read() == steady(p=8.5).encode()


def test_the_file_received_later_stands_whichever_is_read_first(world, monkeypatch):
    world.contract("DRL", START)
    with monkeypatch.context() as patch:
        patch.setattr("portal.jobs.queue._prompt", lambda job_id: None)
        wrong = world.upload(steady(p=8.5))
        right = world.upload(steady())
    tasks.process(upload_id=right.pk)
    tasks.process(upload_id=wrong.pk)
    assert payments() == ["20.00"]


def test_an_upload_that_was_stored_but_not_scored_is_finished_by_the_next_attempt(world, monkeypatch):
    world.contract("DRL", START)

    def stops(**_):
        raise ConnectionError

    with monkeypatch.context() as patch, pytest.raises(ConnectionError):
        patch.setattr(tasks, "check", stops)
        world.upload(steady())
    upload = Upload.objects.get()
    assert upload.status == "scoring"
    assert payments() == []

    tasks.process(upload_id=upload.pk)
    upload.refresh_from_db()
    assert upload.status == "done"
    assert payments() == ["20.00"]


def test_a_neighbouring_file_takes_away_the_grace_of_a_new_run(world):
    world.contract("DRL", START)
    slow_start = np.where(np.arange(3600) < 4, 0, 10)
    world.upload(steady(START + HOUR, slow_start))
    assert payments() == ["20.00"]
    world.upload(steady(START + HALF_HOUR))
    assert payments() == ["0.00", "0.00"]


def test_a_contract_that_arrives_after_its_data_is_scored_corrected_and_replaced(world):
    world.upload(steady())
    assert (
        world.upload(CONTRACTS + award() + award(unit="RIVAL-9"), actor=world.operator).summary
        == "Contracts: 1 added, 1 of other units."
    )
    assert payments() == ["20.00"]
    world.upload(CONTRACTS + award(price="6.00"), actor=world.operator)
    assert payments() == ["30.00"]
    assert "stacked with 1 already held" in world.upload(CONTRACTS + award("DRH"), actor=world.operator).summary
    world.upload(CONTRACTS + award("DRH"), actor=world.operator, replace_contracts=True)
    assert list(Contract.objects.live().values_list("product", flat=True)) == ["DRH"]
    assert set(PeriodResult.objects.filter(product="DRL").values_list("status", "payment")) == {("void", 0)}


def test_a_provider_cannot_award_itself_a_contract(world):
    assert "only the operator" in world.upload(CONTRACTS + award()).summary
    assert not Contract.objects.exists()


@pytest.mark.parametrize("seed", range(3))
def test_files_in_any_order_give_what_the_command_gives(world, tmp_path, seed):
    rng = np.random.default_rng(seed)
    t = times(START + 3 * HOUR, 7200, hz=2)
    rows = lines(t, *simulated({"DRL": 10, "DRH": 10}, t, gain=0.9))
    for start in (START, START + 4 * HOUR):
        world.contract("DRL", start)
        world.contract("DRH", start)
    cuts = [0, *sorted(rng.integers(1, len(rows), 5)), len(rows)]
    for number in rng.permutation(6):
        world.upload(csv(rows[cuts[number] : cuts[number + 1]]))
    (tmp_path / "all.csv").write_text(csv(rows))
    expected = score(tmp_path / "all.csv", "--contract", "DRL=10@4", "DRH=10@4")["periods"]
    stored = PeriodResult.objects.filter(payment__isnull=False)
    assert {(r.product, iso(r.start), float(r.error), str(r.payment), r.reason) for r in stored} == {
        (r["product"], r["start"], r["error"], r["payment"], r["reason"]) for r in expected
    }


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        (steady(START + HOUR, unit="RIVAL-1"), '"RIVAL-1" is not one of your units'),
        (steady(START + HOUR, 2900), "looks like kW"),
        (steady(START + HOUR).replace("f_hz", "Grid"), "say which column is f_hz"),
        (steady(p=3), "is also for 2026-03-02T15:00:00Z"),
        ("hello", "not recognised"),
    ],
    ids=range(5),
)
def test_one_bad_file_in_an_archive_stores_nothing(world, bad, words):
    world.contract("DRL", START)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("good.csv", steady())
        archive.writestr("bad.csv", bad)
    upload = world.upload(buffer.getvalue(), "site.zip")
    assert (upload.status, upload.problems[0]["file"]) == ("failed", "site.zip/bad.csv")
    assert words in upload.summary
    assert (SampleHour.objects.count(), payments()) == (0, [])


def test_unreadable_rows_can_be_taken_as_missing_through_the_api(world):
    world.contract("DRL", START)
    api = world.api(world.analyst)
    file = SimpleUploadedFile("hour.csv.gz", gzip.compress(steady().replace(",49.7,", ",oops,", 4).encode()))
    url = f"/api/v1/uploads/{api.post('/api/v1/uploads/', {'files': [file]}, format='multipart').json()['results'][0]['id']}/"
    problems = api.get(url).json()["problems"]
    assert (problems[0]["row"], problems[0]["column"], problems[-1]["option"]) == (2, "f_hz", "skip_bad_rows")
    api.post(url + "read-again/", {"skip_bad_rows": True})
    outcome = api.get(url + "outcome/").json()
    assert (outcome["status"], outcome["paid"], outcome["worst"][0]["reason"]) == (
        "done",
        "0.00",
        "Only 3,596 of 3,600 samples have arrived.",
    )
    assert api.get("/api/v1/blocks/summary/?until=2026-03-02").json()["at_risk"] == "160.00"


def test_the_api_gives_the_working_and_every_sample_of_a_short_span(world):
    world.contract("DCL", START)
    world.upload(csv(lines(times(), 49.5, 9.5)))
    api = world.api(world.viewer)
    url = f"/api/v1/results/{PeriodResult.objects.get(start=START).pk}/"
    assert api.get(url + "working/").json()["steps"][-1]["working"] == "(4 − (1 − 0.5) × 4) × 10 × 0.5 = £10.00."
    assert len(api.get(url + "chart/").json()["data"][0]["x"]) < 4000
    zoomed = api.get(url + "chart/", {"from": "2026-03-02T15:00:00Z", "to": "2026-03-02T15:01:00Z"}).json()
    assert (len(zoomed["data"][0]["x"]), zoomed["layout"]["shapes"][0]["x1"]) == (1200, "2026-03-02T15:00:00.550")
    assert b"".join(api.get(url + "samples/").streaming_content).count(b"\n") == 36_001


def test_simulated_data_for_a_units_contracts_shows_its_fault(world, tmp_path):
    world.contract("DML", START, 20)
    (tmp_path / "f.csv").write_text(
        "dtm,f\n"
        + "".join(f"2019-01-01 00:{s // 60:02}:{s % 60:02},{49.7 if 600 < s < 700 else 50}\n" for s in range(1800))
    )
    arguments = ["DEMO-1", "--frequency", tmp_path / "f.csv", "--start", "2026-03-02T15:00Z", "--fault", "late=1.2"]
    call_command("simulate", *arguments, "--out", tmp_path / "out.csv.gz", stdout=io.StringIO())
    world.upload((tmp_path / "out.csv.gz").read_bytes())
    assert PeriodResult.objects.get(start=START).reason.startswith("Late: the unit answered 1.2 s after")


def test_quick_reserve_is_paid_as_awarded(world):
    world.contract("PQR", START, 7, "3.33")
    assert list(PeriodResult.objects.values_list("status", "payment")) == [("unmonitored", Decimal("11.66"))]
    assert not Upload.objects.exists()


def test_the_notice_of_a_refusal_goes_once_the_file_is_taken(world):
    upload = world.upload(steady(seconds=5, unit="NEW-1"))
    refusals = Notification.objects.filter(title__endswith="was not taken")
    assert upload.status == "failed" and refusals.exists()
    Unit.objects.create(company=world.company, identifier="NEW-1")
    assert world.upload(steady(seconds=5, unit="NEW-1")).status == "done"
    assert not refusals.exists()


def test_an_upload_reads_what_its_samples_do_not_show_only_once(world):
    world.contract("DRL", START)
    with CaptureQueriesContext(connection) as made:
        world.upload(steady(seconds=3600))
    for table in ("operations_instruction", "operations_decision", "operations_outage"):
        assert sum(f'FROM "{table}"' in query["sql"] for query in made) == 1, table


def test_the_answer_to_an_upload_is_what_is_then_stored(world, monkeypatch):
    monkeypatch.setattr("portal.jobs.queue._prompt", lambda job_id: None)
    api = world.api(world.analyst)
    for _ in range(2):
        sent = {"files": SimpleUploadedFile("a.csv", steady().encode()), "unit": "DEMO-1", "columns": "p_mw=p_mw"}
        (answer,) = api.post("/api/v1/uploads/", sent, format="multipart").json()["results"]
        assert answer == api.get(f"/api/v1/uploads/{answer['id']}/").json()
    assert Upload.objects.get().status == "queued"


def test_a_chart_is_scaled_to_the_response_and_not_to_the_opening_grace(world):
    world.contract("DCL", START, mw=50)
    world.upload(csv(lines(times(), 49.9, 1.15)))  # DC asks for 5% of 50 MW at 49.8 Hz, so for 1.15 MW here.
    result = PeriodResult.objects.get(start=START)
    least, most = world.api(world.viewer).get(f"/api/v1/results/{result.pk}/chart/").json()["layout"]["yaxis"]["range"]
    assert -1 < least < 1.15 < most < 3
