"""
How a battery chooses the baselines that recover its energy. The terms leave that to the provider.

A baseline is fixed at the start of the period two before it. A policy knows only the contracts and the period just
ended. It gives the range in which it wants the stored energy at the end of the period that it is deciding.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.mix import Mix

PERIOD_H = 0.5
NOTICE_PERIODS = 2

# The MWh that each MW may be called for in the three periods between a decision and its effect. These and the figures
# below were fitted to a week of published frequency, as docs/benchmarks/planning.md describes.
_HARD_SPELL_MWH = {"DC": 0.18, "DM": 1.2, "DR": 0.8}
_SPELLS_UNDER_A_FLAT_REQUIREMENT = 1.5  # Every period must then outlast the worst, and not only a block's first.
_LEAST_MARGIN = 1 / 3  # Of the band's width.
_MARGIN_WITHIN_A_BLOCK = 0.75  # Of the margin at a block's start.
_ORDINARY_PERIOD = 0.23  # Of a hard spell. A period that takes more may be the start of one.
_MARGIN_FOR_EXCESS = 4  # MWh, for each MWh by which the last period was more than ordinary.


class Aim(NamedTuple):
    """The least and the most energy that a policy is content to store."""

    least_mwh: float
    most_mwh: float


class Steering(Protocol):
    def aim(self, *, at_block_start: bool, drained_mwh: float) -> Aim:
        """`drained_mwh` is what response took from the store in the period just ended, less what it added."""


Policy = Callable[[Battery, Mix], Steering]


class _Fixed(NamedTuple):
    always: Aim

    def aim(self, *, at_block_start: bool, drained_mwh: float) -> Aim:
        return self.always


def _band(battery: Battery, mix: Mix) -> Aim:
    """The stored energy that meets both sides' full requirements."""
    return Aim(mix.response_mwh(upward=True), battery.stored_with_room(mix.response_mwh(upward=False)))


class _Margins:
    """
    Trades only to keep a margin from each edge of the band, since response mostly undoes its own drift.

    Within a block the running requirement falls with each MWh delivered, so less margin is needed there than at the
    next block's start, when it returns in full.
    """

    def __init__(self, battery: Battery, mix: Mix) -> None:
        is_running = mix.edition.running_energy_requirement
        spells = 1 if is_running else _SPELLS_UNDER_A_FLAT_REQUIREMENT
        self._share_within_a_block = _MARGIN_WITHIN_A_BLOCK if is_running else 1
        self._band = _band(battery, mix)
        self._width_mwh = self._band.most_mwh - self._band.least_mwh
        self._hard_drain_mwh = spells * mix.weighted(_HARD_SPELL_MWH, upward=True)
        self._hard_fill_mwh = spells * mix.weighted(_HARD_SPELL_MWH, upward=False) * battery.efficiency
        self.fit_the_band = self._hard_drain_mwh + self._hard_fill_mwh <= self._width_mwh

    def _margin_mwh(self, *, hard_spell_mwh: float, last_period_mwh: float) -> float:
        excess_mwh = max(0, last_period_mwh - _ORDINARY_PERIOD * hard_spell_mwh)
        return max(hard_spell_mwh, _LEAST_MARGIN * self._width_mwh) + _MARGIN_FOR_EXCESS * excess_mwh

    def aim(self, *, at_block_start: bool, drained_mwh: float) -> Aim:
        band = self._band
        below_mwh = self._margin_mwh(hard_spell_mwh=self._hard_drain_mwh, last_period_mwh=drained_mwh)
        above_mwh = self._margin_mwh(hard_spell_mwh=self._hard_fill_mwh, last_period_mwh=-drained_mwh)
        least_mwh = band.least_mwh + below_mwh
        most_mwh = band.most_mwh - above_mwh
        if least_mwh > most_mwh:  # The margins overlap, so take the level between them that is nearest the middle.
            least_mwh = min(max(sum(band) / 2, most_mwh), least_mwh)
            most_mwh = least_mwh
        share = 1 if at_block_start else self._share_within_a_block
        return Aim(min(least_mwh, band.least_mwh + share * below_mwh), max(most_mwh, band.most_mwh - share * above_mwh))


def _none(battery: Battery, mix: Mix) -> Steering:
    return _Fixed(Aim(0, battery.mwh))


def _plain(battery: Battery, mix: Mix) -> Steering:
    """Always heads for the middle of the band, and so buys back in one hour what it sold in the last."""
    middle_mwh = sum(_band(battery, mix)) / 2
    return _Fixed(Aim(middle_mwh, middle_mwh))


def _margins(battery: Battery, mix: Mix) -> Steering:
    """A battery with too narrow a band for margins, or too little power to catch up, is best kept in the middle."""
    margins = _Margins(battery, mix)
    return margins if margins.fit_the_band and mix.capacity_mw <= battery.mw else _plain(battery, mix)


POLICIES: dict[str, Policy] = {"margins": _margins, "plain": _plain, "none": _none}
USUAL_POLICY = "margins"


def baseline_mw(battery: Battery, *, expected_mwh: float, aim: Aim, held: Mix) -> float:
    """The least baseline that brings the expected energy within the aim, as far as the contracts leave power for it."""
    wanted_mwh = min(max(expected_mwh, aim.least_mwh), aim.most_mwh)
    level_mw = battery.export_for(wanted_mwh - expected_mwh) / PERIOD_H
    return min(max(level_mw, held.stack.high_mw - battery.mw), battery.mw - held.stack.low_mw)
