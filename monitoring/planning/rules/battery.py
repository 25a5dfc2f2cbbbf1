"""Deadband's model of a battery. The terms have none."""

from dataclasses import dataclass
from math import isfinite
from typing import TypeVar

import numpy as np

from contracts.terms.products import MAX_MW
from contracts.terms.windows import Floats
from portal.kit.errors import Refused

LEAST_SIZE = 0.001  # MW or MWh.
MAX_MWH = 100_000
LEAST_EFFICIENCY = 0.1
ROUNDING_MWH = 1e-9
_Energy = TypeVar("_Energy", float, Floats)


@dataclass(frozen=True, kw_only=True)
class Battery:
    """It has `mw` each way and `mwh` of usable energy. All of its losses fall on what it imports."""

    mw: float
    mwh: float
    efficiency: float

    def __post_init__(self) -> None:
        if not (isfinite(self.mw) and LEAST_SIZE <= self.mw <= MAX_MW):
            raise Refused(f"Give the battery's power in MW, from {LEAST_SIZE} to {MAX_MW:,}.", field="mw")
        if not (isfinite(self.mwh) and LEAST_SIZE <= self.mwh <= MAX_MWH):
            raise Refused(f"Give the battery's usable energy in MWh, from {LEAST_SIZE} to {MAX_MWH:,}.", field="mwh")
        if not (isfinite(self.efficiency) and LEAST_EFFICIENCY <= self.efficiency <= 1):
            message = f"Give the round-trip efficiency as a share from {LEAST_EFFICIENCY} to 1, such as 0.87."
            raise Refused(message, field="efficiency")

    @property
    def starting_mwh(self) -> float:
        return self.mwh / 2

    def room_mwh(self, stored_mwh: _Energy) -> _Energy:
        """What it can still import, at the meter."""
        return (self.mwh - stored_mwh) / self.efficiency

    def stored_with_room(self, room_mwh: float) -> float:
        """The most that it can store and still have this room to import."""
        return self.mwh - self.efficiency * room_mwh

    def gain_mwh(self, exported_mwh: float) -> float:
        """What the store gains when the meter exports this much. An import is negative."""
        return -exported_mwh if exported_mwh > 0 else -exported_mwh * self.efficiency

    def export_for(self, gain_mwh: float) -> float:
        """What the meter must export for the store to gain this much."""
        return -gain_mwh / self.efficiency if gain_mwh > 0 else -gain_mwh

    def follow(self, wanted_mw: Floats, *, hours: Floats | float, stored_mwh: float) -> tuple[Floats, Floats]:
        """
        The power that it gives at each step, and the energy that it stores at the end of each.

        Each step lasts its `hours`. When it is empty or full, it gives only what it can.
        """
        possible_mw = wanted_mw.clip(-self.mw, self.mw)
        gains_mwh = -np.where(possible_mw > 0, possible_mw, possible_mw * self.efficiency) * hours
        stored = _kept_within(gains_mwh, start=stored_mwh, most=self.mwh)
        refused_mwh = gains_mwh - np.diff(stored, prepend=stored_mwh)
        refused_mwh[np.abs(refused_mwh) < ROUNDING_MWH] = 0
        refused_mw = np.where(possible_mw > 0, refused_mwh, refused_mwh / self.efficiency) / hours
        return possible_mw + refused_mw, stored


def _kept_within(gains: Floats, *, start: float, most: float) -> Floats:
    """
    A running total that stops at 0 and at `most`.

    Against one limit it needs no loop: all that the limit has refused so far is added back. So the total is worked
    out against one limit until it meets the other, and then they change places.
    """
    totals = np.empty(len(gains))
    done = 0
    stops_at_zero = True
    while done < len(gains):
        free = start + np.cumsum(gains[done:])
        if stops_at_zero:
            limited = free - np.minimum.accumulate(np.minimum(free, 0))
        else:
            limited = free - np.maximum.accumulate(np.maximum(free - most, 0))
        is_past_the_other = limited > most if stops_at_zero else limited < 0
        count = int(is_past_the_other.argmax()) + 1 if is_past_the_other.any() else len(limited)
        totals[done : done + count] = limited[:count].clip(0, most)
        done += count
        start = totals[done - 1]
        stops_at_zero = not stops_at_zero
    return totals
