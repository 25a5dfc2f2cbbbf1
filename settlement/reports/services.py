"""Which months have backing sheets, and building those from the stored settlement."""

from dataclasses import replace
from datetime import date, datetime
from typing import Any

from contracts.register.models import Unit
from contracts.tenders.rules.windows import local_day
from monitoring.stor.queries import settlements
from monitoring.stor.rules.outcomes import Settlement
from portal.kit.calendar import DAY, add_months, london_date
from portal.kit.errors import Refused
from settlement.reports import queries
from settlement.reports.models import ReportMonth
from settlement.reports.rules.reports import REPORTS, build
from settlement.reports.rules.sheet import Sheet


def open_months(unit: Unit, settlement: Settlement, **_: Any) -> None:
    """Gives the company a month of backing sheets for each month that a settled term touches."""
    seconds = [segment.start for call_off in settlement.call_offs for segment in call_off.segments]
    for window in settlement.windows:
        seconds += [window.start, window.end - 1]  # Its first second and its last.
    months = {local_day(second).replace(day=1) for second in seconds}
    months -= set(ReportMonth.objects.filter(company=unit.company_id).values_list("month", flat=True))
    rows = [ReportMonth(company_id=unit.company_id, month=month) for month in sorted(months)]
    ReportMonth.objects.bulk_create(rows, ignore_conflicts=True)


def sheets(month: ReportMonth, codes: list[str], *, day: date | None, now: datetime) -> list[Sheet]:
    """Builds the reports with these codes. By default a daily one is for yesterday, or the month's nearest day."""
    first = month.month
    last = add_months(month.month, 1) - DAY
    today = london_date(now)
    day = day or max(first, min(last, today - DAY))
    if not first <= day <= last:
        raise Refused(f"Choose a day in {first:%B %Y}.", field="day")
    stored = settlements(month.company_id, first, last)
    built = []
    for code in codes:
        report = REPORTS[code]
        sheet = build(report, settlements=stored, company=month.company.name, day=day, produced=today)
        if caution := queries.caution(month, route=report.route):
            sheet = replace(sheet, caution=caution, notes=[caution, *sheet.notes])
        built.append(sheet)
    return built
