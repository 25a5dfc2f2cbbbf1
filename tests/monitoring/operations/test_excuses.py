"""Time that is not scored, pay that is withheld or at risk, and what a provider owes whatever else happens."""

from decimal import Decimal

import numpy as np
import pytest

from monitoring.operations.rules import costs
from monitoring.results.models import PeriodResult, WindowResult
from tests.monitoring.operations.conftest import IN_2023, IN_2027
from tests.monitoring.operations.test_availability import instruct
from tests.monitoring.response.helpers import HEADER, csv, lines, times


def minutes(periods=1):
    """The minute of each sample at 2 Hz, counted from the block's start."""
    return np.arange(3600 * periods) / 120


def between(first, last, periods=1):
    return (minutes(periods) >= first) & (minutes(periods) < last)


def deliver_without_armed(scene, p, periods=1, f=49.7):
    rows = [row.rpartition(",")[0] for row in lines(times(scene.start, 1800 * periods, hz=2), f, p)]
    assert scene.world.upload(csv(rows, HEADER.removesuffix(",armed"))).status == "done"


def outage(scene, first, last, **more):
    scene.now(first)
    notified = scene.post(scene.provider, "outages", unit="DEMO-1", **more)
    scene.now(last)
    scene.post(scene.provider, f"outages/{notified['id']}/restore")


def test_a_notified_outage_costs_its_period_and_not_the_block(scene):
    outage(scene, 40, 50)
    scene.deliver(periods=8, p=np.where(between(40, 50, 8), 0, 10))
    assert scene.paid() == "20 0 20 20 20 20 20 20"


def test_a_fault_outside_the_outage_still_counts(scene):
    outage(scene, 40, 50)
    scene.deliver(periods=3, p=np.where(between(40, 52, 3), 0, 10))
    assert scene.paid() == "0 0 0"


@pytest.mark.parametrize(("notified", "paid"), [(269, "20 20 20 20 20 20 20 0"), (270, "0 0 0 0 0 0 0 0")])
def test_a_late_notice_does_not_undo_a_penalty(scene, notified, paid):
    scene.deliver(periods=8, p=np.where(between(220, 240, 8), 0, 10))
    scene.now(notified)
    scene.post(scene.provider, "outages", unit="DEMO-1", start=scene.at(220))
    assert scene.paid() == paid


@pytest.mark.scene(price="-4.00")
def test_a_late_notice_cancels_no_debt_unless_the_operator_records_it(scene):
    scene.deliver()
    scene.now(600)
    scene.post(scene.provider, "outages", unit="DEMO-1", start=scene.at(0))
    assert scene.result().payment == -20
    scene.post(scene.operator, "outages", unit="DEMO-1", start=scene.at(0))
    assert scene.result().payment == 0


def test_an_obeyed_disarming_is_paid_in_full_without_an_armed_column(scene):
    disarming = instruct(scene, "disarm", 10)
    instruct(scene, "rearm", 50)
    deliver_without_armed(scene, np.where(between(11.5, 51.5, 3), 0, 10), periods=3)
    assert (scene.paid(), scene.events()) == ("20 20 20", [])
    assert scene.provider.get(disarming).json()["compliance"] == "complied"


def test_a_unit_that_ignores_a_disarming_is_scored_as_its_flags_say(scene):
    instruct(scene, "disarm", -10)
    deliver_without_armed(scene, 8.5)
    assert (scene.paid(), [event[1] for event in scene.events()]) == ("10", ["INST", "PERF"])


def test_disarming_one_product_excuses_no_fault_in_another(scene, world):
    high = world.contract("DRH", scene.start)
    scene.now(-10)
    scene.post(scene.operator, "instructions", unit="DEMO-1", kind="disarm", products=["DRL"])
    is_high = minutes() >= 15
    deliver_without_armed(scene, np.where(is_high, -8.5, 0), f=np.where(is_high, 50.3, 49.7))
    assert (scene.paid(), high.results.get(start=scene.start).payment) == ("20", 10)


def test_disarming_with_no_known_instruction_is_paid_but_at_risk(scene):
    scene.deliver(p=np.where(between(5, 6), 0, 10), armed=np.where(between(5, 6), 0, 63))
    result = scene.result()
    assert (result.payment, result.in_doubt, WindowResult.objects.get().in_doubt) == (20, 20, 20)
    assert "disarmed at 15:05:00, and no instruction to disarm is known. That puts £20.00 at risk." in result.reason
    instruct(scene, "disarm", 4)
    instruct(scene, "rearm", 5)
    assert (scene.result().payment, scene.result().in_doubt) == (20, 0)


