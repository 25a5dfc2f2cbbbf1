from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from contracts.auction.models import Auction, Basket, OrderResult, Price
from contracts.auction.rules import clearing
from contracts.auction.services import publishing, running
from contracts.awards.models import Contract
from contracts.prequalification import services as applications
from portal.accounts.models import Notification
from tests.contracts.auction.conftest import closed, published, rows

FILES = ("sell-orders", "buy-orders", "summary", "results-by-unit")


def contracts():
    return sorted(Contract.objects.values_list("unit__identifier", "product", "mw", "price"))


def download(api, path):
    response = api.get(f"/api/v1/{path}")
    return b"".join(response.streaming_content) if response.streaming else response.content


def test_the_timetable_opens_and_closes_gates(db):
    def statuses(day, hour):
        running.keep_timetable(now=datetime(2027, 6, day, hour, tzinfo=UTC))
        return dict(Auction.objects.values_list("day__day", "status"))

    assert statuses(1, 6) == dict.fromkeys(range(2, 16), "open") | {16: "scheduled", 17: "scheduled"}
    assert statuses(1, 7)[16] == "open"
    assert statuses(1, 12)[2] == "open"
    assert statuses(1, 13)[2] == "closed"
    assert statuses(4, 14)[5] == "closed"


def test_publishing_awards_contracts_and_gives_reasons(world, auction):
    operator = closed(world, auction)
    trader = world.api(world.trader)
    assert (auction.status, auction.welfare, auction.cost, contracts()) == ("verified", 4 * (225 - 20 - 75), 500, [])
    assert operator.get(f"/api/v1/auctions/{auction.pk}/result/").json()["prices"][0]["price"] == "5.00"
    operator.post(f"/api/v1/auctions/{auction.pk}/publish/")
    assert contracts() == [("DEMO-1", "DCL", 10, 5), ("RIVAL-1", "DCL", 15, 5)]
    assert [(row["name"], row["status"]) for row in rows(trader, "baskets/")] == [
        ("first", "accepted"),
        ("dear", "rejected"),
    ]
    assert (
        rows(trader, "order-results/")[-1]["explanation"] == "It asked £30.00; no DCL traded, with a best bid of £9.00."
    )
    assert [row["price"] for row in rows(trader, "prices/")] == ["5.00", *[None] * 5]
    curves = trader.get(f"/api/v1/prices/{Price.objects.get(window=1).pk}/curves/").json()["data"]
    assert (curves[1]["x"], curves[1]["y"]) == ([0, 10, 10, 25], [2, 2, 5, 5])
    assert (
        Notification.objects.get(user=world.trader.user, title__endswith="results").body
        == "You won 1 contract, worth £200.00."
    )
    assert b"RIVAL-1,Response,DCL,15,5.00" in download(trader, f"auctions/{auction.pk}/file/?file=results-by-unit")


def test_repeated_jobs_and_requests_award_nothing_twice(world, auction):
    published(world, auction)
    before = (contracts(), OrderResult.objects.count())
    operator = world.api(world.operator)
    running.clear_auction(auction_id=auction.pk, run=auction.run)
    running.publish_auction(auction_id=auction.pk, run=auction.run)
    for step in ("clear", "publish"):
        assert operator.post(f"/api/v1/auctions/{auction.pk}/{step}/").status_code == 400
    assert operator.delete(f"/api/v1/buy-orders/{auction.buy_orders.first().pk}/").status_code == 400
    assert (contracts(), OrderResult.objects.count()) == before


def test_a_crash_while_publishing_leaves_nothing_and_can_be_retried(world, auction, monkeypatch):
    closed(world, auction)
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(publishing, "_tell", lambda *_: 1 / 0)
        running.publish(actor=world.operator, auction=auction)
    assert (contracts(), Price.objects.count()) == ([], 0)
    running.publish_auction(auction_id=auction.pk, run=auction.run)
    assert len(contracts()) == 2


def test_a_result_that_breaks_the_rules_cannot_be_published(world, auction, monkeypatch):
    solve = clearing.clear

    def cheat(*arguments, **options):
        result = solve(*arguments, **options)
        return replace(result, prices=dict.fromkeys(result.prices, Decimal(4)))

    monkeypatch.setattr(clearing, "clear", cheat)
    operator = closed(world, auction)
    assert (auction.status, "at a loss" in auction.error) == ("failed", True)
    assert operator.post(f"/api/v1/auctions/{auction.pk}/publish/").status_code == 400


