"""An energy-limited unit keeps 10% of its DC, 20% of its DM and 40% of its DR free in the other direction."""

from datetime import date
from decimal import Decimal

import pytest
from django.utils import timezone

from contracts.auction import queries
from contracts.auction.rules import entry
from contracts.auction.rules.book import OrderType
from contracts.auction.rules.entry import Draft, Offer
from contracts.prequalification import services as applications
from contracts.terms.products import products_of

PARENT = OrderType.PARENT
SUBSTITUTE = OrderType.SUBSTITUTABLE


@pytest.fixture
def refusals(world):
    world.unit.energy_limited = True
    for service in ("DC", "DM", "DR"):
        quantities = dict.fromkeys(products_of(service), 50)
        applications.record(
            actor=world.operator, unit=world.unit, service=service, quantities=quantities, now=timezone.now()
        )

    def found(*orders, day=date(2026, 12, 1)):
        draft = Draft("One", "Response", 1, tuple(Offer(kind, Decimal(1), mw) for kind, mw in orders))
        capacity = queries.capacity_at_entry(world.unit, day)
        return [each.message for each in entry.faults([draft], day=day, capacity=capacity, limits=queries.limits())]

    return found


def test_fifty_mw_may_offer_forty_of_dm_both_ways_and_not_forty_two(refusals):
    assert refusals((PARENT, {"DML": 40, "DMH": 40})) == []
    assert "could need 50.4 MW upward" in refusals((PARENT, {"DML": 42, "DMH": 42}))[0]


def test_children_add_up_but_only_the_hungriest_substitute_counts(refusals):
    either = [(SUBSTITUTE, {"DCL": 50}), (SUBSTITUTE, {"DRL": 25})]
    assert refusals((PARENT, {"DCH": 40}), *either) != []  # 50 + 4 upward.
    either[0] = (SUBSTITUTE, {"DCL": 46})
    assert refusals((PARENT, {"DCH": 40}), *either) == []
    assert "51 MW downward" in refusals((PARENT, {"DCH": 40}), (OrderType.CHILD, {"DCH": 1}), *either)[1]


def test_it_binds_only_energy_limited_units_under_an_edition_that_has_it(world, refusals):
    full = (PARENT, {"DML": 50, "DMH": 50})
    assert refusals(full, day=date(2023, 12, 1)) == []
    world.unit.energy_limited = False
    assert refusals(full) == []
