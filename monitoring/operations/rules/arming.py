"""Disarming and re-arming (6.14 to 6.18)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from contracts.terms.bounds import Stack, performance_bounds
from contracts.terms.edition import Timing
from contracts.terms.windows import Floats, Window, micros
from monitoring.response.rules.samples import ALL_PRODUCTS, Flags, Masks, Samples, bit, mask_of
from portal.kit.calendar import from_micros

ALLOWED = timedelta(minutes=2)


@dataclass(frozen=True, order=True)
class Order:
    """An instruction to disarm, or to re-arm, some products."""

    issued_at: datetime
    disarm: bool
    products: tuple[str, ...]

    @property
    def due(self) -> datetime:
        return self.issued_at + ALLOWED


def may_be_disarmed(samples: Samples, orders: Sequence[Order], product: str) -> np.ndarray:
    """Marks each sample from a disarming instruction until two minutes after the re-arming, across any blocks."""
    allowed = np.zeros(len(samples), bool)
    since = None
    for order in sorted(order for order in orders if product in order.products):
        if order.disarm:
            since = since or order.issued_at
        elif since:
            allowed[samples.index(since) : samples.index(order.due)] = True
            since = None
    if since:
        allowed[samples.index(since) :] = True
    return allowed


def rearming_of(orders: Sequence[Order], product: str, *, before: datetime) -> Order | None:
    """The instruction that last re-armed a product, unless it has been disarmed again since."""
    own = sorted(order for order in orders if product in order.products and order.issued_at < before)
    was_ever_disarmed = any(order.disarm for order in own)
    return own[-1] if was_ever_disarmed and not own[-1].disarm else None


def disarmed_unbidden(
    samples: Samples, orders: Sequence[Order], product: str, *, rearming_late: tuple[datetime, datetime] | None = None
) -> datetime | None:
    """
    Reading: the first sample at which a unit marks an available product disarmed, with no instruction in force.

    `rearming_late` is the time that it took to obey a re-arming. Lateness alone is never unavailability (5.8).
    """
    off = (samples.availability & ~samples.armed & bit(product)) > 0
    off &= ~may_be_disarmed(samples, orders, product)
    if rearming_late:
        instructed, rearmed = rearming_late
        off[samples.index(instructed) : samples.index(rearmed)] = False
    return from_micros(samples.t_us[off.argmax()]) if off.any() else None


def complied_at(samples: Samples, order: Order, contracted: Sequence[str]) -> datetime | None:
    """The first sample from the instruction at which every contracted product that it names is marked as it asks."""
    mask = mask_of([product for product in order.products if product in contracted])
    after = samples[samples.index(order.issued_at) :]
    wanted = 0 if order.disarm else mask
    done = (after.armed & mask) == wanted
    return from_micros(after.t_us[done.argmax()]) if done.any() else None


def _within_two_minutes(samples: Samples, order: Order) -> slice:
    return slice(samples.index(order.issued_at), samples.index(order.due))


def responding_while_disarmed(
    samples: Samples, orders: Sequence[Order], contracted: Sequence[str], *, tolerance_mw: float, window_s: float
) -> datetime | None:
    """6.16: the first sample off the baseline where everything is marked disarmed and the two minutes are up."""
    idle = (samples.armed & mask_of(contracted)) == 0
    for order in orders:
        idle[_within_two_minutes(samples, order)] = False
    if not idle.any():
        return None
    away: Floats = np.where(idle, np.abs(samples.response_mw), 0)
    beyond = Window(samples.t_us, reach_us=micros(window_s) - 1).least(away) > tolerance_mw
    return from_micros(samples.t_us[beyond.argmax()]) if beyond.any() else None


def tolerance_mw(stack: Stack) -> float:
    """How far from its due response a unit may be and still be paid in full."""
    return float(stack.timing.full_pay_error) * max(stack.low_mw, stack.high_mw)


@dataclass(frozen=True)
class Disarming:
    """
    What the instructions asked of one period's samples, and whether the response shows that they were obeyed.

    `instructed` has a mask of the products under a disarming instruction at each sample.
    `changing` marks the two minutes that the unit has to act on an instruction.
    """

    instructed: Masks
    changing: Flags
    disobeyed_at: datetime | None

    @property
    def settled(self) -> Flags:
        return (self.instructed > 0) & ~self.changing

    @property
    def unscored(self) -> Masks:
        """
        6.1 and 6.18: the products that are not scored at each sample, whatever the unit's flags say.

        Reading: in the two minutes nothing is scored, since the unit may rightly be in either state.
        """
        obeyed = np.zeros_like(self.instructed) if self.disobeyed_at else self.instructed
        return np.where(self.changing, np.uint8(ALL_PRODUCTS), obeyed)


def disarming(samples: Samples, orders: Sequence[Order], stack: Stack) -> Disarming | None:
    """What the instructions asked of these samples. It is None if no contracted product was told to disarm."""
    instructed = np.zeros(len(samples), np.uint8)
    for product in stack.volumes_mw:
        instructed[may_be_disarmed(samples, orders, product)] |= bit(product)
    if not instructed.any():
        return None
    changing = np.zeros(len(samples), bool)
    for order in orders:
        span = _within_two_minutes(samples, order)
        changing[span] |= (instructed[span] & mask_of(order.products)) > 0
    settled = np.where(changing, 0, instructed)
    disobeyed = []
    for mask in np.unique(settled).tolist():
        if mask and (at := _disobeyed_at(samples, stack, mask, settled == mask)):
            disobeyed.append(at)
    return Disarming(instructed, changing, min(disobeyed, default=None))


def _disobeyed_at(samples: Samples, stack: Stack, disarmed: int, judged: Flags) -> datetime | None:
    """
    6.16: the first of the judged samples that shows the unit still giving the disarmed products.

    Where other products stay armed, a fault in those is not disobedience. The unit has then disobeyed only if the
    whole stack fits its response better than what should be left of it.
    """
    left = {product: mw for product, mw in stack.volumes_mw.items() if not bit(product) & disarmed}
    miss_mw = _miss_mw(samples, Stack(left, stack.edition), stack.timing, judged)
    beyond = miss_mw > tolerance_mw(stack)
    if not beyond.any():
        return None
    if left and miss_mw.max() <= _miss_mw(samples, stack, stack.timing, judged).max():
        return None
    return from_micros(samples.t_us[beyond.argmax()])


def _miss_mw(samples: Samples, stack: Stack, timing: Timing, judged: Flags) -> Floats:
    """How far the response lay outside a stack's bounds at each judged sample, at its least within the error window."""
    lower, upper = performance_bounds(samples.t_us, samples.f_hz, stack=stack, timing=timing)
    outside = np.abs(samples.response_mw - samples.response_mw.clip(lower, upper))
    return Window(samples.t_us, reach_us=micros(timing.window_s) - 1).least(np.where(judged, outside, 0))
