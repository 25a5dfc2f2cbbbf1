"""
Does whatever Schedule 4 makes due. It is safe to run at any time, late, or twice at once.

For each company it takes three steps in order: it revises the months whose results have moved, states the months that
have no statement, and invoices the months whose day has come. Revisions come first so that the statements and invoices
of the same run take them in.
"""

from contextlib import suppress
from datetime import date, datetime

from django.db.models import Exists, OuterRef

from portal.accounts.actor import system
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import add_months, london_date
from portal.kit.errors import Refused
from settlement.statements import queries
from settlement.statements.models import Invoice, Statement
from settlement.statements.rules import timetable
from settlement.statements.services import invoices, statements
from settlement.statements.services.statements import NothingToState

MONTHS_CAUGHT_UP = 2  # Older months wait for the operator, so that imported history is not billed again.
MOVED = "Results have changed since the last statement."


def keep(*, now: datetime) -> None:
    """Keeps the timetable for every provider."""
    for company in list(queries.providers().values_list("pk", flat=True)):
        keep_for(company, now=now)


def keep_for(company: int, *, now: datetime) -> None:
    """Revises, states and invoices whatever is due for one provider."""
    today = london_date(now)
    unstated_months = _recent_months_without_statement(company, today)
    is_statement_due = _is_a_statement_due(company, unstated_months, today)
    months_to_invoice = {statement.month for statement in _awaiting_invoice(company, today)}

    correctable = queries.in_force().filter(company=company, correct_by__gte=today).order_by("month")
    for statement in correctable:
        _revise(statement, now, is_due=is_statement_due or statement.month in months_to_invoice)

    for month in unstated_months:
        if queries.has_business(company, month):
            _state(company, month, now)

    # Asked afresh, because a month that was stated just now may already be due its invoice.
    for statement in _awaiting_invoice(company, today):
        _invoice(statement, now)


def _recent_months_without_statement(company: int, today: date) -> list[date]:
    months = [add_months(today, -back) for back in range(MONTHS_CAUGHT_UP, 0, -1)]
    return [month for month in months if not queries.latest(company, month)]


def _is_a_statement_due(company: int, unstated_months: list[date], today: date) -> bool:
    """
    Whether this run may issue a month's first statement, which then carries any adjustment to earlier months.

    On the statement day itself a month needs no business of its own, since such an adjustment would be its business.
    """
    if unstated_months and today == timetable.statement_day(add_months(today, -1)):
        return True
    overdue = [month for month in unstated_months if today >= timetable.statement_day(month)]
    return any(queries.has_business(company, month) for month in overdue)


def _awaiting_invoice(company: int, today: date) -> list[Statement]:
    """The statements in force whose invoice day has come, but whose month has no invoice."""
    is_invoiced = Exists(Invoice.objects.filter(company=company, month=OuterRef("month")))
    uninvoiced = queries.in_force().filter(~is_invoiced, company=company).order_by("month")
    return [statement for statement in uninvoiced if today >= timetable.invoice_day(statement.month)]


def _draft_of(company: int, month: date) -> Statement | None:
    return Statement.objects.filter(company=company, month=month, status=Statement.Status.DRAFT).first()


def _revise(statement: Statement, now: datetime, *, is_due: bool) -> None:
    """Follows a change in a stated month's results. The revision waits as a draft until it `is_due`."""
    company = statement.company_id
    month = statement.month
    draft = _draft_of(company, month)
    if not queries.has_moved(statement):
        if draft and draft.reason == MOVED:  # The results have moved back.
            with suppress(Refused):
                statements.discard(actor=system(), statement=draft)
        return
    reason = draft.reason if draft and draft.reason else MOVED
    with suppress(NothingToState):
        if is_due:
            revision = statement.revision + 1
            statements.issue(actor=system(), company=company, month=month, now=now, reason=reason, revision=revision)
        elif draft is None or queries.has_moved(draft):
            statements.draft(actor=system(), company=company, month=month, now=now, reason=reason)


def _state(company: int, month: date, now: datetime) -> None:
    """Issues a month's first statement from its day onwards. Before that day, keeps its draft up to date."""
    with suppress(NothingToState):
        if london_date(now) >= timetable.statement_day(month):
            statements.issue(actor=system(), company=company, month=month, now=now, revision=1)
            return
        draft = Statement.objects.filter(company=company, month=month).first()
        if draft is None or queries.has_moved(draft):
            statements.draft(actor=system(), company=company, month=month, now=now)


def _invoice(statement: Statement, now: datetime) -> None:
    """Invoices a month. If something is lacking, such as a VAT number, both sides are told once."""
    company = statement.company_id
    month = statement.month
    try:
        invoices.issue(actor=system(), company=company, month=month, now=now)
    except invoices.AlreadyInvoiced:
        pass  # Another run got there first.
    except Refused as refusal:
        title = f"{month:%B %Y} cannot be invoiced"
        key = f"unbillable:{company}:{month}"
        notify(company, title, body=str(refusal), url=f"/companies/{company}/", key=key, to=Can.ADMINISTER)
        notify_operator(title, body=str(refusal), url=f"/statements/{statement.pk}/", key=key)
