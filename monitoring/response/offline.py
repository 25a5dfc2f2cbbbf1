"""Scores files against contracts with no database."""

import os
from collections import defaultdict
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal

from contracts.awards.formats import Award
from contracts.terms.edition import Edition, edition_for
from contracts.terms.products import PRODUCTS, RESPONSE
from monitoring.response.formats import FOR_SCORING, read_recording, refuse_kilowatts
from monitoring.response.rules.payment import Pay, settle_block
from monitoring.response.rules.scoring import Held, score_periods
from monitoring.response.series import Series, as_samples
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, steps
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions, Source

THREADS = min(4, os.cpu_count() or 1)
# A unit's contracts in a block, as MW and price by product.
Terms = Callable[[str, EfaBlock], dict[str, tuple[int, Decimal]]]


@dataclass(frozen=True)
class Scored:
    unit: str
    product: str
    mw: int
    price: Decimal
    edition: Edition
    pay: Pay


def read_units(sources: Sequence[Source], options: ReadOptions, *, unit: str = "") -> dict[str, Series]:
    """Files without a unit column belong to `unit`, or else to the one unit that the others name."""
    recordings = [read_recording(source, FOR_SCORING, options) for source in sources]
    named = {recording.unit for recording in recordings if recording.unit}
    if not unit and len(named) > 1 and not all(recording.unit for recording in recordings):
        raise Refused("Some files do not name their unit, and the others name several. Say which with --unit.")
    units: dict[str, Series] = defaultdict(Series)
    for recording in recordings:
        units[recording.unit or unit or next(iter(named), "")].absorb(recording.series)
    return dict(units)


def awarded(awards: Sequence[Award]) -> Terms:
    held: dict[tuple[str, EfaBlock], dict[str, tuple[int, Decimal]]] = defaultdict(dict)
    for award in awards:
        if award.product in RESPONSE:
            held[award.unit, EfaBlock.containing(award.start)][award.product] = award.mw, award.price
    return lambda unit, block: held.get((unit, block), {})


def score_units(
    units: dict[str, Series], terms: Terms, *, edition: Edition | None = None, mode_a: bool = False
) -> list[Scored]:
    """By unit, start and product. Blocks are independent, so they are shared between the processor's cores."""

    def score(task: tuple[str, EfaBlock]) -> list[Scored]:
        unit, block = task
        samples = as_samples(units[unit].between(steps(block.start - HOUR, block.end, HOUR)))
        if not (contracts := terms(unit, block)):
            return []
        services = {PRODUCTS[product].service for product in contracts}
        if edition and not services <= set(edition.services):
            raise Refused(f"The edition {edition.name} covers only {', '.join(edition.services)}.")
        volumes, previous = (
            {p: mw for p, (mw, _) in held.items()}
            for held in (contracts, terms(unit, EfaBlock.containing(block.start - HALF_HOUR)))
        )
        rules = edition or edition_for(services=services, day=block.day)
        held = Held(block=block, volumes_mw=volumes, previous_mw=previous, edition=rules, mode_a=mode_a)
        refuse_kilowatts(samples.between(block.start, block.end), held.stack, units[unit])
        scores = score_periods(samples, held, start=block.start, end=block.end)
        rows = [
            Scored(unit, product, mw, price, rules, pay)
            for product, (mw, price) in contracts.items()
            for own in [{score.start: score for score in scores if score.product == product}]
            for pay in settle_block(price=price, mw=mw, scores=own, rulings={}, edition=rules, rivals=tuple(scores))
        ]
        return sorted(rows, key=lambda row: (row.pay.start, RESPONSE.index(row.product)))

    tasks = sorted({(unit, EfaBlock.containing(hour)) for unit, series in units.items() for hour in series.hours})
    with ThreadPoolExecutor(THREADS) as pool:
        return [row for rows in pool.map(score, tasks) for row in rows]
