"""Publishing a verified result: prepared without a lock, then committed all at once."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice

from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils import timezone

from contracts.auction import queries
from contracts.auction.formats.writing import HEADERS, Publication
from contracts.auction.models import Auction, Basket, BuyOrder, OrderResult, Price
from contracts.auction.queries import Admitted
from contracts.auction.rules import outcome, verify
from contracts.auction.rules.book import Market, Result
from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.register.queries import assets_on
from portal.accounts import audit, notices
from portal.accounts.actor import system
from portal.jobs.storage import keep
from portal.kit.errors import Refused
from portal.kit.money import pounds
from portal.kit.tables.writer import write_csv

BATCH = 2000


@dataclass(frozen=True)
class Prepared:
    """All that publishing needs: the book, its verified result, and the paths of the four files."""

    admitted: Admitted
    result: Result
    files: dict[str, str]


def keep_files(publication: Publication) -> dict[str, str]:
    return {name: keep(write_csv(*publication.table(name)), folder="auctions") for name in HEADERS}


def prepare(auction: Auction) -> Prepared:
    """Checks that a result still fits its book, and writes its files. This takes no lock."""
    admitted = queries.admitted(auction)
    result = queries.result_of(auction)
    if admitted.fingerprint != auction.fingerprint:
        raise Refused("A unit's approvals, assets or contracts changed after clearing. Clear the auction again.")
    if faults := verify.faults(admitted.book, result):
        raise Refused(f"The result broke the rules: {' '.join(faults[:5])}")
    sites = {}
    for identifier, unit in admitted.units.items():
        if assets := assets_on(unit, auction.day):
            postcode_district = assets[0].postcode.split()[0]
            sites[identifier] = (assets[0].get_technology_display(), postcode_district)
    return Prepared(admitted, result, keep_files(Publication(str(auction.pk), admitted.book, result, sites)))


def commit(auction: Auction, prepared: Prepared) -> None:
    """Awards the contracts and records the results. Call it in a transaction that holds the auction's lock."""
    admitted = prepared.admitted
    result = prepared.result
    drafts = [
        Contract(
            unit=admitted.units[win.basket.unit],
            product=win.product,
            start=win.basket.start,
            end=win.basket.end,
            mw=win.mw,
            price=win.price,
            source=Contract.Source.AUCTION,
            reference=str(auction),
        )
        for win in outcome.wins(admitted.book, result)
    ]
    contracts = awards.award(actor=system(), drafts=drafts)
    rows = _order_results(prepared)
    while batch := list(islice(rows, BATCH)):
        OrderResult.objects.bulk_create(batch)
    _mark_baskets(auction, admitted)
    _record_markets(auction, result)
    auction.status = Auction.Status.PUBLISHED
    auction.published_at = timezone.now()
    auction.files = prepared.files
    auction.save()
    audit.record(system(), auction, f"Published, with {len(contracts):,} contracts")
    _tell(auction, admitted, contracts)


def _status(ratio: float) -> str:
    if ratio == 1:
        return OrderResult.Status.EXECUTED
    return OrderResult.Status.PARTIAL if ratio else OrderResult.Status.REJECTED


def _order_results(prepared: Prepared) -> Iterator[OrderResult]:
    prices = prepared.result.prices
    for each in outcome.outcomes(prepared.admitted.book, prepared.result, names=prepared.admitted.names):
        order = each.order
        yield OrderResult(
            basket_id=int(each.basket.id),
            order_id=order.id,
            type=order.type.value,
            price=order.price,
            quantities=order.quantities,
            ratio=each.ratio,
            status=_status(each.ratio),
            executed_mw=each.executed_mw,
            clearing_prices={product: prices.get(each.basket.market(product)) for product in order.quantities},
            reason=each.reason.value if each.reason else "",
            explanation=each.explanation,
        )


def _mark_baskets(auction: Auction, admitted: Admitted) -> None:
    auction.baskets.update(status=Basket.Status.REJECTED)
    auction.baskets.filter(results__ratio__gt=0).update(status=Basket.Status.ACCEPTED)
    left_out = [Basket(pk=pk, status=Basket.Status.EXCLUDED, exclusion=why) for pk, why in admitted.excluded.items()]
    Basket.objects.bulk_update(left_out, ["status", "exclusion"], batch_size=200)


def _record_markets(auction: Auction, result: Result) -> None:
    orders = list(auction.buy_orders.order_by("start", "pk"))
    prices = {}
    for order in orders:
        order.ratio = result.buy_ratios.get(str(order.pk), 0.0)
        market = Market(order.product, order.start, order.end)
        traded = {"price": result.prices.get(market), "volume_mw": round(result.volumes_mw.get(market, 0), 3)}
        prices[market] = Price(auction=auction, window=order.window, **market._asdict(), **traded)
    BuyOrder.objects.bulk_update(orders, ["ratio"], batch_size=200)
    Price.objects.bulk_create(prices.values())


def _tell(auction: Auction, admitted: Admitted, contracts: list[Contract]) -> None:
    won = defaultdict(list)
    for contract in contracts:
        won[contract.company_id].append(contract.value)
    for company_id in {unit.company_id for unit in admitted.units.values()}:
        count = len(won[company_id])
        value = sum(won[company_id], Decimal("0.00"))
        body = f"You won {count:,} contract{pluralize(count)}, worth {pounds(value)}."
        if left_out := auction.baskets.filter(unit__company=company_id, status=Basket.Status.EXCLUDED).count():
            body += f" {left_out:,} of your baskets were no longer valid and were left out; each says why."
        notices.notify(company_id, f"{auction}: results", body=body, url=reverse("auctions-detail", args=[auction.pk]))
        event = {"id": auction.pk, "day": str(auction.day), "contracts": count, "value": str(value)}
        notices.announce(company_id, "auction.published", event)
