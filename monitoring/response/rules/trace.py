"""One product's samples with their bounds and errors, for charts and for export."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from contracts.terms.products import PRODUCTS
from contracts.terms.windows import Floats
from monitoring.response.rules.envelope import Envelope
from monitoring.response.rules.samples import Samples, bit
from monitoring.response.rules.scoring import Held
from portal.kit.calendar import HALF_HOUR, floor

HEADERS = ["t", "f_hz", "lower_mw", "response_mw", "upper_mw", "error", "live", "grace"]


@dataclass(frozen=True)
class Trace:
    """One product's samples over a span. Each array has an entry for each sample of `allowed`."""

    allowed: Envelope
    response_mw: Floats
    error: Floats
    live: np.ndarray

    def range_mw(self) -> tuple[float, float]:
        """The MW that a chart must span. A band that is open to the whole volume, as in grace 1, would flatten the rest."""
        allowed = self.allowed
        is_wide_open = (allowed.upper_mw >= allowed.low_mw) & (allowed.lower_mw <= -allowed.high_mw)
        shown = np.concatenate([self.response_mw, allowed.lower_mw[~is_wide_open], allowed.upper_mw[~is_wide_open]])
        return float(shown.min()), float(shown.max())

    def rows(self, which: slice = slice(None)) -> list[tuple[object, ...]]:
        """In the order of `HEADERS`."""
        allowed = self.allowed
        times = np.char.add(np.datetime_as_string(allowed.t_us[which].astype("datetime64[us]"), "ms"), "Z")
        figures = (allowed.f_hz, allowed.lower_mw, self.response_mw, allowed.upper_mw, self.error)
        rounded = [values[which].round(6) + 0 for values in figures]  # Adding zero turns minus zero into zero.
        grace = np.select([allowed.grace_1[which], allowed.grace_2[which]], [1, 2], 0)
        columns = [times, *rounded, self.live[which], grace]
        return list(zip(*(column.tolist() for column in columns), strict=True))


def trace_of(samples: Samples, held: Held, *, product: str, start: datetime, end: datetime) -> Trace | None:
    """One product's trace over a span, or None if the span has no samples. Those before it are its history."""
    if not len(samples.between(start, end)):
        return None
    allowed = held.envelope(samples, floor(start, HALF_HOUR))
    samples = samples[len(samples) - len(allowed.t_us) :]
    error = allowed.error(samples.response_mw, upward=PRODUCTS[product].upward)
    own = slice(samples.index(start), samples.index(end))
    live = (allowed.live[own] & bit(product)) > 0
    return Trace(allowed.part(own.start, own.stop), samples.response_mw[own], np.where(live, error[own], 0), live)
