"""No part of a request is passed over in silence."""

import http.client
from urllib.parse import urlsplit

import pytest

from portal.accounts import tokens
from tests.support.world import make_world


def test_a_chunked_body_is_refused(live_server, transactional_db):
    world = make_world()
    _, secret = tokens.issue(actor=world.admin, name="Ours", scopes=world.admin.permissions)
    connection = http.client.HTTPConnection(urlsplit(live_server.url).netloc)
    headers = {"Authorization": f"Bearer {secret}", "Content-Type": "application/json"}
    connection.request("PATCH", f"/api/v1/units/{world.unit.pk}/", iter([b'{"name": "New"}']), headers)
    answer = connection.getresponse()
    assert (answer.status, b"Content-Length" in answer.read()) == (411, True)
    connection.close()


@pytest.fixture
def three(world):
    for product in ("DCL", "DMH", "DRL"):
        world.contract(product, "2026-03-02T15:00Z", mw=2)
    world.contract("DCL", "2026-03-02T15:00Z", unit=world.rival_unit)
    return world


def listed(world, actor, query):
    rows = world.api(actor).get(f"/api/v1/contracts/?{query}").json()["results"]
    return sorted((row["unit"], row["product"]) for row in rows)


def test_a_repeated_filter_matches_any_of_its_values(three):
    both = "unit=DEMO-1&unit=RIVAL-1"
    assert listed(three, three.operator, f"{both}&product=DCL") == [("DEMO-1", "DCL"), ("RIVAL-1", "DCL")]
    assert listed(three, three.admin, "product=DCL&product=DRL&product=") == [("DEMO-1", "DCL"), ("DEMO-1", "DRL")]
    assert "RIVAL-1" not in str(three.api(three.admin).get(f"/api/v1/contracts/?{both}").json().get("results"))
    page = three.pages(three.admin).get("/contracts/?product=DCL&product=DRL").text
    assert "DCL or DRL" in page


@pytest.mark.parametrize(
    ("url", "field"),
    [
        ("contracts/?product=DCL&product=nonsense", "product"),
        ("contracts/?from=2026-03-01&from=2026-03-02", "from"),
        ("results/losses/?from=2026-03-01&from=2026-03-02", "from"),
    ],
)
def test_a_wrong_value_or_a_second_bound_is_refused(three, url, field):
    answer = three.api(three.admin).get(f"/api/v1/{url}")
    assert (answer.status_code, answer.json()["error"]["details"][0]["field"]) == (400, field)
