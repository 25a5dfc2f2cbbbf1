"""Notes which units a file names, so that those not yet registered can be offered."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TypedDict

from contracts.awards.formats import RESULTS_BY_UNIT
from monitoring.uploads.parts import tables_of
from portal.kit.errors import InputError
from portal.kit.tables import Column, Layout, ReadOptions, Source

MOST_UNITS = 5000
IDENTIFIER = re.compile(r"[A-Z0-9][A-Z0-9_-]{0,29}")
PARTICIPANT = Column("registeredAuctionParticipant", required=False, blank=True, aliases=("participant",))
UNNAMED = "Not named in the file"


class Sighting(TypedDict):
    """`participant` is empty for a unit in the company's own data, as opposed to a file of the market's contracts."""

    name: str
    participant: str


def _pairs(source: Source, layout: Layout, options: ReadOptions) -> Iterator[tuple[str, str]]:
    is_market = layout is RESULTS_BY_UNIT
    unit = next((column for column in layout.columns if column.name in ("unit", "auctionUnit")), None)
    if unit is None:
        return
    if is_market:
        layout = replace(layout, columns=(*layout.columns, PARTICIPANT))
    for table in tables_of(source, layout, options):
        if is_market:
            participants = (participant or UNNAMED for participant in table.values(PARTICIPANT.name))
            yield from set(zip(table.values(unit.name), participants, strict=True))
        elif table.has(unit.name):
            yield from ((name, "") for name in table.columns[unit.name].unique().to_pylist())


def sightings(source: Source, layout: Layout, options: ReadOptions) -> list[Sighting]:
    """The names that could be units' identifiers, as far as the file can be read."""
    found: dict[str, str] = {}
    with suppress(InputError):
        for name, participant in _pairs(source, layout, options):
            if name and IDENTIFIER.fullmatch(name.upper()):
                found[name.upper()] = participant[:200]
            if len(found) >= MOST_UNITS:
                break
    return [Sighting(name=name, participant=participant) for name, participant in sorted(found.items())]
