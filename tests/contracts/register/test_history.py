"""A period is judged by the unit as it stood at delivery, and a name belongs to one unit."""

from datetime import UTC, datetime, timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register import queries, services
from contracts.register.history import UnitHistory, unit_at
from contracts.register.models import Unit
from portal.kit.errors import InputError, Refused

BM = {"kind": "primary", "elexon_id": "T_ELM-1", "national_grid_id": "ELMB-1"}
DELIVERY = datetime(2026, 3, 10, 12, tzinfo=UTC)
DAY = timedelta(days=1)


def save(world, unit, days, **values):
    return services.save_unit(actor=world.admin, unit=unit, values=values, now=DELIVERY + days * DAY)


def contracted(world, *, recorded=-2, **values):
    unit = save(world, None, -9, identifier="ELM-1", **BM, **values)
    world.contract("PBR", DELIVERY, unit=unit)
    Contract.objects.update(created_at=DELIVERY + recorded * DAY)
    return unit


def test_later_edits_do_not_reach_back(world):
    unit = contracted(world, reserve_type="generator")
    unit = save(world, unit, 1, kind="non-bm", elexon_id="", national_grid_id="", reserve_type="supplier", mode_a=True)
    history = UnitHistory(unit)
    then = history.at(DELIVERY)
    assert (then.is_bm, then.elexon_id, then.reserve_type, then.mode_a) == (True, "T_ELM-1", "generator", False)
    assert history.at(DELIVERY + 2 * DAY).reserve_type == "supplier"
    assert then == unit
    with pytest.raises(TypeError):
        then.save()


def test_blanking_the_type_beforehand_escapes_nothing(world):
    unit = contracted(world, reserve_type="generator")
    unit = save(world, unit, -1, reserve_type="")
    unit = save(world, unit, 1, reserve_type="supplier")
    assert unit_at(unit, DELIVERY).reserve_type == "generator"


def test_a_type_that_was_never_given_can_be_given_once(world):
    unit = save(world, contracted(world), 1, reserve_type="generator")
    unit = save(world, unit, 2, reserve_type="supplier")
    assert unit_at(unit, DELIVERY).reserve_type == "generator"


def test_edits_count_for_imported_history_until_the_first_contract_is_recorded(world):
    unit = save(world, contracted(world, recorded=5), 4, energy_limited=True)
    unit = save(world, unit, 6, energy_limited=False)
    assert unit_at(unit, DELIVERY).energy_limited


def test_a_unit_loaded_without_a_version_keeps_its_past(world):
    world.contract("DRL", "2026-03-10T11:00:00Z")
    unit = services.save_unit(actor=world.admin, unit=world.unit, values={"mode_a": True}, now=timezone.now())
    assert not unit_at(unit, DELIVERY).mode_a


def test_only_the_operator_corrects_the_past(world):
    unit = save(world, contracted(world, reserve_type="generator"), 1, reserve_type="supplier")
    correction = {"version": unit.versions.get(number=2), "since": DELIVERY, "reason": "Registered wrongly."}
    with pytest.raises(PermissionDenied):
        services.backdate(actor=world.admin, **correction)
    services.backdate(actor=world.operator, **correction)
    assert unit_at(unit, DELIVERY).reserve_type == "supplier"
    assert unit_at(unit, DELIVERY - DAY).reserve_type == "generator"


@pytest.mark.parametrize(
    "values",
    [
        {"identifier": "ELMB-1"},
        {"identifier": "T_ELM-1"},
        {"identifier": "B", "kind": "primary", "elexon_id": "T_B-1", "national_grid_id": "elm-1"},
        {"identifier": "B", "kind": "primary", "elexon_id": "T_B-1", "national_grid_id": "T_ELM-1"},
    ],
)
def test_a_name_is_unique_across_all_three_ids(world, values):
    save(world, None, 0, identifier="ELM-1", **BM)
    with pytest.raises(Refused, match="Another unit has this id"):
        services.save_unit(actor=world.rival, values=values, now=DELIVERY)


def test_a_stored_clash_opens_is_reported_and_is_never_guessed(world):
    ours = save(world, None, 0, identifier="ELM-1", **BM)
    theirs = Unit.objects.create(company=world.rival.company, identifier="ELMB-1")
    assert save(world, ours, 1, name="Still editable").name == "Still editable"
    assert "ELMB-1 is also an id of another unit" in world.pages(world.rival).get(f"/units/{theirs.pk}/").text
    assert "ELM-1 shares the id ELMB-1" in world.pages(world.operator).get("/").text
    seen = world.api(world.rival).get("/api/v1/units/clashes/").json()
    assert seen == {"clashes": [{"name": "ELMB-1", "unit": "ELMB-1"}]}
    with pytest.raises(InputError, match="more than one unit"):
        queries.units_named(world.operator, ["elmb-1"])
    upload = world.upload(
        "auctionUnit,auctionProduct,executedQuantity,clearingPrice,deliveryStart,deliveryEnd\n"
        "ELMB-1,PQR,10,4,2026-03-10T15:00:00Z,2026-03-10T17:00:00Z\n",
        actor=world.operator,
    )
    assert "more than one unit" in str(upload.problems)
    assert not Contract.objects.exists()


def test_a_unit_whose_only_contract_was_transferred_keeps_its_history_too(world):
    unit = contracted(world, reserve_type="generator")
    Contract.objects.update(delivering_unit=world.rival_unit)
    assert unit_at(save(world, unit, 1, reserve_type="supplier"), DELIVERY).reserve_type == "generator"
