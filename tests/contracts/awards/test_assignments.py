from decimal import Decimal

import pytest

from contracts.awards import services, transfers
from contracts.awards.formats import Award
from contracts.awards.models import Contract
from portal.kit.calendar import HOUR, iso
from portal.kit.errors import InputError, Refused
from tests.monitoring.slow_reserve.test_portal import START, approve


def test_typing_in_a_contract_that_was_assigned_away_is_refused(world, time_machine):
    time_machine.move_to(START - 5 * HOUR)
    approve(world, world.rival_unit)
    contract = world.contract("PSR", START, mw=12, price="3.00")
    transfers.give_notice(actor=world.trader, contract=contract, to_unit="RIVAL-1", now=START - 5 * HOUR)
    again = {"unit": "DEMO-1", "product": "PSR", "start": iso(START), "mw": 12, "price": "3.00"}
    answer = world.api(world.operator).post("/api/v1/contracts/", again)
    assert (answer.status_code, "transferred to another unit" in answer.text) == (400, True)


def load(world, *spans):
    """Imports 12 MW of PSR at £3 over each span, which is given in hours from the start."""
    terms = {"unit": "DEMO-1", "product": "PSR", "mw": 12, "price": Decimal(3)}
    awards = [
        Award(**terms, start=START + first * HOUR, end=START + last * HOUR, row=row)
        for row, (first, last) in enumerate(spans, 2)
    ]
    services.import_awards(actor=world.operator, awards=awards, file="a.csv", replace=False, now=START - 5 * HOUR)


@pytest.fixture
def assigned(world, time_machine):
    """One contract of two hours, worth £72, which has gone to the rival."""
    time_machine.move_to(START - 5 * HOUR)
    approve(world, world.rival_unit)
    load(world, (0, 2))
    transfers.give_notice(actor=world.trader, contract=Contract.objects.get(), to_unit="RIVAL-1", now=START - 5 * HOUR)
    return world


def test_importing_an_assigned_contract_again_by_the_half_hour_pays_it_once(assigned):
    load(assigned, (0, 0.5), (0.5, 1), (1, 2), (2, 2.5))
    held = {(contract.unit.identifier, contract.value) for contract in Contract.objects.live()}
    assert held == {("RIVAL-1", 72), ("DEMO-1", 18)}


@pytest.mark.parametrize("span", [(-1, 0.5), (0, 3), (1.5, 3)])
def test_a_contract_that_was_only_partly_assigned_away_is_refused(assigned, span):
    with pytest.raises(InputError, match=r"row 3.*transferred to another unit"):
        load(assigned, (4, 5), span)
    first, last = span
    draft = Contract(
        unit=assigned.unit, product="PSR", start=START + first * HOUR, end=START + last * HOUR, mw=12, price=Decimal(3)
    )
    with pytest.raises(Refused, match="transferred to another unit"):
        services.award(actor=assigned.operator, drafts=[draft])
    assert Contract.objects.live().get().unit == assigned.rival_unit
