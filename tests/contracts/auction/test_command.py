import csv
import io
import json
import subprocess
import sys

import pytest
from django.core.management import CommandError, call_command

from contracts.auction.formats.reading import read_summary
from contracts.auction.management.commands.clear import Command
from contracts.awards.formats import read_awards
from portal.kit.tables import Source

WINDOW = "2027-01-12T23:00:00,2027-01-13T03:00:00"
SELL = f"""_id,auctionUnit,basketID,deliveryStart,deliveryEnd,orderID,orderType,auctionProduct,quantity,priceLimit,\
loopedBasketID,status,flexibleGroupID,_full_text
1,ASH-1,1.0,{WINDOW},11.0,PARENT,DCL,0.0,0.0,"",EXECUTED,"","'a':1,2"
2,ASH-1,1.0,{WINDOW},12.0,CHILD,DCL,30.0,-1.5,"",EXECUTED,"",x
3,ELM-1,2.0,{WINDOW},21.0,PARENT,DCL,10.0,4.25,"",EXECUTED,7.0,x
4,OAK-1,3.0,{WINDOW},31.0,PARENT,DCL,10.0,0.0,"",EXCLUDED,"",x
"""
BUY = f"orderID,auctionProduct,deliveryStart,deliveryEnd,quantity,price\n5.0,DCL,{WINDOW},40.0,9\n"


def run(*arguments):
    out = io.StringIO()
    call_command(Command(), *map(str, arguments), stdout=out, stderr=io.StringIO())
    return out.getvalue()


@pytest.fixture
def files(tmp_path):
    def write(sell=SELL, buy=BUY):
        (tmp_path / "sell.csv").write_text(sell)
        (tmp_path / "buy.csv").write_text(buy)
        return tmp_path / "sell.csv", tmp_path / "buy.csv"

    return write


def test_a_real_download_clears(files):
    result = json.loads(run(*files(), "--json"))
    assert result["prices"] == [{"product": "DCL", "start": "2027-01-12T23:00:00Z", "price": "4.25", "volume": 40}]
    assert result["sell_orders"] == {"11": 1, "12": 1, "21": 1}
    assert result["welfare"] == 4 * (360 + 45 - 42.5)
    assert "flexible groups" in result["warnings"][0]
    assert "2 of 2 baskets accepted" in run(*files())


def test_a_header_alone_is_an_empty_book(files):
    assert json.loads(run(*files(sell=SELL.splitlines()[0]), "--json"))["prices"] == []


def test_the_four_files_read_back(files, tmp_path):
    out = tmp_path / "out"
    first = json.loads(run(*files(), "--json", "--out", out))
    again = json.loads(run(out / "sell-orders.csv", out / "buy-orders.csv", "--json"))
    assert again["nearness"]["welfare_difference"] == "0.00"
    assert again | {"nearness": None} == first
    assert list(read_summary(Source.from_path(out / "summary.csv")).values()) == [(40, 4.25)]
    awards = read_awards(Source.from_path(out / "results-by-unit.csv"))
    assert [(award.unit, award.mw) for award in awards] == [("ASH-1", 30), ("ELM-1", 10)]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("CHILD,DCL", "KID,DCL", 'row 3, column "orderType"'),
        ("CHILD,DCL", "CHILD,XYZ", "is not a product"),
        ("CHILD,DCL", "CHILD,PBR", "cannot share a basket"),
        ("12.0,CHILD", "12.0,PARENT", "has 2 parents"),
        ("30.0,-1.5", "-3,-1.5", "out of range"),
        ("30.0,-1.5", "2.5,-1.5", "not a whole number"),
        ("4.25", "4.255", "whole pence"),
        ("2,ASH-1", "2,FIR-1", "another unit"),
        ("03:00:00", "03:10:00", "not a service window"),
    ],
)
def test_bad_rows_are_named(files, old, new, words):
    with pytest.raises(CommandError, match=words):
        run(*files(sell=SELL.replace(old, new)))


COLUMNS = (
    "auctionUnit,basketID,deliveryStart,deliveryEnd,orderID,orderType,auctionProduct,productID,quantity,priceLimit"
)
BOTH = f"{BUY}6,DCH,{WINDOW},10,9\n"


