"""Guide 3.2.1: from breaches in single periods to events of default with their reach."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from contracts.tenders.rules.terms import Terms
from contracts.tenders.rules.windows import day_ahead_deadline
from monitoring.stor.rules.catalogue import Catalogue, Reach
from monitoring.stor.rules.facts import PERIOD, Declaration, RulingKind
from monitoring.stor.rules.outcomes import CallOff, Event, Standing
from monitoring.stor.rules.schedule import Slot, prevailing
from portal.kit.calendar import LONDON


class Breach(NamedTuple):
    """One check failing in one period."""

    code: str
    period: int
    detail: str
    manual: bool = False


def active(catalogue: Catalogue, terms: Terms) -> Catalogue:
    """The events that are looked for automatically under these terms."""
    return {code: kind for code, kind in catalogue.items() if kind.detects(terms.route)}


def _clock(instant: float) -> str:
    return f"{datetime.fromtimestamp(instant, LONDON):%H:%M on %d %b}"


def late_declaration(slot: Slot, watched: Catalogue) -> Iterator[Breach]:
    """DECL, if any of the window was undeclared at the deadline on the day before."""
    if "DECL" in watched:
        deadline = day_ahead_deadline(slot.window.day) + float(watched["DECL"].threshold) * 60
        if None in prevailing(slot, slot.window.start, slot.window.end, by=deadline):
            yield Breach("DECL", slot.window.start, f"The whole window was not declared by {_clock(deadline)}.")


def low_declarations(slot: Slot, period: int, standing: Iterable[Declaration], watched: Catalogue) -> Iterator[Breach]:
    """UNAV for each declaration below the contracted MW, or RDEC if it was made during the window."""
    mw = slot.season.terms.contracted_mw
    for declaration in standing:
        inside = slot.window.start <= declaration.submitted < slot.window.end
        code = "RDEC" if inside and "RDEC" in watched else "UNAV"
        if code in watched and declaration.mw * 100 < mw * watched[code].threshold:
            figures = f"{float(declaration.mw):g} MW of {float(mw):g} MW"
            yield Breach(code, period, f"Declared {figures} at {_clock(declaration.submitted)}.")


def delivery_breaches(call_off: CallOff, terms: Terms, watched: Catalogue) -> Iterator[Breach]:
    """RESP and CDEL. A call-off that awaits its metering, or never reached steady delivery, raises neither."""
    periods = [int(segment.start // PERIOD) * PERIOD for segment in call_off.steady]
    if call_off.pending or not periods:
        return
    reached = call_off.response_mw
    percent = call_off.steady_percent
    if "RESP" in watched and reached is not None and reached * 100 < terms.contracted_mw * watched["RESP"].threshold:
        figures = f"{float(reached):g} MW of {float(terms.contracted_mw):g} MW"
        yield Breach("RESP", periods[0], f"Delivering {figures} when the response time expired.")
    if "CDEL" in watched and percent is not None and percent < watched["CDEL"].threshold:
        detail = f"The call-off of {_clock(call_off.issued)} delivered {percent:.2f}% of its steady energy."
        yield from (Breach("CDEL", period, detail) for period in periods)


def manual_breaches(slot: Slot) -> Iterator[Breach]:
    for ruling in slot.rulings:
        if ruling.kind == RulingKind.DEFAULT:
            periods = filter(ruling.covers, range(slot.window.start, slot.window.end, PERIOD))
            yield from (Breach(ruling.code, period, ruling.reason, manual=True) for period in periods)


def _standing(slot: Slot, breach: Breach) -> Standing:
    kinds = {
        ruling.kind for ruling in slot.rulings if ruling.covers(breach.period) and ruling.code in ("", breach.code)
    }
    if RulingKind.FORCE_MAJEURE in kinds:
        return Standing.FORCE_MAJEURE
    return Standing.WAIVED if RulingKind.WAIVER in kinds else Standing.STANDS


def events_of(slot: Slot, breaches: Iterable[Breach], catalogue: Catalogue) -> tuple[Event, ...]:
    """A window's events. Breaches of one kind whose reaches touch make one event."""
    window = slot.window
    runs: dict[tuple[str, bool, Standing], list[Event]] = defaultdict(list)
    for breach in sorted(breaches, key=lambda breach: breach.period):
        kind = catalogue[breach.code]
        standing = _standing(slot, breach)
        start = window.start if kind.reach == Reach.WINDOW else breach.period
        end = breach.period + PERIOD if kind.reach == Reach.PERIOD else window.end
        run = runs[breach.code, breach.manual, standing]
        if run and run[-1].end >= start:
            run[-1] = replace(run[-1], end=end)
        else:
            run.append(
                Event(
                    code=kind.code,
                    group=kind.group,
                    description=kind.description,
                    detail=breach.detail,
                    start=start,
                    end=end,
                    penalised=kind.penalised,
                    manual=breach.manual,
                    standing=standing,
                )
            )
    events = [event for run in runs.values() for event in run]
    return tuple(sorted(events, key=lambda event: (event.start, event.code)))
