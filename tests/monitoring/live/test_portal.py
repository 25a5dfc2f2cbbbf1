"""A watch and the portal together."""

import io
import os
import zipfile
from datetime import timedelta

import httpx
import pytest
import time_machine
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.live.link import asking
from monitoring.live.link.filing import Filer
from monitoring.live.link.reporting import Reporter
from monitoring.live.link.terms import PortalTerms
from monitoring.live.models import LiveUnit
from monitoring.operations.models import Alert, Outage
from monitoring.operations.services import availability
from monitoring.results.models import PeriodResult
from monitoring.uploads.models import Upload
from monitoring.uploads.pushing import Outage as PortalOutage
from portal.accounts import tokens
from portal.accounts.models import Notification
from tests.monitoring.live.streams import DR, START, Rig, at, csv_lines, json_lines, recording, trip
from tests.support.browser import sign_in


class Site:
    """A watch whose requests go straight to the portal, and whose chores are done when a test says so."""

    def __init__(self, world, folder):
        self.is_down = False
        self.api = world.api(world.analyst)
        self.said = []
        self.folder = folder
        self.client = httpx.Client(base_url="http://testserver/api/v1/", transport=httpx.MockTransport(self._answer))
        self.restart()

    def restart(self):
        self.terms = PortalTerms(self.client, folder=self.folder, say=self.said.append)
        self.rig = Rig(self.folder, terms=self.terms, is_uploading=True)
        self.reporter = Reporter(self.client, terms=self.terms, say=self.said.append)
        self.filer = Filer(self.client, folder=self.folder, say=self.said.append)

    def _answer(self, request):
        if self.is_down:
            raise httpx.ConnectError("Down")
        kind = request.headers.get("Content-Type", "")
        answer = self.api.generic(request.method, request.url.raw_path.decode(), request.read(), kind)
        return httpx.Response(answer.status_code, content=answer.content, headers=dict(answer.headers))

    def report(self):
        self.reporter.close(self.rig.watch)


@pytest.fixture
def site(world, tmp_path, monkeypatch):
    monkeypatch.setattr(asking.Chore, "_repeat", lambda self: None)
    return Site(world, tmp_path / "spool")


def test_an_alarm_is_one_incident_with_a_notice_and_no_result(world, site):
    world.contract("DCL", START)
    lines = json_lines(trip())
    site.rig.live(lines[:540])
    site.report()
    site.report()
    incident = Alert.objects.get(kind="live")
    assert (str(incident.pounds), incident.status) == ("160.00", "open")
    assert Notification.objects.filter(user=world.analyst.user, body__contains="£160.00").count() == 1
    assert not PeriodResult.objects.filter(payment__isnull=False)
    (tile,) = site.api.get("/api/v1/live/").json()["results"]
    assert (tile["status"], tile["lost"]) == ("breach", "160.00")
    link = "/outages/create/?unit=DEMO-1&amp;start=2026-03-02T15%3A00"
    assert link in world.pages(world.analyst).get(f"/alerts/{incident.pk}/").text
    assert link not in world.pages(world.viewer).get("/live/").text
    assert "DEMO-1" not in world.pages(world.rival).get("/live/").text

    site.rig.live(lines[540:])
    site.report()
    assert (Alert.objects.get(kind="live").status, LiveUnit.objects.get().status) == ("resolved", "sound")


def test_an_outage_of_the_portal_loses_no_alarm_and_no_hour(world, site):
    for product, (mw, price) in DR.items():
        world.contract(product, START, mw, price)
    lines = json_lines(trip(3600, contracts=DR, hz=2))
    site.rig.send(lines[:10])
    site.is_down = True
    site.restart()
    site.rig.send(lines[10:]).finish()
    site.report()
    with pytest.raises(PortalOutage):
        site.filer.file_and_send(every_hour=True)

    site.is_down = False
    site.report()
    site.filer.file_and_send()
    assert Alert.objects.get(kind="live").status == "resolved"
    paid = sum(PeriodResult.objects.filter(payment__isnull=False).values_list("payment", flat=True))
    assert str(paid) == site.rig.events[-1]["total"] == "20.00"
    assert not list((site.folder / "outbox").iterdir())


def test_an_hour_is_sent_once_it_is_over_and_again_if_it_gains_samples(world, site):
    world.contract("DRL", START)
    lines = json_lines(recording(3610, contracts=DR, hz=2))

    def sent_after(more):
        site.rig.send(more)
        for path in site.folder.glob("*/*.samples"):
            os.utime(path, (0, path.stat().st_mtime - 30))
        site.filer.file_and_send()
        return Upload.objects.count()

    assert [sent_after(more) for more in (lines[100:7200], lines[7200:], [], lines[:100])] == [0, 1, 1, 2]


def test_a_notified_outage_ends_the_breach(world, site):
    world.contract("DCL", START)
    lines = json_lines(trip(last_s=60))
    site.rig.live(lines[:500])
    availability.notify_outage(
        actor=world.analyst,
        unit=world.unit,
        products=["DCL"],
        start=START,
        reason="",
        now=START + timedelta(seconds=25),
    )
    site.terms.refresh()
    assert [event for event, _, _ in site.rig.live(lines[500:]).alarms()] == ["raised", "cleared"]


