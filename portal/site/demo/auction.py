"""The timetable, one published auction with a replay, and bids and buy orders in the next ones."""

import random
from datetime import timedelta
from decimal import Decimal
from typing import Any

from contracts.auction.models import Auction
from contracts.auction.rules.book import OrderType
from contracts.auction.rules.entry import Draft, Offer
from contracts.auction.services import bidding, buying, replays, running
from portal.site.demo.cast import Cast

GOING = {"DCL": 4, "DCH": 3, "DML": 6, "DRL": 11, "PQR": 5}
NEED_MW = {"DCL": 70, "DCH": 90, "DML": 35, "DRL": 25, "PQR": 20}
BIDDERS = ("DEMO-4", "DEMO-5", "RIVAL-1", "RIVAL-2")


def build(cast: Cast) -> None:
    running.keep_timetable(now=cast.now)
    rng = random.Random(1)
    first, second = Auction.objects.filter(closes_at__gt=cast.now).order_by("day")[:2]
    for auction in (first, second):
        for product, mw in NEED_MW.items():
            terms: dict[str, Any] = {"product": product, "window": None, "now": cast.now}
            for share, price in ((1, 2 * GOING[product] + 5), (Decimal("0.4"), GOING[product])):
                buying.add(actor=cast.operator, auction=auction, mw=mw * share, price=Decimal(price), **terms)
        for name in BIDDERS:
            unit = cast.units[name]
            actor = cast.trader if unit.company == cast.provider else cast.rival
            bidding.submit(actor=actor, auction=auction, unit=unit, drafts=_day(rng), now=cast.now)
    later = cast.now + timedelta(microseconds=1)
    running.move_gate(actor=cast.operator, auction=first, closes_at=None, reason="To show results.", now=later)
    running.publish(actor=cast.operator, auction=first)
    first.refresh_from_db()
    replays.of_auction(actor=cast.analyst, auction=first, now=later)


def _day(rng: random.Random) -> list[Draft]:
    def offer(kind: OrderType, product: str, mw: int) -> Offer:
        return Offer(kind, Decimal(f"{GOING[product] * rng.uniform(0.5, 1.4):.2f}"), {product: mw})

    drafts = []
    for block in range(1, 7):
        either = (offer(OrderType.SUBSTITUTABLE, product, 45) for product in ("DCL", "DML", "DRL"))
        orders = offer(OrderType.PARENT, "DCL", 10), offer(OrderType.CHILD, "DCH", 40), *either
        drafts.append(Draft(f"Block {block}", "Response", block, orders))
    for window in range(35, 41):
        orders = Offer(OrderType.PARENT, Decimal(0), {}), offer(OrderType.CHILD, "PQR", 40)
        drafts.append(Draft(f"Peak {window}", "Quick Reserve", window, orders))
    return drafts
