from datetime import date

import numpy as np
import pytest

from contracts.terms.bounds import Stack, performance_bounds
from contracts.terms.edition import edition_for, edition_named
from contracts.terms.windows import Window

EDITION = edition_named("response-2023")


@pytest.mark.parametrize(
    ("service", "percent"),
    [("DC", [100, 5, 2.30, 0]), ("DM", [100, 100, 5, 0]), ("DR", [100, 100, 45.95, 0])],
)
def test_curves_give_table_1_of_schedule_2(service, percent):
    stack = Stack({f"{service}L": 100, f"{service}H": 100}, EDITION)
    away = np.array([0.5, 0.2, 0.1, 0.015])
    assert stack.curve_mw(50 - away) == pytest.approx(percent, abs=0.005)
    assert -stack.curve_mw(50 + away) == pytest.approx(percent, abs=0.005)


def test_after_a_step_the_lower_bound_waits_for_the_lag_and_then_ramps():
    t = np.arange(40) * 50_000
    lower, upper = performance_bounds(
        t, np.where(t < 500_000, 50, 49.5), stack=Stack({"DCL": 10}, EDITION), timing=EDITION.fast
    )
    assert list(upper[9:11]) == [0, 10]
    assert lower[20:32] == pytest.approx([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10])


@pytest.mark.parametrize("seed", range(30))
def test_windows_match_a_plain_search(seed):
    rng = np.random.default_rng(seed)
    count = int(rng.choice([1, 2, 7, 300]))
    t = np.cumsum(
        rng.choice([50, 49, 20, 400], count, p=[[1, 0, 0, 0], [0.97, 0, 0, 0.03], [0.4, 0.3, 0.2, 0.1]][seed % 3])
    )
    starts = np.flatnonzero(np.diff(t, prepend=-999) > 75)
    values = rng.normal(size=count)
    reach = int(rng.choice([0, 199, 550, 2000]))
    plain = [
        min(values[j] for j in range(starts[starts <= i][-1], i + 1) if t[i] - t[j] <= reach) for i in range(count)
    ]
    assert list(Window(t, reach_us=reach, run_starts=starts).least(values)) == plain


def test_dm_changes_edition_on_1_april_2023():
    assert edition_for(services={"DM"}, day=date(2023, 3, 31)).name == "dm-2022"
    assert edition_for(services={"DM"}, day=date(2023, 4, 1)).name == "response-2023"
    assert edition_for(services={"DC"}, day=date(2022, 6, 1)).name == "response-2023"
