from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from portal.kit import calendar
from portal.kit.calendar import EfaBlock, SettlementPeriod
from portal.kit.money import pounds, to_penny


@pytest.mark.parametrize(
    ("day", "periods", "first_block_hours"),
    [(date(2026, 3, 28), 48, 4), (date(2026, 3, 29), 46, 3), (date(2026, 10, 25), 50, 5), (date(2026, 7, 1), 48, 4)],
)
def test_days_follow_the_clocks(day, periods, first_block_hours):
    assert calendar.period_count(day) == periods
    assert [(b.end - b.start) / calendar.HOUR for b in calendar.blocks_of(day)] == [first_block_hours, 4, 4, 4, 4, 4]


def test_a_summer_day_starts_on_the_utc_day_before():
    instant = datetime(2026, 6, 30, 23, 10, tzinfo=UTC)
    period = SettlementPeriod.containing(instant)
    assert (period.day, period.number) == (date(2026, 7, 1), 1)
    assert EfaBlock.containing(instant).start == datetime(2026, 6, 30, 22, tzinfo=UTC)


@given(st.sampled_from([date(2026, 3, 28), date(2026, 10, 24)]), st.integers(0, 3 * 1440))
def test_every_instant_lies_in_its_own_period_and_block(day, minutes):
    instant = calendar.london(day) + timedelta(minutes=minutes)
    period = SettlementPeriod.containing(instant)
    block = EfaBlock.containing(instant)
    assert block.start <= period.start <= instant < period.end <= block.end
    assert SettlementPeriod.of(period.day, period.number) == period


def test_business_days_skip_easter_and_christmas():
    assert calendar.nth_business_day(date(2026, 4, 1), 8) == date(2026, 4, 14)
    assert calendar.add_business_days(date(2026, 12, 24), 4) == date(2027, 1, 4)


def test_halves_of_a_penny_go_away_from_zero():
    assert [str(to_penny(Decimal(x))) for x in ("1.125", "-1.125", "-0.004")] == ["1.13", "-1.13", "0.00"]
    assert pounds(Decimal("-1234.5")) == "−£1,234.50"
