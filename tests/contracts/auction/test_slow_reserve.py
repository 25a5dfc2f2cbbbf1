"""Flexible groups and linked windows, from entry to the published files."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
import time_machine
from django.utils import timezone

from contracts.auction.formats.stored import draft_from_json, draft_to_json
from contracts.auction.models import Auction, Basket
from contracts.auction.rules import outcome, search, verify
from contracts.auction.rules.links import links_in_words, parse_links
from contracts.awards.models import Contract
from contracts.prequalification import services as applications
from portal.accounts.models import Notification
from tests.contracts.auction import conftest as api_calls
from tests.contracts.auction.books import (
    bid,
    book,
    brute_force,
    child,
    half_hour,
    linked,
    parent,
    random_slow_book,
    slow,
)
from tests.contracts.auction.conftest import fields, rows
from tests.contracts.auction.test_bidding import upload
from tests.contracts.auction.test_clearing import cleared
from tests.contracts.auction.test_running import download


def wanted(*numbers, mw=10, price=9):
    return [bid("PSR", mw, price, half_hour(number)) for number in numbers]


def reasons(orders):
    return {each.order.id: each for each in outcome.outcomes(orders, cleared(orders))}


def test_small_books_match_brute_force_with_and_without_narrowing(monkeypatch):
    for seed in range(40):
        orders = random_slow_book(seed)
        best = brute_force(orders)
        assert cleared(orders).welfare == pytest.approx(best, abs=1e-4), seed
        with monkeypatch.context() as patch:
            patch.setattr(search, "SMALL_PART", 0)
            narrowed = cleared(orders)
        assert best * 0.9999 - 1e-4 <= narrowed.welfare <= best + 1e-4 <= narrowed.bound + 2e-4, seed


def test_a_group_wins_only_its_long_runs_and_says_why_it_lost_the_rest():
    group = [slow("A", number, parent(1, PSR=10), run=4) for number in range(1, 9)]
    found = reasons(book(*group, *wanted(1, 2, 3, 4, 6, 7, 8)))
    assert [found[each.parent.id].reason for each in group] == [*[None] * 4, "out of merit", *["run too short"] * 3]
    assert "needs 4 windows in a row" in found[group[-1].parent.id].explanation


def test_a_group_is_judged_for_loss_as_a_whole():
    # It asks £1, £1, £1 and £13: a mean of £4, although nobody pays more than £9.
    group = [slow("A", number, parent(price, PSR=10), run=4) for number, price in enumerate((1, 1, 1, 13), 1)]
    assert list(cleared(book(*group, *wanted(1, 2, 3, 4))).prices.values()) == [4] * 4


def test_a_unit_sells_the_same_mw_through_linked_windows():
    steady = [slow("A", number, parent(), child(5, PSR=mw)) for number, mw in ((1, 10), (2, 6))]
    patchy = slow("B", 1, parent(1, PSR=4))
    orders = linked(book(*steady, patchy, *wanted(1, 2)), 1, 2)
    assert [(win.basket.unit, win.mw) for win in outcome.wins(orders, cleared(orders))] == [("A", 6), ("A", 6)]
    refused = reasons(orders)[patchy.parent.id]
    assert refused.reason == "linked windows"
    assert "PSR 23:00–00:00 is linked" in refused.explanation
    assert "offered none at 23:30" in refused.explanation


def test_the_verifier_names_short_runs_uneven_links_losses_and_negative_prices():
    group = [slow("A", number, parent(2, PSR=10), run=4) for number in range(1, 5)]
    orders = linked(book(*group, *wanted(1, 2, 3, 4)), 1, 2)
    good = cleared(orders)
    cut = replace(good, sell_ratios={each.parent.id: 1 for each in group[1:]})
    assert "needs 4 windows in a row, but has 3" in " ".join(verify.faults(orders, cut))
    assert "Unit A sells different MW" in " ".join(verify.faults(orders, cut))
    negative = " ".join(verify.faults(orders, replace(good, prices=dict.fromkeys(good.prices, Decimal(-1)))))
    assert "Flexible group G is accepted at a loss" in negative
    assert "outside the limits" in negative


@pytest.mark.parametrize("day", [date(2027, 1, 13), date(2027, 3, 28), date(2027, 7, 1), date(2027, 10, 31)])
def test_links_follow_londons_clock(day):
    links = parse_links("psr 15:00 - 21:00, PSR 6:00-10:30", day)
    assert [len(link) for link in links] == [9, 12]
    assert parse_links(links_in_words(links), day) == links


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("PSR mornings", "not a product and two times"),
        ("PSR 06:10-10:30", "whole PSR windows"),
        ("PSR 10:30-06:00", "whole PSR windows"),
        ("PSR 06:00-10:30, PSR 10:00-12:00", "overlaps"),
    ],
)
def test_bad_links(text, words):
    with pytest.raises(ValueError, match=words):
        parse_links(text, date(2027, 1, 13))


def test_a_basket_outside_any_group_is_stored_with_no_keys_for_one():
    stored = {"name": "a", "service": "Response", "window": 1, "family": "", "orders": []}
    assert draft_to_json(draft_from_json(stored)) == stored


def approve_for_slow_reserve(world):
    applications.record(actor=world.operator, unit=world.unit, service="SR", quantities={"PSR": 20}, now=timezone.now())


@pytest.fixture
def api(world, auction):
    approve_for_slow_reserve(world)
    return world.api(world.trader)


def entered(*windows, **more):
    group = {"service": "Slow Reserve", "flexible_group": "night", "minimum_windows": 4} | more
    return [api_calls.basket(f"w{window}", window=window, product="PSR") | group for window in windows]


@pytest.mark.parametrize(
    ("baskets", "field"),
    [
        (entered(1, 2, 3), "baskets.0.minimum_windows"),
        (entered(1, 2, 3, 4, minimum_windows=3), "baskets.0.minimum_windows"),
        (entered(1, 2, 3, 5), "baskets.3.flexible_group"),
        (entered(1, 2, 3) + entered(4, minimum_windows=5), "baskets.3.minimum_windows"),
        (entered(1, family="loop"), "baskets.0.flexible_group"),
        (entered(1, flexible_group=""), "baskets.0.minimum_windows"),
        ([api_calls.basket(flexible_group="night", minimum_windows=4)], "baskets.0.flexible_group"),
    ],
)
def test_a_group_on_entry(api, auction, baskets, field):
    assert fields(api_calls.bid(api, auction, *baskets)) == [field]


def test_a_group_survives_a_spreadsheet_and_cannot_be_broken_by_a_withdrawal(api, auction):
    receipts = api_calls.bid(api, auction, *entered(1, 2, 3, 4, 5)).json()["receipts"]
    sheet = api.get(f"/api/v1/auctions/{auction.pk}/bids/").content
    assert upload(api, auction, sheet).json()["receipts"] == receipts
    assert {(row["flexible_group"], row["minimum_windows"]) for row in rows(api, "baskets/")} == {("night", 4)}
    assert api.delete(f"/api/v1/baskets/{Basket.objects.get(name='w3').pk}/").status_code == 400
    assert api.delete(f"/api/v1/baskets/{Basket.objects.get(name='w5').pk}/").status_code == 204


def test_the_operator_links_windows_until_the_gate_closes(api, auction, world):
    assert auction.linked_windows == "PSR 06:00–10:30, PSR 10:30–15:00, PSR 15:00–21:00"
    operator = world.api(world.operator)
    url = f"/api/v1/auctions/{auction.pk}/link-windows/"
    assert api_calls.bid(api, auction, *entered(1, 2, 3, 4)).json()["warnings"] == []
    assert fields(operator.post(url, {"linked_windows": "PSR 06:00"})) == ["linked_windows"]
    assert operator.post(url, {"linked_windows": "PSR 00:30-02:00"}).json()["linked_windows"] == "PSR 00:30–02:00"
    assert Notification.objects.filter(user=world.trader.user, title__contains="linked windows").exists()
    assert "will win none" in api_calls.bid(api, auction, *entered(1, 2, 3, 4)).json()["warnings"][0]
    assert operator.post(url, {"linked_windows": ""}).json()["linked_windows"] == ""
    with time_machine.travel(auction.closes_at):
        assert "gate has closed" in operator.post(url, {"linked_windows": "PSR 06:00-07:00"}).text


def test_groups_and_links_are_cleared_published_and_replayed(api, auction, world):
    Auction.objects.filter(pk=auction.pk).update(linked_windows="PSR 23:00-00:00")
    api_calls.bid(api, auction, *entered(1, 2, 3, 4))
    operator = world.api(world.operator)
    for window, mw in ((1, 6), (2, 9), (3, 9), (4, 9)):
        terms = {"auction": auction.pk, "product": "PSR", "window": window, "mw": mw, "price": "9.00"}
        operator.post("/api/v1/buy-orders/", terms)
    operator.post(f"/api/v1/auctions/{auction.pk}/move-gate/", {"reason": "Testing"})
    operator.post(f"/api/v1/auctions/{auction.pk}/publish/")
    assert list(Contract.objects.order_by("start").values_list("mw", flat=True)) == [6, 6, 9, 9]
    assert b"night" not in download(api, f"auctions/{auction.pk}/file/?file=sell-orders")
    replay = api.post("/api/v1/replays/", {"auction": auction.pk}).json()
    near = api.get(f"/api/v1/replays/{replay['id']}/comparison/").json()["nearness"]
    assert (near["welfare"], near["published_welfare"], near["percent_within_a_penny"]) == ("105.00", "105.00", 100)
    assert "How near it came" in world.pages(world.trader).get(f"/replays/{replay['id']}/").text
