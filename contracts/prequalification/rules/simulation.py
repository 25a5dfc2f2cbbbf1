"""A made-up battery under test, for the demo and for examples. Real applications need real recordings."""

import numpy as np

from contracts.prequalification.rules import profiles
from contracts.prequalification.rules.recording import Recording
from contracts.prequalification.rules.trace import Subject

EXAMPLE_MW = 10


def simulate(subject: Subject, test: str, *, delay_s: float = 0.25, gain: float = 1.0, seed: int = 1) -> Recording:
    """A recording of a battery that follows its curve after a delay, scaled by `gain`, with a little noise."""
    rng = np.random.default_rng(seed)
    rate = profiles.sample_rate_hz(subject.service, test)
    if test == "live":
        t_s = np.arange(profiles.REQUIREMENTS[subject.service].duration_s * rate) / rate
        f_hz = (50 + 0.13 * np.sin(t_s / 70) + 0.04 * np.sin(t_s / 13)).round(3)
    else:
        t_s, f_hz = profiles.injection(subject.service, test)
    seen = np.interp(t_s - delay_s, t_s, f_hz)
    noise = rng.normal(0, 0.0002 * max(subject.low_mw, subject.high_mw), len(t_s))
    power = (gain * subject.stack.curve_mw(seen) + noise).round(3)
    return Recording(f"{subject.service.lower()}-{test}.csv", t_s.round(2), f_hz.round(3), {"Measured Power/MW": power})


def example(service: str, test: str, *, passing: bool) -> Recording:
    """
    A battery tested at `EXAMPLE_MW` on each side.

    The failing one gives 70% of what it should. The live test calls on so little of DC that this would pass, so there
    it gives four times too much.
    """
    faulty_gain = 4.0 if test == "live" else 0.7
    return simulate(Subject(service, EXAMPLE_MW, EXAMPLE_MW), test, gain=1.0 if passing else faulty_gain)
