"""Units' health from files, with no database."""

from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from contracts.terms.edition import edition_of
from monitoring.health.rules.combining import Health, health_of
from monitoring.health.rules.events import REFERENCE, Event
from monitoring.health.rules.measuring import Reading, readings
from monitoring.health.rules.outlook import Outlook, outlook
from monitoring.health.rules.trial import Position
from monitoring.response.formats import refuse_kilowatts
from monitoring.response.inputs import Inputs
from monitoring.response.offline import THREADS, Block
from portal.kit.calendar import DAY, blocks_between

LOOKS_AHEAD = 14 * DAY


@dataclass(frozen=True)
class Checked:
    unit: str
    health: Health
    outlook: Outlook


def _readings(block: Block) -> list[Reading]:
    span = block.held.block
    samples = block.samples().between(span.start, span.end)
    refuse_kilowatts(samples, block.held.stack, block.series)
    return readings(samples, block.held, start=span.start, end=span.end)


def _positions(inputs: Inputs, last: Block) -> list[Position]:
    """The contracts of the unit's last block with data, and any that it holds in the two weeks after."""
    start = last.held.block.start
    positions = []
    for block in blocks_between(start, start + LOOKS_AHEAD):
        if contracts := inputs.terms(last.unit, block):
            positions.append(Position(block, contracts, inputs.edition or edition_of(contracts, block.day)))
    return positions


def check_units(inputs: Inputs, events: Sequence[Event] = REFERENCE) -> list[Checked]:
    """Each unit's health and outlook. One whose data no contract covers has no curve to be measured against."""
    blocks = inputs.blocks()
    found: dict[str, list[Reading]] = defaultdict(list)
    with ThreadPoolExecutor(THREADS) as pool:
        for block, own in zip(blocks, pool.map(_readings, blocks), strict=True):
            found[block.unit] += own
    last_blocks = {block.unit: block for block in blocks}
    checked = []
    for unit in sorted(inputs.units):
        if last := last_blocks.get(unit):
            health = health_of(found[unit], volume_mw=max(last.held.stack.low_mw, last.held.stack.high_mw))
            checked.append(Checked(unit, health, outlook(health, _positions(inputs, last), events)))
        else:
            checked.append(Checked(unit, Health({}), Outlook(at_risk=None)))
    return checked
