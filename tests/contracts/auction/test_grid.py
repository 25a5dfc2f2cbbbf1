from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone
from playwright.sync_api import expect

from contracts.auction.services import running
from contracts.prequalification import services as applications
from contracts.register.models import Unit
from portal.kit.calendar import EfaBlock
from tests.contracts.auction.conftest import basket, bid, closed, open_auction, rows
from tests.support.browser import sign_in
from tests.support.world import PASSWORD, make_world


def second_unit(world):
    unit = Unit.objects.create(company=world.company, identifier="DEMO-2", name="Second", kind=world.unit.kind)
    applications.record(actor=world.operator, unit=unit, service="DC", quantities={"DCL": 20}, now=timezone.now())
    return unit


def type_a_basket(page, mw):
    page.get_by_role("button", name="Add a basket").click()
    page.get_by_label("Parent DCL MW").fill(str(mw))


def submit(page):
    page.get_by_role("button", name="Submit the day").click()


def offered(auction):
    return [(row.unit.identifier, row.orders[-1]["quantities"]) for row in auction.baskets.order_by("unit__identifier")]


@pytest.fixture
def trading(page):
    world = make_world()
    auction = open_auction(world)
    second_unit(world)
    sign_in(page, world.trader.user.email)
    page.goto(f"/auctions/{auction.pk}/grid/")
    page.on("dialog", lambda dialog: dialog.accept())
    return world, auction


@pytest.mark.browser
def test_a_colleagues_bids_are_shown_beside_the_traders_who_then_chooses(page, trading):
    world, auction = trading
    type_a_basket(page, 7)
    bid(world.api(world.admin), auction, basket("theirs", "3.00", 12))
    submit(page)
    for _ in range(2):  # It is the same after a reload.
        expect(page.locator(".choice")).to_contain_text("theirs: 0 MW at £0.00, child of 12 MW DCL at £3.00")
        expect(page.locator(".choice")).to_contain_text("7 MW DCL at £0.00")
        page.reload()
    page.get_by_role("button", name="Submit yours in their place").click()
    expect(page.locator("#state")).to_contain_text("1 basket submitted")
    assert offered(auction) == [("DEMO-1", {"DCL": 7})]

    page.get_by_label("Parent DCL MW").fill("8")
    bid(world.api(world.admin), auction, basket("theirs", "3.00", 13))
    submit(page)
    page.get_by_role("button", name="Keep theirs").click()
    page.reload()
    expect(page.get_by_label("Child 1 DCL MW")).to_have_value("13")
    expect(page.locator("#draft")).to_be_empty()


@pytest.mark.browser
def test_typing_outlasts_a_new_sign_in_and_a_visit_to_another_unit(page, trading):
    world, auction = trading
    type_a_basket(page, 99)
    expect(page.get_by_label("Parent DCL MW")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".submit-bar")).to_contain_text("the unit is approved for 20 MW")
    page.get_by_label("Parent DCL MW").fill("7")

    page.get_by_label("Unit", exact=True).select_option("DEMO-2")
    expect(page.locator("#submit")).to_contain_text(f"DEMO-2, {auction.day:%a} {auction.day.day} {auction.day:%b}")
    type_a_basket(page, 5)
    submit(page)
    expect(page.locator("#state")).to_contain_text("1 basket submitted")
    page.get_by_label("Unit", exact=True).select_option(label="DEMO-1 (not submitted)")
    expect(page.locator("#state")).to_have_text("1 basket, valid. Not submitted yet.")

    Session.objects.all().delete()
    submit(page)
    page.get_by_role("link", name="Sign in again").click()
    page.fill("[name=login]", world.trader.user.email)
    page.fill("[name=password]", PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_label("Parent DCL MW")).to_have_value("7")
    submit(page)
    expect(page.locator("#state")).to_contain_text("1 basket submitted")
    assert offered(auction) == [("DEMO-1", {"DCL": 7}), ("DEMO-2", {"DCL": 5})]
    page.faults[:] = [fault for fault in page.faults if "401" not in fault]


def test_a_unit_that_is_not_approved_is_never_swapped_for_another(world, auction):
    text = world.pages(world.trader).get(f"/auctions/{auction.pk}/grid/?unit=NONE").content.decode()
    assert "is not one of your approved units" in text and "Submit the day" not in text


def test_a_whole_fleet_is_copied_onto_a_day_without_replacing_any_bid(world, auction):
    second_unit(world)
    api = world.api(world.trader)
    later = running.schedule(auction.day + timedelta(days=1))
    bid(api, auction, basket(mw=10))
    bid(api, auction, basket(mw=11), unit="DEMO-2")
    bid(world.api(world.rival), auction, basket(mw=12), unit="RIVAL-1")
    assert "whole fleet" in world.pages(world.trader).get(f"/auctions/{later.pk}/").content.decode()
    bid(api, later, basket(mw=3))
    answer = api.post(f"/api/v1/auctions/{later.pk}/copy-day/", {"source": str(auction.day)}).json()
    assert offered(later) == [("DEMO-1", {"DCL": 3}), ("DEMO-2", {"DCL": 11})]
    assert answer["warnings"][0] == f"DEMO-1 already has bids for {later.day}, and keeps them."


def test_the_result_counts_baskets_that_were_left_out_and_links_to_its_own_contracts(world, auction):
    day_before = world.contract("DCL", EfaBlock(auction.day - timedelta(days=1), 3).start)
    type(day_before).objects.update(source="auction")
    world.contract("DCL", EfaBlock(auction.day, 2).start)
    closed(world, auction).post(f"/api/v1/auctions/{auction.pk}/publish/")
    text = world.pages(world.trader).get(f"/auctions/{auction.pk}/").content.decode()
    assert "Left out before clearing: 1 basket" in text and "None was" not in text
    query = f"source=auction&live=true&service_day={auction.day}"
    assert f'?{query.replace("&", "&amp;")}">1 contract<' in text
    assert len(rows(world.api(world.trader), f"contracts/?{query}")) == 1
