"""Opening a dispute, and each way in which it can end (Schedule 4, paragraphs 2 to 5)."""

from datetime import datetime
from decimal import Decimal

from django.conf import settings
from django.db import transaction

from contracts.awards.models import Contract
from contracts.terms.products import RESPONSE
from monitoring.operations.services.decisions import decide
from monitoring.results.models import EventOfDefault
from monitoring.withdrawals import trials
from monitoring.withdrawals.effects import Effect
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import add_months, london_date
from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds
from settlement.disputes import matching, overlaps, queries, tasks
from settlement.disputes.models import Comparison, Difference, Dispute, Message
from settlement.disputes.services import outcomes, thread
from settlement.statements.models import Line, Statement
from settlement.statements.rules import timetable
from settlement.statements.services import parties

Status = Dispute.Status
MOST_PERIODS = 20_000
MOST_WAIVED = 200
REMEDIES = {
    "waive": "Waive the disputed response blocks",
    "results": "Revise from the results as they now stand",
    "sum": "Pay a sum",
    "none": "Change nothing: the claim fails",
}


def _subject(about: queries.Disputable, *, periods: int) -> str:
    """A dispute's title, which says so if the dispute cannot hold every period."""
    cut_short = f" (its {MOST_PERIODS:,} dearest periods)" if periods > MOST_PERIODS else ""
    return str(about)[: 300 - len(cut_short)] + cut_short


def _is_a_draft(about: queries.Disputable) -> bool:
    if isinstance(about, Line):
        return about.statement.is_draft
    return isinstance(about, Statement) and about.is_draft


def _in_time(about: queries.Disputable, ground: str, now: datetime) -> queries.Limits:
    """The deadlines for disputing a record. A notice that is too early or too late is refused."""
    limits = queries.limits(about)
    today = london_date(now)
    _, month = queries.month_of(about)
    has_ended = month < add_months(today, 0)
    if limits is None or _is_a_draft(about) or not has_ended:
        day = timetable.written(timetable.statement_day(month))
        raise Refused(f"Only an issued statement can be disputed. The one for {month:%B %Y} is due on {day}.")
    last_day = limits.last_day(ground)
    if last_day and today > last_day:
        advice = "Only fraud reopens the month."
        if today <= limits.correct_by:
            advice = f"Until {timetable.written(limits.correct_by)} you can still notify a correction."
        raise Refused(f"The last day for a {ground} was {timetable.written(last_day)}. {advice}", field="ground")
    return limits


def _comparison_of(about: queries.Disputable) -> Comparison | None:
    if isinstance(about, Difference):
        return about.comparison
    return about if isinstance(about, Comparison) else None


def _refuse_stale(comparison: Comparison | None) -> None:
    """Refuses a stale comparison, whose claim would come from old figures and its evidence from new ones."""
    if comparison and matching.is_stale(comparison):
        message = "Our figures have changed since this comparison. Compare again, and dispute the new one."
        raise Refused(message, url=f"/comparisons/{comparison.pk}/")


def _claim(about: queries.Disputable, claimed: Decimal | None) -> Decimal:
    """A claim is what the provider is owed. It is below zero only where a comparison shows that it was overpaid."""
    at_stake = queries.at_stake(about)
    least = min(ZERO, at_stake) if isinstance(about, Difference) else ZERO
    if claimed is None:
        return max(least, at_stake)
    if claimed < least:
        message = f"Give what you are owed, without a minus sign. A claim of {pounds(claimed)} would be charged to you."
        raise Refused(message, field="claimed")
    return claimed


@transaction.atomic
def open_dispute(
    *,
    actor: Actor,
    about: queries.Disputable,
    text: str,
    now: datetime,
    ground: str = Dispute.Ground.DISAGREEMENT,
    claimed: Decimal | None = None,
    attachments: thread.Files = (),
) -> Dispute:
    """Paragraphs 2 and 4: gives notice of a dispute, and queues the making of its evidence pack."""
    company, month = queries.month_of(about)
    actor.require(Can.DISPUTE, company=company)
    parties.lock(company)
    limits = _in_time(about, ground, now)
    if isinstance(about, Comparison) and not queries.differences_of(about).exists():
        raise Refused("The operator's figures are nowhere below ours. To dispute another difference, open it.")
    _refuse_stale(_comparison_of(about))
    results = list(queries.results_of(about).values_list("pk", flat=True)[: MOST_PERIODS + 1])
    if len(results) > MOST_PERIODS and isinstance(about, Comparison):
        raise Refused(f"A dispute holds at most {MOST_PERIODS:,} periods. Compare fewer units at a time.")
    dispute = Dispute(
        company_id=company,
        month=month,
        statement=limits.statement,
        line=about if isinstance(about, Line) else None,
        event=about if isinstance(about, EventOfDefault) else None,
        comparison=_comparison_of(about),
        line_keys=queries.line_keys_of(about),
        subject=_subject(about, periods=len(results)),
        ground=ground,
        claimed=_claim(about, claimed),
        opened_at=now,
        notice_by=limits.last_day(ground),
        answer_by=timetable.answer_day(month, london_date(now)),
    )
    audit.save(actor, dispute, "Opened")
    dispute.results.add(*results[:MOST_PERIODS])
    overlaps.check(dispute)
    thread.write(actor, dispute, Message.Kind.NOTICE, text, now, amount=dispute.claimed, attachments=attachments)
    tasks.attach_evidence.enqueue(
        dispute_id=dispute.pk, difference_id=about.pk if isinstance(about, Difference) else None
    )
    return dispute


