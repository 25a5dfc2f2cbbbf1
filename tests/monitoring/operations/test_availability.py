from datetime import UTC, datetime

import numpy as np
import pytest

from monitoring.operations.models import DataCheck
from monitoring.results.models import PeriodResult
from portal.kit.calendar import HALF_HOUR
from tests.monitoring.response.helpers import START, csv, lines, times


@pytest.mark.parametrize(("notified_s", "paid"), [(0, "20 0 20"), (1, "20 0 0")])
def test_an_outage_counts_until_the_later_of_its_return_and_the_notice(scene, notified_s, paid):
    scene.deliver(periods=3)
    scene.now(59)
    outage = scene.post(scene.provider, "outages", unit="DEMO-1")
    assert scene.paid() == "20 0 0 0 0 0 0 0"
    scene.now(60, notified_s)
    scene.post(scene.provider, f"outages/{outage['id']}/restore", restored_at=scene.at(59, 30))
    assert (scene.paid(), scene.events()[0]) == (paid, (1, "OUTG", "5.2 and 5.5", 20))
    assert scene.post(scene.operator, f"outages/{outage['id']}/request-explanation")["status"] == "requested"
    assert scene.post(scene.provider, f"outages/{outage['id']}/explain", reason="A trip")["status"] == "ended"


def test_an_outage_of_another_product_costs_nothing(scene):
    scene.deliver()
    scene.post(scene.provider, "outages", unit="DEMO-1", products=["DCL"])
    assert scene.paid() == "20"


def instruct(scene, kind, minutes, acknowledged_s=10):
    scene.now(minutes)
    pk = scene.post(scene.operator, "instructions", unit="DEMO-1", kind=kind)["id"]
    scene.now(minutes, acknowledged_s)
    scene.post(scene.provider, f"instructions/{pk}/acknowledge")
    return f"/api/v1/instructions/{pk}/"


def disarmed(scene, first_s, last_s, *, responding=False):
    off = (np.arange(3600) >= first_s * 2) & (np.arange(3600) < last_s * 2)
    scene.deliver(p=np.where(off & (not responding), 0, 10), armed=np.where(off, 0, 63))


@pytest.mark.parametrize(
    ("acknowledged_s", "obeyed_s", "states"),
    [(120, 120, ("done", "complied")), (121, 120, ("late", "complied")), (120, 120.5, ("done", "late"))],
)
def test_two_minutes_to_acknowledge_and_to_comply(scene, acknowledged_s, obeyed_s, states):
    url = instruct(scene, "disarm", 5, acknowledged_s)
    disarmed(scene, 300 + obeyed_s, 1800)
    found = scene.provider.get(url).json()
    assert ((found["acknowledgement"], found["compliance"]), scene.paid()) == (states, "20")
    assert scene.events() == [(0, "INST", "6.15 to 6.17", 0)] * ("late" in states)


@pytest.mark.parametrize("required", [True, False])
@pytest.mark.parametrize(("until_s", "events"), [(720, []), (721, [(0, "INST", "6.15 to 6.17", 0)])])
def test_disarming_lasts_across_blocks_and_late_rearming_is_only_flagged(scene, settings, required, until_s, events):
    """5.8: a unit is not unavailable solely because it could not comply with an instruction."""
    settings.REQUIRE_INSTRUCTIONS = required
    instruct(scene, "disarm", -170)
    instruct(scene, "rearm", 10)
    disarmed(scene, 0, until_s)
    assert (scene.paid(), scene.events(), scene.result().in_doubt) == ("20", events, 0)


def test_lateness_may_run_on_into_later_periods_but_a_second_disarming_is_unbidden(scene, settings):
    settings.REQUIRE_INSTRUCTIONS = True
    instruct(scene, "disarm", -170)
    instruct(scene, "rearm", 10)
    second = np.arange(3 * 3600) / 2
    off = (second < 2000) | (second > 5000)
    scene.deliver(periods=3, p=np.where(off, 0, 10), armed=np.where(off, 0, 63))
    assert scene.paid() == "20 20 0"
    assert [event[:2] for event in scene.events()] == [(0, "INST"), (1, "INST"), (2, "ARM")]


def test_a_unit_that_keeps_responding_may_be_scored_as_armed(scene):
    instruct(scene, "disarm", -10)
    scene.deliver(p=8.5, armed=0)
    assert (scene.paid(), scene.events()) == ("20", [(0, "INST", "6.16 and 6.18", 0)])
    scene.decide("armed", 0, 30)
    assert scene.paid() == "10"


