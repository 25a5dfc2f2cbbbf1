"""Clearing beside one untuned HiGHS model: python -m benchmarks.auction [BOOK]... [--files SELL BUY]"""

import argparse
import resource
import time
from typing import Any

import numpy as np

from benchmarks import auction_books
from benchmarks.timing import Timed, timed
from contracts.auction.formats.reading import read_book
from contracts.auction.rules import clearing, parts, verify, welfare
from contracts.auction.rules.book import Book, Result
from contracts.auction.rules.solver import solve
from portal.kit.tables import Source

BOOKS = {
    "real": {},
    "grouped": {"grouped": True},
    "linked": {"grouped": True, "linked": True},
    "tight": {"tight": True},
    "tenfold": {"units": 2500},
}


def untuned(book: Book, seconds: float) -> tuple[float, float]:
    """Welfare and gap from the whole day as one model, with default options, and with no check on losses."""
    whole_day = parts.lay_out(list(book.baskets), list(book.buy_orders), book.limits, book.links)
    programme = welfare.build(whole_day).programme
    found = solve(programme, seconds=seconds, threads=0)
    value = 0.0 if found.values is None else float(np.dot(programme.gain, found.values))
    return value, 1 - value / found.bound


def _cleared(book: Book) -> tuple[Result, list[str]]:
    deadline = time.monotonic() + clearing.TIME_LIMIT_S
    result = clearing.clear(book, seconds_left=lambda: deadline - time.monotonic())
    return result, verify.faults(book, result)


def _times(work: Timed[Any]) -> str:
    return f"{work.seconds:7.1f} s ({work.cpu_seconds:.1f} s of CPU)"


def measure(name: str, book: Book, *, baseline_s: float) -> None:
    rows = sum(len(order.quantities) for basket in book.baskets for order in basket.orders)
    ours = timed(lambda: _cleared(book))
    result, faults = ours.result
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{name}: {rows:,} sell rows, {len(faults)} faults, peak {peak:,} MiB")
    print(f"  Deadband {_times(ours)}, welfare £{result.welfare:,.0f}, gap {result.gap:.4%}")
    if baseline_s:
        baseline = timed(lambda: untuned(book, baseline_s))
        value, gap = baseline.result
        print(f"  untuned  {_times(baseline)}, welfare £{value:,.0f}, gap {gap:.4%}")
        print(
            f"  ratio    {ours.seconds / baseline.seconds:7.2f}   ({ours.cpu_seconds / baseline.cpu_seconds:.2f} of CPU)"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", nargs="*", help=f"Any of {', '.join(BOOKS)}; real by default.")
    parser.add_argument("--files", nargs=2, metavar=("SELL", "BUY"), help="Measure a book from files instead.")
    parser.add_argument("--baseline-seconds", type=float, default=600, help="The untuned model's limit; 0 skips it.")
    options = parser.parse_args()
    if options.files:
        sell, buy = options.files
        book, _ = read_book(Source.from_path(sell), Source.from_path(buy))
        measure("files", book, baseline_s=options.baseline_seconds)
    elif not options.books:
        options.books = ["real"]
    for name in options.books:
        measure(name, auction_books.book(**BOOKS[name]), baseline_s=options.baseline_seconds)


if __name__ == "__main__":
    main()