def one_basket(*rows):
    """Each row is orderID, orderType, auctionProduct, productID, quantity and priceLimit."""
    return "\n".join([COLUMNS, *(f"ASH-1,1,{WINDOW},{row}" for row in rows)]) + "\n"


def test_the_rows_of_a_published_order_share_a_product_id_and_are_written_so(files, tmp_path):
    sell = one_basket("11,PARENT,DCL,1,0,0", "13,CHILD,DCH,2.0,20,2", "12,CHILD,DCL,2,20,2")
    result = json.loads(run(*files(sell, BOTH), "--json", "--out", tmp_path / "out"))
    assert result["sell_orders"] == {"11": 1, "12": 0.5, "13": 0.5}
    written = csv.DictReader(io.StringIO((tmp_path / "out/sell-orders.csv").read_text(encoding="utf-8-sig")))
    assert [(row["orderID"], row["productID"]) for row in written] == [("11", "1"), ("13", "2"), ("12", "2")]


@pytest.mark.parametrize(
    ("rows", "welfare"),
    [
        (["100,PARENT,DCL,1,5,1", "101,CHILD,DCL,1,10,2", "102,CHILD,DCL,1,10,3"], 4 * (40 + 70 + 60)),
        (["100,PARENT,DCL,1,5,1", "101,CHILD,DCL,1,20,2", "101,CHILD,DCH,2,20,2"], 4 * (40 + 70 + 70)),
    ],
)
def test_an_export_whose_product_id_is_the_products_place_still_loads(files, tmp_path, rows, welfare):
    out = tmp_path / "out"
    assert json.loads(run(*files(one_basket(*rows), BOTH), "--json", "--out", out))["welfare"] == welfare
    again = json.loads(run(out / "sell-orders.csv", out / "buy-orders.csv", "--json"))
    assert (again["welfare"], len(again["sell_orders"])) == (welfare, 3)


def test_rows_of_one_order_must_agree(files):
    with pytest.raises(CommandError, match='row 3, column "productID"'):
        run(*files(one_basket("11,PARENT,DCL,1,5,1", "12,PARENT,DCH,1,5,2"), BOTH))


def test_it_says_how_near_it_came(files, tmp_path):
    # The operator is taken to have bought only the dearer child, which was not the best that it could do.
    rows = ("11,PARENT,DCL,1,0,0,1", "12,CHILD,DCH,2,10,2,0", "13,CHILD,DCH,3,10,5,1", "14,CHILD,DCL,4,40,1,1")
    sell = one_basket(*rows).replace("priceLimit", "priceLimit,acceptanceRatio")
    buy = BOTH.replace("price\n", "price,acceptanceRatio\n").replace(",9\n", ",9,1\n")
    summary = tmp_path / "summary.csv"
    summary.write_text(
        "auctionProduct,deliveryStart,deliveryEnd,clearedVolume,clearingPrice\n"
        f"DCL,{WINDOW},40,1.01\nDCH,{WINDOW},10,5\nDML,{WINDOW},0,0\n"
    )
    near = json.loads(run(*files(sell, buy), "--summary", summary, "--json"))["nearness"]
    assert (near["welfare"], near["published_welfare"]) == ("1560.00", "1440.00")
    assert [(row["service"], row["prices"], row["percent_within_a_penny"]) for row in near["services"]] == [
        ("Response", 2, 50)
    ]
    assert [(row["product"], row["difference"]) for row in near["largest_differences"]] == [("DCH", "-3.00")]
    assert "1 of 2" in run(*files(sell, buy), "--summary", summary)


@pytest.mark.parametrize("folder", ["auction", "auction-published"])
def test_published_cases(shared, tmp_path, folder):
    cases = sorted((shared / "cases" / folder).iterdir())
    assert cases
    for case in cases:
        books = case / "sell.csv", case / "buy.csv"
        (tmp_path / "result.json").write_text(run(*books, "--json"))
        checker = [sys.executable, shared / "tools/check_auction.py", *books, tmp_path / "result.json"]
        expected = json.loads((case / "expected.json").read_text())
        wanted = f"0 faults, welfare £{expected['welfare']:,.2f}, cost £{expected['cost']:,.2f}\n"
        assert subprocess.run(checker, capture_output=True, text=True).stdout == wanted, case.name
