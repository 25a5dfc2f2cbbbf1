"""The causes by which losses are grouped, in words. This needs no database."""

CAUSE_NAMES = {
    "late": "Late response",
    "slow-ramp": "Too slow a ramp",
    "under": "Under the curve",
    "over": "Over the curve",
    "offset": "A standing offset",
    "spike": "Spikes",
    "limited": "A power limit",
    "wrong-side": "Response on an uncontracted side",
    "no-response": "No response",
    "reversed": "Response of the wrong sign",
    "unclear": "No single cause",
    "unavailable": "Unavailable",
    "missing-data": "Missing data",
    "replacement-cost": "Replacement costs",
}


def cause_name(cause: str) -> str:
    """A cause that is not listed is named from its code, as `reserve-availability` is."""
    return CAUSE_NAMES.get(cause) or cause.replace("-", " ").capitalize() or "No cause recorded"
