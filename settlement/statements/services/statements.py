"""Drafting, issuing and revising statements."""

from datetime import date, datetime

from django.conf import settings
from django.db import transaction

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.kit.calendar import add_months, london_date
from portal.kit.errors import Refused
from portal.kit.money import pounds
from settlement.statements import figures, queries
from settlement.statements.models import Adjustment, Invoice, Statement
from settlement.statements.rules import timetable
from settlement.statements.services import parties


class NothingToState(Refused):
    """The month is empty, or is just as its last statement says."""


def _prepared(
    actor: Actor, company: int, month: date, reason: str, now: datetime, *, outcomes_only: bool = False
) -> Statement:
    """The month's next revision with its figures taken afresh, which the caller saves."""
    actor.require(Can.OPERATE, company=company)
    provider = parties.lock(company)
    month = add_months(month, 0)
    if month >= add_months(london_date(now), 0):
        raise Refused(f"{month:%B %Y} has not ended. Its figures so far are under Month to date.", field="month")
    previous = queries.latest(company, month)
    statement, _ = Statement.objects.get_or_create(
        company=provider, month=month, revision=previous.revision + 1 if previous else 1, defaults={"prepared_at": now}
    )
    if previous and outcomes_only:
        figures.take_outcomes(statement, previous)
    else:
        figures.take(statement, previous)
    if previous and not statement.lines.filter(changed=True).exists():
        raise NothingToState(f"Nothing has changed since the {previous}.")
    if not statement.lines.exists():
        raise NothingToState(f"{provider} has no contracts or adjustments in {month:%B %Y}.", field="month")
    statement.prepared_at = now
    statement.reason = reason or statement.reason
    statement.correct_by = previous.correct_by if previous else None
    statement.parties = parties.as_they_stand(provider)
    return statement


@transaction.atomic
def draft(*, actor: Actor, company: int, month: date, now: datetime, reason: str = "") -> Statement:
    """Drafts the month's next revision, which only the operator sees. Drafting again takes its figures afresh."""
    statement = _prepared(actor, company, month, reason, now)
    statement.save()
    return statement


@transaction.atomic
def discard(*, actor: Actor, statement: Statement) -> None:
    actor.require(Can.OPERATE, company=statement.company_id)
    parties.lock(statement.company_id)
    deleted, _ = Statement.objects.filter(pk=statement.pk, status=Statement.Status.DRAFT).delete()
    if not deleted:
        raise Refused("Only a draft can be discarded.")


@transaction.atomic
def issue(
    *,
    actor: Actor,
    company: int,
    month: date,
    now: datetime,
    reason: str = "",
    revision: int | None = None,
    late: bool = False,
) -> Statement:
    """
    Issues the month's next revision from the results as they stand.

    If `revision` is given, nothing is issued once the month has reached it. `late` lifts the limit of twelve months,
    which only fraud allows.
    """
    actor.require(Can.OPERATE, company=company)
    parties.lock(company)
    previous = queries.latest(company, add_months(month, 0))
    if previous and revision and previous.revision >= revision:
        raise NothingToState(f"The {previous} has already been issued.")
    if previous and previous.correct_by and is_final(previous, now) and not late:
        raise Refused(
            f"This month became final on {timetable.written(previous.correct_by)}, twelve months after its first statement. "
            "Only fraud reopens it (Schedule 4, paragraph 5)."
        )
    return _send(actor, _prepared(actor, company, month, reason, now), previous, now)


def is_final(statement: Statement, now: datetime) -> bool:
    """Paragraph 5: whether twelve months have passed since the month's first statement."""
    return statement.correct_by is not None and london_date(now) > statement.correct_by


@transaction.atomic
def issue_outcome(*, actor: Actor, company: int, month: date, now: datetime, reason: str) -> Statement:
    """Issues the revision that follows a dispute (paragraph 3). In a final month, it takes in nothing else."""
    actor.require(Can.OPERATE, company=company)
    parties.lock(company)
    previous = queries.latest(company, month)
    final = previous is not None and is_final(previous, now)
    return _send(actor, _prepared(actor, company, month, reason, now, outcomes_only=final), previous, now)


def _send(actor: Actor, statement: Statement, previous: Statement | None, now: datetime) -> Statement:
    today = london_date(now)
    statement.status = Statement.Status.ISSUED
    statement.issued_at = now
    statement.dispute_by = timetable.dispute_deadline(today)
    statement.correct_by = statement.correct_by or timetable.correction_deadline(today)
    statement.save()
    _carry(statement)
    net_before = previous.net if previous else None
    audit.record(actor, statement, "Issued", changes={"net": [net_before, statement.net]})
    _tell(statement)
    return statement


def _tell(statement: Statement) -> None:
    """Tells the provider's people and its webhooks."""
    assert statement.dispute_by is not None
    last_day = timetable.written(statement.dispute_by)
    title = f"Your {statement} is issued"
    advice = f"Dispute it by {last_day}."
    if settings.SHADOW:
        title = f"Your own figures for the {statement} are ready"
        advice = f"Compare them with the operator's statement. The last day to dispute that is {last_day}."
    body = f"Net amount {pounds(statement.net)} before VAT. {advice}"
    notify(statement.company_id, title, body=body, url=f"/statements/{statement.pk}/")
    data = {
        "id": statement.pk,
        "month": str(statement.month),
        "revision": statement.revision,
        "net": str(statement.net),
        "dispute_by": str(statement.dispute_by),
    }
    announce(statement.company_id, "statement.issued", data)


def _carry(statement: Statement) -> None:
    """
    Carries adjustments from month to month.

    An original statement marks the adjustments that it states as carried. A revision of an invoiced month leaves a new
    adjustment for a later statement.
    """
    company = statement.company_id
    month = statement.month
    if statement.revision == 1:
        keys = statement.lines.filter(contract=None, key__startswith="adjustment:").values_list("key", flat=True)
        Adjustment.objects.filter(pk__in=[key.removeprefix("adjustment:") for key in keys]).update(carried_to=month)
    elif statement.change and Invoice.objects.filter(company=company, month=month).exists():
        description = f"Adjustment to {month:%B %Y}, by revision {statement.revision}"
        Adjustment.objects.create(
            company_id=company, month=month, revision=statement, amount=statement.change, description=description
        )
