"""What only a file's name can say. Elexon puts the side, and an empty answer's period, in the request alone."""

import re
from datetime import date

from monitoring.reserve.formats.feed import Key
from monitoring.reserve.rules.records import ACCEPTED, Row, Volume, empty_stack
from portal.kit.calendar import SettlementPeriod
from portal.kit.errors import InputError

_STACK_NAME = re.compile(r"((?:bid|offer)-stack)-(\d{4}-\d\d-\d\d)-(\d{1,2})(?!\d)")
_SIDES = {"offer": 1, "offers": 1, "bid": -1, "bids": -1}


def _side(name: str) -> int:
    """1 if the name speaks of offers alone, -1 if of bids alone, else 0."""
    return sum({_SIDES[word] for word in re.findall("[a-z]+", name) if word in _SIDES})


def _named_stack(name: str, *, file: str) -> dict[Key, list[Row]]:
    match = _STACK_NAME.search(name)
    if match is None:
        return {}
    dataset, day, number = match.groups()
    try:
        period = SettlementPeriod.of(date.fromisoformat(day), int(number))
    except (ValueError, OverflowError):
        message = f"The stack is empty, and its name gives period {number} of {day}, which does not exist."
        raise InputError(message, cure="Name it like offer-stack-2026-03-02-31.json.", file=file) from None
    return {(dataset, "", ""): [empty_stack(period.start.timestamp())]}


def with_facts_from_name(found: dict[Key, list[Row]], file: str) -> dict[Key, list[Row]]:
    """Marks acceptance volumes with their side, and reads a file without rows as the empty stack that it names."""
    name = re.split(r"[/\\]", file.lower())[-1]
    if not found:
        return _named_stack(name, file=file)
    if side := _side(name):
        for key in [key for key in found if key[0] == ACCEPTED]:
            found[key] = [row._replace(side=side) for row in found[key] if isinstance(row, Volume)]
    return found
