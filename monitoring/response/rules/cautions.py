"""What a period's samples give cause to question, beyond their error. None of it changes a payment by itself."""

from collections.abc import Iterable
from datetime import datetime

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.windows import SECOND
from monitoring.response.rules.findings import Finding, Ruling
from monitoring.response.rules.samples import Masks, Samples, bit
from monitoring.response.rules.wording import clock
from portal.kit.calendar import from_micros

MOVE_US = 10 * SECOND  # Long enough for the slowest service to have answered.
LEAST_CORRELATION = 0.6
LEAST_SHARE = 0.2  # Of the response that the frequency called for.


def only_zeros_and_ones(mask: Masks) -> bool:
    return bool(len(mask)) and mask.max() == 1


def unclear_flags(samples: Samples, products: Iterable[str]) -> Finding | None:
    """A column of only 0 and 1 is read as the mask, in which 1 is DCL alone. Many loggers mean every product."""
    others = [product for product in products if product != "DCL"]
    for name, mask in (("availability", samples.availability), ("armed", samples.armed)):
        if others and only_zeros_and_ones(mask):
            message = (
                f"The {name} column holds only 0 and 1. As a mask, 1 is DCL alone, which leaves out "
                f"{' and '.join(others)}. If 1 means all products, have the file read that way."
            )
            return Finding(code="FLAG", clause="15.4", message=message)
    return None


def first_disarmed(samples: Samples, product: str) -> datetime | None:
    """The first sample at which the unit marks an available product as disarmed."""
    disarmed = samples.availability & ~samples.armed & bit(product)
    return from_micros(samples.t_us[disarmed.argmax()]) if disarmed.any() else None


def unbidden_disarming(product: str, at: datetime) -> Finding:
    message = f"The unit marked {product} disarmed at {clock(at)}, and no instruction to disarm is known."
    return Finding(code="ARM", clause="5.5 and 6.14", message=message, at=at)


def baseline_follows_frequency(samples: Samples, stack: Stack) -> Finding | None:
    """
    A finding if the baseline moves with the frequency, which can make a unit that stands still seem to respond.

    Under 6.2 a baseline is a plan made in advance, so it cannot answer the frequency. Each 10 s move of the
    baseline is compared with the move of the curve over the same time.
    """
    baseline_mw = samples.baseline_mw
    if baseline_mw is None or not len(samples) or baseline_mw.min() == baseline_mw.max():
        return None
    each_second = np.searchsorted(samples.t_us, np.arange(samples.t_us[0], samples.t_us[-1] + 1, SECOND))
    apart = MOVE_US // SECOND
    before = each_second[:-apart]
    after = each_second[apart:]
    moved_mw = baseline_mw[after] - baseline_mw[before]
    called_mw = stack.curve_mw(samples.f_hz[after]) - stack.curve_mw(samples.f_hz[before])
    if not moved_mw.any() or not called_mw.any():
        return None
    together = moved_mw @ called_mw
    share = together / (called_mw @ called_mw)
    correlation = together / np.sqrt((moved_mw @ moved_mw) * (called_mw @ called_mw))
    if abs(correlation) < LEAST_CORRELATION or abs(share) < LEAST_SHARE:
        return None
    at = from_micros(samples.t_us[after[np.abs(moved_mw * called_mw).argmax()]])
    effect = "stood in for" if share < 0 else "cancelled"
    message = (
        f"baseline_mw moves against the frequency, most at {clock(at)}, where a baseline should be planned in advance. "
        f"It {effect} {abs(share):.0%} of the response that was called for."
    )
    return Finding(code="BMOV", clause="6.2 and 6.13", message=message, at=at)


def flagged(samples: Samples, stack: Stack) -> tuple[Finding, ...]:
    """The cautions on one period's samples that bear on every product alike."""
    found = unclear_flags(samples, stack.volumes_mw), baseline_follows_frequency(samples, stack)
    return tuple(finding for finding in found if finding)


def from_samples_alone(samples: Samples, stack: Stack, *, doubts: tuple[Finding, ...] = ()) -> dict[str, Ruling]:
    """Each product's ruling on one period, where nothing is known but the samples and the doubts on them."""
    common = flagged(samples, stack)
    rulings = {}
    for product in stack.volumes_mw:
        disarmed_at = first_disarmed(samples, product)
        doubted = (unbidden_disarming(product, disarmed_at),) if disarmed_at else ()
        rulings[product] = Ruling(flagged=common, doubted=doubted + doubts)
    return rulings
