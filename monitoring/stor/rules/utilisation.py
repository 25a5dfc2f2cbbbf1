"""Guide 3.3: a call-off measured on minute metering."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import ceil, floor, inf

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
    """3.3.2: a call-off's ramp up, steady delivery and ramp down, each with its start and end.

    A cease before the response time cuts the ramp up short. `until`, the next call-off's start, cuts the ramp down.
    """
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
    """A span cut at the edges of settlement periods."""
    next_edge = (start // PERIOD + 1) * PERIOD
    boundaries = range(next_edge, ceil(end), PERIOD)
    return pairwise([start, *boundaries, end])


def is_contracted(slot: Slot | None) -> bool:
    return slot is not None and slot.optional is None


def is_reconciled(slot: Slot | None, start: float) -> bool:
    """Whether the season's delivery counts a segment. 3.4.2 leaves out excluded windows, and we add force majeure."""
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
    for slot in (own, served, pre_instructed):
        if is_contracted(slot):
            return slot
    return own or served


def _served(plan: Stages, schedule: Schedule) -> dict[Stage, Slot | None]:
    """The window of the delivery that each ramp leads into or out of."""
    served = {}
    for stage, start, _ in plan:
        if stage == Stage.STEADY:
            served[Stage.RAMP_UP] = schedule.at(float(start))
        elif stage == Stage.RAMP_DOWN:
            served[Stage.RAMP_DOWN] = schedule.at(float(start) - 1)
    return served


def _sign(terms: Terms) -> int:
    """A generator delivers by raising its metered MW, and a demand reducer by lowering it."""
    return 1 if terms.kind == Kind.GENERATOR else -1


def _segments(
    *, plan: Stages, terms: Terms, base: Fraction | None, metering: Metering, schedule: Schedule
) -> Iterator[Segment]:
    """3.3.3 to 3.3.5: the expected, delivered and capped energy of each segment, and its payment."""
    sign = _sign(terms)
    mw = Fraction(terms.contracted_mw)
    reached_steady = any(stage == Stage.STEADY for stage, _, _ in plan)
    served = _served(plan, schedule)
    for stage, first, last in plan:
        for start, end in _pieces(first, last, schedule, served.get(stage)):
            slot = _slot_of(start, schedule, served.get(stage))
            minutes = Fraction(end - start, 60)
            mw_minutes, metered = metering.over(start, end)
            mean_mw = mw if stage == Stage.STEADY else mw / 2
            expected = to_places(mean_mw * minutes / 60)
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


def _plans(instructions: Sequence[Instruction], schedule: Schedule) -> list[Stages]:
    """The stages of each of some ordered instructions. They are found last first, as each can cut the one before."""
    plans = []
    next_start: Instant | None = None
    for instruction in reversed(instructions):
        plan = stages(instruction, schedule.season_of(instruction).terms, until=next_start)
        plans.append(plan)
        if plan:
            _, next_start, _ = plan[0]
    return plans[::-1]


def _response_mw(instruction: Instruction, terms: Terms, *, base: Fraction | None, metering: Metering) -> Decimal:
    """The MW delivered when the response time expired.

    If it expires within a minute, that minute's mean takes in some of the ramp, so the next minute may serve instead.
    """
    due_minute = Fraction(instruction.issued, 60) + terms.response_minutes
    readings = [metering.mean_mw(minute, minute + 1) for minute in {floor(due_minute), ceil(due_minute)}]
    if base is None:
        return NO_ENERGY
    delivered = [_sign(terms) * (reading - base) for reading in readings if reading is not None]
    return to_places(max(delivered), 6) if delivered else NO_ENERGY


def _measure(
    instruction: Instruction, plan: Stages, *, metering: Metering, schedule: Schedule, is_too_soon: bool
) -> CallOff:
    season = schedule.season_of(instruction)
    # 3.3.1: the base load is the mean of the minute of issue and the three before it.
    base_end = instruction.issued // 60 + 1
    base = metering.mean_mw(base_end - BASE_MINUTES, base_end)
    _, base_readings = metering.whole_minutes(base_end - BASE_MINUTES, base_end)
    segments = tuple(_segments(plan=plan, terms=season.terms, base=base, metering=metering, schedule=schedule))
    return CallOff(
        season=season.name,
        issued=instruction.issued,
        ceased=instruction.ceased,
        base_mw=None if base is None else to_places(base, 6),
        response_mw=_response_mw(instruction, season.terms, base=base, metering=metering),
        segments=segments,
        notes=tuple(_notes(readings=base_readings, segments=segments, too_soon=is_too_soon)),
    )


def measure_call_offs(*, instructions: Sequence[Instruction], metering: Metering, schedule: Schedule) -> list[CallOff]:
    """Each instruction as a measured call-off, in time order."""
    ordered = sorted(set(instructions))
    call_offs = []
    rested_at = -inf
    for instruction, plan in zip(ordered, _plans(ordered, schedule), strict=True):
        is_too_soon = instruction.issued < rested_at
        call_off = _measure(instruction, plan, metering=metering, schedule=schedule, is_too_soon=is_too_soon)
        call_offs.append(call_off)
        stopped = call_off.segments[-1].end if call_off.segments else instruction.ceased
        recovered = instruction.ceased + schedule.season_of(instruction).terms.recovery_minutes * 60
        rested_at = max(recovered, stopped + BASE_MINUTES * 60)
    return call_offs
