from contracts.awards import transfers
from portal.kit.calendar import HOUR, iso
from tests.monitoring.slow_reserve.test_portal import START, approve


def test_typing_in_a_contract_that_was_assigned_away_is_refused(world, time_machine):
    time_machine.move_to(START - 5 * HOUR)
    approve(world, world.rival_unit)
    contract = world.contract("PSR", START, mw=12, price="3.00")
    transfers.give_notice(actor=world.trader, contract=contract, to_unit="RIVAL-1", now=START - 5 * HOUR)
    again = {"unit": "DEMO-1", "product": "PSR", "start": iso(START), "mw": 12, "price": "3.00"}
    answer = world.api(world.operator).post("/api/v1/contracts/", again)
    assert (answer.status_code, "transferred to another unit" in answer.text) == (400, True)
