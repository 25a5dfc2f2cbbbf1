"""Each period of the scene's contract is worth £20, and each block £160."""

import random
from decimal import Decimal

import pytest
from django.db.models import Sum
from django.utils import timezone

from monitoring.operations.incidents import gaps
from monitoring.operations.models import Alert, Occurrence
from monitoring.operations.services import alerts
from monitoring.results.models import WindowResult
from monitoring.uploads.models import Upload
from portal.accounts.notices import announced
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, spoken
from tests.monitoring.operations.conftest import IN_2023
from tests.monitoring.response.helpers import START, csv, lines, times

BLOCK = 4 * HOUR


def watch(scene, minutes):
    scene.now(minutes)
    alerts.watch(["data-overdue", "penalty"], now=timezone.now())


def told(world):
    return list(world.analyst.user.notifications.filter(url__startswith="/alerts/").order_by("pk"))


def more_blocks(world, count, **options):
    return [world.contract("DRL", START + BLOCK * number, **options) for number in range(1, count + 1)]


def test_a_short_gap_does_not_hide_a_later_outage(scene, world):
    more_blocks(world, 1)
    scene.now(60)
    world.upload(csv(lines(times(START, 1200, hz=2), 49.7, 10)))
    scene.deliver(1)
    watch(scene, 80)
    watch(scene, 320)
    watch(scene, 380)
    assert [notice.title for notice in told(world)] == [
        "DEMO-1: Data overdue, £20.00 awaiting data",
        "DEMO-1: Data overdue again, £160.00 awaiting data",
    ]
    incident = Alert.objects.get()
    assert (incident.periods, incident.pounds, incident.occurrences.count()) == (11, 220, 2)


def test_a_gap_closes_as_soon_as_its_data_comes_however_old_it_is(scene, world):
    scene.now(60 * 24 * 30)
    gaps.follow(since=START - DAY, now=timezone.now())
    assert Alert.objects.get().awaiting_data == 160
    scene.deliver(0, periods=8)
    assert (Alert.objects.get().status, Alert.objects.get().pounds, Occurrence.objects.count()) == ("resolved", 0, 0)


def test_a_second_trip_in_a_day_is_told_and_joins_the_first(scene, world):
    more_blocks(world, 1)
    events = []

    def hear(event, data, **_):
        events.append((event, data.get("lost")))

    announced.connect(hear)
    scene.now(600)
    scene.deliver(0, p=0)
    scene.deliver(1, p=0)
    scene.deliver(8, p=0)
    announced.disconnect(hear)
    assert [notice.title for notice in told(world)] == [
        "DEMO-1: K below 1, £160.00 lost",
        "DEMO-1: K below 1 again, £160.00 lost",
    ]
    assert [each for each in events if each[0].startswith("alert")] == [
        ("alert.raised", "160.00"),
        ("alert.repeated", "160.00"),
    ]
    incident = Alert.objects.get(kind="penalty")
    assert (incident.lost, incident.beyond_recovery, incident.pounds) == (60, 260, 320)


def test_a_burst_is_one_message(scene, world):
    more_blocks(world, 2)
    scene.now(800)
    waiting = world.upload("a,b\n1,2\n", name="slow.csv")
    Upload.objects.filter(pk=waiting.pk).update(status="queued")
    scene.deliver(0, p=0)
    scene.deliver(8, p=0)
    assert told(world) == []
    Upload.objects.filter(pk=waiting.pk).update(status="failed")
    scene.deliver(16, p=0)
    (notice,) = told(world)
    assert (notice.title, notice.body.count("£160.00")) == ("DEMO-1: K below 1, £480.00 lost", 3)


def test_a_stuck_upload_holds_news_for_five_minutes_at_most(scene, world):
    scene.now(30)
    Upload.objects.filter(pk=world.upload("a,b\n1,2\n").pk).update(status="queued")
    scene.deliver(0, p=0)
    watch(scene, 34)
    assert told(world) == []
    watch(scene, 35)
    assert len(told(world)) == 1


