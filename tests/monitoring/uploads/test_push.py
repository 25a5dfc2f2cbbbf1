import io
import json
import tarfile

import boto3
import httpx
import pytest
from django.core.management import CommandError, call_command
from moto.server import ThreadedMotoServer

from monitoring.uploads.management.commands.push import Command
from monitoring.uploads.models import Upload
from monitoring.uploads.pushing import Ledger, Outage, Pusher
from portal.accounts import tokens
from tests.monitoring.uploads.test_pipeline import steady


@pytest.fixture
def push(transactional_db, live_server, world, tmp_path, monkeypatch):
    monkeypatch.setenv("DEADBAND_TOKEN", tokens.issue(actor=world.analyst, name="Site", scopes=["view", "submit"])[1])

    def run(*more, place=tmp_path):
        out = io.StringIO()
        options = ["--url", live_server.url, "--settle=0", "--interval=0.01", "--json"]
        call_command(Command(), str(place), *options, *more, stdout=out)
        return [(entry["file"], entry["status"]) for entry in map(json.loads, out.getvalue().splitlines())]

    return run


def test_each_file_is_sent_once_and_again_when_it_changes(push, tmp_path):
    (tmp_path / "march").mkdir()
    for name in ("march/hour é.CSV", "hour.csv.part", ".hidden.csv"):
        (tmp_path / name).write_text(steady(seconds=5))
    assert push() == [("march/hour é.CSV", "sent"), ("march/hour é.CSV", "done")]
    assert push() == []
    (tmp_path / "march/hour é.CSV").write_text(steady(seconds=10))
    assert (len(push()), Upload.objects.count()) == (2, 2)


def test_a_bad_file_is_named_and_holds_up_no_other_but_a_bad_option_or_token_stops_it(push, tmp_path, monkeypatch):
    (tmp_path / "bad.csv").write_text("a,b\n1,2\n")
    (tmp_path / "good.csv").write_text(steady(seconds=5))
    with pytest.raises(CommandError, match=r"^unit: "):
        push("--unit", "NOBODY-1")
    with monkeypatch.context() as patch, pytest.raises(CommandError, match="token is unknown"):
        patch.setenv("DEADBAND_TOKEN", "wrong")
        push()
    with pytest.raises(CommandError, match=r"Not taken: bad\.csv\.$"):
        push()
    assert dict(Upload.objects.values_list("name", "status")) == {"bad.csv": "failed", "good.csv": "done"}


def test_a_file_still_being_written_waits_and_an_outage_leaves_it_unsent(tmp_path):
    (tmp_path / "hour.csv").write_text("x")
    (tmp_path / ".state").write_text('{"file": "cut off by a power')
    busy = httpx.MockTransport(lambda request: httpx.Response(503, headers={"Retry-After": "30"}))
    pusher = Pusher(
        tmp_path, httpx.Client(transport=busy, base_url="http://mock"), Ledger(tmp_path / ".state"), {}, print
    )
    pusher.send_settled(600)
    with pytest.raises(Outage) as outage:
        pusher.send_settled(0)
    assert (outage.value.wait_s, list(pusher.unsent())) == (30, [tmp_path / "hour.csv"])


def test_the_good_qualities_reach_the_server_and_message_logs_are_sent(push, tmp_path):
    sample = {"unit": "DEMO-1", "t": "2026-03-02T15:00:00Z", "f_hz": 50, "baseline_mw": 0, "p_mw": 0}
    line = json.dumps(sample | {"availability": 63, "quality": 500})
    (tmp_path / "hour.jsonl").write_text(f"{line}\n{line}\n")
    (tmp_path / "hour.lp").write_text(
        "m,unit=DEMO-1 f_hz=50,baseline_mw=0,p_mw=0,availability=63i 1772463601000000000\n"
    )
    assert {("hour.jsonl", "done"), ("hour.lp", "done")} < set(push("--good-quality", "7,500"))


def test_the_power_unit_reaches_the_server_and_a_tar_is_sent(push, tmp_path):
    data = steady(seconds=5, p=9000).encode()
    with tarfile.open(tmp_path / "hour.tgz", "w:gz") as archive:
        member = tarfile.TarInfo("hour.csv")
        member.size = len(data)
        archive.addfile(member, io.BytesIO(data))
    assert push("--power-unit", "kW") == [("hour.tgz", "sent"), ("hour.tgz", "done")]
    assert Upload.objects.get().options == {"power_unit": "kW"}


def test_it_fails_on_every_run_until_a_refused_file_is_mended_read_again_or_taken_away(push, tmp_path, world):
    for name in ("mended", "read", "removed", "resent"):
        (tmp_path / f"{name}.csv").write_text(
            steady(seconds=len(name) + 3 * (name == "resent")).replace("p_mw", "Mystery")
        )

    def refused(*more):
        with pytest.raises(CommandError, match="Not taken") as error:
            push(*more)
        return str(error.value).removeprefix("Not taken: ")

    assert refused() == refused() == "mended.csv, read.csv, removed.csv, resent.csv."
    (tmp_path / "mended.csv").write_text(steady(seconds=20))
    (tmp_path / "removed.csv").unlink()
    world.upload((tmp_path / "read.csv").read_text(), columns={"p_mw": "Mystery"})
    assert refused() == "resent.csv."
    assert push("--map", "p_mw=Mystery") == [("resent.csv", "sent"), ("resent.csv", "done")]
    assert push() == []


@pytest.fixture
def bucket(monkeypatch):
    server = ThreadedMotoServer("127.0.0.1", port=0, verbose=False)
    server.start()
    variables = {"ACCESS_KEY_ID": "test", "SECRET_ACCESS_KEY": "test", "DEFAULT_REGION": "us-east-1"}
    for name, value in (variables | {"ENDPOINT_URL": f"http://127.0.0.1:{server.get_host_and_port()[1]}"}).items():
        monkeypatch.setenv(f"AWS_{name}", value)
    monkeypatch.setattr(boto3, "DEFAULT_SESSION", None)
    yield boto3.resource("s3").create_bucket(Bucket="site")
    server.stop()


def test_a_prefix_in_s3_is_sent_as_a_folder_is(push, bucket, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for key in ("meter/march/hour é.csv", "meter/.partial.csv", "meter/notes.pdf", "meter2/hour.csv"):
        bucket.put_object(Key=key, Body=steady(seconds=5))
    assert push(place="s3://site/meter") == [("meter/march/hour é.csv", "sent"), ("meter/march/hour é.csv", "done")]
    assert push(place="s3://site/meter") == []
    bucket.put_object(Key="meter/march/hour é.csv", Body=steady(seconds=5, p=1))
    bucket.put_object(Key="meter/bad.csv", Body="a,b\n1,2\n")
    for _ in range(2):
        with pytest.raises(CommandError, match=r"Not taken: meter/bad\.csv"):
            push(place="s3://site/meter/")
    assert sorted(Upload.objects.values_list("name", flat=True)) == ["bad.csv", "hour é.csv", "hour é.csv"]
    for place in ("s3://absent/x", "s3://"):
        with pytest.raises(CommandError, match=r"cannot be read: .* Check the address"):
            push(place=place)
