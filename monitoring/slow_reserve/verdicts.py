"""From a checked period to the result that is stored for it."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from contracts.awards.models import Contract
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import COST_CODE
from monitoring.results.models import Status
from monitoring.results.services import Event, Verdict
from monitoring.slow_reserve.describing import CHECKS, clause_of, describe
from monitoring.slow_reserve.rules.facts import PARAMETERS
from monitoring.slow_reserve.rules.period import UNIT_TYPE, Outcome
from portal.kit.calendar import HALF_HOUR
from portal.kit.money import ZERO, pounds

UPCOMING = "upcoming"
DATA_DUE = "data-due"
NO_DATA = "no-data"
_CURES = {
    PARAMETERS: "Record the unit's approval with its parameters.",
    UNIT_TYPE: "Give the unit its reserve type in the register.",
}


def _failures(outcome: Outcome) -> str:
    return " ".join(CHECKS[code].failure for code in outcome.failed)


def _cure(outcome: Outcome) -> str:
    files = [name for name in outcome.missing if name not in _CURES]
    cures = [f"Upload {', '.join(files)}."] if files else []
    return " ".join([*cures, *(_CURES[name] for name in outcome.missing if name in _CURES)])


def _events(outcome: Outcome) -> Iterator[Event]:
    """An event for each failure. The first bears the whole loss, since any one of them would have caused it."""
    for code in outcome.failed:
        check = outcome.checks[code]
        bears_the_loss = code == outcome.failed[0] and not outcome.is_waived
        yield Event(
            code=code,
            clause=clause_of(code, outcome.edition)[:200],
            message=check.working,
            amount=outcome.full_payment if bears_the_loss else ZERO,
            at=moment(check.at or outcome.promise.start),
            waived=outcome.is_waived,
        )
    if outcome.is_charged:
        clause = outcome.edition.source_of("cost")[:200]
        yield Event(code=COST_CODE, clause=clause, message=outcome.cost.working, amount=outcome.cost.amount or ZERO)


def _advice(base: Verdict, outcome: Outcome) -> Verdict:
    if outcome.failed and not outcome.is_waived:
        reason = f"Paid as awarded, but at risk under a rule that is unconfirmed. {_failures(outcome)}"
        doubt = max(ZERO, outcome.full_payment)
        return replace(base, status=Status.UNMONITORED, payment=outcome.payment, in_doubt=doubt, reason=reason)
    reason = "Paid as awarded. No check failed, though Deadband holds no terms to confirm them by."
    return replace(base, status=Status.UNMONITORED, payment=outcome.payment, reason=reason)


def _lost(base: Verdict, outcome: Outcome) -> Verdict:
    cost = outcome.cost.amount or ZERO
    reason = _failures(outcome)
    if outcome.cost.amount is None:
        reason += f" An Incremental Volume Cost may follow. {outcome.cost.working}"
    elif cost and outcome.is_charged:
        reason += f" The operator charges a further {pounds(cost)} to replace it."
    elif cost:
        reason += f" That is commercial unavailability, for which the operator may charge a further {pounds(cost)}."
    return replace(
        base,
        status=Status.LOST,
        payment=outcome.payment,
        charge=cost if outcome.is_charged else ZERO,
        in_doubt=ZERO if outcome.is_charged else cost,
        cause=f"reserve-{CHECKS[outcome.failed[0]].name.lower().replace(' ', '-')}",
        reason=reason,
        events=list(_events(outcome)),
    )


def verdict_of(contract: Contract, outcome: Outcome, *, now: datetime, is_data_due: bool) -> Verdict:
    """The result to store for a period. `is_data_due` says that the deadline for its data is still to come."""
    start = moment(outcome.promise.start)
    base = Verdict(
        contract=contract,
        start=start,
        status=Status.AWAITING,
        payment=None,
        edition=outcome.edition.name,
        detail=describe(outcome),
    )
    if outcome.edition.advisory:
        return _advice(base, outcome)
    if start + HALF_HOUR > now:
        reason = "This period has not ended yet."
        if outcome.failed:
            reason = f"As things stand, this period will fail. {_failures(outcome)}"
        return replace(base, cause=UPCOMING, reason=reason)
    if outcome.is_waived:
        reason = "The operator waived this period's checks."
        return replace(base, status=Status.PAID, payment=outcome.payment, reason=reason, events=list(_events(outcome)))
    if outcome.failed:
        return _lost(base, outcome)
    if outcome.payment is None:
        return replace(base, cause=DATA_DUE if is_data_due else NO_DATA, reason=_cure(outcome))
    return replace(base, status=Status.PAID, payment=outcome.payment, reason="No check failed.")