def test_a_block_whose_k_is_0_shows_what_no_data_can_bring_back(scene, world):
    scene.now(30)
    scene.deliver(0, p=8.5)  # An error of 15% gives a K of 0.5.
    (block,) = scene.provider.get("/api/v1/blocks/").json()["results"]
    figures = [block[name] for name in ("lost", "at_risk", "awaiting_data", "beyond_recovery", "paid_at_risk")]
    assert figures == ["10.00", "140.00", "140.00", "70.00", "0.00"]
    scene.deliver(1, p=0)
    page = world.pages(world.analyst).get(f"/blocks/{block['id']}/").text
    assert "£120.00<small>not yet judged, but no data can bring it back" in page
    assert "Awaiting data</dt>" not in page
    assert "£120.00 more that no data can bring back" in world.pages(world.analyst).get("/").text


@pytest.mark.scene(start=IN_2023)
def test_a_battery_that_is_short_of_energy_is_at_risk_until_the_operator_decides(scene, world):
    scene.unit(energy_limited=True)
    scene.now(240)
    scene.deliver(0, periods=8, mwh=2)
    (block,) = scene.provider.get("/api/v1/blocks/?paid_at_risk=true").json()["results"]
    assert (block["earned"], block["paid_at_risk"], block["in_doubt"], block["at_risk"]) == (
        "160.00",
        "160.00",
        "160.00",
        "0.00",
    )
    assert "(6.12)" in block["reason"]
    for url in ("/blocks/", f"/blocks/{block['id']}/", "/results/"):
        page = world.pages(world.analyst).get(url).text
        assert "Paid, at risk</span>" in page
        assert "Paid in full</span>" not in page
    exported = b"".join(scene.provider.get("/api/v1/blocks/?export=csv").streaming_content).decode().splitlines()
    assert exported[0].endswith("At risk,K,Status,Reason,Awaiting data,Beyond recovery,Paid at risk")
    assert exported[1].endswith(",0.00,0.00,160.00")


def test_a_loss_that_is_taken_back_closes_its_incident(scene, world):
    scene.now(30)
    scene.deliver(0, p=0)
    scene.deliver(0, p=10)
    assert (Alert.objects.get().stage, Alert.objects.get().pounds) == ("closed", 0)


def test_an_outage_is_an_incident_too(scene, world):
    scene.now(30)
    scene.deliver(0, availability=0)
    assert [(alert.heading, alert.lost) for alert in Alert.objects.all()] == [("DEMO-1: Unavailable", 20)]


def test_the_list_opens_on_what_is_open_dearest_first(scene, world):
    more_blocks(world, 1, price="9.00")
    scene.now(600)
    scene.deliver(0, availability=0)
    scene.deliver(8, p=0)
    alerts.raise_alert("health", alerts.Concern(world.unit.pk, "", "Gone.", "/"), now=START)
    alerts.resolve("health", unit_id=world.unit.pk, now=START)
    pages = world.pages(world.analyst)
    assert [alert.pounds for alert in pages.get("/alerts/").context["listing"].page] == [360, 20]
    assert '<option value="true" selected>Yes' in pages.get("/alerts/").text
    assert len(pages.get("/alerts/?page=1").context["listing"].page) == 3
    assert len(scene.provider.get("/api/v1/alerts/").json()["results"]) == 3


