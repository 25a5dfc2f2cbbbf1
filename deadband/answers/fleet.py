"""Each unit's delay, gain, offset and noise, and what a large event would cost it."""

from dataclasses import replace
from typing import Any

from monitoring.health import describing
from monitoring.health.formats import read_events
from monitoring.health.offline import Checked, check_units
from monitoring.health.rules.events import REFERENCE
from monitoring.response.inputs import Inputs
from portal.kit.tables import ReadOptions, Source


def health(inputs: Inputs, *, frequency: Source | None, reading: ReadOptions) -> list[Checked]:
    """The units are tried against the events in a published `frequency`, or else against the reference event."""
    events = read_events(frequency, replace(reading, columns={})) if frequency else REFERENCE
    return check_units(inputs, events)


def as_data(checked: Checked) -> dict[str, Any]:
    """One of the units that `health --json` prints."""
    return {"unit": checked.unit, **describing.as_data(checked.health, checked.outlook)}
