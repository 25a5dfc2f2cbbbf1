from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from django.utils import timezone

from contracts.prequalification import services as applications
from contracts.register import services as register
from monitoring.results.models import PeriodResult
from portal.accounts.models import Notification
from tests.monitoring.response.helpers import START


@pytest.fixture(autouse=True)
def _rival_is_approved_for_10_mw(scene, world):
    now = timezone.now()
    since = date(2026, 1, 1)
    values = {"name": "Battery", "technology": "battery", "postcode": "ZZ1 1ZZ", "gsp_group": "_E", "first_day": since}
    sizes = {"generation_mw": Decimal(20), "demand_mw": Decimal(20), "energy_mwh": Decimal(40)}
    asset = register.save_asset(actor=world.rival, values=values | sizes, now=now)
    register.save_allocation(
        actor=world.rival, values={"unit": world.rival_unit, "asset": asset, "first_day": since}, now=now
    )
    applications.record(actor=world.operator, unit=world.rival_unit, service="DR", quantities={"DRL": 10}, now=now)


def notice(scene):
    return f"transfers/{scene.post(scene.provider, 'transfers', contract=scene.contract.pk, to_unit='RIVAL-1')['id']}"


def test_it_is_scored_on_the_secondarys_unit_and_paid_to_the_primary(scene, world):
    scene.now(-60)
    path = notice(scene)
    scene.now(0, -1)
    scene.post(scene.operator, f"{path}/validate")
    scene.deliver(p=0)
    scene.deliver(p=8.5, unit="RIVAL-1", actor=world.rival)
    result = PeriodResult.objects.get(start=START)
    assert (scene.paid(), result.company) == ("10", world.company)

    assert scene.provider.get(f"/api/v1/results/{result.pk}/chart/").json()["data"] == []
    assert scene.provider.get(f"/api/v1/results/{result.pk}/samples/").status_code == 400
    assert "its samples are its own" in world.pages(world.viewer).get(f"/results/{result.pk}/").text
    assert scene.rival.get(f"/api/v1/{path}/scores/").json()["results"][0]["k"] == "0.50000000"
    assert "£" not in world.pages(world.rival).get(f"/{path}/").text
    for hidden in ("contracts", "results", "blocks", "events-of-default"):
        assert scene.rival.get(f"/api/v1/{hidden}/").json()["results"] == []


def test_notice_is_due_an_hour_ahead(scene):
    scene.now(-60, 1)
    assert "an hour before" in scene.refused(scene.provider, "transfers", contract=scene.contract.pk, to_unit="RIVAL-1")


def test_it_is_void_unless_validated_by_the_start(scene):
    path = notice(scene)
    scene.now(0)
    assert "has begun" in scene.refused(scene.operator, f"{path}/validate")
    assert scene.provider.get(f"/api/v1/{path}/").json()["status"] == "void"


def test_only_the_primary_cancels(scene):
    path = notice(scene)
    scene.post(scene.operator, f"{path}/validate")
    assert "another company" in scene.refused(scene.rival, f"{path}/cancel")
    scene.post(scene.provider, f"{path}/cancel")
    scene.deliver()
    assert scene.paid() == "20"


def test_the_secondary_needs_the_capacity_and_a_free_block(scene, world):
    larger = world.contract("DRL", "2026-03-02T19:00Z", 11)
    for contract, unit in ((larger, "RIVAL-1"), (scene.contract, "DEMO-1"), (scene.contract, "NOBODY")):
        assert "must be another provider's" in scene.refused(
            scene.provider, "transfers", contract=contract.pk, to_unit=unit
        )
    path = notice(scene)
    world.contract("DCH", START, unit=world.rival_unit)
    assert "hold no contract in this block" in scene.refused(scene.operator, f"{path}/validate")


def validated(scene):
    path = notice(scene)
    scene.post(scene.operator, f"{path}/validate")
    return path


def test_it_is_withdrawn_when_the_secondary_wins_a_contract_of_its_own(scene, world):
    path = validated(scene)
    own = world.contract("DRL", START, unit=world.rival_unit)
    scene.deliver()
    scene.deliver(unit="RIVAL-1", actor=world.rival)
    assert (scene.paid(), own.results.get(start=START).payment) == ("20", 20)
    assert scene.provider.get(f"/api/v1/{path}/").json()["status"] == "withdrawn"


def test_terminating_the_primary_ends_a_transferred_contract(scene, world):
    validated(scene)
    scene.deliver(unit="RIVAL-1", actor=world.rival)
    assert scene.paid() == "20"
    scene.decide("termination", 0)
    assert (scene.result().payment, scene.result().status) == (0, "excused")