class TestHandling:
    @pytest.fixture
    def incident(self, scene, world):
        more_blocks(world, 2)
        scene.now(240)
        scene.deliver(0, periods=8, p=0)
        return f"alerts/{Alert.objects.get(kind='penalty').pk}"

    def review(self, scene, incident):
        return scene.provider.get(f"/api/v1/{incident}/review/").json()

    def test_it_is_acknowledged_assigned_and_annotated(self, scene, world, incident):
        assert scene.post(scene.provider, f"{incident}/acknowledge")["assignee"] == world.admin.user.pk
        scene.post(scene.provider, f"{incident}/assign", assignee=world.trader.user.pk)
        scene.post(scene.provider, f"{incident}/annotate", text="<b>Called the site</b>")
        assert world.trader.user.notifications.filter(title="Assigned to you: DEMO-1: K below 1").count() == 1
        assert "Yours to fix: DEMO-1" in world.pages(world.trader).get("/").text
        assert "&lt;b&gt;Called the site" in world.pages(world.viewer).get(f"/{incident}/").text
        assert "Called the site" not in world.pages(world.operator).get(f"/{incident}/").text
        assert "assignee" in scene.refused(scene.provider, f"{incident}/assign", assignee=world.rival.user.pk)

    def test_a_fix_that_worked(self, scene, incident):
        assert "still to come" in scene.refused(scene.provider, f"{incident}/fix", fixed_at=scene.at(241))
        assert scene.post(scene.provider, f"{incident}/fix", fixed_at=scene.at(240))["stage"] == "fixed"
        assert self.review(scene, incident)["outcome"] == "unknown"
        scene.now(300)
        scene.deliver(8, periods=2)
        review = self.review(scene, incident)
        assert (review["outcome"], review["before"]["lost"], review["after"]["lost"]) == ("worked", "160.00", "0.00")
        assert (review["before"]["failed"], review["after"]["judged"]) == (8, 2)

    def test_a_fix_that_failed_reopens_it(self, scene, world, incident):
        scene.post(scene.provider, f"{incident}/fix")
        scene.now(270)
        scene.deliver(8, p=0)
        assert self.review(scene, incident)["outcome"] == "failed"
        assert scene.provider.get(f"/api/v1/{incident}/").json()["stage"] == "recurred"
        assert "The fix did not work" in world.pages(world.analyst).get(f"/{incident}/").text
        assert len(told(world)) == 2

    def test_a_fix_can_be_taken_back(self, scene, incident):
        scene.post(scene.provider, f"{incident}/fix")
        reopened = scene.post(scene.provider, f"{incident}/reopen")
        assert (reopened["status"], reopened["fixed_at"]) == ("open", None)
        assert "open already" in scene.refused(scene.provider, f"{incident}/reopen")


def test_losses_have_a_weekly_trend(scene, world):
    world.contract("DRL", START + 7 * DAY, price="10.00")
    scene.now(8 * 1440)
    scene.deliver(0, availability=0)
    scene.deliver(7 * 48, availability=0)
    trend = scene.provider.get("/api/v1/results/losses/").json()["trend"]
    assert (trend["lost"][-3:], trend["change"]) == (["0.00", "20.00", "50.00"], "30.00")
    assert [(row["cause"], row["change"]) for row in trend["by_cause"]] == [("unavailable", "30.00")]
    assert "+£30.00" in world.pages(world.analyst).get("/results/losses/").text


def send(scene, period, fault):
    start = START + HALF_HOUR * period
    seconds = 900 if fault == "hole" else 1800
    p = {"trip": 0, "weak": 8.5}.get(fault, 10)
    flags = 0 if fault == "off" else 63
    scene.world.upload(csv(lines(times(start, seconds, hz=2), 49.7, p, availability=flags)))


@pytest.mark.parametrize("seed", range(3))
def test_every_lost_or_missing_pound_belongs_to_an_incident_that_was_told(scene, world, seed):
    chance = random.Random(seed)
    more_blocks(world, 2)  # The last is on the next service day.
    late = []
    for period in range(24):
        scene.now(30 * period + 30)
        fault = chance.choices(["sound", "trip", "weak", "off", "hole", "silent"], [8, 1, 1, 1, 2, 5])[0]
        if fault in ("hole", "silent"):
            late.append(period)
        if fault != "silent":
            send(scene, period, fault)
        if late and chance.random() < 0.2:
            send(scene, late.pop(chance.randrange(len(late))), chance.choice(["sound", "trip"]))
        if chance.random() < 0.2 and (some := Alert.objects.filter(resolved_at=None).order_by("pk")):
            scene.post(scene.provider, f"alerts/{chance.choice(some).pk}/fix")
        watch(scene, 30 * period + 46)

        said = "\n".join(notice.body for notice in told(world))
        sums = Alert.objects.filter(is_told=True).aggregate(Sum("lost", default=0), Sum("awaiting_data", default=0))
        losing = WindowResult.objects.filter(lost__gt=0)
        assert sums["lost__sum"] == sum(block.lost for block in losing)
        assert all(f"from {spoken(block.start)}" in said for block in losing)
        overdue = [each for each in late if each < (period + 1) // 2 * 2]
        unjudged = [each for each in overdue if scene_result(each).status in ("awaiting", "withheld")]
        assert sums["awaiting_data__sum"] == Decimal(20) * len(unjudged)
        assert not Occurrence.objects.filter(is_untold=True).exists()

    count = len(told(world))
    watch(scene, 30 * 23 + 47)
    assert count == len(told(world)) > 0


def scene_result(period):
    return WindowResult.objects.get(start=START + BLOCK * (period // 8)).contract.results.get(
        start=START + HALF_HOUR * period
    )
