"""Guide 2.2 and 2.3.1: the parameters and prices of a tender."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

LEAST_MW = 3
MOST_RESPONSE_MINUTES = 240
MOST_RECOVERY_MINUTES = 1200
LEAST_ENDURANCE_MINUTES = 120


class Kind(StrEnum):
    GENERATOR = "generator"
    DEMAND_REDUCER = "demand-reducer"


class Route(StrEnum):
    BM = "bm"
    NON_BM = "non-bm"


class Service(StrEnum):
    COMMITTED = "committed"
    FLEXIBLE = "flexible"


@dataclass(frozen=True)
class Terms:
    """Ramps are in MW a minute, the availability rate in £/MW/h and the other rates in £/MWh."""

    unit: str
    kind: Kind
    route: Route
    service: Service
    contracted_mw: Decimal
    ramp_up: Decimal
    ramp_down: Decimal
    response_minutes: int
    recovery_minutes: int
    availability_rate: Decimal
    utilisation_rate: Decimal
    optional_rate: Decimal
    minimum_utilisation_minutes: int | None = None
    maximum_utilisation_minutes: int | None = None
    call_off_threshold: int = 1
    number: str = ""


def impossibilities(terms: Terms) -> Iterator[tuple[str, str]]:
    """(field, problem) for whatever would make the terms impossible to settle."""
    for name in ("contracted_mw", "ramp_up", "ramp_down", "call_off_threshold"):
        if getattr(terms, name) <= 0:
            yield name, "Must be above 0."
    for name in ("response_minutes", "recovery_minutes", "availability_rate", "utilisation_rate", "optional_rate"):
        if getattr(terms, name) < 0:
            yield name, "Cannot be negative."
    if terms.ramp_down > 0 and terms.contracted_mw / terms.ramp_down > 24 * 60:
        yield "ramp_down", "The ramp down would last more than a day. Give the rate in MW a minute."
    if terms.service == Service.FLEXIBLE and terms.route == Route.BM:
        yield "service", "The flexible service is open to non-BM units only. Choose committed."


def shortcomings(terms: Terms) -> Iterator[tuple[str, str]]:
    """(field, problem) for each entry criterion of section 2.2 that a tender misses."""
    yield from impossibilities(terms)
    if terms.contracted_mw < LEAST_MW:
        yield "contracted_mw", f"STOR needs at least {LEAST_MW} MW."
    if terms.response_minutes > MOST_RESPONSE_MINUTES:
        yield "response_minutes", f"The unit must deliver within {MOST_RESPONSE_MINUTES} minutes."
    if terms.recovery_minutes > MOST_RECOVERY_MINUTES:
        yield "recovery_minutes", f"Recovery may take at most {MOST_RECOVERY_MINUTES} minutes."
    longest = terms.maximum_utilisation_minutes
    shortest = terms.minimum_utilisation_minutes
    if longest is not None and longest < LEAST_ENDURANCE_MINUTES:
        yield "maximum_utilisation_minutes", f"The unit must be able to deliver for {LEAST_ENDURANCE_MINUTES} minutes."
    if longest is not None and shortest is not None and shortest > longest:
        yield "minimum_utilisation_minutes", "Cannot be above the maximum utilisation."
    if terms.ramp_up > 0 and terms.contracted_mw > terms.ramp_up * terms.response_minutes:
        minutes = terms.contracted_mw / terms.ramp_up
        yield "ramp_up", f"The ramp up takes {minutes:.1f} minutes, which is longer than the response time."
