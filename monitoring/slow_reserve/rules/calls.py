"""What a unit was called to deliver, and what it delivered. Acceptances and instructions are alike from here on."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from contracts.prequalification.rules.reserve import ReserveParameters
from monitoring.reserve.rules.ramps import notice_dataset
from monitoring.reserve.rules.records import PERIOD_SECONDS, Level, period_of, periods_touched
from monitoring.slow_reserve.rules.facts import DIRECTIONS, Duty, Facts, Instruction
from monitoring.slow_reserve.rules.metering import Floats


class Call(NamedTuple):
    """
    One instruction, or a run of contiguous acceptances, until the unit is back at its baseline.

    An instruction's `levels` count from the baseline. Those of acceptances are the unit's whole output.
    """

    start: float
    end: float
    levels: Sequence[Level]
    instruction: Instruction | None = None


class Trace(NamedTuple):
    """A span's metering instants, with the seconds that each stands for. Its MW count from the baseline."""

    times: Floats
    seconds: Floats
    baseline_mw: Floats
    delivered_mw: Floats
    expected_mw: Floats


def levels_at(levels: Sequence[Level], times: Floats) -> Floats:
    """The MW at each instant, which is NaN where no level covers it. `times` must be in order."""
    mw = np.full(len(times), np.nan)
    for level in levels:
        inside = slice(times.searchsorted(level.start), times.searchsorted(level.end))
        if level.from_mw == level.to_mw:
            mw[inside] = level.from_mw
        else:
            slope = (level.to_mw - level.from_mw) / (level.end - level.start)
            mw[inside] = level.from_mw + slope * (times[inside] - level.start)
    return mw


def _implied_cease(instruction: Instruction, facts: Facts, given: ReserveParameters) -> float:
    """When an instruction without a cease is taken to have ceased (10.9(a)).

    That is at the end of the unit's unbroken contracts. If the minimum activation period outlasts them, the unit
    is back at its baseline when that period ends. A later instruction ends it in any case.
    """
    contracts_end = period_of(instruction.start) + PERIOD_SECONDS
    while facts.holds(instruction.product, contracts_end):
        contracts_end += PERIOD_SECONDS
    activation_end = instruction.start + given.minimum_activation_minutes * 60
    cease = activation_end - given.cease_time_s if activation_end > contracts_end else contracts_end
    later = [other.start for other in facts.instructions if other.start > instruction.start and not other.rejected]
    return max(instruction.start, min([cease, *later]))


def instructed_call(instruction: Instruction, facts: Facts, given: ReserveParameters) -> Call:
    """The call that an instruction makes: a straight ramp over the time to full delivery, and back over the cease time."""
    start = instruction.start
    cease = _implied_cease(instruction, facts, given) if instruction.cease is None else instruction.cease
    ramp_s = given.time_to_full_delivery_s
    top = min(start + ramp_s, cease)
    share_reached = (top - start) / ramp_s if ramp_s else 1
    reached_mw = DIRECTIONS[instruction.product] * instruction.mw * share_reached
    end = cease + given.cease_time_s
    levels = [
        Level(start, top, 0, reached_mw),
        Level(top, cease, reached_mw, reached_mw),
        Level(cease, end, reached_mw, 0),
    ]
    return Call(start, end, [level for level in levels if level.end > level.start], instruction)


def _accepted_calls(segments: Sequence[Level]) -> Iterator[Call]:
    """A call for each run of acceptances with no gap in it."""
    run: list[Level] = []
    for segment in segments:
        if run and segment.start > run[-1].end:
            yield Call(run[0].start, run[-1].end, run)
            run = []
        run.append(segment)
    if run:
        yield Call(run[0].start, run[-1].end, run)


def _all_calls(facts: Facts) -> list[Call]:
    if facts.is_bm:
        return list(_accepted_calls(facts.data.acceptances.segments))
    if facts.parameters is None:
        return []
    followed = [instruction for instruction in facts.instructions if not instruction.rejected]
    followed.sort(key=lambda instruction: instruction.start)
    return [instructed_call(instruction, facts, facts.parameters) for instruction in followed]


def first_overlap(instructions: Iterable[Instruction]) -> tuple[Instruction, Instruction] | None:
    """The first two instructions of which the later starts before the earlier has ceased. Rejected ones do not count."""
    followed = [instruction for instruction in instructions if not instruction.rejected]
    followed.sort(key=lambda instruction: instruction.start)
    for earlier, later in pairwise(followed):
        if later.start == earlier.start or (earlier.cease is not None and later.start < earlier.cease):
            return earlier, later
    return None


class Calls:
    """A unit's calls, by period. A rejected instruction is no call."""

    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.all = _all_calls(facts)
        self._by_period: dict[float, list[Call]] = defaultdict(list)
        for call in self.all:
            for period in periods_touched(call.start, call.end):
                self._by_period[period].append(call)
        self._rejected: dict[float, list[Instruction]] = defaultdict(list)
        for instruction in facts.instructions:
            if instruction.rejected:
                self._rejected[period_of(instruction.start)].append(instruction)
        self._traces: dict[float, Trace] = {}

    def during(self, period: float) -> Sequence[Call]:
        return self._by_period.get(period, ())

    def rejected_in(self, period: float) -> Sequence[Instruction]:
        return self._rejected.get(period, ())

    def expected_of(self, call: Call, times: Floats, baseline_mw: Floats) -> Floats:
        """The MW that one call asks for at each instant, counted from the baseline. It is 0 outside the call."""
        levels = levels_at(call.levels, times)
        expected = levels if call.instruction else levels - baseline_mw
        return np.where(np.isnan(expected), 0.0, expected)

    def trace(self, period: float) -> Trace:
        """A period's readings. Each stands until the next, and the first also for any moments before it."""
        if period not in self._traces:
            self._traces[period] = self._make_trace(period)
        return self._traces[period]

    def _make_trace(self, period: float) -> Trace:
        end = period + PERIOD_SECONDS
        times, metered_mw = self.facts.metering.between(period, end)
        edges = np.concatenate(([period], times[1:], [end]))
        seconds = edges[1:] - edges[:-1] if len(times) else np.empty(0)
        baseline_mw = levels_at(self.facts.baseline.between(period, end), times)
        expected_mw = np.zeros(len(times))
        for call in self.during(period):
            expected_mw += self.expected_of(call, times, baseline_mw)
        return Trace(times, seconds, baseline_mw, metered_mw - baseline_mw, expected_mw)

    def notice_s(self, call: Call, duty: Duty) -> float | None:
        """The unit's notice as the call began, if it is known."""
        if call.instruction and self.facts.parameters:
            return self.facts.parameters.notice_s
        values = self.facts.data.pieces(call.start, call.start + 1)[0].first
        fpn = values.get("PN", call.levels[0].from_mw)
        minutes = values.get(notice_dataset(direction=duty.direction, fpn=fpn))
        return None if minutes is None else minutes * 60

    def ramp_end(self, call: Call, duty: Duty, notice_s: float) -> float:
        """When the response time expires: the ramp's start, plus the response time, less the notice."""
        given = self.facts.parameters
        response_s = given.response_time_s if call.instruction and given else duty.edition.response_minutes * 60
        return call.start + max(0.0, response_s - notice_s)

    def may_stop_at(self, period: float) -> float:
        """When the period's calls have all lasted the unit's Maximum Utilisation Period, if it has one."""
        given = self.facts.parameters
        if given is None or not given.maximum_utilisation_minutes:
            return inf
        return max(call.start for call in self.during(period)) + given.maximum_utilisation_minutes * 60
