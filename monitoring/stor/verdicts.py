"""A window's periods as shared results."""

from collections.abc import Iterator
from typing import Any

from contracts.awards import splitting
from contracts.awards.models import Contract
from monitoring.reserve.instants import moment
from monitoring.results.models import Status
from monitoring.results.services import Event, Verdict
from monitoring.stor.describing import describe_period
from monitoring.stor.rules.outcomes import Period, Standing, State, WindowOutcome
from portal.kit.money import ZERO

EDITION = "stor-guide-2009"
CLAUSE = "STOR guide 3.2.1"
OPTIONAL_REASONS = {
    State.REJECTED: "The operator rejected this window, so it is optional.",
    State.EXCLUDED: "Recovery from an earlier call-off reaches this window's pre-instruction time, so it is optional.",
    State.NOT_OFFERED: "A flexible window is optional unless declared in full by 10:00 on the Friday before its week.",
}


def _events(window: WindowOutcome, period: Period) -> list[Event]:
    """An event for each code that reaches the period, those that stand first. The first bears the period's loss."""
    reaching = [event for event in window.events if event.start <= period.start < event.end]
    standing = [event for event in reaching if event.standing == Standing.STANDS]
    excused = [event for event in reaching if event.standing != Standing.STANDS]
    events: dict[str, Event] = {}
    for event in [*standing, *excused]:
        if event.code in events:
            continue
        waived = event.standing != Standing.STANDS or period.force_majeure
        bears_the_loss = not events and not waived
        events[event.code] = Event(
            code=event.code,
            clause=splitting.CLAUSE if event.code == splitting.CODE else CLAUSE,
            message=f"{event.description}. {event.detail}",
            amount=window.period_value if bears_the_loss else ZERO,
            waived=waived,
        )
    return list(events.values())


def _judgement(window: WindowOutcome, period: Period) -> tuple[Status, str, str]:
    """A period's status, the code of its cause, and its reason in words."""
    if window.state in OPTIONAL_REASONS:
        return Status.EXCUSED, f"stor-{window.state}", OPTIONAL_REASONS[window.state]
    if period.force_majeure:
        return Status.EXCUSED, "force-majeure", "Force majeure: the period is unpaid, and nothing is held against it."
    if events := window.events_at(period):
        reason = " ".join(f"{event.description}. {event.detail}" for event in events)
        return Status.LOST, f"stor-{events[0].code.lower()}", reason
    lacking = ", ".join(period.missing)
    if window.state == State.UPCOMING:
        return Status.AWAITING, "upcoming", "This window has not ended yet."
    if period.payment is None:
        return Status.AWAITING, "no-data", f"Upload {lacking} data."
    unchecked = f" Not checked, for want of data: {lacking}." if lacking else ""
    if period.payment < window.period_value:
        reason = f"Available, but this month's events of default take {window.penalty_percent}% off every period."
        return Status.REDUCED, "stor-monthly-penalty", reason + unchecked
    return Status.PAID, "", "Available, with no event of default." + unchecked


def verdicts_of(window: WindowOutcome, contract: Contract) -> Iterator[Verdict]:
    for period in window.periods:
        status, cause, reason = _judgement(window, period)
        detail: dict[str, Any] = {}
        if status not in (Status.AWAITING, Status.EXCUSED):
            detail = {**describe_period(window, period), "monthly_penalty_percent": window.penalty_percent}
        in_doubt = max(ZERO, period.payment or ZERO) if period.doubt else ZERO
        yield Verdict(
            contract=contract,
            start=moment(period.start),
            status=status,
            payment=period.payment,
            in_doubt=in_doubt,
            cause=cause,
            reason=f"{reason} {period.doubt}" if in_doubt else reason,
            edition=EDITION,
            detail=detail,
            events=_events(window, period),
        )
