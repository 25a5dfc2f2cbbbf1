"""Schedule 5's pass criteria, each with what was measured and its limit."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from contracts.prequalification.rules.profiles import MARGIN_S, REQUIREMENTS, Ask, Hold, Profile, sample_rate_hz
from contracts.prequalification.rules.recording import Episode
from contracts.prequalification.rules.trace import Trace
from contracts.terms.bounds import NOMINAL_HZ

# Readings, as shares of the MW tested.
NOISE = 0.001
STARTED = 0.01
DIP = 0.01
GAP_SAMPLES = 5
STEADY_DEVIATION = 0.025
DIRECTION = "Response in the right direction"


@dataclass(frozen=True)
class Criterion:
    """
    One thing that a sub-test must show, with what was measured. That is None if the thing never happened.

    A figure in `%` is a percentage of the MW tested.
    """

    test: str
    criterion: str
    passed: bool
    measured: float | None
    limit: float
    unit: str
    must_be: str
    cure: str = ""

    @property
    def measured_text(self) -> str:
        return "never" if self.measured is None else self._with_unit(self.measured)

    @property
    def limit_text(self) -> str:
        return f"{self.must_be} {self._with_unit(self.limit)}"

    def _with_unit(self, value: float) -> str:
        return f"{value:,.4f}".rstrip("0").rstrip(".") + ("%" if self.unit == "%" else f" {self.unit}")


def _judged(test: str, name: str, measured: float | None, limit: float, unit: str, *, least: bool = False) -> Criterion:
    """A criterion that must be at most its limit, or with `least` at least it. A share is given as a percentage."""
    factor = 100 if unit == "%" else 1
    value = None if measured is None else round(float(measured) * factor, 4) + 0.0  # Adding 0 turns -0 into 0.
    limit = round(limit * factor, 4)
    passed = value is not None and (value >= limit if least else value <= limit)
    return Criterion(test, name, passed, value, limit, unit, "at least" if least else "at most")


def _sampling(trace: Trace, test: str) -> Iterator[Criterion]:
    """Appendix A: the sample rate, and the longest gap. A logger's clock may run 1% slow."""
    rate = sample_rate_hz(trace.subject.service, test)
    steps = np.diff(trace.t_s)
    found = 1 / float(np.median(steps)) if len(steps) else 0.0
    if 0.99 * rate <= found < rate:
        found = rate
    yield _judged(trace.name, "Sample rate", found, rate, "Hz", least=True)
    yield _judged(trace.name, "Longest gap between samples", steps.max(initial=0), GAP_SAMPLES / rate, "s")


def _within_bounds(trace: Trace, *, from_s: float) -> Criterion:
    worst = trace.error[trace.between(from_s, np.inf)].max(initial=0)
    return _judged(trace.name, "Distance outside the bounds", worst, REQUIREMENTS[trace.subject.service].tolerance, "%")


def _lasts(trace: Trace, test: str, name: str, seconds: float, limit: float) -> Criterion:
    """A criterion that a spell lasts long enough. One that is a single sample short is taken as whole."""
    slack = 1.001 / sample_rate_hz(trace.subject.service, test)
    if limit - slack <= seconds < limit:
        seconds = limit
    return _judged(trace.name, name, seconds, limit, "s", least=True)


def injected(trace: Trace, profile: Profile, episode: Episode) -> Iterator[Criterion]:
    """The criteria of a sub-test whose frequency was injected."""
    held_s = episode.end_s - episode.start_s
    yield from _sampling(trace, profile.test)
    yield _lasts(trace, profile.test, "Data before the injection", episode.quiet_before_s, MARGIN_S)
    yield _lasts(trace, profile.test, "Length of the injection", held_s, profile.length_s)
    yield _lasts(trace, profile.test, "Data after the injection", episode.quiet_after_s, MARGIN_S)
    for hold in profile.holds:
        if trace.subject.side_mw(hold.offset_hz) and trace.between(hold.start_s, min(hold.end_s, held_s)).any():
            yield from _Held(trace, hold, min(hold.end_s, held_s)).criteria()
    if judged := [hold for hold in profile.holds if hold.ask not in (Ask.NOTHING, Ask.DIRECTION)]:
        yield _within_bounds(trace, from_s=judged[0].start_s)


def live(trace: Trace, *, interval_s: float) -> Iterator[Criterion]:
    """The criteria of a recording that follows the real frequency."""
    subject = trace.subject
    yield from _sampling(trace, "live")
    length = float(trace.t_s[-1]) + interval_s
    yield _lasts(trace, "live", "Length of the recording", length, REQUIREMENTS[subject.service].duration_s)
    furthest = np.abs(trace.f_hz - NOMINAL_HZ).max()
    yield _judged(trace.name, "Frequency leaves the deadband", furthest, 0.016, "Hz", least=True)
    yield _within_bounds(trace, from_s=subject.stack.timing.grace_1_s)


