"""A period's outcome in a sentence."""

from datetime import datetime
from decimal import Decimal

from contracts.terms.edition import Edition, Timing
from monitoring.response.rules.catalogue import CATALOGUE, Cause
from monitoring.response.rules.payment import Pay
from monitoring.response.rules.scoring import Score
from portal.kit.calendar import HALF_HOUR, LONDON, SettlementPeriod
from portal.kit.money import pounds


def percent(share: Decimal) -> str:
    return f"{share * 100:.2f}".rstrip("0").rstrip(".") + "%"


def clock(instant: datetime) -> str:
    """London's time of day, with hundredths of a second if there are any."""
    local = instant.astimezone(LONDON)
    hundredths = local.microsecond // 10_000
    return f"{local:%H:%M:%S}.{hundredths:02}" if hundredths else f"{local:%H:%M:%S}"


def timing_of(score: Score, edition: Edition) -> Timing:
    return edition.slow if score.slow else edition.fast


def margin(score: Score, edition: Edition) -> Decimal:
    """The error that the period could still have taken at no cost."""
    return timing_of(score, edition).full_pay_error - score.error


def fault(score: Score) -> str:
    """A period's own fault: what it was, when it began, the error that it made, and what to check."""
    cause = score.cause
    assert cause and score.worst
    sentences = [cause.text, _beginning(cause, start=score.start)]
    if cause.second:
        sentences += [f"There is a second fault. {cause.second.text}", _beginning(cause.second, start=score.start)]
    sentences.append(f"The error reached {percent(score.error)} at {clock(score.worst.at)}.")
    if cause.remains:
        without = "Without both" if cause.second else "Without this fault"
        sentences.append(f"{without}, moments of error up to {cause.remains:.1%} would remain, with no known cause.")
    sentences += [f"Check {CATALOGUE[one.code].check}." for one in cause.faults]
    return " ".join(filter(None, sentences))


def _beginning(cause: Cause, *, start: datetime) -> str:
    if cause.began is None:
        return f"It began before {clock(start)}." if cause.code == "stopped" else ""
    verb = "first showed" if CATALOGUE[cause.code].standing else "began"
    return f"It {verb} at {clock(cause.began.replace(microsecond=0))}."


def penalty(worst: Score, *, start: datetime) -> str:
    """Why the period from `start` has a K below 1. `worst` is the score that set it."""
    assert worst.cause
    if worst.start == start:
        return fault(worst)
    return f"Period {SettlementPeriod(worst.start).number} set the block's K. {worst.cause.text}"


def flagged_off(score: Score) -> str:
    assert score.unavailable_at
    at = clock(score.unavailable_at)
    if score.unavailable_s:
        return f"The unit's own data shows {score.product} unavailable for {score.unavailable_s:,g} s, first at {at}."
    return f"The unit's own data shows {score.product} unavailable at {at}."


def too_slow(score: Score) -> str:
    """For a score with a `slow_step_s`."""
    needed_hz = score.due / HALF_HOUR.total_seconds()
    rate = f"{1 / score.slow_step_s:.3g} Hz"
    return f"The samples come at {rate}, which is too slow to be paid: {needed_hz:g} Hz is needed (15.4)."


def incomplete(score: Score) -> str:
    if score.slow_step_s:
        return f"{too_slow(score)} There are {score.samples:,} of {score.due:,}."
    if score.samples < score.due:
        return f"Only {score.samples:,} of {score.due:,} samples have arrived."
    return f"There are samples enough, but they leave {score.uncovered_s:,g} s of the period uncovered."


def explain(pay: Pay, edition: Edition) -> tuple[str, str]:
    """
    A code for the cause, empty if nothing was lost, and the reason in words.

    A period with an error of its own gives the cause of that, even if it is incomplete or another period set the K.
    """
    cause, reason = _without_pay(pay) or _penalty(pay) or ("", _why_paid_in_full(pay, edition))
    unclear = [finding.message for finding in pay.ruling.flagged if finding.code == "FLAG"]
    if unclear and not pay.ruling.excused and not pay.ruling.deemed_unavailable:
        reason = f"{unclear[0]} As read: {reason}"
    if pay.ruling.costs:
        cause = cause or "replacement-cost"
    sentences = [reason, *_afterthoughts(pay)]
    return cause, " ".join(sentence for sentence in sentences if sentence)


def _without_pay(pay: Pay) -> tuple[str, str] | None:
    """Why a period gets nothing, whatever its K."""
    score = pay.score
    ruling = pay.ruling
    if ruling.excused:
        return "excused", ruling.excused.message
    if unavailable := (*ruling.unavailable, *ruling.notified_late):
        return "unavailable", unavailable[0].message
    if score and not pay.available:
        return "unavailable", flagged_off(score)
    if score and pay.withheld:
        lacking = ruling.withheld[0].message if score.complete else incomplete(score)
        if score.cause and not ruling.waived:
            return score.cause.code, f"{lacking} {fault(score)}"
        return "missing-data", lacking
    return None


def _penalty(pay: Pay) -> tuple[str, str] | None:
    worst = pay.decided_by
    if not worst or not worst.cause:
        return None
    reason = penalty(worst, start=pay.start)
    own = pay.score
    if not own or not own.cause or pay.ruling.waived or worst.start == pay.start:
        return worst.cause.code, reason
    if own.cause.code == worst.cause.code:
        reason = f"Period {SettlementPeriod(worst.start).number} set the block's K, and this one has the same fault."
        return own.cause.code, f"{reason} {fault(own)}"
    return own.cause.code, f"{reason} This period has a fault of its own. {fault(own)}"


def _why_paid_in_full(pay: Pay, edition: Edition) -> str:
    score = pay.score
    ruling = pay.ruling
    if score is None:
        return ""
    if ruling.waived and score.cause:
        return f"{ruling.waived.message} Set aside: {fault(score)}"
    if ruling.deemed_available and score.unavailable_at:
        return ruling.deemed_available.message
    if score.worst is None:
        return "Disarmed or unavailable throughout, so there was nothing to score."
    left = margin(score, edition)
    left_mw = float(left) * score.worst.side_mw
    return f"Worst error {percent(score.error)}: a margin of {percent(left)}, or {left_mw:.2f} MW."


def _afterthoughts(pay: Pay) -> list[str]:
    """What the reader must also know, although it did not decide the payment."""
    ruling = pay.ruling
    sentences = [cost.message for cost in ruling.costs]
    if ruling.excused or not pay.available:
        return sentences
    if ruling.released:
        sentences.append(ruling.released.message)
    elif pay.score and not pay.score.complete and not pay.withheld:
        sentences.append(f"{incomplete(pay.score)} What the provider owes is not withheld.")
    sentences += [finding.message for finding in ruling.doubted]
    if pay.at_risk:
        sentences += [
            f"{short.message} The operator may deem it unavailable (6.12)." for short in ruling.short_of_energy
        ]
        sentences.append(f"That puts {pounds(pay.at_risk)} at risk.")
    sentences += [finding.message for finding in ruling.flagged if finding.code == "BMOV"]
    return sentences
