"""Inviting people, and changing what they may do."""

import secrets
from datetime import datetime, timedelta

from allauth.account.models import EmailAddress
from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.utils import timezone

from portal.accounts import audit, mail, tokens
from portal.accounts.actor import Actor
from portal.accounts.models import Company, Invitation, User
from portal.accounts.roles import Can, Role
from portal.accounts.tokens import hashed
from portal.kit.errors import Refused

INVITATION_LIFE = timedelta(days=7)
MAX_OPEN_INVITATIONS = 50
ADMINISTERING = (Role.ADMINISTRATOR, Role.OPERATOR)


def _check_role(company: Company, role: str) -> None:
    if (role == Role.OPERATOR) != company.is_operator:
        raise Refused("The operator's people are operator staff, and no one else is.", field="role")


@transaction.atomic
def add_user(*, company: Company, email: str, name: str, role: str, password: str | None) -> User:
    """Adds someone whose address is already known to be theirs, so that no mail need verify it."""
    _check_role(company, role)
    if User.objects.filter(email__iexact=email).exists():
        raise Refused("This address already has an account. Sign in, or ask for an invitation to another address.")
    user = User(company=company, email=email.lower(), name=name, role=role)
    user.set_password(password)
    audit.save(Actor(user, company, frozenset()), user, "Joined")
    EmailAddress.objects.create(user=user, email=user.email, verified=True, primary=True)
    if company.primary_user_id is None:
        company.primary_user = user
        company.save(update_fields=["primary_user"])
    return user


@transaction.atomic
def invite(*, actor: Actor, email: str, role: str, now: datetime) -> Invitation:
    actor.require(Can.ADMINISTER)
    _check_role(actor.company, role)
    if actor.company.users.filter(email__iexact=email).exists():
        raise Refused("This person is already one of your users.", field="email")
    waiting = Invitation.objects.filter(company=actor.company, accepted_at=None, expires_at__gt=now)
    waiting.filter(email__iexact=email).update(expires_at=now)
    if waiting.count() >= MAX_OPEN_INVITATIONS:
        raise Refused(f"{MAX_OPEN_INVITATIONS} invitations are already open. Withdraw some first.")
    secret = secrets.token_urlsafe(32)
    invitation = Invitation(
        company=actor.company,
        email=email.lower(),
        role=role,
        secret_hash=hashed(secret),
        expires_at=now + INVITATION_LIFE,
        invited_by=actor.user,
    )
    audit.save(actor, invitation, "Invited")
    body = (
        f"{actor} invites you to join {actor.company} on Deadband, within 7 days:\n{settings.BASE_URL}/join/{secret}/"
    )
    mail.send(EmailMessage("Deadband: you are invited", body, to=[email]))
    return invitation


@transaction.atomic
def withdraw_invitation(*, actor: Actor, invitation: Invitation, now: datetime) -> Invitation:
    actor.require(Can.ADMINISTER, company=invitation.company_id)
    invitation.expires_at = min(now, invitation.expires_at)
    return audit.save(actor, invitation, "Withdrawn")


def open_invitation(secret: str, *, now: datetime) -> Invitation | None:
    return Invitation.objects.filter(secret_hash=hashed(secret), accepted_at=None, expires_at__gt=now).first()


@transaction.atomic
def accept_invitation(*, secret: str, name: str, password: str, now: datetime) -> User:
    invitation = open_invitation(secret, now=now)
    if not invitation or not Invitation.objects.filter(pk=invitation.pk, accepted_at=None).update(accepted_at=now):
        raise Refused("This invitation has been used, withdrawn or has expired. Ask for a new one.")
    return add_user(
        company=invitation.company, email=invitation.email, name=name, role=invitation.role, password=password
    )


@transaction.atomic
def change_user(*, actor: Actor, user: User, role: str, is_active: bool) -> User:
    """
    Changes someone's role, or whether they are active.

    Deactivating them revokes their tokens. Their invitations end when they can no longer administer.
    """
    actor.require(Can.ADMINISTER, company=user.company_id)
    company = Company.objects.select_for_update().get(pk=user.company_id)
    _check_role(company, role)
    user.refresh_from_db()
    was_active = user.is_active
    user.role = role
    user.is_active = is_active
    audit.save(actor, user, "Changed")
    if not company.users.filter(is_active=True, role__in=ADMINISTERING).exists():
        raise Refused("A company needs an active administrator. Appoint another first.", field="role")
    now = timezone.now()
    if not (was_active and is_active):  # On a return too, for someone who left with tokens unrevoked.
        tokens.end_access(actor=actor, users=User.objects.filter(pk=user.pk), now=now)
    if not is_active or role not in ADMINISTERING:
        for invitation in Invitation.objects.filter(invited_by=user, accepted_at=None, expires_at__gt=now):
            withdraw_invitation(actor=actor, invitation=invitation, now=now)
    return user


@transaction.atomic
def change_profile(*, actor: Actor, name: str, wants_email: bool) -> User:
    assert actor.user is not None
    user = User.objects.select_for_update(no_key=True).get(pk=actor.user.pk)
    user.name = name
    user.wants_email = wants_email
    return audit.save(actor, user, "Changed")
