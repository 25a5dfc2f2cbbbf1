"""Each period's error and k."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition, Timing
from contracts.terms.products import PRODUCTS, RESPONSE
from monitoring.response.rules.causes import Cause, diagnose
from monitoring.response.rules.envelope import HISTORY_US, Envelope, Holding, envelope
from monitoring.response.rules.samples import FAST_US, PERIOD_US, Samples, bit, interval_us
from portal.kit.calendar import HALF_HOUR, EfaBlock, from_micros, periods_between, to_micros
from portal.kit.money import clamp, round_half_up


@dataclass(frozen=True, kw_only=True)
class Worst:
    """The sample that set a period's error, and the total volume of its side."""

    at: datetime
    f_hz: float
    response_mw: float
    lower_mw: float
    upper_mw: float
    side_mw: float


@dataclass(frozen=True, kw_only=True)
class Score:
    product: str
    start: datetime
    samples: int
    due: int
    complete: bool
    unavailable_at: datetime | None
    error: Decimal
    k: Decimal
    slow: bool
    worst: Worst | None = None
    cause: Cause | None = None


@dataclass(frozen=True, kw_only=True)
class Held:
    """What a unit holds in a block and in the block before, in MW by product."""

    block: EfaBlock
    volumes_mw: Mapping[str, int]
    previous_mw: Mapping[str, int]
    edition: Edition
    mode_a: bool = False

    @property
    def stack(self) -> Stack:
        return Stack(self.volumes_mw, self.edition)

    def envelope(self, samples: Samples, start: datetime) -> Envelope:
        holdings = [Holding(self.block.start - HALF_HOUR, self.previous_mw), Holding(self.block.start, self.volumes_mw)]
        return envelope(samples, holdings=holdings, edition=self.edition, since_us=to_micros(start), mode_a=self.mode_a)


def period_k(*, error: Decimal, timing: Timing) -> Decimal:
    """Schedule 3: full pay up to error A, none from error B, a straight line between."""
    lost = (error - timing.full_pay_error) / (timing.no_pay_error - timing.full_pay_error)
    return 1 - clamp(lost, low=0, high=1)


def rounded_error(error: float) -> Decimal:
    """To 6 places, by way of 9 so that a last-bit difference in floating point cannot tip a half."""
    return round_half_up(Decimal(f"{min(error, 1e6):.9f}"), 6)


def score_periods(samples: Samples, held: Held, *, start: datetime, end: datetime) -> list[Score]:
    """For each contracted product and period with data in a span of one block. `samples` begins a period before it."""
    samples = samples.between(start - HALF_HOUR, end)
    if not held.volumes_mw or samples.index(start) == len(samples):
        return []
    allowed = held.envelope(samples, start)
    samples = samples[len(samples) - len(allowed.t_us) :]
    low, high = allowed.errors(samples.response_mw)
    timing, slow, scores = held.stack.timing, held.stack.is_dr_alone, []
    for period in periods_between(start, end):
        first, last = samples.index(period.start), samples.index(period.end)
        if first == last:
            continue
        due = PERIOD_US // (interval_us(samples.t_us[first:last]) if slow else FAST_US)
        always_available = np.bitwise_and.reduce(samples.availability[first:last])
        always_live = np.bitwise_and.reduce(allowed.live[first:last])
        causes: dict[tuple[bool, int], Cause] = {}
        for product in (product for product in RESPONSE if product in held.volumes_mw):
            upward, flag = PRODUCTS[product].upward, bit(product)
            errors = (low if upward else high)[first:last]
            if not always_live & flag:
                errors = np.where(allowed.live[first:last] & flag, errors, -1)
            at = first + int(np.argmax(errors >= errors.max() - 1e-9))
            error = rounded_error(max(0, errors[at - first]))
            if error > timing.full_pay_error and (upward, at) not in causes:
                lead = int(np.searchsorted(samples.t_us, to_micros(period.start) - HISTORY_US))
                part = allowed.part(lead, last)
                causes[upward, at] = diagnose(
                    part, samples.response_mw[lead:last], product=product, first=first - lead, worst=at - lead
                )
            off = None if always_available & flag else first + int(np.argmin(samples.availability[first:last] & flag))
            scores.append(
                Score(
                    product=product,
                    start=period.start,
                    samples=last - first,
                    due=due,
                    complete=last - first >= due * held.edition.complete_share,
                    unavailable_at=None if off is None else from_micros(samples.t_us[off]),
                    error=error,
                    k=period_k(error=error, timing=timing),
                    slow=slow,
                    worst=_worst(allowed, samples, at, upward) if errors[at - first] >= 0 else None,
                    cause=causes.get((upward, at)),
                )
            )
    return scores


def _worst(allowed: Envelope, samples: Samples, at: int, upward: bool) -> Worst:
    arrays = {
        "f_hz": samples.f_hz,
        "response_mw": samples.response_mw,
        "lower_mw": allowed.lower_mw,
        "upper_mw": allowed.upper_mw,
        "side_mw": allowed.low_mw if upward else allowed.high_mw,
    }
    return Worst(
        at=from_micros(samples.t_us[at]), **{name: round(float(values[at]), 4) + 0 for name, values in arrays.items()}
    )
