"""What a file's withdrawal may not hide or lose. DRL of 10 MW at £4 earns £20 a period: £10 at 8.5 MW, and nothing at 5."""

from dataclasses import replace
from datetime import UTC, datetime

import pytest
import time_machine
from django.utils import timezone

from contracts.awards import services as awards
from contracts.awards import transfers
from contracts.awards.models import Contract, Transfer
from monitoring.results.models import PeriodResult
from monitoring.slow_reserve.models import ReserveBaseline
from monitoring.stor import minutes
from monitoring.withdrawals.models import Withdrawal
from portal.accounts.models import Notification
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, iso
from tests.contracts.tenders.test_tenders import post
from tests.monitoring.operations.test_transfers import _rival_is_approved_for_10_mw, notice  # noqa: F401
from tests.monitoring.slow_reserve import test_portal as reserve
from tests.monitoring.stor import test_portal as seasons
from tests.monitoring.uploads.test_pipeline import CONTRACTS, award, steady
from tests.monitoring.uploads.test_withdrawing import act, as_if_released


def state(answer):
    return answer.json()["withdrawal"]["state"]


def test_the_operator_is_told_of_a_failure_that_goes_back_to_awaiting_data(scene, world):
    told = Notification.objects.filter(user=world.operator.user, title__contains="erased a failure")
    scene.now(65)
    assert state(act(world, world.upload(steady()), "withdraw", world.analyst)) == "done"
    assert not told.exists()
    assert state(act(world, world.upload(steady(p=5)), "withdraw", world.analyst)) == "done"
    assert "the failure of 1 period" in told.get().body


@pytest.mark.parametrize("is_from_a_release", [False, True])
@pytest.mark.parametrize("day", [4, 25])  # Within the nine days for which metering is awaited, and after them.
def test_a_provider_cannot_withdraw_failed_stor_metering_in_order_to_restate_it(scene, world, day, is_from_a_release):
    with time_machine.travel(datetime(2026, 2, day, tzinfo=UTC)):
        post(seasons.hold(world), "stor-instructions", seasons.CALL)
        failed = world.upload(seasons.meter(("17:08", "18:12", 3)))
        if is_from_a_release:
            as_if_released()
        assert state(act(world, failed, "withdraw", world.analyst)) == "requested"
        assert "already held as 3 MW" in world.upload(seasons.meter(("17:08", "18:12", 6))).summary


def test_stor_metering_that_shows_no_failure_goes_at_once(scene, world):
    seasons.hold(world)
    assert state(act(world, world.upload(seasons.meter()), "withdraw", world.analyst)) == "done"


def test_a_baseline_cannot_be_taken_away_by_reading_it_in_another_zone(scene, world):
    start = datetime(2026, 10, 14, 12, tzinfo=UTC)
    scene.clock.move_to(start - DAY)
    reserve.approve(world, world.unit)
    world.contract("PSR", start, mw=12)
    window = {"unit": "DEMO-1", "start": iso(start), "end": iso(start + HOUR)}
    scene.post(scene.provider, "reserve-declarations", **window, product="PSR", mw=12, price="120")
    row = "Unit ID,Time From,Level From,Time To,Level To\nDEMO-1,2026-10-14 12:00,{0},2026-10-14 12:30,{0}\n"
    world.upload(row.format(1), timezone="UTC")
    scene.clock.shift(HOUR)
    second = world.upload(row.format(2), timezone="UTC")
    scene.clock.move_to(start + HOUR)
    act(world, second, "read-again", world.analyst, timezone="UTC")
    assert not Withdrawal.objects.filter(state="requested").exists()
    act(world, second, "read-again", world.analyst, timezone="Europe/London")
    assert Withdrawal.objects.filter(state="requested").exists()
    assert ReserveBaseline.objects.latest("submitted_at").from_mw == 2


def test_in_a_shadow_metering_that_is_read_again_does_not_clash_with_its_own_earlier_reading(scene, world, settings):
    settings.SHADOW = True
    noon = datetime(2025, 6, 3, 12, tzinfo=UTC)
    upload = world.upload("unit,time,mw\nDEMO-1,2025-06-03 12:00,1\nDEMO-1,2025-06-03 13:00,2\n", timezone="UTC")
    act(world, upload, "read-again", world.analyst, timezone="Europe/London")
    held = minutes.load(world.unit, noon, noon)
    assert (held.minutes * 60).tolist() == [(noon - HOUR).timestamp(), noon.timestamp()]
    assert held.watts.tolist() == [1_000_000, 2_000_000]


