"""A result's samples with their bounds and errors, worked out again from the store."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from contracts.terms.products import PRODUCTS
from contracts.terms.windows import Floats
from monitoring.response import oversight, store
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules.envelope import Envelope
from monitoring.response.rules.samples import bit
from monitoring.response.series import as_samples
from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR, EfaBlock, floor

HEADERS = ["t", "f_hz", "lower_mw", "response_mw", "upper_mw", "error", "live", "grace"]


@dataclass(frozen=True)
class Trace:
    allowed: Envelope
    response_mw: Floats
    error: Floats
    live: np.ndarray

    def rows(self, which: slice = slice(None)) -> list[tuple[object, ...]]:
        """In the order of `HEADERS`."""
        a = self.allowed
        times = np.char.add(np.datetime_as_string(a.t_us[which].astype("datetime64[us]"), "ms"), "Z")
        figures = [
            values[which].round(6) + 0 for values in (a.f_hz, a.lower_mw, self.response_mw, a.upper_mw, self.error)
        ]
        flags = [self.live[which], np.select([a.grace_1[which], a.grace_2[which]], [1, 2], 0)]
        return list(zip(*(values.tolist() for values in (times, *figures, *flags)), strict=True))


def trace(actor: Actor, result: PeriodResult, start: datetime, end: datetime) -> Trace | None:
    """None without data, and for a contract transferred away: those samples are the other provider's."""
    unit, block = result.contract.delivering_unit, EfaBlock.containing(result.start)
    start, end = max(start, block.start), min(end, block.end)
    if not actor.sees(unit.company_id) or start >= end:
        return None
    duties, since = Duties(unit, start, end), floor(start, HALF_HOUR)
    columns = store.load(unit, SampleHour.Stream.PERFORMANCE, since - HALF_HOUR, floor(end, HALF_HOUR) + HALF_HOUR)
    samples = oversight.current.adjusted(duties, as_samples(columns)) if columns else None
    if not samples or not len(samples.between(start, end)):
        return None
    allowed = duties.held(block).envelope(samples, since)
    samples = samples[len(samples) - len(allowed.t_us) :]
    errors = allowed.errors(samples.response_mw)[not PRODUCTS[result.product].upward]
    first, last = samples.index(start), samples.index(end)
    live = (allowed.live[first:last] & bit(result.product)) > 0
    return Trace(allowed.part(first, last), samples.response_mw[first:last], errors[first:last] * live, live)
