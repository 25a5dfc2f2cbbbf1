from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.utils import timezone
from playwright.sync_api import expect

from contracts.auction import offers
from contracts.prequalification import services as applications
from contracts.register import services as register
from monitoring.planning.models import Plan
from monitoring.planning.tasks import work_out
from portal.accounts.models import AuditEntry
from tests.contracts.auction.conftest import bid, open_auction, published
from tests.monitoring.planning.helpers import frequency_csv
from tests.support.browser import sign_in
from tests.support.world import make_world

PRICES = {"wear": "10", "energy_price": "80", "spread": "20"}


def with_a_battery(world, *, mw=20, mwh=20):
    since = date(2020, 1, 1)
    values = {"name": "Cells", "technology": "battery", "postcode": "ZZ1 1ZZ", "gsp_group": "_E", "first_day": since}
    sizes = {"generation_mw": Decimal(mw), "demand_mw": Decimal(mw), "energy_mwh": Decimal(mwh)}
    then = timezone.now() - timedelta(days=3000)
    asset = register.save_asset(actor=world.admin, values=values | sizes, now=then)
    register.save_allocation(
        actor=world.admin, values={"unit": world.unit, "asset": asset, "first_day": since}, now=then
    )


def with_frequency(world):
    """One block, in which DC is called for 5% of its MW for the first hour."""
    world.upload(frequency_csv(np.concatenate([np.full(60, 49.8), np.full(180, 50.0)])))


def ask(world, **more):
    return world.api(world.trader).post("/api/v1/plans/", {"unit": "DEMO-1", "efficiency": 0.9, **more})


def test_a_plan_sizes_the_registered_battery_and_prices_it(world):
    with_a_battery(world)
    with_frequency(world)
    world.contract("DCL", "2026-01-05T03:00Z", price="4.00")
    world.contract("DCH", "2026-01-05T03:00Z", price="2.00")
    api = world.api(world.analyst)
    url = f"/api/v1/plans/{ask(world, mix='dcl=10', **PRICES).json()['id']}/"
    plan = api.get(url).json()
    assert (plan["status"], plan["mw"], plan["mwh"], plan["blocks"]) == ("done", 20, 20, 1)
    options = {option["name"]: option for option in plan["options"]}
    assert list(options) == ["given", "mix", "DC", "DM", "DR"]
    assert options["DC"]["contracts"] == {"DCL": 18, "DCH": 18}
    # Half a MWh is exported: £5 of wear over 40 MW-hours, or £30 a day against £960.
    assert (options["given"]["break_even"], options["given"]["floor_price"]) == ("0.1250", "0.13")
    margins = api.get(f"{url}margins/").json()
    assert margins["options"]["given"] == {"price": "4.00", "payment": "960.00", "margin": "930.00"}
    assert margins["options"]["DC"]["price"] == "3.00"
    assert "DM" not in margins["options"]
    stored = next(trace for trace in api.get(f"{url}worst-day/").json()["data"] if trace["name"] == "Stored")
    assert (stored["y"][0], stored["y"][-1]) == (10, 9.5)
    assert api.get(f"{url}stored-energy/?option=nothing").status_code == 404
    work_out(plan_id=plan["id"])
    assert api.get(url).json() == plan


def test_margins_are_at_the_prices_of_published_auctions(world):
    with_frequency(world)
    published(world, open_auction(world))
    plan = ask(world, mix="DCL=10", mw=20, mwh=20).json()
    margins = world.api(world.trader).get(f"/api/v1/plans/{plan['id']}/margins/").json()
    assert margins["source"].startswith("the auctions for")
    assert margins["options"]["given"]["margin"] is None  # It was given no prices of its own.
    assert Decimal(margins["options"]["given"]["price"]) > 0


def test_a_plan_is_its_companys_secret_and_uses_no_other_companys_frequency(world):
    with_frequency(world)
    plan = ask(world, mw=20, mwh=20, **PRICES).json()
    for actor in (world.rival, world.operator):
        assert world.api(actor).get(f"/api/v1/plans/{plan['id']}/").status_code == 404
    assert AuditEntry.objects.get(record_type="planning.plan").private
    theirs = world.api(world.rival).post("/api/v1/plans/", {"unit": "RIVAL-1", "efficiency": 0.9, "mw": 1, "mwh": 1})
    assert "no published frequency" in theirs.json()["error"]["message"]


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"mwh": None}, "mwh"),
        ({"efficiency": 87}, "efficiency"),
        ({"mix": "DCL=ten"}, "mix"),
        ({"wear": "10", "spread": "0"}, "energy_price"),
        ({"first_day": "2026-02-01"}, "first_day"),
    ],
)
def test_a_slip_is_named_and_saves_nothing(world, given, field):
    with_frequency(world)
    answer = ask(world, **{"mw": 20, "mwh": 20} | given)
    assert [detail["field"] for detail in answer.json()["error"]["details"]] == [field]
    assert not Plan.objects.exists()


