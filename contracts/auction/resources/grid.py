"""What the bidding grid's script needs to know."""

from collections import defaultdict
from datetime import date
from statistics import mean
from typing import Any
from urllib.parse import urlencode

from django.http import HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.urls import reverse

from contracts.auction import offers, queries
from contracts.auction.models import Auction, Price
from contracts.auction.rules.book import SLOW_RESERVE
from contracts.auction.rules.entry import LEAST_RUN, Capacity
from contracts.auction.rules.links import clock, link_in_words
from contracts.auction.rules.timetable import SERVICE_TYPES, windows
from contracts.register.models import Unit
from portal.kit.calendar import EfaBlock, spoken
from portal.kit.money import to_penny
from portal.web.endpoints import Call

RECENT_AUCTIONS = 7
BLOCKS = range(1, 7)


def show(call: Call) -> HttpResponse:
    """
    The grid's page, for the unit that is asked for or else the first that is approved.

    A link from `offers` adds baskets to the trader's draft.
    With `?standing`, it gives the script the bids as they now stand, and a token for the session as it now is.
    """
    auction = call.obj
    asked = call.request.GET.get("unit", "")
    units = list(
        call.actor.scope(Unit.objects.filter(applications__status="approved")).distinct().order_by("identifier")
    )
    by_identifier = {unit.identifier: unit for unit in units}
    unit = by_identifier.get(asked) if asked else next(iter(units), None)
    if unit and "standing" in call.request.GET:
        return JsonResponse(_standing(auction, unit) | {"csrf": get_token(call.request)})
    context: dict[str, Any] = {
        "object": auction,
        "units": units,
        "unit": unit,
        "asked": asked,
        "is_open": auction.is_open(call.now),
        "may_copy": queries.may_copy_into(call.actor, auction),
    }
    if unit:
        capacity = queries.capacity(unit, auction.day)
        context["setup"] = _setup(auction, unit, capacity) | {
            "csrf": get_token(call.request),
            "drafts_of": f"{call.actor.user.pk}/{auction.pk}" if call.actor.user else "",
            "offer": offers.in_query(call.request.GET, approved_mw=capacity.approved_mw),
        }
        products = [product for service in context["setup"]["services"] for product in service["products"]]
        context["recent"] = _recent_prices(auction, products)
    return render(call.request, "contracts/auction/grid.html", context)


def _recent_prices(auction: Auction, products: list[str]) -> dict[str, Any]:
    """For each product and EFA block, the mean price in the last auction published, and the range over several."""
    published = Auction.objects.filter(status=Auction.Status.PUBLISHED, day__lt=auction.day)
    days = list(published.order_by("-day").values_list("day", flat=True)[:RECENT_AUCTIONS])
    prices = Price.objects.filter(auction__day__in=days, product__in=products).exclude(price=None)
    by_block: dict[tuple[str, int], list[tuple[date, Any]]] = defaultdict(list)
    for product, start, day, price in prices.values_list("product", "start", "auction__day", "price"):
        by_block[product, EfaBlock.containing(start).number].append((day, price))

    def cell(product: str, block: int) -> dict[str, Any] | None:
        found = by_block[product, block]
        if not found:
            return None
        last = [price for day, price in found if day == days[0]]
        every = [price for _, price in found]
        return {"last": to_penny(mean(last)) if last else None, "low": min(every), "high": max(every)}

    rows = {product: [cell(product, block) for block in BLOCKS] for product in products}
    return {"days": days, "blocks": BLOCKS, "rows": [(product, cells) for product, cells in rows.items() if any(cells)]}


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


def _standing(auction: Auction, unit: Unit) -> dict[str, Any]:
    receipt = queries.standing(auction, unit)
    if receipt is None:
        return {"receipt": 0, "baskets": [], "sent": ""}
    sent = f"{receipt.sent_by} at {spoken(receipt.received_at)}"
    return {"receipt": receipt.pk, "baskets": receipt.content, "sent": sent}


def _setup(auction: Auction, unit: Unit, capacity: Capacity) -> dict[str, Any]:
    standing = _standing(auction, unit)
    offered = {
        product for basket in standing["baskets"] for order in basket["orders"] for product in order["quantities"]
    }
    services = []
    for service, products in SERVICE_TYPES.items():
        shown = [product for product in products if capacity.approved_mw.get(product) or product in offered]
        if shown:
            services.append(
                {
                    "name": service,
                    "products": {product: capacity.approved_mw.get(product, 0) for product in shown},
                    "windows": _windows(auction, service),
                    "least_run": LEAST_RUN if service == SLOW_RESERVE else None,
                }
            )
    return {
        "url": reverse("api:auctions-bid", args=[auction.pk]),
        "receipts_url": reverse("submissions-list"),
        "unit": unit.identifier,
        "grid_url": f"{reverse('auctions-grid', args=[auction.pk])}?{urlencode({'unit': unit.identifier})}",
        "services": services,
        **standing,
    }
