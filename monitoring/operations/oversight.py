"""Deprecated. Load a block's facts with `monitoring.assessment.loading`, and pass them to the assessment."""

from datetime import datetime

from monitoring.assessment.loading import UnitRecords
from monitoring.assessment.released import found_for
from monitoring.assessment.rules.scored_time import as_scored
from monitoring.response.oversight import Oversight
from monitoring.response.queries import Duties
from monitoring.response.rules.findings import NO_RULING, Ruling
from monitoring.response.rules.samples import Samples
from monitoring.response.series import Columns
from portal.kit.calendar import EfaBlock, from_micros


class Operations(Oversight):
    def adjusted(self, duties: Duties, samples: Samples) -> Samples:
        last = from_micros(samples.t_us[-1])
        records = UnitRecords(duties.unit, from_micros(samples.t_us[0]), EfaBlock.containing(last).end)
        return as_scored(samples, records.facts(EfaBlock.containing(last)))

    def rulings(
        self, duties: Duties, start: datetime, end: datetime, columns: Columns | None
    ) -> dict[tuple[str, datetime], Ruling]:
        found = found_for(duties, start, end, columns)
        products = {duty.key: duty.product for duty in found.span.part.duties}
        rulings = {(products[key], begins): known.ruling for (key, begins), known in found.periods.items()}
        return {key: ruling for key, ruling in rulings.items() if ruling != NO_RULING}