def test_another_companys_unit_is_as_if_it_did_not_exist(world, site):
    world.contract("DCL", START, unit=world.rival_unit)
    site.rig.live(json_lines(trip(25), unit="RIVAL-1"), each=250)
    site.report()
    assert site.rig.alarms() == []
    assert set(site.said) == {'The portal has no unit "RIVAL-1" for this token.'}
    assert not LiveUnit.objects.exists()


@pytest.mark.parametrize(
    "state",
    [
        {"lost": "NaN"},
        {"lost": "1e30"},
        {"points": [[1, 2]]},
        {"sample_at": "2026-03-02T15:00:00"},
        {"volumes_mw": {"<b>": 1}},
        {"alarms": [{"kind": "other", "at": at(0), "message": ""}]},
        {"alarms": [{"kind": "breach", "at": at(0), "message": "\0"}]},
    ],
)
def test_a_bad_report_is_refused_whole(world, state):
    body = {"units": [{"unit": "DEMO-1"}, {"unit": "DEMO-1", **state}]}
    assert world.api(world.analyst).post("/api/v1/live/states/", body).status_code == 400
    assert not LiveUnit.objects.exists()


def test_a_tile_says_when_its_watcher_has_gone_quiet(world):
    alarm = {"kind": "margin", "at": at(0), "message": "<script>"}
    world.api(world.analyst).post("/api/v1/live/states/", {"units": [{"unit": "DEMO-1", "alarms": [alarm]}]})
    pages = world.pages(world.analyst)
    assert "&lt;script&gt;" in pages.get("/live/").text
    with time_machine.travel(timezone.now() + timedelta(minutes=1)):
        assert "Watcher has gone quiet" in pages.get("/live/").text
        pages.post(f"/live/{LiveUnit.objects.get().pk}/delete/")
    assert not LiveUnit.objects.exists()
    assert Alert.objects.get().status == "resolved"


def test_the_worst_comes_first(world):
    for name in "ABC":
        Unit.objects.create(company=world.company, identifier=name)
    alarm = {"kind": "breach", "at": at(0), "message": ""}
    states = [
        {"unit": "A", "points": [[0, 0, 0, 0, 0]]},
        {"unit": "B", "alarms": [alarm], "lost": "1"},
        {"unit": "C", "alarms": [alarm], "lost": "2"},
        {"unit": "DEMO-1", "alarms": [alarm | {"kind": "energy"}]},
    ]
    api = world.api(world.analyst)
    api.post("/api/v1/live/states/", {"units": states})
    assert [tile["unit"] for tile in api.get("/api/v1/live/").json()["results"]] == ["C", "B", "DEMO-1", "A"]


def test_hourly_files_from_stored_samples(world):
    world.contract("DRL", START)
    lines = csv_lines(recording(3600, contracts=DR, hz=2))
    world.upload(b"\n".join(lines))
    answer = world.api(world.viewer).get("/api/v1/live/hourly-files/?unit=DEMO-1&day=2026-03-02")
    archive = zipfile.ZipFile(io.BytesIO(answer.getvalue()))
    assert archive.read("DEMO-1_20260302T1500Z.csv").splitlines() == lines
    assert archive.read("checks.txt").startswith(b"3 of 4 hours fail")
    refusal = world.api(world.viewer).get("/api/v1/live/hourly-files/?unit=DEMO-1&day=2026-03-09")
    assert "Its latest are for 2026-03-02" in refusal.text


@pytest.mark.browser
def test_a_trip_on_a_broker_shows_on_the_live_page(page, world, broker, watcher, live_server, tmp_path):
    world.contract("DCL", START)
    token = tokens.issue(actor=world.analyst, name="Watch", scopes=world.analyst.permissions)[1]
    arguments = ["--mqtt", broker.url, "--topic", "sites/+/meter", "--url", live_server.url, "--silence", 100]
    running = watcher(*arguments, cwd=tmp_path, env=os.environ | {"DEADBAND_TOKEN": token})
    sign_in(page, world.analyst.user.email)
    page.goto("/live/")
    running.expect("Watching")
    lines = json_lines(trip(last_s=60))
    broker.send("sites/DEMO-1/meter", b"\n".join(lines[:400]))
    page.wait_for_selector(".tile:has-text('Within its band')")
    broker.send("sites/DEMO-1/meter", b"\n".join(lines[400:]))
    page.wait_for_selector(".tile:has-text('Outside its band'):has-text('£160.00')")
    running.process.terminate()
    running.process.wait()

    page.click("text=Notify an outage")
    assert page.input_value("[name=start]").startswith("2026-03-02T15:00")
    assert "DCL's error reached" in page.input_value("[name=reason]")
    page.click("main form button.primary")
    if page.locator("button:has-text('Confirm')").count():
        page.click("button:has-text('Confirm')")
    page.wait_for_url("**/outages/*/")
    assert Outage.objects.get().unit == world.unit
