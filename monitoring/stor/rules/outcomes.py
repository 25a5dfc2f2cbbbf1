"""What a unit's settlement comes to. These are stored as JSON: add fields only with a default."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction

from contracts.tenders.rules.windows import Season
from monitoring.stor.rules.catalogue import Group

ZERO = Decimal("0.00")


class State(StrEnum):
    PAID = "paid"
    PART_PAID = "part-paid"
    LOST = "lost"
    FORCE_MAJEURE = "force-majeure"
    AWAITING_DATA = "awaiting-data"
    UPCOMING = "upcoming"
    REJECTED = "rejected"
    EXCLUDED = "excluded"
    NOT_OFFERED = "not-offered"


OPTIONAL_STATES = frozenset({State.REJECTED, State.EXCLUDED, State.NOT_OFFERED})


class Stage(StrEnum):
    RAMP_UP = "ramp-up"
    STEADY = "steady"
    RAMP_DOWN = "ramp-down"


class Standing(StrEnum):
    STANDS = "stands"
    WAIVED = "waived"
    FORCE_MAJEURE = "force-majeure"


@dataclass(frozen=True, slots=True)
class Event:
    """An event of default, which reaches the periods from `start` to `end`."""

    code: str
    group: Group
    description: str
    detail: str
    start: int
    end: int
    penalised: bool
    manual: bool
    standing: Standing


@dataclass(frozen=True, slots=True)
class Period:
    """One period of a window. `payment` is None until it is known, and `balancing` has a BM unit's own figures."""

    start: int
    declared_mw: Decimal | None
    metered_mwh: Decimal | None
    failure_flag: int
    force_majeure: bool
    payment: Decimal | None
    missing: tuple[str, ...] = ()
    balancing: dict[str, float | None] = field(default_factory=dict)
    doubt: str = ""  # Why its pay is at risk, if it is.


@dataclass(frozen=True, slots=True)
class WindowOutcome:
    season: str
    day: date
    number: int
    start: int
    end: int
    state: State
    penalty_percent: int
    period_value: Decimal
    periods: tuple[Period, ...]
    events: tuple[Event, ...]

    @property
    def payment(self) -> Decimal:
        return sum((period.payment for period in self.periods if period.payment), ZERO)

    def events_at(self, period: Period) -> list[Event]:
        """The events that stand, and reach a period."""
        standing = [event for event in self.events if event.standing == Standing.STANDS]
        return [event for event in standing if event.start <= period.start < event.end]


@dataclass(frozen=True, slots=True)
class Segment:
    """One stage of a call-off within one settlement period. `reconciled` says that the season's delivery counts it."""

    start: float
    end: float
    stage: Stage
    contracted: bool
    window_number: int | None
    expected_mwh: Decimal
    delivered_mwh: Decimal
    capped_mwh: Decimal
    rate: Decimal
    payment: Decimal
    missing_minutes: float = 0
    reconciled: bool = True
    notified_mwh: Decimal | None = None


@dataclass(frozen=True, slots=True)
class CallOff:
    """A measured instruction. While it is `pending` its metering is awaited, and it neither earns nor fails."""

    season: str
    issued: int
    ceased: int
    base_mw: Decimal | None
    response_mw: Decimal | None
    segments: tuple[Segment, ...]
    notes: tuple[str, ...] = ()
    pending: bool = False
    failures: tuple[str, ...] = ()

    @property
    def payment(self) -> Decimal:
        return sum((segment.payment for segment in self.segments), ZERO)

    @property
    def steady(self) -> list[Segment]:
        return [segment for segment in self.segments if segment.stage == Stage.STEADY]

    @property
    def steady_percent(self) -> Decimal | None:
        expected = sum(segment.expected_mwh for segment in self.steady)
        delivered = sum((segment.delivered_mwh for segment in self.steady), ZERO)
        return 100 * delivered / expected if expected else None


@dataclass(frozen=True)
class Settlement:
    seasons: tuple[Season, ...]
    windows: tuple[WindowOutcome, ...]
    call_offs: tuple[CallOff, ...]

    @property
    def availability_total(self) -> Decimal:
        return sum((window.payment for window in self.windows), ZERO)

    @property
    def utilisation_total(self) -> Decimal:
        return sum((call_off.payment for call_off in self.call_offs), ZERO)


def ratio_to_places(numerator: int, denominator: int, places: int = 3) -> Decimal:
    """A quotient to so many places. Halves go away from zero, and nothing is rounded on the way."""
    units = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return Decimal(units if numerator >= 0 else -units).scaleb(-places)


def to_places(value: Fraction | float, places: int = 3) -> Decimal:
    exact = Fraction(f"{value:.9f}") if isinstance(value, float) else Fraction(value)
    return ratio_to_places(exact.numerator, exact.denominator, places)
