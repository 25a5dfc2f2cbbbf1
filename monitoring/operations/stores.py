"""Works out a unit's baselines and FPN flags from the files in force, and from what people have typed."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.template.defaultfilters import pluralize

from monitoring.operations.models import Baseline, FpnFlag
from monitoring.operations.services import fpn_flags
from monitoring.operations.services.rescoring import baseline_changed, require_samples_for_baselines, rescore
from monitoring.uploads.kinds import Span
from monitoring.uploads.models import Part
from monitoring.uploads.row_stores import Rows, RowStore, Values
from monitoring.uploads.stores import EARLIEST, LATEST, Change
from portal.accounts import audit
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR


class BaselineStore(RowStore):
    """Each submission for a period is a row, and the last to be received is current."""

    name = "baselines"
    fed_by = "Baselines"
    model = Baseline
    key = ("start", "submitted_at")
    stated = ("profile", "energy_mwh")

    def extent(self, row: Baseline) -> tuple[datetime, datetime]:
        return row.start, row.start + HALF_HOUR

    def measured_span(self, part: Part) -> tuple[datetime, datetime]:
        return part.start, part.end

    def lay(self, part: Part, *, over: Rows) -> None:
        """A period that a file sends again unchanged is left alone."""
        if part.reading_id is None:
            super().lay(part, over=over)
            return
        current = {values["start"]: self.draft_of(part.unit, values).segments for values in over.values()}
        news = [row for row in part.data["rows"] if current.get(row["start"]) != self.draft_of(part.unit, row).segments]
        super().lay(Part(data={"rows": news}), over=over)

    def write(self, change: Change, *, gone: list[Any], altered: list[tuple[Any, Any]], new: list[Any]) -> None:
        for draft in new:
            draft.is_current = False
        super().write(change, gone=gone, altered=altered, new=new)
        if new:
            audit.record(change.actor, new[0], f"Submitted baselines for {len(new)} period{pluralize(len(new))}")

    def rebuild(self, change: Change, held: Sequence[Part]) -> Sequence[Span]:
        spans = super().rebuild(change, held)
        last_keys = {values["start"]: key for key, values in self.standing_within(change, held).items()}
        present = self.present(change)
        within = Baseline.objects.filter(unit=change.owner, start__gte=change.start, start__lt=change.end)
        within.filter(is_current=True).update(is_current=False)
        Baseline.objects.filter(pk__in=[present[key].pk for key in last_keys.values()]).update(is_current=True)
        return spans

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        if not change.is_news:
            require_samples_for_baselines(change.owner, start, end)
        baseline_changed(change.owner, start, end, why=change.why)
        return []


class FpnFlagStore(RowStore):
    name = "fpn-flags"
    fed_by = "Elexon's list of BM units"
    needs = (Can.OPERATE,)
    model = FpnFlag
    key = ("since",)
    stated = ("is_set",)
    incidental = ("source",)

    def scope(self, change: Change) -> tuple[datetime, datetime]:
        """Whether a later list was news depends on every flag before it."""
        return EARLIEST, LATEST

    reach = scope

    def extent(self, row: FpnFlag) -> tuple[datetime, datetime]:
        return row.since, row.since

    def amends(self, *, given: Values, typed: Values) -> bool:
        return False

    def lay(self, part: Part, *, over: Rows) -> None:
        """A list's flag is recorded only if it is news."""
        if part.reading_id:
            before = [key for key in over if self.instant_of(key) <= part.start]
            if before and self.is_same(over[max(before, key=self.instant_of)], part.data["rows"][0]):
                return
        super().lay(part, over=over)

    def write(self, change: Change, *, gone: list[Any], altered: list[tuple[Any, Any]], new: list[Any]) -> None:
        super().write(change, gone=gone, altered=altered, new=[])
        for flag in new:
            fpn_flags.record(
                actor=change.actor, unit=flag.unit, is_set=flag.is_set, since=flag.since, source=flag.source
            )

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        rescore(change.owner, start, None, why=change.why)
        return []


BASELINES = BaselineStore()
FPN_FLAGS = FpnFlagStore()
