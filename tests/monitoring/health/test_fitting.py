"""The rough delay, which is had for all delays at once, must be the one that trying each in turn finds."""

import numpy as np
import pytest

from monitoring.health.rules import fitting
from monitoring.health.rules.seconds import seconds_of
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held
from tests.monitoring.health.test_estimates import BLOCK, DC, calm_unit
from tests.monitoring.response.helpers import EDITION, START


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
