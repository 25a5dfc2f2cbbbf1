"""The rules of reserve and STOR count time in seconds since the epoch."""

from datetime import UTC, date, datetime
from functools import lru_cache

from portal.kit.calendar import SettlementPeriod, service_day


def moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)


def seconds(instant: datetime) -> int:
    return int(instant.timestamp())


@lru_cache(maxsize=2**14)
def service_day_at(instant: float) -> date:
    return service_day(moment(instant))


def period_at(instant: float) -> SettlementPeriod:
    return SettlementPeriod.containing(moment(instant))
