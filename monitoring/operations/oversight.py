"""Tells the scoring of response what the running of the contract means for each period."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from monitoring.operations.findings import SOURCES, Note, Span
from monitoring.operations.models import Decision
from monitoring.operations.records import records_of
from monitoring.operations.rules import arming
from monitoring.response import store
from monitoring.response.models import SampleHour
from monitoring.response.oversight import Oversight
from monitoring.response.queries import Duties
from monitoring.response.rules.findings import Ruling
from monitoring.response.rules.samples import ALL_PRODUCTS, Masks, Samples, mask_of
from monitoring.response.series import Columns
from portal.kit.calendar import MICROSECOND, EfaBlock, from_micros, periods_between

# The effects of which a ruling lists every finding. Of any other, it keeps the last.
LISTED = ("unavailable", "withheld", "flagged", "doubted", "notified_late", "costs")
# 5.6 forgives running out of energy, however it was notified, but not a missing baseline or a later ruling.
LIFTED_IF_DEEMED_AVAILABLE = ("OUTG", "UNAV", "ARM")


class Operations(Oversight):
    def adjusted(self, duties: Duties, samples: Samples) -> Samples:
        """
        The samples as they are to be scored.

        6.1 and 6.18: time under an obeyed disarming, or inside a notified outage, is not scored.

        Both are marked by clearing the products' `armed` bits. The operator's decision to score a unit as armed
        overrules a disarming, but not an outage.
        """
        start = from_micros(samples.t_us[0])
        end = from_micros(samples.t_us[-1]) + MICROSECOND
        records = records_of(duties, start, end)
        orders = [instruction.order for instruction in records.instructions if instruction.issued_at < end]
        armed = _armed_as_instructed(duties, samples, orders, start=start, end=end)
        for decision in records.decisions:
            if decision.kind == Decision.Kind.ARMED:
                during = slice(samples.index(decision.start), samples.index(decision.end or end))
                armed[during] |= mask_of(decision.products)
        for outage in records.outages:
            during = slice(samples.index(outage.notified_in_time_from), samples.index(outage.end or end))
            armed[during] &= ALL_PRODUCTS ^ mask_of(outage.products)
        return replace(samples, armed=armed)

    def rulings(
        self, duties: Duties, start: datetime, end: datetime, columns: Columns | None
    ) -> dict[tuple[str, datetime], Ruling]:
        operational = store.load(duties.unit, SampleHour.Stream.OPERATIONAL, start, end)
        span = Span(duties, duties.held(EfaBlock.containing(start), start), start, end, columns, operational)
        notes: dict[tuple[str, datetime], list[Note]] = defaultdict(list)
        for source in SOURCES:
            for note in source(span):
                for product in set(note.products) & set(span.held.volumes_mw):
                    notes[product, note.start].append(note)
        return {key: _ruling(own) for key, own in notes.items()}


def _armed_as_instructed(
    duties: Duties, samples: Samples, orders: Sequence[arming.Order], *, start: datetime, end: datetime
) -> Masks:
    """A copy of the `armed` masks, less what obeyed instructions disarmed. Obedience is judged period by period."""
    armed = samples.armed.copy()
    if not orders:
        return armed
    for period in periods_between(start, end):
        own = slice(samples.index(period.start), samples.index(period.end))
        stack = duties.held(EfaBlock.containing(period.start), period.start).stack
        if disarming := arming.disarming(samples[own], orders, stack):
            armed[own] &= ~disarming.unscored
    return armed


def _ruling(notes: Sequence[Note]) -> Ruling:
    """The ruling that one product's notes on one period add up to."""
    parts: dict[str, Any] = dict.fromkeys(LISTED, ())
    for note in notes:
        if note.effect in LISTED:
            parts[note.effect] += (note.finding,)
        else:
            parts[note.effect] = note.finding
    if "deemed_available" in parts:
        for effect in ("unavailable", "notified_late", "doubted"):
            parts[effect] = tuple(found for found in parts[effect] if found.code not in LIFTED_IF_DEEMED_AVAILABLE)
    is_scored_as_armed = any(found.clause == "6.18" for found in parts["flagged"])
    if is_scored_as_armed:
        parts["doubted"] = tuple(found for found in parts["doubted"] if found.code != "ARM")
    return Ruling(**parts)
