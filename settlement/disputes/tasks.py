"""What follows a dispute's opening and its outcome."""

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
from settlement.disputes.services import thread
from settlement.statements import queries
from settlement.statements.services import statements


def _say(dispute: Dispute, text: str, **more: Any) -> None:
    thread.write(system(), dispute, more.pop("kind", Message.Kind.OUTCOME), text, timezone.now(), **more)


def _no_evidence(*, dispute_id: int, **_: Any) -> None:
    text = "The evidence pack could not be made. Attach the samples from each period's page instead."
    _say(Dispute.objects.get(pk=dispute_id), text, kind=Message.Kind.EVIDENCE)


@job(on_failure=_no_evidence)
def attach_evidence(*, dispute_id: int, difference_id: int | None = None) -> None:
    pack = ContentFile(
        evidence.pack(Dispute.objects.get(pk=dispute_id), difference_id), f"dispute-{dispute_id}-evidence.zip"
    )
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
    """Checks each waived block itself first, since the waiver's own checks may still be in the queue."""
    disputed = Dispute.objects.get(pk=dispute_id).results.filter(product__in=RESPONSE).exclude(status="paid")
    for contract in Contract.objects.live().filter(pk__in=disputed.values("contract")):
        if not decisions(contract.delivering_unit, contract.start, contract.end).exists():
            continue
        check_now(
            "response",
            unit=contract.delivering_unit,
            start=contract.start,
            end=contract.end,
            why=f"Dispute {dispute_id}",
        )
    with transaction.atomic():
        dispute = Dispute.objects.select_for_update(no_key=True).get(pk=dispute_id)
        if not dispute.revising:
            return
        company, month = dispute.company_id, dispute.month
        try:
            reason = f"The outcome of dispute {dispute.pk}."
            revision = statements.issue(
                actor=system(), company=company, month=month, now=timezone.now(), reason=reason, late=True
            )
            dispute.revision, text = (
                revision,
                f"The {revision} is issued. It changes the month by {pounds(revision.change or ZERO)}.",
            )
        except statements.NothingToState as unchanged:
            last = queries.latest(company, month)
            dispute.revision, text = last if last != dispute.statement else None, str(unchanged)
        dispute.revising = False
        dispute.save()
        _say(dispute, text)
