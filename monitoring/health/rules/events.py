"""The frequency events that a unit is tried against."""

from dataclasses import dataclass

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.windows import SECOND, Floats, Micros

# The reference event falls about as fast as the grid did on 9 August 2019, far enough to call for all of every service.
REFERENCE_HZ_PER_S = 0.14
REFERENCE_DEPTH_HZ = 0.8
BEFORE_S = 15
HOLD_S = 20
RECOVERY_S = 60
# How much of a recorded frequency is taken, round its extreme.
RECORDED_BEFORE_S = 240
RECORDED_AFTER_S = 360


@dataclass(frozen=True, eq=False)
class Event:
    """A frequency, with straight lines between its points. `name` is `low`, `high` or `drift`."""

    name: str
    t_s: Floats
    f_hz: Floats


def _reference(name: str, sign: int) -> Event:
    falling_s = REFERENCE_DEPTH_HZ / REFERENCE_HZ_PER_S
    t_s = np.cumsum([0, BEFORE_S, falling_s, HOLD_S, RECOVERY_S, BEFORE_S])
    return Event(name, t_s, NOMINAL_HZ + sign * REFERENCE_DEPTH_HZ * np.array([0, 0, 1, 1, 0, 0]))


REFERENCE: tuple[Event, ...] = (_reference("low", -1), _reference("high", 1))
# A large event is through the deadband in a moment. A wrong one shows on an ordinary day, as the frequency drifts.
DRIFT = Event("drift", np.array([0, 100, 300, 400]), NOMINAL_HZ + np.array([0, -0.1, 0.1, 0]))


def events_in(t_us: Micros, f_hz: Floats) -> tuple[Event, ...]:
    """The ten minutes round a recording's lowest frequency, and the ten round its highest."""
    events = []
    for name, extreme in (("low", f_hz.argmin()), ("high", f_hz.argmax())):
        since_s = (t_us - t_us[extreme]) / SECOND
        near = (since_s >= -RECORDED_BEFORE_S) & (since_s <= RECORDED_AFTER_S)
        events.append(Event(name, since_s[near] - since_s[near][0], f_hz[near]))
    return tuple(events)
