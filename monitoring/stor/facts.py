"""How STOR's declarations, instructions and rulings are withdrawn, and the sums that a trial of that compares."""

from collections.abc import Collection, Iterator

from monitoring.results.tasks import check_soon
from monitoring.stor import rulings, services
from monitoring.stor.models import CallOff, Declaration, Instruction, Ruling
from monitoring.withdrawals import trials
from monitoring.withdrawals.effects import Sum
from monitoring.withdrawals.kinds import FactKind, register
from portal.accounts.roles import Can
from portal.kit.errors import Refused


@register
class DeclarationKind(FactKind):
    name = "stor-declaration"
    model = Declaration
    permission = (Can.TRADE, Can.OPERATE)

    def follow(self, record: Declaration, *, why: str) -> None:
        check_soon("stor", unit=record.unit, start=record.start, end=record.end, why=why)


@register
class InstructionKind(FactKind):
    name = "stor-instruction"
    model = Instruction
    permission = services.RECORDERS

    def refuse_clash(self, record: Instruction) -> None:
        try:
            services.refuse_overlap(record)
        except Refused as clash:
            raise Refused(f"It cannot be restored. {clash}") from None

    def follow(self, record: Instruction, *, why: str) -> None:
        check_soon("stor", unit=record.unit, start=record.issued, end=record.ceased or record.issued, why=why)


@register
class RulingKind(FactKind):
    name = "stor-ruling"
    model = Ruling
    permission = (Can.OPERATE,)

    def follow(self, record: Ruling, *, why: str) -> None:
        check_soon("stor", unit=record.unit, start=record.start, end=record.end, why=why)
        rulings.announce_ruling(record, "withdrawn" if record.withdrawn_at else "restored")


@trials.compares
def utilisation(unit_ids: Collection[int]) -> Iterator[Sum]:
    for call_off in CallOff.objects.filter(unit__in=unit_ids).select_related("unit").defer("data"):
        yield Sum(
            key=("call-off", call_off.unit_id, call_off.start),
            company_id=call_off.unit.company_id,
            unit=call_off.unit.identifier,
            item="STOR utilisation",
            start=call_off.start,
            amount=call_off.payment,
            status=call_off.state,
        )
