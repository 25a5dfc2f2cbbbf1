"""Disarming and re-arming: whether each instruction was obeyed in time, and disarming without one."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from monitoring.assessment.rules.facts import Instruction
from monitoring.assessment.rules.span import Note, Span
from monitoring.operations.rules import arming
from monitoring.operations.rules.arming import Order
from monitoring.response.rules import cautions
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.wording import clock
from monitoring.response.series import as_samples
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, floor, steps, to_micros

LONGEST_LATENESS = DAY  # Reading: a unit that is still disarmed this long after a re-arming is not merely late.
OBEYED_WITHIN = HOUR  # Of the start of an instruction's period. Its compliance is looked for until then.


@dataclass(frozen=True, kw_only=True)
class Compliance:
    """When an instruction was seen to be obeyed, and whether there is data from after its two minutes."""

    complied_at: datetime | None = None
    seen_past_due: bool = False


def compliances(span: Span) -> dict[Hashable, Compliance]:
    """For each instruction that was issued in the span, by its key."""
    return {
        instruction.key: _compliance(span, instruction.order)
        for instruction in _issued_in(span)
        if floor(instruction.order.issued_at, HALF_HOUR) not in span.data.discarded
    }


def _issued_in(span: Span) -> list[Instruction]:
    return [one for one in span.facts.instructions if span.start <= one.order.issued_at < span.end]


def _samples(span: Span, start: datetime, end: datetime) -> Samples | None:
    columns = span.data.performance(start, end)
    return as_samples(columns) if columns else None


def _compliance(span: Span, order: Order) -> Compliance:
    """The flags show when an instruction was obeyed. Without such flags, the response itself can show it."""
    samples = _samples(span, order.issued_at, floor(order.issued_at, HALF_HOUR) + OBEYED_WITHIN)
    if samples is None:
        return Compliance()
    complied_at = arming.complied_at(samples, order, list(span.held.volumes_mw))
    if complied_at is None and order.disarm:
        later = [one.order.issued_at for one in span.facts.instructions if one.order.issued_at > order.issued_at]
        in_force = samples[: samples.index(min(later))] if later else samples
        found = arming.disarming(in_force, [order], span.held.stack)
        if found and found.settled.any() and not found.disobeyed_at:
            complied_at = order.due
    return Compliance(complied_at=complied_at, seen_past_due=bool(samples.t_us[-1] > to_micros(order.due)))


def instructions(span: Span, complied: Mapping[Hashable, Compliance]) -> Iterator[Note]:
    """Notes on instructions that were missed or disobeyed, and on disarming that no instruction asked for."""
    for instruction in _issued_in(span):
        yield from _timeliness(instruction, complied.get(instruction.key, Compliance()))
    orders = [one.order for one in span.facts.instructions if one.order.issued_at < span.end]
    for start in span.starts():
        if samples := span.samples_in(start):
            yield from _still_responding(span, start, samples, orders)
            for product in span.held.volumes_mw:
                yield from _marked_disarmed(span, start, samples, orders, product)


def _timeliness(instruction: Instruction, compliance: Compliance) -> Iterator[Note]:
    order = instruction.order
    was_not_obeyed = compliance.complied_at > order.due if compliance.complied_at else compliance.seen_past_due
    missed = []
    if instruction.missed_acknowledgement:
        missed.append("acknowledged")
    if was_not_obeyed:
        missed.append("obeyed")
    if missed:
        message = (
            f"The instruction of {clock(order.issued_at)} to {'disarm' if order.disarm else 're-arm'} "
            f"was not {' or '.join(missed)} within two minutes."
        )
        finding = Finding(code="INST", clause="6.15 to 6.17", message=message, at=order.due)
        yield Note(floor(order.issued_at, HALF_HOUR), "flagged", finding, order.products)


def _still_responding(span: Span, start: datetime, samples: Samples, orders: Sequence[Order]) -> Iterator[Note]:
    stack = span.held.stack
    marked_at = arming.responding_while_disarmed(
        samples,
        orders,
        list(stack.volumes_mw),
        tolerance_mw=arming.tolerance_mw(stack),
        window_s=stack.timing.window_s,
    )
    instructed = arming.disarming(samples, orders, stack) if orders else None
    if marked_at:
        at = marked_at
        message = f"The unit was marked disarmed but still responding at {clock(at)}, so may be scored as armed."
    elif instructed and instructed.disobeyed_at:
        at = instructed.disobeyed_at
        message = f"The unit was told to disarm but was still responding at {clock(at)}, so its own flags stand."
    else:
        return
    yield Note(start, "flagged", Finding(code="INST", clause="6.16 and 6.18", message=message, at=at))


def _marked_disarmed(
    span: Span, start: datetime, samples: Samples, orders: Sequence[Order], product: str
) -> Iterator[Note]:
    """A product that is marked disarmed with no instruction in force: late in re-arming, or else unbidden."""
    at = arming.disarmed_unbidden(samples, orders, product)
    if at is None:
        return
    rearming = arming.rearming_of(orders, product, before=at)
    if rearming and at - rearming.due < LONGEST_LATENESS:
        rearmed_at = _first_armed(span, rearming, product, until=start + HALF_HOUR)
        if rearmed_at > at:
            message = f"The instruction of {clock(rearming.issued_at)} to re-arm was not obeyed within two minutes."
            finding = Finding(code="INST", clause="6.15 to 6.17", message=message, at=at)
            yield Note(start, "flagged", finding, [product])
            at = arming.disarmed_unbidden(samples, orders, product, rearming_late=(rearming.issued_at, rearmed_at))
    if at:
        demands = span.facts.demands
        edition_penalises = span.held.edition.penalises_unbidden_disarming and demands.sees_instructions
        is_penalised = demands.instructions or edition_penalises
        effect = "unavailable" if is_penalised else "doubted"
        yield Note(start, effect, cautions.unbidden_disarming(product, at), [product])


def _first_armed(span: Span, rearming: Order, product: str, *, until: datetime) -> datetime:
    """When the unit first marked the product armed after an instruction, or `until` if it had not by then."""
    for start in steps(rearming.issued_at, until, HOUR):
        samples = _samples(span, start, min(until, start + HOUR))
        if samples and (at := arming.complied_at(samples, rearming, [product])):
            return at
    return until
