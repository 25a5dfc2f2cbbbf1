"""Who is acting, for which company, and with what permissions. Every service and query takes one."""

from dataclasses import dataclass
from datetime import datetime
from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import Model, QuerySet

from portal.accounts.models import AgentGrant, Company, Token, User
from portal.accounts.roles import BEFORE_APPROVAL, Can, permissions_of

M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Actor:
    """
    A person, a token or Deadband itself, acting for one company.

    `is_operator` means that every company's data is in view. It is false for a shadow's administrator.
    """

    user: User | None
    company: Company
    permissions: frozenset[Can]
    is_operator: bool = False
    token: Token | None = None

    def __str__(self) -> str:
        if self.user is None:
            return "Deadband"
        whose = f" of {self.user.company}" if self.is_agent or self.is_operator else ""
        return f"{self.user.email}{whose}" + (f" (token {self.token.name})" if self.token else "")

    @property
    def is_agent(self) -> bool:
        return self.user is not None and self.user.company_id != self.company.pk

    def can(self, *any_of: Can) -> bool:
        return not self.permissions.isdisjoint(any_of)

    def require(self, *any_of: Can, company: Company | int | None = None) -> None:
        """Raises unless the actor holds one of the permissions and, if it is given, may act on that company's data."""
        if not self.can(*any_of):
            if self.company.status != Company.Status.APPROVED:
                raise PermissionDenied(f"{self.company} is {self.company.get_status_display().lower()}.")
            raise PermissionDenied(f"This needs the {' or '.join(any_of)} permission, which your role or token lacks.")
        if company is not None and not self.sees(company):
            raise PermissionDenied("This belongs to another company.")

    def sees(self, company: Company | int) -> bool:
        return self.is_operator or self.company.pk == getattr(company, "pk", company)

    def scope(self, rows: QuerySet[M], path: str = "company") -> QuerySet[M]:
        """The rows that the actor may see. `path` leads from a row to its company."""
        return rows if self.is_operator else rows.filter(**{path: self.company.pk})


def actor_for(
    user: User, *, company_id: int | None = None, token: Token | None = None, issued_at: datetime | None = None
) -> Actor | None:
    """
    The user as an actor for their own company or another, or None if they may not act for it.

    `issued_at` is when the secret in use was issued. One from the time of an earlier grant ended with that grant.
    """
    company = user.company
    permissions = permissions_of(user.role)
    if not user.is_active:
        return None
    if company_id not in (None, company.pk):
        grant = live_grants(user).filter(company=company_id).first()
        if grant is None or (issued_at is not None and issued_at < grant.granted_at):
            return None
        company = grant.company
        permissions = (permissions & permissions_of(grant.role)) - {Can.ADMINISTER, Can.OPERATE}
    if company.status != Company.Status.APPROVED:
        permissions &= BEFORE_APPROVAL
    if token is not None:
        permissions = frozenset(permission for permission in permissions if permission in token.scopes)
    return Actor(user, company, permissions, company.is_operator, token)


def live_grants(user: User) -> QuerySet[AgentGrant]:
    held = AgentGrant.objects.filter(agent=user.company_id, agent__status=Company.Status.APPROVED, withdrawn_at=None)
    return held.select_related("company")


def system() -> Actor:
    """For timetabled work and commands: may do anything, and belongs to no company."""
    return Actor(None, Company(name="Deadband", status=Company.Status.APPROVED), frozenset(Can), is_operator=True)
