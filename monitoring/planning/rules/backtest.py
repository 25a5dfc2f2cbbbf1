"""Runs a battery through past frequency, reading by reading, under the energy rules (6.10 to 6.13)."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from contracts.terms.windows import Floats
from monitoring.planning.rules.battery import ROUNDING_MWH, Battery
from monitoring.planning.rules.history import PastBlock
from monitoring.planning.rules.mix import Mix
from monitoring.planning.rules.recovery import NOTICE_PERIODS, PERIOD_H, Policy, Steering, baseline_mw
from monitoring.response.rules.scoring import period_k, rounded_error
from portal.kit.calendar import HALF_HOUR


class Flow(NamedTuple):
    """What a period did to the battery. Each shortfall is the most MW that it failed to give on that side."""

    end_mwh: float
    exported_mwh: float
    undelivered_mwh: float = 0.0
    low_shortfall_mw: float = 0.0
    high_shortfall_mw: float = 0.0


@dataclass(kw_only=True, slots=True)
class Period:
    """`stored_mwh`, `room_mwh` and the two requirements are those at its start."""

    start: datetime
    baseline_mw: float
    stored_mwh: float
    room_mwh: float
    required_export_mwh: float
    required_import_mwh: float
    response_export_mwh: float
    response_import_mwh: float
    flow: Flow

    @property
    def spare_mwh(self) -> float:
        """By how much the nearer of the two requirements is met."""
        return min(self.stored_mwh - self.required_export_mwh, self.room_mwh - self.required_import_mwh)

    @property
    def is_short(self) -> bool:
        return self.spare_mwh < -ROUNDING_MWH


@dataclass(frozen=True)
class BlockRun:
    past: PastBlock
    mix: Mix
    periods: list[Period]

    def k(self, *, upward: bool) -> Decimal:
        """Schedule 3's K for one side, whose error is its largest shortfall as a share of its volume."""
        flows = [period.flow for period in self.periods]
        shortfall_mw = max(flow.low_shortfall_mw if upward else flow.high_shortfall_mw for flow in flows)
        side_mw = self.mix.side_mw(upward=upward)
        if not (shortfall_mw and side_mw):
            return Decimal(1)
        return period_k(error=rounded_error(shortfall_mw / side_mw), timing=self.mix.stack.timing)


def _flow_at_the_limits(battery: Battery, wanted_mw: Floats, *, hours: Floats, stored_mwh: float) -> Flow:
    given_mw, stored = battery.follow(wanted_mw, hours=hours, stored_mwh=stored_mwh)
    shortfall_mw = wanted_mw - given_mw
    undelivered_mwh = float(np.abs(shortfall_mw) @ hours)
    return Flow(
        end_mwh=float(stored[-1]),
        exported_mwh=float(np.maximum(given_mw, 0) @ hours),
        undelivered_mwh=undelivered_mwh if undelivered_mwh > ROUNDING_MWH else 0.0,
        low_shortfall_mw=max(0.0, float(shortfall_mw.max())),
        high_shortfall_mw=max(0.0, -float(shortfall_mw.min())),
    )


class _Calls:
    """What the curve called for in one block: its MW at each reading, and each period's energy on each side."""

    def __init__(self, past: PastBlock, mix: Mix) -> None:
        self._curve_mw = mix.curve_mw(past.f_hz)
        self._hours = past.hours
        self._readings = [slice(first, after) for first, after in pairwise(past.edges)]
        energy_mwh = self._curve_mw * past.hours
        net_mwh = np.add.reduceat(energy_mwh, past.edges[:-1])
        export_mwh = np.add.reduceat(np.maximum(energy_mwh, 0), past.edges[:-1])
        self.export_mwh: list[float] = export_mwh.tolist()
        self.import_mwh: list[float] = (export_mwh - net_mwh).tolist()

    def flow(self, number: int, battery: Battery, *, level_mw: float, stored_mwh: float) -> Flow:
        """A period's sums are enough, unless its exports alone could empty the battery or its imports alone fill it."""
        own = self._readings[number]
        exported_mwh = self.export_mwh[number]
        net_mwh = exported_mwh - self.import_mwh[number] + level_mw * PERIOD_H
        if level_mw:
            exported_mwh = float(np.maximum(self._curve_mw[own] + level_mw, 0) @ self._hours[own])
        gained_mwh = (exported_mwh - net_mwh) * battery.efficiency
        if exported_mwh <= stored_mwh and stored_mwh + gained_mwh <= battery.mwh:
            return Flow(stored_mwh - exported_mwh + gained_mwh, exported_mwh)
        wanted_mw = self._curve_mw[own] + level_mw
        return _flow_at_the_limits(battery, wanted_mw, hours=self._hours[own], stored_mwh=stored_mwh)


