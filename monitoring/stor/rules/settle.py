"""One unit's seasons, from its facts to its payments."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from math import inf

from contracts.tenders.rules.terms import Route
from contracts.tenders.rules.windows import Season
from monitoring.stor.rules.availability import MOST_PENALTY_PERCENT, inspect_window, pay_window
from monitoring.stor.rules.balancing import called_off_runs, measure_run
from monitoring.stor.rules.catalogue import STANDARD, Catalogue
from monitoring.stor.rules.events import Breach, active, delivery_breaches
from monitoring.stor.rules.facts import Facts
from monitoring.stor.rules.outcomes import ZERO, CallOff, Settlement
from monitoring.stor.rules.schedule import Schedule
from monitoring.stor.rules.utilisation import measure_call_offs, stages


def _call_offs(schedule: Schedule, facts: Facts) -> list[CallOff]:
    """Every exclusion is settled first, because it decides the rate of the call-offs that follow."""
    runs = called_off_runs(facts.balancing, schedule)
    instructions = [i for i in facts.instructions if not runs or schedule.season_of(i).terms.route == Route.NON_BM]
    for instruction in instructions:
        provided_anything = bool(stages(instruction, schedule.season_of(instruction).terms))
        if provided_anything:
            schedule.exclude_after(instruction)
    found = measure_call_offs(instructions=instructions, metering=facts.metering, schedule=schedule)
    found += [measure_run(run=run, data=facts.balancing, schedule=schedule) for run in runs]
    return sorted(found, key=lambda call_off: call_off.issued)


def _held_for_data(call_off: CallOff, data_due_until: float) -> CallOff:
    unmeasured = call_off.base_mw is None and call_off.response_mw is not None
    if call_off.ceased <= data_due_until or not (unmeasured or any(s.missing_minutes for s in call_off.segments)):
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
    """Windows that end after `now` are upcoming. Data missing after `data_due_until` is awaited, not held against."""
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
    defaults = Counter(each.slot.window.day.replace(day=1) for each in inspections if each.penalised)
    windows = tuple(
        pay_window(each, penalty_percent=min(MOST_PENALTY_PERCENT, defaults[each.slot.window.day.replace(day=1)]))
        for each in inspections
    )
    return Settlement(tuple(schedule.seasons), windows, tuple(call_offs))
