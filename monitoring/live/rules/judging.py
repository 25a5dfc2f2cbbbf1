"""A stretch of samples against the bounds that `score` would give them."""

from dataclasses import dataclass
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
        is_sure = _is_long_after_a_break(scored.t_us, held.stack.timing)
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


def _is_long_after_a_break(t_us: Micros, timing: Timing) -> Flags:
    """The bounds remember the lag, a ramp from one end of the curve to the other, and the error window."""
    memory_us = micros(timing.lag_s + 2 / timing.ramp_per_s + timing.window_s)
    resumed_us = np.concatenate([t_us[:1], t_us[1:][t_us[1:] - t_us[:-1] > _BREAK_US]])
    return t_us - resumed_us[resumed_us.searchsorted(t_us, "right") - 1] >= memory_us
