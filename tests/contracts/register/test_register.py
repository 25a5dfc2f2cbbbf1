from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from contracts.register import formats
from contracts.register.models import Allocation, Asset, Unit
from contracts.register.queries import version_at
from portal.kit.calendar import EfaBlock

BATTERY = {
    "name": "Alder",
    "technology": "battery",
    "generation_mw": "20",
    "demand_mw": "20",
    "energy_mwh": "40",
    "postcode": "zz11zz",
    "gsp_group": "_A",
    "first_day": "2026-01-01",
}
SHEET = """Asset name;Technology;Generation (MW);Energy (MWh);Postcode;GSP group;Effective from;Unit;Share
Birch;Battery;10,5;20;ZZ1 1ZZ;Eastern;2026-01-01;new-1;60
Birch;Battery;10,5;20;ZZ1 1ZZ;Eastern;2026-01-01;DEMO-1;40
Cedar;gas turbine;30;;ZZ2 2ZZ;b;2026-01-01;;
"""


@pytest.fixture
def api(world):
    return world.api(world.admin)


def refusal(response):
    assert response.status_code == 400, response.content
    first = response.json()["error"]["details"][0]
    return first["field"], first["message"]


def asset(api, **changes):
    response = api.post("/api/v1/assets/", BATTERY | changes)
    assert response.status_code == 201, response.content
    return response.json()["id"]


def allocate(api, asset_id, unit="DEMO-1", **more):
    return api.post("/api/v1/allocations/", {"unit": unit, "asset": asset_id, "first_day": "2026-01-01", **more})


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"import_mpan": "1200000000012"}, "import_mpan"),
        ({"postcode": "nowhere"}, "postcode"),
        ({"energy_mwh": None}, "energy_mwh"),
        ({"generation_mw": 0, "demand_mw": 0}, "generation_mw"),
        ({"generation_mw": "lots"}, "generation_mw"),
        ({"latitude": 52}, "longitude"),
        ({"last_day": "2025-01-01"}, "last_day"),
        ({"name": "ALDER"}, "name"),
    ],
)
def test_a_bad_asset_is_refused_at_its_field(api, changes, field):
    asset(api)
    assert refusal(api.post("/api/v1/assets/", BATTERY | {"name": "Other"} | changes))[0] == field


def test_bm_units_need_fitting_ids(api):
    unit = {"identifier": "bm-1", "kind": "secondary", "elexon_id": "T_ELM-1", "national_grid_id": "elm-1"}
    assert refusal(api.post("/api/v1/units/", unit))[0] == "elexon_id"
    assert (
        refusal(api.post("/api/v1/units/", unit | {"kind": "primary", "national_grid_id": ""}))[0] == "national_grid_id"
    )
    made = api.post("/api/v1/units/", unit | {"kind": "primary"}).json()
    assert (made["identifier"], made["national_grid_id"]) == ("BM-1", "ELM-1")
    assert "Another unit" in refusal(api.post("/api/v1/units/", unit | {"kind": "primary", "identifier": "BM-2"}))[1]
    assert refusal(api.patch(f"/api/v1/units/{made['id']}/", {"identifier": "BM-3"}))[0] == "identifier"


def test_allocations_keep_the_rules(api, world):
    first = asset(api)
    far = asset(api, name="Far", gsp_group="_P")
    api.post("/api/v1/units/", {"identifier": "SECOND"})
    assert allocate(api, first, share_percent=60).status_code == 201
    assert "add up to 101%" in refusal(allocate(api, first, "SECOND", share_percent=41))[1]
    assert "one GSP group" in refusal(allocate(api, far))[1]
    assert "already in" in refusal(allocate(api, first, share_percent=1))[1]
    assert "effective only from" in refusal(allocate(api, far, "SECOND", first_day="2025-12-31"))[1]
    assert refusal(allocate(api, first, "RIVAL-1"))[0] == "unit"
    assert refusal(api.patch(f"/api/v1/assets/{first}/", {"last_day": "2026-06-01"}))[0] == "last_day"
    assert api.delete(f"/api/v1/assets/{first}/").status_code == 400
    assert api.get(f"/api/v1/units/{world.unit.pk}/capacity/").json()["capacity_mw"]["DCL"] == 12
    assert Unit.objects.get(pk=world.unit.pk).energy_limited


def test_a_contract_keeps_its_version_and_freezes_the_assets(api, world):
    first = asset(api)
    second = asset(api, name="Second")
    allocation = allocate(api, first).json()["id"]
    before = timezone.now()
    block = EfaBlock.containing(before + timedelta(days=2))
    world.contract("DCL", block.start)
    assert "5.10" in refusal(allocate(api, second))[1]
    assert "5.10" in refusal(api.patch(f"/api/v1/assets/{first}/", {"generation_mw": 5}))[1]
    assert "5.10" in refusal(api.delete(f"/api/v1/allocations/{allocation}/"))[1]
    assert allocate(api, second, first_day=str(block.day + timedelta(days=1))).status_code == 201
    assert api.patch(f"/api/v1/allocations/{allocation}/", {"last_day": str(block.day)}).status_code == 200
    assert [len(version_at(world.unit, at).snapshot["allocations"]) for at in (before, timezone.now())] == [1, 2]
    assert world.unit.versions.count() == 3


def upload(api, text, **more):
    content = text if isinstance(text, bytes) else text.encode()
    return api.post(
        "/api/v1/assets/upload/", {"file": SimpleUploadedFile("a.csv", content), **more}, format="multipart"
    )


def test_an_import_is_previewed_then_made_once(api, world):
    preview = upload(api, SHEET, dry_run="true").json()
    assert [change["unit_action"] for change in preview["changes"]] == ["new", "unchanged", ""]
    assert not Asset.objects.exists()
    stolen = world.api(world.rival).post("/api/v1/assets/upload/", {"preview": preview["preview"]}, format="multipart")
    assert stolen.status_code == 400
    assert api.post("/api/v1/assets/upload/", {"preview": preview["preview"]}, format="multipart").status_code == 200
    assert list(Asset.objects.order_by("name").values_list("generation_mw", "gsp_group")) == [(10.5, "_A"), (30, "_B")]
    again = upload(api, SHEET).json()["changes"]
    assert {change["asset_action"] for change in again} | {again[0]["allocation_action"]} == {"unchanged"}
    assert Allocation.objects.count() == 2


def test_an_import_names_every_bad_row_and_saves_none(api):
    details = upload(api, SHEET.replace(";40", ";41").replace("ZZ2 2ZZ", "none")).json()["error"]["details"]
    assert [(each["row"], each["column"]) for each in details] == [(3, "Share"), (4, "Postcode")]
    assert not Asset.objects.exists()


def test_columns_that_are_not_understood_are_named(api):
    assert (
        '"Portion"'
        in upload(api, SHEET.replace("Share", "Portion").replace("DEMO-1", ""), dry_run="true").json()["warnings"][0]
    )


def test_the_template_imports(api):
    assert upload(api, formats.template()).json()["changes"][0]["unit"] == "EXAMPLE-1"


def test_the_page_previews_and_confirms(world):
    pages = world.pages(world.admin)
    shown = pages.post("/assets/upload/", {"file": SimpleUploadedFile("a.csv", SHEET.encode()), "dry_run": "true"})
    assert b"Nothing is saved yet" in shown.content
    assert pages.post("/assets/upload/", {"preview": shown.context["preview"]}).status_code == 302
    assert b"Cedar" in pages.get("/assets/?q=zz2").content
