"""Guide 2.4: seasons, day types and availability windows. Instants are seconds since the epoch."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from contracts.tenders.rules.terms import Terms
from portal.kit.calendar import LONDON, bank_holidays

DAY_MINUTES = 24 * 60
_CLOCK = re.compile(r"(\d{1,2}):(00|30)(?::00)?")


class DayType(StrEnum):
    WORKING = "WD"
    NON_WORKING = "NWD"


class WindowRule(NamedTuple):
    """A window on each day of one type, in minutes of the London clock. An end past 1440 falls on the next day."""

    day_type: DayType
    start_minute: int
    end_minute: int
    first_day: date = date.min
    last_day: date = date.max


@dataclass(frozen=True)
class Season:
    """A season as one unit holds it."""

    name: str
    first_day: date
    last_day: date
    rules: tuple[WindowRule, ...]
    terms: Terms


class Window(NamedTuple):
    day: date
    number: int
    start: int
    end: int


def day_type(day: date) -> DayType:
    """Glossary: Sundays and bank holidays, except Good Friday, are non-working days."""
    holiday = bank_holidays(day.year).get(day) not in (None, "Good Friday")
    return DayType.NON_WORKING if day.weekday() == 6 or holiday else DayType.WORKING


def term_of(day: date) -> int:
    """The year of the 1 April on which the day's term began."""
    return day.year if day.month >= 4 else day.year - 1


def term_label(year: int) -> str:
    return f"{year}/{(year + 1) % 100:02}"


def local_day(instant: float) -> date:
    return datetime.fromtimestamp(instant, LONDON).date()


def instant_at(day: date, minute: int) -> int:
    """When London's clock first shows this time, or jumps past it."""
    local = datetime.combine(day, time(), LONDON) + timedelta(minutes=minute)
    instant = int(local.timestamp())
    skipped = datetime.fromtimestamp(instant, LONDON).hour != local.hour
    return instant - local.minute * 60 if skipped else instant


def _minute_of_day(text: str) -> int:
    match = _CLOCK.fullmatch(text.strip())
    minute = int(match[1]) * 60 + int(match[2]) if match else None
    if minute is None or minute > DAY_MINUTES:
        raise ValueError(f"'{text}' is not a time on the hour or half hour. Write it like 07:30.")
    return minute


def window_minutes(start: str, end: str) -> tuple[int, int]:
    """Two clock times as minutes from midnight. An end before the start means the next day."""
    first = _minute_of_day(start)
    last = _minute_of_day(end)
    if first in (last, DAY_MINUTES):
        raise ValueError(f"A window cannot run from {start} to {end}. A whole day is 00:00-24:00.")
    if last < first:
        last += DAY_MINUTES
    return first, last


def windows(*, first_day: date, last_day: date, rules: Sequence[WindowRule]) -> Iterator[Window]:
    """Each availability window of some days. One that a change of clocks leaves no time for is left out."""
    ordered = sorted(rules, key=lambda rule: rule.start_minute)
    for offset in range((last_day - first_day).days + 1):
        day = first_day + timedelta(days=offset)
        kind = day_type(day)
        todays = [rule for rule in ordered if rule.day_type == kind and rule.first_day <= day <= rule.last_day]
        for number, rule in enumerate(todays, 1):
            start = instant_at(day, rule.start_minute)
            end = instant_at(day, rule.end_minute)
            if end > start:
                yield Window(day, number, start, end)


def windows_of(season: Season) -> Iterator[Window]:
    return windows(first_day=season.first_day, last_day=season.last_day, rules=season.rules)


def first_overlap(found: Sequence[Window]) -> Window | None:
    return next((later for earlier, later in pairwise(sorted(found)) if later.start < earlier.end), None)


def day_ahead_deadline(day: date) -> int:
    """Guide 3.1.2: a day's declaration is due by 17:00 on the day before."""
    return instant_at(day - timedelta(days=1), 17 * 60)


def week_ahead_deadline(day: date) -> int:
    """Guide 3.1.2: a flexible unit declares by 10:00 on the Friday before the week, which starts on Monday."""
    monday = day - timedelta(days=day.weekday())
    return instant_at(monday - timedelta(days=3), 10 * 60)


def parse_windows(text: str, kind: DayType) -> list[WindowRule]:
    """Reads windows from text such as `07:00-13:30, 16:30-21:00`."""
    rules = []
    for part in filter(str.strip, re.split(r"[,;\n]", text)):
        start, _, end = part.replace("–", "-").partition("-")
        rules.append(WindowRule(kind, *window_minutes(start.strip(), end.strip())))
    return rules
