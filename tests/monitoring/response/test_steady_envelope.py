from datetime import UTC, datetime

import numpy as np
import pytest

from contracts.terms.edition import edition_named
from monitoring.response.rules import envelope as module
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.states import Holding
from portal.kit.calendar import HOUR, to_micros

START = datetime(2026, 3, 2, 15, tzinfo=UTC)


@pytest.mark.parametrize("edition", ["response-2023", "dm-2022"])
@pytest.mark.parametrize("volumes", [{"DML": 5}, {"DMH": 7, "DML": 3}, {"DRL": 4, "DRH": 9}, {"DCH": 2, "DRL": 6}])
def test_the_short_way_gives_what_the_long_way_does(monkeypatch, edition, volumes):
    if edition == "dm-2022" and "DML" not in volumes:
        edition = "response-2027"
    random = np.random.default_rng(0)
    t_us = to_micros(START) + np.cumsum(random.integers(20_000, 99_000, 900))
    masks = np.full(900, 63, np.uint8)
    samples = Samples(t_us, 50 + np.cumsum(random.normal(0, 0.03, 900)), random.normal(0, 3, 900), masks, masks)
    holdings = [Holding(START - HOUR, {"DMH": 1}), Holding(START, volumes)]
    given = {"holdings": holdings, "edition": edition_named(edition), "since_us": t_us[0], "mode_a": True}
    short = module.envelope(samples, **given)
    monkeypatch.setattr(module, "_steady_state", lambda *arguments: None)
    long = module.envelope(samples, **given)

    assert short.forgiving is None  # So the short way was taken.
    assert short.states == long.states
    for name in ("starts", "state", "live", "lower_mw", "upper_mw", "low_mw", "high_mw", "grace_1", "grace_2"):
        assert np.array_equal(getattr(short, name), getattr(long, name))
    assert np.array_equal(short.errors(samples.response_mw), long.errors(samples.response_mw))
