"""The demo's companies, people and response units."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

from django.contrib.auth.hashers import make_password

from contracts.register.models import Unit
from portal.accounts import companies, people
from portal.accounts.actor import Actor, actor_for
from portal.accounts.models import Company
from portal.accounts.roles import Role
from portal.kit.calendar import london_date

PASSWORD = "deadband-demo"
UNIT_MW = 60


@dataclass(frozen=True)
class Cast:
    """
    Who is in the demo.

    `admin`, `trader`, `analyst` and `viewer` work for `provider`, and `rival` runs another. Units are 60 MW batteries.
    """

    now: datetime
    provider: Company
    operator: Actor
    admin: Actor
    trader: Actor
    analyst: Actor
    viewer: Actor
    rival: Actor
    units: dict[str, Unit]

    @property
    def today(self) -> date:
        return london_date(self.now)


def assemble(*, now: datetime) -> Cast:
    hashed = make_password(PASSWORD)  # Once, since it is slow by design.

    def company(name: str, number: int, **more: Any) -> Company:
        return Company.objects.create(
            name=name,
            status=Company.Status.APPROVED,
            registered_number=f"ZZ{number:06}",
            address=f"{number} Imaginary Way\nNowhere ZZ1 1ZZ",
            vat_number=f"GB000000{number}{97 - 2 * number}",
            bank_account_name=name,
            bank_sort_code="00-00-00",
            bank_account_number=f"{number:08}",
            self_billing_agreed_on=london_date(now) - timedelta(days=700),
            **more,
        )

    def person(employer: Company, login: str, role: Role) -> Actor:
        user = people.add_user(
            company=employer, email=f"{login}@demo.example", name=f"Demo {login}", role=role, password=None
        )
        user.password = hashed
        user.save()
        actor = actor_for(user)
        assert actor is not None
        return actor

    operator = company("Fictional System Operator", 1, is_operator=True)
    provider = company("Example Storage Ltd", 2)
    rival = company("Imaginary Power Ltd", 3)
    owners = {f"DEMO-{number}": provider for number in range(1, 6)} | {"RIVAL-1": rival, "RIVAL-2": rival}
    cast = Cast(
        now=now,
        provider=provider,
        operator=person(operator, "operator", Role.OPERATOR),
        admin=person(provider, "admin", Role.ADMINISTRATOR),
        trader=person(provider, "trader", Role.TRADER),
        analyst=person(provider, "analyst", Role.ANALYST),
        viewer=person(provider, "viewer", Role.VIEWER),
        rival=person(rival, "rival", Role.ADMINISTRATOR),
        units={
            identifier: Unit.objects.create(
                company=owner, identifier=identifier, name=f"Battery {identifier}", energy_limited=True
            )
            for identifier, owner in owners.items()
        },
    )
    agent = person(company("Pretend Trading Agents Ltd", 4), "agent", Role.ADMINISTRATOR)
    companies.grant_agency(actor=cast.admin, agent_email=str(agent), role=Role.TRADER)
    people.invite(actor=cast.admin, email="newcomer@demo.example", role=Role.ANALYST, now=now)
    return cast
