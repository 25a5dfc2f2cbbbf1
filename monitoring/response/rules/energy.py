"""The energy that response delivered (paragraph 16)."""

from decimal import Decimal

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition
from contracts.terms.windows import SECOND, Micros
from monitoring.response.rules.samples import Samples, bit, interval_us
from portal.kit.money import round_half_up

HOUR_US = 3600 * SECOND


def _time_stood_for_us(t_us: Micros, *, due_us: int) -> Micros:
    """A sample stands for the time until the next. Before lost samples, and at the end, it stands for one interval."""
    steps_us = np.diff(t_us)
    steps_us[steps_us >= 2 * due_us] = due_us
    last_us = min(due_us, steps_us[-1]) if len(steps_us) else due_us
    return np.append(steps_us, last_us)


def absvd_mwh(samples: Samples, *, product: str, mw: int, edition: Edition, due_us: int | None = None) -> Decimal:
    """
    The energy that one product delivered, which is taken out of the provider's imbalance.

    Reading: it is the energy of the product's own curve at the measured frequency, wherever the product is live.
    Metered response cannot be split between stacked products, as the paragraph asks, and would hide a unit's own
    imbalance. `due_us` is the due interval, which is otherwise judged from the samples.
    """
    if not len(samples):
        return Decimal("0.000")
    is_not_live = (samples.availability & samples.armed & bit(product)) == 0
    live_us = _time_stood_for_us(samples.t_us, due_us=due_us or interval_us(samples.t_us))
    live_us[is_not_live] = 0
    share = Stack({product: mw}, edition).share(samples.f_hz)
    total_mwh = mw * (share * live_us).sum() / HOUR_US
    return round_half_up(Decimal(f"{total_mwh:.9f}"), 3)
