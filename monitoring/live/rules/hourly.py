"""What the operator would find wrong with an hour's performance data (15.4)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.windows import SECOND, micros
from monitoring.live.rules.records import ENERGY
from monitoring.response.rules import cautions, coverage, doubts
from monitoring.response.rules.samples import PERIOD_US, Samples, resolution_hz
from monitoring.response.rules.wording import clock
from monitoring.response.series import Columns, as_samples, within
from portal.kit.calendar import HALF_HOUR, HOUR, SettlementPeriod, from_micros, steps, to_micros

BASELINE_PLACES = 4
_FINEST_HZ = 0.001
_ENOUGH_TO_TELL_A_RESOLUTION = 5  # Different frequencies.


@dataclass(frozen=True)
class Remark:
    """What one check found. One that does not `fail` costs nothing by itself, but the sender should know of it."""

    check: str
    message: str
    fails: bool = True


@dataclass(frozen=True, kw_only=True)
class Duty:
    """
    What a unit's hours are checked against. `stack_at` gives what it holds in a period, or None if nothing.

    Data is looked for from `start` to `end`. A contracted period beyond those is only remarked on.
    """

    stack_at: Callable[[datetime], Stack | None]
    start: datetime
    end: datetime
    energy_limited: bool = False
    published: doubts.Published | None = None


def check_hour(columns: Columns | None, hour: datetime, duty: Duty) -> Iterator[Remark]:
    """`columns` has the hour's samples after those of the half hour before, which show how long a meter has been frozen."""
    for start in steps(hour, hour + HOUR, HALF_HOUR):
        stack = duty.stack_at(start)
        own = within(columns, start, start + HALF_HOUR) if columns else None
        if stack is None:
            continue
        if not (columns and own and len(own["t"])):
            is_inside = duty.start < start + HALF_HOUR and start < duty.end
            remarks = [Remark("gaps", "It is contracted, and has no samples.", fails=is_inside)]
        else:
            remarks = [
                *_coverage(as_samples(own), start, stack),
                *_fields(own, stack, energy_limited=duty.energy_limited),
                *_doubts(as_samples(columns), start, duty.published),
            ]
        period = f"Period {SettlementPeriod(start).number}"
        yield from (Remark(one.check, f"{period}: {one.message}", one.fails) for one in remarks)


def _coverage(samples: Samples, start: datetime, stack: Stack) -> Iterator[Remark]:
    due_us = micros(stack.timing.due_interval_s)
    due = PERIOD_US // due_us
    if step_us := coverage.slow_step_us(samples.t_us, due_us=due_us):
        yield Remark("rate", f"The rate is {SECOND / step_us:.3g} Hz, where {SECOND / due_us:g} Hz is needed (15.4).")
        return
    uncovered_us = coverage.uncovered_us(samples.t_us, start=start, due_us=due_us)
    is_complete = coverage.is_complete(samples=len(samples), due=due, uncovered_us=uncovered_us, edition=stack.edition)
    outcome = "That is within the allowance." if is_complete else "The operator may withhold its pay (7.3)."
    if uncovered_us:
        edges_us = np.concatenate([[to_micros(start)], samples.t_us, [to_micros(start) + PERIOD_US]])
        longest_at = from_micros(edges_us[np.diff(edges_us).argmax()])
        gaps = f"Gaps leave {uncovered_us / SECOND:,g} s missing, the longest from {clock(longest_at)}."
        yield Remark("gaps", f"{gaps} {outcome}", fails=not is_complete)
    elif not is_complete:
        yield Remark("rate", f"The rate is too low: there are {len(samples):,} of {due:,} samples. {outcome}")


def _fields(own: Columns, stack: Stack, *, energy_limited: bool) -> Iterator[Remark]:
    for name in ENERGY if energy_limited else ():
        if missing := int(np.isnan(own[name]).sum()):
            yield Remark("fields", f"The state of energy, {name}, is missing from {missing:,} samples (15.4 v).")
    if np.abs(own["baseline_mw"] - own["baseline_mw"].round(BASELINE_PLACES)).max() > 1e-9:
        yield Remark("fields", "The baseline is rounded to the four decimal places that 15.4 allows.", fails=False)
    step_hz = resolution_hz(own["f_hz"])
    if step_hz > _FINEST_HZ and len(np.unique(own["f_hz"])) >= _ENOUGH_TO_TELL_A_RESOLUTION:
        yield Remark("fields", f"The frequency comes in steps of {step_hz:g} Hz. 15.5 asks for 0.001 Hz.", fails=False)
    if unclear := cautions.unclear_flags(as_samples(own), stack.volumes_mw):
        yield Remark("fields", unclear.message)


def _doubts(samples: Samples, start: datetime, published: doubts.Published | None) -> Iterator[Remark]:
    for finding in doubts.doubts(samples, start=start, published=published):
        yield Remark(finding.code.lower(), finding.message)
