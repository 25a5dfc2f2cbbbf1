"""
How often health misses a unit that would fail, or alarms at one that would pass, on simulated units.

Each unit runs for two calm hours, from which its health is estimated. The truth is that same unit's K through an event.
Give a published frequency file (dtm,f) to use its events, for the truth and the estimate alike.
"""

import sys
from collections import defaultdict
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_named
from contracts.terms.windows import SECOND, Floats
from monitoring.health.formats import read_events
from monitoring.health.rules.combining import Health, health_of
from monitoring.health.rules.events import REFERENCE, Event
from monitoring.health.rules.measuring import readings
from monitoring.health.rules.outlook import outlook
from monitoring.health.rules.trial import Position
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held, score_periods
from portal.kit.calendar import HOUR, EfaBlock, to_micros
from portal.kit.tables import ReadOptions, Source

SEEDS = range(3000, 4000)  # One for each unit. The fit was developed on lower seeds.
CALM_HOURS = 2
START = datetime(2026, 3, 2, 15, tzinfo=UTC)
BLOCK = EfaBlock.containing(START)
EDITION = edition_named("response-2024")
STACKS = (
    {"DCL": 50, "DCH": 50},
    {"DCL": 30},
    {"DML": 20, "DMH": 20},
    {"DRL": 25, "DRH": 25},
    {"DCL": 20, "DCH": 20, "DML": 10, "DMH": 10, "DRL": 5, "DRH": 5},
)
QUIRKS = ("none", "first-order lag", "coarse meter", "noisy frequency", "uneven stamps")


@dataclass(frozen=True, kw_only=True)
class Simulated:
    """A unit with a delay, a gain, an offset and noise, and one quirk."""

    stack: Stack
    delay_s: float
    gain: float
    offset_mw: float
    noise_mw: float
    quirk: str
    quirk_size: float

    def samples(self, rng: np.random.Generator, frequency_t_s: Floats, f_hz: Floats) -> Samples:
        step_s = self.stack.timing.due_interval_s
        t_s = np.arange(0, frequency_t_s[-1], step_s)
        if self.quirk == "uneven stamps":
            t_s = t_s + rng.uniform(0, 0.6 * step_s, len(t_s))
        response_mw = self.gain * self.stack.curve_mw(np.interp(t_s - self.delay_s, frequency_t_s, f_hz))
        if self.quirk == "first-order lag":
            response_mw = _lagged(response_mw, step_s=step_s, time_constant_s=self.quirk_size)
        response_mw += self.offset_mw + rng.normal(0, self.noise_mw, len(t_s))
        if self.quirk == "coarse meter":
            response_mw = (response_mw / self.quirk_size).round() * self.quirk_size
        measured_hz = np.interp(t_s, frequency_t_s, f_hz)
        if self.quirk == "noisy frequency":
            measured_hz += rng.normal(0, self.quirk_size, len(t_s))
        flags = np.full(len(t_s), 63, np.uint8)
        t_us = to_micros(START) + (t_s * SECOND).round().astype(np.int64)
        return Samples(t_us, measured_hz.round(3), response_mw, flags, flags)


def _lagged(values: Floats, *, step_s: float, time_constant_s: float) -> Floats:
    kept = time_constant_s / (time_constant_s + step_s)
    weights = (1 - kept) * kept ** np.arange(int(12 * time_constant_s / step_s) + 2)
    return np.convolve(values, weights / weights.sum())[: len(values)]


