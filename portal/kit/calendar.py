"""The market's calendar. Instants are UTC, days are London's, and every span is half open."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

LONDON = ZoneInfo("Europe/London")
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
DAY = timedelta(days=1)
HOUR = timedelta(hours=1)
HALF_HOUR = timedelta(minutes=30)
MINUTE = timedelta(minutes=1)
MICROSECOND = timedelta(microseconds=1)


def london(day: date, at: time = time.min) -> datetime:
    """The instant, in UTC, at which London's clocks show `at` on `day`."""
    return datetime.combine(day, at, LONDON).astimezone(UTC)


def london_date(instant: datetime) -> date:
    return instant.astimezone(LONDON).date()


def to_micros(instant: datetime) -> int:
    """Microseconds since 1970: the form that instants take in arrays."""
    return (instant - EPOCH) // MICROSECOND


def from_micros(micros: int) -> datetime:
    return EPOCH + timedelta(microseconds=int(micros))


def iso(instant: datetime) -> str:
    """`2026-12-01T03:00:00Z`, with milliseconds only if there are any."""
    precision = "milliseconds" if instant.microsecond else "seconds"
    return instant.astimezone(UTC).isoformat(timespec=precision).replace("+00:00", "Z")


def spoken(instant: datetime) -> str:
    """`2 Mar 2026 15:00` in London's time, for messages."""
    local = instant.astimezone(LONDON)
    return f"{local.day} {local:%b %Y %H:%M}"


def floor(instant: datetime, step: timedelta) -> datetime:
    instant = instant.astimezone(UTC)
    return instant - (instant - EPOCH) % step


def steps(start: datetime, end: datetime, step: timedelta) -> list[datetime]:
    """The instants from `start` up to `end`, one step apart."""
    start = start.astimezone(UTC)
    count, remainder = divmod(end.astimezone(UTC) - start, step)
    if remainder:
        count += 1
    return [start + step * number for number in range(count)]


@dataclass(frozen=True, order=True)
class SettlementPeriod:
    """A half hour, numbered from local midnight: to 48, or to 46 or 50 when the clocks change."""

    start: datetime

    @classmethod
    def containing(cls, instant: datetime) -> "SettlementPeriod":
        return cls(floor(instant, HALF_HOUR))

    @classmethod
    def of(cls, day: date, number: int) -> "SettlementPeriod":
        if not 1 <= number <= period_count(day):
            raise ValueError(f"{day} has settlement periods 1 to {period_count(day)}, not {number}.")
        return cls(london(day) + HALF_HOUR * (number - 1))

    @property
    def end(self) -> datetime:
        return self.start + HALF_HOUR

    @property
    def day(self) -> date:
        return london_date(self.start)

    @property
    def number(self) -> int:
        return (self.start - london(self.day)) // HALF_HOUR + 1


def period_count(day: date) -> int:
    return (london(day + DAY) - london(day)) // HALF_HOUR


def periods_between(start: datetime, end: datetime) -> list[SettlementPeriod]:
    """Every period that overlaps the span."""
    return [SettlementPeriod(instant) for instant in steps(floor(start, HALF_HOUR), end, HALF_HOUR)]


def service_day(instant: datetime) -> date:
    """A service day starts at 23:00 on the evening before the date that names it."""
    local = instant.astimezone(LONDON)
    return local.date() + DAY if local.hour == 23 else local.date()


def service_day_span(day: date) -> tuple[datetime, datetime]:
    return london(day - DAY, time(23)), london(day, time(23))


@dataclass(frozen=True, order=True)
class EfaBlock:
    """One of a service day's six blocks. Block 1 lasts three or five hours when the clocks change."""

    day: date
    number: int

    @classmethod
    def containing(cls, instant: datetime) -> "EfaBlock":
        hours_since_eleven = (instant.astimezone(LONDON).hour + 1) % 24
        return cls(service_day(instant), hours_since_eleven // 4 + 1)

    @property
    def start(self) -> datetime:
        if self.number == 1:
            return london(self.day - DAY, time(23))
        return london(self.day, time(self.number * 4 - 5))

    @property
    def end(self) -> datetime:
        return london(self.day, time(self.number * 4 - 1))


def blocks_of(day: date) -> list[EfaBlock]:
    return [EfaBlock(day, number) for number in range(1, 7)]


def blocks_between(start: datetime, end: datetime) -> list[EfaBlock]:
    """Every block that overlaps the span."""
    blocks = []
    while start < end:
        blocks.append(EfaBlock.containing(start))
        start = blocks[-1].end
    return blocks


def add_months(day: date, months: int) -> date:
    """The first of the month that lies `months` after `day`'s."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, 1)


def month_span(day: date) -> tuple[datetime, datetime]:
    return london(add_months(day, 0)), london(add_months(day, 1))


@cache
def bank_holidays(year: int) -> dict[date, str]:
    """England's bank holidays in a year, with their names."""
    import holidays  # Slow to load, and most commands never ask.

    return dict(holidays.country_holidays("GB", subdiv="ENG", years=year, language="en_GB"))


def is_business_day(day: date) -> bool:
    return day.weekday() < 5 and day not in bank_holidays(day.year)


def add_business_days(day: date, count: int) -> date:
    """The `count`th business day after `day`."""
    while count:
        day += DAY
        if is_business_day(day):
            count -= 1
    return day


def nth_business_day(month: date, number: int) -> date:
    """A month's business day by its number. A short month's count runs on into the next."""
    return add_business_days(add_months(month, 0) - DAY, number)
