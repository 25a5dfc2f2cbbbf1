"""Dated editions of the reserve services' limits. Each is a file in `editions/reserve/`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache, lru_cache
from importlib.resources import files
from math import isfinite

from contracts.terms.catalogue import LONGEST_NAME, Catalogue, RuleSource, own_folder, read_folder
from contracts.terms.products import PRODUCTS, RESERVE

# Each rule, and the keys of an edition that state it.
RULES = {
    "room": (),
    "declaration": ("gate_minutes",),
    "volume": (),
    "response": ("response_minutes",),
    "cease": ("cease_minutes",),
    "activation": ("activation_minutes",),
    "recovery": ("recovery_minutes",),
    "flexibility": ("notice_minutes", "first_step_mw"),
    "ramp": ("free_ramp_notice_minutes", "ramp_margin_share"),
    "delivery": ("least_share", "most_share"),
    "crossover": (),
    "splitting": (),
    "data": ("metering_seconds", "longest_gap_seconds", "data_hours", "fault_data_hours"),
    "payment": ("advisory", "checks"),
    "utilisation": (),
    "transfer": ("block_minutes",),
    "cost": ("cost_cap_per_mw",),
}

# The checks of a metered service, by the code of the event that each raises, with the rule behind it.
RULE_OF_CHECK = {
    "AVAL": "room",
    "ADEC": "declaration",
    "VOL": "volume",
    "RESP": "response",
    "CEAS": "cease",
    "MNZT": "activation",
    "MZT": "recovery",
    "SRMP": "ramp",
    "DRMP": "ramp",
    "CDEL": "delivery",
    "CRSP": "delivery",
    "COVR": "crossover",
    "SPLT": "splitting",
    "DATA": "data",
}


@dataclass(frozen=True, kw_only=True, eq=False)
class ReserveEdition:
    """One reserve service's limits from one service day. The files `sr-2026` and `br-guidance-v4` explain them."""

    name: str
    title: str
    service: str
    from_day: date
    response_minutes: float
    activation_minutes: float
    least_share: float
    advisory: bool = False
    checks: list[str] = field(default_factory=list)
    cease_minutes: float = 15
    recovery_minutes: float = 60
    notice_minutes: float = 2
    first_step_mw: float = 25
    free_ramp_notice_minutes: float = 10
    ramp_margin_share: float = 0.02
    most_share: float = 1.2
    gate_minutes: float = 60
    block_minutes: float = 0
    metering_seconds: float = 15
    longest_gap_seconds: float = 60
    data_hours: float = 24
    fault_data_hours: float = 120
    cost_cap_per_mw: int | None = None
    sources: Mapping[str, RuleSource] = field(default_factory=dict)

    def source_of(self, rule: str) -> str:
        """Where a rule comes from, saying so if its own text has not been read."""
        return str(self.sources.get(rule, RuleSource(text=self.title)))


def _faults(edition: ReserveEdition) -> Iterator[str]:
    """The settings that are of the right type, but that no check could be made with."""
    services = sorted({PRODUCTS[product].service for product in RESERVE})
    if edition.service not in services:
        yield f"The service must be one of {', '.join(services)}."
    if len(edition.name) > LONGEST_NAME:
        yield f"Its name must have at most {LONGEST_NAME} characters."
    if not set(edition.checks) <= set(RULE_OF_CHECK):
        yield f"The checks are {', '.join(RULE_OF_CHECK)}."
    for key, value in vars(edition).items():
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        if is_number and not (isfinite(value) and 0 <= value <= 100_000):
            yield f"{key} must be from 0 to 100,000."
    if not edition.least_share <= 1 <= edition.most_share:
        yield "least_share must be at most 1, and most_share at least 1."
    if not 0 < edition.metering_seconds <= edition.longest_gap_seconds:
        yield "metering_seconds must be above 0, and at most longest_gap_seconds."


@cache
def reserve_editions() -> dict[str, ReserveEdition]:
    """Every edition by name, oldest first. An installation's own outranks one of ours from the same day."""
    catalogue = Catalogue(read_folder(files(__package__) / "editions" / "reserve"), rules=RULES)
    for own in read_folder(own_folder() / "reserve"):
        catalogue.add(own)
    built = [catalogue.build(name, ReserveEdition) for name in catalogue.names]
    for edition in built:
        catalogue.refuse_faults(edition.name, _faults(edition))
    return {edition.name: edition for edition in sorted(built, key=lambda edition: edition.from_day)}


@lru_cache(maxsize=4096)
def reserve_edition(product: str, day: date) -> ReserveEdition:
    """The edition in force for a reserve product on a service day. The first also serves for the days before it."""
    service = PRODUCTS[product].service
    covering = [edition for edition in reserve_editions().values() if edition.service == service]
    begun = [edition for edition in covering if edition.from_day <= day]
    return begun[-1] if begun else covering[0]


def is_paid_as_awarded(product: str, day: date) -> bool:
    """Whether no check can withhold a Quick or Slow Reserve product's payment on a service day."""
    edition = reserve_edition(product, day)
    return edition.advisory or day < edition.from_day
