"""The tables that STOR's files feed."""

from collections.abc import Sequence
from datetime import datetime

from django.db.models import QuerySet

from contracts.register.models import Unit
from monitoring.stor import formats, models, services
from monitoring.stor.rules.facts import first_clash
from monitoring.uploads.kinds import Span
from monitoring.uploads.row_stores import RowStore
from monitoring.uploads.stores import Change
from portal.accounts.roles import Can
from portal.kit.errors import Refused


class DeclarationStore(RowStore):
    name = "stor-declarations"
    fed_by = "STOR declarations"
    needs = (Can.TRADE, *services.RECORDERS)
    monitor = "stor"
    model = models.Declaration
    key = ("submitted_at", "start", "end")
    stated = ("mw",)
    ranks_by_id = True


class InstructionStore(RowStore):
    name = "stor-instructions"
    fed_by = "STOR instructions"
    needs = services.RECORDERS
    monitor = "stor"
    model = models.Instruction
    key = ("issued",)
    stated = ("ceased",)

    def extent(self, row: models.Instruction) -> tuple[datetime, datetime]:
        return row.issued, row.ceased or row.issued

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        if clash := first_clash(services.held_instructions(change.owner)):
            raise Refused(f"{formats.clash_message(*clash)} Withdraw one of them first.")
        return super().follow(change, start, end)


class RejectionStore(RowStore):
    name = "stor-rejections"
    fed_by = "STOR rejections"
    needs = services.RECORDERS
    monitor = "stor"
    model = models.Ruling
    key = ("start", "end", "kind")
    incidental = ("reason",)

    def live(self, unit: Unit) -> QuerySet[models.Ruling]:
        return super().live(unit).filter(kind=models.Ruling.Kind.REJECTION)


DECLARATIONS = DeclarationStore()
INSTRUCTIONS = InstructionStore()
REJECTIONS = RejectionStore()
