from datetime import date
from decimal import Decimal

import pytest

from contracts.register.rules import identifiers
from contracts.register.rules.shares import Share, Span, capacity_mw, overallocated

JANUARY = Span(date(2027, 1, 1), date(2027, 1, 31))


def test_mpans():
    # 1×3 + 2×5 + 1×43 = 56, which leaves 1 when divided by 11.
    assert identifiers.mpan("12 0000 0000 011") == "1200000000011"
    for text, words in (("1200000000012", "check digit"), ("120000000001", "13 digits"), ("1.2E+12", "rounded")):
        with pytest.raises(ValueError, match=words):
            identifiers.mpan(text)


def test_postcodes_and_bm_ids():
    assert identifiers.postcode(" sw1a1aa") == "SW1A 1AA"
    assert identifiers.bm_unit_id("v__abcd001", kind="secondary") == "V__ABCD001"
    with pytest.raises(ValueError, match="starts with 2_"):
        identifiers.bm_unit_id("T_ABC-1", kind="additional")


def test_shares_never_pass_the_whole():
    first = Share(JANUARY, Decimal(60))
    assert overallocated([first, Share(Span(date(2027, 2, 1)), Decimal(100)), Share(JANUARY, Decimal(40))]) is None
    assert overallocated([first, Share(Span(date(2027, 1, 31)), Decimal(41))]) == (date(2027, 1, 31), 101)


@pytest.mark.parametrize(("product", "mw"), [("DCL", 13), ("DCH", 11), ("DRL", 8), ("STOR", 6)])
def test_capacity_sums_shares_and_respects_stored_energy(product, mw):
    battery = Share(JANUARY, Decimal(50), Decimal(20), Decimal(16), Decimal(10))
    cold_store = Share(JANUARY, Decimal(100), demand_mw=Decimal("3.9"))
    assert capacity_mw([battery, cold_store], product=product, day=date(2027, 1, 31)) == mw
    assert capacity_mw([battery, cold_store], product=product, day=date(2027, 2, 1)) == 0
