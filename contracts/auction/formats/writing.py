"""A cleared book in the Data Portal's four layouts. Times are UTC, written without a zone as the Portal does."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from contracts.auction.rules import outcome
from contracts.auction.rules.book import Book, Result
from contracts.terms.products import AUCTIONED, PRODUCTS

Row = list[Any]
HEADERS = {
    "sell-orders": (
        "auctionID registeredAuctionParticipant auctionUnit basketID serviceType deliveryStart deliveryEnd orderID "
        "orderType auctionProduct productID quantity priceLimit loopedBasketID orderEntryTime acceptanceRatio status "
        "executedQuantity clearingPrice reasonRejected flexibleGroupID minimumConsecutiveWindows"
    ),
    "buy-orders": (
        "auctionID orderID serviceType auctionProduct deliveryStart deliveryEnd quantity price substitutabilityFamily "
        "paradoxicallyAcceptanceAllowed orderEntryTime acceptanceRatio status executedQuantity clearingPrice "
        "reasonRejected joinedFamily"
    ),
    "summary": (
        "auctionID auctionProduct serviceType deliveryStart deliveryEnd clearedVolume clearingPrice "
        "linkedServiceWindowID"
    ),
    "results-by-unit": (
        "registeredAuctionParticipant auctionUnit serviceType auctionProduct executedQuantity clearingPrice "
        "deliveryStart deliveryEnd technologyType postCode unitResultID"
    ),
}


@lru_cache(256)
def _time(instant: datetime | None) -> str:
    return f"{instant.astimezone(UTC):%Y-%m-%dT%H:%M:%S}" if instant else ""


def _figure(value: float, places: int) -> float | int:
    value = round(value, places)
    return int(value) if value == int(value) else value


@dataclass(frozen=True)
class Publication:
    """`sites` gives each unit's technology and postcode."""

    auction_id: str
    book: Book
    result: Result
    sites: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    def table(self, name: str) -> tuple[list[str], Iterator[Row]]:
        """The headers and rows of one of the files in `HEADERS`."""
        rows = {
            "sell-orders": self._sell_orders,
            "buy-orders": self._buy_orders,
            "summary": self._summary,
            "results-by-unit": self._results_by_unit,
        }
        return HEADERS[name].split(), rows[name]()

    def _sell_orders(self) -> Iterator[Row]:
        families: dict[tuple[str, str], int] = {}  # A family's name is private, and unique only within its unit.
        for each in outcome.outcomes(self.book, self.result):
            basket, order = each.basket, each.order
            family = families.setdefault((basket.unit, basket.family), len(families) + 1) if basket.family else ""
            stand_in = next((code for code in AUCTIONED if PRODUCTS[code].service_type == basket.service), "")
            for product, mw in (order.quantities or {stand_in: 0}).items():
                yield [
                    *(self.auction_id, basket.participant, basket.unit, basket.id, basket.service),
                    *(_time(basket.start), _time(basket.end), order.id, order.type.value, product),
                    *(AUCTIONED.index(product) + 1 if product else "", mw, order.price, family),
                    *(_time(basket.entered_at), _figure(each.ratio, 9), outcome.status(each.ratio)),
                    *(each.executed_mw.get(product, 0), self.result.prices.get(basket.market(product))),
                    *(each.reason or "", "", ""),
                ]

    def _buy_orders(self) -> Iterator[Row]:
        for order in self.book.buy_orders:
            market, ratio = order.market, self.result.buy_ratios.get(order.id, 0.0)
            yield [
                *(self.auction_id, order.id, PRODUCTS[market.product].service_type, market.product),
                *(_time(market.start), _time(market.end), _figure(order.quantity_mw, 6), order.price),
                *(order.substitutable_family, order.paradoxical, _time(order.entered_at), _figure(ratio, 9)),
                *(outcome.status(ratio), _figure(order.quantity_mw * ratio, 3), self.result.prices.get(market)),
                *(outcome.buy_reason(order, self.result) or "", order.joined_family),
            ]

    def _summary(self) -> Iterator[Row]:
        markets = {order.market for order in self.book.buy_orders}
        for market in sorted(markets, key=lambda market: (AUCTIONED.index(market.product), market.start)):
            yield [
                *(self.auction_id, market.product, PRODUCTS[market.product].service_type),
                *(_time(market.start), _time(market.end), _figure(self.result.volumes_mw.get(market, 0), 3)),
                *(self.result.prices.get(market), ""),
            ]

    def _results_by_unit(self) -> Iterator[Row]:
        for win in outcome.wins(self.book, self.result):
            basket = win.basket
            yield [
                *(basket.participant, basket.unit, basket.service, win.product, win.mw, win.price),
                *(_time(basket.start), _time(basket.end), *self.sites.get(basket.unit, ("", ""))),
                f"{self.auction_id}-{basket.id}-{win.product}",
            ]
