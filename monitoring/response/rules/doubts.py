"""Signs that data which passes may not be true: a frozen meter, and a wrong clock. The pay stands, and is at risk."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.samples import Flags, Samples, resolution_hz, spells
from monitoring.response.rules.wording import clock
from portal.kit.calendar import HALF_HOUR, from_micros, to_micros

# The published frequency within a span: its times, and its Hz. None if there is none.
Published = Callable[[datetime, datetime], tuple[Micros, Floats] | None]

# By resolution in Hz: somewhat more than the most seconds for which the grid stood still in a real week.
# That was 13 s at 0.001 Hz, 332 s at 0.01 Hz, and 3,020 s at 0.1 Hz.
_LONGEST_STILL_S = {0.001: 18, 0.002: 65, 0.005: 165, 0.01: 400, 0.02: 750, 0.025: 950, 0.05: 1850, 0.1: 4100}
ALWAYS_PLAUSIBLE_S = min(_LONGEST_STILL_S.values())
_LONGEST_FRESH_STEP_US = 5 * SECOND

CLOCK_REACH = timedelta(hours=14)  # The furthest time zone.
_NEAR_S = 120
_LEAST_SHIFT_S = 2  # Meters filter the frequency, and the published one has only whole seconds.
_LEAST_SECONDS_NEAR = 120
_LEAST_SECONDS_FAR = 600  # Among many more shifts, a short stretch would match some by chance.
_METERS_AGREE_HZ = 0.005
_MOST_MISS_SHARE = 0.25  # Of the frequency's own spread.
_GPS_AHEAD_S = 18


def published_in(t_us: Micros, f_hz: Floats) -> Published:
    """A published frequency that is all in memory, in order of time."""

    def between(start: datetime, end: datetime) -> tuple[Micros, Floats]:
        span = slice(*np.searchsorted(t_us, [to_micros(start), to_micros(end)]))
        return t_us[span], f_hz[span]

    return between


def doubts(samples: Samples, *, start: datetime, published: Published | None = None) -> tuple[Finding, ...]:
    """The doubts on the period from `start`. The samples of the period before show how long a meter has been frozen."""
    recent = samples.between(start - HALF_HOUR, start + HALF_HOUR)
    frozen = _frozen(recent, start=start)
    wrong_clock = _wrong_clock(recent.between(start, start + HALF_HOUR), published) if published else None
    return tuple(finding for finding in (frozen, wrong_clock) if finding)


def repeats(samples: Samples) -> Flags:
    """For each sample after the first, whether it repeats the frequency and the power under a fresh time."""
    is_the_same = (np.diff(samples.f_hz) == 0) & (np.abs(np.diff(samples.power_mw)) < 1e-9)
    return is_the_same & (np.diff(samples.t_us) <= _LONGEST_FRESH_STEP_US)


def longest_still_s(step_hz: float) -> int:
    """For how long a sound meter of this resolution may repeat itself."""
    return _LONGEST_STILL_S[step_hz]


def _frozen(samples: Samples, *, start: datetime) -> Finding | None:
    """Frequency and power repeat exactly, under fresh times, for longer than the real grid stands still."""
    if not _may_be_frozen(samples):
        return None
    power_mw = samples.power_mw
    firsts, lasts = spells(repeats(samples))
    lasted_s = (samples.t_us[lasts] - samples.t_us[firsts]) / SECOND
    lasted_s[samples.t_us[lasts] < to_micros(start)] = 0
    if lasted_s.max(initial=0) <= ALWAYS_PLAUSIBLE_S:
        return None
    if lasted_s.max() <= longest_still_s(resolution_hz(samples.f_hz)):
        return None
    first = firsts[lasted_s.argmax()]
    at = from_micros(samples.t_us[first])
    message = (
        f"The meter looks frozen: it gave exactly {samples.f_hz[first]:g} Hz and {round(power_mw[first], 6) + 0:g} MW "
        f"for {lasted_s.max():,.0f} s from {clock(at)}, which is longer than the grid stands still. "
        "Check the logger's link to the meter."
    )
    return Finding(code="FROZEN", clause="15.4", message=message, at=at)


def _may_be_frozen(samples: Samples) -> bool:
    """A quick look at one sample in every few seconds, which clears nearly all data."""
    if len(samples) < 2:
        return False
    apart_us = ALWAYS_PLAUSIBLE_S * SECOND // 4
    some = samples[np.searchsorted(samples.t_us, np.arange(samples.t_us[0], samples.t_us[-1], apart_us))]
    same = (np.diff(some.f_hz) == 0) & (np.abs(np.diff(some.power_mw)) < 1e-9)
    return bool((same[:-2] & same[1:-1] & same[2:]).any())


@dataclass(frozen=True)
class _EachSecond:
    """A frequency at each whole second from `first_s`, less its mean. It is zero wherever `known` is."""

    first_s: int
    hz: Floats
    known: Floats


def _each_second(t_us: Micros, f_hz: Floats, *, first_s: int, seconds: int) -> _EachSecond:
    grid_us = (first_s + np.arange(seconds)) * SECOND
    after = np.searchsorted(t_us, grid_us).clip(max=len(t_us) - 1)
    known = np.abs(t_us[after] - grid_us) < SECOND
    hz = np.interp(grid_us, t_us, f_hz - f_hz.mean())
    return _EachSecond(first_s, hz * known, known.astype(float))


def _wrong_clock(samples: Samples, published: Published) -> Finding | None:
    """The frequency matches the published one only when it is shifted."""
    if not len(samples):
        return None
    if published(from_micros(samples.t_us[0]) - CLOCK_REACH, from_micros(samples.t_us[-1]) + CLOCK_REACH) is None:
        return None
    first_s = int(samples.t_us[0] // SECOND)
    own = _each_second(samples.t_us, samples.f_hz, first_s=first_s, seconds=int(np.ptp(samples.t_us) // SECOND) + 1)
    if own.known.sum() < _LEAST_SECONDS_NEAR:
        return None
    agree_hz = max(_METERS_AGREE_HZ, resolution_hz(samples.f_hz[:: len(samples) // 2000 + 1]) / 2)
    ahead_s = _matching_shift_s(own, published, reach_s=_NEAR_S, agree_hz=agree_hz)
    if ahead_s is None and own.known.sum() >= _LEAST_SECONDS_FAR:
        reach_s = int(CLOCK_REACH.total_seconds())
        ahead_s = _matching_shift_s(own, published, reach_s=reach_s, agree_hz=agree_hz)
    if not ahead_s:
        return None
    return Finding(code="CLOCK", clause="15.4", message=_clock_message(ahead_s), at=from_micros(samples.t_us[0]))


def _matching_shift_s(own: _EachSecond, published: Published, *, reach_s: int, agree_hz: float) -> int | None:
    """By how many seconds the file's clock is ahead. It is 0 if the clock is right, and None if no shift matches."""
    first_s = own.first_s - reach_s
    seconds = len(own.hz) + 2 * reach_s
    found = published(from_micros(first_s * SECOND), from_micros((first_s + seconds) * SECOND))
    if found is None or not len(found[0]):
        return None
    misses_hz = _misses_hz(own, _each_second(*found, first_s=first_s, seconds=seconds))
    best = int(misses_hz.argmin())
    spread_hz = float(own.hz[own.known > 0].std())
    if misses_hz[best] > min(agree_hz, _MOST_MISS_SHARE * spread_hz):
        return None
    ahead_s = reach_s - best
    is_plainly_better = misses_hz[best] < misses_hz[reach_s] / 2
    return ahead_s if abs(ahead_s) >= _LEAST_SHIFT_S and is_plainly_better else 0


