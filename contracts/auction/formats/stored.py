"""Drafts and results as JSON, for the database, stored files and receipts."""

import json
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any

from contracts.auction.rules.book import Market, OrderType, Result
from contracts.auction.rules.entry import Draft, Offer
from portal.kit.calendar import iso


def _offer_to_json(offer: Offer) -> dict[str, Any]:
    return {
        "type": offer.type.value,
        "price": f"{offer.price + 0:.2f}",  # Adding 0 turns -0.00 into 0.00.
        "quantities": {product: mw for product, mw in offer.quantities.items() if mw},
    }


def _offer_from_json(data: Mapping[str, Any]) -> Offer:
    return Offer(OrderType(data["type"]), Decimal(data["price"]), data["quantities"])


def draft_to_json(draft: Draft) -> dict[str, Any]:
    """A draft in the one form that its meaning has: the parent first, prices to the penny, and no quantities of 0."""
    parent_first = sorted(draft.orders, key=lambda offer: offer.type is not OrderType.PARENT)
    orders = [_offer_to_json(offer) for offer in parent_first]
    # Only a basket in a flexible group has these keys, so that the digest of any other stays as its receipt has it.
    group = {"flexible_group": draft.flexible_group, "minimum_windows": draft.minimum_windows}
    return {
        "name": draft.name,
        "service": draft.service,
        "window": draft.window,
        "family": draft.family,
        **(group if draft.flexible_group else {}),
        "orders": orders,
    }


def draft_from_json(data: Mapping[str, Any]) -> Draft:
    orders = tuple(_offer_from_json(order) for order in data["orders"])
    return Draft(
        name=data["name"],
        service=data["service"],
        window=data["window"],
        orders=orders,
        family=data["family"],
        flexible_group=data.get("flexible_group") or "",
        minimum_windows=data.get("minimum_windows") or 0,
    )


def result_to_bytes(result: Result) -> bytes:
    markets = [
        [market.product, iso(market.start), iso(market.end), str(price), result.volumes_mw[market]]
        for market, price in result.prices.items()
    ]
    data = {
        "sell": result.sell_ratios,
        "buy": result.buy_ratios,
        "markets": markets,
        "welfare": result.welfare,
        "bound": result.bound,
    }
    return json.dumps(data).encode()


def result_from_bytes(content: bytes) -> Result:
    data = json.loads(content)
    prices = {}
    volumes_mw = {}
    for product, start, end, price, mw in data["markets"]:
        market = Market(product, datetime.fromisoformat(start), datetime.fromisoformat(end))
        prices[market] = Decimal(price)
        volumes_mw[market] = mw
    return Result(data["sell"], data["buy"], prices, volumes_mw, data["welfare"], data["bound"])
