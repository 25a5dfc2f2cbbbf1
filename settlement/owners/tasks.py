"""Mails each owner its month's report, and adds up its units' metering beforehand."""

from datetime import date, datetime, timedelta

from celery.schedules import crontab
from django.core.mail import EmailMessage
from django.db.models import Q
from django.utils import timezone

from contracts.register.models import Unit
from portal.accounts import mail
from portal.accounts.models import Company
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.jobs.queue import job, periodic
from portal.kit.calendar import DAY, add_months, london_date, spoken
from portal.kit.errors import Unavailable, one_line
from portal.kit.money import pounds
from portal.kit.tables.writer import CONTENT_TYPES
from settlement.owners import documents, reports
from settlement.owners.models import Owner
from settlement.statements import queries as statements
from settlement.statements.rules import timetable

_RETRY_AFTER = timedelta(minutes=50)


def last_month_due(company_id: int, *, now: datetime) -> date:
    """A month's report is due once it has a statement, or once the day for its statement has passed without one."""
    today = london_date(now)
    month = add_months(today, -1)
    if statements.latest(company_id, month) or timetable.statement_day(month) < today:
        return month
    return add_months(month, -1)


@periodic(crontab(minute=40))
def mail_due() -> None:
    now = timezone.now()
    is_rested = Q(tried_at=None) | Q(tried_at__lte=now - _RETRY_AFTER)
    behind = Owner.objects.filter(is_rested, mailed_for__lt=add_months(london_date(now), -1))
    for owner in behind.filter(company__status=Company.Status.APPROVED):
        month = add_months(owner.mailed_for, 1)
        is_due = owner.recipients and month <= last_month_due(owner.company_id, now=now)
        if is_due and behind.filter(pk=owner.pk).update(tried_at=now):
            mail_report.enqueue(owner_id=owner.pk, month=month.isoformat(), is_timetabled=True)


@periodic(crontab(hour=3, minute=10))
def measure_owned_units() -> None:
    """So that a report is ready at once, and its energy is known even if the samples pass their retention first."""
    month = add_months(london_date(timezone.now() - DAY), 0)
    for unit_id in Unit.objects.filter(pk__in=Owner.objects.values("units")).values_list("pk", flat=True):
        reports.measure.enqueue(unit_ids=[unit_id], month=month.isoformat())


@job()
def mail_report(*, owner_id: int, month: str, is_timetabled: bool = False) -> None:
    first_day = date.fromisoformat(month)
    owner = Owner.objects.filter(pk=owner_id).first()
    if owner is None or (is_timetabled and owner.mailed_for >= first_day):
        return
    stored = Owner.objects.filter(pk=owner.pk)
    about = f"{spoken(timezone.now())}, for {first_day:%B %Y}"
    try:
        mail.send(_message(owner, first_day))
    except (mail.Undeliverable, Unavailable) as error:
        stored.update(outcome=f"{about}: {error}")
        title = f"The report for {owner} was not mailed"
        key = f"owner:{owner.pk}:{month}"
        notify(owner.company_id, title, body=str(error), url=f"/owners/{owner.pk}/", key=key, to=Can.DISPUTE)
        if isinstance(error, Unavailable):
            return
    else:
        words = "Printed in the terminal, since EMAIL_URL is not set." if mail.is_printed() else "Sent."
        stored.update(outcome=f"{about}: {words}")
    if is_timetabled:
        stored.update(mailed_for=first_day)


def _message(owner: Owner, month: date) -> EmailMessage:
    report = reports.report(list(owner.units.all()), month, name=owner.name, can_wait=True)
    paragraphs = [
        f"{', '.join(report['units'])} earned {pounds(report['amount'])} in {month:%B %Y}. The report is attached.",
        report["basis"],
        f"It is sent for {report['company']}, who can answer any question about it.",
    ]
    message = EmailMessage(one_line(documents.title_of(report)), "\n\n".join(paragraphs), to=owner.recipients)
    message.attach(documents.file_name(report, "pdf"), documents.as_pdf(report), "application/pdf")
    message.attach(documents.file_name(report, "xlsx"), documents.as_workbook(report), CONTENT_TYPES["xlsx"])
    return message
