"""Keeping a company's owners, and asking for their reports to be mailed."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta

from django.db import transaction

from contracts.register.models import Unit
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from settlement.owners import reports, tasks
from settlement.owners.models import Owner

SENDING = "Sending…"
MOST_RECIPIENTS = 10
_MOST_OWNERS = 200
_BETWEEN_MAILS = timedelta(minutes=1)


@transaction.atomic
def save(
    *,
    actor: Actor,
    owner: Owner | None = None,
    name: str,
    units: Sequence[Unit],
    recipients: Sequence[str],
    now: datetime,
) -> Owner:
    """Only months whose statements fall due from now on are mailed unasked."""
    reports.require_one_company(units)
    company_id = units[0].company_id
    actor.require(Can.DISPUTE, company=company_id)
    if len(recipients) > MOST_RECIPIENTS:
        raise Refused(f"Give at most {MOST_RECIPIENTS} addresses.", field="recipients")
    if owner is None and Owner.objects.filter(company=company_id).count() >= _MOST_OWNERS:
        raise Refused(f"A company has at most {_MOST_OWNERS} owners. Delete one first.")
    owner = owner or Owner(company_id=company_id)
    is_a_new_name = name.casefold() != owner.name.casefold()
    if is_a_new_name and Owner.objects.filter(company=company_id, name__iexact=name).exists():
        raise Refused("An owner already has this name. Edit that one, or choose another name.", field="name")
    if not owner.recipients:
        owner.mailed_for = tasks.last_month_due(company_id, now=now)
    owner.name = name
    owner.recipients = list(recipients)
    before = sorted(map(str, owner.units.all())) if owner.pk else []
    audit.save(actor, owner, "Changed" if owner.pk else "Added", private=True)
    owner.units.set(units)
    if before != (after := sorted(map(str, units))):
        audit.record(actor, owner, "Chose its units", changes={"units": [before, after]}, private=True)
    return owner


@transaction.atomic
def delete(*, actor: Actor, owner: Owner) -> None:
    actor.require(Can.DISPUTE, company=owner.company_id)
    audit.record(actor, owner, "Deleted", private=True)
    owner.delete()


@transaction.atomic
def mail_now(*, actor: Actor, owner: Owner, month: date, now: datetime) -> Owner:
    actor.require(Can.DISPUTE, company=owner.company_id)
    if not owner.recipients:
        raise Refused("This owner has no email address. Add one first.")
    if owner.tried_at and now - owner.tried_at < _BETWEEN_MAILS:
        raise Refused("A report was sent to this owner moments ago. Wait a minute.")
    owner.tried_at = now
    owner.outcome = SENDING
    owner.save(update_fields=["tried_at", "outcome"])
    audit.record(actor, owner, f"Mailed the report for {month:%B %Y}", private=True)
    tasks.mail_report.enqueue(owner_id=owner.pk, month=month.isoformat())
    return owner
