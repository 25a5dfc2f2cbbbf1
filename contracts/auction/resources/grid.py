"""What the bidding grid's script needs to know."""

from collections import defaultdict
from typing import Any

from django.http import HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.urls import reverse

from contracts.auction import queries
from contracts.auction.models import Auction
from contracts.auction.rules.book import SLOW_RESERVE
from contracts.auction.rules.entry import LEAST_RUN
from contracts.auction.rules.links import clock, link_in_words
from contracts.auction.rules.timetable import SERVICE_TYPES, windows
from contracts.register.models import Unit
from portal.kit.calendar import EfaBlock
from portal.web.endpoints import Call


def show(call: Call) -> HttpResponse:
    auction, asked = call.obj, call.request.GET.get("unit")
    units = list(
        call.actor.scope(Unit.objects.filter(applications__status="approved")).distinct().order_by("identifier")
    )
    unit = next((unit for unit in units if unit.identifier == asked), units[0] if units else None)
    context = {"object": auction, "units": units, "unit": unit, "is_open": auction.is_open(call.now)}
    if unit:
        context["setup"] = _setup(auction, unit) | {"csrf": get_token(call.request)}
    return render(call.request, "contracts/auction/grid.html", context)


def _windows(auction: Auction, service: str) -> list[dict[str, Any]]:
    linked = defaultdict(list)
    for link in auction.links:
        for market in link:
            linked[market.service, market.start].append(link_in_words(link))
    return [
        {
            "number": number,
            "block": EfaBlock.containing(start).number,
            "start": clock(start),
            "end": clock(end),
            "links": linked[service, start],
        }
        for number, (start, end) in enumerate(windows(auction.day, service), 1)
    ]


def _setup(auction: Auction, unit: Unit) -> dict[str, Any]:
    capacity = queries.capacity(unit, auction.day)
    receipt = queries.standing(auction, unit)
    baskets = receipt.content if receipt else []
    offered = {product for basket in baskets for order in basket["orders"] for product in order["quantities"]}
    services = [
        {
            "name": service,
            "products": {product: capacity.approved_mw.get(product, 0) for product in shown},
            "windows": _windows(auction, service),
            "least_run": LEAST_RUN if service == SLOW_RESERVE else None,
        }
        for service, products in SERVICE_TYPES.items()
        if (shown := [product for product in products if capacity.approved_mw.get(product) or product in offered])
    ]
    return {
        "url": reverse("api:auctions-bid", args=[auction.pk]),
        "receipts_url": reverse("submissions-list"),
        "unit": unit.identifier,
        "receipt": receipt.pk if receipt else 0,
        "baskets": baskets,
        "services": services,
    }
