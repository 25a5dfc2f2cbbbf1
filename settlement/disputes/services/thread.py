"""A dispute's thread: who may write in it, and telling the other side."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.core.files.base import File
from django.db import transaction

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify, notify_operator
from portal.accounts.roles import Can
from portal.jobs.storage import keep
from portal.kit.errors import Refused, quoted
from settlement.disputes.models import Attachment, Dispute, Message
from settlement.disputes.services import outcomes

MOST_FILES = 10
MOST_MESSAGES = 500
MOST_BYTES = 25 * 2**20
Files = Sequence["File[Any]"]


def side_of(actor: Actor) -> str:
    if actor.user is None:
        return Message.Side.DEADBAND
    return Message.Side.OPERATOR if actor.is_operator else Message.Side.PROVIDER


def locked(actor: Actor, dispute: Dispute, *needs: Can, statuses: Sequence[str] = ("open", "referred")) -> Dispute:
    """The dispute, read afresh and locked, if the actor may act on it and it has one of the statuses."""
    actor.require(*(needs or (Can.DISPUTE, Can.OPERATE)), company=dispute.company_id)
    dispute = Dispute.objects.select_for_update(no_key=True).get(pk=dispute.pk)
    if dispute.status not in statuses:
        raise Refused(f"That cannot be done now. The dispute's status is: {dispute.get_status_display()}.")
    return dispute


def write(
    actor: Actor,
    dispute: Dispute,
    kind: str,
    text: str,
    now: datetime,
    *,
    amount: Decimal | None = None,
    attachments: Files = (),
) -> Message:
    """Adds a message to the thread, and tells the other side."""
    side = side_of(actor)
    _check_attachments(attachments, side=side)
    if kind in (Message.Kind.COMMENT, Message.Kind.OFFER) and dispute.messages.count() >= MOST_MESSAGES:
        raise Refused(f"A thread holds {MOST_MESSAGES} messages. Settle the dispute, or refer it to an Expert.")
    text = text.replace("\r\n", "\n")
    message = dispute.messages.create(at=now, side=side, who=str(actor)[:500], kind=kind, text=text, amount=amount)
    for file in attachments:
        path = keep(file, folder="disputes")
        Attachment.objects.create(
            message=message, name=str(file.name)[:255], size=file.size, sha256=path[-64:], path=path
        )
    _tell(dispute, message)
    return message


def _check_attachments(attachments: Files, *, side: str) -> None:
    is_too_much = len(attachments) > MOST_FILES or sum(file.size for file in attachments) > MOST_BYTES
    if is_too_much and side != Message.Side.DEADBAND:  # An evidence pack may be of any size.
        message = f"Attach at most {MOST_FILES} files and {MOST_BYTES // 2**20} MB to one message."
        raise Refused(message, field="attachments")
    for file in attachments:
        if not file.size:
            raise Refused(f"{quoted(file.name)} is empty.", field="attachments")


def _tell(dispute: Dispute, message: Message) -> None:
    title = f"{message.get_kind_display()} on dispute {dispute.pk}: {dispute.subject}"
    url = f"/disputes/{dispute.pk}/"
    if message.side == Message.Side.PROVIDER:
        notify_operator(title, body=message.text, url=url)
    else:
        notify(dispute.company_id, title, body=message.text, url=url, to=Can.DISPUTE)
    data = {
        "id": dispute.pk,
        "month": str(dispute.month),
        "status": dispute.status,
        "message": message.kind,
        "revision": dispute.revision_id,
    }
    announce(dispute.company_id, "dispute.changed", data)


@transaction.atomic
def comment(*, actor: Actor, dispute: Dispute, text: str, now: datetime, attachments: Files = ()) -> Dispute:
    dispute = locked(actor, dispute, statuses=("open", "referred", "rejected"))
    write(actor, dispute, Message.Kind.COMMENT, text, now, attachments=attachments)
    return dispute


@transaction.atomic
def offer(*, actor: Actor, dispute: Dispute, amount: Decimal, text: str, now: datetime) -> Dispute:
    dispute = locked(actor, dispute)
    if amount < 0 <= dispute.claimed and side_of(actor) == Message.Side.PROVIDER and not settings.SHADOW:
        raise Refused(
            "Give what you would be paid, without a minus sign. This would be charged to you.", field="amount"
        )
    outcomes.check_offer(dispute, amount)
    write(actor, dispute, Message.Kind.OFFER, text, now, amount=amount)
    audit.record(actor, dispute, "Made an offer", changes={"offer": [None, amount]})
    return dispute
