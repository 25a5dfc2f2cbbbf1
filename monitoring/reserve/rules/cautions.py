"""Things that fail no check by themselves, but that the provider should put right."""

from collections.abc import Iterator, Sequence
from math import isfinite

from monitoring.reserve.rules.ramps import MOST_MINUTES, ramp, slowest_rate
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import TOLERANCE, UnitType, figure, short_name

_STORAGE_RULE_MINUTES = 30


def _takes(minutes: float) -> str:
    return f"takes {figure(minutes)} minutes" if isfinite(minutes) else "never ends"


def _slow_start(piece: Piece) -> str:
    """Guidance 2.2: a caution if the unit, starting from zero, cannot reach its SEL within its MNZT."""
    sel = piece.first.get("SEL", 0)
    mnzt = piece.first.get("MNZT")
    if piece.first["PN"] != 0 or sel <= 0 or mnzt is None:
        return ""
    minutes = ramp(from_mw=0, to_mw=sel, rates=piece.rates).minutes
    if minutes <= mnzt + TOLERANCE:
        return ""
    return f"Reaching SEL {figure(sel)} MW {_takes(minutes)}, beyond the MNZT of {figure(mnzt)}."


def _minutes_to_cease(piece: Piece, direction: int, quantity_mw: float) -> float:
    """The longer of the times to ramp back to the FPN at the piece's two ends."""
    fpns = (piece.first["PN"], piece.last["PN"])
    return max(ramp(from_mw=fpn + direction * quantity_mw, to_mw=fpn, rates=piece.rates).minutes for fpn in fpns)


def ramp_cautions(
    *, pieces: Sequence[Piece], direction: int, quantity_mw: float, cease_minutes: float = MOST_MINUTES
) -> Iterator[str]:
    """Cautions for a unit that is slow to reach its SEL (guidance 2.2), or slow to cease (4.4)."""
    slowest_cease = 0.0
    slow_start = ""
    for piece in pieces:
        if "PN" not in piece.first:
            continue
        could_be_slow = quantity_mw > slowest_rate(piece.rates, -direction) * cease_minutes
        if could_be_slow:
            slowest_cease = max(slowest_cease, _minutes_to_cease(piece, direction, quantity_mw))
        if direction > 0:
            slow_start = _slow_start(piece) or slow_start
    if slow_start:
        yield slow_start
    if slowest_cease > cease_minutes + TOLERANCE:
        yield f"Ceasing delivery {_takes(slowest_cease)}; it is expected within {figure(cease_minutes)} minutes."


def early_cut(*, pieces: Sequence[Piece], unit_type: UnitType, direction: int, quantity_mw: float) -> Iterator[str]:
    """Guidance 5.1: a caution if a store cut its limit during the period, and could have waited for the period's end.

    Under the 30-minute rule, the new limit stands for half an hour's energy. The cut could have waited if that energy
    would carry the FPN and the contracted MW to the end of the period, and the limit before it left room throughout.
    """
    name = "MELS" if direction > 0 else "MILS"
    one_way = UnitType.GENERATOR if direction > 0 else UnitType.SUPPLIER
    if unit_type not in (one_way, UnitType.THROUGH_ZERO):
        return
    if any(name not in piece.first or "PN" not in piece.first for piece in pieces):
        return
    ends = [(piece, values) for piece in pieces for values in (piece.first, piece.last)]
    needed_mw = max(direction * values["PN"] for _, values in ends) + quantity_mw
    short_pieces = [piece for piece, values in ends if direction * values[name] < needed_mw - TOLERANCE]
    was_short_from_the_start = direction * pieces[0].first[name] < needed_mw - TOLERANCE
    if not short_pieces or was_short_from_the_start:
        return
    minutes = (pieces[-1].end - short_pieces[0].start) / 60
    lowest = min(direction * values[name] for _, values in ends)
    held_mwh = lowest * _STORAGE_RULE_MINUTES / 60
    needed_mwh = needed_mw * minutes / 60
    if held_mwh >= needed_mwh - TOLERANCE:
        yield (
            f"The {short_name(name)} cut to {figure(direction * lowest)} MW, {figure(minutes)} minutes before the "
            f"period's end, could have waited for the boundary: under the 30-minute rule it stands for "
            f"{figure(held_mwh)} MWh, and the rest of the period needs {figure(needed_mwh)} MWh."
        )
