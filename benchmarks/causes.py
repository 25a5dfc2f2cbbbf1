"""
How often a fault is named rightly, on simulated units that ride a real week of frequency.

    python -m benchmarks.causes WEEK.csv.gz [--tuning] [--units N] [--seed N]

The first four days are for tuning, and the rest for reporting. A third of the units are sound. A faulty unit is drawn
again until its fault costs it something, since a fault that costs nothing is given no cause.
"""

import argparse
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np

from benchmarks import site_faults
from benchmarks.site_faults import FAULTS, SECONDS, Site
from contracts.terms.edition import edition_named
from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response.formats import read_frequency
from monitoring.response.rules.doubts import doubts, published_in
from monitoring.response.rules.samples import ALL_PRODUCTS
from monitoring.response.rules.scoring import Held, Score, score_periods
from monitoring.response.series import as_samples
from portal.kit.calendar import HALF_HOUR, EfaBlock, from_micros
from portal.kit.tables import ReadOptions, Source

TUNING_PERIODS = 4 * 48
DOUBTS = ("FROZEN", "CLOCK")
CAUSES = [name for name in FAULTS if name not in DOUBTS]
# A spike or a reading is brief, so it can come on top of any fault that lasts.
PAIRS = [
    *((lasting, brief) for lasting in ("offset", "wrong-curve", "under") for brief in ("spike", "impossible-reading")),
    ("offset", "stopped"),
    ("offset", "baseline-timing"),
    ("offset", "oscillation"),
    ("wrong-curve", "baseline-timing"),
    ("under", "baseline-timing"),
    ("under", "oscillation"),
    ("stopped", "baseline-timing"),
    ("late", "offset"),
]


@dataclass(frozen=True)
class Week:
    t_us: Micros
    f_hz: Floats
    periods: range


@dataclass(frozen=True)
class Verdict:
    """The faults that a unit was given, and those that the scorer named for any of its products, with any doubts."""

    true: tuple[str, ...]
    named: tuple[str, ...]
    worst: Score
    site: Site

    @property
    def outcome(self) -> str:
        if set(self.named) == set(self.true) or set(self.named) - {"unclear"} == set(self.true):
            return "right"
        if set(self.named) - {"unclear", *self.true}:
            return "wrong"
        return "unnamed" if set(self.named) <= {"unclear"} else "one of two"


def tried(week: Week, faults: Sequence[str], *, seed: Sequence[int]) -> Verdict:
    rng = np.random.default_rng(seed)
    first = int(rng.choice(week.periods)) * SECONDS
    site = site_faults.sound_site(rng, week.f_hz[first : first + SECONDS + 1])
    for fault in faults:
        FAULTS[fault](site)
    t_us = week.t_us[first] + ((site.t_s + site.clock_ahead_s) * SECOND).round().astype(np.int64)
    flags = np.full(len(t_us), ALL_PRODUCTS, np.uint8)
    samples = as_samples({"t": t_us, "availability": flags, "armed": flags, **site_faults.run(site)})
    start = _period_of(t_us[len(t_us) // 2])
    volumes = {service + side: mw for service, mw in site.volumes_mw.items() for side in site.sides}
    edition = edition_named("response-2024")
    held = Held(block=EfaBlock.containing(start), volumes_mw=volumes, previous_mw=volumes, edition=edition)
    scores = score_periods(samples, held, start=start, end=start + HALF_HOUR)
    worst = max(scores, key=lambda score: score.error)
    named = sorted({fault.code for score in scores if score.cause for fault in score.cause.faults})
    named += [doubt.code for doubt in doubts(samples, start=start, published=published_in(week.t_us, week.f_hz))]
    return Verdict(tuple(faults), tuple(named), worst, site)


def _period_of(t_us: int) -> datetime:
    return from_micros(t_us - t_us % (SECONDS * SECOND))


def costly(week: Week, faults: Sequence[str], *, seed: Sequence[int]) -> Verdict:
    """A unit in which each of the faults would be penalised by itself. A doubt must instead be on a unit that passes."""
    for attempt in range(1000):
        own_seed = [*seed, attempt]
        verdict = tried(week, faults, seed=own_seed)
        if (verdict.worst.k == 1) != (faults[0] in DOUBTS):
            continue
        if len(faults) == 1 or all(_counts(week, faults, fault, seed=own_seed) for fault in faults):
            return verdict
    raise SystemExit(f"No unit was penalised for {' and '.join(faults)}.")


def _counts(week: Week, faults: Sequence[str], fault: str, *, seed: Sequence[int]) -> bool:
    return tried(week, [fault], seed=seed).worst.k < 1


def print_table(verdicts: Sequence[Verdict]) -> None:
    print("| true | units | right | named as |\n|---|---:|---:|---|")
    for true in dict.fromkeys(verdict.true for verdict in verdicts):
        own = [verdict for verdict in verdicts if verdict.true == true]
        others = Counter(" + ".join(verdict.named) or "nothing" for verdict in own if verdict.outcome != "right")
        listed = ", ".join(f"{name} {count}" for name, count in others.most_common())
        print(f"| {' + '.join(true) or 'sound'} | {len(own)} | {len(own) - others.total()} | {listed} |")


def print_shares(title: str, verdicts: Sequence[Verdict]) -> None:
    counts = Counter(verdict.outcome for verdict in verdicts)
    shares = ", ".join(f"{outcome} {count / len(verdicts):.1%}" for outcome, count in counts.most_common())
    print(f"{title}, {len(verdicts)} units: {shares}")


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("week", type=Path, help="The published frequency, at 1 Hz from a midnight.")
    parser.add_argument("--tuning", action="store_true")
    parser.add_argument("--units", type=int, default=1200)
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    t_us, f_hz = read_frequency(Source.from_path(given.week), ReadOptions())
    periods = range(len(t_us) // SECONDS - 1)
    week = Week(t_us, f_hz, periods[:TUNING_PERIODS] if given.tuning else periods[TUNING_PERIODS:])

    names = list(FAULTS)
    faulty = [costly(week, [names[n % len(names)]], seed=[given.seed, 1, n]) for n in range(given.units * 2 // 3)]
    sound = [tried(week, [], seed=[given.seed, 2, n]) for n in range(given.units // 3)]
    pairs = [costly(week, PAIRS[n % len(PAIRS)], seed=[given.seed, 3, n]) for n in range(given.units // 6)]
    print_table([*faulty, *sound])
    print_shares("One fault", faulty)
    print_shares("Two faults", pairs)
    doubted = sum(bool(set(verdict.named) & set(DOUBTS)) for verdict in sound)
    print(f"Sound, {len(sound)} units: {doubted / len(sound):.1%} doubted")


if __name__ == "__main__":
    main()
