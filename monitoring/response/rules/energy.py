"""The energy that response delivered (paragraph 16)."""

from decimal import Decimal

from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition
from contracts.terms.windows import SECOND
from monitoring.response.rules.samples import Samples, bit, interval_us
from portal.kit.money import round_half_up


def absvd_mwh(samples: Samples, *, product: str, mw: int, edition: Edition) -> Decimal:
    """
    Reading: the product's own curve at the measured frequency, wherever it is live. Metered response cannot be
    split between stacked products, as the paragraph asks, and would hide a unit's own imbalance.
    """
    live = (samples.availability & samples.armed & bit(product)) > 0
    total_mw = Stack({product: mw}, edition).curve_mw(samples.f_hz[live]).sum()
    return round_half_up(Decimal(f"{total_mw * interval_us(samples.t_us) / SECOND / 3600:.9f}"), 3)
