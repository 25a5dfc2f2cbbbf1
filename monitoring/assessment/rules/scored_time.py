"""Which of a unit's time is scored (6.1 and 6.18)."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from monitoring.assessment.rules.facts import Facts
from monitoring.assessment.rules.notes.decisions import SCORED_AS_ARMED
from monitoring.operations.rules import arming
from monitoring.response.rules.samples import ALL_PRODUCTS, Masks, Samples, mask_of
from portal.kit.calendar import MICROSECOND, from_micros, periods_between


def as_scored(samples: Samples, facts: Facts) -> Samples:
    """
    The samples as they are to be scored: time under an obeyed disarming, or inside a notified outage, is not.

    Both are marked by clearing the products' `armed` bits. The operator's decision to score a unit as armed
    overrules a disarming, but not an outage.
    """
    if not (facts.instructions or facts.decisions or facts.outages):
        return samples
    end = from_micros(samples.t_us[-1]) + MICROSECOND
    orders = [instruction.order for instruction in facts.instructions if instruction.order.issued_at < end]
    armed = _armed_as_instructed(samples, orders, facts, end=end)
    for decision in facts.decisions:
        if decision.kind == SCORED_AS_ARMED:
            during = slice(samples.index(decision.start), samples.index(decision.end or end))
            armed[during] |= mask_of(decision.products)
    for outage in facts.outages:
        during = slice(samples.index(outage.in_time_from), samples.index(outage.end or end))
        armed[during] &= ALL_PRODUCTS ^ mask_of(outage.products)
    return replace(samples, armed=armed)


def _armed_as_instructed(samples: Samples, orders: Sequence[arming.Order], facts: Facts, *, end: datetime) -> Masks:
    """A copy of the `armed` masks, less what obeyed instructions disarmed. Obedience is judged period by period."""
    armed = samples.armed.copy()
    if not orders:
        return armed
    for period in periods_between(from_micros(samples.t_us[0]), end):
        own = slice(samples.index(period.start), samples.index(period.end))
        stack = facts.stacks.get(period.start)
        if stack and (disarming := arming.disarming(samples[own], orders, stack)):
            armed[own] &= ~disarming.unscored
    return armed
