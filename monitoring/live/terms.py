"""Where the watch learns what each unit must deliver."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Protocol

from cachetools import LRUCache

from contracts.terms.edition import Edition
from monitoring.assessment.rules.facts import Facts
from monitoring.response import offline
from portal.kit.calendar import EfaBlock

_MOST_KEPT = 4000


class Terms(Protocol):
    def may_watch(self, unit: str) -> bool:
        """False if the unit can never have a contract."""

    def prepare(self, wanted: Iterable[tuple[str, EfaBlock]]) -> None:
        """Says which units' blocks are about to be asked for."""

    def knows(self, unit: str, block: EfaBlock) -> bool:
        """Whether `facts` can answer yet."""

    def facts(self, unit: str, block: EfaBlock) -> Facts | None:
        """None if the unit has no contract in the block. It is the same object for as long as nothing changes."""


@dataclass(kw_only=True)
class GivenTerms:
    """The contracts that a command was given."""

    contracts: offline.Terms
    names: Collection[str] | None = None
    edition: Edition | None = None
    mode_a: bool = False
    energy_limited: bool = False

    def __post_init__(self) -> None:
        self._facts: LRUCache[tuple[str, EfaBlock], Facts] = LRUCache(_MOST_KEPT)

    def may_watch(self, unit: str) -> bool:
        return self.names is None or unit in self.names

    def prepare(self, wanted: Iterable[tuple[str, EfaBlock]]) -> None:
        """They are all here already."""

    def knows(self, unit: str, block: EfaBlock) -> bool:
        return True

    def facts(self, unit: str, block: EfaBlock) -> Facts | None:
        if (unit, block) not in self._facts:
            if not self.contracts(unit, block):
                return None
            held = offline.held_in(block, self.contracts, unit=unit, edition=self.edition, mode_a=self.mode_a)
            facts = offline.facts_of(held, self.contracts, unit=unit, energy_limited=self.energy_limited)
            self._facts[unit, block] = facts
        return self._facts[unit, block]
