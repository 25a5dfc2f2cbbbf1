from datetime import timedelta

import pytest
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.prequalification import services as applications
from contracts.register.models import Unit
from contracts.tenders.models import Season

SEASON = {
    "number": 6,
    "first_day": "2026-02-01",
    "last_day": "2026-02-07",
    "working_windows": "07:00-08:00, 17:00-19:00",
    "non_working_windows": "17:00-19:00",
}
TENDER = {
    "unit": "DEMO-1",
    "seasons": ["2025/26.6"],
    "kind": "generator",
    "service": "committed",
    "contracted_mw": 6,
    "ramp_up": 3,
    "ramp_down": 3,
    "response_minutes": 10,
    "recovery_minutes": 60,
    "availability_rate": "10.00",
    "utilisation_rate": "100.00",
    "optional_rate": "150.00",
}


def post(client, path, data=None):
    response = client.post(f"/api/v1/{path}/", data or {})
    assert response.status_code < 300, response.text
    return response.json()


def refusal(client, path, data=None):
    response = client.post(f"/api/v1/{path}/", data or {})
    assert 400 <= response.status_code < 500, response.text
    return response.text


@pytest.fixture
def market(world):
    operator = world.api(world.operator)
    admin = world.api(world.admin)
    now = timezone.now()
    post(operator, "stor-seasons", SEASON)
    span = {"opens_at": now - timedelta(minutes=2), "closes_at": now + timedelta(minutes=2)}
    round = post(operator, "stor-rounds", {"number": 1, "seasons": TENDER["seasons"], **span})["id"]
    post(operator, f"stor-agreements/{post(admin, 'stor-agreements', {'units': ['DEMO-1']})['id']}/agree")
    return operator, admin, round


def test_a_tender_is_sealed_until_its_round_closes_and_then_becomes_contracts(world, market):
    operator, admin, round = market
    first, second = (post(admin, "stor-tenders", TENDER)["id"] for _ in range(2))
    assert operator.get("/api/v1/stor-tenders/").json()["results"] == []
    post(operator, f"stor-rounds/{round}/close")
    assert "not open" in refusal(admin, f"stor-tenders/{first}/withdraw")
    assert "not open" in refusal(admin, "stor-tenders", TENDER | {"round": round})
    refusal(admin, f"stor-tenders/{first}/accept")
    post(operator, f"stor-tenders/{first}/accept")
    assert sum(contract.value for contract in Contract.objects.all()) == (6 * 6 + 4) * 30
    assert "already holds" in refusal(operator, f"stor-tenders/{second}/accept")
    assert post(operator, f"stor-tenders/{second}/reject", {"reason": "Dearer."})["status"] == "rejected"
    assert world.api(world.rival).get(f"/api/v1/stor-tenders/{first}/").status_code == 404


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"contracted_mw": 2}, "at least 3 MW"),
        ({"response_minutes": 241}, "within 240"),
        ({"recovery_minutes": 1201}, "at most 1200"),
        ({"maximum_utilisation_minutes": 119}, "for 120 minutes"),
        ({"ramp_up": "0.5"}, "longer than the response time"),
        ({"ramp_down": 0}, "above 0"),
        ({"optional_rate": "-1"}, "negative"),
    ],
)
def test_entry_criteria(market, change, words):
    assert words in refusal(market[1], "stor-tenders", TENDER | change)


def test_a_bm_unit_cannot_be_flexible_and_an_unlisted_unit_cannot_tender(world, market):
    Unit.objects.filter(pk=world.unit.pk).update(kind="primary")
    assert "non-BM units only" in refusal(market[1], "stor-tenders", TENDER | {"service": "flexible"})
    assert "framework" in refusal(world.api(world.rival), "stor-tenders", TENDER | {"unit": "RIVAL-1"})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"first_day": "2026-02-07"}, "runs from"),
        ({"last_day": "2026-04-01"}, "31 March"),
        ({"last_day": "2026-02-07"}, "before the first"),
        ({"number": 6}, "exists already"),
        ({"working_windows": "07:00-09:00, 08:30-10:00"}, "overlap"),
        ({"working_windows": "7am to 9am"}, "half hour"),
        ({"working_windows": "00:00-24:00"}, "at most 22 hours"),
    ],
)
def test_bad_seasons(market, change, words):
    later = SEASON | {"number": 5, "first_day": "2026-02-08", "last_day": "2026-02-20"}
    assert words in refusal(market[0], "stor-seasons", later | change)
    assert Season.objects.count() == 1


def test_what_has_been_awarded_cannot_drift(market):
    operator = market[0]
    post(operator, "stor-tenders/record", TENDER)
    season = Season.objects.get().pk
    contract = Contract.objects.first().pk
    assert "no longer change" in operator.patch(f"/api/v1/stor-seasons/{season}/", {"last_day": "2026-02-09"}).text
    assert "takes its MW and price" in operator.patch(f"/api/v1/contracts/{contract}/", {"mw": 9}).text
    assert set(Contract.objects.values_list("mw", flat=True)) == {6}


def test_an_approved_stor_application_lists_a_unit(world, market):
    approval = {"unit": world.rival_unit, "service": "STOR", "quantities": {"STOR": 6}}
    applications.record(actor=world.operator, now=timezone.now(), **approval)
    assert post(world.api(world.rival), "stor-tenders", TENDER | {"unit": "RIVAL-1"})["status"] == "submitted"
