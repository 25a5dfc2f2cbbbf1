from decimal import Decimal

import pytest

from contracts.awards import services as awards
from contracts.awards.models import Contract
from monitoring.results.models import PeriodResult
from tests.monitoring.uploads.market import MARKET, METERING

FOUND = "/api/v1/uploads/units-found/"
REGISTER = "/api/v1/uploads/register-units/"


@pytest.fixture(autouse=True)
def _shadow(settings):
    settings.SHADOW = True
    settings.PROVIDERS_RECORD_CONTRACTS = True


@pytest.mark.parametrize("files", [(MARKET, METERING), (METERING, MARKET)], ids=["market first", "metering first"])
def test_the_participants_units_are_registered_and_what_waited_is_scored(world, files):
    for number, text in enumerate(files):
        assert world.upload(text, f"{number}.csv").status == "failed"
    api = world.api(world.admin)
    assert api.get(FOUND).json() == {
        "units": ["ACORN-1"],
        "participants": {"Acorn Storage": ["ACORN-1", "ACORN-2"], "Birch Power": ["BIRCH-1"]},
        "likely": "Acorn Storage",
    }
    assert world.api(world.rival).get(FOUND).json()["participants"] == {}
    assert api.post(REGISTER, {"participant": "Acorn Storage"}).status_code == 200
    assert sorted(Contract.objects.values_list("unit__identifier", flat=True)) == ["ACORN-1", "ACORN-2"]
    assert [result.lost for result in PeriodResult.objects.filter(lost__gt=0)] == [10, 10]
    assert api.get(FOUND).json()["participants"] == {}


def test_a_later_unit_gets_its_contracts_and_a_correction_is_left_alone(world):
    world.upload(METERING)
    api = world.api(world.admin)
    api.post(REGISTER, {"units": ["ACORN-1"]})
    assert world.upload(MARKET, "market.csv").status == "done"
    awards.correct(actor=world.admin, contract=Contract.objects.get(), mw=9, price=Decimal(4))
    assert api.get(FOUND).json()["participants"] == {"Acorn Storage": ["ACORN-2"]}
    api.post(REGISTER, {"participant": "Acorn Storage"})
    assert dict(Contract.objects.values_list("unit__identifier", "mw")) == {"ACORN-1": 9, "ACORN-2": 10}


def test_only_what_was_offered_can_be_registered(world):
    world.upload(MARKET)
    api = world.api(world.admin)
    assert "Choose from: Acorn Storage, Birch Power" in api.post(REGISTER, {"participant": "Cedar"}).text
    assert "Choose your participant" in api.post(REGISTER, {}).text
