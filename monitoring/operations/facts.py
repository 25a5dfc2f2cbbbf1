"""How each fact of a response contract's running is withdrawn, and what must then be checked again."""

from datetime import datetime
from typing import Any

from django.db.models import Max, Min, QuerySet
from django.utils import timezone

from contracts.register.queries import lock_units
from monitoring.operations.models import Alert, Baseline, Decision, FpnFlag, Instruction, Outage, ReplacementCost
from monitoring.operations.services import baselines, decisions
from monitoring.operations.services.rescoring import baseline_changed, rescore
from monitoring.withdrawals.kinds import FactKind, register
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, spoken


@register
class OutageKind(FactKind):
    name = "outage"
    model = Outage
    permission = (Can.SUBMIT,)
    tells_operator = True

    def is_operators_own(self, record: Outage) -> bool:
        return record.recorded_by_operator

    def follow(self, record: Outage, *, why: str) -> None:
        rescore(record.unit, record.start, record.end, why=why)


class _EndKind(FactKind):
    """The end of an outage or a decision. Without it, the record is open again."""

    def stands(self, record: Any) -> bool:
        return record.end is not None and not record.withdrawn_at

    def is_withdrawn(self, record: Any) -> bool:
        return record.end is None and record.withdrawn_end is not None and not record.withdrawn_at

    def withdraw(self, *, actor: Actor, record: Any, now: datetime) -> None:
        record.withdrawn_end = record.end
        record.end = None
        record.save(update_fields=["end", "withdrawn_end"])
        rescore(record.unit, record.withdrawn_end, None, why=f"{self.label(record)} was withdrawn")

    def restore(self, *, actor: Actor, record: Any, now: datetime) -> None:
        record.end = record.withdrawn_end
        record.withdrawn_end = None
        record.save(update_fields=["end", "withdrawn_end"])
        rescore(record.unit, record.end, None, why=f"{self.label(record)} was restored")


@register
class ReturnKind(_EndKind):
    name = "return"
    model = Outage
    permission = (Can.SUBMIT,)

    def label(self, record: Outage) -> str:
        return f"{record.unit}'s return from its outage of {spoken(record.start)}"


@register
class BaselineKind(FactKind):
    name = "baseline"
    model = Baseline
    permission = (Can.SUBMIT,)

    def measured_span(self, record: Baseline) -> tuple[datetime, datetime]:
        return record.start, record.start + HALF_HOUR

    def follow(self, record: Baseline, *, why: str) -> None:
        baselines.refresh_current(record.unit, [record.start])
        baseline_changed(record.unit, record.start, record.start + HALF_HOUR, why=why)


@register
class SubmissionKind(FactKind):
    """All the periods of baseline that were submitted with the record."""

    name = "baseline-submission"
    model = Baseline
    permission = (Can.SUBMIT,)

    def label(self, record: Baseline) -> str:
        return f"{record.unit}'s submission of baselines at {spoken(record.submitted_at)}"

    def measured_span(self, record: Baseline) -> tuple[datetime, datetime]:
        starts = self._sent_with(record).aggregate(first=Min("start"), last=Max("start"))
        return starts["first"], starts["last"] + HALF_HOUR

    def withdraw(self, *, actor: Actor, record: Baseline, now: datetime) -> None:
        self._mark(self._sent_with(record).filter(withdrawn_at=None), record, withdrawn_at=now)

    def restore(self, *, actor: Actor, record: Baseline, now: datetime) -> None:
        self._mark(self._sent_with(record).filter(withdrawn_at=record.withdrawn_at), record, withdrawn_at=None)

    def _sent_with(self, record: Baseline) -> QuerySet[Baseline]:
        return Baseline.objects.filter(unit=record.unit_id, submitted_at=record.submitted_at)

    def _mark(self, rows: QuerySet[Baseline], record: Baseline, *, withdrawn_at: datetime | None) -> None:
        starts = sorted(rows.values_list("start", flat=True))
        rows.update(withdrawn_at=withdrawn_at)
        baselines.refresh_current(record.unit, starts)
        why = f"{self.label(record)} was {'withdrawn' if withdrawn_at else 'restored'}"
        baseline_changed(record.unit, starts[0], starts[-1] + HALF_HOUR, why=why)


@register
class InstructionKind(FactKind):
    name = "instruction"
    model = Instruction
    permission = (Can.OPERATE,)

    def follow(self, record: Instruction, *, why: str) -> None:
        if record.withdrawn_at:
            unanswered = Alert.objects.filter(kind=Alert.Kind.INSTRUCTION, subject=str(record.pk), resolved_at=None)
            unanswered.update(resolved_at=timezone.now())
        rescore(record.unit, record.issued_at, None, why=why)


@register
class DecisionKind(FactKind):
    name = "decision"
    model = Decision
    permission = (Can.OPERATE,)

    def refuse_clash(self, record: Decision) -> None:
        if record.end and record.kind == Decision.Kind.ONBOARDING:
            decisions.check_onboarding(record.unit, record.products, record.start, record.end)

    def follow(self, record: Decision, *, why: str) -> None:
        rescore(record.unit, record.start, record.end, why=why)


@register
class DecisionEndKind(_EndKind):
    name = "decision-end"
    model = Decision
    permission = (Can.OPERATE,)

    def label(self, record: Decision) -> str:
        return f"The end of {record}"

    def stands(self, record: Decision) -> bool:
        return record.kind in decisions.MAY_STAY_OPEN and super().stands(record)


@register
class CostKind(FactKind):
    name = "replacement-cost"
    model = ReplacementCost
    permission = (Can.OPERATE,)

    def company_id(self, record: ReplacementCost) -> int:
        return record.company_id

    def lock(self, record: ReplacementCost) -> None:
        lock_units([record.contract.unit_id])

    def follow(self, record: ReplacementCost, *, why: str) -> None:
        rescore(record.contract.unit, record.contract.start, record.contract.end, why=why)


@register
class FpnFlagKind(FactKind):
    name = "fpn-flag"
    model = FpnFlag
    permission = (Can.OPERATE,)

    def follow(self, record: FpnFlag, *, why: str) -> None:
        rescore(record.unit, record.since, None, why=why)