def test_frequency_without_a_whole_block_fails_with_its_reason(world):
    world.upload(frequency_csv(np.full(100, 50.0)))
    plan = Plan.objects.get(pk=ask(world, mw=20, mwh=20).json()["id"])
    assert plan.status == "failed"
    assert "no whole EFA block" in world.pages(world.viewer).get(f"/plans/{plan.pk}/").text


def test_a_plan_begins_with_the_service_day_of_its_first_reading(world):
    world.upload(frequency_csv(np.full(240, 50.0), start=datetime(2026, 1, 4, 23, tzinfo=UTC)))
    plan = Plan.objects.get(pk=ask(world, mw=20, mwh=20).json()["id"])
    assert (plan.first_day, plan.last_day, plan.blocks) == (date(2026, 1, 5), date(2026, 1, 5), 1)


def test_planning_again_keeps_a_battery_that_was_typed_in(world):
    with_a_battery(world)
    with_frequency(world)
    pages = world.pages(world.trader)
    assert "mwh=5.0" in pages.get(f"/plans/{ask(world, mwh=5).json()['id']}/").text
    assert "mwh=" not in pages.get(f"/plans/{ask(world).json()['id']}/").text


def test_the_grid_warns_of_a_basket_that_needs_more_energy_than_the_unit_has(world):
    with_a_battery(world, mw=50, mwh=50)
    auction = open_auction(world)
    both = {"DRL": 35, "DRH": 35}
    applications.record(actor=world.operator, unit=world.unit, service="DR", quantities=both, now=timezone.now())

    def warnings(*orders):
        typed = [{"type": kind, "price": "1", "quantities": mw} for kind, mw in orders]
        basket = {"name": "Night", "service": "Response", "window": 1, "orders": typed}
        answer = bid(world.api(world.trader), auction, basket, dry_run=True).json()
        return [warning for warning in answer["warnings"] if "MWh" in warning]

    assert "could need 70 MWh" in warnings(("PARENT", both))[0]
    assert warnings(("PARENT", {"DRL": 25, "DRH": 25})) == []
    assert "could need 51 MWh" in warnings(("PARENT", {"DRL": 25, "DRH": 25}), ("CHILD", {"DCL": 4}))[0]
    assert warnings(("PARENT", {}), ("SUBSTITUTABLECHILD", {"DRL": 35}), ("SUBSTITUTABLECHILD", {"DRH": 35})) == []


def test_an_offer_is_cut_to_what_the_unit_may_sell():
    offer = offers.in_query({"offer": "Plan", "DCL": "30", "DRH": "5", "price": "-9999"}, approved_mw={"DCL": 20})
    assert offer["quantities"] == {"DCL": 20}
    assert Decimal(offer["price"]) > -9999
    assert offers.in_query({"offer": "Plan", "DCL": "many"}, approved_mw={"DCL": 20})["quantities"] == {}


@pytest.mark.browser
def test_a_plan_fills_the_grid_with_a_draft_that_is_not_submitted(page):
    world = make_world()
    with_a_battery(world)
    with_frequency(world)
    auction = open_auction(world)
    plan = ask(world, mix="DCL=10", **PRICES).json()
    sign_in(page, world.trader.user.email)
    page.goto(f"/plans/{plan['id']}/")
    expect(page.locator(".chart[data-state=drawn]")).to_have_count(2, timeout=20_000)
    page.locator("#option-given").get_by_role("link", name="Fill the grid").click()
    expect(page.locator("#state")).to_have_text("6 baskets, valid. Not submitted yet.")
    assert not auction.baskets.exists()
    expect(page.locator("#offer")).to_contain_text("Planned mix is in every response window")
    page.get_by_role("button", name="Submit the day").click()
    expect(page.locator("#state")).to_contain_text("6 baskets submitted")
    assert auction.baskets.first().orders == [{"type": "PARENT", "price": "0.13", "quantities": {"DCL": 10}}]


@pytest.mark.browser
def test_the_submit_bar_leads_to_the_energy_warning(page):
    world = make_world()
    with_a_battery(world, mw=50, mwh=2)
    auction = open_auction(world)
    sign_in(page, world.trader.user.email)
    page.goto(offers.link(auction, world.unit, name="Large", volumes_mw={"DCL": 5, "DCH": 5}, price=Decimal(1)))
    page.locator(".submit-bar").get_by_role("link", name="warning").click()
    expect(page.get_by_text("could need 2.5 MWh")).to_be_in_viewport()
