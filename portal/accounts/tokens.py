"""API tokens."""

import hashlib
import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.dispatch import Signal
from django.utils import timezone

from portal.accounts import audit
from portal.accounts.actor import Actor, actor_for
from portal.accounts.models import Token, User
from portal.accounts.roles import Can
from portal.database.prepared import prepared
from portal.kit.errors import Refused

# Sent with `users`, `company_id` (None for every company) and `now`, so that other kinds of secret end with the tokens.
access_ended = Signal()


def hashed(secret: str) -> str:
    """A secret as it is stored. Secrets are 256 random bits, so a fast hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


@transaction.atomic
def issue(
    *, actor: Actor, name: str, scopes: Iterable[str], expires_at: datetime | None = None, now: datetime | None = None
) -> tuple[Token, str]:
    """The token and its secret, which cannot be shown again."""
    assert actor.user is not None
    if beyond := set(scopes) - set(actor.permissions):
        raise Refused(f"You cannot give a scope that you lack: {', '.join(sorted(beyond))}.", field="scopes")
    if expires_at and expires_at <= (now or timezone.now()):
        raise Refused("That time has passed, so the token would never work.", field="expires_at")
    if actor.token and not actor.can(Can.ADMINISTER):
        raise Refused("Only a token with the administer scope can issue others.")
    secret = f"db_{secrets.token_urlsafe(32)}"
    token = Token(
        user=actor.user, company=actor.company, name=name, scopes=sorted(map(str, scopes)), expires_at=expires_at
    )
    token.prefix = secret[:9]
    token.secret_hash = hashed(secret)
    return audit.save(actor, token, "Issued"), secret


@transaction.atomic
def revoke(*, actor: Actor, token: Token, now: datetime) -> Token:
    if token.user != actor.user:
        actor.require(Can.ADMINISTER, company=token.company_id)
    token.revoked_at = token.revoked_at or now
    return audit.save(actor, token, "Revoked")


def end_access(*, actor: Actor, users: QuerySet[User], company_id: int | None = None, now: datetime) -> None:
    """Revokes the users' tokens, for one company or for all. Giving the access back later does not revive them."""
    live = Token.objects.filter(user__in=users, revoked_at=None)
    if company_id:
        live = live.filter(company=company_id)
    for token in live:
        token.revoked_at = now
        audit.save(actor, token, "Revoked, as its user's access ended")
    access_ended.send(None, users=users, company_id=company_id, now=now)


@prepared
def _tokens_with_hash(secret_hash: str) -> QuerySet[Token]:
    return Token.objects.select_related("user__company").filter(secret_hash=secret_hash)


def authenticate(secret: str, *, now: datetime) -> Actor | None:
    found = _tokens_with_hash(hashed(secret))
    token = found[0] if found else None
    if token is None or token.status != "active":
        return None
    if token.last_used_at is None or now - token.last_used_at > timedelta(minutes=5):
        Token.objects.filter(pk=token.pk).update(last_used_at=now)
    return actor_for(token.user, company_id=token.company_id, token=token, issued_at=token.created_at)
