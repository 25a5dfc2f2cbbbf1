"""Guide 3.3: a call-off measured on minute metering."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from contracts.tenders.rules.terms import Kind, Route, Terms
from monitoring.stor.rules.facts import PERIOD, Instruction, RulingKind
from monitoring.stor.rules.metering import Instant, Metering
from monitoring.stor.rules.outcomes import ZERO, CallOff, Segment, Stage, State, to_places
from monitoring.stor.rules.schedule import Schedule, Slot
from portal.kit.money import to_penny

BASE_MINUTES = 4
NO_ENERGY = Decimal("0.000")
Stages = list[tuple[Stage, Instant, Instant]]


def stages(instruction: Instruction, terms: Terms, *, until: Instant | None = None) -> Stages:
    """3.3.2. A cease before the response time cuts the ramp up short; `until`, the next ramp up, cuts the ramp down."""
    mw = Fraction(terms.contracted_mw)
    ceased = instruction.ceased
    due = instruction.issued + terms.response_minutes * 60
    rising = max(Fraction(instruction.issued), due - 60 * mw / Fraction(terms.ramp_up))
    if ceased <= rising:
        return []
    stopped: Instant = ceased + 60 * mw / Fraction(terms.ramp_down)
    found: Stages = [
        (Stage.RAMP_UP, rising, min(due, ceased)),
        (Stage.STEADY, due, ceased),
        (Stage.RAMP_DOWN, ceased, stopped if until is None else min(stopped, until)),
    ]
    return [(stage, start, end) for stage, start, end in found if end > start]


def _by_period(start: Instant, end: Instant) -> Iterator[tuple[Instant, Instant]]:
    boundaries = range((start // PERIOD + 1) * PERIOD, -(-end // PERIOD) * PERIOD, PERIOD)
    return pairwise([start, *boundaries, end])


def is_contracted(slot: Slot | None) -> bool:
    return slot is not None and slot.optional is None


def is_reconciled(slot: Slot | None, start: float) -> bool:
    """3.4.2 leaves excluded windows out of the season's delivery. We leave force majeure out too."""
    if slot is None:
        return True
    period = int(start // PERIOD) * PERIOD
    excused = any(ruling.kind == RulingKind.FORCE_MAJEURE and ruling.covers(period) for ruling in slot.rulings)
    return slot.optional != State.EXCLUDED and not excused


def _pieces(
    first: Instant, last: Instant, schedule: Schedule, served: Slot | None
) -> Iterator[tuple[Instant, Instant]]:
    """A stage cut at period boundaries, and wherever a pre-instruction window ends the optional rate."""
    for start, end in _by_period(first, last):
        ahead = schedule.contracted_ahead(float(start))
        if ahead and start < ahead.opens < end and not is_contracted(_slot_of(start, schedule, served)):
            yield start, ahead.opens
            yield ahead.opens, end
        else:
            yield start, end


def _slot_of(start: Instant, schedule: Schedule, served: Slot | None) -> Slot | None:
    """3.2.2: the window that sets a segment's rate. `served` is the one that a ramp leads into or out of."""
    own = schedule.at(float(start))
    ahead = schedule.contracted_ahead(float(start))
    pre_instructed = ahead if ahead and ahead.opens <= start else None
    return next(filter(is_contracted, (own, served, pre_instructed)), own or served)


def _served(plan: Stages, schedule: Schedule) -> dict[Stage, Slot | None]:
    """The window of the delivery that each ramp leads into or out of."""
    served = {}
    for stage, start, _ in plan:
        if stage == Stage.STEADY:
            served[Stage.RAMP_UP] = schedule.at(float(start))
        elif stage == Stage.RAMP_DOWN:
            served[Stage.RAMP_DOWN] = schedule.at(float(start) - 1)
    return served


def _segments(
    *, plan: Stages, terms: Terms, base: Fraction | None, metering: Metering, schedule: Schedule
) -> Iterator[Segment]:
    sign = 1 if terms.kind == Kind.GENERATOR else -1
    mw = Fraction(terms.contracted_mw)
    reached_steady = any(stage == Stage.STEADY for stage, _, _ in plan)
    served = _served(plan, schedule)
    for stage, first, last in plan:
        for start, end in _pieces(first, last, schedule, served.get(stage)):
            slot = _slot_of(start, schedule, served.get(stage))
            minutes = Fraction(end - start, 60)
            mw_minutes, metered = metering.over(start, end)
            expected = to_places(mw * minutes / (60 if stage == Stage.STEADY else 120))
            delivered = NO_ENERGY if base is None else to_places(sign * (mw_minutes - base * metered) / 60)
            capped = max(NO_ENERGY, min(expected, delivered))
            rate = terms.utilisation_rate if is_contracted(slot) else terms.optional_rate
            yield Segment(
                start=float(start),
                end=float(end),
                stage=stage,
                contracted=is_contracted(slot),
                window_number=slot.window.number if slot else None,
                expected_mwh=expected,
                delivered_mwh=delivered,
                capped_mwh=capped,
                rate=rate,
                payment=to_penny(capped * rate) if terms.route == Route.NON_BM else ZERO,
                missing_minutes=float(minutes - metered),
                reconciled=reached_steady and is_reconciled(slot, float(start)),
            )


def _notes(*, readings: int, segments: Sequence[Segment], too_soon: bool) -> Iterator[str]:
    if not readings:
        yield "None of the four base-load minutes was metered, so no delivery can be measured."
    elif readings < BASE_MINUTES:
        yield f"The base load rests on {readings} of its {BASE_MINUTES} minutes; the others were not metered."
    if missing := sum(segment.missing_minutes for segment in segments):
        yield f"Metering is missing for {missing:.4g} minute(s), which deliver nothing."
    if not any(segment.stage == Stage.STEADY for segment in segments):
        yield "Ceased before the response time expired: response and delivery are not judged."
    if too_soon:
        yield "Issued inside the last call-off's ramp down or recovery, which may have raised or lowered the base load."


def measure_call_offs(*, instructions: Sequence[Instruction], metering: Metering, schedule: Schedule) -> list[CallOff]:
    ordered = sorted(set(instructions))
    seasons = [schedule.season_of(instruction) for instruction in ordered]
    plans: list[Stages] = []
    until: Instant | None = None
    for instruction, season in zip(reversed(ordered), reversed(seasons), strict=True):
        plans.append(stages(instruction, season.terms, until=until))
        until = plans[-1][0][1] if plans[-1] else until

    call_offs = []
    rested = float("-inf")
    for instruction, season, plan in zip(ordered, seasons, reversed(plans), strict=True):
        terms = season.terms
        after = instruction.issued // 60 + 1
        base = metering.mean_mw(after - BASE_MINUTES, after)
        segments = tuple(_segments(plan=plan, terms=terms, base=base, metering=metering, schedule=schedule))
        due = instruction.issued // 60 + terms.response_minutes
        reached = metering.mean_mw(due, due + 1)
        sign = 1 if terms.kind == Kind.GENERATOR else -1
        readings = metering.whole_minutes(after - BASE_MINUTES, after)[1]
        call_offs.append(
            CallOff(
                season=season.name,
                issued=instruction.issued,
                ceased=instruction.ceased,
                base_mw=None if base is None else to_places(base, 6),
                response_mw=NO_ENERGY if base is None or reached is None else to_places(sign * (reached - base), 6),
                segments=segments,
                notes=tuple(_notes(readings=readings, segments=segments, too_soon=instruction.issued < rested)),
            )
        )
        stopped = segments[-1].end if segments else instruction.ceased
        rested = max(instruction.ceased + terms.recovery_minutes * 60, stopped + BASE_MINUTES * 60)
    return call_offs
