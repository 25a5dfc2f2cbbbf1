"""One unit's seasons, from its facts to its payments."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from math import inf

from contracts.tenders.rules.terms import Route
from contracts.tenders.rules.windows import Season
from monitoring.stor.rules.availability import MOST_PENALTY_PERCENT, Inspection, inspect_window, pay_window
from monitoring.stor.rules.balancing import called_off_runs, measure_run
from monitoring.stor.rules.catalogue import STANDARD, Catalogue
from monitoring.stor.rules.events import Breach, active, delivery_breaches
from monitoring.stor.rules.facts import Facts
from monitoring.stor.rules.outcomes import ZERO, CallOff, Settlement, WindowOutcome
from monitoring.stor.rules.schedule import Schedule
from monitoring.stor.rules.utilisation import measure_call_offs, stages


def _call_offs(schedule: Schedule, facts: Facts) -> list[CallOff]:
    """Measures every call-off. Exclusions are settled first, because they decide the rate of those that follow."""
    runs = called_off_runs(facts.balancing, schedule)
    instructions = list(facts.instructions)
    if runs:  # A BM unit's acceptances take the place of any instructions that were given for it.
        instructions = [each for each in instructions if schedule.season_of(each).terms.route == Route.NON_BM]
    for instruction in instructions:
        provided_anything = bool(stages(instruction, schedule.season_of(instruction).terms))
        if provided_anything:
            schedule.exclude_after(instruction)
    found = measure_call_offs(instructions=instructions, metering=facts.metering, schedule=schedule)
    found += [measure_run(run=run, data=facts.balancing, schedule=schedule) for run in runs]
    return sorted(found, key=lambda call_off: call_off.issued)


def _held_for_data(call_off: CallOff, data_due_until: float) -> CallOff:
    """The call-off, made pending if it lacks metering that may still come."""
    is_non_bm = call_off.response_mw is not None
    lacks_base_load = is_non_bm and call_off.base_mw is None
    lacks_minutes = any(segment.missing_minutes for segment in call_off.segments)
    if call_off.ceased <= data_due_until or not (lacks_base_load or lacks_minutes):
        return call_off
    segments = tuple(replace(segment, payment=ZERO, reconciled=False) for segment in call_off.segments)
    return replace(call_off, segments=segments, pending=True)


def settle(
    *,
    seasons: Sequence[Season],
    facts: Facts,
    catalogue: Catalogue = STANDARD,
    now: float = inf,
    data_due_until: float = inf,
) -> Settlement:
    """Settles a unit's windows and call-offs.

    A window that ends after `now` is upcoming. Data for a time after `data_due_until` is awaited if it is missing.
    """
    schedule = Schedule(seasons, facts)
    terms = {season.name: season.terms for season in seasons}
    watched = {season.name: active(catalogue, season.terms) for season in seasons}
    call_offs = []
    deliveries: dict[int, list[Breach]] = defaultdict(list)
    for measured in _call_offs(schedule, facts):
        call_off = _held_for_data(measured, data_due_until)
        breaches = list(delivery_breaches(call_off, terms[call_off.season], watched[call_off.season]))
        call_offs.append(replace(call_off, failures=tuple(sorted({breach.code for breach in breaches}))))
        for breach in breaches:
            if slot := schedule.at(breach.period):
                deliveries[slot.window.start].append(breach)

    inspections = [
        inspect_window(
            slot=slot,
            facts=facts,
            catalogue=catalogue,
            watched=watched[slot.season.name],
            deliveries=deliveries.get(slot.window.start, ()),
            upcoming=slot.window.end > now,
            data_due=slot.window.end <= data_due_until,
        )
        for slot in schedule.slots
    ]
    return Settlement(tuple(schedule.seasons), _paid(inspections), tuple(call_offs))


def _month_of(inspection: Inspection) -> date:
    return inspection.slot.window.day.replace(day=1)


def _paid(inspections: Sequence[Inspection]) -> tuple[WindowOutcome, ...]:
    """3.4.1: each window with an event takes 1% off every period of its month, up to a limit."""
    defaults = Counter(_month_of(inspection) for inspection in inspections if inspection.penalised)
    return tuple(
        pay_window(inspection, penalty_percent=min(MOST_PENALTY_PERCENT, defaults[_month_of(inspection)]))
        for inspection in inspections
    )