class _Decision(NamedTuple):
    """What is held in the period that is being decided, and how to steer for the start of the next."""

    held: Mix
    steering: Steering
    is_last_of_block: bool


def _decisions(battery: Battery, blocks: Sequence[PastBlock], mixes: Sequence[Mix], policy: Policy) -> deque[_Decision]:
    """One for each period after the first two."""
    steerings = {mix: policy(battery, mix) for mix in set(mixes)}
    decisions = []
    for past, mix, following in zip(blocks, mixes, [*mixes[1:], mixes[-1]], strict=True):
        periods = len(past.edges) - 1
        decisions += [_Decision(mix, steerings[mix], is_last_of_block=False)] * (periods - 1)
        decisions.append(_Decision(mix, steerings[following], is_last_of_block=True))
    return deque(decisions[NOTICE_PERIODS:])


def run(battery: Battery, blocks: Sequence[PastBlock], mixes: Sequence[Mix], policy: Policy) -> Iterator[BlockRun]:
    """
    Each block in turn, with the mix that is held in it.

    Across blocks that were left out, the battery keeps its energy and the baselines that it had fixed.
    """
    decisions = _decisions(battery, blocks, mixes, policy)
    fixed_mw = deque([0.0] * NOTICE_PERIODS)
    stored_mwh = battery.starting_mwh
    drained_mwh = 0.0
    for past, mix in zip(blocks, mixes, strict=True):
        calls = _Calls(past, mix)
        required_export_mwh = mix.required_mwh(calls.export_mwh, upward=True)
        required_import_mwh = mix.required_mwh(calls.import_mwh, upward=False)
        start = past.block.start
        periods = []
        for number in range(len(calls.export_mwh)):
            if decisions:
                decision = decisions.popleft()
                aim = decision.steering.aim(at_block_start=decision.is_last_of_block, drained_mwh=drained_mwh)
                expected_mwh = stored_mwh + sum([battery.gain_mwh(level * PERIOD_H) for level in fixed_mw])
                fixed_mw.append(baseline_mw(battery, expected_mwh=expected_mwh, aim=aim, held=decision.held))
            level_mw = fixed_mw.popleft()
            period = Period(
                start=start,
                baseline_mw=level_mw,
                stored_mwh=stored_mwh,
                room_mwh=battery.room_mwh(stored_mwh),
                required_export_mwh=required_export_mwh[number],
                required_import_mwh=required_import_mwh[number],
                response_export_mwh=calls.export_mwh[number],
                response_import_mwh=calls.import_mwh[number],
                flow=calls.flow(number, battery, level_mw=level_mw, stored_mwh=stored_mwh),
            )
            periods.append(period)
            stored_mwh = period.flow.end_mwh
            drained_mwh = period.response_export_mwh - period.response_import_mwh * battery.efficiency
            start += HALF_HOUR
        yield BlockRun(past, mix, periods)


def stored_at_each_reading(battery: Battery, block: BlockRun) -> Floats:
    """The energy in the battery as each of a block's readings ends."""
    past = block.past
    levels_mw = np.repeat([period.baseline_mw for period in block.periods], np.diff(past.edges))
    wanted_mw = block.mix.curve_mw(past.f_hz) + levels_mw
    _, stored = battery.follow(wanted_mw, hours=past.hours, stored_mwh=block.periods[0].stored_mwh)
    return stored
