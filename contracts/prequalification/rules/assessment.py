"""Judge recordings against one of Schedule 5's tests."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from contracts.prequalification.rules import criteria, profiles
from contracts.prequalification.rules.criteria import Criterion
from contracts.prequalification.rules.profiles import MARGIN_S, REQUIREMENTS, Profile
from contracts.prequalification.rules.recording import Episode, Recording, episodes, identify
from contracts.prequalification.rules.trace import Subject, Trace, cut
from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.products import MAX_MW
from portal.kit.errors import InputError, Refused

MAX_SUB_TESTS = 60
OUTSIDE_DEADBAND_HZ = 0.018  # Between the deadband's edge and the smallest step beyond it.
MAGNITUDES_CURE = (
    "Every high-frequency step was answered upward. If the file shows magnitudes rather than signed power, "
    "assess it with --magnitudes (on the page, tick Magnitudes)."
)


@dataclass(frozen=True)
class Assessment:
    """The verdict on some recordings. `missing` names the sub-tests that were not in them."""

    criteria: list[Criterion]
    traces: list[Trace]
    missing: list[str]
    notes: list[str]

    @property
    def passed(self) -> bool:
        """Whether all that the files hold passed, whatever is missing from them."""
        return all(criterion.passed for criterion in self.criteria)


def assess(recordings: Sequence[Recording], subject: Subject, test: str) -> Assessment:
    """Finds the sub-tests of a test in some recordings, and judges each."""
    _check_subject(subject)
    judge = _live if test == "live" else _injected
    found: list[Criterion] = []
    traces: list[Trace] = []
    notes: list[str] = []
    for recording in recordings:
        for trace, judged in judge(recording, subject, test, notes):
            traces.append(trace)
            found += judged
            if len(traces) > MAX_SUB_TESTS:
                raise InputError(f"The files hold more than {MAX_SUB_TESTS} sub-tests.", cure="Send each one once.")
    if not traces:
        message = f"No sub-test of the {subject.service} {test} test was found. {' '.join(notes[:3])}".strip()
        cure = "Check the service and the test, and inject the profile that can be downloaded for them."
        raise InputError(message, cure=cure, file=", ".join(dict.fromkeys(each.name for each in recordings)))
    if not subject.magnitudes and _always_upward(traces):
        notes.append(MAGNITUDES_CURE)
        found = [_with_cure_for_magnitudes(criterion) for criterion in found]
    needed = profiles.required(subject.service, test, low=bool(subject.low_mw), high=bool(subject.high_mw))
    recorded = {trace.name for trace in traces}
    return Assessment(found, traces, missing=[name for name in needed if name not in recorded], notes=notes)


def _check_subject(subject: Subject) -> None:
    sides = subject.low_mw, subject.high_mw
    if not all(0 <= mw <= MAX_MW for mw in sides) or not any(sides):
        raise Refused(f"The MW tested must be above 0 and at most {MAX_MW:,}.", field="mw")
    if subject.mode_a and subject.service != "DR":
        raise Refused("Mode A response in the deadband is allowed only in DR.", field="mode_a")


def _with_cure_for_magnitudes(criterion: Criterion) -> Criterion:
    is_wrong_direction = criterion.criterion.startswith(criteria.DIRECTION) and not criterion.passed
    return replace(criterion, cure=MAGNITUDES_CURE) if is_wrong_direction else criterion


Judged = Iterator[tuple[Trace, list[Criterion]]]


def _live(recording: Recording, subject: Subject, test: str, notes: list[str]) -> Judged:
    name = profiles.live_name(subject.service)
    trace = cut(recording, subject, name=name, zero_s=float(recording.t_s[0]), span_s=(0, np.inf), calm_from_s=0)
    lower, upper = trace.band_mw
    if ((lower <= 0) & (upper >= 0)).all():
        notes.append(f"In {recording.name} the frequency stayed so near 50 Hz that no response at all would pass.")
    yield trace, list(criteria.live(trace, interval_s=recording.interval_s))


def _candidates(service: str, test: str) -> list[Profile]:
    """The profiles that a recording of a test may follow. A longer service's duration test serves too (Schedule 5)."""
    if test != "duration":
        return list(profiles.profiles(service, test))
    least_s = REQUIREMENTS[service].duration_s
    long_enough = [other for other, needs in REQUIREMENTS.items() if needs.duration_s >= least_s]
    return [profile for other in long_enough for profile in profiles.profiles(other, test)]


def _injected(recording: Recording, subject: Subject, test: str, notes: list[str]) -> Judged:
    candidates = _candidates(subject.service, test)
    for episode in episodes(recording):
        place = f"{recording.name} from {episode.start_s:g} s to {episode.end_s:g} s"
        profile = identify(recording, episode, candidates)
        if profile is None:
            notes.append(f"The injection in {place} is not part of this test, and was not judged.")
            continue
        if not profile.is_needed(low=bool(subject.low_mw), high=bool(subject.high_mw)):
            continue
        name = profile.name
        if profile.service != subject.service:
            name = next(own.name for own in profiles.profiles(subject.service, test) if own.side == profile.side)
            notes.append(f"Sub-test {name} was judged as the longer {profile.service} duration test that it is.")
            profile = replace(profile, holds=(replace(profile.holds[0], label=name),))
        trace = _trace_of(episode, recording, replace(subject, service=profile.service), name=name)
        yield trace, list(criteria.injected(trace, profile, episode))


def _trace_of(episode: Episode, recording: Recording, subject: Subject, *, name: str) -> Trace:
    """An injection, with up to 30 s of the quiet on each side of it."""
    before_s = min(MARGIN_S, episode.quiet_before_s)
    after_s = min(MARGIN_S, episode.quiet_after_s)
    # The previous step's response must have died away before the baseline is taken.
    dying_away_s = 2 * subject.full_delivery_s if episode.follows else 0
    calm_s = max(1, min(MARGIN_S, episode.quiet_before_s - dying_away_s))
    span_s = (-before_s, episode.end_s - episode.start_s + after_s)
    return cut(recording, subject, name=name, zero_s=episode.start_s, span_s=span_s, calm_from_s=-calm_s)


def _always_upward(traces: Sequence[Trace]) -> bool:
    """Whether every spell of high frequency was answered with more power, as in a file of magnitudes."""
    means = []
    for trace in traces:
        is_high = trace.f_hz > NOMINAL_HZ + OUTSIDE_DEADBAND_HZ
        if is_high.any():
            means.append((trace.response_mw / trace.scale_mw)[is_high].mean())
    return bool(means) and min(means) > 0 and max(means) > criteria.NOISE
