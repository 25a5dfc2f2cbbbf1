"""Performance data as arrays, and the unbroken runs within it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from contracts.terms.products import RESPONSE
from contracts.terms.windows import SECOND, Floats, Micros
from portal.kit.calendar import to_micros

PERIOD_US = 1800 * SECOND
FAST_US = 50_000
SLOW_US = 500_000
LONGEST_STEP_US = 30 * SECOND  # Reading: only a longer step starts a new run.
ALL_PRODUCTS = 2 ** len(RESPONSE) - 1
_USUAL_STEPS_HZ = (0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.002, 0.001)
Masks = NDArray[np.uint8]
Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]


def bit(product: str) -> int:
    """The product's place in the `availability` and `armed` masks."""
    return 1 << RESPONSE.index(product)


def mask_of(products: Sequence[str]) -> int:
    return sum(map(bit, set(products)))


@dataclass(frozen=True)
class Samples:
    """
    A unit's samples in order of time, with no instant twice. `response_mw` is power less baseline.

    `export_mwh` and `import_mwh` are its state of energy, which is NaN wherever it was not given.
    """

    t_us: Micros
    f_hz: Floats
    response_mw: Floats
    availability: Masks
    armed: Masks
    baseline_mw: Floats | None = None
    export_mwh: Floats | None = None
    import_mwh: Floats | None = None

    @property
    def power_mw(self) -> Floats:
        """What the meter read."""
        return self.response_mw if self.baseline_mw is None else self.response_mw + self.baseline_mw

    def __len__(self) -> int:
        return len(self.t_us)

    def __getitem__(self, which: slice | Indexes | Flags) -> "Samples":
        return Samples(
            t_us=self.t_us[which],
            f_hz=self.f_hz[which],
            response_mw=self.response_mw[which],
            availability=self.availability[which],
            armed=self.armed[which],
            baseline_mw=None if self.baseline_mw is None else self.baseline_mw[which],
            export_mwh=None if self.export_mwh is None else self.export_mwh[which],
            import_mwh=None if self.import_mwh is None else self.import_mwh[which],
        )

    def index(self, instant: datetime) -> int:
        """The index of the first sample at or after the instant."""
        return int(np.searchsorted(self.t_us, to_micros(instant)))

    def between(self, start: datetime, end: datetime) -> "Samples":
        return self[self.index(start) : self.index(end)]


def interval_us(t_us: Micros) -> int:
    """The usual rate that the samples are nearest to: 500 ms if their median step is 250 ms or more, else 50 ms."""
    if len(t_us) < 2:
        return FAST_US
    return SLOW_US if np.median(np.diff(t_us)) >= SLOW_US / 2 else FAST_US


def run_starts(t_us: Micros) -> Indexes:
    """The index at which each run begins."""
    after_a_break = np.flatnonzero(np.diff(t_us) > LONGEST_STEP_US) + 1
    return np.concatenate([[0], after_a_break])


def starts_within(starts: Indexes, first: int, last: int) -> Indexes:
    """Where runs begin within the samples from `first` up to `last`, counted from `first`."""
    inside = starts[(starts > first) & (starts < last)]
    return np.concatenate([[0], inside - first])


def covered(starts: Indexes, ends: Indexes) -> Indexes:
    """Every index within any of the half-open ranges, in order and once. `starts` is sorted."""
    reached = np.maximum.accumulate(ends)
    reached_before = np.concatenate([[0], reached[:-1]])
    starts = np.maximum(starts, reached_before)
    lengths = np.maximum(reached - starts, 0)
    placed_before = np.cumsum(lengths) - lengths
    return np.repeat(starts - placed_before, lengths) + np.arange(lengths.sum())


def spells(flags: Flags) -> tuple[Indexes, Indexes]:
    """Where each unbroken spell of true flags begins, and the index after its end."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[0::2], edges[1::2]


def resolution_hz(f_hz: Floats) -> float:
    """The coarsest of the usual steps to which every frequency is rounded."""
    in_microhertz = np.unique((f_hz * 1e6).round().astype(np.int64))
    common = np.gcd.reduce(in_microhertz)
    return next((step for step in _USUAL_STEPS_HZ if common % round(step * 1e6) == 0), _USUAL_STEPS_HZ[-1])
