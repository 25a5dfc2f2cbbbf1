"""Withdrawing files whose rows people also type."""

from datetime import UTC, datetime
from decimal import Decimal

import time_machine

from contracts.awards import services as awards
from contracts.awards.models import Contract
from monitoring.operations.models import Baseline
from monitoring.slow_reserve.models import MeteringDay
from monitoring.stor.models import Instruction
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, MINUTE, iso
from tests.contracts.tenders.test_tenders import post
from tests.monitoring.response.helpers import START, csv
from tests.monitoring.slow_reserve import test_portal as reserve
from tests.monitoring.stor import test_portal as seasons
from tests.monitoring.uploads.test_pipeline import CONTRACTS, award
from tests.monitoring.uploads.test_withdrawing import act


def held():
    return list(Contract.objects.live().order_by("product").values_list("product", "mw", "price"))


def baseline(mw):
    return csv([f"DEMO-1,{iso(START)},{iso(START + HALF_HOUR)},{mw},{mw}"], "unit,start,end,from_mw,to_mw")


def test_contracts_that_a_file_corrected_or_voided_stand_again(world):
    world.contract("DRL", START)
    world.contract("DRH", START)
    upload = world.upload(CONTRACTS + award(mw=50), actor=world.operator, replace_contracts=True)
    assert held() == [("DRL", 50, 4)]
    act(world, upload, "withdraw")
    assert held() == [("DRH", 10, 4), ("DRL", 10, 4)]


def test_a_typed_correction_falls_and_rises_with_its_file_and_reading_again_keeps_the_contract(world):
    upload = world.upload(CONTRACTS + award(), actor=world.operator)
    contract = Contract.objects.get()
    act(world, upload, "read-again")
    assert Contract.objects.get().voided_at is None
    awards.correct(actor=world.operator, contract=contract, mw=7, price=Decimal(5))
    act(world, upload, "withdraw")
    assert held() == []
    act(world, upload, "restore")
    assert held() == [("DRL", 7, 5)]


@time_machine.travel(datetime(2026, 3, 5, tzinfo=UTC))
def test_a_typed_instruction_outlasts_the_file_that_corrected_it(world):
    post(seasons.hold(world), "stor-instructions", seasons.CALL)
    upload = world.upload("unit,issued,ceased\nDEMO-1,2026-02-03T17:00Z,2026-02-03T18:40Z\n", actor=world.operator)
    assert Instruction.objects.get().ceased.minute == 40
    act(world, upload, "withdraw")
    assert Instruction.objects.get().ceased.minute == 10


def test_after_the_deadline_a_provider_cannot_choose_among_its_baselines_nor_lose_one_by_reading_it_again(world):
    world.contract("DRL", START)
    with time_machine.travel(START - DAY):
        first = world.upload(baseline(1))
        second = world.upload(baseline(2))
    with time_machine.travel(START + HOUR):
        act(world, first, "read-again", world.analyst)
        act(world, second, "read-again", world.analyst)
        assert act(world, second, "withdraw", world.analyst).json()["withdrawal"]["state"] == "requested"
    assert Baseline.objects.get(is_current=True).energy_mwh == 1  # 2 MW for half an hour.


def test_it_takes_the_permission_that_sending_the_file_did(world):
    upload = world.upload(reserve.UNIT.declarations(), actor=world.trader)
    assert act(world, upload, "withdraw", world.analyst).status_code == 403
    assert act(world, upload, "withdraw", world.rival).status_code == 404
    assert act(world, upload, "withdraw", world.trader).json()["status"] == "withdrawn"


def test_reserve_keeps_metering_on_whole_minutes_that_comes_before_its_contract(world):
    world.upload(csv([f"DEMO-1,{iso(reserve.START + MINUTE * minute)},0" for minute in range(31)], "unit,time,mw"))
    assert MeteringDay.objects.get().day == reserve.START.date()
