"""The dates of Schedule 4. A month is its first day, and a deadline is the last day that is in time."""

from calendar import monthrange
from datetime import date, datetime

from portal.kit.calendar import DAY, MINUTE, add_business_days, add_months, london, nth_business_day


def statement_day(month: date) -> date:
    """Paragraph 1: a month is stated on the eighth business day of the next."""
    return nth_business_day(add_months(month, 1), 8)


def dispute_deadline(received: date) -> date:
    """Paragraph 2: a disagreement is due within ten business days of receiving the statement."""
    return add_business_days(received, 10)


def correction_deadline(first_issued: date) -> date:
    """Paragraph 5: a month can be corrected for twelve months. From 29 February, those end on the 28th."""
    month = add_months(first_issued, 12)
    return month.replace(day=min(first_issued.day, monthrange(month.year, month.month)[1]))


def invoice_day(month: date) -> date:
    """Paragraph 6: a month is invoiced by the eighteenth business day of the next."""
    return nth_business_day(add_months(month, 1), 18)


def payment_deadline(invoiced: date) -> date:
    """Paragraph 6: an invoice is paid within five business days."""
    return add_business_days(invoiced, 5)


def answer_day(month: date, today: date) -> date:
    """The last day on which a dispute's outcome still reaches the month's invoice, or else the next statement."""
    days = (invoice_day(month), statement_day(add_months(today, -1)), statement_day(today))
    return next(day for day in days if day > today)


def close_of(day: date) -> datetime:
    """The last minute of a day in London."""
    return london(day + DAY) - MINUTE


def written(day: date) -> str:
    return f"{day.day} {day:%b %Y}"
