"""Schedule 5: each service's tests, and the frequency that each sub-test injects."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.windows import Floats

TESTS = ("step", "sweep", "duration", "live")
MARGIN_S = 30
STEP_S = 180
STAIR_S = 30


class Ask(Enum):
    """What a held frequency is there to show."""

    NOTHING = auto()
    DIRECTION = auto()
    STEP = auto()
    LEVEL = auto()
    PLATEAU = auto()
    DURATION = auto()


@dataclass(frozen=True)
class Hold:
    """A spell at one frequency, in seconds from the first injection."""

    label: str
    ask: Ask
    start_s: float
    end_s: float
    offset_hz: float


@dataclass(frozen=True)
class Profile:
    """
    The frequency that one sub-test injects.

    Its `points` are seconds from the first injection and Hz from 50, and are joined by straight lines.
    """

    name: str
    service: str
    test: str
    points: tuple[tuple[float, float], ...]
    holds: tuple[Hold, ...]

    @property
    def length_s(self) -> float:
        return self.points[-1][0]

    @property
    def side(self) -> str:
        """`low` or `high`; empty for a sweep through both."""
        sides = {"low" if offset < 0 else "high" for _, offset in self.points}
        return sides.pop() if len(sides) == 1 else ""

    def is_needed(self, *, low: bool, high: bool) -> bool:
        """Whether a unit that offers these sides must pass this sub-test."""
        if self.side == "low":
            return low
        return high if self.side == "high" else True

    def frequency(self, t_s: Floats) -> Floats:
        times, offsets = np.transpose(self.points)
        return NOMINAL_HZ + np.where((t_s >= 0) & (t_s < self.length_s), np.interp(t_s + 1e-9, times, offsets), 0)


@dataclass(frozen=True)
class Requirements:
    """What Schedule 5 asks of one service. `tolerance` is a share of the MW tested."""

    step_offsets_hz: tuple[float, ...]
    full_offset_hz: float
    duration_s: int
    starts_within_s: float
    steady_from_s: float
    tolerance: float


REQUIREMENTS = {
    "DC": Requirements(
        step_offsets_hz=(0.01, 0.02, 0.2, 0.3, 0.4, 0.5),
        full_offset_hz=0.6,
        duration_s=900,
        starts_within_s=0.55,
        steady_from_s=1,
        tolerance=0.03,
    ),
    "DM": Requirements(
        step_offsets_hz=(0.01, 0.02, 0.1, 0.2),
        full_offset_hz=0.3,
        duration_s=1800,
        starts_within_s=0.5,
        steady_from_s=1,
        tolerance=0.03,
    ),
    "DR": Requirements(
        step_offsets_hz=(0.01, 0.02, 0.1, 0.2, 0.3),
        full_offset_hz=0.2,
        duration_s=3600,
        starts_within_s=2,
        steady_from_s=10,
        tolerance=0.05,
    ),
}


def sample_rate_hz(service: str, test: str) -> int:
    """Appendix A: the least rate at which a test must be recorded."""
    if service != "DR":
        return 20
    return 10 if test == "duration" else 2


def tests_of(service: str) -> tuple[str, ...]:
    """The tests that a service needs. DR has no sweep of its own, as that is the end of its step test."""
    return tuple(test for test in TESTS if (service, test) != ("DR", "sweep"))


def live_name(service: str) -> str:
    return "3" if service == "DR" else "4"


def _held(name: str, service: str, test: str, ask: Ask, seconds: float, offset: float) -> Profile:
    return Profile(name, service, test, ((0, offset), (seconds, offset)), (Hold(name, ask, 0, seconds, offset),))


def _staircase(name: str, sign: int) -> Profile:
    """DR's step test (Part 3, Table 3): five stairs of 30 s, and then a sweep to the other side."""
    asks = {"a": Ask.NOTHING, "b": Ask.DIRECTION, "c": Ask.STEP, "d": Ask.STEP, "e": Ask.LEVEL}
    holds: list[Hold] = []
    for (letter, ask), offset_hz in zip(asks.items(), REQUIREMENTS["DR"].step_offsets_hz, strict=True):
        start_s = STAIR_S * len(holds)
        holds.append(Hold(name + letter, ask, start_s, start_s + STAIR_S, sign * offset_hz))
    holds.append(Hold(f"{name}f", Ask.PLATEAU, 180, 210, -sign * 0.3))
    return Profile(name, "DR", "step", _joined(holds), tuple(holds))


def _sweep(name: str, service: str, offset: float) -> Profile:
    """A sweep (Tables 7 and 14): 30 s on one side, 30 s across, and 30 s on the other."""
    holds = [Hold(name, Ask.PLATEAU, 0, 30, offset), Hold(name, Ask.PLATEAU, 60, 90, -offset)]
    return Profile(name, service, "sweep", _joined(holds), tuple(holds))


def _joined(holds: list[Hold]) -> tuple[tuple[float, float], ...]:
    return tuple((at, hold.offset_hz) for hold in holds for at in (hold.start_s, hold.end_s))


@cache
def profiles(service: str, test: str) -> tuple[Profile, ...]:
    """The sub-tests, in the terms' order. The live test injects nothing."""
    needs = REQUIREMENTS[service]
    full = needs.full_offset_hz
    if test == "live":
        return ()
    if test == "duration":
        order = (("1.1", -full), ("1.2", full)) if service == "DR" else (("3.1", full), ("3.2", -full))
        return tuple(_held(name, service, test, Ask.DURATION, needs.duration_s, offset) for name, offset in order)
    if service == "DR":
        return _staircase("2.1", -1), _staircase("2.2", 1)
    if test == "sweep":
        return _sweep("2.1", service, -full), _sweep("2.2", service, full)
    asks = {0.01: Ask.NOTHING, 0.02: Ask.DIRECTION}
    offsets = [sign * offset for offset in needs.step_offsets_hz for sign in (1, -1)]
    return tuple(
        _held(f"1.{n}", service, test, asks.get(abs(offset), Ask.STEP), STEP_S, offset)
        for n, offset in enumerate(offsets, 1)
    )


def required(service: str, test: str, *, low: bool = True, high: bool = True) -> list[str]:
    """The sub-tests that a unit must pass to offer these sides."""
    if test == "live":
        return [live_name(service)]
    return [profile.name for profile in profiles(service, test) if profile.is_needed(low=low, high=high)]


def injection(service: str, test: str) -> tuple[Floats, Floats]:
    """Time and frequency for a whole test: each sub-test in turn, with 30 s at 50 Hz before and after it."""
    rate = sample_rate_hz(service, test)
    pieces = []
    for profile in profiles(service, test):
        samples = round((profile.length_s + 2 * MARGIN_S) * rate)
        pieces.append(profile.frequency(np.arange(samples) / rate - MARGIN_S))
    f_hz = np.concatenate(pieces)
    return np.arange(len(f_hz)) / rate, f_hz
