"""Disarming and re-arming (6.14 to 6.18)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from contracts.terms.windows import Floats, Window, micros
from monitoring.response.rules.samples import Samples, bit, mask_of
from portal.kit.calendar import from_micros, to_micros

ALLOWED = timedelta(minutes=2)


@dataclass(frozen=True, order=True)
class Order:
    issued_at: datetime
    disarm: bool
    products: tuple[str, ...]

    @property
    def due(self) -> datetime:
        return self.issued_at + ALLOWED


def may_be_disarmed(samples: Samples, orders: Sequence[Order], product: str) -> np.ndarray:
    """From a disarming instruction, across any number of blocks, until two minutes after the re-arming."""
    allowed, since = np.zeros(len(samples), bool), None
    for order in sorted(order for order in orders if product in order.products):
        if order.disarm:
            since = since or order.issued_at
        elif since:
            allowed[samples.index(since) : samples.index(order.due)], since = True, None
    if since:
        allowed[samples.index(since) :] = True
    return allowed


def disarmed_unbidden(samples: Samples, orders: Sequence[Order], product: str) -> datetime | None:
    """Reading: the first sample at which a unit marks itself disarmed with no instruction in force."""
    off = (samples.armed & bit(product) == 0) & ~may_be_disarmed(samples, orders, product)
    return from_micros(samples.t_us[off.argmax()]) if off.any() else None


def complied_at(samples: Samples, order: Order, contracted: Sequence[str]) -> datetime | None:
    """The first sample from the instruction at which every contracted product that it names is as it asks."""
    mask, after = mask_of([p for p in order.products if p in contracted]), samples[samples.index(order.issued_at) :]
    done = after.armed & mask == (0 if order.disarm else mask)
    return from_micros(after.t_us[done.argmax()]) if done.any() else None


def responding_while_disarmed(
    samples: Samples, orders: Sequence[Order], contracted: Sequence[str], *, tolerance_mw: float, window_s: float
) -> datetime | None:
    """6.16: where everything is marked disarmed and the two minutes are up, the unit should sit on its baseline."""
    idle = samples.armed & mask_of(contracted) == 0
    for order in orders:
        idle &= (samples.t_us < to_micros(order.issued_at)) | (samples.t_us >= to_micros(order.due))
    if not idle.any():
        return None
    away: Floats = np.where(idle, np.abs(samples.response_mw), 0)
    beyond = Window(samples.t_us, reach_us=micros(window_s) - 1).least(away) > tolerance_mw
    return from_micros(samples.t_us[beyond.argmax()]) if beyond.any() else None
