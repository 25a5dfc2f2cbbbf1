"""Each period's error and k."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition, Timing
from contracts.terms.products import PRODUCTS, RESPONSE
from contracts.terms.windows import SECOND, micros
from monitoring.response.rules import coverage
from monitoring.response.rules.catalogue import Cause, carried_on
from monitoring.response.rules.envelope import HISTORY_US, Envelope, Holding, envelope
from monitoring.response.rules.samples import PERIOD_US, Samples, bit
from portal.kit.calendar import HALF_HOUR, EfaBlock, from_micros, periods_between, to_micros
from portal.kit.money import clamp, round_half_up

NOT_LIVE = -1.0  # Stands for the error at a sample that is not scored, and so is less than any real one.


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
    """
    What one period's samples show of one product.

    `unavailable_at` is the first sample marked unavailable, if those marks make F zero.
    `unavailable_s` is how long the marks lasted, under an edition that allows a little.
    `slow_step_s` is the usual time between the samples, if they come too slowly ever to complete the period.
    `side_volumes_mw` has the contracts on the product's side, unless they are plain from `worst.side_mw`.
    """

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
    uncovered_s: float = 0
    unavailable_s: float = 0
    slow_step_s: float = 0
    side_volumes_mw: Mapping[str, int] | None = None


@dataclass(frozen=True, kw_only=True)
class Held:
    """
    What a unit holds in a block, and what it held just before, in MW by product.

    Contracts change within a block only when a transfer is cancelled. `since` is then the instant of that change.
    """

    block: EfaBlock
    volumes_mw: Mapping[str, int]
    previous_mw: Mapping[str, int]
    edition: Edition
    mode_a: bool = False
    since: datetime | None = None

    @property
    def stack(self) -> Stack:
        return Stack(self.volumes_mw, self.edition)

    def envelope(self, samples: Samples, start: datetime) -> Envelope:
        since = self.since or self.block.start
        holdings = [Holding(since - HALF_HOUR, self.previous_mw), Holding(since, self.volumes_mw)]
        return envelope(samples, holdings=holdings, edition=self.edition, since_us=to_micros(start), mode_a=self.mode_a)


def side_volumes(volumes_mw: Mapping[str, int], product: str) -> dict[str, int]:
    """The MW of the products that respond in the same direction as this one, which its error is measured against."""
    return {code: mw for code, mw in volumes_mw.items() if PRODUCTS[code].upward == PRODUCTS[product].upward}


def period_k(*, error: Decimal, timing: Timing) -> Decimal:
    """Schedule 3: full pay up to error A, none from error B, a straight line between."""
    lost = (error - timing.full_pay_error) / (timing.no_pay_error - timing.full_pay_error)
    return 1 - clamp(lost, low=0, high=1)


def rounded_error(error: float) -> Decimal:
    """An error to 6 places, by way of 9 so that a last-bit difference in floating point cannot tip a half."""
    return round_half_up(Decimal(f"{min(error, 1e6):.9f}"), 6)


def score_periods(
    samples: Samples, held: Held, *, start: datetime, end: datetime, with_causes: bool = True
) -> list[Score]:
    """A score for each contracted product and period with data in a span of one block. Earlier samples are history."""
    around = samples.between(start - HALF_HOUR, end)
    if not held.volumes_mw or around.index(start) == len(around):
        return []
    products = [product for product in RESPONSE if product in held.volumes_mw]
    allowed = held.envelope(around, start)
    samples = around[len(around) - len(allowed.t_us) :]
    scores: dict[tuple[datetime, str], Score] = {}
    for period in periods_between(start, end):
        if samples.index(period.start) < samples.index(period.end):
            scored = _Period(samples, allowed, held, start=period.start, around=around if with_causes else None)
            for product in products:
                before = scores.get((period.start - HALF_HOUR, product))
                scores[period.start, product] = _dated_from(before, scored.score(product))
    return list(scores.values())


def _dated_from(before: Score | None, score: Score) -> Score:
    if before is None or score.cause is None:
        return score
    return replace(score, cause=carried_on(score.cause, before=before.cause, start=score.start))


class _Period:
    """
    One period's samples, with the history before them, measured against their bounds.

    `around` has all the samples from which to find a cause. Without it, none is sought.
    """

    def __init__(
        self, samples: Samples, allowed: Envelope, held: Held, *, start: datetime, around: Samples | None
    ) -> None:
        lead = max(0, int(np.searchsorted(samples.t_us, to_micros(start) - HISTORY_US)) - 1)
        last = samples.index(start + HALF_HOUR)
        self.start = start
        self.held = held
        self.timing = held.stack.timing
        self.due_us = micros(self.timing.due_interval_s)
        self.around = around
        self.samples = samples[lead:last]
        self.allowed = allowed.part(lead, last)
        self.first = self.samples.index(start)
        self.own = self.samples[self.first :]
        self.low_errors, self.high_errors = self.allowed.errors(self.samples.response_mw)
        self.uncovered_us = coverage.uncovered_us(self.own.t_us, start=start, due_us=self.due_us)
        self._causes: dict[tuple[bool, int], Cause] = {}

    def score(self, product: str) -> Score:
        at, greatest = self._greatest_error(product)
        error = rounded_error(max(0, greatest))
        k = period_k(error=error, timing=self.timing)
        unavailable_at, unavailable_us = self._unavailability(product)
        edition = self.held.edition
        due = PERIOD_US // self.due_us
        worst = None if greatest == NOT_LIVE else self._worst(product, at)
        side = side_volumes(self.held.volumes_mw, product)
        return Score(
            product=product,
            start=self.start,
            samples=len(self.own),
            due=due,
            complete=coverage.is_complete(
                samples=len(self.own), due=due, uncovered_us=self.uncovered_us, edition=edition
            ),
            unavailable_at=unavailable_at,
            error=error,
            k=k,
            slow=self.held.stack.is_dr_alone,
            worst=worst,
            cause=self._cause(product, at) if k < 1 and self.around is not None else None,
            uncovered_s=self.uncovered_us / SECOND,
            unavailable_s=unavailable_us / SECOND if edition.unavailable_share else 0,
            slow_step_s=coverage.slow_step_us(self.own.t_us, due_us=self.due_us) / SECOND,
            side_volumes_mw=None if worst and len(side) == 1 else side,
        )

    def _greatest_error(self, product: str) -> tuple[int, float]:
        """The first sample with the greatest error among those at which the product is live, and that error."""
        errors = (self.low_errors if PRODUCTS[product].upward else self.high_errors)[self.first :]
        live = self.allowed.live[self.first :] & bit(product)
        if not live.all():
            errors = np.where(live, errors, NOT_LIVE)
        at = int(np.argmax(errors >= errors.max() - 1e-9))
        return self.first + at, float(errors[at])

    def _unavailability(self, product: str) -> tuple[datetime | None, int]:
        """The first sample marked unavailable, if the marks make F zero, and how long they lasted."""
        off = (self.own.availability & bit(product)) == 0
        if not off.any():
            return None, 0
        length_us = coverage.unavailable_us(self.own.t_us, off, start=self.start, due_us=self.due_us)
        if not coverage.costs_availability(length_us, self.held.edition):
            return None, length_us
        return from_micros(self.own.t_us[off.argmax()]), length_us

    def _cause(self, product: str, at: int) -> Cause:
        """Products stacked on one side share their worst sample, and so their diagnosis."""
        from monitoring.response.rules.causes import diagnose  # A sound unit need not wait for it to load.

        key = PRODUCTS[product].upward, at
        if key not in self._causes:
            self._causes[key] = diagnose(
                self.allowed, self.samples.response_mw, product=product, first=self.first, worst=at, around=self.around
            )
        return self._causes[key]

    def _worst(self, product: str, at: int) -> Worst:
        side_mw = self.allowed.low_mw if PRODUCTS[product].upward else self.allowed.high_mw
        return Worst(
            at=from_micros(self.samples.t_us[at]),
            f_hz=_shown(self.samples.f_hz[at]),
            response_mw=_shown(self.samples.response_mw[at]),
            lower_mw=_shown(self.allowed.lower_mw[at]),
            upper_mw=_shown(self.allowed.upper_mw[at]),
            side_mw=_shown(side_mw[at]),
        )


def _shown(value: float) -> float:
    """To 4 places. Adding zero turns minus zero into zero."""
    return round(float(value), 4) + 0
