"""Deprecated. The assessment has its own `Span`, which needs no database."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.assessment.rules.span import Note
from monitoring.operations.records import Records, records_of
from monitoring.response.queries import Duties
from monitoring.response.rules.scoring import Held
from monitoring.response.series import Columns, within
from portal.kit.calendar import HALF_HOUR, periods_between

__all__ = ["Note", "Span"]


@dataclass(frozen=True)
class Span:
    """Whole periods in which a unit's contracts do not change, with their data. `performance` begins a period early."""

    duties: Duties
    held: Held
    start: datetime
    end: datetime
    performance: Columns | None
    operational: Columns | None

    @cached_property
    def unit(self) -> Unit:
        """The unit as it stood at delivery."""
        return self.duties.unit_at(self.held.block.start)

    @cached_property
    def contracts(self) -> list[Contract]:
        return self.duties.contracts_at(self.start)

    @cached_property
    def records(self) -> Records:
        return records_of(self.duties, self.start, self.end)

    def starts(self, start: datetime | None = None, end: datetime | None = None) -> list[datetime]:
        """The start of each of the span's periods that overlaps a time."""
        start = max(self.start, start or self.start)
        end = min(self.end, end or self.end)
        return [period.start for period in periods_between(start, end)] if start < end else []

    def performance_in(self, start: datetime) -> Columns | None:
        return _in_period(self.performance, start)

    def operational_in(self, start: datetime) -> Columns | None:
        return _in_period(self.operational, start)


def _in_period(columns: Columns | None, start: datetime) -> Columns | None:
    if columns is None:
        return None
    own = within(columns, start, start + HALF_HOUR)
    return own if len(own["t"]) else None
