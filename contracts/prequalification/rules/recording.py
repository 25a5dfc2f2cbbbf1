"""A test recording, and the sub-tests that its frequency shows it to hold."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from contracts.prequalification.rules.profiles import Profile
from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.windows import Floats

AWAY_HZ = 0.005  # Half of the smallest step.
ACCURACY_HZ = 0.0101  # Appendix A: injection is accurate to ±0.01 Hz.
CROSSING_S = 3  # A sweep passes through 50 Hz in less than this.


@dataclass(frozen=True, eq=False)
class Recording:
    """`t_s` rises strictly. Power is in MW, export positive."""

    name: str
    t_s: Floats
    f_hz: Floats
    sites_mw: Mapping[str, Floats]

    @cached_property
    def power_mw(self) -> Floats:
        return np.sum(list(self.sites_mw.values()), axis=0)

    @cached_property
    def interval_s(self) -> float:
        return float(np.median(np.diff(self.t_s))) if len(self.t_s) > 1 else 0.0


@dataclass(frozen=True)
class Episode:
    """A spell away from 50 Hz, with the quiet either side of it. `follows` says that another came before."""

    start_s: float
    end_s: float
    quiet_before_s: float
    quiet_after_s: float
    follows: bool


def episodes(recording: Recording) -> list[Episode]:
    t_s = np.append(recording.t_s, recording.t_s[-1] + recording.interval_s)
    away = np.abs(recording.f_hz - NOMINAL_HZ) > AWAY_HZ
    edges = t_s[np.flatnonzero(np.diff(away, prepend=False, append=False))]
    spans: list[list[float]] = []
    for start, end in edges.reshape(-1, 2).tolist():
        if spans and start - spans[-1][1] < CROSSING_S:
            spans[-1][1] = end
        else:
            spans.append([start, end])
    spans = [span for span in spans if span[1] - span[0] >= CROSSING_S]
    ends = [float(t_s[0]), *(end for _, end in spans)]
    starts = [*(start for start, _ in spans), float(t_s[-1])]
    return [Episode(start, end, start - ends[n], starts[n + 1] - end, n > 0) for n, (start, end) in enumerate(spans)]


def identify(recording: Recording, episode: Episode, candidates: Sequence[Profile]) -> Profile | None:
    """The nearest profile that nine samples in ten follow. One that was cut short still counts, and then fails."""
    first, last = np.searchsorted(recording.t_s, [episode.start_s, episode.end_s])
    t_s = recording.t_s[first:last] - episode.start_s
    f_hz = recording.f_hz[first:last]
    matches = []
    for profile in candidates:
        held_longer = np.minimum(t_s, profile.length_s - 1e-3)
        off = np.min([np.abs(f_hz - profile.frequency((held_longer - lag).clip(0))) for lag in (0, 0.5)], axis=0)
        if np.mean(off <= ACCURACY_HZ) >= 0.9:
            matches.append((float(off.mean()), profile))
    return min(matches, key=lambda match: match[0])[1] if matches else None
