import random
from dataclasses import replace
from decimal import Decimal

import pytest

from benchmarks import auction_books
from contracts.auction.rules import outcome, search, verify
from contracts.auction.rules.book import Book, Market
from contracts.auction.rules.clearing import clear
from tests.contracts.auction.books import (
    basket,
    bid,
    block,
    book,
    brute_force,
    child,
    half_hour,
    parent,
    random_book,
    substitutable,
)

DCL = Market("DCL", *block(1))


def cleared(orders, **options):
    result = clear(orders, **options)
    assert verify.faults(orders, result) == []
    return result


def test_small_books_match_brute_force_with_and_without_narrowing(monkeypatch):
    unsupported = 0
    for seed in range(60):
        orders = random_book(seed)
        best = brute_force(orders)
        unsupported += brute_force(orders, supported=False) > best + 0.01
        assert cleared(orders).welfare == pytest.approx(best, abs=1e-4), seed
        with monkeypatch.context() as patch:
            patch.setattr(search, "SMALL_PART", 0)
            narrowed = cleared(orders)
        assert best * 0.9999 - 1e-4 <= narrowed.welfare <= best + 1e-4 <= narrowed.bound + 2e-4, seed
    assert unsupported >= 10


def test_the_marginal_child_sets_the_price():
    orders = book(basket("A", parent(), child(1, DCL=30)), basket("B", parent(), child(4, DCL=40)), bid("DCL", 40, 9))
    result = cleared(orders)
    assert result.prices == {DCL: 4}
    assert (result.welfare, result.cost) == pytest.approx((4 * (360 - 30 - 40), 4 * 160))


def test_a_block_that_needs_more_than_the_last_bid_pays_is_passed_over():
    lump = basket("A", parent(7, DCL=25))
    dear = basket("B", parent(), child(12, DCL=20))
    result = cleared(book(lump, dear, bid("DCL", 20, 30), bid("DCL", 10, 6)))
    assert lump.parent.id not in result.sell_ratios
    assert (result.prices, result.welfare) == ({DCL: 12}, pytest.approx(4 * 20 * 18))


def test_a_cheap_child_carries_its_parent_and_the_price_is_rounded_up():
    # 10 MW at £5 and 20 MW at £1 need £70 over 30 MW.
    result = cleared(book(basket("A", parent(5, DCL=10), child(1, DCL=20)), bid("DCL", 30, 9)))
    assert result.prices == {DCL: Decimal("2.34")}


@pytest.mark.parametrize("orders", [(), (bid("DCL", 5, 9),), (basket("A", parent(20, DCL=5)), bid("DCL", 5, 9))])
def test_no_volume_has_no_price(orders):
    result = cleared(book(*orders))
    assert (result.prices, result.sell_ratios, result.welfare, result.gap) == ({}, {}, 0, 0)


@pytest.mark.parametrize(
    ("highest_dch", "prices"),
    [(9, {"DCL": 2, "DCH": 2}), (1, {"DCL": 3, "DCH": 1})],
)
def test_prices_of_equal_cost_are_those_nearest_to_zero(highest_dch, prices):
    result = cleared(book(basket("A", parent(2, DCL=10, DCH=10)), bid("DCL", 10, 20), bid("DCH", 10, highest_dch)))
    assert {market.product: price for market, price in result.prices.items()} == prices


def test_least_cost_comes_before_nearness_to_zero():
    # £1 off DCL saves on 20 MW, and costs £1 more on only 10 MW of DCH.
    sellers = basket("A", parent(2, DCL=10, DCH=10)), basket("B", parent(-5, DCL=10))
    result = cleared(book(*sellers, bid("DCL", 20, 20), bid("DCH", 10, 20)))
    assert {market.product: price for market, price in result.prices.items()} == {"DCL": -5, "DCH": 9}


@pytest.mark.parametrize(("service", "lowest"), [("BR", -20), ("QR", 0), ("SR", 0)])
def test_quick_and_slow_reserve_never_clear_below_zero(service, lowest):
    up = f"P{service}"
    down = f"N{service}"
    window = half_hour(1)
    sellers = (
        basket("A", parent(2, **{up: 5, down: 5}), window=window),
        basket("B", parent(30, **{up: 5}), window=window),
    )
    result = cleared(book(*sellers, bid(up, 10, 50, window), bid(down, 5, 50, window)))
    assert result.prices[Market(down, *window)] == lowest


