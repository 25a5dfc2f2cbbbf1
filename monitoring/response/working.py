"""A response result, step by step, each step with its clause and the source of its rule."""

from collections.abc import Iterator
from decimal import Decimal

from contracts.terms.edition import Edition, editions
from monitoring.response.detail import k_set_by, ruling_in, score_in
from monitoring.response.rules import steps as rule_steps
from monitoring.response.rules.formulas import Step
from monitoring.response.rules.payment import PeriodFacts, worked_payment
from monitoring.results.models import PeriodResult
from portal.kit.money import ZERO, pounds

SCORE_AGAIN = "The operator can have it scored again, under Rescoring."


def steps(result: PeriodResult) -> list[dict[str, str]]:
    edition = editions().get(result.edition)
    if edition is None:
        working = f"This was scored under the edition {result.edition}, whose file has been removed. {SCORE_AGAIN}"
        return [{"step": "Edition", "working": working, "clause": "", "source": ""}]
    return [
        {
            "step": step.title,
            "working": step.working,
            "clause": step.clause,
            "source": str(edition.sources.get(step.rule, "")),
        }
        for step in _steps(result, edition)
    ]


def _steps(result: PeriodResult, edition: Edition) -> Iterator[Step]:
    contract = result.contract
    facts = _facts(result)
    value = f"{contract.mw} MW at {pounds(contract.price)}/MW/h for half an hour is {pounds(result.value)}."
    yield Step("Contract", value, edition.title)
    if facts.score:
        yield rule_steps.data(facts.score, edition)
        yield rule_steps.availability(facts.score, edition)
    yield from rule_steps.findings(facts.ruling)
    if facts.score:
        yield from rule_steps.period_k(facts.score, edition)
    if result.k is not None:
        yield rule_steps.block_k(result.k, set_by=k_set_by(result.detail), edition=edition)
    if result.absvd_mwh is not None:
        yield Step("ABSVD", f"The curve at the measured frequency comes to {result.absvd_mwh} MWh.", "16", "absvd")
    if result.payment is not None:
        yield from _payment(result, facts, edition)
    for cost in facts.ruling.costs:
        yield Step("Charge", cost.message, cost.clause)


def _facts(result: PeriodResult) -> PeriodFacts:
    return PeriodFacts(score_in(result.detail), ruling_in(result.detail))


def _payment(result: PeriodResult, facts: PeriodFacts, edition: Edition) -> Iterator[Step]:
    """The rule's own working. If the rule has changed since the result was stored, that is said."""
    worked = worked_payment(
        facts,
        price=result.contract.price,
        mw=result.contract.mw,
        k=Decimal(1) if result.k is None else result.k,
        edition=edition,
        value_before=_value_before(result) if edition.k_scales_block_total else ZERO,
    )
    if worked is None:
        return
    yield from worked.steps
    if worked.amount != result.payment:
        stored = f"This result was stored as {pounds(result.payment or ZERO)}, before the rule was corrected."
        yield Step("As stored", f"{stored} {SCORE_AGAIN}", "")


def _value_before(result: PeriodResult) -> Decimal:
    earlier = result.contract.results.filter(start__lt=result.start)
    return sum((other.value for other in earlier if _facts(other).adds_to_block_total), ZERO)
