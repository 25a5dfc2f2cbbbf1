from datetime import timedelta

import pytest
from django.utils import timezone

from contracts.auction.services import running
from contracts.prequalification import services as applications
from contracts.terms.products import products_of
from portal.kit.calendar import london_date


def open_auction(world, *, days_ahead=3):
    """Both of the world's units are approved for 20 MW of DC and of Quick Reserve."""
    for unit in (world.unit, world.rival_unit):
        for service in ("DC", "QR"):
            mw = dict.fromkeys(products_of(service), 20)
            applications.record(actor=world.operator, unit=unit, service=service, quantities=mw, now=timezone.now())
    return running.schedule(london_date(timezone.now()) + timedelta(days=days_ahead))


@pytest.fixture
def auction(world):
    return open_auction(world)


def basket(name="first", price="2.00", mw=10, *, window=1, product="DCL", **more):
    orders = [{"type": "PARENT", "price": "0"}, {"type": "CHILD", "price": price, "quantities": {product: mw}}]
    service = "Response" if product.startswith("D") else "Quick Reserve"
    return {"name": name, "service": service, "window": window, "orders": orders, **more}


def bid(api, auction, *baskets, unit="DEMO-1", **more):
    return api.post(f"/api/v1/auctions/{auction.pk}/bid/", {"unit": unit, "baskets": baskets, **more})


def fields(response):
    assert response.status_code == 400, response.content
    return [detail["field"] for detail in response.json()["error"]["details"]]


def rows(api, path):
    return api.get(f"/api/v1/{path}").json()["results"]


def closed(world, auction):
    """We offer 10 MW at £2 and a dear basket, the rival 20 MW at £5; the operator buys 25 MW at up to £9."""
    bid(world.api(world.trader), auction, basket(), basket("dear", "30.00", window=2))
    bid(world.api(world.rival), auction, basket("secret", "5.00", 20), unit="RIVAL-1")
    operator = world.api(world.operator)
    operator.post("/api/v1/buy-orders/", {"auction": auction.pk, "product": "DCL", "mw": 25, "price": "9.00"})
    operator.post(f"/api/v1/auctions/{auction.pk}/move-gate/", {"reason": "Testing"})
    auction.refresh_from_db()
    return operator


def published(world, auction):
    closed(world, auction).post(f"/api/v1/auctions/{auction.pk}/publish/")
    auction.refresh_from_db()
    return auction
