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
    """Time, frequency and each site's power. `t_s` rises strictly, and export is positive."""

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


def _spells_away(t_s: Floats, f_hz: Floats) -> list[tuple[float, float]]:
    """The start and end of each spell away from 50 Hz. A brief crossing does not end one, and a brief blip is none."""
    is_away = np.abs(f_hz - NOMINAL_HZ) > AWAY_HZ
    edges_s = t_s[np.flatnonzero(np.diff(is_away, prepend=False, append=False))]
    starts: list[float] = []
    ends: list[float] = []
    for start, end in edges_s.reshape(-1, 2).tolist():
        if ends and start - ends[-1] < CROSSING_S:
            ends[-1] = end
        else:
            starts.append(start)
            ends.append(end)
    return [(start, end) for start, end in zip(starts, ends, strict=True) if end - start >= CROSSING_S]


def episodes(recording: Recording) -> list[Episode]:
    """Each injection in a recording."""
    t_s = np.append(recording.t_s, recording.t_s[-1] + recording.interval_s)  # The last sample lasts an interval.
    spells = _spells_away(t_s, recording.f_hz)
    quiet_from = [float(t_s[0]), *(end for _, end in spells)]
    quiet_until = [*(start for start, _ in spells), float(t_s[-1])]
    return [
        Episode(
            start_s=start,
            end_s=end,
            quiet_before_s=start - quiet_from[number],
            quiet_after_s=quiet_until[number + 1] - end,
            follows=number > 0,
        )
        for number, (start, end) in enumerate(spells)
    ]


def identify(recording: Recording, episode: Episode, candidates: Sequence[Profile]) -> Profile | None:
    """The nearest profile that nine samples in ten follow. One that was cut short still counts, and then fails."""
    first, last = np.searchsorted(recording.t_s, [episode.start_s, episode.end_s])
    t_s = recording.t_s[first:last] - episode.start_s
    f_hz = recording.f_hz[first:last]
    mean_error_hz = {}
    for profile in candidates:
        error_hz = _error_hz(profile, t_s, f_hz)
        if np.mean(error_hz <= ACCURACY_HZ) >= 0.9:
            mean_error_hz[profile] = float(error_hz.mean())
    return min(mean_error_hz, key=lambda profile: mean_error_hz[profile], default=None)


def _error_hz(profile: Profile, t_s: Floats, f_hz: Floats) -> Floats:
    """How far each sample is from a profile. The injection may be half a second late, or hold its last value longer."""
    within_s = np.minimum(t_s, profile.length_s - 1e-3)
    on_time = profile.frequency(within_s.clip(0))
    late = profile.frequency((within_s - 0.5).clip(0))
    return np.minimum(np.abs(f_hz - on_time), np.abs(f_hz - late))
