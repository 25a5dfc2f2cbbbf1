"""DEMO-1 holds 10 MW of DRL at £4 from 15:00, so each period is worth £20."""

import numpy as np
import pytest

from monitoring.operations import queries
from monitoring.operations.models import Alert, Outage
from monitoring.results.models import EventOfDefault, ResultRevision
from monitoring.withdrawals import trials
from monitoring.withdrawals.models import Withdrawal
from portal.accounts.models import AuditEntry, Notification
from portal.jobs.models import Job
from portal.kit.calendar import DAY, HALF_HOUR, HOUR
from tests.monitoring.operations.conftest import IN_2023
from tests.settlement.helpers import issue
from tests.support.forms import form_in


def outage(scene, minutes=30, client=None, **more):
    return scene.post(client or scene.provider, "outages", unit="DEMO-1", start=scene.at(minutes), **more)


def traces():
    return [model.objects.count() for model in (Notification, Job, AuditEntry, ResultRevision, EventOfDefault, Outage)]


@pytest.fixture
def delivered(scene):
    scene.now(65)
    scene.deliver(0, periods=2)
    assert scene.paid() == "20 20"
    return scene


def test_a_preview_gives_the_periods_and_pounds_and_keeps_nothing(delivered):
    before = traces()
    in_body = outage(delivered, preview=True)
    body = {"unit": "DEMO-1", "start": delivered.at(30)}
    in_query = delivered.provider.post("/api/v1/outages/?preview=true", body, headers={"Idempotency-Key": "k"}).json()
    assert in_body == in_query
    assert (in_body["amount"], in_body["periods"], in_body["first"]) == ("-20.00", 7, delivered.at(30))
    assert (traces(), delivered.paid()) == (before, "20 20")
    assert delivered.provider.post("/api/v1/outages/", body, headers={"Idempotency-Key": "k"}).status_code == 201
    assert delivered.paid() == "20 0 0 0 0 0 0 0"


def test_a_preview_that_cannot_be_given_does_nothing(scene):
    made = outage(scene)
    answer = scene.provider.post(f"/api/v1/outages/{made['id']}/explain/?preview=true", {"reason": "A trip"})
    assert (answer.status_code, Outage.objects.get().reason) == (400, "")
    assert "true or false" in scene.refused(scene.provider, "outages", unit="DEMO-1", preview="perhaps")


def test_a_withdrawal_that_raises_begun_pay_waits_for_the_operator(delivered, world):
    path = f"outages/{outage(delivered)['id']}"
    assert delivered.post(delivered.provider, f"{path}/withdraw", reason="A slip", preview=True)["needs_approval"]
    asked = delivered.post(delivered.provider, f"{path}/withdraw", reason="A slip")["withdrawal"]
    assert (asked["state"], asked["amount"], delivered.paid()) == ("requested", "20.00", "20 0 0 0 0 0 0 0")
    assert "already been asked" in delivered.refused(delivered.provider, f"{path}/withdraw", reason="Again")
    assert "(£20.00)" in world.pages(world.operator).get("/").text
    delivered.refused(delivered.provider, f"withdrawals/{asked['id']}/approve")
    assert delivered.rival.get("/api/v1/withdrawals/").json()["results"] == []

    delivered.post(delivered.operator, f"withdrawals/{asked['id']}/refuse", reason="It was off")
    assert Notification.objects.get(user=world.admin.user, title__startswith="Refused").body == "It was off"
    assert "it is refused" in delivered.refused(delivered.operator, f"withdrawals/{asked['id']}/approve")

    asked = delivered.post(delivered.provider, f"{path}/withdraw", reason="See the log")["withdrawal"]
    delivered.post(delivered.operator, f"withdrawals/{asked['id']}/approve")
    assert (delivered.paid(), delivered.events()) == ("20 20", [])
    assert "withdrawn" in delivered.refused(delivered.provider, f"{path}/restore")

    undone = delivered.post(delivered.provider, f"{path}/reinstate")  # It lowers pay, so nobody is asked.
    assert (undone["withdrawal"]["state"], delivered.paid()) == ("done", "20 0 0 0 0 0 0 0")


