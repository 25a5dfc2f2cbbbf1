"""Runs a unit's behaviour through the real scoring rules on an event, and prices what it would lose."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property, lru_cache

import numpy as np

from contracts.awards.rules import period_value
from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, micros
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.events import Event
from monitoring.response.rules.envelope import Envelope, Holding, envelope
from monitoring.response.rules.payment import period_payment
from monitoring.response.rules.samples import ALL_PRODUCTS, Samples
from monitoring.response.rules.scoring import period_k, rounded_error
from portal.kit.calendar import EPOCH, HALF_HOUR, EfaBlock
from portal.kit.money import ZERO


@dataclass(frozen=True)
class Position:
    """A unit's contracts in one block: MW and price by product. A price is None if it is another provider's."""

    block: EfaBlock
    contracts: Mapping[str, tuple[int, Decimal | None]]
    edition: Edition

    @cached_property
    def stack(self) -> Stack:
        return Stack({product: mw for product, (mw, _) in self.contracts.items()}, self.edition)

    def loss(self, k_by_product: Mapping[str, Decimal]) -> Decimal:
        """What the whole block loses at those K factors."""
        lost = ZERO
        for product, (mw, price) in self.contracts.items():
            if price is not None:
                paid = period_payment(price=price, mw=mw, k=k_by_product[product], edition=self.edition)
                lost += period_value(price=price, mw=mw) - paid
        return lost * ((self.block.end - self.block.start) // HALF_HOUR)


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """How one event would go in one block. `error` and `k` are those of the worse side."""

    event: str
    block_start: datetime
    error: Decimal
    k: Decimal
    lost: Decimal


@dataclass(frozen=True)
class _Course:
    """An event sampled at the due interval, with the curve and the bounds of one stack."""

    t_s: Floats
    called_mw: Floats
    allowed: Envelope


@lru_cache(maxsize=64)
def _course(event: Event, volumes: tuple[tuple[str, int], ...], edition: Edition) -> _Course:
    stack = Stack(dict(volumes), edition)
    t_us = np.arange(0, micros(float(event.t_s[-1])) + 1, micros(stack.timing.due_interval_s))
    f_hz = np.interp(t_us / SECOND, event.t_s, event.f_hz)
    flags = np.full(len(t_us), ALL_PRODUCTS, np.uint8)
    samples = Samples(t_us, f_hz, np.zeros(len(t_us)), flags, flags)
    allowed = envelope(samples, holdings=[Holding(EPOCH, dict(volumes))], edition=edition, since_us=0)
    return _Course(t_us / SECOND, stack.curve_mw(f_hz), allowed)


def errors(unit: Behaviour, position: Position, event: Event) -> dict[str, Decimal]:
    """The period error that each product would get."""
    volumes = tuple(sorted((product, mw) for product, (mw, _) in position.contracts.items()))
    course = _course(event, volumes, position.edition)
    shape = unit.own_shape(position.edition)
    called_mw = shape.curve_mw(position.stack, course.allowed.f_hz) if shape else course.called_mw
    low, high = course.allowed.errors(unit.response_mw(course.t_s, called_mw))
    return {product: rounded_error(float((low if PRODUCTS[product].upward else high).max())) for product, _ in volumes}


def outcome(unit: Behaviour, position: Position, event: Event) -> Outcome:
    found = errors(unit, position, event)
    k_by_product = {product: period_k(error=error, timing=position.stack.timing) for product, error in found.items()}
    return Outcome(
        event=event.name,
        block_start=position.block.start,
        error=max(found.values()),
        k=min(k_by_product.values()),
        lost=position.loss(k_by_product),
    )


def passes(unit: Behaviour, position: Position, events: Sequence[Event]) -> bool:
    allowed = position.stack.timing.full_pay_error
    return all(max(errors(unit, position, event).values()) <= allowed for event in events)
