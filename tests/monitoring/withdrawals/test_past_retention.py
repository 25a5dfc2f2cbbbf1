"""Withdrawals once the samples have gone. DRL of 10 MW at £4 earns £20 a period, and nothing at 5 MW."""

import pytest

from monitoring.operations.models import Baseline
from tests.monitoring.response.test_retention import live_through
from tests.monitoring.uploads.test_pipeline import CONTRACTS, award, payments, steady
from tests.monitoring.uploads.test_withdrawing import act


@pytest.fixture(autouse=True)
def _samples_are_kept_for_93_days(settings):
    settings.SAMPLE_RETENTION_DAYS = 93


def deliver_and_forget(scene, p=10):
    scene.now(65)
    scene.deliver(p=p, periods=2)
    live_through(94, 96)
    scene.now(97 * 24 * 60)


def withdrawal(scene, path):
    return scene.operator.post(f"/api/v1/{path}/withdraw/", {"reason": "A slip"})


def test_a_waiver_goes_and_the_failure_stands_again(scene):
    waiver = scene.decide("waiver", 0, 60)
    deliver_and_forget(scene, p=5)
    assert scene.paid() == "20 20"
    withdrawal(scene, f"decisions/{waiver['id']}")
    assert scene.paid() == "0 0"


def test_an_outage_that_was_typed_after_the_samples_went_leaves_no_trace(scene):
    deliver_and_forget(scene)
    outage = scene.post(scene.operator, "outages", unit="DEMO-1", start=scene.at(0))
    assert scene.result().payment == 0
    withdrawal(scene, f"outages/{outage['id']}")
    assert (scene.paid(), scene.result().in_doubt) == ("20 20", 0)


def test_an_outage_that_hid_a_failure_leaves_its_pay_in_doubt(scene):
    outage = scene.post(scene.provider, "outages", unit="DEMO-1", start=scene.at(0))
    deliver_and_forget(scene, p=5)
    withdrawal(scene, f"outages/{outage['id']}")
    assert scene.result().in_doubt == scene.result().payment == 20


def test_what_decided_which_samples_were_scored_stays_until_they_are_sent_again(scene):
    instruction = scene.post(scene.operator, "instructions", unit="DEMO-1", kind="disarm", products=["DRL"])
    paths = [f"instructions/{instruction['id']}", f"decisions/{scene.decide('armed', 0, 30)['id']}"]
    deliver_and_forget(scene)
    assert ["retention" in withdrawal(scene, path).text for path in paths] == [True, True]
    scene.deliver(periods=2)
    assert [withdrawal(scene, path).status_code for path in paths] == [200, 200]


def test_an_instruction_that_was_over_before_those_samples_can_go(scene):
    instruction = scene.post(scene.operator, "instructions", unit="DEMO-1", kind="disarm", products=["DRL"])
    scene.now(-120)
    scene.post(scene.operator, "instructions", unit="DEMO-1", kind="rearm", products=["DRL"])
    deliver_and_forget(scene)
    assert withdrawal(scene, f"instructions/{instruction['id']}").status_code == 200


def test_a_baseline_that_the_period_was_paid_on_stays(scene, world, settings):
    settings.REQUIRE_BASELINES = True
    upload = world.upload(f"unit,start,end,from_mw,to_mw\nDEMO-1,{scene.at(0)},{scene.at(60)},0,0\n")
    deliver_and_forget(scene)
    for path in (f"baselines/{Baseline.objects.first().pk}", f"uploads/{upload.pk}"):
        assert "retention" in withdrawal(scene, path).text
    assert (scene.paid(), Baseline.objects.in_force().count()) == ("20 20", 2)


def test_a_file_of_contracts_stays_because_their_scores_could_not_be_had_again(world):
    upload = world.upload(CONTRACTS + award(), actor=world.operator)
    world.upload(steady())
    live_through(94, 96)
    assert "retention" in act(world, upload, "withdraw").text
    assert payments() == ["20.00"]
