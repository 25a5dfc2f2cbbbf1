"""`deadband clear`: clears an auction from files, with no database."""

import math
import time
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from contracts.auction.formats.published import read_links, read_published
from contracts.auction.formats.reading import read_book
from contracts.auction.formats.writing import HEADERS, Publication
from contracts.auction.rules import clearing, nearness, verify
from contracts.auction.rules.book import Book, Result
from contracts.terms.products import AUCTIONED
from portal.kit.calendar import spoken
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused
from portal.kit.money import pounds
from portal.kit.tables import Source
from portal.kit.tables.writer import write_csv


class Command(ComputeCommand):
    help = "Clear an auction from sell and buy orders in the Data Portal's layouts."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sell", metavar="SELL.csv")
        parser.add_argument("buy", metavar="BUY.csv")
        parser.add_argument(
            "--time-limit",
            type=float,
            default=clearing.TIME_LIMIT_S,
            metavar="SECONDS",
            help="Then return the best valid result so far, with its gap.",
        )
        parser.add_argument(
            "--summary",
            metavar="FILE",
            help="The published summary: its linked windows apply, and its prices are compared.",
        )
        parser.add_argument("--out", type=Path, metavar="FOLDER", help="Also write the four Data Portal files.")
        super().add_arguments(parser)

    def compute(self, options: dict[str, Any]) -> None:
        if not 0 < options["time_limit"] < math.inf:
            raise Refused("--time-limit takes a number of seconds above 0.")
        deadline = time.monotonic() + options["time_limit"]
        book, published, warnings = self._read(options)
        result = clearing.clear(book, seconds_left=lambda: deadline - time.monotonic())
        if faults := verify.faults(book, result):
            raise CommandError(f"The result failed verification and is withheld: {faults[0]}")
        if result.gap > clearing.TARGET_GAP:
            warnings.append(f"The time limit ended the search: welfare may be up to {result.gap:.3%} short.")
        for warning in warnings:
            self.stderr.write(f"Warning: {warning}")
        if options["out"]:
            self._write(options["out"], book, result)
        near = nearness.measure(book, result, published)
        if options["json"]:
            self.print_json({**_as_data(book, result), "warnings": warnings, "nearness": near})
            return
        self._print_result(book, result)
        if near:
            self._print_nearness(near)

    def _read(self, options: dict[str, Any]) -> tuple[Book, nearness.Published, list[str]]:
        """The book, what its files say came of it, and warnings."""
        reading = self.read_options(options)
        sell = Source.from_path(options["sell"])
        buy = Source.from_path(options["buy"])
        summary = Source.from_path(options["summary"]) if options["summary"] else None
        book, warnings = read_book(sell, buy, reading)
        if summary is not None:
            book = replace(book, links=read_links(summary, reading))
        return book, read_published(sell, buy, summary, options=reading, book=book), warnings

    def _print_result(self, book: Book, result: Result) -> None:
        rows = [
            (row["product"], spoken(row["start"]), row["price"], f"{row['volume']:,.1f}") for row in _prices(result)
        ]
        self.print_table(["Product", "Start (London)", "£/MW/h", "MW"], rows, right=["£/MW/h", "MW"])
        accepted = sum(basket.parent.id in result.sell_ratios for basket in book.baskets)
        self.stdout.write(
            f"\n{accepted:,} of {len(book.baskets):,} baskets accepted. Welfare £{result.welfare:,.2f}, "
            f"within {result.gap:.4%} of the best possible. Cost £{result.cost:,.2f}."
        )

    def _print_nearness(self, near: dict[str, Any]) -> None:
        self.stdout.write("\nBeside the published result:")
        headers = ["Service", "Welfare", "Published", "Prices within a penny"]
        rows = []
        for row in (*near["services"], {"service": "All", **near}):
            share = f"{row['prices_within_a_penny']} of {row['prices']}"
            rows.append([row["service"], _money(row["welfare"]), _money(row["published_welfare"]), share])
        self.print_table(headers, rows, right=headers[1:])
        if near["largest_differences"]:
            self.stdout.write("\nThe largest differences in price:")
            rows = [
                [row["product"], spoken(row["start"]), _money(row["price"]), _money(row["published_price"])]
                for row in near["largest_differences"]
            ]
            self.print_table(["Product", "Start (London)", "Here", "Published"], rows, right=["Here", "Published"])

    def _write(self, folder: Path, book: Book, result: Result) -> None:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for name in HEADERS:
                (folder / f"{name}.csv").write_bytes(write_csv(*Publication("1", book, result).table(name)))
        except OSError as error:
            raise Refused(f"Cannot write to {folder}: {error.strerror}.") from error


def _money(amount: Decimal | None) -> str:
    return "none" if amount is None else pounds(amount)


def _prices(result: Result) -> list[dict[str, Any]]:
    markets = sorted(result.prices, key=lambda market: (market.start, AUCTIONED.index(market.product)))
    return [
        {
            "product": market.product,
            "start": market.start,
            "price": result.prices[market],
            "volume": round(result.volumes_mw[market], 6),
        }
        for market in markets
    ]


def _as_data(book: Book, result: Result) -> dict[str, Any]:
    """The result for `--json`. Every row of an accepted sell order carries the order's ratio."""
    orders = (order for basket in book.baskets for order in basket.orders if order.id in result.sell_ratios)
    rows = {row: result.sell_ratios[order.id] for order in orders for row in (order.id, *order.row_ids.values())}
    return {
        "welfare": round(result.welfare, 6),
        "cost": round(result.cost, 6),
        "gap": result.gap,
        "prices": _prices(result),
        "sell_orders": rows,
        "buy_orders": result.buy_ratios,
    }
