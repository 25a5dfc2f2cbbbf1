"""Does whatever Schedule 4 makes due. It is safe to run at any time, late, or twice at once."""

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
    for company in list(queries.providers().values_list("pk", flat=True)):
        keep_for(company, now=now)


def keep_for(company: int, *, now: datetime) -> None:
    today = london_date(now)
    months = [add_months(today, -back) for back in range(MONTHS_CAUGHT_UP, 0, -1)]
    unstated = [month for month in months if not queries.latest(company, month)]
    stating = any(today >= timetable.statement_day(m) and queries.has_business(company, m) for m in unstated)
    stating = stating or today == timetable.statement_day(months[-1])
    in_force = queries.in_force().filter(company=company).order_by("month")
    unbilled = in_force.filter(~Exists(Invoice.objects.filter(company=company, month=OuterRef("month"))))
    billing = {month for month in unbilled.values_list("month", flat=True) if today >= timetable.invoice_day(month)}
    for statement in in_force.filter(correct_by__gte=today):
        _revise(statement, now, due=statement.month in billing or (stating and bool(unstated)))
    for month in unstated:
        if queries.has_business(company, month):
            _state(company, month, now)
    for statement in unbilled.all():
        if today >= timetable.invoice_day(statement.month):
            _bill(statement, now)


def _revise(statement: Statement, now: datetime, *, due: bool) -> None:
    """A change waits as a draft until the month's invoice or the next statement is due."""
    company = statement.company_id
    month = statement.month
    waiting = Statement.objects.filter(company=company, month=month, status=Statement.Status.DRAFT).first()
    if not queries.has_moved(statement):
        if waiting and waiting.reason == MOVED:
            with suppress(Refused):
                statements.discard(actor=system(), statement=waiting)
        return
    reason = (waiting and waiting.reason) or MOVED
    with suppress(NothingToState):
        if due:
            statements.issue(
                actor=system(), company=company, month=month, now=now, reason=reason, revision=statement.revision + 1
            )
        elif not waiting or queries.has_moved(waiting):
            statements.draft(actor=system(), company=company, month=month, now=now, reason=reason)


def _state(company: int, month: date, now: datetime) -> None:
    with suppress(NothingToState):
        if london_date(now) >= timetable.statement_day(month):
            statements.issue(actor=system(), company=company, month=month, now=now, revision=1)
        elif not (waiting := Statement.objects.filter(company=company, month=month).first()) or queries.has_moved(
            waiting
        ):
            statements.draft(actor=system(), company=company, month=month, now=now)


def _bill(statement: Statement, now: datetime) -> None:
    company = statement.company_id
    month = statement.month
    try:
        invoices.issue(actor=system(), company=company, month=month, now=now)
    except invoices.AlreadyInvoiced:
        pass
    except Refused as refusal:
        title = f"{month:%B %Y} cannot be invoiced"
        key = f"unbillable:{company}:{month}"
        notify(company, title, body=str(refusal), url=f"/companies/{company}/", key=key, to=Can.ADMINISTER)
        notify_operator(title, body=str(refusal), url=f"/statements/{statement.pk}/", key=key)
