"""A cleared book in the Data Portal's four layouts. Times are UTC, written without a zone as the Portal does."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from itertools import count
from typing import Any

from contracts.auction.rules import outcome
from contracts.auction.rules.book import Book, Market, Result
from contracts.auction.rules.timetable import SERVICE_TYPES
from contracts.terms.products import AUCTIONED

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
Cells = dict[str, Any]  # A row by its headers.


@lru_cache(256)
def _time(instant: datetime | None) -> str:
    return f"{instant.astimezone(UTC):%Y-%m-%dT%H:%M:%S}" if instant else ""


def _figure(value: float, places: int) -> float | int:
    """A rounded figure, written without a decimal point if it is whole."""
    value = round(value, places)
    return int(value) if value == int(value) else value


def _numbered(names: Iterable[tuple[str, str]]) -> dict[tuple[str, str], int]:
    """A number for each unit's family or group. Its name is private, and unique only within the unit."""
    distinct = dict.fromkeys((unit, name) for unit, name in names if name)
    return {key: number for number, key in enumerate(distinct, 1)}


def _spare_ids(book: Book) -> Iterator[str]:
    """Ids that no sell order has, since each row of a published order needs one of its own."""
    ids = (each for basket in book.baskets for order in basket.orders for each in (order.id, *order.row_ids.values()))
    highest = max((int(each) for each in ids if each.isdecimal() and len(each) < 100), default=0)
    return map(str, count(highest + 1))


def _first_product(service: str) -> str:
    return SERVICE_TYPES[service][0] if service in SERVICE_TYPES else ""


@dataclass(frozen=True)
class Publication:
    """A cleared book, from which the four files are written. `sites` gives each unit's technology and postcode."""

    auction_id: str
    book: Book
    result: Result
    sites: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    def table(self, name: str) -> tuple[list[str], Iterator[Row]]:
        """The headers and rows of one of the files in `HEADERS`."""
        writers = {
            "sell-orders": self._sell_orders,
            "buy-orders": self._buy_orders,
            "summary": self._summary,
            "results-by-unit": self._results_by_unit,
        }
        headers = HEADERS[name].split()
        return headers, ([cells[header] for header in headers] for cells in writers[name]())

    def _sell_orders(self) -> Iterator[Cells]:
        families = _numbered((basket.unit, basket.family) for basket in self.book.baskets)
        groups = _numbered((basket.unit, basket.flexible_group) for basket in self.book.baskets)
        spare_ids = _spare_ids(self.book)
        order_number = 0
        for each in outcome.outcomes(self.book, self.result):
            basket = each.basket
            order_number = 1 if each.order is basket.parent else order_number + 1
            shared = {
                **self._order_cells(each),
                "productID": order_number,
                "loopedBasketID": families.get((basket.unit, basket.family), ""),
                "flexibleGroupID": groups.get((basket.unit, basket.flexible_group), ""),
                "minimumConsecutiveWindows": basket.minimum_windows or "",
            }
            quantities = each.order.quantities or {_first_product(basket.service): 0}
            for position, (product, mw) in enumerate(quantities.items()):
                row_id = each.order.row_ids.get(product)
                if not row_id:
                    row_id = each.order.id if position == 0 else next(spare_ids)
                yield {
                    **shared,
                    "orderID": row_id,
                    "auctionProduct": product,
                    "quantity": mw,
                    "executedQuantity": each.executed_mw.get(product, 0),
                    "clearingPrice": self.result.prices.get(basket.market(product)),
                }

    def _order_cells(self, each: outcome.Outcome) -> dict[str, Any]:
        basket = each.basket
        return {
            "auctionID": self.auction_id,
            "registeredAuctionParticipant": basket.participant,
            "auctionUnit": basket.unit,
            "basketID": basket.id,
            "serviceType": basket.service,
            "deliveryStart": _time(basket.start),
            "deliveryEnd": _time(basket.end),
            "orderType": each.order.type.value,
            "priceLimit": each.order.price,
            "orderEntryTime": _time(basket.entered_at),
            "acceptanceRatio": _figure(each.ratio, 9),
            "status": outcome.status(each.ratio),
            "reasonRejected": each.reason or "",
        }

    def _market_cells(self, market: Market) -> Cells:
        return {
            "auctionID": self.auction_id,
            "auctionProduct": market.product,
            "serviceType": market.service,
            "deliveryStart": _time(market.start),
            "deliveryEnd": _time(market.end),
            "clearingPrice": self.result.prices.get(market),
        }

    def _buy_orders(self) -> Iterator[Cells]:
        for order in self.book.buy_orders:
            ratio = self.result.buy_ratios.get(order.id, 0.0)
            yield {
                **self._market_cells(order.market),
                "orderID": order.id,
                "quantity": _figure(order.quantity_mw, 6),
                "price": order.price,
                "substitutabilityFamily": order.substitutable_family,
                "paradoxicallyAcceptanceAllowed": order.paradoxical,
                "orderEntryTime": _time(order.entered_at),
                "acceptanceRatio": _figure(ratio, 9),
                "status": outcome.status(ratio),
                "executedQuantity": _figure(order.quantity_mw * ratio, 3),
                "reasonRejected": outcome.buy_reason(order, self.result) or "",
                "joinedFamily": order.joined_family,
            }

    def _summary(self) -> Iterator[Cells]:
        links = {market: number for number, link in enumerate(self.book.links, 1) for market in link}
        markets = {order.market for order in self.book.buy_orders} | set(links)
        for market in sorted(markets, key=lambda market: (AUCTIONED.index(market.product), market.start)):
            yield {
                **self._market_cells(market),
                "clearedVolume": _figure(self.result.volumes_mw.get(market, 0), 3),
                "linkedServiceWindowID": links.get(market, ""),
            }

    def _results_by_unit(self) -> Iterator[Cells]:
        for win in outcome.wins(self.book, self.result):
            basket = win.basket
            technology, postcode = self.sites.get(basket.unit, ("", ""))
            yield {
                **self._market_cells(basket.market(win.product)),
                "registeredAuctionParticipant": basket.participant,
                "auctionUnit": basket.unit,
                "executedQuantity": win.mw,
                "technologyType": technology,
                "postCode": postcode,
                "unitResultID": f"{self.auction_id}-{basket.id}-{win.product}",
            }
