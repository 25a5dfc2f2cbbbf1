"""What every resource shares, shown on contracts."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from contracts.awards.models import Contract

NEW = {"unit": "DEMO-1", "product": "DCL", "start": "2026-07-01T14:00:00", "mw": 10, "price": "4.50"}


def test_a_record_is_made_read_and_changed_in_utc_with_money_as_text(world):
    api = world.api(world.operator)
    made = api.post("/api/v1/contracts/", NEW)
    assert made.status_code == 201
    assert (
        made.json().items()
        >= {**NEW, "start": "2026-07-01T14:00:00Z", "end": "2026-07-01T18:00:00Z", "value": "180.00"}.items()
    )
    changed = api.patch(f"/api/v1/contracts/{made.json()['id']}/", {"mw": 20}).json()
    assert (changed["mw"], changed["price"]) == (20, "4.50")
    assert world.api(world.viewer).get("/api/v1/contracts/?unit=DEMO-1&from=2026-07-01").json()["results"] == [changed]
    assert world.api(world.rival).get("/api/v1/contracts/").json()["results"] == []


def test_a_page_takes_londons_time_and_keeps_what_was_typed(world):
    pages = world.pages(world.operator)
    refused = pages.post("/contracts/create/", NEW)
    assert refused.status_code == 400
    assert "covers one EFA block" in refused.text
    assert 'value="4.50"' in refused.text
    assert pages.post("/contracts/create/", NEW | {"start": "2026-07-01T15:00"}, follow=True).status_code == 200
    assert Contract.objects.get().start.hour == 14


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"mw": "ten"}, "mw"),
        ({"mw": [1]}, "mw"),
        ({"colour": 1}, "colour"),
        ({"unit": "NONE"}, "unit"),
        ({"start": "0001-01-01"}, "start"),
    ],
)
def test_errors_have_one_shape_and_name_the_field(world, change, field):
    response = world.api(world.operator).post("/api/v1/contracts/", NEW | change)
    assert response.status_code == 400
    assert response.json()["error"]["details"][0]["field"] == field
    assert not Contract.objects.exists()


def test_a_repeated_idempotency_key_gets_the_first_answer(world):
    api = world.api(world.admin)
    key = {"Idempotency-Key": "one"}
    first, again = (api.post("/api/v1/tokens/", {"name": "robot"}, headers=key) for _ in range(2))
    assert (again.status_code, again["Idempotent-Replayed"]) == (201, "true")
    assert {**again.json(), "secret": first.json()["secret"]} == first.json()
    assert "secret" not in again.json()
    assert api.post("/api/v1/tokens/", {"name": "other"}, headers=key).status_code == 409


def test_lists_sort_page_and_export(world):
    for hour, mw in (("03", 5), ("07", 7), ("11", 6)):
        world.contract("DCL", f"2026-03-02T{hour}:00Z", mw)
    api = world.api(world.viewer)
    first = api.get("/api/v1/contracts/?sort=-mw&page_size=2").json()
    assert [row["mw"] for row in first["results"] + api.get(first["next"]).json()["results"]] == [7, 6, 5]
    exported = b"".join(world.pages(world.viewer).get("/contracts/?sort=mw&export=csv").streaming_content).decode()
    assert exported.splitlines()[1].startswith("2026-03-02T03:00:00Z,DEMO-1,DCL,5,4.00,80.00")
    assert api.get("/api/v1/contracts/?sort=company__bank_account_number").status_code == 400
    assert api.get("/api/v1/contracts/?unit=RIVAL-1").status_code == 400


def test_limits_of_rate_and_size(world, settings):
    api = world.api(world.admin)
    assert api.post("/api/v1/tokens/", {}, CONTENT_LENGTH=str(2**30)).json()["error"]["code"] == "too_large"
    assert api.post("/api/v1/tokens/", "[" * 100_000, content_type="application/json").status_code == 400
    settings.API_REQUESTS_PER_MINUTE = 2
    answers = [api.get("/api/v1/units/") for _ in range(6)]
    assert "Retry-After" in next(answer for answer in answers if answer.status_code == 429)


def test_users_text_stays_text_in_pages_and_headers(world):
    file = SimpleUploadedFile('<img src=x>"é.html', b"<script>alert(1)</script>")
    pages = world.pages(world.analyst)
    landed = pages.post("/uploads/create/", {"files": [file]}, follow=True)
    assert "&lt;img src=x&gt;" in landed.text
    assert "<img src=x>" not in landed.text
    download = pages.get(landed.request["PATH_INFO"] + "file/")
    assert download["Content-Disposition"].startswith("attachment;")
    assert download["Content-Type"] == "application/octet-stream"


def test_a_page_says_when_it_sorts_only_the_latest_rows_and_the_api_sorts_them_all(world, monkeypatch):
    monkeypatch.setattr("portal.web.listing.COUNT_LIMIT", 2)
    for hour, mw in (("03", 9), ("07", 5), ("11", 6)):
        world.contract("DCL", f"2026-03-02T{hour}:00Z", mw)
    page = world.pages(world.viewer).get("/contracts/?sort=-mw")
    assert [row.mw for row in page.context["listing"].page] == [6, 5]
    assert "Only the latest" in page.text
    assert [row["mw"] for row in world.api(world.viewer).get("/api/v1/contracts/?sort=-mw").json()["results"]] == [
        9,
        6,
        5,
    ]