class _Held:
    """One held frequency. `share` is the response as a share of the MW, positive in the direction asked."""

    def __init__(self, trace: Trace, hold: Hold, end_s: float) -> None:
        self.trace = trace
        self.hold = hold
        self.subject = trace.subject
        self.needs = REQUIREMENTS[self.subject.service]
        self.mw = self.subject.side_mw(hold.offset_hz)
        self.whole = trace.response_mw * -np.sign(hold.offset_hz) / self.mw
        self.inside = trace.between(hold.start_s, end_s)
        self.t_s = trace.t_s[self.inside] - hold.start_s
        self.share = self.whole[self.inside]
        self.length_s = end_s - hold.start_s
        self.target = abs(float(self.subject.stack.share(np.array([NOMINAL_HZ + hold.offset_hz]))[0]))

    def judged(self, name: str, measured: float | None, limit: float, unit: str, *, least: bool = False) -> Criterion:
        return _judged(self.hold.label, name, measured, limit, unit, least=least)

    def first(self, reached: np.ndarray) -> float | None:
        """The seconds into the hold at which something was first so, or None if it never was."""
        return float(self.t_s[reached.argmax()]) if reached.any() else None

    def criteria(self) -> Iterator[Criterion]:
        ask = self.hold.ask
        is_dr = self.subject.service == "DR"
        if ask is Ask.NOTHING:
            limit = 1 if self.subject.mode_a else NOISE
            yield self.judged("No response in the deadband", self.size_of_response(), limit, "%")
            return
        side = f" at {NOMINAL_HZ + self.hold.offset_hz:g} Hz" if ask is Ask.PLATEAU else ""
        yield self.judged(DIRECTION + side, self.share.mean(), NOISE, "%", least=True)
        if ask is Ask.STEP or (ask is Ask.DURATION and is_dr):
            yield from self.approach()
        if ask is Ask.DURATION:
            yield from self.duration()
        if is_dr and ask in (Ask.STEP, Ask.LEVEL):
            steady = self.share[self.t_s >= self.needs.steady_from_s]
            off = abs(steady.min() - self.target) if len(steady) else None
            yield self.judged("Least response from 10 s is proportional", off, self.needs.tolerance, "%")

    def size_of_response(self) -> float:
        """
        How much the unit responded, as the mean size of each second's mean.

        Reading: a meter's noise averages out within a second, but swings from one second to the next do not cancel.
        """
        second = (self.t_s + 1e-6).astype(int)
        counts = np.bincount(second)
        sums = np.bincount(second, weights=self.share)
        return float(np.abs(sums[counts > 0] / counts[counts > 0]).mean())

    def approach(self) -> Iterator[Criterion]:
        """The criteria of a step: the response starts in time, is delivered in time, and does not dip on its way."""
        before = self.whole[self.trace.between(self.hold.start_s - 5, self.hold.start_s)]
        origin = before.mean() if self.hold.start_s and len(before) else 0
        yield self.judged("Response starts", self.first(self.share - origin > STARTED), self.needs.starts_within_s, "s")
        delivered = self.first(self.share >= self.target - self.needs.tolerance)
        yield self.judged("Response is delivered", delivered, self.subject.full_delivery_s, "s")
        arrived = self.first(self.share >= self.target - DIP)
        # The approach ends on arrival or when delivery is due, whichever is sooner, but never before delivery.
        due_s = self.subject.full_delivery_s
        until = due_s if arrived is None else min(arrived, due_s)
        until = max(until, delivered or 0)
        rising = self.share[self.t_s <= until]
        dip = (np.maximum.accumulate(rising) - rising).max(initial=0)
        yield self.judged("Monotonic approach (largest dip)", dip, DIP, "%")

    def duration(self) -> Iterator[Criterion]:
        """The criteria of a duration test: the response is sustained, large enough and steady."""
        needs = self.needs
        due = self.t_s >= self.subject.full_delivery_s - 1e-6
        short = self.trace.persisting(1 - self.whole)[self.inside]
        failed_at = self.first(due & (short > needs.tolerance + 1e-9))
        sustained = self.length_s if failed_at is None else failed_at
        yield _lasts(self.trace, "duration", "Response is sustained", sustained, needs.duration_s)
        steady = self.share[self.t_s >= needs.steady_from_s - 1e-6]
        if self.subject.service == "DR":
            yield self.proven_volume(steady)
        else:
            least = (1 - short[due].max()) * self.mw if due.any() else None
            yield self.judged("Least response", least, (1 - needs.tolerance) * self.mw, "MW", least=True)
        deviation = steady.std() if len(steady) else None
        yield self.judged("Standard deviation of the error", deviation, STEADY_DEVIATION, "%")

    def proven_volume(self, steady: np.ndarray) -> Criterion:
        """
        DR's test proves a volume: the least response from 10 s on, however brief.

        Reading: it is taken to the nearest MW, as volumes are offered in whole MW.
        """
        proven_mw = _nearest_mw(steady.min() * self.mw) if len(steady) else None
        return self.judged("Least response", proven_mw, _nearest_mw(self.mw), "MW", least=True)


def _nearest_mw(mw: float) -> float:
    return float(np.floor(round(mw, 6) + 0.5))
