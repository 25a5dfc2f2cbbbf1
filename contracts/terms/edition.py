"""Dated editions of the response terms. Each is a file in `editions/`, so a changed threshold is not new code."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache
from importlib.resources import files
from itertools import pairwise
from pathlib import Path

from contracts.terms.catalogue import LONGEST_NAME, Catalogue, RuleSource, own_folder, read_file, read_folder
from contracts.terms.products import PRODUCTS
from portal.kit.errors import Refused, quoted

RESPONSE_SERVICES = ("DC", "DM", "DR")
LONGEST_MEMORY_S = 30  # Scoring loads a fixed length of history, which must cover the lag, the ramp and the graces.

# Each rule, and the keys of an edition that state it.
RULES = {
    "curves": ("curves", "extended_dr_slope"),
    "k_factor": ("fast", "slow", "error_per_side", "grace_2_forgives_below"),
    "completeness": ("complete_share",),
    "availability": ("unavailable_share",),
    "payment": ("k_scales_block_total", "unavailability_is_charged", "adjustment_price"),
    "energy": ("delivery_minutes", "running_energy_requirement"),
    "reserved_capacity": ("reserved_capacity",),
    "baseline_ramp": ("limits_baseline_ramp",),
    "fpn_flag": ("needs_fpn_flag",),
    "absvd": ("absvd_for_non_bm", "absvd_for_secondary_bm"),
    "data_duty": ("data_duty_share", "data_duty_days"),
    "disarming": ("penalises_unbidden_disarming",),
}


@dataclass(frozen=True, kw_only=True)
class Timing:
    """How quickly a unit must answer, and the errors A and B between which its pay falls (Schedules 2 and 3)."""

    lag_s: float
    ramp_per_s: float
    window_s: float
    grace_1_s: float
    grace_2_s: float
    full_pay_error: Decimal
    no_pay_error: Decimal
    due_interval_s: float = 0.05


@dataclass(frozen=True, kw_only=True)
class AdjustmentPrice:
    """PF is `between` for a price that lies between `below` and `above`, and otherwise the size of the price."""

    below: Decimal
    above: Decimal
    between: Decimal


@dataclass(frozen=True, kw_only=True, eq=False)
class Edition:
    """The response terms in force from one service day. `editions/response-2023.toml` explains each setting."""

    name: str
    title: str
    schedule: str
    from_day: date
    services: list[str]
    error_per_side: bool
    grace_2_forgives_below: float
    extended_dr_slope: bool
    k_scales_block_total: bool
    complete_share: Decimal
    adjustment_price: AdjustmentPrice
    curves: Mapping[str, list[list[float]]]
    delivery_minutes: Mapping[str, int]
    fast: Timing
    slow: Timing
    unavailable_share: Decimal = Decimal(0)
    unavailability_is_charged: bool = False
    running_energy_requirement: bool = False
    reserved_capacity: Mapping[str, Decimal] = field(default_factory=dict)
    limits_baseline_ramp: bool = True
    needs_fpn_flag: bool = False
    absvd_for_non_bm: bool = False
    absvd_for_secondary_bm: bool = False
    data_duty_share: Decimal = Decimal(0)
    data_duty_days: int = 28
    penalises_unbidden_disarming: bool = False
    sources: Mapping[str, RuleSource] = field(default_factory=dict)

    @property
    def second_hand(self) -> list[str]:
        """The rules whose own text has not been read."""
        return [rule for rule, source in self.sources.items() if not source.read]


def _timing_faults(name: str, timing: Timing) -> Iterator[str]:
    has_interval = 0.01 <= timing.due_interval_s <= 1
    has_window = timing.window_s >= 0.01
    has_ramp = timing.ramp_per_s > 0
    if not (has_interval and has_window and has_ramp):
        yield f"In [{name}], due_interval_s must be from 0.01 to 1, window_s at least 0.01, and ramp_per_s above 0."
        return
    whole_ramp_s = 2 / timing.ramp_per_s  # From a share of −1 to one of +1.
    lengths = (timing.lag_s, timing.grace_1_s, timing.grace_2_s, timing.window_s, whole_ramp_s)
    if not all(0 <= length <= LONGEST_MEMORY_S for length in lengths):
        yield f"In [{name}], the lag, the graces, the window and a ramp from end to end must each take 0 to {LONGEST_MEMORY_S} s."
    are_numbers = timing.full_pay_error.is_finite() and timing.no_pay_error.is_finite()
    if not (are_numbers and 0 <= timing.full_pay_error < timing.no_pay_error):
        yield f"In [{name}], full_pay_error must be at least 0 and less than no_pay_error."


def _is_curve(points: list[list[float]]) -> bool:
    """Whether these are two or more [Hz, share] points, in which the Hz rise and the share never falls."""
    if len(points) < 2 or any(len(point) != 2 for point in points):
        return False
    in_range = all(0 < hz < 5 and 0 <= share <= 1 for hz, share in points)
    hz_rises = all(before < after for before, after in pairwise(hz for hz, _ in points))
    share_never_falls = all(before <= after for before, after in pairwise(share for _, share in points))
    return in_range and hz_rises and share_never_falls


def _faults(edition: Edition) -> Iterator[str]:
    """The settings that are of the right type, but that no score could be worked out from."""
    shares = [
        edition.complete_share,
        edition.unavailable_share,
        edition.data_duty_share,
        *edition.reserved_capacity.values(),
    ]
    if not all(share.is_finite() and 0 <= share <= 1 for share in shares):
        yield "Each share must be from 0 to 1."
    if not all(price.is_finite() for price in vars(edition.adjustment_price).values()):
        yield "Each adjustment price must be a number."
    if len(edition.name) > LONGEST_NAME:
        yield f"Its name must have at most {LONGEST_NAME} characters."
    if not 1 <= edition.data_duty_days <= 366:
        yield "data_duty_days must be from 1 to 366."
    named = {*edition.services, *edition.curves, *edition.delivery_minutes, *edition.reserved_capacity}
    if not named <= set(RESPONSE_SERVICES):
        yield f"The services are {', '.join(RESPONSE_SERVICES)}."
    for service in RESPONSE_SERVICES:
        has_curve = _is_curve(edition.curves.get(service, []))
        has_minutes = edition.delivery_minutes.get(service, 0) >= 1
        if not (has_curve and has_minutes):
            yield f"{service} needs delivery minutes, and a curve of at least two rising [Hz, share] points."
    yield from _timing_faults("fast", edition.fast)
    yield from _timing_faults("slow", edition.slow)


def _built(catalogue: Catalogue, name: str) -> Edition:
    edition = catalogue.build(name, Edition)
    catalogue.refuse_faults(name, _faults(edition))
    return edition


def _catalogue() -> Catalogue:
    catalogue = Catalogue(read_folder(files(__package__) / "editions"), rules=RULES)
    for own in read_folder(own_folder()):
        catalogue.add(own)
    return catalogue


@cache
def editions() -> dict[str, Edition]:
    """Every edition by name, oldest first. An installation's own outranks one of ours from the same day."""
    catalogue = _catalogue()
    built = [_built(catalogue, name) for name in catalogue.names]
    return {edition.name: edition for edition in sorted(built, key=lambda edition: edition.from_day)}


def edition_in_file(path: Path) -> Edition:
    """An edition that is not installed. It may extend, or correct, one that is."""
    catalogue = _catalogue()
    own = read_file(path)
    catalogue.add(own)
    return _built(catalogue, own.values["name"])


def edition_named(name: str) -> Edition:
    if name not in editions():
        raise Refused(f"There is no edition {quoted(name)}. Choose from {', '.join(editions())}.", field="edition")
    return editions()[name]


def edition_for(*, services: set[str], day: date) -> Edition:
    """
    The edition in force on a service day, of those that cover all the services held together.

    The first such edition also serves for the days before it.
    """
    covering = [edition for edition in editions().values() if services <= set(edition.services)]
    begun = [edition for edition in covering if edition.from_day <= day]
    return begun[-1] if begun else covering[0]


def edition_of(products: Iterable[str], day: date) -> Edition:
    """The edition in force on a service day for response products that are held together."""
    return edition_for(services={PRODUCTS[product].service for product in products}, day=day)