@transaction.atomic
def accept(*, actor: Actor, dispute: Dispute, amount: Decimal, now: datetime) -> Dispute:
    """
    Settles a dispute for the other side's offer.

    `amount` repeats the offer, so that no one accepts a figure that changed while they were reading it.
    """
    dispute = thread.locked(actor, dispute)
    offer = queries.standing_offer(dispute)
    if offer is None or (offer.side == thread.side_of(actor) and not settings.SHADOW):
        raise Refused("The other side has no offer standing.")
    if offer.amount != amount:
        raise Refused(f"The offer now stands at {pounds(offer.amount or Decimal(0))}.", field="amount")
    outcomes.pay(dispute, amount)
    return _close(actor, dispute, Status.AGREED, f"Accepted the offer of {pounds(amount)}.", now, revise=True)


@transaction.atomic
def refer(*, actor: Actor, dispute: Dispute, expert: str, text: str, now: datetime) -> Dispute:
    """Paragraph 3: refers a dispute to an Expert. Either side may, until a sum is agreed or an Expert has spoken."""
    dispute = thread.locked(actor, dispute, statuses=(Status.OPEN, Status.REJECTED, Status.AGREED))
    if not dispute.is_referable:
        raise Refused("That cannot be done now. The dispute has been settled, or its revision is being issued.")
    if not dispute.is_live:
        parties.lock(dispute.company_id)
        overlaps.check(dispute)
    dispute.status = Status.REFERRED
    dispute.expert = expert
    dispute.closed_at = None
    dispute.answer_by = timetable.answer_day(dispute.month, london_date(now))
    audit.save(actor, dispute, "Referred to an Expert")
    thread.write(actor, dispute, Message.Kind.REFERRAL, f"Referred to {expert}.\n{text}".strip(), now)
    return dispute


@transaction.atomic
def withdraw(*, actor: Actor, dispute: Dispute, text: str, now: datetime) -> Dispute:
    return _close(actor, thread.locked(actor, dispute, Can.DISPUTE), Status.WITHDRAWN, f"Withdrawn.\n{text}", now)


@transaction.atomic
def resolve(
    *,
    actor: Actor,
    dispute: Dispute,
    remedy: str,
    text: str,
    now: datetime,
    amount: Decimal | None = None,
    attachments: thread.Files = (),
) -> Dispute:
    """Records the operator's answer or, once the dispute is referred, the Expert's determination."""
    dispute = thread.locked(actor, dispute, Can.OPERATE)
    _check_amount(dispute, remedy=remedy, amount=amount)
    summary = REMEDIES[remedy]
    if amount:
        outcomes.pay(dispute, amount)
        summary += f" of {pounds(amount)}"
    elif remedy == "waive":
        _waive(actor, dispute, text, now)
    status = _status_after(dispute, remedy)
    return _close(actor, dispute, status, f"{summary}.\n{text}", now, revise=remedy != "none", attachments=attachments)


def _check_amount(dispute: Dispute, *, remedy: str, amount: Decimal | None) -> None:
    """An Expert may determine any sum, and a shadow records any. The operator alone can only grant the whole claim."""
    if (remedy == "sum") != bool(amount):
        raise Refused("Give an amount if the remedy is to pay a sum, and not otherwise.", field="amount")
    may_be_any_sum = dispute.status == Status.REFERRED or settings.SHADOW
    if amount and amount < 0 and dispute.comparison_id is None and not may_be_any_sum:
        raise Refused("A sum that is charged to the provider needs its agreement. Make an offer.", field="amount")
    if amount and amount != dispute.claimed and not may_be_any_sum:
        message = f"A sum other than the {pounds(dispute.claimed)} claimed needs agreement. Make an offer."
        raise Refused(message, field="amount")


@transaction.atomic
def foresee_waiver(*, actor: Actor, dispute: Dispute, now: datetime) -> Effect:
    """What the remedy of a waiver would do to pay."""
    dispute = thread.locked(actor, dispute, Can.OPERATE)
    return trials.effect_of(lambda: _waive(actor, dispute, "A trial", now))


def _status_after(dispute: Dispute, remedy: str) -> str:
    if dispute.status == Status.REFERRED:
        return Status.DETERMINED
    return Status.REJECTED if remedy == "none" else Status.AGREED


def _waive(actor: Actor, dispute: Dispute, reason: str, now: datetime) -> None:
    """
    Waives whole blocks, since the worst period of a block sets K for all of it.

    The decision is on the contract's own unit, so that a provider to which it was transferred never sees the reason.
    """
    contracts = Contract.objects.live().filter(pk__in=dispute.results.values("contract"), product__in=RESPONSE)
    if not 0 < contracts.count() <= MOST_WAIVED:
        raise Refused(
            f"A waiver needs from 1 to {MOST_WAIVED} disputed response blocks. Choose another remedy.", field="remedy"
        )
    for contract in contracts.select_related("unit").order_by("unit", "start"):
        decide(
            actor=actor,
            unit=contract.unit,
            kind="waiver",
            products=[contract.product],
            start=contract.start,
            end=contract.end,
            reason=f"Dispute {dispute.pk}: {reason}",
            now=now,
        )


def _close(
    actor: Actor,
    dispute: Dispute,
    status: str,
    text: str,
    now: datetime,
    *,
    revise: bool = False,
    attachments: thread.Files = (),
) -> Dispute:
    """Ends a dispute. With `revise`, the revision that states its outcome is queued."""
    dispute.status = status
    dispute.closed_at = now
    dispute.answer_by = None
    dispute.revising = revise and dispute.statement_id is not None
    audit.save(actor, dispute, dispute.get_status_display())
    thread.write(actor, dispute, Message.Kind.OUTCOME, text.strip(), now, attachments=attachments)
    if dispute.revising:
        tasks.issue_revision.enqueue(dispute_id=dispute.pk)
    return dispute
