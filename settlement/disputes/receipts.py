"""
A shadow's deadlines, which run from the day on which the operator's statement came (Schedule 4, paragraphs 2 and 5).

The day on which a shadow makes its own statement starts no clock, so its statements carry these dates instead.
"""

from datetime import date
from typing import Any

from django.conf import settings

from settlement.disputes.models import Comparison
from settlement.statements.models import Statement
from settlement.statements.rules import timetable


def last_days(company: int, month: date) -> dict[str, date]:
    """
    A month's `dispute_by` and `correct_by`.

    A disagreement runs from the latest day of receipt, and a correction from the earliest. Until a day is given, the
    timetable's statement day stands for it.
    """
    given = Comparison.objects.filter(company=company, month=month).values_list("received_on", flat=True)
    days = sorted(day for day in given if day) or [timetable.statement_day(month)]
    return {"dispute_by": timetable.dispute_deadline(days[-1]), "correct_by": timetable.correction_deadline(days[0])}


def date_statement(instance: Statement, **_: Any) -> None:
    """Gives a shadow's statement those dates as it is saved."""
    if settings.SHADOW and not instance.is_draft:
        days = last_days(instance.company_id, instance.month)
        instance.dispute_by = days["dispute_by"]
        instance.correct_by = days["correct_by"]


def align_statements(company: int, month: date) -> None:
    """Gives a shadow's statements of the month the dates that follow from what is now known of receipt."""
    if settings.SHADOW:
        issued = Statement.objects.filter(company=company, month=month, status=Statement.Status.ISSUED)
        issued.update(**last_days(company, month))
