"""The operator's decisions, and the costs that it has charged."""

from collections.abc import Iterator, Sequence

from contracts.awards.rules import period_value
from monitoring.assessment.rules.facts import Decision, Duty
from monitoring.assessment.rules.span import Note, Span
from monitoring.operations.rules import costs
from monitoring.response.rules.findings import Finding
from portal.kit.calendar import HALF_HOUR, EfaBlock
from portal.kit.money import pounds

SCORED_AS_ARMED = "armed"
# What each kind of decision does to a period, and under which clause.
EFFECTS: dict[str, tuple[str, str]] = {
    "unavailable": ("unavailable", "5.7"),
    "energy-unavailable": ("unavailable", "6.12"),
    "energy-excused": ("deemed_available", "5.6 and 6.11 v"),
    "waiver": ("waived", "Schedule 3 (i)"),
    "onboarding": ("waived", "Schedule 3 (ii)"),
    SCORED_AS_ARMED: ("flagged", "6.18"),
    "force-majeure": ("excused", "17"),
    "termination": ("excused", "14"),
    "release": ("released", "7.3"),
}
# These are about a contract and not about the unit's plant, so they follow the contract through a transfer.
ON_THE_CONTRACT = ("termination", "waiver", "release")


def decisions(span: Span) -> Iterator[Note]:
    """
    A note for each period that a decision touches.

    A transferred contract is the primary provider's, so terminating the secondary's contracts does not end it (14.2).
    Nor is the primary told the reason for a decision on the secondary's unit.
    """
    transferred = [duty for duty in span.part.duties if duty.is_transferred]
    transferred_products = {duty.product for duty in transferred}
    for decision in span.facts.decisions:
        products = decision.products
        if decision.kind == "termination":
            products = [product for product in products if product not in transferred_products]
        yield from _notes(span, decision, products, with_reason=not transferred)
    for duty in transferred:
        for decision in duty.primarys_decisions:
            if decision.kind in ON_THE_CONTRACT and duty.product in decision.products:
                yield from _notes(span, decision, [duty.product], with_reason=True)


def _notes(span: Span, decision: Decision, products: Sequence[str], *, with_reason: bool) -> Iterator[Note]:
    effect, clause = EFFECTS[decision.kind]
    reason = f": {decision.reason.rstrip('.')}" if with_reason else ""
    finding = Finding(
        code="INST" if decision.kind == SCORED_AS_ARMED else "DEEM",
        clause=clause,
        message=f"{decision.title}, by the operator's decision{reason}.",
    )
    for start in span.starts(decision.start, decision.end):
        yield Note(start, effect, finding, products)


def replacement_costs(span: Span) -> Iterator[Note]:
    for duty in span.part.duties:
        for note in _cost_notes(duty, span.facts.block):
            if span.start <= note.start < span.end:
                yield note


def _cost_notes(duty: Duty, block: EfaBlock) -> Iterator[Note]:
    value = period_value(price=duty.price, mw=duty.mw) * ((block.end - block.start) // HALF_HOUR)
    amounts = costs.repayable([cost.amount for cost in duty.costs], contract_value=value)
    for cost, amount in zip(duty.costs, amounts, strict=True):
        message = f"The operator's cost of replacing the contract was {pounds(cost.amount)}: {cost.reason.rstrip('.')}."
        if amount < cost.amount:
            message += f" The contract's cap of {pounds(costs.cap(value))} leaves {pounds(amount)} to repay."
        finding = Finding(code="REPL", clause="12.3 and 12.4", message=message, amount=amount)
        yield Note(cost.start, "costs", finding, [duty.product])
