"""Disarming and re-arming: whether each instruction was obeyed in time, and disarming without one."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from django.conf import settings

from monitoring.operations import queries
from monitoring.operations.models import Instruction
from monitoring.operations.notes.span import Note, Span
from monitoring.operations.rules import arming
from monitoring.operations.rules.arming import Order
from monitoring.response import store
from monitoring.response.models import SampleHour
from monitoring.response.rules import cautions
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.wording import clock
from monitoring.response.series import as_samples
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, floor, steps, to_micros

MISSED = ("late", "overdue", "failed")
LONGEST_LATENESS = DAY  # Reading: a unit that is still disarmed this long after a re-arming is not merely late.


def instructions(span: Span) -> Iterator[Note]:
    """Notes on instructions that were missed or disobeyed, and on disarming that no instruction asked for."""
    given = [instruction for instruction in span.records.instructions if instruction.issued_at < span.end]
    orders = [instruction.order for instruction in given]
    for instruction in given:
        if instruction.issued_at >= span.start:
            _record_compliance(span, instruction)
            yield from _timeliness(instruction)
    for start in span.starts():
        if columns := span.performance_in(start):
            samples = as_samples(columns)
            yield from _still_responding(span, start, samples, orders)
            for product in span.held.volumes_mw:
                yield from _marked_disarmed(span, start, samples, orders, product)


def _samples(span: Span, start: datetime, end: datetime) -> Samples | None:
    columns = store.load(span.unit, SampleHour.Stream.PERFORMANCE, start, end)
    return as_samples(columns) if columns else None


def _record_compliance(span: Span, instruction: Instruction) -> None:
    """Notes on the instruction when the flags show it obeyed. Without such flags, the response itself can show it."""
    order = instruction.order
    samples = _samples(span, order.issued_at, floor(order.issued_at, HALF_HOUR) + HOUR)
    if samples is None:
        return
    instruction.complied_at = arming.complied_at(samples, order, list(span.held.volumes_mw))
    if instruction.complied_at is None and order.disarm:
        following = queries.instructions(span.unit).filter(issued_at__gt=order.issued_at).first()
        in_force = samples[: samples.index(following.issued_at)] if following else samples
        found = arming.disarming(in_force, [order], span.held.stack)
        if found and found.settled.any() and not found.disobeyed_at:
            instruction.complied_at = order.due
    instruction.seen_past_due = bool(samples.t_us[-1] > to_micros(order.due))
    instruction.save(update_fields=["complied_at", "seen_past_due"])


def _timeliness(instruction: Instruction) -> Iterator[Note]:
    missed = []
    if instruction.acknowledgement in MISSED:
        missed.append("acknowledged")
    if instruction.compliance in MISSED:
        missed.append("obeyed")
    if missed:
        message = (
            f"The instruction of {clock(instruction.issued_at)} to {instruction.get_kind_display().lower()} "
            f"was not {' or '.join(missed)} within two minutes."
        )
        finding = Finding(code="INST", clause="6.15 to 6.17", message=message, at=instruction.due)
        yield Note(floor(instruction.issued_at, HALF_HOUR), "flagged", finding, instruction.products)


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
        is_penalised = settings.REQUIRE_INSTRUCTIONS or span.held.edition.penalises_unbidden_disarming
        effect = "unavailable" if is_penalised else "doubted"
        yield Note(start, effect, cautions.unbidden_disarming(product, at), [product])


def _first_armed(span: Span, rearming: Order, product: str, *, until: datetime) -> datetime:
    """When the unit first marked the product armed after an instruction, or `until` if it had not by then."""
    for start in steps(rearming.issued_at, until, HOUR):
        samples = _samples(span, start, min(until, start + HOUR))
        if samples and (at := arming.complied_at(samples, rearming, [product])):
            return at
    return until
