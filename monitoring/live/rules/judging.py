"""A stretch of samples against the bounds that `score` would give them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

import numpy as np

from contracts.terms.edition import Timing
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, Micros, micros
from monitoring.assessment.rules.facts import Facts, Part
from monitoring.assessment.rules.scored_time import as_scored
from monitoring.response.rules.envelope import Envelope
from monitoring.response.rules.samples import Flags, Samples, bit
from monitoring.response.rules.scoring import Held

_ROUNDS_DOWN = 4.995e-7  # An error is rounded to 6 places before it is compared with A.
_BREAK_US = 5 * SECOND // 2


@dataclass(frozen=True, kw_only=True)
class Judged:
    """
    Samples and their errors. Those before index `first` are history, and have been judged already.

    `errors` has the greater of the two sides' errors.
    """

    held: Held
    samples: Samples
    allowed: Envelope
    low_errors: Floats
    high_errors: Floats
    first: int

    @property
    def t_us(self) -> Micros:
        return self.samples.t_us

    @cached_property
    def timing(self) -> Timing:
        return self.held.stack.timing

    @cached_property
    def errors(self) -> Floats:
        return np.maximum(self.low_errors, self.high_errors)

    @cached_property
    def is_over(self) -> Flags:
        """Whether each sample's error has passed A, and so costs money."""
        return self.errors > float(self.timing.full_pay_error) + _ROUNDS_DOWN

    def errors_of(self, product: str) -> Floats:
        """A product's error, which is 0 wherever it is not live."""
        side = self.low_errors if PRODUCTS[product].upward else self.high_errors
        return np.where(self.allowed.live & bit(product), side, 0)

    def apart_from(self, spans_us: Iterable[tuple[int, int]]) -> "Judged":
        """The same, with no error within any of these spans."""
        counts = np.ones(len(self.t_us), bool)
        for first_us, last_us in spans_us:
            counts &= (self.t_us < first_us) | (self.t_us > last_us)
        return replace(self, low_errors=self.low_errors * counts, high_errors=self.high_errors * counts)

    def worst_product(self, index: int) -> str:
        return max(self.held.volumes_mw, key=lambda product: self.errors_of(product)[index])


def part_at(facts: Facts, instant: datetime) -> Part:
    return next(part for part in facts.parts if part.start <= instant < part.end)


def judge(samples: Samples, facts: Facts, held: Held, *, since: datetime, may_have_missed: bool = False) -> Judged:
    """
    The samples from `since` on, which must lie in one part of a block, after a minute of history.

    With `may_have_missed`, a break in the samples may be the watcher's and not the unit's. The errors just after
    it are then left out, because their bounds depend on what was missed.
    """
    scored = as_scored(samples, facts)
    allowed = held.envelope(scored, since)
    scored = scored[len(scored) - len(allowed.t_us) :]
    low_errors, high_errors = allowed.errors(scored.response_mw)
    if may_have_missed:
        is_sure = _has_settled(scored.t_us, np.maximum(low_errors, high_errors), held.stack.timing)
        low_errors = low_errors * is_sure
        high_errors = high_errors * is_sure
    return Judged(
        held=held,
        samples=scored,
        allowed=allowed,
        low_errors=low_errors,
        high_errors=high_errors,
        first=scored.index(since),
    )


def _has_settled(t_us: Micros, errors: Floats, timing: Timing) -> Flags:
    """
    Whether, since the last break, the unit has been seen within its band or the bounds have forgotten the break.

    They remember the lag, a ramp from one end of the curve to the other, and the error window.
    """
    memory_us = micros(timing.lag_s + 2 / timing.ramp_per_s + timing.window_s)
    resumed_us = np.concatenate([t_us[:1], t_us[1:][t_us[1:] - t_us[:-1] > _BREAK_US]])
    since_us = resumed_us[resumed_us.searchsorted(t_us, "right") - 1]
    is_past_grace = t_us - since_us > micros(timing.grace_1_s + timing.window_s)
    last_within_us = np.maximum.accumulate(np.where(is_past_grace & (errors <= float(timing.full_pay_error)), t_us, 0))
    return (t_us - since_us >= memory_us) | (last_within_us > since_us)
