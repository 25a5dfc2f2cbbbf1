"""A period's pay as a result: its status, its reason and its events of default."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from contracts.awards.models import Contract
from contracts.terms.edition import Edition
from monitoring.response.detail import to_detail
from monitoring.response.rules import wording
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.payment import Pay
from monitoring.results.models import Status
from monitoring.results.services import Event, Verdict


def verdict_of(contract: Contract, pay: Pay, *, edition: Edition, absvd_mwh: Decimal | None) -> Verdict:
    cause, reason = wording.explain(pay, edition)
    return Verdict(
        contract=contract,
        start=pay.start,
        status=_status(pay),
        payment=pay.payment,
        charge=pay.ruling.charge,
        in_doubt=pay.at_risk,
        k=pay.block_k,
        period_k=pay.score.k if pay.score else None,
        error=pay.score.error if pay.score else None,
        absvd_mwh=absvd_mwh,
        cause=cause,
        reason=reason,
        edition=edition.name,
        detail=to_detail(pay),
        events=[*_failures(contract, pay, edition), *_costs(pay)],
    )


def _status(pay: Pay) -> Status:
    if pay.ruling.excused:
        return Status.EXCUSED
    if not pay.available:
        return Status.LOST
    if pay.payment is None:
        return Status.AWAITING
    if pay.withheld:
        return Status.WITHHELD
    if pay.block_k == 1:
        return Status.PAID
    return Status.REDUCED if pay.block_k else Status.LOST


def _event(finding: Finding, *, waived: bool = False) -> Event:
    return Event(code=finding.code, clause=finding.clause, message=finding.message, at=finding.at, waived=waived)


def _failures(contract: Contract, pay: Pay, edition: Edition) -> list[Event]:
    """One event for each code, the gravest first. That first one carries the whole of what the period did not pay."""
    if pay.ruling.excused:
        return []
    stopping = _stopping_pay(pay)
    raised = [*stopping, *_penalty(pay, edition, is_stopped=bool(stopping)), *_free_of_cost(pay)]
    events = [_event(finding) for finding in raised]
    if events and pay.payment is not None:
        events[0] = replace(events[0], amount=contract.period_value - pay.payment)
    events += [_event(finding, waived=True) for finding in _set_aside(pay, edition)]
    return _first_of_each_code(events)


def _first_of_each_code(events: Iterable[Event]) -> list[Event]:
    first: dict[str, Event] = {}
    for event in events:
        first.setdefault(event.code, event)
    return list(first.values())


def _flagged_off(pay: Pay) -> list[Finding]:
    if not pay.score or not pay.score.unavailable_at:
        return []
    return [Finding(code="UNAV", clause="5.5", message=wording.flagged_off(pay.score), at=pay.score.unavailable_at)]


def _missing_data(pay: Pay) -> list[Finding]:
    if not pay.score:
        return []
    findings = list(pay.ruling.withheld)
    if not pay.score.complete:
        findings.insert(0, Finding(code="DATA", clause="7.3 and 15.4", message=wording.incomplete(pay.score)))
    return findings


def _stopping_pay(pay: Pay) -> list[Finding]:
    """What keeps the period from being paid, whatever its K."""
    findings = [*pay.ruling.unavailable, *pay.ruling.notified_late]
    if not pay.ruling.deemed_available:
        findings += _flagged_off(pay)
    if pay.withheld:
        findings += _missing_data(pay)
    return findings


def _penalty(pay: Pay, edition: Edition, *, is_stopped: bool) -> list[Finding]:
    """A K below 1 is an event in each period that it costs, and always in the period that set it."""
    worst = pay.decided_by
    if not worst or worst.k == 1 or (is_stopped and worst.start != pay.start):
        return []
    at = worst.worst.at if worst.worst else None
    return [Finding(code="PERF", clause=edition.schedule, message=wording.penalty(worst, start=pay.start), at=at)]


def _free_of_cost(pay: Pay) -> list[Finding]:
    findings = [] if pay.ruling.released else _missing_data(pay)
    findings += pay.ruling.doubted
    findings += [found for found in pay.ruling.flagged if not (found.code == "SOE" and pay.ruling.deemed_available)]
    return findings


def _set_aside(pay: Pay, edition: Edition) -> list[Finding]:
    """What would have counted, but for a waiver, a release or being deemed available."""
    ruling = pay.ruling
    findings = []
    if ruling.deemed_available:
        findings += _flagged_off(pay)
        findings += [finding for finding in ruling.flagged if finding.code == "SOE"]
    if ruling.released:
        findings += _missing_data(pay)
    if ruling.waived and pay.score and pay.score.cause:
        message = f"{wording.fault(pay.score)} {ruling.waived.message}"
        findings.append(Finding(code="PERF", clause=edition.schedule, message=message))
    return findings


def _costs(pay: Pay) -> list[Event]:
    """12.3 applies even to a contract that has been terminated."""
    costs = pay.ruling.costs
    if not costs:
        return []
    message = " ".join(cost.message for cost in costs)
    return [replace(_event(costs[0]), message=message, amount=pay.ruling.charge)]
