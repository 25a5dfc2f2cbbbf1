"""What the next large event would cost a unit, and what would save it."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from monitoring.health.rules.combining import Health
from monitoring.health.rules.events import DRIFT, REFERENCE, Event
from monitoring.health.rules.remedies import Remedy, remedies, straying_remedy
from monitoring.health.rules.trial import Outcome, Position, outcome
from portal.kit.money import ZERO, pounds

MOST_POSITIONS = 8
CANNOT_TELL = "The data cannot tell yet. The frequency must move outside the deadband while the unit is contracted."


@dataclass(frozen=True, kw_only=True)
class Outlook:
    """
    How a unit would fare in a large event.

    `outcomes` has each event's result in the block where it costs most. `at_risk` is None if the data cannot tell.
    """

    at_risk: bool | None
    outcomes: Sequence[Outcome] = ()
    remedies: Sequence[Remedy] = ()

    @property
    def k(self) -> Decimal | None:
        return min((found.k for found in self.outcomes), default=None)

    @property
    def at_stake(self) -> Decimal:
        """One event goes in one direction, in one block."""
        return max((found.lost for found in self.outcomes), default=ZERO)

    @property
    def _gravest_event(self) -> str:
        return max(self.outcomes, key=_gravity).event if self.outcomes else ""

    @property
    def summary(self) -> str:
        needs = " and ".join(remedy.text for remedy in self.remedies)
        if self.at_risk is None and needs:
            return f"How it would fare in a large event cannot be told. First it must {needs}."
        if self.at_risk is None:
            return CANNOT_TELL
        if not self.at_risk:
            return "It would be paid in full through a large event in either direction."
        cure = f" To be paid in full it must {needs}." if needs else ""
        event = "An ordinary drift of the frequency" if self._gravest_event == DRIFT.name else "A large event"
        return f"{event} would take its K to {self.k:.2f}, and cost {pounds(self.at_stake)} of one block.{cure}"


def _dearest_of_each_stack(positions: Sequence[Position]) -> list[Position]:
    """Blocks with the same MW fare alike, so only the one with most to lose is tried."""

    def most_to_lose(position: Position) -> Decimal:
        return position.loss(dict.fromkeys(position.contracts, Decimal(0)))

    by_stack: dict[tuple[tuple[str, float], ...], Position] = {}
    for position in sorted(positions, key=most_to_lose, reverse=True):
        by_stack.setdefault(tuple(sorted(position.stack.volumes_mw.items())), position)
    return list(by_stack.values())[:MOST_POSITIONS]


def _gravity(found: Outcome) -> tuple[Decimal, Decimal, Decimal]:
    return found.lost, -found.k, found.error


def outlook(health: Health, positions: Sequence[Position], events: Sequence[Event] = REFERENCE) -> Outlook:
    tried = _dearest_of_each_stack(positions)
    if not tried or not health.estimates:
        return Outlook(at_risk=None)
    unit = health.behaviour
    if unit.own_shape(tried[0].edition):
        events = [*events, DRIFT]
    worst = [max((outcome(unit, position, event) for position in tried), key=_gravity) for event in events]
    gravest = max(worst, key=_gravity)
    straying = health.straying
    instead = [straying_remedy(straying)] if straying else []
    if straying and straying.service:
        is_at_risk = gravest.k < 1
        return Outlook(at_risk=True, outcomes=worst, remedies=instead) if is_at_risk else _untold(instead)
    if gravest.k == 1:
        return Outlook(at_risk=False, outcomes=worst) if health.can_be_cleared else _untold(instead)
    position = next(position for position in tried if position.block.start == gravest.block_start)
    found = remedies(unit, position, events)
    blames_noise = any(remedy.name == "noise_mw" for remedy in found)
    return Outlook(at_risk=True, outcomes=worst, remedies=instead if instead and blames_noise else found)


def _untold(needed: Sequence[Remedy]) -> Outlook:
    return Outlook(at_risk=None, remedies=needed)