def _misses_hz(own: _EachSecond, published: _EachSecond) -> Floats:
    """
    The spread of the difference, with the file laid at each second of the published frequency in turn.

    It is infinite where the two share too few seconds. A steady difference is a meter's bias, and does not count.
    """
    size = 2 ** int(np.ceil(np.log2(len(published.hz))))
    shifts = len(published.hz) - len(own.hz) + 1

    def summed(theirs: Floats, ours: Floats) -> Floats:
        return np.fft.irfft(np.fft.rfft(theirs, size) * np.fft.rfft(ours, size).conj(), size)[:shifts]

    counts = summed(published.known, own.known).round()
    totals = summed(published.hz, own.known) - summed(published.known, own.hz)
    squares = summed(published.hz**2, own.known) - 2 * summed(published.hz, own.hz) + summed(published.known, own.hz**2)
    shared = np.maximum(counts, 1)
    spreads_hz = np.sqrt(np.maximum(squares / shared - (totals / shared) ** 2, 0))
    return np.where(counts >= own.known.sum() / 2, spreads_hz, np.inf)


def _clock_message(ahead_s: int) -> str:
    size_s = abs(ahead_s)
    hours = round(size_s / 3600)
    if hours and abs(size_s - 3600 * hours) < _LEAST_SHIFT_S:
        size = f"{'an hour' if hours == 1 else f'{hours} hours'} ({3600 * hours:,} s)"
        advice = "That suggests a time zone: check which zone the times are in, and have the file read in that one."
    elif abs(ahead_s - _GPS_AHEAD_S) <= 1:
        size = f"{size_s} s"
        advice = "That suggests GPS time: set the logger to UTC."
    else:
        size = f"{size_s:,} s"
        advice = "Check that the logger keeps time from a time server."
    direction = "ahead of" if ahead_s > 0 else "behind"
    return (
        f"The file's clock looks {size} {direction} UTC: only so does its frequency match the published one. {advice}"
    )
