"""Linked windows: stretches of one product's day in which each unit must sell the same MW throughout."""

import re
from collections import defaultdict
from collections.abc import Iterable
from datetime import date, datetime

from contracts.auction.rules.book import Basket, Link, Market
from contracts.auction.rules.timetable import windows
from contracts.terms.products import AUCTIONED, PRODUCTS
from portal.kit.calendar import LONDON
from portal.kit.errors import quoted

_LINK = re.compile(r"\s*([A-Za-z]{3})\s+(\d{1,2}:\d\d)\s*[-–]\s*(\d{1,2}:\d\d)\s*")


def clock(instant: datetime) -> str:
    return f"{instant.astimezone(LONDON):%H:%M}"


def link_in_words(link: Link) -> str:
    """A link by London's clock, such as `PSR 06:00–10:30`."""
    return f"{link[0].product} {clock(link[0].start)}–{clock(link[-1].end)}"


def links_in_words(links: Iterable[Link]) -> str:
    """The text that `parse_links` reads."""
    return ", ".join(map(link_in_words, links))


def _windows_between(product: str, day: date, *, opens: str, closes: str) -> Link:
    """A product's windows between two times on London's clock. A time that comes twice means its first coming."""
    markets = [Market(product, start, end) for start, end in windows(day, PRODUCTS[product].service_type)]
    starts = [market.start for market in markets if clock(market.start) == opens]
    ends = [market.end for market in markets if clock(market.end) == closes]
    if not starts or not ends:
        return ()
    return tuple(market for market in markets if starts[0] <= market.start < ends[0])


def _parse_link(text: str, day: date) -> Link:
    match = _LINK.fullmatch(text)
    if match is None or match[1].upper() not in AUCTIONED:
        raise ValueError(f"{quoted(text.strip())} is not a product and two times. Write it like PSR 06:00-10:30.")
    product = match[1].upper()
    link = _windows_between(product, day, opens=match[2].zfill(5), closes=match[3].zfill(5))
    if len(link) < 2:
        raise ValueError(f"{quoted(text.strip())} does not cover two or more whole {product} windows of {day}.")
    return link


def parse_links(text: str, day: date) -> tuple[Link, ...]:
    """Reads a service day's links from text such as `PSR 06:00-10:30, PSR 10:30-15:00`, or raises ValueError."""
    links = sorted(_parse_link(part, day) for part in text.split(",") if part.strip())
    seen: set[Market] = set()
    for link in links:
        if not seen.isdisjoint(link):
            raise ValueError(f"{link_in_words(link)} overlaps another link. A window can be in only one.")
        seen.update(link)
    return tuple(links)


def offered_markets(baskets: Iterable[Basket]) -> dict[str, set[Market]]:
    """By unit, the markets in which it offers any MW."""
    offered: dict[str, set[Market]] = defaultdict(set)
    for basket in baskets:
        for order in basket.orders:
            offered[basket.unit].update(basket.market(product) for product, mw in order.quantities.items() if mw)
    return offered
