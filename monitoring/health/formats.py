"""A published frequency file, as events to try a unit against."""

from monitoring.health.rules.events import Event, events_in
from monitoring.response.formats import read_frequency
from portal.kit.errors import InputError
from portal.kit.tables import ReadOptions, Source

LEAST_POINTS = 10


def read_events(source: Source, options: ReadOptions) -> tuple[Event, ...]:
    events = events_in(*read_frequency(source, options))
    if any(len(event.t_s) < LEAST_POINTS for event in events):
        message = "It has too few readings round its lowest or its highest frequency."
        raise InputError(message, cure="Give the frequency once a second, or faster.", file=source.name)
    return events
