"""Scores files against contracts with no database."""

import os
from collections import defaultdict
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from contracts.awards.formats import Award
from contracts.awards.rules import period_value
from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition, edition_of
from contracts.terms.products import PRODUCTS, RESPONSE
from monitoring.assessment.rules.block import assess
from monitoring.assessment.rules.facts import Data, Demands, Duty, Facts, Part, in_memory, periods_round
from monitoring.assessment.rules.if_energy_limited import if_energy_limited
from monitoring.response.formats import FOR_SCORING, PERFORMANCE, Recording, read_together, refuse_kilowatts
from monitoring.response.overflow import IN_MEMORY_BYTES, Overflow
from monitoring.response.rules.doubts import Published
from monitoring.response.rules.findings import Finding
from monitoring.response.rules.payment import Pay, settle_block
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held
from monitoring.response.series import Columns, Series, as_samples, taken, within
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, steps
from portal.kit.errors import InputError, Refused
from portal.kit.money import ZERO
from portal.kit.tables import ReadOptions, Source

THREADS = min(4, os.cpu_count() or 1)
_ENOUGH_TO_TELL_KILOWATTS = 3000  # Samples.
Contracts = dict[str, tuple[int, Decimal]]  # MW and price, by product.
Terms = Callable[[str, EfaBlock], Contracts]  # A unit's contracts in a block.


@dataclass(frozen=True)
class Scored:
    """One contract in one period."""

    unit: str
    product: str
    mw: int
    price: Decimal
    edition: Edition
    pay: Pay

    @property
    def awaiting_data(self) -> Decimal:
        """The contracted value that is neither paid nor lost until the period's data is all there."""
        is_undecided = self.pay.available and (self.pay.withheld or self.pay.payment is None)
        return period_value(price=self.price, mw=self.mw) if is_undecided else ZERO


@dataclass(frozen=True)
class Block:
    """One unit's contracts in a block that it has data for."""

    unit: str
    series: Series
    contracts: Contracts
    held: Held

    def columns(self) -> Columns:
        """The block's rows, after those of the hour before it."""
        block = self.held.block
        return self.series.between(steps(block.start - HOUR, block.end, HOUR))

    def samples(self) -> Samples:
        return as_samples(self.columns())


@dataclass(frozen=True)
class Assessed:
    """Every period of one unit's block. `if_energy_limited` is what the energy rules would find, if they were not applied."""

    unit: str
    rows: list[Scored]
    if_energy_limited: Finding | None


def figures_of(pay: Pay) -> dict[str, object]:
    """A scored period's figures, as `score` and `watch` both print them in JSON."""
    assert pay.score and pay.block_k is not None
    return {
        "samples": pay.score.samples,
        "complete": pay.score.complete,
        "available": pay.available,
        "error": float(pay.score.error),
        "period_k": float(pay.score.k),
        "block_k": float(pay.block_k),
        "payment": pay.payment,
    }


def read_units(
    sources: Sequence[Source], options: ReadOptions, *, unit: str = "", memory_bytes: int = IN_MEMORY_BYTES
) -> dict[str, Series]:
    """
    Each unit's samples. A file with no unit column belongs to `unit`, or else to the one that the others name.

    Samples beyond `memory_bytes` are set aside in a temporary file.
    """
    recordings = _recordings(sources, options, unit=unit, memory_bytes=memory_bytes)
    named = {recording.unit for recording in recordings if recording.unit}
    if not unit and len(named) > 1 and not all(recording.unit for recording in recordings):
        raise Refused("Some files do not name their unit, and the others name several. Say which with --unit.")
    unnamed_belongs_to = unit or next(iter(named), "")
    units: dict[str, Series] = defaultdict(Series)
    for recording in recordings:
        units[recording.unit or unnamed_belongs_to].absorb(recording.series)
    return dict(units)


def _recordings(sources: Sequence[Source], options: ReadOptions, *, unit: str, memory_bytes: int) -> list[Recording]:
    """The state of energy only helps to name a cause, so one that cannot be read does not stop the scoring."""
    with suppress(InputError):  # If the fault lies in another column, the second reading meets it again.
        with_energy = read_together(sources, PERFORMANCE, options, overflow=Overflow(memory_bytes), unit=unit)
        if not _skipped(with_energy):
            return with_energy
        without = read_together(sources, FOR_SCORING, options, overflow=Overflow(memory_bytes), unit=unit)
        return with_energy if _skipped(with_energy) == _skipped(without) else _noting_lost_energy(without)
    return _noting_lost_energy(read_together(sources, FOR_SCORING, options, overflow=Overflow(memory_bytes), unit=unit))


def _skipped(recordings: Sequence[Recording]) -> int:
    return sum(recording.series.skipped for recording in recordings)


def _noting_lost_energy(recordings: list[Recording]) -> list[Recording]:
    recordings[0].series.notes.append("The state of energy cannot all be read, and so was passed over.")
    return recordings