@pytest.mark.parametrize("coupled", [False, True])
def test_the_order_of_rows_does_not_matter(coupled):
    orders = auction_books.book(units=2 if coupled else 8, seed=3, grouped=coupled, linked=coupled)
    rng = random.Random(1)
    sides = (tuple(rng.sample(side, len(side))) for side in (orders.baskets, orders.buy_orders))
    shuffled = Book(*sides, links=orders.links[::-1])
    result = cleared(orders)
    assert result == clear(shuffled)
    assert result.gap <= 1e-4


@pytest.mark.parametrize("calls", [0, 6])
def test_out_of_time_gives_a_valid_result_and_an_honest_bound(calls):
    orders = auction_books.book(units=8, seed=3)
    clock = iter([60.0] * calls)
    result = cleared(orders, seconds_left=lambda: next(clock, 0.0))
    assert result.bound >= clear(orders).welfare > result.welfare
    assert (result.welfare > 0) == bool(calls)


def test_the_verifier_names_each_broken_rule():
    first = basket("A", parent(2, DCL=10), substitutable(3, DCL=5), substitutable(3, DCL=5))
    rival = basket("A", parent(50, PBR=5), child(50, PBR=1), window=half_hour(1))
    loop = [basket("B", parent(90, DCL=1), window=block(n), family="F") for n in (1, 2)]
    bids = bid("DCL", 15, 9), bid("PBR", 1, 1, half_hour(1), joined_family="J"), bid("DCH", 1, 1, joined_family="J")
    orders = book(first, rival, *loop, *bids)
    good = cleared(orders)

    def broken(sells=(), **changes):
        return " ".join(verify.faults(orders, replace(good, sell_ratios=good.sell_ratios | dict(sells), **changes)))

    assert "partly accepted parent" in broken({first.parent.id: 0.5})
    assert "without its parent" in broken({rival.children[0].id: 1})
    assert "sum to more than 1" in broken({c.id: 0.6 for c in first.children})
    assert "overlap on unit A" in broken({rival.parent.id: 1})
    assert "Looped family F is split" in broken({loop[0].parent.id: 1})
    assert "outside 0 to 1" in broken({first.children[0].id: float("nan")})
    assert "not in the book" in broken({"stray": 1})
    assert "accepted at a loss" in broken(prices={DCL: Decimal("2.99")})
    assert "pays more than its price" in broken(prices={DCL: Decimal("9.01")})
    assert "whole pence" in broken(prices={DCL: Decimal("3.001")})
    assert "exactly when it has volume" in broken(prices={})
    assert "sells 15.000 MW but buys 0.000" in broken(buy_ratios={})
    assert "Joined buy family J is split" in broken(buy_ratios={bids[1].id: 1})
    assert "reported" in broken(welfare=1)


def test_contracts_round_children_to_nearest_and_substitutable_children_down():
    orders = book(
        basket("A", parent(1, DCL=2), child(2, DCL=10)),
        basket("B", parent(), substitutable(2, DCH=10)),
        bid("DCL", 8.5, 9),
        bid("DCH", 6.9, 9),
    )
    assert [(w.product, w.mw) for w in outcome.wins(orders, cleared(orders))] == [("DCL", 9), ("DCH", 6)]


def test_each_rejected_order_has_its_reason():
    winner = basket("A", parent(), child(1, DCL=30), child(4, DCL=30))
    other = basket("A", parent(), child(2, DCL=5))
    dear = basket("B", parent(6, DCL=5))
    lump = basket("C", parent(2, DCL=90))
    loop = [basket("D", parent(1, DCL=5), window=block(n), family="F") for n in (1, 2)]
    orders = book(winner, other, dear, lump, *loop, bid("DCL", 40, 9))
    found = {each.order.id: each for each in outcome.outcomes(orders, cleared(orders))}
    asked = [winner.parent, other.parent, other.children[0], dear.parent, lump.parent, loop[0].parent]
    assert [found[order.id].reason for order in asked] == [
        None,
        "another basket won",
        "parent rejected",
        "out of merit",
        "paradoxically rejected",
        "family rejected",
    ]
    assert "It asked £6.00; DCL cleared at £4.00." in found[dear.parent.id].explanation
