"""The tables that the files of Quick and Slow Reserve feed."""

from collections.abc import Sequence
from datetime import datetime

from monitoring.slow_reserve import queries, services
from monitoring.slow_reserve.models import ReserveBaseline, ReserveDeclaration, ReserveInstruction
from monitoring.uploads.kinds import Span
from monitoring.uploads.models import Part
from monitoring.uploads.row_stores import RowStore
from monitoring.uploads.stores import Change
from portal.accounts.roles import Can


class DeclarationStore(RowStore):
    name = "reserve-declarations"
    fed_by = "Reserve declarations"
    needs = (Can.TRADE, *services.RECORDERS)
    monitor = services.MONITOR
    model = ReserveDeclaration
    key = ("submitted_at", "product", "start", "end")
    stated = ("mw", "price")
    ranks_by_id = True


class BaselineStore(RowStore):
    name = "reserve-baselines"
    fed_by = "Reserve baselines"
    needs = (Can.TRADE, Can.SUBMIT, *services.RECORDERS)
    monitor = services.MONITOR
    model = ReserveBaseline
    key = ("submitted_at", "start", "end")
    stated = ("from_mw", "to_mw")
    ranks_by_id = True

    def measured_span(self, part: Part) -> tuple[datetime, datetime]:
        drafts = [self.draft_of(part.unit, values) for values in part.data["rows"]]
        return min(draft.start for draft in drafts), max(draft.end for draft in drafts)


class InstructionStore(RowStore):
    name = "reserve-instructions"
    fed_by = "Reserve instructions"
    needs = services.RECORDERS
    monitor = services.MONITOR
    model = ReserveInstruction
    key = ("start", "product")
    stated = ("cease", "mw", "price", "rejected")

    def extent(self, row: ReserveInstruction) -> tuple[datetime, datetime]:
        return row.start, row.start + queries.REACH

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        services.refuse_overlaps(change.owner, start, end - queries.REACH)
        return super().follow(change, start, end)


DECLARATIONS = DeclarationStore()
BASELINES = BaselineStore()
INSTRUCTIONS = InstructionStore()
