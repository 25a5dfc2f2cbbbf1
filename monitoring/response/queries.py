"""What a unit has to deliver."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.edition import edition_for
from contracts.terms.products import PRODUCTS, RESPONSE
from monitoring.response.rules.scoring import Held
from portal.kit.calendar import HALF_HOUR, EfaBlock


class Duties:
    """The live response contracts that a unit delivers, its own and those transferred to it, in and round a span."""

    def __init__(self, unit: Unit, start: datetime, end: datetime) -> None:
        self.unit = unit
        self._blocks: dict[EfaBlock, list[Contract]] = defaultdict(list)
        live = Contract.objects.live().filter(delivering_unit=unit, product__in=RESPONSE).select_related("unit")
        for contract in live.overlapping(EfaBlock.containing(start).start - HALF_HOUR, end + HALF_HOUR):
            self._blocks[EfaBlock.containing(contract.start)].append(contract)

    def contracts(self, block: EfaBlock) -> Sequence[Contract]:
        return self._blocks.get(block, ())

    def volumes_mw(self, instant: datetime) -> dict[str, int]:
        volumes: Counter[str] = Counter()
        for contract in self.contracts(EfaBlock.containing(instant)):
            volumes[contract.product] += contract.mw
        return dict(volumes)

    def held(self, block: EfaBlock) -> Held:
        volumes = self.volumes_mw(block.start)
        return Held(
            block=block,
            volumes_mw=volumes,
            previous_mw=self.volumes_mw(block.start - HALF_HOUR),
            edition=edition_for(services={PRODUCTS[product].service for product in volumes}, day=block.day),
            mode_a=self.unit.mode_a,
        )
