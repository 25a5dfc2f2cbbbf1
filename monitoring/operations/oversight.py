"""Rules on each period from everything but its K factor."""

from collections import defaultdict
from dataclasses import replace
from datetime import datetime
from typing import Any

from monitoring.operations import queries
from monitoring.operations.findings import SOURCES, Span
from monitoring.operations.models import Decision
from monitoring.response import store
from monitoring.response.models import SampleHour
from monitoring.response.oversight import Oversight
from monitoring.response.queries import Duties
from monitoring.response.rules.payment import Ruling
from monitoring.response.rules.samples import Samples, mask_of
from monitoring.response.series import Columns
from portal.kit.calendar import MICROSECOND, EfaBlock, from_micros

LISTED = ("unavailable", "withheld", "flagged")


class Operations(Oversight):
    def adjusted(self, duties: Duties, samples: Samples) -> Samples:
        span = from_micros(samples.t_us[0]), from_micros(samples.t_us[-1]) + MICROSECOND
        for decision in queries.decisions(duties.unit, *span).filter(kind=Decision.Kind.ARMED):
            armed = samples.armed.copy()
            armed[samples.index(decision.start) : samples.index(decision.end or span[1])] |= mask_of(decision.products)
            samples = replace(samples, armed=armed)
        return samples

    def rulings(
        self, duties: Duties, start: datetime, end: datetime, columns: Columns | None
    ) -> dict[tuple[str, datetime], Ruling]:
        operational = store.load(duties.unit, SampleHour.Stream.OPERATIONAL, start, end)
        span = Span(duties, duties.held(EfaBlock.containing(start)), start, end, columns, operational)
        found: dict[tuple[str, datetime], dict[str, Any]] = defaultdict(dict)
        for source in SOURCES:
            for note in source(span):
                for product in set(note.products) & set(span.held.volumes_mw):
                    own = found[product, note.start]
                    own[note.effect] = (
                        (*own.get(note.effect, ()), note.finding) if note.effect in LISTED else note.finding
                    )
        for own in (own for own in found.values() if "deemed_available" in own):
            # 5.6 forgives running out of energy, however it was notified, but not a missing baseline or a later ruling.
            own["unavailable"] = tuple(f for f in own.get("unavailable", ()) if f.code not in ("OUTG", "UNAV"))
        return {key: Ruling(**own) for key, own in found.items()}
