"""The rough delay, and what the fit makes of a frequency that shows too little."""

import numpy as np
import pytest

from contracts.terms.bounds import Stack
from monitoring.health.rules import fitting
from monitoring.health.rules.seconds import seconds_of
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held
from portal.kit.calendar import to_micros
from tests.monitoring.health.test_estimates import BLOCK, DC, calm_unit, health
from tests.monitoring.response.helpers import EDITION, START, times


@pytest.mark.parametrize("delay_s", [-1, -0.4, 0, 0.85, 3.3, 12])
@pytest.mark.parametrize("chosen_share", [0.05, 1])
def test_the_rough_delay_is_the_quarter_second_of_greatest_correlation(delay_s, chosen_share):
    t_us, f_hz, response_mw = calm_unit(DC, delay_s=delay_s, offset_mw=3, jitter_s=0.02)
    flags = np.full(len(t_us), 63, np.uint8)
    held = Held(block=BLOCK, volumes_mw=DC, previous_mw={}, edition=EDITION)
    seconds = seconds_of(Samples(t_us, f_hz, response_mw, flags, flags), held, start=START)
    chosen = seconds.usable & (np.random.default_rng(1).random(len(seconds.usable)) < chosen_share)

    def likeness(tried_s):
        low_mw, high_mw = seconds.called(tried_s)
        return abs(np.corrcoef((low_mw + high_mw)[chosen], seconds.response_mw[chosen])[0, 1])

    found_s = fitting._rough_delay_s(seconds, chosen)
    assert found_s == max(np.arange(-1, 12.25, 0.25), key=likeness)
    assert found_s == pytest.approx(delay_s, abs=0.25)


def health_of_a_sound_unit(frequency_at, *, seed):
    """It is 0.3 s late, with a gain of 1, no offset and a little noise."""
    t_us = times(START)
    t_s = (t_us - to_micros(START)) / 1e6
    noise_mw = np.random.default_rng(seed).normal(0, 0.02, len(t_s))
    response_mw = Stack(DC, EDITION).curve_mw(frequency_at(t_s - 0.3)) + noise_mw
    return health(DC, t_us, frequency_at(t_s), response_mw)


@pytest.mark.parametrize("period_s", [4, 6, 8, 10])
@pytest.mark.parametrize("seed", range(3))
def test_of_delays_that_a_repeating_frequency_fits_alike_the_least_is_taken(period_s, seed):
    found = health_of_a_sound_unit(lambda t_s: 50 + 0.1 * np.sin(2 * np.pi * t_s / period_s), seed=seed)
    assert found.estimates["delay_s"].value == pytest.approx(0.3, abs=0.05)
    assert found.gain.value == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize("step_at_s", [5.2, 9.7, 14.4, 15.1, 700.3, 1796.6])
@pytest.mark.parametrize(("before_hz", "after_hz"), [(50, 49.7), (49.7, 50), (50, 50.3)])
def test_one_step_of_frequency_gives_the_true_figures_or_none(step_at_s, before_hz, after_hz):
    found = health_of_a_sound_unit(lambda t_s: np.where(t_s < step_at_s, before_hz, after_hz), seed=1)
    assert found.behaviour.gain_low == pytest.approx(1, abs=0.02)
    assert found.behaviour.gain_high == pytest.approx(1, abs=0.02)
    assert found.behaviour.offset_mw == pytest.approx(0, abs=0.05)
    assert found.behaviour.delay_s < 0.5
