"""The operator's decisions, and delivery failure reports."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction
from django.db.models import Q

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.products import RESPONSE
from monitoring.operations import queries
from monitoring.operations.models import Decision, FailureReport
from monitoring.operations.services.rescoring import rescore
from monitoring.response.detail import score_in
from monitoring.response.rules import wording
from monitoring.withdrawals import services as withdrawals
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import (
    DAY,
    LONDON,
    MICROSECOND,
    EfaBlock,
    SettlementPeriod,
    add_business_days,
    london,
    london_date,
    spoken,
)
from portal.kit.errors import Refused

Kind = Decision.Kind
LONGEST_ONBOARDING = 14 * DAY
REPORT_BUSINESS_DAYS = 5
MAY_STAY_OPEN = (Kind.ENERGY_UNAVAILABLE, Kind.FORCE_MAJEURE, Kind.TERMINATION)


def check_onboarding(unit: Unit, products: Sequence[str], start: datetime, end: datetime) -> None:
    """Schedule 3 (ii): at most fourteen consecutive days, however many decisions they are spread over."""
    near = queries.decisions(unit, start - 2 * LONGEST_ONBOARDING, end + 2 * LONGEST_ONBOARDING).filter(
        kind=Kind.ONBOARDING
    )
    spans = [(other.start, other.end) for other in near if other.end and set(other.products) & set(products)]
    # Going through them forwards and then backwards joins every decision in the chain, on both sides.
    for other_start, other_end in [*sorted(spans), *sorted(spans, reverse=True)]:
        if other_start <= end and start <= other_end:
            start = min(start, other_start)
            end = max(end, other_end)
    if end.astimezone(LONDON) - start.astimezone(LONDON) > LONGEST_ONBOARDING:
        raise Refused(
            f"Onboarding grace lasts at most 14 days running, and this would run from {spoken(start)} to {spoken(end)}.",
            field="end",
        )


def _refuse_other_services(unit: Unit, start: datetime, end: datetime) -> None:
    """These decisions bear only on response, so one on a unit's reserve would be announced and do nothing."""
    held = Contract.objects.live().filter(Q(unit=unit) | Q(delivering_unit=unit)).overlapping(start, end)
    products = set(held.values_list("product", flat=True))
    if products and products.isdisjoint(RESPONSE):
        listed = ", ".join(sorted(products))
        raise Refused(f"{unit} holds only {listed} then, and this decision bears only on response.", field="unit")


@transaction.atomic
def decide(
    *,
    actor: Actor,
    unit: Unit,
    kind: str,
    products: Sequence[str],
    start: datetime,
    end: datetime | None,
    reason: str,
    now: datetime,
) -> Decision:
    actor.require(Can.OPERATE, company=unit.company_id)
    lock_units([unit.pk])
    if end is None and kind not in MAY_STAY_OPEN:
        raise Refused("This kind of decision needs an end.", field="end")
    if end is not None and end <= start:
        raise Refused("The end must be after the start.", field="end")
    if end and kind == Kind.WAIVER:
        _refuse_other_services(unit, start, end)
    if end and kind == Kind.ONBOARDING:
        check_onboarding(unit, products, start, end)
    if end and kind == Kind.UNAVAILABLE:
        start = EfaBlock.containing(start).start
        end = EfaBlock.containing(end - MICROSECOND).end
    alike = Decision.objects.in_force().filter(unit=unit, kind=kind, start=start, end=end, reason=reason)
    if same := next((each for each in alike if set(each.products) == set(products)), None):
        return same
    decision = Decision(
        unit=unit, kind=kind, products=list(products), start=start, end=end, reason=reason, decided_at=now
    )
    return _published(actor, decision, "Decided")


def withdraw(*, actor: Actor, decision: Decision, reason: str, now: datetime) -> Decision:
    """Deprecated: use `monitoring.withdrawals.services.withdraw`."""
    withdrawals.withdraw(actor=actor, kind="decision", record=decision, reason=reason, now=now)
    return decision


@transaction.atomic
def close(*, actor: Actor, decision: Decision, end: datetime) -> Decision:
    decision = _in_force(actor, decision)
    if decision.end or end <= decision.start:
        raise Refused("Only an open decision can be given an end, after its start.", field="end")
    decision.end = end
    rescore(decision.unit, end, None, why=f"{decision.get_kind_display()}: ended")
    return _published(actor, decision, "Ended")


def _in_force(actor: Actor, decision: Decision) -> Decision:
    actor.require(Can.OPERATE, company=decision.unit.company_id)
    decision = Decision.objects.select_for_update().get(pk=decision.pk)
    if decision.withdrawn_at:
        raise Refused("This decision has been withdrawn.")
    return decision


def _published(actor: Actor, decision: Decision, action: str) -> Decision:
    audit.save(actor, decision, action)
    notify(
        decision.unit.company_id,
        f"{decision} ({action.lower()})",
        body=decision.reason,
        url=f"/decisions/{decision.pk}/",
    )
    rescore(decision.unit, decision.start, decision.end, why=f"{decision.get_kind_display()}: {action.lower()}")
    return decision


def _draft(contract: Contract) -> str:
    results = list(contract.results.order_by("start"))
    scores = [score for result in results if (score := score_in(result.detail)) and score.cause]
    lines = [
        f"{contract.delivering_unit} held {contract.mw} MW of {contract.product} from {spoken(contract.start)}, "
        f"with K = {contract.outcome.k:.4f}."
    ]
    lines += [f"Period {SettlementPeriod(score.start).number}: {wording.fault(score)}" for score in scores]
    return "\n".join([*lines, "", "Underlying reason:", "", "What has been done to prevent it:"])


@transaction.atomic
def request_report(*, actor: Actor, contract: Contract, now: datetime) -> FailureReport:
    """15.7: asks for a failure report, which is due by the end of the fifth business day."""
    actor.require(Can.OPERATE, company=contract.company_id)
    if not contract.results.filter(k__lt=1).exists():
        raise Refused("A report can be asked for only where K is below 1.", field="contract")
    if FailureReport.objects.filter(contract=contract).exists():
        raise Refused("A report on this contract has already been asked for.", field="contract")
    due = london(add_business_days(london_date(now), REPORT_BUSINESS_DAYS) + DAY)
    report = FailureReport(
        contract=contract, unit=contract.delivering_unit, requested_at=now, due=due, text=_draft(contract)
    )
    audit.save(actor, report, "Requested")
    notify(
        report.unit.company_id,
        str(report),
        body=f"A draft is ready. It is due before {spoken(due)}.",
        url=f"/failure-reports/{report.pk}/",
        to=Can.SUBMIT,
    )
    return report


@transaction.atomic
def submit_report(*, actor: Actor, report: FailureReport, text: str, now: datetime) -> FailureReport:
    actor.require(Can.SUBMIT, company=report.unit.company_id)
    report = FailureReport.objects.select_for_update().get(pk=report.pk)
    if report.submitted_at:
        raise Refused("This report has been submitted.")
    report.text = text.replace("\r\n", "\n")
    report.submitted_at = now
    notify_operator(f"Submitted: {report}", url=f"/failure-reports/{report.pk}/")
    return audit.save(actor, report, "Submitted")
