"""The editions from November 2024 on, in the portal."""

import json
from decimal import Decimal

import numpy as np
import pytest

from monitoring.operations import data_duty, tasks
from monitoring.operations.models import Alert, EnergyCheck, FpnFlag
from monitoring.operations.rules.energy import running_requirement
from monitoring.operations.services import alerts
from portal.kit.calendar import DAY, iso
from tests.monitoring.operations.conftest import IN_2023, IN_2027, IN_LATE_2026
from tests.monitoring.reserve.conftest import elexon  # noqa: F401
from tests.monitoring.response.helpers import csv, lines, times


@pytest.mark.parametrize(
    ("first_period", "required"),
    [(2, [50, 48, 48, 48, 48, 50]), (25, [50, 25, 25, 25, 25, 35, 45, 50]), (60, [50, -10, -10, -10, -10, 0, 10, 20])],
)
def test_the_running_energy_requirement(first_period, required):
    delivered = [Decimal(first_period), *[Decimal(0)] * (len(required) - 2)]
    assert running_requirement(Decimal(50), delivered) == required


def needed():
    return list(EnergyCheck.objects.order_by("start").values_list("export_needed_mwh", "verdict"))


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_delivery_lowers_what_the_next_period_needs_in_whatever_order_the_files_come(scene, order):
    """Half an hour at the full 10 MW delivers 5 MWh of the 10 required."""
    scene.unit(energy_limited=True)
    deliveries = {0: {"period": 0, "mwh": 10}, 1: {"period": 2, "mwh": 6, "f": 50, "p": 0}}
    for number in order:
        scene.deliver(**deliveries[number])
    assert (needed(), scene.events()) == ([(10, "sufficient"), (5, "sufficient")], [])
    figure = scene.provider.get(f"/api/v1/energy-checks/day/?unit=DEMO-1&day={scene.start.date()}").json()["figure"]
    (requirement,) = (trace for trace in figure["data"] if trace["name"] == "Energy required")
    assert requirement["y"] == [10, 10, None, 5, 5]


def test_a_unit_that_has_delivered_all_its_energy_may_be_unavailable(scene):
    scene.unit(energy_limited=True)
    scene.deliver(periods=2, mwh=10)
    scene.deliver(2, p=0, mwh=0, availability=0)
    assert scene.paid() == "20 20 20"


@pytest.mark.scene(start=IN_2023)
def test_under_the_2023_terms_it_may_not(scene):
    scene.unit(energy_limited=True)
    scene.deliver(periods=2, mwh=10)
    scene.deliver(2, p=0, mwh=0, availability=0)
    assert scene.paid() == "20 20 0"


def test_the_alert_follows_the_running_requirement(scene):
    scene.unit(energy_limited=True)
    scene.deliver(mwh=6)
    scene.now(29)
    alerts.watch([Alert.Kind.ENERGY], now=scene.start + (DAY / 50))
    assert not Alert.objects.filter(kind=Alert.Kind.ENERGY).exists()


def test_a_baseline_may_step_and_recovery_stays_within_the_reserved_capacity(scene):
    scene.unit(energy_limited=True)
    scene.post(scene.provider, "baselines", unit="DEMO-1", start=scene.at(0), profile="0, 0\n1, -9\n30, -9")
    proposal = scene.provider.get("/api/v1/energy-checks/recovery/?unit=DEMO-1&export_mwh=2").json()
    assert -4 <= min(Decimal(segment["to_mw"]) for segment in proposal["segments"]) < -3
    assert Decimal(proposal["recovers_mwh"]) >= 8


