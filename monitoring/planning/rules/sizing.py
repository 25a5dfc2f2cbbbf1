"""The most MW that a battery holds with no short period and no energy undelivered, and the rule that stops it there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import ceil, floor

from contracts.terms.edition import Edition
from contracts.terms.products import products_of
from monitoring.planning.rules.backtest import BlockRun, run
from monitoring.planning.rules.battery import ROUNDING_MWH, Battery
from monitoring.planning.rules.history import PastBlock
from monitoring.planning.rules.mix import Mix
from monitoring.planning.rules.recovery import Policy
from portal.kit.calendar import spoken

_MOST_STRIDES = 50  # A search through more sizes than this takes them several MW at a time, and then looks between.


@dataclass(frozen=True)
class Breach:
    """A rule that a mix breaks. `words` go on from the mix's name."""

    rule: str
    words: str


@dataclass(frozen=True, kw_only=True)
class Size:
    """The largest mix that holds, which may be empty, with its run, and what is wrong with the next larger."""

    mix: Mix
    blocks: list[BlockRun]
    too_much: Mix
    breach: Breach

    @property
    def reason(self) -> str:
        return f"{self.too_much} {self.breach.words}."


def power_breach(battery: Battery, mix: Mix) -> Breach | None:
    most_mw = max(mix.side_mw(upward=True), mix.side_mw(upward=False))
    if most_mw > battery.mw:
        return Breach("power", f"needs {most_mw:g} MW one way, and the battery has {battery.mw:g} MW")
    return None


def standing_breach(battery: Battery, mix: Mix) -> Breach | None:
    """The first rule that a mix breaks whatever the frequency does."""
    if breach := power_breach(battery, mix):
        return breach
    if mix.capacity_mw > battery.mw:
        words = f"needs {mix.capacity_mw:g} MW one way, with the capacity that it must reserve for recovery"
        return Breach("reserved-capacity", f"{words}, and the battery has {battery.mw:g} MW")
    export_mwh = mix.response_mwh(upward=True)
    import_mwh = mix.response_mwh(upward=False)
    if export_mwh > battery.stored_with_room(import_mwh) + ROUNDING_MWH:
        words = f"needs {export_mwh:g} MWh stored and room to import {import_mwh:g} MWh at once"
        return Breach("energy", f"{words}, which {battery.mwh:g} MWh cannot give")
    return None


def _tried(battery: Battery, mix: Mix, blocks: Sequence[PastBlock], policy: Policy) -> Breach | list[BlockRun]:
    """The first rule that a mix breaks, or else its whole run."""
    if breach := standing_breach(battery, mix):
        return breach
    held = []
    for block in run(battery, blocks, [mix] * len(blocks), policy):
        for period in block.periods:
            if period.is_short and period.start == blocks[0].block.start:
                return Breach("starting-energy", f"is {-period.spare_mwh:.3g} MWh short at the start, half full")
            if period.is_short:
                return Breach("short-period", f"is {-period.spare_mwh:.3g} MWh short at {spoken(period.start)}")
            if undelivered_mwh := period.flow.undelivered_mwh:
                words = f"leaves {undelivered_mwh:.3g} MWh undelivered in the period from {spoken(period.start)}"
                return Breach("undelivered", words)
        held.append(block)
    return held


def each_service(edition: Edition) -> dict[str, dict[str, int]]:
    """The proportions of each service that an edition covers, held equally both ways."""
    return {service: dict.fromkeys(products_of(service), 1) for service in edition.services}


def _scaled(proportions: Mapping[str, int], largest_mw: int, edition: Edition) -> Mix:
    """The mix whose largest product has these MW. The others are rounded down to whole MW."""
    largest_part = max(proportions.values())
    volumes = {product: largest_mw * part // largest_part for product, part in proportions.items()}
    return Mix({product: mw for product, mw in volumes.items() if mw}, edition)


def size(
    battery: Battery, blocks: Sequence[PastBlock], *, proportions: Mapping[str, int], edition: Edition, policy: Policy
) -> Size:
    """
    The largest mix in these proportions that holds throughout.

    It searches from the top, because a size that fails usually does so early, and because a smaller size, which is
    recovered differently, can fail where a larger one holds.
    """

    @cache
    def tried(mw: int) -> Breach | list[BlockRun]:
        return _tried(battery, _scaled(proportions, mw, edition), blocks, policy) if mw else []

    sizes = range(floor(battery.mw), 0, -1)
    top = next((mw for mw in sizes if not standing_breach(battery, _scaled(proportions, mw, edition))), 0)
    stride = max(1, ceil(top / _MOST_STRIDES))
    roughly = next((mw for mw in range(top, 0, -stride) if not isinstance(tried(mw), Breach)), 0)
    most = next(mw for mw in range(roughly + stride, -1, -1) if not isinstance(tried(mw), Breach))
    while not isinstance(breach := tried(most + 1), Breach):
        most += 1
    held = tried(most)
    assert isinstance(held, list)
    too_much = _scaled(proportions, most + 1, edition)
    return Size(mix=_scaled(proportions, most, edition), blocks=held, too_much=too_much, breach=breach)
