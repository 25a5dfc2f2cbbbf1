"""The rules of reserve and STOR count time in seconds since the epoch."""

from datetime import UTC, datetime

from portal.kit.calendar import SettlementPeriod


def moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)


def seconds(instant: datetime) -> int:
    return int(instant.timestamp())


def period_at(instant: float) -> SettlementPeriod:
    return SettlementPeriod.containing(moment(instant))
