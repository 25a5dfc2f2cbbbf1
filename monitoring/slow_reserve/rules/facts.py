"""All that is known of one unit, for the checks of a metered reserve service. Times are seconds since the epoch."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from functools import cached_property, lru_cache
from math import ceil, inf
from typing import NamedTuple

from contracts.prequalification.rules.reserve import ReserveParameters
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from contracts.terms.reserve import ReserveEdition
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.cost import Dearest
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.records import PERIOD_SECONDS, Level, periods_touched
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.slow_reserve.rules.metering import Metering
from portal.kit.calendar import service_day, service_day_span

DIRECTIONS = {product: 1 if PRODUCTS[product].upward else -1 for product in METERED_RESERVE}
METERING = "metering"
BASELINES = "baselines"
DECLARATIONS = "declarations"
PARAMETERS = "prequalification parameters"


class Declaration(NamedTuple):
    """The MW that a non-BM unit offers over a span, and its utilisation price in £/MWh."""

    product: str
    submitted: float
    start: float
    end: float
    mw: Decimal
    price: Decimal | None


class Instruction(NamedTuple):
    """A call on a non-BM unit. It ramps from `start`, and back from `cease`. `mw` is unsigned."""

    product: str
    start: float
    cease: float | None
    mw: float
    rejected: bool = False
    price: Decimal | None = None


class RulingKind(StrEnum):
    INABILITY = "inability"
    EXCESSIVE_PRICE = "excessive-price"
    REJECTED_ACCEPTANCE = "rejected-acceptance"
    IT_FAULT = "it-fault"
    COST = "cost"
    WAIVER = "waiver"


class Ruling(NamedTuple):
    """A notice or a decision about every period that its span touches."""

    kind: str
    start: float
    end: float
    price: Decimal | None = None


class Duty(NamedTuple):
    """What one period asks of the unit."""

    product: str
    start: float
    mw: float
    edition: ReserveEdition

    @property
    def end(self) -> float:
        return self.start + PERIOD_SECONDS

    @property
    def direction(self) -> int:
        return DIRECTIONS[self.product]

    @property
    def gate(self) -> float:
        return self.start - self.edition.gate_minutes * 60


@lru_cache(maxsize=2**14)
def service_day_end(instant: float) -> float:
    """The end of the service day that holds an instant."""
    _, end = service_day_span(service_day(moment(instant)))
    return end.timestamp()


def held_by_period(contracts: Iterable[tuple[str, float, float]]) -> dict[float, set[str]]:
    """The products that a unit holds in each period, from each contract's product, start and end."""
    held: dict[float, set[str]] = defaultdict(set)
    for product, start, end in contracts:
        for period in periods_touched(start, end):
            held[period].add(product)
    return dict(held)


def frozen(level: Level, *, gate_minutes: float) -> Level | None:
    """20.1: the part of a baseline that lies in periods whose gate had not closed when it was notified."""
    earliest_start = level.notified_at + gate_minutes * 60
    first_open_period = ceil(earliest_start / PERIOD_SECONDS) * PERIOD_SECONDS
    if level.end <= first_open_period:
        return None
    return level.cut(max(level.start, first_open_period), level.end)


@dataclass(kw_only=True)
class Facts:
    """
    All that the checks know of one unit.

    A BM unit has a `unit_type` and Elexon's `data`. A non-BM unit has `parameters`, and the rest of its own files.

    `complete` names the kinds of data of which we hold all that was sent, so that a gap in them is the unit's fault.
    `metered_at` gives the time at which each period's metering arrived, where that is known.
    """

    is_bm: bool
    unit_type: UnitType | None = None
    data: UnitData = field(default_factory=lambda: UnitData({}))
    parameters: ReserveParameters | None = None
    baselines: Line = field(default_factory=Line)
    declarations: Sequence[Declaration] = ()
    instructions: Sequence[Instruction] = ()
    metering: Metering = field(default_factory=Metering)
    held: Mapping[float, set[str]] = field(default_factory=dict)
    rulings: Sequence[Ruling] = ()
    dearest: Dearest = field(default_factory=dict)
    complete: frozenset[str] = frozenset()
    metered_at: Mapping[float, float] = field(default_factory=dict)
    now: float = inf

    @property
    def baseline(self) -> Line:
        return self.data.lines["PN"] if self.is_bm else self.baselines

    @property
    def baseline_name(self) -> str:
        return "PN" if self.is_bm else BASELINES

    def has_baseline(self, start: float, end: float) -> bool:
        """Whether the baseline covers the whole of a span."""
        starts, ends = self._baseline_spans
        index = bisect_right(starts, start) - 1
        return index >= 0 and ends[index] >= end

    @cached_property
    def _baseline_spans(self) -> tuple[list[float], list[float]]:
        """The starts and the ends of the baseline's unbroken stretches."""
        starts: list[float] = []
        ends: list[float] = []
        for segment in self.baseline.segments:
            if ends and ends[-1] == segment.start:
                ends[-1] = segment.end
            else:
                starts.append(segment.start)
                ends.append(segment.end)
        return starts, ends

    def is_metered(self, period: float, edition: ReserveEdition) -> bool:
        return period in self.metering.whole_periods(edition.longest_gap_seconds)

    def is_metered_late(self, period: float, duty: Duty) -> bool:
        """Whether a period's metering came after the duty's deadline. Only the operator knows when it came."""
        if METERING not in self.complete or period not in self.metered_at:
            return False
        return self.metered_at[period] > self.data_deadline(duty.start, duty.edition)

    def holds(self, product: str, period: float) -> bool:
        return product in self.held.get(period, ())

    def other_services(self, product: str, period: float) -> list[str]:
        """The products of other services that the unit holds in a period."""
        held = self.held.get(period, ())
        if len(held) == 1 and product in held:
            return []
        service = PRODUCTS[product].service
        return sorted(other for other in held if PRODUCTS[other].service != service)

    def ruled(self, kind: RulingKind, period: float) -> list[Ruling]:
        """The rulings of one kind that touch a period."""
        if not self.rulings:
            return []
        end = period + PERIOD_SECONDS
        return [each for each in self.rulings if each.kind == kind and each.start < end and each.end > period]

    def data_deadline(self, period: float, edition: ReserveEdition) -> float:
        """20.7 and 20.8: when the period's data is due. An accepted IT fault makes it later."""
        hours = edition.fault_data_hours if self.ruled(RulingKind.IT_FAULT, period) else edition.data_hours
        return service_day_end(period) + hours * 3600

    def is_overdue(self, name: str, duty: Duty) -> bool:
        """Whether data of this kind that is lacking for the period now counts as never sent."""
        return name in self.complete and self.now >= self.data_deadline(duty.start, duty.edition)

    def declared(self, product: str, period: float) -> Sequence[Declaration]:
        """The declarations that touch a period, in the order of their submission."""
        return self._declarations_by_period.get((product, period), ())

    @cached_property
    def _declarations_by_period(self) -> dict[tuple[str, float], list[Declaration]]:
        found: dict[tuple[str, float], list[Declaration]] = defaultdict(list)
        for declaration in sorted(self.declarations, key=lambda each: each.submitted):
            for period in periods_touched(declaration.start, declaration.end):
                found[declaration.product, period].append(declaration)
        return found
