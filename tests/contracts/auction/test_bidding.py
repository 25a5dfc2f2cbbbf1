import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

import pytest
import time_machine
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.utils import timezone

from contracts.advisers import Advisers
from contracts.auction import advice, queries
from contracts.auction.formats.stored import draft_from_json
from contracts.auction.models import Auction, Basket, Submission
from contracts.auction.rules.timetable import same_windows
from contracts.auction.services import bidding, running
from contracts.prequalification import services as applications
from contracts.register.models import Unit
from portal.kit.calendar import EfaBlock
from portal.kit.errors import Refused
from tests.contracts.auction.conftest import basket, bid, closed, fields, open_auction, rows
from tests.support.world import make_world

SHEET = (
    "unit,basket,window,type,price,DCL,PQR\ndemo-1,a,1,Parent,1.5,5,\ndemo-1,A,1,child,2,10,\nDEMO-1,b,9,parent,3,,20\n"
)
DRAFT = draft_from_json(
    {"name": "x", "service": "Response", "window": 1, "family": ""}
    | {"orders": [{"type": "PARENT", "price": "1", "quantities": {"DCL": 5}}]}
)


@pytest.fixture
def api(world):
    return world.api(world.trader)


def upload(api, auction, content, **more):
    file = SimpleUploadedFile("bids.csv", content if isinstance(content, bytes) else content.encode())
    return api.post(f"/api/v1/auctions/{auction.pk}/upload-bids/", {"file": file, **more}, format="multipart")


def names(**filters):
    return sorted(Basket.objects.filter(**filters).values_list("name", flat=True))


def test_a_day_is_replaced_whole_and_a_repeat_gets_the_same_receipt(api, world, time_machine):
    time_machine.move_to("2026-06-01T09:00Z")  # From 2027 a unit that has sent no data is warned.
    auction = open_auction(world)
    assert bid(api, auction, basket(), dry_run=True).json() == {"dry_run": True, "receipts": [], "warnings": []}
    assert not Submission.objects.exists()
    first = bid(api, auction, basket(), basket("second")).json()["receipts"]
    assert bid(api, auction, basket(price="2"), basket("second")).json()["receipts"] == first
    assert fields(bid(api, auction, basket("fine"), basket("big", mw=21))) == ["baskets.1.orders"]
    assert names() == ["first", "second"]
    bid(api, auction, basket("third"))
    assert names() == ["third"]
    assert [(row["standing"], row["basket_count"]) for row in rows(api, "submissions/")] == [(True, 1), (False, 2)]


def test_faults_name_their_field(api, auction):
    assert fields(bid(api, auction, basket(price="1.234"))) == ["baskets.0.orders.1.price"]
    assert fields(bid(api, auction, basket(price="1000"))) == ["baskets.0.orders.1.price"]
    assert fields(bid(api, auction, basket(mw=1.5))) == ["baskets.0.orders.1.quantities.DCL"]
    assert fields(bid(api, auction, basket(window=7))) == ["baskets.0.window"]
    assert fields(bid(api, auction, basket(), dryrun=True)) == ["dryrun"]
    assert fields(bid(api, auction, basket(), unit="RIVAL-1")) == ["unit"]


def test_one_trader_does_not_undo_another_unawares(api, auction):
    receipt = bid(api, auction, basket(), replaces=0).json()["receipts"][0]["id"]
    assert bid(api, auction, basket(), replaces=0).status_code == 200
    assert fields(bid(api, auction, basket("other"), replaces=0)) == ["replaces"]
    assert names() == ["first"]
    assert bid(api, auction, basket("other"), replaces=receipt).status_code == 200


def test_warnings_do_not_block(api, auction, world, monkeypatch):
    monkeypatch.setattr(advice, "_advisers", Advisers())
    advice.register(lambda *, product, mw, **_: [f"Mind {mw} MW of {product}."])
    world.contract("DML", EfaBlock(auction.day, 1).start)
    answer = bid(api, auction, basket()).json()
    assert "already holds a DML contract" in answer["warnings"][0]
    assert (answer["warnings"][1], len(answer["receipts"])) == ("Mind 10 MW of DCL.", 1)


def test_a_spreadsheet_goes_in_and_comes_back_the_same(api, auction):
    assert upload(api, auction, SHEET, dry_run="true").json()["receipts"] == []
    receipts = upload(api, auction, SHEET).json()["receipts"]
    assert [(row["name"], row["service"]) for row in rows(api, "baskets/")] == [
        ("a", "Response"),
        ("b", "Quick Reserve"),
    ]
    assert upload(api, auction, api.get(f"/api/v1/auctions/{auction.pk}/bids/").content).json()["receipts"] == receipts
    bad = upload(api, auction, SHEET.replace("2,10", "-21,10") + "RIVAL-1,c,1,parent,1,1,\n").json()["error"]["details"]
    assert [(each["row"], each["column"]) for each in bad] == [(3, "price"), (5, "unit")]
    assert upload(api, auction, SHEET.replace("DCL", "DLC")).json()["error"]["details"][0]["column"] == "DLC"
    assert Submission.objects.count() == 1


