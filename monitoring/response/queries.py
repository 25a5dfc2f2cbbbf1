"""What a unit has to deliver."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime
from functools import cached_property
from itertools import pairwise

from django.db.models import QuerySet

from contracts.awards.models import Contract
from contracts.register.history import UnitHistory
from contracts.register.models import Unit
from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition, edition_of
from contracts.terms.products import RESPONSE
from monitoring.response.rules.scoring import Held
from portal.database.prepared import prepared
from portal.kit.calendar import HALF_HOUR, EfaBlock


class Duties:
    """The live response contracts that a unit delivers, its own and those transferred to it, in and round a span."""

    def __init__(self, unit: Unit, start: datetime, end: datetime) -> None:
        self.unit = unit
        self.start = start
        self.end = end
        self._blocks: dict[EfaBlock, list[Contract]] = defaultdict(list)
        self._held: dict[datetime, Held] = {}
        for contract in _delivered(unit, EfaBlock.containing(start).start - HALF_HOUR, end + HALF_HOUR):
            _give_its_unit(contract, unit)
            self._blocks[EfaBlock.containing(contract.start)].append(contract)

    @cached_property
    def _history(self) -> UnitHistory:
        return UnitHistory(self.unit)

    def unit_at(self, instant: datetime) -> Unit:
        """The unit as it stood then, which is what a period is judged by."""
        return self._history.at(instant)

    def contracts(self, block: EfaBlock) -> Sequence[Contract]:
        """Those that the unit delivers in any part of the block."""
        return self._blocks.get(block, ())

    def contracts_at(self, instant: datetime) -> list[Contract]:
        in_block = self.contracts(EfaBlock.containing(instant))
        return [contract for contract in in_block if contract.unit_delivering(instant) == self.unit]

    def volumes_mw(self, instant: datetime) -> dict[str, int]:
        volumes: Counter[str] = Counter()
        for contract in self.contracts_at(instant):
            volumes[contract.product] += contract.mw
        return dict(volumes)

    def stack_at(self, instant: datetime) -> Stack:
        return Stack(self.volumes_mw(instant), self.edition(EfaBlock.containing(instant)))

    def ramp_limited_mw(self, instant: datetime) -> dict[str, int]:
        """The volumes that set a limit on the baseline's ramp: none, under an edition that has no such limit."""
        limits = self.edition(EfaBlock.containing(instant)).limits_baseline_ramp
        return self.volumes_mw(instant) if limits else {}

    def edition(self, block: EfaBlock) -> Edition:
        return edition_of([contract.product for contract in self.contracts(block)], block.day)

    def parts(self, block: EfaBlock) -> list[tuple[datetime, datetime]]:
        """The spans of a block within which the unit's contracts do not change. Only a cancelled transfer splits it."""
        changes = {contract.handed_back_at for contract in self.contracts(block) if contract.handed_back_at}
        return list(pairwise([block.start, *sorted(changes), block.end]))

    def held(self, block: EfaBlock, at: datetime | None = None) -> Held:
        """What the unit holds in the part of the block that has the instant `at`, or else in its first part."""
        since = max(start for start, _ in self.parts(block) if start <= (at or block.start))
        if since not in self._held:
            self._held[since] = Held(
                block=block,
                volumes_mw=self.volumes_mw(since),
                previous_mw=self.volumes_mw(since - HALF_HOUR),
                edition=self.edition(block),
                mode_a=self.unit_at(block.start).mode_a,
                since=since,
            )
        return self._held[since]


@prepared
def _delivered(unit: Unit, start: datetime, end: datetime) -> QuerySet[Contract]:
    delivered = Contract.objects.live().delivered_by(unit).filter(product__in=RESPONSE)
    return delivered.overlapping(start, end).order_by("start", "pk")


def _give_its_unit(contract: Contract, unit: Unit) -> None:
    """Saves the contract from fetching a unit that we already have. Only a transfer names any other."""
    if contract.unit_id == unit.pk:
        contract.unit = unit
    if contract.delivering_unit_id == unit.pk:
        contract.delivering_unit = unit
