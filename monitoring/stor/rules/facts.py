"""What a unit's settlement is worked out from. Times are seconds since the epoch."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from monitoring.reserve.rules.unit_data import UnitData
from monitoring.stor.rules.metering import Metering

PERIOD = 1800


class Instruction(NamedTuple):
    issued: int
    ceased: int


class Declaration(NamedTuple):
    submitted: float
    start: int
    end: int
    mw: Decimal


class Span(NamedTuple):
    start: int
    end: int


class RulingKind(StrEnum):
    DEFAULT = "default"
    WAIVER = "waiver"
    FORCE_MAJEURE = "force-majeure"


class Ruling(NamedTuple):
    """The operator's word on a span: an event raised by hand, a waiver (of one code, or all), or force majeure."""

    kind: RulingKind
    start: int
    end: int
    code: str = ""
    reason: str = ""

    def covers(self, period: int) -> bool:
        return self.start < period + PERIOD and period < self.end


@dataclass(frozen=True)
class Facts:
    """All that is known of one unit.

    With `declarations` None, a committed unit is taken as declared available.
    `rejections` reach flexible windows only. `voided` spans are windows of either service whose contracts are void.
    """

    metering: Metering = field(default_factory=Metering)
    instructions: Sequence[Instruction] = ()
    declarations: Sequence[Declaration] | None = None
    rejections: Sequence[Span] = ()
    rulings: Sequence[Ruling] = ()
    balancing: UnitData = field(default_factory=lambda: UnitData({}))
    voided: Sequence[Span] = ()
    held_beside: Mapping[float, Sequence[str]] = field(default_factory=dict)  # Other products, by each period's start.


def first_clash(instructions: Sequence[Instruction]) -> tuple[Instruction, Instruction] | None:
    """Two instructions that overlap. One may be issued at the very moment the last is ceased."""
    for earlier, later in pairwise(sorted(set(instructions))):
        if later.issued < earlier.ceased:
            return earlier, later
    return None
