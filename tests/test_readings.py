"""The examples on the page of readings pay what it says."""

from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest

from tests.monitoring.response.helpers import csv, lines, score, times

PAGE = Path(__file__).parents[1] / "docs/rules/readings.md"
ALL_FLAGS = 63
DML_FLAG = 4
SAMPLE = np.arange(36_000)
PERIODS_IN_A_BLOCK = 8


def stated(point):
    """The pounds that the page gives as Deadband's, in the row for a point."""
    (row,) = [line for line in PAGE.read_text().splitlines() if line.startswith(f"| {point}")]
    first_in_bold = row.split("**")[1]
    return Decimal(first_in_bold.replace("£", "").replace("−", "-"))


@pytest.fixture
def pays(tmp_path):
    def one_period(rows, *contracts):
        """What the first of the contracts pays."""
        path = tmp_path / "period.csv"
        path.write_text(csv(rows))
        product = contracts[0].split("=")[0]
        periods = score(path, "--contract", *contracts)["periods"]
        (period,) = [one for one in periods if one["product"] == product]
        return Decimal(period["payment"])

    return one_period


def test_two_live_sides(pays):
    paid = pays(lines(times(), 49.5, 10), "DCH=10@4", "DCL=10@4")
    assert paid * PERIODS_IN_A_BLOCK == stated("Two live sides") == 160


def test_the_adjustment_price(pays):
    assert pays(lines(times(), 49.5, 0), "DCL=10@0.40") == stated("The adjustment price") == -3


def test_late_stamps_start_no_grace(pays):
    stamps = times() + np.where(SAMPLE % 10 == 5, 30_000, 0)
    assert pays(lines(stamps, 49.5, 0), "DCL=10@4") == stated("Missing data") == 0


def test_a_lost_second_leaves_a_period_complete(pays):
    stamps = np.delete(times(), range(1000, 1020))
    assert pays(lines(stamps), "DCL=10@4") == stated("Complete data") == 20


def test_an_incomplete_period_still_owes(pays):
    stamps = np.delete(times(), range(1000, 1200))
    assert pays(lines(stamps), "DCL=10@-5") == stated("Withholding") == -25


def test_a_flickering_flag_excuses_nothing(pays):
    flags = np.where(SAMPLE // 20 % 2 == 1, ALL_FLAGS - DML_FLAG, ALL_FLAGS)
    rows = lines(times(), 49.5, 10, availability=flags)
    assert pays(rows, "DCL=10@4", "DML=10@4") == stated("Flags that change often") == 0


def test_short_spells_each_count_as_a_due_interval(pays):
    stamps = times(datetime(2026, 9, 1, 14, tzinfo=UTC), hz=50)
    flags = np.full(len(stamps), ALL_FLAGS)
    flags[1000:41_000:1000] = 0
    assert pays(lines(stamps, availability=flags), "DCL=10@4") == stated("Short spells") == 0


def test_the_2022_terms_pay_by_the_half_hour(pays):
    stamps = times(datetime(2022, 12, 1, 15, tzinfo=UTC))
    assert pays(lines(stamps), "DML=10@4") * PERIODS_IN_A_BLOCK == stated("The half hour's factor") == 160
