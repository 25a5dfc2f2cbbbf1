"""A period's outcome in a sentence."""

from datetime import datetime
from decimal import Decimal

from contracts.terms.edition import Edition, Timing
from monitoring.response.rules.payment import Pay
from monitoring.response.rules.scoring import Score
from portal.kit.calendar import LONDON, SettlementPeriod


def percent(share: Decimal) -> str:
    return f"{share * 100:.2f}".rstrip("0").rstrip(".") + "%"


def clock(instant: datetime) -> str:
    return f"{instant.astimezone(LONDON):%H:%M:%S.%f}"[:-4].removesuffix(".00")


def timing_of(score: Score, edition: Edition) -> Timing:
    return edition.slow if score.slow else edition.fast


def margin(score: Score, edition: Edition) -> Decimal:
    """The error that the period could still have taken at no cost."""
    return timing_of(score, edition).full_pay_error - score.error


def fault(score: Score) -> str:
    assert score.cause and score.worst
    return f"{score.cause.text} The error reached {percent(score.error)} at {clock(score.worst.at)}."


def flagged_off(score: Score) -> str:
    assert score.unavailable_at
    return f"The unit's own data shows {score.product} unavailable at {clock(score.unavailable_at)}."


def incomplete(score: Score) -> str:
    return f"Only {score.samples:,} of {score.due:,} samples have arrived."


def explain(pay: Pay, edition: Edition) -> tuple[str, str]:
    """A code for the cause, empty if nothing was lost, and the reason in words."""
    score, ruling = pay.score, pay.ruling
    if ruling.excused:
        return "excused", ruling.excused.message
    if ruling.unavailable:
        return "unavailable", ruling.unavailable[0].message
    if score is None:
        return "", ""
    if not pay.available and score.unavailable_at:
        return "unavailable", flagged_off(score)
    if not score.complete:
        return "missing-data", incomplete(score)
    if ruling.withheld:
        return "missing-data", ruling.withheld[0].message
    if (worst := pay.decided_by) and worst.cause:
        if worst.start == score.start:
            return worst.cause.code, fault(worst)
        return worst.cause.code, f"Period {SettlementPeriod(worst.start).number} set the block's K. {worst.cause.text}"
    if ruling.waived and score.cause:
        return "", f"{ruling.waived.message} Set aside: {fault(score)}"
    if ruling.deemed_available and score.unavailable_at:
        return "", ruling.deemed_available.message
    if score.worst is None:
        return "", "Disarmed or unavailable throughout, so there was nothing to score."
    left = margin(score, edition)
    return (
        "",
        f"Worst error {percent(score.error)}: a margin of {percent(left)}, or {float(left) * score.worst.side_mw:.2f} MW.",
    )
