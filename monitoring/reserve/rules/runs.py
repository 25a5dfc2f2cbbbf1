"""When a settlement day's data is worth fetching: daily at first, then as each later settlement run falls due."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import lru_cache

from portal.kit.calendar import DAY, add_business_days, add_months

# Business days from a settlement day to each run. Elexon's calendar moves them by a few days, so these are the latest.
BUSINESS_DAYS_TO_RUN = {"II": 5, "SF": 16, "R1": 40, "R2": 85, "R3": 155, "RF": 293}
BUSINESS_DAYS_TO_PUBLISH = 2
# A disputed day's final run (DF) comes within 28 months, so it is out by the first of the 29th.
MONTHS_TO_LAST_FETCH = 29
LEAST_DAILY_SPELL = 10 * DAY


@lru_cache(maxsize=2048)
def run_dates(day: date) -> tuple[date, ...]:
    """The date by which each of the day's runs, from II to DF, should be published."""
    waits = [count + BUSINESS_DAYS_TO_PUBLISH for count in BUSINESS_DAYS_TO_RUN.values()]
    return (*(add_business_days(day, wait) for wait in waits), add_months(day, MONTHS_TO_LAST_FETCH))


def is_due(day: date, *, last_fetched: date | None, today: date) -> bool:
    """Whether there may be data for the day that its last fetch could not have seen."""
    if day > today:
        return False
    if last_fetched is None:
        return True
    if today <= max(day + LEAST_DAILY_SPELL, run_dates(day)[0]):
        return last_fetched < today
    return any(last_fetched < published <= today for published in run_dates(day))


def next_range(
    days: Iterable[date], *, last_fetched: Mapping[date, date], today: date, most_days: int
) -> tuple[date, date] | None:
    """The first and last of the latest days that are due and fit in one fetch."""
    due = [day for day in days if is_due(day, last_fetched=last_fetched.get(day), today=today)]
    if not due:
        return None
    last = max(due)
    return min(day for day in due if (last - day).days < most_days), last