@pytest.mark.scene(start=IN_LATE_2026, price="-4.00")
def test_own_flags_are_a_charge_but_a_notified_outage_has_no_value(scene):
    scene.deliver(periods=3, availability=np.where(np.arange(10_800) // 4 == 100, 0, 63))
    scene.now(35)
    outage = scene.post(scene.provider, "outages", unit="DEMO-1")
    scene.now(40)
    scene.post(scene.provider, f"outages/{outage['id']}/restore")
    assert scene.paid() == "-40 0 -20"
    steps = scene.provider.get(f"/api/v1/results/{scene.result().pk}/working/").json()["steps"]
    assert steps[-1]["working"] == "With F = 0: (−4 − (1 − 1 × 0) × 4) × 10 × 0.5 = −£40.00."
    assert steps[-1]["source"].startswith("Second-hand: 7.2 and Schedule 3 of version 6")


@pytest.mark.scene(start=IN_LATE_2026)
def test_absvd_covers_a_non_bm_unit_at_any_rate_of_sampling(scene, world):
    world.upload(csv(lines(times(scene.start, hz=10), 49.7, 10)))
    assert (scene.result().absvd_mwh, scene.paid()) == (5, "20")


BM_UNIT = {"kind": "primary", "elexon_id": "E_DEMO-1", "national_grid_id": "DEMO-1"}


@pytest.mark.scene(start=IN_LATE_2026)
def test_a_false_fpn_flag_is_unavailability_from_when_it_is_known(scene, world):
    scene.unit(**BM_UNIT)
    scene.deliver(periods=3)
    listed = json.dumps([{"elexonBmUnit": "E_DEMO-1", "nationalGridBmUnit": "DEMO-1", "fpnFlag": False}])
    scene.now(40)
    assert "only the operator" in world.upload(listed, "bmunits.json").summary
    assert world.upload(listed, "bmunits.json", actor=world.operator).summary == "FPN flags: 1 new or changed."
    scene.post(scene.operator, "fpn-flags", unit="DEMO-1", is_set=True, since=scene.at(60))
    assert (scene.paid(), scene.events()) == ("20 0 20", [(1, "FPNF", "5.10", 20)])


def test_the_fpn_flag_does_not_matter_before_july_2026(scene):
    scene.unit(**BM_UNIT)
    scene.deliver()
    scene.post(scene.operator, "fpn-flags", unit="DEMO-1", is_set=False)
    assert scene.paid() == "20"


@pytest.mark.scene(start=IN_2027)
def test_the_data_duty_shows_the_shares_and_warns_a_bidder(scene, world):
    """Seven days of baselines are a quarter of 28, and 2 hours of metering are 0.3% of 672."""
    week = {"unit": "DEMO-1", "start": scene.at(-8 * 1440), "profile": f"0, 0\n{7 * 1440}, 0"}
    scene.post(scene.operator, "baselines", submitted_at=scene.at(-9 * 1440), **week)
    rows = lines(times(scene.start - 2 * DAY, 7200, hz=1), "", 0)
    world.upload(csv(rows).replace("f_hz,", "").replace(",,", ","))
    sent = scene.provider.get("/api/v1/operational-data/duty/?unit=DEMO-1").json()
    assert (sent["baseline_share"], sent["metering_share"], sent["falls_short"]) == ("0.2500", "0.0030", True)
    page = world.pages(world.admin).get("/operational-data/duty/?unit=DEMO-1").text
    assert "<dd>0.3%<small>80% is needed" in page
    assert "<dd>25%<small>80% is needed" in page
    bid = {"unit": world.unit, "product": "DCL", "mw": 1, "end": scene.start}
    assert "needs 80% of each to bid" in data_duty.bid_warnings(start=scene.start + DAY, **bid)[0]
    assert data_duty.bid_warnings(start=IN_LATE_2026, **bid) == []


def test_the_fpn_flag_is_fetched_from_elexon_and_recorded_only_when_it_changes(scene, elexon, settings):  # noqa: F811
    settings.ELEXON_FETCH = True
    settings.ELEXON_API_URL = elexon.url
    scene.unit(**BM_UNIT)
    for minute, status, flag in ((0, 200, False), (10, 200, False), (20, 404, True), (30, 200, None), (40, 200, True)):
        listed = json.dumps([{"elexonBmUnit": "E_DEMO-1", "fpnFlag": flag}, {"elexonBmUnit": "E_X-1", "fpnFlag": True}])
        elexon.faults = [status]
        elexon.answer = lambda path, query, listed=listed: listed.encode()
        scene.now(minute)
        tasks.fetch_fpn_flags()
    assert {path for path, _ in elexon.requests} == {"/reference/bmunits/all"}
    recorded = [(iso(flag.since), flag.is_set) for flag in FpnFlag.objects.order_by("since")]
    assert recorded == [(scene.at(0), False), (scene.at(40), True)]
