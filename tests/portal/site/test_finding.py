"""The menu, the search and the home page, as a provider's people meet them."""

import re
from decimal import Decimal

import pytest

from monitoring.results.services import Verdict, record
from tests.settlement.helpers import at, issue
from tests.support.forms import form_in
from tests.support.pages import on_one_line


def menu(client, path="/"):
    nav = re.search(r'<nav aria-label="Main">(.*?)</nav>', client.get(path).text, re.S)[1]
    return re.findall(r"<a [^>]*>(.*?)</a>", nav)


def test_a_response_provider_has_a_short_menu_and_the_rest_is_one_click_away(world):
    world.contract("DCL", "2026-03-02T15:00Z")
    client = world.pages(world.admin)
    shown = menu(client)
    assert len(shown) <= 18
    assert {"Uploads", "Statements", "Auctions", "All pages"} <= set(shown)
    assert not {"Call-offs", "Elexon data", "Webhooks"} & set(shown)
    everything = client.get("/pages/").text
    assert all(title in everything for title in ("Call-offs", "Elexon data", "Webhooks", "Glossary"))
    assert "Webhooks" in menu(client, "/webhooks/")


def test_a_service_joins_the_menu_of_the_company_that_holds_it(world):
    world.contract("PBR", "2026-03-02T15:00Z")
    assert "Elexon data" in menu(world.pages(world.admin))
    assert "Elexon data" not in menu(world.pages(world.rival))


@pytest.mark.parametrize("words", ["March 2026", "2026-03", "statement for mar"])
def test_search_finds_a_statement_by_its_month_for_its_own_company_only(world, time_machine, words):
    time_machine.move_to(at("2026-04-20"))
    world.contract("PQR", "2026-03-02T15:00Z")
    link = f'href="/statements/{issue(world).pk}/"'
    assert link in world.pages(world.viewer).get("/search/", {"q": words}).text
    assert link not in world.pages(world.viewer).get("/search/", {"q": "April 2026"}).text
    assert link not in world.pages(world.rival).get("/search/", {"q": words}).text


def test_search_finds_only_pages_that_its_user_may_open(world):
    assert 'href="/webhooks/"' in world.pages(world.admin).get("/search/?q=webhook").text
    assert 'href="/webhooks/"' not in world.pages(world.viewer).get("/search/?q=webhook").text


def test_home_opens_on_the_latest_data_and_owns_up_to_other_days(world, time_machine):
    time_machine.move_to(at("2026-06-20"))
    world.contract("DCL", "2026-01-05T15:00Z")
    paid = world.contract("PQR", "2026-03-02T15:00Z")
    verdict = Verdict(contract=paid, start=paid.start, status="paid", payment=paid.value, in_doubt=Decimal(7))
    record([verdict], why="test")
    client = world.pages(world.viewer)
    home = on_one_line(client.get("/"))
    assert "24 Feb to 2 Mar 2026" in home
    assert 'id="in-doubt"> £7.00' in home
    assert "8 period results</a> worth £160.00" in home
    assert "Every period that has ended has its data" not in home
    assert "?from=2026-02-01&amp;to=2026-02-28" in home
    assert 'href="/results/losses/?from=2026-02-24&amp;to=2026-03-02"' in home
    assert "8 period results without full data" in client.get("/?from=2026-01-01&to=2026-01-31").text
    assert "Give the earlier day first" in client.get("/?from=2026-02-01&to=2026-01-31").text


@pytest.mark.parametrize("role", ["admin", "trader", "viewer"])
def test_the_checklist_outlasts_a_first_contract_and_links_only_to_open_pages(world, role):
    world.contract("DCL", "2026-03-02T15:00Z")
    client = world.pages(getattr(world, role))
    checklist = re.search(r"first bid</h2>(.*?)</ol>", client.get("/").text, re.S)[1]
    assert {client.get(url).status_code for url in re.findall(r'href="(.*?)"', checklist)} == {200}


def test_a_button_says_what_it_does_and_a_message_what_happened(world):
    client = world.pages(world.admin)
    assert '<button class="primary">Save</button>' in client.get(f"/units/{world.unit.pk}/update/").text
    page = client.post("/units/create/", {"identifier": "NEW-1", "kind": "non-bm"}, follow=True).text
    assert "Registered the unit: NEW-1." in page


def test_a_wrong_choice_lists_the_right_ones(world):
    error = world.api(world.admin).get("/api/v1/uploads/?status=ready").json()["error"]
    assert "Choose from: queued, checking, scoring, done, failed, withdrawn." in error["message"]


@pytest.mark.parametrize(
    ("role", "words", "url"),
    [
        ("admin", "invite", "/invitations/create/"),
        ("admin", "prequalify", "/applications/create/"),
        ("admin", "register asset", "/assets/create/"),
        ("admin", "Register an asset", "/assets/create/"),
        ("operator", "clear auction", "/auctions/"),
        ("trader", "bid", "/auctions/"),
    ],
)
def test_search_finds_what_people_want_to_do(world, role, words, url):
    page = world.pages(getattr(world, role)).get("/search/", {"q": words}).text
    assert f'href="{url}"' in page[page.index("<main") :]


def test_search_offers_no_action_that_its_user_may_not_take(world):
    assert "/invitations/" not in world.pages(world.viewer).get("/search/?q=invite").text


def test_an_invitation_starts_with_the_least_role(world):
    assert form_in(world.pages(world.admin).get("/invitations/create/"))["role"] == "viewer"


def test_a_token_cannot_be_born_expired(world):
    asked = {"name": "Old", "scopes": ["view"], "expires_at": "2020-01-01T00:00Z"}
    answer = world.api(world.admin).post("/api/v1/tokens/", asked, format="json")
    assert (answer.status_code, answer.json()["error"]["details"][0]["field"]) == (400, "expires_at")
