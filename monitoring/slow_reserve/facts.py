"""How the facts of Quick and Slow Reserve are withdrawn, and the sums that a trial of that compares."""

from collections.abc import Collection, Iterator
from datetime import datetime
from typing import Any

from monitoring.results.tasks import check_soon
from monitoring.slow_reserve import queries
from monitoring.slow_reserve.describing import overlap_in_words
from monitoring.slow_reserve.models import (
    ReserveBaseline,
    ReserveDeclaration,
    ReserveInstruction,
    ReserveRuling,
    ReserveUtilisation,
)
from monitoring.slow_reserve.rules.calls import first_overlap
from monitoring.slow_reserve.rules.facts import RulingKind
from monitoring.slow_reserve.services import MONITOR, RECORDERS
from monitoring.withdrawals import trials
from monitoring.withdrawals.effects import Sum
from monitoring.withdrawals.kinds import FactKind, register
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from portal.kit.money import ZERO


class _SpanKind(FactKind):
    def follow(self, record: Any, *, why: str) -> None:
        check_soon(MONITOR, unit=record.unit, start=record.start, end=record.end, why=why)


@register
class DeclarationKind(_SpanKind):
    name = "reserve-declaration"
    model = ReserveDeclaration
    permission = (Can.TRADE, Can.OPERATE)


@register
class BaselineKind(_SpanKind):
    name = "reserve-baseline"
    model = ReserveBaseline
    permission = (Can.TRADE, Can.SUBMIT)

    def measured_span(self, record: ReserveBaseline) -> tuple[datetime, datetime]:
        return record.start, record.end


@register
class NoticeOrDecisionKind(_SpanKind):
    name = "reserve-ruling"
    model = ReserveRuling
    permission = (Can.TRADE, Can.OPERATE)
    tells_operator = True

    def is_open_to(self, actor: Actor, record: ReserveRuling) -> bool:
        return record.kind == RulingKind.INABILITY or actor.can(Can.OPERATE)


@register
class InstructionKind(FactKind):
    name = "reserve-instruction"
    model = ReserveInstruction
    permission = RECORDERS

    def refuse_clash(self, record: ReserveInstruction) -> None:
        same = ReserveInstruction.objects.in_force().filter(
            unit=record.unit, product=record.product, start=record.start
        )
        if same.exists():
            raise Refused("It cannot be restored, because the same instruction has been given again since.")

    def follow(self, record: ReserveInstruction, *, why: str) -> None:
        if not record.withdrawn_at:
            overlap = first_overlap(queries.instructions_of(record.unit, record.start, record.start))
            if overlap:
                raise Refused(f"It cannot be restored. {overlap_in_words(str(record.unit), overlap)}")
        check_soon(MONITOR, unit=record.unit, start=record.start, end=record.start + queries.REACH, why=why)


@register
class RejectionKind(InstructionKind):
    """The rejection of an instruction. To undo its withdrawal, reject the instruction again."""

    name = "reserve-rejection"
    permission = (Can.TRADE, *RECORDERS)  # type: ignore[assignment]

    def label(self, record: ReserveInstruction) -> str:
        return f"The rejection of {record}"

    def stands(self, record: ReserveInstruction) -> bool:
        return record.rejected and not record.withdrawn_at

    def is_withdrawn(self, record: ReserveInstruction) -> bool:
        return False

    def withdraw(self, *, actor: Actor, record: ReserveInstruction, now: datetime) -> None:
        record.rejected = False
        record.save(update_fields=["rejected"])
        self.follow(record, why=f"{self.label(record)} was withdrawn")


@trials.compares
def utilisation(unit_ids: Collection[int]) -> Iterator[Sum]:
    for row in ReserveUtilisation.objects.filter(unit__in=unit_ids).select_related("unit").defer("working"):
        yield Sum(
            key=("utilisation", row.unit_id, row.start, row.product, row.instructed),
            company_id=row.unit.company_id,
            unit=row.unit.identifier,
            item=f"{row.product} utilisation",
            start=row.start,
            amount=row.payment or ZERO,
        )
