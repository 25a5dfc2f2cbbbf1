"""Things that fail no check by themselves, but that the provider should put right."""

from collections.abc import Iterator, Sequence
from math import isfinite

from monitoring.reserve.rules.ramps import MOST_MINUTES, ramp
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import TOLERANCE, UnitType, figure, short_name

_STORAGE_RULE_MINUTES = 30


def _takes(minutes: float) -> str:
    return f"takes {figure(minutes)} minutes" if isfinite(minutes) else "never ends"


def ramp_cautions(*, pieces: Sequence[Piece], direction: int, quantity_mw: float) -> Iterator[str]:
    """Guidance 2.2 (reach SEL within MNZT) and 4.4 (cease within ten minutes)."""
    slowest_return = 0.0
    slow_start = ""
    for piece in pieces:
        if "PN" not in piece.first:
            continue
        for fpn in {piece.first["PN"], piece.last["PN"]}:
            back = ramp(from_mw=fpn + direction * quantity_mw, to_mw=fpn, rates=piece.rates)
            slowest_return = max(slowest_return, back.minutes)
        sel = piece.first.get("SEL", 0)
        mnzt = piece.first.get("MNZT")
        if direction > 0 and piece.first["PN"] == 0 and sel > 0 and mnzt is not None:
            minutes = ramp(from_mw=0, to_mw=sel, rates=piece.rates).minutes
            if minutes > mnzt + TOLERANCE:
                slow_start = f"Reaching SEL {figure(sel)} MW {_takes(minutes)}, beyond the MNZT of {figure(mnzt)}."
    if slow_start:
        yield slow_start
    if slowest_return > MOST_MINUTES + TOLERANCE:
        yield f"Ceasing delivery {_takes(slowest_return)}; it is expected within 10 minutes."


def early_cut(*, pieces: Sequence[Piece], unit_type: UnitType, direction: int, quantity_mw: float) -> Iterator[str]:
    """Guidance 5.1, energy-limited assets: a limit redeclared under the 30-minute rule may wait for the boundary.

    The new limit stands for half an hour's energy. The cut could have waited if that energy would carry the FPN and
    the contracted MW to the end of the period, and the limit before it left room throughout.
    """
    name = "MELS" if direction > 0 else "MILS"
    one_way = UnitType.GENERATOR if direction > 0 else UnitType.SUPPLIER
    if unit_type not in (one_way, UnitType.THROUGH_ZERO):
        return
    if any(name not in piece.first or "PN" not in piece.first for piece in pieces):
        return
    ends = [(piece, values) for piece in pieces for values in (piece.first, piece.last)]
    needed = max(direction * values["PN"] for _, values in ends) + quantity_mw
    short = [piece for piece, values in ends if direction * values[name] < needed - TOLERANCE]
    if not short or direction * pieces[0].first[name] < needed - TOLERANCE:
        return
    minutes = (pieces[-1].end - short[0].start) / 60
    lowest = min(direction * values[name] for _, values in ends)
    held_mwh = lowest * _STORAGE_RULE_MINUTES / 60
    needed_mwh = needed * minutes / 60
    if held_mwh >= needed_mwh - TOLERANCE:
        yield (
            f"The {short_name(name)} cut to {figure(direction * lowest)} MW, {figure(minutes)} minutes before the "
            f"period's end, could have waited for the boundary: under the 30-minute rule it stands for "
            f"{figure(held_mwh)} MWh, and the rest of the period needs {figure(needed_mwh)} MWh."
        )
