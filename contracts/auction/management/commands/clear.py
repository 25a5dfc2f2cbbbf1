import math
import time
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from contracts.auction.formats.reading import read_book
from contracts.auction.formats.writing import HEADERS, Publication
from contracts.auction.rules import clearing, verify
from contracts.auction.rules.book import Book, Result
from contracts.terms.products import AUCTIONED
from portal.kit.calendar import spoken
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused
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
        parser.add_argument("--out", type=Path, metavar="FOLDER", help="Also write the four Data Portal files.")
        super().add_arguments(parser)

    def compute(self, options: dict[str, Any]) -> None:
        if not 0 < options["time_limit"] < math.inf:
            raise Refused("--time-limit takes a number of seconds above 0.")
        deadline = time.monotonic() + options["time_limit"]
        sell, buy = Source.from_path(options["sell"]), Source.from_path(options["buy"])
        book, warnings = read_book(sell, buy, self.read_options(options))
        result = clearing.clear(book, seconds_left=lambda: deadline - time.monotonic())
        if faults := verify.faults(book, result):
            raise CommandError(f"The result failed verification and is withheld: {faults[0]}")
        if result.gap > clearing.TARGET_GAP:
            warnings.append(f"The time limit ended the search: welfare may be up to {result.gap:.3%} short.")
        for warning in warnings:
            self.stderr.write(f"Warning: {warning}")
        if options["out"]:
            self._write(options["out"], book, result)
        markets = sorted(result.prices, key=lambda market: (market.start, AUCTIONED.index(market.product)))
        rows = [(m.product, m.start, result.prices[m], round(result.volumes_mw[m], 6)) for m in markets]
        if options["json"]:
            self.print_json(
                {
                    "welfare": round(result.welfare, 6),
                    "cost": round(result.cost, 6),
                    "gap": result.gap,
                    "prices": [dict(zip(("product", "start", "price", "volume"), row, strict=True)) for row in rows],
                    "sell_orders": result.sell_ratios,
                    "buy_orders": result.buy_ratios,
                    "warnings": warnings,
                }
            )
            return
        self.print_table(
            ["Product", "Start (London)", "£/MW/h", "MW"],
            [(product, spoken(start), price, f"{mw:,.1f}") for product, start, price, mw in rows],
            right=["£/MW/h", "MW"],
        )
        accepted = sum(basket.parent.id in result.sell_ratios for basket in book.baskets)
        self.stdout.write(
            f"\n{accepted:,} of {len(book.baskets):,} baskets accepted. Welfare £{result.welfare:,.2f}, "
            f"within {result.gap:.4%} of the best possible. Cost £{result.cost:,.2f}."
        )

    def _write(self, folder: Path, book: Book, result: Result) -> None:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for name in HEADERS:
                (folder / f"{name}.csv").write_bytes(write_csv(*Publication("1", book, result).table(name)))
        except OSError as error:
            raise Refused(f"Cannot write to {folder}: {error.strerror}.") from error
