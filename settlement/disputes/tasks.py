"""What follows a dispute's opening and its outcome."""

from datetime import datetime
from typing import Any

from django.core.files.base import ContentFile
from django.db import transaction
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.terms.products import RESPONSE
from monitoring.operations.queries import decisions
from monitoring.results.tasks import check_now
from portal.accounts.actor import system
from portal.jobs.queue import job
from portal.kit.money import ZERO, pounds
from settlement.disputes import evidence
from settlement.disputes.models import Dispute, Message
from settlement.disputes.services import outcomes, thread
from settlement.statements import queries
from settlement.statements.services import statements


def _say(dispute: Dispute, text: str, *, kind: str = Message.Kind.OUTCOME, attachments: thread.Files = ()) -> None:
    """Writes in the thread as Deadband."""
    thread.write(system(), dispute, kind, text, timezone.now(), attachments=attachments)


def _no_evidence(*, dispute_id: int, **_: Any) -> None:
    text = "The evidence pack could not be made. Attach the samples from each period's page instead."
    _say(Dispute.objects.get(pk=dispute_id), text, kind=Message.Kind.EVIDENCE)


@job(on_failure=_no_evidence)
def attach_evidence(*, dispute_id: int, difference_id: int | None = None) -> None:
    """Makes a dispute's evidence pack, and adds it to the thread unless that already has one."""
    content = evidence.pack(Dispute.objects.get(pk=dispute_id), difference_id)
    pack = ContentFile(content, f"dispute-{dispute_id}-evidence.zip")
    with transaction.atomic():
        dispute = Dispute.objects.select_for_update(no_key=True).get(pk=dispute_id)
        if not dispute.messages.filter(kind=Message.Kind.EVIDENCE).exists():
            _say(
                dispute,
                "The evidence pack, from the results as they stand.",
                kind=Message.Kind.EVIDENCE,
                attachments=[pack],
            )


def _no_revision(*, dispute_id: int) -> None:
    Dispute.objects.filter(pk=dispute_id).update(revising=False)
    _say(
        Dispute.objects.get(pk=dispute_id), "The revision could not be issued. The operator must revise the statement."
    )


@job(on_failure=_no_revision)
def issue_revision(*, dispute_id: int) -> None:
    """Issues the revision that a dispute's outcome calls for, and says so in its thread."""
    waived = _check_waived(Dispute.objects.get(pk=dispute_id))
    with transaction.atomic():
        dispute = Dispute.objects.select_for_update(no_key=True).get(pk=dispute_id)
        if not dispute.revising:
            return
        now = timezone.now()
        if dispute.agreed_sum_id is None:
            outcomes.follow_results(dispute, waived=waived, now=now)
        text = _revise(dispute, now)
        dispute.revising = False
        dispute.save()
        _say(dispute, text)


def _check_waived(dispute: Dispute) -> list[int]:
    """Checks each disputed block that has a decision, whose own check may still be in the queue. Returns their ids."""
    disputed = dispute.results.filter(product__in=RESPONSE)
    waived = []
    for contract in Contract.objects.live().filter(pk__in=disputed.values("contract")):
        if not decisions(contract.unit, contract.start, contract.end).exists():
            continue
        # These differ if a transfer was cancelled during the block.
        for unit in {contract.unit_delivering(contract.start), contract.unit_delivering(contract.end)}:
            check_now("response", unit=unit, start=contract.start, end=contract.end, why=f"Dispute {dispute.pk}")
        waived.append(contract.pk)
    return waived


def _revise(dispute: Dispute, now: datetime) -> str:
    """Sets the dispute's `revision`, and returns what to tell the parties."""
    reason = f"The outcome of dispute {dispute.pk}."
    try:
        dispute.revision = statements.issue_outcome(
            actor=system(), company=dispute.company_id, month=dispute.month, now=now, reason=reason
        )
    except statements.NothingToState as unchanged:
        last = queries.latest(dispute.company_id, dispute.month)
        dispute.revision = last if last != dispute.statement else None
        return str(unchanged)
    return f"The {dispute.revision} is issued. It changes the month by {pounds(dispute.revision.change or ZERO)}."
