"""Guide 3.2.1 and 3.4.1: what each window earns."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from contracts.awards.splitting import NOT_SPLIT, split_of
from contracts.tenders.rules.terms import Route, Terms
from monitoring.stor.rules.balancing import inspect_period
from monitoring.stor.rules.catalogue import BESIDE_RESPONSE, Catalogue
from monitoring.stor.rules.events import Breach, events_of, late_declaration, low_declarations, manual_breaches
from monitoring.stor.rules.facts import PERIOD, Declaration, Facts, RulingKind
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
    """What is known of one period. `balancing` holds a BM unit's figures for its backing sheet."""

    start: int
    declared_mw: Decimal | None
    metered_mwh: Decimal | None
    missing: tuple[str, ...]
    balancing: dict[str, float | None]
    doubt: str = ""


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
    """A period's metered MWh, and how many of its minutes were metered."""
    if terms.route == Route.BM and start in facts.balancing.metered_mwh:
        return to_places(facts.balancing.metered_mwh[start]), 30
    watt_minutes, minutes = facts.metering.whole_minutes(start // 60, start // 60 + 30)
    if not minutes:
        return None, 0
    return ratio_to_places(watt_minutes, 60 * WATTS_PER_MW), minutes


class _PeriodFindings(NamedTuple):
    reading: Reading
    breaches: list[Breach]
    is_waiting: bool


def _declared_mw(declared: Sequence[Declaration], facts: Facts, terms: Terms) -> Decimal | None:
    """The least MW declared for a period. Where no declarations are given at all, the unit is taken as available."""
    if declared:
        return min(declaration.mw for declaration in declared)
    return terms.contracted_mw if facts.declarations is None else None


def _inspect_period(
    *,
    slot: Slot,
    start: int,
    declared: Sequence[Declaration],
    facts: Facts,
    watched: Catalogue,
    upcoming: bool,
    data_due: bool,
) -> _PeriodFindings:
    terms = slot.season.terms
    breaches = list(low_declarations(slot, start, declared, watched))
    missing: tuple[str, ...] = ()
    figures: dict[str, float | None] = {}
    if terms.route == Route.BM and not upcoming:
        excesses, missing, figures = inspect_period(data=facts.balancing, terms=terms, start=start, watched=watched)
        for code, excess, detail in excesses:
            if code in watched and excess > watched[code].threshold:
                breaches.append(Breach(code, start, detail))
    # A parameter that never comes is no default, so the period goes on waiting. Metering that never comes is one.
    is_waiting = bool(missing)
    metered_mwh, minutes = _metered(facts, terms, start)
    if "METR" in watched and minutes < watched["METR"].threshold:
        missing += ("B1610" if terms.route == Route.BM else METERING,)
        if data_due:
            breaches.append(Breach("METR", start, f"{minutes} of the period's 30 minutes were metered."))
        else:
            is_waiting = True
    split = split_of("STOR", facts.held_beside[start]) if start in facts.held_beside else NOT_SPLIT
    breaches += [Breach(BESIDE_RESPONSE.code, start, split.in_words)] if split.prevailing else []
    doubt = split.in_words if split.doubtful else ""
    reading = Reading(start, _declared_mw(declared, facts, terms), metered_mwh, missing, figures, doubt)
    return _PeriodFindings(reading, breaches, is_waiting)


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
    """A window's readings and events. `watched` is the part of the catalogue that is looked for automatically."""
    window = slot.window
    breaches = [*deliveries, *manual_breaches(slot)]
    if facts.declarations is not None:
        breaches += late_declaration(slot, watched)
    readings = []
    waiting = set()
    throughout = prevailing(slot, window.start, window.end)
    for start in range(window.start, window.end, PERIOD):
        standing = throughout if len(throughout) == 1 else prevailing(slot, start, start + PERIOD)
        found = _inspect_period(
            slot=slot,
            start=start,
            declared=[declaration for declaration in standing if declaration],
            facts=facts,
            watched=watched,
            upcoming=upcoming,
            data_due=data_due,
        )
        readings.append(found.reading)
        breaches += found.breaches
        if found.is_waiting:
            waiting.add(start)
    can_default = not (slot.optional or upcoming)
    kinds = {BESIDE_RESPONSE.code: BESIDE_RESPONSE, **catalogue}
    events = events_of(slot, breaches, kinds) if breaches and can_default else ()
    return Inspection(slot, readings, events, frozenset(waiting), upcoming)


def _state(inspection: Inspection, periods: Sequence[Period]) -> State:
    if inspection.slot.optional:
        return inspection.slot.optional
    if inspection.upcoming:
        return State.UPCOMING
    if any(period.payment is None for period in periods):
        return State.AWAITING_DATA
    judged = [period for period in periods if not period.force_majeure]
    failed = [period for period in judged if period.failure_flag == 0]
    if failed:
        return State.LOST if len(failed) == len(judged) else State.PART_PAID
    return State.FORCE_MAJEURE if any(period.force_majeure for period in periods) else State.PAID


def pay_window(inspection: Inspection, *, penalty_percent: int) -> WindowOutcome:
    """What each period of an inspected window earns, once the month's penalty is known."""
    slot = inspection.slot
    window = inspection.slot.window
    earned = availability_payment(slot.season.terms, penalty_percent)
    standing = [event for event in inspection.events if event.standing == Standing.STANDS]
    excuses = [ruling for ruling in slot.rulings if ruling.kind == RulingKind.FORCE_MAJEURE]
    periods = []
    for start, declared_mw, metered_mwh, missing, figures, doubt in inspection.readings:
        failed = slot.optional is not None or any(event.start <= start < event.end for event in standing)
        excused = any(ruling.covers(start) for ruling in excuses)
        payment: Decimal | None = earned
        if failed or excused:
            payment = ZERO
        elif inspection.upcoming or start in inspection.waiting:
            payment = None
        failure_flag = 0 if failed else 1
        periods.append(Period(start, declared_mw, metered_mwh, failure_flag, excused, payment, missing, figures, doubt))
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