def test_a_suspension_after_clearing_forces_another_run(world, auction):
    operator = closed(world, auction)
    url = f"/api/v1/auctions/{auction.pk}/"
    applications.suspend(actor=world.operator, application=world.rival_unit.applications.get(service="DC"), reason="x")
    operator.post(f"{url}publish/")
    assert ("changed after clearing" in operator.get(url).json()["error"], contracts()) == (True, [])
    operator.post(f"{url}clear/")
    operator.post(f"{url}publish/")
    assert contracts() == [("DEMO-1", "DCL", 10, 2)]
    assert Basket.objects.get(status="excluded").exclusion == "The unit cannot sell DCL: it is suspended from DC."


def test_changed_buy_orders_void_the_result_and_overtake_its_run(world, auction):
    operator = closed(world, auction)
    assert operator.patch(f"/api/v1/buy-orders/{auction.buy_orders.first().pk}/", {"mw": 5}).status_code == 200
    running.clear_auction(auction_id=auction.pk, run=auction.run)
    assert Auction.objects.values_list("status", "welfare").get() == ("closed", None)


def test_buy_orders_are_imported_and_copied(world):
    operator = world.api(world.operator)
    auction = running.schedule(date(2027, 6, 2))
    text = (
        "orderID,auctionProduct,deliveryStart,deliveryEnd,quantity,price\n1,DCL,2027-06-01T23:00,2027-06-02T03:00,9,4\n"
    )

    def send(**options):
        data = {"file": SimpleUploadedFile("buy.csv", text.encode()), **options}
        return operator.post(f"/api/v1/auctions/{auction.pk}/import-buy-orders/", data, format="multipart").json()

    assert send()["error"]["details"][0]["option"] == "timezone"
    assert send(timezone="Europe/London")["buy_orders"] == 1
    later = running.schedule(auction.day + timedelta(days=1))
    operator.post(f"/api/v1/auctions/{later.pk}/copy-buy-orders/", {"source": auction.pk})
    assert later.buy_orders.get().start == datetime(2027, 6, 2, 22, tzinfo=UTC)


def test_a_published_day_is_replayed_from_its_files_with_other_bids(world, auction):
    published(world, auction)
    api = world.api(world.analyst)

    def post(path, **data):
        return api.post(f"/api/v1/replays/{path}", data, format="multipart").json()

    def units(replay):
        return api.get(f"/api/v1/replays/{replay['id']}/comparison/").json()["units"]

    files = [SimpleUploadedFile("x.csv", download(api, f"auctions/{auction.pk}/file/?file={kind}")) for kind in FILES]
    base = post("", downloads=files)
    assert [(row["unit"], row["revenue"], row["published_revenue"]) for row in units(base)] == [
        ("DEMO-1", "200.00", "200.00")
    ]
    # Asking £6, we become marginal: 5 MW for 4 hours.
    dearer = post(f"{base['id']}/vary/", price_change="4")
    assert (units(dearer)[0]["revenue"], units(dearer)[0]["before_revenue"]) == ("120.00", "200.00")
    same = post(f"{base['id']}/vary/", file=SimpleUploadedFile("b.xlsx", download(api, f"replays/{base['id']}/bids/")))
    assert units(same)[0]["revenue"] == "200.00"
    sheet = b"unit,basket,window,type,price,DCL\nDEMO-1,more,1,parent,1,20\n"
    assert units(post(f"{base['id']}/vary/", file=SimpleUploadedFile("b.csv", sheet)))[0]["revenue"] == "400.00"
    theirs = post(f"{base['id']}/vary/", file=SimpleUploadedFile("b.csv", sheet.replace(b"DEMO", b"RIVAL")))
    assert "not one of your units" in theirs["error"]["message"]
    assert "−£80.00" in world.pages(world.analyst).get(f"/replays/{dearer['id']}/").text
    assert (len(contracts()), rows(world.api(world.operator), "replays/")) == (2, [])


def test_a_replay_says_what_is_wrong_with_its_files(world, auction):
    published(world, auction)
    api = world.api(world.analyst)
    sell, buy = (download(api, f"auctions/{auction.pk}/file/?file={kind}") for kind in FILES[:2])

    def post(*contents):
        files = [SimpleUploadedFile("x.csv", content) for content in contents]
        return api.post("/api/v1/replays/", {"downloads": files}, format="multipart").json()

    assert "needs the buy orders" in post(sell)["error"]["message"]
    failed = api.get(f"/api/v1/replays/{post(sell.replace(b'CHILD', b'KID'), buy)['id']}/").json()
    assert (failed["status"], 'row 3, column "orderType"' in failed["error"]) == ("failed", True)