@pytest.mark.parametrize(("is_handed_back", "paid"), [(False, "20 20"), (True, "10 10")])
def test_a_restored_contract_is_delivered_by_the_unit_that_it_was_transferred_to(scene, world, is_handed_back, paid):
    awards.void(actor=world.operator, contracts=[scene.contract], reason="It comes in a file.", now=timezone.now())
    upload = world.upload(CONTRACTS + award(), actor=world.operator)
    scene.contract = Contract.objects.live().get()
    path = notice(scene)
    scene.post(scene.operator, f"{path}/validate")
    if is_handed_back:
        scene.now(10)
        scene.post(scene.provider, f"{path}/cancel")
    scene.now(65)
    scene.deliver(p=8.5, periods=2)
    scene.deliver(periods=2, unit="RIVAL-1", actor=world.rival)
    before = (scene.paid(), Transfer.objects.get().state)
    act(world, upload, "withdraw")
    assert Transfer.objects.get().state == "withdrawn"
    act(world, upload, "restore")
    assert Contract.objects.live().get() == scene.contract
    assert (
        before == (scene.paid(), Transfer.objects.get().state) == (paid, "cancelled" if is_handed_back else "validated")
    )


def test_a_restored_contract_that_is_paid_as_awarded_is_paid_again(scene, world):
    start = datetime(2024, 6, 3, 12, tzinfo=UTC)
    upload = world.upload(f"{CONTRACTS}DEMO-1,PQR,12,3,{iso(start)},{iso(start + HALF_HOUR)}\n", actor=world.operator)
    act(world, upload, "withdraw")
    act(world, upload, "restore")
    assert PeriodResult.objects.get(product="PQR").payment == 18


def test_a_file_is_not_withdrawn_from_under_a_contract_that_another_unit_now_holds(scene, world):
    scene.clock.move_to(reserve.START - DAY)
    reserve.approve(world, world.rival_unit)
    row = f"DEMO-1,PSR,12,3,{iso(reserve.START)},{iso(reserve.END)}\n"
    upload = world.upload(CONTRACTS + row, actor=world.operator)
    contract = Contract.objects.get(product="PSR")
    transfer = transfers.give_notice(actor=world.trader, contract=contract, to_unit="RIVAL-1", now=timezone.now())
    scene.clock.shift(HOUR)
    act(world, upload, "read-again")
    assert "would still be paid" in act(world, upload, "withdraw").json()["error"]["message"]
    scene.post(scene.operator, f"transfers/{transfer.pk}/reject", reason="A slip")
    assert state(act(world, upload, "withdraw")) == "done"
    assert not Contract.objects.live().filter(product="PSR").exists()


def test_changes_to_a_contract_show_their_pounds_first(scene, world):
    scene.now(65)
    scene.deliver(periods=2)
    path = f"contracts/{scene.contract.pk}"
    assert scene.post(scene.operator, f"{path}/void", reason="A slip", preview=True)["amount"] == "-40.00"
    assert scene.operator.patch(f"/api/v1/{path}/?preview=true", {"price": "5.00"}).json()["amount"] == "10.00"
    pages = world.pages(world.operator)
    assert "Pay falls by £40.00" in pages.post(f"/{path}/void/", {"reason": "A slip"}).text
    assert "Pay rises by £10.00" in pages.post(f"/{path}/update/", {"mw": 10, "price": "5.00"}).text
    assert scene.paid() == "20 20"


def test_voiding_a_stor_contract_shows_its_pounds_first(scene, world):
    operator = seasons.hold(world)
    world.upload(seasons.meter())
    tender = operator.get("/api/v1/stor-tenders/").json()["results"][0]["id"]
    assert scene.post(operator, f"stor-tenders/{tender}/void", reason="A slip", preview=True)["amount"] == "-1200.00"
    assert seasons.paid() == 1200


@pytest.mark.parametrize("is_shadow", [False, True])
def test_the_operator_is_told_when_new_metering_raises_only_utilisation(scene, world, settings, is_shadow):
    settings.SHADOW = is_shadow
    scene.clock.move_to(reserve.START - DAY)
    reserve.approve(world, world.unit)
    world.contract("PSR", reserve.START, mw=12, price="3.00")
    reserve.deliver(world, scene.clock, replace(reserve.UNIT, calls=[replace(reserve.CALL, gain=0.97)]))
    told = Notification.objects.filter(user=world.operator.user, title__contains="data.csv raised judged pay")
    scene.clock.shift(HOUR)
    world.upload(reserve.UNIT.metering())
    rises = [float(notice.title.split("£")[1]) for notice in told]
    assert rises == ([] if is_shadow else [pytest.approx(480 * 0.03, abs=1)])  # 4 MWh at £120 were 3% short.


@pytest.mark.parametrize("is_shadow", [False, True])
def test_reserve_metering_that_comes_before_its_contract_is_paid(scene, world, settings, is_shadow):
    settings.SHADOW = is_shadow
    scene.clock.move_to(reserve.START - DAY)
    reserve.approve(world, world.unit)
    reserve.deliver(world, scene.clock)
    scene.clock.shift(3 * DAY)
    world.contract("PSR", reserve.START, mw=12, price="3.00")
    world.upload(reserve.UNIT.metering())
    assert PeriodResult.objects.get(product="PSR").payment == 18
