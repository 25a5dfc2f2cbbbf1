"""A price that a spreadsheet worked out may be a hair from its whole pence."""

from decimal import Decimal

import pytest

from contracts.auction.formats.bids import read_bids
from contracts.awards.formats import read_awards
from portal.kit.errors import InputError
from portal.kit.tables import Source

AWARD = "unit,product,mw,start,end,price\nA,DCL,10,2026-03-02T15:00,2026-03-02T19:00,"
BID = "unit,basket,window,type,DCL,price\nA,night,1,parent,10,"


def source(tmp_path, text):
    path = tmp_path / "prices.csv"
    path.write_text(text)
    return Source.from_path(path)


@pytest.mark.parametrize(("written", "price"), [("2.3000000000000003", "2.30"), ("-4.3499999999999996", "-4.35")])
def test_floating_point_noise_is_not_a_fraction_of_a_penny(tmp_path, written, price):
    (award,) = read_awards(source(tmp_path, AWARD + written))
    (basket,) = read_bids(source(tmp_path, BID + written))["A"].drafts
    assert award.price == basket.orders[0].price == Decimal(price)


def test_a_real_fraction_of_a_penny_is_never_rounded(tmp_path):
    with pytest.raises(InputError, match="whole pence"):
        read_awards(source(tmp_path, AWARD + "2.3001"))
    (basket,) = read_bids(source(tmp_path, BID + "2.3001"))["A"].drafts
    assert basket.orders[0].price == Decimal("2.3001")  # The checks on entry refuse it, and name its row.
