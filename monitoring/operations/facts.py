"""How each fact of a response contract's running is withdrawn, and what must then be checked again."""

from datetime import datetime
from typing import Any

from django.db.models import Max, Min, QuerySet
from django.utils import timezone

from contracts.register.queries import lock_units
from monitoring.assessment.expiry import require_samples
from monitoring.operations.models import Alert, Baseline, Decision, FpnFlag, Instruction, Outage, ReplacementCost
from monitoring.operations.services import baselines, decisions
from monitoring.operations.services.rescoring import baseline_changed, require_samples_for_baselines, rescore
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
        require_samples_for_baselines(record.unit, record.start, record.start + HALF_HOUR)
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
        require_samples_for_baselines(record.unit, starts[0], starts[-1] + HALF_HOUR)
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
        require_samples(record.unit_id, record.issued_at, self._superseded_at(record))
        if record.withdrawn_at:
            unanswered = Alert.objects.filter(kind=Alert.Kind.INSTRUCTION, subject=str(record.pk), resolved_at=None)
            unanswered.update(resolved_at=timezone.now())
        rescore(record.unit, record.issued_at, None, why=why)

    def _superseded_at(self, record: Instruction) -> datetime | None:
        """When later instructions have spoken for all of its products."""
        left = set(record.products)
        later = Instruction.objects.in_force().filter(unit=record.unit_id, issued_at__gt=record.issued_at)
        for instruction in later.order_by("issued_at"):
            left -= set(instruction.products)
            if not left:
                return instruction.issued_at
        return None


@register
class DecisionKind(FactKind):
    name = "decision"
    model = Decision
    permission = (Can.OPERATE,)

    def refuse_clash(self, record: Decision) -> None:
        if record.end and record.kind == Decision.Kind.ONBOARDING:
            decisions.check_onboarding(record.unit, record.products, record.start, record.end)

    def follow(self, record: Decision, *, why: str) -> None:
        if record.kind == Decision.Kind.ARMED:  # It decides which samples are scored.
            require_samples(record.unit_id, record.start, record.end)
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
