"""Judge recordings against one of Schedule 5's tests."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from contracts.prequalification.rules import criteria, profiles
from contracts.prequalification.rules.criteria import Criterion
from contracts.prequalification.rules.profiles import MARGIN_S, REQUIREMENTS, Profile
from contracts.prequalification.rules.recording import Recording, episodes, identify
from contracts.prequalification.rules.trace import Subject, Trace, cut
from contracts.terms.bounds import NOMINAL_HZ
from portal.kit.errors import InputError, Refused

MAX_SUB_TESTS = 60
MAX_MW = 5000
MAGNITUDES_CURE = (
    "Every high-frequency step was answered upward. If the file shows magnitudes rather than signed power, "
    "assess it with --magnitudes (on the page, tick Magnitudes)."
)


@dataclass(frozen=True)
class Assessment:
    criteria: list[Criterion]
    traces: list[Trace]
    missing: list[str]
    notes: list[str]

    @property
    def passed(self) -> bool:
        """Of what the files hold, whatever is missing."""
        return all(criterion.passed for criterion in self.criteria)


def assess(recordings: Sequence[Recording], subject: Subject, test: str) -> Assessment:
    sides = subject.low_mw, subject.high_mw
    if not all(0 <= mw <= MAX_MW for mw in sides) or not any(sides):
        raise Refused(f"The MW tested must be above 0 and at most {MAX_MW:,}.", field="mw")
    if subject.mode_a and subject.service != "DR":
        raise Refused("Mode A response in the deadband is allowed only in DR.", field="mode_a")
    found: list[Criterion] = []
    traces: list[Trace] = []
    notes: list[str] = []
    for recording in recordings:
        for trace, judged in (_live if test == "live" else _injected)(recording, subject, test, notes):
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
        found = [
            replace(c, cure=MAGNITUDES_CURE) if c.criterion.startswith(criteria.DIRECTION) and not c.passed else c
            for c in found
        ]
    needed = profiles.required(subject.service, test, low=bool(subject.low_mw), high=bool(subject.high_mw))
    return Assessment(found, traces, [name for name in needed if all(name != t.name for t in traces)], notes)


Judged = Iterator[tuple[Trace, list[Criterion]]]


def _live(recording: Recording, subject: Subject, test: str, notes: list[str]) -> Judged:
    name = profiles.live_name(subject.service)
    trace = cut(recording, subject, name=name, zero_s=float(recording.t_s[0]), span_s=(0, np.inf), calm_from_s=0)
    lower, upper = trace.band_mw
    if ((lower <= 0) & (upper >= 0)).all():
        notes.append(f"In {recording.name} the frequency stayed so near 50 Hz that no response at all would pass.")
    yield trace, list(criteria.live(trace, interval_s=recording.interval_s))


def _candidates(service: str, test: str) -> list[Profile]:
    """Schedule 5: a longer service's duration test serves for a shorter one's."""
    longer = [s for s, needs in REQUIREMENTS.items() if needs.duration_s >= REQUIREMENTS[service].duration_s]
    return [
        profile for each in (longer if test == "duration" else [service]) for profile in profiles.profiles(each, test)
    ]


def _injected(recording: Recording, subject: Subject, test: str, notes: list[str]) -> Judged:
    candidates = _candidates(subject.service, test)
    for episode in episodes(recording):
        place = f"{recording.name} from {episode.start_s:g} s to {episode.end_s:g} s"
        if (profile := identify(recording, episode, candidates)) is None:
            notes.append(f"The injection in {place} is not part of this test, and was not judged.")
            continue
        if profile.side and not subject.side_mw(profile.points[0][1]):
            continue
        name = profile.name
        if profile.service != subject.service:
            name = next(own.name for own in profiles.profiles(subject.service, test) if own.side == profile.side)
            notes.append(f"Sub-test {name} was judged as the longer {profile.service} duration test that it is.")
            profile = replace(profile, holds=(replace(profile.holds[0], label=name),))
        judged_as = replace(subject, service=profile.service)
        before = min(MARGIN_S, episode.quiet_before_s)
        # The previous step's response must have died away before the baseline is taken.
        calm = min(MARGIN_S, episode.quiet_before_s - episode.follows * 2 * judged_as.full_delivery_s)
        span = -before, episode.end_s - episode.start_s + min(MARGIN_S, episode.quiet_after_s)
        trace = cut(recording, judged_as, name=name, zero_s=episode.start_s, span_s=span, calm_from_s=-max(calm, 1))
        yield trace, list(criteria.injected(trace, profile, episode))


def _always_upward(traces: Sequence[Trace]) -> bool:
    high = [(trace.response_mw / trace.scale_mw)[trace.f_hz > NOMINAL_HZ + 0.018] for trace in traces]
    means = [shares.mean() for shares in high if len(shares)]
    return bool(means) and min(means) > 0 and max(means) > criteria.NOISE
