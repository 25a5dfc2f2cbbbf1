"""Registering companies, approving them, and letting agents act for them."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from allauth.account.models import EmailAddress
from django.conf import settings
from django.db import transaction

from portal.accounts import audit, tokens
from portal.accounts.actor import Actor
from portal.accounts.models import AgentGrant, Company, User
from portal.accounts.notices import notify, notify_operator
from portal.accounts.roles import Can, Role
from portal.kit.errors import Refused

Status = Company.Status
NEXT: dict[str, set[str]] = {
    Status.PENDING: {Status.APPROVED, Status.REJECTED},
    Status.APPROVED: {Status.SUSPENDED},
    Status.SUSPENDED: {Status.APPROVED},
    Status.REJECTED: {Status.APPROVED},
}


def registration_is_open() -> bool:
    """Whether new companies may sign up. A shadow installation has only one."""
    return not settings.SHADOW


@transaction.atomic
def register(*, user: User, company: Company) -> User:
    actor = Actor(user, company, frozenset())
    company.save()
    user.company = company
    user.role = Role.OPERATOR if company.is_operator else Role.ADMINISTRATOR
    user.save()
    company.primary_user = user
    audit.save(actor, company, "Registered")
    return user


def email_verified(*, user: User) -> None:
    """Tells the operator of a new company, now that there is a real address behind it."""
    company = user.company
    if company.status == Status.PENDING:
        notify_operator(f"{company} awaits approval", url=f"/companies/{company.pk}/", key=f"company:{company.pk}")


@transaction.atomic
def update(*, actor: Actor, company: Company, changes: Mapping[str, Any]) -> Company:
    actor.require(Can.ADMINISTER, company=company)
    company = Company.objects.select_for_update().get(pk=company.pk)
    changed = [name for name, value in changes.items() if getattr(company, name) != value]
    for name in changed:
        if name in ("registered_number", "is_uk") and company.status != Status.PENDING and not actor.can(Can.OPERATE):
            raise Refused("Only the operator can change this once the company is approved.", field=name)
        setattr(company, name, changes[name])
    company.full_clean()
    if any(name.startswith("bank_") for name in changed):
        notify(
            company, f"{actor} changed the company's bank details", url=f"/companies/{company.pk}/", to=Can.ADMINISTER
        )
    return audit.save(actor, company, "Changed")


@transaction.atomic
def decide(*, actor: Actor, company: Company, status: str, reason: str = "") -> Company:
    actor.require(Can.OPERATE, company=company)
    company = Company.objects.select_for_update().get(pk=company.pk)
    if status not in NEXT[company.status] or company.pk == actor.company.pk:
        raise Refused(f"{company} is {company.get_status_display().lower()}, and cannot now be {status}.")
    if status == Status.APPROVED:
        if not EmailAddress.objects.filter(user__company=company, verified=True).exists():
            raise Refused("Its primary user has not yet verified their email address.")
        twins = Company.objects.filter(is_uk=True, registered_number=company.registered_number).exclude(pk=company.pk)
        if company.is_uk and (twin := twins.filter(status__in=[Status.APPROVED, Status.SUSPENDED]).first()):
            raise Refused(f"{twin} already has the company number {company.registered_number}.")
    company.status = status
    company.status_reason = reason
    audit.save(actor, company, status.capitalize())
    notify(company, f"{company} is {status}", body=reason, url="/")
    return company


@transaction.atomic
def grant_agency(*, actor: Actor, agent_email: str, role: str) -> AgentGrant:
    """Lets another company act for this one. It is named by one of its people, so that no list of companies is shown."""
    actor.require(Can.ADMINISTER)
    person = User.objects.filter(email__iexact=agent_email, company__status=Status.APPROVED).first()
    if person is None or person.company == actor.company or person.company.is_operator or actor.is_operator:
        raise Refused("No one at another approved provider has this address.", field="agent_email")
    if AgentGrant.objects.filter(company=actor.company, agent=person.company, withdrawn_at=None).exists():
        raise Refused("That company is already your agent. Withdraw its grant to change it.", field="agent_email")
    grant = audit.save(actor, AgentGrant(company=actor.company, agent=person.company, role=role), "Granted")
    notify(grant.agent, f"You may now act for {actor.company}", url=f"/agent-grants/{grant.pk}/", to=Can.ADMINISTER)
    return grant


@transaction.atomic
def withdraw_agency(*, actor: Actor, grant: AgentGrant, now: datetime) -> AgentGrant:
    actor.require(Can.ADMINISTER, company=grant.company_id)
    if grant.withdrawn_at is None:
        grant.withdrawn_at = now
        tokens.end_access(actor=actor, users=grant.agent.users.all(), company_id=grant.company_id, now=now)
    notify(grant.agent, f"You may no longer act for {grant.company}", key=f"grant:{grant.pk}", to=Can.ADMINISTER)
    return audit.save(actor, grant, "Withdrawn")
