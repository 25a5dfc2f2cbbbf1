"""From scores to pounds (Schedule 3)."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from contracts.awards.rules import HALF, period_value
from contracts.terms.edition import Edition
from monitoring.response.rules.scoring import Score
from portal.kit.money import ZERO, to_penny


@dataclass(frozen=True, kw_only=True)
class Finding:
    """Something other than the K factor that bears on a period, with the clause behind it."""

    code: str
    clause: str
    message: str
    at: datetime | None = None


@dataclass(frozen=True, kw_only=True)
class Ruling:
    """What is known of a period beyond its samples."""

    unavailable: tuple[Finding, ...] = ()
    withheld: tuple[Finding, ...] = ()
    flagged: tuple[Finding, ...] = ()  # Noted, at no cost.
    waived: Finding | None = None  # K is taken without this period's score.
    excused: Finding | None = None  # No pay and no penalty.
    deemed_available: Finding | None = None  # Whatever the unit's own flags said (5.6).


NO_RULING = Ruling()


@dataclass(frozen=True, kw_only=True)
class Pay:
    """`payment` is None while the period has no data. `decided_by` is the score that set the block's K."""

    start: datetime
    score: Score | None
    ruling: Ruling
    available: bool
    withheld: bool
    block_k: Decimal | None
    decided_by: Score | None
    payment: Decimal | None


def adjustment_price(price: Decimal, edition: Edition) -> Decimal:
    """PF: the size of the price, or a floor near zero, so that bad delivery always costs."""
    limits = edition.adjustment_price
    return price if price >= limits.above else -price if price <= limits.below else limits.between


def period_payment(*, price: Decimal, mw: int, k: Decimal, edition: Edition) -> Decimal:
    return to_penny((price - (1 - k) * adjustment_price(price, edition)) * mw * HALF)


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

    def counts(score: Score) -> bool:
        ruling = rulings.get(score.start, NO_RULING)
        return not (ruling.waived or ruling.excused)

    own = [score for score in scores.values() if score]
    counted = filter(counts, [*own, *(() if edition.error_per_side else rivals)])
    decided_by = min(counted, key=lambda score: (score.k, -score.error), default=None)
    k = decided_by.k if decided_by else Decimal(1)
    pays, before = [], ZERO
    for start, score in sorted(scores.items()):
        ruling = rulings.get(start, NO_RULING)
        flagged_off = bool(score and score.unavailable_at and not ruling.deemed_available)
        available = not (flagged_off or ruling.unavailable)
        withheld = bool(score and (not score.complete or ruling.withheld))
        payment: Decimal | None
        if ruling.excused or not available or withheld:
            payment = ZERO
        elif score is None:
            payment = None
        elif edition.k_scales_block_total:
            # The block's total is rounded once, so each period takes its share of the running total.
            after = before + period_value(price=price, mw=mw)
            payment, before = to_penny(after * k) - to_penny(before * k), after
        else:
            payment = period_payment(price=price, mw=mw, k=k, edition=edition)
        pays.append(
            Pay(
                start=start,
                score=score,
                ruling=ruling,
                available=available,
                withheld=withheld,
                block_k=k if score else None,
                decided_by=decided_by if score else None,
                payment=payment,
            )
        )
    return pays
