"""Drafts and results as JSON, for the database, stored files and receipts."""

import json
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any

from contracts.auction.rules.book import Market, OrderType, Result
from contracts.auction.rules.entry import Draft, Offer
from portal.kit.calendar import iso


def draft_to_json(draft: Draft) -> dict[str, Any]:
    """One form for each meaning: the parent first, prices to the penny, and no quantities of 0."""
    orders = [
        {
            "type": o.type.value,
            "price": f"{o.price + 0:.2f}",
            "quantities": {p: mw for p, mw in o.quantities.items() if mw},
        }
        for o in sorted(draft.orders, key=lambda order: order.type is not OrderType.PARENT)
    ]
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
    orders = tuple(Offer(OrderType(o["type"]), Decimal(o["price"]), o["quantities"]) for o in data["orders"])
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
    markets = [[m.product, iso(m.start), iso(m.end), str(p), result.volumes_mw[m]] for m, p in result.prices.items()]
    ratios = {"sell": result.sell_ratios, "buy": result.buy_ratios}
    return json.dumps({**ratios, "markets": markets, "welfare": result.welfare, "bound": result.bound}).encode()


def result_from_bytes(content: bytes) -> Result:
    data = json.loads(content)
    markets = {
        Market(product, datetime.fromisoformat(start), datetime.fromisoformat(end)): (Decimal(price), mw)
        for product, start, end, price, mw in data["markets"]
    }
    prices = {m: pair[0] for m, pair in markets.items()}
    volumes = {m: pair[1] for m, pair in markets.items()}
    return Result(data["sell"], data["buy"], prices, volumes, data["welfare"], data["bound"])
