"""From a new shadow's link to a first penalty explained, in Chromium, counting the pages on the way."""

import pytest

from portal.site import welcome
from tests.monitoring.uploads.market import MARKET, METERING
from tests.support.world import PASSWORD

pytestmark = pytest.mark.browser
FILES = {"market.csv": MARKET, "metering.csv": METERING}


@pytest.fixture
def pages_seen(page, settings):
    settings.DEMO = False
    settings.SHADOW = True
    settings.PROVIDERS_RECORD_CONTRACTS = True
    seen = []
    page.on("load", lambda _: seen.append(page.url))
    page.goto(welcome.new_link())
    for name, value in {
        "company": "Acorn",
        "name": "Owner",
        "email": "owner@acorn.example",
        "password": PASSWORD,
    }.items():
        page.fill(f"[name={name}]", value)
    press(page, "Create my company")
    return seen


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).click()


def drop(page, *names):
    files = [{"name": name, "mimeType": "text/csv", "buffer": FILES[name].encode()} for name in names]
    page.set_input_files("input[type=file]", files)
    press(page, "Upload")


def test_both_files_lead_to_the_working_of_a_penalty_in_five_pages(page, pages_seen):
    drop(page, *FILES)
    assert page.input_value("[name=participant]") == "Acorn Storage"
    press(page, "Register them")
    with page.expect_navigation():
        page.locator("[aria-label=Periods] tbody a").first.click()
    assert "£10.00" in page.inner_text("main")
    assert "Schedule 3" in page.inner_text("main")
    assert len(pages_seen) == 5
    assert page.request.get(pages_seen[0]).status == 404


@pytest.mark.parametrize("order", [list(FILES), list(FILES)[::-1]], ids=["market first", "metering first"])
def test_one_file_after_the_other_leads_to_the_loss_and_its_reason_in_five_pages(page, pages_seen, order):
    for name in order:
        drop(page, name)
    press(page, "Register them")
    assert page.inner_text("#lost") == "£20.00"
    assert "MW" in page.locator("[aria-label=Periods] td.long").first.inner_text()
    assert len(pages_seen) == 5