def a_unit(rng: np.random.Generator, number: int) -> Simulated:
    """Each of delay, gain and offset is sound two times in three. Otherwise it is anywhere from sound to far out."""
    stack = Stack(STACKS[number % len(STACKS)], EDITION)
    volume_mw = stack.low_mw
    lag_s = stack.timing.lag_s
    allowed = float(stack.timing.full_pay_error)
    quirk = QUIRKS[number // len(STACKS) % len(QUIRKS)]
    sizes = {
        "first-order lag": rng.uniform(0.1, 0.6) * lag_s,
        "coarse meter": rng.choice([0.002, 0.005, 0.01]) * volume_mw,
        "noisy frequency": rng.uniform(0.001, 0.004),
    }
    reach = np.where(rng.random(3) < 1 / 3, [2.5, 3, 2], [0.8, 0.3, 0.2])
    return Simulated(
        stack=stack,
        delay_s=rng.uniform(0.2, reach[0]) * lag_s,
        gain=1 + rng.uniform(-1, 1) * reach[1] * allowed,
        offset_mw=rng.uniform(-1, 1) * reach[2] * allowed * volume_mw,
        noise_mw=rng.uniform(0.0005, 0.005) * volume_mw,
        quirk=quirk,
        quirk_size=sizes.get(quirk, 0),
    )


def calm_frequency(rng: np.random.Generator) -> tuple[Floats, Floats]:
    """A wander of about 0.05 Hz that moves some 0.004 Hz a second, and never reaches 0.2 Hz."""
    seconds = CALM_HOURS * 3600
    pushes = np.convolve(rng.normal(0, 0.0085, seconds + 2000), np.ones(4) / 4, "same")
    wander = np.convolve(pushes, 0.987 ** np.arange(1000))[1000 : 1001 + seconds]
    return np.arange(seconds + 1.0), (50 + 0.19 * np.tanh(wander / 0.19)).round(3)


def would_fail(unit: Simulated, held: Held, rng: np.random.Generator, events: tuple[Event, ...]) -> bool:
    runs = (unit.samples(rng, event.t_s, event.f_hz) for event in events)
    scores = (score_periods(run, held, start=START, end=START + HOUR, with_causes=False) for run in runs)
    return any(score.k < 1 for found in scores for score in found)


@dataclass(frozen=True)
class Tried:
    """A unit, whether it truly fails in an event, and what health said of it. `at_risk` is None if it could not tell."""

    unit: Simulated
    health: Health
    fails: bool
    at_risk: bool | None


def try_unit(seed: int, events: tuple[Event, ...]) -> Tried:
    rng = np.random.default_rng(seed)
    unit = a_unit(rng, seed)
    held = Held(block=BLOCK, volumes_mw=dict(unit.stack.volumes_mw), previous_mw={}, edition=EDITION)
    found = readings(unit.samples(rng, *calm_frequency(rng)), held, start=START, end=START + CALM_HOURS * HOUR)
    health = health_of(found, volume_mw=unit.stack.low_mw)
    position = Position(BLOCK, {product: (mw, Decimal(4)) for product, mw in held.volumes_mw.items()}, EDITION)
    return Tried(unit, health, would_fail(unit, held, rng, events), outlook(health, [position], events).at_risk)


def report_verdicts(title: str, tried: list[Tried]) -> None:
    failing = [one for one in tried if one.fails]
    sound = [one for one in tried if not one.fails]
    missed = [one for one in failing if not one.at_risk]
    false_alarms = [one for one in sound if one.at_risk]
    untold = [one for one in tried if one.at_risk is None]
    print(
        f"{title}: {len(missed)} of {len(failing)} failures missed, "
        f"{len(false_alarms)} false alarms among {len(sound)} sound units, {len(untold)} could not be told"
    )


def report_estimates(tried: list[Tried]) -> None:
    """A unit with a first-order lag is left out, since it has no one true delay."""
    misses = defaultdict(list)
    for one in tried:
        if one.unit.quirk != "first-order lag" and one.health.gain and "delay_s" in one.health.estimates:
            misses["delay_s"].append(abs(one.health.behaviour.delay_s - one.unit.delay_s))
            misses["gain"].append(abs(one.health.gain.value - one.unit.gain))
            misses["offset_mw"].append(abs(one.health.behaviour.offset_mw - one.unit.offset_mw))
    for name, own in misses.items():
        print(f"{name}: median miss {np.median(own):.4f}, 99th percentile {np.quantile(own, 0.99):.4f}")


def main() -> None:
    events = read_events(Source.from_path(sys.argv[1]), ReadOptions()) if len(sys.argv) > 1 else REFERENCE
    tried = [try_unit(seed, events) for seed in SEEDS]
    for quirk in QUIRKS:
        report_verdicts(quirk, [one for one in tried if one.unit.quirk == quirk])
    report_verdicts("all", tried)
    report_estimates(tried)


if __name__ == "__main__":
    main()