def operational(world, seconds=1800, p=10, **more):
    text = csv(lines(times(seconds=seconds, hz=1), "", p, **more)).replace("f_hz,", "").replace(",,", ",")
    assert world.upload(text).kind == "Operational data"


@pytest.mark.parametrize(("required", "seconds", "paid"), [(True, 1799, "20"), (True, 1798, "0"), (False, 10, "20")])
def test_operational_data_is_withheld_for_only_where_it_is_required(scene, world, settings, required, seconds, paid):
    settings.REQUIRE_OPERATIONAL_DATA = required
    scene.deliver()
    operational(world, seconds)
    assert scene.paid() == paid


@pytest.mark.parametrize(("p", "verdict", "differing"), [(10.2, "matched", 0), (10.21, "differs", 1800)])
def test_operational_data_is_compared_within_the_meters_error(scene, world, p, verdict, differing):
    operational(world, p=p)
    scene.deliver()
    assert (DataCheck.objects.get().verdict, DataCheck.objects.get().differing, scene.paid()) == (
        verdict,
        differing,
        "20",
    )


def test_unavailability_notified_in_operational_data_counts(scene, world):
    scene.deliver()
    operational(world, availability=np.where(np.arange(1800) == 7, 0, 63))
    assert scene.paid() == "0"


@pytest.mark.parametrize(
    ("kind", "paid", "clause"),
    [
        ("unavailable", "0 0 0 0 0 0 0 0", "5.7"),
        ("energy-unavailable", "10 0 10", "6.12"),
        ("waiver", "20 20 20", "Schedule 3 (i)"),
        ("onboarding", "20 20 20", "Schedule 3 (ii)"),
        ("force-majeure", "20 0 20", "17"),
    ],
)
def test_each_decision_rescores_is_explained_and_can_be_withdrawn(scene, kind, paid, clause):
    scene.deliver(periods=3, p=np.where(np.arange(10_800) // 100 == 50, 8.5, 10))
    decision = scene.decide(kind, 30, 60)
    assert scene.paid() == paid
    steps = scene.provider.get(
        f"/api/v1/results/{PeriodResult.objects.get(start=START + HALF_HOUR).pk}/working/"
    ).json()["steps"]
    assert any(step["clause"] == clause and "Agreed" in step["working"] for step in steps)
    scene.post(scene.operator, f"decisions/{decision['id']}/withdraw", reason="In error")
    assert scene.paid() == "10 10 10"


def test_termination_ends_pay_and_penalty_for_later_contracts_too(scene, world):
    scene.deliver(periods=2, p=np.where(np.arange(7200) > 4000, 0, 10))
    scene.decide("termination", 30)
    assert (scene.paid(), scene.events()) == ("20 0 0 0 0 0 0 0", [])
    assert {r.status for r in world.contract("DRL", "2026-03-09T15:00Z").results.all()} == {"excused"}


def test_excused_energy_is_deemed_available(scene):
    scene.deliver(availability=np.where(np.arange(3600) > 3000, 0, 63))
    assert scene.paid() == "0"
    scene.decide("energy-excused", 0, 30)
    assert scene.paid() == "20"


def test_onboarding_is_at_most_fourteen_days_running(scene):
    scene.decide("onboarding", 0, 10 * 1440)
    scene.decide("onboarding", 10 * 1440, 14 * 1440)
    more = {
        "unit": "DEMO-1",
        "kind": "onboarding",
        "start": scene.at(14 * 1440),
        "end": scene.at(14 * 1440 + 1),
        "reason": "More",
    }
    assert "at most 14 days" in scene.refused(scene.operator, "decisions", **more)


def test_a_failure_report_is_drafted_and_due_in_five_business_days(scene):
    assert "only where K is below 1" in scene.refused(scene.operator, "failure-reports", contract=scene.contract.pk)
    scene.deliver(p=np.where(np.arange(3600) // 8 == 50, 12, 10))
    scene.clock.move_to(datetime(2026, 4, 1, 12, tzinfo=UTC))  # The Wednesday before Easter.
    report = scene.post(scene.operator, "failure-reports", contract=scene.contract.pk)
    assert report["due"] == "2026-04-10T23:00:00Z"
    assert "Period 31: A spike of 2.00 MW for 4 s" in report["text"]
    scene.clock.move_to(datetime(2026, 4, 10, 23, tzinfo=UTC))
    assert scene.provider.get(f"/api/v1/failure-reports/{report['id']}/").json()["status"] == "overdue"
    assert scene.post(scene.provider, f"failure-reports/{report['id']}/submit", text="A relay.")["status"] == "late"