@pytest.mark.scene(start=IN_2027)
def test_from_2027_disarming_without_an_instruction_is_unavailability(scene):
    scene.deliver(p=np.where(between(5, 6), 0, 10), armed=np.where(between(5, 6), 0, 63))
    assert (scene.paid(), scene.events()) == ("0", [(0, "ARM", "5.5 and 6.14", 20)])


def stand_still_and_step_the_baseline(scene):
    is_low = minutes() >= 10
    scene.deliver(p=0, f=np.where(is_low, 49.7, 50), baseline=np.where(is_low, -10, 0))


@pytest.mark.scene(start=IN_2023)
def test_under_the_2023_terms_a_step_in_the_samples_baseline_is_unavailability(scene):
    scene.unit(energy_limited=True)
    stand_still_and_step_the_baseline(scene)
    assert (scene.paid(), scene.events()) == ("0", [(0, "BMOV", "6.2 and 6.13", 0), (0, "RAMP", "6.8", 20)])


def test_under_later_terms_a_baseline_that_follows_the_frequency_is_only_flagged(scene):
    scene.unit(energy_limited=True)
    stand_still_and_step_the_baseline(scene)
    assert (scene.paid(), scene.events()) == ("20", [(0, "BMOV", "6.2 and 6.13", 0)])
    assert "stood in for 100% of the response" in scene.result().reason


@pytest.mark.scene(start=IN_2023)
@pytest.mark.parametrize(
    ("baseline", "paid"),
    [
        (-0.5 * minutes(), "20"),
        (-0.5 * np.floor(minutes()), "20"),
        (-0.53 * minutes(), "0"),
        (np.where(minutes() > 3, -0.6, 0), "0"),
    ],
    ids=["at the limit", "in steps of a minute", "too steep", "one step too large"],
)
def test_the_samples_baseline_may_fall_by_five_per_cent_a_minute(scene, baseline, paid):
    scene.unit(energy_limited=True)
    scene.deliver(p=10 + baseline.round(2), baseline=baseline.round(2))
    assert scene.paid() == paid


def test_mode_a_excuses_nothing_outside_the_deadband(scene, world):
    scene.unit(mode_a=True)
    world.contract("DRH", scene.start)
    scene.deliver(f=np.where(minutes() >= 10, 49.8, 50), p=np.where(minutes() >= 10 + 9.5 / 60, 10, 0))
    assert scene.paid() == "0"


def deliver_most(scene, p=10):
    assert scene.world.upload(csv(lines(times(scene.start, 1700, hz=2), 49.7, p))).status == "done"


def test_the_operator_can_release_a_withheld_period_and_one_with_no_data(scene):
    deliver_most(scene, p=8.5)
    assert (scene.result().status, scene.paid()) == ("withheld", "0")
    release = scene.decide("release", 0, 60)
    assert (scene.result().status, scene.paid()) == ("reduced", "10 10")
    scene.post(scene.operator, f"decisions/{release['id']}/withdraw", reason="In error")
    assert (scene.result().status, scene.paid()) == ("withheld", "0")


@pytest.mark.scene(price="-4.00")
def test_missing_data_withholds_no_debt(scene):
    deliver_most(scene, p=8.5)
    assert (scene.result().payment, scene.result().lost) == (-30, 10)


@pytest.mark.parametrize(
    ("claimed", "value", "repaid"),
    [
        ([200_000, 80_000, 5], 160, [200_000, 50_000, 0]),
        ([500_000], 400_000, [400_000]),
        ([500], -160, [500]),
    ],
)
def test_replacement_costs_are_capped_at_the_greater_of_250_000_and_the_contract(claimed, value, repaid):
    assert costs.repayable(list(map(Decimal, claimed)), contract_value=Decimal(value)) == repaid


def test_a_replacement_cost_is_charged_even_on_a_terminated_contract(scene):
    scene.deliver()
    cost = {"contract": scene.contract.pk, "reason": "It served a trader"}
    first = scene.post(scene.operator, "replacement-costs", amount="200000", **cost)
    scene.post(scene.operator, "replacement-costs", amount="80000", start=scene.at(30), **cost)
    scene.decide("termination", 0)

    def charges():
        return list(PeriodResult.objects.order_by("start").values_list("charge", flat=True)[:2])

    assert charges() == [200_000, 50_000]
    assert scene.events() == [(0, "REPL", "12.3 and 12.4", 200_000), (1, "REPL", "12.3 and 12.4", 50_000)]
    scene.post(scene.operator, f"replacement-costs/{first['id']}/withdraw", reason="In error")
    assert charges() == [0, 80_000]
    assert "permission" in scene.refused(scene.provider, "replacement-costs", amount="1", **cost)
