"""The operator's decisions, and the costs that it has charged."""

from collections.abc import Iterator, Sequence

from django.db.models import QuerySet

from contracts.awards.models import Contract
from monitoring.operations import queries
from monitoring.operations.models import Decision, ReplacementCost
from monitoring.operations.notes.span import Note, Span
from monitoring.operations.rules import costs
from monitoring.response.rules.findings import Finding
from portal.database.prepared import prepared
from portal.kit.money import pounds

Kind = Decision.Kind
# What each kind of decision does to a period, and under which clause.
EFFECTS: dict[str, tuple[str, str]] = {
    Kind.UNAVAILABLE: ("unavailable", "5.7"),
    Kind.ENERGY_UNAVAILABLE: ("unavailable", "6.12"),
    Kind.ENERGY_EXCUSED: ("deemed_available", "5.6 and 6.11 v"),
    Kind.WAIVER: ("waived", "Schedule 3 (i)"),
    Kind.ONBOARDING: ("waived", "Schedule 3 (ii)"),
    Kind.ARMED: ("flagged", "6.18"),
    Kind.FORCE_MAJEURE: ("excused", "17"),
    Kind.TERMINATION: ("excused", "14"),
    Kind.RELEASE: ("released", "7.3"),
}
# These are about a contract and not about the unit's plant, so they follow the contract through a transfer.
ON_THE_CONTRACT = (Kind.TERMINATION, Kind.WAIVER, Kind.RELEASE)


def decisions(span: Span) -> Iterator[Note]:
    """A note for each period that a decision touches.

    A transferred contract is the primary provider's, so terminating the secondary's contracts does not end it (14.2).
    Nor is the primary told the reason for a decision on the secondary's unit.
    """
    transferred = [contract for contract in span.contracts if contract.unit_id != span.unit.pk]
    transferred_products = {contract.product for contract in transferred}
    for decision in span.records.decisions:
        products = decision.products
        if decision.kind == Kind.TERMINATION:
            products = [product for product in products if product not in transferred_products]
        yield from _notes(span, decision, products, with_reason=not transferred)
    for contract in transferred:
        for decision in queries.decisions(contract.unit, span.start, span.end).filter(kind__in=ON_THE_CONTRACT):
            if contract.product in decision.products:
                yield from _notes(span, decision, [contract.product], with_reason=True)


def _notes(span: Span, decision: Decision, products: Sequence[str], *, with_reason: bool) -> Iterator[Note]:
    effect, clause = EFFECTS[decision.kind]
    reason = f": {decision.reason.rstrip('.')}" if with_reason else ""
    finding = Finding(
        code="INST" if decision.kind == Kind.ARMED else "DEEM",
        clause=clause,
        message=f"{decision.get_kind_display()}, by the operator's decision{reason}.",
    )
    for start in span.starts(decision.start, decision.end):
        yield Note(start, effect, finding, products)


@prepared
def _standing_costs(contracts: list[Contract]) -> QuerySet[ReplacementCost]:
    return ReplacementCost.objects.filter(contract__in=contracts, withdrawn_at=None).order_by("pk")


def replacement_costs(span: Span) -> Iterator[Note]:
    standing = _standing_costs(span.contracts)
    for contract in span.contracts:
        own = [cost for cost in standing if cost.contract_id == contract.pk]
        for note in _cost_notes(contract, own):
            if span.start <= note.start < span.end:
                yield note


def _cost_notes(contract: Contract, claimed: Sequence[ReplacementCost]) -> Iterator[Note]:
    amounts = costs.repayable([cost.amount for cost in claimed], contract_value=contract.value)
    for cost, amount in zip(claimed, amounts, strict=True):
        message = f"The operator's cost of replacing the contract was {pounds(cost.amount)}: {cost.reason.rstrip('.')}."
        if amount < cost.amount:
            message += f" The contract's cap of {pounds(costs.cap(contract.value))} leaves {pounds(amount)} to repay."
        finding = Finding(code="REPL", clause="12.3 and 12.4", message=message, amount=amount)
        yield Note(cost.start, "costs", finding, [contract.product])
