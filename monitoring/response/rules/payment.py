"""From a block's scores and rulings to its pounds (paragraph 7 and Schedule 3)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from functools import partial

from contracts.awards.rules import period_value
from contracts.terms.edition import Edition
from monitoring.response.rules.findings import NO_RULING, Finding, Ruling
from monitoring.response.rules.formulas import Step, Worked, adjustment_price, nothing, settlement_value
from monitoring.response.rules.scoring import Score
from portal.kit.money import ZERO, pounds

__all__ = [
    "NO_RULING",
    "Finding",
    "Pay",
    "PeriodFacts",
    "Ruling",
    "adjustment_price",
    "period_payment",
    "settle_block",
    "worked_payment",
]


@dataclass(frozen=True, kw_only=True)
class Pay:
    """
    What one period of a contract pays. `payment` is None while the period has no data.

    `decided_by` is the score that set the block's K. `at_risk` is what would go if a doubt were upheld.
    `if_complete` is what a period with only some of its samples would pay if they were all there and told the same.
    """

    start: datetime
    score: Score | None
    ruling: Ruling
    available: bool
    withheld: bool
    block_k: Decimal | None
    decided_by: Score | None
    payment: Decimal | None
    at_risk: Decimal = ZERO
    if_complete: Decimal | None = None

    @property
    def indicative(self) -> Decimal:
        """What the period would pay if it were complete. One without samples adds nothing."""
        return (self.payment or ZERO) if self.if_complete is None else self.if_complete


@dataclass(frozen=True)
class PeriodFacts:
    """What a period's samples and its ruling say together."""

    score: Score | None
    ruling: Ruling

    @property
    def available(self) -> bool:
        """Whether F, the availability factor, is 1. An outage that was notified late is not counted here."""
        flagged_off = self.score is not None and self.score.unavailable_at is not None
        if self.ruling.unavailable:
            return False
        return not flagged_off or self.ruling.deemed_available is not None

    @property
    def lacks_data(self) -> bool:
        """Whether 7.3 lets the operator withhold the payment. It does not, once it has released the period."""
        if self.ruling.released:
            return False
        return self.score is None or not self.score.complete or bool(self.ruling.withheld)

    @property
    def adds_to_block_total(self) -> bool:
        return self.available and not (self.lacks_data or self.ruling.excused or self.ruling.notified_late)


def period_payment(*, price: Decimal, mw: int, k: Decimal, edition: Edition) -> Decimal:
    """What an available period with all its data pays."""
    return settlement_value(price=price, mw=mw, k=k, available=True, edition=edition).amount


def worked_payment(
    facts: PeriodFacts, *, price: Decimal, mw: int, k: Decimal, edition: Edition, value_before: Decimal = ZERO
) -> Worked | None:
    """A period's payment and its working, or None while it awaits all of its data."""
    ruling = facts.ruling
    if ruling.excused:
        return nothing("No pay and no penalty", ruling.excused.clause)
    if ruling.deemed_unavailable:
        return nothing("A period that is deemed unavailable has no value", "7.2")
    awaits_all_data = facts.score is None and facts.available and not ruling.released
    if awaits_all_data and not ruling.notified_late:
        return None
    worked = settlement_value(
        price=price, mw=mw, k=k, available=facts.available, edition=edition, value_before=value_before
    )
    if ruling.notified_late:
        return _at_most_nothing(worked, "The outage was notified late", "5.2 and 7.2")
    if facts.lacks_data and facts.available:
        return _at_most_nothing(worked, "The data is incomplete", "7.3")
    return worked


def _at_most_nothing(worked: Worked, why: str, clause: str) -> Worked:
    """The operator may keep back what it would pay, and no more. What the provider owes is still owed."""
    amount = min(worked.amount, ZERO)
    working = f"{why}, so the period settles at the lesser of its value and nothing: {pounds(amount)}."
    return worked.then(amount, Step("Settled", working, clause, "completeness"))


def _deciding_score(scores: Iterable[Score], rulings: Mapping[datetime, Ruling]) -> Score | None:
    """Schedule 3: the block's K is the least k of its periods, leaving out those that are waived or excused."""
    counted = []
    for score in scores:
        ruling = rulings.get(score.start, NO_RULING)
        if not (ruling.waived or ruling.excused):
            counted.append(score)
    return min(counted, key=lambda score: (score.k, -score.error), default=None)


def _at_risk(facts: PeriodFacts, payment: Decimal | None, *, price: Decimal, mw: int, edition: Edition) -> Decimal:
    """What a period that is doubted, or was short of energy, would lose if it were found unavailable."""
    is_in_doubt = facts.ruling.doubted or facts.ruling.short_of_energy
    if payment is None or not is_in_doubt or not facts.adds_to_block_total:
        return ZERO
    if_unavailable = settlement_value(price=price, mw=mw, k=Decimal(0), available=False, edition=edition)
    return max(ZERO, payment - if_unavailable.amount)


def settle_block(
    *,
    price: Decimal,
    mw: int,
    scores: Mapping[datetime, Score | None],
    rulings: Mapping[datetime, Ruling],
    edition: Edition,
    rivals: tuple[Score, ...] = (),
) -> list[Pay]:
    """One contract's periods, in order. `rivals` are the other side's scores, where an edition has one K for both."""
    settled = partial(_settled, price=price, mw=mw, rulings=rulings, edition=edition, rivals=rivals)
    pays = settled(scores=scores)
    if all(score.complete for score in scores.values() if score):
        return pays
    completed = settled(scores={start: score and replace(score, complete=True) for start, score in scores.items()})
    return [
        pay if pay.payment == whole.payment else replace(pay, if_complete=whole.payment)
        for pay, whole in zip(pays, completed, strict=True)
    ]


def _settled(
    *,
    price: Decimal,
    mw: int,
    scores: Mapping[datetime, Score | None],
    rulings: Mapping[datetime, Ruling],
    edition: Edition,
    rivals: tuple[Score, ...],
) -> list[Pay]:
    candidates = [score for score in scores.values() if score]
    if not edition.error_per_side:
        candidates += rivals
    decided_by = _deciding_score(candidates, rulings)
    k = decided_by.k if decided_by else Decimal(1)

    pays = []
    value_before = ZERO
    for start in sorted(scores):
        facts = PeriodFacts(scores[start], rulings.get(start, NO_RULING))
        worked = worked_payment(facts, price=price, mw=mw, k=k, edition=edition, value_before=value_before)
        payment = worked.amount if worked else None
        if facts.adds_to_block_total:
            value_before += period_value(price=price, mw=mw)
        takes_k = bool(facts.score or facts.ruling.released)
        pays.append(
            Pay(
                start=start,
                score=facts.score,
                ruling=facts.ruling,
                available=facts.available and not facts.ruling.notified_late,
                withheld=facts.score is not None and facts.lacks_data and payment == 0,
                block_k=k if takes_k else None,
                decided_by=decided_by if takes_k else None,
                payment=payment,
                at_risk=_at_risk(facts, payment, price=price, mw=mw, edition=edition),
            )
        )
    return pays
