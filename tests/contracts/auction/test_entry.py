from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from contracts.auction.rules.book import Limits, OrderType
from contracts.auction.rules.entry import Capacity, Draft, Offer, faults, for_standing_bids
from contracts.auction.rules.timetable import timetable, windows

CAPACITY = Capacity({"DCL": 10, "DML": 10, "DCH": 400, "PBR": 10, "DRL": 5}, 12, 400, {"DRL": "it is suspended"})
P, C, S = OrderType


def offer(kind, price="1", **mw):
    return Offer(kind, Decimal(price), mw)


def messages(*drafts):
    found = faults(drafts, day=date(2027, 1, 13), capacity=CAPACITY, limits=Limits())
    return [f"{finding.path}: {finding.message}" for finding in found]


@pytest.mark.parametrize(
    ("orders", "words"),
    [
        ([offer(P, "-20", DCL=2), offer(S, "999.99", DCL=8), offer(S, DML=10), offer(C, DCH=300)], None),
        ([offer(P, DCL=3), offer(C, DCL=4), offer(C, DCL=4)], "11 MW of DCL; the unit is approved for 10"),
        ([offer(P, DCL=7), offer(C, DML=6)], "13 MW upward in all"),
        ([offer(P, DCH=301)], "the limit is 300 MW"),
        ([offer(P, DMH=1)], "not approved for DMH"),
        ([offer(P, DRL=1)], "it is suspended"),
        ([offer(P, PBR=1)], "sells only DCL"),
        ([offer(P, "-20.01", DCL=1)], "baskets.0.orders.0.price: Give a price from −£20.00 to £999.99"),
        ([offer(P, "1.005", DCL=1)], "whole pence"),
        ([offer(C, DCL=1)], "exactly one parent"),
        ([offer(P)], "offers nothing"),
        ([offer(P, DCL=1), offer(C)], "at least 1 MW"),
    ],
)
def test_a_basket_on_entry(orders, words):
    found = messages(Draft("b", "Response", 1, tuple(orders)))
    assert [words in message for message in found] == ([True] if words else [])


def test_names_windows_and_families():
    block = Draft("block", "Response", 1, (offer(P, DCL=1),), "F")
    assert messages(block, Draft("after", "Balancing Reserve", 9, (offer(P, PBR=1),), "F")) == []
    assert "overlaps" in messages(block, Draft("inside", "Balancing Reserve", 8, (offer(P, PBR=1),), "F"))[0]
    assert "already named" in messages(block, block)[0]
    assert "windows 1 to 6" in messages(Draft("late", "Response", 7, block.orders))[0]


def test_the_limits_on_baskets_children_and_reserve_prices():
    def response(count):
        return [Draft(f"b{number}", "Response", 1, (offer(P, DCH=1),)) for number in range(count)]

    def reserve(count):
        return [Draft(f"r{number}", "Balancing Reserve", 1, (offer(P, "-20", PBR=1),)) for number in range(count)]

    def with_orders(children, substitutable):
        return Draft("b", "Response", 1, (offer(P), *[offer(C, DCH=1)] * children, *[offer(S, DCH=1)] * substitutable))

    assert messages(*response(25), *reserve(100)) == messages(with_orders(10, 10)) == []
    assert messages(*response(26)) == ["baskets.25.name: A unit has at most 25 Response baskets in a day."]
    assert "at most 100 Balancing Reserve baskets" in messages(*reserve(101))[0]
    assert "at most 10 children" in messages(with_orders(11, 0))[0]
    assert "at most 10 substitutable children" in messages(with_orders(0, 11))[0]
    assert "from £0.00 to" in messages(Draft("q", "Quick Reserve", 1, (offer(P, "-0.01", PQR=1),)))[0]
    assert faults(response(26), day=date(2027, 1, 13), capacity=CAPACITY, limits=for_standing_bids(Limits())) == []


def test_the_timetable_follows_londons_clocks():
    times = timetable(date(2027, 4, 2))
    assert times.opens_at == datetime(2027, 3, 18, 8, tzinfo=UTC)
    assert times.closes_at == datetime(2027, 4, 1, 13, tzinfo=UTC)
    days = date(2027, 3, 28), date(2027, 6, 1), date(2027, 10, 31)
    assert [len(windows(day, "Quick Reserve")) for day in days] == [46, 48, 50]