def awarded(awards: Sequence[Award]) -> Terms:
    held: dict[tuple[str, EfaBlock], Contracts] = defaultdict(dict)
    for award in awards:
        if award.product in RESPONSE:
            held[award.unit, EfaBlock.containing(award.start)][award.product] = award.mw, award.price
    return lambda unit, block: held.get((unit, block), {})


def volumes_of(contracts: Contracts) -> dict[str, int]:
    return {product: mw for product, (mw, _) in contracts.items()}


def blocks_of(
    units: dict[str, Series], terms: Terms, *, edition: Edition | None = None, mode_a: bool = False
) -> list[Block]:
    """Each block in which a unit has both data and contracts, by unit and time."""
    with_data = {(unit, EfaBlock.containing(hour)) for unit, series in units.items() for hour in series.hours}
    blocks = []
    for unit, block in sorted(with_data):
        contracts = terms(unit, block)
        if not contracts:
            continue
        held = held_in(block, terms, unit=unit, edition=edition, mode_a=mode_a)
        blocks.append(Block(unit, units[unit], contracts, held))
    return blocks


def held_in(block: EfaBlock, terms: Terms, *, unit: str, edition: Edition | None, mode_a: bool) -> Held:
    """What a unit holds in a block in which it has contracts."""
    contracts = terms(unit, block)
    if edition and any(PRODUCTS[product].service not in edition.services for product in contracts):
        raise Refused(f"The edition {edition.name} covers only {', '.join(edition.services)}.")
    return Held(
        block=block,
        volumes_mw=volumes_of(contracts),
        previous_mw=volumes_of(terms(unit, EfaBlock.containing(block.start - HALF_HOUR))),
        edition=edition or edition_of(contracts, block.day),
        mode_a=mode_a,
    )


def without_any_data(
    awards: Sequence[Award], units: dict[str, Series], *, edition: Edition | None = None
) -> list[Scored]:
    """The periods of each block that one of the units holds, and for which it has no sample at all."""
    with_data = {(unit, EfaBlock.containing(hour)) for unit, series in units.items() for hour in series.hours}
    rows = []
    for award in awards:
        block = EfaBlock.containing(award.start)
        if award.product in RESPONSE and award.unit in units and (award.unit, block) not in with_data:
            in_force = edition or edition_of([award.product], block.day)
            no_scores = dict.fromkeys(steps(block.start, block.end, HALF_HOUR))
            pays = settle_block(price=award.price, mw=award.mw, scores=no_scores, rulings={}, edition=in_force)
            rows += [Scored(award.unit, award.product, award.mw, award.price, in_force, pay) for pay in pays]
    return rows


def score_units(
    units: dict[str, Series],
    terms: Terms,
    *,
    edition: Edition | None = None,
    mode_a: bool = False,
) -> list[Scored]:
    """The pay of every period that has samples, by unit, start and product."""
    blocks = blocks_of(units, terms, edition=edition, mode_a=mode_a)
    return [row for block in assess_blocks(blocks, terms) for row in block.rows if row.pay.score]


def assess_blocks(
    blocks: Sequence[Block], terms: Terms, *, published: Published | None = None, energy_limited: bool = False
) -> list[Assessed]:
    """Blocks are independent, so the processor's cores share them."""

    def assessed(block: Block) -> Assessed:
        facts = facts_of(block.held, terms, unit=block.unit, published=published, energy_limited=energy_limited)
        return _assessed(block, facts)

    with ThreadPoolExecutor(THREADS) as pool:
        return list(pool.map(assessed, blocks))


def facts_of(held: Held, terms: Terms, *, unit: str, energy_limited: bool, published: Published | None = None) -> Facts:
    """What a command knows: the contracts, and no notice, instruction or decision."""
    contracts = terms(unit, held.block)
    duties = [Duty(key=product, product=product, mw=mw, price=price) for product, (mw, price) in contracts.items()]
    return Facts(
        block=held.block,
        edition=held.edition,
        duties=duties,
        parts=[Part(start=held.block.start, end=held.block.end, held=held, duties=duties)],
        stacks={
            start: Stack(volumes_of(terms(unit, EfaBlock.containing(start))), held.edition)
            for start in periods_round(held.block)
        },
        energy_limited=energy_limited,
        demands=Demands(sees_instructions=False),
        published=published,
    )


def _assessed(block: Block, facts: Facts) -> Assessed:
    columns = block.columns()
    own = within(columns, facts.block.start, facts.block.end)
    some = taken(own, slice(None, None, len(own["t"]) // _ENOUGH_TO_TELL_KILOWATTS + 1))
    refuse_kilowatts(as_samples(some), block.held.stack, block.series)
    data = Data(performance=in_memory(columns))
    assessment = assess(facts, data)
    rows = [
        Scored(block.unit, one.duty.product, one.duty.mw, one.duty.price, facts.edition, one.pay)
        for one in assessment.verdicts
    ]
    rows.sort(key=lambda row: (row.pay.start, RESPONSE.index(row.product)))
    return Assessed(block.unit, rows, if_energy_limited=if_energy_limited(assessment, facts, data))
