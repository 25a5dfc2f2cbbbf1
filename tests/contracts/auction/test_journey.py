from datetime import timedelta

import pytest
from playwright.sync_api import expect

from portal.kit.calendar import EfaBlock
from tests.contracts.auction.conftest import basket, bid, open_auction
from tests.contracts.auction.test_slow_reserve import approve_for_slow_reserve
from tests.support.browser import sign_in
from tests.support.world import make_world


def press(page, link, **fields):
    page.locator("main").get_by_role("link", name=link, exact=True).first.click()
    for name, value in fields.items():
        page.fill(f"main [name={name}]", str(value))
    page.click("main form button.primary")


def bid_on_the_grid(page):
    """10 MW of DCL at £2 in the first two blocks, by way of two mistakes."""
    page.get_by_role("link", name="Bid", exact=True).click()
    page.get_by_role("button", name="Add a basket").click()
    page.get_by_role("button", name="Add a child").click()
    page.get_by_label("Child 1 price").fill("2.005")
    expect(page.locator(".errorlist")).to_have_text("Child 1 price: Give it in whole pence.")
    page.get_by_label("Child 1 price").fill("2")
    page.get_by_label("Child 1 DCL MW").fill("99")
    expect(page.locator(".errorlist")).to_contain_text("could sell 99 MW of DCL")
    page.get_by_label("Child 1 DCL MW").fill("10")
    page.get_by_label("Clone over windows").fill("2")
    page.get_by_role("button", name="Clone", exact=True).click()
    expect(page.locator("#state")).to_have_text("2 baskets, valid. Not submitted yet.")
    page.get_by_role("button", name="Submit the day").click()
    expect(page.locator("#state")).to_contain_text("2 baskets submitted. Receipt")


def upload_a_quiet_half_hour(page, start):
    times = (start + timedelta(milliseconds=50 * n) for n in range(36_000))
    text = "unit,t,f_hz,baseline_mw,p_mw,availability\n" + "".join(f"DEMO-1,{t.isoformat()},50,0,0,63\n" for t in times)
    page.goto("/uploads/")
    page.set_input_files("main [name=files]", {"name": "quiet.csv", "mimeType": "text/csv", "buffer": text.encode()})
    page.click("main form button.primary")


@pytest.mark.browser
def test_from_bids_to_a_scored_contract(page):
    world = make_world()
    main = page.locator("main")
    auction = open_auction(world)
    url = f"/auctions/{auction.pk}/"
    sign_in(page, world.trader.user.email)
    page.goto(url)
    bid_on_the_grid(page)
    assert bid(world.api(world.rival), auction, basket("by API", "5.00", 20), unit="RIVAL-1").status_code == 200

    sign_in(page, world.operator.user.email)
    page.goto(url)
    press(page, "Move the gate", reason="To clear it now.")
    press(page, "Add buy orders", window=1, mw=25, price=9)
    press(page, "Clear")
    expect(main).to_contain_text("The result keeps every rule")
    press(page, "Publish")

    sign_in(page, world.trader.user.email)
    page.goto(url)
    expect(page.locator(".stats")).to_contain_text("£200.00")
    expect(page.locator(".chart")).to_have_attribute("data-state", "drawn", timeout=20_000)
    page.get_by_role("link", name="Out of merit").click()
    expect(main).to_contain_text("the operator sought no DCL")
    upload_a_quiet_half_hour(page, EfaBlock(auction.day, 1).start)
    page.goto("/results/?status=paid")
    expect(page.locator("main tbody tr")).to_have_count(1)
    expect(page.locator("main tbody tr")).to_contain_text("£25.00")


@pytest.mark.browser
def test_a_flexible_group_is_built_on_the_grid(page):
    world = make_world()
    auction = open_auction(world)
    approve_for_slow_reserve(world)
    sign_in(page, world.trader.user.email)
    page.goto(f"/auctions/{auction.pk}/grid/")
    page.get_by_role("button", name="Slow Reserve 06:00: No bid, linked").click()
    expect(page.locator("#editor")).to_contain_text("PSR 06:00–10:30 is linked")
    page.get_by_role("button", name="Add a basket").click()
    page.get_by_label("Parent PSR MW").fill("10")
    page.get_by_label("Flexible group").fill("morning")
    expect(page.locator(".errorlist")).to_contain_text("needs 4 windows in a row, but covers only 1")
    page.get_by_label("Clone over windows").fill("16-23")
    page.get_by_role("button", name="Clone", exact=True).click()
    page.get_by_label("Minimum run").fill("9")
    expect(page.locator("#state")).to_have_text("9 baskets, valid. Not submitted yet.")
    page.get_by_role("button", name="Submit the day").click()
    expect(page.locator("#state")).to_contain_text("9 baskets submitted")
    assert set(auction.baskets.values_list("flexible_group", "minimum_windows")) == {("morning", 9)}
