"""Performance data as arrays, and the unbroken runs within it."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from contracts.terms.products import RESPONSE
from contracts.terms.windows import SECOND, Floats, Micros
from portal.kit.calendar import to_micros

PERIOD_US = 1800 * SECOND
FAST_US, SLOW_US = 50_000, 500_000
ALL_PRODUCTS = 2 ** len(RESPONSE) - 1
Masks = NDArray[np.uint8]
Indexes = NDArray[np.intp]


def bit(product: str) -> int:
    return 1 << RESPONSE.index(product)


def mask_of(products: Sequence[str]) -> int:
    return sum(map(bit, set(products)))


@dataclass(frozen=True)
class Samples:
    """In order of time, with no instant twice. `response_mw` is power less baseline."""

    t_us: Micros
    f_hz: Floats
    response_mw: Floats
    availability: Masks
    armed: Masks

    def __len__(self) -> int:
        return len(self.t_us)

    def __getitem__(self, which: slice | NDArray[np.generic]) -> "Samples":
        return Samples(*(getattr(self, field.name)[which] for field in fields(self)))

    def index(self, instant: datetime) -> int:
        """Of the first sample at or after the instant."""
        return int(np.searchsorted(self.t_us, to_micros(instant)))

    def between(self, start: datetime, end: datetime) -> "Samples":
        return self[self.index(start) : self.index(end)]


def interval_us(t_us: Micros) -> int:
    """Reading: 500 ms if the median step between one period's samples is 250 ms or more, else 50 ms."""
    if not 1 < len(t_us) <= 2 * PERIOD_US // 250_000 + 2:  # With more, over half of the steps must be short.
        return FAST_US
    return SLOW_US if np.median(np.diff(t_us)) >= 250_000 else FAST_US


def run_starts(t_us: Micros) -> Indexes:
    """Reading: a step of more than 1.5 intervals (the longer, where two periods meet) is missing data."""
    after = np.flatnonzero(np.diff(t_us) > 1.5 * FAST_US) + 1
    if not len(after):
        return np.zeros(1, np.intp)
    first = t_us[0] // PERIOD_US
    edges = np.searchsorted(t_us, np.arange(first, t_us[-1] // PERIOD_US + 2) * PERIOD_US)
    intervals = np.array([interval_us(t_us[a:b]) for a, b in itertools.pairwise(edges)])
    longer = np.maximum(*(intervals[t_us[side] // PERIOD_US - first] for side in (after - 1, after)))
    return np.concatenate([[0], after[t_us[after] - t_us[after - 1] > 1.5 * longer]])


def covered(starts: Indexes, ends: Indexes) -> Indexes:
    """Every index within any of the half-open ranges, in order and once. `starts` is sorted."""
    reached = np.maximum.accumulate(ends)
    starts = np.maximum(starts, np.concatenate([[0], reached[:-1]]))
    lengths = np.maximum(reached - starts, 0)
    return np.repeat(starts - (np.cumsum(lengths) - lengths), lengths) + np.arange(lengths.sum())
