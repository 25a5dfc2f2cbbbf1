"""Past frequency, cut into the whole blocks that it covers. Each reading holds until the next."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from functools import lru_cache

import numpy as np

from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response.rules.energy import HOUR_US
from monitoring.response.rules.samples import PERIOD_US
from portal.kit.calendar import MICROSECOND, EfaBlock, blocks_of, service_day, service_day_span, to_micros

LONGEST_HOLD = timedelta(minutes=5)
_LONGEST_HOLD_US = LONGEST_HOLD // MICROSECOND
_STEPS_IN_A_HOLE = 1.5  # A step of this many usual ones, or more, has lost a reading.
_ENOUGH_FOR_A_MEDIAN = 500
ReadingsBetween = Callable[[datetime, datetime], tuple[Micros, Floats] | None]  # In order of time. None if none.


@dataclass(frozen=True, kw_only=True)
class PastBlock:
    """A block's readings, and the hours for which each holds. `edges` has each period's first index, and the end."""

    block: EfaBlock
    f_hz: Floats
    hours: Floats
    edges: list[int]


@dataclass(frozen=True, kw_only=True)
class LeftOut:
    """A run of blocks that the readings do not wholly cover."""

    start: datetime
    end: datetime
    blocks: int


@dataclass
class History:
    """`holes_s` has the length of each hole across which a reading was held. `step_s` is the coarsest day's usual step."""

    blocks: list[PastBlock] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    holes_s: list[float] = field(default_factory=list)
    step_s: float = 0

    def leave_out(self, block: EfaBlock) -> None:
        if self.left_out and self.left_out[-1].end == block.start:
            run = self.left_out[-1]
            self.left_out[-1] = replace(run, end=block.end, blocks=run.blocks + 1)
        else:
            self.left_out.append(LeftOut(start=block.start, end=block.end, blocks=1))


class _Readings:
    """One service day's readings, with those just before and after it."""

    def __init__(self, t_us: Micros, f_hz: Floats) -> None:
        self.t_us = t_us
        self.f_hz = f_hz
        self.steps_us = np.diff(t_us)
        some = self.steps_us[:: len(t_us) // _ENOUGH_FOR_A_MEDIAN + 1]
        self.usual_us = min(int(np.median(some)), _LONGEST_HOLD_US) if len(some) else SECOND

    def covering(self, start_us: int, end_us: int) -> slice | None:
        """The readings that hold through a span, if they cover it. The last before a long hole holds for one usual step."""
        first = int(np.searchsorted(self.t_us, start_us, side="right")) - 1
        last = int(np.searchsorted(self.t_us, end_us)) - 1
        if first < 0 or self.steps_us[first:last].max(initial=0) > _LONGEST_HOLD_US:
            return None
        is_followed = last < len(self.steps_us) and self.steps_us[last] <= _LONGEST_HOLD_US
        reaches_the_end = is_followed or self.t_us[last] + self.usual_us >= end_us
        return slice(first, last + 1) if reaches_the_end else None

    def holes_us(self, own: slice) -> dict[int, int]:
        """The time missing after each reading that was held across a hole, by the reading's instant."""
        steps_us = self.steps_us[own]
        holes = np.flatnonzero(steps_us >= round(_STEPS_IN_A_HOLE * self.usual_us))
        holes = holes[steps_us[holes] <= _LONGEST_HOLD_US]
        return dict(zip(self.t_us[own][holes].tolist(), (steps_us[holes] - self.usual_us).tolist(), strict=True))


@lru_cache(maxsize=8)
def _even_hours(step_us: int, count: int) -> Floats:
    """Shared by all blocks of even steps, which halves the memory that a year takes."""
    return np.full(count, step_us / HOUR_US)


def _cut(block: EfaBlock, t_us: Micros, f_hz: Floats) -> PastBlock:
    """A reading that holds across the start of a period is repeated there."""
    edges_us = np.arange(to_micros(block.start), to_micros(block.end) + 1, PERIOD_US)
    starts_us = edges_us[:-1]
    holding = np.searchsorted(t_us, starts_us, side="right") - 1
    is_missing = t_us[holding] != starts_us
    if is_missing.any():
        t_us = np.insert(t_us, holding[is_missing] + 1, starts_us[is_missing])
        f_hz = np.insert(f_hz, holding[is_missing] + 1, f_hz[holding[is_missing]])
        is_inside = t_us >= starts_us[0]
        t_us = t_us[is_inside]
        f_hz = f_hz[is_inside]
    steps_us = np.diff(t_us, append=edges_us[-1])
    is_even = (steps_us == steps_us[0]).all()
    hours = _even_hours(int(steps_us[0]), len(steps_us)) if is_even else steps_us / HOUR_US
    return PastBlock(block=block, f_hz=f_hz, hours=hours, edges=np.searchsorted(t_us, edges_us).tolist())


def _days(first: datetime, last: datetime) -> list[date]:
    count = (service_day(last) - service_day(first)).days + 1
    return [service_day(first) + timedelta(days=number) for number in range(count)]


def history_of(readings_between: ReadingsBetween, *, first: datetime, last: datetime) -> History:
    """The whole blocks of the service days from `first` to `last`. Any other block in that time is listed as left out."""
    history = History()
    holes_us: dict[int, int] = {}
    for day in _days(first, last):
        start, end = service_day_span(day)
        found = readings_between(start - LONGEST_HOLD, end + LONGEST_HOLD)
        readings = _Readings(*found) if found else None
        for block in blocks_of(day):
            own = readings.covering(to_micros(block.start), to_micros(block.end)) if readings else None
            if readings and own:
                history.blocks.append(_cut(block, readings.t_us[own], readings.f_hz[own]))
                history.step_s = max(history.step_s, readings.usual_us / SECOND)
                holes_us |= readings.holes_us(own)
            elif first < block.end and block.start <= last:
                history.leave_out(block)
    history.holes_s = [missing_us / SECOND for missing_us in holes_us.values()]
    return history
