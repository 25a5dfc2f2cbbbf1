"""Guide 3.2.1 and 3.4.1: what each window earns."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from contracts.tenders.rules.terms import Route, Terms
from monitoring.stor.rules.balancing import inspect_period
from monitoring.stor.rules.catalogue import Catalogue
from monitoring.stor.rules.events import Breach, events_of, late_declaration, low_declarations, manual_breaches
from monitoring.stor.rules.facts import PERIOD, Facts, RulingKind
from monitoring.stor.rules.metering import WATTS_PER_MW
from monitoring.stor.rules.outcomes import (
    ZERO,
    Event,
    Period,
    Standing,
    State,
    WindowOutcome,
    ratio_to_places,
    to_places,
)
from monitoring.stor.rules.schedule import Slot, prevailing
from portal.kit.money import to_penny

MOST_PENALTY_PERCENT = 30
METERING = "metering"


class Reading(NamedTuple):
    start: int
    declared_mw: Decimal | None
    metered_mwh: Decimal | None
    missing: tuple[str, ...]
    balancing: dict[str, float | None]


class Inspection(NamedTuple):
    """A window before the month's penalty is known. `waiting` holds the periods whose data may still come."""

    slot: Slot
    readings: list[Reading]
    events: tuple[Event, ...] = ()
    waiting: frozenset[int] = frozenset()
    upcoming: bool = False

    @property
    def penalised(self) -> bool:
        return any(event.penalised and event.standing == Standing.STANDS for event in self.events)


def availability_payment(terms: Terms, penalty_percent: int) -> Decimal:
    """CM × CR × 0.5 × (1 − MP/100), for a period whose failure flag is 1."""
    return to_penny(terms.contracted_mw * terms.availability_rate * (100 - penalty_percent) / 200)


def _metered(facts: Facts, terms: Terms, start: int) -> tuple[Decimal | None, int]:
    """(MWh, minutes that it covers)."""
    if terms.route == Route.BM and start in facts.balancing.metered_mwh:
        return to_places(facts.balancing.metered_mwh[start]), 30
    watt_minutes, minutes = facts.metering.whole_minutes(start // 60, start // 60 + 30)
    return ratio_to_places(watt_minutes, 60 * WATTS_PER_MW) if minutes else None, minutes


def inspect_window(
    *,
    slot: Slot,
    facts: Facts,
    catalogue: Catalogue,
    watched: Catalogue,
    deliveries: Sequence[Breach],
    upcoming: bool,
    data_due: bool,
) -> Inspection:
    terms = slot.season.terms
    window = slot.window
    breaches = [*deliveries, *manual_breaches(slot)]
    readings = []
    waiting = set()
    if facts.declarations is not None:
        breaches += late_declaration(slot, watched)
    throughout = prevailing(slot, window.start, window.end)
    for start in range(window.start, window.end, PERIOD):
        standing = throughout if len(throughout) == 1 else prevailing(slot, start, start + PERIOD)
        declared = [declaration for declaration in standing if declaration]
        breaches += low_declarations(slot, start, declared, watched)
        declared_mw = min(d.mw for d in declared) if declared else None
        metered_mwh, minutes = _metered(facts, terms, start)
        missing: tuple[str, ...] = ()
        figures: dict[str, float | None] = {}
        if terms.route == Route.BM and not upcoming:
            beyond, missing, figures = inspect_period(data=facts.balancing, terms=terms, start=start, watched=watched)
            if missing:  # Unlike metering, a parameter that never comes is no default: the period goes on waiting.
                waiting.add(start)
            breaches += [
                Breach(code, start, detail)
                for code, excess, detail in beyond
                if code in watched and excess > watched[code].threshold
            ]
        if "METR" in watched and minutes < watched["METR"].threshold:
            missing += ("B1610" if terms.route == Route.BM else METERING,)
            if data_due:
                breaches.append(Breach("METR", start, f"{minutes} of the period's 30 minutes were metered."))
        if missing and not data_due:
            waiting.add(start)
        assumed = terms.contracted_mw if facts.declarations is None else None
        readings.append(Reading(start, assumed if declared_mw is None else declared_mw, metered_mwh, missing, figures))
    events = events_of(slot, breaches, catalogue) if breaches and not (slot.optional or upcoming) else ()
    return Inspection(slot, readings, events, frozenset(waiting), upcoming)


def _state(inspection: Inspection, periods: Sequence[Period]) -> State:
    if inspection.slot.optional:
        return inspection.slot.optional
    if inspection.upcoming:
        return State.UPCOMING
    if any(period.payment is None for period in periods):
        return State.AWAITING_DATA
    flags = {period.failure_flag for period in periods if not period.force_majeure}
    if 0 in flags:
        return State.PART_PAID if 1 in flags else State.LOST
    return State.FORCE_MAJEURE if any(period.force_majeure for period in periods) else State.PAID


def pay_window(inspection: Inspection, *, penalty_percent: int) -> WindowOutcome:
    slot = inspection.slot
    window = inspection.slot.window
    earned = availability_payment(slot.season.terms, penalty_percent)
    standing = [event for event in inspection.events if event.standing == Standing.STANDS]
    excuses = [ruling for ruling in slot.rulings if ruling.kind == RulingKind.FORCE_MAJEURE]
    periods = []
    for start, declared_mw, metered_mwh, missing, figures in inspection.readings:
        failed = slot.optional is not None or any(event.start <= start < event.end for event in standing)
        excused = any(ruling.covers(start) for ruling in excuses)
        unknown = inspection.upcoming or start in inspection.waiting
        payment = ZERO if failed or excused else None if unknown else earned
        periods.append(Period(start, declared_mw, metered_mwh, int(not failed), excused, payment, missing, figures))
    return WindowOutcome(
        season=slot.season.name,
        day=window.day,
        number=window.number,
        start=window.start,
        end=window.end,
        state=_state(inspection, periods),
        penalty_percent=penalty_percent,
        period_value=availability_payment(slot.season.terms, 0),
        periods=tuple(periods),
        events=inspection.events,
    )