@pytest.mark.parametrize("secondary_first", [True, False])
def test_a_cancellation_may_name_its_time_and_the_block_keeps_one_k(scene, world, secondary_first):
    path = validated(scene)
    scene.now(20)
    assert "in the past" in scene.refused(scene.provider, f"{path}/cancel", effective_at=scene.at(10))
    assert scene.post(scene.provider, f"{path}/cancel", effective_at=scene.at(45))["handed_back_at"] == scene.at(60)
    deliveries = [
        {"periods": 3, "p": np.where(np.arange(10_800) < 7200, 10, 0), "unit": "RIVAL-1", "actor": world.rival},
        {"periods": 3, "p": np.where(np.arange(10_800) < 7200, 0, 8.5)},
    ]
    for delivery in deliveries if secondary_first else reversed(deliveries):
        scene.deliver(**delivery)
    assert scene.paid() == "10 10 10"
    assert len(scene.rival.get(f"/api/v1/{path}/scores/").json()["results"]) == 2
    samples = [scene.provider.get(f"/api/v1/results/{scene.result(period).pk}/samples/") for period in (1, 2)]
    assert [response.status_code for response in samples] == [400, 200]


def test_neither_provider_reads_the_operators_words_to_the_other(scene, world):
    path = validated(scene)
    scene.deliver(periods=2, p=8.5, unit="RIVAL-1", actor=world.rival)
    span = {"start": scene.at(0), "end": scene.at(240)}
    scene.post(scene.operator, "decisions", unit="DEMO-1", kind="waiver", reason="For the primary", **span)
    assert scene.paid() == "20 20"
    for seen in (f"{path}/scores", "decisions", "notifications", "alerts", "audit-trail"):
        assert "For the primary" not in scene.rival.get(f"/api/v1/{seen}/").text
    assert "For the primary" not in world.pages(world.rival).get(f"/{path}/").text

    scene.post(scene.operator, "decisions", unit="RIVAL-1", kind="unavailable", reason="For the secondary", **span)
    assert scene.result().payment == 0
    for seen in ("results", "events-of-default", f"results/{scene.result().pk}/working"):
        assert "For the secondary" not in scene.provider.get(f"/api/v1/{seen}/").text


def test_terminating_the_secondarys_own_contracts_leaves_the_primarys(scene, world):
    validated(scene)
    scene.deliver(unit="RIVAL-1", actor=world.rival)
    scene.post(scene.operator, "decisions", unit="RIVAL-1", kind="termination", start=scene.at(0), reason="14.2")
    assert scene.paid() == "20"


def sister_unit(world):
    """Another of the rival's units, with half of the same battery."""
    now = timezone.now()
    allocation = world.rival_unit.allocations.get()
    register.save_allocation(actor=world.rival, allocation=allocation, values={"share_percent": 50}, now=now)
    unit = register.save_unit(actor=world.rival, values={"identifier": "RIVAL-2"}, now=now)
    values = {"unit": unit, "asset": allocation.asset, "first_day": allocation.first_day, "share_percent": 50}
    return unit, lambda: register.save_allocation(actor=world.rival, values=values, now=now)


@pytest.mark.parametrize("last", ["notice", "contract", "asset"])
def test_an_asset_that_is_contracted_through_another_unit_cannot_take_a_transfer(scene, world, last):
    unit, allocate = sister_unit(world)
    steps = {
        "asset": allocate,
        "contract": lambda: world.contract("DCH", START, unit=unit),
        "notice": lambda: scene.post(scene.operator, f"{notice(scene)}/validate"),
    }
    for name, step in steps.items():
        if name != last:
            step()
    if last == "notice":
        assert "another unit" in scene.refused(
            scene.provider, "transfers", contract=scene.contract.pk, to_unit="RIVAL-1"
        )
    else:
        steps[last]()
        (transfer,) = scene.rival.get("/api/v1/transfers/").json()["results"]
        assert (transfer["status"], "through another unit" in transfer["reason"]) == ("withdrawn", True)


def test_the_secondary_sees_its_duty_without_the_price_until_the_contract_is_voided(scene, world):
    path = notice(scene)
    scene.post(scene.operator, f"{path}/validate")
    pages = world.pages(world.rival)
    assert "RIVAL-1 must deliver 10 MW of DRL from 2 Mar 2026 15:00 to 2 Mar 2026 19:00" in pages.get("/").text
    assert "Transferred to you" in pages.get("/contracts/").text
    assert "£4.00" not in pages.get("/contracts/").text

    scene.post(scene.operator, f"contracts/{scene.contract.pk}/void", reason="A slip")
    assert scene.rival.get(f"/api/v1/{path}/").json()["status"] == "withdrawn"
    assert "must deliver 10 MW" not in pages.get("/").text
    told = Notification.objects.filter(body__contains="was voided").values_list("user__company", flat=True)
    assert set(told) == {world.company.pk, world.rival.company.pk}
