"""
How a battery chooses the baselines that recover its energy. The terms leave that to the provider.

A baseline is fixed at the start of the period two before it. A policy sees only the energy stored then, the two
baselines already fixed, and the contracts. It gives the range in which it wants the energy at the end of the period.
"""

from collections.abc import Callable
from typing import NamedTuple

from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.mix import Mix

PERIOD_H = 0.5
NOTICE_PERIODS = 2

# The MWh that each MW may be called for in the three periods between a decision and its effect. These and the shares
# below were fitted to a week of published frequency, as docs/benchmarks/planning.md describes.
_HARD_SPELL_MWH = {"DC": 0.2, "DM": 1.2, "DR": 0.85}
_SPELLS_UNDER_A_FLAT_REQUIREMENT = 1.5  # Every period must then outlast the worst, and not only a block's first.
_LEAST_MARGIN = 0.25  # Of the band's width.
_MARGIN_WITHIN_A_BLOCK = 0.7  # Of the margin at a block's start.
_NARROW_BAND = 0.8  # Of the two sides' hard spells together.


class Aim(NamedTuple):
    """The least and the most energy that a policy is content to store."""

    least_mwh: float
    most_mwh: float


class Aims(NamedTuple):
    """A policy's aim for the start of a block, and for the start of its other periods."""

    at_block_start: Aim
    within_block: Aim


Policy = Callable[[Battery, Mix], Aims]


def _band(battery: Battery, mix: Mix) -> Aim:
    """The stored energy that meets both sides' full requirements."""
    return Aim(mix.response_mwh(upward=True), battery.stored_with_room(mix.response_mwh(upward=False)))


def _none(battery: Battery, mix: Mix) -> Aims:
    anything = Aim(0, battery.mwh)
    return Aims(anything, anything)


def _plain(battery: Battery, mix: Mix) -> Aims:
    """Always heads for the middle of the band, and so buys back in one hour what it sold in the last."""
    middle_mwh = sum(_band(battery, mix)) / 2
    middle = Aim(middle_mwh, middle_mwh)
    return Aims(middle, middle)


def _margins(battery: Battery, mix: Mix) -> Aims:
    """
    Trades only to keep a margin from each edge of the band, since response mostly undoes its own drift.

    Within a block the running requirement falls with each MWh delivered, so less margin is needed there than at the
    next block's start, when it returns in full. A battery with too narrow a band for margins, or too little power to
    catch up, is best kept in the middle.
    """
    band = _band(battery, mix)
    width_mwh = band.most_mwh - band.least_mwh
    spells = 1 if mix.edition.running_energy_requirement else _SPELLS_UNDER_A_FLAT_REQUIREMENT
    drain_mwh = spells * mix.weighted(_HARD_SPELL_MWH, upward=True)
    fill_mwh = spells * mix.weighted(_HARD_SPELL_MWH, upward=False) * battery.efficiency
    if width_mwh < _NARROW_BAND * (drain_mwh + fill_mwh) or mix.capacity_mw > battery.mw:
        return _plain(battery, mix)
    below_mwh = max(drain_mwh, _LEAST_MARGIN * width_mwh)
    above_mwh = max(fill_mwh, _LEAST_MARGIN * width_mwh)
    full = Aim(band.least_mwh + below_mwh, band.most_mwh - above_mwh)
    if full.least_mwh > full.most_mwh:
        nearest_the_middle = min(max(sum(band) / 2, full.most_mwh), full.least_mwh)
        full = Aim(nearest_the_middle, nearest_the_middle)
    if not mix.edition.running_energy_requirement:
        return Aims(full, full)
    eased = Aim(
        min(full.least_mwh, band.least_mwh + _MARGIN_WITHIN_A_BLOCK * below_mwh),
        max(full.most_mwh, band.most_mwh - _MARGIN_WITHIN_A_BLOCK * above_mwh),
    )
    return Aims(full, eased)


POLICIES: dict[str, Policy] = {"margins": _margins, "plain": _plain, "none": _none}
USUAL_POLICY = "margins"


def baseline_mw(battery: Battery, *, expected_mwh: float, aim: Aim, held: Mix) -> float:
    """The least baseline that brings the expected energy within the aim, as far as the contracts leave power for it."""
    wanted_mwh = min(max(expected_mwh, aim.least_mwh), aim.most_mwh)
    level_mw = battery.export_for(wanted_mwh - expected_mwh) / PERIOD_H
    return min(max(level_mw, held.stack.high_mw - battery.mw), battery.mw - held.stack.low_mw)
