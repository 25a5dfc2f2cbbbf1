"""What a plan starts from, and the prices that it is set against."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import chain
from statistics import mean

from django.db.models import Max, Min

from contracts.auction.models import Auction, Price
from contracts.awards.models import Contract
from contracts.terms.products import RESPONSE
from monitoring.response.published import frequency_between, parts_counting_for
from portal.kit.calendar import DAY, from_micros, service_day

RECENT_DAYS = 7


@dataclass(frozen=True)
class RecentPrices:
    """Each product's mean clearing price in £/MW/h, and in words where they come from."""

    by_product: dict[str, Decimal]
    source: str


def days_with_frequency(company_id: int) -> tuple[date, date] | None:
    """The first and the last service day of the published frequency that counts for a company."""
    found = parts_counting_for(company_id).aggregate(first=Min("day"), last=Max("day"))
    if not found["first"]:
        return None
    # The frequency is stored by UTC days, and a service day begins in the one before.
    readings = frequency_between(company_id=company_id, start=found["first"], end=found["first"] + DAY)
    first_day = service_day(from_micros(readings[0][0]) if readings else found["first"])
    return first_day, max(first_day, found["last"].date())


def recent_prices(company_id: int) -> RecentPrices:
    """Those of the last auctions published here. For a product that they lack, as in a shadow, the company's own latest."""
    published = Auction.objects.filter(status=Auction.Status.PUBLISHED).order_by("-day")
    days = list(published.values_list("day", flat=True)[:RECENT_DAYS])
    cleared = Price.objects.filter(auction__day__in=days, product__in=RESPONSE).exclude(price=None)
    rows = {"the auctions": list(cleared.values_list("product", "start", "price"))}
    lacking = set(RESPONSE) - {product for product, _, _ in rows["the auctions"]}
    contracts = Contract.objects.live().filter(company=company_id, product__in=lacking)
    if latest := contracts.aggregate(start=Max("start"))["start"]:
        recent = contracts.filter(start__gt=latest - RECENT_DAYS * DAY)
        rows["your contracts"] = list(recent.values_list("product", "start", "price").distinct())
    prices = defaultdict(list)
    for product, _, price in chain(*rows.values()):
        prices[product].append(price or Decimal(0))
    sources = [f"{name} for {_days_in_words([start for _, start, _ in own])}" for name, own in rows.items() if own]
    return RecentPrices({product: mean(own) for product, own in prices.items()}, ", or else of ".join(sources))


def _days_in_words(starts: list[datetime]) -> str:
    days = sorted({service_day(min(starts)), service_day(max(starts))})
    return " to ".join(f"{day.day} {day:%b %Y}" for day in days)


def next_auction(now: datetime) -> Auction | None:
    """The open auction whose gate closes soonest."""
    in_time = Auction.objects.filter(opens_at__lte=now, closes_at__gt=now).order_by("closes_at")
    return next((auction for auction in in_time if auction.is_open(now)), None)
