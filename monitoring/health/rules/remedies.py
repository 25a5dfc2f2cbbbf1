"""How much faster or stronger a unit must be to be paid in full."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import ceil, isclose

from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.events import Event
from monitoring.health.rules.straying import Straying
from monitoring.health.rules.trial import Position, passes
from monitoring.response.rules.shapes import contracted_deadband_hz

HALVINGS = 8
NEGLIGIBLE = 1e-3


@dataclass(frozen=True)
class Remedy:
    """The least change to one of `Behaviour`'s fields that is needed, and that change in words."""

    name: str
    change: float
    text: str


def _sound_values(unit: Behaviour, position: Position) -> dict[str, float]:
    """What each of the unit's figures would be if it were sound, for those that are not so already."""
    stack = position.stack
    sound = {
        "delay_s": min(unit.delay_s, stack.timing.lag_s / 2),
        "time_constant_s": 0,
        "gain_low": 1 if stack.low_mw else unit.gain_low,
        "gain_high": 1 if stack.high_mw else unit.gain_high,
        "offset_mw": 0,
        "limit_low_mw": max(unit.limit_low_mw, stack.low_mw),
        "limit_high_mw": max(unit.limit_high_mw, stack.high_mw),
        "ramp_mw_per_s": max(unit.ramp_mw_per_s, stack.timing.ramp_per_s * max(stack.low_mw, stack.high_mw)),
        "noise_mw": 0,
    }
    return {name: value for name, value in sound.items() if not isclose(value, getattr(unit, name), abs_tol=NEGLIGIBLE)}


def _part_way(unit: Behaviour, targets: dict[str, float], share: float) -> Behaviour:
    moved = {name: getattr(unit, name) + share * (target - getattr(unit, name)) for name, target in targets.items()}
    return replace(unit, **moved)


def _least_share(is_enough: Callable[[float], bool]) -> float:
    too_little = 0.0
    enough = 1.0
    for _ in range(HALVINGS):
        middle = (too_little + enough) / 2
        if is_enough(middle):
            enough = middle
        else:
            too_little = middle
    return enough


def remedies(unit: Behaviour, position: Position, events: Sequence[Event]) -> list[Remedy]:
    """
    The changes that together would have a failing unit paid in full.

    Each figure that can stay as it is, while the others are made sound, does. The rest move as little as they must.
    """
    with_the_right_curve = replace(unit, deadband_hz=None, slope_from_hz=None)
    is_wrong_curve = unit.own_shape(position.edition) is not None
    if is_wrong_curve and not passes(replace(unit, **_sound_values(unit, position)), position, events):
        return [_deadband_remedy(unit, position), *remedies(with_the_right_curve, position, events)]
    events = [event for event in events if not passes(unit, position, [event])]
    if not events:
        return []
    targets = _sound_values(unit, position)
    for name in reversed(list(targets)):
        others = {other: value for other, value in targets.items() if other != name}
        if passes(replace(unit, **others), position, events):
            targets = others
    share = _least_share(lambda share: passes(_part_way(unit, targets, share), position, events))
    mended = _part_way(unit, targets, share)
    return [_remedy(name, getattr(mended, name) - getattr(unit, name)) for name in targets]


def straying_remedy(straying: Straying) -> Remedy:
    """It stands for all the others, which would be measured against a curve that the unit does not follow."""
    if straying.service:
        text = f"follow the contract's curve, and not {straying.service}'s"
    else:
        text = (
            f"keep to the curve, from which it strays by about {straying.miss_mw:.2f} MW "
            "(that is not noise: look at the causes of its penalised periods)"
        )
    return Remedy("curve", -round(straying.miss_mw, 4), text)


def _deadband_remedy(unit: Behaviour, position: Position) -> Remedy:
    own_hz = unit.deadband_hz or 0
    contracted_hz = contracted_deadband_hz(position.edition)
    text = (
        f"follow the contract's curve, which rises from a deadband of {contracted_hz:g} Hz (its own is {own_hz:.3f} Hz)"
    )
    return Remedy("deadband_hz", round(contracted_hz - own_hz, 4), text)


def _remedy(name: str, change: float) -> Remedy:
    """Sizes are rounded up, so that the change as stated is enough."""
    size = ceil(abs(change) * 100 - 1e-9) / 100
    side = "low" if "low" in name else "high"
    if name.startswith("gain"):
        strength = "stronger" if change > 0 else "weaker"
        text = f"be {ceil(abs(change) * 1000 - 1e-9) / 10:g}% of the curve {strength} on {side} frequency"
    elif name.startswith("limit"):
        text = f"reach {size:g} MW more on {side} frequency"
    else:
        text = {
            "delay_s": f"answer {size:g} s sooner",
            "time_constant_s": f"have a time constant {size:g} s shorter",
            "offset_mw": f"sit {size:g} MW nearer to its baseline",
            "ramp_mw_per_s": f"ramp {size:g} MW a second faster",
            "noise_mw": f"have {size:g} MW less noise",
        }[name]
    return Remedy(name, round(float(change), 4), text)
