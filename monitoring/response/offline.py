"""Scores files against contracts with no database."""

import os
from collections import defaultdict
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import partial

from contracts.awards.formats import Award
from contracts.terms.edition import Edition, edition_of
from contracts.terms.products import PRODUCTS, RESPONSE
from monitoring.response.formats import FOR_SCORING, PERFORMANCE, Recording, read_together, refuse_kilowatts
from monitoring.response.overflow import Overflow
from monitoring.response.rules import cautions
from monitoring.response.rules.doubts import Published, doubts
from monitoring.response.rules.findings import Ruling
from monitoring.response.rules.payment import Pay, settle_block
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held, score_periods
from monitoring.response.series import Series, as_samples
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, steps
from portal.kit.errors import InputError, Refused
from portal.kit.tables import ReadOptions, Source

THREADS = min(4, os.cpu_count() or 1)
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


@dataclass(frozen=True)
class Block:
    """One unit's contracts in a block that it has data for."""

    unit: str
    series: Series
    contracts: Contracts
    held: Held

    def samples(self) -> Samples:
        """The block's samples, after those of the hour before it."""
        block = self.held.block
        return as_samples(self.series.between(steps(block.start - HOUR, block.end, HOUR)))


def read_units(sources: Sequence[Source], options: ReadOptions, *, unit: str = "") -> dict[str, Series]:
    """Each unit's samples. A file with no unit column belongs to `unit`, or else to the one that the others name."""
    recordings = _recordings(sources, options, unit=unit)
    named = {recording.unit for recording in recordings if recording.unit}
    if not unit and len(named) > 1 and not all(recording.unit for recording in recordings):
        raise Refused("Some files do not name their unit, and the others name several. Say which with --unit.")
    unnamed_belongs_to = unit or next(iter(named), "")
    units: dict[str, Series] = defaultdict(Series)
    for recording in recordings:
        units[recording.unit or unnamed_belongs_to].absorb(recording.series)
    return dict(units)


def _recordings(sources: Sequence[Source], options: ReadOptions, *, unit: str) -> list[Recording]:
    """The state of energy only helps to name a cause, so one that cannot be read does not stop the scoring."""
    with suppress(InputError):  # If the fault lies in another column, the second reading meets it again.
        with_energy = read_together(sources, PERFORMANCE, options, overflow=Overflow(), unit=unit)
        if not _skipped(with_energy):
            return with_energy
        without = read_together(sources, FOR_SCORING, options, overflow=Overflow(), unit=unit)
        return with_energy if _skipped(with_energy) == _skipped(without) else _noting_lost_energy(without)
    return _noting_lost_energy(read_together(sources, FOR_SCORING, options, overflow=Overflow(), unit=unit))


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
        if edition and any(PRODUCTS[product].service not in edition.services for product in contracts):
            raise Refused(f"The edition {edition.name} covers only {', '.join(edition.services)}.")
        held = Held(
            block=block,
            volumes_mw=volumes_of(contracts),
            previous_mw=volumes_of(terms(unit, EfaBlock.containing(block.start - HALF_HOUR))),
            edition=edition or edition_of(contracts, block.day),
            mode_a=mode_a,
        )
        blocks.append(Block(unit, units[unit], contracts, held))
    return blocks


def score_units(
    units: dict[str, Series],
    terms: Terms,
    *,
    edition: Edition | None = None,
    mode_a: bool = False,
    published: Published | None = None,
) -> list[Scored]:
    """Every period's pay, by unit, start and product. Blocks are independent, so the processor's cores share them."""
    blocks = blocks_of(units, terms, edition=edition, mode_a=mode_a)
    with ThreadPoolExecutor(THREADS) as pool:
        return [row for rows in pool.map(partial(_score_block, published=published), blocks) for row in rows]


def _score_block(block: Block, *, published: Published | None) -> list[Scored]:
    held = block.held
    start = held.block.start
    end = held.block.end
    samples = block.samples()
    refuse_kilowatts(samples.between(start, end), held.stack, block.series)
    scores = score_periods(samples, held, start=start, end=end)
    rulings: dict[datetime, dict[str, Ruling]] = {
        begins: cautions.from_samples_alone(
            samples.between(begins, begins + HALF_HOUR),
            held.stack,
            doubts=doubts(samples, start=begins, published=published),
        )
        for begins in {score.start for score in scores}
    }
    rows = []
    for product, (mw, price) in block.contracts.items():
        pays = settle_block(
            price=price,
            mw=mw,
            scores={score.start: score for score in scores if score.product == product},
            rulings={begins: by_product[product] for begins, by_product in rulings.items()},
            edition=held.edition,
            rivals=tuple(scores),
        )
        rows += [Scored(block.unit, product, mw, price, held.edition, pay) for pay in pays]
    return sorted(rows, key=lambda row: (row.pay.start, RESPONSE.index(row.product)))