def test_cloning_across_windows_units_and_days(api, auction, world):
    bid(api, auction, basket())
    assert api.post(f"/api/v1/baskets/{Basket.objects.get().pk}/clone/", {"windows": "1-2, 5"}).status_code == 200
    assert names() == ["first", "first w2", "first w5"]
    later = running.schedule(auction.day + timedelta(days=1))
    other = Unit.objects.create(company=world.company, identifier="B")
    request = (
        f"/api/v1/auctions/{auction.pk}/clone/",
        {"unit": "DEMO-1", "to_units": ["DEMO-1", "B"], "to_days": [str(later.day)]},
    )
    assert "not approved" in api.post(*request).json()["error"]["message"]
    assert names(auction=later) == []
    applications.record(actor=world.operator, unit=other, service="DC", quantities={"DCL": 10}, now=timezone.now())
    assert len(api.post(*request).json()["receipts"]) == 2
    assert names(auction=later, unit=other) == ["first", "first w2", "first w5"]


def test_clones_follow_the_clock_when_it_changes():
    spring = same_windows("Quick Reserve", source=date(2027, 3, 27), target=date(2027, 3, 28))
    assert (spring[4], 5 in spring, 6 in spring, spring[7], spring[48]) == (4, False, False, 5, 46)
    assert same_windows("Quick Reserve", source=date(2027, 10, 30), target=date(2027, 10, 31))[7] == 9


def test_a_suspended_unit_can_withdraw_but_not_bid(api, auction, world):
    bid(api, auction, basket(), basket("second"))
    applications.suspend(actor=world.operator, application=world.unit.applications.get(service="DC"), reason="Faulty")
    assert "suspended" in bid(api, auction, basket("new")).json()["error"]["message"]
    assert api.delete(f"/api/v1/baskets/{Basket.objects.get(name='first').pk}/").status_code == 204
    assert names() == ["second"]
    assert api.post(f"/api/v1/auctions/{auction.pk}/withdraw/", {"unit": "DEMO-1"}).json()["basket_count"] == 0


def test_no_one_else_sees_a_bid_before_the_results(api, auction, world):
    operator = closed(world, auction)
    assert auction.status == "verified"
    secret = Basket.objects.get(name="secret")
    for client in (api, operator):
        for path in ("baskets/", "submissions/", "order-results/", f"auctions/{auction.pk}/"):
            answer = client.get(f"/api/v1/{path}")
            assert (answer.status_code, b"secret" in answer.content) == (200, False), path
        assert client.get(f"/api/v1/baskets/{secret.pk}/").status_code == 404
        assert client.get(f"/api/v1/submissions/{secret.submission_id}/").status_code == 404
        assert client.get(f"/api/v1/auctions/{auction.pk}/file/?file=sell-orders").status_code == 400
    assert not [entry for entry in rows(operator, "audit-trail/") if "Receipt" in entry["record"]]
    assert (rows(api, "buy-orders/"), rows(api, "auctions/")[0]["cost"]) == ([], None)
    assert api.get(f"/api/v1/auctions/{auction.pk}/result/").status_code == 400
    assert "Welfare" not in world.pages(world.trader).get(f"/auctions/{auction.pk}/").text


def test_the_servers_clock_closes_the_gate_before_beat_does(api, auction):
    for instant, status in ((auction.opens_at - timedelta(microseconds=1), 400), (auction.closes_at, 400)):
        with time_machine.travel(instant, tick=False):
            assert bid(api, auction, basket()).status_code == status
    with time_machine.travel(auction.closes_at - timedelta(microseconds=1), tick=False):
        assert bid(api, auction, basket()).status_code == 200


def test_a_bid_stamped_in_time_but_overtaken_by_the_closing_is_refused(auction, world):
    running.keep_timetable(now=auction.closes_at)
    with pytest.raises(Refused, match="closed"):
        bidding.submit(actor=world.trader, auction=auction, unit=world.unit, drafts=[DRAFT], now=timezone.now())


def test_a_bid_that_races_the_gate_is_in_the_book_or_refused(transactional_db):
    world = make_world()
    first = open_auction(world)
    for auction in (running.schedule(first.day + timedelta(days=n)) for n in range(6)):
        start = threading.Barrier(2)

        def send(auction=auction, start=start):
            start.wait()
            just_in_time = auction.closes_at - timedelta(microseconds=1)
            try:
                bidding.submit(actor=world.trader, auction=auction, unit=world.unit, drafts=[DRAFT], now=just_in_time)
            except Refused:
                return 0
            finally:
                connection.close()
            return 1

        with ThreadPoolExecutor(1) as pool:
            sent = pool.submit(send)
            start.wait()
            running.keep_timetable(now=auction.closes_at)
            in_the_book = len(queries.admitted(auction).book.baskets)
            assert sent.result() == in_the_book == auction.submissions.count()
        assert Auction.objects.get(pk=auction.pk).status == "closed"