def test_an_outage_is_not_erased_while_its_data_is_awaited(scene):
    path = f"outages/{outage(scene, 0)['id']}"
    scene.now(10)
    assert scene.post(scene.provider, f"{path}/withdraw", reason="A slip")["withdrawal"]["state"] == "requested"
    scene.post(scene.operator, f"{path}/withdraw", reason="Agreed")
    assert (Withdrawal.objects.get().state, scene.paid()) == ("approved", "")


def test_nobody_is_asked_about_the_future_unless_the_operator_recorded_it(scene):
    own = scene.post(scene.provider, f"outages/{outage(scene)['id']}/withdraw", reason="A slip")
    assert (own["status"], scene.paid()) == ("withdrawn", "")
    theirs = outage(scene, client=scene.operator)
    assert scene.post(scene.provider, f"outages/{theirs['id']}/withdraw", reason="No")["status"] == "open"


def test_a_shadows_owner_acts_alone(delivered, settings):
    settings.SHADOW = True
    delivered.post(delivered.provider, f"outages/{outage(delivered)['id']}/withdraw", reason="A slip")
    assert delivered.paid() == "20 20"


def test_a_failure_that_is_not_yet_scored_is_guarded_too(delivered, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("portal.jobs.queue._prompt", lambda job_id: None)
        made = outage(delivered)
    assert delivered.paid() == "20 20"
    asked = delivered.post(delivered.provider, f"outages/{made['id']}/withdraw", reason="A slip")["withdrawal"]
    assert (asked["state"], asked["amount"]) == ("requested", "20.00")


def test_a_span_too_long_to_try_says_what_it_left_out(scene, world, monkeypatch):
    world.contract("DRL", scene.start + 2 * DAY)
    monkeypatch.setattr(trials, "SECONDS_ALLOWED", 0)
    preview = outage(scene, 0, preview=True)
    assert (preview["periods"], preview["untried_from"]) == (8, scene.at(24 * 60))
    assert "leaves out" in preview["summary"]


def test_a_return_is_withdrawn_and_restored(scene):
    path = f"outages/{outage(scene, 0)['id']}"
    scene.post(scene.provider, f"{path}/restore", restored_at=scene.at(30))
    scene.now(65)
    scene.deliver(0, periods=2)
    assert scene.paid() == "0 20"
    assert scene.post(scene.provider, f"{path}/withdraw-return", reason="Still off")["status"] == "open"
    assert scene.paid() == "0 0 0 0 0 0 0 0"
    asked = scene.post(scene.provider, f"{path}/restore-return")["withdrawal"]
    scene.post(scene.operator, f"withdrawals/{asked['id']}/approve")
    assert scene.paid() == "0 20"


def test_what_a_baseline_replaced_stands_again(scene, world):
    def submit(mw):
        made = scene.post(scene.provider, "baselines", unit="DEMO-1", start=scene.at(0), profile=f"0, {mw}\n60, {mw}")
        return f"baselines/{made['results'][0]['id']}"

    def levels():
        return [segment.from_mw for segment in queries.baseline(world.unit, scene.start, scene.start + HOUR)]

    submit(1)
    scene.now(-170)
    slip = submit(9)
    scene.post(scene.provider, f"{slip}/withdraw", reason="A slip")
    assert levels() == [1, 9]
    scene.post(scene.provider, f"{slip}/restore")
    assert levels() == [9, 9]
    scene.post(scene.provider, f"{slip}/withdraw-submission", reason="A slip")
    assert levels() == [1, 1]


def test_a_baseline_cannot_be_chosen_between_delivery_and_its_data(scene):
    made = scene.post(scene.provider, "baselines", unit="DEMO-1", start=scene.at(0), profile="0, 1\n30, 1")
    scene.now(40)
    answer = scene.post(scene.provider, f"baselines/{made['results'][0]['id']}/withdraw", reason="A slip")
    assert (answer["withdrawal"]["state"], answer["is_current"]) == ("requested", True)


def test_the_flag_that_was_corrected_stands_again(scene, world):
    scene.unit(kind="primary")
    scene.post(scene.operator, "fpn-flags", unit="DEMO-1", is_set=True, since=scene.at(0))
    slip = scene.post(scene.operator, "fpn-flags", unit="DEMO-1", is_set=False, since=scene.at(0))
    span = (scene.start, scene.start + HALF_HOUR)
    assert [flag.is_set for flag in queries.fpn_flags(world.unit, *span)] == [False]
    scene.post(scene.operator, f"fpn-flags/{slip['id']}/withdraw", reason="A slip")
    assert [flag.is_set for flag in queries.fpn_flags(world.unit, *span)] == [True]


def test_a_decision_and_its_alert_follow_its_withdrawal(scene):
    scene.now(65)
    scene.deliver(0, p=0)
    waiver = scene.decide("waiver", 0, 30)
    assert (scene.paid(), Alert.objects.filter(resolved_at=None).count()) == ("20", 0)
    scene.post(scene.operator, f"decisions/{waiver['id']}/withdraw", reason="A slip")
    assert (scene.paid(), Alert.objects.filter(resolved_at=None).count()) == ("0", 1)
    scene.post(scene.operator, f"decisions/{waiver['id']}/restore")
    assert scene.paid() == "20"


def test_a_form_asks_about_the_past_and_the_far_future_only(delivered, world):
    pages = world.pages(world.admin)
    for start in ("2026-03-02T15:30", "2026-03-04T15:30"):
        assert "Nothing is saved yet" in pages.post("/outages/create/", form(start=start)).text
    assert not Outage.objects.exists()
    assert pages.post("/outages/create/", form()).status_code == 302


def form(**more):
    return {"unit": "DEMO-1", "products": ["DRL"], **more}


def test_a_decision_that_can_change_nothing_is_not_offered(delivered, world):
    waiver = form(kind="waiver", start="2026-03-02T15:00", end="2026-03-02T15:30", reason="Agreed")
    page = world.pages(world.operator).post("/decisions/create/", waiver)
    assert "can change nothing" in page.text
    assert ">Confirm<" not in page.text
    assert form_in(page)["reason"] == "Agreed"


@pytest.mark.parametrize("route", ["decisions", "reserve-rulings"])
def test_balancing_reserve_takes_no_waiver(scene, world, route):
    world.contract("PBR", scene.start + DAY)
    span = {"start": scene.at(24 * 60), "end": scene.at(24 * 60 + 30)}
    assert "only PBR" in scene.refused(scene.operator, route, unit="DEMO-1", kind="waiver", reason="Agreed", **span)


def test_a_request_for_a_waiver_gives_the_whole_blocks_pounds(scene):
    scene.now(65)
    scene.deliver(0)
    scene.deliver(1, p=0)
    event = scene.result(0).events.get()
    asked = scene.post(scene.provider, "waiver-requests", event=event.pk, reason="A test was agreed")
    assert (event.amount, asked["amount"], scene.paid()) == (20, "40.00", "0 0")
    assert "already been asked" in scene.refused(scene.provider, "waiver-requests", event=event.pk, reason="Again")
    scene.refused(scene.rival, "waiver-requests", event=event.pk, reason="Theirs")
    scene.post(scene.operator, f"waiver-requests/{asked['id']}/approve")
    assert scene.paid() == "20 20"


def test_an_outage_cannot_be_waived(delivered, world):
    outage(delivered)
    event = delivered.result(1).events.get()
    assert "Ask for a waiver" not in world.pages(world.admin).get(f"/events-of-default/{event.pk}/").text
    assert "no waiver" in delivered.refused(delivered.provider, "waiver-requests", event=event.pk, reason="Please")


def test_a_withdrawal_changes_an_issued_statement_only_by_revision(delivered, world):
    made = outage(delivered)
    delivered.now(45 * 24 * 60)
    statement = issue(world)
    world.api(world.operator).post(f"/api/v1/outages/{made['id']}/withdraw/", {"reason": "A slip"})
    statement.refresh_from_db()
    assert (statement.amount, issue(world, day="2026-04-16", reason="An outage was withdrawn").amount) == (20, 40)


@pytest.mark.scene(start=IN_2023)
def test_backdating_a_unit_shows_its_pounds_first(scene, world):
    stepped = np.where(np.arange(3600) < 1000, 0, -5)  # Too fast for an energy-limited unit.
    scene.now(65)
    scene.deliver(p=stepped, f=50, baseline=stepped)
    scene.clock.shift(DAY)
    scene.provider.patch(f"/api/v1/units/{world.unit.pk}/", {"energy_limited": True})
    path = f"unit-versions/{world.unit.versions.latest('number').pk}/backdate"
    shown = scene.post(scene.operator, path, since=scene.at(-60), reason="Registered wrongly", preview=True)
    assert (shown["amount"], scene.paid()) == ("-20.00", "20")
