"""A unit's samples as they would have been after a repair."""

from dataclasses import dataclass, replace

import numpy as np

from contracts.terms.windows import SECOND, Floats, micros
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.fitting import LEAST_GAIN
from monitoring.response.rules.causes import LONGEST_SPIKE_S
from monitoring.response.rules.samples import Samples, spells
from monitoring.response.rules.scoring import Held

MOST_SPIKES = 5000


@dataclass(frozen=True, kw_only=True)
class Repair:
    faster_s: float = 0
    corrects_gain: bool = False
    corrects_offset: bool = False
    removes_spikes: bool = False

    def parts(self) -> dict[str, "Repair"]:
        """Each of its repairs alone, under its name in words."""
        alone = {
            f"{self.faster_s:g} s faster": Repair(faster_s=self.faster_s),
            "Gain corrected": Repair(corrects_gain=self.corrects_gain),
            "Offset corrected": Repair(corrects_offset=self.corrects_offset),
            "Spikes removed": Repair(removes_spikes=self.removes_spikes),
        }
        return {name: part for name, part in alone.items() if part != Repair()}


def repaired(samples: Samples, held: Held, *, repair: Repair, unit: Behaviour) -> Samples:
    """The samples after a repair. `unit` is what these very samples show of its delay, its gain and its offset."""
    response_mw = samples.response_mw - unit.offset_mw
    faster_s = repair.faster_s
    if unit.delay_s > 0:  # No repair lets a unit answer before the frequency has moved.
        faster_s = min(faster_s, unit.delay_s)
    if faster_s:
        response_mw = np.interp(samples.t_us + micros(faster_s), samples.t_us, response_mw)
    if repair.corrects_gain:
        gains = np.where(response_mw > 0, unit.gain_low, unit.gain_high)
        response_mw = response_mw / np.where(np.abs(gains) > LEAST_GAIN, gains, 1)
    if not repair.corrects_offset:
        response_mw = response_mw + unit.offset_mw
    if repair.removes_spikes:
        response_mw = _without_spikes(
            samples, response_mw, held, resting_mw=0 if repair.corrects_offset else unit.offset_mw
        )
    return replace(samples, response_mw=response_mw)


def _without_spikes(samples: Samples, response_mw: Floats, held: Held, *, resting_mw: float) -> Floats:
    """The response with each spike bridged. A spike is a brief departure from the curve while the curve stood still."""
    stack = held.stack
    called_mw = stack.curve_mw(samples.f_hz)
    away_mw = np.abs(response_mw - resting_mw - called_mw)
    tolerance_mw = float(stack.timing.full_pay_error) * min(mw for mw in (stack.low_mw, stack.high_mw) if mw)
    firsts, afters = spells(away_mw > tolerance_mw)
    lasted_s = (samples.t_us[afters - 1] - samples.t_us[firsts]) / SECOND
    is_brief = (lasted_s < LONGEST_SPIKE_S[stack.is_dr_alone]) & (firsts > 0)
    response_mw = response_mw.copy()
    for first, after in zip(firsts[is_brief][:MOST_SPIKES], afters[is_brief], strict=False):
        lead = np.searchsorted(samples.t_us, samples.t_us[first] - 3 * micros(stack.timing.lag_s))
        if np.ptp(called_mw[lead:after]) <= away_mw[first:after].max() / 2:
            response_mw[first:after] = response_mw[first - 1] + called_mw[first:after] - called_mw[first - 1]
    return response_mw
