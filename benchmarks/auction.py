"""Clearing beside one untuned HiGHS model: python -m benchmarks.auction [BOOK]... [--files SELL BUY]"""

import argparse
import resource
import time
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from benchmarks import auction_books
from contracts.auction.formats.reading import read_book
from contracts.auction.rules import clearing, parts, verify, welfare
from contracts.auction.rules.book import Book, Result
from contracts.auction.rules.solver import solve
from portal.kit.tables import Source

T = TypeVar("T")
BOOKS = {
    "real": {},
    "grouped": {"grouped": True},
    "linked": {"grouped": True, "linked": True},
    "tight": {"tight": True},
    "tenfold": {"units": 2500},
}


def untuned(book: Book, seconds: float) -> tuple[float, float]:
    """Welfare and gap from the whole day as one model, with default options, and with no check on losses."""
    programme = welfare.build(
        parts.lay_out(list(book.baskets), list(book.buy_orders), book.limits, book.links)
    ).programme
    found = solve(programme, seconds=seconds, threads=0)
    value = 0.0 if found.values is None else float(np.dot(programme.gain, found.values))
    return value, 1 - value / found.bound


def _timed(work: Callable[[], T]) -> tuple[T, float, float]:
    """What the work returns, then its seconds by the clock and of CPU."""
    start = time.monotonic()
    cpu_start = time.process_time()
    answer = work()
    return answer, time.monotonic() - start, time.process_time() - cpu_start


def _cleared(book: Book) -> tuple[Result, list[str]]:
    deadline = time.monotonic() + clearing.TIME_LIMIT_S
    result = clearing.clear(book, seconds_left=lambda: deadline - time.monotonic())
    return result, verify.faults(book, result)


def measure(name: str, book: Book, *, baseline_s: float) -> None:
    rows = sum(len(order.quantities) for basket in book.baskets for order in basket.orders)
    (result, faults), took, cpu = _timed(lambda: _cleared(book))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{name}: {rows:,} sell rows, {len(faults)} faults, peak {peak:,} MiB")
    print(f"  Deadband {took:7.1f} s ({cpu:.1f} s of CPU), welfare £{result.welfare:,.0f}, gap {result.gap:.4%}")
    if baseline_s:
        (value, gap), base, base_cpu = _timed(lambda: untuned(book, baseline_s))
        print(f"  untuned  {base:7.1f} s ({base_cpu:.1f} s of CPU), welfare £{value:,.0f}, gap {gap:.4%}")
        print(f"  ratio    {took / base:7.2f}   ({cpu / base_cpu:.2f} of CPU)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", nargs="*", help=f"Any of {', '.join(BOOKS)}; real by default.")
    parser.add_argument("--files", nargs=2, metavar=("SELL", "BUY"), help="Measure a book from files instead.")
    parser.add_argument("--baseline-seconds", type=float, default=600, help="The untuned model's limit; 0 skips it.")
    options = parser.parse_args()
    if options.files:
        measure("files", read_book(*map(Source.from_path, options.files))[0], baseline_s=options.baseline_seconds)
    for name in options.books or ([] if options.files else ["real"]):
        measure(name, auction_books.book(**BOOKS[name]), baseline_s=options.baseline_seconds)


if __name__ == "__main__":
    main()
