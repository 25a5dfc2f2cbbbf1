import pytest
from django.utils import timezone
from playwright.sync_api import expect

from portal.kit.calendar import DAY, EfaBlock
from portal.web.forms import as_typed
from tests.monitoring.response.helpers import csv, lines, times
from tests.support.browser import sign_in
from tests.support.world import make_world

pytestmark = pytest.mark.browser


def test_from_the_digest_to_a_fix_that_worked(page):
    world = make_world()
    tripped = EfaBlock.containing(timezone.now() - DAY)
    for start, p in ((tripped.start, 0), (tripped.end, 10)):
        world.contract("DRL", start)
        world.upload(csv(lines(times(start, 1800, hz=2), 49.7, p)))
    sign_in(page, "analyst@test.example")
    subscribe(page)
    mark_as_fixed(page, tripped)


def subscribe(page):
    page.get_by_role("link", name="Morning digest").click()
    page.get_by_role("link", name="Send it to me each day").click()
    page.select_option("[name=chat]", "slack")
    page.click("main button.primary")
    expect(page.locator("main")).to_contain_text("Give the address of the channel's incoming webhook.")
    page.select_option("[name=chat]", "")
    page.click("main button.primary")
    page.get_by_role("link", name="Send it now").click()
    page.click("main button.primary")
    expect(page.locator("#record")).to_contain_text("Sent.")


def mark_as_fixed(page, tripped):
    page.get_by_role("link", name="Alerts", exact=True).click()
    page.get_by_role("button", name="Filter").click()
    assert "open=true" in page.url
    page.locator("tbody a").first.click()
    page.get_by_role("link", name="Acknowledge").click()
    page.click("main button.primary")
    expect(page.locator("#owner")).to_contain_text("analyst")
    page.get_by_role("link", name="Mark as fixed").click()
    page.fill("[name=fixed_at]", as_typed(tripped.end + 9 * DAY))
    page.fill("[name=note]", "Reset the inverter.")
    page.click("main button.primary")
    expect(page.locator("main")).to_contain_text("That time is still to come.")
    page.fill("[name=fixed_at]", as_typed(tripped.end))
    page.click("main button.primary")
    expect(page.locator("#outcome")).to_contain_text("The fix has worked so far")
    expect(page.locator("main")).to_contain_text("Reset the inverter.")
